//! The distribution of an input that scatters, from whichever parameters a case gives.

use std::f64::consts::{PI, TAU};

use indexmap::IndexMap;
use loadcase_formula::diagnostic::{Diagnostic, Span};
use loadcase_method::method::Slot;
use statrs::distribution::{Gumbel, LogNormal, Normal, Triangular, Uniform, Weibull};
use statrs::function::gamma::ln_gamma;

use super::shape::{Shape, normal_tail};

/// Each family with its keys, besides `min` and `max`.
pub const FAMILIES: [(&str, &[&str]); 6] = [
    ("normal", &["mean", "sd", "cov"]),
    ("lognormal", &["mean", "sd", "cov"]),
    ("uniform", &["from", "to", "mean", "sd", "cov"]),
    ("triangular", &["from", "to", "mode"]),
    ("weibull", &["mean", "sd", "cov", "shape", "scale"]),
    ("gumbel", &["mean", "sd", "cov", "location", "scale"]),
];

#[derive(Clone)]
pub struct Scattered {
    pub slot: Slot,
    pub family: &'static str,
    /// In SI, as given.
    pub parameters: IndexMap<String, f64>,
    pub(super) span: Span,
}

/// A cut that leaves less than this is read from its nearer end. Others give the samples that a seed always gave.
const NARROW_CUT: f64 = 1e-9;
/// The least share that is worked with, and the least that a cut may leave, so that its own tails stay above that.
const LEAST_SHARE: f64 = 1e-300;
const LEAST_LEFT: f64 = 1e-200;

pub struct Law {
    /// `None` where the deviation is zero.
    distribution: Option<Shape>,
    /// Before any cut.
    pub mean: f64,
    pub sd: f64,
    /// `min` and `max`, and the shares of the distribution below them.
    cut: [f64; 2],
    shares: [f64; 2],
    /// The shares above `max`, and between the two.
    beyond: f64,
    left: f64,
}

impl Law {
    /// The value below which this share of the samples lies.
    pub fn quantile(&self, share: f64) -> f64 {
        if self.left < NARROW_CUT {
            return self.parting(share, 1.0 - share);
        }
        let share =
            (self.shares[0] + share * (self.shares[1] - self.shares[0])).clamp(LEAST_SHARE, 1.0 - f64::EPSILON / 2.0);
        self.distribution.as_ref().map_or(self.mean, |law| law.with_below(share).clamp(self.cut[0], self.cut[1]))
    }

    /// The value that is as far into this distribution as `score` is into the standard normal one.
    pub fn of_score(&self, score: f64) -> f64 {
        let is_whole = self.shares[0] == 0.0 && self.beyond == 0.0;
        if let Some(value) = self.distribution.as_ref().filter(|_| is_whole).and_then(|law| law.of_score(score)) {
            return value.clamp(self.cut[0], self.cut[1]);
        }
        let tail = normal_tail(score.abs());
        if score < 0.0 { self.parting(tail, 1.0 - tail) } else { self.parting(1.0 - tail, tail) }
    }

    /// The value with these shares of the samples below and above it. It is found from the nearer end of the whole distribution.
    fn parting(&self, below: f64, above: f64) -> f64 {
        let Some(law) = &self.distribution else { return self.mean };
        let [below, above] =
            [self.shares[0] + below * self.left, self.beyond + above * self.left].map(|share| share.max(LEAST_SHARE));
        if below < above { law.with_below(below) } else { law.with_above(above) }.clamp(self.cut[0], self.cut[1])
    }
}

/// The deviation of a Weibull distribution over its mean.
fn weibull_cov(shape: f64) -> f64 {
    // The gamma functions cancel for a narrow distribution, which tends to a Gumbel one.
    if shape > 1e4 {
        PI / 6f64.sqrt() / shape
    } else {
        (ln_gamma(1.0 + 2.0 / shape) - 2.0 * ln_gamma(1.0 + 1.0 / shape)).exp_m1().sqrt()
    }
}

fn weibull_shape(cov: f64) -> f64 {
    let narrow = |[low, high]: [f64; 2], _| {
        let middle = (low * high).sqrt();
        if weibull_cov(middle) > cov { [middle, high] } else { [low, middle] }
    };
    (0..80).fold([0.02, 1e15], narrow)[0]
}

impl Scattered {
    /// Whether this parameter of a family is a difference of two values.
    pub fn is_difference(family: &str, key: &str) -> bool {
        matches!((family, key), (_, "sd") | ("gumbel", "scale"))
    }

    fn fault(&self, message: &str, help: &str) -> Diagnostic {
        Diagnostic::error(message).at(&self.span).help(help)
    }

    /// `nominal` is the input's value at the nominal point, which a mean or a mode defaults to.
    pub fn law(&self, nominal: Option<f64>) -> Result<Law, Diagnostic> {
        let get = |key: &str| self.parameters.get(key).copied();
        let centre = |key: &str| {
            get(key).or(nominal).ok_or_else(|| {
                self.fault(
                    "this input has no nominal value to scatter about",
                    &format!("give it under `inputs`, or add `{key}`"),
                )
            })
        };
        let mut keys: Vec<&str> =
            self.parameters.keys().map(String::as_str).filter(|key| !["min", "max"].contains(key)).collect();
        keys.sort_unstable();
        let [from, to, mut shape, scale] = ["from", "to", "shape", "scale"].map(|key| get(key).unwrap_or(f64::NAN));
        let (euler, gumbel_sd) = (statrs::consts::EULER_MASCHERONI, TAU / 24f64.sqrt());
        let (mean, sd) = match (self.family, &keys[..]) {
            (_, ["sd"] | ["mean", "sd"]) => (centre("mean")?, self.parameters["sd"]),
            (_, ["cov"] | ["cov", "mean"]) if centre("mean")? == 0.0 => {
                return Err(self.fault("`cov` means nothing about a mean of zero", "give `sd`"));
            }
            (_, ["cov"] | ["cov", "mean"]) => (centre("mean")?, self.parameters["cov"] * centre("mean")?.abs()),
            ("uniform", ["from", "to"]) => (from.midpoint(to), (to - from) / 12f64.sqrt()),
            ("triangular", ["from", "to"] | ["from", "mode", "to"]) => {
                let mode = Some(centre("mode")?).filter(|mode| (from..=to).contains(mode));
                let mode = mode.ok_or_else(|| {
                    self.fault(
                        "the mode lies outside `from` and `to`",
                        "give a `mode` between them; it defaults to the nominal value",
                    )
                })?;
                ((from + mode + to) / 3.0, (((to - from).powi(2) - (to - mode) * (mode - from)) / 18.0).sqrt())
            }
            ("weibull", ["shape"] | ["mean", "shape"] | ["scale", "shape"]) => {
                let mean = if scale.is_nan() { centre("mean")? } else { scale * ln_gamma(1.0 + 1.0 / shape).exp() };
                (mean, mean * weibull_cov(shape))
            }
            ("gumbel", ["location", "scale"]) => (self.parameters["location"] + euler * scale, gumbel_sd * scale),
            (family, _) => {
                let help = match family {
                    "triangular" => "give `from` and `to`, and perhaps `mode`",
                    "uniform" => "give `from` and `to`, or one of `sd` and `cov`",
                    "weibull" => "give one of `sd`, `cov` and `shape`, and perhaps `mean`; or `shape` and `scale`",
                    "gumbel" => "give one of `sd` and `cov`, and perhaps `mean`; or `location` and `scale`",
                    _ => "give one of `sd` and `cov`, and perhaps `mean`",
                };
                return Err(self.fault(&format!("these keys don't define a {family} distribution"), help));
            }
        };
        if mean <= 0.0 && matches!(self.family, "lognormal" | "weibull") {
            return Err(self.fault(
                &format!("a {} distribution needs a mean above zero", self.family),
                "give such a `mean`, or use `normal`",
            ));
        }
        let distribution = match self.family {
            _ if sd == 0.0 => None,
            "normal" => Normal::new(mean, sd).ok().map(Shape::Normal),
            "uniform" => {
                let reach = 3f64.sqrt() * sd;
                Uniform::new(get("from").unwrap_or(mean - reach), get("to").unwrap_or(mean + reach))
                    .ok()
                    .map(Shape::Uniform)
            }
            "triangular" => Triangular::new(from, to, centre("mode")?).ok().map(Shape::Triangular),
            "gumbel" => Gumbel::new(mean - euler * sd / gumbel_sd, sd / gumbel_sd).ok().map(Shape::Gumbel),
            "lognormal" => {
                let variance = (sd / mean).powi(2).ln_1p();
                LogNormal::new(mean.ln() - variance / 2.0, variance.sqrt()).ok().map(Shape::LogNormal)
            }
            _ => {
                shape = if shape.is_nan() { weibull_shape(sd / mean) } else { shape };
                return self.weibull(shape, mean, sd);
            }
        };
        self.cut(distribution, mean, sd)
    }

    fn weibull(&self, shape: f64, mean: f64, sd: f64) -> Result<Law, Diagnostic> {
        let scale = mean / ln_gamma(1.0 + 1.0 / shape).exp();
        self.cut(Weibull::new(shape, 1.0).ok().map(|unit| Shape::Weibull(unit, scale)), mean, sd)
    }

    fn cut(&self, distribution: Option<Shape>, mean: f64, sd: f64) -> Result<Law, Diagnostic> {
        let ends = ["min", "max"].map(|key| self.parameters.get(key).copied());
        let below = |end: usize| {
            ends[end].map_or(end as f64, |value| {
                distribution
                    .as_ref()
                    .map_or(f64::from(value > mean || end == 1 && value == mean), |law| law.share_below(value))
            })
        };
        let shares = [below(0), below(1)];
        let above = [0, 1].map(|end| {
            ends[end].zip(distribution.as_ref()).map_or(1.0 - shares[end], |(value, law)| law.share_above(value))
        });
        let left = if shares[0] < 0.5 { shares[1] - shares[0] } else { above[0] - above[1] };
        if !(sd.is_finite() && mean.is_finite()) || distribution.is_none() && sd != 0.0 {
            return Err(self.fault("this distribution is too wide or too narrow to compute", "check its parameters"));
        }
        if left < LEAST_LEFT {
            return Err(self
                .fault("`min` and `max` leave nothing of this distribution", "move them apart, or towards its mean"));
        }
        let cut = [ends[0].unwrap_or(f64::MIN), ends[1].unwrap_or(f64::MAX)];
        Ok(Law { distribution, mean, sd, cut, shares, beyond: above[1], left })
    }
}
