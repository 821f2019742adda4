//! A condition as it really stands, in stages and on one line.

use loadcase_formula::formula::{Expr, deeper};
use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::{Condition, Math, Operator};
use loadcase_numerics::eval::Binary;

use super::speller::Speller;
use crate::document;
use crate::report::account::Reason;
use crate::report::sentences::chain;

pub fn reason(speller: &Speller, Condition { formula, numbers, sides }: &Condition) -> Reason {
    Reason {
        stages: document::Condition {
            formula: speller.typeset(formula),
            numbers: worked(speller, numbers),
            sides: worked(speller, sides),
        },
        statement: Math::Row(statement(speller, [formula, numbers, sides])),
    }
}

/// A stage that has values in place of its names.
pub fn worked(speller: &Speller, stage: &Expr) -> Math {
    in_words(stage, speller.lang).map_or_else(|| speller.typeset(stage), Math::Text)
}

/// A comparison of two words, as `“worn”, not “new”`.
fn in_words(sides: &Expr, lang: Lang) -> Option<String> {
    let Expr::Binary(op, pair) = sides else { return None };
    let [Expr::Word(left, first), Expr::Word(right, second)] = &**pair else { return None };
    let words = [left.label(*first, lang), right.label(*second, lang)];
    Some(lang.fill(if *op == Binary::Equal { "word.same" } else { "word.other" }, &words))
}

/// A condition on one line, as it really stands: `σ = 120 MPa ≤ [σ] = 140 MPa`.
fn statement(speller: &Speller, [formula, numbers, sides]: [&Expr; 3]) -> Vec<Math> {
    let part = |index: usize| [formula, numbers, sides].map(|own| &own.children()[index]);
    match (formula, numbers, sides) {
        (Expr::Binary(Binary::And | Binary::Or, _), Expr::Binary(Binary::And, _), Expr::Binary(Binary::And, _)) => {
            let [first, second] = [0, 1].map(|index| deeper(|| statement(speller, part(index))));
            [first, vec![Math::Operator(Operator::Semicolon), Math::Space], second].concat()
        }
        (Expr::Binary(stated, pair), Expr::Binary(..), Expr::Binary(op, _)) if stated.is_comparison() => {
            if let Some(words) = in_words(sides, speller.lang) {
                return match speller.typeset(&pair[0]) {
                    Math::Symbol(own) if own.subscripts.is_empty() => {
                        vec![Math::Text(format!("{}: {words}", own.base))]
                    }
                    _ => vec![
                        speller.typeset(formula),
                        Math::Operator(Operator::Semicolon),
                        Math::Space,
                        Math::Text(words),
                    ],
                };
            }
            let side = |index: usize| {
                let [formula, numbers, value] = part(index);
                let stages = [formula, numbers].into_iter().filter(|own| !matches!(own, Expr::Number(_)));
                chain(stages.chain([value]).map(|own| speller.typeset(own)))
            };
            let sign = match op {
                Binary::Less => Operator::Less,
                Binary::AtMost => Operator::AtMost,
                Binary::Greater => Operator::Greater,
                Binary::AtLeast => Operator::AtLeast,
                Binary::Unequal => Operator::Unequal,
                _ => Operator::Equal,
            };
            [side(0), vec![Math::Operator(sign)], side(1)].concat()
        }
        _ => {
            let mut stages = [formula, numbers, sides].map(|own| speller.typeset(own)).to_vec();
            stages.dedup();
            let led = |stage| [Math::Operator(Operator::Semicolon), Math::Space, stage];
            stages.into_iter().flat_map(led).skip(2).collect()
        }
    }
}
