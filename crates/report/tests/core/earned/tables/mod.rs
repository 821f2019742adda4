//! Tables of loads, variants and parts, and the YAML that names them: all that a user gave is read, or the case doesn't pass.

mod columns;
mod rows;
mod sizes;
mod yaml;

use crate::common::hanger::assert_only_doubt;
use crate::harness::Sandbox;

#[track_caller]
fn assert_doubted(sandbox: &Sandbox, case: &str, id: &str, says: &str) {
    sandbox.compute().fails().says(says);
    assert_only_doubt(&sandbox.results(case), id);
}
