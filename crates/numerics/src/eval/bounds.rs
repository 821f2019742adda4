//! What an operation does to a whole block, judged from the least and greatest values of its operands.
//!
//! Rounding never reverses an order, so an operation that is monotonic on real numbers takes exact bounds to exact bounds.
//! They settle most comparisons and guards without a look at any point, and never change a result.

use super::ops::{FORGIVEN, NOISE};
use super::{Binary, Unary};

/// Every value lies between these two. If they aren't both finite, nothing is known of a column, and it may hold NaN.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub low: f64,
    pub high: f64,
}

pub enum Outcome {
    Same(f64),
    /// The result is the first operand, or the second.
    First,
    Second,
    /// A column, and whether bare arithmetic gives it, without care for NaN or noise.
    Column(Bounds, bool),
}

#[inline(always)]
fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn most(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

impl Bounds {
    pub const UNKNOWN: Self = Self { low: f64::NAN, high: f64::NAN };
    pub const TRUTH: Self = Self { low: 0.0, high: 1.0 };

    #[inline(always)]
    pub fn at(value: f64) -> Self {
        Self { low: value, high: value }
    }

    #[inline(always)]
    pub fn is_known(self) -> bool {
        (self.high - self.low).is_finite()
    }

    #[inline(always)]
    pub fn hull(self, other: Self) -> Self {
        if self.is_known() && other.is_known() {
            Self { low: least(self.low, other.low), high: most(self.high, other.high) }
        } else {
            Self::UNKNOWN
        }
    }

    #[inline(always)]
    fn corners(self, other: Self, op: impl Fn(f64, f64) -> f64) -> Self {
        let [a, b, c, d] =
            [op(self.low, other.low), op(self.low, other.high), op(self.high, other.low), op(self.high, other.high)];
        Self { low: least(least(a, b), least(c, d)), high: most(most(a, b), most(c, d)) }
    }

    #[inline(always)]
    fn over(self, other: Self) -> Self {
        match other {
            _ if self.low >= 0.0 && other.low > 0.0 => Self { low: self.low / other.high, high: self.high / other.low },
            _ if other.low > 0.0 || other.high < 0.0 => self.corners(other, |a, b| a / b),
            _ => Self::UNKNOWN,
        }
    }
}

/// For an operand that is a column.
#[inline(always)]
pub fn unary(op: Unary, x: Bounds) -> Outcome {
    let column = |low: f64, high: f64| Outcome::Column(Bounds { low, high }, false);
    match op {
        _ if !x.is_known() => Outcome::Column(Bounds::UNKNOWN, false),
        Unary::IsFinite | Unary::IsNumber => Outcome::Same(1.0),
        Unary::Abs if x.low > 0.0 => Outcome::First,
        Unary::Abs => column(most(-x.high, 0.0), most(-x.low, x.high)),
        Unary::Neg | Unary::Not => column(op.apply(x.high), op.apply(x.low)),
        Unary::Sin | Unary::Cos => column(-1.0, 1.0),
        Unary::Sqrt | Unary::Floor | Unary::Ceil => column(op.apply(x.low), op.apply(x.high)),
        _ => Outcome::Column(Bounds::UNKNOWN, false),
    }
}

/// For operands of which one at least is a column.
#[inline(always)]
pub fn binary(op: Binary, a: Bounds, b: Bounds) -> Outcome {
    if !(a.is_known() && b.is_known()) {
        return Outcome::Column(Bounds::UNKNOWN, false);
    }
    match op {
        Binary::Add | Binary::Sub => {
            let b = if op == Binary::Sub { Bounds { low: -b.high, high: -b.low } } else { b };
            let (sum, noise) = (Bounds { low: a.low + b.low, high: a.high + b.high }, NOISE * most(-a.low, a.high));
            let is_clear = sum.low >= noise || sum.high <= -noise || a.low >= 0.0 && b.low >= 0.0;
            Outcome::Column(if is_clear { sum } else { sum.hull(Bounds::at(0.0)) }, is_clear)
        }
        Binary::Mul => Outcome::Column(a.corners(b, |a, b| a * b), true),
        Binary::Div => Outcome::Column(a.over(b), true),
        Binary::Min if a.high < b.low => Outcome::First,
        Binary::Max if a.low > b.high => Outcome::First,
        Binary::Min if a.low >= b.high => Outcome::Second,
        Binary::Max if a.high <= b.low => Outcome::Second,
        Binary::Min => Outcome::Column(Bounds { low: least(a.low, b.low), high: least(a.high, b.high) }, true),
        Binary::Max => Outcome::Column(Bounds { low: most(a.low, b.low), high: most(a.high, b.high) }, true),
        Binary::Less | Binary::AtMost | Binary::Greater | Binary::AtLeast => {
            let (one, other) = (op.holds(a.high, b.low), op.holds(a.low, b.high));
            if one == other { Outcome::Same(f64::from(one)) } else { Outcome::Column(Bounds::TRUTH, true) }
        }
        Binary::Equal | Binary::Unequal | Binary::And | Binary::Or => Outcome::Column(Bounds::TRUTH, false),
        Binary::Utilisation if b.low > 0.0 => {
            let ratio = a.over(b);
            // Just above 1, a ratio may be forgiven and become 1.
            let is_clear = ratio.high <= 1.0 || ratio.low > 1.0 + 10.0 * FORGIVEN;
            Outcome::Column(if is_clear { ratio } else { ratio.hull(Bounds::at(1.0)) }, true)
        }
        _ => Outcome::Column(Bounds::UNKNOWN, false),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eval::kernel;
    use crate::eval::samples::{BINARY, UNARY, column};

    fn allows(outcome: &Outcome, operands: [f64; 2], result: f64) -> bool {
        match *outcome {
            Outcome::Same(value) => result == value,
            Outcome::First => result == operands[0],
            Outcome::Second => result == operands[1],
            Outcome::Column(bounds, _) => !bounds.is_known() || (bounds.low..=bounds.high).contains(&result),
        }
    }

    #[test]
    fn what_bounds_say_holds_at_every_point() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..2000 {
            let (first, second) = (column(&mut random), column(&mut random));
            let [a, b] = [first, second].map(|values| kernel::bounds(&values));
            for (op, x) in UNARY.into_iter().flat_map(|op| first.map(|x| (op, x))) {
                assert!(allows(&unary(op, a), [x, x], op.apply(x)), "{op:?} {x} in {a:?}");
            }
            // These two are given conditions alone.
            for op in BINARY.into_iter().filter(|op| !matches!(op, Binary::And | Binary::Or)) {
                for (x, y) in first.into_iter().flat_map(|x| second.map(|y| (x, y))) {
                    assert!(allows(&binary(op, a, b), [x, y], op.apply(x, y)), "{x} {op:?} {y} in {a:?}, {b:?}");
                }
            }
        }
    }

    #[test]
    fn ranges_that_lie_apart_settle_a_comparison_and_unknown_ones_do_not() {
        let (small, large) = (Bounds { low: 1.0, high: 2.0 }, Bounds { low: 3.0, high: 4.0 });
        assert!(matches!(binary(Binary::Less, small, large), Outcome::Same(1.0)));
        assert!(matches!(binary(Binary::Max, small, large), Outcome::Second));
        assert!(matches!(binary(Binary::Less, small, small), Outcome::Column(..)));
        assert!(
            matches!(binary(Binary::Less, small, Bounds::UNKNOWN), Outcome::Column(bounds, false) if !bounds.is_known())
        );
    }
}
