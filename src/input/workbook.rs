//! A table in any form that a spreadsheet saves: a workbook, or delimited text under any extension.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, Reader, Sheets};

use super::{Cell, Sheet, read_source};
use crate::diagnostic::{Diagnostic, Diagnostics, Source, Span, suggest};
use crate::units::clean;

/// `wanted` names a workbook's sheet; without it, the first that holds anything is read.
pub fn read_sheet(path: &Path, wanted: Option<&str>, warnings: &mut Diagnostics) -> Result<Sheet, Diagnostic> {
    let name = path.display().to_string();
    let is_workbook = |bytes: &Vec<u8>| bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0");
    let Some(bytes) = super::decode::read_bytes(path).ok().filter(is_workbook) else {
        return Sheet::parse(&read_source(path)?);
    };
    let unreadable = |error: calamine::Error| {
        Diagnostic::error(format!("`{name}` can't be read as a workbook: {error}"))
            .help("save it again as XLSX without a password, or as CSV")
    };
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(unreadable)?;
    let all = book.sheet_names();
    let filled: Vec<&String> =
        all.iter().filter(|sheet| book.worksheet_range(sheet).is_ok_and(|range| !range.is_empty())).collect();
    let title = match wanted {
        Some(wanted) => all.iter().find(|sheet| sheet.trim() == wanted).ok_or_else(|| {
            Diagnostic::error(format!("`{name}` has no sheet `{wanted}`")).help(suggest(wanted, &all))
        })?,
        None => {
            filled.first().ok_or_else(|| Diagnostic::error(format!("`{name}` is empty")).help("fill in a sheet"))?
        }
    };
    if wanted.is_none() && filled.len() > 1 {
        warnings.push(
            Diagnostic::warning(format!("`{name}` has several sheets, and only `{title}` is read"))
                .help("name the sheet: `{file: …, sheet: …}`"),
        );
    }
    let range = book.worksheet_range(title).map_err(unreadable)?;
    let merged = match &mut book {
        Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(title).unwrap_or_default(),
        _ => Vec::new(),
    };
    let (last_row, last_column) = range.end().unwrap_or_default();
    let value = |row: u32, column: u32| {
        // A merged value stands for every cell under it. A merged title would only look like a header.
        let covering = merged
            .iter()
            .find(|area| area.contains(row, column))
            .and_then(|area| Some((area, range.get_value(area.start)?)));
        let spread = covering.filter(|(area, value)| {
            area.start.1 == area.end.1 || !matches!(value, Data::String(text) if text.chars().count() > 6)
        });
        match spread.map(|spread| spread.1).or(range.get_value((row, column))) {
            Some(Data::Float(number)) => clean(*number).to_string(),
            Some(Data::DateTime(_)) => "a date".into(),
            other => other.map(Data::to_string).unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" "),
        }
    };

    // Messages quote the sheet as text, a line for each row.
    let (mut text, mut places) = (String::new(), Vec::new());
    for row in 0..=last_row {
        let mut cell = |column: u32| {
            let start = text.len();
            text += &value(row, column);
            let place = start..text.len();
            text += if column == last_column { "\n" } else { " | " };
            place
        };
        places.push((0..=last_column).map(&mut cell).collect::<Vec<_>>());
    }
    let source = Source::new(name, text);
    let cell = |(column, place)| {
        let span = Span::new(&source, place);
        Cell { text: span.text().into(), span, column }
    };
    Ok(Sheet::tidy(places.into_iter().map(|row| row.into_iter().enumerate().map(cell).collect()).collect(), false))
}
