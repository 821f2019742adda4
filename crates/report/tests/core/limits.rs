//! The passing range of one input, against closed forms.

use serde_json::{Value, json};

use crate::harness::{BRACKET, ROD, Sandbox, number};

fn limit(method: &str, case: &str) -> Value {
    let sandbox = Sandbox::with_method(method, case);
    sandbox.report().computed();
    sandbox.results("a")["limit"].take()
}

/// Within 1e-6, and on the side that `way` points to.
#[track_caller]
fn assert_end(found: &Value, exact: f64, way: f64) {
    assert!((0.0..1e-6).contains(&((number(found) - exact) * way / exact.abs())), "{found} for {exact}");
}

#[test]
fn the_bracket_as_built_slips_at_its_closed_form_load() {
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}, limit: {{vary: F, from: 1 kN, to: 100 kN}}}}"));
    sandbox.compute().passes();
    let found = &sandbox.results("a")["limit"];
    assert_end(&found["high"], 2.0 * 47_300.0 / (1.3 * 0.75f64.sqrt() / 0.15 + 0.75 * 0.5), -1.0);
    assert_eq!((&found["low"], &found["governs"]), (&Value::Null, &json!("slip")));
}

#[test]
fn the_stretch_around_the_nominal_point_is_told_from_the_others() {
    let method = "inputs: {x: {}}\nsteps: [{check: sin(x) >= 0.5, id: wave}, {check: x <= 8.5, id: top}]";
    let found = limit(method, "inputs: {x: 8.4}, limit: {vary: x, from: -1, to: 20}");
    assert_end(&found["low"], 13.0 * std::f64::consts::FRAC_PI_6, 1.0);
    assert_end(&found["high"], 8.5, -1.0);
    assert_end(&found["other_stretches"][0][1], 5.0 * std::f64::consts::FRAC_PI_6, -1.0);
    assert_eq!((&found["governs"], &found["ended_by"]), (&json!("top"), &json!(["wave", "top"])));
}

#[test]
fn a_failing_nominal_point_has_no_stretch_of_its_own() {
    let found = limit(ROD, "inputs: {F: 2 kN, A: 10 mm^2}, limit: {vary: A, from: 1 mm^2, to: 1 m^2}");
    assert_eq!(found["nominal_passes"], false);
    assert_end(&found["other_stretches"][0][0], 20e-6, 1.0);
}

#[test]
fn whole_numbers_stay_whole_and_a_missing_value_ends_a_stretch() {
    let found = limit(
        "inputs: {z: {integer: true}}\nsteps: [{let: y = sqrt(z - 2.5)}, {check: y <= 100, id: top}]",
        "inputs: {z: 4}, limit: {vary: z, from: 0, to: 90000}",
    );
    assert_eq!((number(&found["low"]), number(&found["high"])), (3.0, 10_002.0));
    assert_eq!(found["ended_by"], json!(["`y` can't be computed", "top"]));
}
