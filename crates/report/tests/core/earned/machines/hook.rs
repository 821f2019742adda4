//! The hook block's parts fit into each other, and its factors have bounds.

use std::f64::consts::PI;

use loadcase_study::results::Status::{Fail, Pass};

use super::{assert_doubted, assert_refused, extended, failed, worked};
use crate::harness::{assert_close, csv_rows, repository, si};
use crate::hook_block::HOOK;

const SMALL_ROPE: &str = "m: 8 t, duty: M3, Z: 8";

#[test]
fn a_designed_sheave_grows_to_hold_its_bearing() {
    let results = worked(HOOK, SMALL_ROPE, Pass);
    assert_eq!(results["choices"]["bearing"], "116");
    assert_close(si(&results, "D_s"), 0.17, 1e-12);
    assert_close(si(&results, "n_s"), 8.0 / 60.0 * 7.0 / (PI * 0.17), 1e-12);
}

#[test]
fn a_given_sheave_that_cannot_hold_its_bearing_fails() {
    assert_eq!(failed(&worked(HOOK, &format!("{SMALL_ROPE}, D_s: 100 mm, bearing: 116"), Fail)), ["hub"]);
    worked(HOOK, &format!("{SMALL_ROPE}, D_s: 100 mm"), Fail);
}

#[test]
fn every_ordinary_duty_has_room_for_a_hub() {
    let sweep = "m: [1 t, 2 t, 3.2 t, 5 t, 8 t, 12.5 t], Z: {from: 2, to: 8}, duty: [M1, M3, M5, M8]";
    let sandbox = extended(HOOK, &format!("sweep: {{{sweep}}}"));
    sandbox.compute().passes();
    let bearings = csv_rows(repository("methods/tables/ball-bearings.csv"));
    for row in sandbox.points("a") {
        let bearing = bearings.iter().find(|bearing| bearing["name"] == row["bearing"]).unwrap();
        let [outer, sheave] = [&bearing["D [mm]"], &row["D_s [mm]"]].map(|size| size.parse::<f64>().unwrap());
        assert!(outer <= 0.75 * sheave + 1e-9 && row["status"] == "pass", "{row:?}");
    }
}

#[test]
fn what_would_break_or_not_fit_first_is_checked() {
    let given = [
        ("delta: 8 mm, p_adm: 30 MPa", "axle_pressure"),
        ("e_0: 40 mm", "thrust_seat"),
        ("Z: 1", "thrust_room"),
        ("delta: 10 mm, delta_1: 0 mm, p_adm: 250 MPa, sigma_p_adm: 140 MPa, d_t: 36 mm", "trunnion_shear"),
    ];
    for (inputs, check) in given {
        assert_eq!(failed(&worked(HOOK, inputs, Fail)), [check], "{inputs}");
    }
    worked(HOOK, "Z: 1, c_1: 25 mm", Pass);
}

#[test]
fn a_factor_cannot_take_load_away() {
    for name in ["n", "k_sigma", "k_0", "K_b"] {
        assert_refused(HOOK, &[(&format!("{name}: 0.5"), &format!("`{name}` must be at least 1"))]);
    }
    assert_doubted(
        HOOK,
        &[
            ("K_E: 0.06", &["K_E"]),
            ("b: 600 mm", &["b"]),
            ("v: 8 m/s", &["v"]),
            ("sigma_e: 2500 MPa", &["sigma_e"]),
            ("sigma_p_adm: 70 GPa", &["sigma_p_adm"]),
        ],
    );
}
