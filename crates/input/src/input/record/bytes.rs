//! Numbers in binary files. Every read is checked against the bytes that are there.

use loadcase_formula::diagnostic::Diagnostic;

use super::Request;

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Little,
    Big,
}

impl Order {
    /// Of one to eight bytes.
    #[inline]
    pub fn unsigned(self, bytes: &[u8]) -> u64 {
        let push = |word: u64, byte: &u8| word << 8 | u64::from(*byte);
        match self {
            Self::Little => bytes.iter().rev().fold(0, push),
            Self::Big => bytes.iter().fold(0, push),
        }
    }
}

/// How a number is stored, with its size in bytes: from 1 to 8, and 2, 4 or 8 for a float.
#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    Signed(usize),
    Unsigned(usize),
    Float(usize),
}

impl Number {
    pub fn size(self) -> usize {
        let (Self::Signed(size) | Self::Unsigned(size) | Self::Float(size)) = self;
        size
    }

    /// The number at the start of `bytes`.
    #[inline]
    pub fn value(self, bytes: &[u8], order: Order) -> f64 {
        match self {
            Self::Float(2) => half(order.unsigned(&bytes[..2])),
            Self::Float(4) => f64::from(f32::from_bits(order.unsigned(&bytes[..4]) as u32)),
            Self::Float(_) => f64::from_bits(order.unsigned(&bytes[..8])),
            Self::Signed(2) => f64::from(order.unsigned(&bytes[..2]) as i16),
            Self::Signed(size) => {
                ((order.unsigned(&bytes[..size]) << (64 - 8 * size)) as i64 >> (64 - 8 * size)) as f64
            }
            Self::Unsigned(size) => order.unsigned(&bytes[..size]) as f64,
        }
    }

    /// One number from the start of every `stride` bytes.
    pub fn values(self, bytes: &[u8], stride: usize, order: Order) -> impl Iterator<Item = f64> {
        let whole = bytes.chunks(stride.max(1)).filter(move |bytes| bytes.len() >= self.size());
        whole.map(move |bytes| self.value(bytes, order))
    }
}

fn half(bits: u64) -> f64 {
    let (exponent, fraction) = ((bits >> 10 & 31) as i32, (bits & 1023) as f64 / 1024.0);
    let size = match exponent {
        0 => fraction * 2f64.powi(-14),
        31 => f64::NAN,
        _ => (1.0 + fraction) * 2f64.powi(exponent - 15),
    };
    if bits >> 15 == 0 { size } else { -size }
}

/// The bytes that are still to be read.
pub struct Bytes<'a> {
    pub request: Request<'a>,
    pub rest: &'a [u8],
    pub order: Order,
}

impl<'a> Bytes<'a> {
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], Diagnostic> {
        let (taken, rest) = self.rest.split_at_checked(count).ok_or_else(|| self.request.truncated())?;
        self.rest = rest;
        Ok(taken)
    }

    /// An unsigned number of `size` bytes.
    pub fn count(&mut self, size: usize) -> Result<usize, Diagnostic> {
        let bytes = self.take(size)?;
        Ok(usize::try_from(self.order.unsigned(bytes)).unwrap_or(usize::MAX))
    }

    pub fn over<'b>(&self, rest: &'b [u8]) -> Bytes<'b>
    where
        'a: 'b,
    {
        Bytes { request: self.request, rest, order: self.order }
    }
}

/// A name, which may be padded with zeros or spaces.
pub fn name(bytes: &[u8]) -> String {
    let bytes = bytes.split(|byte| *byte == 0).next().unwrap_or_default();
    String::from_utf8_lossy(&bytes[..bytes.len().min(200)]).trim().replace(char::is_control, " ")
}
