//! Names that live inside one formula: a function's parameters, and an operator's running variable.

use std::sync::Arc;

use loadcase_numerics::eval::{Graph, Node};

use super::{Env, Expr, ListId, Ref, Value, VarId, Words};
use crate::lang::Text;
use crate::units::{DIGITS, System, Unit};

/// Each is known by its address, so two of one name are never confused.
#[derive(Debug, Default)]
pub struct Local {
    pub name: String,
    /// What shows a value of it.
    pub unit: Unit,
    pub words: Option<Arc<Words>>,
    /// For a parameter whose argument is a fixed number, that number, so that it can be an exponent.
    pub constant: Option<f64>,
}

impl Local {
    pub fn shown(&self, value: f64) -> Expr {
        match &self.words {
            Some(words) => Expr::Word(words.clone(), value),
            None => Expr::Number(Value { si: value, unit: self.unit.clone(), digits: DIGITS }),
        }
    }
}

/// A method's own function, as checked for the arguments of one call.
#[derive(Debug)]
pub struct Call {
    pub name: String,
    pub symbol: Text,
    pub parameters: Vec<Arc<Local>>,
    pub body: Expr,
    /// The unit that the function declares.
    pub unit: Option<Unit>,
    /// The one that shows this call's value. None unless that is a number of a known dimension.
    pub shown: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Root,
    Integral,
    Min,
    Max,
    ArgMin,
    ArgMax,
    Sum,
    Product,
}

/// What `outer` has, and the values of some more names.
pub struct With<'a> {
    pub outer: &'a dyn Env,
    pub locals: Vec<(&'a Local, Node)>,
    /// The unknowns of a system, which have no values of their own yet.
    pub unknowns: Vec<(VarId, Node)>,
}

impl<'a> With<'a> {
    pub fn new(outer: &'a dyn Env, locals: impl IntoIterator<Item = (&'a Arc<Local>, Node)>) -> Self {
        Self { outer, locals: locals.into_iter().map(|(local, node)| (&**local, node)).collect(), unknowns: Vec::new() }
    }
}

/// It remembers no totals, since they may depend on its names.
impl Env for With<'_> {
    fn node(&self, graph: &mut Graph, name: Ref, running: usize) -> Node {
        let unknown = self.unknowns.iter().find(|own| own.0 == name.var && !name.is_running());
        unknown.map_or_else(|| self.outer.node(graph, name, running), |own| own.1)
    }

    fn local(&self, local: &Local) -> Node {
        self.locals.iter().find(|own| std::ptr::eq(own.0, local)).map_or_else(|| self.outer.local(local), |own| own.1)
    }

    fn given(&self, name: Ref, running: usize) -> bool {
        self.outer.given(name, running)
    }

    fn system(&self) -> System {
        self.outer.system()
    }

    fn rows(&self, list: ListId) -> usize {
        self.outer.rows(list)
    }

    fn shown(&self, name: Ref, value: f64) -> Expr {
        self.outer.shown(name, value)
    }
}
