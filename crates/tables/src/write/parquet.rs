//! A table as Parquet. Each group of rows is a row group, which is written while the next one is encoded.

use std::fs::File;

use loadcase_formula::diagnostic::Diagnostic;
use loadcase_study::columns::{Cells, Chunk, Content, Heading};
use loadcase_study::study::Points;
use polars::prelude::{Column, ParquetReader, PolarsError, PolarsResult, SerReader};
use polars_arrow::datatypes::{ArrowDataType, ArrowSchema, Field};
use polars_parquet::write::{
    CompressedPage, Descriptor, DynIter, DynStreamingIterator, FileWriter, StatisticsOptions, Version, WriteOptions,
    fallible_streaming_iterator,
};
use rayon::prelude::*;

use super::pages::{COMPRESSION, pages, text_page};

pub struct ParquetTable {
    file: FileWriter<File>,
    columns: Vec<(Content, Descriptor)>,
    encoded: Option<RowGroup>,
}

struct RowGroup {
    rows: usize,
    /// The pages of each column.
    columns: Vec<Vec<CompressedPage>>,
}

impl ParquetTable {
    pub fn new(file: File, headings: Vec<Heading>) -> PolarsResult<Self> {
        let field = |heading: &Heading| {
            // pyarrow can neither filter nor sort polars' own kind of string, `Utf8View`.
            let kind = if heading.content == Content::Numbers { ArrowDataType::Float64 } else { ArrowDataType::Utf8 };
            Field::new(heading.name.as_str().into(), kind, true)
        };
        let schema: ArrowSchema = headings.iter().map(field).collect();
        // These options leave out only the index of pages. A row group's statistics are gathered from its pages.
        let options = WriteOptions {
            statistics: StatisticsOptions::empty(),
            version: Version::V1,
            compression: COMPRESSION,
            data_page_size: None,
        };
        let file = FileWriter::try_new(file, schema, options)?;
        let descriptors = file.parquet_schema().columns().iter().map(|column| column.descriptor.clone());
        let columns = headings.into_iter().map(|heading| heading.content).zip(descriptors).collect();
        Ok(Self { file, columns, encoded: None })
    }

    pub fn push(&mut self, group: Vec<Chunk>) -> PolarsResult<()> {
        let earlier = self.encoded.take();
        let (written, encoded) = rayon::join(|| write(&mut self.file, earlier), || encode(group, &self.columns));
        self.encoded = Some(encoded?);
        written
    }

    pub fn finish(mut self) -> PolarsResult<()> {
        write(&mut self.file, self.encoded)?;
        self.file.end(None).map(drop)
    }
}

fn write(file: &mut FileWriter<File>, group: Option<RowGroup>) -> PolarsResult<()> {
    let Some(group) = group else { return Ok(()) };
    let columns = group.columns.iter().map(|pages| {
        Ok(DynStreamingIterator::new(fallible_streaming_iterator::convert(pages.iter().map(PolarsResult::Ok))))
    });
    file.write(group.rows as u64, DynIter::new(columns))
}

/// Each column of each chunk is a task of its own, which frees its cells when it is done.
fn encode(group: Vec<Chunk>, columns: &[(Content, Descriptor)]) -> PolarsResult<RowGroup> {
    let rows = group.iter().map(|chunk| chunk[0].rows()).sum();
    let of_cells = |(cells, (content, descriptor)): (Cells, &(Content, Descriptor))| match (cells, content) {
        (Cells::Texts(texts), _) => Ok(vec![text_page(&texts, descriptor)?]),
        (Cells::Numbers(indices), Content::Words(words)) => pages(&indices, Some(words), descriptor),
        (Cells::Numbers(numbers), _) => pages(&numbers, None, descriptor),
    };
    let of_chunk = |chunk: Chunk| chunk.into_par_iter().zip(columns).with_max_len(1).map(of_cells).collect();
    let chunks: Vec<Vec<Vec<CompressedPage>>> = group.into_par_iter().map(of_chunk).collect::<PolarsResult<_>>()?;

    let mut joined = Vec::from_iter(columns.iter().map(|_| Vec::new()));
    for chunk in chunks {
        for (column, pages) in joined.iter_mut().zip(chunk) {
            // A row group has one dictionary for a column.
            let is_first = column.is_empty();
            column.extend(pages.into_iter().filter(|page| is_first || !matches!(page, CompressedPage::Dict(_))));
        }
    }
    Ok(RowGroup { rows, columns: joined })
}

/// Adds to `points` those of a file that was written with the same headings, a group at a time.
pub fn read_back(file: &File, points: &mut Points) -> Result<(), Diagnostic> {
    let failed = |error: PolarsError| super::unwritten("the sweep's points", &error);
    let open = || Ok::<_, PolarsError>(ParquetReader::new(file.try_clone()?));
    let rows = open().and_then(|mut file| file.num_rows()).map_err(failed)?;
    for start in (0..rows).step_by(points.group) {
        let frame = open().and_then(|file| file.with_slice(Some((start, points.group))).finish()).map_err(failed)?;
        let columns = points.headings.iter().zip(frame.columns()).map(|(heading, column)| numbers(heading, column));
        points.push(columns.collect::<PolarsResult<_>>().map_err(failed)?)?;
    }
    Ok(())
}

fn numbers(heading: &Heading, column: &Column) -> PolarsResult<Vec<f64>> {
    if let Content::Words(words) = &heading.content {
        let index = |word: Option<&str>| {
            words.iter().position(|own| Some(own.as_str()) == word).map_or(f64::NAN, |index| index as f64)
        };
        return Ok(column.str()?.downcast_iter().flat_map(|part| part.iter()).map(index).collect());
    }
    let values = column.f64()?.downcast_iter().flat_map(|part| part.iter());
    Ok(values.map(|value| value.copied().unwrap_or(f64::NAN)).collect())
}
