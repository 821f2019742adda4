//! How a walk raises a doubt or a warning, and holds values to their ranges.

use loadcase_formula::concern::Concern;
use loadcase_numerics::eval::{Binary, Node, Unary};

use super::{Origin, Raised, Walk};
use crate::method::{Position, Slot, Step};

impl<'m> Walk<'m> {
    /// Raises `concern` where the step in hand applies and `fires` holds. Its phrase is `doubt.` and its id.
    pub(super) fn raise(&mut self, concern: Concern, step: &'m Step, fires: Node) {
        self.raise_from(Origin::Noticed(step, concern), self.at, fires);
    }

    pub(super) fn raise_from(&mut self, origin: Origin<'m>, at: Position, fires: Node) {
        let is_known = self.graph.unary(Unary::IsNumber, fires);
        let fires = self.graph.select(is_known, fires, Node::FALSE);
        let fires = self.graph.binary(Binary::And, self.active, fires);
        if fires != Node::FALSE {
            self.raised.push(Raised { origin, at, fires });
        }
    }

    /// Holds what the case gives, and what a study varies, to its ranges. Steps do so for what they work out.
    pub(super) fn raise_for_inputs(&mut self) {
        let (method, inputs) = (self.method, self.inputs);
        for (id, var) in method.vars.iter_enumerated().filter(|own| own.1.valid.or(own.1.usual).is_some()) {
            for slot in inputs.slots(method, id).filter(|_| !var.for_all_rows) {
                let held = self.state.held(slot);
                let is_given = inputs.given.contains_key(&slot) || held.value.known().is_none() && !var.is_designed;
                if let Some(range) = var.usual.filter(|_| is_given) {
                    self.raise_outside(Origin::OutsideUsual(id), slot, held.value, range);
                }
                if !var.is_passed {
                    self.hold_to_valid(slot, held.value);
                }
            }
        }
    }

    pub(super) fn hold_to_valid(&mut self, slot: Slot, value: Node) {
        if let Some(range) = self.method.vars[slot.var].valid {
            self.raise_outside(Origin::OutsideValid(slot.var), slot, value, range);
        }
    }

    fn raise_outside(&mut self, origin: Origin<'m>, slot: Slot, value: Node, [low, high]: [f64; 2]) {
        let below = self.graph.binary(Binary::Less, value, Node::Const(low));
        let above = self.graph.binary(Binary::Greater, value, Node::Const(high));
        let fires = self.graph.binary(Binary::Or, below, above);
        self.raise_from(origin, self.view().in_row(self.method.vars[slot.var].list, slot.row).at, fires);
    }
}
