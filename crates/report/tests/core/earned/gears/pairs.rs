//! `gear-pair` at the ends of its formulas' ranges.

use std::f64::consts::PI;

use loadcase_study::results::Status::{Fail, Pass};
use serde_json::json;

use super::{open_doubts, utilisation};
use crate::gears::{assert_printed, pair, results_of};
use crate::harness::{assert_close, number, si};

const DUTY: &str = "T_1: 75 N*m, n_1: 960 rpm, u: 4";
const CARBURISED: &str = "steel_1: 20X-56, steel_2: 20X-56";
const UNIT_FACTORS: &str = "K_Hv: 1, K_Fv: 1, K_Hbeta: 1, K_Fbeta: 1";

#[test]
fn shifted_teeth_are_stressed_by_the_force_on_the_reference_circle() {
    let sizes = "teeth: spur, m: 3 mm, z_1: 12, z_2: 24, x_1: 0.6, x_2: 0.36, b: 30 mm";
    let results =
        &results_of(&[format!("T_1: 73.5 N*m, n_1: 500 rpm, {sizes}, {CARBURISED}, {UNIT_FACTORS}")], Fail)[0];
    assert_printed(results, 1e6, 0, &[("sigma_H", "940")]);
    assert_eq!(results["checks"]["contact"]["pass"], false);
}

/// GEARpie's report H501, and example 1 of ISO/TR 6336-30.
#[test]
fn shifted_helical_pairs_have_their_published_forces() {
    let cases = [
        "T_1: 100 N*m, n_1: 1000 rpm, m: 3.5 mm, z_1: 20, z_2: 30, x_1: 0.1809, x_2: 0.0891, beta: 15 deg, b: 23 mm",
        "T_1: 9000 N*m, n_1: 360 rpm, m: 8 mm, z_1: 17, z_2: 103, a_w: 500 mm, x_1: 0.145, x_2: 0, beta: 15.8 deg, b: 100 mm",
    ];
    let results = results_of(&cases.map(String::from), Fail);
    assert_printed(&results[0], 1.0, 1, &[("F_r", "1110.3"), ("F_a", "739.5")]);
    assert_printed(&results[0], 1.0, 3, &[("Z_H", "2.335")]);
    assert_printed(&results[1], 1.0, 0, &[("F_t", "127352")]);
    assert_printed(&results[1], 1.0, 3, &[("v", "2.664"), ("Z_H", "2.395")]);
}

#[test]
fn a_token_helix_rates_as_spur_teeth_do() {
    let sizes = "T_1: 140 N*m, n_1: 960 rpm, m: 3 mm, z_1: 24, z_2: 96, x_1: 0, x_2: 0, b: 60 mm, steel_1: 40XH-48";
    for factors in ["grade: 8", "grade: 5", "f_pb1: 30 um, f_pb2: 30 um"] {
        let teeth = ["teeth: spur", "beta: 0.001 deg", "beta: 0.1 deg", "beta: 1 deg"];
        let results = results_of(&teeth.map(|teeth| format!("{sizes}, {factors}, {teeth}")), Fail);
        assert!(results.iter().all(|own| own["checks"]["contact"]["pass"] == false), "{factors}");
        for check in ["contact", "bending_1", "bending_2", "contact_ratio", "speed"] {
            assert_close(utilisation(&results[1], check), utilisation(&results[0], check), 2e-4);
            assert_close(utilisation(&results[2], check), utilisation(&results[0], check), 2e-2);
        }
    }
}

#[test]
fn a_tip_that_runs_past_the_involute_fails_on_either_gear() {
    let shifts = [
        ("z_1: 40, z_2: 88, x_1: -1, x_2: -1", [false, false]),
        ("z_1: 20, z_2: 100, x_1: -0.15, x_2: -0.8", [false, true]),
        ("z_1: 30, z_2: 30, x_1: -0.7, x_2: 0.1", [true, false]),
        ("z_1: 40, z_2: 88, x_1: 0.5, x_2: -0.5", [true, true]),
    ];
    let cases = shifts.map(|(sizes, _)| format!("T_1: 30 N*m, n_1: 720 rpm, teeth: spur, m: 3 mm, b: 50 mm, {sizes}"));
    let results = results_of(&cases, Fail);
    for ((sizes, passes), own) in shifts.iter().zip(&results) {
        assert_eq!(
            [1, 2].map(|gear| own["checks"][format!("interference_{gear}")]["pass"] == true),
            *passes,
            "{sizes}"
        );
    }
    // Both tips overrun, so the contact is what the two involutes leave of the line of action.
    let rack = 20_f64.to_radians();
    let start = |teeth: f64| teeth / 2.0 * rack.sin() - 2.0 / rack.sin();
    let line = 64.0 * rack.cos() * si(&results[0], "alpha_wt").tan();
    assert_close(si(&results[0], "epsilon_alpha"), (line - start(40.0) - start(88.0)) / (PI * rack.cos()), 1e-9);
}

#[test]
fn no_life_is_short_enough_to_allow_more_than_the_static_limits() {
    let sizes = "T_1: 400 N*m, n_1: 2500 rpm, mode: V, m: 2 mm, z_1: 28, z_2: 112, x_1: 0, x_2: 0, b: 56 mm, grade: 7";
    let steels = [
        ("L_h: 2 h, teeth: spur, steel_1: 45-179, steel_2: 45-179", 320.0),
        ("L_h: 0.1 h, beta: 12 deg, steel_1: 20X-56, steel_2: 45-179", 320.0),
        ("L_h: 0.001 h, teeth: spur, treatment_2: normalised, HB_2: 193, sigma_y2: 280 MPa", 280.0),
    ];
    let results = results_of(&steels.map(|(steels, _)| format!("{sizes}, {steels}")), Fail);
    for ((_, yields), own) in steels.iter().zip(&results) {
        assert_close(si(own, "sigma_HP"), 2.8e6 * yields, 1e-12);
    }
    assert_eq!(results[0]["checks"]["contact"]["pass"], false);
    assert_close(si(&results[2], "sigma_FP2"), 6.5e6 * 193.0 * (1.05 - 0.000125 * 224.0) / 1.75, 1e-12);
}

#[test]
fn a_peak_or_a_given_allowable_stress_is_held_to_the_static_limits() {
    let sizes = "n_1: 960 rpm, teeth: spur, m: 2 mm, z_1: 28, z_2: 112, b: 56 mm, steel_2: 45-179";
    let loads = [
        "T_1: 20 N*m, K_peak: 2",
        "T_1: 20 N*m, K_peak: 30",
        "T_1: 900 N*m, sigma_HP: 9 GPa, sigma_FP1: 9 GPa, sigma_FP2: 9 GPa",
    ];
    let results = results_of(&loads.map(|load| format!("{sizes}, {load}")), Fail);
    assert_eq!(results[0]["status"], "pass");
    assert_close(utilisation(&results[0], "contact_peak"), si(&results[0], "sigma_H") * 2_f64.sqrt() / 896e6, 1e-12);
    for own in &results[1..] {
        let passes = ["contact", "contact_peak", "bending_peak_2"].map(|check| own["checks"][check]["pass"] == true);
        assert_eq!(passes, [true, false, false]);
    }
}

#[test]
fn small_induction_hardened_teeth_have_the_limit_of_teeth_hardened_through() {
    let duty = "T_1: 130 N*m, n_1: 960 rpm, L_h: 100 h, teeth: spur, z_1: 40, z_2: 80, b: 45 mm, grade: 8, steel_1: 40XH-48, \
        treatment_2: induction-hardened, HB_2: 470, HRC_2: 49";
    let modules = ["m: 1.5 mm", "m: 3 mm", "m: 1.5 mm, sigma_Flim1: 600 MPa, sigma_Flim2: 600 MPa"];
    let results = results_of(&modules.map(|m| format!("{duty}, {m}")), Fail);
    for (own, limit) in results.iter().zip([480e6, 580e6, 600e6]) {
        assert_eq!([si(own, "sigma_Flim1"), si(own, "sigma_Flim2")], [limit; 2]);
    }
    assert_eq!(results[0]["checks"]["bending_1"]["pass"], false);
}

#[test]
fn a_large_wheel_is_allowed_less_contact_stress() {
    let results = &results_of(&["T_1: 500 N*m, n_1: 100 rpm, teeth: spur, m: 8 mm, z_1: 20, z_2: 200".into()], Pass)[0];
    let plain = ["sigma_Hlim2", "Z_N2", "Z_v2"].map(|name| si(results, name)).iter().product::<f64>() * 0.95 / 1.1;
    assert_close(si(results, "sigma_HP2"), plain * 0.91_f64.sqrt(), 1e-12);
}

#[test]
fn a_hardened_surface_needs_a_thicker_tip() {
    let sizes = "T_1: 10 N*m, n_1: 960 rpm, teeth: spur, m: 3 mm, z_1: 14, z_2: 60, x_1: 0.55, x_2: -0.55, b: 30 mm";
    let results = results_of(&[sizes.into(), format!("{sizes}, {CARBURISED}")], Fail);
    assert_eq!([0, 1].map(|case| results[case]["checks"]["tip_1"]["pass"] == true), [true, false]);
}

#[test]
fn a_steel_or_a_factor_that_cannot_be_is_refused() {
    let faults = [
        ("treatment_1: through-hardened, HB_1: 500, HRC_1: 62", "end at 50 HRC"),
        ("treatment_2: induction-hardened, HB_2: 500, HRC_2: 55", "end at 50 HRC"),
        ("steel_1: 20X-56, HRC_1: 66", "end at 63 HRC"),
        ("treatment_1: through-hardened, HB_1: 690, HRC_1: 45", "hardness of one flank"),
        ("steel_2: 45-179, treatment_2: carburised, HB_2: 600, HRC_2: 60", "either `steel_2` or `treatment_2`"),
        ("steel_2: 45-179, sigma_y2: 900 MPa", "above the ultimate strength"),
        ("f_pb1: 10 um, f_pb2: 10 um, y_alpha: 50 um", "more than the pitch error"),
        ("Z_R: 9.5", "Z_R"),
        ("Y_R2: 12", "Y_R2"),
    ];
    for (inputs, message) in faults {
        pair(&format!("{DUTY}, {inputs}"), "").compute().refused().says("cases.yaml:2:").says(message);
    }
    let ways_out = ["HRC_1: 50", "HRC_1: 62, sigma_Hlim1: 1100 MPa"];
    results_of(&ways_out.map(|way| format!("{DUTY}, treatment_1: through-hardened, HB_1: 500, {way}")), Pass);
}

#[test]
fn beyond_the_range_of_its_formulas_a_strong_enough_pair_is_a_doubt() {
    let fast = format!("T_1: 400 N*m, m: 5 mm, z_1: 32, z_2: 64, b: 100 mm, beta: 12 deg, {CARBURISED}");
    let light = "T_1: 1 N*m, n_1: 500 rpm, teeth: spur, z_1: 25, z_2: 50";
    let doubts: [(String, &[&str]); 12] = [
        (format!("{fast}, n_1: 3000 rpm, grade: 10"), &["v", "grade_speed"]),
        (format!("{fast}, n_1: 3000 rpm, grade: 6"), &["v"]),
        (format!("{fast}, n_1: 1500 rpm, grade: 8, {UNIT_FACTORS}"), &["grade_speed"]),
        (format!("{fast}, n_1: 1500 rpm"), &["grade"]),
        (format!("{light}, m: 0.8 mm, b: 16 mm"), &["m"]),
        (format!("{light}, m: 2 mm, b: 150 mm, {UNIT_FACTORS}"), &["width"]),
        (format!("{light}, m: 9 mm, b: 50 mm, treatment_1: carbonitrided, HB_1: 600, HRC_1: 60"), &["case_1"]),
        (format!("{DUTY}, treatment_2: normalised, HB_2: 140"), &["softness_2"]),
        (format!("{DUTY}, treatment_1: carburised, HB_1: 400, HRC_1: 42"), &["hardness_1"]),
        (format!("{DUTY}, steel_2: 45-179, HB_2: 300"), &["steel_2"]),
        (format!("{DUTY}, Z_R: 1.15"), &["Z_R"]),
        (format!("{DUTY}, Y_R1: 1.4"), &["Y_R1"]),
    ];
    for ((inputs, ids), results) in doubts.iter().zip(results_of(&doubts.clone().map(|own| own.0), Fail)) {
        assert_eq!(open_doubts(&results), *ids, "{inputs}");
        assert_eq!(results["status"], "fail", "{inputs}");
        assert!(results["checks"].as_object().unwrap().values().all(|check| check["pass"] == true), "{inputs}");
    }
}

#[test]
fn a_given_limit_beyond_any_such_steel_is_a_doubt() {
    let slips = [
        ("sigma_Hlim1", "5700 MPa"),
        ("sigma_Hlim2", "1300 MPa"),
        ("sigma_Flim1", "5000 MPa"),
        ("sigma_Flim2", "900 MPa"),
        ("sigma_HP", "5000 MPa"),
        ("sigma_HP", "1000 MPa"),
        ("sigma_FP1", "2900 MPa"),
        ("sigma_FP2", "700 MPa"),
        ("sigma_u1", "1400 MPa"),
        ("S_F1", "1"),
    ];
    let results = results_of(&slips.map(|(name, value)| format!("{DUTY}, {name}: {value}")), Fail);
    for ((name, _), results) in slips.iter().zip(results) {
        assert_eq!(open_doubts(&results), [*name]);
    }
    let sound = [
        "sigma_Hlim1: 850 MPa, sigma_Hlim2: 750 MPa, sigma_Flim1: 650 MPa, sigma_Flim2: 600 MPa".into(),
        "sigma_HP: 640 MPa, sigma_FP1: 310 MPa, sigma_FP2: 290 MPa".into(),
        "L_h: 10 h, sigma_HP: 1000 MPa, sigma_FP2: 700 MPa".into(),
        format!("{CARBURISED}, sigma_Hlim1: 1650 MPa, sigma_Flim1: 1050 MPa, sigma_HP: 1400 MPa, sigma_FP2: 650 MPa"),
    ];
    results_of(&sound.map(|given| format!("{DUTY}, {given}")), Pass);
}

#[test]
fn a_designed_pair_gets_the_grade_that_its_speed_needs() {
    let speeds = [700, 1450, 2900].map(|n| format!("T_1: 120 N*m, n_1: {n} rpm, u: 2, teeth: spur"));
    let grades: Vec<f64> = results_of(&speeds, Pass).iter().map(|results| si(results, "grade")).collect();
    assert_eq!(grades, [8.0, 7.0, 6.0]);
}

#[test]
fn every_listed_steel_makes_a_pair_with_nothing_to_accept() {
    let steels = ["45-179", "45-235", "40X-235", "40X-269", "40X-45", "40XH-269", "40XH-48", "20X-56", "18XGT-56"];
    for results in results_of(&steels.map(|steel| format!("{DUTY}, steel_1: {steel}, steel_2: {steel}")), Pass) {
        assert_eq!(results["warnings"], json!([]));
    }
}

#[test]
fn a_size_that_the_others_fix_has_no_elasticity() {
    for sizes in ["teeth: helical", "teeth: spur", "a_w: 160 mm"] {
        let sandbox = pair(&format!("{DUTY}, {sizes}"), "sensitivity: {of: [sigma_H]}");
        sandbox.compute().passes();
        let study = &sandbox.results("a");
        for size in ["a_w", "m"] {
            assert!(study["elasticity"]["sigma_H"][size].is_null(), "{study}");
            assert_eq!(study["elasticity_marks"]["sigma_H"][size], "tied", "{study}");
        }
        assert!((0.3..0.5).contains(&number(&study["elasticity"]["sigma_H"]["T_1"])), "{study}");
        assert!((-0.5..-0.3).contains(&number(&study["elasticity"]["sigma_H"]["b"])), "{study}");
    }
}
