//! The least-squares fit of y = a₀ + a₁ x^q + a₂ x^2q + a₃ x^3q.

use super::least_squares;

/// The coefficients, and the largest relative error at the points. `None` for fewer than four distinct points.
pub fn fit(points: &[(f64, f64)], exponent: f64) -> Option<(Vec<f64>, f64)> {
    let columns: Vec<Vec<f64>> = (0..4)
        .map(|term| points.iter().map(|point| libm::pow(point.0, exponent * f64::from(term))).collect())
        .collect();
    let coefficients = least_squares::solve(columns.clone(), points.iter().map(|point| point.1).collect())?;
    let fitted = |index: usize| {
        columns.iter().zip(&coefficients).map(|(column, coefficient)| column[index] * coefficient).sum::<f64>()
    };
    let error =
        points.iter().enumerate().map(|(index, point)| (fitted(index) / point.1 - 1.0).abs()).fold(0.0, f64::max);
    Some((coefficients, error))
}
