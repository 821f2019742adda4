//! Every operation, and values that try their edges, for the tests of this room.

use super::{Binary, Unary};

#[rustfmt::skip]
pub const UNARY: [Unary; 24] = {
    use Unary::*;
    [
        Neg, Not, Abs, Sqrt, Cbrt, Exp, Ln, Log10, Sin, Cos, Tan, Cot, Asin, Acos, Atan, Sinh, Cosh, Tanh, Floor, Ceil, Round,
        Sign, IsFinite, IsNumber,
    ]
};

#[rustfmt::skip]
pub const BINARY: [Binary; 17] = {
    use Binary::*;
    [Add, Sub, Mul, Div, Pow, Min, Max, Atan2, Less, AtMost, Greater, AtLeast, Equal, Unequal, And, Or, Utilisation]
};

#[rustfmt::skip]
pub const FINITE: [f64; 18] = [
    0.0, 1.0, -1.0, 2.0, 3.0, 4.0, 0.5, -2.5, 0.3, 0.1 + 0.2, -0.3, 1.0 + 1e-10, 1.0 + 1e-8, 3.0 - 1e-12, 1e-200, 1e200, -1e200, 7e9,
];

/// Their number is no multiple of any vector's width.
pub fn values() -> Vec<f64> {
    [&FINITE[..], &[-0.0, 5e-324, f64::INFINITY, f64::NEG_INFINITY, f64::NAN]].concat()
}

/// A short column of finite values.
pub fn column(random: &mut fastrand::Rng) -> [f64; 3] {
    [(); 3].map(|()| FINITE[random.usize(..FINITE.len())])
}

/// The same bits, but that any NaN is as good as another.
pub fn is_same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}
