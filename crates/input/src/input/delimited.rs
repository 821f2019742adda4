//! Delimited text as spreadsheets save it: its delimiter, and its records with the place of every cell.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Source, Span};

use super::Cell;

/// Where the records of a text start, and their delimiter.
pub(super) fn layout(text: &str) -> (usize, u8) {
    match text.strip_prefix("sep=").map(str::as_bytes) {
        Some([delimiter, b'\n', ..]) => (6, *delimiter),
        _ => (0, sniff_delimiter(text).unwrap_or(b';')),
    }
}

pub(super) fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

/// The delimiter that cuts most lines alike. A comma loses ties, since it may be a decimal mark.
pub(super) fn sniff_delimiter(text: &str) -> Option<u8> {
    let score = |delimiter: &u8| {
        let widths: Vec<usize> =
            reader(text, *delimiter).records().take(200).flatten().map(|record| record.len()).collect();
        let alike = |width: &usize| widths.iter().filter(|other| *other == width).count();
        let most = widths.iter().filter(|&&width| width > 1).map(alike).max().unwrap_or_default();
        if *delimiter != b',' && 2 * most > widths.len() { most + widths.len() } else { most }
    };
    let present = [b'|', b',', b'\t', b';'].into_iter().filter(|delimiter| text.as_bytes().contains(delimiter));
    let scored = present.map(|delimiter| (delimiter, score(&delimiter))).filter(|(_, score)| *score > 0);
    scored.max_by_key(|(_, score)| *score).map(|(delimiter, _)| delimiter)
}

/// The records of a text from some place on, one at a time.
pub(super) struct Records<'a> {
    source: &'a Arc<Source>,
    start: usize,
    delimiter: char,
    reader: csv::Reader<&'a [u8]>,
    record: csv::StringRecord,
    /// Of the record in hand, in the text.
    pub extent: Range<usize>,
    has_line_breaks: bool,
}

impl<'a> Records<'a> {
    pub fn new(source: &'a Arc<Source>, start: usize, delimiter: u8) -> Self {
        let (reader, record) = (reader(&source.text[start..], delimiter), csv::StringRecord::new());
        Self {
            source,
            start,
            delimiter: delimiter.into(),
            reader,
            record,
            extent: start..start,
            has_line_breaks: false,
        }
    }

    /// Goes to the next record that holds anything, and returns how many cells reach up to its last that does.
    pub fn advance(&mut self) -> Result<Option<usize>, Diagnostic> {
        let source = self.source;
        let unreadable = |error| Diagnostic::error(format!("can't read `{}`: {error}", source.name));
        while self.reader.read_record(&mut self.record).map_err(unreadable)? {
            let record = &self.record;
            // A spreadsheet may save a million empty rows and columns.
            let Some(last) = (0..record.len()).rfind(|&column| !record[column].trim().is_empty()) else { continue };
            let from = self.start + record.position().map_or(0, |position| position.byte() as usize);
            let lines = &source.text[from..self.start + self.reader.position().byte() as usize];
            let from = from + lines.len() - lines.trim_start_matches('\n').len();
            self.extent = from..from + lines.trim_matches('\n').len();
            self.has_line_breaks = source.text[self.extent.clone()].contains('\n');
            if self.has_line_breaks {
                self.admit_line_breaks()?;
            }
            return Ok(Some(last + 1));
        }
        Ok(None)
    }

    /// The text and the place of each cell of the record in hand. A line break is a space, as in a workbook.
    pub fn cells(&self) -> impl Iterator<Item = (Cow<'_, str>, Range<usize>)> {
        let mut at = self.extent.start;
        self.record.iter().map(str::trim).map(move |field| {
            let offset = self.source.text[at..self.extent.end].find(field);
            let place = offset.map_or(at..at, |offset| at + offset..at + offset + field.len());
            at = place.end;
            match self.has_line_breaks && field.contains('\n') {
                true => (Vec::from_iter(field.split_whitespace()).join(" ").into(), place),
                false => (field.into(), place),
            }
        })
    }

    /// A cell in quotes may run over several lines. Where those look like rows, a stray quotation mark has swallowed them.
    fn admit_line_breaks(&self) -> Result<(), Diagnostic> {
        let is_suspect = |field: &str| field.contains('\n') && field.contains(self.delimiter);
        let Some(column) = self.record.iter().position(is_suspect) else { return Ok(()) };
        let is_row = |line: &&str| {
            let cells = || line.split(self.delimiter).map(|cell| cell.trim().trim_matches('"'));
            let is_number = |cell: &str| cell.replace(',', ".").parse::<f64>().is_ok();
            cells().count() > 1 && cells().any(is_number)
        };
        if !self.source.text[self.extent.clone()].lines().skip(1).any(|line| is_row(&line))
            || !self.record[column].lines().any(|line| is_row(&line))
        {
            return Ok(());
        }
        let place = self.cells().nth(column).map_or(self.extent.clone(), |cell| cell.1);
        let cell = Cell::new("", Span::new(self.source, place), column);
        let error =
            Diagnostic::error(format!("this cell runs over several lines ({}) that look like rows", cell.address()));
        Err(error
            .at(&cell.span)
            .help("remove the stray quotation mark at its start; or if it is one cell, its line breaks"))
    }
}
