//! The tables of a case's inputs.

use loadcase_formula::formula::{Env, Expr, Ref};
use loadcase_formula::units::{exact_digits, format_number, format_quantity};
use loadcase_method::method::{ListId, Role, Run, Slot, VarId};
use loadcase_method::walk::View;

use super::composer::Composer;
use crate::document::Align::{Centre, Left, Right, Wide};
use crate::document::{Block, Inline, Table};

impl Composer<'_> {
    pub(super) fn inputs(&mut self) {
        let (lang, method, inputs) = (self.lang, &*self.case.method, &self.case.inputs);
        let is_listed = |slot: Slot| inputs.given.contains_key(&slot) || method.vars[slot.var].default().is_some();
        let scalars =
            method.vars.indices().filter(|&var| method.vars[var].list.is_none() && is_listed(Slot { var, row: 0 }));
        let rows: Vec<Vec<Inline>> = scalars.clone().map(|var| self.input_row(var)).collect();
        if let Some(count) = rows.first().map(Vec::len) {
            let head = ["column.symbol", "column.meaning", "column.value", "column.unit", "column.remark"];
            let (head, columns) = (self.phrases(&head[..count]), &[Centre, Wide, Right, Left, Left][..count]);
            self.table(Table::new(lang.get("page.inputs").into(), columns, head, rows));
        }
        if self.is_note && scalars.into_iter().any(|var| !inputs.given.contains_key(&Slot { var, row: 0 })) {
            self.push(Block::note(lang.get("prose.assumed")));
        }
        for (index, list) in
            method.lists.iter_enumerated().filter(|list| list.1.is_input() && !inputs.lists[list.0].is_empty())
        {
            let given = |var: &VarId| inputs.slots(method, *var).any(|slot| inputs.given.contains_key(&slot));
            let in_list = method.vars.indices().filter(|&var| method.vars[var].list == Some(index));
            let columns: Vec<VarId> = in_list
                .filter(|&var| inputs.slots(method, var).any(is_listed))
                .filter(|var| given(var) || method.vars[*var].default() != Some(0.0))
                .collect();
            let cell = |composer: &Self, slot: Slot| match composer.as_typed(slot) {
                _ if !is_listed(slot) => "—".into(),
                Some(typed) => format!("{} (=\u{a0}{typed})", composer.bare(slot)),
                None => composer.bare(slot),
            };
            self.table_of_cells(
                Inline::from(method.label_in_chapter(&list.name, list.title(lang), lang)),
                index,
                &columns,
                &self.sheet.top(),
                &cell,
            );
            self.column_legend(&columns);
        }
    }

    pub(super) fn column_legend(&mut self, columns: &[VarId]) {
        let (lang, method) = (self.lang, &*self.case.method);
        let mut legend: Vec<Run> = Vec::new();
        for (index, var) in columns
            .iter()
            .map(|&var| (var, &method.vars[var]))
            .filter(|(_, var)| var.words().is_none() && !var.label(lang).is_empty())
        {
            let separator = Run::Text(if legend.is_empty() { "" } else { "; " }.into());
            legend.extend([
                separator,
                Run::Symbol(self.symbol(Ref::to(index))),
                Run::Text(format!("\u{a0}— {}", super::sentences::in_sentence(var.label(lang)))),
            ]);
        }
        if !legend.is_empty() {
            legend.push(Run::Text(".".into()));
            self.push(Block::note(Inline::runs(&legend)));
        }
    }

    fn input_row(&self, index: VarId) -> Vec<Inline> {
        let (lang, var, slot) = (self.lang, &self.case.method.vars[index], Slot { var: index, row: 0 });
        let given = self.case.inputs.given.get(&slot);
        let unit = self.sheet.unit(index);
        let is_tabled = self.case.combinations.iter().flat_map(|table| &table.columns).any(|own| own.slot == slot);
        let remarks = [
            (given.is_none() && !self.is_note).then(|| lang.get("remark.default").to_owned()),
            is_tabled.then(|| lang.get("remark.combination").to_owned()),
            (var.role == Role::Designed).then(|| lang.get("remark.given").to_owned()),
            self.as_typed(slot).map(|typed| format!("=\u{a0}{typed}")),
            var.table().map(|table| table.standard.get(lang).to_owned()).filter(|standard| !standard.is_empty()),
        ];
        let meaning = if var.words().is_some() { var.label.or(lang, &var.name) } else { var.label(lang) };
        let remarks = remarks.into_iter().flatten().collect::<Vec<_>>().join("; ");
        let mut meaning = self.case.method.label_in_chapter(&var.name, meaning, lang);
        // A note has no column of remarks.
        if self.is_note && !remarks.is_empty() {
            meaning = format!("{meaning} ({remarks})");
        }
        if self.is_note && given.is_none() {
            meaning.push('*');
        }
        let cells = [meaning, self.bare(slot), unit.pretty(lang)].into_iter().chain((!self.is_note).then_some(remarks));
        [self.symbol_cell(&self.sheet.top(), index)].into_iter().chain(cells.map(Inline::from)).collect()
    }

    /// An input's number and unit, if it was typed in another unit than it is shown in.
    fn as_typed(&self, slot: Slot) -> Option<String> {
        let given =
            self.case.inputs.given.get(&slot).filter(|own| own.unit.code() != self.sheet.unit(slot.var).code())?;
        Some(format_quantity(given.unit.to_si(given.number), &given.unit, exact_digits(given.number, 6), self.lang))
    }

    /// A value without its unit, for a cell whose column has it.
    pub(super) fn bare(&self, slot: Slot) -> String {
        self.bare_in(slot, &self.sheet.top())
    }

    fn bare_in(&self, slot: Slot, view: &View) -> String {
        let (view, name) = (view.in_row(view.method.vars[slot.var].list, slot.row), Ref::to(slot.var));
        match view.state.value(slot).map(|value| view.shown(name, value)) {
            Some(Expr::Number(value)) => format_number(value.unit.express(value.si), value.digits, self.lang),
            _ => view.text(name, self.lang),
        }
    }

    /// `F, kN`, or a word's label.
    pub(super) fn column_head(&self, name: Ref) -> Inline {
        let var = &self.case.method.vars[name.var];
        let symbol = Run::Symbol(self.symbol(name));
        match self.case.method.kind(name) {
            loadcase_method::method::Kind::Quantity(unit) if !unit.is_none() => Inline::runs(&[
                symbol,
                Run::Text(format!(", {}", self.case.settings.units.unit(unit).pretty(self.lang))),
            ]),
            _ if name.column.is_none() && var.words().is_some() => Inline::from(var.label.or(self.lang, &var.name)),
            _ => Inline::runs(&[symbol]),
        }
    }

    /// A table with a line for each row of a list.
    pub(super) fn row_table(
        &mut self,
        caption: Inline,
        list: ListId,
        columns: &[VarId],
        view: &View,
        shown: &dyn Fn(Slot) -> bool,
    ) {
        let cell = |composer: &Self, slot: Slot| if shown(slot) { composer.bare_in(slot, view) } else { "—".into() };
        self.table_of_cells(caption, list, columns, view, &cell);
    }

    fn table_of_cells(
        &mut self,
        caption: Inline,
        list: ListId,
        columns: &[VarId],
        view: &View,
        cell: &dyn Fn(&Self, Slot) -> String,
    ) {
        let (method, names) = (&*self.case.method, &self.case.inputs.lists[list]);
        // A series has no names for its rows.
        let first = (!names.is_empty())
            .then(|| Inline::from(method.lists[list].row_label.or(self.lang, self.lang.get("column.row"))));
        let head: Vec<Inline> =
            first.into_iter().chain(columns.iter().map(|&var| self.column_head(Ref::to(var)))).collect();
        let rows = (0..view.state.rows[list]).map(|row| {
            let slots = columns.iter().map(|&var| view.in_row(Some(list), row).slot(Ref::to(var), 0));
            let cells = slots.map(|slot| cell(self, slot));
            names.get(row).map(|own| own.name.clone()).into_iter().chain(cells).map(Inline::from).collect()
        });
        let mut align = vec![Left];
        align.resize(head.len().max(1), Centre);
        self.table(Table::new(caption, &align, head, rows.collect()));
    }
}
