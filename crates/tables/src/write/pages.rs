//! Encodes columns as Parquet pages, each with its own null count and extremes.
//!
//! Readers skip whole row groups on the word of these statistics, so a wrong one loses rows in silence. polars' encoder
//! repeats a word column's null count in every page, and hashes every value to choose an encoding, so it isn't used.

use std::borrow::Cow;

use polars::prelude::{PolarsResult, polars_err};
use polars_arrow::bitmap::Bitmap;
use polars_parquet::parquet::CowBuffer;
use polars_parquet::parquet::encoding::hybrid_rle;
use polars_parquet::parquet::page::{DataPage, DataPageHeader, DataPageHeaderV1, DictPage};
use polars_parquet::parquet::statistics::{BinaryStatistics, ParquetStatistics, PrimitiveStatistics};
use polars_parquet::write::{
    CompressedPage, CompressionOptions, Descriptor, Encoding, Page, Version, compress, write_def_levels,
};

/// A page of numbers stays in the processor's cache while it is scanned, encoded and compressed.
const PAGE_ROWS: usize = 32_768;
/// LZ4 writes about five times as fast as zstd.
pub const COMPRESSION: CompressionOptions = CompressionOptions::Lz4Raw;

/// One column of a row group. NaN is null, and where there are `words`, a value is the index of one.
pub fn pages(values: &[f64], words: Option<&[String]>, column: &Descriptor) -> PolarsResult<Vec<CompressedPage>> {
    let mut pages = Vec::new();
    if let Some(words) = words {
        pages.push(compress(Page::Dict(dictionary(words)), Vec::new(), COMPRESSION)?);
    }
    for rows in values.chunks(PAGE_ROWS) {
        pages.push(compress(Page::Data(page(rows, words, column)?), Vec::new(), COMPRESSION)?);
    }
    Ok(pages)
}

fn dictionary(words: &[String]) -> DictPage {
    let mut bytes = Vec::new();
    words.iter().for_each(|word| encode_text(word, &mut bytes));
    DictPage::new(CowBuffer::Owned(bytes), words.len(), false)
}

/// A page says which rows have a value, and then holds only those values.
fn page(rows: &[f64], words: Option<&[String]>, column: &Descriptor) -> PolarsResult<DataPage> {
    let nulls = rows.iter().filter(|value| value.is_nan()).count();
    let validity: Option<Bitmap> = (nulls > 0).then(|| rows.iter().map(|value| !value.is_nan()).collect());
    let mut bytes = Vec::new();
    write_def_levels(&mut bytes, true, validity.as_ref(), rows.len(), Version::V1)?;

    let mut kept = Vec::new();
    let present = if nulls == 0 {
        rows
    } else {
        kept.reserve(rows.len() - nulls);
        rows.split(|value| value.is_nan()).for_each(|stretch| kept.extend_from_slice(stretch));
        &kept
    };
    let (encoding, extremes) = match words {
        Some(words) => (Encoding::RleDictionary, encode_words(present, words, column, &mut bytes)?),
        None => (Encoding::Plain, encode_numbers(present, column, &mut bytes)),
    };
    Ok(data_page(bytes, rows.len(), encoding, ParquetStatistics { null_count: Some(nulls as i64), ..extremes }, column))
}

/// A page of texts, each written out.
pub fn text_page(texts: &[Cow<str>], column: &Descriptor) -> PolarsResult<CompressedPage> {
    let mut bytes = Vec::with_capacity(texts.iter().map(|text| text.len() + 4).sum::<usize>() + 16);
    write_def_levels(&mut bytes, true, None, texts.len(), Version::V1)?;
    texts.iter().for_each(|text| encode_text(text, &mut bytes));
    let extremes = text_extremes(texts.iter().map(|text| text.as_bytes()), column);
    let page =
        data_page(bytes, texts.len(), Encoding::Plain, ParquetStatistics { null_count: Some(0), ..extremes }, column);
    Ok(compress(Page::Data(page), Vec::new(), COMPRESSION)?)
}

fn data_page(
    bytes: Vec<u8>,
    rows: usize,
    encoding: Encoding,
    statistics: ParquetStatistics,
    column: &Descriptor,
) -> DataPage {
    let header = DataPageHeaderV1 {
        num_values: rows as i32,
        encoding: encoding.into(),
        definition_level_encoding: Encoding::Rle.into(),
        repetition_level_encoding: Encoding::Rle.into(),
        statistics: Some(statistics),
    };
    DataPage::new(DataPageHeader::V1(header), CowBuffer::Owned(bytes), column.clone(), rows)
}

fn encode_text(text: &str, bytes: &mut Vec<u8>) {
    bytes.extend((text.len() as u32).to_le_bytes());
    bytes.extend(text.as_bytes());
}

/// Returns the least and the greatest.
fn encode_numbers(values: &[f64], column: &Descriptor, bytes: &mut Vec<u8>) -> ParquetStatistics {
    bytes.extend(values.iter().flat_map(|value| value.to_le_bytes()));
    let (least, greatest) = (!values.is_empty()).then(|| extremes(values)).unzip();
    PrimitiveStatistics {
        primitive_type: column.primitive_type.clone(),
        null_count: None,
        distinct_count: None,
        // The format asks that a bound of zero cover both of its signs.
        min_value: least.map(|least| if least == 0.0 { -0.0 } else { least }),
        max_value: greatest.map(|greatest| greatest + 0.0),
    }
    .serialize()
}

/// Of numbers without a NaN. Separate lanes let the compiler compare several at once.
fn extremes(values: &[f64]) -> (f64, f64) {
    const LANES: usize = 8;
    let (mut least, mut greatest) = ([f64::INFINITY; LANES], [f64::NEG_INFINITY; LANES]);
    let (blocks, rest) = values.as_chunks::<LANES>();
    for block in blocks {
        for (lane, &value) in block.iter().enumerate() {
            least[lane] = if least[lane] < value { least[lane] } else { value };
            greatest[lane] = if greatest[lane] > value { greatest[lane] } else { value };
        }
    }
    (
        least.iter().chain(rest).copied().fold(f64::INFINITY, f64::min),
        greatest.iter().chain(rest).copied().fold(f64::NEG_INFINITY, f64::max),
    )
}

/// Returns the first and the last of the words that occur, in the order of their bytes.
fn encode_words(
    indices: &[f64],
    words: &[String],
    column: &Descriptor,
    bytes: &mut Vec<u8>,
) -> PolarsResult<ParquetStatistics> {
    let mut occurs = vec![false; words.len()];
    let keys: Vec<u32> = indices.iter().map(|index| *index as u32).collect();
    for &key in &keys {
        *occurs.get_mut(key as usize).ok_or_else(|| polars_err!(ComputeError: "a column has no word {}", key))? = true;
    }
    let bits = words.len().max(2).next_power_of_two().ilog2();
    bytes.push(bits as u8);
    hybrid_rle::encode::<u32, _, _>(bytes, keys.into_iter(), bits)?;

    Ok(text_extremes(words.iter().zip(&occurs).filter(|word| *word.1).map(|word| word.0.as_bytes()), column))
}

fn text_extremes<'a>(texts: impl Iterator<Item = &'a [u8]> + Clone, column: &Descriptor) -> ParquetStatistics {
    let statistics = BinaryStatistics {
        primitive_type: column.primitive_type.clone(),
        null_count: None,
        distinct_count: None,
        min_value: texts.clone().min().map(Vec::from),
        max_value: texts.max().map(Vec::from),
    };
    statistics.serialize()
}
