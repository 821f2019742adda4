//! The worked calculation: a block for each step that applied.

use std::collections::{HashMap, HashSet};

use loadcase_formula::formula::{Env, Expr, Lowering, Ref};
use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::{Condition, Line, Math};
use loadcase_method::method::{Action, CheckId, Role, Slot, Solve, Step, VarId};
use loadcase_method::walk::View;
use loadcase_numerics::eval::{Node, Unary};
use loadcase_numerics::solvers::notch;

use super::choice::is_common;
use super::composer::Composer;
use super::rows::{Entry, Nesting, arrange};
use super::sentences::{in_sentence, lead};
use super::utilisation_text;
use crate::document::Align::{Centre, Left, Right, Wide};
use crate::document::{self, Block, Check, Formula, Inline, Legend, Table};

/// What the reader has met already, and needs no second explanation.
#[derive(Default)]
pub(super) struct Explained {
    pub symbols: HashSet<VarId>,
    /// In a note: the formula that each value came from.
    pub formulas: HashMap<Slot, Expr>,
    /// In a note: the values that a part's sentence has just given.
    pub said: HashSet<VarId>,
    /// In a note: the tables that have been named.
    pub tables: HashSet<String>,
    notations: HashSet<Notation>,
    pub worked: super::ahead::Worked,
    pub namesakes: super::namesakes::Namesakes,
    /// What each symbol that was changed to tell values apart last stood for.
    pub renamed: HashMap<String, Ref>,
    pub outline: super::chapters::Outline,
}

/// A sign that a report explains where it first appears.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Notation {
    RoundUp,
    RoundDown,
    Ceil,
    Floor,
    Gravity,
    Kelvins,
}

impl Notation {
    fn phrase(self, lang: Lang, is_note: bool) -> &'static str {
        lang.get(match self {
            Self::RoundUp if is_note => "prose.notation-round-up",
            Self::Ceil if is_note => "prose.notation-ceil",
            Self::RoundUp => "notation.round-up",
            Self::RoundDown => "notation.round-down",
            Self::Ceil => "notation.ceil",
            Self::Floor => "notation.floor",
            Self::Gravity => "notation.gravity",
            Self::Kelvins => "notation.kelvins",
        })
    }
}

/// Whether a value stands in place of what its step would give.
fn is_given(step: &Step, var: VarId, view: &View) -> bool {
    view.given(Ref::to(var), 0) && !matches!(step.action, Action::Pass(_))
}

impl Composer<'_> {
    pub(super) fn calculation(&mut self) {
        let sheet = self.sheet;
        let (mut level, mut nesting) = (2, Nesting::default());
        for entry in arrange(sheet) {
            self.resume(&mut nesting);
            let event = match entry {
                Entry::Step(event) => event,
                Entry::Mark(mark) => {
                    self.mark(mark, &mut nesting, &mut level);
                    continue;
                }
            };
            let (view, step) = (sheet.view(event.at), event.step);
            self.turn_to(event, &mut level);
            match &step.action {
                Action::Use { chapter, .. } => self.chapter(event, *chapter, &mut level),
                Action::Section(title) => {
                    level = nesting.section_level(self.explained.outline.section_level()) + 1;
                    self.push(Block::heading(level - 1, title.get(self.lang)));
                }
                Action::Text(text) => self.prose(&view.fill(text, self.lang)),
                Action::Let { var, formula, .. } => self.formula(step, *var, formula, &view),
                Action::Function(function) => self.function(step, function),
                Action::Find(find) => self.system(step, find, &view),
                Action::Check { check, condition } => self.check(step, *check, condition, &view),
                Action::Choose { var, steps, .. } => self.choice(event, *var, steps),
                Action::Lookup { var, condition, .. } => self.lookup(step, *var, condition, &view),
                Action::When { condition, steps, otherwise, quiet: false } => {
                    let branch = if Lowering::value(condition, &view, 0) == 1.0 { steps } else { otherwise };
                    let is_worked = |step: &Step| {
                        step.shown
                            && !matches!(
                                step.action,
                                Action::Require { .. } | Action::Warn { .. } | Action::Figure(_) | Action::Text(_)
                            )
                    };
                    let since = Condition::as_it_stands(condition, &view);
                    if !since.is_evident() && branch.iter().any(is_worked) {
                        self.since(&since, &view);
                    }
                }
                Action::Figure(figure) => self.drawing(figure, &view),
                Action::Excerpt(excerpt) => self.excerpt(excerpt, &view),
                Action::Table { caption, list, columns } => {
                    self.row_table(Inline::runs(&view.fill(caption, self.lang)), *list, columns, &view, &|_| true)
                }
                Action::Solve(solve) => self.solved(step, solve, &view),
                Action::Estimate(plan) => self.computed(
                    step,
                    plan.unknowns.iter().flat_map(|unknown| unknown.1).chain(plan.chi_square),
                    &view,
                ),
                Action::Require { .. }
                | Action::Warn { .. }
                | Action::When { .. }
                | Action::Pass(_)
                | Action::Each { .. }
                | Action::Carry(_)
                | Action::Vary(_)
                | Action::Detail { .. } => {}
            }
        }
        self.explained.outline.chapter = None;
        self.resume(&mut nesting);
        if sheet.unfit.is_some() {
            self.push(Block::note(self.lang.get("choice.stopped")));
        }
    }

    pub(super) fn solved(&mut self, step: &Step, solve: &Solve, view: &View) {
        let notch = view.notched_shaft(solve).map(|shaft| shaft.notch);
        match notch.and_then(|notch| Some((notch, notch::solution(notch).ok()?))) {
            Some((notch, solution)) => self.notch(step, solve, notch, &solution, view),
            None => self.computed(step, solve.scalars.iter().map(|scalar| scalar.0), view),
        }
    }

    /// What a solver found, as a table under the step's label.
    fn computed(&mut self, step: &Step, vars: impl Iterator<Item = VarId>, view: &View) {
        let slots: Vec<_> = vars.map(|var| view.slot(Ref::to(var), 0)).collect();
        self.explained.symbols.extend(slots.iter().map(|slot| slot.var));
        let row = |slot: &Slot| {
            let cells = [self.bare(*slot), self.sheet.unit(slot.var).pretty(self.lang)];
            self.named(*slot).into_iter().chain(cells.map(Inline::from)).collect()
        };
        let (rows, head) = (
            slots.iter().map(row).collect(),
            self.phrases(&["column.symbol", "column.meaning", "column.value", "column.unit"]),
        );
        if !slots.is_empty() {
            self.table(Table::new(
                step.label.or(self.lang, self.lang.get("caption.solved")).into(),
                &[Centre, Wide, Right, Left],
                head,
                rows,
            ));
        }
    }

    pub(super) fn citation(&self, step: &Step) -> Option<String> {
        step.cite.as_ref().map(|(source, place)| {
            if place.is_empty() { format!("[{}]", source + 1) } else { format!("[{}, {place}]", source + 1) }
        })
    }

    pub(super) fn condition(&self, condition: &Condition) -> document::Condition {
        let worked = |stage: &Expr| self.in_words(stage).unwrap_or_else(|| self.typeset(stage));
        document::Condition {
            formula: self.typeset(&condition.formula),
            numbers: worked(&condition.numbers),
            sides: worked(&condition.sides),
        }
    }

    pub(super) fn since(&mut self, condition: &Condition, view: &View) {
        self.telling_apart(&[&condition.formula], |composer| {
            composer.work_ahead(&condition.formula, view);
            match composer.is_note {
                true => composer.tell_since(condition),
                false => composer.push(Block::Since(Box::new(composer.condition(condition)))),
            }
        });
    }

    /// The symbols of a formula that the reader meets here first.
    pub(super) fn legend(&mut self, formula: &Expr, view: &View) -> Vec<Legend> {
        let (method, lang) = (view.method, self.lang);
        let mut legend = self.legend_of_namesakes(formula, view);
        for name in formula.names().filter(|name| name.column.is_none()) {
            let var = &method.vars[name.var];
            let is_new = self.explained.namesakes.symbol(name).is_none() && self.explained.symbols.insert(name.var);
            if is_new && var.words().is_none() && !var.label(lang).is_empty() {
                let value = (!name.is_running()).then(|| view.text(name, lang));
                legend.push(Legend {
                    symbol: self.typeset(&Expr::Name(name)),
                    meaning: in_sentence(var.label(lang)),
                    value,
                });
            }
        }
        legend
    }

    /// What a formula's brackets and constants mean, the first time that each appears, and which table it reads.
    pub(super) fn notation(&mut self, formula: &Expr, view: &View) -> Vec<String> {
        let (lang, mut notes) = (self.lang, indexmap::IndexSet::new());
        for part in formula.parts() {
            let notation = match part {
                Expr::Multiple(Unary::Ceil, _) => Notation::RoundUp,
                Expr::Multiple(..) => Notation::RoundDown,
                Expr::Unary(Unary::Ceil, _) => Notation::Ceil,
                Expr::Unary(Unary::Floor, _) => Notation::Floor,
                Expr::Gravity => Notation::Gravity,
                Expr::Name(name @ Ref { column: Some(_), .. }) => {
                    let Some(table) = view.method.vars[name.var].table() else { continue };
                    if self.is_note {
                        if self.explained.tables.insert(table.name.clone()) {
                            notes.insert(lang.fill("prose.taken", &[&self.according_to(table)]));
                        }
                        continue;
                    }
                    let (title, row) = (table.short_title(lang), view.text(Ref { column: None, ..*name }, lang));
                    notes.insert(if table.named && !name.is_running() {
                        lang.fill("note.from-row", &[title, &row])
                    } else {
                        lang.fill("note.from-table", &[title])
                    });
                    continue;
                }
                _ => continue,
            };
            if self.explained.notations.insert(notation) {
                notes.insert(notation.phrase(lang, self.is_note).into());
            }
        }
        notes.into_iter().collect()
    }

    pub(super) fn formula(&mut self, step: &Step, index: VarId, formula: &Expr, view: &View) {
        let name = Expr::Name(Ref::to(index));
        let result = view.shown(Ref::to(index), Lowering::value(&name, view, 0));
        let line = Line::new(formula, view, if let Expr::Number(value) = &result { Some(value) } else { None });
        // A copy is the same value as its original.
        let own = Some(line.in_symbols()).filter(|formula| !matches!(formula, Expr::Name(_)));
        let printed: Vec<&Expr> =
            [&name].into_iter().chain(&own).chain(line.because.iter().map(|why| &why.formula)).collect();
        self.telling_apart(&printed, |composer| composer.line(step, index, &line, &result, view));
        if !is_given(step, index, view) {
            self.prove_roots(formula, view);
        }
    }

    fn line(&mut self, step: &Step, index: VarId, line: &Line, result: &Expr, view: &View) {
        let (var, name, given) = (&view.method.vars[index], Ref::to(index), is_given(step, index, view));
        let result = self.typeset(result);
        let stage = |expr: &Expr| Some(self.typeset(expr)).filter(|stage| !given && *stage != result);
        let symbols =
            stage(&line.in_symbols()).filter(|_| !matches!(line.formula, Expr::Name(Ref { column: Some(_), .. })));
        let differs = |numbers: &Math| symbols.as_ref().is_some_and(|symbols| symbols != numbers);
        let numbers = stage(&line.numbers).filter(differs).filter(|_| !matches!(line.numbers, Expr::Number(_)));
        // Between two rows of a table, an interpolation needs no excuse.
        let interpolates =
            symbols.is_some() && line.formula.names().any(|name| view.method.vars[name.var].role == Role::Local);
        // Nor does a value on a node, which the excerpt shows.
        let is_node = |side: &Expr| matches!(side, Expr::Name(Ref { var, column: Some(_), .. }) if view.method.vars[*var].role == Role::Local);
        let needs_saying = |why: &&Condition| !why.is_evident() && !why.formula.children().iter().all(is_node);
        let because: Vec<&Condition> =
            line.because.iter().filter(|_| !given && !interpolates).filter(needs_saying).collect();
        for shown in because.iter().map(|why| &why.formula).chain(line.operands().into_iter().filter(|_| !given)) {
            self.work_ahead(shown, view);
        }
        let (note, told) = match is_common(index, view) {
            true => ("note.common", "prose.common"),
            false if var.is_passed => ("note.passed", "prose.passed"),
            false => ("note.given", "prose.given"),
        };
        if self.is_note && given {
            self.explained.symbols.insert(index);
            let label = step.label.or(self.lang, var.label(self.lang));
            return self.tell_given(label, [self.typeset(&Expr::Name(name)), result], told);
        } else if self.is_note {
            self.explained.formulas.insert(view.slot(name, 0), line.formula.clone());
            return self.tell_formula(step, index, line, &because, view);
        }
        let because = because.into_iter().map(|why| self.condition(why)).collect();
        let notes = if given { vec![self.lang.get(note).into()] } else { self.notation(&line.formula, view) };
        // A run of steps that read one table says so once.
        let is_unlabelled = step.label.get(self.lang).is_empty() && var.label(self.lang).is_empty();
        if let Some(Block::Formula(last)) = self.blocks.last_mut()
            && last.notes == notes
            && !given
            && is_unlabelled
        {
            last.notes.clear();
        }
        let legend = if given { Vec::new() } else { self.legend(&line.in_symbols(), view) };
        self.explained.symbols.insert(index);
        let label = step.label.or(self.lang, var.label(self.lang));
        let key = if symbols.is_none() {
            "lead.value"
        } else {
            ["lead.formula", "lead.computed", "lead.expression"][self.blocks.len() % 3]
        };
        let lead =
            if label.is_empty() { self.lang.get("lead.next").into() } else { lead(vec![label.into()], key, self.lang) };
        self.push(Block::Formula(Box::new(Formula {
            label: label.into(),
            lead,
            cite: self.citation(step),
            designed: var.role == Role::Designed,
            symbol: self.typeset(&Expr::Name(name)),
            formula: symbols,
            numbers,
            result,
            because,
            legend,
            notes,
        })));
    }

    pub(super) fn check(&mut self, step: &Step, check: CheckId, condition: &Expr, view: &View) {
        let worked = Condition::new(condition, view);
        self.telling_apart(&[&worked.formula], |composer| composer.checked(step, check, &worked, view));
    }

    fn checked(&mut self, step: &Step, check: CheckId, worked: &Condition, view: &View) {
        let own = &view.method.checks[check];
        let Some(outcome) = view.state.checks.get(&view.check_slot(check)) else { return };
        let label = step.label.or(self.lang, own.label.or(self.lang, &own.id));
        if self.is_note && outcome.passes == Node::TRUE && self.holds_by_design(&worked.formula, view) {
            // It may govern, and the conclusion would then name a check that the reader has never met.
            if !own.is_fit {
                self.state(self.lang.fill("prose.thereby", &[&in_sentence(label)]).into());
            }
            return;
        }
        self.work_ahead(&worked.formula, view);
        let (legend, mut notes) = (self.legend(&worked.formula, view), self.notation(&worked.formula, view));
        let is_in_degrees = |side: &&Expr| matches!(side, Expr::Number(value) if value.unit.is_scale());
        if !self.is_note
            && worked.sides.parts().iter().any(is_in_degrees)
            && self.explained.notations.insert(Notation::Kelvins)
        {
            notes.push(Notation::Kelvins.phrase(self.lang, self.is_note).into());
        }
        let check = Check {
            label: label.into(),
            lead: self.lang.fill("lead.check", &[&in_sentence(label)]),
            cite: self.citation(step),
            condition: self.condition(worked),
            passes: outcome.passes == Node::TRUE,
            utilisation: utilisation_text(outcome.utilisation.value(), self.lang),
            legend,
            notes,
        };
        if self.is_note {
            self.tell_check(step, check, worked, view);
        } else {
            self.push(Block::Check(Box::new(check)));
        }
    }
}
