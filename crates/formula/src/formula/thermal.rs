//! Whether a value is a temperature or a difference of temperatures, which have one dimension.
//!
//! This is what each operation makes of them. `temperatures.rs` refuses what can't be right, or can't be told.

use loadcase_numerics::eval::Binary;

use super::{Expr, Lowering};
use crate::units::{Dimension, Unit, names_a_difference};

/// What a value has of temperatures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Thermal {
    /// Nothing that tells which it is, as in `Q / (m * c)`.
    Untold,
    /// From a function's parameter, which each call settles.
    Open,
    /// From a value in kelvins, which may be either.
    Either,
    /// A temperature less such a value: a lower temperature, or the difference of two.
    Lowered,
    /// From differences alone. So is a coefficient that wants one, such as a conductance.
    Difference,
    /// A difference over a temperature, as Carnot's efficiency is.
    Relative,
    /// In kelvins from absolute zero on purpose: `T - 0[K]`, a gas constant, and what its law gives.
    Absolute,
    /// This many temperatures, less those taken away. One of them is a temperature, and so is a mean.
    Count(f64),
    /// A sum of temperatures, which has yet to be divided.
    Total,
    /// A temperature times something else.
    Multiple,
    /// A temperature times something that is per degree, and so wants a difference.
    Misused,
    /// A sum of multiples, such as a weighted mean.
    Blend,
    /// A power of a temperature.
    Power,
}

/// Whether a coefficient is one of expansion, of heat flow, or the inverse of a gradient or a rate of heating.
/// A specific heat is not told so, since a gas constant has its dimension and wants a temperature.
fn wants_difference(coefficient: Dimension) -> bool {
    let per_degree = coefficient * Dimension::TEMPERATURE;
    coefficient.temperature_power() == -1.0
        && ([Dimension::NONE, Dimension::LENGTH, Dimension::TIME].contains(&per_degree) || is_heat_flow(coefficient))
}

fn is_heat_flow(dimension: Dimension) -> bool {
    dimension.time_power() == -3.0
}

/// A strain and what follows from it. Unlike heat, these are in no balance where the scale's zero would cancel.
pub(super) fn is_of_expansion(dimension: Dimension) -> bool {
    [Dimension::NONE, Dimension::LENGTH, Dimension::PRESSURE, Dimension::FORCE].contains(&dimension)
}

/// `R` or `R_air`, per kilogram or per mole.
fn is_gas_constant(name: &str, dimension: Dimension) -> bool {
    let per = Dimension::MOMENT / Dimension::TEMPERATURE / dimension;
    name.starts_with('R') && [Dimension::MASS, Dimension::AMOUNT].contains(&per)
}

/// `r - 1` or `1 - r^k`, which make a rise or a drop of a temperature as likely as another temperature.
fn is_change(factor: &Expr) -> bool {
    let Expr::Binary(Binary::Sub, sides) = factor else { return false };
    let is_one = |side: &Expr| matches!(side, Expr::Number(value) if value.si == 1.0);
    is_one(&sides[1]) || is_one(&sides[0]) && matches!(sides[1], Expr::Binary(Binary::Pow, _))
}

/// One side of a product or a quotient.
#[derive(Clone, Copy)]
pub(super) struct Factor<'a> {
    pub expr: &'a Expr,
    pub thermal: Thermal,
    pub dimension: Dimension,
}

impl Thermal {
    pub fn of_name(name: &str, unit: &Unit) -> Self {
        let dimension = unit.dimension;
        if unit.is_temperature() {
            Self::Count(1.0)
        } else if is_gas_constant(name, dimension) {
            Self::Absolute
        } else if unit.has_differences() {
            Self::Difference
        } else if dimension == Dimension::TEMPERATURE {
            if names_a_difference(name) { Self::Difference } else { Self::Either }
        } else if wants_difference(dimension) || wants_difference(dimension.pow(-1.0)) {
            Self::Difference
        } else {
            Self::Untold
        }
    }

    /// Of a value of this name and unit whose formula gives this.
    pub fn kept_as(self, name: &str, unit: &Unit) -> Self {
        match (Self::of_name(name, unit), self) {
            (_, Self::Open) if unit.dimension == Dimension::TEMPERATURE => self,
            (Self::Either, Self::Multiple | Self::Blend | Self::Power) => Self::Absolute,
            (Self::Either, _) if !self.is_doubtful() => self,
            (Self::Untold, Self::Difference) if unit.dimension.temperature_power() != 0.0 => self,
            (Self::Untold, Self::Relative) => self,
            (declared, _) => declared,
        }
    }

    /// What a unit that is declared for such a value means: `degC` of a difference is `delta_degC`.
    pub fn declared_in(self, unit: &Unit) -> Unit {
        if self == Self::Difference { unit.difference() } else { unit.clone() }
    }

    pub fn is_temperature(self) -> bool {
        matches!(self, Self::Count(1.0) | Self::Blend | Self::Power)
    }

    pub(super) fn has_temperatures(self) -> bool {
        matches!(self, Self::Count(_) | Self::Total | Self::Multiple | Self::Misused | Self::Blend | Self::Power)
    }

    /// Whether it is likely that a temperature stands where a difference was meant.
    pub(super) fn is_doubtful(self) -> bool {
        matches!(self, Self::Misused | Self::Total) || matches!(self, Self::Count(count) if count != 1.0)
    }

    pub(super) fn count(count: f64) -> Self {
        match count {
            _ if count.abs() < 1e-9 => Self::Difference,
            _ if (count - 1.0).abs() < 1e-9 => Self::Count(1.0),
            _ => Self::Count(count),
        }
    }

    pub fn negated(self) -> Self {
        if let Self::Count(count) = self { Self::Count(-count) } else { self }
    }

    /// Of `self + other` or `self - other`, which have this `dimension`.
    pub fn sum(self, op: Binary, other: Self, dimension: Dimension) -> Self {
        use Thermal::{Absolute, Count, Either, Lowered, Misused, Multiple, Total};
        let adds = op == Binary::Add;
        match (self, if adds { other } else { other.negated() }) {
            (Count(a), Count(b)) => Self::count(a + b),
            (Either | Lowered | Absolute, Count(-1.0)) => Self::Difference,
            (Count(-1.0), Either | Lowered | Absolute) if adds => Self::Difference,
            (Count(1.0) | Lowered | Absolute, Either) | (Count(1.0), Lowered | Absolute) if !adds => Lowered,
            (Count(_) | Either | Lowered | Absolute, Either | Lowered | Absolute) if !adds => Self::Untold,
            (Self::Power, Self::Power) if adds => Self::Power,
            (Count(_), Misused) | (Misused, Count(_)) => Misused,
            (Misused, Misused) if is_of_expansion(dimension) => Misused,
            (Count(1.0) | Total, Multiple | Total) | (Multiple | Total, Count(1.0) | Total) if adds => Total,
            (a, b) if a.has_temperatures() && b.has_temperatures() => [Self::Untold, Self::Blend][usize::from(adds)],
            (a, b) => a.or(b),
        }
    }

    /// Of a sum of many such values, which have this `dimension`.
    pub fn total(self, dimension: Dimension) -> Self {
        match self {
            Self::Count(1.0) => Self::Total,
            Self::Count(_) | Self::Multiple => Self::Blend,
            Self::Misused if !is_of_expansion(dimension) => Self::Blend,
            _ => self,
        }
    }

    /// Of one or the other: whichever tells more.
    pub fn or(self, other: Self) -> Self {
        let rank = |own: Self| match own {
            Self::Untold => 0,
            Self::Difference | Self::Relative => 1,
            Self::Absolute => 2,
            Self::Either => 3,
            Self::Lowered => 4,
            Self::Open => 7,
            _ => 5 + u8::from(own.is_doubtful()),
        };
        if rank(other) > rank(self) { other } else { self }
    }

    /// Of a product or a quotient of this `dimension`.
    pub(super) fn product(op: Binary, sides: [Factor; 2], dimension: Dimension) -> Self {
        let [left, right] = sides.map(|side| side.thermal);
        let divides = op == Binary::Div;
        let is_free = dimension.temperature_power() == 0.0;
        let (own, factor) = match (left.has_temperatures(), right.has_temperatures()) {
            _ if !is_free && (left == Self::Open || right == Self::Open) => return Self::Open,
            (false, false) if is_free => return Self::Untold,
            (false, false) if left == Self::Relative => return right,
            (false, false) if right == Self::Relative => return left,
            (false, false) => return left.or(right),
            (true, false) => (sides[0], sides[1]),
            (false, true) if !divides => (sides[1], sides[0]),
            (false, true) if (left, right) == (Self::Difference, Self::Count(1.0)) => {
                return if is_free { Self::Relative } else { Self::Difference };
            }
            _ if left == Self::Misused || right == Self::Misused => return Self::Misused,
            // A flow of heat over a conductance of radiation is a rise.
            _ if is_free || wants_difference(sides[1].dimension) && is_heat_flow(sides[1].dimension) => {
                return Self::Untold;
            }
            _ => return Self::Power,
        };
        let per = if divides { factor.dimension.pow(-1.0) } else { factor.dimension };
        let is_per_degree = match factor.thermal {
            _ if !is_free || per.temperature_power() != -1.0 => false,
            // `T_c / (T_h - T_c)` is Carnot's, and `T / 300[K]` a ratio of temperatures.
            other if factor.dimension == Dimension::TEMPERATURE => {
                other == Self::Difference && !matches!(factor.expr, Expr::Binary(Binary::Sub, _))
            }
            Self::Absolute => false,
            other => other == Self::Difference || wants_difference(per),
        };
        match own.thermal {
            Self::Count(_) | Self::Total | Self::Multiple | Self::Blend if is_per_degree => Self::Misused,
            Self::Count(_) if matches!(own.expr, Expr::Number(value) if value.unit.is_scale()) => Self::Misused,
            // `T_1 * dT / T_2` is a difference.
            Self::Count(1.0) if factor.thermal == Self::Difference && per == Dimension::TEMPERATURE => Self::Difference,
            Self::Count(count) => {
                match Lowering::constant(factor.expr).filter(|own| per == Dimension::NONE && own.is_finite()) {
                    Some(factor) => Self::count(if divides { count / factor } else { count * factor }),
                    None if !divides && is_change(factor.expr) => Self::Untold,
                    None => Self::Multiple,
                }
            }
            Self::Total => Self::Blend,
            Self::Power if is_free => Self::Untold,
            other => other,
        }
    }

    /// Of a power of a value of this `dimension`. The root of K⁴ is a temperature, by the law of radiation.
    pub fn raised(self, dimension: Dimension) -> Self {
        match self {
            Self::Misused => self,
            _ if self.has_temperatures() => Self::Power,
            Self::Untold | Self::Either if dimension.temperature_power() == 4.0 => Self::Absolute,
            _ => self,
        }
    }
}
