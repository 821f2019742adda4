//! Shafts, keys and bearings.

mod bearing;
mod key;
mod notch;
mod shaft;

use serde_json::Value;

use crate::harness::{Sandbox, number};

/// The results of one case for each set of inputs, from a single run.
fn worked(method: &str, inputs: &[String]) -> Vec<Value> {
    let case = |(id, inputs): (usize, &String)| format!("- {{id: c{id}, method: {method}, inputs: {{{inputs}}}}}\n");
    let sandbox = Sandbox::with(&format!("cases:\n{}", inputs.iter().enumerate().map(case).collect::<String>()));
    sandbox.compute().computed();
    (0..inputs.len()).map(|id| sandbox.results(&format!("c{id}"))).collect()
}

#[track_caller]
fn one(method: &str, inputs: &str) -> Value {
    worked(method, &[inputs.into()]).remove(0)
}

#[track_caller]
fn assert_refused(method: &str, inputs: &str, message: &str) {
    let sandbox = Sandbox::with(&format!("cases:\n- id: a\n  method: {method}\n  inputs: {{{inputs}}}\n"));
    sandbox.compute().refused().says(message).says("cases.yaml:4:");
}

/// The failed checks, then the doubts without their rows. A case passes only if there are none.
#[track_caller]
fn objections(results: &Value) -> Vec<&str> {
    let checks = results["checks"].as_object().into_iter().flatten();
    let mut found: Vec<&str> = checks.filter(|check| check.1["pass"] == false).map(|check| check.0.as_str()).collect();
    found.sort_unstable();
    let doubts = results["doubts"].as_array().into_iter().flatten();
    found.extend(doubts.filter_map(|doubt| doubt["id"].as_str()?.split('[').next()));
    assert_eq!(results["status"] == "pass", found.is_empty(), "{found:?}");
    found
}

#[track_caller]
fn utilisation(results: &Value, check: &str) -> f64 {
    number(&results["checks"][check]["utilisation"])
}

/// No check's utilisation falls from one case to the next, and some rises.
#[track_caller]
fn assert_never_safer(method: &str, inputs: &[String], checks: &[&str]) {
    let results = worked(method, inputs);
    let mut rises = false;
    for (pair, inputs) in results.windows(2).zip(inputs.windows(2)) {
        for check in checks {
            let [before, after] = [0, 1].map(|at| utilisation(&pair[at], check));
            assert!(after >= before * (1.0 - 1e-12), "{check} falls from {before} to {after}: {inputs:#?}");
            rises |= after > before;
        }
    }
    assert!(rises, "nothing changed: {inputs:#?}");
}
