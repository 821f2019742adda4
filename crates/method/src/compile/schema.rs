//! The JSON Schemas of a method file and of its translation, from the keys that the compiler knows.

use loadcase_formula::lang::Lang;
use loadcase_input::input::schema::{
    described, document, label, list_of, map_of, object, reference, requiring, scalar,
};
use serde_json::{Value, json};

use super::{calls, figures, inputs, steps, translation};
use crate::method::Table;

/// A map whose kind is the first of these marking keys that it has, and which then takes that kind's keys.
fn by_kind<'a>(kinds: impl DoubleEndedIterator<Item = (&'a str, Vec<&'a str>)> + Clone, shapes: &Value) -> Value {
    let any = json!({"type": "object", "anyOf": kinds.clone().map(|kind| kind.0).chain(["<<"]).map(|key| json!({"required": [key]})).collect::<Vec<_>>()});
    kinds.rev().fold(any, |others, (mark, keys)| json!({"if": {"required": [mark]}, "then": object(&[&[mark], &keys[..]].concat(), shapes.clone()), "else": others}))
}

fn names<T>(options: &[(&str, T)]) -> Value {
    json!({"enum": options.iter().map(|option| option.0).collect::<Vec<_>>()})
}

pub fn schema() -> Value {
    let (text, all_steps, drawn) = (reference("label"), list_of(reference("step")), list_of(reference("shape")));
    // A key has one shape wherever it stands.
    let shapes = json!({
        "label": text, "title": text, "about": text, "section": text, "text": text, "message": text, "conclusion": text, "sentence": text, "caption": text, "symbol": text,
        "let": described("name = formula", json!({"type": "string", "pattern": "="})),
        "design": described("name = formula, for a value that a case may give", json!({"type": "string", "pattern": "="})),
        "check": described("A condition that must hold", scalar()),
        "unit": described("The unit that shows it, which fixes its dimension", scalar()),
        "use": described("A built-in method, or the path of a method file", json!({"type": "string"})),
        "as": described("What its values are called by: `left` gives `left.Q`", json!({"type": "string"})),
        "steps": all_steps, "else": all_steps, "draw": drawn,
        "panels": list_of(object(figures::PANEL, json!({"draw": drawn}))),
        "find": map_of(object(super::equations::UNKNOWN_KEYS, json!({}))),
        "gives": map_of(object(calls::RESULT_KEYS, json!({}))),
        "stroke": names(figures::STROKES), "fill": names(figures::FILLS), "side": names(figures::SIDES),
    });
    let input = json!({
        "if": {"type": "object", "anyOf": [{"required": ["rows"]}, {"required": ["count"]}]},
        "then": object(inputs::LIST_KEYS, json!({"rows": map_of(reference("input"))})),
        "else": object(inputs::KEYS, shapes.clone()),
    });
    let definitions = json!({
        "label": label(),
        "input": input,
        "step": by_kind(steps::KINDS.iter().map(|(mark, keys)| (*mark, [keys, steps::COMMON].concat())), &shapes),
        "shape": by_kind(figures::FORMS.iter().map(|(mark, _, keys)| (*mark, [keys, figures::COMMON].concat())), &shapes),
    });
    let root = json!({
        "title": text, "about": text, "steps": all_steps, "sources": map_of(text.clone()), "inputs": map_of(reference("input")),
        "instead": described("For a name that is no input, what a case should give in its place", map_of(scalar())),
        "tables": map_of(json!({"anyOf": [{"type": "string"}, object(Table::KEYS, json!({}))]})),
        "scheme": {
            "if": {"required": ["image"]},
            "then": object(&[&["image"], loadcase_input::picture::KEYS].concat(), shapes.clone()),
            "else": object(figures::FIGURE, shapes),
        },
    });
    document("loadcase method", requiring(&["steps"], object(super::KEYS, root)), definitions)
}

pub fn translation_schema() -> Value {
    let by_place = described("A translation for each place, and `else` for the rest", map_of(scalar()));
    let root = json!({
        translation::MARK: described("The language", json!({"enum": Lang::ALL.map(Lang::code)})),
        "text": described("From the method's words, or their start and `…`", map_of(json!({"anyOf": [scalar(), by_place]}))),
        "symbols": described("From a name to its symbol", map_of(scalar())),
    });
    document("loadcase translation", requiring(&[translation::MARK], object(translation::KEYS, root)), json!({}))
}
