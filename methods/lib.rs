//! The built-in methods, their translations and their tables, compiled in.
//!
//! This folder is a crate of its own, since a packaged crate can embed nothing above it.

use include_dir::{Dir, include_dir};

pub static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR");
