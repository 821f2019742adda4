//! Sweeps, combinations and studies.
