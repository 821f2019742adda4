//! Room for walking a formula's tree. A sum of 5000 terms is 5000 deep, since it is added from left to right.

/// Enough for the walks whose frames are small, such as dropping, down the deepest tree.
const RESERVE: usize = 8 << 20;

/// Takes one step down a tree, on a new stack if this one runs short.
pub fn deeper<R>(work: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RESERVE, 4 * RESERVE, work)
}
