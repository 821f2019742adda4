//! The one reader of tables: from a sheet's cells to headings, and a row for each variant, part, student or answer.

use std::collections::BTreeSet;

use loadcase_formula::concern::{Concern, Remark};
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};
use loadcase_formula::units::{Commas, Unit, is_unit_in_any_case, unclear_in_russian};

use super::cell::{counts, distinct, is_unit};
use super::head::{Head, meaning_of};
use super::marks::{self, Marks};
use super::preamble::unread_numbers;
use super::{Cell, Detail, Heading, Know, Meaning, Sheet, digits_of, split_header};

/// A table with its items down the rows, whichever way it was typed.
#[derive(Clone)]
pub struct Listing {
    pub head: Vec<Heading>,
    /// Each as long as `head`.
    pub rows: Vec<Vec<Cell>>,
    pub commas: Commas,
    pub has_semicolons: bool,
}

fn texts(line: &[Cell]) -> impl Iterator<Item = &String> {
    line.iter().map(|cell| &cell.text)
}

impl Listing {
    /// The table whose head is the row, or the column, in which `know` knows the most. `None` if it knows nothing.
    pub fn find(sheet: &Sheet, know: Know, diagnostics: &mut Diagnostics) -> Option<Self> {
        let across = sheet.columns();
        let score = |line: &[Cell]| {
            let cells = distinct(line);
            let (mut values, mut others) = (0, 0);
            for cell in cells.iter().filter(|cell| !cell.starts_with_number()) {
                match meaning_of(cell, know) {
                    meaning if meaning.is_value() => values += 1,
                    Meaning::Unknown if !is_unit(split_header(&cell.text).1) => {}
                    _ => others += 1,
                }
            }
            // A value that is repeated down a column, as a part's name may be, is no header.
            let repeats = cells.windows(2).filter(|pair| pair[0].text == pair[1].text).count();
            let numbers = cells.iter().filter(|cell| cell.starts_with_number()).count();
            (values - repeats.min(values.max(1) - 1), others, std::cmp::Reverse(numbers))
        };
        let places = [&across, &sheet.rows].into_iter();
        let places =
            places.flat_map(|lines| (0..lines.len().min(31).saturating_sub(1)).rev().map(move |at| (lines, at)));
        let (score, lines, main) = places.map(|(lines, at)| (score(&lines[at]), lines, at)).max_by_key(|own| own.0)?;
        if score.0 + score.1 == 0 {
            return None;
        }
        // A table that is typed across may have the numbers of its columns as a row.
        let is_kept = |at: &usize| lines.len() < 4 || !counts(lines.iter().map(|line| &line[*at]), 1);
        let kept: Vec<usize> = (0..lines[0].len()).filter(is_kept).collect();
        let lines: Vec<Vec<Cell>> =
            lines.iter().map(|line| kept.iter().map(|&at| line[at].clone()).collect()).collect();

        let head = Head::around(&lines, main, know);
        let mut listing = Self::under(&head, &lines, sheet, diagnostics);
        listing.drop_numbering(true, diagnostics);
        listing.drop_notes(diagnostics);
        listing.find_names();
        Some(listing)
    }

    /// The table under the first full row, whatever its headers mean.
    pub fn plain(sheet: &Sheet, diagnostics: &mut Diagnostics) -> Option<Self> {
        let head = Head::around(&sheet.rows, sheet.header()?, &|_, _| Meaning::Unknown);
        let mut listing = Self::under(&head, &sheet.rows, sheet, diagnostics);
        listing.drop_numbering(false, diagnostics);
        Some(listing)
    }

    /// The lines after a head, which are those of `sheet` either way round.
    pub(super) fn under(head: &Head, lines: &[Vec<Cell>], sheet: &Sheet, diagnostics: &mut Diagnostics) -> Self {
        // A long table repeats its head on each page.
        let is_head = |line: &[Cell]| {
            lines[head.extent.clone()].iter().any(|own| texts(own).eq(texts(line)) && !own.iter().all(Cell::is_number))
        };
        let rows: Vec<Vec<Cell>> = lines[head.extent.end..].iter().filter(|line| !is_head(line)).cloned().collect();
        let mut headings: Vec<Heading> = (0..lines[0].len()).map(|column| head.heading(column)).collect();
        for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
            headings[column].seen.note(cell);
        }
        let values = headings.iter().filter(|own| own.meaning.is_value() || !own.unit.is_empty()).count();
        diagnostics.0.extend(unread_numbers(&lines[..head.extent.start], values));
        Self { head: headings, rows, commas: sheet.commas, has_semicolons: sheet.has_semicolons }
    }

    /// Passes over a row `1 2 3 4 5` that numbers the columns. `is_likely` decides where the table itself doesn't show it.
    fn drop_numbering(&mut self, is_likely: bool, diagnostics: &mut Diagnostics) {
        let [first, rest @ ..] = &self.rows[..] else { return };
        let width = first.len();
        if rest.is_empty() || width < 2 || !counts(first, 1) {
            return;
        }
        let is_named = self.head[0].detail().is_some_and(|own| own.names_variant() || own == Detail::RecordBook);
        let has_words = (0..width)
            .filter(|&at| !matches!(self.head[at].meaning, Meaning::Number(_)))
            .any(|at| rest.iter().all(|row| !row[at].is_blank() && !row[at].starts_with_number()));
        let is_plain = width > 2 && has_words || is_named && rest.iter().any(|row| row[0].text == "1");
        if !is_plain && (width < 3 || rest[0][0].text == "2" && (is_named || width < 4) || !is_likely && width < 4) {
            return;
        }
        if !is_plain && !(is_likely && (is_named || width > 3)) {
            let cell = &first[0];
            let remark = Remark::new(
                Concern::GuessedTable,
                "table.numbering-read",
                [cell.span.line().to_string(), cell.file_name()],
            );
            let help = "remove it if it does, and move it down if it doesn't";
            return diagnostics.push(Diagnostic::remark(remark).at(&cell.span).help(help));
        }
        if !(is_plain || is_named && width > 3) {
            let warning =
                Diagnostic::concern(Concern::TablePassedOver, "this row numbers the columns, and is not read");
            diagnostics.push(warning.at(&first[0].span).help("if it is a row of values, move it down"));
        }
        let mut is_first = true;
        self.rows.retain(|row| !(counts(row, 1) && (std::mem::take(&mut is_first) || width > 3)));
    }

    fn drop_notes(&mut self, diagnostics: &mut Diagnostics) {
        let head = &self.head;
        self.rows.retain(|row| {
            let [note] = distinct(row)[..] else { return !row.iter().all(Cell::is_blank) };
            let is_student = |(cell, own): (&Cell, &Heading)| {
                !cell.text.is_empty() && cell.merged.is_none() && own.detail() == Some(Detail::Student)
            };
            let is_caption = ["табл", "table ", "продолжение", "продовження", "окончание", "закінчення"]
                .iter()
                .any(|stem| note.text.to_lowercase().starts_with(stem));
            let is_long =
                note.text.split(' ').count() > 2 && !note.holds_number() && !row.iter().zip(head).any(is_student);
            if is_long && !is_caption && head.len() > 1 {
                let warning = Diagnostic::concern(
                    Concern::TablePassedOver,
                    "this looks like a note, and is not read as a variant",
                );
                diagnostics.push(warning.at(&note.span).help("if it is one, fill in its inputs"));
            }
            !note.is_blank() && !((is_long || is_caption) && head.len() > 1)
        });
    }

    /// Textbooks print the variants' names in a line of their own, under a merged title.
    fn find_names(&mut self) {
        let (mut title, mut is_named) = (None, false);
        let mut is_leading = true;
        let mut titles = Vec::new();
        for at in 0..self.head.len() {
            let cells: Vec<&Cell> = self.rows.iter().map(|row| &row[at]).collect();
            let mut filled: Vec<&Cell> = cells.iter().copied().filter(|cell| !cell.text.is_empty()).collect();
            filled.dedup_by(|one, other| one.text == other.text);
            let heading = &mut self.head[at];
            let own = heading.detail().filter(|detail| detail.names_variant());
            let held = match filled[..] {
                [] => own,
                [only] if !heading.meaning.is_value() && !only.is_number() => {
                    Detail::of(&only.text).filter(|detail| detail.names_variant())
                }
                _ => None,
            };
            let is_caption =
                filled.len() < 2 && self.rows.len() > 2 && heading.meaning == Meaning::Unknown && is_leading;
            if held.is_some() {
                title = held.filter(|held| *held != Detail::Variant || title.is_none()).or(title);
                titles.push((at, held.and_then(Detail::digit)));
            } else if own.is_some() {
                heading.meaning = Meaning::Detail(
                    title.take().filter(|_| own == Some(Detail::Variant)).or(own).unwrap_or(Detail::Variant),
                );
                is_named = true;
            } else if heading.meaning == Meaning::Unknown && !is_caption && !filled.is_empty() {
                let is_counted =
                    counts(cells.iter().copied(), 0) || counts(cells.iter().copied(), 1) || are_digits(&cells);
                let is_titled = title.is_some()
                    && titles.last().is_some_and(|last: &(usize, _)| last.0 + 1 == at)
                    && (heading.name.is_empty() || self.rows.len() == filled.len() && heading.cell.merged.is_some())
                    && filled.iter().all(|cell| cell.text.chars().count() < 16);
                let has_unit = is_unit(&heading.unit);
                if is_titled || is_counted && !has_unit && (title.is_some() || is_leading && !is_named) {
                    heading.meaning = Meaning::Detail(title.take().unwrap_or(Detail::Variant));
                    is_named = true;
                }
            } else if is_caption
                && filled.is_empty()
                && at == 0
                && heading.name.contains(' ')
                && heading.unit.is_empty()
            {
                titles.push((at, None));
            }
            is_leading &= !heading.meaning.is_value();
        }
        // A title's digit holds for the columns after it.
        let mut digit = None;
        for (at, heading) in self.head.iter_mut().enumerate() {
            digit = titles.iter().find(|title| title.0 == at).and_then(|title| title.1).or(digit);
            heading.digit = heading.digit.or(digit);
        }
        *self = self.with_columns(|at| titles.iter().all(|title| title.0 != at));
    }

    pub fn with_columns(&self, is_kept: impl Fn(usize) -> bool) -> Self {
        let kept: Vec<usize> = (0..self.head.len()).filter(|&at| is_kept(at)).collect();
        let rows = self.rows.iter().map(|row| kept.iter().map(|&at| row[at].clone()).collect()).collect();
        Self { head: kept.iter().map(|&at| self.head[at].clone()).collect(), rows, ..*self }
    }

    pub fn column(&self, at: usize) -> Vec<&Cell> {
        self.rows.iter().map(|row| &row[at]).collect()
    }

    /// Whether a column only counts the rows.
    pub fn is_counter(&self, at: usize) -> bool {
        counts(self.column(at), 1) || counts(self.column(at), 0)
    }

    /// Whether a column numbers the rows, in whatever order they have been sorted since.
    pub fn numbers_rows(&self, at: usize) -> bool {
        /// Of a long table, only the first rows are at hand. So many different ones under `n` are no factors.
        const MANY: usize = 1000;
        let numbers: Option<BTreeSet<usize>> = self.column(at).iter().map(|cell| cell.as_name().parse().ok()).collect();
        let numbers = numbers.filter(|numbers| numbers.len() == self.rows.len()).unwrap_or_default();
        let (Some(&least), Some(&most), count) = (numbers.first(), numbers.last(), numbers.len()) else { return false };
        // Under a header like these, rows that were taken out may have left gaps.
        let is_headed_so = ["n", "i"].contains(&self.head[at].name.as_str()) || at == 0 && self.head[at].name == "N";
        let is_whole_run = most - least == count - 1 && (least == 1 && count > 1 || least == 0 && count > 2);
        is_whole_run || is_headed_so && (at == 0 && least <= 1 || count >= MANY)
    }

    /// The columns that name variants.
    pub fn naming(&self) -> Vec<usize> {
        (0..self.head.len()).filter(|&at| self.head[at].detail().is_some_and(Detail::names_variant)).collect()
    }

    /// Refuses the unit of a column of numbers where it is none, or is in doubt in a Russian catalogue.
    pub fn admit_unit(&self, column: usize, in_russian: bool) -> Result<(), Diagnostic> {
        let Heading { unit, unit_span, .. } = &self.head[column];
        let unknown = || Unit::parse(unit).err().filter(|_| !is_unit_in_any_case(unit));
        unclear_in_russian(unit)
            .filter(|_| in_russian)
            .or_else(unknown)
            .map_or(Ok(()), |problem| Err(problem.at(unit_span)))
    }

    /// Refuses `1,500` or `1.500` where nothing shows its mark to be decimal.
    /// `speaks_commas` says whether the catalogue's language has decimal commas, as that of a Cyrillic unit does.
    pub fn admit_mark(&self, column: usize, cell: &Cell, speaks_commas: bool) -> Result<(), Diagnostic> {
        let is_cyrillic = |unit: &str| unit.contains(|letter| ('\u{400}'..='\u{4ff}').contains(&letter));
        marks::admit_mark(cell, |unit| {
            self.decimal_marks(column, speaks_commas || is_cyrillic(unit) || is_cyrillic(&self.head[column].unit))
        })
    }

    /// A column's own numbers count first, then the table's others, and then the language.
    fn decimal_marks(&self, column: usize, speaks_commas: bool) -> Marks {
        let mut shown = self.head[column].seen.marks;
        if shown == Marks::default() {
            for other in self.head.iter().filter(|own| matches!(own.meaning, Meaning::Number(_) | Meaning::Unknown)) {
                shown.comma |= other.seen.marks.comma;
                shown.point |= other.seen.marks.point;
            }
        }
        match (shown.comma, shown.point) {
            (true, true) => Marks::default(),
            // Spreadsheets put semicolons between cells in the countries where a point may group thousands.
            (false, false) => Marks { comma: speaks_commas, point: !self.has_semicolons },
            _ => shown,
        }
    }
}

/// Whether the cells share out the ten digits among them.
pub fn are_digits(cells: &[&Cell]) -> bool {
    let all: Option<Vec<Vec<u32>>> = cells.iter().map(|cell| digits_of(&cell.text)).collect();
    let mut all = all.unwrap_or_default().concat();
    all.sort_unstable();
    all.into_iter().eq(0..10)
}
