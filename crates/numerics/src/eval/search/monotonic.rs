//! Proves that a formula is smooth, finite and monotonic over a range, from the signs and trends of its parts.

use super::super::graph::Op;
use super::super::{Binary, Lanes, Node, Unary, kernel};
use super::Search;

#[derive(Clone, Copy)]
struct Part {
    low: f64,
    high: f64,
    /// 1 if it rises with the running variable, −1 if it falls, and 0 if it doesn't depend on it.
    trend: i8,
}

impl Part {
    /// `None` unless all of `values` are finite.
    fn around(values: &[f64], trend: i8) -> Option<Self> {
        let [low, high] = [f64::min, f64::max].map(|pick| values.iter().copied().fold(values[0], pick));
        values.iter().all(|value| value.is_finite()).then_some(Self { low, high, trend })
    }

    fn of(lanes: &[Lanes], trend: i8) -> Option<Self> {
        let ends = |own: &Lanes| match *own {
            Lanes::Same(value) => [value; 2],
            Lanes::Each(values) => {
                let bounds = kernel::bounds(values);
                if bounds.is_known() { [bounds.low, bounds.high] } else { [f64::NAN; 2] }
            }
        };
        Self::around(&lanes.iter().flat_map(ends).collect::<Vec<f64>>(), trend)
    }

    /// The trend that this brings to a product with `other`, which must keep its sign.
    fn trend_beside(self, other: Self) -> Option<i8> {
        match self.trend {
            0 => Some(0),
            trend if other.low >= 0.0 => Some(trend),
            trend if other.high <= 0.0 => Some(-trend),
            _ => None,
        }
    }

    fn unary(self, op: Unary) -> Option<Self> {
        use Unary::{Atan, Cbrt, Exp, Ln, Log10, Neg, Sinh, Sqrt, Tanh};
        let ends = [op.apply(self.low), op.apply(self.high)];
        match op {
            Neg => Self::around(&ends, -self.trend),
            Sqrt | Cbrt | Exp | Ln | Log10 | Atan | Sinh | Tanh => Self::around(&ends, self.trend),
            _ => None,
        }
    }

    fn binary(self, op: Binary, other: Self) -> Option<Self> {
        let is_apart_from_zero = other.low > 0.0 || other.high < 0.0;
        let trends = match op {
            Binary::Add => [self.trend, other.trend],
            Binary::Sub => [self.trend, -other.trend],
            Binary::Mul => [self.trend_beside(other)?, other.trend_beside(self)?],
            Binary::Div if is_apart_from_zero => [self.trend_beside(other)?, -other.trend_beside(self)?],
            Binary::Pow if other.trend == 0 && self.low > 0.0 => [self.trend_beside(other)?, 0],
            _ => return None,
        };
        let corners = [self.low, self.high].map(|a| [other.low, other.high].map(|b| op.apply(a, b)));
        Self::around(corners.as_flattened(), (trends[0] + trends[1]).signum()).filter(|_| trends[0] * trends[1] >= 0)
    }
}

/// For every point of a block. `false` may also mean that it can't be proved.
pub fn is_monotonic(search: &Search, range: &[Lanes], read: &[Lanes]) -> bool {
    let mut parts: Vec<Part> = Vec::with_capacity(search.graph.size());
    for op in &search.graph.ops {
        let part = |node: Node| match node {
            Node::Const(value) => Part::around(&[value], 0),
            Node::Op(index) => Some(parts[index]),
        };
        let next = match *op {
            Op::Param(0) => Part::of(range, 1),
            Op::Param(index) => Part::of(&read[index - 1..index], 0),
            Op::Unary(op, x) => part(x).and_then(|x| x.unary(op)),
            Op::Binary(op, [a, b]) => part(a).zip(part(b)).and_then(|(a, b)| a.binary(op, b)),
            _ => None,
        };
        let Some(next) = next else { return false };
        parts.push(next);
    }
    matches!(search.outputs[0], Node::Op(index) if parts[index].trend != 0)
}
