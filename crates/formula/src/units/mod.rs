//! Dimensions, units and numbers: reading them as people type them, and printing them.

mod dimension;
mod exponent;
mod format;
mod fraction;
mod homonym;
mod letter_case;
mod number;
mod parse;
mod quantity;
mod registry;
mod superscripts;
mod system;
mod temperature;
mod unit;

pub use dimension::Dimension;
pub use format::{DIGITS, Rounded, clean, exact_digits, format_number, format_quantity};
pub use fraction::read_size;
pub use homonym::unclear_in_russian;
pub use number::{Commas, read_number};
pub use parse::in_any_case as units_in_any_case;
pub use quantity::read_quantity;
pub use registry::STANDARD_GRAVITY;
pub use superscripts::{plain_digits, superscript};
pub use system::System;
pub use temperature::names_a_difference;
pub use unit::Unit;

/// Whether some everyday unit is spelled so, but for letter case.
pub fn is_unit_in_any_case(text: &str) -> bool {
    !parse::in_any_case(text).is_empty()
}
