//! A Parquet table, read some rows of some columns at a time.

use std::io::{Cursor, Read, Seek, SeekFrom};
use std::ops::{ControlFlow, Range};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::Diagnostic;
use polars::prelude::{PolarsResult, polars_ensure, polars_err};
use polars_arrow::array::{Array, BooleanArray, PrimitiveArray, Utf8ViewArray};
use polars_arrow::datatypes::{ArrowDataType as Type, Field, TimeUnit};
use polars_arrow::types::NativeType;
use polars_parquet::read::schema::{infer_schema, parquet_to_arrow_schema};
use polars_parquet::read::{BasicDecompressor, FileMetadata, Filter, PageReader, column_iter_to_arrays, read_metadata};

use super::record::parquet_numbers;
use super::{Cell, FIRST_ROWS, Loader, Size, Stream};

/// The most rows that are decoded at once for `each_cell`.
const MOST_CELLS: usize = 131_072;

/// Texts that share one allocation.
#[derive(Clone, Default)]
pub struct Texts {
    joined: String,
    ends: Vec<usize>,
}

impl Texts {
    pub fn push(&mut self, text: &str) {
        self.joined.push_str(text);
        self.ends.push(self.joined.len());
    }

    /// Empty past the end.
    pub fn get(&self, index: usize) -> &str {
        let start = || index.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.ends.get(index).map_or("", |&end| &self.joined[start()..end])
    }
}

/// Some rows of a column. A null is NaN, or an empty text.
pub enum Values {
    Numbers(Vec<f64>),
    Texts(Texts),
}

pub struct ParquetTable {
    loader: Loader,
    path: PathBuf,
    metadata: FileMetadata,
    fields: Vec<Field>,
    /// For each column of durations, how many of its ticks make a second.
    ticks: Vec<Option<f64>>,
}

/// One column of one row group, as it is stored.
pub struct Stored {
    group: usize,
    column: usize,
    bytes: PrimitiveArray<u8>,
}

/// The decoder asserts what a damaged file need not keep.
fn guarded<T>(path: &Path, work: impl FnOnce() -> PolarsResult<T>) -> Result<T, Diagnostic> {
    let done = catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(polars_err!(ComputeError: "it is damaged")));
    done.map_err(|error| {
        Diagnostic::error(format!("`{}` can't be read as Parquet: {error}", path.display()))
            .help("export it again, and check that it was copied whole")
    })
}

impl ParquetTable {
    /// `None` for a file of another kind.
    pub fn open(loader: &Loader, path: &Path, file: &mut Box<dyn Stream>) -> Result<Option<Self>, Diagnostic> {
        guarded(path, || {
            let mut start = [0; 4];
            if file.read_exact(&mut start).is_err() || start != *b"PAR1" {
                return Ok(None);
            }
            let metadata = read_metadata(file)?;
            // The types that the writer had in memory are left aside, so that a dictionary of words is plain text.
            let fields: Vec<Field> = parquet_to_arrow_schema(metadata.schema().fields()).into_iter_values().collect();
            // But only they tell a duration from a plain integer.
            let written = infer_schema(&metadata)?;
            let ticks = fields.iter().map(|field| ticks_in_second(written.get(&field.name)?.dtype())).collect();
            Ok(Some(Self { loader: loader.clone(), path: path.into(), metadata, fields, ticks }))
        })
    }

    pub fn titles(&self) -> Vec<&str> {
        self.fields.iter().map(|field| field.name.as_str()).collect()
    }

    /// The rows of each row group.
    pub fn groups(&self) -> impl Iterator<Item = usize> {
        self.metadata.row_groups.iter().map(|group| group.num_rows())
    }

    /// Whether a column holds plain numbers or text.
    pub fn is_readable(&self, column: usize) -> bool {
        let kind = self.fields[column].dtype();
        matches!(kind, Type::Float32 | Type::Float64 | Type::Int8 | Type::Int16 | Type::Int32 | Type::Int64)
            || matches!(kind, Type::UInt8 | Type::UInt16 | Type::UInt32 | Type::UInt64 | Type::Decimal(..))
            || matches!(kind, Type::Utf8View | Type::Boolean | Type::Null)
    }

    /// Whether a column holds bare numbers, which need no reading as text.
    pub fn is_numeric(&self, column: usize) -> bool {
        let is_text = matches!(self.fields[column].dtype(), Type::Utf8View | Type::Boolean | Type::Null);
        self.is_readable(column) && !is_text && self.ticks[column].is_none()
    }

    /// Whether a column holds dates and times of day.
    pub fn is_dated(&self, column: usize) -> bool {
        matches!(self.fields[column].dtype(), Type::Timestamp(..) | Type::Date32 | Type::Date64)
    }

    /// Hands over a column's cells among these rows, each with its row, as a text would have them. They stand where `header` does.
    pub fn each_cell(
        &self,
        header: &Cell,
        rows: Range<usize>,
        take: &mut dyn FnMut(usize, &Cell) -> ControlFlow<()>,
    ) -> Result<(), Diagnostic> {
        let column = header.column;
        let mut cell = Cell { is_stored_number: self.fields[column].dtype() != &Type::Utf8View, ..header.clone() };
        let (mut start, mut size) = (0_usize, FIRST_ROWS);
        for (group, count) in self.groups().enumerate() {
            let (mut first, end) = (rows.start.saturating_sub(start), count.min(rows.end.saturating_sub(start)));
            let stored = if first < end { Some(self.load(group, column)?) } else { None };
            while let Some(stored) = stored.as_ref().filter(|_| first < end) {
                let part = first..end.min(first + size);
                let texts = self.texts(stored, part.clone())?;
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

    fn chunk(&self, group: usize, column: usize) -> PolarsResult<&polars_parquet::read::ColumnChunkMetadata> {
        let name = &self.fields[column].name;
        let chunks =
            Vec::from_iter(self.metadata.row_groups[group].columns_under_root_iter(name).into_iter().flatten());
        polars_ensure!(chunks.len() == 1, ComputeError: "it has {} columns `{}`", chunks.len(), name);
        Ok(chunks[0])
    }

    pub fn load(&self, group: usize, column: usize) -> Result<Stored, Diagnostic> {
        let (mut file, length) = self.loader.open(&self.path, Size::Recorded)?;
        guarded(&self.path, || {
            let range = self.chunk(group, column)?.byte_range();
            let is_inside = range.start <= range.end && range.end <= length;
            polars_ensure!(is_inside, ComputeError: "a column lies outside the file");
            let mut bytes = vec![0; (range.end - range.start) as usize];
            file.seek(SeekFrom::Start(range.start))?;
            file.read_exact(&mut bytes)?;
            Ok(Stored { group, column, bytes: PrimitiveArray::from_vec(bytes) })
        })
    }

    /// Numbers where the column holds them bare. `rows` count from the start of the group.
    pub fn decode(&self, stored: &Stored, rows: Range<usize>) -> Result<Values, Diagnostic> {
        if !self.is_numeric(stored.column) {
            return self.texts(stored, rows).map(Values::Texts);
        }
        Ok(Values::Numbers(numbers(&self.arrays(stored, rows)?, self.fields[stored.column].dtype())))
    }

    /// Likewise as text, which keeps every digit of a long integer.
    pub fn texts(&self, stored: &Stored, rows: Range<usize>) -> Result<Texts, Diagnostic> {
        let arrays = self.arrays(stored, rows)?;
        let mut texts = Texts::default();
        let mut push = |text: Option<String>| texts.push(&text.unwrap_or_default());
        match (self.fields[stored.column].dtype(), self.ticks[stored.column]) {
            (Type::Null, _) => {}
            (Type::Int64, Some(ticks)) => {
                integers::<i64>(&arrays).for_each(|own| push(own.map(|own| format!("{} s", own as f64 / ticks))));
            }
            (Type::Int64, None) => integers::<i64>(&arrays).for_each(|own| push(own.map(|own| own.to_string()))),
            (Type::UInt64, _) => integers::<u64>(&arrays).for_each(|own| push(own.map(|own| own.to_string()))),
            (Type::Decimal(_, 0), _) => integers::<i128>(&arrays).for_each(|own| push(own.map(|own| own.to_string()))),
            (Type::Boolean, _) => {
                parts::<BooleanArray>(&arrays).flatten().for_each(|own| push(own.map(|own| own.to_string())))
            }
            (Type::Utf8View, _) => {
                parts::<Utf8ViewArray>(&arrays).flatten().for_each(|text| texts.push(text.unwrap_or_default().trim()));
            }
            (kind, _) => numbers(&arrays, kind).iter().for_each(|own| push((!own.is_nan()).then(|| own.to_string()))),
        }
        Ok(texts)
    }

    fn arrays(&self, stored: &Stored, rows: Range<usize>) -> Result<Vec<Box<dyn Array>>, Diagnostic> {
        guarded(&self.path, || {
            let (chunk, field) = (self.chunk(stored.group, stored.column)?, &self.fields[stored.column]);
            let bytes = stored.bytes.values();
            let pages = PageReader::new(Cursor::new(bytes.clone()), chunk, Vec::new(), bytes.len());
            let (arrays, _) = column_iter_to_arrays(
                vec![BasicDecompressor::new(pages, Vec::new())],
                vec![&chunk.descriptor().descriptor.primitive_type],
                field.clone(),
                Some(Filter::Range(rows.clone())),
            )?;
            let found: usize = arrays.iter().map(|array| array.len()).sum();
            polars_ensure!(found == rows.len(), ComputeError: "the column `{}` lacks rows", field.name);
            Ok(arrays)
        })
    }
}

fn parts<T: 'static>(arrays: &[Box<dyn Array>]) -> impl Iterator<Item = &T> {
    arrays.iter().filter_map(|array| array.as_any().downcast_ref())
}

fn integers<T: NativeType>(arrays: &[Box<dyn Array>]) -> impl Iterator<Item = Option<T>> {
    parts::<PrimitiveArray<T>>(arrays).flatten().map(Option::<&T>::copied)
}

fn ticks_in_second(kind: &Type) -> Option<f64> {
    let Type::Duration(unit) = kind else { return None };
    Some(match unit {
        TimeUnit::Second => 1.0,
        TimeUnit::Millisecond => 1e3,
        TimeUnit::Microsecond => 1e6,
        TimeUnit::Nanosecond => 1e9,
    })
}

/// The powers of ten that an `f64` holds exactly.
const POWERS: [f64; 23] = {
    let (mut powers, mut at) = ([1.0; 23], 1);
    while at < powers.len() {
        powers[at] = 10.0 * powers[at - 1];
        at += 1;
    }
    powers
};

/// The number that a text with these digits, `scale` of them decimals, would give.
fn of_decimal(digits: i128, scale: usize) -> f64 {
    match POWERS.get(scale) {
        Some(power) if digits.unsigned_abs() < 1 << f64::MANTISSA_DIGITS => digits as f64 / power,
        _ => format!("{digits}e-{scale}").parse().unwrap_or(f64::NAN),
    }
}

/// The shortest decimal that single precision stores as `stored`: 12.7 for 12.699999809265137.
fn of_single(stored: f64) -> f64 {
    if stored == 0.0 || !stored.is_finite() {
        return stored;
    }
    // Printing and parsing gives the same, and takes several times as long.
    let size = stored.abs();
    let six_figures = POWERS.iter().position(|power| size * power >= 1e5).filter(|_| size < 1e6);
    let rounded = POWERS.iter().skip(six_figures.unwrap_or(usize::MAX)).map(|power| (stored * power).round() / power);
    let short = rounded.take(4).find(|short| *short as f32 == stored as f32);
    short.unwrap_or_else(|| (stored as f32).to_string().parse().unwrap_or(stored))
}

/// A null is NaN.
fn numbers(arrays: &[Box<dyn Array>], kind: &Type) -> Vec<f64> {
    if let Type::Decimal(_, scale) = kind {
        return integers(arrays).map(|digits| digits.map_or(f64::NAN, |digits| of_decimal(digits, *scale))).collect();
    }
    let mut all = arrays.iter().map(|array| parquet_numbers(array.as_ref()));
    let mut numbers = all.next().unwrap_or_default();
    all.for_each(|more| numbers.extend(more));
    if *kind == Type::Float32 {
        numbers.iter_mut().for_each(|number| *number = of_single(*number));
    }
    numbers
}
