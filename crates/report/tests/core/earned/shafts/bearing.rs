use fastrand::Rng;

use super::{assert_never_safer, assert_refused, objections, one, utilisation, worked};
use crate::harness::{assert_close, csv_rows, number, repository, rounds, si};

const BEARING: &str = "rolling-bearing";

#[track_caller]
fn assert_objections(duties: &[(&str, &[&str])]) {
    let inputs: Vec<String> = duties.iter().map(|duty| duty.0.into()).collect();
    for (results, (inputs, expected)) in worked(BEARING, &inputs).iter().zip(duties) {
        assert_eq!(objections(results), *expected, "{inputs}");
    }
}

/// GOST 20918-75: 450 000 mm·rpm in grease and 550 000 in oil, and a tenth more for the extra-light series.
#[test]
fn a_bearing_has_a_limiting_speed() {
    let limits = [("120, lubricant: oil", 4840.0), ("120", 3960.0), ("208", 7500.0), ("208, n_lim: 11000 rpm", 11e3)];
    for (bearing, limit) in limits {
        let results = one(BEARING, &format!("F_r: 0.2 kN, n: 30000 rpm, L_h: 100 h, bearing: {bearing}"));
        assert_close(number(&results["values"]["n_lim"]["value"]), limit, 1e-12);
        assert_close(utilisation(&results, "speed"), 30e3 / limit, 1e-12);
    }
    assert_objections(&[
        ("F_r: 0.5 kN, n: 30000 rpm, L_h: 10000 h, d: 100 mm", &["speed"]),
        ("F_r: 0.5 kN, n: 2950 rpm, L_h: 10000 h, d: 100 mm", &[]),
        ("F_r: 0.5 kN, n: 30000 rpm, L_h: 10000 h, C: 60.5 kN, C_0: 41.5 kN", &["limiting_speed"]),
        ("F_r: 0.5 kN, n: 2950 rpm, L_h: 10000 h, C: 60.5 kN, C_0: 41.5 kN", &[]),
        ("F_r: 0.5 kN, n: 8000 rpm, L_h: 10000 h, C: 60.5 kN, C_0: 41.5 kN, n_lim: 7500 rpm", &["speed"]),
        ("F_r: 0.5 kN, n: 8000 rpm, L_h: 10000 h, C: 60.5 kN, C_0: 41.5 kN, bearing: 120", &["speed"]),
    ]);
}

#[test]
fn no_bearing_of_the_table_is_larger_than_its_ratings_suggest() {
    let rows = csv_rows(repository("methods/tables/ball-bearings.csv"));
    let inputs = rows.iter().map(|row| {
        let [bore, dynamic, rest] = ["d [mm]", "C [kN]", "C_0 [kN]"].map(|column| &row[column]);
        format!("F_r: 0.1 kN, n: 100 rpm, L_h: 100 h, d: {bore} mm, C: {dynamic} kN, C_0: {rest} kN")
    });
    for (results, row) in worked(BEARING, &Vec::from_iter(inputs)).iter().zip(&rows) {
        let [bore, outer] = ["d [mm]", "D [mm]"].map(|column| row[column].parse::<f64>().unwrap());
        assert!(si(results, "d_m") * 1e3 >= (bore + outer) / 2.0 - 1e-9, "{row:?}");
    }
}

#[test]
fn limits_hold_for_the_full_load_and_at_rest() {
    assert_objections(&[
        ("F_r: 0 kN, F_a: 13 kN, n: 100 rpm, L_h: 5000 h, bearing: 208, K_E: 0.56, K_B: 1", &["axial"]),
        ("F_r: 1.75 kN, n: 10 rpm, L_h: 10000 h, bearing: 100", &["peak"]),
        ("F_r: 1.75 kN, n: 10 rpm, L_h: 10000 h, bearing: 100, K_E: 0.5", &["peak"]),
        ("F_r: 0 kN, F_a: 35 kN, n: 0.5 rpm, L_h: 100 h, bearing: 208", &["axial"]),
        ("F_r: 0 kN, F_a: 4 kN, n: 0 rpm, L_h: 100 h, bearing: 108", &["thrust"]),
        ("F_r: 0 kN, F_a: 8 kN, n: 0 rpm, L_h: 100 h, bearing: 208", &[]),
    ]);
    assert_eq!(one(BEARING, "F_r: 0 kN, F_a: 4 kN, n: 0 rpm, L_h: 100 h, d: 40 mm")["choices"]["bearing"], "208");
}

/// GOST 18854's least static safety factors for ball bearings.
#[test]
fn the_static_factor_follows_the_duty() {
    let duties =
        [("", 1.0), ("duty: shock", 1.5), ("duty: quiet", 2.0), ("K_B: 2", 1.5), ("K_B: 2, duty: normal", 1.0)];
    for (duty, factor) in duties {
        let results = one(BEARING, &format!("F_r: 10 kN, n: 0 rpm, L_h: 100 h, bearing: 208, {duty}"));
        assert_close(utilisation(&results, "static"), factor * 10.0 / 17.8, 1e-12);
    }
}

#[test]
fn ratings_far_from_the_named_bearings_are_refused() {
    let duty = "F_r: 0.8 kN, n: 950 rpm, L_h: 20000 h, bearing: 204";
    for ratings in ["C: 200 kN, C_0: 100 kN", "C: 12.7 kN, C_0: 62 kN", "C: 6.2 kN, C_0: 12.7 kN"] {
        assert_refused(BEARING, &format!("{duty}, {ratings}"), "are not those of bearing 204");
    }
    let makers = format!("{duty}, C: 13.5 kN, C_0: 6.55 kN");
    assert_objections(&[(&makers, &[]), (&format!("{makers}, d: 25 mm"), &["bore"])]);
    assert_close(si(&one(BEARING, &makers), "C"), 13.5e3, 1e-12);
}

#[test]
fn factors_that_lengthen_the_life_beyond_their_range_are_doubts() {
    assert_objections(&[
        ("F_r: 8 kN, n: 950 rpm, L_h: 20000 h, bearing: 208, K_E: 0.1", &["K_E"]),
        ("F_r: 8 kN, n: 950 rpm, L_h: 20000 h, bearing: 208, a_23: 50", &["a_23"]),
        ("F_r: 3 kN, n: 950 rpm, L_h: 20000 h, bearing: 208, K_E: 0.4, a_23: 0.7", &[]),
    ]);
}

#[test]
fn ratings_and_limits_that_no_bearing_has_are_doubts() {
    assert_objections(&[
        ("F_r: 4 kN, n: 1000 rpm, L_h: 20000 h, C: 255 kN, C_0: 13.7 kN", &["ratings"]),
        ("F_r: 1 kN, n: 1000 rpm, L_h: 20000 h, C: 25.5 kN, C_0: 137 kN", &["ratings"]),
        ("F_r: 4 kN, n: 1000 rpm, L_h: 20000 h, C: 255 kN, C_0: 137 kN, d: 35 mm", &["size"]),
        ("F_r: 1 kN, n: 1000 rpm, L_h: 20000 h, C: 25.5 kN, C_0: 13.7 kN, d: 35 mm, n_lim: 20000 rpm", &[]),
        ("F_r: 1 kN, n: 30000 rpm, L_h: 100 h, C: 25.5 kN, C_0: 13.7 kN, n_lim: 90000 rpm", &["n_lim"]),
        ("F_r: 2 kN, n: 30000 rpm, L_h: 100 h, bearing: 220, n_lim: 40000 rpm", &["n_lim"]),
        ("F_r: 2 kN, n: 7000 rpm, L_h: 100 h, bearing: 220, n_lim: 7500 rpm", &[]),
    ]);
}

#[test]
fn a_light_thrust_continues_the_table_of_factors() {
    let rows = csv_rows(repository("methods/tables/bearing-axial.csv"));
    let law = |share: f64| 2.3 * (0.014 / share).powf(0.23);
    rows.iter().for_each(|row| assert_close(law(row["k_a"].parse().unwrap()), row["Y"].parse().unwrap(), 0.04));
    let results = one(BEARING, "F_r: 0.1 kN, F_a: 0.073 kN, n: 950 rpm, L_h: 20000 h, bearing: 408");
    assert_close(si(&results, "P"), (56.0 + law(0.002) * 73.0) * 1.3, 1e-12);
    assert!(objections(&results).is_empty());
}

/// The steps are small and start near F_a = e F_r, where the pair of factors changes.
#[test]
fn more_load_is_never_safer() {
    let mut rng = Rng::with_seed(25);
    for (share, e) in [(0.005, 0.15), (0.021, 0.21), (0.11, 0.3), (0.17, 0.34)].repeat(rounds()) {
        let mut forces = [17.8 * share / e, 17.8 * share];
        let inputs = [(); 25].map(|()| {
            forces[usize::from(forces[1] < e * forces[0])] *= 1.0 + 0.004 * rng.f64();
            format!("F_r: {} kN, F_a: {} kN, n: 950 rpm, L_h: 20000 h, bearing: 208", forces[0], forces[1])
        });
        assert_never_safer(BEARING, &inputs, &["life", "peak", "static", "axial"]);
    }
}
