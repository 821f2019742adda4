//! What a machine knows of each operation over the block in hand.

use super::Lanes;
use super::bounds::Bounds;
use super::program::Register;

pub const SCALAR: Register = Register::MAX;

/// Whether a column is still to be computed.
#[derive(Clone, Copy, PartialEq)]
pub enum Pending {
    No,
    /// Bare arithmetic will do.
    Bare,
    Full,
}

#[derive(Clone, Copy)]
pub struct Value {
    /// For a scalar, both are the value.
    pub bounds: Bounds,
    /// The register that has its column, which is its own unless it merely passes values on.
    pub home: Register,
}

/// A column that starts on a cache line, so that no vector straddles two.
#[derive(Default)]
pub struct Column {
    pub room: Vec<f64>,
    pub start: usize,
}

impl Column {
    #[inline(always)]
    pub fn sized(&mut self, length: usize) -> &mut [f64] {
        if self.room.len() < length + 8 {
            self.room = vec![0.0; length + 8];
            self.start = self.room.as_ptr().align_offset(64).min(8);
        }
        &mut self.room[self.start..][..length]
    }
}

/// The fields lie apart, so that no load spans two recent stores, which would stall the processor.
#[derive(Clone, Copy)]
struct Cell {
    low: f64,
    home: Register,
    pending: Pending,
}

pub struct Registers {
    cells: Vec<Cell>,
    highs: Vec<f64>,
}

impl Registers {
    pub fn new(scalars: impl Iterator<Item = f64>) -> Self {
        let highs: Vec<f64> = scalars.collect();
        Self { cells: highs.iter().map(|&low| Cell { low, home: SCALAR, pending: Pending::No }).collect(), highs }
    }

    #[inline(always)]
    pub fn value(&self, register: Register) -> Value {
        let cell = &self.cells[register as usize];
        Value { bounds: Bounds { low: cell.low, high: self.highs[register as usize] }, home: cell.home }
    }

    #[inline(always)]
    pub fn scalar(&self, register: Register) -> Option<f64> {
        let cell = &self.cells[register as usize];
        (cell.home == SCALAR).then_some(cell.low)
    }

    #[inline(always)]
    pub fn lanes<'a>(&self, register: Register, columns: &'a [Column], length: usize) -> Lanes<'a> {
        let cell = &self.cells[register as usize];
        columns
            .get(cell.home as usize)
            .map_or(Lanes::Same(cell.low), |column| Lanes::Each(&column.room[column.start..][..length]))
    }

    #[inline(always)]
    pub fn put(&mut self, register: Register, value: Value) {
        let cell = &mut self.cells[register as usize];
        (cell.low, cell.home, self.highs[register as usize]) = (value.bounds.low, value.home, value.bounds.high);
    }

    #[inline(always)]
    pub fn put_scalar(&mut self, register: Register, value: f64) {
        self.put(register, Value { bounds: Bounds::at(value), home: SCALAR });
    }

    /// Bounds that meet make it a scalar. Zero is left a column, which keeps each lane's sign.
    #[inline(always)]
    pub fn put_column(&mut self, register: Register, bounds: Bounds, pending: Pending) {
        self.put(
            register,
            Value { bounds, home: if bounds.low == bounds.high && bounds.low.is_normal() { SCALAR } else { register } },
        );
        self.cells[register as usize].pending = pending;
    }

    /// The register that has this one's column, if that is still to be computed.
    #[inline(always)]
    pub fn pending_home(&self, register: Register) -> Option<Register> {
        let home = self.cells[register as usize].home;
        self.cells.get(home as usize).is_some_and(|cell| cell.pending != Pending::No).then_some(home)
    }

    #[inline(always)]
    pub fn take_pending(&mut self, register: Register) -> Pending {
        std::mem::replace(&mut self.cells[register as usize].pending, Pending::No)
    }
}
