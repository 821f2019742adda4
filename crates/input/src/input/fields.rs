//! Typed access to a YAML tree, with errors at the right place.

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Span, suggest};
use loadcase_formula::lang::{Lang, Text};

use super::yaml_errors::odd_space;
use super::{Entry, Kind, Node};

/// The version of the files that this program reads and writes.
pub const FORMAT: usize = 1;

impl Node {
    fn wrong_kind(&self, wanted: &str, help: &str) -> Diagnostic {
        let found = match self.kind {
            Kind::Empty => "nothing",
            Kind::Text(_) => "a single value",
            Kind::List(_) => "a list",
            Kind::Map(_) => "a map",
        };
        if let (Kind::Text(_), Some(error)) = (&self.kind, odd_space(&self.span.source, self.span.range.clone())) {
            return error;
        }
        self.error(format!("expected {wanted}, but found {found}")).help(help)
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(&self.span)
    }

    /// A single value as it was spelled; an empty one is "".
    pub fn text(&self) -> Result<&str, Diagnostic> {
        match &self.kind {
            Kind::Text(text) => Ok(text),
            Kind::Empty => Ok(""),
            _ => Err(self.wrong_kind("a single value", "put text that holds `: ` or starts with `[` or `{` in quotes")),
        }
    }

    pub fn list(&self) -> Result<&[Self], Diagnostic> {
        match &self.kind {
            Kind::List(items) => Ok(items),
            _ => Err(self.wrong_kind("a list", "write `[a, b]`, or start each item's line with `- `")),
        }
    }

    /// A list's items, or a lone value as a list of one.
    pub fn items(&self) -> &[Self] {
        match &self.kind {
            Kind::List(items) => items,
            Kind::Empty => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn entries(&self) -> Result<&[Entry], Diagnostic> {
        match &self.kind {
            Kind::Map(entries) => Ok(entries),
            Kind::Empty => Ok(&[]),
            _ => Err(self.wrong_kind("keys with values", "write `key: value`, with a space after the colon")),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().ok()?.iter().find(|entry| entry.key == key).map(|entry| &entry.value)
    }

    /// The index of this value among `options`.
    pub fn one_of(&self, what: &str, options: &[&str]) -> Result<usize, Diagnostic> {
        let text = self.text()?.trim();
        let found = options.iter().position(|option| option.eq_ignore_ascii_case(text));
        found.ok_or_else(|| self.error(format!("unknown {what} `{text}`")).help(suggest(text, options)))
    }

    pub fn flag(&self) -> Result<bool, Diagnostic> {
        Ok(self.one_of("switch", &["true", "false", "yes", "no"])?.is_multiple_of(2))
    }

    pub fn whole(&self, range: std::ops::RangeInclusive<usize>) -> Result<usize, Diagnostic> {
        let text = self.text()?;
        let value =
            text.replace(['_', ' '], "").parse::<f64>().ok().filter(|value| value.fract() == 0.0 && *value >= 0.0);
        value.map(|value| value as usize).filter(|value| range.contains(value)).ok_or_else(|| {
            let help = format!("write a whole number from {} to {}", range.start(), range.end());
            self.error(format!("`{text}` doesn't fit here")).help(help)
        })
    }

    /// A string, or one per language.
    pub fn label(&self) -> Result<Text, Diagnostic> {
        let Kind::Map(entries) = &self.kind else { return Ok(Text::plain(self.text()?.trim_end())) };
        let mut label = Text::default();
        for entry in entries.iter() {
            let index = Lang::ALL.iter().position(|lang| lang.code() == entry.key).ok_or_else(|| {
                let error = Diagnostic::error(format!("unknown language `{}`", entry.key)).at(&entry.key_span);
                error.help("use `en`, `ru` or `uk`; put text that holds `: ` or starts with `{` in quotes")
            })?;
            label.0[index] = Some(entry.value.text()?.trim_end().into());
        }
        Ok(label)
    }
}

/// A map whose keys are all known.
pub struct Fields<'a> {
    pub span: &'a Span,
    pub entries: &'a [Entry],
}

impl<'a> Fields<'a> {
    /// Reports each key that isn't in `known`. Keys that start with `x-` or `.` are free, to hold anchors.
    pub fn new(node: &'a Node, known: &[&str], diagnostics: &mut Diagnostics) -> Self {
        let entries = diagnostics.take(node.entries()).unwrap_or_default();
        for Entry { key, key_span, value } in entries {
            let holds_anchor =
                value.span.text().starts_with('&') && key_span.source.text[..key_span.range.start].ends_with('\n');
            if !known.contains(&key.as_str()) && !key.starts_with("x-") && !key.starts_with('.') && !holds_anchor {
                let unknown =
                    || Diagnostic::error(format!("unknown key `{key}`")).at(key_span).help(suggest(key, known));
                diagnostics.push(odd_space(&key_span.source, key_span.range.clone()).unwrap_or_else(unknown));
            }
        }
        Self { span: &node.span, entries }
    }

    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.entries.iter().find(|entry| entry.key == key).map(|entry| &entry.value)
    }

    pub fn require(&self, key: &str, example: &str) -> Result<&'a Node, Diagnostic> {
        self.get(key).ok_or_else(|| Self::missing(key, example, self.span))
    }

    /// The error of the map at `map`, which lacks a key.
    pub fn missing(key: &str, example: &str, map: &Span) -> Diagnostic {
        Diagnostic::error(format!("`{key}` is missing")).at(map).help(format!("add `{key}: {example}`"))
    }

    /// Reads an optional key, noting any error.
    pub fn read<T>(
        &self,
        key: &str,
        diagnostics: &mut Diagnostics,
        read: impl FnOnce(&'a Node) -> Result<T, Diagnostic>,
    ) -> Option<T> {
        diagnostics.take(read(self.get(key)?))
    }

    pub fn label(&self, key: &str, diagnostics: &mut Diagnostics) -> Text {
        self.read(key, diagnostics, Node::label).unwrap_or_default()
    }

    pub fn flag(&self, key: &str, diagnostics: &mut Diagnostics) -> bool {
        self.read(key, diagnostics, Node::flag).unwrap_or_default()
    }

    pub fn items(&self, key: &str) -> &'a [Node] {
        self.get(key).map_or(&[], Node::items)
    }

    pub fn map(&self, key: &str, diagnostics: &mut Diagnostics) -> &'a [Entry] {
        self.read(key, diagnostics, Node::entries).unwrap_or_default()
    }

    /// Refuses a file of a format that this program doesn't know.
    pub fn check_format(root: &Node) -> Result<(), Diagnostic> {
        match root.get("format").map(|node| Ok((node, node.whole(1..=9999)?))).transpose()? {
            Some((node, format)) if format > FORMAT => {
                let message = format!("this file has format {format}, but this loadcase reads format {FORMAT}");
                Err(node.error(message).help("install a newer loadcase"))
            }
            _ => Ok(()),
        }
    }
}
