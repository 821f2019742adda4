use fastrand::Rng;

use super::{assert_never_safer, objections, one, worked};
use crate::harness::{assert_close, rounds, si};

const KEY: &str = "parallel-key";

#[test]
fn a_long_key_counts_for_one_and_a_half_diameters() {
    assert_eq!(objections(&one(KEY, "T: 760 N*m, d: 40 mm, l_hub: 140 mm")), ["crushing"]);
    let lengths = [70.0, 72.0, 100.0, 140.0, 400.0];
    let inputs = lengths.map(|l| format!("T: 300 N*m, d: 40 mm, l_hub: 400 mm, l: {l} mm"));
    for (results, working) in worked(KEY, &inputs).iter().zip([0.058, 0.06, 0.06, 0.06, 0.06]) {
        assert_close(si(results, "sigma"), 600.0 / (0.04 * 0.003 * working), 1e-12);
    }
    // 360 N·m is all that 60 mm carries.
    assert_close(si(&one(KEY, "T: 360 N*m, d: 40 mm, l_hub: 140 mm"), "l"), 0.08, 1e-12);
    assert_eq!(objections(&one(KEY, "T: 361 N*m, d: 40 mm, l_hub: 140 mm")), ["crushing"]);
}

#[test]
fn an_allowable_stress_beyond_the_handbooks_is_a_doubt() {
    let key = |more: &str| one(KEY, &format!("T: 250 N*m, d: 40 mm, l_hub: 65 mm, {more}"));
    assert!(objections(&key("sigma_adm: 200 MPa")).is_empty());
    assert_eq!(objections(&key("sigma_adm: 1000 MPa")), ["sigma_adm"]);
    assert_eq!(objections(&key("sigma_adm: 150 MPa, hub: cast-iron")), ["sigma_adm"]);
}

#[test]
fn more_torque_a_shorter_key_or_a_weaker_hub_is_never_safer() {
    let mut rng = Rng::with_seed(25);
    for _ in 0..2 * rounds() {
        let d = rng.u32(10..200);
        let mut sizes = [100.0, 4.0 * f64::from(d), 150.0];
        let inputs = [(); 15].map(|()| {
            let which = rng.usize(..3);
            sizes[which] *= [1.2, 0.88, 0.9][which];
            let [torque, l, allowed] = sizes;
            format!("T: {torque} N*m, d: {d} mm, l_hub: 1 m, l: {l} mm, sigma_adm: {allowed} MPa")
        });
        assert_never_safer(KEY, &inputs, &["crushing"]);
    }
}
