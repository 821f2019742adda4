//! Numerics that are no formula. They take and give SI numbers, and know nothing of files, units or reports.

pub mod estimate;
pub mod isolator;
pub mod joint;
mod least_squares;
pub mod power_series;
pub mod rope;
mod skyline;
