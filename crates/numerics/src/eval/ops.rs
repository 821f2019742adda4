//! What each operation does to SI numbers. One point and a million go through these same functions.
//!
//! Truth is 1 or 0. NaN passes through every operation, comparisons included, so it is never hidden.
//! Transcendental functions come from the `libm` crate, since the system's differ in the last bit between processors.

/// Comparisons and rounding forgive this much, relatively.
pub const FORGIVEN: f64 = 1e-9;
/// A difference this small against its terms is float noise, and becomes zero.
pub const NOISE: f64 = 1e-14;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Neg,
    Not,
    Abs,
    Sqrt,
    Cbrt,
    Exp,
    Ln,
    Log10,
    Sin,
    Cos,
    Tan,
    Cot,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Floor,
    Ceil,
    Round,
    Sign,
    /// 1 or 0, and never NaN.
    IsFinite,
    /// 1 for any value but NaN, which gives 0.
    IsNumber,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
    Atan2,
    /// What is left over, with the sign of the divisor.
    Mod,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
    /// Demand over capacity.
    Utilisation,
}

impl Unary {
    pub fn takes_angle(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Tan | Self::Cot)
    }

    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Neg => 0.0 - x,
            Self::Not => 1.0 - x,
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => libm::cbrt(x),
            Self::Exp => libm::exp(x),
            Self::Ln => libm::log(x),
            Self::Log10 => libm::log10(x),
            Self::Sin => denoise(libm::sin(x), x),
            Self::Cos => denoise(libm::cos(x), x),
            Self::Tan => denoise(libm::sin(x), x) / denoise(libm::cos(x), x),
            Self::Cot => denoise(libm::cos(x), x) / denoise(libm::sin(x), x),
            Self::Asin => libm::asin(onto_unit_range(x)),
            Self::Acos => libm::acos(onto_unit_range(x)),
            Self::Atan => libm::atan(x),
            Self::Sinh => libm::sinh(x),
            Self::Cosh => libm::cosh(x),
            Self::Tanh => libm::tanh(x),
            Self::Floor => whole_or(x, x.floor()),
            Self::Ceil => whole_or(x, x.ceil()),
            Self::Round => (x + slack(x).copysign(x)).round() + 0.0,
            Self::Sign => select(truth(x == 0.0, x, x), 0.0, x.signum()),
            Self::IsFinite => pick(x.is_finite(), 1.0, 0.0),
            Self::IsNumber => pick(x.is_nan(), 0.0, 1.0),
        }
    }
}

impl Binary {
    #[inline(always)]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => denoise(a + b, a),
            Self::Sub => denoise(a - b, a),
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Pow => power(a, b),
            Self::Min => pick(a.is_nan() | (a < b), a, b),
            Self::Max => pick(a.is_nan() | (a > b), a, b),
            Self::Atan2 => libm::atan2(a + 0.0, b + 0.0),
            Self::Mod => {
                let quotient = a / b;
                let rest = a - b * Unary::Floor.apply(quotient);
                pick((quotient - quotient.round_ties_even()).abs() <= slack(quotient), 0.0, rest)
            }
            Self::Less => truth(Self::Less.holds(a, b), a, b),
            Self::AtMost => truth(Self::AtMost.holds(a, b), a, b),
            Self::Greater => truth(Self::Greater.holds(a, b), a, b),
            Self::AtLeast => truth(Self::AtLeast.holds(a, b), a, b),
            Self::Equal => truth(Self::Equal.holds(a, b), a, b),
            Self::Unequal => truth(Self::Unequal.holds(a, b), a, b),
            Self::And => select(a, b, 0.0),
            Self::Or => select(a, 1.0, b),
            Self::Utilisation => {
                let holds = at_most(a, b);
                // Below zero the two change places: `N >= -100[kN]` at −300 kN is 3.
                let below_zero = pick(holds & (b <= a), 1.0, b / a + 0.0);
                let without_capacity = pick(a < 0.0, below_zero, pick(holds, 0.0, f64::INFINITY));

                pick((b <= 0.0) & !a.is_nan(), without_capacity, ratio(a, b))
            }
        }
    }

    /// A comparison of two values that aren't NaN.
    #[inline(always)]
    pub(super) fn holds(self, a: f64, b: f64) -> bool {
        match self {
            Self::Less => !at_most(b, a),
            Self::AtMost => at_most(a, b),
            Self::Greater => !at_most(a, b),
            Self::AtLeast => at_most(b, a),
            _ => (at_most(a, b) & at_most(b, a)) == (self == Self::Equal),
        }
    }

    #[inline]
    pub fn is_comparison(self) -> bool {
        matches!(self, Self::Less | Self::AtMost | Self::Greater | Self::AtLeast | Self::Equal | Self::Unequal)
    }

    /// The comparison that holds exactly when this one doesn't.
    pub fn opposite(self) -> Option<Self> {
        let pairs = [(Self::Less, Self::AtLeast), (Self::AtMost, Self::Greater), (Self::Equal, Self::Unequal)];
        pairs.into_iter().find_map(|(a, b)| (self == a).then_some(b).or((self == b).then_some(a)))
    }
}

/// Demand over a capacity above zero. What is forgiven is 1.
#[inline(always)]
pub fn ratio(demand: f64, capacity: f64) -> f64 {
    let ratio = demand / capacity;
    pick(at_most(demand, capacity) & (ratio > 1.0), 1.0, ratio)
}

#[inline(always)]
pub fn select(condition: f64, yes: f64, no: f64) -> f64 {
    pick(condition == 0.0, no, pick(condition.is_nan(), f64::NAN, yes))
}

/// A choice between two computed values, which the compiler turns into a vector blend.
#[inline(always)]
fn pick(condition: bool, yes: f64, no: f64) -> f64 {
    if condition { yes } else { no }
}

#[inline(always)]
fn at_most(a: f64, b: f64) -> bool {
    a <= b + FORGIVEN * b.abs()
}

#[inline(always)]
fn truth(holds: bool, a: f64, b: f64) -> f64 {
    pick(a.is_nan() | b.is_nan(), f64::NAN, pick(holds, 1.0, 0.0))
}

#[inline(always)]
fn denoise(result: f64, scale: f64) -> f64 {
    pick(result.abs() < NOISE * scale.abs(), 0.0, result)
}

#[inline(always)]
fn whole_or(x: f64, otherwise: f64) -> f64 {
    let whole = x.round_ties_even();
    pick((x - whole).abs() <= slack(x), whole, otherwise) + 0.0
}

/// What rounding forgives. In a large number that is a millionth or its last bits, and never a part that counts.
#[inline(always)]
fn slack(x: f64) -> f64 {
    let last_bits = (4.0 * f64::EPSILON * x.abs()).clamp(1e-6, 1e-3);
    pick(FORGIVEN * x.abs() < last_bits, FORGIVEN * x.abs(), last_bits)
}

#[inline(always)]
fn onto_unit_range(x: f64) -> f64 {
    pick(x.abs() <= 1.0 + NOISE, x.clamp(-1.0, 1.0), x)
}

/// Small whole powers are products, as in `Graph::binary`, so that both give the same bits.
#[inline(always)]
fn power(base: f64, exponent: f64) -> f64 {
    match exponent {
        2.0 => base * base,
        3.0 => base * base * base,
        4.0 => (base * base) * (base * base),
        _ if base.is_nan() || exponent.is_nan() => f64::NAN,
        _ => libm::pow(base, exponent),
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{FRAC_PI_2, PI};

    use super::*;
    use crate::eval::samples::{BINARY, FINITE, UNARY};

    #[test]
    fn nan_is_never_hidden() {
        for op in UNARY.into_iter().filter(|op| !matches!(op, Unary::IsFinite | Unary::IsNumber)) {
            assert!(op.apply(f64::NAN).is_nan(), "{op:?}");
        }
        for (op, x) in BINARY.into_iter().flat_map(|op| FINITE.map(|x| (op, x))) {
            assert!(op.apply(f64::NAN, x).is_nan(), "{op:?} {x}");
        }
        for op in BINARY.into_iter().filter(|op| !matches!(op, Binary::And | Binary::Or)) {
            assert!(FINITE.iter().all(|&x| op.apply(x, f64::NAN).is_nan()), "{op:?}");
        }
        // The second condition counts only where the first leaves the answer open.
        assert_eq!([Binary::And.apply(0.0, f64::NAN), Binary::Or.apply(1.0, f64::NAN)], [0.0, 1.0]);
    }

    #[test]
    fn noise_is_forgiven_and_nothing_more() {
        assert_eq!(Binary::Sub.apply(0.1 + 0.2, 0.3), 0.0);
        assert_eq!([Unary::Cos.apply(FRAC_PI_2), Unary::Sin.apply(PI), Unary::Acos.apply(1.0 + 1e-15)], [0.0; 3]);
        assert_eq!([1e-10, 1e-8].map(|excess| Binary::AtMost.apply(1.0 + excess, 1.0)), [1.0, 0.0]);
        assert_eq!([1e-12, 1e-5].map(|excess| Unary::Ceil.apply(3.0 + excess)), [3.0, 4.0]);
        assert_eq!(Unary::Floor.apply(1e10 + 0.9), 1e10);
        assert_eq!([2.5, -2.5, 1.005 * 100.0].map(|x| Unary::Round.apply(x)), [3.0, -3.0, 101.0]);
    }

    #[test]
    fn a_comparison_and_its_opposite_never_agree() {
        for op in BINARY.into_iter().filter(|op| op.is_comparison()) {
            for (a, b) in FINITE.into_iter().flat_map(|a| FINITE.map(|b| (a, b))) {
                assert_eq!(op.apply(a, b) + op.opposite().unwrap().apply(a, b), 1.0, "{a} {op:?} {b}");
            }
        }
    }

    #[test]
    fn utilisation_is_at_most_one_just_where_the_check_holds() {
        for (a, b) in FINITE.into_iter().flat_map(|a| FINITE.map(|b| (a, b))) {
            assert_eq!(Binary::Utilisation.apply(a, b) <= 1.0, Binary::AtMost.holds(a, b), "{a} / {b}");
        }
        assert_eq!(
            [4.0, 0.0, -1.0].map(|capacity| Binary::Utilisation.apply(1.0, capacity)),
            [0.25, f64::INFINITY, f64::INFINITY]
        );
        assert_eq!([-50.0, -101.0, -300.0].map(|force| Binary::Utilisation.apply(-100.0, force)), [0.5, 1.01, 3.0]);
    }
}
