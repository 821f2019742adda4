//! `год` is an hour in Ukrainian and a year in Russian, and is the only unit that the two spell alike and mean differently.

use super::registry;
use crate::diagnostic::Problem;

/// Why a Russian catalogue can't use this unit, or this value with its unit. Anywhere else `год` is an hour.
pub fn unclear_in_russian(text: &str) -> Option<Problem> {
    let is_sign = |letter: char| !letter.is_alphabetic();
    let is_homonym = |word: &str| !word.is_ascii() && registry::is_spelled_like(word, "год");
    text.split(is_sign).find(|word| is_homonym(word))?;
    let with = |other: &str| -> String {
        let swap = |piece: &str| {
            let word = piece.trim_end_matches(is_sign);
            format!("{}{}", if is_homonym(word) { other } else { word }, &piece[word.len()..])
        };
        text.trim().split_inclusive(is_sign).map(swap).collect()
    };
    Some(Problem::new(
        "`год` is a year in Russian and an hour in Ukrainian, so a catalogue with `lang: ru` can't use it",
        format!(
            "write `ч` for hours or `лет` for years{}",
            match with("") {
                rest if rest.is_empty() => String::new(),
                _ => format!(": `{}` or `{}`", with("ч"), with("лет")),
            }
        ),
    ))
}
