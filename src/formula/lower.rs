//! Turns a checked formula into nodes of a graph.

use std::f64::consts::{PI, TAU};

use super::{Binary, Expr, Graph, Node, Ref, Unary};
use crate::units::STANDARD_GRAVITY;

/// The values of a formula's names. `running` is the row that a `sum`, `min` or `max` has reached.
pub trait Env {
    fn node(&self, graph: &mut Graph, name: Ref, running: usize) -> Node;
    fn given(&self, name: Ref, running: usize) -> bool;
    fn rows(&self, list: usize) -> usize;
    /// The number or word that prints this value of the name.
    fn shown(&self, name: Ref, value: f64) -> Expr;
}

struct NoNames;

impl Env for NoNames {
    fn node(&self, _: &mut Graph, _: Ref, _: usize) -> Node {
        Node::NONE
    }

    fn given(&self, _: Ref, _: usize) -> bool {
        false
    }

    fn rows(&self, _: usize) -> usize {
        0
    }

    fn shown(&self, name: Ref, _: f64) -> Expr {
        Expr::Name(name)
    }
}

pub struct Lowering<'a> {
    pub graph: &'a mut Graph,
    pub env: &'a dyn Env,
    pub running: usize,
}

impl Lowering<'_> {
    /// The value of a formula at a single point.
    pub fn value(expr: &Expr, env: &dyn Env, running: usize) -> f64 {
        Lowering { graph: &mut Graph::default(), env, running }.lower(expr).value()
    }

    /// The value of a formula that has no names.
    pub fn constant(expr: &Expr) -> Option<f64> {
        let named = expr.parts().iter().any(|part| matches!(part, Expr::Name(_) | Expr::Given(_)));
        (!named).then(|| Self::value(expr, &NoNames, 0))
    }

    pub fn lower(&mut self, expr: &Expr) -> Node {
        if let Expr::Over(op, list, parts) = expr {
            return self.over_rows(*op, *list, parts);
        }
        let operands: Vec<Node> = expr.children().iter().map(|child| self.lower(child)).collect();
        let graph = &mut *self.graph;
        match expr {
            Expr::Number(value) => Node::Const(value.si),
            Expr::Word(_, index) => Node::Const(*index),
            Expr::Truth(holds) => Node::Const(f64::from(*holds)),
            Expr::Pi => Node::Const(PI),
            Expr::Gravity => Node::Const(STANDARD_GRAVITY),
            Expr::Name(name) => self.env.node(graph, *name, self.running),
            Expr::Given(name) => Node::Const(f64::from(self.env.given(*name, self.running))),
            Expr::Unary(op, _) => graph.unary(*op, operands[0]),
            Expr::Binary(op, _) | Expr::Extreme(op, _) | Expr::Over(op, ..) => {
                operands.into_iter().reduce(|a, b| graph.binary(*op, a, b)).unwrap_or(Node::NONE)
            }
            Expr::If(_) => graph.select(operands[0], operands[1], operands[2]),
            Expr::Multiple(op, _) => {
                let step = graph.unary(Unary::Abs, operands[1]);
                let steps = graph.binary(Binary::Div, operands[0], step);
                let whole = graph.unary(*op, steps);
                graph.binary(Binary::Mul, whole, step)
            }
            Expr::Angular(_) => graph.binary(Binary::Mul, Node::Const(TAU), operands[0]),
            Expr::Bare(_, unit) => graph.binary(Binary::Div, operands[0], Node::Const(unit.to_si(1.0))),
            Expr::Recode(_, codes) => graph.gather(codes, operands[0]),
        }
    }

    fn over_rows(&mut self, op: Binary, list: usize, [term, filter]: &[Expr; 2]) -> Node {
        let neutral = Node::Const(match op {
            Binary::Min => f64::INFINITY,
            Binary::Max => f64::NEG_INFINITY,
            _ => 0.0,
        });
        (0..self.env.rows(list)).fold(neutral, |total, row| {
            self.running = row;
            let (value, counts) = (self.lower(term), self.lower(filter));
            let value = self.graph.select(counts, value, neutral);
            self.graph.binary(op, total, value)
        })
    }

    /// Demand over capacity for a condition: the worse part of an `and`, the better of an `or`.
    pub fn utilisation(&mut self, condition: &Expr) -> Node {
        let infinite = Node::Const(f64::INFINITY);
        match condition {
            Expr::Binary(op @ (Binary::And | Binary::Or), parts) => {
                let (first, holds) = (self.utilisation(&parts[0]), self.lower(&parts[0]));
                let second = self.utilisation(&parts[1]);
                let both = self.graph.binary(if *op == Binary::And { Binary::Max } else { Binary::Min }, first, second);
                // Where the first part settles it, the second need not have a value.
                let computed = self.graph.unary(Unary::IsNumber, both);
                let settled = self.graph.select(computed, both, first);
                if *op == Binary::And {
                    self.graph.select(holds, both, settled)
                } else {
                    self.graph.select(holds, settled, both)
                }
            }
            Expr::Binary(op @ (Binary::AtMost | Binary::Less | Binary::AtLeast | Binary::Greater), sides) => {
                let [a, b] = sides.each_ref().map(|side| self.lower(side));
                let (demand, capacity) = if matches!(op, Binary::AtMost | Binary::Less) { (a, b) } else { (b, a) };
                let ratio = self.graph.binary(Binary::Utilisation, demand, capacity);
                if matches!(op, Binary::AtMost | Binary::AtLeast) {
                    return ratio;
                }
                let (holds, positive) =
                    (self.lower(condition), self.graph.binary(Binary::Greater, capacity, Node::FALSE));
                let finite = self.graph.binary(Binary::Or, positive, holds);
                self.graph.select(finite, ratio, infinite)
            }
            _ => {
                let holds = self.lower(condition);
                self.graph.select(holds, Node::FALSE, infinite)
            }
        }
    }
}
