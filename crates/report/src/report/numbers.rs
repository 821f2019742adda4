//! How a report writes counts, utilisations and probabilities.

use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Rounded, format_number};

/// 10 077 696.
pub fn grouped(count: usize) -> String {
    let digits = count.to_string();
    let groups: Vec<String> =
        digits.as_bytes().rchunks(3).rev().map(|group| String::from_utf8_lossy(group).into()).collect();
    if digits.len() > 4 { groups.join("\u{a0}") } else { digits }
}

/// Three figures, or as many as it takes to tell the value from 1.
pub fn utilisation_text(utilisation: f64, lang: Lang) -> String {
    let figures = (3..=12)
        .find(|&figures| Rounded::new(utilisation, figures).value != 1.0)
        .filter(|_| (utilisation - 1.0).abs() > 1e-9);
    format_number(utilisation, figures.unwrap_or(3), lang)
}

/// Below 1 %, always with a power of ten, so that the two ends of an interval look alike.
pub fn probability(share: f64, lang: Lang) -> String {
    match Rounded::new(share, 3).value {
        rounded @ 1e-3..1e-2 => format!("{}·10⁻³", format_number(rounded * 1e3, 3, lang)),
        _ => format_number(share, 3, lang),
    }
}
