//! How a part was chosen or looked up: its row, its standard, and the candidates that lost.

use loadcase_formula::formula::{Env, Expr, Lowering, Ref};
use loadcase_formula::typeset::Condition;
use loadcase_formula::units::format_number;
use loadcase_method::method::{Action, Step, Table, VarId};
use loadcase_method::walk::{Event, Trial, View};
use loadcase_numerics::eval::Node;

use super::composer::Composer;
use super::grammar::declines;
use super::sentences::{in_sentence, sequence};
use crate::document::Align::{Centre, Wide};
use crate::document::{self, Block, Inline};

const MOST_REJECTED: usize = 5;
const MOST_COLUMNS: usize = 6;
/// The same in a note.
const MOST_TOLD_REJECTED: usize = 3;
/// A part with more figures has a table in a note too.
const MOST_TOLD_FIGURES: usize = 8;

/// Whether a size or a part was chosen for all of a table's combinations, and not for this one alone.
pub(super) fn is_common(var: VarId, view: &View) -> bool {
    view.inputs.common.contains_key(&view.slot(Ref::to(var), 0))
}

/// How many steps compute something. One that only wraps them all, as an inner choice does, is looked into.
fn computing(steps: &[Step]) -> usize {
    let computes = |action: &Action| matches!(action, Action::Let { formula: Expr::Binary(..), .. });
    match steps {
        [Step { action: Action::When { steps, .. } | Action::Choose { steps, .. }, .. }] => computing(steps),
        _ => steps.iter().filter(|step| step.any(&computes)).count(),
    }
}

impl Composer<'_> {
    pub(super) fn choice(&mut self, event: &Event, var: VarId, steps: &[Step]) {
        let (lang, view, own) = (self.lang, self.sheet.view(event.at), &self.case.method.vars[var]);
        let Some(table) = own.table() else { return };
        let (label, title) = (own.label.or(lang, &own.name), table.short_title(lang));
        let chosen = view.state.value(view.slot(Ref::to(var), 0));
        if self.is_note && chosen.is_some() {
            // The rejected rows teach something where each one changes the calculation, and not just a figure to compare.
            if computing(steps) > 1 && event.trials.len() > 1 {
                let first = event.trials.len().saturating_sub(MOST_TOLD_REJECTED + 1);
                self.candidates(&event.trials[first..], var, steps, &view);
            }
            return self.tell_part(event.step, var, table, event.trials.is_empty(), &view);
        }
        let key = match event.trials.is_empty() {
            true if is_common(var, &view) => "choice.common",
            true if own.is_passed => "choice.passed",
            true => "choice.given",
            false => "choice.chosen",
        };
        let text = chosen
            .map(|row| lang.fill(key, &[label, table.rows.label(row, lang), title]))
            .or_else(|| self.sheet.unfit_message(lang));
        self.push(Block::text(text.unwrap_or_default()));

        let last =
            if chosen.is_some() { event.trials.last() } else { Trial::nearest(&event.trials).or(event.trials.last()) };
        let place = last.and_then(|last| event.trials.iter().position(|trial| trial.row == last.row));
        if let Some(place) = place.filter(|&place| place > 0 || chosen.is_none()) {
            self.candidates(&event.trials[place.saturating_sub(MOST_REJECTED)..=place], var, steps, &view);
        }
        match (chosen, last) {
            (Some(_), _) => self.part_row(var, table, &view),
            (None, Some(nearest)) if nearest.stopped.is_none() => {
                self.work_nearest(steps, &View { state: &nearest.state, ..view })
            }
            _ => {}
        }
    }

    /// Where nothing fits, the checks of the nearest row show by how much.
    fn work_nearest(&mut self, steps: &[Step], view: &View) {
        for step in steps {
            match &step.action {
                Action::Check { check, condition } => self.check(step, *check, condition, view),
                Action::When { condition, steps, otherwise, .. } => {
                    self.work_nearest(if Lowering::value(condition, view, 0) == 1.0 { steps } else { otherwise }, view)
                }
                _ => {}
            }
        }
    }

    /// `to GOST 2688-80`, or the same with the table's title.
    pub(super) fn according_to(&self, table: &Table) -> String {
        match table.standard.get(self.lang) {
            "" => self.lang.fill("prose.by-table", &[table.title.or(self.lang, &table.name)]),
            standard => self.lang.fill("prose.by-standard", &[standard]),
        }
    }

    /// A note's one sentence for a part: the method's own, or else its name, its standard and its figures.
    fn tell_part(&mut self, step: &Step, var: VarId, table: &Table, is_given: bool, view: &View) {
        let (lang, own) = (self.lang, &self.case.method.vars[var]);
        self.explained.tables.insert(table.name.clone());
        if !is_given && !step.wording.is_empty() {
            let sentence = step.wording.text.get(lang);
            let stated = step.wording.names.iter().filter(|name| sentence.contains(&format!("{{{}=}}", name.0)));
            self.explained.said.extend(stated.map(|name| name.1.var));
            return self.push(Block::text(Inline::runs(&view.fill(&step.wording, lang))));
        }
        let mut part = in_sentence(own.label.or(lang, &own.name));
        let key = match (is_given, declines(&part)) {
            (true, _) if is_common(var, view) => "prose.part-common",
            (true, _) if own.is_passed => "prose.part-passed",
            (true, _) => "prose.part-given",
            (false, true) => "prose.part-subject",
            (false, false) => "prose.part",
        };
        if table.named {
            part = format!("{part} {}", view.text(Ref::to(var), lang));
        }
        let columns = (0..table.columns.len()).filter(|column| !table.hidden.contains(column));
        let names = columns.map(|column| Ref { column: Some(column), ..Ref::to(var) });
        let names: Vec<Ref> = names.filter(|&name| !Lowering::value(&Expr::Name(name), view, 0).is_nan()).collect();
        let is_tabled = names.len() > MOST_TOLD_FIGURES;
        let figures = names.iter().filter(|_| !is_tabled).enumerate().flat_map(|(index, &name)| {
            let value = format!("\u{a0}=\u{a0}{}", view.text(name, lang));
            [if index == 0 { ": " } else { "; " }.into(), self.typeset(&Expr::Name(name)).into(), value.into()]
        });
        let opening = lang.fill(key, &[&part, &self.according_to(table)]);
        let sentence = sequence([opening.into()].into_iter().chain(figures).chain([".".into()]));
        self.push(Block::text(sentence));
        if is_tabled {
            self.part_row(var, table, view);
        }
    }

    pub(super) fn lookup(&mut self, step: &Step, var: VarId, condition: &Expr, view: &View) {
        let own = &self.case.method.vars[var];
        let Some(table) = own.table() else { return };
        if self.is_note {
            self.tell_part(step, var, table, false, view);
        } else {
            let label = own.label.or(self.lang, &own.name);
            self.push(Block::text(self.lang.fill("choice.looked-up", &[label, table.short_title(self.lang)])));
        }
        let since = Condition::as_it_stands(condition, view);
        if !since.is_evident() {
            self.since(&since, view);
        }
        if !self.is_note {
            self.part_row(var, table, view);
        }
    }

    fn cell(&self, name: Ref, view: &View) -> Inline {
        let value = Lowering::value(&Expr::Name(name), view, 0);
        match view.shown(name, value) {
            Expr::Number(value) => format_number(value.unit.express(value.si), value.digits, self.lang).into(),
            _ => view.text(name, self.lang).into(),
        }
    }

    fn part_row(&mut self, var: VarId, table: &Table, view: &View) {
        let lang = self.lang;
        let columns = (0..table.columns.len()).filter(|column| !table.hidden.contains(column));
        let names: Vec<Ref> = columns.map(|column| Ref { column: Some(column), ..Ref::to(var) }).collect();
        let head = table
            .named
            .then(|| Inline::from(lang.get("column.name")))
            .into_iter()
            .chain(names.iter().map(|&name| self.column_head(name)));
        let row = table
            .named
            .then(|| self.cell(Ref::to(var), view))
            .into_iter()
            .chain(names.iter().map(|&name| self.cell(name, view)));
        let (head, row): (Vec<Inline>, Vec<Inline>) = (head.collect(), row.collect());
        let title = table.title.or(lang, &table.name);
        let caption = Some(table.standard.get(lang))
            .filter(|standard| !standard.is_empty())
            .map_or(title.into(), |standard| format!("{title} ({standard})"));
        self.table(document::Table::new(caption.into(), &vec![Centre; row.len()], head, vec![row]));
        self.blocks.extend(self.standing(table).map(Block::note));
    }

    fn candidates(&mut self, trials: &[Trial], var: VarId, steps: &[Step], outer: &View) {
        let lang = self.lang;
        let views: Vec<View> = trials.iter().map(|trial| View { state: &trial.state, ..*outer }).collect();
        let worked = steps
            .iter()
            .filter_map(|step| if let Action::Let { var, .. } = step.action { Some(Ref::to(var)) } else { None });
        let mut names: Vec<Ref> = worked
            .filter(|&name| views.iter().any(|view| self.cell(name, view) != self.cell(name, &views[0])))
            .collect();
        // The first values are the part's own sizes, and the last are what its checks compare.
        names.drain(
            names.len().min(MOST_COLUMNS / 2)
                ..names.len().saturating_sub(MOST_COLUMNS / 2).max(names.len().min(MOST_COLUMNS / 2)),
        );

        let head = [Inline::from(lang.get("column.name"))]
            .into_iter()
            .chain(names.iter().map(|&name| self.column_head(name)))
            .chain([Inline::from(lang.get("column.outcome"))]);
        let rows = trials.iter().zip(&views).map(|(trial, view)| {
            [Ref::to(var)]
                .iter()
                .chain(&names)
                .map(|&name| self.cell(name, view))
                .chain([self.outcome(trial, view)])
                .collect()
        });
        let own = &self.case.method.vars[var];
        let key = if self.is_note { "prose.candidates" } else { "caption.candidates" };
        let caption = lang.fill(key, &[&in_sentence(own.label.or(lang, &own.name))]);
        let mut columns = vec![Centre; names.len() + 1];
        columns.push(Wide);
        let table = document::Table::new(caption.into(), &columns, head.collect(), rows.collect());
        self.table(document::Table { bold: trials.iter().rposition(|trial| trial.fits == Node::TRUE), ..table });
    }

    /// Why a candidate lost: each failed check with its two sides.
    fn outcome(&self, trial: &Trial, view: &View) -> Inline {
        let lang = self.lang;
        let mut reasons: Vec<Vec<Inline>> = Vec::new();
        for (&key, outcome) in trial.state.checks.iter().filter(|check| check.1.passes != Node::TRUE) {
            let sides =
                Condition::new(outcome.condition, &view.in_row(view.method.checks[key.check].list, key.row)).sides;
            reasons.push(vec![
                Inline::from(format!("{}: ", self.sheet.check_label(key, lang))),
                self.in_words(&sides).unwrap_or_else(|| self.typeset(&sides)).into(),
            ]);
        }
        reasons.extend(self.sheet.why_stopped(trial, lang).map(|reason| vec![reason.replace('`', "").into()]));
        if reasons.is_empty() && trial.is_doubted == Node::TRUE {
            return lang.get("choice.doubted").into();
        }
        if reasons.is_empty() {
            Inline::from(lang.get("choice.fits"))
        } else {
            Inline::Sequence(reasons.join(&Inline::from("\n")))
        }
    }
}
