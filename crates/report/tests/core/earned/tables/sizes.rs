//! The one size that all the rows of a table share.

use loadcase_study::results::Status::{self, Fail, Pass};

use crate::harness::{Sandbox, assert_close, si};

/// Rows of 4, 20 and 10 kN. `LIMIT` is 250, 50 and 100 mm in them, and `NEED` 40, 200 and 100 mm.
fn designed(steps: &str) -> Sandbox {
    let steps = steps.replace("LIMIT", "1000[kN*mm] / F").replace("NEED", "F * 10[mm/kN]");
    let sandbox = Sandbox::with_method(&format!("inputs: {{F: {{unit: kN}}}}\nsteps:\n{steps}"), "combinations: t.csv");
    sandbox.write("t.csv", "name,F [kN]\nlight,4\nheavy,20\nusual,10\n");
    sandbox
}

#[track_caller]
fn assert_size(steps: &str, status: Status, millimetres: f64) {
    let sandbox = designed(steps);
    sandbox.compute().ends_in(status);
    assert_close(si(&sandbox.results("a"), "s"), millimetres / 1e3, 1e-12);
}

#[test]
fn no_size_is_taken_that_a_row_forbids() {
    for (formula, size) in [
        ("min(round_down(LIMIT, 5[mm]), 300[mm])", 50.0),
        ("max(round_down(LIMIT, 5[mm]), 20[mm])", 50.0),
        ("5[mm] * floor(LIMIT / 5[mm])", 50.0),
        ("round_down(LIMIT, 5[mm]) - 10[mm]", 40.0),
        ("if(F > 5[kN], round_down(LIMIT, 5[mm]), 300[mm])", 50.0),
        ("1000[mm] / ceil(F / 1[kN])", 50.0),
        ("max(round_up(NEED, 5[mm]), 60[mm])", 200.0),
        ("round_up(NEED, 5[mm]) + 10[mm]", 210.0),
    ] {
        assert_size(&format!("- design: s = {formula}"), Pass, size);
    }
    assert_size("- let: most = round_down(LIMIT, 5[mm])\n- design: s = min(most, 300[mm])", Pass, 50.0);
    // Another row's smaller size would pass this check, and break under the heavy one.
    assert_size("- design: s = round_up(NEED, 5[mm])\n- check: s <= 150[mm]", Fail, 200.0);
}

#[test]
fn a_check_shows_the_safe_end_where_the_formula_does_not() {
    assert_size("- design: s = LIMIT\n- check: F * s <= 1000[kN*mm]", Pass, 50.0);
    assert_size("- design: s = LIMIT\n- check: F * s <= 6000[kN*mm]", Pass, 50.0);
    assert_size("- design: s = NEED\n- check: F / s <= 1[kN/mm]", Pass, 200.0);
}

#[test]
fn a_size_whose_safe_end_nothing_shows_is_refused() {
    for steps in [
        "- design: s = LIMIT",
        "- design: s = if(F > 5[kN], 50[mm], 200[mm])",
        "- design: s = 5[mm] * (floor(NEED / 5[mm]) + 1)",
        "- design: s = min(round_down(LIMIT, 5[mm]), round_up(NEED, 5[mm]))",
        "- design: s = LIMIT\n- check: s >= 20[mm]\n- check: F <= 30[kN]",
        "- design: s = LIMIT\n- check: F / s <= 1[kN/mm]",
    ] {
        designed(steps).compute().refused().says("different values of `s`").says("m.yaml:3").says("a `check`");
    }
    assert_size("- design: a = round_up(NEED, 5[mm])\n- design: s = a / 4", Pass, 50.0);
}

#[test]
fn the_common_part_adds_no_doubt_that_another_is_free_of() {
    let method = "inputs: {F: {}, v: {}}
steps:
- {choose: bar, from: bars.csv, steps: [{check: F <= bar.pull}, {doubt: v > bar.speed, id: speed, message: Too fast}]}";
    let sandbox = Sandbox::with_method(method, "combinations: t.csv");
    sandbox.write("bars.csv", "name,pull,speed\nA,2,20\nB,10,5\nC,20,20\n");
    sandbox.write("t.csv", "F,v\n9,1\n1,15\n");
    sandbox.compute().passes();
    assert_eq!(sandbox.results("a")["choices"]["bar"], "C");
}
