//! Writes a sweep's points through polars, a batch at a time.

use std::borrow::Cow;
use std::fs::File;

use polars::io::csv::write::BatchedWriter as CsvBatches;
use polars::io::parquet::write::BatchedWriter as ParquetBatches;
use polars::prelude::*;

/// Rows are written once this many are waiting; each batch is a Parquet row group.
const BATCH: usize = 65_536;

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

pub struct PointWriter {
    headings: Vec<Heading>,
    waiting: Vec<Vec<f64>>,
    parquet: Option<ParquetBatches<File>>,
    csv: Option<CsvBatches<File>>,
}

impl PointWriter {
    pub fn new(headings: Vec<Heading>, parquet: Option<File>, csv: Option<File>) -> PolarsResult<Self> {
        let kind = |heading: &Heading| if heading.words.is_some() { DataType::String } else { DataType::Float64 };
        let schema: Schema =
            headings.iter().map(|heading| Field::new(heading.name.as_str().into(), kind(heading))).collect();
        let threads = rayon::current_num_threads();
        // LZ4 writes about five times as fast as zstd.
        let parquet = parquet.map(|file| {
            ParquetWriter::new(file)
                .with_compression(ParquetCompression::Lz4Raw)
                .set_parallel(threads > 1)
                .batched(&schema)
        });
        let csv = csv.map(|file| CsvWriter::new(file).n_threads(threads).batched(&schema));
        Ok(Self {
            waiting: vec![Vec::new(); headings.len()],
            headings,
            parquet: parquet.transpose()?,
            csv: csv.transpose()?,
        })
    }

    /// Takes the next rows, as one column per heading. NaN becomes null.
    pub fn push(&mut self, columns: Vec<Vec<f64>>) -> PolarsResult<()> {
        self.waiting.iter_mut().zip(columns).for_each(|(waiting, column)| waiting.extend(column));
        if self.waiting[0].len() >= BATCH { self.flush() } else { Ok(()) }
    }

    pub fn finish(mut self) -> PolarsResult<()> {
        if !self.waiting[0].is_empty() {
            self.flush()?;
        }
        self.parquet.map(|parquet| parquet.finish()).transpose()?;
        self.csv.map_or(Ok(()), |mut csv| csv.finish())
    }

    fn flush(&mut self) -> PolarsResult<()> {
        let rows = self.waiting[0].len();
        let columns = self
            .headings
            .iter()
            .zip(&mut self.waiting)
            .map(|(heading, waiting)| column(heading, std::mem::take(waiting)));
        let frame = DataFrame::new(rows, columns.collect())?;
        self.write(&frame)
    }

    /// Takes the rows of a Parquet file with the same columns, a batch at a time.
    pub fn append(&mut self, path: &std::path::Path) -> PolarsResult<()> {
        let open = || Ok::<_, PolarsError>(ParquetReader::new(File::open(path)?));
        for start in (0..open()?.num_rows()?).step_by(BATCH) {
            self.write(open()?.with_slice(Some((start, BATCH))).set_rechunk(true).finish()?.rechunk_mut())?;
        }
        Ok(())
    }

    fn write(&mut self, frame: &DataFrame) -> PolarsResult<()> {
        let rows = frame.height();
        self.parquet.as_mut().map(|parquet| parquet.write_batch(frame)).transpose()?;
        let Some(csv) = &mut self.csv else { return Ok(()) };
        let harmless = |column: &Column| {
            column.str().map_or_else(|_| column.clone(), |words| words.apply_values(spreadsheet_text).into_column())
        };
        csv.write_batch(&DataFrame::new(rows, frame.columns().iter().map(harmless).collect())?)
    }
}

fn column(heading: &Heading, values: Vec<f64>) -> Column {
    let name = heading.name.as_str().into();
    let present = |value: &f64| (!value.is_nan()).then_some(*value);
    match &heading.words {
        Some(words) => {
            StringChunked::from_iter_options(name, values.iter().map(|value| words.get(present(value)? as usize)))
                .into_column()
        }
        None if values.iter().any(|value| value.is_nan()) => {
            Float64Chunked::from_iter_options(name, values.iter().map(present)).into_column()
        }
        None => Float64Chunked::from_vec(name, values).into_column(),
    }
}
