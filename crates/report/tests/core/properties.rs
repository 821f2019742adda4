//! Seeded property tests.

use fastrand::Rng;
use loadcase_study::results::Status::{Error, Fail};

use crate::calculator::{calculate, doubt_at_seven_figures, rounding, steps};
use crate::common::generator::{Generator, OTHER_INPUTS, random_case, random_number};
use crate::harness::{BRACKET, Sandbox, assert_close, repository, rounds};

/// Each function in the manual's table of formulas, and each kind of step that holds others, stands in `methods`.
fn assert_whole_language(methods: &str) {
    let manual = std::fs::read_to_string(repository("docs/method.md")).unwrap();
    let row = manual.lines().find(|line| line.starts_with("| Functions |")).unwrap();
    let listed = row.split('`').skip(1).step_by(2).map(|call| call.split('(').next().unwrap());
    let called: Vec<&str> =
        methods.split('(').filter_map(|head| head.rsplit(|c: char| !c.is_alphanumeric() && c != '_').next()).collect();
    for function in listed.chain(["if", "number", "angular", "given", "sum"]) {
        assert!(called.contains(&function), "no method calls `{function}`");
    }
    for word in ["when:", "else:", "each:", "choose:", "design:", " where ", " and ", " or ", "not "] {
        assert!(methods.contains(word), "no method has `{word}`");
    }
}

/// Returns the lines that it has worked out.
fn assert_lines_add_up(report: &str) -> Vec<String> {
    // A call of the shaft's own functions shows only its arguments, so no calculator can work it from its line.
    let is_call = |numbers: &str| ["C (", "K_(t) ("].iter().any(|name| numbers.starts_with(name));
    let worked: Vec<_> =
        steps(report).into_iter().filter(|step| !step.numbers.is_empty() && !is_call(&step.numbers)).collect();
    for step in &worked {
        let (typed, printed) = (calculate(&step.numbers), calculate(&step.result));
        let allowed = if printed == 0.0 {
            1e-12 + doubt_at_seven_figures(&step.numbers)
        } else {
            1.0001 * rounding(&step.result)
        };
        assert!(
            (typed - printed).abs() <= allowed,
            "{} = {} gives {typed}, but prints {}",
            step.symbol,
            step.numbers,
            step.result
        );
    }
    worked.into_iter().map(|step| step.numbers).collect()
}

#[test]
fn a_printed_substitution_gives_the_printed_result() {
    let (mut rng, mut methods, mut lines) = (Rng::with_seed(1), String::new(), Vec::new());
    for round in 0..6 * rounds() {
        let sandbox = random_case(&mut rng, round);
        sandbox.report().computed();
        lines.extend(assert_lines_add_up(&sandbox.source("a")));
        methods += &sandbox.read("m.yaml");
    }
    assert_whole_language(&methods);
    assert!(lines.len() > 360 * rounds(), "{}", lines.len());
    let printed = "sqrt( root(3 lr(| ⌊ ⌈ sgn round min max exp ln log_10 sin cos tan cot arcsin arccos arctan atan2 sinh cosh tanh rpm";
    for sign in printed.split(' ') {
        assert!(lines.iter().any(|line| line.contains(sign)), "no line with `{sign}` was worked out");
    }
}

#[test]
fn the_lines_of_the_reference_reports_add_up() {
    let (sandbox, mut statuses) = (Sandbox::with_copy_of("tests/reference"), Vec::new());
    for method in ["bolted-bracket", "hook-block", "shaft"] {
        statuses.push(sandbox.job().catalogue(&format!("tests/reference/{method}.yaml")).report().status);
        for results in sandbox.all_results() {
            assert!(assert_lines_add_up(&sandbox.source(results["case"].as_str().unwrap())).len() > 10);
        }
    }
    assert_eq!(statuses.into_iter().max(), Some(Fail));
}

/// Runs rows of the sweep of case `a` as cases of their own, and compares every column.
pub fn assert_rows_equal_single_runs(sandbox: &Sandbox, swept: &[&str], every: usize) {
    sandbox.compute().computed();
    let statuses = compare_rows(sandbox, swept, every);
    assert!(2 * count(&statuses, "invalid") < statuses.len(), "too few rows had values to compare: {statuses:?}");
}

fn count(statuses: &[String], wanted: &str) -> usize {
    statuses.iter().filter(|status| *status == wanted).count()
}

/// The same for a sweep that has run. Returns the status of each row compared.
fn compare_rows(sandbox: &Sandbox, swept: &[&str], every: usize) -> Vec<String> {
    let rows: Vec<_> = sandbox.points("a").into_iter().step_by(every).collect();
    let split = |heading: &str| {
        heading
            .strip_suffix(']')
            .and_then(|text| text.split_once(" ["))
            .map_or((heading.to_owned(), String::new()), |(name, unit)| (name.into(), unit.into()))
    };
    let mut catalogue = sandbox.read("cases.yaml");
    for (index, row) in rows.iter().enumerate() {
        let inputs = row
            .iter()
            .map(|(heading, cell)| (split(heading), cell))
            .filter(|((name, _), _)| swept.contains(&name.as_str()));
        let inputs: Vec<String> = inputs.map(|((name, unit), cell)| format!("{name}: {cell} {unit}")).collect();
        catalogue += &format!("\n- {{id: p{index}, extends: a, sweep: {{}}, inputs: {{{}}}}}", inputs.join(", "));
    }
    sandbox.write("cases.yaml", catalogue);
    sandbox.compute();
    for (index, row) in rows.iter().enumerate() {
        let alone = sandbox.results(&format!("p{index}"));
        if row["status"] == "invalid" {
            assert!(
                alone["status"] == "error" || alone["warnings"].to_string().contains("no row of"),
                "{row:?} {alone}"
            );
            continue;
        }
        assert_eq!(alone["status"], row["status"], "{row:?}");
        for (name, cell) in
            row.iter().filter(|column| column.0 != "status").map(|(heading, cell)| (split(heading).0, cell))
        {
            let utilisation = alone["checks"]
                .get(name.trim_end_matches(" utilisation"))
                .map(|check| check["utilisation"].as_f64().unwrap_or(f64::INFINITY));
            let value = alone["values"].get(&name).map(|value| value["value"].as_f64().unwrap_or(f64::INFINITY));
            match (alone["choices"][&name].as_str(), value.or(utilisation)) {
                (Some(word), _) => assert_eq!(cell, word, "{name} in {row:?}"),
                (_, Some(f64::INFINITY)) => assert_eq!(cell, "inf"),
                (_, Some(value)) => assert_close(cell.parse().unwrap(), value, 2e-15),
                _ => assert_eq!(cell, "", "{name} in {row:?}"),
            }
        }
    }
    rows.iter().map(|row| row["status"].clone()).collect()
}

#[test]
fn a_row_of_a_bracket_sweep_equals_the_point_run_alone() {
    let sweeps = [
        (
            &["F", "alpha", "grade", "f"][..],
            "F: {from: 0 kN, to: 150 kN, points: 7}, alpha: {from: 0 deg, to: 180 deg, step: 15 deg}, grade: [4.6, 12.9], f: {from: 0.05, to: 0.25, points: 21}",
        ),
        (
            &["thread", "Q", "l_f"][..],
            "thread: [M6, M20], Q: {from: 0 kN, to: 60 kN, step: 0.25 kN}, l_f: [-300 mm, 0 mm, 50 mm]",
        ),
    ];
    for (swept, sweep) in sweeps {
        assert_rows_equal_single_runs(
            &Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}, sweep: {{{sweep}}}}}")),
            swept,
            17,
        );
    }
}

#[test]
fn a_row_of_a_random_method_equals_the_point_run_alone() {
    let (mut rng, mut methods, mut statuses) = (Rng::with_seed(2), String::new(), Vec::new());
    for round in 0..10 * rounds() {
        let method = Generator::method(&mut rng, 30) + "- let: root = sqrt(x + 50)\n- {check: x <= y, id: order}\n";
        let mut values = |count: std::ops::Range<usize>, unit: &str| {
            (0..rng.usize(count))
                .map(|_| format!("{:.5} {unit}", random_number(&mut rng)))
                .collect::<Vec<_>>()
                .join(", ")
        };
        let mut sweep = format!("a: [{}], x: [{}], y: [{}]", values(1..9, "mm"), values(2..40, ""), values(1..40, ""));
        sweep += ["", ", side: [left, right]", ", k: [0.5, -2]"][round % 3];
        let inputs = format!("a: 1 mm, b: 2 m, c_0: -3 cm, x: 1, y: 2, phi: 20 deg, {OTHER_INPUTS}");
        let sandbox = Sandbox::with_method(&method, &format!("inputs: {{{inputs}}}, sweep: {{{sweep}}}"));
        sandbox.compute().computed();
        let every = (sandbox.results("a")["sweep"]["points"].as_u64().unwrap() as usize / 30) | 1;
        statuses.extend(compare_rows(&sandbox, &["a", "x", "y", "side", "k"], every));
        methods += &method;
    }
    assert_whole_language(&methods);
    let [passed, failed, invalid] = ["pass", "fail", "invalid"].map(|status| count(&statuses, status) / rounds());
    assert!(passed > 50 && failed > 50 && invalid > 10, "{passed} passed, {failed} failed, {invalid} invalid");
}

fn stepped_formula(rng: &mut Rng, depth: usize) -> String {
    let pick = rng.usize(if depth == 0 { 0..1 } else { 0..12 });
    if pick == 0 {
        return ["x", "y", "y", "0", "2", "0.5", "-3"][rng.usize(..7)].into();
    }
    let [a, b, c] = [(); 3].map(|()| stepped_formula(rng, depth - 1));
    match pick {
        1..=4 => format!("({a} {} {b})", ["+", "-", "*", "/"][pick - 1]),
        5 => format!("{}({a}, {b})", ["min", "max"][rng.usize(..2)]),
        6 | 7 => format!("{}({a})", ["abs", "floor", "ceil", "-"][rng.usize(..4)]),
        8 => format!("if({a} {} {b}, {c}, y)", ["<", "<=", ">", ">=", "==", "!="][rng.usize(..6)]),
        9 | 10 => {
            let all = "sqrt cbrt sign round exp ln log10 sin cos tan cot asin acos atan sinh cosh tanh";
            match rng.choice(all.split(' ').collect::<Vec<_>>()).unwrap() {
                name @ ("asin" | "acos" | "atan") => format!("number({name}(y + {a}), rad)"),
                name => format!("{name}(y + {a})"),
            }
        }
        _ => match rng.usize(..5) {
            0 => format!("number(atan2({a}, {b}), rad)"),
            1 => format!("round_up({a}, 0.5)"),
            2 => format!("round_down({a}, 0.25)"),
            3 => format!("({a})^{}", ["2", "3", "-1", "0.5", "x"][rng.usize(..5)]),
            _ => format!("if({a} < x {} {b} >= y, {c}, x)", ["and", "or", "and not"][rng.usize(..3)]),
        },
    }
}

/// Narrow, ordered ranges let a block's bounds settle much, and land on every tie.
#[test]
fn what_bounds_settle_for_a_block_holds_at_each_of_its_points() {
    let (mut rng, mut swept, mut statuses) = (Rng::with_seed(3), 0, Vec::new());
    for _ in 0..60 * rounds() {
        let [u, v, w] = [3, 3, 2].map(|depth| stepped_formula(&mut rng, depth));
        let method = format!(
            "inputs: {{x: {{}}, y: {{}}}}\nsteps:\n- let: u = {u}\n- let: v = {v}\n- {{check: u <= v, id: order}}\n\
             - {{choose: p, from: threads, steps: [{{check: '{w} <= number(p.d, mm) - 5', id: size}}]}}\n- let: t = u * p.d"
        );
        let from = rng.i32(-3..3);
        let case = format!(
            "inputs: {{x: 1.3, y: 0.7}}, sweep: {{x: {{from: -2, to: 2, points: 9}}, y: {{from: {from}, to: {}, points: 129}}}}",
            from + 2
        );
        let sandbox = Sandbox::with_method(&method, &case);
        let ran = sandbox.compute();
        if ran.status == Error {
            // These formulas may leave their domains at the nominal point, and then nothing is swept.
            assert!(ran.messages.contains("look for a division by zero"), "{}", ran.messages);
            continue;
        }
        swept += 1;
        statuses.extend(compare_rows(&sandbox, &["x", "y"], 32));
    }
    let [passed, failed, invalid] = ["pass", "fail", "invalid"].map(|status| count(&statuses, status) / rounds());
    assert!(
        swept >= 40 * rounds() && passed > 400 && failed > 300 && invalid > 100,
        "{swept} swept: {passed} passed, {failed} failed, {invalid} invalid"
    );
}
