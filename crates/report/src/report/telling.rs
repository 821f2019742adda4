//! How an explanatory note tells a step, a check and a condition.

use loadcase_formula::formula::{Expr, Lowering, Ref, Value};
use loadcase_formula::typeset::{Condition, Line, Math, Operator};
use loadcase_formula::units::{DIGITS, Rounded};
use loadcase_method::method::{Step, VarId};
use loadcase_method::walk::View;
use loadcase_numerics::eval::{Binary, Unary};

use super::composer::Composer;
use super::sentences::{fill, in_sentence, lead, sequence};
use crate::document::{self, Block, Definition, Formula, Inline, Legend, Paragraph, Passage, Reference, WorkedStep};

/// The widest condition that stands inside a sentence, in em.
const WIDEST_INLINE: f64 = 24.0;
/// A longer label brings its formula in alone, with no verb. In letters.
const LONGEST_SUBJECT: usize = 36;

/// `a = b = c`, without a stage that repeats the one before it.
fn chain(stages: impl IntoIterator<Item = Math>) -> Vec<Math> {
    let mut stages: Vec<Math> = stages.into_iter().collect();
    stages.dedup();
    let items = |stage: Math| if let Math::Row(items) = stage { items } else { vec![stage] };
    let led = |stage: Math| [Math::Operator(Operator::Equal)].into_iter().chain(items(stage));
    stages.into_iter().flat_map(led).skip(1).collect()
}

/// What a formula rounds, and whether upwards. A whole part inside a formula keeps its usual brackets.
fn rounded(expr: &Expr, is_whole_formula: bool) -> Option<(&Expr, bool)> {
    match expr {
        Expr::Multiple(op, parts) => Some((&parts[0], *op == Unary::Ceil)),
        Expr::Unary(Unary::Ceil, inner) => Some((inner, true)),
        Expr::Unary(Unary::Floor, inner) if is_whole_formula => Some((inner, false)),
        _ => None,
    }
}

/// The value that `rounding` rounds, with figures enough that it rounds the same way as printed.
fn before_rounding(rounding: &Expr, after: &Value, view: &View) -> Value {
    let (si, unit) = (Lowering::value(&rounding.children()[0], view, 0), &after.unit);
    let rounds_alike = |digits: &usize| {
        let mut printed = Some(Expr::plain(unit.to_si(Rounded::new(unit.express(si), *digits).value)));
        let again = rounding.map(|child| printed.take().unwrap_or_else(|| child.clone()));
        (Lowering::value(&again, view, 0) - after.si).abs() <= 1e-12 * after.si.abs()
    };
    Value { si, unit: unit.clone(), digits: (DIGITS..15).find(rounds_alike).unwrap_or(15) }
}

fn definitions(legend: Vec<Legend>) -> Vec<Definition> {
    let count = legend.len();
    let definition = |(index, Legend { symbol, meaning, value }): (usize, Legend)| {
        let end = if index + 1 == count { "." } else { ";" };
        let text = match value {
            Some(value) => sequence([
                format!("{meaning}, ").into(),
                symbol.clone().into(),
                format!("\u{a0}=\u{a0}{value}{end}").into(),
            ]),
            None => format!("{meaning}{end}").into(),
        };
        Definition { symbol, text }
    };
    legend.into_iter().enumerate().map(definition).collect()
}

impl Composer<'_> {
    fn tell(&mut self, passage: Passage) {
        self.push(Block::Passage(passage));
    }

    /// Short statements that follow each other share a paragraph.
    pub(super) fn state(&mut self, sentence: Inline) {
        match self.blocks.last_mut() {
            Some(Block::Passage(Passage::Paragraph(Paragraph { text: Inline::Sequence(items), leads: false }))) => {
                items.extend([" ".into(), sentence]);
            }
            _ => self.tell(Passage::Paragraph(Paragraph::new(sequence([sentence])))),
        }
    }

    fn remark(&mut self, notes: Vec<String>) {
        notes.into_iter().for_each(|note| self.state(note.into()));
    }

    /// A comparison of two words, as `“worn”, not “new”`.
    pub(super) fn in_words(&self, sides: &Expr) -> Option<Math> {
        let Expr::Binary(op, pair) = sides else { return None };
        let [Expr::Word(left, first), Expr::Word(right, second)] = &**pair else { return None };
        let words = [left.label(*first, self.lang), right.label(*second, self.lang)];
        Some(Math::Text(self.lang.fill(if *op == Binary::Equal { "word.same" } else { "word.other" }, &words)))
    }

    /// A condition on one line, as it really stands: `σ = 120 MPa ≤ [σ] = 140 MPa`.
    fn statement(&self, [formula, numbers, sides]: [&Expr; 3]) -> Vec<Math> {
        let part = |index: usize| [formula, numbers, sides].map(|own| &own.children()[index]);
        match (formula, numbers, sides) {
            (Expr::Binary(Binary::And | Binary::Or, _), Expr::Binary(Binary::And, _), Expr::Binary(Binary::And, _)) => {
                let [first, second] =
                    [0, 1].map(|index| loadcase_formula::formula::deeper(|| self.statement(part(index))));
                [first, vec![Math::Operator(Operator::Semicolon), Math::Space], second].concat()
            }
            (Expr::Binary(stated, pair), Expr::Binary(..), Expr::Binary(op, _)) if stated.is_comparison() => {
                if let Some(Math::Text(words)) = self.in_words(sides) {
                    return match self.typeset(&pair[0]) {
                        Math::Symbol(own) if own.subscripts.is_empty() => {
                            vec![Math::Text(format!("{}: {words}", own.base))]
                        }
                        _ => vec![
                            self.typeset(formula),
                            Math::Operator(Operator::Semicolon),
                            Math::Space,
                            Math::Text(words),
                        ],
                    };
                }
                let side = |index: usize| {
                    let [formula, numbers, value] = part(index);
                    let stages = [formula, numbers].into_iter().filter(|own| !matches!(own, Expr::Number(_)));
                    chain(stages.chain([value]).map(|own| self.typeset(own)))
                };
                let sign = match op {
                    Binary::Less => Operator::Less,
                    Binary::AtMost => Operator::AtMost,
                    Binary::Greater => Operator::Greater,
                    Binary::AtLeast => Operator::AtLeast,
                    Binary::Unequal => Operator::Unequal,
                    _ => Operator::Equal,
                };
                [side(0), vec![Math::Operator(sign)], side(1)].concat()
            }
            _ => {
                let mut stages = [formula, numbers, sides].map(|own| self.typeset(own)).to_vec();
                stages.dedup();
                let led = |stage| [Math::Operator(Operator::Semicolon), Math::Space, stage];
                stages.into_iter().flat_map(led).skip(2).collect()
            }
        }
    }

    fn stated(&self, condition: &Condition) -> Math {
        Math::Row(self.statement([&condition.formula, &condition.numbers, &condition.sides]))
    }

    pub(super) fn tell_since(&mut self, condition: &Condition) {
        let math = self.stated(condition);
        if math.width() <= WIDEST_INLINE {
            return self.state(fill("prose.here", [math.into()], self.lang));
        }
        self.tell(Passage::Paragraph(Paragraph::leading(self.lang.get("page.holds"))));
        self.tell(Passage::Line(document::Line::new(math, ".")));
    }

    pub(super) fn tell_check(&mut self, step: &Step, check: document::Check, worked: &Condition, view: &View) {
        let lang = self.lang;
        let mut conclusion = match check.passes {
            true if !step.wording.is_empty() => loadcase_method::method::Run::plain(&view.fill(&step.wording, lang)),
            true => lang.fill("prose.met", &[&in_sentence(&check.label)]),
            false => lang.fill("prose.not-met", &[&in_sentence(&check.label)]),
        };
        conclusion.truncate(conclusion.trim_end().trim_end_matches('.').len());
        let cite = check.cite.map(|cite| format!(" {cite}")).unwrap_or_default();
        let line = document::Line::new(self.stated(worked), ",");
        let conclusion = Some(format!("{conclusion}{cite}."));
        self.tell(Passage::Line(document::Line { conclusion, is_stressed: !check.passes, ..line }));
        for Legend { symbol, meaning, .. } in check.legend {
            self.state(fill("prose.symbol", [symbol.into(), meaning.into()], lang));
        }
        self.remark(check.notes);
    }

    /// Tells each rounding inside a formula ahead of it, and leaves its outcome in its place.
    fn round_ahead(&mut self, expr: &Expr, view: &View) -> Expr {
        if matches!(expr, Expr::Over(..) | Expr::Operator(..)) {
            return expr.clone();
        }
        let expr = expr.map(|child| self.round_ahead(child, view));
        let Some((inner, is_up)) = rounded(&expr, false) else { return expr };
        let unit = match Line::new(inner, view, None).numbers {
            Expr::Number(value) => value.unit,
            numbers => loadcase_formula::formula::for_numbers(&[numbers.clone(), numbers]),
        };
        // A ratio of lengths is rounded as a bare number.
        let unit = if matches!(expr, Expr::Multiple(..)) { unit } else { Default::default() };
        let after = Value::exact(Lowering::value(&expr, view, 0), unit);
        let before = before_rounding(&expr, &after, view);
        let line = Line::new(inner, view, Some(&before));
        let stages = [line.formula, line.numbers].into_iter().filter(|own| !matches!(own, Expr::Number(_)));
        let worked = Math::Row(chain(stages.chain([Expr::Number(before)]).map(|own| self.typeset(&own))));
        let (after, key) = (Expr::Number(after), if is_up { "prose.round-up" } else { "prose.round-down" });
        self.state(fill(key, [worked.into(), self.typeset(&after).into()], self.lang));
        after
    }

    /// The step that gives `var`. `line` is its formula as the method has it.
    pub(super) fn tell_formula(&mut self, step: &Step, var: VarId, line: &Line, because: &[&Condition], view: &View) {
        let (lang, name) = (self.lang, Ref::to(var));
        let result = loadcase_formula::formula::Env::shown(view, name, Lowering::value(&Expr::Name(name), view, 0));
        let mut reasons: Vec<Math> = because.iter().map(|why| self.stated(why)).collect();
        if reasons.len() > 1 || reasons.iter().any(|why| why.width() > WIDEST_INLINE) {
            reasons.clear();
            because.iter().for_each(|why| self.tell_since(why));
        }
        let legend = self.legend(&line.in_symbols(), view);
        let (formula, value, relation) = match (rounded(&line.formula, true), &result) {
            (Some((inner, is_up)), Expr::Number(after)) => (
                inner,
                Expr::Number(before_rounding(&line.formula, after, view)),
                if is_up { Operator::AtLeast } else { Operator::AtMost },
            ),
            _ => (&line.formula, result.clone(), Operator::Equal),
        };
        let formula = self.round_ahead(formula, view);
        let worked = Line::new(&formula, view, if let Expr::Number(value) = &value { Some(value) } else { None });
        let is_cell = matches!(formula, Expr::Name(Ref { column: Some(_), .. })) && relation == Operator::Equal;
        let (symbol, value) = (self.typeset(&Expr::Name(name)), self.typeset(&value));
        let symbols = Some(self.typeset(&worked.in_symbols())).filter(|own| !is_cell && *own != value);
        let numbers = Some(self.typeset(&worked.numbers))
            .filter(|own| !matches!(worked.numbers, Expr::Number(_)) && *own != value && Some(own) != symbols.as_ref());
        let is_said = self.explained.said.remove(&var) && symbols.is_none() && reasons.is_empty();
        self.explained.symbols.insert(var);
        if is_said {
            return;
        }
        let (cite, mut notes) = (self.citation(step), self.notation(&formula, view));
        if is_cell && cite.is_some() {
            notes.clear();
        }
        let label = step.label.or(lang, view.method.vars[var].label(lang)).into();
        let is_word = !view.method.vars[var].is_number();
        let own = Formula {
            label,
            lead: "".into(),
            cite,
            designed: false,
            symbol: symbol.clone(),
            formula: symbols,
            numbers,
            result: value,
            because: Vec::new(),
            legend,
            notes,
        };
        self.tell_step(own, relation, reasons.pop(), is_word);
        if relation != Operator::Equal {
            let adopted = Math::Row(chain([symbol, self.typeset(&result)]));
            self.state(fill("prose.adopt", [adopted.into()], lang));
        }
    }

    /// A value that stands in place of the method's. `key` says where it comes from.
    pub(super) fn tell_given(&mut self, label: &str, value: [Math; 2], key: &str) {
        let subject = if label.is_empty() { value[0].clone().into() } else { label.into() };
        let lead = lead(vec![subject], key, self.lang);
        self.state(sequence([lead, " ".into(), Math::Row(chain(value)).into(), ".".into()]));
    }

    pub(super) fn tell_step(&mut self, step: Formula, relation: Operator, reason: Option<Math>, is_word: bool) {
        let lang = self.lang;
        let cite = step.cite.map(|cite| format!(" {cite}")).unwrap_or_default();
        let is_unlabelled = step.label.is_empty();
        let label = match (is_unlabelled, &reason) {
            (true, None) => lang.get("prose.find").into(),
            (true, Some(_)) => in_sentence(lang.get("prose.find")),
            (false, None) => step.label,
            (false, Some(_)) => in_sentence(&step.label),
        };
        let since = reason.map(|why| fill("prose.since", [why.into()], lang));
        let opening = |words: Inline, end: &str| sequence(since.iter().cloned().chain([words, end.into()]));
        match step.formula {
            None if is_word && !is_unlabelled => {
                let value = sequence([format!("{label}: ").into(), step.result.into()]);
                self.state(opening(value, &format!("{cite}.")));
            }
            None if step.numbers.is_none() => {
                let value = Math::Row(vec![step.symbol, Math::Operator(relation), step.result]);
                self.state(opening(sequence([format!("{label} ").into(), value.into()]), &format!("{cite}.")));
            }
            None => {
                self.tell(Passage::Paragraph(Paragraph::leading(opening(label.into(), &cite))));
                let stages = [step.symbol].into_iter().chain(step.numbers).chain([step.result]);
                self.tell(Passage::Line(document::Line::new(Math::Row(chain(stages)), ".")));
                for Legend { symbol, meaning, .. } in step.legend {
                    self.state(fill("prose.symbol", [symbol.into(), meaning.into()], lang));
                }
            }
            Some(formula) => {
                let with_verb = |key: &str| match is_unlabelled {
                    true => format!("{label} {}", lang.get("prose.by-formula")).into(),
                    false => lead(vec![label.as_str().into()], key, lang),
                };
                // A run of formulas has a verb at its start, and then only labels.
                let runs_on = matches!(self.blocks.last(), Some(Block::Passage(Passage::Step(_))));
                let is_bare = since.is_none() && (runs_on || is_unlabelled || label.chars().count() > LONGEST_SUBJECT);
                let verb = ["lead.formula", "lead.computed", "lead.expression"][self.blocks.len() % 3];
                let words = if is_bare { label.as_str().into() } else { with_verb(verb) };
                let is_silent = is_unlabelled && runs_on && since.is_none() && cite.is_empty();
                let reference = (!step.legend.is_empty()).then(|| Reference {
                    before: opening(with_verb("lead.formula"), "\u{a0}("),
                    after: format!("){cite}"),
                });
                self.tell(Passage::Step(Box::new(WorkedStep {
                    lead: (!is_silent).then(|| opening(words, &cite)),
                    reference,
                    symbol: step.symbol,
                    relation,
                    formula,
                    numbers: step.numbers,
                    result: step.result,
                    legend: definitions(step.legend),
                })));
            }
        }
        self.remark(step.notes);
    }
}
