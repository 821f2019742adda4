//! The cells of a table between which a value is interpolated.

use loadcase_formula::formula::{Expr, Lowering, Ref};
use loadcase_formula::lang::Lang;
use loadcase_method::method::{Excerpt, TextRun};
use loadcase_method::walk::View;

use crate::document::Align::Centre;
use crate::document::{Inline, Table};
use crate::report::sentences::phrases;

pub fn excerpt(Excerpt { around, corners, filtered_by }: &Excerpt, view: &View, lang: Lang) -> Option<Table> {
    let table = view.method.vars[corners[0][0].var].table()?;
    let stated = |name: Ref| {
        [
            TextRun::Symbol(view.method.symbol(name, lang)),
            TextRun::Text(format!("\u{a0}=\u{a0}{}", view.text(name, lang))),
        ]
    };
    let cell = |name: Ref| Inline::runs(&stated(name));
    // On a node, an argument has one neighbour.
    let count = |pair: &[Ref; 2]| {
        let [below, above] = pair.map(|name| Lowering::value(&Expr::Name(name), view, 0));
        if below == above { 1 } else { 2 }
    };
    let head: Vec<Inline> = match around.get(1) {
        Some(top) => ["".into()].into_iter().chain(top[..count(top)].iter().copied().map(cell)).collect(),
        None => phrases(&["column.argument", "column.value"], lang),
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
    let mut caption = vec![TextRun::Text(lang.fill("caption.excerpt", &[table.title.or(lang, &table.name)]))];
    for (index, name) in filtered_by.iter().enumerate() {
        caption.push(TextRun::Text(if index == 0 { ": " } else { ", " }.into()));
        caption.extend(stated(*name));
    }
    Some(Table::new(Inline::runs(&caption), &vec![Centre; head.len()], head, rows))
}
