//! Builds sentences, such as those that lead into steps, tables and figures in an explanatory note.
//!
//! Labels are in the nominative, so each sentence makes its label the subject of a reflexive verb, which needs only its number.

use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::{Math, Operator};
use loadcase_method::method::TextRun;

use super::grammar::{end_of_subject, has_open_clause, is_plural};
use crate::document::Inline;

/// A label as it reads inside a sentence. A name or an abbreviation keeps its capitals.
pub fn in_sentence(label: &str) -> String {
    let mut letters = label.chars();
    let first_word = label.split(' ').next().unwrap_or_default();
    let is_word = first_word.chars().count() > 1
        && !first_word.ends_with("'s")
        && first_word.chars().skip(1).all(|letter| !letter.is_uppercase() && !letter.is_ascii_digit());
    letters
        .next()
        .filter(|_| is_word)
        .map_or_else(|| label.into(), |first| first.to_lowercase().chain(letters).collect())
}

/// A subject and the phrase under `key`, or under `key-plural`, which a writer may end with a number.
pub fn lead(subject: Vec<Inline>, key: &str, lang: Lang) -> Inline {
    let words: String = subject.iter().filter_map(Inline::as_text).collect();
    let phrase = lang.get(&if is_plural(&words, lang) { format!("{key}-plural") } else { key.into() });
    let gap = if phrase.starts_with([':', ',']) {
        ""
    } else if has_open_clause(&words) {
        ", "
    } else {
        " "
    };
    Inline::Sequence(subject.into_iter().chain([format!("{gap}{phrase}").into()]).collect())
}

/// The sentence that refers to a table or a figure, from the first clause of its caption.
pub fn reference(caption: &Inline, key: &str, lang: Lang) -> Inline {
    let mut subject = Vec::new();
    for item in caption.items() {
        if let Some(clause) = item.as_text().and_then(|text| Some(&text[..end_of_subject(text)?])) {
            subject.push(clause.into());
            break;
        }
        subject.push(item.clone());
    }
    lead(subject, key, lang)
}

pub fn sequence(items: impl IntoIterator<Item = Inline>) -> Inline {
    Inline::Sequence(items.into_iter().collect())
}

/// The phrase under `key`, with text or math for its `{0}`, `{1}`, ….
pub fn fill<const N: usize>(key: &str, arguments: [Inline; N], lang: Lang) -> Inline {
    let mut parts = lang.get(key).split('{');
    let mut items = vec![Inline::from(parts.next().unwrap_or_default())];
    for (index, rest) in parts.filter_map(|part| part.split_once('}')) {
        items.extend(index.parse().ok().and_then(|index: usize| arguments.get(index)).cloned());
        items.push(rest.into());
    }
    Inline::Sequence(items)
}

pub fn plain(text: impl Into<String>) -> Vec<TextRun> {
    vec![TextRun::Text(text.into())]
}

/// Sentences as one paragraph, without those that are empty.
pub fn joined(sentences: impl IntoIterator<Item = Vec<TextRun>>) -> Vec<TextRun> {
    sentences.into_iter().filter(|sentence| !sentence.is_empty()).collect::<Vec<_>>().join(&TextRun::Text(" ".into()))
}

/// The phrases under these keys, as the head of a table.
pub fn phrases(keys: &[&str], lang: Lang) -> Vec<Inline> {
    keys.iter().map(|key| lang.get(key).into()).collect()
}

/// A citation as it follows other words, or nothing.
pub fn cited(cite: Option<&str>) -> String {
    cite.map(|cite| format!(" {cite}")).unwrap_or_default()
}

/// `a = b = c`, without a stage that repeats the one before it.
pub fn chain(stages: impl IntoIterator<Item = Math>) -> Vec<Math> {
    let mut stages: Vec<Math> = stages.into_iter().collect();
    stages.dedup();
    let items = |stage: Math| if let Math::Row(items) = stage { items } else { vec![stage] };
    let led = |stage: Math| [Math::Operator(Operator::Equal)].into_iter().chain(items(stage));
    stages.into_iter().flat_map(led).skip(1).collect()
}
