//! Reads a typed value, such as `12 kN`, for an input declared in some unit.

use std::f64::consts::TAU;

use super::fraction::feet_and_inches;
use super::{Commas, Dimension, Unit, letter_case, parse, read_size, temperature};
use crate::diagnostic::{FaultKind, Problem};

pub struct Reading {
    pub si: f64,
    /// The number and unit as the user gave them.
    pub typed: (f64, Unit),
    pub warning: Option<Problem>,
}

/// Reads `text` as the value of `name`, which is declared in `declared`.
pub fn read_quantity(name: &str, text: &str, declared: &Unit, commas: Commas) -> Result<Reading, Problem> {
    let text = text.trim();
    let wanted = format!("`{name}` is {}", declared.describe());
    let example = |number: &str| match declared.is_none() {
        true => format!("write a number, such as `{number}`"),
        false => format!("write a number with its unit, such as `{number} {}`", declared.code()),
    };
    if !text.contains(|letter: char| letter.is_numeric()) {
        let found = if text.is_empty() { "it has no value".into() } else { format!("`{text}` is not a number") };
        return Err(Problem::new(format!("{wanted}, but {found}"), example("12")));
    }
    let (number, rest) = read_size(text, commas)?;
    let length = feet_and_inches(text, number, &rest, commas).filter(|_| declared.dimension == Dimension::LENGTH);
    let (number, rest) = length.map_or((number, rest), |(number, unit)| (number, unit.into()));
    if let Some(degrees) = sexagesimal(number, &rest, text).filter(|_| declared.is_angle()) {
        let unit = Unit::parse("deg")?;
        return Ok(Reading { si: unit.to_si(degrees), typed: (degrees, unit), warning: None });
    }
    if rest.is_empty() && !declared.is_none() {
        return Err(Problem::new(format!("{wanted}, but `{text}` has no unit"), example(text)));
    }
    if rest == "1" {
        return Err(Problem::new(format!("`{text}` is not one number"), example("12")));
    }

    let exact = parse::exact(&rest, Some(declared.dimension)).map(|unit| unit.towards(declared.dimension));
    let others = || -> Vec<Unit> {
        letter_case::readings(&rest, declared)
            .into_iter()
            .filter(|unit| turn_factor(unit, declared).is_some())
            .collect()
    };
    let (unit, warning) = match exact {
        Ok(unit) if turn_factor(&unit, declared).is_some() => match letter_case::meant(&rest, &unit, declared) {
            Some(meant) => return Err(letter_case::refusal(number, &unit, &meant)),
            None => (unit, None),
        },
        exact => match &others()[..] {
            [only] => {
                let code = only.code();
                (only.clone(), Some(Problem::new(format!("`{rest}` is read as `{code}`"), format!("write `{code}`"))))
            }
            [first, second, ..] => {
                let message = format!("`{rest}` could mean `{}` or `{}`", first.code(), second.code());
                return Err(Problem::new(message, "write the unit in its exact letter case"));
            }
            [] => {
                let unit = exact?;
                let help = conversion_hint(number, &unit, declared).unwrap_or_else(|| match declared.is_none() {
                    true => example(&number.to_string()),
                    // The same number in another unit would be another value.
                    false => format!("check the value, and give it in a unit like `{}`", declared.code()),
                });
                return Err(Problem::new(format!("{wanted}, but `{text}` is {}", unit.describe()), help));
            }
        },
    };
    counts_plainly(name, number, &unit, declared)?;
    let unit = temperature::as_meant(name, number, unit, declared)?;
    let si = unit.to_si(number) * turn_factor(&unit, declared).unwrap_or(1.0);
    if !si.is_finite() {
        return Err(Problem::new(format!("`{text}` is out of range"), example("12")));
    }
    let warning = warning.map(|warning| warning.of_kind(FaultKind::UnitCase(rest.as_str().into())));
    Ok(Reading { si, typed: (number, unit), warning })
}

/// The factor, 1 or a power of 2π, that takes SI values of `typed` to those of `declared`; `None` if they don't match.
fn turn_factor(typed: &Unit, declared: &Unit) -> Option<f64> {
    let is_rate = |unit: &Unit| unit.dimension == Dimension::RATE || unit.dimension == Dimension::TURN_RATE;
    if !is_rate(typed) || !is_rate(declared) {
        let same_kind = declared.dimension != Dimension::NONE || typed.angle_power() == declared.angle_power();
        return (typed.dimension == declared.dimension && same_kind).then_some(1.0);
    }
    let counts_turns = |unit: &Unit| unit.cycle_power() != 0.0;
    let is_angular = |unit: &Unit| unit.angle_power() != 0.0;
    match (counts_turns(declared), is_angular(declared)) {
        (true, _) => Some(if is_angular(typed) { 1.0 / TAU } else { 1.0 }),
        (_, true) if counts_turns(typed) => Some(TAU),
        _ => (!typed.dimension.has_turns()).then_some(1.0),
    }
}

/// An input in 1/s may count cycles or radians, so it can't be told what 25 Hz or 157 rad/s is for it.
fn counts_plainly(name: &str, number: f64, typed: &Unit, declared: &Unit) -> Result<(), Problem> {
    let tells = |unit: &Unit| unit.angle_power() != 0.0 || unit.hertz_power() != 0.0;
    if declared.dimension != Dimension::RATE || tells(declared) || declared.cycle_power() != 0.0 || !tells(typed) {
        return Ok(());
    }
    let cycles = typed.to_si(number) / if typed.angle_power() == 0.0 { 1.0 } else { TAU };
    let [cycles, radians] = [cycles, cycles * TAU].map(|value| super::Rounded::new(value, 8).value);
    Err(Problem::new(
        format!("`{name}` is in `{}`, which may count cycles or radians, and those are 2π apart", declared.code()),
        format!(
            "write `{cycles} 1/s` if it counts cycles, or `{radians} 1/s` if radians; a method says which with \
             `unit: Hz` or `rad/s`"
        ),
    ))
}

/// What was meant where a mass stands for its weight, or a weight for its mass.
fn conversion_hint(number: f64, typed: &Unit, declared: &Unit) -> Option<String> {
    let code = typed.code();
    if typed.dimension == declared.dimension * Dimension::ACCELERATION {
        let (_, mass) =
            [("pcf", "lb/ft^3"), ("pci", "lb/in^3"), ("plf", "lb/ft")].into_iter().find(|pair| pair.0 == code)?;
        return Some(format!("for the mass of that weight, write `{number} {mass}`"));
    }
    let (above, below) = code.split_at(code.find('/').unwrap_or(code.len()));
    let weighed = |name: &str| format!("{name}{}", if matches!(name, "kg" | "t") { "f" } else { "" });
    let weight = above.split('*').map(weighed).collect::<Vec<_>>().join("*") + below;
    let fits = weight != code && Unit::parse(&weight).is_ok_and(|unit| unit.dimension == declared.dimension);
    fits.then(|| format!("for the weight of that mass, write `{number} {weight}`"))
}

/// `18°30'` or `18°30'15"`, in degrees.
fn sexagesimal(degrees: f64, rest: &str, whole: &str) -> Option<f64> {
    let rest = rest.strip_prefix(['°', 'º'])?.replace("''", "\"").replace(',', ".");
    let (minutes, rest) = rest.split_once(['\'', '′', '’'])?;
    let seconds = if rest.trim().is_empty() { "0" } else { rest.trim().strip_suffix(['"', '″', '”'])? };
    let part = |text: &str| text.trim().parse().ok().filter(|value: &f64| (0.0..60.0).contains(value));
    let size = degrees.abs() + part(minutes)? / 60.0 + part(seconds)? / 3600.0;
    Some(if whole.starts_with(['-', '−', '–']) { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, declared: &'static str) -> Result<Reading, Problem> {
        read_quantity("x", text, &Unit::named(declared), Commas::Unknown)
    }

    #[test]
    fn turns_and_radians_differ_by_two_pi() {
        for (text, declared, si) in [
            ("60 rpm", "rad/s", TAU),
            ("60 min^-1", "rad/s", TAU),
            ("60 rpm", "Hz", 1.0),
            ("1 rad/s", "Hz", 1.0 / TAU),
            ("1 1/s", "rad/s", 1.0),
        ] {
            assert!((read(text, declared).unwrap().si / si - 1.0).abs() < 1e-15, "{text} as {declared}");
        }
    }

    #[test]
    fn a_doubtful_letter_case_is_a_warning_that_keeps_what_was_typed() {
        let kind = |text: &str, declared| read(text, declared).unwrap().warning.map(|warning| warning.kind);
        assert_eq!(kind("2 KN", "N"), Some(FaultKind::UnitCase("KN".into())));
        assert_eq!(kind("2 kN", "N"), None);
    }

    #[test]
    fn a_value_needs_a_unit_of_the_declared_kind() {
        for (text, declared) in [("12", "kN"), ("12 kg", "kN"), ("30", "deg"), ("30 deg", ""), ("kN", "kN")] {
            assert!(read(text, declared).is_err(), "{text} as {declared}");
        }
        assert_eq!(read("-0°30'", "deg").unwrap().typed.0, -0.5);
    }
}
