//! Quantities and formulas, each from one string and with no method around it.

mod formulas;
mod units;

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64, text: &str) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "`{text}` gives {found}, not {expected}");
}
