//! All the values that a formula can have while its running variable crosses a stretch.
//!
//! Samples can't show what lies between them, and an enclosure can. It is plain bounds together with a `Taylor` polynomial.
//! The bounds hold on any stretch, however wide; the polynomial is far closer on a narrow one. Places where the formula
//! has no value are left out of both.

mod functions;
mod taylor;

use super::Binary;
use super::ops::NOISE;
use taylor::{DEGREE, Taylor};

#[derive(Clone, Copy, Debug)]
pub struct Enclosure {
    /// Either may be infinite. If `low` is above `high`, there is no value at all.
    pub low: f64,
    pub high: f64,
    pub shape: Taylor,
}

impl Enclosure {
    pub const NOTHING: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY, shape: Taylor::flat(0.0, 0.0) };
    pub const ANYTHING: Self =
        Self { low: f64::NEG_INFINITY, high: f64::INFINITY, shape: Taylor::flat(0.0, f64::INFINITY) };

    pub fn at(value: f64) -> Self {
        if value.is_nan() { Self::NOTHING } else { Self { low: value, high: value, shape: Taylor::flat(value, 0.0) } }
    }

    /// Bounds alone. One that is NaN bounds nothing.
    pub fn between(low: f64, high: f64) -> Self {
        let (low, high) = (low.max(f64::NEG_INFINITY), high.min(f64::INFINITY));
        let rest = high / 2.0 - low / 2.0;
        match rest.is_finite() {
            _ if low > high => Self::NOTHING,
            _ if low == high => Self::at(low),
            true => Self { low, high, shape: Taylor::flat(low.midpoint(high), rest) },
            false => Self { low, high, ..Self::ANYTHING },
        }
    }

    /// The least bounds around those of `values` that are numbers.
    fn around(values: &[f64]) -> Self {
        let low = values.iter().copied().fold(f64::INFINITY, f64::min);
        Self::between(low, values.iter().copied().fold(f64::NEG_INFINITY, f64::max))
    }

    /// The running variable itself.
    pub fn running([from, to]: [f64; 2]) -> Self {
        let (low, high) = (from.min(to), from.max(to));
        Self { low, high, shape: Taylor::line(low, high) }
    }

    /// These bounds with a polynomial for the same value, if that tells more.
    fn shaped(self, shape: Taylor) -> Self {
        let (middle, reach) = (shape.middle(), shape.reach());
        if !(middle + reach).is_finite() || self.low >= self.high {
            return self;
        }
        let narrowed = self.within(middle - reach, middle + reach);
        if shape.rest - shape.noise < narrowed.high / 2.0 - narrowed.low / 2.0 {
            Self { shape, ..narrowed }
        } else {
            narrowed.plain()
        }
    }

    fn within(self, low: f64, high: f64) -> Self {
        let (low, high) = (self.low.max(low), self.high.min(high));
        if low <= high { Self { low, high, ..self } } else { self }
    }

    /// Without the polynomial, for use beside those of another variable.
    pub fn plain(&self) -> Self {
        Self::between(self.low, self.high)
    }

    /// With the closest bounds that its polynomial gives.
    pub fn tight(self) -> Self {
        if self.shape.is_straight() {
            return self;
        }
        let outline = Self::around(&self.shape.outline());
        self.within(outline.low - self.shape.rest, outline.high + self.shape.rest)
    }

    pub fn is_nothing(&self) -> bool {
        self.low > self.high
    }

    /// The one value that it has all along.
    pub fn single(&self) -> Option<f64> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn has_zero(&self) -> bool {
        self.low <= 0.0 && 0.0 <= self.high
    }

    pub fn width(&self) -> f64 {
        if self.low < self.high { self.high - self.low } else { 0.0 }
    }

    pub fn least_size(&self) -> f64 {
        if self.is_nothing() { 0.0 } else { self.low.max(-self.high).max(0.0) }
    }

    /// How far the value may stray from a polynomial, but for rounding.
    pub fn slack(&self) -> f64 {
        (self.shape.rest - self.shape.noise).max(0.0)
    }

    /// Whether nothing but rounding moves it.
    pub fn is_level(&self) -> bool {
        self.width() <= 8.0 * self.shape.noise
    }

    /// From each height of the polynomial's outline to the next, as the running variable grows.
    pub fn rises(&self) -> [f64; DEGREE] {
        let outline = self.shape.outline();
        std::array::from_fn(|index| outline[index + 1] - outline[index])
    }

    /// What holds wherever one of the two does.
    pub fn either(&self, other: &Self) -> Self {
        match (self.is_nothing(), other.is_nothing()) {
            (true, _) => *other,
            (_, true) => *self,
            _ => Self::around(&[self.low, self.high, other.low, other.high]).shaped(self.shape.either(&other.shape)),
        }
    }

    pub fn select(&self, yes: &Self, no: &Self) -> Self {
        match self.single() {
            _ if self.is_nothing() => Self::NOTHING,
            Some(0.0) => *no,
            Some(_) => *yes,
            None => yes.either(no),
        }
    }

    pub fn binary(&self, op: Binary, other: &Self) -> Self {
        match (op, self.single(), other.single()) {
            (Binary::And, ..) => self.select(other, &Self::at(0.0)),
            (Binary::Or, ..) => self.select(&Self::at(1.0), other),
            _ if self.is_nothing() || other.is_nothing() => Self::NOTHING,
            (_, Some(a), Some(b)) => Self::at(op.apply(a, b)),
            (Binary::Add | Binary::Sub, ..) => self.sum(op, other),
            (Binary::Mul, ..) => self.product(other),
            (Binary::Div, ..) => self.tight().quotient(&other.tight()),
            (Binary::Pow, ..) => self.tight().power(other),
            (Binary::Min | Binary::Max, ..) => self.extreme(op, other),
            (Binary::Atan2, ..) => self.tight().angle(&other.tight()),
            (Binary::Mod, ..) => {
                let whole = self.binary(Binary::Div, other).unary(super::Unary::Floor);
                self.binary(Binary::Sub, &whole.binary(Binary::Mul, other))
            }
            (Binary::Utilisation, ..) => Self::ANYTHING,
            _ => self.tight().compare(op, &other.tight()),
        }
    }

    fn corners(&self, op: Binary, other: &Self) -> [f64; 4] {
        [(self.low, other.low), (self.low, other.high), (self.high, other.low), (self.high, other.high)]
            .map(|(a, b)| op.apply(a, b))
    }

    fn sum(&self, op: Binary, other: &Self) -> Self {
        let (sign, [least, most]) =
            if op == Binary::Add { (1.0, [other.low, other.high]) } else { (-1.0, [other.high, other.low]) };
        let bounds = Self::between(op.apply(self.low, least), op.apply(self.high, most));
        let shape = self.shape.plus(sign, &other.shape);
        if !bounds.has_zero() {
            return bounds.shaped(shape);
        }
        // Terms that cancel give exactly zero.
        if shape.middle().abs() + shape.reach() < 10.0 * NOISE * self.least_size() {
            return Self::at(0.0);
        }
        bounds.shaped(shape.with_noise(NOISE * self.least_size().max(other.least_size())))
    }

    fn product(&self, other: &Self) -> Self {
        // An infinite bound is never reached, so zero times it is zero.
        let corners = self.corners(Binary::Mul, other).map(|corner| if corner.is_nan() { 0.0 } else { corner });
        Self::around(&corners).shaped(self.shape.times(&other.shape))
    }

    /// Unlike a product of any two values, it is never negative.
    pub fn squared(&self) -> Self {
        if self.is_nothing() {
            return Self::NOTHING;
        }
        let own = self.tight();
        let (least, most) = (own.least_size(), own.high.max(-own.low));
        Self::between(least * least, most * most).shaped(own.shape.times(&own.shape))
    }

    fn quotient(&self, other: &Self) -> Self {
        if let Some(divisor) = other.single() {
            return Self::around(&[self.low / divisor, self.high / divisor]).shaped(self.shape.scaled(1.0 / divisor));
        }
        if !other.has_zero() {
            let bounds = Self::around(&self.corners(Binary::Div, other));
            return other.shape_of_power(-1.0).map_or(bounds, |inverse| bounds.shaped(self.shape.times(&inverse)));
        }
        self.product(&match (other.low, other.high) {
            (0.0, high) => Self::between(1.0 / high, f64::INFINITY),
            (low, 0.0) => Self::between(f64::NEG_INFINITY, 1.0 / low),
            _ => Self::ANYTHING,
        })
    }

    fn extreme(&self, op: Binary, other: &Self) -> Self {
        let lead = self.sum(Binary::Sub, other).tight();
        let (greater, lesser) = match lead {
            _ if lead.low >= 0.0 => (self, other),
            _ if lead.high <= 0.0 => (other, self),
            _ => {
                let (a, b) = (self.tight(), other.tight());
                let bounds = Self::between(op.apply(a.low, b.low), op.apply(a.high, b.high));
                return bounds.shaped(a.shape.either(&b.shape));
            }
        };
        if op == Binary::Max { *greater } else { *lesser }
    }

    fn compare(&self, op: Binary, other: &Self) -> Self {
        let [one, another] = match op {
            Binary::Equal | Binary::Unequal => {
                let are_apart = Binary::Less.holds(self.high, other.low) || Binary::Less.holds(other.high, self.low);
                [op == Binary::Unequal, are_apart == (op == Binary::Unequal)]
            }
            _ => [op.holds(self.high, other.low), op.holds(self.low, other.high)],
        };
        if one == another { Self::at(f64::from(one)) } else { Self::between(0.0, 1.0) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eval::samples::{BINARY, UNARY};

    /// Each operation of a random formula, as its enclosure over a stretch and its values at places in that.
    #[test]
    fn every_value_lies_within_its_enclosure() {
        let (mut random, mut close) = (fastrand::Rng::with_seed(25), 0);
        for round in 0..4000 {
            let (middle, half) = (8.0 * random.f64() - 4.0, 10f64.powf(1.0 - 4.0 * random.f64()));
            let shares = [-0.999, -0.6, -0.1, 0.3, 0.8, 0.999];
            let mut all =
                vec![(Enclosure::running([middle - half, middle + half]), shares.map(|at| middle + half * at))];
            all.extend([3.0 * random.f64(), -1.5, 5.0].map(|value| (Enclosure::at(value), [value; 6])));
            for _ in 0..6 {
                let [(a, xs), (b, ys)] = [all.len() - 1, random.usize(..all.len())].map(|index| all[index]);
                let (a, xs) = if a.single().is_some() || a.is_nothing() { all[0] } else { (a, xs) };
                let (own, values) = match (random.bool(), BINARY[random.usize(..BINARY.len())]) {
                    (true, _) | (_, Binary::And | Binary::Or) => {
                        let op = UNARY[random.usize(..UNARY.len())];
                        (a.unary(op), xs.map(|x| op.apply(x)))
                    }
                    (_, op) => (a.binary(op, &b), std::array::from_fn(|index| op.apply(xs[index], ys[index]))),
                };
                let own = own.tight();
                for value in values.into_iter().filter(|value| value.is_finite()) {
                    let margin = 1e-9 * value.abs().max(1.0);
                    assert!(own.low - margin <= value && value <= own.high + margin, "{round}: {value} in {own:?}");
                }
                close += usize::from(own.shape.rest < 1e-6 * own.width());
                all.push((own, values));
            }
        }
        assert!(close > 3000, "{close}");
    }
}
