//! A Parquet table, read some rows of some columns at a time.

use std::io::Read;
use std::ops::{ControlFlow, Range};
use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::Diagnostic;

use super::column_source::{Cells, Chunk, ColumnFile, Damage, PARQUET_MARK, Texts, guarded};
use super::{Cell, FIRST_ROWS, Loader, Size};

/// The most rows that are decoded at once for `each_cell`.
const MOST_CELLS: usize = 131_072;

/// Some rows of a column. A null is NaN, or an empty text.
pub enum Values {
    Numbers(Vec<f64>),
    Texts(Texts),
}

pub struct ParquetTable {
    loader: Loader,
    path: PathBuf,
    file: Box<dyn ColumnFile>,
}

/// One column of one row group, as it is stored.
pub struct Stored<'a> {
    path: &'a Path,
    is_numeric: bool,
    chunk: Box<dyn Chunk + 'a>,
}

fn decoded<T>(path: &Path, decode: impl FnOnce() -> Result<T, Damage>) -> Result<T, Diagnostic> {
    guarded("it is damaged", decode).map_err(|damage| {
        Diagnostic::error(format!("`{}` can't be read as Parquet: {damage}", path.display()))
            .help("export it again, and check that it was copied whole")
    })
}

impl ParquetTable {
    /// `None` for a file of another kind.
    pub fn open(loader: &Loader, path: &Path) -> Result<Option<Self>, Diagnostic> {
        let (mut stream, _) = loader.open(path, Size::Recorded)?;
        let mut start = [0; 4];
        if stream.read_exact(&mut start).is_err() || start != *PARQUET_MARK {
            return Ok(None);
        }
        let source = loader.column_source(path)?;
        let file = decoded(path, || source.describe(&mut stream))?;
        Ok(Some(Self { loader: loader.clone(), path: path.into(), file }))
    }

    /// An index without a name only counts the rows, and is headed `#`.
    pub fn titles(&self) -> Vec<&str> {
        self.file.columns().iter().map(|column| if column.is_index() { "#" } else { &column.title }).collect()
    }

    /// The rows of each row group.
    pub fn groups(&self) -> impl Iterator<Item = usize> {
        self.file.groups().iter().copied()
    }

    /// Whether a column holds plain numbers or text.
    pub fn is_readable(&self, column: usize) -> bool {
        matches!(self.cells(column), Cells::Numbers | Cells::Text | Cells::Printed)
    }

    /// Whether a column holds bare numbers, which need no reading as text.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.cells(column) == Cells::Numbers
    }

    /// Whether a column holds dates and times of day.
    pub fn is_dated(&self, column: usize) -> bool {
        self.cells(column) == Cells::Dates
    }

    fn cells(&self, column: usize) -> Cells {
        self.file.columns()[column].cells
    }

    /// Hands over a column's cells among these rows, each with its row, as a text would have them. They stand where `header` does.
    pub fn each_cell(
        &self,
        header: &Cell,
        rows: Range<usize>,
        take: &mut dyn FnMut(usize, &Cell) -> ControlFlow<()>,
    ) -> Result<(), Diagnostic> {
        let column = header.column;
        let mut cell = Cell { is_stored_number: self.cells(column) != Cells::Text, ..header.clone() };
        let (mut start, mut size) = (0_usize, FIRST_ROWS);
        for (group, count) in self.groups().enumerate() {
            let (mut first, end) = (rows.start.saturating_sub(start), count.min(rows.end.saturating_sub(start)));
            let stored = if first < end { Some(self.load(group, column)?) } else { None };
            while let Some(stored) = stored.as_ref().filter(|_| first < end) {
                let part = first..end.min(first + size);
                let texts = stored.texts(part.clone())?;
                for row in part.clone() {
                    texts.get(row - first).clone_into(&mut cell.text);
                    if take(start + row, &cell).is_break() {
                        return Ok(());
                    }
                }
                (first, size) = (part.end, MOST_CELLS);
            }
            start = start.saturating_add(count);
        }
        Ok(())
    }

    pub fn load(&self, group: usize, column: usize) -> Result<Stored<'_>, Diagnostic> {
        let (mut stream, _) = self.loader.open(&self.path, Size::Recorded)?;
        let chunk = decoded(&self.path, || self.file.chunk(&mut stream, group, column))?;
        Ok(Stored { path: &self.path, is_numeric: self.is_numeric(column), chunk })
    }
}

impl Stored<'_> {
    /// Numbers where the column holds them bare. `rows` count from the start of the group.
    pub fn values(&self, rows: Range<usize>) -> Result<Values, Diagnostic> {
        if self.is_numeric {
            decoded(self.path, || self.chunk.numbers(rows)).map(Values::Numbers)
        } else {
            self.texts(rows).map(Values::Texts)
        }
    }

    /// Likewise as text, which keeps every digit of a long integer.
    pub fn texts(&self, rows: Range<usize>) -> Result<Texts, Diagnostic> {
        decoded(self.path, || self.chunk.texts(rows))
    }
}
