//! Enclosures of the functions that a formula may call.

use std::f64::consts::{FRAC_PI_2, LN_10, PI, TAU};

use super::super::{Binary, Unary};
use super::Enclosure;
use super::taylor::{TERMS, Taylor};

/// A function's Taylor coefficients, up to the first that the polynomial leaves out.
type Series = [f64; TERMS + 1];

/// From a function's derivatives, which repeat.
fn periodic(derivatives: &[f64]) -> Series {
    let mut factorial = 1.0;
    std::array::from_fn(|power| {
        factorial *= power.max(1) as f64;
        derivatives[power % derivatives.len()] / factorial
    })
}

/// By the equation (1 − x²) y″ = x y′.
fn of_asin(x: f64) -> Series {
    let mut series = [libm::asin(x); TERMS + 1];
    series[1] = 1.0 / (1.0 - x * x).sqrt();
    for power in 0..TERMS - 1 {
        let k = power as f64;
        series[power + 2] = ((2.0 * k + 1.0) * (k + 1.0) * x * series[power + 1] + k * k * series[power])
            / ((k + 1.0) * (k + 2.0) * (1.0 - x * x));
    }
    series
}

/// By the equation (1 + x²) y′ = 1.
fn of_atan(x: f64) -> Series {
    let mut series = [libm::atan(x); TERMS + 1];
    series[1] = 1.0 / (1.0 + x * x);
    for power in 1..TERMS {
        let k = power as f64;
        series[power + 1] = -(2.0 * k * x * series[power] + (k - 1.0) * series[power - 1]) * series[1] / (k + 1.0);
    }
    series
}

/// `last` bounds the first coefficient that is left out, or stands for all of them.
fn through(shape: &Taylor, series: Series, last: f64) -> Taylor {
    shape.through(&std::array::from_fn(|power| series[power]), last * shape.reach().powi(TERMS as i32))
}

impl Enclosure {
    pub fn unary(&self, op: Unary) -> Self {
        let own = self.tight();
        let ends = |own: &Self| Self::around(&[op.apply(own.low), op.apply(own.high)]);
        match (op, self.single()) {
            (Unary::IsFinite | Unary::IsNumber, _) => Self::between(0.0, 1.0),
            _ if self.is_nothing() => Self::NOTHING,
            (_, Some(value)) => Self::at(op.apply(value)),
            (Unary::Neg, _) => ends(&own).shaped(own.shape.scaled(-1.0)),
            (Unary::Not | Unary::Floor | Unary::Ceil | Unary::Round | Unary::Sign, _) => ends(&own),
            (Unary::Abs, _) => own.extreme(Binary::Max, &own.unary(Unary::Neg)).within(0.0, f64::INFINITY),
            (Unary::Sin | Unary::Cos, _) => own.wave(op),
            (Unary::Tan, _) => own.wave(Unary::Sin).binary(Binary::Div, &own.wave(Unary::Cos)),
            (Unary::Cot, _) => own.wave(Unary::Cos).binary(Binary::Div, &own.wave(Unary::Sin)),
            (Unary::Sqrt | Unary::Ln | Unary::Log10, _) if own.high < 0.0 => Self::NOTHING,
            (Unary::Asin | Unary::Acos, _) if own.least_size() > 1.0 => Self::NOTHING,
            _ => {
                let bounds = match op {
                    Unary::Sqrt | Unary::Ln | Unary::Log10 => ends(&own.within(0.0, f64::INFINITY)),
                    Unary::Asin | Unary::Acos => ends(&own.within(-1.0, 1.0)),
                    Unary::Cosh => Self::between(op.apply(own.least_size()), ends(&own).high),
                    _ => ends(&own),
                };
                own.shape_of(op).map_or(bounds, |shape| bounds.shaped(shape))
            }
        }
    }

    /// A floor or a ceiling that forgives nothing.
    pub fn whole(&self, op: Unary) -> Self {
        let own = self.tight();
        let round = if op == Unary::Floor { f64::floor } else { f64::ceil };
        Self::between(round(own.low), round(own.high))
    }

    fn wave(&self, op: Unary) -> Self {
        let crest = if op == Unary::Sin { FRAC_PI_2 } else { 0.0 };
        let reaches = |phase: f64| ((self.high - phase) / TAU).floor() >= ((self.low - phase) / TAU).ceil();
        let ends = Self::around(&[op.apply(self.low), op.apply(self.high)]);
        let bounds = Self::between(
            if reaches(crest + PI) { -1.0 } else { ends.low },
            if reaches(crest) { 1.0 } else { ends.high },
        );
        if self.shape.reach() > PI {
            return bounds;
        }
        let (sin, cos) = libm::sincos(self.shape.middle());
        let derivatives = if op == Unary::Sin { [sin, cos, -sin, -cos] } else { [cos, -sin, -cos, sin] };
        bounds.shaped(through(&self.shape, periodic(&derivatives), periodic(&[1.0])[TERMS]))
    }

    fn shape_of(&self, op: Unary) -> Option<Taylor> {
        let (shape, middle) = (&self.shape, self.shape.middle());
        // A series runs from the middle to the value, so its last term is bounded over both.
        let passed = Self::around(&[self.low, self.high, middle]);
        let (farthest, last) = (passed.high.max(-passed.low), periodic(&[1.0])[TERMS]);
        Some(match op {
            Unary::Sqrt => self.shape_of_power(0.5).filter(|_| middle > 0.0)?,
            Unary::Cbrt if middle < 0.0 => self.unary(Unary::Neg).shape_of_power(1.0 / 3.0)?.scaled(-1.0),
            Unary::Cbrt => self.shape_of_power(1.0 / 3.0)?,
            Unary::Exp => through(shape, periodic(&[libm::exp(middle)]), libm::exp(passed.high) * last),
            Unary::Sinh | Unary::Cosh => {
                let (sinh, cosh) = (libm::sinh(middle), libm::cosh(middle));
                let derivatives = if op == Unary::Sinh { [sinh, cosh] } else { [cosh, sinh] };
                through(shape, periodic(&derivatives), libm::cosh(farthest) * last)
            }
            Unary::Tanh => {
                let growth = self.product(&Self::at(2.0)).unary(Unary::Exp).sum(Binary::Add, &Self::at(1.0));
                growth.shape_of_power(-1.0)?.scaled(-2.0).shifted(1.0)
            }
            Unary::Ln | Unary::Log10 => {
                let ratio = shape.scaled(1.0 / middle);
                let term = |power: usize| {
                    if power == 0 { libm::log(middle) } else { -(-1f64).powi(power as i32) / power as f64 }
                };
                let natural = (ratio.reach() < 1.0)
                    .then(|| through(&ratio, std::array::from_fn(term), 1.0 / TERMS as f64 / (1.0 - ratio.reach())))?;
                if op == Unary::Ln { natural } else { natural.scaled(1.0 / LN_10) }
            }
            Unary::Asin | Unary::Acos if farthest < 1.0 => {
                let asin = through(shape, of_asin(middle), of_asin(farthest)[TERMS]);
                if op == Unary::Asin { asin } else { asin.scaled(-1.0).shifted(FRAC_PI_2) }
            }
            Unary::Atan if farthest < 1e30 => {
                let to_pole = libm::hypot(1.0, passed.least_size());
                through(shape, of_atan(middle), to_pole.powi(-(TERMS as i32)) / TERMS as f64)
            }
            _ => return None,
        })
    }

    /// By the binomial series, where the value keeps clear of zero.
    pub(super) fn shape_of_power(&self, exponent: f64) -> Option<Taylor> {
        let middle = self.shape.middle();
        let ratio = self.shape.scaled(1.0 / middle);
        let mut series = [1.0; TERMS + 1];
        for power in 1..=TERMS {
            series[power] = series[power - 1] * (exponent + 1.0 - power as f64) / power as f64;
        }
        // No later term is more than this times the one before.
        let decay = ratio.reach() * ((exponent - TERMS as f64).abs() / (TERMS + 1) as f64).max(1.0);
        (decay < 1.0)
            .then(|| through(&ratio, series, series[TERMS].abs() / (1.0 - decay)).scaled(libm::pow(middle, exponent)))
    }

    pub(super) fn power(&self, exponent: &Self) -> Self {
        match exponent.single() {
            Some(0.0) => Self::at(1.0),
            Some(1.0) => *self,
            Some(whole) if whole.fract() == 0.0 && whole < 0.0 => {
                Self::at(1.0).binary(Binary::Div, &self.power(&Self::at(-whole)))
            }
            Some(whole) if whole % 2.0 == 0.0 => self.power(&Self::at(whole / 2.0)).squared(),
            Some(whole) if whole.fract() == 0.0 => {
                let shape = self.power(&Self::at(whole - 1.0)).shape.times(&self.shape);
                Self::around(&self.corners(Binary::Pow, exponent)).shaped(shape)
            }
            Some(_) if self.high < 0.0 => Self::NOTHING,
            None if self.low < 0.0 => Self::ANYTHING,
            single => {
                let bounds = Self::around(&self.within(0.0, f64::INFINITY).corners(Binary::Pow, exponent));
                let by_logarithm = || self.unary(Unary::Ln).binary(Binary::Mul, exponent).tight().shape_of(Unary::Exp);
                let shape = single.map_or_else(by_logarithm, |exponent| self.shape_of_power(exponent));
                shape.filter(|_| self.low > 0.0).map_or(bounds, |shape| bounds.shaped(shape))
            }
        }
    }

    /// `atan2` of this and `across`.
    pub(super) fn angle(&self, across: &Self) -> Self {
        let slope = |a: &Self, b: &Self| a.binary(Binary::Div, b).unary(Unary::Atan);
        match self {
            _ if across.low > 0.0 => slope(self, across),
            _ if !self.has_zero() => Self::at(FRAC_PI_2.copysign(self.low)).binary(Binary::Sub, &slope(across, self)),
            _ if across.high < 0.0 && self.low >= 0.0 => Self::at(PI).binary(Binary::Add, &slope(self, across)),
            _ => Self::between(-PI, PI),
        }
    }
}
