//! Text with values in it: `{F}` is the symbol, `{=F}` the value and `{F=}` both.

use std::collections::HashMap;

use super::View;
use crate::formula::{Expr, Lowering, Ref, Symbol};
use crate::lang::{Lang, Text};
use crate::units::format_quantity;

#[derive(Clone, Debug, Default)]
pub struct Prose {
    pub text: Text,
    /// Braces around anything else are just text.
    pub names: HashMap<String, Ref>,
    /// The list whose row `{=name}` names.
    pub list: Option<usize>,
}

/// A stretch of filled-in prose.
#[derive(Clone, Debug, PartialEq)]
pub enum Run {
    Text(String),
    Symbol(Symbol),
}

impl Run {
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

    /// Without a view, a value stands as its symbol.
    pub fn fill(&self, method: &super::Method, view: Option<&View>, lang: Lang) -> Vec<Run> {
        let mut parts = self.text.get(lang).split('{');
        let mut runs = vec![Run::Text(parts.next().unwrap_or_default().into())];
        for part in parts {
            if let Some((after, list)) = part.strip_prefix("=name}").zip(self.list) {
                let name = view.and_then(|view| view.inputs.lists[list].get(view.row)).map_or("…", |row| &row.name);
                runs.push(Run::Text(format!("{name}{after}")));
                continue;
            }
            let known = part
                .split_once('}')
                .and_then(|(inside, after)| Some((inside, *self.names.get(inside.trim_matches('='))?, after)));
            let Some((inside, name, after)) = known else {
                runs.push(Run::Text(format!("{{{part}")));
                continue;
            };
            let value = view.filter(|_| inside.contains('=')).map(|view| view.text(name, lang));
            if value.is_none() || inside.ends_with('=') {
                runs.push(Run::Symbol(method.symbol(name, lang)));
            }
            let equals = if value.is_some() && inside.ends_with('=') { "\u{a0}=\u{a0}" } else { "" };
            runs.push(Run::Text(format!("{equals}{}{after}", value.unwrap_or_default())));
        }
        runs.retain(|run| *run != Run::Text(String::new()));
        runs
    }
}

impl View<'_> {
    pub fn fill(&self, prose: &Prose, lang: Lang) -> Vec<Run> {
        prose.fill(self.method, Some(self), lang)
    }

    /// A name's symbol, with this row's name under it where it has a value per row.
    pub fn symbol(&self, name: Ref, lang: Lang) -> Symbol {
        let symbol = self.method.symbol(name, lang);
        let row = self.method.vars[name.var].list.and_then(|list| self.inputs.lists[list].get(self.row));
        row.map_or(symbol.clone(), |row| symbol.with_subscript(&row.name))
    }

    /// A name's value with its unit, or its word.
    pub fn text(&self, name: Ref, lang: Lang) -> String {
        let value = Lowering::value(&Expr::Name(name), self, 0);
        match crate::formula::Env::shown(self, name, value) {
            _ if value.is_nan() => "—".into(),
            Expr::Number(value) => format_quantity(value.si, &value.unit, value.digits, lang),
            Expr::Word(words, index) => words.label(index, lang).into(),
            _ => String::new(),
        }
    }
}
