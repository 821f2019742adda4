//! Text with values in it: `{F}` is the symbol, `{=F}` the value and `{F=}` both.

use std::collections::HashMap;

use loadcase_formula::formula::{Ref, Symbol};
use loadcase_formula::lang::{Lang, Text};

use super::ListId;

#[derive(Clone, Debug, Default)]
pub struct Prose {
    pub text: Text,
    /// Braces around anything else are just text.
    pub names: HashMap<String, Ref>,
    /// The list whose row `{=name}` names.
    pub list: Option<ListId>,
}

/// A stretch of filled-in prose.
#[derive(Clone, Debug, PartialEq)]
pub enum TextRun {
    Text(String),
    Symbol(Symbol),
}

impl TextRun {
    /// A phrase of the translation table with its `{0}`, `{1}`, … filled in.
    pub fn fill(phrase: &str, arguments: &[Vec<Self>]) -> Vec<Self> {
        let mut parts = phrase.split('{');
        let mut runs = vec![Self::Text(parts.next().unwrap_or_default().into())];
        for (index, rest) in parts.filter_map(|part| part.split_once('}')) {
            runs.extend(
                index.parse().ok().and_then(|index: usize| arguments.get(index)).into_iter().flatten().cloned(),
            );
            runs.push(Self::Text(rest.into()));
        }
        runs.retain(|run| *run != Self::Text(String::new()));
        runs
    }

    pub fn plain(runs: &[Self]) -> String {
        let text = |run: &Self| match run {
            Self::Text(text) => text.replace('\u{a0}', " "),
            Self::Symbol(symbol) => symbol.spelling(),
        };
        runs.iter().map(text).collect()
    }
}

impl Prose {
    /// What stands in braces in `text`, without its `=`.
    pub fn placeholders(text: &str) -> impl Iterator<Item = &str> {
        text.split('{').skip(1).filter_map(|part| part.split_once('}')).map(|part| part.0.trim_matches('='))
    }

    pub fn is_empty(&self) -> bool {
        self.text.get(Lang::En).is_empty()
    }
}
