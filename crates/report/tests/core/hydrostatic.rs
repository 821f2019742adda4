//! The hydrostatic support, against published spectra and Miles's formula.

use std::f64::consts::FRAC_PI_2;

use crate::harness::{Sandbox, assert_close, si};

fn support(inputs: &str, spectrum: &[(f64, f64)]) -> Sandbox {
    let rows: Vec<String> =
        spectrum.iter().map(|(f, density)| format!("\n    - {{f: {f} Hz, S: {density} g^2/Hz}}")).collect();
    let base = "m: 400 kg, r_1: 30 mm, r_2: 40 mm, h: 100 um, p_s: 2 MPa, mu: 0.01 Pa*s, V: 50 cm^3";
    Sandbox::with(&format!(
        "cases:\n- id: a\n  method: hydrostatic-support\n  inputs:\n    <<: [{{{inputs}}}, {{{base}}}]\n    spectrum:{}",
        rows.concat()
    ))
}

/// NAVMAT P-9492 and NASA's GEVS.
#[test]
fn published_spectra() {
    let published = [
        ([(20.0, 0.01), (80.0, 0.04), (350.0, 0.04), (2000.0, 0.007)], 6.06, 0.005),
        ([(20.0, 0.026), (50.0, 0.16), (800.0, 0.16), (2000.0, 0.026)], 14.1, 0.05),
    ];
    for (spectrum, rms, rounding) in published {
        let sandbox = support("", &spectrum);
        sandbox.compute().fails();
        assert!((si(&sandbox.results("a"), "a_in") / 9.80665 - rms).abs() < rounding);
    }
}

#[test]
fn a_very_sharp_resonance_follows_miles() {
    let sandbox = support("h: 2 mm, mu: 1e-3 Pa*s, V: 0 cm^3", &[(0.1, 1e-4), (5000.0, 1e-4)]);
    sandbox.report().fails();
    let value = |name: &str| si(&sandbox.results("a"), name);
    assert!(value("T_peak") > 1e4);
    assert_close(value("a_rms"), 9.80665 * (FRAC_PI_2 * value("f_peak") * value("T_peak") * 1e-4).sqrt(), 1e-3);
}

#[test]
fn a_pad_that_cannot_stand_has_no_response() {
    for (inputs, check) in [("p_s: 1 MPa", "supply"), ("V: 2 L", "stability")] {
        let sandbox = support(inputs, &[(10.0, 1e-4), (100.0, 1e-5)]);
        sandbox.report().fails();
        let results = sandbox.results("a");
        assert_eq!(results["governing"], check);
        assert_close(si(&results, "a_in"), 9.80665 * (1e-3 * 10f64.ln()).sqrt(), 1e-12);
        assert!(results["values"].get("a_rms").is_none() && results["checks"].get("gap").is_none());
    }
}

#[test]
fn a_spectrum_out_of_order_is_an_error_at_its_row() {
    support("", &[(10.0, 1e-4), (100.0, 1e-4), (40.0, 1e-4)])
        .compute()
        .refused()
        .says("out of order")
        .says("cases.yaml:9:");
    support("", &[(10.0, 1e-4)]).compute().refused().says("two or more points");
}
