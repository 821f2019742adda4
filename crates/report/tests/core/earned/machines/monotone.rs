//! More load, or a weaker material, never makes fixed hardware look safer.

use fastrand::Rng;

use super::chain::CHAIN;
use super::changed;
use super::ranges::PAD;
use crate::harness::{BRACKET, Sandbox, number, rounds};
use crate::hook_block::HOOK;

/// Each sweep runs from the mildest value to the harshest, on the hardware designed for some drawn inputs.
fn assert_never_safer(base: &str, draw: impl Fn(&mut Rng) -> String, sweeps: &[&str], checks: &[&str]) {
    let mut rng = Rng::with_seed(25);
    let cases: Vec<String> = (0..4 * rounds())
        .flat_map(|_| {
            let inputs = draw(&mut rng);
            sweeps.iter().map(move |sweep| format!("inputs: {{{inputs}}}, design: frozen, sweep: {{{sweep}}}"))
        })
        .collect();
    let listed = cases.iter().enumerate().map(|(at, keys)| format!("- {{id: c{at}, extends: base, {keys}}}\n"));
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: base, {base}}}\n{}", listed.collect::<String>()));
    sandbox.compute().computed();
    for (at, case) in cases.iter().enumerate() {
        let rows = sandbox.points(&format!("c{at}"));
        let governing: Vec<f64> = rows
            .iter()
            .map(|row| checks.iter().filter_map(|&check| row[check].parse::<f64>().ok()).fold(0.0, f64::max))
            .collect();
        assert!(governing[0] > 0.0 && governing.is_sorted_by(|a, b| *a <= b * (1.0 + 1e-12)), "{case}: {governing:?}");
        assert!(rows.iter().map(|row| row["status"] != "pass").is_sorted(), "{case}");
    }
}

#[test]
fn a_chain() {
    assert_never_safer(
        CHAIN,
        |rng| format!("T_1: {} N*m, n_1: {} rpm, u: {}", rng.u32(20..400), rng.u32(5..450), rng.u32(1..6)),
        &[
            "T_1: {from: 1 N*m, to: 100 kN*m, points: 40, scale: log}",
            "n_1: {from: 1 rpm, to: 5000 rpm, points: 60, scale: log}",
            "K: {from: 0.8, to: 8, points: 20}",
            "load: [steady, moderate, heavy]",
            "p_adm: [50 MPa, 30 MPa, 10 MPa, 1 MPa]",
        ],
        &["pressure", "strength", "fatigue", "impact"],
    );
}

#[test]
fn a_hook_block() {
    assert_never_safer(
        HOOK,
        |rng| format!("m: {} t, Z: {}, duty: M{}", rng.u32(2..14), rng.u32(2..6), rng.u32(1..=8)),
        &[
            "m: {from: 0.1 t, to: 200 t, points: 40, scale: log}",
            "v: {from: 1 m/min, to: 100 m/min, points: 10}",
            "duty: {from: M1, to: M8}",
            "sigma_e: [500 MPa, 250 MPa, 100 MPa, 10 MPa]",
            "k_sigma: [1, 2.2, 5]",
            "sigma_p_adm: [200 MPa, 70 MPa, 10 MPa]",
            "eta_s: [1, 0.98, 0.9, 0.5]",
        ],
        &[
            "rope_strength",
            "bearing_dynamic",
            "bearing_static",
            "axle",
            "axle_pressure",
            "thrust_static",
            "trunnion_pressure",
            "trunnion_bending",
            "trunnion_shear",
            "traverse",
            "plate",
        ],
    );
}

#[test]
fn a_bracket() {
    assert_never_safer(
        BRACKET,
        |rng| format!("alpha: {} deg, l_f: {} mm, z: {}", rng.i32(-180..180), rng.i32(-400..400), rng.u32(1..5)),
        &[
            "F: {from: 0.1 kN, to: 1000 kN, points: 60, scale: log}",
            "f: [0.5, 0.15, 0.05]",
            "grade: [12.9, 10.9, 8.8, 6.8, 5.8, 4.8, 4.6]",
        ],
        &["contact", "slip", "opening", "bolt"],
    );
}

#[test]
fn a_pad_under_a_stronger_vibration() {
    let mut rng = Rng::with_seed(25);
    for _ in 0..3 * rounds() {
        let pad = format!("h: {} um, m: {} kg", rng.u32(40..100), rng.u32(200..600));
        let loads = [1e-6, 1e-3, 1.0].map(|level| {
            let spectrum = format!("[{{f: 10 Hz, S: {level} g^2/Hz}}, {{f: 500 Hz, S: {level} g^2/Hz}}]");
            let sandbox = changed(PAD, &format!("{pad}, spectrum: {spectrum}"));
            sandbox.compute();
            ["gap", "lift"].map(|check| number(&sandbox.results("a")["checks"][check]["utilisation"]))
        });
        assert!(loads.is_sorted_by(|a, b| a[0] < b[0] && a[1] < b[1]), "{pad}: {loads:?}");
    }
}
