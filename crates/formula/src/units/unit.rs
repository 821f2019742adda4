//! A unit: a product of named units, with its size in SI and its printed forms.

use std::sync::Arc;

use super::dimension::join_factors;
use super::exponent::Exponent;
use super::registry::{self, Atom};
use super::{Dimension, superscript};
use crate::lang::Lang;

#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    factors: Arc<[(Atom, Exponent)]>,
    /// The size in SI is `above / below`. Kept apart so that 300 mm is the `f64` nearest to 0.3.
    above: f64,
    below: f64,
    /// The SI value at which it reads zero.
    pub(super) zero: f64,
    pub dimension: Dimension,
}

impl Default for Unit {
    fn default() -> Self {
        Self::of(Vec::new())
    }
}

impl Unit {
    pub(super) fn of(factors: Vec<(Atom, Exponent)>) -> Self {
        let (mut above, mut below, mut dimension) = (1.0, 1.0, Dimension::NONE);
        for &(atom, exponent) in &factors {
            let inverse = 1.0 / atom.factor();
            let whole = inverse > 1.5 && (inverse - inverse.round()).abs() < 1e-12 * inverse;
            let (size, power) =
                if whole { (inverse.round(), -exponent.value()) } else { (atom.factor(), exponent.value()) };
            *(if power > 0.0 { &mut above } else { &mut below }) *= size.powf(power.abs());
            dimension = dimension * atom.named.dimension.raised(exponent);
        }
        let zero = match factors[..] {
            [(atom, power)] if power == Exponent::ONE && atom.is("degC") => 273.15,
            [(atom, power)] if power == Exponent::ONE && atom.is("degF") => 459.67 * atom.factor(),
            _ => 0.0,
        };
        Self { factors: factors.into(), above, below, zero, dimension }
    }

    /// The SI unit of a dimension that can't be spelled.
    pub(super) fn unnamed(dimension: Dimension) -> Self {
        Self { dimension, ..Self::default() }
    }

    /// This unit as an engineer would read it, if only that gives it the expected dimension: with `g` as standard
    /// gravity, with `lb` as a force, or with all that follows a stroke as the divisor, as in `W/m·K`.
    pub fn towards(self, expected: Dimension) -> Self {
        if self.dimension == expected {
            return self;
        }
        let stroke = self.factors.iter().position(|factor| factor.1 < Exponent::ZERO).unwrap_or(usize::MAX);
        let divisor = |(index, &(atom, power)): (usize, &(Atom, Exponent))| {
            (atom, if index > stroke && power > Exponent::ZERO { -power } else { power })
        };
        let regrouped = Self::of(self.factors.iter().enumerate().map(divisor).collect());
        let read = |unit: &Self| {
            let gravity = unit.reading(&[("g", "gn")], expected).filter(|_| expected != Dimension::FORCE);
            gravity.or_else(|| unit.reading(&[("lb", "lbf"), ("oz", "ozf")], expected))
        };
        read(&self).or_else(|| read(&regrouped)).unwrap_or(self)
    }

    /// This unit with some names read as others, if it then has the expected dimension.
    pub(super) fn reading(&self, swaps: &[(&str, &str)], expected: Dimension) -> Option<Self> {
        let other = |atom: Atom| registry::find(swaps.iter().find(|swap| atom.is(swap.0))?.1)?.first().copied();
        let unit = Self::of(self.factors.iter().map(|&(atom, power)| (other(atom).unwrap_or(atom), power)).collect());
        (unit.dimension == expected).then_some(unit)
    }

    /// This unit with other units in place of some of its named ones.
    pub(super) fn replacing(&self, other: impl Fn(Atom) -> Option<Self>) -> Self {
        let factor = |&(atom, power): &(Atom, Exponent)| match other(atom) {
            Some(unit) => unit.factors.iter().map(|&(atom, own)| (atom, own * power)).collect(),
            None => vec![(atom, power)],
        };
        if self.is_none() { self.clone() } else { Self::of(self.factors.iter().flat_map(factor).collect()) }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::of([&self.factors[..], &other.factors[..]].concat())
    }

    pub fn pow(&self, power: f64) -> Self {
        let power = Exponent::near(power);
        Self::of(self.factors.iter().map(|&(atom, exponent)| (atom, exponent * power)).collect())
    }

    pub fn to_si(&self, value: f64) -> f64 {
        let size = value * self.above / self.below;
        if self.is_scale() { without_noise(size + self.zero, 1e12) } else { size }
    }

    /// The number that expresses an SI value in this unit.
    pub fn express(&self, si: f64) -> f64 {
        if self.is_scale() {
            return without_noise((si - self.zero) * self.below / self.above, 1e10);
        }
        si * self.below / self.above
    }

    pub fn is_none(&self) -> bool {
        self.factors.is_empty()
    }

    /// Whether this is the named unit alone, without prefix or power.
    pub fn is(&self, name: &str) -> bool {
        matches!(*self.factors, [(atom, power)] if power == Exponent::ONE && atom.is(name))
    }

    pub fn is_angle(&self) -> bool {
        self.dimension == Dimension::NONE && self.angle_power() == 1.0
    }

    /// Whether it is %, ‰ or ppm.
    pub fn is_share(&self) -> bool {
        ["%", "‰", "ppm"].iter().any(|name| self.is(name))
    }

    pub fn is_metric(&self) -> bool {
        self.atoms().all(Atom::is_metric)
    }

    /// Formulas treat a radian as 1; inputs still tell rad/s from Hz by this.
    pub fn angle_power(&self) -> f64 {
        self.power_of(|atom| atom.is_angle())
    }

    pub fn hertz_power(&self) -> f64 {
        self.power_of(|atom| atom.is_hertz())
    }

    /// The power of joules or watt-hours in it.
    pub fn energy_power(&self) -> f64 {
        self.power_of(|atom| atom.named.dimension == Dimension::MOMENT)
    }

    /// How many times it counts cycles: once in Hz and in rpm, and in min⁻¹, which is how standards write rpm.
    pub fn cycle_power(&self) -> f64 {
        if matches!(*self.factors, [(atom, power)] if power == -Exponent::ONE && atom.is("min")) {
            return 1.0;
        }
        self.power_of(|atom| atom.is_hertz() || atom.named.dimension.has_turns())
    }

    fn power_of(&self, counts: impl Fn(Atom) -> bool) -> f64 {
        self.factors.iter().filter(|factor| counts(factor.0)).map(|factor| factor.1).sum::<Exponent>().value()
    }

    /// N·m for N·m/deg.
    pub fn without_angles(&self) -> Self {
        Self::of(self.factors.iter().copied().filter(|factor| !factor.0.is_angle()).collect())
    }

    /// The named unit of this dimension among its factors: kN for a force in kN/m.
    pub fn part(&self, dimension: Dimension) -> Option<Self> {
        self.atoms().find(|atom| atom.named.dimension == dimension).map(|atom| Self::of(vec![(atom, Exponent::ONE)]))
    }

    pub(super) fn factors(&self) -> &[(Atom, Exponent)] {
        &self.factors
    }

    pub(super) fn atoms(&self) -> impl Iterator<Item = Atom> {
        self.factors.iter().map(|factor| factor.0)
    }

    /// "an angle", "a force".
    pub fn describe(&self) -> String {
        if self.is_angle() {
            "an angle".into()
        } else if self.is("%") {
            "a percentage".into()
        } else {
            self.dimension.describe()
        }
    }

    /// As in JSON, column names and messages: `N*m`, `mm^2`.
    pub fn code(&self) -> String {
        let code = self.join(|atom, _| atom.code(), "*", |exponent| format!("^{exponent}")).replace('µ', "u");
        // Inside another unit, a degree is a difference anyway.
        if self.dimension == Dimension::TEMPERATURE { code } else { code.replace("delta_", "") }
    }

    /// As in a report: `N·m`, `мм²`, `°`.
    pub fn pretty(&self, lang: Lang) -> String {
        if self.is("deg") {
            return "°".into();
        }
        let name = |atom: Atom, divides: bool| if divides { atom.name_as_divisor(lang) } else { atom.name(lang) };
        self.join(name, "·", |exponent| exponent.as_whole().map_or_else(|| format!("^{exponent}"), superscript))
    }

    fn join(&self, name: impl Fn(Atom, bool) -> String, times: &str, power: impl Fn(Exponent) -> String) -> String {
        let names: Vec<String> = self.factors.iter().map(|&(atom, power)| name(atom, power < Exponent::ZERO)).collect();
        let factors: Vec<(&str, Exponent)> =
            names.iter().zip(self.factors.iter()).map(|(name, f)| (name.as_str(), f.1)).collect();
        join_factors(&factors, times, power)
    }
}

/// Rounds away what adding a scale's zero leaves in the last bits, so that 32 °F is 0 °C.
fn without_noise(value: f64, parts: f64) -> f64 {
    if value.abs() < 1e4 { (value * parts).round() / parts + 0.0 } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_decimal_prefix_adds_no_float_noise() {
        assert_eq!(Unit::named("mm").to_si(300.0), 0.3);
        assert_eq!(Unit::named("cm^2").to_si(7.0), 0.0007);
        assert_eq!(Unit::named("mm").express(0.3), 300.0);
    }

    #[test]
    fn sizes_are_those_of_the_definitions() {
        let pound_force = 0.453_592_37 * 9.806_65;
        for (text, size) in
            [("kgf/cm^2", 98_066.5), ("psi", pound_force / 0.0254f64.powi(2)), ("kWh", 3.6e6), ("rpm", 1.0 / 60.0)]
        {
            assert!((Unit::named(text).to_si(1.0) / size - 1.0).abs() < 1e-14, "{text}");
        }
    }

    #[test]
    fn its_code_reads_back_and_its_print_follows_the_language() {
        for text in ["N*m", "kg/(m*s)", "s^-1", "MPa*m^(1/2)", "mm^4", "m^0.12345"] {
            assert_eq!(Unit::named(text).code(), text);
        }
        assert_eq!(Unit::named("N/mm^2").pretty(Lang::Ru), "Н/мм²");
        assert_eq!(Unit::named("mm^3").pow(1.0 / 3.0), Unit::named("mm"));
    }

    #[test]
    fn g_is_gravity_only_where_that_gives_what_is_expected() {
        assert_eq!(Unit::named("g").to_si(1.0), 1e-3);
        assert_eq!(Unit::named("g").towards(Dimension::ACCELERATION).to_si(1.0), 9.806_65);
        assert_eq!(Unit::named("g^2/Hz").dimension, Dimension::SPECTRAL_DENSITY);
    }
}
