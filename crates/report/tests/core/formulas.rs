//! Formulas: their values, their dimensions and their printed form.

use crate::calculator::{Printed, steps};
use crate::common::methods::lets;
use crate::harness::Sandbox;

const NUMBERS: &str = "inputs: {a: {default: 3}, b: {default: -4}, c: {default: 2}, x: {default: -3}}\nsteps:\n";

fn printed(method: &str, case: &str) -> (Sandbox, Vec<Printed>) {
    let sandbox = Sandbox::with_method(method, case);
    sandbox.report().passes();
    let steps = steps(&sandbox.source("a"));
    (sandbox, steps)
}

#[test]
fn brackets_are_those_that_the_meaning_needs() {
    let cases = [
        ("a * (b + c)", "a dot (b + c)"),
        ("2 * (a^2 + b)", "2 dot (a^(2) + b)"),
        ("a / (b * c)", "frac(a, b dot c)"),
        ("a - (b - c)", "a - (b - c)"),
        ("(a + b) + (c * x)", "a + b + c dot x"),
        ("(-x)^2", "(- x)^(2)"),
        ("(a^2)^c", "(a^(2))^(c)"),
        ("a^(1 / (c * c))", "a^(1 slash (c dot c))"),
    ];
    let (_, steps) = printed(&(NUMBERS.to_owned() + &lets(&cases.map(|case| case.0))), "");
    assert_eq!(steps.iter().map(|step| step.formula.as_str()).collect::<Vec<_>>(), cases.map(|case| case.1));
}

#[test]
fn negative_operands_and_small_results_print_rightly() {
    let (_, steps) =
        printed(&(NUMBERS.to_owned() + &lets(&["a - b", "x^2", "0.05^3", "0.1 + 0.2 - 0.3", "a * (2[mm])^2"])), "");
    assert_eq!([&steps[0].numbers, &steps[0].result], ["3 - (-4)", "7"]);
    assert_eq!([&steps[1].numbers, &steps[1].result], ["(-3)^(2)", "9"]);
    assert_eq!(steps[2].result, "1.25 dot 10^(-4)");
    assert_eq!(steps[3].result, "0");
    assert_eq!(steps[4].numbers, "3 dot (2 thin\"mm\")^(2)");
}

#[test]
fn units_follow_engineering_use() {
    let method = "inputs: {F: {unit: kN}, l: {unit: m}, T: {unit: N*m}, n: {unit: rpm}, f_ck: {unit: MPa}}\nsteps:\n"
        .to_owned()
        + &lets(&["F * l", "T * angular(n)", "1 - number(f_ck, MPa) / 250"])
        + "- {let: phi = atan(1), unit: deg}\n";
    let (sandbox, steps) =
        printed(&method, "inputs: {F: 2 kN, l: 0.5 m, T: 11.2 lbf·in, n: 3500 rpm, f_ck: 25000 kPa}");
    assert_eq!(
        steps.iter().map(|step| step.result.as_str()).collect::<Vec<_>>(),
        ["1 thin\"kN·m\"", "463.8 thin\"W\"", "0.9", "45°"]
    );
    assert_eq!(steps[1].formula, "T dot 2 π n");
    assert_eq!(sandbox.results("a")["values"]["y_0"]["unit"], "kN*m");
}

#[test]
fn a_result_that_would_be_2_pi_off_is_an_error() {
    for step in [
        "let: P = T * n",
        "{let: P = T * n, unit: W}",
        "{let: omega = pi * n / 30, unit: rad/s}",
        "{let: f = n, unit: Hz}",
    ] {
        let method = format!("inputs: {{T: {{unit: N*m}}, n: {{unit: rpm}}}}\nsteps:\n- {step}");
        Sandbox::with_method(&method, "inputs: {T: 1 N*m, n: 1 rpm}")
            .compute()
            .refused()
            .says("angular(n)")
            .says("m.yaml:3:");
    }
}

#[test]
fn names_are_their_symbols() {
    let (_, steps) = printed(
        "steps:\n- let: ΔH = 1\n- let: σ_доп = ΔH\n- let: metal = 2\n- let: sigma_adm = 3\n- let: Sigma = 4",
        "",
    );
    assert_eq!(
        steps.iter().map(|step| step.symbol.as_str()).collect::<Vec<_>>(),
        ["italic(\"ΔH\")", "σ_(\"доп\")", "\"metal\"", "σ_(\"adm\")", "\"Σ\""]
    );
}

#[test]
fn utilisation_is_demand_over_capacity() {
    let checks = [
        ("1 <= 4", true, Some(0.25)),
        ("4 >= 5", false, Some(1.25)),
        ("1.0000000001 <= 1", true, Some(1.0)),
        ("1.00000001 <= 1", false, Some(1.000_000_01)),
        ("1 < 1", false, Some(1.0)),
        ("1 <= 0", false, None),
        ("1 <= -2", false, None),
        ("0 <= 0", true, Some(0.0)),
        ("0 > 0", false, None),
        ("1 <= 2 and 3 <= 4", true, Some(0.75)),
        ("5 <= 2 or 3 <= 4", true, Some(0.75)),
        ("1 <= 2 or sqrt(-1) <= 4", true, Some(0.5)),
    ];
    let sandbox = Sandbox::with_method(
        &format!("steps:\n{}", checks.map(|check| format!("- check: {}\n", check.0)).concat()),
        "",
    );
    sandbox.report().fails();
    for (index, (text, pass, utilisation)) in checks.into_iter().enumerate() {
        let check = &sandbox.results("a")["checks"][format!("check_{}", index + 1)];
        assert_eq!((check["pass"].as_bool(), check["utilisation"].as_f64()), (Some(pass), utilisation), "{text}");
    }
}

#[test]
fn a_failed_check_never_shows_two_equal_numbers() {
    let method = "steps:\n- {let: 's = 480.003[MPa] / 3', unit: MPa}\n- check: s <= 160[MPa]";
    let sandbox = Sandbox::with_method(method, "");
    sandbox.report().fails();
    assert_eq!(sandbox.document("a").overview.checks[0].utilisation, "1.00001");
    assert!(sandbox.source("a").contains("160.001 thin\"MPa\" > 160 thin\"MPa\""));
}

#[test]
fn a_nan_is_an_error_that_names_its_step() {
    for formula in ["sqrt(b)", "max(sqrt(b), 1)", "if(sqrt(b) > 1, 1, 2)", "a / (c - 2)", "sqrt(b)^0", "tan(90[deg])"] {
        Sandbox::with_method(&(NUMBERS.to_owned() + &lets(&[formula])), "")
            .compute()
            .refused()
            .says("`y_0` can't be computed")
            .says("m.yaml:3:");
    }
}

#[test]
fn a_symbol_that_is_a_formula_gets_its_brackets() {
    let method = "inputs:
  s: {default: 80, symbol: KL/r}
  t: {default: 3, symbol: a+b}
  u: {default: 4, symbol: 2c}
  EI: {default: 5}
steps:\n";
    let cases = [
        ("s^2", "(\"KL/r\")^(2)"),
        ("2 * s", "2 dot (\"KL/r\")"),
        ("u - t", "\"2c\" - (\"a+b\")"),
        ("2 * u", "2 dot \"2c\""),
        ("u^2", "(\"2c\")^(2)"),
        ("3 * EI^2", "3 dot (\"EI\")^(2)"),
        ("s / t", "frac(\"KL/r\", \"a+b\")"),
    ];
    let (_, steps) = printed(&(method.to_owned() + &lets(&cases.map(|case| case.0))), "");
    assert_eq!(steps.iter().map(|step| step.formula.as_str()).collect::<Vec<_>>(), cases.map(|case| case.1));
}

#[test]
fn a_fraction_of_a_fraction_shows_which_bar_is_the_main_one() {
    let (_, steps) = printed(&(NUMBERS.to_owned() + &lets(&["a / b / c", "a / (b / c)"])), "");
    assert_eq!(steps[0].formula, "frac(display((frac(a, b))), c)");
    assert_eq!(steps[1].formula, "frac(a, display((frac(b, c))))");
}

#[test]
fn terms_that_cancel_get_no_more_than_seven_figures() {
    let method = "steps:\n- let: p = 1 / 7\n- let: q = 100 / 3\n- let: r = p + q\n- let: zero = r - p - q\n";
    let (_, steps) = printed(method, "");
    assert_eq!([&steps[3].numbers, &steps[3].result], ["33.47619 - 0.1428571 - 33.33333", "0"]);
}
