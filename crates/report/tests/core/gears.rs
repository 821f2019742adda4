//! `gear-pair`: published pairs, closed forms, and the design of what a case leaves open.

use std::f64::consts::PI;

use fastrand::Rng;
use loadcase_study::catalogue::Style;
use loadcase_study::results::Status::{self, Fail, Pass};
use serde_json::Value;

use crate::harness::{Sandbox, assert_close, number, rounds, si};
use crate::properties::assert_rows_equal_single_runs;

const DUTY: &str = "T_1: 75 N*m, n_1: 960 rpm";
const DISTANCES: [f64; 14] = [40., 50., 63., 71., 80., 90., 100., 112., 125., 140., 160., 180., 200., 224.];
const MORE_DISTANCES: [f64; 4] = [250., 280., 315., 355.];
const MODULES: [f64; 9] = [1., 1.25, 1.5, 2., 2.5, 3., 4., 5., 6.];

/// One case `a`, with any other keys in `rest`.
pub fn pair(inputs: &str, rest: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, method: gear-pair, inputs: {{{inputs}}}, {rest}}}"))
}

/// The results of several cases, which one run computes.
pub fn results_of(cases: &[String], status: Status) -> Vec<Value> {
    let case = |(index, inputs)| format!("\n- {{id: c{index}, method: gear-pair, inputs: {{{inputs}}}}}");
    let sandbox = Sandbox::with(&format!("cases:{}", cases.iter().enumerate().map(case).collect::<String>()));
    sandbox.compute().ends_in(status);
    (0..cases.len()).map(|index| sandbox.results(&format!("c{index}"))).collect()
}

/// Each value, in its unit, rounds to the printed one.
#[track_caller]
pub fn assert_printed(results: &Value, unit: f64, decimals: usize, printed: &[(&str, &str)]) {
    for (name, text) in printed {
        assert_eq!(format!("{:.decimals$}", si(results, name) / unit), *text, "{name}");
    }
}

/// The teeth mesh without backlash, with the rack's clearance, and the forces carry the torque.
#[track_caller]
fn assert_meshes(results: &Value) {
    let value = |name: &str| si(results, name);
    let (m, beta, a_w) = (value("m"), value("beta"), value("a_w"));
    let rack = 20_f64.to_radians();
    let (transverse, involute) = ((rack.tan() / beta.cos()).atan(), |angle: f64| angle.tan() - angle);
    let thickness = |gear: &str| {
        let [z, x, d_w] = ["z_", "x_", "d_w"].map(|name| value(&format!("{name}{gear}")));
        let working = (m * z / beta.cos() * transverse.cos() / d_w).acos();
        d_w * ((PI / 2.0 + 2.0 * x * rack.tan()) / z + involute(transverse) - involute(working))
    };
    assert_close(thickness("1") + thickness("2"), PI * value("d_w1") / value("z_1"), 1e-7);
    assert_close(value("d_w1") + value("d_w2"), 2.0 * a_w, 1e-9);
    assert_close(a_w - (value("d_a1") + value("d_f2")) / 2.0, 0.25 * m, 1e-7);
    assert_close(a_w - (value("d_a2") + value("d_f1")) / 2.0, 0.25 * m, 1e-7);
    assert_close(value("F_t") * value("d_1") / 2.0, value("T_1"), 1e-9);
    assert_close(value("F_tw") * value("d_w2") / 2.0, value("T_1") * value("u_f"), 1e-9);
    assert!(value("b") <= value("b_1") && value("F_r") > 0.0 && value("F_a") >= 0.0 && value("sigma_u1") > 0.0);
}

#[test]
fn the_shifted_spur_pair_of_khk_has_its_published_sizes() {
    let inputs = "T_1: 10 N*m, n_1: 960 rpm, teeth: spur, m: 3 mm, z_1: 12, z_2: 24, x_1: 0.6, x_2: 0.36";
    let results = &results_of(&[inputs.into()], Pass)[0];
    assert_printed(results, PI / 180.0, 4, &[("alpha_wt", "26.0886")]);
    assert_printed(results, 1e-3, 4, &[("a_w", "56.4999")]);
    assert_printed(results, 1e-3, 2, &[("d_a1", "44.84"), ("d_a2", "79.40"), ("d_f1", "32.10"), ("d_f2", "66.66")]);
    assert_meshes(results);
}

#[test]
fn the_example_of_the_standard_gives_what_its_rules_give() {
    let inputs = "T_1: 1970 N*m, n_1: 1500 rpm, L_h: 1000 h, z_1: 32, z_2: 64, m: 5 mm, beta: 16.25 deg, b: 60 mm, grade: 7, \
        K_Hbeta: 1.14, K_Fbeta: 1.12, f_pb1: 19 um, f_pb2: 19 um, y_alpha: 2.1 um, \
        treatment_1: carbonitrided, HRC_1: 58, HB_1: 590, sigma_Flim1: 1000 MPa, S_F1: 1.55, Y_R1: 0.95, \
        treatment_2: induction-hardened, HRC_2: 50, HB_2: 470, sigma_Flim2: 580 MPa, S_F2: 1.7, Y_R2: 1.05";
    let results = &results_of(&[inputs.into()], Pass)[0];
    assert_printed(results, 1.0, 0, &[("F_t", "23641")]);
    let factors = [("epsilon_alpha", "1.6322"), ("K_Hv", "1.0787"), ("K_Fv", "1.1181"), ("K_Falpha", "1.1490")];
    assert_printed(results, 1.0, 4, &factors);
    assert_printed(results, 1e6, 2, &[("sigma_H", "764.41"), ("sigma_F1", "227.85"), ("sigma_F2", "217.01")]);
    assert_printed(results, 1e6, 2, &[("sigma_HP", "957.66"), ("sigma_FP1", "606.67"), ("sigma_FP2", "347.41")]);
    assert_meshes(results);
}

#[test]
fn the_contact_stress_of_spur_teeth_is_that_of_two_hertzian_cylinders() {
    let inputs = format!("{DUTY}, teeth: spur, m: 3 mm, z_1: 25, z_2: 75, b: 70 mm, K_Hv: 1, K_Hbeta: 1");
    let results = &results_of(&[inputs], Pass)[0];
    let rack = 20_f64.to_radians();
    let curvature = [0.075, 0.225].map(|diameter| 2.0 / (diameter * rack.sin())).iter().sum::<f64>();
    let (load, modulus) = (2.0 * 75.0 / 0.075 / rack.cos() / 0.07, 206e9 / (2.0 * (1.0 - 0.3 * 0.3)));
    // The standard rounds the elasticity factor from 189.8 to 190.
    let hertz = (load * curvature * modulus / PI).sqrt();
    assert_close(si(results, "sigma_H") / si(results, "Z_epsilon"), hertz, 1.1e-3);
}

#[test]
fn conveyor_duties_get_standard_pairs_that_pass_and_are_not_oversized() {
    let mut rng = Rng::with_seed(21);
    let duty = |index: usize| {
        let (torque, speed, ratio) = (15.0 * 10_f64.powf(rng.f64()), rng.u32(700..=1500), 2.0 + 4.3 * rng.f64());
        let (teeth, mode) = (["spur", "helical"][index % 2], ["0", "I", "III", "V"][rng.usize(..4)]);
        format!("T_1: {torque:.1} N*m, n_1: {speed} rpm, u: {ratio:.3}, teeth: {teeth}, mode: {mode}")
    };
    let duties: Vec<String> = (0..40 * rounds()).map(duty).collect();
    for (duty, results) in duties.iter().zip(results_of(&duties, Pass)) {
        let [a_w, m] = ["a_w", "m"].map(|name| si(&results, name) * 1e3);
        let is_among = |size: f64, series: &[f64]| series.iter().any(|own| (own - size).abs() < 1e-9);
        assert!((is_among(a_w, &DISTANCES) || is_among(a_w, &MORE_DISTANCES)) && is_among(m, &MODULES), "{duty}");
        assert!((0.01..=0.0201).contains(&(m / a_w)), "{duty}");
        assert!(number(&results["checks"]["contact"]["utilisation"]) > 0.6, "{duty}");
        assert_eq!(results["warnings"], serde_json::json!([]), "{duty}");
        assert_meshes(&results);
    }
}

#[test]
fn what_a_case_gives_is_kept_and_the_rest_is_designed() {
    let either = [
        "a_w: 0.16 m",
        "a_w: 0.173 m",
        "m: 0.0025 m",
        "b: 0.03 m",
        "z_1: 13",
        "z_2: 91",
        "z_1: 22, z_2: 88",
        "x_1: 0.3",
        "x_2: -0.2",
        "x_1: 0, x_2: 0",
        "x_1: 0.4, x_2: 0.2",
        "psi_ba: 0.25",
        "a_w: 0.16 m, x_1: 0, x_2: 0",
        "a_w: 0.16 m, z_1: 23",
        "a_w: 0.16 m, z_2: 101",
        "a_w: 0.16 m, m: 0.003 m",
        "a_w: 0.16 m, z_1: 21, z_2: 84",
        "m: 0.003 m, z_1: 21",
    ];
    let helical = ["beta: 0.25 rad", "beta: 0.25 rad, z_1: 20", "beta: 0.25 rad, x_1: 0, x_2: 0"];
    let both = either.into_iter().flat_map(|given| [("spur", given), ("helical", given)]);
    let givens: Vec<_> = both.chain(helical.map(|given| ("helical", given))).collect();
    let cases: Vec<_> = givens.iter().map(|(teeth, given)| format!("{DUTY}, u: 4, teeth: {teeth}, {given}")).collect();
    for ((_, given), results) in givens.iter().zip(results_of(&cases, Pass)) {
        for (name, text) in given.split(", ").map(|entry| entry.split_once(": ").unwrap()) {
            let value: f64 = text.split(' ').next().unwrap().parse().unwrap();
            assert!((si(&results, name) - value).abs() < 1e-12, "{given}");
        }
        assert!(number(&results["checks"]["contact"]["utilisation"]) > 0.6, "{given}");
        assert_meshes(&results);
    }
}

#[test]
fn a_designed_pair_that_is_given_back_has_the_same_stresses() {
    let duties = ["teeth: spur, u: 6.3", "u: 3.3"].map(|rest| format!("{DUTY}, {rest}"));
    let designed = results_of(&duties, Pass);
    let given = |(duty, results): (&String, &Value)| {
        let sizes =
            [("a_w", "m"), ("m", "m"), ("b", "m"), ("beta", "rad"), ("z_1", ""), ("z_2", ""), ("x_1", ""), ("x_2", "")];
        sizes.iter().fold(duty.clone(), |all, (name, unit)| format!("{all}, {name}: {} {unit}", si(results, name)))
    };
    let cases: Vec<String> = duties.iter().zip(&designed).map(given).collect();
    for (first, again) in designed.iter().zip(results_of(&cases, Pass)) {
        for name in ["sigma_H", "sigma_HP", "sigma_F1", "sigma_FP1", "sigma_F2", "sigma_FP2", "F_r"] {
            assert_close(si(&again, name), si(first, name), 1e-9);
        }
    }
}

#[test]
fn each_check_fails_a_pair_that_breaks_it() {
    let sized = format!("{DUTY}, teeth: spur, m: 3 mm");
    let faults = [
        ("z_1: 20, z_2: 60, b: 20 mm", "contact"),
        ("z_1: 25, z_2: 100, b: 60 mm, sigma_FP1: 40 MPa", "bending_1"),
        ("z_1: 25, z_2: 100, b: 60 mm, sigma_FP2: 40 MPa", "bending_2"),
        ("z_1: 25, z_2: 100, b: 60 mm, u: 4.2", "ratio"),
        ("z_1: 16, z_2: 100, b: 60 mm, x_1: 0, x_2: 0", "undercut"),
        ("z_1: 12, z_2: 100, b: 60 mm, x_1: 0.9, x_2: -0.9", "tip_1"),
        ("z_1: 14, z_2: 20, b: 40 mm, x_1: 0.7, x_2: 0.7", "contact_ratio"),
        ("z_1: 25, z_2: 100, b: 60 mm, x_1: 0, x_2: 0, a_w: 188 mm", "centre_distance"),
        ("z_1: 25, z_2: 100, b: 60 mm, scheme: 1", "face_width"),
        ("z_1: 25, z_2: 100, b: 60 mm, b_1: 50 mm", "pinion_width"),
        ("z_1: 25, z_2: 100, b: 60 mm, steel_1: 45-269", "blank_1"),
        ("z_1: 25, z_2: 100, b: 110 mm, steel_2: 45-269", "blank_2"),
        ("z_1: 90, z_2: 100, b: 60 mm", "speed"),
    ];
    let cases = faults.map(|(inputs, _)| format!("{sized}, {inputs}"));
    for ((inputs, check), results) in faults.iter().zip(results_of(&cases, Fail)) {
        assert_eq!(results["checks"][check]["pass"], false, "{inputs}");
    }
}

#[test]
fn a_duty_that_no_pair_meets_fails_with_the_reason() {
    let duties = [
        ("T_1: 900 kN*m, n_1: 96 rpm, u: 4", "Standard centre distance", "Contact strength"),
        ("T_1: 75 N*m, n_1: 30000 rpm, u: 2", "Standard centre distance", "Speed below resonance"),
        ("T_1: 75 N*m, n_1: 960 rpm, u: 4, a_w: 100 mm", "Standard width ratio", "Contact strength"),
        ("T_1: 900 kN*m, n_1: 96 rpm, u: 4, z_1: 20", "Standard module", "Contact strength"),
    ];
    for (duty, part, reason) in duties {
        pair(duty, "").report().fails().says(&format!("{part}: no row")).says(reason);
    }
}

#[test]
fn inputs_that_contradict_each_other_are_errors() {
    let faults = [
        ("z_1: 20", "give the ratio `u`"),
        ("z_1: 40, z_2: 20", "the pinion is the smaller gear"),
        ("u: 4, beta: 0 deg", "doesn't suit these teeth"),
        ("u: 4, teeth: spur, beta: 10 deg", "doesn't suit these teeth"),
        ("u: 4, f_pb1: 19 um", "need both pitch errors"),
        ("u: 4, treatment_1: carburised, HB_1: 600", "`HRC_1` too"),
        ("u: 4, HB_2: 500", "at most 350 HB"),
        ("m: 3 mm, z_1: 25, z_2: 100, a_w: 160 mm", "no helix up to 45°"),
        ("teeth: spur, m: 3 mm, z_1: 25, z_2: 100, a_w: 160 mm", "no shift fits"),
        ("u: 4, m_row: 2", "give the size itself"),
        ("u: 4, m: 10 mm, a_w: 100 mm", "needs at least 6"),
    ];
    for (inputs, message) in faults {
        pair(&format!("{DUTY}, {inputs}"), "").compute().refused().says("cases.yaml:2:").says(message);
    }
}

#[test]
fn a_row_of_a_sweep_equals_the_point_run_alone() {
    let sweep =
        "sweep: {teeth: [spur, helical], u: {from: 1, to: 7, points: 9}, T_1: {from: 5 N*m, to: 400 N*m, points: 9}}";
    assert_rows_equal_single_runs(&pair(&format!("{DUTY}, u: 4"), sweep), &["teeth", "u", "T_1"], 7);
}

#[test]
fn a_frozen_sweep_keeps_the_pair_until_it_fails() {
    for given in ["u: 4", "u: 4, teeth: spur, z_1: 13", "u: 4, a_w: 160 mm"] {
        let sandbox = pair(&format!("{DUTY}, {given}"), "design: frozen, sweep: {T_1: [30 N*m, 75 N*m, 200 N*m]}");
        sandbox.compute().passes();
        let rows = sandbox.points("a");
        assert_eq!(rows.iter().map(|row| row["status"].as_str()).collect::<Vec<_>>(), ["pass", "pass", "fail"]);
        for size in ["a_w [mm]", "m [mm]", "z_1", "b [mm]"] {
            assert!(rows.iter().all(|row| row[size] == rows[0][size]), "{given}");
        }
        let nominal = si(&sandbox.results("a"), "sigma_H");
        assert_close(rows[1]["sigma_H [MPa]"].parse::<f64>().unwrap() * 1e6, nominal, 1e-9);
    }
}

#[test]
fn an_optimum_over_the_ratio_is_no_worse_than_a_sweep() {
    let studies =
        "sweep: {u: {from: 2, to: 6.3, step: 0.1}}, optimise: {minimise: a_w / u_f, vary: {u: {from: 2, to: 6.3}}}";
    let sandbox = pair(&format!("{DUTY}, u: 4"), studies);
    sandbox.compute().passes();
    let rows = sandbox.points("a");
    let cell = |row: usize, name: &str| rows[row][name].parse::<f64>().unwrap();
    let least = (0..rows.len()).map(|row| cell(row, "a_w [mm]") * 1e-3 / cell(row, "u_f")).fold(f64::MAX, f64::min);
    let optimum = &sandbox.results("a")["optimum"];
    assert!(optimum["pass"] == true && number(&optimum["objective"]) <= least * (1.0 + 1e-9), "{optimum}");
    assert!(number(&optimum["designed"]["a_w"]) > 0.0);
}

#[test]
fn a_note_shows_why_the_smaller_centre_distance_lost() {
    let sandbox = pair(&format!("{DUTY}, u: 4"), "");
    sandbox.job().style(Style::Eskd).lang("ru").report().passes();
    assert!(sandbox.source("a").contains("Контактная прочность: "));
}
