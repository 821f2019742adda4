//! Numbers in print: significant figures, powers of ten, and the decimal mark of the language.

use super::{Unit, superscript};
use crate::lang::Lang;

/// Significant figures, unless a value asks for others.
pub const DIGITS: usize = 4;

/// A number rounded for print.
#[derive(Clone, Debug, PartialEq)]
pub struct Rounded {
    /// What a reader who types the printed number gets.
    pub value: f64,
    /// Without sign, with a decimal point.
    digits: String,
    pub power_of_ten: Option<i32>,
    /// The worth of the last significant place.
    pub last_place: f64,
}

impl Rounded {
    pub fn new(value: f64, figures: usize) -> Self {
        if !value.is_finite() || value == 0.0 {
            let digits = if value == 0.0 {
                "0"
            } else if value.is_nan() {
                "—"
            } else {
                "∞"
            };
            return Self { value: value + 0.0, digits: digits.into(), power_of_ten: None, last_place: 0.0 };
        }
        // Halves go up, as by hand, even where the nearest `f64` lies a hair below the half.
        let nudged = if figures < 14 && value.abs() < 1e308 { value * (1.0 + 4.0 * f64::EPSILON) } else { value };
        let scientific = format!("{nudged:.*e}", figures.clamp(1, 17) - 1);
        let value: f64 = scientific.parse().unwrap_or(value);
        let (mantissa, power) = scientific.trim_start_matches('-').split_once('e').unwrap_or_default();
        let power: i32 = power.parse().unwrap_or_default();
        let last_place = 10f64.powi(power + 1 - figures as i32);
        if (-3..6).contains(&power) {
            return Self { value, digits: value.abs().to_string(), power_of_ten: None, last_place };
        }
        let mantissa =
            if mantissa.contains('.') { mantissa.trim_end_matches('0').trim_end_matches('.') } else { mantissa };
        Self { value, digits: mantissa.into(), power_of_ten: Some(power), last_place }
    }

    /// The part before any power of ten, without sign.
    pub fn mantissa(&self, lang: Lang) -> String {
        if lang.decimal_comma() { self.digits.replace('.', ",") } else { self.digits.clone() }
    }
}

pub fn format_number(value: f64, figures: usize, lang: Lang) -> String {
    let rounded = Rounded::new(value, figures);
    let sign = if rounded.value < 0.0 { "−" } else { "" };
    let power = rounded.power_of_ten.map(|power| format!("·10{}", superscript(power))).unwrap_or_default();
    format!("{sign}{}{power}", rounded.mantissa(lang))
}

/// An SI value in `unit`, joined to it by a space that doesn't break.
pub fn format_quantity(si: f64, unit: &Unit, figures: usize, lang: Lang) -> String {
    let gap = if unit.is_none() || unit.is("deg") { "" } else { "\u{a0}" };
    format!("{}{gap}{}", format_number(unit.express(si), figures, lang), unit.pretty(lang))
}

/// The value without the float noise that a change of unit leaves in its last bits.
pub fn clean(value: f64) -> f64 {
    let short = Rounded::new(value, 14).value;
    if (short - value).abs() <= 4.0 * f64::EPSILON * value.abs() { short } else { value }
}

/// The figures that print a typed value whole, or `least` if it has no short form.
pub fn exact_digits(value: f64, least: usize) -> usize {
    (least..=10)
        .find(|&figures| (Rounded::new(value, figures).value - value).abs() <= 1e-13 * value.abs())
        .unwrap_or(least)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_go_up_as_by_hand() {
        assert_eq!([1.005, 2.675, -0.125].map(|value| format_number(value, 3, Lang::En)), ["1.01", "2.68", "−0.125"]);
        assert_eq!(format_number(0.125, 2, Lang::Uk), "0,13");
    }

    #[test]
    fn only_very_large_and_very_small_numbers_get_a_power_of_ten() {
        let printed = [123_456.0, 999_999.0, 0.001, 0.000_25, -0.0, f64::INFINITY]
            .map(|value| format_number(value, DIGITS, Lang::En));
        assert_eq!(printed, ["123500", "1·10⁶", "0.001", "2.5·10⁻⁴", "0", "∞"]);
    }

    #[test]
    fn noise_is_cleaned_and_real_figures_are_kept() {
        assert_eq!(clean(0.1 + 0.2), 0.3);
        assert_eq!(clean(std::f64::consts::PI), std::f64::consts::PI);
        assert_eq!([exact_digits(9.806_65, DIGITS), exact_digits(1.0 / 3.0, DIGITS)], [6, DIGITS]);
    }
}
