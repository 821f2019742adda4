//! Lists, and maps whose keys are the method's own names.

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Span};
use loadcase_input::input::schema::map_of;
use loadcase_input::input::{Fields, Node};
use serde_json::Value as Schema;

use super::{Key, Part, Walker};

/// A list, or a lone value as a list of one.
#[derive(Debug)]
pub struct Items<T> {
    pub span: Span,
    pub items: Vec<T>,
}

impl<T> Items<T> {
    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(&self.span)
    }
}

impl<T: Part> Part for Items<T> {
    fn read(node: &Node) -> Self {
        Self { span: node.span.clone(), items: node.items().iter().map(T::read).collect() }
    }

    fn texts(&mut self, key: &str, walker: &mut Walker) {
        self.items.iter_mut().for_each(|item| item.texts(key, walker));
    }
}

impl<T> Key<Items<T>> {
    pub fn items(&self) -> &[T] {
        self.get().map_or(&[], |list| &list.items)
    }
}

/// A map from names to values of one type.
#[derive(Debug)]
pub struct Named<T> {
    node: Node,
    pub(super) entries: Vec<Entry<T>>,
}

#[derive(Debug)]
pub struct Entry<T> {
    pub key: String,
    pub key_span: Span,
    pub value: T,
}

impl<T> Named<T> {
    pub(super) fn empty(span: &Span) -> Self {
        Self { node: Node::new(span.clone(), loadcase_input::input::Kind::Empty), entries: Vec::new() }
    }

    pub fn span(&self) -> &Span {
        &self.node.span
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        self.node.error(message)
    }

    /// An error if it is no map.
    pub fn entries(&self) -> Result<&[Entry<T>], Diagnostic> {
        self.node.entries().map(|_| &self.entries[..])
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.entries.iter().find(|entry| entry.key == name).map(|entry| &entry.value)
    }

    /// Reports that it is no map, or each name that is not `known`.
    pub fn admit(&self, known: &[&str], diagnostics: &mut Diagnostics) {
        Fields::new(&self.node, known, diagnostics);
    }
}

impl<T: Part> Part for Named<T> {
    fn read(node: &Node) -> Self {
        let entry = |own: &loadcase_input::input::Entry| Entry {
            key: own.key.clone(),
            key_span: own.key_span.clone(),
            value: T::read(&own.value),
        };
        Self { node: node.clone(), entries: node.entries().unwrap_or_default().iter().map(entry).collect() }
    }

    fn schema() -> Schema {
        map_of(T::schema())
    }

    fn texts(&mut self, _key: &str, walker: &mut Walker) {
        self.entries.iter_mut().for_each(|entry| entry.value.texts(&entry.key, walker));
    }
}

impl<T> Key<Named<T>> {
    /// None if it is not given, or once it is reported to be no map.
    pub fn entries(&self, diagnostics: &mut Diagnostics) -> &[Entry<T>] {
        self.get().and_then(|map| diagnostics.take(map.entries())).unwrap_or_default()
    }
}
