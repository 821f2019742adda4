//! Units and formulas, their typeset form, and errors as data.

pub mod concern;
pub mod diagnostic;
pub mod digest;
pub mod file_names;
pub mod formula;
pub mod lang;
pub mod typeset;
pub mod units;

/// The stack of every thread that does a case's work: Typst and long formulas recurse deeply.
pub const STACK: usize = 16 << 20;
