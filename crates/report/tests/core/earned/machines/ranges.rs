//! The bracket, the pad, the rope and the joint don't pass outside the range of their theories.

use loadcase_study::results::Status::{Fail, Pass};

use super::{assert_doubted, assert_refused, changed, doubts, worked};
use crate::harness::{BRACKET, si};
use crate::joint::JOINT;

pub const PAD: &str = "method: hydrostatic-support, inputs: {m: 400 kg, r_1: 30 mm, r_2: 40 mm, h: 80 um, p_s: 2 MPa, \
    mu: 0.03 Pa*s, V: 5 cm^3, spectrum: [{f: 10 Hz, S: 1e-5 g^2/Hz}, {f: 500 Hz, S: 1e-6 g^2/Hz}]}";
const ROPE: &str = "method: wire-rope-isolator, inputs: {L: 50 mm, P: 2 N, d_0: 1 mm, \
    layers: [{n: 6, delta: 1 mm, beta: 15 deg, T_0: 150 N}]}";

#[test]
fn a_bracket_needs_real_factors_and_room_for_its_bolts() {
    assert_refused(BRACKET, &[("n: 0.5", "`n` must be at least 1")]);
    assert_doubted(
        BRACKET,
        &[("f: 15", &["f"]), ("chi: 1", &["chi"]), ("z: 500", &["z"]), ("L: 30 mm, l_f: 20 mm, z: 1", &["spacing"])],
    );
    worked(BRACKET, "L: 30 mm, l_f: 20 mm, z: 3", Pass);
}

#[test]
fn a_brackets_report_says_when_its_bolts_go_slack() {
    let sandbox = changed(BRACKET, "alpha: 180 deg, l_f: 0 mm");
    sandbox.report().passes();
    assert!(sandbox.source("a").contains("go slack"));
    assert!(!sandbox.source("base").contains("go slack"));
}

#[test]
fn a_pad_needs_a_thin_slow_film_and_pressure_to_spare() {
    worked(PAD, "", Pass);
    assert_doubted(
        PAD,
        &[
            ("mu: 1e-3 Pa*s, V: 0 cm^3", &["flow"]),
            ("r_1: 39.5 mm, mu: 1 Pa*s", &["land"]),
            ("h: 1 um", &["h"]),
            ("B: 140 GPa", &["B"]),
            ("rho: 0.87 kg/m^3", &["rho"]),
            ("r_1: 200 mm, r_2: 400 mm, p_s: 0.03 MPa", &["film_mass"]),
            ("p_s: 1.3 MPa, spectrum: [{f: 1 Hz, S: 0.0022 g^2/Hz}, {f: 5 Hz, S: 0.0022 g^2/Hz}]", &["peak_pressure"]),
        ],
    );
}

#[test]
fn a_rope_must_stay_slender_elastic_and_nearly_straight() {
    let isolator = "legs: 4, a_0: 0.1 mm, f_adm: 100 Hz";
    worked(ROPE, &format!("{isolator}, m: 0.5 kg"), Pass);
    assert_doubted(
        ROPE,
        &[
            ("P: 30 N, sigma_el: 9 GPa", &["deflection", "sigma_el"]),
            ("E: 20 GPa, P: 0.2 N", &["E"]),
            ("L: 15 mm, P: 100 N", &["stress"]),
            ("L: 8 mm", &["length"]),
            ("K: 5", &["K"]),
            ("mu: 15", &["mu"]),
            (&format!("{isolator}, m: 50 kg"), &["resonance_deflection", "resonance_stress"]),
        ],
    );
    for (layer, id) in [("beta: 15 deg, r: 3 mm", "loose_layer"), ("beta: 60 deg", "beta")] {
        let results = worked(ROPE, &format!("layers: [{{n: 6, delta: 1 mm, T_0: 150 N, {layer}}}]"), Fail);
        assert!(doubts(&results).iter().any(|doubt| doubt.contains(id)), "{layer}: {}", results["doubts"]);
    }
}

#[test]
fn a_joint_must_go_together_and_stay_elastic() {
    assert_doubted(JOINT, &[("d_t: 14 mm", &["diameters"]), ("P: 900 MPa", &["P"]), ("Q: 200 kN", &["Q"])]);
    assert_doubted(JOINT, &[("E: 2100 GPa", &["E"]), ("rho: 785 kg/m^3", &["rho"])]);
}

#[test]
fn modes_beyond_beam_theory_are_marked_where_they_are_listed() {
    let sandbox = changed(JOINT, "");
    sandbox.job().case("a").report().passes();
    assert_eq!(sandbox.source("a").matches("runs high").count(), 5);
}

#[test]
fn a_diagnosis_does_not_rest_on_modes_that_beam_theory_gets_wrong() {
    let model = worked(JOINT, "P: 3 MPa, Q: 1 kN", Pass);
    let measured = |modes: &[usize], shear: f64| {
        let rows = modes.iter().map(|mode| {
            let beam = si(&model, &format!("f_{mode}"));
            format!("{{mode: {mode}, f: {} Hz}}", beam / (1.0 + shear * beam / si(&model, "f_lim")).sqrt())
        });
        format!("measured: [{}]", rows.collect::<Vec<_>>().join(", "))
    };
    worked(JOINT, &measured(&[2, 3, 4, 5], 0.0), Pass);
    assert!(doubts(&worked(JOINT, &measured(&[3, 4], 0.0), Fail)).contains(&"beam_theory"));
    assert!(doubts(&worked(JOINT, &measured(&[3, 3, 4, 4], 0.0), Fail)).contains(&"beam_theory"));
    // Shear and rotary inertia lower a frequency by about this much.
    assert!(doubts(&worked(JOINT, &measured(&[2, 3, 4, 5], 0.08), Fail)).contains(&"fit"));
    assert_eq!(doubts(&worked(JOINT, &measured(&[1], 0.0), Fail)), ["P_est", "Q_est"]);
}
