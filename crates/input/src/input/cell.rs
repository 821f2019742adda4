//! A cell of a table, and what its text can be taken for.

use loadcase_formula::diagnostic::{Diagnostic, Span};
use loadcase_formula::units::{Commas, Unit, is_unit_in_any_case, read_number, read_size};

#[derive(Clone, Debug)]
pub struct Cell {
    pub text: String,
    pub span: Span,
    /// From 0, as in the file.
    pub column: usize,
    /// The row and column at which the merged cell that covers it starts.
    pub merged: Option<(usize, usize)>,
    /// What a cell that shows a percentage holds: 0.5 for `50 %`.
    pub share: Option<f64>,
    /// Whether the file holds it as a number, so that its point is surely decimal.
    pub is_stored_number: bool,
    pub flaw: Option<Flaw>,
}

/// Why a workbook's cell has no value to read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    Uncomputed,
    /// A formula in a workbook that says that its stored values are yet to be computed.
    Stale,
    Date,
    Error,
}

impl Cell {
    pub(super) fn new(text: &str, span: Span, column: usize) -> Self {
        Self { text: text.into(), span, column, merged: None, share: None, is_stored_number: false, flaw: None }
    }

    /// The same cell, as if this had been typed in it.
    pub fn with_text(&self, text: &str) -> Self {
        Self { text: text.into(), share: None, is_stored_number: false, ..self.clone() }
    }

    /// Whether it is empty, or a dash.
    pub fn is_blank(&self) -> bool {
        matches!(self.text.as_str(), "" | "-" | "–" | "—")
    }

    pub fn is_number(&self) -> bool {
        read_number(&self.text, Commas::Decimal).is_ok_and(|read| read.1.is_empty())
    }

    /// Whether it is meant for a number, as `12`, `12 kN`, `±12` and `(12)` are, or is a formula that would give one.
    pub fn holds_number(&self) -> bool {
        let text = self.text.trim_matches(['(', ')', '±', '≈', '~', '<', '>', '≤', '≥', '*', ' ']);
        let is_quantity = |(_, unit): (f64, String)| unit.is_empty() || is_unit(&unit);
        matches!(self.flaw, Some(Flaw::Uncomputed | Flaw::Stale))
            || starts_with_number(text) && read_size(text, Commas::Decimal).is_ok_and(is_quantity)
    }

    /// Whether it names a row of sums.
    pub fn says_total(&self) -> bool {
        const WORDS: &str =
            "total|totals|grand total|sum|σ|∑|итого|итог|общий итог|всего|сумма|разом|усього|всього|сума";
        let word = self.text.trim_end_matches([':', ' ']);
        !word.contains(|letter: char| letter.is_ascii_digit()) && {
            let word = word.to_lowercase();
            WORDS.split('|').any(|own| own == word)
        }
    }

    pub(super) fn starts_with_number(&self) -> bool {
        starts_with_number(&self.text)
    }

    pub(super) fn is_merged_with(&self, other: &Self) -> bool {
        self.merged.is_some() && self.merged == other.merged
    }

    /// Whether it holds something of its own, and not only what a merged cell spreads over it.
    pub(super) fn is_filled(&self) -> bool {
        !self.text.is_empty() && self.merged.is_none_or(|first| first == (self.span.line() - 1, self.column))
    }

    /// Refuses a cell that has no value to read.
    pub fn admit(&self) -> Result<(), Diagnostic> {
        let (message, help) = match self.flaw {
            None => return Ok(()),
            Some(Flaw::Uncomputed) => (
                "this formula has no stored value".into(),
                "open the workbook in a spreadsheet, recalculate it and save it; or type the value in",
            ),
            Some(Flaw::Stale) => (
                "this formula's stored value may be out of date: the workbook asks to be recalculated".into(),
                "open it in a spreadsheet, recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it",
            ),
            Some(Flaw::Date) => (
                "this cell holds a date".into(),
                "a spreadsheet makes a date of `8.8` or `1-2`: format the cell as text, and type it again",
            ),
            Some(Flaw::Error) => (format!("this cell holds the error `{}`", self.text), "correct its formula"),
        };
        Err(Diagnostic::error(message).at(&self.span).help(help))
    }

    /// Its text as a variant's name. A spreadsheet may have printed 17 as 17.0.
    pub fn as_name(&self) -> String {
        let name = self.text.trim_end_matches('.');
        let whole = read_number(name, Commas::Decimal)
            .ok()
            .filter(|read| read.1.is_empty() && read.0.fract() == 0.0 && name.contains(['.', ',', '+']));
        whole.map_or(name.into(), |read| read.0.to_string())
    }

    /// The letters of its column, as a spreadsheet shows them.
    pub fn letters(&self) -> String {
        let letter = |index: usize| char::from(b'A' + (index % 26) as u8).to_string();
        (self.column / 26).checked_sub(1).map(letter).unwrap_or_default() + &letter(self.column)
    }

    /// "row 5, column C".
    pub fn address(&self) -> String {
        format!("row {}, column {}", self.span.line(), self.letters())
    }

    /// "C5", which needs no translation.
    pub fn reference(&self) -> String {
        format!("{}{}", self.letters(), self.span.line())
    }

    /// The name of its file, without the folders.
    pub fn file_name(&self) -> String {
        self.span.source.name.rsplit(['/', '\\']).next().unwrap_or_default().into()
    }
}

fn starts_with_number(text: &str) -> bool {
    text.trim_start_matches(['-', '−', '–', '+', '.']).starts_with(|letter: char| letter.is_ascii_digit())
}

pub fn is_unit(text: &str) -> bool {
    text.contains(|letter: char| !letter.is_ascii_digit())
        && Unit::parse(text).map_or_else(|_| is_unit_in_any_case(text), |unit| !unit.is_none())
}

/// Splits `F [kN]`, `F (kN)` or `F, кН` into the name and the text of its unit.
pub fn split_header(header: &str) -> (&str, &str) {
    let bracketed = |open: char, close: char| {
        header.strip_suffix(close)?.split_once(open).filter(|parts| !parts.0.trim().is_empty())
    };
    let after_comma = header.rsplit_once(',').filter(|parts| Unit::parse(parts.1).is_ok());
    let (name, unit) = after_comma
        .or_else(|| bracketed('[', ']'))
        .or_else(|| bracketed('(', ')'))
        .or_else(|| header.rsplit_once(','))
        .unwrap_or((header, ""));
    (name.trim(), if matches!(unit.trim(), "-" | "–" | "—") { "" } else { unit.trim() })
}

/// The cells of a line that hold anything, a merged one once.
pub(super) fn distinct(line: &[Cell]) -> Vec<&Cell> {
    let mut filled: Vec<&Cell> = line.iter().filter(|cell| !cell.text.is_empty()).collect();
    filled.dedup_by(|one, other| one.is_merged_with(other));
    filled
}

/// Whether the cells hold 1, 2, 3 and so on.
pub(super) fn counts<'a>(cells: impl IntoIterator<Item = &'a Cell>, from: usize) -> bool {
    cells.into_iter().zip(from..).all(|(cell, number)| cell.text.trim_end_matches('.').parse() == Ok(number))
}
