//! The steps `choose` and `lookup`, which try the rows of a table.

use loadcase_formula::formula::Expr;
use loadcase_numerics::eval::{Binary, Node, Unary};

use super::steps::Stopped;
use super::{Cause, Held, Trial, Walk, any_open};
use crate::method::{Candidates, Slot, Step, VarId};

impl<'m> Walk<'m> {
    fn row_count(&self, var: VarId) -> usize {
        self.method.vars[var].table().map_or(0, |table| table.row_count())
    }

    pub(super) fn look_up(&mut self, step: &'m Step, var: VarId, condition: &Expr) -> Result<(), Stopped> {
        let conditions = self.in_each_row(step, var, condition)?;
        let row = self.graph.first(conditions);
        let found = self.graph.unary(Unary::IsNumber, row);
        self.guard(step, Cause::Refused, found)?;
        self.define(step, var, row)
    }

    /// A condition on a part, for each row of its table.
    fn in_each_row(&mut self, step: &'m Step, var: VarId, condition: &Expr) -> Result<Vec<Node>, Stopped> {
        let slot = self.slot(var);
        let count = self.row_count(var);
        self.spend(step, count / 4)?;
        Ok((0..count).map(|row| self.in_row(slot, Node::Const(row as f64), condition)).collect())
    }

    /// A condition on a row that is being considered for a part, and that the case therefore hasn't given.
    fn in_row(&mut self, slot: Slot, row: Node, condition: &Expr) -> Node {
        let before = self.state.held(slot);
        self.state.set(slot, Held { value: row, defined: Node::TRUE, ..Held::ABSENT });
        let holds = self.lower(condition);
        self.state.set(slot, before);
        holds
    }

    pub(super) fn choose(
        &mut self,
        step: &'m Step,
        var: VarId,
        among: Option<&'m Candidates>,
        steps: &'m [Step],
    ) -> Result<(), Stopped> {
        let held = self.state.held(self.slot(var));
        let mut trials: Vec<Trial> = Vec::new();
        // Where each row is a candidate, and then where it also fits.
        let mut suits = match among {
            _ if held.given => Vec::new(),
            Some(among) => self.in_each_row(step, var, &among.condition)?,
            None => vec![Node::TRUE; self.row_count(var)],
        };
        self.raise_other_roots(step);
        // Where it fits and raises no doubt. A row that raises one is taken only if every row that fits does.
        let mut is_sure = Vec::new();
        for (row, suits) in suits.iter_mut().enumerate() {
            if suits.known().is_some_and(|suits| suits != 1.0) {
                is_sure.push(Node::FALSE);
                continue;
            }
            let trial = self.try_row(var, row, steps);
            *suits = self.graph.binary(Binary::And, *suits, trial.fits);
            let is_clear = self.graph.unary(Unary::Not, trial.is_doubted);
            is_sure.push(self.graph.binary(Binary::And, *suits, is_clear));
            trials.push(trial);
            self.spend(step, 1)?;
            if is_sure[row] == Node::TRUE {
                break;
            }
        }
        suits.truncate(is_sure.len());
        let row = if held.given { held.value } else { self.first_of(is_sure, suits) };
        // The report lists the rows up to the one that is taken.
        trials.retain(|trial| row.known().is_none_or(|row| row.is_nan() || trial.row as f64 <= row));
        self.record(step, trials);
        let found = self.graph.unary(Unary::IsNumber, row);
        self.guard(step, Cause::NoPartFits, found)?;
        if !held.given {
            self.define(step, var, row)?;
        } else if let Some(among) = among.filter(|_| self.state.proposed.contains(&self.slot(var))) {
            let is_candidate = self.in_row(self.slot(var), held.value, &among.condition);
            let is_known = self.graph.unary(Unary::IsNumber, is_candidate);
            let is_candidate = self.graph.select(is_known, is_candidate, Node::FALSE);
            self.guard(step, Cause::NoPartFits, is_candidate)?;
        } else if let Some(among) = among {
            self.nested(step, Node::TRUE, &among.rule)?;
        }
        self.nested(step, Node::TRUE, steps)
    }

    /// The first row among `preferred` or, where there is none, among `possible`.
    fn first_of(&mut self, preferred: Vec<Node>, possible: Vec<Node>) -> Node {
        if preferred == possible {
            return self.graph.first(preferred);
        }
        let [preferred, possible] = [preferred, possible].map(|rows| self.graph.first(rows));
        let is_found = self.graph.unary(Unary::IsNumber, preferred);
        self.graph.select(is_found, preferred, possible)
    }

    /// Walks a choice's steps with one row, and takes back all that they did.
    fn try_row(&mut self, var: VarId, row: usize, steps: &'m [Step]) -> Trial<'m> {
        let fresh = self.state.without_checks();
        let before =
            (std::mem::replace(&mut self.state, fresh), self.guards.len(), self.raised.len(), self.events.len());
        let (active, at) = (std::mem::replace(&mut self.active, Node::TRUE), self.at);
        self.state.give(self.slot(var), Node::Const(row as f64));
        let series = self.row_series.len();
        let was_trying = std::mem::replace(&mut self.is_trying, true);
        let finished = self.steps(steps).is_ok();
        self.is_trying = was_trying;
        // A step that stopped the trial leaves its second roots unraised.
        self.graph.take_rival();
        self.row_series.truncate(series);
        let (state, guards) = (std::mem::replace(&mut self.state, before.0), self.guards.split_off(before.1));
        let raised = self.raised.split_off(before.2);
        let is_doubted = any_open(&mut self.graph, &raised, self.method, self.inputs);
        self.events.truncate(before.3);
        (self.active, self.at) = (active, at);

        let tests = state.checks.values().map(|check| check.passes).chain(guards.iter().map(|guard| guard.holds));
        let fits = if finished {
            tests.fold(Node::TRUE, |all, test| self.graph.binary(Binary::And, all, test))
        } else {
            Node::FALSE
        };
        Trial { row, fits, is_doubted, state, stopped: guards.last().copied().filter(|_| !finished) }
    }
}
