//! Optima, against closed forms and exhaustive grids.

use serde_json::json;

use crate::harness::{ROD, Sandbox, assert_close, number};
use crate::hook_block::HOOK;
use crate::joint::JOINT;

#[test]
fn the_lightest_beam_sits_where_two_checks_meet() {
    let method = "inputs: {b: {unit: mm}, h: {unit: mm}}
steps:
- {check: '6 * 1[kN*m] / (b * h^2) <= 150[MPa]', id: bending}
- {check: h <= 3 * b, id: stability}
- {check: 'h <= 1[m]', id: room}";
    let range = "{from: 5 mm, to: 200 mm}";
    let sandbox = Sandbox::with_method(
        method,
        &format!("inputs: {{b: 40 mm, h: 50 mm}}, optimise: {{minimise: b * h, vary: {{b: {range}, h: {range}}}}}"),
    );
    sandbox.report().passes();
    let (found, height) = (&sandbox.results("a")["optimum"], (18e3 / 150e6f64).cbrt());
    assert_close(number(&found["objective"]), height * height / 3.0, 1e-6);
    assert_close(number(&found["inputs"]["h"]), height, 1e-5);
    assert_eq!((&found["active"], &found["exhaustive"]), (&json!(["bending", "stability"]), &json!(false)));
    let text = sandbox.words("a");
    assert!(text.contains("best design found") && text.contains("worked through"), "{text}");
    // The point passes when it is typed in.
    let [b, h] = ["b", "h"].map(|name| number(&found["inputs"][name]));
    Sandbox::with_method(method, &format!("inputs: {{b: {b} m, h: {h} m}}")).compute().passes();
}

#[test]
fn a_maximum_is_found_among_many_peaks_and_listed_values() {
    let method = "inputs: {x: {}, y: {}, k: {integer: true}}\nsteps: [{let: z = cos(9 * (x - 0.1 * k)) + cos(7 * (y + 1)) - 0.1 * (x - 0.1 * k)^2 - 0.1 * (y + 1)^2 - 0.01 * (k - 17)^2}]";
    let sandbox = Sandbox::with_method(
        method,
        "inputs: {x: 0, y: 0, k: 1}, optimise: {maximise: z, vary: {x: {from: -5, to: 5}, y: {from: -5, to: 5}, k: {from: 1, to: 60}}}",
    );
    sandbox.compute().passes();
    assert_eq!(sandbox.results("a")["optimum"]["inputs"], json!({"x": 1.7, "y": -1.0, "k": 17}));
}

#[test]
fn the_hook_blocks_optimum_is_the_best_of_an_exhaustive_grid() {
    let listed = "Z: {from: 1, to: 8}, duty: [M4, M5, M6]";
    let sandbox = Sandbox::with(&format!(
        "cases:
- {{id: grid, {HOOK}, record: [L], sweep: {{{listed}, delta: {{from: 8 mm, to: 40 mm, step: 0.25 mm}}}}}}
- {{id: listed, {HOOK}, optimise: {{minimise: L, vary: {{{listed}, delta: {{from: 8 mm, to: 40 mm, step: 0.25 mm}}}}}}}}
- {{id: free, {HOOK}, optimise: {{minimise: L, vary: {{{listed}, delta: {{from: 8 mm, to: 40 mm}}}}}}}}"
    ));
    sandbox.compute().passes();
    let rows = sandbox.points("grid");
    let best = rows
        .iter()
        .filter(|row| row["status"] == "pass")
        .map(|row| row["L [mm]"].parse::<f64>().unwrap() / 1e3)
        .fold(f64::MAX, f64::min);
    let (listed, free) = (&sandbox.results("listed")["optimum"], &sandbox.results("free")["optimum"]);
    assert_close(number(&listed["objective"]), best, 1e-12);
    assert_eq!((&listed["exhaustive"], &free["pass"]), (&json!(true), &json!(true)));
    assert!((best - 1e-3..=best).contains(&number(&free["objective"])), "{free} against {best}");
}

#[test]
fn where_nothing_passes_the_nearest_miss_is_shown_and_the_case_fails() {
    let sandbox = Sandbox::with_method(
        ROD,
        "inputs: {F: 1 kN, A: 20 mm^2}, optimise: {minimise: A, vary: {A: {from: 1 mm^2, to: 8 mm^2}}}",
    );
    sandbox.report().fails();
    let found = &sandbox.results("a")["optimum"];
    assert_eq!(
        (&found["pass"], &found["active"], number(&found["inputs"]["A"])),
        (&json!(false), &json!(["strength"]), 8e-6)
    );
    let text = sandbox.words("a");
    assert!(text.contains("nearest miss"), "{text}");
}

#[test]
fn an_objective_may_use_single_rows_of_a_solvers_results() {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: a, {}, optimise: {{maximise: f_2 - 0 * f_1, vary: {{P: [5 MPa, 30 MPa, 10 MPa]}}}}}}",
        JOINT
    ));
    sandbox.report().passes();
    assert_eq!(number(&sandbox.results("a")["optimum"]["inputs"]["P"]), 30e6);
}
