//! Numbers the groups of details, and marks those that are for the nominal point alone.

use loadcase_formula::diagnostic::{Diagnostic, Span};

use super::Context;
use crate::method::Method;

/// The groups of details so far.
#[derive(Default)]
pub(super) struct Details {
    /// The number of the next group.
    pub next: usize,
    /// Whether the groups from here on are for the nominal point alone.
    pub is_nominal_only: bool,
}

impl Details {
    pub fn open_group(&mut self, method: &mut Method) -> usize {
        let group = self.next;
        self.next += 1;
        if self.is_nominal_only {
            method.nominal_details.insert(group);
        }
        group
    }

    /// Marks the group in hand as one for the nominal point, or else the next one, and gives its number.
    pub fn make_nominal(&mut self, cx: &mut Context) -> usize {
        let group = cx.place.detail.unwrap_or(self.next);
        cx.method.nominal_details.insert(group);
        self.is_nominal_only = true;
        group
    }

    /// The method is run again at the nominal point only, so the steps that do so must be marked as details.
    pub fn require_group(&mut self, cx: &mut Context, step: &Span) -> Option<usize> {
        if cx.place.detail.is_none() {
            let error = Diagnostic::error("this is computed at the nominal point only").at(step);
            return cx.refuse(error.help("put it in a group of `steps` with `detail: true`"));
        }
        Some(self.make_nominal(cx))
    }
}
