//! What only all the rows of a table show: which columns hold numbers, and whether the comma of `1,500` is decimal.

use std::collections::BTreeMap;

use loadcase_formula::lang::Lang;
use loadcase_input::input::{Cell, Listing, Meaning};

use super::cells::{Faults, MOST_FAULTS, Place};

/// The cells of a column whose one mark may be decimal or group thousands.
#[derive(Default)]
struct Ambiguous {
    first: Vec<(Cell, Place)>,
    count: usize,
}

#[derive(Default)]
pub(super) struct Survey {
    /// By column and mark.
    ambiguous: BTreeMap<(usize, char), Ambiguous>,
}

impl Survey {
    pub fn note(&mut self, head: &mut Listing, column: usize, cell: &Cell, place: Place) {
        let heading = &mut head.head[column];
        if heading.detail().is_some() {
            return;
        }
        if let Some(mark) = heading.seen.note(cell)
            && matches!(heading.meaning, Meaning::Number(_))
        {
            let cells = self.ambiguous.entry((column, mark)).or_default();
            cells.count += 1;
            if cells.count <= MOST_FAULTS {
                cells.first.push((cell.clone(), place));
            }
        }
    }

    /// Refuses the numbers that the whole table has left ambiguous, in the columns that are read.
    pub fn judge(&self, head: &Listing, is_read: impl Fn(usize) -> bool, lang: Lang, faults: &mut Faults) {
        for (&(column, _), cells) in self.ambiguous.iter().filter(|own| is_read(own.0.0)) {
            let mut is_refused = false;
            for (cell, place) in &cells.first {
                if let Err(fault) = head.admit_mark(column, cell, lang.decimal_comma()) {
                    faults.add(fault, || place.name(&head.head[column], cell));
                    is_refused = true;
                }
            }
            if is_refused {
                faults.count(cells.count - cells.first.len());
            }
        }
    }
}
