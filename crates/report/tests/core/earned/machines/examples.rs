//! The example methods, which users copy, have the limits of their range too.

use loadcase_study::results::Status::Fail;

use super::{assert_doubted, assert_refused, failed, worked};

fn example(method: &str, inputs: &str) -> String {
    format!("method: cases/methods/{method}.yaml, inputs: {{{inputs}}}")
}

#[test]
fn beams_pipes_and_springs_have_a_range() {
    assert_doubted(&example("cantilever", "F: 2 kN, l: 400 mm"), &[("l: 50 mm", &["short"])]);
    let beam = example("continuous-beam", "q: 12 kN/m, l_1: 5 m, l_2: 5 m, l_3: 5 m, W: 252 cm^3, sigma_adm: 160 MPa");
    assert_doubted(&beam, &[("l_1: 1 m", &["uplift"])]);
    let pipe = example("pipe", "Q: 0.02 m^3/s, d: 200 mm, L: 50 m, epsilon: 0.26 mm, nu: 1e-5 m^2/s, h_adm: 150 m");
    assert_doubted(&pipe, &[("nu: 4e-5 m^2/s", &["transition"]), ("epsilon: 26 mm", &["roughness"])]);
    let spring = example("helical-spring", "d: 0.037 in, D_o: 7/16 in, N_t: 12.5, L_0: 2 in, F: 5 lb");
    assert_doubted(&spring, &[("D_o: 0.15 in, L_0: 0.55 in", &["index"])]);
}

#[test]
fn a_shrink_fit_must_go_on_and_bear_a_cold_hub() {
    let fit = example("shrink-fit", "d: 80 mm, D: 160 mm, l: 90 mm, delta: 100 µm, M: 6 kN*m");
    assert_eq!(failed(&worked(&fit, "T_oven: 100 °C", Fail)), ["assembly"]);
    assert_eq!(failed(&worked(&fit, "dT_s: -40 °C", Fail)), ["hub"]);
    assert_refused(&fit, &[("D: 60 mm, dT_s: 200 °C", "must be larger than its seat")]);
}
