//! Temperatures on a scale, and differences between them.
//!
//! Values are held in kelvins. `degC` and `degF` count from their scale's zero only where they stand alone: inside
//! another unit, as in `W/(m*degC)`, a degree is a difference. `K` and `degR` may be either.

use super::{Dimension, Unit};
use crate::diagnostic::Problem;

impl Unit {
    /// The kelvins at which it reads zero.
    pub fn zero(&self) -> f64 {
        self.zero
    }

    /// Whether it counts from another zero than the absolute one.
    pub fn is_scale(&self) -> bool {
        self.zero != 0.0
    }

    /// Whether its values are surely temperatures.
    pub fn is_temperature(&self) -> bool {
        self.is_scale() || self.is("abs_K")
    }

    /// Whether it is surely made of differences of temperature.
    pub fn has_differences(&self) -> bool {
        !self.is_scale() && (self.has_degrees() || self.atoms().any(|atom| atom.is("delta_K")))
    }

    /// Whether it has degrees Celsius or Fahrenheit in it.
    pub fn has_degrees(&self) -> bool {
        self.atoms().any(|atom| ["degC", "degF", "delta_degC", "delta_degF"].iter().any(|name| atom.is(name)))
    }

    fn is_fahrenheit(&self) -> bool {
        self.atoms().any(|atom| ["degF", "delta_degF", "degR"].iter().any(|name| atom.is(name)))
    }

    /// The scale whose degrees it has.
    pub fn scale(&self) -> Self {
        Self::named(if self.is_fahrenheit() { "degF" } else { "degC" })
    }

    /// The unit of that scale's size which counts from absolute zero.
    pub fn absolute(&self) -> Self {
        Self::named(if self.is_fahrenheit() { "degR" } else { "K" })
    }

    /// The unit of a difference between two of its values.
    pub fn difference(&self) -> Self {
        match self.is_temperature() {
            false => self.clone(),
            true if self.is_fahrenheit() => Self::named("delta_degF"),
            true => Self::named(if self.is_scale() { "delta_degC" } else { "delta_K" }),
        }
    }

    /// Refuses a value that is called `dT` and declared as a temperature.
    pub fn suits_name(&self, name: &str) -> Result<(), Problem> {
        if !self.is_temperature() || !names_a_difference(name) {
            return Ok(());
        }
        let step = if self.is_scale() { self.difference().code() } else { "delta_K".into() };
        Err(Problem::new(
            format!("`{name}` is named as a difference, but is a temperature, which counts from absolute zero"),
            format!("declare it in `{step}`; if it is a temperature, give it another name"),
        ))
    }
}

/// Whether a value in degrees is called `dT`, `ΔT_1`, `delta_t` or the like.
pub fn names_a_difference(name: &str) -> bool {
    let rest = ["delta", "Delta", "Δ", "δ", "d"].iter().find_map(|sign| name.strip_prefix(sign));
    let rest = rest.map(|rest| rest.trim_start_matches('_'));
    let after =
        rest.and_then(|rest| ["theta", "Theta", "θ", "T", "t", "Т"].iter().find_map(|own| rest.strip_prefix(own)));
    after.is_some() && !name.starts_with("d_")
}

/// What `typed` means for the input `name`, which is declared in `declared`.
pub(super) fn as_meant(name: &str, number: f64, typed: Unit, declared: &Unit) -> Result<Unit, Problem> {
    if declared.dimension != Dimension::TEMPERATURE {
        return Ok(typed);
    }
    if declared.has_differences() {
        return Ok(typed.difference());
    }
    let text = format!("{number} {}", typed.code());
    match declared.is_temperature() {
        true if typed.has_differences() => Err(Problem::new(
            format!("`{name}` is a temperature, but `{text}` is a difference"),
            format!("give the temperature itself, in `{}`", typed.scale().code()),
        )),
        true if typed.to_si(number) < 0.0 => {
            Err(Problem::new(format!("`{text}` is below absolute zero"), "check the value and its unit"))
        }
        false if typed.is_scale() => {
            let [whole, step] =
                [typed.clone(), typed.difference()].map(|unit| super::Rounded::new(unit.to_si(number), 8).value);
            Err(Problem::new(
                format!("`{name}` is in `{}`, so `{text}` could be a temperature or a difference", declared.code()),
                format!(
                    "write `{whole} K` for a temperature or `{step} K` for a difference; a method says which with \
                     `unit: degC` or `abs_K`, or with `delta_degC` or `delta_K`"
                ),
            ))
        }
        _ => Ok(typed),
    }
}
