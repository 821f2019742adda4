//! The step `use`: what `with` passes, and then the used method's own steps.

use loadcase_formula::formula::{Expr, Lowering, Ref};
use loadcase_numerics::eval::{Binary, Graph, Node, Unary};

use super::state::Held;
use super::steps::Stopped;
use super::trace::{Entry, RowSeries};
use super::{Cause, State, View, Walk};
use crate::method::{ChapterId, Inputs, ListId, Method, Pass, Position, Receiver, Role, Slot, Step, Var, VarId};

impl View<'_> {
    /// Each slot that a pass fills from here, with the position that its formula is worked at.
    pub fn receivers(&self, pass: &Pass) -> Vec<(Slot, Position)> {
        let slot = |at: Position| Self { at, ..*self }.slot(Ref::to(pass.var), 0);
        match pass.to {
            Receiver::Single => vec![(slot(self.at), self.at)],
            Receiver::Row(list, row) => vec![(slot(self.at.with(list, row)), self.at)],
            Receiver::Rows { list, source } => (0..self.state.rows[list])
                .map(|row| (slot(self.at.with(list, row)), self.at.with(source, row)))
                .collect(),
        }
    }

    /// Whether a formula only names an optional input that was left out, which is then left out in turn.
    pub fn passes_nothing(&self, pass: &Pass) -> bool {
        let inner = if let Expr::Recode(inner, _) = &pass.formula { inner } else { &pass.formula };
        let Expr::Name(name @ Ref { column: None, .. }) = inner else { return false };
        let source = &self.method.vars[name.var];
        source.role == Role::Optional
            && !source.has_step
            && !self.state.held(self.slot(*name, 0)).given
            && self.method.vars[pass.var].role != Role::Computed
    }
}

/// Comparisons take 0.3 / 0.1 for 3, so a count or a solver must get 3 too.
fn whole_if_near(graph: &mut Graph, var: &Var, value: Node) -> Node {
    if !var.integer {
        return value;
    }
    let whole = graph.unary(Unary::Floor, value);
    let is_near = graph.binary(Binary::Equal, whole, value);
    graph.select(is_near, whole, value)
}

impl State<'_> {
    /// The state before the first step, with what `with` passes on from the inputs alone.
    pub fn with_passes(method: &Method, inputs: &Inputs) -> Self {
        let mut state = Self::new(method, inputs);
        for (chapter, pass) in method.passes() {
            let mut values = Vec::new();
            for row in 0..inputs.row_count(chapter.rows) {
                let view = View { method, inputs, state: &state, at: Position::TOP }.in_row(chapter.rows, row);
                let receivers = view.receivers(pass).into_iter().map(|(slot, at)| (slot, View { at, ..view }));
                let passed = receivers.filter(|(_, view)| !view.passes_nothing(pass));
                values.extend(passed.map(|(slot, view)| (slot, Lowering::value(&pass.formula, &view, 0))));
            }
            for (slot, value) in values {
                state.give(slot, whole_if_near(&mut Graph::default(), &method.vars[slot.var], Node::Const(value)));
            }
        }
        state
    }
}

impl<'m> Walk<'m> {
    pub(super) fn chapter(&mut self, step: &'m Step, chapter: ChapterId, steps: &'m [Step]) -> Result<(), Stopped> {
        self.record(step, Vec::new());
        self.nested(step, Node::TRUE, &self.method.chapters[chapter].opening)?;
        let entry = self.nominal.then(|| Entry { steps, state: self.state.for_another_graph(), at: self.at });
        let outer = std::mem::replace(&mut self.entry, entry);
        let first_check = self.state.checks.len();
        let result = self.nested(step, Node::TRUE, steps);
        self.entry = outer;
        result.map(|()| self.raise_if_unchecked(steps, Some(chapter), first_check))
    }

    pub(super) fn pass(&mut self, step: &'m Step, pass: &Pass) -> Result<(), Stopped> {
        let outer = self.at;
        for (slot, at) in self.view().receivers(pass) {
            self.at = at;
            // What a case gives one row stands before what it gives them all.
            let held = self.state.held(slot);
            let is_own = self.inputs.given.contains_key(&slot) || held.given && held.value.known().is_none();
            if !is_own && !self.view().passes_nothing(pass) {
                let value = self.lower(&pass.formula);
                let sound = self.graph.unary(Unary::IsFinite, value);
                self.guard(step, Cause::NoValue, sound)?;
                let value = whole_if_near(&mut self.graph, &self.method.vars[pass.var], value);
                let value = self.stood_in(step, slot, value);
                self.hold_to_valid(slot, value);
                let value = self.graph.select(self.active, value, Node::NONE);
                let defined = self.graph.binary(Binary::Or, Node::FALSE, self.active);
                self.state.set(slot, Held { value, defined, given: true, guards: self.guards.len() });
            } else if self.method.vars[pass.var].is_passed {
                self.hold_to_valid(slot, held.value);
            }
        }
        self.at = outer;
        Ok(())
    }

    pub(super) fn fill_series(&mut self, list: ListId, columns: &'m [VarId], values: &[f64]) {
        self.state.fill_series(list, columns, values);
        if let Some(entry) = self.entry.as_ref().filter(|entry| entry.at != Position::TOP) {
            self.row_series.push(RowSeries { at: entry.at, list, columns, values: values.to_vec() });
        }
    }

    /// The chapter in hand, or else the whole method, with some of its inputs as parameters.
    pub(super) fn restarted(&self, varied: &[VarId], wanted: &[VarId]) -> Self {
        let (mut state, steps, at) = match &self.entry {
            Some(entry) => (entry.state.for_another_graph(), entry.steps, entry.at),
            None => (State::with_common(self.method, self.inputs), &self.method.steps[..], Position::TOP),
        };
        let mut graph = Graph::default();
        for (index, &var) in varied.iter().enumerate() {
            state.give(View { at, ..self.view() }.slot(Ref::to(var), 0), graph.param(index));
        }
        let details = self.method.details_for(wanted.iter().copied());
        Self::run(self.method, self.inputs, graph, state, details, (steps, at))
    }

    /// A variable's slots in the rows that the chapter in hand is worked for.
    pub(super) fn slots_in_chapter(&self, var: VarId) -> Vec<Slot> {
        let (at, list) = (self.entry.as_ref().map_or(Position::TOP, |entry| entry.at), self.method.vars[var].list);
        let is_here = |slot: &Slot| View { at, ..self.view() }.in_row(list, slot.row).at.is_within(at);
        self.inputs.slots(self.method, var).filter(is_here).collect()
    }
}
