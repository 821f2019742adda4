//! NumPy's arrays, plain or structured, and its archives of them.

use std::io::Cursor;

use loadcase_formula::diagnostic::Diagnostic;
use npyz::{DType, Endianness, NpyHeader, TypeChar, TypeStr};

use super::bytes::{Number, Order};
use super::columns::{Contents, Form};
use super::{Request, foreign, titles};

const FORMAT: &str = "a NumPy file";
const LONGEST_HEADER: u64 = 1 << 16;

pub fn read<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    let mut contents = Contents::new(request);
    array(request, "", bytes, &mut contents).map(|()| contents)
}

pub fn read_archive<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    let damaged = |error| request.damaged("a zip archive", error);
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut contents, mut unpacked, mut has_arrays) = (Contents::new(request), 0, false);
    for index in 0..archive.len() {
        let name = archive.by_index_raw(index).map(|file| super::bytes::name(file.name_raw())).map_err(damaged)?;
        if let Some(name) = name.strip_suffix(".npy") {
            let bytes = request.unpack(FORMAT, archive.by_index(index).map_err(damaged)?, &mut unpacked)?;
            array(request, name, &bytes, &mut contents)?;
            has_arrays = true;
        }
    }
    if has_arrays {
        Ok(contents)
    } else {
        Err(foreign::archive(request, |name| archive.index_for_name(name).is_some()))
    }
}

/// The parser allocates what the header claims, and its time grows steeply with the nesting of brackets.
fn admit_header(request: Request, bytes: &[u8]) -> Result<(), Diagnostic> {
    let start = if bytes.get(6) == Some(&1) { 10 } else { 12 };
    let length = Order::Little.unsigned(bytes.get(8..start).ok_or_else(|| request.truncated())?);
    let header = bytes[start..].get(..length as usize).ok_or_else(|| request.truncated())?;
    let mut depths = header.iter().scan(0usize, |depth, byte| {
        *depth = (*depth + usize::from(b"([{".contains(byte))).saturating_sub(usize::from(b")]}".contains(byte)));
        Some(*depth)
    });
    if length > LONGEST_HEADER || depths.any(|depth| depth > 8) {
        return Err(request.error("has too intricate a type").help("save the signal as a plain array"));
    }
    Ok(())
}

fn array(request: Request, name: &str, mut bytes: &[u8], contents: &mut Contents) -> Result<(), Diagnostic> {
    admit_header(request, bytes)?;
    let header = NpyHeader::from_reader(&mut bytes)
        .map_err(|error| request.damaged(FORMAT, error.to_string().lines().next().unwrap_or_default()))?;
    let dtype = header.dtype();
    let Some(stride) = dtype.num_bytes().filter(|_| !header.uses_pickled_array()) else {
        contents.leave_out(name, "is pickled Python objects, not an array of numbers");
        return Ok(());
    };
    let mut shape: Vec<usize> = header.shape().iter().map(|side| *side as usize).collect();
    if header.order() == npyz::Order::C {
        shape.reverse();
    }
    let size = shape.iter().fold(stride, |size, side| size.saturating_mul(*side));
    let data = bytes.get(..size).ok_or_else(|| request.truncated())?;
    if data.is_empty() { Ok(()) } else { Items { data, stride, shape }.field(name, &dtype, 0, contents) }
}

struct Items<'a> {
    data: &'a [u8],
    /// The bytes of an item.
    stride: usize,
    shape: Vec<usize>,
}

impl Items<'_> {
    /// Takes the part of every item that lies at `offset`.
    fn field(&self, name: &str, dtype: &DType, mut offset: usize, contents: &mut Contents) -> Result<(), Diagnostic> {
        contents.admit(8)?;
        match dtype {
            DType::Plain(plain) => return self.numbers(name, plain, offset, contents),
            DType::Record(fields) => {
                for field in fields {
                    let name = if name.is_empty() { field.name.clone() } else { format!("{name}.{}", field.name) };
                    self.field(&name, &field.dtype, offset, contents)?;
                    offset += field.dtype.num_bytes().unwrap_or_default();
                }
            }
            DType::Array(count, inner) => {
                let size = inner.num_bytes().unwrap_or_default();
                for index in 0..*count as usize {
                    self.field(&format!("{name} #{}", index + 1), inner, offset + index * size, contents)?;
                }
            }
        }
        Ok(())
    }

    fn numbers(&self, name: &str, plain: &TypeStr, offset: usize, contents: &mut Contents) -> Result<(), Diagnostic> {
        let order = if plain.endianness() == Endianness::Big { Order::Big } else { Order::Little };
        let (data, size) = (self.data.get(offset..).unwrap_or_default(), plain.size_field() as usize);
        contents.admit(self.data.len() / self.stride)?;
        let number = match (plain.type_char(), size) {
            (TypeChar::Int, 1..=8) => Number::Signed(size),
            (TypeChar::Uint, 1..=8) => Number::Unsigned(size),
            (TypeChar::Float, 2 | 4 | 8) => Number::Float(size),
            (TypeChar::DateTime | TypeChar::TimeDelta, 8) => {
                let Some(unit) = plain.time_units().and_then(|unit| titles::time_unit(unit.to_str())) else {
                    return Ok(());
                };
                let ticks = || data.chunks(self.stride).filter_map(|item| Some(order.unsigned(item.get(..8)?) as i64));
                // A lone duration, such as a time step, is not counted from itself.
                let first = ticks().next().filter(|_| data.len() > self.stride).unwrap_or_default();
                let seconds = ticks().map(|tick| tick.wrapping_sub(first) as f64 * unit).collect();
                return contents.push_array(name, Form::Seconds, &self.shape, seconds);
            }
            (kind, _) => {
                contents.leave_out(
                    name,
                    if kind == TypeChar::Complex { "is complex" } else { "is not of integers or plain floats" },
                );
                return Ok(());
            }
        };
        contents.push_array(name, Form::Named, &self.shape, number.values(data, self.stride, order).collect())
    }
}
