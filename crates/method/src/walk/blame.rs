//! Finds the input to point at when a requirement is not met.

use std::collections::HashMap;

use loadcase_formula::diagnostic::Span;
use loadcase_formula::formula::{Expr, Ref};

use super::Worksheet;
use crate::method::{Action, Position, Slot};

/// Where to look next, with the rows in hand.
enum Lead<'a> {
    Formula(&'a Expr, Position),
    /// The steps that gave a name its value.
    Steps(Ref, Position),
    /// The row that a formula was worked for.
    Row(&'a Expr, Position),
}

impl<'m> Worksheet<'m> {
    /// The line of the input that a condition rests on: the first that it names, or else that its operands rest on.
    pub(super) fn blame(&self, condition: &Expr, at: Position) -> Option<&'m Span> {
        // A formula is taken out as it is followed, so none is followed twice.
        let mut unseen: HashMap<Slot, (&Expr, Position)> = HashMap::new();
        for event in &self.events {
            if let Action::Let { var, formula, .. } = &event.step.action {
                unseen.insert(self.view(event.at).slot(Ref::to(*var), 0), (formula, event.at));
            }
            if let Action::Pass(pass) = &event.step.action {
                let receivers = self.view(event.at).receivers(pass);
                unseen.extend(receivers.into_iter().map(|(slot, at)| (slot, (&pass.formula, at))));
            }
        }
        let mut leads = vec![Lead::Formula(condition, at)];
        while let Some(lead) = leads.pop() {
            match lead {
                Lead::Formula(formula, at) => {
                    let names: Vec<Ref> = formula.names().collect();
                    if let Some(span) = names.iter().find_map(|&name| self.given_at(name, at)) {
                        return Some(span);
                    }
                    leads.push(Lead::Row(formula, at));
                    leads.extend(names.into_iter().rev().map(|name| Lead::Steps(name, at)));
                }
                Lead::Steps(name, at) => {
                    let step = unseen.remove(&self.view(at).slot(name, 0));
                    leads.extend(step.map(|(formula, at)| Lead::Formula(formula, at)));
                }
                Lead::Row(formula, at) => {
                    let own = |name: Ref| {
                        self.inputs.lists[self.method.vars[name.var].list?].get(self.view(at).slot(name, 0).row)
                    };
                    let mut named = formula.parts().into_iter().filter_map(|part| match part {
                        Expr::Name(name) | Expr::Given(name) => Some(*name),
                        _ => None,
                    });
                    if let Some(row) = named.find_map(own) {
                        return Some(&row.span);
                    }
                }
            }
        }
        None
    }

    /// Where the case gives a name. One that runs over a list has at least that list's first row.
    fn given_at(&self, name: Ref, at: Position) -> Option<&'m Span> {
        let inputs = self.inputs;
        match self.method.vars[name.var].list.filter(|_| name.is_running()) {
            Some(list) => {
                let given = inputs.slots(self.method, name.var).find_map(|slot| inputs.given.get(&slot));
                given.map(|given| &given.span).or(inputs.lists[list].first().map(|row| &row.span))
            }
            None => inputs.given.get(&self.view(at).slot(name, 0)).map(|given| &given.span),
        }
    }
}
