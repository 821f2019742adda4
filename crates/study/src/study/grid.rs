//! Cuts a grid into blocks over which the slow axes stand still.
//!
//! A block holds a run of one axis with all the faster axes inside it. The cut depends on the grid
//! alone, never on the number of threads, so sums are always taken in the same order.

use std::ops::Range;

use loadcase_numerics::eval::{Lanes, Machine};

use crate::catalogue::Axis;

/// Below this many lanes, stepping through the operations costs more than doing them.
const FEWEST_LANES: usize = 128;
/// Above this many, a block's columns leave the processor's cache.
const MOST_LANES: usize = 1024;

pub struct Grid<'a> {
    pub axes: &'a [Axis],
    /// The points between two values of each axis.
    strides: Vec<usize>,
    /// The axis that blocks take runs of, the length of a run, and the runs in one pass of that axis.
    cut: usize,
    run: usize,
    runs: usize,
}

/// Remembers what a machine was last given, so that unchanged columns aren't given again.
#[derive(Default)]
pub struct Cursor {
    run: Option<usize>,
    lanes: usize,
    column: Vec<f64>,
}

impl<'a> Grid<'a> {
    pub fn new(axes: &'a [Axis]) -> Self {
        let strides: Vec<usize> =
            (0..axes.len()).map(|axis| axes[axis + 1..].iter().map(Axis::len).product()).collect();
        let cut = (0..axes.len()).rev().find(|&axis| strides[axis] * axes[axis].len() >= FEWEST_LANES).unwrap_or(0);
        // A small grid may be slow for each point, and must still make enough blocks to share out.
        let most = (strides[0] * axes[0].len() / 32).clamp(16, MOST_LANES);
        let run = axes[cut].len().div_ceil(axes[cut].len().div_ceil((most / strides[cut]).max(1)));
        Self { axes, cut, run, runs: axes[cut].len().div_ceil(run), strides }
    }

    pub fn blocks(&self) -> usize {
        self.axes[..self.cut].iter().map(Axis::len).product::<usize>() * self.runs
    }

    /// The points of a block, as indices in grid order.
    pub fn points(&self, block: usize) -> Range<usize> {
        let (length, stride) = (self.axes[self.cut].len(), self.strides[self.cut]);
        let (pass, first) = (block / self.runs * length, block % self.runs * self.run);
        (pass + first) * stride..(pass + length.min(first + self.run)) * stride
    }

    /// Which of an axis's values a point has.
    pub fn index(&self, axis: usize, point: usize) -> usize {
        point / self.strides[axis] % self.axes[axis].len()
    }

    /// The stretches of `points` over which an axis stands still: its index there, and their length.
    pub fn stretches(&self, axis: usize, points: Range<usize>) -> impl Iterator<Item = (usize, usize)> {
        let (stride, length) = (self.strides[axis], self.axes[axis].len());
        let (mut at, mut index, mut end) =
            (points.start, self.index(axis, points.start), (points.start / stride + 1) * stride);
        std::iter::from_fn(move || {
            let stretch = (at < points.end).then(|| (index, end.min(points.end) - at));
            (at, end, index) = (end, end + stride, if index + 1 == length { 0 } else { index + 1 });
            stretch
        })
    }

    /// Gives the machine a block's inputs and runs it.
    pub fn run(&self, block: usize, machine: &mut Machine, cursor: &mut Cursor) -> Range<usize> {
        let points = self.points(block);
        for (index, axis) in self.axes.iter().enumerate() {
            if index < self.cut || points.len() <= self.strides[index] {
                machine.set(index, Lanes::Same(axis.value(self.index(index, points.start))));
            } else if cursor.lanes != points.len() || index == self.cut && cursor.run != Some(block % self.runs) {
                cursor.column.clear();
                for (at, count) in self.stretches(index, points.clone()) {
                    cursor.column.extend(std::iter::repeat_n(axis.value(at), count));
                }
                machine.set(index, Lanes::Each(&cursor.column));
            }
        }
        (cursor.run, cursor.lanes) = (Some(block % self.runs), points.len());
        machine.run(points.len());
        points
    }
}
