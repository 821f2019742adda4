//! What is worked out ahead of a formula, and stands in it as a value: calls of functions, and totals over many rows.

use std::collections::HashSet;

use loadcase_formula::formula::{Expr, Lowering, Ref};
use loadcase_formula::typeset::{Condition, LongTotal, Math, Operator, WorkedCall};
use loadcase_method::walk::View;
use loadcase_numerics::eval::Binary;

use super::composer::Composer;
use super::sentences::lead;
use crate::document::{Block, Formula};

/// The calls and totals that the reader has seen.
#[derive(Default)]
pub(super) struct Worked(Vec<Known>);

struct Known {
    symbol: Math,
    /// Two lists may have columns of one name, so the symbol doesn't tell totals apart.
    names: Vec<Ref>,
    /// The number of terms and the bits of the value, for each time that it was worked out.
    outcomes: HashSet<(usize, u64)>,
}

impl Worked {
    /// What one has come to so far.
    fn outcomes(&mut self, symbol: &Math, names: Vec<Ref>) -> &mut HashSet<(usize, u64)> {
        let known = self.0.iter().position(|known| known.names == names && known.symbol == *symbol);
        let index = known.unwrap_or_else(|| {
            self.0.push(Known { symbol: symbol.clone(), names, outcomes: HashSet::new() });
            self.0.len() - 1
        });
        &mut self.0[index].outcomes
    }
}

impl Composer<'_> {
    pub(super) fn work_ahead(&mut self, formula: &Expr, view: &View) {
        for call in WorkedCall::all(formula, view) {
            let (head, value) = (self.typeset(&call.head), Lowering::value(&call.result, view, 0));
            if self.explained.worked.outcomes(&head, call.head.names().collect()).insert((0, value.to_bits())) {
                let reasons = call.line.because.iter().map(|why| &why.formula);
                let formulas: Vec<&Expr> = [&call.line.formula].into_iter().chain(reasons).collect();
                self.telling_apart(&formulas, |composer| composer.call(&call, head, view));
            }
        }
        self.long_totals(formula, view);
    }

    fn call(&mut self, call: &WorkedCall, symbol: Math, view: &View) {
        self.long_totals(&call.bound, view);
        let (line, result) = (&call.line, self.typeset(&call.result));
        let formula = Some(self.typeset(&line.formula)).filter(|formula| *formula != result);
        let numbers = Some(self.typeset(&line.numbers))
            .filter(|numbers| !line.numbers.children().is_empty() && Some(numbers) != formula.as_ref());
        let reasons = line.because.iter().filter(|why| !why.is_evident());
        let mut because = Vec::new();
        for why in reasons {
            self.reason(why, &mut because);
        }
        let step = self.unnamed(self.lang.get("call.value").into(), [symbol, result], &line.formula, view);
        self.push_ahead(Formula { formula, numbers, because, ..step });
    }

    /// A note gives a reason ahead of its formula, and a review under it.
    fn reason(&mut self, why: &Condition, because: &mut Vec<crate::document::Condition>) {
        if self.is_note { self.tell_since(why) } else { because.push(self.condition(why)) }
    }

    /// Works out each long total of a formula, once for each value that it takes.
    /// Only the first time has every term, or the pages would grow as the square of the rows.
    fn long_totals(&mut self, formula: &Expr, view: &View) {
        for part in formula.parts() {
            let Some(total) = LongTotal::of(part, view) else { continue };
            let (symbol, result) = (self.typeset(part), self.typeset(&Expr::Number(total.value.clone())));
            let outcomes = self.explained.worked.outcomes(&symbol, part.names().collect());
            if !outcomes.insert((total.count(), total.value.si.to_bits())) {
                continue;
            }
            let numbers = if outcomes.len() == 1 { total.in_full() } else { total.in_brief() };
            let key = match total.op {
                Binary::Min => "total.min",
                Binary::Max => "total.max",
                Binary::Mul => "total.product",
                _ => "total.sum",
            };
            let step = self.unnamed(self.lang.fill(key, &[&total.count().to_string()]), [symbol, result], part, view);
            self.push_ahead(Formula { numbers: Some(self.typeset(&numbers)), ..step });
        }
    }

    /// A line that is no step of the method, as yet with only its two ends.
    fn unnamed(&mut self, label: String, [symbol, result]: [Math; 2], formula: &Expr, view: &View) -> Formula {
        Formula {
            lead: lead(vec![label.as_str().into()], "lead.value", self.lang),
            label,
            cite: None,
            designed: false,
            symbol,
            formula: None,
            numbers: None,
            result,
            because: Vec::new(),
            legend: self.legend(formula, view),
            notes: self.notation(formula, view),
        }
    }

    fn push_ahead(&mut self, line: Formula) {
        if self.is_note {
            self.tell_step(line, Operator::Equal, None, false);
        } else {
            self.push(Block::Formula(Box::new(line)));
        }
    }
}
