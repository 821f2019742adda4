//! A checker can follow every line, and tell every value from every other.

use std::collections::HashSet;

use crate::calculator::{Printed, steps};
use crate::common::methods::{BEAM, beam_with_calls};
use crate::harness::{Sandbox, rounds};

fn typeset(method: &str, case: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(method, case);
    sandbox.report().passes();
    sandbox
}

fn lines(sandbox: &Sandbox) -> Vec<Printed> {
    steps(&sandbox.source("a"))
}

/// Without Typst's spaces and quotes.
fn bare(math: &str) -> String {
    math.replace("thin", "").replace([' ', '"'], "")
}

fn stages(line: &Printed) -> [String; 4] {
    [&line.symbol, &line.formula, &line.numbers, &line.result].map(|stage| bare(stage))
}

#[test]
fn a_call_shows_its_branch_and_its_numbers() {
    let sandbox = beam_with_calls();
    sandbox.report().passes();
    let expected = [
        ["M_(1)", "M(4m)=frac(F,2)dot(l-4m)", "frac(10kN,2)dot(6m-4m)", "10kN·m"],
        ["M(4m)", "frac(F,2)dot(l-x)", "frac(10kN,2)dot(6m-4m)", "10kN·m"],
        ["M(1m)", "frac(F,2)dotx", "frac(10kN,2)dot1m", "5kN·m"],
        ["M_(2)", "M(4m)-M(frac(l,6))", "10kN·m-5kN·m", "5kN·m"],
        ["M(2m)", "frac(F,2)dotx", "frac(10kN,2)dot2m", "10kN·m"],
    ];
    assert_eq!(Vec::from_iter(lines(&sandbox).iter().map(stages)), expected);
    assert_eq!(bare(&sandbox.source("a")).matches("$4m>3m$").count(), 2);
}

#[test]
fn inner_calls_come_first_and_a_running_one_stays_a_call() {
    let steps = "- let: twice(x) = 2 * M(x)\n- let: a = -twice(1[m])\n- let: b = integral(M(x) for x from 0[m] to l)
- let: grade(x) = if(x > l, \"long\", \"short\")\n- let: c = if(grade(1[m]) == \"long\", 1, 2)";
    let lines = lines(&typeset(&format!("{BEAM}{steps}"), ""));
    let symbols = Vec::from_iter(lines.iter().map(|line| bare(&line.symbol)));
    assert_eq!(symbols, ["M(1m)", "twice(1m)", "a", "b", "grade(1m)", "c"]);
    assert_eq!(bare(&lines[1].numbers), "2dot5kN·m");
    assert!(bare(&lines[3].numbers).contains("M(x)"));
    assert_eq!(bare(&lines[4].result), "short");
}

#[test]
fn a_calls_value_has_its_own_unit_whatever_its_body() {
    let method = "inputs: {loads: {rows: {x: {unit: m}, F: {unit: kN}}}, q: {unit: kN/m, default: 2 kN/m}}
steps:
- let: M(x) = sum(loads.F * (x - loads.x) where loads.x < x)
- let: V(x) = integral(if(s < 1[m], q, 0) for s from 0[m] to x)
- let: y = M(3[m]) + M(1[m]) + V(3[m]) * 1[m]";
    let lines = lines(&typeset(method, "inputs: {loads: [{x: 1 m, F: 2 kN}, {x: 2 m, F: 3 kN}]}"));
    assert_eq!(bare(&lines[3].numbers), "7kN·m+0kN·m+2kNdot1m");
}

#[test]
fn a_function_that_is_a_condition_shows_its_sides() {
    let sandbox = typeset(&format!("{BEAM}- let: holds(x) = M(x) <= 20[kN*m]\n- check: holds(1[m])"), "");
    assert!(bare(&sandbox.source("a")).contains("$5kN·m<=20kN·m$"));
}

#[test]
fn a_greek_name_stays_latin_on_request() {
    let method = r#"inputs: {C_pi: {default: 1, symbol: 'C_"pi"'}, b: {default: 2, symbol: "{eta}_{nu}"}, k_pi: {default: 3}}
steps: [{let: y = C_pi + b + k_pi}]"#;
    assert_eq!(lines(&typeset(method, ""))[0].formula, r#"C_("pi") + "eta"_("nu") + k_(π)"#);
}

#[test]
fn a_value_passed_by_use_is_not_called_given() {
    let method = "inputs: {F: {default: 2}}\nresults: [s.M]\nsteps: [{use: sub.yaml, as: s, with: {M: 1.5 * F}}]";
    let sandbox = Sandbox::with_method(method, "");
    sandbox.write("sub.yaml", "inputs: {M: {}}\nsteps: [{let: y = 2 * M}]");
    sandbox.report().passes();
    let report = sandbox.source("a");
    assert!(report.contains("given: false") && !report.contains("given: true"));
}

#[test]
fn two_parts_columns_and_two_lists_columns_differ() {
    let method = "inputs:
  bearing_1: {table: b.csv, label: Input bearing}
  bearing_2: {table: b.csv, label: Output bearing}
  bolts: {rows: {F: {}}}
  pins: {rows: {F: {}}}
steps:
- let: gap = 200[mm] - (bearing_1.D + bearing_2.D) / 2
- let: D = bearing_1.D + 10[mm]
- let: alone = 2 * bearing_2.D
- let: total = sum(bolts.F) + sum(pins.F)";
    let sandbox = Sandbox::with_method(method, "inputs: {bearing_1: A, bearing_2: B, bolts: [{F: 1}], pins: [{F: 2}]}");
    sandbox.write("b.csv", "name,D [mm]\nA,72\nB,90\n");
    sandbox.report().passes();
    let formulas = Vec::from_iter(lines(&sandbox).iter().map(|line| bare(&line.formula)));
    assert_eq!(formulas[..3], ["200mm-frac(D_(1)+D_(2),2)", "D_(1)+10mm", "2D"]);
    assert!(formulas[3].contains("F_(bolts,i)") && formulas[3].contains("F_(pins,i)"), "{}", formulas[3]);
    assert!(sandbox.source("a").contains("output bearing B"));
}

#[test]
fn no_two_values_share_a_symbol_whatever_symbols_a_method_gives() {
    let (mut random, pool) = (fastrand::Rng::with_seed(25), ["d", "d'", "d''", "sigma", "σ", "d_1", "g", "pi"]);
    let count = 12;
    for _ in 0..rounds() {
        let mut method = String::from("inputs:\n");
        for input in 0..count {
            method +=
                &format!("  x{input}: {{default: {}, symbol: \"{}\"}}\n", input + 2, random.choice(pool).unwrap());
        }
        method += "steps:\n";
        for step in 0..20 {
            let terms = random.choose_multiple(0..count, 5).into_iter().map(|input| format!("x{input} + "));
            let (terms, symbol) = (terms.collect::<String>(), random.choice(&pool[..6]).unwrap());
            method += &format!("- {{let: y{step} = {terms}pi, symbol: \"{symbol}\"}}\n");
        }
        let lines = lines(&typeset(&method, ""));
        assert_eq!(lines.len(), 20);
        for line in lines {
            let symbols: HashSet<String> = line.formula.split('+').chain([line.symbol.as_str()]).map(bare).collect();
            assert_eq!(symbols.len(), 7, "{} = {}", line.symbol, line.formula);
        }
    }
}

#[test]
fn a_lists_values_are_also_shown_as_typed() {
    let method = "inputs: {dims: {rows: {nom: {unit: mm}}}}\nsteps: [{let: L = sum(dims.nom)}]";
    let inputs = "inputs: {dims: [{nom: 1250.25 mm}, {nom: 1.2499 m}, {nom: 3 in}]}";
    for (units, cells) in [
        ("us", ["49.22 (= 1250.25 mm)", "49.21 (= 1.2499 m)", "\"3\""]),
        ("si", ["\"1250.25\"", "1249.9 (= 1.2499 m)", "76.2 (= 3 in)"]),
    ] {
        let report = typeset(method, &format!("{inputs}, report: {{units: {units}}}")).source("a");
        let report = report.replace(['\u{a0}', '\u{202f}'], " ");
        assert!(cells.iter().all(|cell| report.contains(cell)), "{report}");
    }
}
