//! Which of the comma and the point is a table's decimal mark. Only that can tell 1.5 from 1500 in `1,500` and `1.500`.

use loadcase_formula::diagnostic::Diagnostic;

use super::Cell;

/// Those that are decimal marks.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    pub comma: bool,
    pub point: bool,
}

/// The number at the start of a cell, cut at its last comma or point.
struct Marked<'a> {
    sign: &'a str,
    whole: &'a str,
    mark: char,
    fraction: &'a str,
    rest: &'a str,
}

impl<'a> Marked<'a> {
    /// `None` without a mark, where the mark recurs as in `1,500,000`, and for a number that was never text.
    fn of(cell: &'a Cell) -> Option<Self> {
        let text = Some(&cell.text).filter(|_| !cell.is_stored_number)?;
        let unsigned = text.trim_start_matches(['-', '−', '–', '+', ' ']);
        let is_in_number = |letter: char| letter.is_ascii_digit() || letter.is_whitespace() || ".,".contains(letter);
        let number = unsigned[..unsigned.len() - unsigned.trim_start_matches(is_in_number).len()].trim_end();
        let mark = number.chars().rfind(|letter| ".,".contains(*letter))?;
        let (whole, fraction) = number.rsplit_once(mark)?;
        let (sign, rest) = (&text[..text.len() - unsigned.len()], &unsigned[number.len()..]);
        (!fraction.is_empty() && !whole.contains(mark)).then_some(Self { sign, whole, mark, fraction, rest })
    }

    fn has_exponent(&self) -> bool {
        self.rest.starts_with(['e', 'E'])
    }

    fn may_group_thousands(&self) -> bool {
        (1..=3).contains(&self.whole.len())
            && !self.whole.starts_with('0')
            && self.fraction.len() == 3
            && !self.has_exponent()
    }
}

impl Marks {
    /// Adds the mark that a cell shows to be decimal, as `12,5` and `0.125 m` do. `1.35 G + 1.5 Q` is no number.
    /// Returns the mark of a number such as `1,500`, which shows nothing.
    pub fn note(&mut self, cell: &Cell) -> Option<char> {
        let number = Marked::of(cell)?;
        if number.may_group_thousands() {
            return Some(number.mark);
        }
        if number.has_exponent() || !number.rest.contains(|letter: char| letter.is_ascii_digit()) {
            self.comma |= number.mark == ',';
            self.point |= number.mark == '.';
        }
        None
    }

    fn has(self, mark: char) -> bool {
        if mark == ',' { self.comma } else { self.point }
    }
}

/// Refuses `1,500` or `1.500` unless its mark is among those that `decimal` gives for the text after the number.
pub(super) fn admit_mark(cell: &Cell, decimal: impl FnOnce(&str) -> Marks) -> Result<(), Diagnostic> {
    let Some(Marked { sign, whole, mark, fraction, rest }) = Marked::of(cell).filter(Marked::may_group_thousands)
    else {
        return Ok(());
    };
    let decimal = decimal(rest);
    if decimal.has(mark) {
        return Ok(());
    }
    let short = fraction.trim_end_matches('0');
    let small = format!("{sign}{whole}.{short}");
    let small = small.trim_end_matches('.');
    let clear = match (decimal.comma, decimal.point) {
        (true, _) => small.replace('.', ","),
        // A fourth decimal leaves one reading.
        (false, false) if short.len() == 3 => format!("{sign}{whole}{mark}{short}0"),
        _ => small.into(),
    };
    let error = Diagnostic::error(format!("`{}` could mean {small} or {sign}{whole}{fraction}", cell.text));
    Err(error.at(&cell.span).help(format!("write `{clear}{rest}` or `{sign}{whole}{fraction}{rest}`")))
}
