//! Stopping a calculation from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use loadcase_formula::diagnostic::Diagnostic;

/// A token whose clones all share one switch. Sweeps, combinations and studies look at it between blocks of points.
///
/// Work that finds it set may return early with whatever it has. That never gets out: the token can't be reset,
/// and [`calculate`](crate::outcome::calculate) looks at it once more before it returns.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    pub fn set(&self) {
        self.0.store(true, Ordering::SeqCst);
    }

    pub fn is_set(&self) -> bool {
        self.0.load(Ordering::SeqCst)
    }

    /// For leaving a study with `?`.
    pub(crate) fn check(&self) -> Result<(), Diagnostic> {
        if self.is_set() { Err(Diagnostic::error("the calculation was cancelled")) } else { Ok(()) }
    }
}
