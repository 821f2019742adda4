//! A table as CSV.

use std::fs::File;

use loadcase_study::columns::{Cells, Content, Heading, spreadsheet_text};
use polars::io::csv::write::BatchedWriter;
use polars::prelude::*;

pub struct CsvTable {
    writer: BatchedWriter<File>,
    headings: Vec<Heading>,
}

impl CsvTable {
    pub fn new(file: File, headings: Vec<Heading>) -> PolarsResult<Self> {
        let field = |heading: &Heading| {
            let kind = if heading.content == Content::Numbers { DataType::Float64 } else { DataType::String };
            Field::new(heading.name.as_str().into(), kind)
        };
        let schema: Schema = headings.iter().map(field).collect();
        Ok(Self { writer: CsvWriter::new(file).n_threads(rayon::current_num_threads()).batched(&schema)?, headings })
    }

    pub fn push(&mut self, chunk: &[Cells]) -> PolarsResult<()> {
        let columns = self.headings.iter().zip(chunk).map(|(heading, cells)| column(heading, cells));
        self.writer.write_batch(&DataFrame::new(chunk[0].rows(), columns.collect())?)
    }

    pub fn finish(mut self) -> PolarsResult<()> {
        self.writer.finish()
    }
}

fn column(heading: &Heading, cells: &Cells) -> Column {
    let name = heading.name.as_str().into();
    let present = |value: &f64| (!value.is_nan()).then_some(*value);
    match (cells, &heading.content) {
        (Cells::Texts(texts), _) => {
            StringChunked::from_iter_values(name, texts.iter().map(|text| spreadsheet_text(text))).into_column()
        }
        (Cells::Numbers(indices), Content::Words(words)) => {
            let words = Vec::from_iter(words.iter().map(|word| spreadsheet_text(word)));
            StringChunked::from_iter_options(name, indices.iter().map(|index| words.get(present(index)? as usize)))
                .into_column()
        }
        (Cells::Numbers(numbers), _) => {
            Float64Chunked::from_iter_options(name, numbers.iter().map(present)).into_column()
        }
    }
}
