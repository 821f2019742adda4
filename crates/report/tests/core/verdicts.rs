//! No false pass, and no lost check.

use serde_json::json;

use crate::common::methods::{ROWS, TWO_LISTS};
use crate::harness::{Sandbox, si};

#[test]
fn two_lists_keep_their_namesakes_apart_in_every_output() {
    let studies = "sweep: {k: [1, 2]}, scatter: {samples: 200, inputs: {k: {normal: {sd: 0.01}}}}, sensitivity: {}";
    let sandbox = Sandbox::with_method(TWO_LISTS, &format!("{ROWS}, {studies}"));
    sandbox.report().fails();
    let results = sandbox.results("a");
    let names = |map: &serde_json::Value| map.as_object().unwrap().keys().cloned().collect::<Vec<_>>();
    let checks = ["bolts.strength[1]", "strength[2]", "pins.strength[1]"];
    for part in [&results, &results["sweep"], &results["scatter"]] {
        assert_eq!(names(&part["checks"]), checks);
    }
    assert_eq!(results["governing"], "bolts.strength[1]");
    assert_eq!(results["checks"]["bolts.strength[1]"], json!({"pass": false, "utilisation": 5.0}));
    assert_eq!(["bolts.u[1]", "u[2]", "pins.u[1]"].map(|name| si(&results, name)), [5.0, 0.5, 0.2]);
    assert_eq!(names(&results["elasticity"]), ["bolts.u[1]", "u[2]", "pins.u[1]"]);
    let last = &sandbox.points("a")[1];
    assert_eq!(checks.map(|name| last[name].parse::<f64>().unwrap()), [10.0, 1.0, 0.4]);

    assert!(sandbox.source("a").contains("strength (pins: 1)"));
}

#[test]
fn a_case_can_name_one_of_two_namesakes() {
    let case = format!(
        "{ROWS}, sweep: {{k: [1, 2]}}, charts: [{{x: k, y: 'pins.strength[1]'}}], sensitivity: {{of: 'pins.u[1]'}}"
    );
    let sandbox = Sandbox::with_method(TWO_LISTS, &case);
    sandbox.compute().fails();
    assert_eq!(sandbox.results("a")["elasticity"]["pins.u[1]"]["k"], 1.0);
}

#[test]
fn a_numbered_value_gives_way_to_a_name_outside_its_list() {
    let method = "inputs: {f_1: {default: 7}, modes: {count: 2, index: i}}
steps: [{each: modes, steps: [{let: f = 10 * i, numbered: true}]}]";
    let sandbox = Sandbox::with_method(method, "");
    sandbox.compute().passes();
    assert_eq!(["f_1", "modes.f[1]", "f_2"].map(|name| si(&sandbox.results("a"), name)), [7.0, 10.0, 20.0]);
}

#[test]
fn a_frozen_study_designs_nothing() {
    let designs = [
        "inputs: {F: {}}\nsteps: [{when: F > 5, steps: [{design: t = ceil(F)}, {check: F <= t}]}]",
        "inputs: {F: {}, t: {optional: true}}\nsteps: [{when: F > 5, steps: [{design: t = ceil(F)}, {check: F <= t}]}]",
        "inputs: {F: {}}\nsteps: [{when: F > 5, choose: t, from: t.csv, steps: [{check: F <= t.size}]}]",
    ];
    for method in designs {
        let sandbox = Sandbox::with_method(
            &method.replace("\nsteps: [", "\nsteps: [{check: F > 0}, "),
            "inputs: {F: 1}, design: frozen, require: all-points, sweep: {F: [1, 2, 10, 100]}",
        );
        sandbox.write("t.csv", "name,size\nsmall,20\nlarge,200\n");
        sandbox.compute().fails();
        let sweep = &sandbox.results("a")["sweep"];
        assert_eq!(sweep["reasons"], json!({"the design is frozen, and the nominal point has no `t`": 2}));
        assert_eq!(sweep["passed"], 2);
        sandbox.edit("cases.yaml", "frozen", "resized");
        sandbox.compute().passes();
    }
}

#[test]
fn a_frozen_study_keeps_the_design_of_an_optional_input() {
    let method = "inputs: {F: {}, t: {optional: true}}\nsteps: [{design: t = ceil(F)}, {check: F <= t}]";
    let sandbox = Sandbox::with_method(method, "inputs: {F: 1.5}, design: frozen, sweep: {F: [1, 2, 10, 100]}");
    sandbox.compute().passes();
    assert_eq!(sandbox.results("a")["sweep"]["failed"], 2);
}

#[test]
fn words_that_are_spelled_differently_are_different() {
    let ran = |steps: &str, case: &str| {
        let inputs =
            "inputs: {k: {default: 0}, hole: {words: [H7, h7], default: H7}, shaft: {words: [h7, g6], default: h7}}";
        Sandbox::with_method(&format!("{inputs}\nsteps:\n{steps}"), case).compute()
    };
    ran("- let: fit = if(k > 1, \"H7\", \"h7\")\n- check: fit == \"H7\"", "").fails();
    ran("- let: fit = if(k > 1, \"H7\", \"h7\")\n- check: fit == \"h7\"", "").passes();
    ran("- let: fit = if(k > 1, \"Js\", \"JS\")\n- check: fit != \"Js\"", "").passes();
    ran("- let: part = if(k > 1, \"1.1\", \"1.10\")\n- check: part == \"1.1\"", "").fails();
    ran("- check: shaft == hole", "").fails();
    ran("- check: hole == shaft", "").fails();
    ran("- check: shaft == \"H7\"", "").refused().says("is never \"H7\"");
    // These are Cyrillic letters.
    ran("- check: hole == \"h7\"", "inputs: {hole: н7}").passes();
    ran("- check: hole == \"h7\"", "inputs: {hole: Н7}").fails();
}

#[test]
fn a_warning_counts_only_valid_points() {
    let (require, warn) = ("{require: x > 3}", "{warn: x < 5, message: Rather small}");
    for steps in [[require, warn], [warn, require]] {
        let method = format!("inputs: {{x: {{default: 7}}}}\nsteps: [{}, {{let: y = x}}]", steps.join(", "));
        let sandbox = Sandbox::with_method(&method, "sweep: {x: [1, 2, 3, 4, 7]}");
        sandbox.report().passes();
        let report = sandbox.source("a");
        let warning = report.lines().find(|line| line.contains("Rather small")).unwrap();
        assert!(warning.contains('1') && !warning.contains('4'), "{warning}");
    }
}
