//! A list of words that a value may be. In a calculation a word is its index.

use unicode_normalization::UnicodeNormalization;

use crate::lang::{Lang, Text};

#[derive(Clone, Debug, Default)]
pub struct Words {
    pub names: Vec<String>,
    /// How a report prints each word, where that differs from its name.
    pub labels: Vec<Text>,
    /// Other names, each with the word that it means.
    pub aliases: Vec<(String, usize)>,
}

impl Words {
    pub fn of(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { names: names.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    /// Finds a word that a case or a table gives, whatever its alphabet of look-alikes, decimal mark or letter case,
    /// unless it could then be two words.
    pub fn find(&self, typed: &str) -> Option<usize> {
        self.alike(typed).or_else(|| self.only(typed, any_case)).or_else(|| self.by_number(typed))
    }

    /// Finds a word that a method spells. Letter case counts in a designation, since H7 is a hole and h7 a shaft.
    pub fn spelled(&self, word: &str) -> Option<usize> {
        let is_designation = word.chars().count() < 3 || word.contains(char::is_numeric);
        if is_designation { self.alike(word).or_else(|| self.by_number(word)) } else { self.find(word) }
    }

    /// Finds a word that looks the same in print.
    pub fn alike(&self, word: &str) -> Option<usize> {
        self.names.iter().position(|name| name == word).or_else(|| self.only(word, in_latin))
    }

    /// Each of `other`'s words among these. Two of them are never one here.
    pub fn codes_of(&self, other: &Self) -> Vec<Option<usize>> {
        let code = |word: &String| {
            let is_taken = |index: &usize| other.names.contains(&self.names[*index]);
            self.alike(word).or_else(|| self.spelled(word).filter(|index| !is_taken(index)))
        };
        other.names.iter().map(code).collect()
    }

    fn only(&self, word: &str, normal: fn(&str) -> String) -> Option<usize> {
        let wanted = normal(word);
        let is_label = |text: &Text| text.0.iter().flatten().any(|label| normal(label) == wanted);
        let mut named = (0..self.names.len()).filter(|&index| normal(&self.names[index]) == wanted);
        match (named.next(), named.next()) {
            (Some(_), Some(_)) => None,
            (Some(index), None) => Some(index),
            (None, _) => (self.aliases.iter().rev().find(|alias| normal(&alias.0) == wanted).map(|alias| alias.1))
                .or_else(|| self.labels.iter().position(is_label)),
        }
    }

    fn by_number(&self, word: &str) -> Option<usize> {
        let number = in_latin(word).parse::<f64>().ok()?;
        self.names.iter().position(|name| name.parse() == Ok(number))
    }

    pub fn name(&self, value: f64) -> &str {
        self.names.get(value as usize).filter(|_| value >= 0.0).map_or("", String::as_str)
    }

    pub fn label(&self, value: f64, lang: Lang) -> &str {
        let name = self.name(value);
        self.labels.get(value as usize).filter(|_| value >= 0.0).map_or(name, |label| label.or(lang, name))
    }
}

#[rustfmt::skip]
const LOOK_ALIKES: [(char, char); 26] = [
    ('а', 'a'), ('в', 'b'), ('с', 'c'), ('е', 'e'), ('н', 'h'), ('к', 'k'), ('м', 'm'),
    ('о', 'o'), ('р', 'p'), ('т', 't'), ('х', 'x'), ('у', 'y'), ('і', 'i'),
    ('А', 'A'), ('В', 'B'), ('С', 'C'), ('Е', 'E'), ('Н', 'H'), ('К', 'K'), ('М', 'M'),
    ('О', 'O'), ('Р', 'P'), ('Т', 'T'), ('Х', 'X'), ('У', 'Y'), ('І', 'I'),
];

/// Without spaces, with a decimal point, and with Latin letters for the Cyrillic ones that look like them.
fn in_latin(word: &str) -> String {
    let latin = |letter: char| match letter {
        ',' => '.',
        _ if letter.is_ascii() => letter,
        _ => LOOK_ALIKES.iter().find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1),
    };
    // macOS and text copied from a PDF may hold й or ё as a letter and a mark.
    word.nfc().filter(|letter| !letter.is_whitespace()).map(latin).collect()
}

/// The form in which words that differ only in letter case, spaces or look-alikes are equal.
pub fn any_case(word: &str) -> String {
    in_latin(&word.to_lowercase())
}
