//! Where the tree of a method file holds text for a reader, and names that may have a symbol.

use std::sync::Arc;

use loadcase_formula::lang::Lang;
use loadcase_input::input::{Entry, Kind, Node};

/// What a node is to a translator.
pub enum Site<'a> {
    /// `places` are the names of all that it stands in, and its own key.
    Text { places: &'a [String], takes_values: bool },
    /// The keys that declare a value, under its bare name and those with its lists'.
    Value { names: &'a [String] },
    /// The entry of a table under `tables`.
    Table { name: &'a str },
}

/// Shows every site to `visit`, which may rewrite it. What is malformed is passed over, and left to the compiler.
pub fn visit(root: &mut Node, visit: &mut dyn FnMut(Site, &mut Node)) {
    Walker { visit, places: Vec::new(), lists: Vec::new() }.method(root);
}

struct Walker<'a> {
    visit: &'a mut dyn FnMut(Site, &mut Node),
    places: Vec<String>,
    /// The lists whose rows are in hand.
    lists: Vec<String>,
}

fn entries(node: &mut Node) -> &mut [Entry] {
    if let Kind::Map(entries) = &mut node.kind { Arc::make_mut(entries) } else { &mut [] }
}

fn items(node: &mut Node) -> &mut [Node] {
    if !matches!(node.kind, Kind::List(_)) {
        return std::slice::from_mut(node);
    }
    if let Kind::List(items) = &mut node.kind { Arc::make_mut(items) } else { &mut [] }
}

fn word(node: &Node, key: &str) -> Option<String> {
    Some(node.get(key)?.text().ok()?.trim().to_owned())
}

impl Walker<'_> {
    fn inside(&mut self, places: impl IntoIterator<Item = String>, inner: impl FnOnce(&mut Self)) {
        let outer = (self.places.len(), self.lists.len());
        self.places.extend(places);
        inner(self);
        self.places.truncate(outer.0);
        self.lists.truncate(outer.1);
    }

    fn text(&mut self, key: &str, node: &mut Node, takes_values: bool) {
        self.inside([key.into()], |walker| (walker.visit)(Site::Text { places: &walker.places, takes_values }, node));
    }

    fn names(&self, name: &str) -> Vec<String> {
        [name.into()].into_iter().chain(self.lists.iter().map(|list| format!("{list}.{name}"))).collect()
    }

    fn method(&mut self, root: &mut Node) {
        for Entry { key, value, .. } in entries(root) {
            match key.as_str() {
                "title" | "about" => self.text(key, value, false),
                "assumptions" => items(value).iter_mut().for_each(|item| self.text(key, item, false)),
                "sources" => entries(value).iter_mut().for_each(|own| self.text(&own.key, &mut own.value, false)),
                "tables" => entries(value).iter_mut().for_each(|table| self.table(table)),
                "inputs" => self.inside([key.clone()], |walker| walker.declarations(value)),
                "steps" => self.steps(value),
                "scheme" => self.inside([key.clone()], |walker| walker.drawing(value)),
                _ => {}
            }
        }
    }

    fn table(&mut self, table: &mut Entry) {
        (self.visit)(Site::Table { name: &table.key }, &mut table.value);
        self.inside([table.key.clone()], |walker| {
            for Entry { key, value, .. } in entries(&mut table.value) {
                if matches!(key.as_str(), "title" | "standard" | "origin") {
                    walker.text(key, value, false);
                }
            }
        });
    }

    /// Inputs, a list's columns, or a solver's results.
    fn declarations(&mut self, node: &mut Node) {
        for Entry { key: name, value: node, .. } in entries(node) {
            let names = self.names(name);
            if node.get("rows").or(node.get("count")).is_none() {
                (self.visit)(Site::Value { names: &names }, node);
            }
            self.inside(names, |walker| {
                walker.lists.push(name.clone());
                for Entry { key, value, .. } in entries(node) {
                    match key.as_str() {
                        "label" | "row" => walker.text(key, value, false),
                        "words" => walker.words(value),
                        "rows" => walker.declarations(value),
                        _ => {}
                    }
                }
            });
        }
    }

    /// A word without a label is its own text.
    fn words(&mut self, node: &mut Node) {
        let unlabelled = |item: &Node| {
            Some(Entry { key: item.text().ok()?.into(), key_span: item.span.clone(), value: item.clone() })
        };
        let words: Option<Vec<Entry>> = match &node.kind {
            Kind::Map(words) => Some(words.to_vec()),
            _ => node.items().iter().map(unlabelled).collect(),
        };
        let Some(mut words) = words else { return };
        for Entry { key, key_span, value } in &mut words {
            if matches!(value.kind, Kind::Empty) {
                *value = Node::new(key_span.clone(), Kind::Text(key.as_str().into()));
            }
            self.text("words", value, false);
        }
        if words.iter().any(|word| matches!(word.value.kind, Kind::Map(_))) {
            node.kind = Kind::Map(words.into());
        }
    }

    fn steps(&mut self, node: &mut Node) {
        let outer = self.places.len();
        for step in items(node) {
            let heading = step.get("section").and_then(|heading| heading.label().ok());
            if heading.is_some() {
                self.places.truncate(outer);
            }
            self.step(step);
            self.places.extend(heading.map(|heading| heading.get(Lang::En).into()));
        }
        self.places.truncate(outer);
    }

    fn step(&mut self, step: &mut Node) {
        let defined = ["let", "design", "interpolate", "as"].into_iter().find_map(|key| word(step, key));
        let names = defined.map(|text| self.names(text.split(['=', '(']).next().unwrap_or_default().trim()));
        if let Some(names) = &names {
            (self.visit)(Site::Value { names }, step);
        }
        let own =
            ["id", "as", "choose", "lookup", "solve", "figure", "require", "warn", "doubt"].map(|key| word(step, key));
        let list = word(step, "each").or_else(|| word(step, "for"));
        self.inside(names.into_iter().flatten().chain(own.into_iter().flatten()), |walker| {
            if step.get("figure").or(step.get("image")).is_some() {
                return walker.drawing(step);
            }
            walker.lists.extend(list);
            for Entry { key, value, .. } in entries(step) {
                match key.as_str() {
                    "label" | "section" => walker.text(key, value, false),
                    "message" | "text" | "table" | "conclusion" | "sentence" => walker.text(key, value, true),
                    "words" => walker.words(value),
                    "gives" | "find" => walker.declarations(value),
                    "steps" | "else" => walker.steps(value),
                    _ => {}
                }
            }
        });
    }

    /// A figure, or any part of one.
    fn drawing(&mut self, node: &mut Node) {
        for Entry { key, value, .. } in entries(node) {
            match key.as_str() {
                "caption" | "title" | "label" => self.text(key, value, true),
                "axes" | "x" | "y" | "panels" | "draw" => items(value).iter_mut().for_each(|part| self.drawing(part)),
                _ => {}
            }
        }
    }
}
