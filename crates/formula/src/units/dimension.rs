//! Physical dimensions with rational exponents.

use std::convert::identity;
use std::ops::{Div, Mul, Neg};

use super::exponent::Exponent;

/// Exponents of kilogram, metre, second, kelvin, ampere, revolution and mole.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dimension([Exponent; 7]);

const BASE_UNITS: [&str; 7] = ["kg", "m", "s", "K", "A", "rev", "mol"];

/// What a dimension is called, and the unit that shows it when nothing suggests another.
const NAMED: &[(Dimension, &str, &str)] = &[
    (Dimension::NONE, "a pure number", ""),
    (Dimension::MASS, "a mass", "kg"),
    (Dimension::LENGTH, "a length", "mm"),
    (Dimension::TIME, "a time", "s"),
    (Dimension::FORCE, "a force", "N"),
    (Dimension::MOMENT, "a moment or an energy", "N*m"),
    (Dimension::PRESSURE, "a stress or a pressure", "MPa"),
    (Dimension::ACCELERATION, "an acceleration", "m/s^2"),
    (Dimension::RATE, "a frequency or an angular speed", "s^-1"),
    (Dimension::TURNS, "a number of revolutions", "rev"),
    (Dimension::TURN_RATE, "a speed of rotation", "rpm"),
    (Dimension::TEMPERATURE, "a temperature", "K"),
    (Dimension::AMOUNT, "an amount of substance", "mol"),
    (Dimension::of(0, 2, 0), "an area", "mm^2"),
    (Dimension::of(0, 3, 0), "a volume or a section modulus", "mm^3"),
    (Dimension::of(0, 4, 0), "a second moment of area", "mm^4"),
    (Dimension::SPEED, "a speed", "m/s"),
    (Dimension::POWER, "a power", "W"),
    (Dimension::of(1, 0, -2), "a force per length", "N/mm"),
    (Dimension::of(1, 0, -1), "a damping or a mass flow", "N*s/m"),
    (Dimension::of(1, 3, -2), "a bending stiffness", "N*m^2"),
    (Dimension::of(1, -3, 0), "a density", "kg/m^3"),
    (Dimension::of(1, -1, -1), "a viscosity", "Pa*s"),
    (Dimension::of(1, 2, 0), "a moment of inertia", "kg*m^2"),
    (Dimension::of(0, 3, -1), "a flow rate", "m^3/s"),
    (Dimension::SPECTRAL_DENSITY, "a spectral density of acceleration", "gn^2/Hz"),
];

impl Dimension {
    pub const NONE: Self = Self::of(0, 0, 0);
    pub const MASS: Self = Self::of(1, 0, 0);
    pub const LENGTH: Self = Self::of(0, 1, 0);
    pub const TIME: Self = Self::of(0, 0, 1);
    pub const RATE: Self = Self::of(0, 0, -1);
    pub const SPEED: Self = Self::of(0, 1, -1);
    pub const FORCE: Self = Self::of(1, 1, -2);
    pub const MOMENT: Self = Self::of(1, 2, -2);
    pub const POWER: Self = Self::of(1, 2, -3);
    pub const PRESSURE: Self = Self::of(1, -1, -2);
    pub const ACCELERATION: Self = Self::of(0, 1, -2);
    pub const SPECTRAL_DENSITY: Self = Self::of(0, 2, -3);
    pub const TEMPERATURE: Self = Self::whole([0, 0, 0, 1, 0, 0]);
    pub const CURRENT: Self = Self::whole([0, 0, 0, 0, 1, 0]);
    pub const VOLTAGE: Self = Self::whole([1, 2, -3, 0, -1, 0]);
    pub const RESISTANCE: Self = Self::whole([1, 2, -3, 0, -2, 0]);
    pub const AMOUNT: Self = {
        let mut amount = Self::NONE;
        amount.0[6] = Exponent::ONE;
        amount
    };
    pub const TURNS: Self = Self::whole([0, 0, 0, 0, 0, 1]);
    pub const TURN_RATE: Self = Self::whole([0, 0, -1, 0, 0, 1]);

    pub const fn of(mass: i32, length: i32, time: i32) -> Self {
        Self::whole([mass, length, time, 0, 0, 0])
    }

    const fn whole([kg, m, s, k, a, rev]: [i32; 6]) -> Self {
        use Exponent as E;
        Self([E::whole(kg), E::whole(m), E::whole(s), E::whole(k), E::whole(a), E::whole(rev), E::ZERO])
    }

    pub fn pow(self, exponent: f64) -> Self {
        self.raised(Exponent::near(exponent))
    }

    pub(super) fn raised(self, exponent: Exponent) -> Self {
        Self(self.0.map(|own| own * exponent))
    }

    pub fn mass_power(self) -> f64 {
        self.0[0].value()
    }

    pub fn time_power(self) -> f64 {
        self.0[2].value()
    }

    pub fn temperature_power(self) -> f64 {
        self.0[3].value()
    }

    pub fn has_turns(self) -> bool {
        !self.0[5].is_zero()
    }

    /// Whether it has no base but time and revolutions, as a rate, a period and a pure number have.
    pub fn is_of_time(self) -> bool {
        let [mass, length, _, temperature, current, _, amount] = self.0;
        [mass, length, temperature, current, amount].into_iter().all(Exponent::is_zero)
    }

    /// Whether such a quantity may be per radian or per cycle, as a radius and a pitch, or a torque and the work of a stroke.
    pub fn has_reach(self) -> bool {
        self.0[1] > Exponent::ZERO && self != Self::FORCE
    }

    /// `n`, where this is a length to the power `n` and nothing else.
    pub fn length_power(self) -> Option<f64> {
        (self != Self::NONE && self == Self::LENGTH.raised(self.0[1])).then_some(self.0[1].value())
    }

    /// Whether engineers have a word for it.
    pub fn is_named(self) -> bool {
        NAMED.iter().any(|named| named.0 == self)
    }

    /// "a force", or "a quantity in kg*m^3".
    pub fn describe(self) -> String {
        match NAMED.iter().find(|named| named.0 == self) {
            Some(named) => named.1.into(),
            None => format!("a quantity in {}", self.usual_unit()),
        }
    }

    /// The text of the unit that engineers expect for this dimension, or else of its SI unit.
    pub fn usual_unit(self) -> String {
        NAMED.iter().find(|named| named.0 == self).map_or_else(|| self.base_unit(), |named| named.2.into())
    }

    /// The text of its unit in newtons and SI base units.
    pub(super) fn base_unit(self) -> String {
        let [mass, _, time, ..] = self.0.map(Exponent::value);
        let in_newtons = time * mass < 0.0 && time.abs() >= 2.0 * mass.abs();
        let newtons = if in_newtons { self.0[0] } else { Exponent::ZERO };
        let rest = self / Self::FORCE.raised(newtons);
        let factors: Vec<(&str, Exponent)> =
            [("N", newtons)].into_iter().chain(BASE_UNITS.into_iter().zip(rest.0)).collect();
        join_factors(&factors, "*", |exponent| format!("^{exponent}"))
    }
}

/// `a*b/c`, `a/(b*c)` or `a^-1`, with the given product sign and way of writing a power.
pub(super) fn join_factors(factors: &[(&str, Exponent)], times: &str, power: impl Fn(Exponent) -> String) -> String {
    let side = |sign: f64, shown: fn(Exponent) -> Exponent| -> Vec<String> {
        let factor = |&(name, exponent): &(&str, Exponent)| match shown(exponent) {
            one if one == Exponent::ONE => name.to_owned(),
            other => format!("{name}{}", power(other)),
        };
        factors.iter().filter(|factor| factor.1.value() * sign > 0.0).map(factor).collect()
    };
    let (above, below) = (side(1.0, identity), side(-1.0, Neg::neg));
    match (above.len(), below.len()) {
        (_, 0) => above.join(times),
        (0, _) => side(-1.0, identity).join(times),
        (_, 1) => format!("{}/{}", above.join(times), below[0]),
        _ => format!("{}/({})", above.join(times), below.join(times)),
    }
}

impl Mul for Dimension {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|base| [self.0[base], other.0[base]].into_iter().sum()))
    }
}

impl Div for Dimension {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.mul(Self(other.0.map(Neg::neg)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Unit;

    #[test]
    fn products_and_roots_come_back_to_whole_powers() {
        assert_eq!(Dimension::MASS * Dimension::ACCELERATION, Dimension::FORCE);
        assert_eq!(Dimension::FORCE / Dimension::LENGTH.pow(2.0), Dimension::PRESSURE);
        assert_eq!((Dimension::FORCE / Dimension::LENGTH / Dimension::MASS).pow(0.5), Dimension::RATE);
        assert_eq!((Dimension::MOMENT / Dimension::PRESSURE).pow(1.0 / 3.0), Dimension::LENGTH);
        assert_eq!(Dimension::NONE.pow(1e300), Dimension::NONE);
    }

    #[test]
    fn a_dimension_without_a_name_is_described_by_its_unit() {
        assert_eq!(Dimension::FORCE.describe(), "a force");
        assert_eq!(Dimension::of(1, 3, 0).describe(), "a quantity in kg*m^3");
        assert_eq!((Dimension::PRESSURE * Dimension::LENGTH.pow(0.5)).describe(), "a quantity in N/m^(3/2)");
    }

    #[test]
    fn the_units_of_each_named_dimension_have_that_dimension() {
        for (dimension, _, usual) in NAMED {
            assert_eq!(Unit::parse(usual).unwrap().dimension, *dimension, "{usual}");
            assert_eq!(Unit::parse(&dimension.base_unit()).unwrap().to_si(1.0), 1.0, "{usual}");
        }
    }
}
