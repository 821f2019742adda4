//! Seeded property tests.

use fastrand::Rng;

use crate::calculator::{calculate, rounding, steps};
use crate::harness::{BRACKET, Sandbox, assert_close, repository};

/// A random formula that is a length to the power `power`, finite for any inputs that aren't zero.
fn formula(rng: &mut Rng, power: i32, depth: usize) -> String {
    if depth == 0 {
        let lengths = ["a", "b", "c", "2.5[mm]"];
        let length = lengths[rng.usize(..4)];
        return match power {
            0 => ["x", "y", "z", "3", "0.7", "pi"][rng.usize(..6)].into(),
            1 => length.into(),
            _ => format!("{length}^{power}"),
        };
    }
    let (choice, shift) = (rng.usize(..14), if power.abs() < 3 { rng.i32(-1..=1) } else { 0 });
    let mut part = |power: i32| format!("({})", formula(rng, power, depth - 1));
    match choice {
        0 => format!("{} + {}", part(power), part(power)),
        1 | 2 => format!("{} - {}", part(power), part(power)),
        3 | 4 => format!("{} * {}", part(power - shift), part(shift)),
        5 => format!("{} / (abs{} + 0.01 * abs({}))", part(power + shift), part(shift), formula(rng, shift, 0)),
        6 => format!("{} / {}", part(power + shift), formula(rng, shift, 0)),
        7 => format!("-{}", part(power)),
        8 => format!("max({}, {})", part(power), part(power)),
        9 if power.abs() < 2 => format!("sqrt(abs{})", part(2 * power)),
        10 if power % 2 == 0 => format!("{}^2", part(power / 2)),
        11 if power == 0 => format!("cos(phi) * {}", part(0)),
        12 if power == 1 => format!("round_up({}, 5[mm])", part(1)),
        _ => format!("if(x < y, {}, {})", part(power), part(power)),
    }
}

fn random_method(rng: &mut Rng, count: usize) -> String {
    let steps: String = (0..count)
        .map(|index| (index, rng.i32(-1..=2), rng.usize(1..=4)))
        .collect::<Vec<_>>()
        .into_iter()
        .map(|(index, power, depth)| format!("- let: r_{index} = {}\n", formula(rng, power, depth)))
        .collect();
    let lengths = "  a: {unit: mm}\n  b: {unit: m}\n  c_0: {unit: cm}\n";
    format!(
        "inputs:\n{lengths}  x: {{}}\n  y: {{}}\n  phi: {{unit: deg}}\nsteps:\n- let: c = c_0 / 7\n- let: z = x / 3 + 0.001\n{steps}"
    )
}

fn number(rng: &mut Rng) -> f64 {
    f64::from(rng.i32(1..100_000)) * [1e-2, -1e-3, 1e-4, -1e-5][rng.usize(..4)]
}

fn assert_lines_add_up(report: &str) -> usize {
    let worked: Vec<_> = steps(report).into_iter().filter(|step| !step.numbers.is_empty()).collect();
    for step in &worked {
        let (typed, printed) = (calculate(&step.numbers), calculate(&step.result));
        let allowed = if printed == 0.0 { 1e-12 } else { 1.0001 * rounding(&step.result) };
        assert!(
            (typed - printed).abs() <= allowed,
            "{} = {} gives {typed}, but prints {}",
            step.symbol,
            step.numbers,
            step.result
        );
    }
    worked.len()
}

#[test]
fn a_printed_substitution_gives_the_printed_result() {
    let (mut rng, mut checked) = (Rng::with_seed(1), 0);
    for _ in 0..6 {
        let method = random_method(&mut rng, 70);
        let [a, b, c, x, y, phi] = [(); 6].map(|()| number(&mut rng));
        let sandbox = Sandbox::with_method(
            &method,
            &format!("inputs: {{a: {a} mm, b: {b} m, c_0: {c} cm, x: {x}, y: {y}, phi: {phi} deg}}"),
        );
        sandbox.report(&[]).exits(0);
        checked += assert_lines_add_up(&sandbox.read("out/a/report.typ"));
        for (word, [left, _, right, _]) in sandbox.pdf_words("out/a/report.pdf").unwrap_or_default() {
            assert!(left > 21.5 && right < 192.5, "`{word}` crosses a margin");
        }
    }
    assert!(checked > 300, "{checked}");
}

#[test]
fn the_lines_of_the_reference_reports_add_up() {
    let sandbox = Sandbox::new();
    let files =
        ["bolted-bracket", "hook-block", "shaft"].map(|method| repository(&format!("tests/reference/{method}.yaml")));
    sandbox.loadcase(&["run", &files[0], &files[1], &files[2]]).exits(1);
    for (_, report) in sandbox.tree("out").iter().filter(|file| file.0.ends_with("/report.typ")) {
        assert!(assert_lines_add_up(std::str::from_utf8(report).unwrap()) > 10);
    }
}

/// Runs rows of the sweep of case `a` as cases of their own, and compares every column.
pub fn assert_rows_equal_single_runs(sandbox: &Sandbox, swept: &[&str], every: usize) {
    assert!(sandbox.compute().code < 2);
    let rows: Vec<_> = sandbox.rows("out/a/sweep.csv").into_iter().step_by(every).collect();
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
    let mut rng = Rng::with_seed(2);
    for _ in 0..6 {
        let method = random_method(&mut rng, 30) + "- let: root = sqrt(x + 50)\n- {check: x <= y, id: order}\n";
        let mut values = |count: std::ops::Range<usize>, unit: &str| {
            (0..rng.usize(count)).map(|_| format!("{:.5} {unit}", number(&mut rng))).collect::<Vec<_>>().join(", ")
        };
        let sweep = format!("a: [{}], x: [{}], y: [{}]", values(1..9, "mm"), values(2..40, ""), values(1..40, ""));
        let case = format!("inputs: {{a: 1 mm, b: 2 m, c_0: -3 cm, x: 1, y: 2, phi: 20 deg}}, sweep: {{{sweep}}}");
        assert_rows_equal_single_runs(&Sandbox::with_method(&method, &case), &["a", "x", "y"], 41);
    }
}

fn stepped_formula(rng: &mut Rng, depth: usize) -> String {
    let pick = rng.usize(if depth == 0 { 0..1 } else { 0..9 });
    if pick == 0 {
        return ["x", "y", "y", "0", "2", "0.5", "-3"][rng.usize(..7)].into();
    }
    let [a, b, c] = [(); 3].map(|()| stepped_formula(rng, depth - 1));
    match pick {
        1..=4 => format!("({a} {} {b})", ["+", "-", "*", "/"][pick - 1]),
        5 => format!("{}({a}, {b})", ["min", "max"][rng.usize(..2)]),
        6 | 7 => format!("{}({a})", ["abs", "floor", "ceil", "-"][rng.usize(..4)]),
        _ => format!("if({a} {} {b}, {c}, y)", ["<", "<=", ">", ">=", "=="][rng.usize(..5)]),
    }
}

/// Narrow, ordered ranges let a block's bounds settle much, and land on every tie.
#[test]
fn what_bounds_settle_for_a_block_holds_at_each_of_its_points() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..60 {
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
        if sandbox.compute().code < 2 {
            assert_rows_equal_single_runs(&sandbox, &["x", "y"], 32);
        }
    }
}
