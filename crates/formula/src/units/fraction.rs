//! Sizes as drawings in inches give them: `7/16 in`, `1 1/4 in`, `5 ft 6 in`, `5'-6"`.

use super::plain_digits;
use super::{Commas, read_number};
use crate::diagnostic::Problem;

const SIGNS: [(char, &str); 7] =
    [('½', " 1/2"), ('¼', " 1/4"), ('¾', " 3/4"), ('⅛', " 1/8"), ('⅜', " 3/8"), ('⅝', " 5/8"), ('⅞', " 7/8")];

/// As `read_number`, where the number may also be a fraction.
pub fn read_size(text: &str, commas: Commas) -> Result<(f64, String), Problem> {
    let plain = SIGNS.iter().fold(plain_digits(text), |text, (sign, spelled)| text.replace(*sign, spelled));
    let (sign, unsigned) = signed(&plain);
    match fraction(&unsigned.replace('⁄', "/")) {
        Some((size, rest)) => Ok((sign * size, rest.trim().into())),
        None => read_number(text, commas),
    }
}

/// A length in feet, inches or both, as a number and its unit. `number` and `rest` are what `read_size` found in `text`.
pub(super) fn feet_and_inches(text: &str, number: f64, rest: &str, commas: Commas) -> Option<(f64, &'static str)> {
    let is_inch = |unit: &str| ["\"", "″", "”", "''", "in", "in.", "inch", "inches"].contains(&unit);
    if is_inch(rest) {
        return Some((number, "in"));
    }
    let after = ["feet", "foot", "ft.", "ft", "'", "′", "’"].iter().find_map(|feet| rest.strip_prefix(feet))?.trim();
    if after.is_empty() {
        return Some((number, "ft"));
    }
    let (inches, unit) = read_size(after.strip_prefix('-').unwrap_or(after), commas).ok()?;
    let is_sound = is_inch(&unit) && number.fract() == 0.0 && (0.0..12.0).contains(&inches);
    is_sound.then(|| (signed(&plain_digits(text)).0 * (12.0 * number.abs() + inches), "in"))
}

fn signed(text: &str) -> (f64, &str) {
    let text = text.trim();
    text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest.trim_start()))
}

/// `7/16`, `1 1/4` or `1-1/4` at the start, and what follows.
fn fraction(text: &str) -> Option<(f64, &str)> {
    let (first, rest) = whole(text)?;
    let (units, (above, rest)) = match rest.starts_with('/') {
        true => (None, (first, rest)),
        false => (Some(first), whole(rest.strip_prefix('-').unwrap_or(rest).trim_start())?),
    };
    let (below, rest) = whole(rest.strip_prefix('/')?)?;
    let is_sound = below > 0.0 && (units.is_none() || above < below) && !rest.starts_with(['.', ',', '/']);
    is_sound.then(|| (units.unwrap_or(0.0) + above / below, rest))
}

fn whole(text: &str) -> Option<(f64, &str)> {
    let (digits, rest) = text.split_at(text.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(text.len()));
    Some((f64::from(digits.parse::<u32>().ok()?), rest))
}
