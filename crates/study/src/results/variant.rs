//! What results keep of a variant, so that an answer key can be made without computing anything again.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Language, Number, Unknown};

/// A variant's row of the answer key.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Answer {
    /// The id of the case that has the table.
    pub of: String,
    pub name: String,
    pub student: String,
    pub group: String,
    pub lang: Option<Language>,
    pub cells: Vec<Cell>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Shown {
    pub unit: String,
    pub number: Number,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// A number in `unit`, or a word.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Cell {
    pub name: String,
    /// A symbol's spelling, or a word's label.
    pub head: String,
    pub unit: String,
    pub number: Number,
    pub word: Option<String>,
    /// As reports show it, where that is in another unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shown: Option<Shown>,
    #[serde(flatten)]
    pub unknown: Unknown,
}
