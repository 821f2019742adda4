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

/// Fills `out` with a formula of two operands. A closure here would be compiled apart from the
/// loop, which then can't be vectorised.
macro_rules! zip {
    ($first:expr, $second:expr, $out:ident, |$a:ident, $b:ident| $formula:expr) => {
        match ($first, $second) {
            (Lanes::Each(first), Lanes::Each(second)) => {
                let (first, second) = (&first[..$out.len()], &second[..$out.len()]);
                for lane in 0..$out.len() {
                    let ($a, $b) = (first[lane], second[lane]);
                    $out[lane] = $formula;
                }
            }
            (Lanes::Each(first), Lanes::Same($b)) => {
                for (out, &$a) in $out.iter_mut().zip(first) {
                    *out = $formula;
                }
            }
            (Lanes::Same($a), Lanes::Each(second)) => {
                for (out, &$b) in $out.iter_mut().zip(second) {
                    *out = $formula;
                }
            }
            (Lanes::Same($a), Lanes::Same($b)) => $out.fill($formula),
        }
    };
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
                $(Binary::$name => zip!(a, b, out, |a, b| Binary::$name.apply(a, b)),)*
            }
        };
    }
    vectorise!(Add Sub Mul Div Pow Min Max Atan2 Less AtMost Greater AtLeast Equal Unequal And Or Utilisation);
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn select(condition: Lanes, yes: Lanes, no: Lanes, out: &mut [f64]) {
    match (condition, yes, no) {
        (Lanes::Same(condition), ..) => zip!(yes, no, out, |yes, no| ops::select(condition, yes, no)),
        (_, Lanes::Same(yes), _) => zip!(condition, no, out, |condition, no| ops::select(condition, yes, no)),
        (_, _, Lanes::Same(no)) => zip!(condition, yes, out, |condition, yes| ops::select(condition, yes, no)),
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
    let mut all = true;
    for value in values {
        all &= value.is_finite();
    }
    all
}

/// Whether every lane holds the same bits.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw", "x86_64+avx2"))]
pub fn is_uniform(values: &[f64]) -> bool {
    let Some(first) = values.first() else { return true };
    let mut difference = 0;
    for value in values {
        difference |= value.to_bits() ^ first.to_bits();
    }
    difference == 0
}
