//! What holds for any fixed pair.

use fastrand::Rng;
use loadcase_study::results::Status::Fail;
use serde_json::Value;

use super::utilisation;
use crate::gears::results_of;
use crate::harness::rounds;

/// The sizes and duty of a pair, without its torque and steels.
fn fixed_pair(rng: &mut Rng) -> String {
    let (m, z_1) = ([1.5, 2.0, 3.0, 5.0][rng.usize(..4)], rng.u32(18..35));
    let helix = ["teeth: spur", "beta: 2 deg", "beta: 12 deg", "beta: 25 deg"][rng.usize(..4)];
    let life = ["0.5 h", "100 h", "20000 h"][rng.usize(..3)];
    format!(
        "m: {m} mm, z_1: {z_1}, z_2: {}, {helix}, x_1: {:.2}, x_2: 0, b: {:.0} mm, n_1: {} rpm, L_h: {life}, grade: {}, K_peak: 2",
        z_1 * rng.u32(1..6),
        0.5 * rng.f64(),
        m * f64::from(z_1) * (0.3 + 0.8 * rng.f64()),
        rng.u32(50..1500),
        rng.u32(6..=9),
    )
}

fn governing(results: &Value) -> f64 {
    let checks = ["contact", "bending_1", "bending_2", "contact_peak", "bending_peak_1", "bending_peak_2"];
    checks.map(|check| utilisation(results, check)).into_iter().fold(0.0, f64::max)
}

/// Along each chain of cases, the governing utilisation never falls.
fn assert_rising(chains: &[Vec<String>]) {
    let mut results = results_of(&chains.concat(), Fail).into_iter();
    for chain in chains {
        let along: Vec<f64> = results.by_ref().take(chain.len()).map(|own| governing(&own)).collect();
        assert!(along.is_sorted() && along[0] < along[along.len() - 1], "{along:?} along {chain:#?}");
    }
}

#[test]
fn more_load_never_lowers_the_utilisation() {
    let mut rng = Rng::with_seed(25);
    let chain = |index: usize| {
        let rest = ["steel_1: 20X-56, steel_2: 40X-45", "f_pb1: 25 um, f_pb2: 25 um", "mode: III"][index % 3];
        let pair = fixed_pair(&mut rng);
        let loads = ["2 N*m", "30 N*m", "31 N*m", "31 N*m, K_A: 1.5", "900 N*m"];
        loads.map(|load| format!("{pair}, {rest}, T_1: {load}")).to_vec()
    };
    assert_rising(&(0..9 * rounds()).map(chain).collect::<Vec<_>>());
}

/// Soft teeth run in better than hard ones, and bear a short life better, so each family stays on its side of 350 HB.
#[test]
fn weaker_steels_never_lower_the_utilisation() {
    let mut rng = Rng::with_seed(26);
    let families = [["20X-56", "18XGT-56", "40XH-48", "40X-45"], ["40XH-269", "45-269", "45-235", "45-179"]];
    let chain = |index: usize| {
        let pair = fixed_pair(&mut rng);
        let steels = |steel| match index % 3 {
            0 => format!("steel_1: {steel}, steel_2: {steel}"),
            1 => format!("steel_1: 20X-56, steel_2: {steel}"),
            _ => format!("steel_1: {steel}, steel_2: 20X-56"),
        };
        families[index % 2].map(|steel| format!("{pair}, T_1: 200 N*m, {}", steels(steel))).to_vec()
    };
    assert_rising(&(0..12 * rounds()).map(chain).collect::<Vec<_>>());
}
