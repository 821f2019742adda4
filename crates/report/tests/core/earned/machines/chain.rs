//! The roller chain, against its handbook's tables, published ratings and its own geometry.

use std::f64::consts::PI;

use loadcase_study::results::Status::{Fail, Pass};

use super::{assert_doubted, assert_refused, changed, doubts, extended, failed, worked};
use crate::harness::{assert_close, csv_rows, number, repository, si};
use crate::properties::assert_rows_equal_single_runs;

pub const CHAIN: &str = "method: roller-chain, inputs: {T_1: 300 N*m, n_1: 240 rpm, u: 3.1}";
const HORSEPOWER: f64 = 745.7;

#[test]
fn shigleys_chain_has_76_links() {
    let results = worked(CHAIN, "u: 2, z_1: 17, a_t: 25", Pass);
    assert_eq!([si(&results, "z_2"), si(&results, "links")], [34.0, 76.0]);
    assert_close(si(&results, "L_r"), 75.79, 1e-4);
    assert_close(si(&results, "a") / si(&results, "t"), 25.104, 2e-5);
    assert_close(si(&results, "K"), 1.25 * 1.5, 1e-12);
}

#[test]
fn a_chain_is_as_long_as_its_tangents_and_arcs() {
    for (u, z_1, z_2) in
        [(1.0, 27.0, 27.0), (2.3, 25.0, 58.0), (3.1, 23.0, 71.0), (5.4, 19.0, 103.0), (9.0, 13.0, 117.0)]
    {
        let results = worked(CHAIN, &format!("u: {u}"), Pass);
        let [t, a, d_1, d_2, links] = ["t", "a", "d_1", "d_2", "links"].map(|name| si(&results, name));
        assert_eq!([si(&results, "z_1"), si(&results, "z_2"), links % 2.0], [z_1, z_2, 0.0]);
        let slope = ((d_2 - d_1) / (2.0 * a)).asin();
        let on_sprockets = z_1 * (0.5 - slope / PI) + z_2 * (0.5 + slope / PI);
        assert_close(2.0 * a * slope.cos() / t + on_sprockets, links, 1e-3);
    }
}

#[test]
fn the_pressure_follows_the_service() {
    let results = worked(CHAIN, "load: moderate, adjustment: idler, lubrication: bath, shifts: 3", Pass);
    assert_eq!(results["choices"]["chain"], "ПР-31.75-89");
    let force = 600.0 * (PI / 23.0).sin() / 0.03175;
    assert_close(si(&results, "p"), 1.35 * 1.1 * 0.8 * 1.45 * force / 262e-6, 1e-12);
    assert_close(si(&results, "F_shaft"), 1.15 * force, 1e-12);
    let heavy = worked(CHAIN, "load: heavy, adjustment: none, shifts: 2", Pass);
    assert_close(si(&heavy, "K"), 1.8 * 1.25 * 1.5 * 1.25, 1e-12);
}

/// Chernavsky's table 7.18 has 34, 27 and 22 MPa at 50, 100 and 200 rpm for this pitch and 17 teeth.
#[test]
fn the_allowable_pressure_goes_by_pitch_speed_and_teeth() {
    let allowed = |inputs: &str| si(&worked(CHAIN, &format!("chain: PR-31.75-89, {inputs}"), Pass), "p_adm") / 1e6;
    assert_close(allowed("n_1: 195 rpm"), 23.6, 1e-3);
    assert_close(allowed("n_1: 100 rpm, z_1: 17"), 27.0, 1e-12);
    assert_close(allowed("n_1: 5 rpm, z_1: 13, T_1: 100 N*m"), 0.96 * 34.0, 1e-12);
    assert_close(allowed("n_1: 100 rpm, z_1: 100, u: 1"), 1.14 * 27.0, 1e-12);
}

#[test]
fn each_chain_runs_up_to_the_speed_of_its_pitch_and_no_faster() {
    let chains = csv_rows(repository("methods/tables/chains.csv"));
    let speeds = [1250, 1000, 900, 800, 630, 500, 400, 300];
    assert_eq!(chains.len(), speeds.len());
    for (chain, speed) in chains.iter().zip(speeds) {
        let duty = format!("T_1: 1 N*m, chain: {}, n_1: {speed}", chain["latin"]);
        worked(CHAIN, &format!("{duty} rpm"), Pass);
        assert_eq!(failed(&worked(CHAIN, &format!("{duty}.5 rpm"), Fail)), ["speed"]);
    }
}

#[test]
fn a_chain_that_is_too_fast_for_the_tables_has_a_way_out() {
    for duty in ["n_1: 1450 rpm", "n_1: 1700 rpm, lubrication: bath"] {
        let duty = format!("T_1: 10 N*m, u: 2, {duty}");
        changed(CHAIN, &duty).compute().fails().says("give the maker's `p_adm`");
        let mended = format!("inputs: {{{duty}, p_adm: 14 MPa}}, accept: {{speed: The maker rates it}}");
        extended(CHAIN, &mended).compute().passes();
    }
}

#[test]
fn no_chain_carries_36_kw_at_1500_rpm() {
    let duty = "T_1: 230 N*m, n_1: 1500 rpm, u: 6, lubrication: bath";
    assert!(failed(&worked(CHAIN, duty, Fail)).contains(&"speed"));
    let given = worked(CHAIN, &format!("{duty}, chain: PR-25.4-60, p_adm: 20 MPa"), Fail);
    assert_eq!((failed(&given), doubts(&given)), (vec!["impact"], vec!["speed"]));
    assert!((15e3..18e3).contains(&si(&given, "P_i")));
}

/// The American Chain Association's ratings for 17 teeth and 100 links.
#[test]
fn the_power_ratings_are_the_published_ones() {
    let rated = |inputs: &str| worked(CHAIN, &format!("T_1: 1 N*m, z_1: 17, u: 2, links: 100, {inputs}"), Pass);
    let small = rated("chain: PR-12.7-18.2, n_1: 1000 rpm");
    assert_close(si(&small, "P_f") / HORSEPOWER, 5.48, 1e-3);
    assert_close(si(&small, "P_i") / HORSEPOWER, 21.64, 1e-3);
    assert_close(si(&rated("chain: PR-44.45-172.4, n_1: 300 rpm"), "P_f") / HORSEPOWER, 72.4, 1e-3);
}

#[test]
fn the_safety_factor_counts_shocks_speed_and_sag() {
    let results = worked(CHAIN, "chain: PR-38.1-127, n_1: 300 rpm, load: moderate", Pass);
    let [force, speed, distance] = ["F_t", "v", "a"].map(|name| si(&results, name));
    let pull = 1.35 * force + 5.5 * speed * speed + 6.0 * 5.5 * 9.80665 * distance;
    assert_close(si(&results, "s"), 127e3 / pull, 1e-12);
    assert_close(si(&results, "s_min"), 9.8, 1e-12);
}

#[test]
fn no_factor_or_allowable_pressure_lets_a_chain_break() {
    let slow = "T_1: 1000 N*m, n_1: 10 rpm, u: 2";
    assert_refused(CHAIN, &[(&format!("{slow}, K: 0.05"), "`K` must be at least 0.6")]);
    let given = worked(CHAIN, &format!("{slow}, chain: PR-12.7-18.2, p_adm: 900 MPa"), Fail);
    assert_eq!((failed(&given), doubts(&given)), (vec!["fatigue", "strength"], vec!["p_adm"]));
    assert!(si(&worked(CHAIN, &format!("{slow}, K: 0.8, p_adm: 55 MPa"), Pass), "s") > 7.0);
    assert_close(si(&worked(CHAIN, "K: 3", Pass), "K_s"), 2.0, 1e-12);
}

#[test]
fn what_the_checks_do_not_allow_for_is_a_doubt() {
    assert_doubted(
        CHAIN,
        &[
            ("K: 0.7", &["K"]),
            ("K: 1, load: heavy", &["K"]),
            ("links: 131", &["cranked_link"]),
            ("a_t: 120", &["centre_distance"]),
            ("a_t: 15, u: 1", &["centre_distance"]),
            ("T_1: 10 N*m, n_1: 3000 rpm, p_adm: 15 MPa", &["speed"]),
            ("T_1: 10 N*m, n_1: 1450 rpm, u: 2, lubrication: bath", &["speed"]),
            ("T_1: 45 N*m, n_1: 700 rpm, chain: PR-12.7-18.2, p_adm: 50 MPa", &["wear"]),
            ("T_1: 10 N*m, n_1: 1200 rpm, z_1: 61, u: 1", &["speed"]),
        ],
    );
    worked(CHAIN, "a_t: 80", Pass);
    let accepted = "inputs: {T_1: 10 N*m, n_1: 1450 rpm, p_adm: 15 MPa}, accept: {speed: The maker rates it}";
    extended(CHAIN, accepted).compute().passes();
}

/// GOST 591, by the ratio of the pitch to the roller's diameter.
#[test]
fn a_sprockets_tip_follows_its_roller() {
    for (chain, factor) in [("12.7-18.2", 0.48), ("25.4-60", 0.532), ("31.75-89", 0.555), ("50.8-227", 0.575)] {
        let results = worked(CHAIN, &format!("T_1: 10 N*m, chain: PR-{chain}"), Pass);
        assert_close(si(&results, "d_a1") / si(&results, "t"), factor + 1.0 / (PI / 23.0).tan(), 1e-12);
    }
}

#[test]
fn what_a_case_gives_is_verified() {
    let given = [
        ("chain: PR-25.4-60, shifts: 3", "pressure"),
        ("z_1: 11", "fewest_teeth"),
        ("z_1: 41", "most_teeth"),
        ("z_2: 75", "ratio"),
        ("u: 1, links: 44", "clearance"),
        ("u: 7, links: 124", "wrap"),
    ];
    for (inputs, check) in given {
        assert_eq!(failed(&worked(CHAIN, inputs, Fail)), [check], "{inputs}");
    }
    assert_refused(CHAIN, &[("links: 60", "too short to go round"), ("z_2: 20", "the smaller sprocket must drive")]);
    assert_refused(CHAIN, &[("a_t: 1.2", "one sprocket inside the other")]);
}

#[test]
fn a_duty_that_no_chain_meets_fails_with_its_reason() {
    let reason = "The nearest is ПР-50.8-227, which fails: Wear of the hinges";
    let sandbox = changed(CHAIN, "T_1: 9 kN*m");
    sandbox.job().case("a").report().fails().says(reason);
    assert!(sandbox.source("a").contains(reason));
}

#[test]
fn a_row_of_a_sweep_equals_the_chain_run_alone() {
    let sweep = "sweep: {T_1: [20 N*m, 300 N*m], n_1: [20 rpm, 480 rpm, 1200 rpm], u: [1, 3.3, 10]}";
    assert_rows_equal_single_runs(&extended(CHAIN, sweep), &["T_1", "n_1", "u"], 1);
}

#[test]
fn a_study_keeps_the_chain_and_finds_the_torque_that_it_carries() {
    let sandbox = extended(CHAIN, "limit: {vary: T_1, from: 10 N*m, to: 900 N*m}");
    sandbox.compute().passes();
    let torque = 1.06 * 20.8 * 262.0 / 1.5 * 0.015875 / (PI / 23.0).sin();
    assert_close(number(&sandbox.results("a")["limit"]["high"]), torque, 1e-5);
}
