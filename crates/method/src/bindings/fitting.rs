//! The solver that fits a curve.

use loadcase_numerics::solvers::power_series;

use super::signature::{fields, tables, words};
use super::{Answer, Call, Failure, Solver};

fields! {
    struct Exponent { q: f64; }
    struct Point { x, y: f64; }
    struct Fit { a_0, a_1, a_2, a_3, error: f64; }
}

tables! {
    struct Measured { points: Point; }
}

words! {
    enum Fault { TooFewPoints = "solver.too-few-points" }
}

pub fn solvers() -> Vec<Solver> {
    vec![Solver::new("power-series", fit)]
}

fn fit(call: Call<Exponent, Measured>) -> Result<Answer<Fit>, Failure<Fault>> {
    let points = call.tables.points.iter().map(|point| (point.x, point.y));
    let points: Vec<(f64, f64)> = points.filter(|(x, y)| (x + y).is_finite()).collect();
    let (terms, error) = power_series::fit(&points, call.numbers.q).ok_or(Fault::TooFewPoints)?;
    let scalars = Fit { a_0: terms[0], a_1: terms[1], a_2: terms[2], a_3: terms[3], error };
    Ok(Answer { scalars, rows: Vec::new(), series: () })
}
