//! A case's `accept`: the doubts that an engineer has judged, each with the reason.

use indexmap::IndexMap;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};
use loadcase_formula::lang::Lang;
use loadcase_input::input::{Kind, Node};

/// Answers that YAML reads as text, and that give no reason.
const NO_REASONS: [&str; 10] = ["true", "false", "yes", "no", "ok", "on", "off", "y", "n", "null"];

/// From each id to its reason, in the report's language.
pub(super) fn read(node: &Node, lang: Lang, diagnostics: &mut Diagnostics) -> IndexMap<String, String> {
    let example = |id: &str| format!("write `accept: {{{id}: \"why it does no harm here\"}}`; page one prints that");
    if !matches!(node.kind, Kind::Map(_) | Kind::Empty) {
        let id = node.items().first().and_then(|first| first.text().ok()).unwrap_or("its-id");
        diagnostics.push(node.error("a doubt is accepted with a reason").help(example(id)));
        return IndexMap::new();
    }
    let mut accepted = IndexMap::new();
    for entry in node.entries().unwrap_or_default() {
        let reason = match entry.value.kind {
            Kind::Empty => Some(String::new()),
            _ => diagnostics.take(entry.value.label()).map(|text| text.get(lang).trim().to_owned()),
        };
        let Some(reason) = reason else { continue };
        if !reason.contains(char::is_alphabetic) || NO_REASONS.contains(&reason.to_lowercase().as_str()) {
            let error = Diagnostic::error(format!(
                "`{}` needs a reason that a checker can judge, not a yes or a blank",
                entry.key
            ));
            diagnostics.push(error.at(&entry.key_span).help(example(&entry.key)));
        }
        accepted.insert(entry.key.trim().to_owned(), reason);
    }
    accepted
}
