//! A table's head, which may take several lines: groups, names, symbols and units.

use std::ops::Range;

use loadcase_formula::diagnostic::{Diagnostic, Span};
use loadcase_formula::units::{Commas, Unit, read_number, read_size};

use super::cell::{distinct, is_unit};
use super::marks::Marks;
use super::{Cell, Detail, Digit, split_header};

/// What the reader of a table knows of a header.
#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Unknown,
    Detail(Detail),
    /// A number, with the unit that it is declared in.
    Number(Unit),
    /// A word or a part, or one of several values.
    Other,
}

impl Meaning {
    pub fn is_value(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Other)
    }
}

/// Gives the meaning of a header's name and unit.
pub type Know<'a> = &'a dyn Fn(&str, &str) -> Meaning;

/// What the cells of a column have shown.
#[derive(Clone, Copy, Debug, Default)]
pub struct Seen {
    pub numbers: bool,
    pub(super) marks: Marks,
}

impl Seen {
    /// Returns the mark of a number such as `1,500`, which may be decimal or group thousands.
    pub fn note(&mut self, cell: &Cell) -> Option<char> {
        self.numbers = self.numbers || cell.holds_number();
        self.marks.note(cell)
    }
}

/// What stands over one column.
#[derive(Clone, Debug)]
pub struct Heading {
    /// Without its unit.
    pub name: String,
    /// As typed, wherever in the head that is. Empty if there is none.
    pub unit: String,
    pub unit_span: Span,
    /// The lowest cell of its name.
    pub cell: Cell,
    /// The name of the merged cell above, if that gives the unit.
    pub group: Option<String>,
    pub meaning: Meaning,
    /// The digit that the head names for this column.
    pub digit: Option<Digit>,
    pub seen: Seen,
}

impl Heading {
    /// "Force F, kN", for messages.
    pub fn title(&self) -> String {
        match (split_header(&self.cell.text) == (&self.name, &self.unit), self.unit.is_empty()) {
            (true, _) => self.cell.text.clone(),
            (_, true) => self.name.clone(),
            _ => format!("{}, {}", self.name, self.unit),
        }
    }

    pub fn detail(&self) -> Option<Detail> {
        if let Meaning::Detail(detail) = self.meaning { Some(detail) } else { None }
    }

    /// A cell of a column of numbers as a catalogue would have it: `12.5 kN`. One without a unit takes its column's.
    pub fn quantity(&self, cell: &Cell, commas: Commas) -> Result<String, Diagnostic> {
        cell.admit()?;
        let shared = &self.unit;
        if let (Some(share), Meaning::Number(declared)) = (cell.share, &self.meaning)
            && declared.is_none()
            && shared.is_empty()
        {
            return Ok(share.to_string());
        }
        let commas = if cell.is_stored_number { Commas::Decimal } else { commas };
        Ok(match read_size(&cell.text, commas) {
            Ok((number, unit)) if !unit.contains(['\'', '′']) && !unit.starts_with(['f', '’']) => {
                format!("{number} {}", if unit.is_empty() { shared } else { &unit })
            }
            Err(problem) if commas == Commas::Throughout && read_number(&cell.text, Commas::Decimal).is_ok() => {
                return Err(problem.at(&cell.span));
            }
            Err(_) if cell.is_number() => format!("{} {shared}", cell.text),
            _ => cell.text.clone(),
        })
    }
}

pub(super) fn meaning_of(cell: &Cell, know: Know) -> Meaning {
    if !cell.text.contains(|letter: char| letter.is_alphabetic() || "№#".contains(letter)) {
        return Meaning::Unknown;
    }
    let (name, unit) = split_header(&cell.text);
    match (know(name, unit), unit.is_empty()) {
        // What follows the comma of «Фамилия, имя, отчество» is no unit.
        (Meaning::Unknown, false) => {
            Some(know(&cell.text, "")).filter(|whole| !whole.is_value()).unwrap_or(Meaning::Unknown)
        }
        (meaning, _) => meaning,
    }
}

fn bare_unit(cell: &Cell) -> &str {
    let inner = |open: char, close: char| cell.text.strip_prefix(open)?.strip_suffix(close);
    inner('[', ']').or_else(|| inner('(', ')')).unwrap_or(&cell.text).trim()
}

/// Pieces and pure numbers have no unit.
fn is_no_unit(text: &str) -> bool {
    ["", "-", "–", "—", "шт", "pcs", "б/р", "безразм", "безрозм"].contains(&text.trim_end_matches('.'))
}

/// The lines of a head.
pub(super) struct Head<'a> {
    lines: &'a [Vec<Cell>],
    know: Know<'a>,
    /// The line that names the most.
    main: usize,
    pub extent: Range<usize>,
    units: Option<usize>,
}

impl<'a> Head<'a> {
    pub fn around(lines: &'a [Vec<Cell>], main: usize, know: Know<'a>) -> Self {
        let mut head = Self { lines, know, main, extent: main..main + 1, units: None };
        while head.extent.start > 0 && head.goes_up_to(head.extent.start - 1) {
            head.extent.start -= 1;
        }
        while head.extent.end + 1 < lines.len() && head.extent.len() < 6 && head.goes_down_to(head.extent.end) {
            head.extent.end += 1;
        }
        head.units = (head.extent.start + 1..head.extent.end).rfind(|&line| head.holds_units(line));
        head
    }

    fn has_numbers(&self, line: usize) -> bool {
        self.lines[line].iter().any(|cell| cell.starts_with_number() && !is_unit(&cell.text) || cell.flaw.is_some())
    }

    fn is_over_numbers(&self, line: usize, column: usize) -> bool {
        let mut below = self.lines[line + 1..].iter().map(|line| &line[column]).filter(|cell| !cell.is_blank());
        below.by_ref().take(3).any(Cell::starts_with_number)
    }

    fn holds_units(&self, line: usize) -> bool {
        let is_own = |column: &usize| {
            let (cell, above) = (&self.lines[line][*column], &self.lines[line - 1][*column]);
            !is_no_unit(&cell.text) && !cell.is_merged_with(above) && self.is_over_numbers(line, *column)
        };
        let cells: Vec<&Cell> = (0..self.lines[line].len()).filter(is_own).map(|at| &self.lines[line][at]).collect();
        let units = cells.iter().filter(|cell| is_unit(bare_unit(cell))).count();
        let names = cells.iter().filter(|cell| meaning_of(cell, self.know).is_value()).count();
        // `l` is a length under a group, and a litre under a value that has no unit yet.
        let awaits_unit = |cell: &Cell| meaning_of(cell, self.know).is_value() && split_header(&cell.text).1.is_empty();
        let is_contested = names > 0 && !self.lines[line - 1].iter().any(awaits_unit);
        let is_regrouped = self.lines[line - 1].iter().any(|cell| is_unit(split_header(&cell.text).1));
        let is_contested = is_contested || names > 0 && is_regrouped;
        // The line of the variants' names has a title here, such as «Ед. изм.».
        let is_titled = cells.iter().any(|cell| {
            ["ед", "од", "размерн", "розмірн", "unit"].iter().any(|stem| cell.text.to_lowercase().starts_with(stem))
        });
        (is_titled || units > 0 && 2 * units >= cells.len() && units >= names + usize::from(is_contested))
            && !self.has_numbers(line)
    }

    fn goes_up_to(&self, line: usize) -> bool {
        let (own, below) = (&self.lines[line], &self.lines[line + 1]);
        if self.has_numbers(line) || own[0].text.starts_with("# ") || self.extent.len() > 3 {
            return false;
        }
        let filled = distinct(own);
        let completes = own.iter().zip(below).any(|(cell, under)| {
            cell.is_merged_with(under) || !cell.text.is_empty() && under.text.is_empty() && filled.len() > 1
        });
        let groups = filled.iter().any(|cell| is_unit(split_header(&cell.text).1))
            && (filled.len() > 1 || own[0].text.is_empty());
        completes || groups || filled.len() > 2 && 3 * filled.len() >= 2 * distinct(below).len()
    }

    fn goes_down_to(&self, line: usize) -> bool {
        let (own, above) = (&self.lines[line], &self.lines[line - 1]);
        let is_new = |at: &usize| !own[*at].is_blank() && !own[*at].is_merged_with(&above[*at]);
        let new: Vec<usize> = (0..own.len()).filter(is_new).filter(|&at| self.is_over_numbers(line, at)).collect();
        let is_under_group =
            |&at: &usize| at > 0 && (above[at].text.is_empty() || above[at].is_merged_with(&above[at - 1]));
        let names = |&at: &usize| meaning_of(&own[at], self.know).is_value();
        let names_digit = |&at: &usize| Digit::named(&own[at].text).is_some();
        !self.has_numbers(line)
            && (self.holds_units(line)
                || new.iter().any(names)
                || new.iter().any(names_digit)
                || !is_new(&0) && new.iter().any(is_under_group)
                || !new.is_empty() && line + 2 < self.lines.len() && self.holds_units(line + 1))
    }

    /// The cell of `line` that stands over this column and others. Text has no merged cells, so there it is the nearest to the left.
    fn group(&self, line: usize, column: usize) -> Option<&'a Cell> {
        let (own, below) = (&self.lines[line], self.lines[line + 1..self.extent.end].first()?);
        let first = (0..=column).rfind(|&at| !own[at].text.is_empty())?;
        let is_leaf = |at: usize| !below[at].text.is_empty() && !below[at].is_merged_with(&own[at]);
        let is_shared =
            |at: usize| own.get(at).is_some_and(|cell| cell.is_merged_with(&own[first]) || cell.text.is_empty());
        let is_wide = match own[first].merged {
            Some(_) => {
                first == column && (is_shared(first + 1) || first > 0 && own[first - 1].is_merged_with(&own[first]))
            }
            None => is_shared(first + 1) && is_leaf(first + 1),
        };
        (is_wide && (first..=column).all(is_leaf) && self.units != Some(line + 1)).then_some(&own[first])
    }

    pub fn heading(&self, column: usize) -> Heading {
        let (mut own, mut groups): (Vec<&Cell>, Vec<&Cell>) = (Vec::new(), Vec::new());
        for line in self.extent.clone().filter(|line| self.units != Some(*line)) {
            match self.group(line, column) {
                Some(group) => groups.push(group),
                None => own.extend(Some(&self.lines[line][column]).filter(|cell| !cell.text.is_empty())),
            }
        }
        own.dedup_by(|one, other| one.text == other.text);
        let is_digit = |cell: &&Cell| {
            Detail::of(&cell.text).is_some_and(|detail| detail.digit().is_some())
                || !cell.text.contains(' ') && Digit::named(&cell.text).is_some()
        };
        let digit = own.iter().chain(&groups).copied().find(is_digit).and_then(|cell| Digit::named(&cell.text));
        if own.iter().any(|cell| !is_digit(cell) && !cell.is_blank() && Detail::of(&cell.text).is_none()) {
            own.retain(|cell| !is_digit(cell));
        }
        let cell = own.last().copied().unwrap_or(&self.lines[self.main][column]);
        let is_alone = own.len() < 2;
        let split = |cell: &'a Cell| match split_header(&cell.text) {
            (name, unit) if is_no_unit(unit) => (name, ""),
            (name, unit) if is_alone && !cell.is_number() || is_unit(unit) => (name, unit),
            _ => (cell.text.as_str(), ""),
        };
        let names: Vec<&str> = own.iter().map(|cell| split(cell).0).collect();
        let in_line = self.units.map(|line| &self.lines[line][column]).filter(|unit| !unit.is_merged_with(cell));
        let in_line = in_line.map(|cell| (bare_unit(cell), cell)).filter(|unit| !is_no_unit(unit.0));
        let in_name = own.iter().rev().map(|cell| (split(cell).1, *cell)).find(|unit| !unit.0.is_empty());
        let above = groups.iter().rev().map(|cell| (split_header(&cell.text).1, *cell)).find(|unit| is_unit(unit.0));
        let stated = in_line.or(in_name);

        // All its lines may name the value together, or its group with them, or just one of them.
        let joined = names.join(" ");
        let with_group = groups.last().map(|group| format!("{} {joined}", split_header(&group.text).0));
        let tried = [joined.clone()].into_iter().chain(with_group).chain(names.iter().rev().map(|name| (*name).into()));
        let known = |name: String| {
            let meaning = (self.know)(&name, stated.map_or("", |unit| unit.0));
            (meaning != Meaning::Unknown).then_some((name, meaning))
        };
        let whole = || own.iter().map(|cell| meaning_of(cell, self.know)).find(|meaning| *meaning != Meaning::Unknown);
        let found = tried.filter(|_| !joined.is_empty()).find_map(known);
        let (name, meaning) = found.unwrap_or_else(|| (joined.clone(), whole().unwrap_or(Meaning::Unknown)));
        let inherited = above.filter(|unit| {
            let fits = |declared: &Unit| Unit::parse(unit.0).map_or(true, |own| own.is_none() == declared.is_none());
            stated.is_none() && if let Meaning::Number(declared) = &meaning { fits(declared) } else { true }
        });
        let (unit, place) = stated.or(inherited).unwrap_or(("", cell));
        let group = inherited.map(|unit| split_header(&unit.1.text).0.into());
        let (unit, unit_span, seen) = (unit.into(), place.span.clone(), Seen::default());
        Heading { name, unit, unit_span, cell: cell.clone(), group, meaning, digit, seen }
    }
}
