//! Report languages: the translation table, and labels that a method gives per language.
//!
//! A language's phrases are in its folder of `templates/lang/`, a file to a topic. Their `{0}`, `{1}`, … are filled in.
//! Templates receive those under `page.` as `labels`.

use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, serde::Serialize, serde::Deserialize)]
pub enum Lang {
    #[default]
    En,
    Ru,
    Uk,
}

type Table = HashMap<String, String>;

/// Each is read when its first phrase is asked for.
static TABLES: [LazyLock<Table>; 3] =
    [LazyLock::new(|| table(Lang::En)), LazyLock::new(|| table(Lang::Ru)), LazyLock::new(|| table(Lang::Uk))];

fn table(lang: Lang) -> Table {
    let folder =
        loadcase_templates::FILES.get_dir(format!("lang/{}", lang.code())).expect("each language has a folder");
    let text: String = folder.files().filter_map(|file| file.contents_utf8()).collect();
    serde_yaml::from_str(&text).expect("the translation tables are maps of strings")
}

impl Lang {
    pub const ALL: [Self; 3] = [Self::En, Self::Ru, Self::Uk];

    pub fn code(self) -> &'static str {
        ["en", "ru", "uk"][self as usize]
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|lang| lang.code() == code)
    }

    pub fn decimal_comma(self) -> bool {
        self != Self::En
    }

    /// The phrase under `key` in `templates/lang/`.
    pub fn get(self, key: &str) -> &'static str {
        let phrase = TABLES[self as usize].get(key).or_else(|| TABLES[0].get(key));
        phrase.unwrap_or_else(|| panic!("templates/lang/en/ lacks `{key}`"))
    }

    /// The phrase with its `{0}`, `{1}`, … filled in. Braces in the arguments stay as they are.
    pub fn fill(self, key: &str, arguments: &[&str]) -> String {
        let mut parts = self.get(key).split('{');
        let mut filled = parts.next().unwrap_or_default().to_owned();
        for (index, rest) in parts.filter_map(|part| part.split_once('}')) {
            filled += index.parse().ok().and_then(|index: usize| arguments.get(index)).unwrap_or(&"");
            filled += rest;
        }
        filled
    }

    /// The phrases whose keys start with `prefix`, without it, in a fixed order.
    pub fn section(self, prefix: &str) -> Vec<(&'static str, &'static str)> {
        let mut phrases: Vec<_> =
            TABLES[0].keys().filter_map(|key| Some((key.strip_prefix(prefix)?, self.get(key)))).collect();
        phrases.sort_unstable();
        phrases
    }
}

/// A label: one string, or one per language.
#[derive(Clone, Debug, Default)]
pub struct Text(pub [Option<String>; 3]);

impl Text {
    pub fn plain(text: &str) -> Self {
        Self(Lang::ALL.map(|_| Some(text.to_owned())))
    }

    /// Only what was written for this language.
    pub fn exact(&self, lang: Lang) -> Option<&str> {
        self.0[lang as usize].as_deref()
    }

    /// The label in this language, or else in the first that has one.
    pub fn get(&self, lang: Lang) -> &str {
        self.exact(lang).or_else(|| self.0.iter().flatten().next().map(String::as_str)).unwrap_or_default()
    }

    pub fn or<'a>(&'a self, lang: Lang, fallback: &'a str) -> &'a str {
        Some(self.get(lang)).filter(|text| !text.is_empty()).unwrap_or(fallback)
    }
}
