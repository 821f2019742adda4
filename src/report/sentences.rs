//! The sentences that lead into steps, tables and figures in an explanatory note.
//!
//! Labels are in the nominative, so each sentence makes its label the subject of a reflexive verb, which needs only its number.

use serde_json::{Value, json};

use crate::lang::Lang;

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

fn is_plural(subject: &str, lang: Lang) -> bool {
    let first = subject.split([' ', ',']).next().unwrap_or_default();
    let is_adjective = first.ends_with("ые")
        || first.ends_with("ие") && (!first.ends_with("ние") && !first.ends_with("тие") || first.ends_with("дние"));
    let head = subject.split([',', ':']).next().unwrap_or_default();
    match lang {
        Lang::En => false,
        _ => {
            is_adjective
                || first.ends_with(['ы', 'и', 'і', 'ї'])
                || head.split(' ').nth(1).is_some_and(|second| ["и", "і", "й", "та"].contains(&second))
        }
    }
}

/// A subject and the phrase under `key`, or under `key-plural`, as rich text that the template ends with a number.
pub fn lead(subject: Vec<Value>, key: &str, lang: Lang) -> Value {
    let words: String = subject.iter().filter_map(Value::as_str).collect();
    let phrase = lang.get(&if is_plural(&words, lang) { format!("{key}-plural") } else { key.into() });
    let closes_clause =
        [", при ", ", за ", ", що ", ", начиная", ", починаючи", ", рассеян", ", розсіян", ", навива", ", лучше"]
            .iter()
            .any(|opening| words.contains(opening));
    let gap = if phrase.starts_with([':', ',']) {
        ""
    } else if closes_clause {
        ", "
    } else {
        " "
    };
    subject.into_iter().chain([json!(format!("{gap}{phrase}"))]).collect()
}

/// The sentence that refers to a table or a figure, from the first clause of its caption.
pub fn reference(caption: &Value, key: &str, lang: Lang) -> Value {
    let mut subject = Vec::new();
    for run in caption.as_array().map_or(std::slice::from_ref(caption), Vec::as_slice) {
        let end = run.as_str().and_then(|text| {
            [";", ". ", ": ", ", где ", ", де ", ", where "]
                .iter()
                .filter_map(|mark| text.find(mark))
                .min()
                .map(|end| &text[..end])
        });
        subject.push(end.map_or_else(|| run.clone(), Value::from));
        if end.is_some() {
            break;
        }
    }
    lead(subject, key, lang)
}
