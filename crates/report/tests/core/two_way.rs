//! `interpolate` with two arguments, and with `where`.

use crate::harness::{Sandbox, assert_close, si};

const INPUTS: &str = "inputs: {d: {unit: mm}, t: {unit: mm}, steel: {words: [mild, hard], default: mild}}\nsteps:\n";
const STEP: &str = "interpolate: K, from: k.csv, at: {d: d, t: t}";
/// K = d² + d·t², which no single bilinear formula gives.
const HANDBOOK: &str = "d [mm] \\ t [mm],1,2,4\n1,2,5,17\n2,6,12,36\n5,30,45,\n";

fn with(table: &str, step: &str, case: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(&format!("{INPUTS}- {{{step}}}\n"), case);
    sandbox.write("k.csv", table);
    sandbox
}

fn value(table: &str, step: &str, inputs: &str) -> f64 {
    let sandbox = with(table, step, &format!("inputs: {{{inputs}}}"));
    sandbox.compute().passes();
    si(&sandbox.results("a"), "K")
}

#[test]
fn every_layout_gives_the_same_value() {
    for table in [
        HANDBOOK,
        "t [cm],d [mm],K\n0.4,2,36\n0.2,1,5\n0.1,1,2\n0.2,2,12\n0.4,1,17\n0.1,2,6\n",
        "d, mm;0,4 cm;0,2 cm\n2;36;12\n1;17,0;5\n",
        "d [mm],t = 2 mm,t = 4 mm\n1,5,17\n2,12,36\n",
    ] {
        // 6.75 at t = 2 mm, and 21.75 at t = 4 mm.
        assert_close(value(table, STEP, "d: 1.25 mm, t: 3.5 mm"), 18.0, 1e-12);
    }
    let turned = "interpolate: K, from: k.csv, at: {t: t, d: d}, unit: MPa";
    assert_close(value(HANDBOOK, turned, "d: 1.25 mm, t: 3.5 mm"), 18e6, 1e-12);
}

#[test]
fn a_blank_corner_is_an_error_only_where_it_has_weight() {
    with(HANDBOOK, STEP, "inputs: {d: 3 mm, t: 3 mm}").compute().refused().says("no value at d = 5 mm, t = 4 mm");
    let sweep = "inputs: {d: 2 mm, t: 4 mm}, sweep: {d: [2 mm, 3.5 mm, 6 mm], t: [1.5 mm, 2 mm, 3 mm]}";
    let sandbox = with(HANDBOOK, STEP, sweep);
    sandbox.compute().passes();
    assert_close(si(&sandbox.results("a"), "K"), 36.0, 1e-12);
    let expected = [9.0, 12.0, 24.0, 23.25, 28.5];
    let rows = sandbox.points("a");
    rows.iter().zip(expected).for_each(|(row, expected)| assert_close(row["K"].parse().unwrap(), expected, 1e-12));
    assert!(rows[5..].iter().all(|row| row["status"] == "invalid"));
}

#[test]
fn outside_is_an_error_or_holds_the_edge() {
    with(HANDBOOK, STEP, "inputs: {d: 1 mm, t: 5 mm}").compute().refused().says("runs from 1 mm to 4 mm");
    let hold = format!("{STEP}, outside: hold");
    assert_close(value(HANDBOOK, &hold, "d: 1.5 mm, t: 9 mm"), 26.5, 1e-12);
    assert_close(value(HANDBOOK, &hold, "d: 9 mm, t: 0 mm"), 30.0, 1e-12);
}

#[test]
fn where_keeps_rows_at_each_point_of_a_sweep() {
    let table = "steel,d [mm],K\nmild,1,10\nmild,3,20\nhard,4,70\nhard,1,40\n";
    let step = |condition: &str| format!("interpolate: K, from: k.csv, at: {{d: d}}, where: '{condition}'");
    let case = "inputs: {d: 2 mm, t: 1 mm}, sweep: {steel: [mild, hard], d: [2 mm, 4 mm]}";
    let sandbox = with(table, &step("K.steel == steel"), case);
    sandbox.compute().passes();
    let rows = sandbox.points("a");
    assert_eq!(rows[1]["status"], "invalid");
    for (row, expected) in [(0, 15.0), (2, 50.0), (3, 70.0)] {
        assert_close(rows[row]["K"].parse().unwrap(), expected, 1e-12);
    }
    assert_close(value(&table.replace("steel", "kind"), &step("kind == \"hard\""), "d: 2 mm, t: 1 mm"), 50.0, 1e-12);
    with(table, &step("steel == \"hard\""), case).compute().refused().says("as in `K.steel`");
    with(table, &step("K.K > 0"), case).compute().refused().says("several values");
    with(table, &step("K.K > 99"), case).compute().refused().says("No row of the table");
}

#[test]
fn a_table_that_could_be_misread_is_refused() {
    for (table, message) in [
        ("d [mm],1,2\n1,2,5\n2,6,12\n", "`t` has no unit"),
        ("d [mm] \\ r [mm],1,2\n1,2,5\n2,6,12\n", "has `r` across its top"),
        ("d [mm] \\ t [mm],1,2O,4\n1,2,5,7\n2,6,12,14\n", "`2O`"),
        ("d [mm] \\ t [mm],1,2\n1,2,5\n2,6,l2\n", "this is no number"),
        ("d [mm] \\ t [mm],1,2\n1,2,5\n1,3,5\n2,6,12\n", "two values at"),
        ("d [mm],t [mm],K\n1,1,2\n,2,5\n2,1,6\n2,2,12\n", "`d` is blank"),
    ] {
        with(table, STEP, "inputs: {d: 1 mm, t: 1 mm}").compute().refused().says(message);
    }
}

#[test]
fn the_report_shows_the_cells_and_the_way_between_them() {
    let sandbox = with(HANDBOOK, STEP, "inputs: {d: 1.25 mm, t: 3.5 mm}");
    sandbox.report().passes();
    let source = sandbox.source("a");
    for expected in ["Excerpt from the table", "=\u{a0}17", "=\u{a0}36", "in the second column", "6.75", "21.75"] {
        assert!(source.contains(expected), "no `{expected}` in {source}");
    }
}
