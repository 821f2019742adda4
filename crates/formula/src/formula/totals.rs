//! Sums and extremes over rows, remembered so that each row of an `each` needn't run over all the others.

use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use loadcase_numerics::eval::Node;

use super::Expr;

/// The most terms that are written out inside a formula.
pub const FEW_TERMS: usize = 12;

/// Stands for the values that a variable has in all its rows. Any change to them takes a new edition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edition(u64);

impl Edition {
    pub fn fresh() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// What one name brings to a total.
#[derive(Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Value(Node),
    /// With the row that it starts from, which differs with the rows in hand of other lists.
    Rows((Edition, usize)),
}

#[derive(Clone, Debug)]
pub struct Total {
    pub node: Node,
    /// Where a root in one of its terms has a rival.
    pub rival: Node,
    /// How many rows pass the filter, the first `FEW_TERMS` of them, and the last.
    pub count: usize,
    pub first: Vec<usize>,
    pub last: usize,
}

impl Total {
    pub fn count_row(&mut self, row: usize) {
        self.first.extend((self.count < FEW_TERMS).then_some(row));
        (self.count, self.last) = (self.count + 1, row);
    }
}

/// A term with its filter, by address, and all that they read.
type Key = (usize, Vec<Operand>);
/// Each total keeps its term, so that no other can get that address.
type Known = HashMap<Key, (Arc<[Expr; 2]>, Total)>;

/// The totals of one graph.
#[derive(Debug, Default)]
pub struct Totals(Mutex<Known>);

impl Totals {
    pub(super) fn get_or(&self, parts: &Arc<[Expr; 2]>, operands: Vec<Operand>, work: impl FnOnce() -> Total) -> Total {
        let key = (Arc::as_ptr(parts).addr(), operands);
        if let Some((_, total)) = self.known().get(&key) {
            return total.clone();
        }
        let total = work();
        self.known().insert(key, (parts.clone(), total.clone()));
        total
    }

    fn known(&self) -> MutexGuard<'_, Known> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
