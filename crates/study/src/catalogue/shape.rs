//! The families of distributions, each read from either end, so that no share is ever rounded against 1.

use std::f64::consts::SQRT_2;

use statrs::distribution::{ContinuousCDF, Gumbel, LogNormal, Normal, Triangular, Uniform, Weibull};
use statrs::function::erf::erfc_inv;
use statrs::statistics::{Distribution, Mode};

/// The chance that a standard normal variable is above `score`.
pub fn normal_tail(score: f64) -> f64 {
    0.5 * libm::erfc(score / SQRT_2)
}

/// The value that a standard normal variable is above with this chance.
pub fn normal_score(tail: f64) -> f64 {
    SQRT_2 * erfc_inv(2.0 * tail)
}

pub(super) enum Shape {
    Normal(Normal),
    LogNormal(LogNormal),
    Uniform(Uniform),
    Triangular(Triangular),
    Gumbel(Gumbel),
    /// One of scale 1, and its true scale. statrs raises the scale to the shape's power, which overflows for a strength in pascals.
    Weibull(Weibull, f64),
}

impl Shape {
    /// The distribution, and the factor that stretches it.
    fn parts(&self) -> (&dyn ContinuousCDF<f64, f64>, f64) {
        match self {
            Self::Normal(law) => (law, 1.0),
            Self::LogNormal(law) => (law, 1.0),
            Self::Uniform(law) => (law, 1.0),
            Self::Triangular(law) => (law, 1.0),
            Self::Gumbel(law) => (law, 1.0),
            Self::Weibull(law, scale) => (law, *scale),
        }
    }

    pub fn share_below(&self, value: f64) -> f64 {
        let (law, scale) = self.parts();
        law.cdf(value / scale)
    }

    pub fn share_above(&self, value: f64) -> f64 {
        let (law, scale) = self.parts();
        law.sf(value / scale)
    }

    /// The value with this share below it.
    pub fn with_below(&self, share: f64) -> f64 {
        let (law, scale) = self.parts();
        law.inverse_cdf(share) * scale
    }

    /// The value with this share above it.
    pub fn with_above(&self, share: f64) -> f64 {
        match self {
            Self::Uniform(law) => law.max() - share * (law.max() - law.min()),
            Self::Triangular(law) => match law.mode().filter(|mode| share < law.sf(*mode)) {
                Some(mode) => law.max() - (share * (law.max() - law.min()) * (law.max() - mode)).sqrt(),
                None => law.inverse_cdf(1.0 - share),
            },
            Self::Gumbel(law) => law.location() - law.scale() * libm::log(-libm::log1p(-share)),
            Self::Weibull(law, scale) => scale * libm::pow(-libm::log(share), law.shape().recip()),
            _ => self.of_score(normal_score(share)).unwrap_or_else(|| self.with_below(1.0 - share)),
        }
    }

    /// The value that goes with one of a standard normal variable, for the families that need no share to get there.
    pub fn of_score(&self, score: f64) -> Option<f64> {
        match self {
            Self::Normal(law) => Some(law.mean()? + law.std_dev()? * score),
            Self::LogNormal(law) => Some(libm::exp(law.location() + law.scale() * score)),
            _ => None,
        }
    }
}
