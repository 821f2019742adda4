//! Writes a sweep's points as Parquet and CSV, a batch at a time.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fs::File;

use polars::io::csv::write::BatchedWriter as CsvBatches;
use polars::prelude::*;
use rayon::prelude::*;

use super::parquet::{ParquetFile, RowGroup, pages};

/// The rows of a Parquet row group, unless they are very wide.
const BATCH: usize = 131_072;

pub struct Heading {
    pub name: String,
    /// For a column of words, the word of each index.
    pub words: Option<Vec<String>>,
}

/// Text that a spreadsheet would run as a formula gets an apostrophe, which makes it text.
pub fn spreadsheet_text(text: &str) -> Cow<'_, str> {
    if text.trim_start_matches(' ').starts_with(['=', '+', '-', '@', '\t', '\r']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// A warning for each column that DuckDB takes for an earlier one, since it ignores the case of Latin letters.
pub fn letter_case_warnings(headings: &[Heading]) -> Vec<String> {
    let (mut earlier, mut warnings) = (HashMap::new(), Vec::new());
    for Heading { name, .. } in headings {
        let (first, count) = earlier.entry(name.to_ascii_lowercase()).or_insert((name, 0));
        if *count > 0 {
            warnings.push(format!(
                "the sweep's columns `{first}` and `{name}` differ only by letter case, which DuckDB ignores: \
                 there, ask for `{name}` as `\"{name}_{count}\"`"
            ));
        }
        *count += 1;
    }
    warnings
}

pub struct PointWriter {
    headings: Vec<Heading>,
    batch: usize,
    waiting: Vec<Vec<f64>>,
    parquet: Option<ParquetFile>,
    /// A row group that is encoded, and is written while the next one is.
    encoded: Option<RowGroup>,
    csv: Option<CsvBatches<File>>,
}

impl PointWriter {
    pub fn new(headings: Vec<Heading>, parquet: Option<File>, csv: Option<File>) -> PolarsResult<Self> {
        let kind = |heading: &Heading| if heading.words.is_some() { DataType::String } else { DataType::Float64 };
        let schema: Schema =
            headings.iter().map(|heading| Field::new(heading.name.as_str().into(), kind(heading))).collect();
        let parquet = parquet.map(|file| ParquetFile::new(file, &headings));
        let csv = csv.map(|file| CsvWriter::new(file).n_threads(rayon::current_num_threads()).batched(&schema));
        Ok(Self {
            batch: super::rows_at_once(BATCH, headings.len()),
            waiting: vec![Vec::new(); headings.len()],
            headings,
            parquet: parquet.transpose()?,
            encoded: None,
            csv: csv.transpose()?,
        })
    }

    /// Takes the next rows, as one column per heading. NaN becomes null.
    pub fn push(&mut self, columns: Vec<Vec<f64>>) -> PolarsResult<()> {
        let mut start = 0;
        while start < columns[0].len() {
            let end = columns[0].len().min(start + self.batch - self.waiting[0].len());
            self.waiting.iter_mut().zip(&columns).for_each(|(waiting, column)| waiting.extend(&column[start..end]));
            if self.waiting[0].len() == self.batch {
                self.flush(self.batch)?;
            }
            start = end;
        }
        Ok(())
    }

    /// Takes the rows of a Parquet file with the same columns.
    pub fn append(&mut self, path: &std::path::Path) -> PolarsResult<()> {
        let open = || Ok::<_, PolarsError>(ParquetReader::new(File::open(path)?));
        for start in (0..open()?.num_rows()?).step_by(self.batch) {
            let frame = open()?.with_slice(Some((start, self.batch))).finish()?;
            self.push(
                self.headings
                    .iter()
                    .zip(frame.columns())
                    .map(|(heading, column)| heading.numbers(column))
                    .collect::<PolarsResult<_>>()?,
            )?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> PolarsResult<()> {
        // The second time, nothing is waiting, and the last group is written.
        self.flush(0).and_then(|()| self.flush(0))?;
        self.parquet.map(ParquetFile::finish).transpose()?;
        self.csv.map_or(Ok(()), |mut csv| csv.finish())
    }

    /// `next` is how many rows to make room for.
    fn flush(&mut self, next: usize) -> PolarsResult<()> {
        let columns: Vec<Vec<f64>> =
            self.waiting.iter_mut().map(|waiting| std::mem::replace(waiting, Vec::with_capacity(next))).collect();
        let rows = columns[0].len();
        if let Some(csv) = self.csv.as_mut().filter(|_| rows > 0) {
            csv.write_batch(&DataFrame::new(
                rows,
                self.headings.iter().zip(&columns).map(|(heading, values)| heading.text(values)).collect(),
            )?)?;
        }
        let Some(parquet) = &mut self.parquet else { return Ok(()) };
        let (descriptors, earlier) = (parquet.descriptors(), self.encoded.take());
        let encode = || {
            columns
                .into_par_iter()
                .zip(&self.headings)
                .zip(descriptors)
                .with_max_len(1)
                .map(|((values, heading), descriptor)| pages(&values, heading.words.as_deref(), &descriptor))
                .collect::<PolarsResult<Vec<_>>>()
        };
        let write = || earlier.map_or(Ok(()), |group| parquet.write(&group));
        let (written, encoded) = rayon::join(write, || (rows > 0).then(encode).transpose());
        self.encoded = encoded?.map(|columns| RowGroup { rows, columns });
        written
    }
}

fn present(value: &f64) -> Option<f64> {
    (!value.is_nan()).then_some(*value)
}

impl Heading {
    /// A column for CSV.
    fn text(&self, values: &[f64]) -> Column {
        let name = self.name.as_str().into();
        match self.words.as_ref().map(|words| words.iter().map(|word| spreadsheet_text(word)).collect::<Vec<_>>()) {
            Some(words) => {
                StringChunked::from_iter_options(name, values.iter().map(|value| words.get(present(value)? as usize)))
                    .into_column()
            }
            None => Float64Chunked::from_iter_options(name, values.iter().map(present)).into_column(),
        }
    }

    fn numbers(&self, column: &Column) -> PolarsResult<Vec<f64>> {
        Ok(match &self.words {
            Some(words) => {
                let index = |word: Option<&str>| {
                    words.iter().position(|own| Some(own.as_str()) == word).map_or(f64::NAN, |index| index as f64)
                };
                column.str()?.downcast_iter().flat_map(|part| part.iter()).map(index).collect()
            }
            None => column
                .f64()?
                .downcast_iter()
                .flat_map(|part| part.iter())
                .map(|value| value.copied().unwrap_or(f64::NAN))
                .collect(),
        })
    }
}
