//! Operations on columns, compiled for each width of vector instructions and picked at run time.
//!
//! They apply the scalar functions of `ops` lane by lane and never fuse or reorder, so every
//! processor gives the same bits.

use multiversion::multiversion;

use super::{Binary, Unary, ops};

/// The values of a node over a block of points.
#[derive(Clone, Copy, Debug)]
pub enum Lanes<'a> {
    /// The same at every point.
    Same(f64),
    Each(&'a [f64]),
}

impl Lanes<'_> {
    #[inline(always)]
    pub fn at(self, lane: usize) -> f64 {
        match self {
            Self::Same(value) => value,
            Self::Each(values) => values[lane],
        }
    }
}

#[inline(always)]
fn zip(a: Lanes, b: Lanes, out: &mut [f64], apply: impl Fn(f64, f64) -> f64) {
    match (a, b) {
        (Lanes::Each(a), Lanes::Each(b)) => out.iter_mut().zip(a).zip(b).for_each(|((out, &a), &b)| *out = apply(a, b)),
        (Lanes::Each(a), Lanes::Same(b)) => out.iter_mut().zip(a).for_each(|(out, &a)| *out = apply(a, b)),
        (Lanes::Same(a), Lanes::Each(b)) => out.iter_mut().zip(b).for_each(|(out, &b)| *out = apply(a, b)),
        (Lanes::Same(a), Lanes::Same(b)) => out.fill(apply(a, b)),
    }
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn unary(op: Unary, operand: &[f64], out: &mut [f64]) {
    macro_rules! vectorise {
        ($($name:ident)*) => {
            match op {
                $(Unary::$name => for (out, &x) in out.iter_mut().zip(operand) { *out = Unary::$name.apply(x) },)*
                _ => for (out, &x) in out.iter_mut().zip(operand) { *out = op.apply(x) },
            }
        };
    }
    vectorise!(Neg Not Abs Sqrt Floor Ceil IsFinite IsNumber);
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn binary(op: Binary, a: Lanes, b: Lanes, out: &mut [f64]) {
    macro_rules! vectorise {
        ($($name:ident)*) => {
            match op {
                $(Binary::$name => zip(a, b, out, |a, b| Binary::$name.apply(a, b)),)*
            }
        };
    }
    vectorise!(Add Sub Mul Div Pow Min Max Atan2 Less AtMost Greater AtLeast Equal Unequal And Or Utilisation);
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn select(condition: Lanes, yes: Lanes, no: Lanes, out: &mut [f64]) {
    match (condition, yes, no) {
        (Lanes::Same(condition), ..) => zip(yes, no, out, |yes, no| ops::select(condition, yes, no)),
        (_, Lanes::Same(yes), _) => zip(condition, no, out, |condition, no| ops::select(condition, yes, no)),
        (_, _, Lanes::Same(no)) => zip(condition, yes, out, |condition, yes| ops::select(condition, yes, no)),
        (Lanes::Each(condition), Lanes::Each(yes), Lanes::Each(no)) => {
            for (((out, &condition), &yes), &no) in out.iter_mut().zip(condition).zip(yes).zip(no) {
                *out = ops::select(condition, yes, no);
            }
        }
    }
}

/// Gives `row` to the lanes that have none yet and meet the condition. Returns how many are still without.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn claim(row: f64, condition: &[f64], rows: &mut [f64]) -> usize {
    let mut open = 0;
    for (own, &condition) in rows.iter_mut().zip(condition) {
        *own = if own.is_nan() & (condition == 1.0) { row } else { *own };
        open += usize::from(own.is_nan());
    }
    open
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn all_finite(values: &[f64]) -> bool {
    values.iter().fold(true, |all, value| all & value.is_finite())
}

/// Whether every lane holds the same bits.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn is_uniform(values: &[f64]) -> bool {
    let first = values.first().map_or(0, |value| value.to_bits());
    values.iter().fold(0, |difference, value| difference | (value.to_bits() ^ first)) == 0
}
