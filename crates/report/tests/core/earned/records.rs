//! Measured records, and the bearing's diagnosis and trend.

mod diagnosis;
mod files;
mod trend;

use crate::bearing::diagnose;
use crate::common::trends::findings;
use crate::harness::Sandbox;

/// Runs the case `a`, and gives its findings.
#[track_caller]
fn outcome(sandbox: &Sandbox) -> String {
    findings(&diagnose(sandbox))
}
