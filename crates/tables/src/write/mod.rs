//! The sink that writes a table to files.

mod csv;
mod pages;
mod parquet;

use std::fs::File;
use std::io::Seek;

use loadcase_formula::diagnostic::Diagnostic;
use loadcase_study::columns::{Chunk, ColumnSink, Heading};
use polars::prelude::{PolarsError, PolarsResult};

use csv::CsvTable;
use parquet::ParquetTable;
pub use parquet::read_back;

/// One table as Parquet, as CSV, or as both.
pub struct TableFiles {
    /// For messages, as in "the sweep's points".
    subject: &'static str,
    parquet_file: Option<File>,
    csv_file: Option<File>,
    parquet: Option<ParquetTable>,
    csv: Option<CsvTable>,
}

impl TableFiles {
    /// `None` without any file.
    pub fn new(subject: &'static str, parquet_file: Option<File>, csv_file: Option<File>) -> Option<Self> {
        let has_file = parquet_file.is_some() || csv_file.is_some();
        has_file.then_some(Self { subject, parquet_file, csv_file, parquet: None, csv: None })
    }

    fn attempt(&mut self, work: impl FnOnce(&mut Self) -> PolarsResult<()>) -> Result<(), Diagnostic> {
        work(self).map_err(|error| unwritten(self.subject, &error))
    }
}

impl ColumnSink for TableFiles {
    fn start(&mut self, headings: Vec<Heading>) -> Result<(), Diagnostic> {
        self.attempt(|files| {
            if let Some(file) = &files.parquet_file {
                files.parquet = Some(ParquetTable::new(emptied(file)?, headings.clone())?);
            }
            if let Some(file) = &files.csv_file {
                files.csv = Some(CsvTable::new(emptied(file)?, headings)?);
            }
            Ok(())
        })
    }

    fn push(&mut self, group: Vec<Chunk>) -> Result<(), Diagnostic> {
        self.attempt(|files| {
            if let Some(csv) = &mut files.csv {
                group.iter().try_for_each(|chunk| csv.push(chunk))?;
            }
            files.parquet.as_mut().map_or(Ok(()), |parquet| parquet.push(group))
        })
    }

    fn finish(&mut self) -> Result<(), Diagnostic> {
        self.attempt(|files| {
            files.parquet.take().map_or(Ok(()), ParquetTable::finish)?;
            files.csv.take().map_or(Ok(()), CsvTable::finish)
        })
    }
}

fn unwritten(subject: &str, error: &PolarsError) -> Diagnostic {
    Diagnostic::error(format!("can't write {subject}: {error}")).help("free some space, or pass `--no-points`")
}

fn emptied(mut file: &File) -> std::io::Result<File> {
    // Some file systems flush a file that was cut to nothing when it is closed, so a new one is left alone.
    if file.stream_position()? > 0 {
        file.set_len(0)?;
        file.rewind()?;
    }
    file.try_clone()
}
