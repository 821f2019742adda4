//! A value over a stretch of a running variable, as a polynomial and a bound on what that leaves out.
//!
//! The polynomial's variable runs from −1 to 1 over the stretch. Unlike plain bounds, it knows that `x - x` is zero,
//! and what it leaves out shrinks with the ninth power of the stretch's width.

use std::sync::LazyLock;

pub const DEGREE: usize = 8;
pub const TERMS: usize = DEGREE + 1;
/// What one operation may round away, relatively.
const ROUNDING: f64 = 2.0 * f64::EPSILON;

/// By power, its coefficients in Bernstein's basis.
static BERNSTEIN: LazyLock<[[f64; TERMS]; TERMS]> = LazyLock::new(|| {
    // A power's coefficient is the mean product of that many factors, out of `ones` that are 1 and the rest that are −1.
    let choose = |of: usize, count: usize| (0..count).map(|k| (of as f64 - k as f64) / (k + 1) as f64).product::<f64>();
    let entry = |power: usize, ones: usize| {
        let ways =
            |minus: usize| choose(DEGREE - ones, minus) * choose(ones, power - minus) * (-1f64).powi(minus as i32);
        (0..=power).map(ways).sum::<f64>() / choose(DEGREE, power)
    };
    std::array::from_fn(|power| std::array::from_fn(|ones| entry(power, ones)))
});

#[derive(Clone, Copy, Debug)]
pub struct Taylor {
    terms: [f64; TERMS],
    degree: usize,
    /// The value is never farther than this from the polynomial.
    pub rest: f64,
    /// The part of `rest` that is rounding, and that a narrower stretch doesn't remove.
    pub noise: f64,
}

impl Taylor {
    pub const fn flat(middle: f64, rest: f64) -> Self {
        let mut terms = [0.0; TERMS];
        terms[0] = middle;
        Self { terms, degree: 0, rest, noise: 0.0 }
    }

    /// The running variable itself.
    pub fn line(low: f64, high: f64) -> Self {
        let mut line = Self { degree: 1, ..Self::flat(low.midpoint(high), 0.0) };
        line.terms[1] = high / 2.0 - low / 2.0;
        line.rounded(low.abs().max(high.abs()) / 2.0)
    }

    pub fn middle(&self) -> f64 {
        self.terms[0]
    }

    fn size_from(&self, power: usize) -> f64 {
        self.terms[..=self.degree].iter().skip(power).map(|term| term.abs()).sum()
    }

    /// How far the value may be from the middle.
    pub fn reach(&self) -> f64 {
        self.size_from(1) + self.rest
    }

    pub fn is_straight(&self) -> bool {
        self.degree < 2
    }

    pub fn with_noise(self, noise: f64) -> Self {
        Self { rest: self.rest + noise, noise: self.noise + noise, ..self }
    }

    fn rounded(self, size: f64) -> Self {
        self.with_noise(ROUNDING * size)
    }

    pub fn shifted(mut self, by: f64) -> Self {
        self.terms[0] += by;
        self.rounded(self.terms[0].abs())
    }

    pub fn scaled(&self, by: f64) -> Self {
        let (rest, noise) = (self.rest * by.abs(), self.noise * by.abs());
        let scaled = Self { terms: self.terms.map(|term| term * by), degree: self.degree, rest, noise };
        scaled.rounded(scaled.size_from(0))
    }

    /// This and `sign` times the other.
    pub fn plus(&self, sign: f64, other: &Self) -> Self {
        let mut sum = Self { rest: self.rest + other.rest, noise: self.noise + other.noise, ..*self };
        sum.degree = self.degree.max(other.degree);
        for power in 0..=other.degree {
            sum.terms[power] += sign * other.terms[power];
        }
        sum.rounded(sum.size_from(0))
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut all = [0.0; 2 * TERMS];
        for power in 0..=self.degree {
            for (sum, term) in all[power..][..TERMS].iter_mut().zip(&other.terms) {
                *sum += self.terms[power] * term;
            }
        }
        let (own_size, other_size) = (self.size_from(0), other.size_from(0));
        let dropped: f64 = all[TERMS..].iter().map(|term| term.abs()).sum();
        let product = Self {
            terms: std::array::from_fn(|power| all[power]),
            degree: DEGREE.min(self.degree + other.degree),
            rest: dropped + own_size * other.rest + other_size * self.rest + self.rest * other.rest,
            noise: own_size * other.noise + other_size * self.noise + self.noise * other.noise,
        };
        product.rounded(own_size * other_size)
    }

    /// A function of this value, from its `series` about the middle. `tail` bounds what the series leaves out.
    pub fn through(&self, series: &[f64; TERMS], tail: f64) -> Self {
        let mut step = *self;
        step.terms[0] = 0.0;
        let mut result = Self::flat(series[DEGREE], 0.0);
        for &term in series[..DEGREE].iter().rev() {
            result = step.times(&result).shifted(term);
        }
        Self { rest: result.rest + tail, ..result }
    }

    /// What holds wherever one of the two does.
    pub fn either(&self, other: &Self) -> Self {
        let apart = self.plus(-1.0, other);
        let between = self.plus(1.0, other).scaled(0.5);
        Self { rest: between.rest + (apart.size_from(0) + apart.rest) / 2.0, ..between }
    }

    /// Heights at even steps that the polynomial stays among, and that turn at least as often as it does.
    pub fn outline(&self) -> [f64; TERMS] {
        let mut heights = [0.0; TERMS];
        for (term, row) in self.terms[..=self.degree].iter().zip(&*BERNSTEIN) {
            heights.iter_mut().zip(row).for_each(|(height, entry)| *height += term * entry);
        }
        heights
    }

    /// Of the polynomial, over the stretch.
    pub fn mean(&self) -> f64 {
        (0..=self.degree).step_by(2).map(|power| self.terms[power] / (power + 1) as f64).sum()
    }

    /// Where a polynomial that rises and then falls is highest, from −1 to 1.
    pub fn top(&self) -> f64 {
        let slope =
            |at: f64| (1..=self.degree).rev().fold(0.0, |sum, power| sum * at + power as f64 * self.terms[power]);
        let mut ends = [-1f64, 1.0];
        for _ in 0..30 {
            let middle = ends[0].midpoint(ends[1]);
            ends[usize::from(slope(middle) < 0.0)] = middle;
        }
        ends[0]
    }
}
