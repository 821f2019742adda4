use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::Value;

use super::{assert_never_safer, assert_refused, objections, one, utilisation, worked};
use crate::harness::{Sandbox, assert_close, rounds, si};

pub(super) const SHAFT: &str = "shaft";
pub(super) const STEEL: &str = "sigma_u: 600 MPa";
pub(super) const ELEMENTS: &str = "sigma_u: 600 MPa, analysis: finite-elements";
pub(super) const LOAD: &str = "{x: 100 mm, F_y: 2 kN, T: 100 N*m}, {x: 200 mm, T: -100 N*m}";

/// On supports at 0 and 200 mm.
pub(super) fn inputs(steel: &str, loads: &str, sections: &str) -> String {
    format!("x_A: 0 mm, x_B: 200 mm, {steel}, loads: [{loads}], sections: [{sections}]")
}

#[track_caller]
pub(super) fn shaft(steel: &str, loads: &str, sections: &str) -> Value {
    one(SHAFT, &inputs(steel, loads, sections))
}

fn area(d: f64) -> f64 {
    PI * d * d / 4.0
}

#[test]
fn a_steady_stress_is_checked_against_yield() {
    let pulled = shaft(STEEL, "{x: 100 mm, F_a: 220 kN}", "{x: 50 mm, d: 20 mm}");
    assert_close(si(&pulled, "s_y_min"), 330e6 * area(0.02) / 220e3, 1e-12);
    assert_eq!(objections(&pulled), ["static", "buckling"]);

    let overloaded = shaft("sigma_u: 600 MPa, sigma_y: 340 MPa, K_peak: 12", LOAD, "{x: 100 mm, d: 40 mm}");
    let moment = (100f64.powi(2) + 0.75 * 100f64.powi(2)).sqrt();
    assert_close(si(&overloaded, "sigma_eq[1]"), 12.0 * 32.0 * moment / (PI * 0.04f64.powi(3)), 1e-12);
    assert_eq!(objections(&overloaded), ["static"]);

    // So near a support, a load hardly bends the shaft, but shears it.
    let sheared = shaft(STEEL, "{x: 0.1 mm, F_y: 400 kN}", "{x: 0.1 mm, d: 40 mm}");
    assert_close(si(&sheared, "sigma_eq[1]"), 3f64.sqrt() * 4.0 / 3.0 * 399.8e3 / area(0.04), 1e-12);
    assert_eq!(objections(&sheared), ["static"]);
}

#[test]
fn a_section_carries_its_own_thrust_whichever_support_takes_the_sum() {
    let opposed = shaft(STEEL, "{x: 50 mm, F_a: -1000 kN}, {x: 150 mm, F_a: 1000 kN}", "{x: 100 mm, d: 20 mm}");
    assert_close(si(&opposed, "sigma_m[1]"), 1e6 / area(0.02), 1e-12);
    assert!(objections(&opposed).contains(&"static"));

    // The sum is 2 kN. Between the supports, A taking it leaves 7 kN at 100 mm, and B only 5 kN.
    let loads = "{x: -50 mm, F_a: -1 kN}, {x: 50 mm, F_a: -4 kN}, {x: 150 mm, F_a: 7 kN}";
    let forces = [(-20, 2e3), (20, 3e3), (50, 7e3), (100, 7e3), (150, 7e3), (180, 2e3)];
    let results = shaft(STEEL, loads, &forces.map(|(x, _)| format!("{{x: {x} mm, d: 40 mm}}")).join(", "));
    for ((_, force), row) in forces.iter().zip(1..) {
        assert_close(si(&results, &format!("sigma_m[{row}]")), force / area(0.04), 1e-12);
    }
}

#[test]
fn a_slender_shaft_under_thrust_may_buckle() {
    let slender = |force: u32| {
        let loads = format!("loads: [{{x: 0.5 m, F_a: {force} kN}}], sections: [{{x: 0.5 m, d: 20 mm}}]");
        one(SHAFT, &format!("x_A: 0 mm, x_B: 1 m, {STEEL}, {loads}"))
    };
    assert_close(si(&slender(20), "N_cr"), PI * PI * 210e9 * PI * 0.02f64.powi(4) / 64.0, 1e-12);
    assert_eq!(objections(&slender(20)), ["buckling"]);
    assert!(objections(&slender(2)).is_empty());
}

#[test]
fn a_section_off_the_shaft_is_refused() {
    for x in ["1000 mm", "-1 mm", "100 m"] {
        let sections = format!("{{x: 100 mm, d: 40 mm}}, {{x: {x}, d: 20 mm, feature: keyway}}");
        assert_refused(SHAFT, &inputs(STEEL, LOAD, &sections), "the loads and supports lie from 0 mm to 200 mm");
    }
}

#[test]
fn sizes_of_a_notch_that_the_section_lacks_are_refused() {
    let sections = [
        ("D: 48 mm, r: 1 mm", "is plain"),
        ("feature: plain, r: 1 mm", "is plain"),
        ("l: 50 mm", "is plain"),
        ("D: 48 mm, r: 1 mm, K_tau: 1.5", "is plain"),
        ("feature: keyway, D: 48 mm, r: 1 mm", "two notches"),
        ("feature: shoulder, D: 48 mm, r: 1 mm, l: 50 mm", "two notches"),
    ];
    for (sizes, message) in sections {
        for steel in [STEEL, ELEMENTS] {
            assert_refused(SHAFT, &inputs(steel, LOAD, &format!("{{x: 100 mm, d: 40 mm, {sizes}}}")), message);
        }
    }
}

#[test]
fn factors_and_strengths_that_cannot_be_are_refused() {
    let refusals = [
        ("", "K_sigma: 0.1", "K_sigma"),
        ("", "K_tau: 0.9", "K_tau"),
        (", s_adm: 0.25", "", "s_adm"),
        (", beta: 9", "", "beta"),
        (", K_peak: 0.5", "", "K_peak"),
        (", sigma_y: 640 MPa", "", "above the ultimate strength"),
        (", sigma_e: 2500 MPa", "", "must be below the ultimate strength"),
    ];
    for (steel, section, message) in refusals {
        let section = format!("{{x: 100 mm, d: 40 mm, {section}}}");
        assert_refused(SHAFT, &inputs(&format!("{STEEL}{steel}"), LOAD, &section), message);
    }
}

#[test]
fn only_the_unsafe_side_of_a_range_is_a_doubt() {
    let cases: [(&str, &str, &[&str]); 10] = [
        ("sigma_u: 1300 MPa", "d: 40 mm, feature: keyway", &["keyway"]),
        ("sigma_u: 1300 MPa", "d: 40 mm, feature: keyway, K_sigma: 2.8, K_tau: 2.6", &[]),
        ("sigma_u: 450 MPa", "d: 40 mm, feature: keyway", &[]),
        ("sigma_u: 2000 MPa", "d: 40 mm", &["sigma_u"]),
        ("sigma_u: 600 MPa", "d: 400 mm", &["size"]),
        ("sigma_u: 1200 MPa, s_adm: 1.5", "d: 19 mm", &[]),
        ("sigma_u: 600 MPa, beta: 1.6", "d: 40 mm", &["beta"]),
        ("sigma_u: 600 MPa, sigma_e: 500 MPa", "d: 40 mm", &["endurance"]),
        ("sigma_u: 600 MPa, tau_e: 260 MPa", "d: 40 mm", &["endurance"]),
        ("sigma_u: 900 MPa, steel: alloy, sigma_y: 750 MPa, sigma_e: 410 MPa, tau_e: 240 MPa", "d: 40 mm", &[]),
    ];
    let all = cases.map(|(steel, section, _)| inputs(steel, LOAD, &format!("{{x: 100 mm, {section}}}")));
    for (results, (steel, section, doubts)) in worked(SHAFT, &all).iter().zip(cases) {
        assert_eq!(objections(results), doubts, "{steel}, {section}");
    }
}

#[test]
fn a_sections_own_factor_counts_beside_finite_elements() {
    let seat = "{x: 100 mm, d: 40 mm, K_sigma: 3.2, K_tau: 2.1}";
    let shoulder = "{x: 100 mm, d: 40 mm, D: 48 mm, r: 4 mm, feature: shoulder";
    for section in [seat.into(), format!("{shoulder}, K_sigma: 3.2, K_tau: 2.1}}")] {
        let [handbook, elements] = [STEEL, ELEMENTS].map(|steel| shaft(steel, "{x: 100 mm, F_y: 9 kN}", &section));
        assert_close(utilisation(&elements, "fatigue"), utilisation(&handbook, "fatigue"), 1e-6);
        assert_eq!(objections(&elements), ["fatigue"]);
    }
    // One that is below what the elements find doesn't replace it.
    let [own, found] = [", K_sigma: 1.1", ""].map(|own| shaft(ELEMENTS, LOAD, &format!("{shoulder}{own}}}")));
    assert_eq!(si(&own, "s_min"), si(&found, "s_min"));
}

#[test]
fn a_strong_steel_that_is_not_named_is_a_doubt_where_an_alloy_would_fail() {
    let bent = |steel: &str, loads: &str, section: &str| {
        ["", ", steel: carbon", ", steel: alloy"].map(|named| shaft(&format!("{steel}{named}"), loads, section))
    };
    let groove = "{x: 100 mm, d: 40 mm, D: 44 mm, r: 2 mm, feature: groove}";
    for steel in ["sigma_u: 1000 MPa", "sigma_u: 1000 MPa, analysis: finite-elements"] {
        let [unnamed, carbon, alloy] = bent(steel, "{x: 100 mm, F_y: 6.5 kN}", groove);
        assert_eq!([&unnamed, &carbon, &alloy].map(objections), [&["steel"][..], &[], &["fatigue"]], "{steel}");
        assert_eq!(si(&unnamed, "s_min"), si(&carbon, "s_min"));
        assert_close(si(&unnamed, "U_alloy[1]"), utilisation(&alloy, "fatigue"), 1e-12);
    }
    let unlisted = bent("sigma_u: 1000 MPa", "{x: 100 mm, F_y: 15.5 kN}", "{x: 4 mm, d: 40 mm}");
    assert_eq!(unlisted.each_ref().map(objections), [&["peak"][..], &[], &["peak"]]);

    // With enough margin for either, or at a carbon steel's usual strength, there is nothing to settle.
    assert!(objections(&shaft("sigma_u: 1000 MPa", "{x: 100 mm, F_y: 5.5 kN}", groove)).is_empty());
    let [usual, _, alloy] = bent("sigma_u: 780 MPa", "{x: 100 mm, F_y: 5.2 kN}", groove);
    assert_eq!([&usual, &alloy].map(objections), [&[][..], &["fatigue"]]);
}

#[test]
fn a_seat_with_one_factor_is_not_smooth_in_the_other_load() {
    let results = shaft(STEEL, LOAD, "{x: 100 mm, d: 40 mm, K_sigma: 3}, {x: 100 mm, d: 40 mm, K_tau: 2.2}");
    assert_close(si(&results, "K_tau[1]"), 2.2, 1e-12);
    assert_close(si(&results, "K_sigma[2]"), 3.0, 1e-12);
}

#[test]
fn a_peak_without_a_section_is_tried_with_its_thinner_neighbour() {
    let ends = "{x: 4 mm, d: 60 mm}, {x: 196 mm, d: 40 mm}";
    let peaks = [
        ("{x: 100 mm, F_y: 45 kN}", ends, "peak", "U_F[1]", 100),
        ("{x: 100 mm, M_y: 2 kN*m}, {x: 110 mm, M_y: -2 kN*m}", "{x: 4 mm, d: 40 mm}", "peak", "U_F[2]", 110),
        ("{x: 90 mm, T: 3 kN*m}, {x: 110 mm, T: -3 kN*m}", ends, "peak", "U_F[1]", 90),
        ("{x: 90 mm, F_a: 300 kN}, {x: 110 mm, F_a: -300 kN}", ends, "peak", "U_F[1]", 90),
        ("{x: 300 mm, F_z: 9 kN}", "{x: 4 mm, d: 60 mm}, {x: 290 mm, d: 40 mm}", "peak_B", "U_B", 200),
        ("{x: -100 mm, F_z: 9 kN}", "{x: 190 mm, d: 40 mm}", "peak_A", "U_A", 0),
    ];
    for (loads, sections, doubt, name, x) in peaks {
        let unlisted = shaft(STEEL, loads, sections);
        assert!(objections(&unlisted).iter().all(|id| *id == doubt) && unlisted["status"] == "fail", "{loads}");
        let listed = shaft(STEEL, loads, &format!("{{x: {x} mm, d: 40 mm}}"));
        assert_close(si(&unlisted, name), utilisation(&listed, "fatigue").max(utilisation(&listed, "static")), 1e-12);
    }
    assert!(objections(&shaft(STEEL, LOAD, ends)).is_empty());
    // A thin end beyond the nearest section is no neighbour.
    let stepped = "{x: 1 mm, d: 20 mm}, {x: 80 mm, d: 50 mm}, {x: 120 mm, d: 55 mm}";
    assert_close(si(&shaft(STEEL, "{x: 100 mm, F_y: 9 kN}", stepped), "d_F[1]"), 0.05, 1e-12);
}

#[test]
fn a_peaks_doubt_is_reported_in_russian_and_can_be_accepted() {
    let inputs = inputs(STEEL, "{x: 300 mm, F_z: 9 kN}", "{x: 290 mm, d: 40 mm}");
    let case = |more: &str| format!("cases:\n- {{id: a, method: shaft, inputs: {{{inputs}}}, {more}}}");
    let open = Sandbox::with(&case("report: {lang: ru}"));
    open.report().fails().says("No section is listed at support B");
    assert!(open.source("a").contains("На опоре B сечение не задано"));
    Sandbox::with(&case("accept: {peak_B: The seat is 70 mm thick}")).compute().passes();
}

#[test]
fn more_load_or_a_weaker_steel_is_never_safer() {
    let mut rng = Rng::with_seed(26);
    let notches = ["feature: keyway", "feature: groove, D: 48 mm, r: 0.1 mm", "feature: shoulder, D: 42 mm, r: 0.3 mm"];
    for notch in notches.repeat(rounds()) {
        let [y, z, a, torque] = [(); 4].map(|()| 10.0 * rng.f64() - 5.0);
        let (x, mut scale, mut strength) = (rng.i32(-80..280), 1.0, 1400.0);
        let cases = [(); 16].map(|()| {
            if rng.u8(..4) == 0 {
                scale *= 1.01;
            } else {
                strength *= 0.9;
            }
            let [y, z, a, torque] = [y, z, a, 50.0 * torque].map(|load| load * scale);
            let loads = format!(
                "{{x: 100 mm, F_y: {y} kN, F_a: {a} kN, T: {torque} N*m}}, {{x: {x} mm, F_z: {z} kN, T: {} N*m}}",
                -torque
            );
            inputs(&format!("sigma_u: {strength} MPa"), &loads, &format!("{{x: 100 mm, d: 40 mm, {notch}}}"))
        });
        assert_never_safer(SHAFT, &cases, &["fatigue", "static"]);
    }
}
