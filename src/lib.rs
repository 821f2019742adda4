//! Turns YAML case catalogues into checked engineering calculation reports.
//!
//! Most users want the `loadcase` command. From Rust, a [`Run`] does the same job and returns each case's [`Results`]:
//!
//! ```no_run
#![doc = include_str!("../examples/run_case.rs")]
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod api;
mod bindings;
mod catalogue;
mod chart;
mod cli;
mod compile;
mod concern;
mod diagnostic;
mod digest;
mod document;
mod docx;
mod drawing;
mod eval;
mod file_names;
mod fonts;
mod formula;
mod input;
mod lang;
mod marking;
mod method;
mod pdf;
mod picture;
mod pipeline;
mod report;
mod results;
mod review;
mod solvers;
mod study;
mod typeset;
mod units;
mod walk;

pub use api::{Error, Results, Run, Status};
pub use cli::main;

/// The stack of every thread that does a case's work: Typst and long formulas recurse deeply.
const STACK: usize = 16 << 20;
