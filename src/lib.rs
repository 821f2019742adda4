//! Turns YAML case catalogues into checked engineering calculation reports.
//!
//! The interface that users script against is the `loadcase` command and its files.

#![forbid(unsafe_code)]

mod catalogue;
mod chart;
mod cli;
mod diagnostic;
mod formula;
mod input;
mod lang;
mod method;
mod pipeline;
mod report;
mod review;
mod solvers;
mod study;
mod units;

pub use cli::main;
