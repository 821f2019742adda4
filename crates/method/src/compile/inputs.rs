//! A method's `inputs`.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Span};
use loadcase_formula::formula::{Expr, Words};
use loadcase_formula::lang::Text;
use loadcase_formula::units::{Commas, Unit, unclear_in_russian};
use loadcase_input::input::{self, Entry, Fields, Node};
use loadcase_numerics::eval::Binary;

use super::Compiler;
use crate::method::{Kind, List, ListId, Role, Rows, Var, VarId};

#[rustfmt::skip]
pub(super) const KEYS: &[&str] = &[
    "unit", "label", "symbol", "digits", "default", "example", "optional", "min", "max", "above", "below", "usual", "valid",
    "integer", "words", "table", "rows", "record", "channel_of",
];
pub(super) const LIST_KEYS: &[&str] = &["rows", "count", "index", "label", "row", "optional", "example"];
const BOUNDS: [(&str, Binary); 4] =
    [("min", Binary::AtLeast), ("above", Binary::Greater), ("max", Binary::AtMost), ("below", Binary::Less)];

impl Compiler<'_> {
    pub(super) fn input(&mut self, entry: &Entry, list: Option<ListId>) {
        if entry.value.get("rows").or(entry.value.get("count")).is_some() {
            return self.list_input(entry, list);
        }
        let fields = Fields::new(&entry.value, KEYS, &mut self.diagnostics);
        let kind = match (fields.get("unit"), fields.get("words"), fields.get("table")) {
            (None, None, None) if fields.flag("record", &mut self.diagnostics) => Some(Kind::Record),
            (None, None, None) => Some(Kind::Quantity(Unit::default())),
            (Some(unit), None, None) => self.unit(unit).map(Kind::Quantity),
            (None, Some(words), None) => self.words(words).map(Kind::Word),
            (None, None, Some(table)) => self.table(table).map(Kind::Part),
            _ => self.take(Err(entry
                .value
                .error("an input is of one kind")
                .help("keep one of `unit`, `words` and `table`"))),
        };
        let Some(kind) = kind else {
            self.broken.insert(entry.key.clone());
            return;
        };
        let mut var = Var::new(&entry.key, &entry.key_span, kind, Role::Required, list);
        self.describe(&mut var, &fields);
        var.channel_of = fields.get("channel_of").and_then(|node| self.record_input(node));
        let admitted = |compiler: &mut Self, node: &Node| {
            compiler.value(&var, node).filter(|value| compiler.take(var.admit(*value, &node.span)).is_some())
        };
        let default = fields.get("default").and_then(|node| admitted(self, node));
        let example =
            fields.get("example").filter(|node| matches!(var.kind, Kind::Record) || admitted(self, node).is_some());
        var.example = example.and_then(|node| node.text().ok()).map(Into::into);
        var.role = match default {
            Some(value) => Role::Defaulted(value),
            None if fields.flag("optional", &mut self.diagnostics) => Role::Optional,
            None => Role::Required,
        };
        self.declare(var);
    }

    fn record_input(&mut self, node: &Node) -> Option<VarId> {
        let name = self.take(node.text())?;
        let found = self.method.find(self.scope, self.each, name);
        let record = found.filter(|var| matches!(self.method.vars[*var].kind, Kind::Record));
        self.take(record.ok_or_else(|| {
            node.error(format!("`{name}` is no record")).help("name an input above this one that has `record: true`")
        }))
    }

    fn list_input(&mut self, entry: &Entry, outer: Option<ListId>) {
        let fields = Fields::new(&entry.value, LIST_KEYS, &mut self.diagnostics);
        if outer != self.each || fields.get("rows").is_some() && fields.get("count").is_some() {
            let error = Diagnostic::error(format!("`{}` can't be a list here", entry.key)).at(&entry.key_span);
            return self
                .diagnostics
                .push(error.help("a list has `rows` or a `count`, and can't stand in another list's rows"));
        }
        let count = fields.get("count").map(|count| self.number(count).map_or(Expr::plain(0.0), |count| count.expr));
        let list = List {
            label: fields.label("label", &mut self.diagnostics),
            row_label: fields.label("row", &mut self.diagnostics),
            optional: fields.flag("optional", &mut self.diagnostics),
            example: fields.items("example").iter().map(one_line).collect(),
            ..List::new(&entry.key, count.map_or(Rows::Given, Rows::Counted))
        };
        let Some(list) = self.add_list(list, &entry.key_span) else { return };
        if let Some(name) = fields.read("index", &mut self.diagnostics, Node::text) {
            let index = Var::new(name, &entry.key_span, Kind::Quantity(Unit::default()), Role::Computed, Some(list));
            self.method.lists[list].index = self.declare(index);
        }
        for column in fields.map("rows", &mut self.diagnostics) {
            if column.key == "name" {
                let error = Diagnostic::error("every row may have a `name` already").at(&column.key_span);
                self.diagnostics.push(error.help("remove this column"));
            }
            let rows = self.nested(list);
            self.input(column, Some(rows));
        }
    }

    pub(super) fn unit(&mut self, node: &Node) -> Option<Unit> {
        self.note_unit(node.text().unwrap_or_default(), &node.span);
        self.take(node.text().and_then(|text| {
            Unit::parse(if text == "-" { "" } else { text }).map_err(|problem| problem.at(&node.span))
        }))
    }

    /// A method has no language, so whether it may spell a unit this way is for each case to say.
    pub(super) fn note_unit(&mut self, text: &str, span: &Span) {
        self.method.unclear_in_russian.extend(unclear_in_russian(text).map(|problem| problem.at(span)));
    }

    /// A list of words, or a map from each word to its label.
    pub(super) fn words(&mut self, node: &Node) -> Option<Arc<Words>> {
        let pairs: Result<Vec<(String, Text)>, Diagnostic> = match &node.kind {
            input::Kind::Map(entries) => {
                entries.iter().map(|entry| Ok((entry.key.clone(), entry.value.label()?))).collect()
            }
            _ => node.items().iter().map(|word| Ok((word.text()?.into(), Text::default()))).collect(),
        };
        let (names, labels): (Vec<String>, Vec<Text>) = self.take(pairs)?.into_iter().unzip();
        let words = Words { names, labels, aliases: Vec::new() };
        self.take(if words.names.is_empty() {
            Err(node.error("there are no words").help("write `words: [first, second]`"))
        } else {
            Ok(Arc::new(words))
        })
    }

    fn value(&mut self, var: &Var, node: &Node) -> Option<f64> {
        let text = self.take(node.text())?;
        if text == "0" && var.words().is_none() && !var.unit().is_scale() {
            return Some(0.0);
        }
        if var.is_number() {
            self.note_unit(text, &node.span);
        }
        let read = var.read(text, &node.span, Commas::Unknown, &mut self.diagnostics);
        self.take(read).map(|given| given.value)
    }

    /// The keys that inputs and steps share: how a value prints, and which values a case may give.
    pub(super) fn describe(&mut self, var: &mut Var, fields: &Fields) {
        var.label = fields.label("label", &mut self.diagnostics);
        var.symbol = fields.label("symbol", &mut self.diagnostics);
        var.digits = fields.read("digits", &mut self.diagnostics, |node| node.whole(1..=15)).unwrap_or(var.digits);
        var.numbered = fields.flag("numbered", &mut self.diagnostics);
        var.integer = fields.flag("integer", &mut self.diagnostics);
        for (key, comparison) in BOUNDS {
            let bound = fields.get(key).and_then(|node| self.value(var, node));
            var.bounds.extend(bound.map(|bound| (comparison, bound)));
        }
        var.usual = self.range(var, fields, "usual");
        var.valid = self.range(var, fields, "valid");
    }

    fn range(&mut self, var: &Var, fields: &Fields, key: &str) -> Option<[f64; 2]> {
        let node = fields.get(key)?;
        if !var.is_number() {
            let error = node.error(format!("`{key}` is a range of numbers, and `{}` is no number", var.name));
            return self.take(Err(error.help("use a step with a condition, such as `doubt` or `warn`")));
        }
        let ends: Vec<f64> = node.items().iter().map(|end| self.value(var, end)).collect::<Option<_>>()?;
        match ends[..] {
            [low, high] if low <= high => Some([low, high]),
            _ => {
                let error = node.error(format!("`{key}` takes two values, the lower first"));
                self.take(Err(error.help(format!("write `{key}: [5 mm, 10 mm]`"))))
            }
        }
    }
}

/// An example row as `{key: value, …}`.
fn one_line(row: &Node) -> String {
    let pairs =
        row.entries().unwrap_or_default().iter().map(|entry| format!("{}: {}", entry.key, entry.value.span.text()));
    format!("{{{}}}", pairs.collect::<Vec<_>>().join(", "))
}
