//! The doubts of a case.

use serde_json::Value;

pub const CHAIN: &str = "inputs: {F: {unit: kN, valid: [1 kN, 20 kN]}, v: {unit: m/s, usual: [1 m/s, 10 m/s]}}
steps:
- {check: 'F <= 30[kN]', id: strength}
- {doubt: 'v > 15[m/s]', id: speed, message: 'The speed {v=} is past the rating.'}
";

/// The ids of the doubts that are open.
pub fn open(results: &Value) -> Vec<&str> {
    let doubts = results["doubts"].as_array().unwrap().iter().filter(|doubt| doubt["accepted"] == false);
    doubts.map(|doubt| doubt["id"].as_str().unwrap()).collect()
}
