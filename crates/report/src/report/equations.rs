//! A function's definition, a system of equations, and the proof of a root.

use loadcase_formula::formula::{Call, Expr, Lowering, Met, Operator, Ref, With};
use loadcase_formula::typeset::Condition;
use loadcase_method::method::{Find, Step};
use loadcase_method::walk::View;
use loadcase_numerics::eval::{Binary, Node};

use super::composer::Composer;
use super::sentences::lead;
use crate::document::{Block, Equation, Inline};

/// A formula may call a function with a root in it any number of times.
const MOST_PROOFS: usize = 4;

impl Composer<'_> {
    fn equation(&mut self, lead: impl Into<Inline>, stages: &[&Expr]) {
        let mut stages: Vec<_> = stages.iter().map(|stage| self.typeset(stage)).collect();
        stages.dedup();
        self.push(Block::Equation(Equation { lead: lead.into(), stages }));
    }

    /// The step's label and citation, as the words before its equations.
    fn opening(&self, step: &Step, unlabelled: &str) -> Inline {
        let cite = self.citation(step).map(|cite| format!(" {cite}")).unwrap_or_default();
        match step.label.get(self.lang) {
            "" => format!("{}{cite}", self.lang.get(unlabelled)).into(),
            label if !self.is_note && self.case.settings.style == loadcase_study::catalogue::Style::Review => {
                format!("{label}{cite}").into()
            }
            label => Inline::Sequence(
                [lead(vec![label.into()], "lead.expression", self.lang).items(), &[cite.into()]].concat(),
            ),
        }
    }

    pub(super) fn function(&mut self, step: &Step, function: &std::sync::Arc<Call>) {
        let head = Expr::Call(function.clone(), function.parameters.iter().cloned().map(Expr::Local).collect());
        self.equation(
            self.opening(step, "lead.function"),
            &[&Expr::binary(Binary::Equal, head, function.body.clone())],
        );
    }

    pub(super) fn system(&mut self, step: &Step, find: &Find, view: &View) {
        let mut opening = self.opening(step, "lead.system");
        for [left, right] in &find.equations {
            let lead = std::mem::replace(&mut opening, "".into());
            self.equation(lead, &[&Expr::binary(Binary::Equal, left.clone(), right.clone())]);
        }
        for unknown in &find.unknowns {
            let own = Step {
                label: Default::default(),
                ..Step::new(&step.span, loadcase_method::method::Action::group(Vec::new()))
            };
            let value = Lowering::value(&Expr::Name(Ref::to(unknown.var)), view, 0);
            self.formula(
                &own,
                unknown.var,
                &loadcase_formula::formula::Env::shown(view, Ref::to(unknown.var), value),
                view,
            );
        }
        for (index, sides) in find.equations.iter().enumerate() {
            let proof = Condition::balance(sides, view);
            self.equation(
                if index == 0 { self.lang.get("lead.system-proof") } else { "" },
                &[&proof.numbers, &proof.sides],
            );
        }
    }

    /// Both sides of each equation that a formula solves, with its root put in.
    pub(super) fn prove_roots(&mut self, formula: &Expr, view: &View) {
        let mut proofs = Vec::new();
        Met::each(formula, view, &mut |met| {
            let (Operator::Root, [_, _, left, right], true) = (met.operator, met.parts, proofs.len() < MOST_PROOFS)
            else {
                return;
            };
            let root =
                Lowering::value(&Expr::Operator(met.operator, met.local.clone(), met.parts.to_vec()), met.env, 0);
            let found = Expr::binary(Binary::Equal, Expr::Local(met.local.clone()), met.local.shown(root));
            let at_root = With::new(met.env, [(met.local, Node::Const(root))]);
            proofs.push((found, Condition::balance(&[left.clone(), right.clone()], &at_root)));
        });
        for (found, proof) in proofs {
            let (before, after) = (self.lang.get("lead.root-at"), self.lang.get("lead.root-proof"));
            let lead = Inline::Sequence(vec![
                format!("{before} ").into(),
                self.typeset(&found).into(),
                format!(" {after}").into(),
            ]);
            self.equation(lead, &[&proof.numbers, &proof.sides]);
        }
    }
}
