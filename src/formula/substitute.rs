//! Puts a point's numbers into a formula, with enough figures that the printed line gives the printed result.

use super::{Binary, Env, Expr, Lowering, Unary, Value};
use crate::units::{Dimension, Rounded, STANDARD_GRAVITY, Unit};

/// A step as a report works it through.
#[derive(Clone, Debug)]
pub struct Line {
    /// The formula, with each `if` replaced by the branch that applies.
    pub formula: Expr,
    pub numbers: Expr,
    /// Why those branches apply.
    pub because: Vec<Condition>,
}

/// A condition in symbols and in numbers.
#[derive(Clone, Debug)]
pub struct Condition {
    /// As the method states it.
    pub formula: Expr,
    /// The comparisons as they really stand, with every number put in.
    pub numbers: Expr,
    /// The same, with each side worked out.
    pub sides: Expr,
}

impl Line {
    /// `result` is the formula's value as it will be printed, unless it is a word.
    pub fn new(expr: &Expr, env: &dyn Env, result: Option<&Value>) -> Self {
        let mut because = Vec::new();
        let formula = resolve(expr, env, &mut because);
        let numbers = substitute(&formula, env, 0);
        let numbers = result.map_or(numbers.clone(), |result| round_to_give(&numbers, result));
        Self { formula, numbers, because }
    }
}

impl Condition {
    pub fn new(expr: &Expr, env: &dyn Env) -> Self {
        let formula = resolve(expr, env, &mut Vec::new());
        let (numbers, sides) = compare(&substitute(&formula, env, 0));
        Self { formula, numbers, sides }
    }

    /// The form of `expr` that holds at this point: itself, or its opposite.
    pub fn as_it_stands(expr: &Expr, env: &dyn Env) -> Self {
        Self::new(&holding(expr, env), env)
    }

    /// Whether it asks only what was given or which word was picked, which the inputs already show.
    pub fn is_evident(&self) -> bool {
        !self.numbers.parts().iter().any(|part| matches!(part, Expr::Number(_)))
    }
}

/// Rewrites a condition into the comparisons that settle it, each the way round that holds.
fn holding(condition: &Expr, env: &dyn Env) -> Expr {
    let holds = |part: &Expr| Lowering::value(part, env, 0) == 1.0;
    match condition {
        Expr::Unary(Unary::Not, inner) => holding(inner, env),
        Expr::Binary(op @ (Binary::And | Binary::Or), parts) => {
            match parts.iter().find(|part| holds(part) == (*op == Binary::Or)) {
                Some(settling) => holding(settling, env),
                None => Expr::binary(Binary::And, holding(&parts[0], env), holding(&parts[1], env)),
            }
        }
        _ if holds(condition) => condition.clone(),
        Expr::Binary(op, sides) => Expr::Binary(op.opposite().unwrap_or(*op), sides.clone()),
        _ => Expr::Unary(Unary::Not, Box::new(condition.clone())),
    }
}

fn resolve(expr: &Expr, env: &dyn Env, because: &mut Vec<Condition>) -> Expr {
    match expr {
        Expr::If(parts) => {
            because.push(Condition::as_it_stands(&parts[0], env));
            resolve(&parts[if Lowering::value(&parts[0], env, 0) == 1.0 { 1 } else { 2 }], env, because)
        }
        Expr::Over(..) => expr.clone(),
        _ => expr.map(|child| resolve(child, env, because)),
    }
}

fn substitute(expr: &Expr, env: &dyn Env, running: usize) -> Expr {
    let value = |part: &Expr, row: usize| Lowering::value(part, env, row);
    match expr {
        Expr::Name(name) => env.shown(*name, value(expr, running)),
        Expr::Given(_) => Expr::Truth(value(expr, running) == 1.0),
        Expr::Gravity => Expr::Number(Value::exact(STANDARD_GRAVITY, Unit::usual(Dimension::ACCELERATION))),
        Expr::If(parts) => substitute(&parts[if value(&parts[0], running) == 1.0 { 1 } else { 2 }], env, running),
        Expr::Over(op, list, parts) => {
            let rows = (0..env.rows(*list)).filter(|&row| value(&parts[1], row) == 1.0);
            let terms: Vec<Expr> = rows.map(|row| substitute(&parts[0], env, row)).collect();
            match (op, terms.len()) {
                (_, 0) => Expr::plain(value(expr, running)),
                (Binary::Add, _) | (_, 1) => sum(&terms),
                _ => Expr::Extreme(*op, terms),
            }
        }
        Expr::Bare(inner, unit) => match substitute(inner, env, running) {
            Expr::Number(number) => {
                Expr::Number(Value { si: unit.express(number.si), unit: Unit::default(), ..number })
            }
            other => Expr::Bare(Box::new(other), unit.clone()),
        },
        _ => expr.map(|child| substitute(child, env, running)),
    }
}

/// A balanced tree, so that a long list can't exhaust the stack.
fn sum(terms: &[Expr]) -> Expr {
    match terms {
        [term] => term.clone(),
        _ => Expr::binary(Binary::Add, sum(&terms[..terms.len() / 2]), sum(&terms[terms.len() / 2..])),
    }
}

/// Every number as a reader would copy it from print, with `extra` more figures than usual.
fn round(numbers: &Expr, extra: usize) -> Expr {
    let Expr::Number(Value { si, unit, digits }) = numbers else { return numbers.map(|child| round(child, extra)) };
    let digits = (digits + extra).min(if extra < 12 { 15 } else { 17 });
    Expr::Number(Value { si: unit.to_si(Rounded::new(unit.express(*si), digits).value), unit: unit.clone(), digits })
}

fn round_to_give(numbers: &Expr, result: &Value) -> Expr {
    let printed = Rounded::new(result.unit.express(result.si), result.digits);
    let agrees = |rounded: &Expr| {
        let typed = result.unit.express(evaluate(rounded));
        typed == printed.value || (typed - printed.value).abs() <= 0.500_001 * printed.last_place
    };
    (0..=16).map(|extra| round(numbers, extra)).find(agrees).unwrap_or_else(|| round(numbers, 0))
}

fn evaluate(numbers: &Expr) -> f64 {
    Lowering::constant(numbers).unwrap_or(f64::NAN)
}

/// A condition's numbers and its worked-out sides, with figures enough that sides which differ print differently.
fn compare(condition: &Expr) -> (Expr, Expr) {
    match condition {
        Expr::Binary(op, parts) if op.is_comparison() && !matches!(parts[0], Expr::Word(..)) => {
            let holds = evaluate(condition);
            let actual = if holds == 0.0 { op.opposite().unwrap_or(*op) } else { *op };
            let unit = parts.iter().rev().find_map(|side| match side {
                Expr::Number(value) if !value.unit.is_none() => Some(value.unit.clone()),
                _ => None,
            });
            let unit = unit.unwrap_or_else(|| super::display_unit::for_numbers(parts));
            let sides = |extra: usize| {
                parts.each_ref().map(|side| {
                    let digits = if let Expr::Number(value) = side { value.digits } else { crate::units::DIGITS };
                    Value { si: evaluate(side), unit: unit.clone(), digits: (digits + extra).min(15) }
                })
            };
            let joined = |sides: [Value; 2]| Expr::Binary(actual, Box::new(sides.map(Expr::Number)));
            let extra = (0..=12).find(|&extra| evaluate(&round(&joined(sides(extra)), 0)) == 1.0).unwrap_or(0);
            let [left, right] = sides(extra);
            let worked = |side: &Expr, value: &Value| match side {
                Expr::Number(own) if own.unit.is_none() || own.unit == value.unit => Expr::Number(value.clone()),
                _ => round_to_give(side, value),
            };
            (Expr::binary(actual, worked(&parts[0], &left), worked(&parts[1], &right)), joined([left, right]))
        }
        Expr::Binary(Binary::And | Binary::Or, parts) => {
            let [first, second] = parts.each_ref().map(compare);
            let computed = |part: &Expr| !evaluate(part).is_nan();
            if !computed(&parts[1]) {
                return first;
            }
            (Expr::binary(Binary::And, first.0, second.0), Expr::binary(Binary::And, first.1, second.1))
        }
        Expr::Unary(Unary::Not, inner) => compare(inner),
        Expr::Binary(op, parts) if evaluate(condition) == 0.0 => {
            let actual = Expr::Binary(op.opposite().unwrap_or(*op), parts.clone());
            (actual.clone(), actual)
        }
        _ => (condition.clone(), condition.clone()),
    }
}
