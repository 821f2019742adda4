//! No false pass, and no lost check.

use serde_json::json;

use crate::harness::{Sandbox, si};

const TWO_LISTS: &str = "inputs: {k: {default: 1}, bolts: {rows: {x: {}}}, pins: {rows: {x: {}}}}
results: [u]
steps:
- {each: bolts, steps: [{let: u = k * x}, {check: u <= 1, id: strength}]}
- {each: pins, steps: [{let: u = k * x}, {check: u <= 1, id: strength}]}
";
const ROWS: &str = "inputs: {bolts: [{x: 5}, {x: 0.5}], pins: [{x: 0.2}]}";

#[test]
fn two_lists_keep_their_namesakes_apart_in_every_output() {
    let studies = "sweep: {k: [1, 2]}, scatter: {samples: 200, inputs: {k: {normal: {sd: 0.01}}}}, sensitivity: {}";
    let sandbox = Sandbox::with_method(TWO_LISTS, &format!("{ROWS}, {studies}"));
    sandbox.report(&["--csv"]).exits(1);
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
    let last = &sandbox.rows("out/a/sweep.csv")[1];
    assert_eq!(checks.map(|name| last[name].parse::<f64>().unwrap()), [10.0, 1.0, 0.4]);
    assert!(sandbox.read("out/summary.csv").contains("bolts.strength[1],5"));
    assert!(sandbox.read("out/a/report.typ").contains("strength (pins: 1)"));
}

#[test]
fn a_case_can_name_one_of_two_namesakes() {
    let case = format!(
        "{ROWS}, sweep: {{k: [1, 2]}}, charts: [{{x: k, y: 'pins.strength[1]'}}], sensitivity: {{of: 'pins.u[1]'}}"
    );
    let sandbox = Sandbox::with_method(TWO_LISTS, &case);
    sandbox.compute().exits(1);
    assert_eq!(sandbox.results("a")["elasticity"]["pins.u[1]"]["k"], 1.0);
}

#[test]
fn a_numbered_value_gives_way_to_a_name_outside_its_list() {
    let method = "inputs: {f_1: {default: 7}, modes: {count: 2, index: i}}
steps: [{each: modes, steps: [{let: f = 10 * i, numbered: true}]}]";
    let sandbox = Sandbox::with_method(method, "");
    sandbox.compute().exits(0);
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
        sandbox.compute().exits(1);
        let sweep = &sandbox.results("a")["sweep"];
        assert_eq!(sweep["reasons"], json!({"the design is frozen, and the nominal point has no `t`": 2}));
        assert_eq!(sweep["passed"], 2);
        sandbox.edit("cases.yaml", "frozen", "resized");
        sandbox.compute().exits(0);
    }
}

#[test]
fn a_frozen_study_keeps_the_design_of_an_optional_input() {
    let method = "inputs: {F: {}, t: {optional: true}}\nsteps: [{design: t = ceil(F)}, {check: F <= t}]";
    let sandbox = Sandbox::with_method(method, "inputs: {F: 1.5}, design: frozen, sweep: {F: [1, 2, 10, 100]}");
    sandbox.compute().exits(0);
    assert_eq!(sandbox.results("a")["sweep"]["failed"], 2);
}

#[test]
fn words_that_are_spelled_differently_are_different() {
    let ran = |steps: &str, case: &str| {
        let inputs =
            "inputs: {k: {default: 0}, hole: {words: [H7, h7], default: H7}, shaft: {words: [h7, g6], default: h7}}";
        Sandbox::with_method(&format!("{inputs}\nsteps:\n{steps}"), case).compute()
    };
    ran("- let: fit = if(k > 1, \"H7\", \"h7\")\n- check: fit == \"H7\"", "").exits(1);
    ran("- let: fit = if(k > 1, \"H7\", \"h7\")\n- check: fit == \"h7\"", "").exits(0);
    ran("- let: fit = if(k > 1, \"Js\", \"JS\")\n- check: fit != \"Js\"", "").exits(0);
    ran("- let: part = if(k > 1, \"1.1\", \"1.10\")\n- check: part == \"1.1\"", "").exits(1);
    ran("- check: shaft == hole", "").exits(1);
    ran("- check: hole == shaft", "").exits(1);
    ran("- check: shaft == \"H7\"", "").exits(2).says("is never \"H7\"");
    // These are Cyrillic letters.
    ran("- check: hole == \"h7\"", "inputs: {hole: н7}").exits(0);
    ran("- check: hole == \"h7\"", "inputs: {hole: Н7}").exits(1);
}

#[test]
fn rounding_forgives_only_the_noise_of_floats() {
    let cases = [
        ("floor(1000000000.6)", 1e9),
        ("ceil(1000000000.4)", 1_000_000_001.0),
        ("round(1000000000.4995)", 1e9),
        ("floor(-5000000.002)", -5_000_001.0),
        ("round_up(2000000000.5, 1)", 2_000_000_001.0),
        ("floor(0.3 / 0.1)", 3.0),
        ("ceil(0.1 * 3 * 1e10)", 3e9),
        ("round(1.005 * 100)", 101.0),
    ];
    let steps: String = cases.iter().enumerate().map(|(at, own)| format!("- let: y_{at} = {}\n", own.0)).collect();
    let sandbox = Sandbox::with_method(&format!("steps:\n{steps}"), "");
    sandbox.compute().exits(0);
    for (at, (formula, expected)) in cases.iter().enumerate() {
        assert_eq!(si(&sandbox.results("a"), &format!("y_{at}")), *expected, "{formula}");
    }
}

#[test]
fn a_warning_counts_only_valid_points() {
    let (require, warn) = ("{require: x > 3}", "{warn: x < 5, message: Rather small}");
    for steps in [[require, warn], [warn, require]] {
        let method = format!("inputs: {{x: {{default: 7}}}}\nsteps: [{}, {{let: y = x}}]", steps.join(", "));
        let sandbox = Sandbox::with_method(&method, "sweep: {x: [1, 2, 3, 4, 7]}");
        sandbox.report(&[]).exits(0);
        let report = sandbox.read("out/a/report.typ");
        let warning = report.lines().find(|line| line.contains("Rather small")).unwrap();
        assert!(warning.contains('1') && !warning.contains('4'), "{warning}");
    }
}

#[test]
fn a_method_without_checks_is_computed_and_not_passed() {
    let sandbox = Sandbox::with_method("steps: [{let: y = 2 * 3}]", "");
    sandbox.report(&[]).exits(0);
    assert_eq!(sandbox.results("a")["status"], "pass");
    if let Some(text) = sandbox.pdf_text("out/a/report.pdf") {
        assert!(text.contains("COMPUTED") && !text.contains("PASS"), "{text}");
    }
}

#[test]
fn page_one_says_what_it_leaves_out() {
    let steps: String = (1..=20).map(|at| format!("- let: y_{at} = {at}\n- check: y_{at} < 3\n")).collect();
    for style in ["review", "eskd"] {
        let sandbox =
            Sandbox::with_method(&format!("steps:\n{steps}"), &format!("report: {{style: {style}, lang: en}}"));
        sandbox.report(&[]).exits(1);
        let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { return };
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(text.contains("Further results, shown in the calculation only: 6."), "{text}");
        assert!(text.contains("only: 4, of which not met: 2."), "{text}");
    }
}
