//! A table in any form that a spreadsheet saves: a workbook, or delimited text under any extension.

use std::io::{Cursor, Read};
use std::path::Path;

use calamine::{Data, Ods, OdsError, Reader, SheetVisible, Sheets, Xls, XlsError};
use loadcase_formula::concern::{Concern, Remark};
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Source, Span, quoted, suggest};
use loadcase_formula::units::clean;

use super::cell::Flaw;
use super::decode::decode;
use super::looks::{Book, Looks, Percent};
use super::{Cell, Loader, Sheet, Size};

/// Refuses an archive that would unpack to far more than it weighs.
fn admit_packed(path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
    const FACTOR: u64 = 8;
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else { return Ok(()) };
    let (most, mut total) = (Size::Written.most().saturating_mul(FACTOR), 0);
    for index in 0..archive.len() {
        total += archive
            .by_index(index)
            .ok()
            .and_then(|file| std::io::copy(&mut file.take(most.saturating_add(1)), &mut std::io::sink()).ok())
            .unwrap_or_default();
        Size::Written
            .admit(path, total, FACTOR)
            .map_err(|error| Diagnostic { message: format!("unpacked, {}", error.message), ..error })?;
    }
    Ok(())
}

/// The last row and column that hold anything. An XLSX sheet is streamed, since its range has room for every cell up to there.
fn extent(book: &mut Book, sheet: &str) -> Option<(u32, u32)> {
    let Sheets::Xlsx(book) = book else { return book.worksheet_range(sheet).ok()?.end() };
    let mut reader = book.worksheet_cells_reader(sheet).ok()?;
    let filled =
        std::iter::from_fn(|| reader.next_cell().ok()?).filter(|cell| *cell.get_value() != calamine::DataRef::Empty);
    filled.map(|cell| cell.get_position()).reduce(|a, b| (a.0.max(b.0), a.1.max(b.1)))
}

fn has_password(bytes: &[u8]) -> bool {
    cfb::CompoundFile::open(Cursor::new(bytes)).is_ok_and(|file| file.is_stream("EncryptedPackage"))
        || matches!(Xls::new(Cursor::new(bytes)), Err(XlsError::Password))
        || matches!(Ods::new(Cursor::new(bytes)), Err(OdsError::Password))
}

fn unreadable(path: &Path, cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("`{}` can't be read as a workbook: {cause}", path.display()))
        .help("save it again as XLSX, or as CSV")
}

/// A file of tables. Text is a workbook of one sheet.
pub struct Workbook<'a> {
    path: &'a Path,
    bytes: &'a [u8],
    book: Option<Book<'a>>,
}

impl<'a> Workbook<'a> {
    /// Whether a file is a spreadsheet's own, and not text.
    pub fn is_one(bytes: &[u8]) -> bool {
        bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
    }

    pub fn open(path: &'a Path, bytes: &'a [u8]) -> Result<Self, Diagnostic> {
        if !Self::is_one(bytes) {
            return Ok(Self { path, bytes, book: None });
        }
        admit_packed(path, bytes)?;
        let book =
            calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|error| match has_password(bytes) {
                true => Diagnostic::error(format!("`{}` is protected by a password", path.display()))
                    .help("open it in a spreadsheet, and save a copy without one"),
                false => unreadable(path, error),
            })?;
        if matches!(book, Sheets::Xlsb(_)) {
            return Err(unreadable(path, "it is XLSB, in which percentages can't be told from plain numbers"));
        }
        Ok(Self { path, bytes, book: Some(book) })
    }

    /// The sheet that is wanted, or else all that are visible and hold anything. There is at least one.
    pub fn titles(&mut self, wanted: Option<&str>) -> Result<Vec<String>, Diagnostic> {
        let Some(book) = &mut self.book else { return Ok(vec![String::new()]) };
        let (name, all) = (self.path.display(), book.sheets_metadata().to_vec());
        if let Some(wanted) = wanted {
            let names = || all.iter().map(|sheet| &sheet.name);
            let unknown =
                || Diagnostic::error(format!("`{name}` has no sheet `{wanted}`")).help(suggest(wanted, names()));
            return Ok(vec![names().find(|own| own.trim() == wanted.trim()).ok_or_else(unknown)?.clone()]);
        }
        let shown = all.into_iter().filter(|sheet| sheet.visible == SheetVisible::Visible).map(|sheet| sheet.name);
        let filled: Vec<String> = shown.filter(|sheet| extent(book, sheet).is_some()).collect();
        let empty = || {
            Diagnostic::error(format!("`{name}` is empty")).help("fill in a sheet, or name a hidden one with `sheet`")
        };
        Some(filled).filter(|filled| !filled.is_empty()).ok_or_else(empty)
    }

    fn file_name(&self) -> String {
        self.path.file_name().unwrap_or_default().display().to_string()
    }

    /// What to say where only some of `titles` are `read`. Numbers on the others are a doubt.
    pub fn left_out(&mut self, titles: &[String], read: &[&String]) -> Option<Diagnostic> {
        const HELP: &str = "name the sheet that is meant: `{file: …, sheet: …}`";
        let others: Vec<&String> = titles.iter().filter(|title| !read.contains(title)).collect();
        // A sheet that can't be read may hold anything.
        let has_values = |title: &&&String| self.sheet(title).map_or(true, |sheet| sheet.has_values());
        let with_values: Vec<&&String> = others.iter().filter(has_values).collect();
        if !with_values.is_empty() {
            let remark =
                Remark::new(Concern::UnreadSheet, "table.unread-sheets", [self.file_name(), quoted(with_values)]);
            return Some(
                Diagnostic::remark(remark).help(format!("{HELP}; to read them all, put their rows on one sheet")),
            );
        }
        let (name, verb) = (self.file_name(), if read.len() > 1 { "are" } else { "is" });
        let message = format!("`{name}` has several sheets, and only {} {verb} read", quoted(read));
        (!others.is_empty()).then(|| Diagnostic::concern(Concern::TablePassedOver, message).help(HELP))
    }

    /// The doubt that hidden sheets hold combinations, as `is_table` tells.
    pub fn hidden_tables(&mut self, is_table: impl Fn(&Sheet) -> bool) -> Option<Diagnostic> {
        let all = self.book.as_ref()?.sheets_metadata().to_vec();
        let hidden = all.into_iter().filter(|sheet| sheet.visible != SheetVisible::Visible).map(|sheet| sheet.name);
        let tables: Vec<String> = hidden.filter(|title| self.sheet(title).map_or(true, |own| is_table(&own))).collect();
        let remark = Remark::new(Concern::UnreadSheet, "table.hidden-sheets", [self.file_name(), quoted(&tables)]);
        let help = "if they are out of use, name the sheet that is meant: `{file: …, sheet: …}`";
        (!tables.is_empty()).then(|| Diagnostic::remark(remark).help(help))
    }

    pub fn sheet(&mut self, title: &str) -> Result<Sheet, Diagnostic> {
        let Some(book) = &mut self.book else { return Sheet::parse(&decode(self.path, self.bytes)?) };
        let (mut name, titles) = (self.path.display().to_string(), book.sheet_names());
        let index = titles.iter().position(|own| own == title).unwrap_or_default();
        let looks = Looks::of(book, self.bytes, title, index).ok_or_else(|| unreadable(self.path, "it is damaged"))?;
        let places = extent(book, title).into_iter().chain(looks.uncomputed.keys().copied());
        let (last_row, last_column) = places.fold((0, 0), |most, own| (most.0.max(own.0), most.1.max(own.1)));
        super::sheet::admit(&name, last_row as usize + 1, last_column as usize + 1)?;
        let range = book.worksheet_range(title).map_err(|error| unreadable(self.path, error))?;
        let mut merged = std::collections::HashMap::new();
        for area in &looks.merged {
            let columns = area.start.1..=area.end.1.min(last_column);
            let places = (area.start.0..=area.end.0.min(last_row))
                .flat_map(|row| columns.clone().map(move |column| (row, column)));
            // In a sound file no two overlap.
            for place in places {
                if merged.insert(place, area.start).is_some() {
                    break;
                }
            }
        }
        let value = |place: (u32, u32)| {
            let number = |number: f64| match looks.percentages.get(&place) {
                Some(Percent::Scaled) => (format!("{} %", clean(100.0 * number)), Some(clean(number)), None),
                Some(Percent::Printed) => (format!("{} %", clean(number)), Some(clean(number / 100.0)), None),
                None => (clean(number).to_string(), None, None),
            };
            if let Some(&flaw) = looks.uncomputed.get(&place) {
                return ("=…".into(), None, Some(flaw));
            }
            match range.get_value(place) {
                Some(Data::Float(own)) => number(*own),
                Some(Data::Int(own)) => number(*own as f64),
                Some(Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_)) => {
                    ("a date".into(), None, Some(Flaw::Date))
                }
                Some(error @ Data::Error(_)) => (error.to_string(), None, Some(Flaw::Error)),
                other => (
                    other.map(Data::to_string).unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" "),
                    None,
                    None,
                ),
            }
        };

        // Messages quote the sheet as text, a line for each row. A merged value stands for every cell under it.
        let (mut text, mut rows) = (String::new(), Vec::new());
        for row in 0..=last_row {
            let cell = |column: u32| {
                let first = merged.get(&(row, column)).copied();
                let ((own, share, flaw), start) = (value(first.unwrap_or((row, column))), text.len());
                let is_copy = first.is_some_and(|first| first != (row, column));
                text += if is_copy && own.len() > 40 { "…" } else { &own };
                let place = start..text.len();
                text += if column == last_column { "\n" } else { " | " };
                let stored = range.get_value(first.unwrap_or((row, column)));
                let is_number = matches!(stored, Some(Data::Float(_) | Data::Int(_)));
                let first = first.map(|first| (first.0 as usize, first.1 as usize));
                (own, place, column as usize, first, share, is_number, flaw)
            };
            rows.push((0..=last_column).map(cell).collect::<Vec<_>>());
        }
        if titles.len() > 1 {
            name += &format!(" [{title}]");
        }
        let source = Source::new(name, text);
        let cell = |(text, place, column, merged, share, is_stored_number, flaw)| Cell {
            text,
            span: Span::new(&source, place),
            column,
            merged,
            share,
            is_stored_number,
            flaw,
        };
        Ok(Sheet::tidy(rows.into_iter().map(|row| row.into_iter().map(cell).collect()).collect(), false))
    }
}

/// `wanted` names a workbook's sheet; without it, the first that is visible and holds anything is read.
pub fn read_sheet(
    loader: &Loader,
    path: &Path,
    wanted: Option<&str>,
    warnings: &mut Diagnostics,
) -> Result<Sheet, Diagnostic> {
    let bytes = loader.bytes(path, Size::Written)?;
    let mut book = Workbook::open(path, &bytes)?;
    let titles = book.titles(wanted)?;
    warnings.0.extend(book.left_out(&titles, &[&titles[0]]));
    book.sheet(&titles[0])
}
