//! What the checker makes of a formula: its type and its value, or the part of it that is at fault.

use std::sync::Arc;

use loadcase_formula::diagnostic::Problem;
use loadcase_formula::formula::{
    Binding, Checker, Expr, Function, Lowering, Measure, PlacedProblem, Ref, Scope, Type, Typed, Units, Value, VarId,
    parse,
};
use loadcase_formula::units::Unit;

use crate::assert_close;

/// The names that a formula sees, with their values and units.
const NAMES: [(&str, f64, &str); 7] = [
    ("a", 3.0, ""),
    ("b", -4.0, ""),
    ("c", 2.0, ""),
    ("x", -3.0, ""),
    ("F", 2.0, "kN"),
    ("l", 500.0, "mm"),
    ("t", 4.0, "s"),
];

struct Names;

impl Scope for Names {
    fn resolve(&self, _: Option<&str>, name: &str) -> Result<Option<Binding>, Problem> {
        let Some(index) = NAMES.iter().position(|own| own.0 == name) else { return Ok(None) };
        let ty = Type::Number(Measure::of_name(name, &Unit::parse(NAMES[index].2)?));
        Ok(Some(Binding { target: Ref::to(VarId::new(index)), ty, rows: None, optional: false }))
    }

    fn unknown(&self, name: &str) -> Problem {
        Problem::new(format!("unknown name `{name}`"), "add it to `NAMES`")
    }

    fn function(&self, _: &str) -> Result<Option<Arc<Function>>, Problem> {
        Ok(None)
    }

    fn units(&self, _: Ref) -> Option<Units> {
        None
    }
}

fn check(formula: &str) -> Result<Typed, PlacedProblem> {
    Checker::new(formula, &Names).check(&parse(formula, 0)?)
}

fn with_numbers(expr: &Expr) -> Expr {
    let Expr::Name(name) = expr else { return expr.map(with_numbers) };
    let (_, number, unit) = NAMES[name.var.index()];
    let unit = Unit::parse(unit).unwrap();
    Expr::Number(Value::exact(unit.to_si(number), unit))
}

/// In SI units.
#[track_caller]
fn value(formula: &str) -> f64 {
    Lowering::constant(&with_numbers(&check(formula).expect(formula).expr)).unwrap()
}

#[test]
fn a_formula_has_the_dimension_of_its_parts() {
    for (formula, unit, expected) in [
        ("F * l", "N*m", 1e3),
        ("F / l^2", "Pa", 8e3),
        ("sqrt(l * g)", "m/s", (0.5f64 * 9.80665).sqrt()),
        ("l / t + 0", "m/s", 0.125),
        ("if(a > b, l, 0)", "m", 0.5),
        ("max(F, 3[kN]) / F", "", 1.5),
        ("number(l, cm)", "", 50.0),
        ("integral(F for s from 0 to l)", "J", 1e3),
    ] {
        let dimension = check(formula).expect(formula).ty.dimension();
        assert_eq!(dimension, Some(Unit::parse(unit).unwrap().dimension), "{formula}");
        assert_close(value(formula), expected, 1e-12, formula);
    }
}

#[test]
fn a_fault_is_put_at_its_part_of_the_formula() {
    for (formula, part, says) in [
        ("2 * (F + l)", "l", "is a length"),
        ("a * (l < t)", "t", "is a time"),
        ("1 + ln(l)", "l", "pure number"),
        ("1 + a^t", "t", "is a time"),
        ("a + typo", "typo", "unknown name"),
        ("if(a, b, c)", "a", "condition"),
        ("1 + (a < b)", "(a < b)", "condition"),
    ] {
        let (range, problem) = check(formula).expect_err(formula);
        assert!(formula[range.clone()] == *part && problem.message.contains(says), "{formula}: {range:?} {problem:?}");
    }
}

#[test]
fn operators_and_functions_have_their_usual_values() {
    let cases = [
        ("-x^2", -9.0),
        ("2^3^2", 512.0),
        ("2^-1", 0.5),
        ("a - b - c", 5.0),
        ("12 / a / c", 2.0),
        ("cbrt(-27)", -3.0),
        ("min(a, b, c)", -4.0),
        ("ln(exp(c))", 2.0),
        ("log10(1000)", 3.0),
        ("sin(30[deg])", 0.5),
        ("cos(90[deg])", 0.0),
        ("floor(0.3 / 0.1)", 3.0),
        ("ceil(3 * 0.1 * 10)", 3.0),
        ("round_up(0.1 * 3, 0.1)", 0.3),
        ("round_down(b, 3)", -6.0),
        ("round_up(1.00001, 1)", 2.0),
        ("if(a > 0 and not b > 0, 1, 2)", 1.0),
        ("if(b < a < c or x == 3, 1, 2)", 2.0),
        ("if(b > 0 and sqrt(b) > 1, 1, 2)", 2.0),
        ("g", 9.80665),
        ("max(2[g], g)", 19.6133),
        ("sqrt(4[m]) * 1[m]^(1/3) * 1[m]^(1/6) + 1[m]", 3.0),
        ("600[rpm] * 1[h] / 1e3[rev]", 36.0),
    ];
    for (formula, expected) in cases {
        assert_close(value(formula), expected, 1e-14, formula);
    }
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
    for (formula, expected) in cases {
        assert_eq!(value(formula), expected, "{formula}");
    }
}
