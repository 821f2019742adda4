//! Simultaneous equations: by elimination where they are linear, and else by a search for the solution that is meant.

use super::super::graph::Op;
use super::super::{Binary, Node, Unary};
use super::newton::solve_linear;
use super::rivals::{Aim, any_solution};
use super::sampler::Sampler;
use super::turns::Turns;
use super::{Miss, Search};

fn is_linear(search: &Search) -> bool {
    // Each operation's degree in the unknowns, where 2 stands for anything but constant and linear.
    let mut degrees: Vec<u8> = Vec::new();
    for op in &search.graph.ops {
        let of = |node: &Node| if let Node::Op(index) = node { degrees[*index] } else { 0 };
        degrees.push(match op {
            Op::Param(index) => u8::from(*index < search.running),
            Op::Unary(Unary::Neg, x) => of(x),
            Op::Binary(Binary::Add | Binary::Sub, [a, b]) => of(a).max(of(b)),
            Op::Binary(Binary::Mul, [a, b]) => (of(a) + of(b)).min(2),
            Op::Binary(Binary::Div, [a, b]) if of(b) == 0 => of(a),
            Op::Select([condition, yes, no]) if of(condition) == 0 => of(yes).max(of(no)),
            _ => 2,
        });
    }
    search.outputs.iter().all(|output| !matches!(output, Node::Op(index) if degrees[*index] == 2))
}

/// A solution, and another that may have been meant.
pub fn solve(sampler: &mut Sampler, aim: &Aim) -> Result<(Vec<f64>, Option<Vec<f64>>), Miss> {
    if is_linear(sampler.search) {
        return Ok((solve_linear(sampler, aim.start.len())?, None));
    }
    if let Some(turns) = Turns::of(sampler, aim)? {
        return turns.solve(sampler);
    }
    let found = any_solution(sampler, aim)?;
    aim.settle(sampler, found)
}
