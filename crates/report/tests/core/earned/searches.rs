//! Roots, integrals, extremes and equations: nothing hides between samples, and no solution is taken by chance.

use std::f64::consts::{E, LN_2, PI};

use loadcase_study::results::Status::Pass;

use crate::equations::system;
use crate::harness::{Sandbox, assert_close, number, rounds, si};
use crate::operators::{method, refused};

const OTHER_ROOT: &str = "equation.other-root";

/// Each formula has its value, and none raises a doubt.
#[track_caller]
fn assert_values(cases: &[(impl AsRef<str>, f64)], tolerance: f64) {
    let sandbox = method(&cases.iter().map(|case| case.0.as_ref()).collect::<Vec<_>>());
    sandbox.compute().passes();
    let results = sandbox.results("a");
    for (index, (formula, expected)) in cases.iter().enumerate() {
        let (formula, found) = (formula.as_ref(), si(&results, &format!("y_{index}")));
        assert!((found - expected).abs() <= tolerance * expected.abs(), "{formula} gives {found}, not {expected}");
    }
}

/// The message of the case's only doubt.
#[track_caller]
fn doubt(sandbox: &Sandbox) -> String {
    sandbox.compute().fails();
    let doubts = sandbox.results("a")["doubts"].clone();
    assert!(doubts[0]["id"] == OTHER_ROOT && doubts[1].is_null(), "{doubts}");
    doubts[0]["message"].as_str().unwrap().replace('\u{a0}', " ")
}

#[test]
fn a_narrow_patch_of_load_counts_in_full() {
    let beam = "inputs: {c: {unit: m}, b: {unit: mm}}
steps:
- {let: 'q(x) = 3000[kN/m] * max(0, 1 - ((x - c) / b)^2)', unit: kN/m}
- {let: 'F = integral(q(x) for x from 0 to 12[m])', unit: kN}
- {let: 'q_max = max(q(x) for x from 0 to 12[m])', unit: kN/m}
- {check: 'F <= 10[kN]', id: load}";
    let sandbox = Sandbox::with_method(beam, "inputs: {c: 7.2 m, b: 25 mm}, sweep: {c: [0.3 m, 5.55 m, 11.9 m]}");
    sandbox.compute().fails();
    assert_close(si(&sandbox.results("a"), "F"), 100e3, 1e-9);
    assert_close(si(&sandbox.results("a"), "q_max"), 3e6, 1e-9);
    for row in sandbox.points("a") {
        assert_close(row["F [kN]"].parse().unwrap(), 100.0, 1e-9);
    }
}

#[test]
fn every_branch_is_found_inside_sums_and_however_many_there_are() {
    assert_values(
        &[
            ("max(sum(if(i + 0.003 < x < i + 0.01, i, 0) for i from 1 to 9) for x from 0 to 10)", 9.0),
            ("integral(sum(if(i / 10 < x < i / 10 + 0.001, 1, 0) for i from 1 to 9) for x from 0 to 1)", 0.009),
            (
                "integral(sum(sum(if(abs(x - i - j / 7) < 1e-4, 1, 0) for j from 1 to 2) for i from 1 to 2) for x from 0 to 9)",
                8e-4,
            ),
            ("integral(sum(i for i from 1 to floor(x)) for x from 0 to 5)", 20.0),
            ("integral(if(sin(x) > 0.99, 1, 0) for x from 0 to 2 * pi * 50)", 100.0 * 0.99f64.acos()),
            ("integral(if(mod(x, 1) < 0.01, 1, 0) for x from 0.5 to 300.5)", 3.0),
            ("max(if(x == 3.1, 5, 0) for x from 0 to 10)", 5.0),
            // A comparison that doesn't move with x still forgives.
            ("integral(sum(if(i * 0.1 <= 0.3 - 1e-12 and x > i, 1, 0) for i from 1 to 5) for x from 0 to 10)", 24.0),
        ],
        1e-9,
    );
}

#[test]
fn a_smooth_peak_is_found_however_narrow() {
    assert_values(
        &[
            ("integral(x^2 * exp(-x^2) for x from -1e4 to 1e4)", PI.sqrt() / 2.0),
            ("integral(exp(-x^2) for x from -1e30 to 1e30)", PI.sqrt()),
            ("integral(exp(-x) / sqrt(x) for x from 0 to 1e9)", PI.sqrt()),
            ("integral(x + exp(-((x - 7.2) / 1e-4)^2) for x from 0 to 12)", 72.0 + 1e-4 * PI.sqrt()),
            ("argmax(sin(x) + 3 * exp(-((x - 7.2) / 1e-5)^2) for x from 0 to 12)", 7.2),
            ("argmax(exp(-((x - 1.234) / 1e-4)^2) + exp(-4 * (x - 8)^2) for x from 0 to 12)", 1.234),
            ("max(cos(x - 700) * exp(-((x - 700) / 100)^2) for x from 0 to 1231)", 1.0),
            ("max(integral(t * exp(-((x - 7.2) / 1e-3)^2) for t from 0 to 2) for x from 0 to 12)", 2.0),
            ("max(integral(t * (1 + exp(-((x - 7.2) / 1e-3)^2) / 100) for t from 0 to 2) for x from 0 to 12)", 2.02),
            (
                "integral(integral(exp(-((x - 7.2)^2 + (t - 3.3)^2) / 1e-4) for t from 0 to 12) for x from 0 to 12)",
                PI * 1e-4,
            ),
        ],
        1e-9,
    );
}

#[test]
fn a_peak_counts_wherever_it_stands_and_whatever_its_width() {
    let (mut random, mut cases) = (fastrand::Rng::with_seed(25), Vec::new());
    for _ in 0..6 * rounds() {
        let (at, width) = (0.5 + 11.0 * random.f64(), 10f64.powf(-2.0 - 3.0 * random.f64()));
        let u = format!("((x - {at}) / {width})");
        // Each is 1 high. With its area and the place where it is half as high, in widths.
        for (peak, area, half) in [
            (format!("exp(-{u}^2)"), PI.sqrt(), LN_2.sqrt()),
            (format!("max(0, 1 - {u}^2)"), 4.0 / 3.0, 0.5f64.sqrt()),
            (format!("1 / cosh({u})"), PI, 2f64.acosh()),
            (format!("if({u}^2 < 1, cos(pi * {u} / 2), 0)"), 4.0 / PI, 2.0 / 3.0),
        ] {
            cases.push((format!("integral({peak} for x from 0 to 12)"), area * width));
            cases.push((format!("min(2 - {peak} for x from 12 to 0)"), 1.0));
            cases.push((format!("root({peak} + if(x > {at}, 1, 0) == 0.5 for x from 0 to 12)"), at - half * width));
        }
    }
    assert_values(&cases, 1e-9);
}

#[test]
fn formulas_that_bounds_judge_badly_are_not_refused() {
    assert_values(
        &[
            ("max(sin(x)^2 + cos(x)^2 for x from 0 to 20)", 1.0),
            ("max(x * (6 - x) / sqrt(x * (6 - x))^2 for x from 0.01 to 5.99)", 1.0),
            ("max(sin(x) / x for x from -10 to 11)", 1.0),
            ("min((exp(x) - 1) / x for x from -1 to 2)", 1.0 - 1.0 / E),
            ("integral(x * (6 - x) / 2 - (3 * x - x^2 / 2) for x from 0 to 6)", 0.0),
            ("integral(sqrt(2 * x - x^2) for x from 0 to 2)", PI / 2.0),
            ("integral(max(x * (6 - x), (6 - x) * x) for x from 0 to 6)", 36.0),
            ("integral(x / x for x from -1 to 4.5)", 5.5),
        ],
        1e-9,
    );
}

#[test]
fn what_cannot_be_settled_is_refused() {
    refused("root(sin(1 / x) == 0 for x from 0 to 1)").says("no unseen peak or root near x =").says("shorter range");
}

#[test]
fn the_next_root_is_named_only_where_it_is_known() {
    let said = |formula: &str| doubt(&method(&[formula]));
    assert!(said("root(tan(x) == x for x from 0.1 to 5000)").contains("The first, 4.493, is taken; the next is 7.725"));
    assert!(said("root(x * tan(x) == 1 for x from 0 to 1e5)").contains("0.8603, is taken; the next is 3.426"));
    assert!(said("root((x - 3) * (x - 3.0001) == 0 for x from 0 to 100)").contains("the next is 3.0001"));
    assert!(said("root(max(0, x - 1) == 0 for x from 0 to 3)").contains("another is"));
}

#[test]
fn a_second_root_is_a_doubt_wherever_the_first_is_used_and_nowhere_else() {
    let two = "root(x^2 == 1 for x from -2 to 2)";
    let with = |steps: &str| {
        let inputs = "inputs: {R: {rows: {k: {}}}}\nsteps:\n";
        Sandbox::with_method(&format!("{inputs}{}", steps.replace("TWO", two)), "inputs: {R: [{k: 1}, {k: 2}]}")
    };
    for steps in [
        "- check: TWO <= 1",
        "- {when: TWO > 0, steps: [{let: y = 1}]}",
        "- let: y = sum(R.k * TWO)",
        "- let: y = integral(t * TWO for t from 0 to 1)",
        "- let: y = sum(root(x^2 == i for x from -5 to 5) for i from 1 to 3)",
        "- {find: {y: {}}, where: [y == TWO]}",
        "- let: f(a) = a * TWO\n- let: y = f(2)",
    ] {
        assert!(doubt(&with(steps)).contains("more than one"), "{steps}");
    }
    for steps in [
        "- let: y = root(sin(x) == 0 for x from 1 to 4)",
        "- let: y = root(x^2 - 2 * x + 1 == 0 for x from 0 to 3)",
        "- let: y = if(1 > 2, TWO, 0)",
        "- let: y = sum(R.k * TWO where R.k > 5)",
        "- let: f(a) = a * TWO",
    ] {
        with(steps).compute().passes();
    }
}

/// Two depths of a channel have the same energy: 0.42 and 2.95 m, where `q` is 3 m²/s.
fn channel(step: &str, case: &str) -> Sandbox {
    let inputs = "inputs: {E: {unit: m, default: 3 m}, q: {unit: m^2/s, default: 3 m^2/s}}";
    Sandbox::with_method(&format!("{inputs}\nsteps:\n- {step}\n- {{check: 'y <= 4[m]', id: wall}}"), case)
}

fn depth(unknown: &str) -> String {
    format!("{{find: {{y: {{{unknown}}}}}, where: ['y + q^2 / (2 * g * y^2) == E']}}")
}

#[test]
fn no_solution_depends_on_the_unit_that_shows_it() {
    let both = |unit: &str| {
        format!(
            "{{find: {{y: {{unit: {unit}}}, v: {{unit: {unit}/s}}}}, where: ['y + v^2 / (2 * g) == E', y * v == q]}}"
        )
    };
    let units = ["m", "ft", "mm", "km"];
    for steps in [units.map(|unit| depth(&format!("unit: {unit}"))), units.map(both)] {
        let depths = steps.map(|step| {
            let sandbox = channel(&step, "");
            assert!(doubt(&sandbox).contains("another is y = "));
            si(&sandbox.results("a"), "y")
        });
        assert_eq!(depths, [depths[0]; 4]);
    }
    let root = "let: y = root(x + q^2 / (2 * g * x^2) == E for x from 0.01[m] to 10[m])";
    assert!(doubt(&channel(root, "")).contains("0.4219 m, is taken; the next is 2.947 m"));
}

#[test]
fn a_start_picks_a_solution_only_if_it_is_plainly_nearest() {
    for (start, expected) in [("E", 2.947_169_892_5), ("2[m]", 2.947_169_892_5), ("0.2[m]", 0.421_885_731_93)] {
        let sandbox = channel(&depth(&format!("unit: ft, start: '{start}'")), "");
        sandbox.compute().passes();
        assert_close(si(&sandbox.results("a"), "y"), expected, 1e-10);
    }
    // Newton's method leaps from here to the farther depth.
    assert!(doubt(&channel(&depth("unit: m, start: '1[m]'"), "")).contains("another is y = 0.4219 m"));
    doubt(&system("x: {}, y: {}", "x + y == 5, x * y == 6"));
    doubt(&system("x: {start: 2.5}, y: {start: 2.5}", "x + y == 5, x * y == 6"));
    doubt(&system("x: {}, y: {}", "y == x^2 / 8, 8 * y + 12 == 60.2 * x"));
    doubt(&system("x: {unit: deg}", "sin(x) == 0.5"));
}

#[test]
fn an_ordinary_equation_needs_no_start_whatever_its_size() {
    for (unknowns, equations, expected) in [
        ("x: {unit: mm}", "'pi * x^2 / 4 == 100[mm^2]'", (4e-4 / PI).sqrt()),
        ("x: {unit: mm}", "'sqrt(1 - x / 3[mm]) == 0.5'", 2.25e-3),
        ("x: {unit: um}", "'exp(x / 3[um]) == 5'", 3e-6 * 5f64.ln()),
        ("x: {unit: MPa}", "'x / 200[GPa] + (x / 1000[MPa])^6.5 == 0.0025 + 0.5^6.5'", 5e8),
        ("x: {unit: degC}", "'x^4 - (300[K])^4 == 175e8[K^4]'", 400.0),
        ("x: {unit: deg}", "'tan(x) - x == tan(20[deg]) - 20[deg]'", PI / 9.0),
        ("x: {}", "(x - 7) * (x + 0.5) == 0", 7.0),
        ("x: {}", "x^3 == -8", -2.0),
        ("x: {unit: mm}, p: {unit: MPa}", "'exp(x / 1[mm] - 2) == p / 50[MPa]', 'p * x == 100[MPa*mm]'", 2e-3),
    ] {
        let sandbox = system(unknowns, equations);
        sandbox.compute().passes();
        assert_close(si(&sandbox.results("a"), "x"), expected, 1e-10);
    }
}

/// The unknowns have these values, in kN, mm or degrees, with nothing to accept.
#[track_caller]
fn assert_solved(unknowns: &str, equations: &str, expected: &[(&str, f64)]) {
    let sandbox = system(unknowns, equations);
    let ran = sandbox.compute();
    assert_eq!(ran.status, Pass, "{unknowns}; {equations}\n{}", ran.messages);
    for (name, value) in expected {
        let found = number(&sandbox.results("a")["values"][name]["value"]);
        assert!((found - value).abs() <= 1e-9 * value.abs().max(1.0), "{unknowns}; {equations}: {name} = {found}");
    }
}

#[test]
fn a_force_has_one_size_and_one_direction() {
    let parts = |x: f64, y: f64| format!("'N * cos(a) == {x}[kN]', 'N * sin(a) == {y}[kN]'");
    let forces =
        [(3.0, 4.0), (30.0, 10.0), (0.5, 0.2), (-3.0, 4.0), (3.0, -4.0), (-300.0, -400.0), (7.0, 0.0), (-7.0, 0.0)];
    for (x, y) in forces {
        let expected = [("N", f64::hypot(x, y)), ("a", y.atan2(x).to_degrees())];
        assert_solved("N: {unit: kN}, a: {unit: deg}", &parts(x, y), &expected);
        assert_solved("N: {unit: kN, start: '1[kN]'}, a: {unit: deg, start: '10[deg]'}", &parts(x, y), &expected);
    }
    let slope = 4f64.atan2(3.0).to_degrees();
    for (force, start, expected) in
        [("", 30, [5.0, slope]), ("", 400, [5.0, slope + 360.0]), (", start: '-1[kN]'", 200, [-5.0, slope + 180.0])]
    {
        let unknowns = format!("N: {{unit: kN{force}}}, a: {{unit: deg, start: '{start}[deg]'}}");
        assert_solved(&unknowns, &parts(3.0, 4.0), &[("N", expected[0]), ("a", expected[1])]);
    }
    let behind = system("N: {unit: kN}, a: {unit: deg, start: '30[deg]'}", &parts(-3.0, -4.0));
    assert!(doubt(&behind).contains("another is N = 5 kN, a = −126.9°"));
}

#[test]
fn one_angle_is_searched_all_round_the_circle() {
    for (equation, taken, other) in
        [("tan(a) == -0.5", "153.4", "−26.57"), ("sin(a) == -0.5", "−30", "−150"), ("sin(2 * a) == 0.5", "15", "75")]
    {
        let said = doubt(&system("a: {unit: deg}", equation));
        assert!(said.contains(&format!("a = {taken}° is taken; another is a = {other}°")), "{said}");
    }
    for (start, equation, expected) in [
        ("", "cos(a) == 0.5", 60.0),
        ("", "cos(a) == -0.5", 120.0),
        ("", "tan(a) == 1", 45.0),
        ("", "sin(a / 2) == 0.5", 60.0),
        ("", "a + sin(a) == 1[rad] + 450[deg]", 450.0),
        (", start: '0[deg]'", "tan(a) == -1", -45.0),
        (", start: '85[deg]'", "sin(a) == 0.5", 30.0),
        (", start: '300[deg]'", "sin(a) == -0.5", 330.0),
    ] {
        assert_solved(&format!("a: {{unit: deg{start}}}"), &format!("'{equation}'"), &[("a", expected)]);
    }
}

#[test]
fn everyday_systems_get_the_textbooks_answers() {
    // Cables of 30 and 40 kN hold 50 kN. Their mirror image does too, so one needs a start.
    let cables = "'30[kN] * cos(a) == 40[kN] * cos(b)', '30[kN] * sin(a) + 40[kN] * sin(b) == 50[kN]'";
    let slope = 0.75f64.atan().to_degrees();
    assert_solved("a: {unit: deg, start: '45[deg]'}, b: {unit: deg}", cables, &[("a", slope), ("b", 90.0 - slope)]);
    assert!(doubt(&system("a: {unit: deg}, b: {unit: deg}", cables)).contains("another is a = 143.1°, b = 126.9°"));
    // A strut of 5 m reaches 4 m out to a level tie, and they carry 30 kN.
    let truss = "'5[m] * cos(a) == 4[m]', 'S * sin(a) == 30[kN]', 'T == S * cos(a)'";
    assert_solved("S: {unit: kN}, T: {unit: kN}, a: {unit: deg}", truss, &[("S", 50.0), ("T", 40.0), ("a", slope)]);
    // An arc of 60° from its length and chord.
    let arc = "'R * a == pi * 100[mm]', '2 * R * sin(a / 2) == 300[mm]'";
    assert_solved("R: {unit: mm}, a: {unit: deg}", arc, &[("R", 300.0), ("a", 60.0)]);
    // Two pipes in parallel, of which one has four times the resistance.
    let pipes = "'Q + q == 90[l/s]', '4 * q^2 == Q^2'";
    assert_solved("Q: {unit: l/s}, q: {unit: l/s}", pipes, &[("Q", 60.0), ("q", 30.0)]);
}

/// The crank is 3 long and upright, the frame 4, and the coupler and the rocker 5 each. With the diagonal they make an equilateral triangle.
#[test]
fn a_four_bar_linkage_closes_on_the_side_of_its_start() {
    let closure = "5 * cos(b) == 4 + 5 * cos(c), 3 + 5 * sin(b) == 5 * sin(c)";
    let diagonal = -0.75f64.atan().to_degrees();
    assert_solved("b: {unit: deg}, c: {unit: deg}", closure, &[("b", diagonal + 60.0), ("c", diagonal + 120.0)]);
    let crossed = "b: {unit: deg, start: '270[deg]'}, c: {unit: deg, start: '-120[deg]'}";
    assert_solved(crossed, closure, &[("b", diagonal + 300.0), ("c", diagonal - 120.0)]);
}

/// The second root, `a`, enters the range below 3. At 2.5 its step is left out.
const ENTERING: &str = "inputs: {a: {default: 5}}
steps:
- let: y = if(a == 2.5, 1, root((x - 1) * (x - a) == 0 for x from 0 to 3))
- {check: y <= 2, id: small}";

#[test]
fn a_point_with_a_second_root_does_not_pass_a_sweep_or_a_table() {
    let sandbox = Sandbox::with_method(ENTERING, "sweep: {a: [2, 2.5, 4]}");
    sandbox.compute().passes();
    let passes: Vec<bool> = sandbox.points("a").iter().map(|row| row["status"] == "pass").collect();
    assert_eq!(passes, [false, true, true]);

    let sandbox = Sandbox::with_method(ENTERING, "combinations: loads.csv");
    sandbox.write("loads.csv", "name,a\nfirst,4\nsecond,2\nthird,6\n");
    assert!(doubt(&sandbox).contains("the next is 2"));

    let near = depth("unit: m, start: '2[m]'");
    let sandbox = channel(&near, "sweep: {E: [3 m, 3.9 m]}");
    sandbox.compute().passes();
    let passes: Vec<bool> = sandbox.points("a").iter().map(|row| row["status"] == "pass").collect();
    assert_eq!(passes, [true, false]);
}

fn in_rows(count: usize, formula: &str, case: &str) -> Sandbox {
    let inputs = format!("inputs: {{n: {{default: 1}}, R: {{count: {count}, index: i}}}}");
    Sandbox::with_method(&format!("{inputs}\nsteps: [{{each: R, steps: [{{let: 'y = {formula}'}}]}}]"), case)
}

#[test]
fn the_budget_of_work_counts_all_rows() {
    for formula in ["sum(k + i for k from 1 to 1e7)", "sum(1 + 0 * R.i where R.i <= i)"] {
        in_rows(10_000, formula, "").compute().refused().says("m.yaml:2").says("limit of 100000000").says("previous(");
    }
    let sandbox = in_rows(10_000, "sum(k for k from 1 to 10) + previous(y, 0) + i / sum(R.i)", "");
    sandbox.compute().passes();
    assert_close(si(&sandbox.results("a"), "y[10000]"), 550_001.0, 1e-11);
}

#[test]
fn the_budget_of_work_holds_at_a_point_of_a_sweep() {
    let sandbox = in_rows(1000, "sum(k + i for k from 1 to n)", "sweep: {n: [1e7]}");
    sandbox.compute();
    assert_eq!(sandbox.points("a")[0]["status"], "invalid");
}
