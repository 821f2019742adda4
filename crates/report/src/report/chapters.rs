//! A used method as a chapter: its heading, what it is given, and its assumptions and scheme.

use std::collections::HashMap;

use loadcase_formula::formula::{Expr, Ref};
use loadcase_formula::lang::Text;
use loadcase_method::method::{Action, ChapterId, ListId, Pass, Receiver, Slot, Step, VarId, own_name};
use loadcase_method::walk::{Event, View};
use loadcase_numerics::eval::Unary;

use super::composer::Composer;
use super::sentences::{fill, in_sentence, sequence};
use crate::document::{Block, Inline};

/// How many rows of a passed list have their formulas worked. Its table has them all.
const WORKED_ROWS: usize = 5;

/// Where the report stands among chapters and their headings.
#[derive(Default)]
pub(super) struct Outline {
    pub chapter: Option<ChapterId>,
    /// For each chapter that has begun: the level of its heading, and that of rows' headings around it.
    levels: HashMap<ChapterId, [usize; 2]>,
    /// The methods whose purpose and assumptions have been told, each with the chapter that did.
    introduced: Vec<ChapterId>,
}

impl Outline {
    /// The level of a section in the chapter in hand.
    pub fn section_level(&self) -> usize {
        self.chapter.and_then(|chapter| self.levels.get(&chapter)).map_or(2, |levels| levels[0] + 1)
    }
}

/// Whether there is nothing to work out: it is a name or a literal, perhaps with a minus.
fn is_copy(formula: &Expr) -> bool {
    match formula {
        Expr::Unary(Unary::Neg, operand) => is_copy(operand),
        _ => formula.children().is_empty(),
    }
}

impl Composer<'_> {
    /// Goes to the chapter of a step. `level` is that of rows' headings.
    pub(super) fn turn_to(&mut self, event: &Event, level: &mut usize) {
        let (method, step, outline) = (&*self.case.method, event.step, &mut self.explained.outline);
        let is_silent = matches!(
            step.action,
            Action::Pass(_) | Action::Require { .. } | Action::Warn { .. } | Action::When { .. } | Action::Vary(_)
        );
        let speaks = matches!(&step.action, Action::When { quiet: false, steps, .. }
            if !matches!(steps[0].action, Action::Require { .. } | Action::Warn { .. } | Action::Use { .. }));
        if outline.chapter == step.chapter || is_silent && !speaks {
            return;
        }
        let mut left = std::iter::successors(outline.chapter, |&chapter| method.chapters[chapter].parent);
        let ended = left.find(|&chapter| method.chapters[chapter].parent == step.chapter);
        outline.chapter = step.chapter;
        let Some(&[heading, rows]) = ended.and_then(|chapter| outline.levels.get(&chapter)) else { return };
        *level = rows;
        if !matches!(step.action, Action::Section(_) | Action::Use { .. } | Action::Each { .. }) {
            let around = step.chapter.map(|chapter| &method.chapters[chapter]);
            let has_row = event.at.rows().count() > method.axes(around.and_then(|chapter| chapter.rows)).len();
            let title = match around {
                _ if has_row => self.row_title(event.at),
                Some(chapter) => chapter.short_title(self.lang).into(),
                None => method.title.or(self.lang, &self.case.title).into(),
            };
            self.push(Block::heading(heading, &self.lang.fill("heading.resumed", &[&title])));
        }
    }

    pub(super) fn chapter(&mut self, event: &Event, id: ChapterId, level: &mut usize) {
        let (lang, method, view) = (self.lang, &*self.case.method, self.sheet.view(event.at));
        let own = &method.chapters[id];
        let is_in_row = own.rows != own.parent.and_then(|parent| method.chapters[parent].rows);
        let heading = if is_in_row { *level } else { self.explained.outline.section_level() };
        self.explained.outline.levels.insert(id, [heading, *level]);
        *level = heading + 1;
        let name = own_name(&own.name);
        self.push(Block::heading(heading, own.label.or(lang, own.title.or(lang, name))));
        self.introduce(id, event.step);

        let mut lists: indexmap::IndexMap<ListId, Vec<VarId>> = indexmap::IndexMap::new();
        let mut copies: Vec<&Pass> = Vec::new();
        for step in own.opening.iter().filter(|step| step.shown) {
            let Action::Pass(pass) = &step.action else { continue };
            match self.is_note && (is_copy(&pass.formula) || !method.vars[pass.var].is_number()) {
                true => {
                    copies.extend(Some(pass).filter(|pass| pass.to == Receiver::Single && !view.passes_nothing(pass)))
                }
                false => self.passed(step, pass, &view),
            }
            if let Receiver::Row(list, _) | Receiver::Rows { list, .. } = pass.to {
                lists.entry(list).or_default().push(pass.var);
            }
        }
        self.explained.outline.chapter = Some(id);
        self.tell_copies(&copies, &view);
        for (list, passed) in lists.iter().filter(|list| view.state.rows[*list.0] > 0) {
            let is_set = |slot: Slot| view.state.held(slot).given || !method.vars[slot.var].has_step;
            let has_values = |var: &VarId| {
                let mut slots =
                    (0..view.state.rows[*list]).map(|row| view.in_row(Some(*list), row).slot(Ref::to(*var), 0));
                slots.any(|slot| view.state.held(slot).given)
            };
            let columns: Vec<VarId> =
                method.vars.indices().filter(|var| passed.contains(var)).filter(has_values).collect();
            self.row_table(Inline::from(method.lists[*list].title(lang)), *list, &columns, &view, &is_set);
            self.column_legend(&columns);
        }
        own.scheme.iter().for_each(|scheme| self.drawing(scheme, &view));
    }

    /// Says which method this is, and the first time what it does and assumes.
    fn introduce(&mut self, id: ChapterId, step: &Step) {
        let (lang, method) = (self.lang, &*self.case.method);
        let own = &method.chapters[id];
        let title = own.title.or(lang, own.span.text());
        let cite = self.citation(step).map(|cite| format!(" {cite}")).unwrap_or_default();
        self.push(Block::text(lang.fill("chapter.method", &[title, &cite, own.mark.get(lang)])));
        let said = |chapter: ChapterId| -> Vec<&str> {
            let own = &method.chapters[chapter];
            [&own.title, &own.about].into_iter().chain(&own.assumptions).map(|text| text.get(lang)).collect()
        };
        if let Some(&first) = self.explained.outline.introduced.iter().find(|&&first| said(first) == said(id)) {
            if !own.assumptions.is_empty() && first != id {
                let first = &method.chapters[first];
                self.push(Block::text(lang.fill("chapter.as-above", &[first.label.or(lang, title)])));
            }
            return;
        }
        self.explained.outline.introduced.push(id);
        if !own.about.get(lang).is_empty() {
            self.push(Block::text(own.about.get(lang)));
        }
        if !own.assumptions.is_empty() {
            self.push(Block::text(lang.get("chapter.assumptions")));
            self.push(Block::List(own.assumptions.iter().map(|text| text.get(lang).into()).collect()));
        }
    }

    /// A note's one sentence for the values that `with` hands over as they are.
    fn tell_copies(&mut self, copies: &[&Pass], view: &View) {
        let mut items: Vec<Vec<Inline>> = Vec::new();
        for pass in copies {
            let (var, name) = (&view.method.vars[pass.var], Ref::to(pass.var));
            let (label, value) = (in_sentence(var.label(self.lang)), view.text(name, self.lang));
            self.explained.symbols.insert(pass.var);
            items.push(match var.is_number() {
                true => vec![
                    format!("{label} ").trim_start().into(),
                    self.typeset(&Expr::Name(name)).into(),
                    format!("\u{a0}=\u{a0}{value}").into(),
                ],
                false => {
                    vec![format!("{} — {value}", if label.is_empty() { own_name(&var.name) } else { &label }).into()]
                }
            });
        }
        if !items.is_empty() {
            self.push(Block::text(fill("chapter.data", [sequence(items.join(&Inline::from("; ")))], self.lang)));
        }
    }

    /// Works out what `with` gives. A cell that is only copied is left to its table.
    fn passed(&mut self, step: &Step, pass: &Pass, view: &View) {
        let (lang, var) = (self.lang, &view.method.vars[pass.var]);
        for (index, (slot, at)) in view.receivers(pass).into_iter().enumerate().take(WORKED_ROWS) {
            let there = View { at, ..*view };
            let (list, row) = match pass.to {
                _ if there.passes_nothing(pass) => continue,
                Receiver::Single => {
                    self.formula(step, pass.var, &pass.formula, view);
                    continue;
                }
                _ if pass.formula.names().next().is_none() || !var.is_number() => continue,
                Receiver::Rows { .. } if matches!(pass.formula, Expr::Name(_)) => continue,
                Receiver::Row(list, row) => (list, row),
                Receiver::Rows { list, .. } => (list, index),
            };
            let there = View { at: at.with(list, row), ..there };
            if there.slot(Ref::to(pass.var), 0) == slot {
                let kind = view.method.lists[list].row_label.or(lang, lang.get("column.row")).to_lowercase();
                let label = format!("{} ({kind} {})", var.label.or(lang, &var.name), view.inputs.lists[list][row].name);
                let action = Action::Pass(Pass { formula: Expr::Truth(true), ..*pass });
                self.formula(
                    &Step { label: Text::plain(&label), ..Step::new(&step.span, action) },
                    pass.var,
                    &pass.formula,
                    &there,
                );
            }
        }
    }
}
