//! What results keep of a sweep.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Number, Table, Unknown};

/// A sweep's counts of points, and its statistics.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Sweep {
    pub points: Option<usize>,
    pub passed: Option<usize>,
    pub failed: Option<usize>,
    pub invalid: Option<usize>,
    /// The points among `failed` that meet their checks, and have an open doubt.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unproven: Option<usize>,
    /// How many points are invalid for each reason.
    pub reasons: IndexMap<String, usize>,
    pub values: IndexMap<String, Extent>,
    /// How many points have each word.
    pub choices: Table<usize>,
    pub checks: IndexMap<String, SweptCheck>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// A value over a sweep, in SI.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Extent {
    pub min: Number,
    pub max: Number,
    pub mean: Number,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// A check over a sweep.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct SweptCheck {
    pub failed: Option<usize>,
    pub max_utilisation: Number,
    #[serde(flatten)]
    pub unknown: Unknown,
}
