//! Reading users' files: YAML, tables, records and pictures.

pub mod input;
pub mod picture;
