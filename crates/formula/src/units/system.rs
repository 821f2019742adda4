//! SI and US customary units, and the unit of one that stands for a unit of the other.

use super::exponent::Exponent;
use super::registry::Atom;
use super::{Dimension, Unit};

/// The units that a report is shown in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum System {
    /// Whichever the method has.
    #[default]
    Declared,
    Si,
    Us,
}

/// Each US unit, with the SI unit that stands for it.
#[rustfmt::skip]
const CUSTOMARY: &[(&str, &str)] = &[
    ("in", "mm"), ("ft", "m"), ("yd", "m"), ("mi", "km"), ("mil", "µm"), ("mph", "km/h"), ("fpm", "m/min"), ("oz", "g"),
    ("lb", "kg"), ("slug", "kg"), ("ozf", "N"), ("lbf", "N"), ("kip", "kN"), ("psi", "MPa"), ("ksi", "MPa"), ("Mpsi", "GPa"),
    ("psf", "kPa"), ("ksf", "kPa"), ("pli", "N/mm"), ("plf", "N/m"), ("klf", "kN/m"), ("pci", "kN/m^3"), ("pcf", "kN/m^3"),
    ("kcf", "kN/m^3"), ("hp", "kW"), ("Btu", "kJ"), ("gal", "L"), ("gpm", "L/min"), ("cfm", "m^3/h"), ("degF", "degC"),
    ("delta_degF", "delta_degC"), ("degR", "K"), ("inHg", "kPa"), ("inH2O", "Pa"), ("ftH2O", "kPa"), ("kBtu", "MJ"),
    ("MMBtu", "GJ"),
];

/// Metric units that are no part of SI.
#[rustfmt::skip]
const TECHNICAL: &[(&str, &str)] = &[
    ("kgf", "N"), ("tf", "kN"), ("atm", "kPa"), ("mmHg", "kPa"), ("mmH2O", "Pa"), ("mH2O", "kPa"), ("cal", "J"), ("kcal", "kJ"),
    ("Gcal", "GJ"),
];

/// For a metric unit of each dimension, the US units, each with the size in SI from which it is taken.
#[rustfmt::skip]
const BY_SIZE: &[&[(f64, &str)]] = &[
    &[(0.0, "mil"), (1e-4, "in"), (1.0, "ft"), (1e3, "mi")], &[(0.0, "oz"), (1.0, "lb")], &[(0.0, "lbf"), (1e3, "kip")],
    &[(0.0, "psi"), (1e6, "ksi")], &[(0.0, "ft*lbf"), (1e3, "Btu")], &[(0.0, "hp")], &[(0.0, "in^3"), (1e-3, "gal")],
];

/// Units that have a better counterpart as a whole than factor by factor.
#[rustfmt::skip]
const AS_A_WHOLE: &[(&str, &str)] = &[
    ("km/h", "mph"), ("L/min", "gpm"), ("L/s", "gpm"), ("kg/m^2", "lb/ft^2"), ("degC", "degF"), ("delta_K", "delta_degF"),
    ("K", "degR"), ("abs_K", "degR"), ("N/mm^2", "ksi"), ("kN/cm^2", "ksi"), ("kgf/mm^2", "ksi"), ("kN/m^2", "psf"),
    ("N/m^2", "psf"), ("MPa√m", "ksi√in"),
];

/// The force and the length that a US unit is made of.
#[rustfmt::skip]
const MADE_OF: &[(&str, &str, &str)] = &[
    ("in", "", "in"), ("mil", "", "in"), ("ft", "", "ft"), ("yd", "", "ft"), ("mi", "", "ft"), ("mph", "", "ft"),
    ("fpm", "", "ft"), ("cfm", "", "ft"), ("lbf", "lbf", ""), ("kip", "kip", ""), ("psi", "lbf", "in"), ("ksi", "kip", "in"),
    ("Mpsi", "", "in"), ("psf", "lbf", "ft"), ("ksf", "kip", "ft"), ("pli", "lbf", "in"), ("plf", "lbf", "ft"),
    ("klf", "kip", "ft"), ("pci", "lbf", "in"), ("pcf", "lbf", "ft"), ("kcf", "kip", "ft"),
];

fn paired(table: &[(&str, &'static str)], atom: Atom) -> Option<Unit> {
    table.iter().find(|pair| atom.is(pair.0)).map(|pair| Unit::named(pair.1))
}

fn is_us(atom: Atom) -> bool {
    CUSTOMARY.iter().any(|pair| atom.is(pair.0))
}

/// Seconds, degrees of angle, volts and kilowatt-hours belong to both systems.
fn is_metric(atom: Atom) -> bool {
    let dimension = atom.named.dimension;
    let has_counterpart = dimension == Dimension::TEMPERATURE || by_size(atom).is_some();
    has_counterpart && !is_us(atom) && !atom.is_electrical()
}

fn by_size(atom: Atom) -> Option<Unit> {
    static UNITS: std::sync::LazyLock<Vec<(f64, Unit)>> = std::sync::LazyLock::new(|| {
        BY_SIZE.iter().copied().flatten().map(|&(least, name)| (least, Unit::named(name))).collect()
    });
    let fits = |(least, unit): &&(f64, Unit)| unit.dimension == atom.named.dimension && atom.factor() >= 0.999 * least;
    UNITS.iter().rfind(fits).map(|found| found.1.clone())
}

impl System {
    pub const NAMES: [&str; 2] = ["si", "us"];

    pub fn name(self) -> Option<&'static str> {
        [None, Some("si"), Some("us")][self as usize]
    }

    /// The one system that these units are in. `Declared` where they are in both, and `None` where any would do.
    pub fn of_all<'a>(units: impl IntoIterator<Item = &'a Unit>) -> Option<Self> {
        let atoms = units.into_iter().flat_map(Unit::atoms);
        let each = atoms.filter_map(|atom| is_us(atom).then_some(Self::Us).or(is_metric(atom).then_some(Self::Si)));
        each.reduce(|all, own| if all == own { all } else { Self::Declared })
    }

    /// The unit that shows here what the method has in `unit`.
    pub fn unit(self, unit: &Unit) -> Unit {
        match self {
            Self::Us if unit.atoms().any(is_metric) => to_us(unit),
            Self::Si if unit.atoms().any(|atom| is_us(atom) || paired(TECHNICAL, atom).is_some()) => to_si(unit),
            _ => unit.clone(),
        }
    }
}

fn to_us(unit: &Unit) -> Unit {
    if let Some(pair) = AS_A_WHOLE.iter().find(|pair| Unit::named(pair.0) == *unit) {
        return Unit::named(pair.1);
    }
    let is_heat = unit.dimension.temperature_power() != 0.0;
    let is_flux = unit.atoms().any(|atom| atom.named.dimension == Dimension::LENGTH);
    let is_difference = unit.has_degrees() || unit.dimension.temperature_power() < 0.0;
    unit.replacing(|atom| {
        let special = [
            (Dimension::TEMPERATURE, Some(if is_difference { "delta_degF" } else { "degR" })),
            (Dimension::POWER, (is_heat || is_flux).then_some("Btu/h")),
            (Dimension::MOMENT, is_heat.then_some("Btu")),
        ];
        let name = special.into_iter().find(|pair| pair.0 == atom.named.dimension).and_then(|pair| pair.1);
        name.map(Unit::named).or_else(|| by_size(atom)).filter(|_| is_metric(atom))
    })
}

fn to_si(unit: &Unit) -> Unit {
    let has = |name: &str| unit.atoms().any(|atom| atom.is(name));
    if unit.dimension == Dimension::PRESSURE && unit.atoms().count() > 1 {
        return Unit::named(if unit.to_si(1.0) < 6e3 || has("ft") { "kPa" } else { "MPa" });
    }
    if *unit == Unit::named("ksi√in") {
        return Unit::named("MPa√m");
    }
    let hourly = |(atom, power): &(Atom, Exponent)| atom.is("h") && *power == -Exponent::ONE;
    let is_heat_flow = has("Btu") && unit.factors().iter().any(hourly);
    // Nobody gives a moment, a density or an acceleration by the millimetre.
    let in_metres = [Dimension::MOMENT, Dimension::ACCELERATION].contains(&unit.dimension)
        || unit.atoms().any(|atom| atom.named.dimension == Dimension::MASS)
        || has("Btu");
    let heat_flow: &[_] = if is_heat_flow { &[("Btu", "W"), ("h", "")] } else { &[] };
    let metres: &[_] = if in_metres { &[("in", "m")] } else { &[] };
    unit.replacing(|atom| [heat_flow, metres, CUSTOMARY, TECHNICAL].iter().find_map(|table| paired(table, atom)))
}

impl Unit {
    /// The US unit of a dimension, in the force and the length that `sources` are made of.
    pub fn customary(dimension: Dimension, sources: &[Self]) -> Self {
        let atoms = || sources.iter().flat_map(Self::atoms);
        let parts = || atoms().filter_map(|atom| MADE_OF.iter().find(|row| atom.is(row.0)));
        let force = parts().map(|row| row.1).find(|force| !force.is_empty()).unwrap_or("lbf");
        let has = |length: &str| parts().any(|row| row.2 == length);
        // A span in feet and a section in inches give a moment in feet, and a stress in inches.
        let is_of_span = [Dimension::MOMENT, Dimension::SPEED, Dimension::ACCELERATION].contains(&dimension);
        let length = if has("in") && !(is_of_span && has("ft")) { "in" } else { "ft" };
        if dimension == Dimension::PRESSURE {
            let names = if force == "kip" { ["ksi", "ksf"] } else { ["psi", "psf"] };
            return Self::named(names[usize::from(length == "ft")]);
        }
        if atoms().any(|atom| atom.is("Btu")) {
            for heat in ["Btu/h", "Btu"].map(Self::named) {
                let rest = dimension / heat.dimension;
                if rest.mass_power() == 0.0 && rest.time_power() == 0.0 {
                    return heat.times(&Self::made_of(rest, force, length));
                }
            }
        }
        if dimension == Dimension::POWER { Self::named("hp") } else { Self::made_of(dimension, force, length) }
    }

    fn made_of(dimension: Dimension, force: &'static str, length: &'static str) -> Self {
        let base =
            if dimension == Dimension::of(1, 0, -1) { Self::named("kg/s") } else { Self::in_base_units(dimension) };
        let names = [("N", force), ("m", length), ("kg", "lb"), ("K", "delta_degF")];
        base.replacing(|atom| names.iter().find(|pair| atom.code() == pair.0).map(|pair| Self::named(pair.1)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_has_a_counterpart_of_its_dimension_that_stays_as_it_is() {
        #[rustfmt::skip]
        let rows = [
            (System::Us, "kN*m", "kip*ft"), (System::Us, "mm^4", "in^4"), (System::Us, "N/mm^2", "ksi"), (System::Us, "kWh", "kWh"),
            (System::Us, "W/(m^2*K)", "Btu/(h*ft^2*degF)"), (System::Us, "delta_degC", "delta_degF"), (System::Us, "N*m/deg", "lbf*ft/deg"),
            (System::Us, "1/degC", "degF^-1"), (System::Us, "rpm", "rpm"), (System::Si, "lbf*in", "N*m"), (System::Si, "degF", "degC"),
            (System::Si, "Btu/(h*ft*degF)", "W/(m*degC)"), (System::Si, "kgf/cm^2", "MPa"), (System::Si, "lb/in^3", "kg/m^3"),
            (System::Us, "MPa√m", "ksi*in^(1/2)"), (System::Si, "ksi√in", "MPa*m^(1/2)"), (System::Us, "kVA", "kVA"),
        ];
        for (system, from, to) in rows {
            let unit = system.unit(&Unit::named(from));
            assert_eq!((unit.code().as_str(), unit.dimension), (to, Unit::named(from).dimension));
            assert_eq!(system.unit(&unit), unit);
        }
        for (from, to) in CUSTOMARY.iter().chain(TECHNICAL).chain(AS_A_WHOLE) {
            assert_eq!(Unit::named(from).dimension, Unit::named(to).dimension, "{from}");
        }
    }
}
