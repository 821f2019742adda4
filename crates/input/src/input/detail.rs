//! The headings that say whose a row is: its variant, or its student.

use std::collections::HashMap;
use std::sync::LazyLock;

use loadcase_formula::formula::any_case;
use unicode_normalization::UnicodeNormalization;

/// The part of a record-book number that picks a table's row, in the order of the digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Digit {
    First,
    Second,
    BeforeLast,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Variant,
    /// A variant that is one digit of a record-book number.
    Digit(Digit),
    /// A variant that is the last two.
    TwoDigits,
    /// A variant that is their sum.
    SumOfDigits,
    Student,
    Group,
    RecordBook,
}

const VARIANT: &str = "variant|вариант|варіант|№|no.|#|№ варианта|№ варіанта|№ варіанту|номер варианта|номер варіанта|\
    номер варіанту|вар.|№ вар.|№ п/п|№ з/п|варианты|варіанти|variants|цифра|цифра шифра|цифра шифру|цифры шифра|цифри шифру|digit";
const STUDENT: &str = "student|студент|фио|ф.и.о.|піб|п.і.б.|фио студента|ф.и.о. студента|піб студента|п.і.б. студента|\
    фамилия, имя, отчество|фамилия имя отчество|прізвище, ім'я, по батькові|прізвище, ім’я, по батькові|фамилия и.о.|\
    прізвище та ініціали|student name|full name";
const GROUP: &str = "group|группа|група";
const RECORD_BOOK: [&str; 7] = ["зачетн", "зачетк", "заліков", "шифр", "record book", "record-book", "record_book"];

static LISTED: LazyLock<HashMap<String, Detail>> = LazyLock::new(|| {
    let lists = [(Detail::Variant, VARIANT), (Detail::Student, STUDENT), (Detail::Group, GROUP)];
    lists.into_iter().flat_map(|(detail, list)| list.split('|').map(move |word| (any_case(word), detail))).collect()
});

/// In small letters, with е for ё and single spaces.
pub fn folded(text: &str) -> String {
    text.nfc()
        .collect::<String>()
        .to_lowercase()
        .replace('ё', "е")
        .replace(['’', 'ʼ'], "'")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

impl Digit {
    /// The one digit that a text names, even without the word "digit".
    pub fn named(text: &str) -> Option<Self> {
        let mut text = folded(text).replace("- ", "").replace(['-', '\u{ad}'], "").replace(' ', "");
        let stems: [(Self, &[&str]); 4] = [
            (
                Self::BeforeLast,
                &[
                    "предпоследн",
                    "передостанн",
                    "secondtolast",
                    "nexttolast",
                    "secondlast",
                    "lastbutone",
                    "penultimate",
                ],
            ),
            (Self::BeforeLast, &["beforelast", "beforethelast", "втораясконца", "втораяцифрасконца", "другазкінця"]),
            (Self::Last, &["последн", "останн", "last"]),
            (Self::First, &["перва", "первой", "перша", "першою", "першій", "first"]),
        ];
        let second: (Self, &[&str]) = (Self::Second, &["втора", "второй", "друга", "другою", "другій", "second"]);
        let mut found = Vec::new();
        for (digit, stems) in stems.into_iter().chain([second]) {
            for stem in stems {
                if text.contains(stem) {
                    text = text.replace(stem, "");
                    found.push(digit);
                }
            }
        }
        found.dedup();
        found.first().copied().filter(|_| found.len() == 1)
    }
}

impl Detail {
    pub fn of(header: &str) -> Option<Self> {
        if !header.contains(|letter: char| letter.is_alphabetic() || "№#".contains(letter)) {
            return None;
        }
        let text = folded(header);
        let has = |stems: &[&str]| stems.iter().any(|stem| text.contains(stem));
        if let Some(digit) = has(&["цифр", "digit"]).then(|| Digit::named(header)).flatten() {
            let is_two =
                text.split(' ').any(|word| ["две", "дві", "двух", "двох", "двум", "двома", "two", "2"].contains(&word))
                    && has(&["цифры", "цифри", "цифрам", "цифр ", "digits"])
                    || text.ends_with("цифр");
            return Some(match (has(&["сумм", "сума", "сумою", "sum "]), is_two && digit == Digit::Last) {
                (true, _) => Self::SumOfDigits,
                (_, true) => Self::TwoDigits,
                _ => Self::Digit(digit),
            });
        }
        let is_book = has(&RECORD_BOOK) && !has(&["цифр", "груп"]) && text.split(' ').count() < 5;
        LISTED.get(&any_case(header)).copied().or(is_book.then_some(Self::RecordBook))
    }

    pub fn names_variant(self) -> bool {
        matches!(self, Self::Variant | Self::Digit(_) | Self::TwoDigits | Self::SumOfDigits)
    }

    pub fn digit(self) -> Option<Digit> {
        if let Self::Digit(digit) = self { Some(digit) } else { None }
    }
}

/// The digits that a cell stands for: `3`, `0, 1`, `0–4`, `6–0` or «чётная».
pub fn digits_of(text: &str) -> Option<Vec<u32>> {
    let text = folded(text);
    if ["нечет", "непарн", "odd"].iter().any(|stem| text.starts_with(stem)) {
        return Some(vec![1, 3, 5, 7, 9]);
    }
    if ["четн", "парн", "even"].iter().any(|stem| text.starts_with(stem)) {
        return Some(vec![0, 2, 4, 6, 8]);
    }
    let text = ["...", "..", "…", "–", "—", "−", "÷"].iter().fold(text, |text, dash| text.replace(dash, "-"));
    let text = text.replace('-', " - ").replace([',', ';', '.', '/'], " ");
    let (mut digits, mut is_range) = (Vec::new(), false);
    for word in text.split_whitespace().filter(|word| !["и", "или", "і", "й", "та", "або", "and", "or"].contains(word))
    {
        if word == "-" {
            is_range = true;
            continue;
        }
        let digit: u32 = word.parse().ok().filter(|_| word.len() == 1)?;
        if std::mem::take(&mut is_range) {
            let (from, to) = (*digits.last()?, if digit == 0 { 10 } else { digit });
            digits.extend(Some(from + 1..to).filter(|_| from < to)?);
        }
        digits.push(digit);
    }
    (!digits.is_empty() && !is_range).then_some(digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_name_their_digit() {
        for (text, detail) in [
            ("Последняя цифра шифра", Some(Detail::Digit(Digit::Last))),
            ("Пред- последняя цифра", Some(Detail::Digit(Digit::BeforeLast))),
            ("Передостання цифра номера залікової книжки", Some(Detail::Digit(Digit::BeforeLast))),
            ("Second-to-last digit", Some(Detail::Digit(Digit::BeforeLast))),
            ("Две последние цифры шифра", Some(Detail::TwoDigits)),
            ("Сумма двух последних цифр", Some(Detail::SumOfDigits)),
            ("Вариант выбирают по последней и предпоследней цифрам", None),
            ("№ зачётной книжки", Some(Detail::RecordBook)),
        ] {
            assert_eq!(Detail::of(text), detail, "{text}");
        }
    }

    #[test]
    fn a_cell_may_stand_for_several_digits() {
        assert_eq!(digits_of("0, 1"), Some(vec![0, 1]));
        assert_eq!(digits_of("7–0"), Some(vec![7, 8, 9, 0]));
        assert_eq!(digits_of("1…3 и 5"), Some(vec![1, 2, 3, 5]));
        assert!(["12", "4-2", "-1", "1-", ""].iter().all(|text| digits_of(text).is_none()));
    }
}
