//! The step `find`, and what a reader is told of roots, integrals and extremes at a single point.

use super::steps::Stopped;
use super::{Cause, View, Walk, Worksheet};
use crate::diagnostic::Problem;
use crate::eval::{Binary, MOST_SAMPLES, Miss, Node, Task};
use crate::formula::{Expr, Lowering, Met, Operator, With};
use crate::lang::Lang;
use crate::method::{Find, Run, Step};
use crate::units::{DIGITS, format_quantity};

impl<'m> Walk<'m> {
    /// Follows each step whose formula has been lowered.
    pub(super) fn raise_other_roots(&mut self, step: &'m Step) {
        self.raise(crate::concern::Concern::OtherRoot, step, Node::FALSE);
    }

    pub(super) fn find(&mut self, step: &'m Step, find: &'m Find) -> Result<(), Stopped> {
        let starts: Vec<Node> = find.unknowns.iter().map(|unknown| self.lower(&unknown.start)).collect();
        let running = self.graph.running(starts.len());
        let view = View { method: self.method, inputs: self.inputs, state: &self.state, at: self.at };
        let unknowns = find.unknowns.iter().map(|unknown| unknown.var).zip(running.nodes.iter().copied()).collect();
        let env = With { outer: &view, locals: Vec::new(), unknowns };
        let mut lowering = Lowering { graph: &mut self.graph, env: &env, running: 0 };
        let sides: Vec<Node> = find.equations.iter().flatten().map(|side| lowering.lower(side)).collect();
        let task = Task::System { has_start: find.unknowns.iter().all(|unknown| unknown.has_start) };
        let results = self.graph.search(task, running, &sides, &starts, self.active);
        for (miss, number) in Miss::OF_SYSTEMS.into_iter().zip(1..) {
            let is_other = self.graph.binary(Binary::Unequal, results[starts.len()], Node::Const(f64::from(number)));
            self.guard(step, Cause::Unsolved(miss), is_other)?;
        }
        find.unknowns.iter().zip(results).try_for_each(|(unknown, value)| self.define(step, unknown.var, value))
    }
}

/// Why a system has no solution: the key of its phrase, and the way out.
pub(super) fn of_system(miss: Miss) -> (&'static str, &'static str) {
    match miss {
        Miss::Singular => (
            "find.singular",
            "one equation follows from the others or contradicts them: replace it. If they aren't linear, another `start` may do",
        ),
        Miss::NoConvergence => {
            ("find.no-convergence", "give each unknown a `start` near its value, and check that there is a solution")
        }
        Miss::TooLong => {
            ("find.too-long", "take integrals and roots that don't depend on the unknowns out of the equations")
        }
        _ => (
            "find.no-value",
            "give each unknown a `start` at which every equation has a value, and check the inputs that they use",
        ),
    }
}

fn place(met: &Met, at: f64, lang: Lang) -> String {
    format_quantity(at, &met.env.system().unit(&met.local.unit), DIGITS, lang)
}

/// Why the first operator of a formula that has no answer has none.
pub(super) fn first_miss(formula: &Expr, view: &View) -> Option<Problem> {
    let mut first = None;
    Met::each(formula, view, &mut |met| {
        if first.is_none() {
            first = met.account().answer.err().and_then(|miss| explain(met, miss));
        }
    });
    first
}

fn explain(met: &Met, miss: Miss) -> Option<Problem> {
    let (name, text) = (&met.local.name, |at: f64| place(met, at, Lang::En).replace('\u{a0}', " "));
    let [from, to] = [0, 1].map(|end| text(Lowering::value(&met.parts[end], met.env, 0)));
    let (message, help) = match miss {
        Miss::NoValue(at) => (
            format!("its formula has no value at {name} = {}", text(at)),
            "look for a division by zero, a root or logarithm of a negative number, or an inner root or integral without an answer",
        ),
        Miss::NoRoot => (
            format!("its equation has no root for {name} from {from} to {to}"),
            "widen the range, or check the equation",
        ),
        Miss::NoRootButJump(at) => (
            format!("its equation has no root for {name} from {from} to {to}; at {} it has a pole or a jump", text(at)),
            "widen the range, or check the equation",
        ),
        Miss::Divergent(at) => (
            format!("its integral doesn't converge near {name} = {}", text(at)),
            "if that singularity is integrable, split the range there, so that it stands at an end",
        ),
        Miss::Unbounded(at) => {
            (format!("its formula has no bound near {name} = {}", text(at)), "leave that pole out of the range")
        }
        Miss::TooRough => (
            format!("its formula jumps or bends too often for {name} from {from} to {to}"),
            "take a shorter range, such as one period",
        ),
        Miss::NotWhole => (
            format!("{name} counts whole numbers, but would run from {from} to {to}"),
            "round the ends with `floor` or `ceil`",
        ),
        Miss::TooLong => (
            format!("it would work out its formula more than the limit of {MOST_SAMPLES} times"),
            "take fewer terms, or fewer roots and integrals inside one another",
        ),
        Miss::NoRange | Miss::Singular | Miss::NoConvergence => return None,
    };
    Some(Problem::new(message, help))
}

impl Worksheet<'_> {
    /// A warning for each equation that has a root beyond the one that was taken.
    pub(super) fn other_roots(&self, lang: Lang) -> Vec<Vec<Run>> {
        let mut warnings = Vec::new();
        for event in &self.events {
            let view = self.view(event.at);
            let Some(formula) = event.step.action.formula() else { continue };
            if matches!(event.step.action, crate::method::Action::Let { var, .. } if self.state.held(view.slot(crate::formula::Ref::to(var), 0)).given)
            {
                continue;
            }
            Met::each(formula, &view, &mut |met| {
                let account = (met.operator == Operator::Root).then(|| met.account());
                let Some((first, next)) = account.and_then(|account| account.answer.ok().zip(account.next_root)) else {
                    return;
                };
                let rows = view.row_names().map(|names| format!(" ({names})")).unwrap_or_default();
                let symbol = Run::Symbol(crate::formula::Symbol::parse(&met.local.name));
                let [first, next] = [first, next].map(|root| vec![Run::Text(place(met, root, lang))]);
                warnings
                    .push(Run::fill(lang.get("warning.several-roots"), &[vec![symbol, Run::Text(rows)], first, next]));
            });
        }
        warnings
    }
}
