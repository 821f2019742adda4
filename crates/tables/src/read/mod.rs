//! The decoder of users' Parquet tables and records.

mod values;

use std::io::{Cursor, SeekFrom};
use std::ops::Range;

use loadcase_input::input::{Cells, Chunk, ColumnFile, ColumnSource, Damage, Samples, StoredColumn, Stream, Texts};
use polars::prelude::{PolarsResult, polars_ensure, polars_err};
use polars_arrow::array::{Array, PrimitiveArray};
use polars_arrow::datatypes::{ArrowDataType as Type, Field};
use polars_parquet::read::schema::{infer_schema, parquet_to_arrow_schema};
use polars_parquet::read::{
    BasicDecompressor, ColumnChunkMetadata, FileMetadata, Filter, PageReader, column_iter_to_arrays, read_metadata,
};

/// Lets a loader read Parquet: `Loader::new(files).with_columns(ParquetSource)`.
pub struct ParquetSource;

impl ColumnSource for ParquetSource {
    fn describe(&self, mut file: &mut dyn Stream) -> Result<Box<dyn ColumnFile>, Damage> {
        Ok(Box::new(Described::new(read_metadata(&mut file)?)?))
    }
}

struct Described {
    metadata: FileMetadata,
    types: Vec<Types>,
    columns: Vec<StoredColumn>,
    groups: Vec<usize>,
}

/// The two types of a column.
struct Types {
    /// As Parquet has it. A table goes by this, so that a dictionary of words is plain text.
    plain: Field,
    /// As its writer had it in memory. A record goes by this, since only this tells a duration from an integer.
    written: Field,
}

impl Described {
    fn new(metadata: FileMetadata) -> PolarsResult<Self> {
        let written = infer_schema(&metadata)?;
        let (mut types, mut columns) = (Vec::new(), Vec::new());
        for plain in parquet_to_arrow_schema(metadata.schema().fields()).into_iter_values() {
            let own = Types { written: written.get(&plain.name).unwrap_or(&plain).clone(), plain };
            columns.push(own.column(&metadata));
            types.push(own);
        }
        let groups = metadata.row_groups.iter().map(|group| group.num_rows()).collect();
        Ok(Self { metadata, types, columns, groups })
    }
}

impl ColumnFile for Described {
    fn columns(&self) -> &[StoredColumn] {
        &self.columns
    }

    fn groups(&self) -> &[usize] {
        &self.groups
    }

    fn chunk(&self, file: &mut dyn Stream, group: usize, column: usize) -> Result<Box<dyn Chunk + '_>, Damage> {
        let types = &self.types[column];
        let name = &types.plain.name;
        let places =
            Vec::from_iter(self.metadata.row_groups[group].columns_under_root_iter(name).into_iter().flatten());
        let [place] = places[..] else {
            return Err(polars_err!(ComputeError: "it has {} columns `{}`", places.len(), name).into());
        };
        Ok(Box::new(Packed::load(file, place, types)?))
    }

    fn samples(&self, file: &mut dyn Stream, column: usize) -> Result<Vec<f64>, Damage> {
        let (types, mut arrays) = (&self.types[column], Vec::new());
        for place in types.places(&self.metadata) {
            arrays.extend(Packed::load(file, place, types)?.decode(&types.written, None)?);
        }
        Ok(match types.written.dtype() {
            Type::Timestamp(unit, _) | Type::Duration(unit) | Type::Time64(unit) => values::seconds(&arrays, *unit),
            _ => values::widened(&arrays),
        })
    }
}

impl Types {
    /// Where the column's chunks lie, in every group.
    fn places<'a>(&'a self, metadata: &'a FileMetadata) -> impl Iterator<Item = &'a ColumnChunkMetadata> {
        metadata.row_groups.iter().filter_map(|group| group.columns_under_root_iter(&self.plain.name)).flatten()
    }

    fn column(&self, metadata: &FileMetadata) -> StoredColumn {
        let (mut values, mut unpacked) = (0_usize, 0_u64);
        for place in self.places(metadata) {
            values = values.saturating_add(usize::try_from(place.num_values()).unwrap_or(usize::MAX));
            unpacked = unpacked.saturating_add(place.uncompressed_size().unsigned_abs());
        }
        let title = self.plain.name.to_string();
        StoredColumn { title, cells: self.cells(), samples: self.samples(), values, unpacked }
    }

    fn cells(&self) -> Cells {
        match (self.plain.dtype(), self.written.dtype()) {
            (Type::Utf8View, _) => Cells::Text,
            (Type::Boolean | Type::Null, _) | (Type::Int64, Type::Duration(_)) => Cells::Printed,
            (Type::Timestamp(..) | Type::Date32 | Type::Date64, _) => Cells::Dates,
            (Type::Decimal(..), _) => Cells::Numbers,
            (kind, _) if is_plain_number(kind) => Cells::Numbers,
            _ => Cells::Other,
        }
    }

    fn samples(&self) -> Samples {
        match self.written.dtype() {
            Type::Timestamp(..) | Type::Duration(_) | Type::Time64(_) => Samples::Seconds,
            kind if is_plain_number(kind) => Samples::Numbers,
            _ => Samples::Other,
        }
    }
}

fn is_plain_number(kind: &Type) -> bool {
    matches!(kind, Type::Float32 | Type::Float64 | Type::Int8 | Type::Int16 | Type::Int32 | Type::Int64)
        || matches!(kind, Type::UInt8 | Type::UInt16 | Type::UInt32 | Type::UInt64)
}

/// A chunk as it is stored.
struct Packed<'a> {
    place: &'a ColumnChunkMetadata,
    types: &'a Types,
    bytes: PrimitiveArray<u8>,
}

impl<'a> Packed<'a> {
    fn load(file: &mut dyn Stream, place: &'a ColumnChunkMetadata, types: &'a Types) -> PolarsResult<Self> {
        let range = place.byte_range();
        let is_inside = range.start <= range.end && range.end <= file.seek(SeekFrom::End(0))?;
        polars_ensure!(is_inside, ComputeError: "a column lies outside the file");
        let mut bytes = vec![0; (range.end - range.start) as usize];
        file.seek(SeekFrom::Start(range.start))?;
        file.read_exact(&mut bytes)?;
        Ok(Self { place, types, bytes: PrimitiveArray::from_vec(bytes) })
    }

    fn decode(&self, field: &Field, filter: Option<Filter>) -> PolarsResult<Vec<Box<dyn Array>>> {
        let bytes = self.bytes.values();
        let pages = PageReader::new(Cursor::new(bytes.clone()), self.place, Vec::new(), bytes.len());
        let (pages, kind) =
            (BasicDecompressor::new(pages, Vec::new()), &self.place.descriptor().descriptor.primitive_type);
        Ok(column_iter_to_arrays(vec![pages], vec![kind], field.clone(), filter)?.0)
    }

    fn rows(&self, rows: Range<usize>) -> PolarsResult<Vec<Box<dyn Array>>> {
        let field = &self.types.plain;
        let arrays = self.decode(field, Some(Filter::Range(rows.clone())))?;
        let found: usize = arrays.iter().map(|array| array.len()).sum();
        polars_ensure!(found == rows.len(), ComputeError: "the column `{}` lacks rows", field.name);
        Ok(arrays)
    }
}

impl Chunk for Packed<'_> {
    fn numbers(&self, rows: Range<usize>) -> Result<Vec<f64>, Damage> {
        Ok(values::numbers(&self.rows(rows)?, self.types.plain.dtype()))
    }

    fn texts(&self, rows: Range<usize>) -> Result<Texts, Damage> {
        Ok(values::texts(&self.rows(rows)?, self.types.plain.dtype(), self.types.written.dtype()))
    }
}
