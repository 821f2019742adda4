//! Checks a chain of comparisons, each of its sides once.

use loadcase_numerics::eval::Binary;

use super::syntax::{Ast, PlacedProblem};
use super::{Checker, Expr, Words, recode};

impl Checker<'_> {
    pub(super) fn chain(&mut self, ops: &[Binary], sides: &[Ast]) -> Result<Expr, PlacedProblem> {
        let only_equates = ops.iter().all(|op| matches!(op, Binary::Equal | Binary::Unequal));
        let Some(word) = sides.iter().find(|side| only_equates && self.is_word(side)) else {
            return Ok(Expr::Chain(ops.into(), self.ordered(&sides.iter().collect::<Vec<_>>())?.0));
        };
        let sides = sides.iter().map(|side| self.word(side, word)).collect::<Result<Vec<_>, PlacedProblem>>()?;
        let all = Words::of(sides.iter().flat_map(|(_, words)| &words.names));
        Ok(Expr::Chain(ops.into(), sides.into_iter().map(|(side, words)| recode(side, &words, &all)).collect()))
    }
}
