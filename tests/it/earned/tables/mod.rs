//! Tables of loads, variants and parts, and the YAML that names them: all that a user gave is read, or the case doesn't pass.

mod columns;
mod formats;
