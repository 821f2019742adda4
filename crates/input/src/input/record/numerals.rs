//! Numbers as text records have them, with a point or a comma.

pub fn number(cell: &str) -> Option<f64> {
    any_number(cell).filter(|value| value.is_finite())
}

/// An infinity and NaN too.
pub fn any_number(cell: &str) -> Option<f64> {
    cell.parse().ok().or_else(|| cell.replace(',', ".").replace('−', "-").parse().ok())
}
