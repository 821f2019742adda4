//! A method's own functions, simultaneous equations, and the examples that use them.

use crate::calculator::steps;
use crate::harness::{Sandbox, assert_close, si};

const BEAM: &str = "inputs: {q: {unit: kN/m, default: 10 kN/m}, l: {unit: m, default: 6 m}, loads: {rows: {F: {unit: kN}, a: {unit: m}}, optional: true}}
steps:
- {let: M(x) = q * x * (l - x) / 2, unit: kN*m, label: Bending moment}
";

fn beam(steps: &str, case: &str) -> Sandbox {
    Sandbox::with_method(&format!("{BEAM}{steps}"), case)
}

#[test]
fn a_function_is_printed_once_and_called_with_its_arguments_numbers() {
    let sandbox = beam("- let: M_mid = M(l / 2)\n- let: M_end = M(0)", "");
    sandbox.report().passes();
    let report = sandbox.source("a");
    assert_eq!(report.matches("frac(q dot x dot (l - x), 2)").count(), 1);
    let printed = steps(&report);
    assert_eq!(
        [&printed[0].formula, &printed[0].numbers, &printed[0].result],
        [
            "M (frac(l, 2)) = frac(display(q dot frac(l, 2) dot (l - frac(l, 2))), 2)",
            "frac(display(10 thin\"kN/m\" dot frac(6 thin\"m\", 2) dot (6 thin\"m\" - frac(6 thin\"m\", 2))), 2)",
            "45 thin\"kN·m\""
        ]
    );
    assert_eq!(printed[1].result, "0 thin\"kN·m\"");
}

#[test]
fn a_function_takes_any_dimensions_words_and_rows() {
    let steps = "- let: power(x, n) = x^n
- let: pick(kind, a, b) = if(kind == \"first\", a, b)
- let: shear(x) = sum(loads.F where loads.a < x)
- let: lever(x) = x * (l - x)
- let: twice(q) = 2 * q
- let: area = power(l, 2)
- let: cube = power(2, 3) + twice(power(2, -1))
- let: second = pick(\"other\", l, 2 * l)
- let: moment = integral(shear(x) for x from 0 to l)
- let: none = lever(0) + l^2
- let: largest = max(M(loads.a))
- {each: loads, steps: [{let: own(x) = F * (x - a)}, {let: tip = own(l) + M(a)}]}";
    let sandbox = beam(steps, "inputs: {loads: [{F: 2 kN, a: 1 m}, {F: 3 kN, a: 4 m}]}, sweep: {l: [6 m, 8 m]}");
    sandbox.report().passes();
    let expected = [
        ("area", 36.0),
        ("cube", 9.0),
        ("second", 12.0),
        ("moment", 16e3),
        ("none", 36.0),
        ("largest", 40e3),
        ("tip[2]", 46e3),
    ];
    expected.iter().for_each(|(name, value)| assert_close(si(&sandbox.results("a"), name), *value, 1e-11));
    assert_close(sandbox.points("a")[1]["moment [kN*m]"].parse().unwrap(), 26.0, 1e-11);
}

#[test]
fn a_bad_call_shows_the_call_and_the_definition() {
    let refused = |steps: &str| beam(steps, "").compute().refused();
    refused("- let: y = M(3[s])").says("m.yaml:4").says("m.yaml:3").says("in the definition of `M`").says("is a time");
    refused("- let: y = M(l, l)").says("takes 1 argument(s), but has 2");
    refused("- let: y = M").says("`M` is a function");
    refused("- let: f(n) = if(n < 1, 1, n * f(n - 1))").says("can't call itself");
    refused("- let: f(x) = x + later\n- let: later = 1").says("must stand above");
    refused("- let: f(x) = x + l + q").says("m.yaml:4");
    refused("- let: M(x) = x").says("defined twice");
    refused("- let: f(x, x) = x").says("can't be the head");
    refused("- {each: loads, steps: [{let: f(x) = F * x}]}\n- let: y = f(l)").says("for each row of `loads`");
    let doubling: String = (1..40).map(|at| format!("- let: f_{at}(x) = f_{0}(x) + f_{0}(x + 1)\n", at - 1)).collect();
    refused(&format!("- let: f_0(x) = x\n{doubling}")).says("limit of 50000");
}

pub fn system(unknowns: &str, equations: &str) -> Sandbox {
    Sandbox::with_method(&format!("steps:\n- find: {{{unknowns}}}\n  where: [{equations}]"), "")
}

#[test]
fn systems_are_solved_in_any_units() {
    let solved: [(&str, &str, [f64; 2]); 6] = [
        ("x: {}, y: {}", "x + y == 3, x - y == 3", [3.0, 0.0]),
        ("x: {unit: um}, y: {unit: GN}", "'y == 1e18[N/m] * x', 'y / 2[GN] + x / 1[nm] == 3'", [2e-9, 2e9]),
        ("x: {start: 1}, y: {start: 3}", "x^2 + y^2 == 25, x * y == 12", [3.0, 4.0]),
        ("x: {start: 1}, y: {start: 4}", "x + y == 5, x * y == 6", [2.0, 3.0]),
        ("x: {unit: mm}, y: {unit: MPa}", "'y * x^2 == 40[kN]', 'y == 5[MPa/mm] * x'", [0.02, 1e8]),
        ("x: {start: 5}, y: {start: 5}", "atan(x - 1) == 0, integral(t for t from 0 to y) == 2 * x", [1.0, 2.0]),
    ];
    for (unknowns, equations, [x, y]) in solved {
        let sandbox = system(unknowns, equations);
        sandbox.report().passes();
        assert_close(si(&sandbox.results("a"), "x"), x, 1e-11);
        assert_close(si(&sandbox.results("a"), "y"), y, 1e-11);
    }
}

#[test]
fn thirty_unknowns_are_solved_and_more_are_refused() {
    // A taut string: u_i = i (31 − i) / 2.
    let string = |count: usize| {
        let name = |at: usize| if (1..=count).contains(&at) { format!("u_{at}") } else { "0".into() };
        let unknowns: Vec<String> = (1..=count).map(|at| format!("u_{at}: {{}}")).collect();
        let equations: Vec<String> =
            (1..=count).map(|at| format!("2 * u_{at} - {} - {} == 1", name(at - 1), name(at + 1))).collect();
        system(&unknowns.join(", "), &equations.join(", "))
    };
    let sandbox = string(30);
    sandbox.compute().passes();
    assert_close(si(&sandbox.results("a"), "u_10"), 105.0, 1e-13);
    string(31).compute().refused().says("1 to 30 unknowns");
}

#[test]
fn a_system_without_one_solution_says_which_kind_it_is() {
    let refused = |unknowns: &str, equations: &str| system(unknowns, equations).compute().refused().says("m.yaml:");
    let both = "x: {}, y: {}";
    refused(both, "x + y == 1, 2 * x + 2 * y == 2").says("are singular");
    refused(both, "0.1 * x + 0.3 * y == 1, x / 3 + y == 5").says("are singular");
    refused(both, "x * y == 2, (x * y)^2 == 4").says("are singular");
    refused(both, "x^2 + y^2 == -1, x == 2 * y").says("doesn't converge");
    refused("x: {}", "exp(x) == 0").says("doesn't converge");
    refused("x: {start: -1}", "sqrt(x) == 2").says("can't be computed at the start");
    refused(both, "x + y == 1").says("2 unknown(s), but 1 equation(s)");
    refused(both, "x == 1, x < 2").says("no equation");
    refused("x: {unit: mm}", "x == 2").says("is a length");
}

#[test]
fn a_singular_point_of_a_sweep_is_invalid() {
    let method = "inputs: {k: {default: 2}}\nsteps: [{find: {x: {}, y: {}}, where: [x + y == 1, x + k * y == 3]}]";
    let sandbox = Sandbox::with_method(method, "sweep: {k: [0, 1, 2]}");
    sandbox.compute().passes();
    let rows = sandbox.points("a");
    assert_eq!(rows.iter().map(|row| row["y"].parse().ok()).collect::<Vec<_>>(), [Some(-2.0), None, Some(2.0)]);
    assert!(sandbox.results("a")["sweep"]["reasons"].to_string().contains("singular"));
}

fn example(file: &str, id: &str) -> serde_json::Value {
    let sandbox = Sandbox::with_copy_of("cases");
    sandbox.job().catalogue(&format!("cases/{file}.yaml")).case(id).compute().passes();
    sandbox.results(id)
}

/// White, Fluid Mechanics, example 6.7: Re = 128 000 and ε/d = 0.0013 give f = 0.0227 and a head of 117 m, read from Moody's chart.
#[test]
fn the_pipe_meets_colebrooks_equation() {
    let results = example("pipe-flow", "oil-line");
    let (f, reynolds) = (si(&results, "f"), si(&results, "Re"));
    assert_close(1.0 / f.sqrt(), -2.0 * (0.0013 / 3.7 + 2.51 / (reynolds * f.sqrt())).log10(), 1e-13);
    assert_close(f, 0.0227, 0.005);
    assert_close(si(&results, "h_f"), 117.0, 0.005);
}

/// Three equal spans have −q l²/10 over their supports, 1.1 q l on them, and 0.08 q l² in the end spans.
#[test]
fn the_continuous_beam_has_its_textbook_moments() {
    let results = example("beams", "floor-beam");
    for (name, expected) in [("M_B", -30e3), ("M_C", -30e3), ("R_B", 66e3), ("M_span", 24e3), ("x_span", 2.0)] {
        assert_close(si(&results, name), expected, 1e-10);
    }
}

/// 5 q l⁴ / 384 EI, and F a (3 l² − 4 a²) / 48 EI for a load at a from the nearer support.
#[test]
fn mohrs_integral_gives_the_closed_form() {
    let (stiffness, l, a) = (210e9 * 8356e-8, 6f64, 2f64);
    let expected = (5.0 * 8e3 * l.powi(4) / 384.0 + 20e3 * a * (3.0 * l * l - 4.0 * a * a) / 48.0) / stiffness;
    assert_close(si(&example("beams", "hoist-beam"), "w_mid"), expected, 1e-10);
}
