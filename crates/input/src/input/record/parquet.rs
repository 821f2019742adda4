//! Parquet tables: their columns of numbers and of times.

use std::io::Cursor;

use loadcase_formula::diagnostic::Diagnostic;

use super::Request;
use super::columns::{Column, Contents, Form};
use super::samples::{Course, course};
use crate::input::column_source::{ColumnSource, PARQUET_MARK, Samples, guarded};

const PANIC: &str = "its pages are damaged";

pub fn read<'a>(request: Request<'a>, source: &dyn ColumnSource, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    if !bytes.ends_with(PARQUET_MARK) {
        return Err(request.truncated());
    }
    let damaged = |damage| request.damaged("Parquet", damage);
    let file = guarded(PANIC, || source.describe(&mut Cursor::new(bytes))).map_err(damaged)?;
    let (mut contents, mut unpacked) = (Contents::new(request), 0u64);
    for (index, stored) in file.columns().iter().enumerate() {
        let form = match stored.samples {
            Samples::Seconds => Form::Seconds,
            Samples::Numbers if stored.is_index() => Form::Axis,
            Samples::Numbers => Form::Named,
            Samples::Other => {
                contents.leave_out(&stored.title, "is not a column of integers or plain floats");
                continue;
            }
        };
        contents.admit(stored.values)?;
        unpacked = unpacked.saturating_add(stored.unpacked);
        request.admit_unpacked(unpacked)?;
        let values = guarded(PANIC, || file.samples(&mut Cursor::new(bytes), index)).map_err(damaged)?;
        if !stored.is_index() || course(&values) == Course::Rises {
            contents.push(Column::new(&stored.title, form, values))?;
        }
    }
    Ok(contents)
}
