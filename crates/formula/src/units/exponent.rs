//! The power of a unit or of a base dimension.

use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Neg};

use num_rational::Rational32;
use num_traits::{CheckedAdd, CheckedMul, Zero};

/// The greatest denominator of a fraction that a person would write.
const SIMPLE: i32 = 10_000;
/// What may part an exponent that went through floats from the one that it stands for.
const NOISE: f64 = 1e-9;

/// A fraction, so that `1/3 + 1/6` equals `1/2` exactly. `None` is one too large to hold, which equals nothing.
#[derive(Clone, Copy, Debug)]
pub struct Exponent(Option<Rational32>);

impl Exponent {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);

    pub const fn whole(value: i32) -> Self {
        Self(Some(Rational32::new_raw(value, 1)))
    }

    /// The simple fraction that `value` is but for float noise, or else one of large terms that is close to it.
    pub fn near(value: f64) -> Self {
        if !value.is_finite() || value.abs() >= f64::from(i32::MAX) {
            return Self(None);
        }
        let simple = (1..=SIMPLE).find_map(|denominator| {
            let scaled = value * f64::from(denominator);
            let is_whole = (scaled - scaled.round()).abs() < NOISE && scaled.abs() < f64::from(i32::MAX);
            is_whole.then(|| Rational32::new(scaled.round() as i32, denominator))
        });
        Self(simple.or_else(|| Rational32::approximate_float(value)))
    }

    pub fn value(self) -> f64 {
        self.0.map_or(f64::INFINITY, |own| f64::from(*own.numer()) / f64::from(*own.denom()))
    }

    pub fn as_whole(self) -> Option<i32> {
        self.0.filter(Rational32::is_integer).map(|own| own.to_integer())
    }

    pub fn is_zero(self) -> bool {
        self.0.is_some_and(|own| own.is_zero())
    }

    /// An exact result that is no simple fraction may stand for one, as `π · (1/π)` does.
    fn settle(exact: Option<Rational32>, rounded: f64) -> Self {
        let is_simple = |exact: &Rational32| *exact.denom() <= SIMPLE && *exact.numer() != i32::MIN;
        exact.filter(is_simple).map_or_else(|| Self::near(rounded), |exact| Self(Some(exact)))
    }
}

impl Default for Exponent {
    fn default() -> Self {
        Self::ZERO
    }
}

impl PartialEq for Exponent {
    fn eq(&self, other: &Self) -> bool {
        match (self.0, other.0) {
            (Some(a), Some(b)) if *a.denom().min(b.denom()) > SIMPLE => (self.value() - other.value()).abs() < NOISE,
            (Some(a), Some(b)) => a == b,
            _ => false,
        }
    }
}

impl PartialOrd for Exponent {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.zip(other.0).map(|(a, b)| if self == other { Ordering::Equal } else { a.cmp(&b) })
    }
}

impl Add for Exponent {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self.is_zero(), other.is_zero()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self::settle(self.0.zip(other.0).and_then(|(a, b)| a.checked_add(&b)), self.value() + other.value()),
        }
    }
}

impl Mul for Exponent {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        Self::settle(self.0.zip(other.0).and_then(|(a, b)| a.checked_mul(&b)), self.value() * other.value())
    }
}

impl Neg for Exponent {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl Sum for Exponent {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

/// As it stands after `^`: `2`, `-1`, `(1/3)` or `0.12345`.
impl fmt::Display for Exponent {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Some(own) if (2..=SIMPLE).contains(own.denom()) => write!(formatter, "({own})"),
            _ => self.value().fmt(formatter),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    #[test]
    fn fractions_add_and_multiply_exactly() {
        let near = Exponent::near;
        assert_eq!(near(1.0 / 3.0) + near(1.0 / 6.0), near(0.5));
        assert_eq!(near(0.1) + near(0.2), near(0.3));
        assert_eq!(near(10.0 / 3.0) * near(0.3), Exponent::ONE);
        assert_ne!(near(0.333) * near(3.0), Exponent::ONE);
    }

    #[test]
    fn powers_that_are_no_simple_fraction_still_cancel() {
        let mut random = fastrand::Rng::with_seed(1);
        for power in (0..50).map(|_| 0.01 + 20.0 * random.f64()).chain([PI, 0.123_456_7]) {
            let (own, near) = (Exponent::near(power), Exponent::near);
            assert!((own.value() - power).abs() < NOISE / 100.0, "{power}");
            assert_eq!(own * near(1.0 / power), Exponent::ONE, "{power}");
            assert_eq!(own + near(1.0 - power), Exponent::ONE, "{power}");
            assert_eq!(own + own, near(2.0 * power), "{power}");
            assert_ne!(own, near(power + 1e-7), "{power}");
            assert!((own + -own).is_zero());
        }
    }

    #[test]
    fn one_too_large_to_hold_equals_nothing() {
        let huge = std::iter::repeat_n(Exponent::whole(100), 5).fold(Exponent::ONE, Mul::mul);
        let least = Exponent::whole(-(1 << 30)) * Exponent::whole(2);
        for lost in [huge, -huge, -least, huge + -huge, Exponent::near(f64::NAN), Exponent::near(1e300)] {
            assert_ne!(lost, huge);
            assert!(!lost.is_zero() && (lost * Exponent::ZERO).is_zero());
        }
    }

    #[test]
    fn it_prints_as_it_can_be_typed() {
        let printed = [2.0, -1.0, -0.5, 1.0 / 3.0, 0.12345].map(|power| Exponent::near(power).to_string());
        assert_eq!(printed, ["2", "-1", "(-1/2)", "(1/3)", "0.12345"]);
    }
}
