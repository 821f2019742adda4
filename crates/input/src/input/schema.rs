//! Pieces of JSON Schema (draft 7) for the shapes that `Fields` and `Node` read.

use serde_json::{Map, Value, json};

/// A map with just these keys. Those without a shape of their own take anything.
pub fn object(keys: &[&str], shapes: Value) -> Value {
    let properties: Map<String, Value> =
        keys.iter().map(|key| ((*key).into(), shapes.get(key).cloned().unwrap_or(json!({})))).collect();
    json!({"type": ["object", "null"], "properties": properties, "patternProperties": {"^(x-|\\.|<<$)": {}}, "additionalProperties": false})
}

pub fn requiring(keys: &[&str], mut object: Value) -> Value {
    object["if"] = json!({"required": ["<<"]});
    object["else"] = json!({"required": keys});
    object
}

pub fn described(description: &str, mut shape: Value) -> Value {
    shape["description"] = description.into();
    shape
}

/// A map from any names to one shape.
pub fn map_of(shape: Value) -> Value {
    json!({"type": ["object", "null"], "patternProperties": {"^<<$": {}}, "additionalProperties": shape})
}

pub fn list_of(shape: Value) -> Value {
    json!({"type": "array", "items": shape})
}

pub fn scalar() -> Value {
    json!({"type": ["string", "number", "boolean", "null"]})
}

/// A string, or one per language.
pub fn label() -> Value {
    json!({"anyOf": [scalar(), object(&loadcase_formula::lang::Lang::ALL.map(|lang| lang.code()), json!({}))]})
}

pub fn reference(name: &str) -> Value {
    json!({"$ref": format!("#/definitions/{name}")})
}

pub fn document(title: &str, mut root: Value, definitions: Value) -> Value {
    root["properties"]["format"] = json!({"const": super::FORMAT});
    let mut whole = json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": title});
    root.as_object().into_iter().flatten().for_each(|(key, value)| whole[key] = value.clone());
    whole["definitions"] = definitions;
    whole
}
