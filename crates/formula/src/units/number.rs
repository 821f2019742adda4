//! Numbers as people type them: `12 000`, `12,5`, `1.2e4`, `1,2·10^4`, `−5`.

use super::plain_digits;
use crate::diagnostic::Problem;

/// What the surroundings say about the comma in `1,500`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    Decimal,
    /// A table that shows decimal commas, in which the point of `1.500` is the doubtful mark.
    Throughout,
    Unknown,
}

impl Commas {
    pub fn decimal_if(known: bool) -> Self {
        if known { Self::Decimal } else { Self::Unknown }
    }
}

/// Reads the number at the start of `text`, and returns it with what follows.
pub fn read_number(text: &str, commas: Commas) -> Result<(f64, String), Problem> {
    let not_a_number =
        || Problem::new(format!("`{text}` is not a number"), "write numbers like `12`, `0.125` or `1.2e4`");
    let plain = plain_digits(text);
    let plain = plain.trim();
    let (sign, unsigned) = match plain.strip_prefix('-') {
        Some(rest) => ("-", rest.trim_start()),
        None => ("", plain.strip_prefix('+').unwrap_or(plain)),
    };
    let (digits, rest) = if unsigned.starts_with("10^") { ("1".into(), unsigned) } else { mantissa(unsigned) };
    let (exponent, rest) = power_of_ten(rest);
    let cyrillic = rest.contains(|letter| ('\u{400}'..='\u{4ff}').contains(&letter));
    let doubtful = match commas {
        Commas::Unknown if !cyrillic => Some(','),
        Commas::Throughout => Some('.'),
        _ => None,
    };
    let marks = (digits.matches(',').count(), digits.matches('.').count());
    if let Some(mark) = doubtful.filter(|mark| {
        marks.0 + marks.1 == 1 && digits.contains(*mark) && is_grouped(&digits, *mark) && unsigned.starts_with(&digits)
    }) {
        let (decimal, whole) = (digits.replace(mark, "."), digits.replace(mark, ""));
        let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
        return Err(Problem::new(
            format!("`{text}` could mean {sign}{decimal} or {sign}{whole}"),
            format!("write `{sign}{decimal}{rest}` or `{sign}{whole}{rest}`"),
        ));
    }
    let digits = match marks {
        (0, 0 | 1) => digits,
        (1, 0) => digits.replace(',', "."),
        _ => ungroup(&digits, ',', '.').or_else(|| ungroup(&digits, '.', ',')).ok_or_else(not_a_number)?,
    };
    let value: f64 = format!("{sign}{digits}e{exponent}").parse().map_err(|_| not_a_number())?;
    let vanished = value == 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit));
    if !value.is_finite() || vanished {
        return Err(Problem::new(format!("`{text}` is out of range"), "numbers lie between 1e-308 and 1e308 in size"));
    }
    Ok((value + 0.0, rest.trim().to_owned()))
}

/// The digits, points and commas at the start, without the spaces that group thousands.
fn mantissa(text: &str) -> (String, &str) {
    let run =
        |text: &str| text.find(|letter: char| !letter.is_ascii_digit() && !".,".contains(letter)).unwrap_or(text.len());
    let (first, mut rest) = text.split_at(run(text));
    let mut digits = first.to_owned();
    let mut group = first.rsplit(['.', ',']).next().map_or(0, str::len);
    while let Some(after) = rest.strip_prefix(|letter: char| letter.is_whitespace() || "'’_".contains(letter)) {
        let next = &after[..run(after)];
        let size = next.find(['.', ',']).unwrap_or(next.len());
        if size != 3 || !(1..=3).contains(&group) {
            break;
        }
        digits += next;
        (rest, group) = (&after[next.len()..], size);
    }
    (digits, rest)
}

/// `e4`, `·10^4` or `×10^-4`.
fn power_of_ten(text: &str) -> (i32, &str) {
    let times = text.trim_start().strip_prefix(['·', '⋅', '∙', '×', '*', 'x', 'х']).map_or(text, str::trim_start);
    let Some(after) = text.strip_prefix(['e', 'E', 'е', 'Е']).or_else(|| times.strip_prefix("10^")) else {
        return (0, text);
    };
    let bracketed = after.strip_prefix('(').and_then(|inner| inner.split_once(')'));
    let end = after
        .char_indices()
        .find(|&(at, c)| !(c.is_ascii_digit() || at == 0 && "+-".contains(c)))
        .map_or(after.len(), |c| c.0);
    let (exponent, rest) = bracketed.unwrap_or_else(|| after.split_at(end));
    exponent.parse().map_or((0, text), |exponent| (exponent, rest))
}

/// Whether `mark` stands where thousands separators would.
fn is_grouped(digits: &str, mark: char) -> bool {
    let mut groups = digits.split(mark);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len()) && !first.starts_with('0') && groups.all(|group| group.len() == 3)
}

fn ungroup(digits: &str, thousands: char, point: char) -> Option<String> {
    let (whole, fraction) = digits.split_once(point).unwrap_or((digits, "0"));
    (is_grouped(whole, thousands) && !fraction.contains(['.', ',']))
        .then(|| format!("{}.{fraction}", whole.replace(thousands, "")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_people_type_them() {
        for text in
            ["12000 N", "12 000 N", "1.2e4N", "1,2·10^4 N", "1.2×10⁴ N", "12,000.0 N", "12.000,0 N", "+12'000 N"]
        {
            assert_eq!(read_number(text, Commas::Unknown).unwrap(), (12_000.0, "N".into()), "{text}");
        }
        assert_eq!(read_number("−0,5", Commas::Unknown).unwrap().0, -0.5);
    }

    #[test]
    fn a_mark_that_may_group_thousands_needs_its_surroundings() {
        let read = |text: &str, commas: Commas| read_number(text, commas).ok().map(|read| read.0);
        assert_eq!(read("1,500 kN", Commas::Unknown), None);
        assert_eq!(read("1,500 кН", Commas::Unknown), Some(1.5));
        assert_eq!(read("0,500 kN", Commas::Unknown), Some(0.5));
        assert_eq!(read("1,500", Commas::Decimal), Some(1.5));
        assert_eq!(read("1.500", Commas::Throughout), None);
    }

    #[test]
    fn what_is_no_number_or_out_of_range_is_refused() {
        for text in ["", ".", "1.2.3", "1,2,3", "1e999", "1e-999", "NaN", "inf"] {
            assert!(read_number(text, Commas::Decimal).is_err(), "{text}");
        }
    }
}
