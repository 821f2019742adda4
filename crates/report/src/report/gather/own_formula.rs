//! Finds the checks that only compare a designed size with its own formula, which a note leaves out.

use std::collections::HashMap;

use loadcase_formula::formula::{Expr, Lowering, Ref, deeper};
use loadcase_method::method::Slot;
use loadcase_method::walk::View;
use loadcase_numerics::eval::{Binary, Unary};

use super::speller::Speller;

/// How far into the formulas the proof looks. A check that needs more is shown.
const DEEPEST: usize = 7;

pub struct Proof<'a> {
    /// The formula that each value so far came from.
    pub formulas: &'a HashMap<Slot, Expr>,
    pub speller: &'a Speller<'a>,
    pub view: &'a View<'a>,
}

impl Proof<'_> {
    /// Whether the way that a size in this condition was designed makes it hold.
    pub fn holds_by_design(&self, condition: &Expr) -> bool {
        let is_designed =
            |name: Ref| self.view.method.vars[name.var].is_designed && self.formula_of(&Expr::Name(name)).is_some();
        let Expr::Binary(op, pair) = condition else { return false };
        let [left, right] = &**pair;
        match op {
            Binary::And => pair.iter().all(|part| deeper(|| self.holds_by_design(part))),
            _ if !condition.names().any(is_designed) => false,
            Binary::AtMost => self.is_at_least(right, left, DEEPEST),
            Binary::AtLeast => self.is_at_least(left, right, DEEPEST),
            _ => false,
        }
    }

    /// What the reader has seen a name worked out from. A given value has no formula.
    fn formula_of(&self, expr: &Expr) -> Option<&Expr> {
        let Expr::Name(name @ Ref { column: None, over: None, .. }) = expr else { return None };
        self.formulas.get(&self.view.slot(*name, 0))
    }

    fn is_at_least(&self, large: &Expr, small: &Expr, depth: usize) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return false };
        let at_least = |large: &Expr, small: &Expr| self.is_at_least(large, small, depth);
        let value = |expr: &Expr| Lowering::value(expr, self.view, 0);
        let is_same = |a: &Expr, b: &Expr| value(a) == value(b) && self.speller.typeset(a) == self.speller.typeset(b);
        if value(large) < value(small) - 1e-9 * value(small).abs() {
            return false;
        }
        let is_raised = || match large {
            Expr::Multiple(Unary::Ceil, _) | Expr::Unary(Unary::Ceil, _) => at_least(&large.children()[0], small),
            Expr::Extreme(Binary::Max, items) => items.iter().any(|item| at_least(item, small)),
            Expr::Binary(Binary::Add, terms) => value(&terms[1]) >= 0.0 && at_least(&terms[0], small),
            _ => self.formula_of(large).is_some_and(|formula| at_least(formula, small)),
        };
        let is_lowered = || match small {
            Expr::Multiple(Unary::Floor, _) | Expr::Unary(Unary::Floor, _) => at_least(large, &small.children()[0]),
            Expr::Extreme(Binary::Min, items) => items.iter().any(|item| at_least(large, item)),
            _ => self.formula_of(small).is_some_and(|formula| at_least(large, formula)),
        };
        let is_termwise = || match (large, small) {
            (Expr::Binary(Binary::Add, a), Expr::Binary(Binary::Add, b)) => {
                [0, 1].into_iter().any(|first| at_least(&a[0], &b[first]) && at_least(&a[1], &b[1 - first]))
            }
            (Expr::Binary(Binary::Mul, a), Expr::Binary(Binary::Mul, b)) => {
                is_same(&a[0], &b[1]) && is_same(&a[1], &b[0])
            }
            _ => false,
        };
        is_same(large, small) || is_raised() || is_lowered() || is_termwise()
    }
}
