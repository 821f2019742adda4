//! Chains, hooks, brackets, joints, pads and ropes.

mod chain;
mod examples;
mod hook;
mod monotone;
mod ranges;

use loadcase_study::results::Status::{self, Fail};
use serde_json::Value;

use crate::harness::Sandbox;

/// Case `a` is the base with other keys, on the catalogue's third line.
fn extended(base: &str, keys: &str) -> Sandbox {
    let sandbox = Sandbox::with_copy_of("cases/methods");
    sandbox.write("cases.yaml", format!("cases:\n- {{id: base, {base}}}\n- {{id: a, extends: base, {keys}}}"));
    sandbox
}

fn changed(base: &str, inputs: &str) -> Sandbox {
    extended(base, &format!("inputs: {{{inputs}}}"))
}

#[track_caller]
fn worked(base: &str, inputs: &str, status: Status) -> Value {
    let sandbox = changed(base, inputs);
    sandbox.job().case("a").compute().ends_in(status);
    sandbox.results("a")
}

fn failed(results: &Value) -> Vec<&str> {
    let checks = results["checks"].as_object().into_iter().flatten();
    let mut ids: Vec<&str> = checks.filter(|check| check.1["pass"] == false).map(|check| check.0.as_str()).collect();
    ids.sort_unstable();
    ids
}

fn doubts(results: &Value) -> Vec<&str> {
    let all = results["doubts"].as_array().into_iter().flatten();
    let mut ids: Vec<&str> = all.map(|doubt| doubt["id"].as_str().unwrap()).collect();
    ids.sort_unstable();
    ids
}

/// No check fails with any of these inputs, so only their doubts keep them from passing.
#[track_caller]
fn assert_doubted(base: &str, rows: &[(&str, &[&str])]) {
    for (inputs, ids) in rows {
        let results = worked(base, inputs, Fail);
        assert_eq!((doubts(&results), failed(&results)), (ids.to_vec(), vec![]), "{inputs}");
    }
}

#[track_caller]
fn assert_refused(base: &str, rows: &[(&str, &str)]) {
    for (inputs, cause) in rows {
        changed(base, inputs).compute().refused().says(cause).says("cases.yaml:3");
    }
}
