//! One point worked again, with somebody's own values in place of some that the steps give.

use std::collections::HashMap;

use indexmap::IndexMap;
use loadcase_numerics::eval::{Graph, Node};

use super::state::Held;
use super::steps::Stopped;
use super::trace::{Reached, Rework};
use super::{Guard, StandIn, State, Walk, Worksheet};
use crate::method::{Action, Inputs, Method, Position, Slot, Step};

pub struct Reworked<'m> {
    pub sheet: Worksheet<'m>,
    /// In the order of the steps.
    pub reached: IndexMap<Slot, Reached<'m>>,
    /// Those that failed. The walk goes on after each, as a person would.
    pub guards: Vec<Guard<'m>>,
}

impl<'m> Reworked<'m> {
    pub fn new(method: &'m Method, inputs: &'m Inputs, stand_ins: HashMap<Slot, StandIn>) -> Self {
        let mut state = State::new(method, inputs);
        for (&slot, stand_in) in &stand_ins {
            let held = state.held(slot);
            if state.value(slot).is_some_and(|own| (own - stand_in.value).abs() > stand_in.slack) {
                state.set(slot, Held { value: Node::Const(stand_in.value), ..held });
            }
        }
        let mut walk = Walk::start(method, inputs, Graph::default(), state, usize::MAX, Position::TOP);
        walk.rework = Some(Rework { stand_ins, reached: IndexMap::new() });
        let (Ok(()) | Err(Stopped)) = walk.steps(&method.steps);
        let reached = walk.rework.take().map(|rework| rework.reached).unwrap_or_default();
        Self { reached, guards: std::mem::take(&mut walk.guards), sheet: Worksheet::of(walk) }
    }
}

impl<'m> Walk<'m> {
    /// The value that a slot takes, where a step has given it `value`.
    pub(super) fn stood_in(&mut self, step: &'m Step, slot: Slot, value: Node) -> Node {
        let Some(rework) = &mut self.rework else { return value };
        let own = value.known().unwrap_or(f64::NAN);
        if !self.is_trying {
            rework.reached.insert(slot, Reached { value: own, step, at: self.at });
        }
        let stand_in = rework.stand_ins.get(&slot).filter(|stand_in| stand_in.in_trials || !self.is_trying);
        let differs = |stand_in: &&StandIn| own.is_nan() || (own - stand_in.value).abs() > stand_in.slack;
        stand_in.filter(differs).map_or(value, |stand_in| Node::Const(stand_in.value))
    }

    /// After a step has failed at `at`, a rework goes on with what stands in for its value, or with none.
    pub(super) fn go_on(&mut self, step: &'m Step, at: Position) -> Result<(), Stopped> {
        if self.rework.is_none() || self.is_trying {
            return Err(Stopped);
        }
        self.at = at;
        if let Action::Let { var, .. } | Action::Lookup { var, .. } | Action::Choose { var, .. } = &step.action
            && self.define(step, *var, Node::NONE).is_ok()
            && let Action::Choose { steps, .. } = &step.action
            && self.state.value(self.slot(*var)).is_some()
        {
            return self.nested(step, Node::TRUE, steps);
        }
        Ok(())
    }
}
