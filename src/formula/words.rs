//! A list of words that a value may be. In a calculation a word is its index.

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

    /// Finds a word whatever its letter case, alphabet of look-alikes or decimal mark.
    pub fn find(&self, typed: &str) -> Option<usize> {
        let wanted = fold(typed);
        let number = wanted.parse::<f64>().ok();
        let labelled = |text: &Text| text.0.iter().flatten().any(|label| fold(label) == wanted);
        (self.names.iter().position(|name| name == typed))
            .or_else(|| self.names.iter().position(|name| fold(name) == wanted))
            .or_else(|| self.names.iter().position(|name| number.is_some() && name.parse().ok() == number))
            .or_else(|| self.aliases.iter().rev().find(|alias| fold(&alias.0) == wanted).map(|alias| alias.1))
            .or_else(|| self.labels.iter().position(labelled))
    }

    pub fn name(&self, value: f64) -> &str {
        self.names.get(value as usize).filter(|_| value >= 0.0).map_or("", String::as_str)
    }

    pub fn label(&self, value: f64, lang: Lang) -> &str {
        let name = self.name(value);
        self.labels.get(value as usize).filter(|_| value >= 0.0).map_or(name, |label| label.or(lang, name))
    }
}

fn fold(word: &str) -> String {
    let look_alike =
        |letter: char| "авсенкмортхуі,".chars().zip("abcehkmoptxyi.".chars()).find(|pair| pair.0 == letter);
    word.to_lowercase()
        .chars()
        .filter(|letter| !letter.is_whitespace())
        .map(|c| look_alike(c).map_or(c, |pair| pair.1))
        .collect()
}
