//! What results keep of a table of load combinations.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Number, Unknown};

/// One design over every row of a table. The case's values and checks are those of the governing row.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Combinations {
    pub rows: Option<usize>,
    pub failed: Option<usize>,
    /// How many rows can't be computed.
    pub invalid: Option<usize>,
    /// The rows among `failed` that meet their checks, and have an open doubt.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unproven: Option<usize>,
    /// The governing row's name.
    pub governing: Option<String>,
    /// Its place among the rows, from 1.
    pub governing_number: Option<usize>,
    pub checks: IndexMap<String, WorstRow>,
    /// The sizes and parts that were chosen for all rows, by their names among `values` and `choices`.
    pub chosen: Vec<String>,
    /// How many rows are invalid for each reason.
    pub reasons: IndexMap<String, usize>,
    pub first_invalid: Option<String>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// The row in which a check fares worst.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct WorstRow {
    /// Its name.
    pub row: Option<String>,
    /// Its place among the rows, from 1.
    pub number: Option<usize>,
    pub utilisation: Number,
    /// How many rows fail the check.
    pub failed: Option<usize>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

impl Combinations {
    /// The checks that any row fails.
    pub fn failing(&self) -> impl Iterator<Item = (&String, &WorstRow)> {
        self.checks.iter().filter(|check| check.1.failed > Some(0))
    }
}
