//! Parquet tables: their columns of numbers and of times.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use loadcase_formula::diagnostic::Diagnostic;
use num_traits::AsPrimitive;
use polars::prelude::{PolarsError, PolarsResult};
use polars_arrow::array::{Array, PrimitiveArray};
use polars_arrow::datatypes::{ArrowDataType, Field, TimeUnit};
use polars_arrow::types::NativeType;
use polars_parquet::read::{
    BasicDecompressor, FileMetadata, PageReader, column_iter_to_arrays, infer_schema, read_metadata,
};

use super::Request;
use super::columns::{Column, Contents, Form};
use super::samples::{Course, course};

const FORMAT: &str = "Parquet";

pub fn read<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    if !bytes.ends_with(b"PAR1") {
        return Err(request.truncated());
    }
    // The decoder asserts what a damaged file need not keep.
    catch_unwind(AssertUnwindSafe(|| table(request, bytes)))
        .unwrap_or_else(|_| Err(request.damaged(FORMAT, "its pages are damaged")))
}

fn table<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    let damaged = |error: PolarsError| request.damaged(FORMAT, error);
    let metadata = read_metadata(&mut Cursor::new(bytes)).map_err(damaged)?;
    let (mut contents, mut unpacked) = (Contents::new(request), 0u64);
    for field in infer_schema(&metadata).map_err(damaged)?.iter_values() {
        use ArrowDataType as Type;
        let name = field.name.as_str();
        let tick = match field.dtype() {
            Type::Timestamp(unit, _) | Type::Duration(unit) | Type::Time64(unit) => Some(match unit {
                TimeUnit::Second => 1.0,
                TimeUnit::Millisecond => 1e-3,
                TimeUnit::Microsecond => 1e-6,
                TimeUnit::Nanosecond => 1e-9,
            }),
            Type::Float32 | Type::Float64 | Type::Int8 | Type::Int16 | Type::Int32 | Type::Int64 => None,
            Type::UInt8 | Type::UInt16 | Type::UInt32 | Type::UInt64 => None,
            _ => {
                contents.leave_out(name, "is not a column of integers or plain floats");
                continue;
            }
        };
        for chunk in metadata.row_groups.iter().filter_map(|group| group.columns_under_root_iter(name)).flatten() {
            contents.admit(usize::try_from(chunk.num_values()).unwrap_or(usize::MAX))?;
            unpacked = unpacked.saturating_add(chunk.uncompressed_size().unsigned_abs());
            request.admit_unpacked(unpacked)?;
        }
        let arrays = arrays(bytes, &metadata, field).map_err(damaged)?;
        // pandas stores an index without a name under this one.
        let is_index = name.starts_with("__index_level_");
        let column = match tick {
            Some(tick) => Column::new(name, Form::Seconds, seconds(&arrays, tick)),
            None => {
                let values = arrays.iter().flat_map(|array| numbers(array.as_ref())).collect();
                Column::new(name, if is_index { Form::Axis } else { Form::Named }, values)
            }
        };
        if !is_index || course(&column.values) == Course::Rises {
            contents.push(column)?;
        }
    }
    Ok(contents)
}

fn arrays(bytes: &[u8], metadata: &FileMetadata, field: &Field) -> PolarsResult<Vec<Box<dyn Array>>> {
    let mut arrays = Vec::new();
    for chunk in metadata.row_groups.iter().filter_map(|group| group.columns_under_root_iter(&field.name)).flatten() {
        let range = chunk.byte_range();
        let pages = bytes.get(range.start as usize..range.end as usize);
        let pages = pages.ok_or_else(|| PolarsError::ComputeError("a column lies outside the file".into()))?;
        let pages = PageReader::new(Cursor::new(pages.to_vec().into()), chunk, Vec::new(), pages.len());
        let kind = &chunk.descriptor().descriptor.primitive_type;
        arrays.extend(
            column_iter_to_arrays(vec![BasicDecompressor::new(pages, Vec::new())], vec![kind], field.clone(), None)?.0,
        );
    }
    Ok(arrays)
}

/// Since the first time, since an `f64` can't hold the nanoseconds since 1970.
fn seconds(arrays: &[Box<dyn Array>], tick: f64) -> Vec<f64> {
    let ticks = || {
        arrays
            .iter()
            .filter_map(|array| array.as_any().downcast_ref::<PrimitiveArray<i64>>())
            .flat_map(|array| array.iter())
    };
    let first = ticks().flatten().next().copied().unwrap_or_default();
    ticks().map(|time| time.map_or(f64::NAN, |time| time.wrapping_sub(first) as f64 * tick)).collect()
}

/// A null becomes NaN.
pub fn numbers(array: &dyn Array) -> Vec<f64> {
    fn of<T: NativeType + AsPrimitive<f64>>(array: &dyn Array) -> Option<Vec<f64>> {
        let array = array.as_any().downcast_ref::<PrimitiveArray<T>>()?;
        Some(match array.null_count() {
            0 => array.values().iter().map(|value| value.as_()).collect(),
            _ => array.iter().map(|value| value.map_or(f64::NAN, |value| value.as_())).collect(),
        })
    }
    let types =
        [of::<f64>, of::<f32>, of::<i8>, of::<i16>, of::<i32>, of::<i64>, of::<u8>, of::<u16>, of::<u32>, of::<u64>];
    types.iter().find_map(|of| of(array)).unwrap_or_default()
}
