//! What a `use` knows of the method that it has compiled.

use std::ops::Range;

use crate::method::{CheckId, ScopeId, Step, VarId};

/// What a used method has added to the whole.
pub(super) struct Used {
    pub scope: ScopeId,
    pub vars: Range<VarId>,
    pub checks: Range<CheckId>,
    pub results: Vec<VarId>,
    pub steps: Vec<Step>,
}
