//! Roots, integrals, extremes and sums, against closed forms.

use std::f64::consts::{E, FRAC_PI_2, PI};

use crate::harness::{Ran, Sandbox, assert_close, number, si};

pub fn method(formulas: &[&str]) -> Sandbox {
    let steps: String =
        formulas.iter().enumerate().map(|(index, formula)| format!("- let: y_{index} = {formula}\n")).collect();
    Sandbox::with_method(&format!("steps:\n{steps}"), "")
}

#[track_caller]
fn assert_values(cases: &[(&str, f64)], tolerance: f64) -> Sandbox {
    let sandbox = method(&cases.iter().map(|case| case.0).collect::<Vec<_>>());
    sandbox.edit("cases.yaml", "m.yaml, ", "m.yaml, accept: {equation.other-root: The first is meant}");
    sandbox.report().passes();
    let results = sandbox.results("a");
    for (index, (formula, expected)) in cases.iter().enumerate() {
        let found = si(&results, &format!("y_{index}"));
        assert!((found - expected).abs() <= tolerance * expected.abs(), "{formula} gives {found}, not {expected}");
    }
    sandbox
}

pub fn refused(formula: &str) -> Ran {
    method(&[formula]).compute().refused().says("m.yaml:2")
}

#[test]
fn a_root_is_the_first_from_the_start_whatever_the_ends() {
    assert_values(
        &[
            ("root(x^2 == 2 for x from 0 to 5)", 2f64.sqrt()),
            ("root(cos(x) == x for x from 1 to 0)", 0.739_085_133_215_160_6),
            ("root(x^2 == 4 for x from -10 to 10)", -2.0),
            ("root(x^2 == 4 for x from 10 to -10)", 2.0),
            ("root(tan(x) == x for x from 1 to 5)", 4.493_409_457_909_064),
            ("root(cos(x) * cosh(x) == -1 for x from 0 to 50)", 1.875_104_068_711_961),
            ("root((x - 3) * (x - 3.0001) == 0 for x from 0 to 100)", 3.0),
            ("root((x - 1.3)^2 == 0 for x from 0 to 7)", 1.3),
            ("root((x - 1e-4) * (x - 3e-3) == 0 for x from 0 to 1000)", 1e-4),
            ("root(sqrt(x - 2) == 0.01 for x from 0 to 9)", 2.0001),
            ("root(cbrt(x - 0.7) == 0 for x from 0 to 3)", 0.7),
            ("root(ln(x) == 1 for x from 0 to 1e6)", E),
            ("root(x^3 + x == 0 for x from -1 to 2)", 0.0),
            ("root(x == 2 for x from 0 to 2)", 2.0),
            ("root(if(x < 1, -1, 3 - x) == 0 for x from 0 to 5)", 3.0),
            ("root(abs(x - 2.5) == 1e-4 for x from 0 to 9)", 2.4999),
            ("root(x^2 == 9[mm^2] for x from 0 to 1[m])", 0.003),
        ],
        1e-12,
    );
}

#[test]
fn a_pole_or_a_jump_is_no_root() {
    refused("root(x^2 == -1 for x from 0 to 5)")
        .says("`y_0` can't be computed: its equation has no root for x from 0 to 5");
    refused("root(1 / (x - 1.1) == 0 for x from 0 to 5)").says("at 1.1 it has a pole or a jump");
    refused("root(floor(x) == 2.5 for x from 0 to 5)").says("a pole or a jump");
    refused("root(x + if(x < 2, 0, 0.001) == 2.0005 for x from 0 to 5)").says("a pole or a jump");
    refused("root(x^2 + 1e-9 == 0 for x from -1 to 2)").says("no root");
    refused("root(exp(-x) == 0 for x from 0 to 100)").says("no root");
}

#[test]
fn integrals_hold_over_kinks_jumps_and_singular_ends() {
    assert_values(
        &[
            ("integral(sin(x) for x from 0 to pi)", 2.0),
            ("integral(x^2 for x from 3 to 0)", -9.0),
            ("integral(sin(x) for x from 0 to 2 * pi)", 0.0),
            ("integral(x for x from 1 to 1)", 0.0),
            ("integral(abs(x - 0.3) for x from 0 to 1)", 0.29),
            ("integral(if(x < 0.3, 1, 0) for x from 0 to 1)", 0.3),
            ("integral(if(0.5 < x < 0.5001, 1, 0) for x from 0 to 1)", 1e-4),
            ("integral(floor(x) for x from 0 to 100)", 4950.0),
            ("integral(mod(x, 0.3) for x from 0 to 3)", 0.45),
            ("integral(1 / sqrt(x) for x from 0 to 4)", 4.0),
            ("integral(x^-0.9 for x from 0 to 1)", 10.0),
            ("integral(1 / sqrt(1 - x^2) for x from -1 to 1)", PI),
            ("integral((2 - x)^-0.75 for x from 1 to 2)", 4.0),
            ("integral(ln(x) for x from 0 to 1)", -1.0),
            ("integral(ln(x) / sqrt(x) for x from 0 to 1)", -4.0),
            ("integral(sqrt(1 - x^2) for x from 0 to 1)", PI / 4.0),
            ("integral(sin(x) / x for x from -pi to pi)", 2.0 * 1.851_937_051_982_466),
            ("integral(1 / sqrt(abs(x - 0.3)) for x from 0 to 1)", 2.0 * (0.3f64.sqrt() + 0.7f64.sqrt())),
            ("integral(1 / sqrt(x + 1e-12) for x from 0 to 1)", 2.0 - 2e-6),
            ("integral(exp(-x^2) for x from -1000 to 2000)", PI.sqrt()),
            ("integral(exp(-x) for x from 0 to 1e6)", 1.0),
            ("integral(cos(200 * x) for x from 0 to 1)", 200f64.sin() / 200.0),
            ("integral(cos(phi) for phi from 0 to 90[deg])", 1.0),
            ("integral(2[kN/m] * x for x from 0 to 3[m])", 9000.0),
        ],
        1e-9,
    );
}

#[test]
fn a_divergent_integral_is_refused() {
    for formula in [
        "1 / x for x from 0 to 1",
        "x^-1.5 for x from 0 to 1",
        "1 / (x - 0.3) for x from 0 to 1",
        "1 / x for x from -1 to 1",
        "1 / (2 - x) for x from 1 to 2",
        "tan(x) for x from 0 to 2",
    ] {
        refused(&format!("integral({formula})")).says("its integral doesn't converge");
    }
    refused("integral(sqrt(x - 1) for x from 0 to 2)").says("has no value at x =");
}

#[test]
fn an_extreme_is_that_of_the_whole_range() {
    assert_values(
        &[
            ("max(x * exp(-x) for x from 0 to 20)", 1.0 / E),
            ("argmax(x * exp(-x) for x from 0 to 20)", 1.0),
            ("min(x^2 for x from 2 to 5)", 4.0),
            ("argmax(x^2 for x from 2 to 5)", 5.0),
            ("argmax(sin(x) for x from 0 to 20)", FRAC_PI_2),
            ("argmin(cos(x) - 1e-3 * x for x from 0 to 20)", 5.0 * PI + 1e-3f64.asin()),
            ("argmin(abs(x - 0.37) for x from 0 to 1)", 0.37),
            ("max(if(x < 0.7, x, 0) for x from 0 to 1)", 0.7),
            ("max(if(abs(x - 0.41) < 1e-5, 5, x) for x from 0 to 1)", 5.0),
            ("max(1 / sqrt((1 - x^2)^2 + (0.002 * x)^2) for x from 0 to 30)", 1.0 / (0.002 * (1.0 - 1e-6f64).sqrt())),
            ("min(1 / x for x from 0 to 4)", 0.25),
            ("argmin(x^2 for x from -1 to 2)", 0.0),
            ("argmax(x * (6[m] - x) for x from 0 to 6[m])", 3.0),
        ],
        1e-9,
    );
    refused("max(1 / (x - 0.3)^2 for x from 0 to 1)").says("no bound near x = 0.3");
    refused("max(1 / x for x from 0 to 1)").says("no bound");
    refused("max(ln(x) for x from -1 to 1)").says("no value");
}

#[test]
fn sums_and_products_count_whole_numbers_and_operators_nest() {
    assert_values(
        &[
            ("sum(i^2 for i from 1 to 100)", 338_350.0),
            ("sum(i * 2[mm] for i from -1 to 3)", 0.01),
            ("sum(i for i from 1 to 0)", 0.0),
            ("product(i for i from 1 to 10)", 3_628_800.0),
            ("sum(1 / product(j for j from 1 to i) for i from 0 to 20)", E),
            ("integral(integral(x * y for y from 0 to x) for x from 0 to 2)", 2.0),
            ("root(integral(t^2 for t from 0 to x) == 9 for x from 0 to 10)", 3.0),
            ("integral(root(y^3 == x for y from 0 to 3) for x from 1 to 8)", 11.25),
            ("min(max((x - y)^2 for y from 0 to 2) for x from 0 to 3)", 1.0),
            ("mod(-7, 3) + mod(0.3, 0.1) + hypot(3, 4, 12)", 15.0),
        ],
        1e-9,
    );
    refused("sum(i for i from 1 to 2.5)").says("counts whole numbers");
    refused("sum(i for i from 1 to 1e12)").says("limit of 20000000");
    refused("sum(sum(i * j for j from 1 to 1e8) for i from 1 to 1e6)").says("limit of 20000000");
    refused(&format!("{}1{}", "sum(".repeat(5), " for i from 1 to 2)".repeat(5))).says("nest 4 deep");
}

#[test]
fn dimensions_are_proved() {
    refused("root(x^2 == 2[m] for x from 0 to 5[m])").says("is an area");
    refused("integral(x for x from 1[s] to 5[m])").says("is a length");
    refused("integral(x for x from 0 to 5[m]) + 1[m]").says("is an area");
    refused("sum(i for i from 0 to 5[m])").says("counts whole numbers");
    refused("product(2[m] for i from 1 to 3)").says("needs a pure number");
}

#[test]
fn the_habits_of_other_programs_get_our_way() {
    refused("1 / (1 + y_0)").says("y_0 = root(y_0 == ");
    refused("root(x^2 - 2 for x from 0 to 5)").says("`root` takes an equation");
    refused("root(x^2 - 2, x, 0, 5)").says("root(a == b for x from x_1 to x_2)");
    refused("$Integral{x^2 @ x = 0:1}").says("integral(q(x) for x from 0 to l)");
    refused("integral(x for x in 0 to 1)").says("for x from x_1 to x_2");
    Sandbox::with_method("steps:\n- let: y := 2", "").compute().refused().says("not `:=`");
}

#[test]
fn the_new_words_are_still_names() {
    let method = "inputs: {for: {default: 1}, from: {default: 2}, to: {default: 4}, root: {default: 3}, product: {rows: {x: {}}}}
steps:
- let: integral = for + from * to + root
- let: all = sum(for * to for to from from to to) + product(product.x) + sum(product.x)";
    let sandbox = Sandbox::with_method(method, "inputs: {product: [{x: 5}, {x: 7}]}");
    sandbox.report().passes();
    assert_eq!(["integral", "all"].map(|name| si(&sandbox.results("a"), name)), [12.0, 9.0 + 35.0 + 12.0]);
}

/// Each has points without an answer, and between them they take every way through the searches.
const SWEPT: &str = "inputs: {a: {}, b: {}}
steps:
- let: f(x) = a * x^3 + b * sin(3 * x)
- let: rising = root(exp(x / 3) + a^2 * x == 2 + b for x from 0 to 4)
- let: area = integral(abs(f(x)) + if(x < b, 1, 0) + 1 / sqrt(x) for x from 0 to 1 + a^2)
- let: top = max(f(x) for x from -1 to 2)
- let: place = argmin(f(x) for x from b to 3)
- let: total = sum(f(i / 7) for i from 1 to ceil(5 * abs(b)))
- let: wavy = root(f(x) == 0.5 for x from -2 to 1)
- find: {u: {}, v: {start: 2}}
  where: [u + a * v == b, u^3 + v == 3 + a]
";

#[test]
fn a_swept_point_is_the_same_point_run_alone() {
    let mut random = fastrand::Rng::with_seed(16);
    let [a, b] =
        [5, 8].map(|count| (0..count).map(|_| (random.f64() * 400.0).round() / 100.0 - 2.0).collect::<Vec<f64>>());
    let points = || a.iter().flat_map(|a| b.iter().map(move |b| (a, b)));
    let alone: String = points()
        .enumerate()
        .map(|(at, (a, b))| format!("- {{id: p{at}, method: m.yaml, inputs: {{a: {a}, b: {b}}}}}\n"))
        .collect();
    let swept = format!("- {{id: all, method: m.yaml, inputs: {{a: 0.5, b: 1}}, sweep: {{a: {a:?}, b: {b:?}}}}}\n");
    let sandbox = Sandbox::with(&format!("cases:\n{swept}{alone}"));
    sandbox.write("m.yaml", SWEPT);
    sandbox.compute().refused();
    let (mut computed, mut invalid) = (0, 0);
    for (at, row) in sandbox.points("all").iter().enumerate() {
        let results = sandbox.results(&format!("p{at}"));
        assert_eq!(results["status"] == "error", row["status"] == "invalid", "{row:?}");
        if row["status"] == "invalid" {
            invalid += 1;
            continue;
        }
        for name in ["rising", "area", "top", "place", "total", "wavy", "u", "v"] {
            assert_eq!(row[name].parse::<f64>().unwrap(), si(&results, name), "{name} in {row:?}");
        }
        computed += 1;
    }
    assert!(computed >= 12 && invalid >= 4, "{computed} computed and {invalid} invalid");
}

#[test]
fn a_root_can_be_studied() {
    let method = "inputs: {A: {unit: mm^2}}
steps: [{let: 'd = root(pi * x^2 / 4 == A for x from 0 to 1[m])'}, {check: 'd <= 20[mm]', id: size}]";
    let studies = "sensitivity: {of: d}, limit: {vary: A, from: 1 mm^2, to: 900 mm^2}, optimise: {maximise: d, vary: {A: {from: 1 mm^2, to: 900 mm^2}}}";
    let sandbox = Sandbox::with_method(method, &format!("inputs: {{A: 100 mm^2}}, {studies}"));
    sandbox.compute().passes();
    let results = sandbox.results("a");
    assert_close(number(&results["elasticity"]["d"]["A"]), 0.5, 1e-6);
    assert_close(number(&results["limit"]["high"]), 1e-4 * PI, 1e-6);
    assert_close(number(&results["optimum"]["objective"]), 0.02, 1e-3);
}
