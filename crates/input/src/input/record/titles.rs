//! What the names of columns and variables, and the lines above a table, say of time.

use loadcase_formula::units::{Dimension, Unit};

use super::numerals::number;
use crate::input::split_header;

fn words(title: &str) -> Vec<String> {
    title.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// A variable's own name, without the structures or the group that hold it.
fn leaf(title: &str) -> &str {
    split_header(title).0.rsplit(['.', '/']).next().unwrap_or_default()
}

/// The seconds in the unit that a title such as `t [ms]` or `time_us` names.
pub fn time_unit(title: &str) -> Option<f64> {
    let seconds = |unit: &str| match unit.to_lowercase().as_str() {
        "sec" | "secs" | "second" | "seconds" => Some(1.0),
        "msec" | "millis" | "milliseconds" => Some(1e-3),
        "us" | "usec" | "micros" | "microseconds" => Some(1e-6),
        "ns" | "nanos" | "nanoseconds" => Some(1e-9),
        _ => Unit::parse(unit).ok().filter(|unit| unit.dimension == Dimension::TIME).map(|unit| unit.to_si(1.0)),
    };
    let last_word = title.rsplit(['_', ' ', '/', '.']).next().unwrap_or_default().trim_matches(['(', ')', '[', ']']);
    [split_header(title).1, last_word].into_iter().find_map(seconds)
}

/// `мс` in another code page is `ìñ`, and must not pass for seconds.
pub fn has_garbled_unit(title: &str) -> bool {
    let unit = split_header(title).1;
    !unit.is_empty() && unit.chars().all(|letter| ('À'..='ÿ').contains(&letter))
}

/// Asked only of a column that rises: `X105_DE_time` is a signal.
pub fn is_time(title: &str) -> bool {
    let is_word = |word: &String| {
        ["t", "ts", "tt", "tvec", "tout", "zeit", "temps", "tiempo", "время", "час", "elapsed"].contains(&word.as_str())
            || word.contains("time")
    };
    words(leaf(title)).iter().any(is_word) || time_unit(title).is_some_and(|unit| unit <= 1.0)
}

/// Asked only of a column that rises.
pub fn is_frequency(title: &str) -> bool {
    let is_word = |word: &String| {
        ["f", "hz", "khz", "cpm", "гц", "кгц", "частота", "order", "orders"].contains(&word.as_str())
            || word.starts_with("freq")
    };
    words(leaf(title)).iter().chain(&words(split_header(title).1)).any(is_word)
}

/// The sample rate in Hz, if that or the time step is what `title` names. A bare `rate` may be the shaft's.
pub fn stated_rate(title: &str, value: f64) -> Option<f64> {
    let mut words = words(leaf(title));
    words.extend(self::words(split_header(title).1));
    let (name, mut rate) = (words.concat(), None);
    #[rustfmt::skip]
    let rates = [
        "fs", "sr", "srate", "fsamp", "fsample", "sfreq", "samplerate", "samplingrate", "samprate", "samplefrequency", "samplingfrequency",
        "samplefreq", "samplingfreq", "abtastrate", "частотадискретизации", "частотадискретизації",
    ];
    for unit in rates.iter().filter_map(|start| name.strip_prefix(start)) {
        match unit {
            "" | "hz" | "гц" | "ss" | "sps" | "sas" | "sampless" => rate = Some(value),
            "khz" | "кгц" | "kss" | "ksps" | "ksas" => rate = Some(1e3 * value),
            _ => {}
        }
    }
    let steps = ["dt", "deltat", "timestep", "sampleinterval", "samplinginterval", "sampleperiod", "samplingperiod"];
    for unit in steps.iter().filter_map(|start| name.strip_prefix(start)) {
        rate = rate.or(if unit.is_empty() { Some(1.0) } else { time_unit(unit) }.map(|unit| 1.0 / (unit * value)));
    }
    // Anything slower is in some other unit, or means something else.
    rate.filter(|rate| (100.0..1e9).contains(rate))
}

/// The rate in a line such as `Sample rate: 25.6 kHz`.
pub fn rate_in_line(line: &str) -> Option<f64> {
    let (name, rest) = line.split_at(line.find(|letter: char| letter.is_ascii_digit())?);
    let is_mark = |letter: char| letter.is_whitespace() || "#%*:=,;\"".contains(letter);
    let rest = rest.trim_end_matches(is_mark);
    let end = rest.find(|letter: char| !letter.is_ascii_digit() && !".,eE+-".contains(letter)).unwrap_or(rest.len());
    let (digits, unit) = (rest[..end].trim_end_matches(','), rest[end..].trim_matches(is_mark));
    if unit.contains(char::is_numeric) || name.ends_with(['.', '-']) {
        return None;
    }
    // In `25,600` the mark may part thousands. That reads as 25.6 Hz, which is refused as too slow.
    stated_rate(&format!("{name} {unit}").replace(['.', '/', ',', '[', ']', '(', ')'], " "), number(digits)?)
}

/// The one value that all of `rates` agree on.
pub fn agreed(mut rates: impl Iterator<Item = f64>) -> Option<f64> {
    let first = rates.next()?;
    rates.all(|rate| (rate / first - 1.0).abs() < 1e-3).then_some(first)
}
