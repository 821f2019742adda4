//! The lists that a method computes as series, at the nominal point.

use loadcase_method::method::{ListId, Rows, Slot};
use loadcase_method::walk::Worksheet;

use crate::columns::{Cells, Columns, Content, Heading};

#[derive(Debug)]
pub struct Series {
    /// Its list's.
    pub name: String,
    pub table: Columns,
}

/// Each that has rows.
pub fn of(sheet: &Worksheet) -> Vec<Series> {
    let lists = sheet.method.lists.iter_enumerated();
    lists
        .filter(|(id, list)| matches!(list.rows, Rows::Series) && sheet.state.rows[*id] > 0)
        .map(|(id, list)| Series { name: list.name.clone(), table: table(sheet, id) })
        .collect()
}

fn table(sheet: &Worksheet, list: ListId) -> Columns {
    let mut table = Columns::default();
    for (id, var) in sheet.method.vars.iter_enumerated().filter(|(_, var)| var.list == Some(list)) {
        let unit = var.stored_unit();
        let cell = |row| sheet.state.value(Slot { var: id, row }).map_or(f64::NAN, |si| unit.express(si));
        table
            .headings
            .push(Heading { name: var.heading(&var.name), content: Content::of(var.words().map(|own| &**own)) });
        table.cells.push(Cells::Numbers((0..sheet.state.rows[list]).map(cell).collect()));
    }
    table
}
