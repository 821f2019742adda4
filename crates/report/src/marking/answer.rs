//! One answer as a student wrote it, and what it takes for it to agree with a value.

use std::f64::consts::TAU;

use loadcase_formula::lang::Lang;
use loadcase_formula::units::{STANDARD_GRAVITY, Unit, exact_digits, format_number, superscript};
use loadcase_method::method::{Slot, Var};

/// Allows for the last bits of a change of unit.
const NOISE: f64 = 1e-9;
/// However wide the tolerance, a factor is named only where it fits this well.
const FIT: f64 = 0.02;

#[derive(Clone, Debug)]
pub struct Answer {
    pub slot: Slot,
    /// The cell's text.
    pub typed: String,
    pub reading: Reading,
    /// The unit that it is in.
    pub unit: Unit,
    /// 1, or the power of 2π between that unit and the variable's.
    pub turns: f64,
    /// Whether the cell leaves the unit to its column.
    pub is_bare: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Blank,
    /// An SI number or the index of a word, with how far a value may lie that rounds to it.
    Value {
        value: f64,
        slack: f64,
    },
    /// With the key of the phrase that says why.
    Unreadable(&'static str),
}

/// The worth of the last digit of `number`, as `text` writes it. `None` with fewer than two figures.
///
/// Zeros that end a whole number may only hold places, so 1200 has two figures, as 1000 has. Those of 1.200 count.
pub fn last_place(text: &str, number: f64) -> Option<f64> {
    let text = text.trim_start_matches(|letter: char| !letter.is_ascii_digit() && !".,".contains(letter));
    let is_inside = |letter: char| letter.is_ascii_digit() || letter.is_whitespace() || ".,'’_".contains(letter);
    let (mantissa, rest) = text.split_at(text.find(|letter| !is_inside(letter)).unwrap_or(text.len()));
    let is_fraction = rest.strip_prefix(['/', '°']).is_some_and(|rest| rest.trim().starts_with(char::is_numeric));
    let digits: String = mantissa.chars().filter(char::is_ascii_digit).skip_while(|digit| *digit == '0').collect();
    let has_decimals = ['.', ','].iter().any(|mark| mantissa.matches(*mark).count() == 1);
    let figures = if has_decimals { digits.len() } else { digits.trim_end_matches('0').len().max(2) };
    let first = (number.abs() * (1.0 + NOISE)).log10().floor();
    (digits.len() >= 2 && !is_fraction).then(|| 10f64.powf(first + 1.0 - figures as f64))
}

impl Answer {
    pub fn value(&self) -> Option<f64> {
        if let Reading::Value { value, .. } = self.reading { Some(value) } else { None }
    }

    /// Whether it is `expected` within the tolerance, or rounded.
    pub fn agrees(&self, var: &Var, expected: f64, tolerance: f64) -> bool {
        let Reading::Value { value, slack } = self.reading else { return false };
        if value == expected || !var.is_number() || !expected.is_finite() {
            return value == expected;
        }
        // A share of a temperature is taken on the method's scale: 2 % of 20 °C is not 6 K.
        let unit = var.unit();
        let (off, size) = ((value - expected).abs(), (expected - unit.zero()).abs());
        let [own, wanted] = [value, expected].map(|value| unit.express(value));
        let is_whole = |number: f64| (number - number.round()).abs() <= NOISE * number.abs();
        if (var.is_designed || var.integer) && is_whole(own) && is_whole(wanted) {
            // 570 mm is another size than 560 mm, however near.
            return own.round() == wanted.round();
        }
        let is_zero = own == 0.0 && wanted.abs() < NOISE && (unit.is_scale() || expected.abs() < NOISE);
        is_zero || off <= (tolerance * size).max(slack) + NOISE * size
    }

    /// Names the sign or the factor by which it is off, where one fits.
    pub fn hint(&self, var: &Var, expected: f64, tolerance: f64, lang: Lang) -> Option<String> {
        let Reading::Value { value, slack } = self.reading else { return None };
        let zero = var.unit().zero();
        let ratio = (value - zero) / (expected - zero);
        if !var.is_number() || !ratio.is_normal() {
            return None;
        }
        let size = ratio.abs().max(1.0 / ratio.abs());
        let power = size.log10().round().max(1.0) as i32;
        let ten = if power < 4 { 10u32.pow(power as u32).to_string() } else { format!("10{}", superscript(power)) };
        let factors = [(1.0, ""), (10f64.powi(power), &ten), (2.0, "2"), (TAU, "2π"), (STANDARD_GRAVITY, "g")];
        let factors = &factors[..if zero == 0.0 { factors.len() } else { 1 }];
        let misfit = |factor: f64| (if ratio.abs() > 1.0 { size / factor } else { factor / size } - 1.0).abs();
        let best = factors.iter().map(|own| misfit(own.0)).fold(f64::INFINITY, f64::min);
        let rounding = slack / (value - zero).abs();
        // Two figures may not tell 10 from g, and then both are named.
        let fits = |misfit: f64| match misfit == best {
            true => misfit <= tolerance.min(FIT).max(rounding) + NOISE,
            false => misfit <= rounding.min(3.0 * best),
        };
        let fitting: Vec<&str> = factors.iter().filter(|own| fits(misfit(own.0))).map(|own| own.1).collect();
        let key = if ratio.abs() > 1.0 { "mark.too-large" } else { "mark.too-small" };
        let factor = (!fitting.first()?.is_empty()).then(|| lang.fill(key, &[&fitting.join(lang.get("mark.or"))]));
        let hints: Vec<String> =
            (ratio < 0.0).then(|| lang.get("mark.sign").into()).into_iter().chain(factor).collect();
        (!hints.is_empty()).then(|| hints.join("; "))
    }

    /// An SI value as a number of this answer's unit.
    pub fn express(&self, value: f64) -> f64 {
        self.unit.express(value / self.turns)
    }

    /// A value of the same variable, to set beside this answer.
    pub fn show(&self, var: &Var, value: f64, lang: Lang) -> String {
        match var.words() {
            _ if value.is_nan() => "—".into(),
            Some(words) => words.label(value, lang).into(),
            None => {
                let number = self.express(value);
                let digits = Some(exact_digits(number, var.digits)).filter(|digits| *digits <= 6);
                self.with_unit(&format_number(number, digits.unwrap_or(var.digits), lang), lang)
            }
        }
    }

    /// As it was written, with its column's unit.
    pub fn written(&self, lang: Lang) -> String {
        match self.reading {
            Reading::Blank => "—".into(),
            Reading::Value { .. } if self.is_bare => self.with_unit(&self.typed, lang),
            _ => self.typed.clone(),
        }
    }

    fn with_unit(&self, number: &str, lang: Lang) -> String {
        let gap = if self.unit.is_none() || self.unit.is("deg") { "" } else { "\u{a0}" };
        format!("{number}{gap}{}", self.unit.pretty(lang))
    }
}

#[cfg(test)]
mod tests {
    use super::last_place;

    #[test]
    fn the_last_digit_is_that_which_was_written() {
        let written = [
            ("1.2", 1.2, 0.1),
            ("1,20 кН", 1.2, 0.01),
            ("-0.012", -0.012, 0.001),
            ("1200", 1200.0, 100.0),
            ("1 000", 1000.0, 100.0),
            ("20", 20.0, 1.0),
            ("1.20e3", 1200.0, 10.0),
            ("1,2·10^4", 12000.0, 1000.0),
        ];
        for (text, number, place) in written {
            assert!((last_place(text, number).unwrap() / place - 1.0).abs() < 1e-12, "{text}");
        }
        for (text, number) in [("5", 5.0), ("0.05", 0.05), ("0.00", 0.0), ("1e3", 1e3), ("15/16", 0.9375)] {
            assert_eq!(last_place(text, number), None, "{text}");
        }
    }
}
