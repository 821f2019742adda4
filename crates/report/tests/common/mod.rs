//! What the tests in process share with those of the command. Each of the two has a `harness` with its own `Sandbox`:
//! files in memory, or a scratch folder.

pub mod combinations;
pub mod doubts;
pub mod fuzz;
pub mod generator;
pub mod hanger;
pub mod methods;
pub mod notches;
pub mod pictures;
pub mod signals;
pub mod studies;
pub mod translations;
pub mod trends;
pub mod variants;

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::Value;

use crate::harness::{REPOSITORY, Sandbox};

pub const BRACKET: &str = "method: bolted-bracket, inputs: {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}";

/// A rod in tension: 1 kN on 10 mm² just passes.
pub const ROD: &str = "inputs: {F: {unit: kN, min: 0}, A: {unit: mm^2, above: 0}, R: {unit: MPa, default: 100 MPa}}
steps:
- {let: sigma = F / A, unit: MPa}
- {check: sigma <= R, id: strength}
";

pub fn repository(path: &str) -> String {
    format!("{REPOSITORY}/{path}")
}

/// How many times over the seeded tests run.
pub fn rounds() -> usize {
    std::env::var("LOADCASE_FUZZ_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap())
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "found {found}, expected {expected}");
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("`{value}` is not a number"))
}

#[track_caller]
pub fn si(results: &Value, name: &str) -> f64 {
    results["values"][name]["si"].as_f64().unwrap_or_else(|| panic!("no value `{name}` in {results}"))
}

/// The rows of a CSV file on disk, each by its headings.
pub fn csv_rows(path: impl AsRef<Path>) -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect()
}

impl Sandbox {
    /// With `cases.yaml` holding this text.
    pub fn with(catalogue: &str) -> Self {
        let sandbox = Self::new();
        sandbox.write("cases.yaml", catalogue);
        sandbox
    }

    /// With `m.yaml` holding a method, and one case `a` of it whose other keys are given in flow style.
    pub fn with_method(method: &str, case: &str) -> Self {
        let sandbox = Self::with(&format!("cases:\n- {{id: a, method: m.yaml, {case}}}\n"));
        sandbox.write("m.yaml", method);
        sandbox
    }

    #[track_caller]
    pub fn edit(&self, path: &str, old: &str, new: &str) {
        assert!(self.read(path).contains(old), "no `{old}` in {path}");
        self.write(path, self.read(path).replace(old, new));
    }

    #[track_caller]
    pub fn json(&self, path: &str) -> Value {
        serde_json::from_str(&self.read(path)).unwrap()
    }
}
