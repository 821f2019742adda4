//! The hook block's loop, and the verification of what a case gives.

use crate::harness::{Sandbox, assert_close, si};
use crate::properties::assert_rows_equal_single_runs;

pub const HOOK: &str = "method: hook-block, inputs: {m: 16 t, v: 8 m/min, duty: M5, Z: 3, t_h: 6300 h, delta: 20 mm, sigma_e: 250 MPa, \
    n: 1.6, k_sigma: 2.2, sigma_a_adm: 120 MPa, p_adm: 65 MPa, sigma_p_adm: 70 MPa}";

fn changed(inputs: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: base, {HOOK}}}\n- {{id: a, extends: base, inputs: {{{inputs}}}}}"))
}

#[test]
fn a_wider_bearing_of_the_same_bore_fails_the_axle() {
    let sandbox = changed("bearing: 216");
    sandbox.report().fails();
    let (chosen, wider) = (sandbox.results("base"), sandbox.results("a"));
    assert_eq!(si(&chosen, "d"), si(&wider, "d"));
    assert!(si(&wider, "L") > si(&chosen, "L"));
    assert_eq!(wider["governing"], "axle");
    assert!(sandbox.source("base").contains("Axle in bending: "));
}

#[test]
fn every_given_part_and_size_is_verified() {
    let given = [
        ("rope: 14", "rope_strength"),
        ("D_s: 290 mm", "sheave"),
        ("bearing: 105", "bearing_dynamic"),
        ("bearing: 105", "bearing_static"),
        ("hook: 17", "hook_capacity"),
        ("thrust: 8314", "thrust_bore"),
        ("thrust: 8115", "thrust_static"),
        ("b: 140 mm", "traverse_width"),
        ("d_t: 55 mm", "trunnion_pressure"),
        ("d_t: 40 mm", "trunnion_bending"),
        ("h_0: 90 mm", "traverse"),
        ("d_t: 120 mm, h_0: 110 mm", "trunnion_fit"),
        ("B_c: 140 mm", "plate_width"),
        ("B_c: 120 mm", "plate"),
        ("B_c: 70 mm", "plate"),
    ];
    for (inputs, check) in given {
        let sandbox = changed(inputs);
        sandbox.compute().fails();
        assert_eq!(sandbox.results("a")["checks"][check]["pass"], false, "{inputs}");
    }
}

#[test]
fn the_rating_life_follows_the_cube_law_and_ideal_sheaves_lose_nothing() {
    let sandbox = changed("eta_s: 1, duty: 3М, grade: 1570 MPa");
    sandbox.compute();
    let results = sandbox.results("base");
    assert_close(si(&results, "L_10h") / si(&results, "t_h"), (47.7e3 / si(&results, "C_req")).powi(3), 1e-12);
    assert_eq!((si(&sandbox.results("a"), "eta"), &sandbox.results("a")["choices"]["duty"]), (1.0, &"M5".into()));
}

#[test]
fn no_hook_fits_and_an_unknown_duty_is_an_error() {
    changed("m: 51 t, Z: 8, sigma_a_adm: 900 MPa")
        .report()
        .fails()
        .says("The nearest is 23, which fails: Hook capacity");
    changed("duty: M9").compute().refused().says("cases.yaml:3:").says("unknown duty `M9`");
}

#[test]
fn a_row_of_a_sweep_equals_the_point_run_alone() {
    let sweeps = [
        (
            &["m", "Z", "duty"][..],
            "m: {from: 0.5 t, to: 55 t, points: 60}, Z: {from: 1, to: 8}, duty: {from: M1, to: M8}",
        ),
        (
            &["grade", "bearing", "m"][..],
            "grade: [1570, 1770], bearing: [116, 216, 416], m: {from: 0.1 t, to: 20 t, step: 0.1 t}",
        ),
    ];
    for (swept, sweep) in sweeps {
        assert_rows_equal_single_runs(
            &Sandbox::with(&format!("cases:\n- {{id: a, {HOOK}, sweep: {{{sweep}}}}}")),
            swept,
            23,
        );
    }
}
