//! The cells of a table between which a value is interpolated.

use loadcase_formula::formula::{Expr, Lowering, Ref};
use loadcase_method::method::{Excerpt, Run};
use loadcase_method::walk::View;

use super::composer::Composer;
use crate::document::Align::Centre;
use crate::document::{Inline, Table};

impl Composer<'_> {
    pub(super) fn excerpt(&mut self, Excerpt { around, corners, filtered_by }: &Excerpt, view: &View) {
        let lang = self.lang;
        let Some(table) = view.method.vars[corners[0][0].var].table() else { return };
        let stated = |name: Ref| {
            [Run::Symbol(view.method.symbol(name, lang)), Run::Text(format!("\u{a0}=\u{a0}{}", view.text(name, lang)))]
        };
        let cell = |name: Ref| Inline::runs(&stated(name));
        // On a node, an argument has one neighbour.
        let count = |pair: &[Ref; 2]| {
            let [below, above] = pair.map(|name| Lowering::value(&Expr::Name(name), view, 0));
            if below == above { 1 } else { 2 }
        };
        let head: Vec<Inline> = match around.get(1) {
            Some(top) => ["".into()].into_iter().chain(top[..count(top)].iter().copied().map(cell)).collect(),
            None => self.phrases(&["column.argument", "column.value"]),
        };
        let row = |row: usize| {
            [around[0][row]]
                .into_iter()
                .chain(corners.iter().map(|column| column[row]))
                .take(head.len())
                .map(cell)
                .collect()
        };
        let rows = (0..count(&around[0])).map(row).collect();
        let mut caption = vec![Run::Text(lang.fill("caption.excerpt", &[table.title.or(lang, &table.name)]))];
        for (index, name) in filtered_by.iter().enumerate() {
            caption.push(Run::Text(if index == 0 { ": " } else { ", " }.into()));
            caption.extend(stated(*name));
        }
        self.table(Table::new(Inline::runs(&caption), &vec![Centre; head.len()], head, rows));
    }
}
