//! What a decoder of Parquet must give. Ours is in `loadcase-tables`, so that this crate builds without polars.

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::files::Stream;

/// The first and the last bytes of a Parquet file.
pub(super) const PARQUET_MARK: &[u8; 4] = b"PAR1";

/// Why a file can't be decoded, in the decoder's words. The caller adds the file's name.
pub type Damage = Box<dyn std::error::Error + Send + Sync>;

/// A decoder. It opens no file itself, and it may panic on a damaged one.
pub trait ColumnSource: Send + Sync {
    /// Reads a file's description of its columns, and none of their values.
    fn describe(&self, file: &mut dyn Stream) -> Result<Box<dyn ColumnFile>, Damage>;
}

/// A file whose rows lie in groups, with a chunk of each group for each column.
///
/// A table is read a chunk at a time, and a record a column at a time. `file` is the one that was described.
pub trait ColumnFile: Send + Sync {
    fn columns(&self) -> &[StoredColumn];

    /// The number of rows in each group.
    fn groups(&self) -> &[usize];

    fn chunk(&self, file: &mut dyn Stream, group: usize, column: usize) -> Result<Box<dyn Chunk + '_>, Damage>;

    /// A whole column, whose [`Samples`] tell what it holds. A null is NaN.
    fn samples(&self, file: &mut dyn Stream, column: usize) -> Result<Vec<f64>, Damage>;
}

/// One column of one group, still packed. `rows` count from the start of the group.
pub trait Chunk: Send + Sync {
    /// For [`Cells::Numbers`]: each is what its printed digits would give. A null is NaN.
    fn numbers(&self, rows: Range<usize>) -> Result<Vec<f64>, Damage>;

    /// As a text file would have them, with every digit of a long integer. A null is empty.
    fn texts(&self, rows: Range<usize>) -> Result<Texts, Damage>;
}

pub struct StoredColumn {
    pub title: String,
    pub cells: Cells,
    pub samples: Samples,
    /// How many values it claims to have, so that too many are refused before any is decoded.
    pub values: usize,
    /// Likewise, how many bytes once it is unpacked.
    pub unpacked: u64,
}

impl StoredColumn {
    /// Whether it is an index that had no name in pandas.
    pub fn is_index(&self) -> bool {
        self.title.starts_with("__index_level_")
    }
}

/// What a column is to a table.
#[derive(Clone, Copy, PartialEq)]
pub enum Cells {
    Numbers,
    Text,
    /// Values that are read as they print, such as `true` or `1.5 s`.
    Printed,
    Dates,
    Other,
}

/// What a column is to a record.
#[derive(Clone, Copy, PartialEq)]
pub enum Samples {
    Numbers,
    /// Times, in seconds since the first.
    Seconds,
    Other,
}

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

/// A decoder asserts what a damaged file need not keep. Its panic becomes a damage in these words.
pub(super) fn guarded<T>(words: &str, decode: impl FnOnce() -> Result<T, Damage>) -> Result<T, Damage> {
    catch_unwind(AssertUnwindSafe(decode)).unwrap_or_else(|_| Err(words.into()))
}
