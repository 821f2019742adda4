//! Measured records, and the bearing's diagnosis and trend.

mod diagnosis;
mod files;
mod trend;

use crate::harness::Sandbox;

/// Runs the case `a`, and gives its status, its diagnosis and the ids of its doubts, parted by spaces.
#[track_caller]
fn outcome(sandbox: &Sandbox) -> String {
    let results = crate::bearing::diagnose(sandbox);
    let doubts = results["doubts"].as_array().into_iter().flatten().map(|doubt| &doubt["id"]);
    let words = [&results["status"], &results["choices"]["diagnosis"]].into_iter().chain(doubts);
    words.map(|word| word.as_str().unwrap()).collect::<Vec<_>>().join(" ")
}
