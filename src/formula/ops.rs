//! What each operation does to SI numbers. One point and a million go through these same functions.
//!
//! Truth is 1 or 0. NaN passes through every operation, comparisons included, so it is never hidden.

/// Comparisons and rounding forgive this much, relatively.
const FORGIVEN: f64 = 1e-9;
/// A difference this small against its terms is float noise, and becomes zero.
const NOISE: f64 = 1e-14;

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
    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Neg => 0.0 - x,
            Self::Not => 1.0 - x,
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.cbrt(),
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Log10 => x.log10(),
            Self::Sin => denoise(x.sin(), x),
            Self::Cos => denoise(x.cos(), x),
            Self::Tan => denoise(x.sin(), x) / denoise(x.cos(), x),
            Self::Cot => denoise(x.cos(), x) / denoise(x.sin(), x),
            Self::Asin => onto_unit_range(x).asin(),
            Self::Acos => onto_unit_range(x).acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Floor => whole_or(x, x.floor()),
            Self::Ceil => whole_or(x, x.ceil()),
            Self::Round => (x + (x * FORGIVEN).clamp(-1e-3, 1e-3)).round() + 0.0,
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
            Self::Atan2 => (a + 0.0).atan2(b + 0.0),
            Self::Less => truth(!at_most(b, a), a, b),
            Self::AtMost => truth(at_most(a, b), a, b),
            Self::Greater => truth(!at_most(a, b), a, b),
            Self::AtLeast => truth(at_most(b, a), a, b),
            Self::Equal => truth(at_most(a, b) & at_most(b, a), a, b),
            Self::Unequal => truth(!(at_most(a, b) & at_most(b, a)), a, b),
            Self::And => select(a, b, 0.0),
            Self::Or => select(a, 1.0, b),
            Self::Utilisation => {
                let (holds, ratio) = (at_most(a, b), a / b);
                let without_capacity = pick(holds, pick(a < 0.0, pick(b > a, b / a + 0.0, 1.0), 0.0), f64::INFINITY);
                let with_capacity = pick(holds & (ratio > 1.0), 1.0, ratio);
                pick((b <= 0.0) & !a.is_nan(), without_capacity, with_capacity)
            }
        }
    }

    pub fn is_comparison(self) -> bool {
        self.opposite().is_some()
    }

    /// The comparison that holds exactly when this one doesn't.
    pub fn opposite(self) -> Option<Self> {
        let pairs = [(Self::Less, Self::AtLeast), (Self::AtMost, Self::Greater), (Self::Equal, Self::Unequal)];
        pairs.into_iter().find_map(|(a, b)| (self == a).then_some(b).or((self == b).then_some(a)))
    }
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
    pick((x - whole).abs() <= FORGIVEN * x.abs(), whole, otherwise) + 0.0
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
        _ => base.powf(exponent),
    }
}
