//! The shaft by finite elements, against other solvers.

use std::f64::consts::PI;

use crate::common::notches::{GROOVE, shaft, swept_groove};
use crate::harness::{assert_close, number, si};

/// From harmonic elements in scikit-fem on gmsh's meshes, converged to 0.1 %.
#[test]
fn bodies_of_revolution_agree_with_another_solver() {
    let notches = [
        ("groove, d: 54.5 mm, D: 60 mm, r: 1 mm", [3.5005, 2.2679, 3.9229]),
        ("shoulder, d: 50 mm, D: 55 mm, r: 2 mm", [2.0164, 1.4954, 2.1431]),
        ("groove, d: 49 mm, D: 70 mm, r: 7 mm", [1.7951, 1.4162, 2.1686]),
        ("shoulder, d: 35 mm, D: 36 mm, r: 1.6 mm", [1.5807, 1.2829, 1.6151]),
        ("plain, d: 50 mm", [1.0; 3]),
    ];
    let sections = notches.map(|notch| format!("{{x: 60 mm, feature: {}}}", notch.0));
    let sandbox = shaft(&sections.each_ref().map(String::as_str), "");
    sandbox.compute().passes();
    let results = sandbox.results("a");
    for ((_, factors), row) in notches.iter().zip(1..) {
        for (name, factor) in ["K_fe_sigma", "K_fe_tau", "K_fe_N"].iter().zip(factors) {
            assert_close(si(&results, &format!("{name}[{row}]")), *factor, 0.002);
        }
    }
    assert_close(si(&results, "s_fe[5]"), si(&results, "s[5]"), 1e-6);
}

#[test]
fn the_verdict_rests_on_the_finite_elements_safety_factor() {
    let sandbox = shaft(&[GROOVE], "");
    sandbox.compute().passes();
    let results = sandbox.results("a");
    let own = |name: &str| si(&results, &format!("{name}[relief]"));
    let (d, endurance, psi) = (0.0545f64, 0.43 * 780e6, 0.02 + 0.0002 * 780.0);
    let effective = |name: &str| 1.0 + (own(name) - 1.0) / (1.0 + 0.0254 * (2070f64 / 780.0).powf(1.8));
    let (bending, shear, tension) =
        (32.0 * 144.0 / (PI * d.powi(3)), 8.0 * 200.0 / (PI * d.powi(3)), 36e3 / (PI * d * d));
    let normal = endurance
        / (effective("K_fe_sigma") / (0.9 * own("epsilon_sigma")) * bending + psi * effective("K_fe_N") * tension);
    let twisting = 0.58 * endurance / ((effective("K_fe_tau") / (0.9 * own("epsilon_tau")) + psi / 2.0) * shear);
    assert_close(own("s_fe"), normal * twisting / normal.hypot(twisting), 1e-12);
    assert_close(own("gain"), own("s_fe") / own("s") - 1.0, 1e-12);
    assert_eq!(si(&results, "s_min"), own("s_fe"));

    sandbox.edit("cases.yaml", "finite-elements", "handbook");
    sandbox.compute().passes();
    assert_eq!(si(&sandbox.results("a"), "s_min"), own("s"));
    assert!(!sandbox.results("a").to_string().contains("_fe"));
}

#[test]
fn outside_the_fits_there_is_no_handbook_value_and_no_error() {
    let shallow = "{x: 60 mm, d: 49.5 mm, D: 50 mm, r: 1.6 mm, feature: groove}";
    let unloaded = "{x: 0 mm, d: 50 mm, D: 80 mm, r: 1 mm, feature: shoulder}";
    let sandbox = shaft(&[shallow, unloaded], "");
    sandbox.report().passes();
    let values = &sandbox.results("a")["values"];
    assert!(values["s[1]"].is_null() && values["gain[1]"].is_null() && values["s[2]"].is_null());
    assert!(number(&values["s_fe[1]"]["si"]) > 2.5);
    sandbox.edit("cases.yaml", "finite-elements", "handbook");
    sandbox.compute().refused().says("outside the fit's range");
}

#[test]
fn a_notch_that_cannot_be_solved_is_refused_at_its_line() {
    let refusals = [
        ("keyway, d: 40 mm, l: 36 mm, r: 4.5 mm", "doesn't fit the bottom of a keyway 12 mm wide"),
        ("keyway, d: 40 mm, l: 10 mm, r: 0.4 mm", "shorter than it is wide"),
        ("keyway, d: 40 mm, r: 0.4 mm", "needs its overall length"),
        ("keyway, d: 40 mm, l: 3900 mm, r: 0.00041 mm", "limit of 120000 unknowns"),
        ("groove, d: 40 mm, D: 44 mm, r: 1e-6 mm", "beyond the mesh's limits"),
        ("groove, d: 40 mm, D: 40.00001 mm, r: 1 mm", "make no notch"),
        ("shoulder, d: 40 mm, K_sigma: 2, K_tau: 2", "needs a radius"),
    ];
    for (section, message) in refusals {
        shaft(&[GROOVE, &format!("{{x: 60 mm, feature: {section}}}")], "")
            .compute()
            .refused()
            .says(message)
            .says("cases.yaml:11");
    }
}

#[test]
fn a_swept_radius_gives_what_each_radius_gives_alone() {
    let sandbox = swept_groove();
    sandbox.compute().passes();
    let (results, rows) = (sandbox.results("a"), sandbox.points("a"));
    assert_eq!(rows[5]["s_fe[relief]"].parse::<f64>().unwrap(), si(&results, "s_fe[relief]"));
    assert_eq!(results["sweep"]["reasons"]["the radius is beyond the mesh's limits"], 2);
}
