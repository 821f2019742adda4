use fastrand::Rng;

use super::shaft::{ELEMENTS, LOAD, SHAFT, STEEL, inputs, shaft};
use super::{assert_never_safer, objections, utilisation, worked};
use crate::harness::{Sandbox, assert_close, repository, rounds, si};

const BENT: &str = "{x: 100 mm, F_y: 2 kN}";
const TWISTED: &str = "{x: 0 mm, T: 300 N*m}, {x: 200 mm, T: -300 N*m}";

#[test]
fn a_sharper_fillet_is_never_safer_by_finite_elements() {
    let section = |r: f64| format!("{{x: 100 mm, d: 50 mm, D: 60 mm, r: {r} mm, feature: shoulder}}");
    let radii = [1.0, 0.36, 0.24, 0.01].map(|r| inputs(ELEMENTS, LOAD, &section(r)));
    assert_never_safer(SHAFT, &radii, &["fatigue"]);
}

/// The radii cross the place where two fits meet, and that where the notch sensitivity stops falling.
#[test]
fn a_sharper_notch_is_never_safer() {
    let mut rng = Rng::with_seed(25);
    for (feature, sharpest) in [("groove", 50.0), ("shoulder", 4.0)].repeat(2 * rounds()) {
        let (steel, d) = (format!("sigma_u: {} MPa", rng.u32(350..900)), rng.u32(20..100));
        let depth = 0.2 + 2.0 * rng.f64();
        let ratios = [0.3, 0.6, 1.0, 1.5, 1.99, 2.01, 2.1, 2.4, 3.0, 3.9, 6.0, 10.0, 20.0, 35.0, 49.0];
        let case = |ratio: &f64| {
            let sizes = format!("d: {d} mm, D: {} mm, r: {} mm", f64::from(d) + 2.0 * depth, depth / ratio);
            inputs(&steel, LOAD, &format!("{{x: 100 mm, feature: {feature}, {sizes}}}"))
        };
        let cases = Vec::from_iter(ratios.iter().filter(|ratio| **ratio < sharpest).map(case));
        assert_never_safer(SHAFT, &cases, &["fatigue", "static"]);
    }
}

/// From a scratch to a neck a thirtieth of the shaft, with radii 1.5 % apart.
#[test]
fn no_factor_dips_as_a_notch_of_any_depth_sharpens() {
    const RADII: usize = 700;
    let inputs = inputs(STEEL, LOAD, "{x: 100 mm, d: 4 mm, D: 5 mm, r: 1 mm, feature: groove}");
    let sandbox = Sandbox::with(&format!(
        "cases:
- id: a
  method: shaft
  inputs: {{{inputs}}}
  record: [K_sigma, K_tau]
  sweep:
    sections.1.feature: [groove, shoulder]
    sigma_u: [300 MPa, 1400 MPa]
    sections.1.D: [4.1 mm, 5 mm, 6 mm, 7.5 mm, 10 mm, 15 mm, 25 mm, 60 mm, 120 mm]
    sections.1.r: {{from: 0.008 mm, to: 240 mm, points: {RADII}, scale: log}}
"
    ));
    sandbox.compute().fails();
    let rows = sandbox.points("a");
    assert_eq!(rows.len(), 36 * RADII);
    for (shape, name) in rows.chunks(RADII).flat_map(|shape| [(shape, "K_sigma[1]"), (shape, "K_tau[1]")]) {
        let factors = Vec::from_iter(shape.iter().filter_map(|row| Some((row[name].parse::<f64>().ok()?, row))));
        assert!(factors.len() > 150, "{:?}", shape[0]);
        factors.windows(2).for_each(|pair| assert!(pair[0].0 >= pair[1].0 * (1.0 - 1e-9), "{name}: {pair:?}"));
    }
}

/// Where the fits don't fall, the factor is the handbook's own; where they do, it is the greatest that they gave.
#[test]
fn a_factor_is_held_no_higher_than_a_blunter_notchs() {
    let groove =
        |r: f64| inputs(STEEL, LOAD, &format!("{{x: 100 mm, d: 40 mm, D: 48 mm, r: {r} mm, feature: groove}}"));
    let results = worked(SHAFT, &[2.0, 1.96, 1.5].map(groove));
    let [seam, held, beyond] = [0, 1, 2].map(|at| {
        let value = |name: &str| si(&results[at], name);
        [value("K_sigma[1]"), 1.0 + value("q[1]") * (value("K_t_sigma[1]") - 1.0)]
    });
    assert_close(seam[0], seam[1], 1e-12);
    assert_close(beyond[0], beyond[1], 1e-12);
    assert_close(held[0], seam[0], 1e-12);
    assert!(held[1] < held[0]);
}

#[test]
fn a_very_sharp_notch_is_a_doubt_where_finite_elements_would_fail_it() {
    let notches = [
        (BENT, "feature: shoulder, D: 41 mm, r: 0.13 mm"),
        (BENT, "feature: shoulder, D: 44 mm, r: 0.11 mm, K_tau: 3"),
        (BENT, "feature: groove, D: 40.5 mm, r: 0.02 mm"),
        (BENT, "feature: groove, D: 60 mm, r: 0.25 mm"),
        (TWISTED, "feature: groove, D: 48 mm, r: 0.15 mm"),
    ];
    for (loads, notch) in notches {
        let section = format!("{{x: 100 mm, d: 40 mm, {notch}}}");
        let at = |steel: &str, s_adm: f64| shaft(&format!("{steel}, s_adm: {s_adm}"), loads, &section);
        let [handbook, elements] = [STEEL, ELEMENTS].map(|steel| si(&at(steel, 1.0), "s_min"));
        assert!(elements < 0.93 * handbook, "{notch}");
        let doubted = at(STEEL, 1.001 * elements);
        assert_eq!(objections(&doubted), ["notch"], "{notch}");
        assert_close(si(&doubted, "U_notch[1]"), 1.001, 0.025);
        assert!(objections(&at(STEEL, 0.97 * elements)).is_empty(), "{notch}");
        assert_eq!(objections(&at(STEEL, 1.001 * handbook)), ["fatigue"], "{notch}");
    }
}

#[test]
fn an_ordinary_notch_may_use_all_of_its_margin() {
    let notches = [
        "feature: shoulder, D: 45 mm, r: 1 mm",
        "feature: groove, D: 46 mm, r: 0.5 mm",
        "feature: groove, D: 46 mm, r: 0.1 mm, K_sigma: 4, K_tau: 3",
    ];
    for notch in notches {
        let section = format!("{{x: 100 mm, d: 40 mm, {notch}}}");
        let s_adm = 0.9999 * si(&shaft(STEEL, LOAD, &section), "s_min");
        let results = shaft(&format!("{STEEL}, s_adm: {s_adm}"), LOAD, &section);
        assert!(objections(&results).is_empty() && utilisation(&results, "fatigue") > 0.999, "{notch}");
    }
}

/// No notch is known whose meshes differ by 2 %, so a copy of the method has its limit between what two notches give.
#[test]
fn a_mesh_that_has_not_converged_is_a_doubt_at_its_section() {
    let sections = "{x: 90 mm, d: 40 mm}, {x: 100 mm, d: 40 mm, D: 44 mm, r: 0.7 mm, feature: shoulder}";
    let converged = shaft(ELEMENTS, LOAD, sections);
    let [plain, shoulder] = ["change[1]", "change[2]"].map(|name| si(&converged, name));
    assert!(objections(&converged).is_empty() && 10.0 * plain < shoulder);

    let method = std::fs::read_to_string(repository("methods/shaft.yaml")).unwrap();
    let method = method.replace("change > 2[%]", &format!("change > {}[%]", 100.0 * shoulder / 2.0));
    let sandbox = Sandbox::with_method(&method, &format!("inputs: {{{}}}", inputs(ELEMENTS, LOAD, sections)));
    sandbox.compute().fails().says("At the section at x = 100 mm, a factor changes by");
    assert_eq!(objections(&sandbox.results("a")), ["mesh"]);
}

#[test]
fn own_factors_far_below_the_notchs_are_a_doubt_where_the_section_rests_on_them() {
    let sections: [(f64, &str, &[&str]); 9] = [
        (7.5, "keyway, K_sigma: 1, K_tau: 1", &["factors"]),
        (7.5, "keyway, K_sigma: 1", &["factors"]),
        (2.0, "keyway, K_sigma: 1, K_tau: 1", &[]),
        (4.6, "keyway, K_sigma: 1.6, K_tau: 1.5", &[]),
        (7.5, "groove, D: 46 mm, r: 1 mm, K_sigma: 1.1, K_tau: 1.1", &["factors"]),
        (7.5, "shoulder, D: 46 mm, r: 1 mm, K_sigma: 1.1, K_tau: 1.1", &["factors"]),
        (7.5, "shoulder, D: 44 mm, r: 12 mm, K_sigma: 1.2, K_tau: 1.1", &[]),
        (7.5, "shoulder, K_sigma: 1, K_tau: 1", &["factors"]),
        (5.0, "shoulder, K_sigma: 1.7, K_tau: 1.4", &[]),
    ];
    for (force, notch, expected) in sections {
        let (load, section) =
            (format!("{{x: 100 mm, F_y: {force} kN}}"), format!("{{x: 100 mm, d: 40 mm, feature: {notch}}}"));
        assert_eq!(objections(&shaft(STEEL, &load, &section)), expected, "{force} kN, {notch}");
    }
}
