//! What a label's words mean for the sentence around it, by the lists of `templates/lang/grammar.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use loadcase_formula::lang::Lang;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Grammar {
    plural_endings: Vec<String>,
    singular_endings: Vec<String>,
    conjunctions: Vec<String>,
    clause_openings: Vec<String>,
    legend_openings: Vec<String>,
    declining_endings: Vec<String>,
    patronymic_endings: Vec<String>,
    surname_endings: Vec<String>,
}

/// By the language's code.
static GRAMMARS: LazyLock<BTreeMap<String, Grammar>> =
    LazyLock::new(|| serde_yaml::from_str(loadcase_templates::GRAMMAR).expect("the grammar has lists of words"));

impl Grammar {
    fn is_plural(&self, subject: &str) -> bool {
        let first = subject.split([' ', ',']).next().unwrap_or_default();
        let longest =
            |endings: &[String]| endings.iter().filter(|ending| first.ends_with(*ending)).map(String::len).max();
        let second = subject.split([',', ':']).next().unwrap_or_default().split(' ').nth(1);
        longest(&self.plural_endings) > longest(&self.singular_endings)
            || self.conjunctions.iter().any(|word| Some(word.as_str()) == second)
    }
}

/// Whether a verb after this subject is plural in a report in `lang`.
pub fn is_plural(subject: &str, lang: Lang) -> bool {
    let tells_number = GRAMMARS.get(lang.code()).is_some_and(|own| !own.plural_endings.is_empty());
    tells_number && GRAMMARS.values().any(|grammar| grammar.is_plural(subject))
}

/// Whether the subject has a clause that a comma must close.
pub fn has_open_clause(subject: &str) -> bool {
    let mut openings = GRAMMARS.values().flat_map(|grammar| &grammar.clause_openings);
    openings.any(|opening| subject.contains(&format!(", {opening}")))
}

/// Where a caption stops naming its subject, and goes on to explain it.
pub fn end_of_subject(caption: &str) -> Option<usize> {
    let legends = GRAMMARS.values().flat_map(|grammar| &grammar.legend_openings).map(|word| format!(", {word} "));
    [";", ". ", ": "].map(String::from).into_iter().chain(legends).filter_map(|mark| caption.find(&mark)).min()
}

fn ends_with_any(word: &str, endings: fn(&Grammar) -> &Vec<String>) -> bool {
    GRAMMARS.values().flat_map(endings).any(|ending| word.ends_with(ending))
}

/// Whether a label would change its form as a verb's object.
pub fn declines(label: &str) -> bool {
    ends_with_any(label.split([' ', '-']).next().unwrap_or_default(), |own| &own.declining_endings)
}

/// The surname in a person's name, whatever initials and titles stand around it.
pub fn surname(name: &str) -> String {
    let is_name =
        |word: &&str| word.starts_with(char::is_uppercase) && !word.ends_with('.') && word.chars().count() > 1;
    let words = name.split([' ', ',', '\u{a0}']).flat_map(|word| word.split_inclusive('.'));
    let words: Vec<&str> = words.filter(is_name).collect();
    let is_patronymic = |word: &str| ends_with_any(word, |own| &own.patronymic_endings);
    let is_surname = |word: &str| ends_with_any(word, |own| &own.surname_endings);
    match words[..] {
        [] => name,
        [first, .., last] if first.is_ascii() && !name.contains(&format!("{first},")) => last,
        [_, second, last] if is_patronymic(second) && !is_patronymic(last) => last,
        [first, last] if is_surname(last) && !is_surname(first) => last,
        [first, ..] => first,
    }
    .into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_ending_or_a_conjunction_tells_the_number() {
        for subject in ["Реакции опор", "Средние напряжения", "Изгибающие моменты", "Длина и ширина"]
        {
            assert!(is_plural(subject, Lang::Ru), "{subject}");
            assert!(!is_plural(subject, Lang::En), "{subject}");
        }
        for subject in ["Напряжение изгиба", "Сжатие", "Сила, и только она"] {
            assert!(!is_plural(subject, Lang::Ru), "{subject}");
        }
        assert!(is_plural("Вихідні дані", Lang::Uk));
    }

    #[test]
    fn a_surname_is_found_in_any_order() {
        for name in
            ["Иванов Пётр Ильич", "Пётр Ильич Иванов", "доц. П.И.Иванов", "Иванов П. И.", "Пётр Иванов", "Иванов Пётр"]
        {
            assert_eq!(surname(name), "Иванов", "{name}");
        }
        assert_eq!(["Jane Q. Doe", "Doe, Jane", ""].map(surname), ["Doe", "Doe", ""]);
    }

    #[test]
    fn clauses_are_found_by_whole_words() {
        assert!(has_open_clause("Сила, при которой стык раскрывается"));
        assert!(!has_open_clause("Сила, приложенная к болту"));
        assert_eq!(end_of_subject("Stress, where x is the span; see above"), Some(6));
        assert_eq!(end_of_subject("Stress, wherever it acts"), None);
    }
}
