//! What the steps `find`, `solve`, `vary` and `estimate` hold.

use loadcase_formula::formula::Expr;

use super::{ListId, VarId};
use crate::bindings::Solver;

#[derive(Clone, Debug)]
pub struct Find {
    pub unknowns: Vec<Unknown>,
    pub equations: Vec<[Expr; 2]>,
}

#[derive(Clone, Debug)]
pub struct Unknown {
    pub var: VarId,
    /// A number that depends on its dimension alone, unless the method gives a start.
    pub start: Expr,
    pub has_start: bool,
}

#[derive(Clone, Debug)]
pub struct Solve {
    pub solver: &'static Solver,
    pub numbers: Vec<Expr>,
    /// For each table: its list, and a formula for each column.
    pub tables: Vec<(ListId, Vec<Expr>)>,
    /// The list that the solver's columns belong to.
    pub list: Option<ListId>,
    /// Each variable with the index of its scalar or column.
    pub scalars: Vec<(VarId, usize)>,
    pub columns: Vec<(VarId, usize)>,
    /// Each series by index, with the list that it becomes and the variables of its columns.
    pub series: Vec<(usize, ListId, Vec<VarId>)>,
}

/// An input, and the stretch of it that a step covers.
#[derive(Clone, Debug)]
pub struct Extent {
    pub var: VarId,
    pub ends: [Expr; 2],
    pub log: bool,
}

#[derive(Clone, Debug)]
pub struct Vary {
    pub extent: Extent,
    pub points: usize,
    pub kept: Vec<VarId>,
    /// The series, whose columns are the input, the row's number, and what is kept.
    pub list: ListId,
    pub columns: Vec<VarId>,
}

#[derive(Clone, Debug)]
pub struct Estimate {
    /// Each input, with the variables of its best value and of its interval's ends.
    pub unknowns: Vec<(Extent, [VarId; 3])>,
    pub misfit: VarId,
    pub chi_square: Option<VarId>,
}

impl Extent {
    /// The value at this share of the way between its ends.
    pub fn at(&self, [from, to]: [f64; 2], share: f64) -> f64 {
        match self.log {
            _ if share == 1.0 => to,
            true => from * libm::pow(to / from, share),
            false => from + (to - from) * share,
        }
    }
}
