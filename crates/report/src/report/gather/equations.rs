//! A function's definition, a system of equations, and the proof of a root.

use std::sync::Arc;

use loadcase_formula::formula::{Call, Expr, Lowering, Met, Operator, With};
use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::Condition;
use loadcase_method::method::{Find, Step};
use loadcase_method::walk::View;
use loadcase_numerics::eval::{Binary, Node};

use super::speller::Speller;
use super::terms::citation;
use crate::report::account::{Equation, Item, Opening};
use crate::report::sentences::{cited, sequence};

/// A formula may call a function with a root in it any number of times.
const MOST_PROOFS: usize = 4;

fn equation(speller: &Speller, opening: Opening, stages: &[&Expr]) -> Item {
    let mut stages: Vec<_> = stages.iter().map(|stage| speller.typeset(stage)).collect();
    stages.dedup();
    Item::Equation(Equation { opening, stages })
}

/// The step's label and citation, as the words before its equations.
fn opening(step: &Step, unlabelled: &str, lang: Lang) -> Opening {
    let cite = cited(citation(step).as_deref());
    match step.label.get(lang) {
        "" => Opening::Words(format!("{}{cite}", lang.get(unlabelled)).into()),
        label => Opening::Label(label.into(), cite),
    }
}

pub fn function(speller: &Speller, step: &Step, function: &Arc<Call>) -> Item {
    let head = Expr::Call(function.clone(), function.parameters.iter().cloned().map(Expr::Local).collect());
    let definition = Expr::binary(Binary::Equal, head, function.body.clone());
    equation(speller, opening(step, "lead.function", speller.lang), &[&definition])
}

/// Those of a system, as they are written.
pub fn equations(speller: &Speller, step: &Step, find: &Find) -> Vec<Item> {
    let written = |(index, [left, right]): (usize, &[Expr; 2])| {
        let opening = if index == 0 { opening(step, "lead.system", speller.lang) } else { Opening::Words("".into()) };
        equation(speller, opening, &[&Expr::binary(Binary::Equal, left.clone(), right.clone())])
    };
    find.equations.iter().enumerate().map(written).collect()
}

/// Both sides of each equation of a system, with its solution put in.
pub fn balances(speller: &Speller, find: &Find, view: &View) -> Vec<Item> {
    let balance = |(index, sides): (usize, &[Expr; 2])| {
        let words = if index == 0 { speller.lang.get("lead.system-proof") } else { "" };
        let proof = Condition::balance(sides, view);
        equation(speller, Opening::Words(words.into()), &[&proof.numbers, &proof.sides])
    };
    find.equations.iter().enumerate().map(balance).collect()
}

/// Both sides of each equation that a formula solves, with its root put in.
pub fn prove_roots(speller: &Speller, formula: &Expr, view: &View) -> Vec<Item> {
    let mut proofs = Vec::new();
    Met::each(formula, view, &mut |met| {
        let (Operator::Root, [_, _, left, right], true) = (met.operator, met.parts, proofs.len() < MOST_PROOFS) else {
            return;
        };
        let root = Lowering::value(&Expr::Operator(met.operator, met.local.clone(), met.parts.to_vec()), met.env, 0);
        let found = Expr::binary(Binary::Equal, Expr::Local(met.local.clone()), met.local.shown(root));
        let at_root = With::new(met.env, [(met.local, Node::Const(root))]);
        proofs.push((found, Condition::balance(&[left.clone(), right.clone()], &at_root)));
    });
    let (before, after) = (speller.lang.get("lead.root-at"), speller.lang.get("lead.root-proof"));
    let proved = |(found, proof): (Expr, Condition)| {
        let words = sequence([format!("{before} ").into(), speller.typeset(&found).into(), format!(" {after}").into()]);
        equation(speller, Opening::Words(words), &[&proof.numbers, &proof.sides])
    };
    proofs.into_iter().map(proved).collect()
}
