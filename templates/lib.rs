//! The Typst templates, the phrases of each language and the overview page, compiled in.
//!
//! This folder is a crate of its own, since a packaged crate can embed nothing above it.

use include_dir::{Dir, include_dir};

pub static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR");

pub const GRAMMAR: &str = include_str!("lang/grammar.yaml");
pub const OVERVIEW_PAGE: &str = include_str!("index.html");
