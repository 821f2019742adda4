//! A course guide's tables, each picked by one digit of a record-book number, wherever they stand on a sheet.

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};

use super::cell::distinct;
use super::{Cell, Detail, Digit, Know, Listing, Meaning, Sheet, digits_of};

/// A cell that names a digit, by its place among the sheet's rows and columns.
#[derive(Clone, Copy)]
struct Mention {
    place: [usize; 2],
    digit: Digit,
    /// Whether digits follow it, so that it is a heading and no remark.
    heads: bool,
}

fn mentions(sheet: &Sheet) -> Vec<Mention> {
    let mut found = Vec::new();
    for (row, cells) in sheet.rows.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate().filter(|cell| cell.1.is_filled()) {
            let Some(digit) = Detail::of(&cell.text).and_then(Detail::digit) else { continue };
            let is_next = |other: &&Cell| !other.text.is_empty() && !other.is_merged_with(cell);
            let below = sheet.rows[row + 1..].iter().map(|cells| &cells[column]).find(is_next);
            let beside = cells[column + 1..].iter().find(is_next);
            let heads = below.into_iter().chain(beside).any(|next| digits_of(&next.text).is_some());
            found.push(Mention { place: [row, column], digit, heads });
        }
    }
    found
}

/// The line at which the second table starts, given those of the two headings.
fn boundary(lines: &[Vec<Cell>], [first, second]: [usize; 2], in_file: fn(&Cell) -> usize) -> usize {
    let is_head = |line: &usize| !lines[*line].iter().any(Cell::is_number);
    let is_title = |line: &usize| distinct(&lines[*line]).len() < 2;
    let earliest = (first + 1..second).rev().take_while(is_head).last().unwrap_or(second);
    let after_gap = (earliest..=second).find(|&line| in_file(&lines[line][0]) > in_file(&lines[line - 1][0]) + 1);
    after_gap.unwrap_or_else(|| {
        let lead = (0..first).filter(|line| !is_title(line)).count();
        let start = second.saturating_sub(lead).max(earliest);
        (earliest..start).rev().take_while(is_title).last().unwrap_or(start)
    })
}

fn part(sheet: &Sheet, axis: usize, lines: std::ops::Range<usize>) -> Sheet {
    let rows = match axis {
        0 => sheet.rows[lines].to_vec(),
        _ => sheet.rows.iter().map(|row| row[lines.clone()].to_vec()).collect(),
    };
    Sheet { commas: sheet.commas, ..Sheet::tidy(rows, sheet.has_semicolons) }
}

impl Listing {
    /// What its variants are named by.
    pub fn named_by(&self) -> Option<Detail> {
        let all: Vec<Detail> = self.naming().into_iter().filter_map(|at| self.head[at].detail()).collect();
        all.iter().copied().find(|detail| *detail != Detail::Variant).or(all.first().copied())
    }

    /// Takes the digit from a title, where the head has none. Returns whether it is now picked by that digit.
    pub fn pick_by(&mut self, digit: Digit) -> bool {
        if let (Some(Detail::Variant), Some(&at)) = (self.named_by(), self.naming().last())
            && self.rows.iter().all(|row| digits_of(&row[at].text).is_some() || row[at].text == "10")
        {
            self.head[at].meaning = Meaning::Detail(Detail::Digit(digit));
        }
        self.named_by() == Some(Detail::Digit(digit))
    }

    /// The two tables of one whose values share a line of digits, and each say which digit picks them.
    fn by_digit(&self) -> Option<Vec<Self>> {
        let [naming] = self.naming()[..] else { return None };
        let values = || self.head.iter().filter(|own| own.detail().is_none());
        let digits: std::collections::BTreeSet<Digit> = values().filter_map(|own| own.digit).collect();
        let table = |digit: &Digit| {
            let mut whole = self.clone();
            whole.head[naming].meaning = Meaning::Detail(Detail::Digit(*digit));
            whole.with_columns(|at| at == naming || self.head[at].digit == Some(*digit))
        };
        (digits.len() > 1 && values().all(|own| own.digit.is_some())).then(|| digits.iter().map(table).collect())
    }

    /// The sheet's table, or its two that different digits pick. None, if `know` knows no header.
    pub fn find_all(sheet: &Sheet, know: Know, diagnostics: &mut Diagnostics) -> Result<Vec<Self>, Diagnostic> {
        let all = mentions(sheet);
        let pair =
            |among: Vec<&Mention>| Some([**among.first()?, **among.iter().find(|own| own.digit != among[0].digit)?]);
        let pair = pair(all.iter().filter(|own| own.heads).collect()).or_else(|| pair(all.iter().collect()));
        if let Some(pair) = pair {
            let is_level = pair[0].place[0].abs_diff(pair[1].place[0]) < 2;
            for axis in if is_level { [1, 0] } else { [0, 1] } {
                if let Some((tables, found)) = Self::cut(sheet, pair, axis, know) {
                    diagnostics.0.extend(found.0);
                    return Ok(tables);
                }
            }
        }
        let Some(mut whole) = Self::find(sheet, know, diagnostics) else { return Ok(Vec::new()) };
        if let Some(tables) = whole.by_digit() {
            return Ok(tables);
        }
        if let Some(pair) = pair {
            let [first, second] = pair.map(|own| &sheet.rows[own.place[0]][own.place[1]]);
            let error = Diagnostic::error(format!(
                "two digits pick values here, but their tables can't be told apart ({})",
                second.address()
            ));
            let help = "give each table its own line of digits, with an empty row between the tables; or put each on its own sheet";
            return Err(error.at(&second.span).also(&first.span, "the other digit").help(help));
        }
        if let Some(mention) = all.first() {
            whole.pick_by(mention.digit);
        }
        Ok(vec![whole])
    }

    fn cut(sheet: &Sheet, mut pair: [Mention; 2], axis: usize, know: Know) -> Option<(Vec<Self>, Diagnostics)> {
        pair.sort_by_key(|own| own.place[axis]);
        let places = Some(pair.map(|own| own.place[axis])).filter(|places| places[0] < places[1])?;
        let start = match axis {
            0 => boundary(&sheet.rows, places, |cell| cell.span.line()),
            _ => boundary(&sheet.columns(), places, |cell| cell.column),
        };
        let (end, mut found) = ([sheet.rows.len(), sheet.rows[0].len()][axis], Diagnostics::default());
        let mut table = |lines, mention: Mention| {
            let mut table = Self::find(&part(sheet, axis, lines), know, &mut found)?;
            (table.pick_by(mention.digit) && table.head.iter().any(|own| own.detail().is_none())).then_some(table)
        };
        let tables = vec![table(0..start, pair[0])?, table(start..end, pair[1])?];
        Some((tables, found))
    }
}
