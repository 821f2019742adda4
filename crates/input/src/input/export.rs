//! A table that a program has exported: a head like any other, over rows that may be too many for a sheet.
//!
//! Its items go down the rows, and none is passed over for looking like a note.

use std::path::Path;
use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Source, Span};
use loadcase_formula::units::Commas;

use super::decode::decode;
use super::delimited::{Records, layout, reader};
use super::head::{Head, meaning_of};
use super::{Cell, Know, Listing, Sheet};

/// So many rows of a long table are read with its head.
pub const FIRST_ROWS: usize = 2000;
/// The head is among so many rows.
const HEAD_ROWS: usize = 30;

pub struct Export {
    /// The head, with the first rows.
    pub listing: Listing,
    /// The lines of the head, which a long table may repeat.
    head: Vec<Vec<Cell>>,
    rest: Option<Rest>,
}

/// The text after the first rows.
struct Rest {
    source: Arc<Source>,
    start: usize,
    delimiter: u8,
}

impl Export {
    /// `None` if `know` knows no header.
    pub fn of_sheet(sheet: &Sheet, know: Know, diagnostics: &mut Diagnostics) -> Option<Self> {
        let rows = &sheet.rows;
        let known = |row: &[Cell]| row.iter().filter(|cell| meaning_of(cell, know).is_value()).count();
        let main = (0..rows.len().min(HEAD_ROWS)).rev().max_by_key(|&row| known(&rows[row]))?;
        if known(&rows[main]) == 0 {
            return None;
        }
        let head = Head::around(rows, main, know);
        let listing = Listing::under(&head, rows, sheet, diagnostics);
        Some(Self { listing, head: rows[head.extent].to_vec(), rest: None })
    }

    /// Of delimited text of any length.
    pub fn of_text(
        path: &Path,
        bytes: Vec<u8>,
        know: Know,
        diagnostics: &mut Diagnostics,
    ) -> Result<Option<Self>, Diagnostic> {
        let source = decode(path, &bytes)?;
        drop(bytes);
        let (skipped, delimiter) = layout(&source.text);
        let mut records = reader(&source.text[skipped..], delimiter);
        records.byte_records().take(FIRST_ROWS).for_each(drop);
        let start = skipped + records.position().byte() as usize;
        let sheet = Sheet::parse(&Source::new(&source.name, &source.text[..start]))?;
        let rest = Some(Rest { source: source.clone(), start, delimiter });
        Ok(Self::of_sheet(&sheet, know, diagnostics).map(|export| Self { rest, ..export }))
    }

    /// The head of a file that names its columns apart from its rows.
    pub fn head_of(path: &Path, titles: &[&str], know: Know) -> Listing {
        let source = Source::new(path.display().to_string(), titles.join(" | "));
        let mut at = 0;
        let cell = |(column, title): (usize, &&str)| {
            let span = Span::new(&source, at..at + title.len());
            at += title.len() + 3;
            Cell::new(title.trim(), span, column)
        };
        let lines = [Vec::from_iter(titles.iter().enumerate().map(cell))];
        let head = Head::around(&lines, 0, know);
        Listing {
            head: (0..titles.len()).map(|column| head.heading(column)).collect(),
            rows: Vec::new(),
            commas: Commas::Unknown,
            has_semicolons: false,
        }
    }

    /// Hands over every row in turn, with a cell for each heading. Refuses a cell that stands under none.
    pub fn each_row(&self, take: &mut dyn FnMut(&[Cell])) -> Result<(), Diagnostic> {
        let head = &self.listing.head;
        let mut take = |row: &[Cell]| {
            let is_head = |line: &Vec<Cell>| line.iter().zip(row).all(|(one, other)| one.text == other.text);
            if self.head.iter().any(is_head) {
                return Ok(());
            }
            // Over the numbers of its rows, pandas writes nothing.
            let mut cells = row.iter().zip(head).skip(1);
            let found = cells.find(|(cell, own)| own.name.is_empty() && own.unit.is_empty() && !cell.text.is_empty());
            found.map_or(Ok(()), |found| Err(stray(found.0))).map(|()| take(row))
        };
        self.listing.rows.iter().try_for_each(|row| take(row))?;
        let Some(Rest { source, start, delimiter }) = &self.rest else { return Ok(()) };

        let blank = |column: usize| Cell::new("", Span::new(source, 0..0), column);
        let mut row: Vec<Cell> = self.head[0].iter().map(|cell| blank(cell.column)).collect();
        let mut records = Records::new(source, *start, *delimiter);
        while records.advance()?.is_some() {
            for cell in &mut row {
                cell.text.clear();
                cell.span.range = records.extent.end..records.extent.end;
            }
            for (column, (text, place)) in records.cells().enumerate().filter(|own| !own.1.0.is_empty()) {
                let Ok(index) = row.binary_search_by_key(&column, |cell| cell.column) else {
                    return Err(stray(&Cell::new(&text, Span::new(source, place), column)));
                };
                row[index].text.push_str(&text);
                row[index].span.range = place;
            }
            take(&row)?;
        }
        Ok(())
    }
}

fn stray(cell: &Cell) -> Diagnostic {
    let error = Diagnostic::error(format!("`{}` stands under no header ({})", cell.text, cell.address()));
    error.at(&cell.span).help("head its column; or if a comma has cut a number or a name in two, put that in quotes")
}
