//! A table's text or a workbook's sheet, as rows of located cells.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Source, Span};
use loadcase_formula::units::Commas;

use super::cell::{Cell, distinct};
use super::delimited::{Records, layout};
use super::marks::Marks;

const MOST_LINES: usize = 20_000;
const MOST_CELLS: usize = 1_000_000;

/// Refuses a table that reaches too far, however empty it is.
pub(super) fn admit(name: &str, rows: usize, columns: usize) -> Result<(), Diagnostic> {
    if rows.max(columns) <= MOST_LINES && rows * columns <= MOST_CELLS {
        return Ok(());
    }
    let error = Diagnostic::error(format!(
        "`{name}` passes the limit of {MOST_LINES} rows or columns, or of {MOST_CELLS} cells"
    ));
    Err(error.help("split the table, and clear any stray cell far from it"))
}

/// The rows that hold anything, all of one length, without the columns that hold nothing.
pub struct Sheet {
    pub rows: Vec<Vec<Cell>>,
    /// What its cells show of their commas, taken all together.
    pub commas: Commas,
    /// Whether those part its cells.
    pub has_semicolons: bool,
}

impl Sheet {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let (start, delimiter) = layout(&source.text);
        let (mut rows, mut width): (Vec<Vec<Cell>>, usize) = (Vec::new(), 0);
        let mut records = Records::new(source, start, delimiter);
        while let Some(filled) = records.advance()? {
            width = width.max(filled);
            admit(&source.name, rows.len() + 1, width)?;
            let cells = records.cells().take(width).enumerate();
            rows.push(
                cells.map(|(column, (text, place))| Cell::new(&text, Span::new(source, place), column)).collect(),
            );
        }
        Ok(Self::tidy(rows, delimiter == b';'))
    }

    /// Drops empty rows and columns, pads short rows, and looks for signs of decimal commas.
    pub fn tidy(mut rows: Vec<Vec<Cell>>, has_semicolons: bool) -> Self {
        rows.retain(|row| row.iter().any(Cell::is_filled));
        let width = rows.iter().map(Vec::len).max().unwrap_or_default();
        let used: Vec<bool> =
            (0..width).map(|at| rows.iter().any(|row| row.get(at).is_some_and(Cell::is_filled))).collect();
        for row in &mut rows {
            let last = row[row.len() - 1].clone();
            row.extend((1..=width - row.len()).map(|past| Cell::new("", last.span.clone(), last.column + past)));
            let mut keep = used.iter();
            row.retain(|_| keep.next() == Some(&true));
        }
        let mut shown = Marks::default();
        rows.iter().flatten().for_each(|cell| _ = shown.note(cell));
        let commas = if shown.comma && !shown.point {
            Commas::Throughout
        } else {
            Commas::decimal_if(shown.comma || has_semicolons && !shown.point)
        };
        Self { rows, commas, has_semicolons }
    }

    pub(super) fn columns(&self) -> Vec<Vec<Cell>> {
        let column = |at: usize| self.rows.iter().map(|row| row[at].clone()).collect();
        (0..self.rows.first().map_or(0, Vec::len)).map(column).collect()
    }

    /// The index of the header: the first row that is nearly as full as the fullest, which passes over titles.
    pub fn header(&self) -> Option<usize> {
        let filled = |row: &Vec<Cell>| distinct(row).len();
        let most = self.rows.iter().map(filled).max()?;
        self.rows.iter().position(|row| {
            !row[0].text.starts_with("# ") && (filled(row) == most || filled(row) > 1 && 3 * filled(row) >= 2 * most)
        })
    }
}
