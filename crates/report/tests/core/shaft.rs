//! The shaft, against published section moduli and closed forms.

use crate::harness::{Sandbox, assert_close, si};
use crate::properties::assert_rows_equal_single_runs;

fn shaft(loads: &str, sections: &str) -> Sandbox {
    Sandbox::with(&format!(
        "cases:\n- id: a\n  method: shaft\n  inputs:\n    sigma_u: 600 MPa\n    x_A: 100 mm\n    x_B: 500 mm\n    loads: [{loads}]\n    sections: [{sections}]\n"
    ))
}

/// From the table of keyed shafts at mechtool.cn, in cm³ to three figures.
#[test]
fn published_section_moduli() {
    let sandbox =
        shaft("{x: 0.3 m, F_y: 1 kN}", "{x: 0.3 m, d: 65 mm, feature: keyway}, {x: 0.3 m, d: 55 mm, feature: keyway}");
    sandbox.compute().passes();
    for (name, published) in [("W[1]", 23.7), ("W_p[1]", 50.7), ("W[2]", 14.2), ("W_p[2]", 30.6)] {
        assert!((si(&sandbox.results("a"), name) * 1e6 - published).abs() <= 0.05, "{name}");
    }
}

#[test]
fn overhangs_and_couples_follow_statics() {
    let ends = shaft("{x: 0 mm, F_z: 2 kN}, {x: 600 mm, F_z: 2 kN}", "{x: 300 mm, d: 40 mm}, {x: 600 mm, d: 40 mm}");
    ends.report().passes();
    let results = ends.results("a");
    [("R_Az", -2e3), ("R_Bz", -2e3), ("M[1]", 200.0), ("M[2]", 0.0)]
        .into_iter()
        .for_each(|(name, value)| assert_close(si(&results, name), value, 1e-13));
    assert_close(
        si(&results, "s_min"),
        0.43 * 600e6 * 0.85 * 0.9 * std::f64::consts::PI * 0.04f64.powi(3) / 32.0 / 200.0,
        1e-13,
    );
    assert!(results["values"]["s[2]"]["si"].is_null());

    let couples = shaft("{x: 200 mm, M_y: 400 N*m, M_z: 300 N*m}", "{x: 200 mm, d: 60 mm}");
    couples.compute().passes();
    let expected = [("R_By", -750.0), ("R_Bz", 1000.0), ("R_Az", -1000.0), ("M[1]", 375.0)];
    expected.into_iter().for_each(|(name, value)| assert_close(si(&couples.results("a"), name), value, 1e-13));
}

#[test]
fn a_designers_own_factors_need_no_fit() {
    let sandbox = shaft(
        "{x: 0 mm, T: 50 N*m}, {x: 1 m, T: -50 N*m}",
        "{x: 0.3 m, d: 15 mm, feature: groove, K_sigma: 3, K_tau: 1.1}",
    );
    sandbox.write("cases.yaml", sandbox.read("cases.yaml") + "  accept: {factors: They are measured}\n");
    sandbox.report().passes().says("Its end value is used");
    let results = sandbox.results("a");
    assert_eq!([si(&results, "K_tau[1]"), si(&results, "epsilon_tau[1]")], [1.1, 0.83]);
    assert_close(si(&results, "s_min"), si(&results, "s_tau[1]"), 1e-15);
}

#[test]
fn impossible_shafts_are_errors_at_their_line() {
    let (load, section) = ("{x: 0.3 m, F_y: 1 kN}", "{x: 0.3 m, d: 40 mm}");
    shaft("{x: 0.3 m, T: 5 N*m}", section).compute().refused().says("must sum to zero").says("cases.yaml:8:");
    shaft(load, "{x: 0.3 m, d: 40 mm, D: 60 mm, r: 1 mm, feature: shoulder}")
        .compute()
        .refused()
        .says("outside the fit's range")
        .says("cases.yaml:9:");
    shaft(load, "{x: 0.3 m, d: 40 mm, feature: groove}")
        .compute()
        .refused()
        .says("needs a radius")
        .says("cases.yaml:9:");
    shaft(load, "{x: 0.3 m, d: 400 mm, feature: keyway}")
        .compute()
        .refused()
        .says("table of keys")
        .says("cases.yaml:9:");
    let coincident = shaft(load, section);
    coincident.write("cases.yaml", coincident.read("cases.yaml").replace("500 mm", "0.1 m"));
    coincident.compute().refused().says("the supports coincide").says("cases.yaml:7:");
}

#[test]
fn a_row_of_a_sweep_equals_the_point_run_alone() {
    for (notch, features) in [("", "plain, keyway"), ("D: 46 mm, r: 1 mm, feature: groove", "groove, shoulder")] {
        let inputs = format!(
            "sigma_u: 600 MPa, x_A: 0 mm, x_B: 0.4 m, loads: [{{x: 0.1 m, F_y: 9 kN, M_y: 50 N*m, T: 300 N*m}}, {{x: 0.5 m, T: -300 N*m}}], \
            sections: [{{x: 0.1 m, d: 40 mm, {notch}}}]"
        );
        let sweep = format!(
            "steel: [carbon, alloy], sections.1.feature: [{features}], sections.1.d: {{from: 23 mm, to: 47 mm, step: 3 mm}}, \
            loads.1.x: {{from: -0.1 m, to: 0.5 m, step: 50 mm}}"
        );
        let sandbox =
            Sandbox::with(&format!("cases:\n- {{id: a, method: shaft, inputs: {{{inputs}}}, sweep: {{{sweep}}}}}"));
        assert_rows_equal_single_runs(&sandbox, &["steel", "sections.1.feature", "sections.1.d", "loads.1.x"], 11);
    }
}
