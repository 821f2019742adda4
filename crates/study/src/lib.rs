//! Cases, their sweeps and studies, and their results.

pub mod catalogue;
pub mod results;
pub mod study;
