//! YAML as a tree that keeps each value's place and spelling, with anchors and `<<` resolved.
//!
//! serde_yaml's `Value` has no places and turns `8.8` and `1e3` into numbers, so the tree is built from libyaml's events.

use std::collections::HashMap;
use std::sync::Arc;

use libyaml_safer::{Encoding, Event, EventData, MappingStyle, Parser, ScalarStyle, SequenceStyle};
use loadcase_formula::diagnostic::{Diagnostic, Source, Span};

use super::commas;
use super::node::{Entry, Kind, Node};
use super::tags::Masked;
use super::yaml_errors::{broken, syntax_error, tag_error};

/// Tags that say no more than a value's place does. Any other would swallow the first word of a text.
const HARMLESS_TAGS: [&str; 9] = ["str", "int", "float", "bool", "null", "timestamp", "merge", "seq", "map"];
const DEEPEST: usize = 64;
const MOST_NODES: usize = 1_000_000;

pub fn parse_yaml(source: &Arc<Source>) -> Result<Node, Diagnostic> {
    let masked = Masked::new(source);
    let mut parser = Parser::new();
    parser.set_encoding(Encoding::Utf8);
    parser.set_input(masked.text.as_bytes());
    let mut builder = Builder { masked: &masked, parser, anchors: HashMap::new() };
    let mut root: Option<Node> = None;
    loop {
        match builder.next()?.data {
            EventData::StreamEnd => return Ok(root.unwrap_or_else(|| Node::new(Span::new(source, 0..0), Kind::Empty))),
            EventData::DocumentStart { .. } => {
                let first = builder.next()?;
                let node = builder.node(first, 0)?;
                if !matches!(node.kind, Kind::Empty) && root.replace(node.clone()).is_some() {
                    let error = Diagnostic::error("a second YAML document starts here").at(&node.span);
                    return Err(error.help("remove the `---` and join the two, or put each in its own file"));
                }
            }
            _ => {}
        }
    }
}

struct Builder<'a> {
    masked: &'a Masked<'a>,
    parser: Parser<&'a [u8]>,
    /// `None` for a list or a map that has yet to end.
    anchors: HashMap<String, Option<Node>>,
}

impl Builder<'_> {
    fn next(&mut self) -> Result<Event, Diagnostic> {
        self.parser.parse().map_err(|error| {
            let at = error.problem_mark().map_or(0, |mark| self.masked.place(mark));
            syntax_error(self.masked.source, at, &error)
        })
    }

    fn alias(&self, anchor: &str, span: &Span) -> Result<Node, Diagnostic> {
        match self.anchors.get(anchor) {
            Some(Some(node)) => Ok(node.clone()),
            Some(None) => Err(broken(&format!("`*{anchor}` is used inside its own anchor"), span)
                .help("refer to an anchor that has ended")),
            None => Err(broken("unknown anchor", &Span::new(&span.source, span.range.start..span.range.start + 1))
                .help("define the anchor with `&name` above its use; put text that starts with `*` in quotes")),
        }
    }

    fn node(&mut self, event: Event, depth: usize) -> Result<Node, Diagnostic> {
        let span =
            Span::new(self.masked.source, self.masked.place(event.start_mark)..self.masked.place(event.end_mark));
        if depth > DEEPEST {
            return Err(Diagnostic::error(format!("this is nested deeper than the limit of {DEEPEST}"))
                .at(&span)
                .help("flatten it"));
        }
        let (anchor, node) = match event.data {
            EventData::Alias { anchor } => return self.alias(&anchor, &span),
            EventData::Scalar { anchor, value, style, tag, .. } => {
                let value = self.masked.unmask(value, style, &span)?;
                let empty = style == ScalarStyle::Plain && matches!(value.as_str(), "" | "~" | "null");
                let mut node = Node::new(span, if empty { Kind::Empty } else { Kind::Text(value.into()) });
                let is_harmless = |tag: &str| {
                    tag.strip_prefix("tag:yaml.org,2002:").is_some_and(|name| HARMLESS_TAGS.contains(&name))
                };
                if tag.is_some_and(|tag| !is_harmless(&tag)) {
                    node.faults.push(tag_error(&node.span));
                }
                (anchor, node)
            }
            EventData::SequenceStart { anchor, style, .. } => {
                let (items, mut node) = self.children(anchor.as_deref(), span, depth)?;
                if style == SequenceStyle::Flow {
                    node.faults.extend(commas::split_list(&items));
                }
                node.kind = Kind::List(items.into());
                (anchor, node)
            }
            EventData::MappingStart { anchor, style, .. } => {
                let (items, mut node) = self.children(anchor.as_deref(), span, depth)?;
                let split = if style == MappingStyle::Flow { commas::split_map(&items) } else { Vec::new() };
                let kept = items.chunks_exact(2).enumerate().filter(|(index, _)| split.iter().all(|s| s.0 != *index));
                node.kind = Kind::Map(entries(kept.map(|pair| pair.1), &mut node.faults).into());
                node.faults.extend(split.into_iter().map(|split| split.1));
                (anchor, node)
            }
            _ => (None, Node::new(span, Kind::Empty)),
        };
        self.anchors.extend(anchor.map(|anchor| (anchor, Some(node.clone()))));
        Ok(node)
    }

    /// The items up to a collection's end, and a node that carries their extent, faults and count.
    fn children(&mut self, anchor: Option<&str>, start: Span, depth: usize) -> Result<(Vec<Node>, Node), Diagnostic> {
        self.anchors.extend(anchor.map(|anchor| (anchor.into(), None)));
        let (mut items, mut parent) = (Vec::new(), Node::new(start, Kind::Empty));
        loop {
            let event = self.next()?;
            if matches!(event.data, EventData::SequenceEnd | EventData::MappingEnd) {
                parent.span = Span::new(self.masked.source, parent.span.range.start..self.masked.place(event.end_mark));
                return Ok((items, parent));
            }
            let item = self.node(event, depth + 1)?;
            parent.size += item.size;
            if parent.size > MOST_NODES {
                let error = Diagnostic::error(format!(
                    "with its aliases expanded, this holds more values than the limit of {MOST_NODES}"
                ));
                return Err(error.at(&parent.span).help("split the file, or nest fewer aliases"));
            }
            let room = 1000usize.saturating_sub(parent.faults.len());
            parent.faults.extend(item.faults.iter().take(room).cloned());
            items.push(item);
        }
    }
}

/// A map's own entries, with those of its `<<` in that key's place. Its own keys win, then earlier merges.
fn entries<'a>(pairs: impl Iterator<Item = &'a [Node]>, faults: &mut Vec<Diagnostic>) -> Vec<Entry> {
    let mut all: indexmap::IndexMap<String, (Entry, bool)> = indexmap::IndexMap::new();
    let mut merge: Option<Span> = None;
    for pair in pairs {
        let (key_span, value) = (pair[0].span.clone(), pair[1].clone());
        let Kind::Text(key) = &pair[0].kind else {
            faults.push(
                Diagnostic::error("a key must be a name")
                    .at(&key_span)
                    .help("put text that starts with `{` or `[` in quotes"),
            );
            continue;
        };
        if &**key == "<<" {
            // Other readers of YAML differ on which of two wins.
            if let Some(first) = merge.replace(key_span.clone()) {
                let fault = Diagnostic::error("`<<` is given twice").at(&key_span).also(&first, "first given here");
                faults.push(fault.help("write one, as `<<: [*a, *b]`; a key that both have is then taken from `*a`"));
            }
            for base in value.items() {
                match &base.kind {
                    Kind::Map(inherited) => inherited.iter().for_each(|entry| {
                        all.entry(entry.key.clone()).or_insert_with(|| (entry.clone(), false));
                    }),
                    _ => faults
                        .push(Diagnostic::error("`<<` merges maps only").at(&key_span).help("write `<<: *anchor`")),
                }
            }
        } else if let Some((first, true)) = all.get(key.trim()) {
            let fault = Diagnostic::error(format!("`{key}` is given twice")).at(&key_span);
            faults.push(fault.also(&first.key_span, "first given here").help("remove one of the two"));
        } else {
            all.insert(key.trim().into(), (Entry { key: key.trim().into(), key_span, value }, true));
        }
    }
    all.into_values().map(|entry| entry.0).collect()
}

#[cfg(test)]
mod tests {
    use loadcase_formula::diagnostic::FaultKind;
    use serde::Deserialize;
    use serde::de::IgnoredAny;
    use serde_yaml::Value;

    use super::*;

    const ROUNDS: usize = 10_000;
    const SAMPLES: [&str; 4] = [
        "base: &b {F: 12 kN, n: 8.8}\ncase:\n  <<: *b\n  n: 1e3 # note\n  rows: [a, 'b''s', \"c\\td\", ~]\n",
        "- let: y = a * b\n  text: >-\n    Два\n    рядки\n\n- about: |+\n    kept\n\n- ? long\n  : - x\n    - !!str 5\n",
        "%YAML 1.1\n---\na: one\n  two\nb:\n- {c: , d: [e: f]}\n- \"\\u0436 \\\n  z\"\n...\n",
        "# only a comment\n",
    ];

    #[rustfmt::skip]
const PIECES: &[&str] = &[
    ": ", ":", "- ", "-", "? ", ",", ", ", "[", "]", "{", "}", "\n", "\n  ", " ", "\t", "#", " #", "'", "\"", "\\", "&c ", "*c", "*b",
    "!", "!t ", "|", ">", "|2", "---", "\n---\n", "...", "%", "@", "`", "<<", "~", "a", "1", "0x1F", "ж", "😀", "\u{85}", "\u{a0}",
    "\u{2028}", "\u{feff}", "\u{7}", "\\x41", "\\ud800",
];

    fn mutated(random: &mut fastrand::Rng) -> String {
        let mut text = SAMPLES[random.usize(..SAMPLES.len())].to_owned();
        for _ in 0..random.usize(1..4) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + [0, 0, 1, 3, 200][random.usize(..5)]);
            text.replace_range(start..end, PIECES[random.usize(..PIECES.len())]);
        }
        text
    }

    /// Whether a tree says what serde_yaml's own value does.
    fn is_same(node: &Node, value: &Value) -> bool {
        match (&node.kind, value) {
            (_, Value::Tagged(tagged)) => is_same(node, &tagged.value),
            (Kind::Empty, _) => value.is_null() || value.as_str().is_some_and(|text| ["", "~", "null"].contains(&text)),
            (Kind::Text(text), Value::String(other)) => **text == **other,
            (Kind::Text(text), _) => serde_yaml::from_str::<Value>(text).is_ok_and(|own| own == *value),
            (Kind::List(items), Value::Sequence(others)) => {
                items.len() == others.len() && items.iter().zip(others).all(|(item, other)| is_same(item, other))
            }
            // The tree trims its keys, which may make one of two.
            (Kind::Map(_), Value::Mapping(map))
                if map.keys().filter_map(Value::as_str).any(|key| key.trim() != key) =>
            {
                true
            }
            (Kind::Map(entries), Value::Mapping(others)) => {
                let has = |(key, other): (&Value, &Value)| {
                    let is_key = |own: &str| match key.as_str() {
                        Some(key) => key == own,
                        None => key.as_bool().is_some() || key.is_number() || matches!(key, Value::Tagged(_)),
                    };
                    entries.iter().any(|entry| is_key(&entry.key) && is_same(&entry.value, other))
                };
                entries.len() == others.len() && others.iter().all(has)
            }
            _ => false,
        }
    }

    #[test]
    fn mutated_files_are_read_as_serde_yaml_reads_them() {
        let (mut random, mut compared, mut refused) = (fastrand::Rng::with_seed(14), 0, 0);
        for _ in 0..ROUNDS {
            let source = Source::new("a.yaml", mutated(&mut random));
            let text = format!("{}\n", source.text);
            let mut documents = serde_yaml::Deserializer::from_str(&text);
            match (parse_yaml(&source), documents.try_for_each(|document| IgnoredAny::deserialize(document).map(drop)))
            {
                (Ok(tree), verdict) => {
                    assert!(verdict.is_ok(), "{text:?}");
                    let Ok(mut value) = serde_yaml::from_str::<Value>(&text) else { continue };
                    if tree.faults.is_empty() && value.apply_merge().is_ok() {
                        assert!(is_same(&tree, &value), "{text:?}");
                        compared += 1;
                    }
                }
                // Of what serde_yaml takes, only a value that holds itself may be called broken.
                (Err(error), Ok(())) if error.kind == FaultKind::YamlSyntax => {
                    assert!(error.places[0].0.text().starts_with('*'), "{text:?}: {}", error.brief());
                }
                (Err(_), _) => refused += 1,
            }
        }
        assert!(compared > ROUNDS / 5 && refused > ROUNDS / 5, "{compared}, {refused}");
    }

    #[test]
    fn text_and_places_are_whole_after_an_exclamation_mark_with_a_comma() {
        let tree = parse_yaml(&Source::new("a.yaml", "# !a, b\n['!c, d!,', e !f, -]")).unwrap();
        let read = Vec::from_iter(tree.items().iter().map(|item| (item.text().unwrap(), item.span.text())));
        assert_eq!(read, [("!c, d!,", "'!c, d!,'"), ("e !f", "e !f"), ("-", "-")]);
    }
}
