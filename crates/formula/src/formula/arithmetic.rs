//! Checks the operations between two parts: `and`, `or`, comparisons, sums, products and powers.

use std::sync::Arc;

use loadcase_numerics::eval::Binary;

use super::bare::has_plain_exponent;
use super::check::{as_fitted, fault, pair};
use super::syntax::{Ast, PlacedProblem};
use super::{Checker, Expr, Local, Lowering, Measure, Type, Typed};
use crate::units::{Dimension, Unit};

impl Checker<'_> {
    pub(super) fn binary(&mut self, op: Binary, left: &Ast, right: &Ast) -> Result<Typed, PlacedProblem> {
        let (expr, ty) = match op {
            Binary::And | Binary::Or => {
                (Expr::binary(op, self.condition(left)?, self.condition(right)?), Type::Condition)
            }
            Binary::Mul | Binary::Div => return self.product(op, [left, right]),
            Binary::Add | Binary::Sub => return self.sum(op, [left, right]),
            Binary::Pow => return self.power(left, right),
            Binary::Equal | Binary::Unequal if self.is_word(left) || self.is_word(right) => {
                (self.same_word(op, left, right)?, Type::Condition)
            }
            _ => {
                let is_order = matches!(op, Binary::Less | Binary::AtMost | Binary::Greater | Binary::AtLeast);
                let (both, ty) = if is_order { self.ordered(&[left, right])? } else { self.alike(&[left, right])? };
                let both = pair(both);
                if !matches!(op, Binary::Equal | Binary::Unequal) {
                    self.is_plain_limit([left, right], &both, &ty)?;
                }
                (Expr::Binary(op, both), if op.is_comparison() { Type::Condition } else { ty })
            }
        };
        Ok(Typed { expr, ty })
    }

    fn sum(&mut self, op: Binary, asts: [&Ast; 2]) -> Result<Typed, PlacedProblem> {
        let terms = [self.number(asts[0])?, self.number(asts[1])?];
        let of_terms = terms.each_ref().map(|term| term.measure().thermal);
        let thermal = self.sum_of_degrees(op, asts, terms.each_ref())?;
        self.have_units(&asts, &terms, true)?;
        let (both, ty) = self.joined(&asts, terms.into())?;
        Ok(self.with_weight(Typed { expr: Expr::Binary(op, pair(both)), ty }.with_thermal(thermal), of_terms))
    }

    fn product(&mut self, op: Binary, asts: [&Ast; 2]) -> Result<Typed, PlacedProblem> {
        let (a, b) = (self.number(asts[0])?, self.number(asts[1])?);
        self.has_plain_factors(asts, [&a, &b])?;
        if op == Binary::Div {
            self.is_plain_divisor(asts[1], &b)?;
        }
        let (first, second) = (a.measure(), b.measure());
        let measure = Measure::product(op, [(&a.expr, &first), (&b.expr, &second)]);
        let is_open = matches!(a.ty, Type::Open) || matches!(b.ty, Type::Open);
        let expr = Expr::binary(op, a.expr, b.expr);
        self.is_plain_product(asts, &expr)?;
        let typed = Typed { expr, ty: if is_open { Type::Open } else { Type::Number(measure) } };
        Ok(if op == Binary::Div { self.with_weight(typed, [first.thermal, second.thermal]) } else { typed })
    }

    fn power(&mut self, base: &Ast, exponent: &Ast) -> Result<Typed, PlacedProblem> {
        has_plain_exponent(&self.text[..base.range.start], base, exponent)?;
        let (typed, power) = (self.number(base)?, self.pure(exponent, "an exponent", as_fitted)?.expr);
        let own = typed.measure();
        let waits_for_argument = |part: &&Expr| {
            let is_open = |local: &Arc<Local>| {
                self.locals.iter().any(|own| Arc::ptr_eq(&own.0, local) && matches!(own.1, Type::Open))
            };
            matches!(part, Expr::Local(local) if is_open(local))
        };
        if matches!(typed.ty, Type::Open)
            || own.dimension != Dimension::NONE && power.parts().iter().any(waits_for_argument)
        {
            return Ok(Typed { expr: Expr::binary(Binary::Pow, typed.expr, power), ty: Type::Open });
        }
        if own.dimension == Dimension::NONE {
            self.fits(base, &typed, &Unit::default(), "a number")?;
        }
        let measure = match Lowering::constant(&power).filter(|value| value.abs() <= 100.0) {
            Some(constant) => own.pow(constant),
            None if own.dimension == Dimension::NONE => Measure::of_name("", &Unit::default()),
            None => {
                let text = self.spelling(base);
                let message = format!("`{text}` is {}, so its exponent must be a small fixed number", own.describe());
                return Err(fault(exponent, message, as_fitted(text)));
            }
        };
        Ok(Typed { expr: Expr::binary(Binary::Pow, typed.expr, power), ty: Type::Number(measure) })
    }
}
