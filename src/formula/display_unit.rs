//! Picks a unit for a value that names none, from the units of what it is made of.

use super::{Binary, Expr, Lowering, Type, Unary};
use crate::units::{Dimension, Unit};

/// The unit that shows a formula of type `ty`, given the units of its operands in order.
pub fn sensible(expr: &Expr, ty: &Type, operands: &[Unit]) -> Unit {
    let named = |text: &str| Unit::parse(text).unwrap_or_default();
    let dimension = ty.dimension().unwrap_or_default();
    let operand = |wanted: Dimension| operands.iter().find(|unit| unit.dimension == wanted);
    match dimension {
        _ if matches!(ty, Type::Angle) => {
            operands.iter().find(|unit| unit.is_angle()).cloned().unwrap_or_else(|| named("deg"))
        }
        Dimension::NONE => Unit::default(),
        // Whether a rate is in Hz or rad/s can't be told from its operands.
        Dimension::RATE if matches!(expr, Expr::Angular(_)) => named("rad/s"),
        Dimension::RATE if !matches!(expr, Expr::Name(_) | Expr::Number(_)) => Unit::usual(dimension),
        _ => {
            let same = operand(dimension).filter(|unit| unit.code() != "GPa" || matches!(expr, Expr::Name(_))).cloned();
            let moment = operand(Dimension::FORCE).filter(|_| dimension == Dimension::MOMENT).map(|force| {
                let arm = operand(Dimension::LENGTH).filter(|length| !length.is_metric()).cloned();
                force.times(&arm.unwrap_or_else(|| named("m")))
            });
            let length = operand(Dimension::LENGTH).zip(dimension.length_power()).map(|(unit, power)| unit.pow(power));
            same.or(moment).or(length).unwrap_or_else(|| Unit::usual(dimension))
        }
    }
}

/// The unit that shows both sides of a comparison whose numbers are put in.
pub fn for_numbers(sides: &[Expr; 2]) -> Unit {
    let unit = |part: &&Expr| if let Expr::Number(value) = part { Some(value.unit.clone()) } else { None };
    let operands: Vec<Unit> = sides.iter().flat_map(Expr::parts).filter_map(|part| unit(&part)).collect();
    let dimension = sides.iter().map(dimension_of).find(|dimension| *dimension != Dimension::NONE).unwrap_or_default();
    let is_angle = dimension == Dimension::NONE && sides.iter().any(is_angle);
    sensible(&Expr::Truth(true), &if is_angle { Type::Angle } else { Type::Number(dimension) }, &operands)
}

fn is_angle(numbers: &Expr) -> bool {
    match numbers {
        Expr::Number(value) => value.unit.is_angle(),
        Expr::Unary(Unary::Asin | Unary::Acos | Unary::Atan, _) | Expr::Binary(Binary::Atan2, _) => true,
        Expr::Unary(Unary::Neg | Unary::Abs, _) | Expr::Binary(Binary::Add | Binary::Sub, _) | Expr::Extreme(..) => {
            numbers.children().iter().any(is_angle)
        }
        _ => false,
    }
}

fn dimension_of(numbers: &Expr) -> Dimension {
    let inner: Vec<Dimension> = numbers.children().iter().map(dimension_of).collect();
    match numbers {
        Expr::Number(value) => value.unit.dimension,
        Expr::Binary(Binary::Mul, _) => inner[0] * inner[1],
        Expr::Binary(Binary::Div, _) => inner[0] / inner[1],
        Expr::Binary(Binary::Pow, parts) if inner[0] != Dimension::NONE => {
            inner[0].pow(Lowering::constant(&parts[1]).unwrap_or(1.0))
        }
        Expr::Unary(Unary::Sqrt, _) => inner[0].pow(0.5),
        Expr::Unary(Unary::Cbrt, _) => inner[0].pow(1.0 / 3.0),
        Expr::Angular(_) if inner[0].has_turns() => inner[0] / Dimension::TURNS,
        Expr::Bare(..) | Expr::Unary(Unary::Sign, _) | Expr::Binary(Binary::Atan2, _) => Dimension::NONE,
        _ => inner.into_iter().find(|dimension| *dimension != Dimension::NONE).unwrap_or_default(),
    }
}
