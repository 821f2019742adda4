//! The marks of one student's answers.

use std::collections::{HashMap, HashSet};

use loadcase_formula::formula::{Expr, Lowering, Ref};
use loadcase_formula::lang::Lang;
use loadcase_method::method::{Action, Slot, Var, VarId};
use loadcase_method::walk::{Reworked, StandIn};
use loadcase_numerics::eval::Unary;
use loadcase_study::catalogue::Case;

use super::answer::{Answer, Reading};
use super::reach::{Trial, leading_to, same_for_all_parts};
use crate::document::{Block, Mark};
use crate::report::worked_steps;

pub struct Marked {
    pub answer: Answer,
    /// The key's value; NaN where it has none.
    pub expected: f64,
    pub mark: Mark,
    pub note: String,
    /// For a part or a size, the checks that it fails, worked through.
    pub failed: Vec<Block>,
}

/// The first step that went wrong.
pub struct Slip {
    /// Among the marked answers.
    pub index: usize,
    pub working: Vec<Block>,
    /// Whether that starts from some of the student's own values, and not from the key's alone.
    pub is_own: bool,
}

/// One variant's key, which marks any number of papers.
pub struct Judge<'a> {
    case: &'a Case,
    key: Reworked<'a>,
    tolerance: f64,
    lang: Lang,
    in_trials: HashSet<VarId>,
}

impl<'a> Judge<'a> {
    pub fn new(case: &'a Case, tolerance: f64, lang: Lang) -> Self {
        let key = Reworked::new(&case.method, &case.inputs, HashMap::new());
        Self { case, key, tolerance, lang, in_trials: same_for_all_parts(&case.method) }
    }

    fn var(&self, slot: Slot) -> &'a Var {
        &self.case.method.vars[slot.var]
    }

    fn expected(&self, slot: Slot) -> f64 {
        self.key.sheet.state.value(slot).unwrap_or(f64::NAN)
    }

    fn agrees(&self, answer: &Answer, value: f64) -> bool {
        answer.agrees(self.var(answer.slot), value, self.tolerance)
    }

    /// The case with these answers in it. `unrounded` keeps each step's own value where the answer only rounds it,
    /// as a student does who leaves it in the calculator.
    fn rework<'b>(&self, answers: impl IntoIterator<Item = &'b Answer>, unrounded: bool) -> Reworked<'a> {
        let stand_in = |answer: &Answer| {
            let (Reading::Value { value, slack }, var) = (answer.reading, self.var(answer.slot)) else { return None };
            let slack = if unrounded && !var.is_designed { slack } else { 0.0 };
            let stand_in = StandIn { value, slack, in_trials: self.in_trials.contains(&answer.slot.var) };
            // Steps and solvers count on an input's bounds.
            (var.has_step || var.admit(value, &var.span).is_ok()).then_some((answer.slot, stand_in))
        };
        Reworked::new(&self.case.method, &self.case.inputs, answers.into_iter().filter_map(stand_in).collect())
    }

    /// The answers in the order of the method's steps, and the first wrong one.
    pub fn mark(&self, mut answers: Vec<Answer>) -> (Vec<Marked>, Option<Slip>) {
        let is_right = |answer: &Answer| self.agrees(answer, self.expected(answer.slot));
        let mut walks = Vec::new();
        let mut implied = HashMap::new();
        if answers.iter().any(|answer| answer.value().is_some() && !is_right(answer)) {
            implied = self.imply_parts(&mut answers);
            walks = vec![self.rework(&answers, false), self.rework(&answers, true)];
        }
        let order = self.order(walks.first());
        answers.sort_by_key(|answer| (order.get(&answer.slot).copied(), answer.slot));

        let mut marked: Vec<Marked> = Vec::new();
        for answer in answers {
            let follows = walks.iter().filter_map(|walk| Some(walk.reached.get(&answer.slot)?.value));
            let follows: Vec<f64> = follows.filter(|value| !value.is_nan()).collect();
            let is_asked = !self.expected(answer.slot).is_nan() || !follows.is_empty();
            if is_asked || answer.reading != Reading::Blank {
                marked.push(self.judge(answer, &follows, &marked));
            }
        }
        let first = marked.iter().position(|own| own.mark == Mark::Wrong);
        let slip = first.map(|index| (marked[index].answer.slot, self.slip(index, &marked)));

        // A part that was only implied hands its mark to the size that names it.
        for (part, size) in &implied {
            let Some(at) = marked.iter().position(|own| own.answer.slot == *part && own.answer.value().is_some())
            else {
                continue;
            };
            let part = marked.remove(at);
            if let Some(size) = marked.iter_mut().find(|own| own.answer.slot == *size) {
                (size.mark, size.note, size.failed) = (part.mark, part.note, part.failed);
            }
        }
        let slip = slip.and_then(|(slot, slip)| {
            let slot = *implied.get(&slot).unwrap_or(&slot);
            Some(Slip { index: marked.iter().position(|own| own.answer.slot == slot)?, ..slip })
        });
        (marked, slip)
    }

    /// Each step's place. One that only the student's branch has comes after the last that the key has too.
    fn order(&self, own: Option<&Reworked>) -> HashMap<Slot, (usize, usize)> {
        let mut order: HashMap<_, _> = self.key.reached.keys().zip(1..).map(|(slot, at)| (*slot, (at, 0))).collect();
        let mut last = (0, 0);
        for slot in own.into_iter().flat_map(|own| own.reached.keys()) {
            last = *order.entry(*slot).or_insert((last.0, last.1 + 1));
        }
        order
    }

    /// A student who gives a rope's diameter and not the rope has chosen one all the same.
    /// Adds such parts to the answers, and returns each with the value that names it.
    fn imply_parts(&self, answers: &mut Vec<Answer>) -> HashMap<Slot, Slot> {
        let mut implied = HashMap::new();
        for (slot, reached) in &self.key.reached {
            let Action::Let { formula: Expr::Name(name @ Ref { column: Some(column), .. }), .. } = &reached.step.action
            else {
                continue;
            };
            let part = self.key.sheet.view(reached.at).slot(*name, 0);
            let given = |slot: Slot| answers.iter().find(|answer| answer.slot == slot && answer.value().is_some());
            let (Some(size), None, Some(table)) = (given(*slot), given(part), self.var(part).table()) else { continue };
            if !self.var(part).is_designed || self.agrees(size, reached.value) {
                continue;
            }
            let Some(picked) = self.rework(&*answers, false).reached.get(&part).map(|own| own.value) else { continue };
            let sizes = &table.columns[*column].values;
            let has_it = |row: &usize| size.value().is_some_and(|own| (sizes[*row] - own).abs() <= 1e-9 * own.abs());
            let rows: Vec<usize> = (0..sizes.len()).filter(has_it).collect();
            let Some(&row) = rows.iter().find(|row| **row as f64 >= picked).or(rows.last()) else { continue };
            let reading = Reading::Value { value: row as f64, slack: 0.0 };
            answers.push(Answer { slot: part, reading, ..size.clone() });
            implied.insert(part, *slot);
        }
        implied
    }

    /// `follows` is what its step gives from the `earlier` answers.
    fn judge(&self, answer: Answer, follows: &[f64], earlier: &[Marked]) -> Marked {
        let (var, lang, expected) = (self.var(answer.slot), self.lang, self.expected(answer.slot));
        let own = |value: f64| lang.fill("mark.follows", &[&answer.show(var, value, lang)]);
        let hint = |value: f64| answer.hint(var, value, self.tolerance, lang);
        let mut failed = Vec::new();
        let (mark, notes) = match answer.reading {
            Reading::Blank => (Mark::Missing, Vec::new()),
            Reading::Unreadable(why) => (Mark::Wrong, vec![lang.get(why).into()]),
            Reading::Value { .. } if self.agrees(&answer, expected) => (Mark::Right, Vec::new()),
            Reading::Value { .. } => match follows.iter().find(|value| self.agrees(&answer, **value)) {
                Some(value) => (Mark::Carried, vec![own(*value)]),
                None => {
                    let apart = follows.first().copied().filter(|value| {
                        let near = Answer { reading: Reading::Value { value: *value, slack: 0.0 }, ..answer.clone() };
                        !self.agrees(&near, expected)
                    });
                    let of_own = follows.iter().find_map(|value| hint(*value));
                    let factor = match apart {
                        Some(_) => of_own.or_else(|| Some(lang.fill("mark.against-key", &[&hint(expected)?]))),
                        None => hint(expected).or(of_own),
                    };
                    let is_free = var.is_designed && !self.key.sheet.state.held(answer.slot).given;
                    let tried = is_free.then(|| self.try_out(&answer, earlier, &mut failed));
                    match tried {
                        Some(Ok(note)) => (Mark::Acceptable, vec![lang.get(note).into()]),
                        _ => {
                            let unasked = expected.is_nan() && follows.is_empty();
                            let why = tried.and_then(Result::err).flatten();
                            let why = why.or(unasked.then(|| lang.get("mark.unasked").into()));
                            (Mark::Wrong, [why, apart.map(own), factor].into_iter().flatten().collect())
                        }
                    }
                }
            },
        };
        Marked { answer, expected, mark, note: notes.join("; "), failed }
    }

    /// Whether a part or a size passes its checks: with the true values for the student's earlier parts and sizes,
    /// or else with all the student's earlier answers. Gives the key of a phrase if so, and any reason if not.
    fn try_out(
        &self,
        answer: &Answer,
        earlier: &[Marked],
        working: &mut Vec<Block>,
    ) -> Result<&'static str, Option<String>> {
        let (var, value) = (self.var(answer.slot), answer.value().unwrap_or(f64::NAN));
        if var.admit(value, &var.span).is_err() {
            return Err(Some(self.lang.get("mark.refused").into()));
        }
        let mut reason = None;
        for (all, note) in [(false, "mark.passes"), (true, "mark.passes-own")] {
            let earlier = || earlier.iter().map(|own| &own.answer).filter(|own| all || self.var(own.slot).is_designed);
            let (with, without) = (self.rework(earlier().chain([answer]), false), self.rework(earlier(), false));
            let trial = Trial::new(answer.slot, &with, &without);
            let is_safe = trial.is_checked || is_on_the_safe_side(answer.slot, value, &with);
            if trial.failed.is_empty() && !trial.is_refused && is_safe {
                working.clear();
                return Ok(note);
            }
            let label = |index: &usize| {
                let event = &with.sheet.events[*index];
                let Action::Check { check, .. } = event.step.action else { return None };
                Some(with.sheet.check_label(with.sheet.view(event.at).check_slot(check), self.lang))
            };
            let labels: Vec<String> = trial.failed.iter().filter_map(label).collect();
            if reason.is_none() && !labels.is_empty() {
                *working = worked_steps(self.case, &with.sheet, &trial.failed, self.lang);
                reason = Some(self.lang.fill("mark.fails", &[&labels.join(", ")]));
            }
            reason = reason.or(trial.is_refused.then(|| self.lang.get("mark.refused").into()));
        }
        Err(reason)
    }

    fn slip(&self, index: usize, marked: &[Marked]) -> Slip {
        let (slot, earlier) = (marked[index].answer.slot, marked[..index].iter());
        let own: Vec<&Answer> = earlier
            .clone()
            .filter(|own| matches!(own.mark, Mark::Carried | Mark::Acceptable))
            .map(|own| &own.answer)
            .collect();
        let reworked = (!own.is_empty()).then(|| self.rework(own, true));
        let walk = reworked.as_ref().unwrap_or(&self.key);
        let settled = earlier.filter(|own| own.mark != Mark::Missing).map(|own| own.answer.slot).collect();
        let working = worked_steps(self.case, &walk.sheet, &leading_to(slot, walk, &settled), self.lang);
        Slip { index, working, is_own: reworked.is_some() }
    }
}

/// For a size that no check bears on: whether it lies the way that its own formula rounds.
fn is_on_the_safe_side(slot: Slot, value: f64, walk: &Reworked) -> bool {
    let Some(reached) = walk.reached.get(&slot) else { return false };
    let (way, bound) = match &reached.step.action {
        Action::Let { formula: Expr::Multiple(way, parts), .. } => (way, &parts[0]),
        Action::Let { formula: Expr::Unary(way @ (Unary::Ceil | Unary::Floor), inner), .. } if value.fract() == 0.0 => {
            (way, &**inner)
        }
        other => return matches!(other, Action::Choose { .. }),
    };
    let bound = Lowering::value(bound, &walk.sheet.view(reached.at), 0);
    if *way == Unary::Ceil { value >= bound } else { value <= bound }
}
