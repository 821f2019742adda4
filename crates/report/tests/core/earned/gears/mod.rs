//! Gear pairs and drives.

mod drives;
mod pairs;
mod properties;

use serde_json::Value;

use crate::harness::number;

fn open_doubts(results: &Value) -> Vec<&str> {
    let doubts = results["doubts"].as_array().into_iter().flatten();
    doubts.filter_map(|doubt| doubt["id"].as_str()).collect()
}

#[track_caller]
fn utilisation(results: &Value, check: &str) -> f64 {
    number(&results["checks"][check]["utilisation"])
}
