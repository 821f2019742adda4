//! Bearings and keys against published values and closed forms, and the choice among some of a table's rows.

use loadcase_study::results::Status::{self, Fail, Pass};
use serde_json::Value;

use crate::harness::{Sandbox, assert_close, csv_rows, number, repository, si};
use crate::properties::assert_rows_equal_single_runs;

const BEARING: &str = "method: rolling-bearing, inputs: {F_r: 2.8 kN, n: 950 rpm, L_h: 20000 h, d: 40 mm}";
const KEY: &str = "method: parallel-key, inputs: {T: 250 N*m, d: 40 mm, l_hub: 65 mm}";
const HOUR: f64 = 3600.0;

/// Case `a` is the base with other keys.
fn extended(base: &str, keys: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: base, {base}}}\n- {{id: a, extends: base, {keys}}}"))
}

#[track_caller]
fn worked(base: &str, inputs: &str, status: Status) -> Value {
    let sandbox = extended(base, &format!("inputs: {{{inputs}}}"));
    sandbox.compute().ends_in(status);
    sandbox.results("a")
}

fn failed(results: &Value) -> Vec<&str> {
    let checks = results["checks"].as_object().into_iter().flatten();
    let mut failed: Vec<&str> = checks.filter(|check| check.1["pass"] == false).map(|check| check.0.as_str()).collect();
    failed.sort_unstable();
    failed
}

#[track_caller]
fn assert_warns(results: &Value, text: &str) {
    assert!(results["warnings"].to_string().contains(text), "no `{text}` in {}", results["warnings"]);
}

#[test]
fn fomins_second_example_needs_bearing_308() {
    let results = worked(BEARING, "K_B: 1.1, a_23: 0.75", Pass);
    assert_close(si(&results, "C_req"), 35.4e3, 1e-3);
    assert_eq!(results["choices"]["bearing"], "308");
    assert_close(si(&results, "L_10h") / HOUR, 0.75 * (41.0_f64 / 3.08).powi(3) * 1e6 / (60.0 * 950.0), 1e-12);
}

#[test]
fn the_load_factors_are_those_of_a_makers_table() {
    // NTN-SNR's e and Y, at the values of F_a/C_0 that its rows stand for.
    let rows = [(0.014, 0.19, 2.3), (0.056, 0.26, 1.71), (0.11, 0.3, 1.45), (0.28, 0.38, 1.15), (0.56, 0.44, 1.0)];
    for (share, e, y) in rows {
        let results =
            worked(BEARING, &format!("C: 30 kN, C_0: 10 kN, L_h: 100 h, F_r: 0.1 kN, F_a: {} kN", 10.0 * share), Pass);
        assert_close(si(&results, "e"), e, 1e-9);
        assert_close(si(&results, "P"), (56.0 + y * share * 1e4) * 1.3, 1e-9);
        assert!(results["choices"]["bearing"].is_null());
    }
}

#[test]
fn the_duty_scales_both_forces_before_the_table_is_read() {
    // Halved, the axial force is midway between the rows 0.084 and 0.11, where e is 0.29 and Y is 1.5.
    let duty = "C: 60 kN, C_0: 20 kN, F_a: 3.88 kN, K_E: 0.5, ring: outer, L_h: 1000 h";
    let results = worked(BEARING, &format!("{duty}, F_r: 11 kN"), Pass);
    let load = (0.56 * 1.2 * 5500.0 + 1.5 * 1940.0) * 1.3;
    assert_close(si(&results, "P"), load, 1e-12);
    assert_close(number(&results["checks"]["peak"]["utilisation"]), 2.0 * load / 20e3, 1e-12);
    assert_close(si(&results, "P_0"), 11e3, 1e-12);
    assert_close(si(&worked(BEARING, &format!("{duty}, F_r: 11.2 kN"), Pass), "P"), 1.2 * 5600.0 * 1.3, 1e-12);
    assert_close(si(&worked(BEARING, &format!("{duty}, F_r: 1 kN"), Pass), "P_0"), 600.0 + 1940.0, 1e-12);
}

#[test]
fn a_bearing_outside_the_formulas_range_says_so() {
    assert_eq!(failed(&worked(BEARING, "C: 900 kN, C_0: 10 kN, F_a: 5.7 kN", Fail)), ["axial"]);
    let [slow, at_ten] = [2, 10].map(|n| si(&worked(BEARING, &format!("n: {n} rpm, bearing: 208"), Pass), "L_10h"));
    assert_eq!(slow, at_ten);
    let standing = worked(BEARING, "n: 0.5 rpm, F_r: 17 kN", Pass);
    assert_eq!(standing["choices"]["bearing"], "208");
    assert!(standing["checks"]["life"].is_null());
    assert_eq!(worked(BEARING, "F_r: 0 kN", Pass)["choices"]["bearing"], "108");
}

#[test]
fn a_key_is_the_shortest_that_holds() {
    // 2T/(d (h − t_1) σ) + b is 53.7 mm in steel, 67.6 mm in cast iron at 200 N·m, and 39.8 mm at 150 MPa.
    let duties = [
        ("", 56.0),
        ("T: 200 N*m, hub: cast-iron, l_hub: 100 mm", 70.0),
        ("sigma_adm: 150 MPa", 40.0),
        ("l: 60 mm", 60.0),
    ];
    for (inputs, length) in duties {
        let results = worked(KEY, inputs, Pass);
        assert_close(si(&results, "l"), length / 1e3, 1e-12);
        assert_close(si(&results, "sigma"), 2e3 * si(&results, "T") / (40.0 * 3.0 * (length - 12.0)) * 1e6, 1e-12);
    }
    // A section's range includes its upper end, and its lengths have a lower one.
    for (d, key, length) in [(38.0, "10×8", 0.022), (38.1, "12×8", 0.028)] {
        let results = worked(KEY, &format!("T: 1 N*m, d: {d} mm"), Pass);
        assert_eq!(results["choices"]["key"], key);
        assert_close(si(&results, "l"), length, 1e-12);
    }
}

#[test]
fn the_shaft_and_the_key_agree_on_every_section() {
    let [keys, sections] =
        ["keys", "key-sections"].map(|name| csv_rows(repository(&format!("methods/tables/{name}.csv"))));
    assert_eq!(keys.len(), sections.len());
    for (key, section) in keys.iter().zip(&sections) {
        key.iter().for_each(|(column, cell)| assert_eq!(&section[column], cell));
    }
}

#[test]
fn what_a_case_gives_is_verified() {
    let given = [
        (BEARING, "bearing: 208", "life"),
        (BEARING, "bearing: 309", "bore"),
        (BEARING, "C: 7 kN, C_0: 5 kN, L_h: 10 h", "peak"),
        (BEARING, "C: 50 kN, C_0: 2 kN, n: 0 rpm", "static"),
        (KEY, "l: 50 mm", "crushing"),
        (KEY, "l: 70 mm", "hub_length"),
        (KEY, "l: 63 mm, Delta: 5 mm", "hub_length"),
        (KEY, "key: 14x9", "section"),
        (KEY, "length: 70", "hub_length"),
    ];
    for (base, inputs, check) in given {
        assert_eq!(failed(&worked(base, inputs, Fail)), [check], "{inputs}");
    }
    assert_warns(&worked(KEY, "l: 150 mm, l_hub: 160 mm", Pass), "from 28 mm to 140 mm");
    assert_warns(&worked(KEY, "length: 160, l_hub: 160 mm", Pass), "from 28 mm to 140 mm");
}

#[test]
fn a_duty_that_no_part_meets_fails_with_its_reason() {
    let duties = [
        (BEARING, "F_r: 20 kN", "The nearest is 408, which fails: Life"),
        (BEARING, "d: 42 mm", "None has a bore of 42 mm"),
        (KEY, "T: 500 N*m", "The nearest is 63, which fails: Key in crushing"),
        (KEY, "T: 1 N*m, l_hub: 15 mm", "The nearest is 28, which fails: Key within the hub"),
        (KEY, "d: 250 mm", "up to 200 mm"),
    ];
    for (base, inputs, reason) in duties {
        let sandbox = extended(base, &format!("inputs: {{{inputs}}}"));
        sandbox.job().case("a").report().fails().says(reason);
        assert!(sandbox.source("a").contains(reason), "{inputs}");
    }
}

#[test]
fn inputs_that_make_no_element_are_errors() {
    let inputs = [
        (BEARING, "C: 50 kN", "give both ratings"),
        (KEY, "l: 12 mm", "longer than it is wide"),
        (KEY, "length: 8", "longer than it is wide"),
    ];
    for (base, inputs, message) in inputs {
        extended(base, &format!("inputs: {{{inputs}}}")).compute().refused().says(message).says("cases.yaml:3");
    }
}

#[test]
fn a_row_of_a_sweep_equals_the_element_run_alone() {
    let sweeps = [
        (
            BEARING,
            ["F_a", "n", "d"],
            "F_a: [0 kN, 0.2 kN, 1.5 kN], n: [0.5 rpm, 5 rpm, 950 rpm], d: [40 mm, 42 mm, 60 mm]",
        ),
        (KEY, ["T", "d", "l_hub"], "T: [5 N*m, 120 N*m, 300 N*m], d: [30 mm, 44 mm, 60 mm], l_hub: [40 mm, 90 mm]"),
    ];
    for (base, swept, sweep) in sweeps {
        assert_rows_equal_single_runs(&extended(base, &format!("sweep: {{{sweep}}}")), &swept, 1);
    }
}

#[test]
fn a_study_keeps_the_parts_and_finds_the_load_that_they_carry() {
    let limits = [
        (BEARING, "F_r, from: 1 kN, to: 9 kN", 41e3 / 1.3 / 1140.0_f64.cbrt()),
        (KEY, "T, from: 10 N*m, to: 900 N*m", 100.0 * 40.0 * 3.0 * 44.0 / 2e3),
    ];
    for (base, range, expected) in limits {
        let sandbox = extended(base, &format!("limit: {{vary: {range}}}"));
        sandbox.compute().passes();
        assert_close(number(&sandbox.results("a")["limit"]["high"]), expected, 1e-5);
    }
}

#[test]
fn an_element_that_fails_rejects_a_row_of_the_choice_around_it() {
    let method = "inputs: {F: {unit: kN}, T: {unit: N*m}}
steps:
- choose: seat
  from: seats.csv
  steps:
  - {use: rolling-bearing, as: support, with: {F_r: F, n: '950[rpm]', L_h: '20000[h]', d: seat.d}}
  - {use: parallel-key, as: joint, with: {T: T, d: seat.d, l_hub: 1.5 * seat.d}}
  - {use: roller-chain, as: drive, with: {T_1: T, n_1: seat.n, u: 3}}
";
    let sandbox = Sandbox::with_method(method, "inputs: {F: 4 kN, T: 50 N*m}, sweep: {T: [50 N*m, 400 N*m]}");
    sandbox.write("seats.csv", "name,d [mm],n [rpm]\nweak,30,99\nodd,37,99\nfast,35,2000\nA,35,99\nB,40,99\nC,50,99\n");
    sandbox.report().passes();
    assert_eq!(sandbox.results("a")["choices"]["support.bearing"], "407");
    assert_eq!(Vec::from_iter(sandbox.points("a").iter().map(|row| row["seat"].clone())), ["A", "C"]);
}

#[test]
fn a_choices_message_needs_its_where() {
    let method =
        "inputs: {d: {unit: mm}}\nsteps:\n- {choose: a, from: threads, message: None, steps: [{check: a.d >= d}]}";
    Sandbox::with_method(method, "inputs: {d: 5 mm}").compute().refused().says("add `where`, or remove `message`");
}
