//! Installed fonts.

pub use loadcase_report::fonts::{Font, Letters};
