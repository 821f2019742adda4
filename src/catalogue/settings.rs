//! A case's `report`: its look, its language and the names on it.

use indexmap::IndexMap;

use crate::diagnostic::Diagnostics;
use crate::input::{Fields, Node};
use crate::lang::Lang;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Style {
    #[default]
    Review,
}

impl Style {
    const ALL: [Self; 1] = [Self::Review];

    pub fn name(self) -> &'static str {
        ["review"][self as usize]
    }
}

/// Choices of the command line, which win over a catalogue's.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    pub lang: Option<Lang>,
    pub style: Option<Style>,
}

/// Keys whose value is text for the title page.
const DETAILS: &[&str] = &["project", "organisation", "code", "author", "checker", "approver", "date"];

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub style: Style,
    pub lang: Lang,
    /// The catalogue's own language, which says how its commas are read whatever `--lang` is.
    pub written_in: Lang,
    /// Every key of `DETAILS`; "" where the case gives none.
    pub details: IndexMap<&'static str, String>,
}

impl Settings {
    pub fn read(node: &Node, overrides: Overrides, diagnostics: &mut Diagnostics) -> Self {
        diagnostics.0.extend(node.faults.iter().cloned());
        let fields = Fields::new(node, &[&["style", "lang"], DETAILS].concat(), diagnostics);
        let style = fields.read("style", diagnostics, |node| node.one_of("style", &Style::ALL.map(Style::name)));
        let lang = fields.read("lang", diagnostics, |node| node.one_of("language", &Lang::ALL.map(Lang::code)));
        let written_in = Lang::ALL[lang.unwrap_or_default()];
        let lang = overrides.lang.unwrap_or(written_in);
        Self {
            style: overrides.style.unwrap_or(Style::ALL[style.unwrap_or_default()]),
            lang,
            written_in,
            details: DETAILS.iter().map(|&key| (key, fields.label(key, diagnostics).get(lang).into())).collect(),
        }
    }
}
