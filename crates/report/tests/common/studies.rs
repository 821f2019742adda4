//! Cases with a sweep or a scatter.

use crate::harness::{BRACKET, ROD, Sandbox};

pub const MARGIN: &str =
    "inputs: {R: {unit: kN}, S: {unit: kN}}\nsteps: [{let: M = R - S, unit: kN}, {check: S <= R, id: strength}]";
pub const NORMAL: &str = "inputs: {R: {normal: {sd: 10 kN}}, S: {normal: {sd: 10 kN}}}";
pub const HALF: &str = "correlation: [{between: [R, S], rho: 0.5}]";

/// A rod of 100 MPa under 1 ± 0.2 kN, whose area is to be the least of `areas`.
pub fn reliable_rod(scatter: &str, areas: &str) -> Sandbox {
    let scatter = format!("scatter: {{inputs: {{F: {{normal: {{sd: 0.2 kN}}}}}}, {scatter}}}");
    let optimise = format!("optimise: {{minimise: A, vary: {{A: {areas}}}, reliable: true}}");
    Sandbox::with_method(ROD, &format!("inputs: {{F: 1 kN, A: 40 mm^2}}, {scatter}, {optimise}"))
}

pub fn bracket(keys: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}, {keys}}}"))
}

pub fn column(sandbox: &Sandbox, name: &str) -> Vec<String> {
    sandbox.points("a").iter().map(|row| row[name].clone()).collect()
}
