//! Delimited text. A few rows tell the layout, and then only the wanted columns are parsed.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Source, Span};

use super::clock::{last_place, time_of_day};
use super::columns::{Column, Contents, Form, MOST_COLUMNS, too_many};
use super::numerals::{any_number, number};
use super::samples::HEAD;
use super::{EXPORT, Request, Signal, titles};
use crate::input::delimited::sniff_delimiter;

const DAY: f64 = 86_400.0;

/// `part` is a slice of the source's text.
pub fn place(source: &Arc<Source>, part: &str) -> Span {
    let start = offset(&source.text, part);
    Span::new(source, start..start + part.len())
}

fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

fn lines(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split('\n').filter(|line| line.contains(char::is_alphanumeric))
}

/// Lines from all over the text, in order.
fn spread(text: &str, count: usize) -> Vec<&str> {
    let line_after =
        |part: usize| lines(text[text.ceil_char_boundary(text.len() / count * part)..].split_once('\n')?.1).next();
    let mut found: Vec<&str> = (0..count).map_while(line_after).collect();
    found.dedup_by_key(|line| line.as_ptr());
    found
}

/// The delimiter, judged from the last lines, which are data. `None` means any white space.
fn delimiter(tail: &[&str]) -> Option<u8> {
    // A run of tabs that aligns columns counts as one.
    let squeezed = |line: &&str| Vec::from_iter(line.trim().split('\t').filter(|cell| !cell.is_empty())).join("\t");
    let mark = sniff_delimiter(&Vec::from_iter(tail.iter().map(squeezed)).join("\n"))?;
    let is_in_rows = most(tail, |line| line.as_bytes().contains(&mark));
    (is_in_rows && !(mark == b',' && has_decimal_commas(tail))).then_some(mark)
}

fn most(lines: &[&str], is_wanted: impl Fn(&str) -> bool) -> bool {
    2 * lines.iter().filter(|line| is_wanted(line.trim())).count() > lines.len()
}

/// `0,125` is one sample, unless what stands before the comma counts the lines.
fn has_decimal_commas(tail: &[&str]) -> bool {
    let heads: Vec<f64> = tail.iter().filter_map(|line| line.split(',').next()?.trim().parse().ok()).collect();
    let counts = heads.len() > 2 && heads.windows(2).all(|pair| pair[0] > pair[1]);
    let is_decimal = |line: &str| {
        !line.contains(['.', '"']) && line.split_whitespace().all(|cell| number(cell).is_some() && !cell.ends_with(','))
    };
    !counts && most(tail, is_decimal)
}

#[derive(Clone, Copy)]
struct Splitter {
    delimiter: Option<u8>,
    /// Whether a run of delimiters counts as one.
    squeezes: bool,
}

impl Splitter {
    fn split<'a>(self, line: &'a str, cells: &mut Vec<&'a str>) {
        cells.clear();
        let mut keep = |cell: &'a str| {
            let is_bare = matches!(cell.as_bytes(), [b'#'..=b'~', .., b'#'..=b'~']);
            let cell = if is_bare { cell } else { cell.trim().trim_matches('"').trim() };
            if !(self.squeezes && cell.is_empty()) {
                cells.push(cell);
            }
        };
        let (mut start, mut quoted) = (0, false);
        if self.delimiter.is_none() && !line.is_ascii() {
            return line.split_whitespace().for_each(keep);
        }
        for (at, byte) in line.bytes().enumerate() {
            quoted ^= byte == b'"';
            if self.delimiter.map_or(byte.is_ascii_whitespace(), |mark| byte == mark) && !quoted {
                keep(&line[start..at]);
                start = at + 1;
            }
        }
        keep(&line[start..]);
    }

    fn cells(self, line: &str) -> Vec<&str> {
        let mut cells = Vec::new();
        self.split(line, &mut cells);
        cells
    }
}

/// A column of numbers, or of times of day.
#[derive(Clone, Copy)]
struct Field {
    index: usize,
    is_time_of_day: bool,
}

impl Field {
    fn value(self, row: &[&str]) -> Option<f64> {
        row.get(self.index).and_then(|cell| if self.is_time_of_day { time_of_day(cell) } else { number(cell) })
    }
}

struct Table<'a> {
    splitter: Splitter,
    fields: Vec<Field>,
    header: &'a str,
    body: &'a str,
}

impl<'a> Table<'a> {
    fn find(text: &'a str) -> Option<Self> {
        let has_digit = |line: &&str| line.contains(|letter: char| letter.is_ascii_digit());
        let mut probe: Vec<&str> = lines(text).rev().filter(has_digit).take(50).collect();
        let delimiter = delimiter(&probe);
        probe.extend(spread(text, 50).into_iter().filter(has_digit));
        let filled = |row: &[&str]| row.iter().filter(|cell| !cell.is_empty()).count();
        let split_all = |splitter: Splitter| probe.iter().map(|line| splitter.cells(line)).collect::<Vec<_>>();
        // Columns that are aligned by runs of tabs have as many numbers in each row, but not in the same cells.
        let mut rows = split_all(Splitter { delimiter, squeezes: false });
        rows.retain(|row| row.iter().all(|cell| cell.is_empty() || number(cell).is_some()));
        let is_aligned =
            rows.windows(2).any(|pair| filled(&pair[0]) == filled(&pair[1]) && pair[0].len() != pair[1].len());
        let splitter = Splitter { delimiter, squeezes: delimiter.is_none() || is_aligned };
        let rows = split_all(splitter);
        // A signal with many bad cells is still a column, or its neighbour would be read in its place.
        let share = if splitter.squeezes { 2 } else { 5 };
        let field = |index: usize| {
            let many = |test: fn(&str) -> Option<f64>| {
                share * rows.iter().filter_map(|row| test(row.get(index)?)).count() > rows.len()
            };
            let is_number = many(any_number);
            (is_number || many(time_of_day)).then_some(Field { index, is_time_of_day: !is_number })
        };
        let fields: Vec<Field> =
            (0..rows.iter().map(Vec::len).max()?.min(MOST_COLUMNS + 1)).filter_map(field).collect();
        let is_data = |row: &[&str]| {
            let is_missing = |field: &Field| row.get(field.index).is_some_and(|cell| any_number(cell).is_some());
            !fields.is_empty() && fields.iter().all(|field| field.value(row).is_some() || is_missing(field))
        };
        let widest = rows.iter().filter(|row| is_data(row)).map(|row| filled(row)).max()?;
        let first = lines(text).find(|line| {
            let row = splitter.cells(line);
            // pandas heads columns without names by their numbers.
            let is_numbering = row.len() > 1 && row.iter().enumerate().all(|(index, cell)| *cell == index.to_string());
            is_data(&row) && filled(&row) <= widest && !is_numbering
        })?;
        let (header, body) = text.split_at(offset(text, first));
        Some(Self { splitter, fields, header, body })
    }

    /// The title of each cell of a row, with the unit from a line of units below it.
    fn titles(&self) -> Vec<String> {
        let mut rows = lines(self.header).rev().map(|line| {
            let mut titles: Vec<String> = Vec::new();
            for cell in self.splitter.cells(line.trim_start_matches(['#', '%'])) {
                match titles.last_mut() {
                    Some(last)
                        if self.splitter.delimiter.is_none()
                            && cell.starts_with(['(', '['])
                            && !last.starts_with(['(', '[']) =>
                    {
                        *last += &format!(" {cell}");
                    }
                    _ => titles.push(cell.into()),
                }
            }
            titles
        });
        let bare = |cell: &str| cell.trim_matches(['(', ')', '[', ']']).to_owned();
        let is_unit = |cell: &String| {
            ["s", "sec", "ms", "us", "µs", "с", "мс", "Hz", "g", "V", "mV", "m/s^2", "m/s²"]
                .contains(&bare(cell).as_str())
        };
        let (last, above) = (rows.next().unwrap_or_default(), rows.next().unwrap_or_default());
        if above.len() == last.len() && last.iter().any(is_unit) && above.iter().all(|cell| number(cell).is_none()) {
            return above.iter().zip(&last).map(|(name, unit)| format!("{name} [{}]", bare(unit))).collect();
        }
        let row = self.splitter.cells(lines(self.body).next().unwrap_or_default());
        // R, and pandas between spaces, give the column of row numbers no title.
        let is_numbered = last.len() + 1 == row.len() && ["0", "1"].contains(&row[0]) && last.len() > 1;
        is_numbered.then(String::new).into_iter().chain(last).collect()
    }

    /// The columns, with the values of the first rows and of rows from all over the rest.
    fn probe(&self, titles: &[String]) -> Vec<Column> {
        let mut probe: Vec<&str> = lines(self.body).take(HEAD + 1).collect();
        probe.extend(spread(&self.body[probe.last().map_or(0, |last| offset(self.body, last))..], HEAD));
        let mut columns: Vec<Column> = Vec::new();
        for field in &self.fields {
            let title = titles.get(field.index).map_or("", String::as_str);
            let form = match () {
                () if field.is_time_of_day => Form::Seconds,
                () if columns.is_empty() || !title.contains(char::is_alphabetic) => Form::Axis,
                () => Form::Named,
            };
            columns.push(Column::new(title, form, Vec::new()));
        }
        let mut row = Vec::new();
        for line in probe {
            self.splitter.split(line, &mut row);
            if self.fields.iter().any(|field| field.value(&row).is_some()) {
                columns
                    .iter_mut()
                    .zip(&self.fields)
                    .for_each(|(column, field)| column.values.push(field.value(&row).unwrap_or(f64::NAN)));
            }
        }
        columns
    }
}

pub fn read(request: Request, source: &Arc<Source>) -> Result<Signal, Diagnostic> {
    let table = Table::find(&source.text).ok_or_else(|| {
        request.error("holds no samples").help(format!("write one sample a line, or a time and samples; or {EXPORT}"))
    })?;
    if table.fields.len() > MOST_COLUMNS {
        return Err(too_many(request).help("write one sample a line: a signal is a column, not a row"));
    }
    let (titles, mut contents) = (table.titles(), Contents::new(request));
    contents.columns = table.probe(&titles);
    let mut pick = contents.pick(1)?;
    pick.rate = pick.rate.or_else(|| titles::agreed(lines(table.header).take(200).filter_map(titles::rate_in_line)));

    let (signal, clock) = (table.fields[pick.column], pick.clock.map(|clock| table.fields[clock]));
    let width = table.fields.last().map_or(0, |field| field.index + 1);
    let (mut values, mut times, mut resolution) = (Vec::new(), Vec::<f64>::new(), f64::INFINITY);
    let (mut remaining, mut row) = (lines(table.body), Vec::new());
    while let Some(line) = remaining.next() {
        table.splitter.split(line, &mut row);
        // One number too many, where no column of comments is headed, means that the cells have shifted.
        let fits = row.len() >= width
            && (titles.len() > width || row.get(width).is_none_or(|cell| cell.is_empty() || number(cell).is_none()));
        let time = clock.map_or(Some(0.0), |clock| clock.value(&row));
        let (Some(value), Some(time), true) = (signal.value(&row), time, fits) else {
            // Words under the last sample are a footer.
            let is_row = |line: &str| {
                line.trim_start().starts_with(|first: char| first.is_ascii_digit() || first == '-')
                    || table.fields[0].index > 0 && signal.value(&table.splitter.cells(line)).is_some()
            };
            if line.trim_start().starts_with(|first: char| first.is_alphabetic() || "#*".contains(first))
                && !remaining.any(is_row)
            {
                break;
            }
            let error = Diagnostic::error(format!("expected {} number(s) in this line", table.fields.len()));
            let help = "a record can't have gaps: correct the line, or cut the record there if it was truncated";
            return Err(error.at(&place(source, line)).help(help));
        };
        values.push(value);
        if let Some(clock) = clock {
            let midnights =
                times.last().filter(|_| clock.is_time_of_day).map_or(0.0, |last| ((last - time) / DAY).round());
            times.push(time + DAY * midnights);
            // Times with a fixed number of digits are coarsest at the end, and zeros at their end may be left off.
            if values.len() % 1024 == 512 && remaining_is_long(table.body, line) {
                resolution = f64::INFINITY;
            }
            resolution = resolution.min(last_place(row[clock.index]));
        }
    }
    contents.columns[pick.column].values = values;
    if let Some(clock) = pick.clock {
        resolution = resolution.max(times.last().map_or(0.0, |last| last.abs() * f64::EPSILON));
        contents.columns[clock].values = times;
    }
    contents.signal(&pick, resolution, |index| lines(table.body).nth(index).map(|line| place(source, line)))
}

/// Whether some twenty more lines follow this one.
fn remaining_is_long(body: &str, line: &str) -> bool {
    body.len() - offset(body, line) > 20 * line.len()
}
