//! Problems whose probabilities are known exactly, or by one integral.

use statrs::distribution::{ChiSquared, Continuous, ContinuousCDF, Gamma};

use super::*;

fn tail(beta: f64) -> f64 {
    0.5 * libm::erfc(beta / std::f64::consts::SQRT_2)
}

fn diagonal(at: &[f64]) -> f64 {
    at.iter().sum::<f64>() / (at.len() as f64).sqrt()
}

/// The chance that a normal variable passes `beta + curvature χ²`.
fn paraboloid(beta: f64, curvature: f64, others: usize) -> f64 {
    let (law, step) = (ChiSquared::new(others as f64).unwrap(), 1e-3);
    let radii = (0..20_000).map(|index| (f64::from(index) + 0.5) * step);
    radii.map(|radius| 2.0 * radius * step * law.pdf(radius * radius) * tail(beta + curvature * radius * radius)).sum()
}

/// A name, the dimension, what fails above zero, and the probability.
type Problem = (&'static str, usize, fn(&[f64]) -> f64, f64);

fn problems() -> Vec<Problem> {
    let either = |a: f64, b: f64| a + b - a * b;
    vec![
        ("common", 2, |u| u[0] - 1.0, tail(1.0)),
        ("one input", 1, |u| u[0] - 7.0, tail(7.0)),
        ("ten inputs", 10, |u| diagonal(u) - 5.0, tail(5.0)),
        ("fifty inputs", 50, |u| diagonal(u) - 6.36, tail(6.36)),
        ("convex", 2, |u| u[0] - 5.0 - 2.5 * u[1] * u[1], paraboloid(5.0, 2.5, 1)),
        ("concave", 2, |u| u[0] - 6.0 + 0.25 * u[1] * u[1], paraboloid(6.0, -0.25, 1)),
        ("convex in fifty", 50, |u| u[0] - 2.0 - 0.1 * dot(&u[1..], &u[1..]), paraboloid(2.0, 0.1, 49)),
        ("concave in fifty", 50, |u| u[0] - 9.0 + 0.05 * dot(&u[1..], &u[1..]), paraboloid(9.0, -0.05, 49)),
        ("sphere", 5, |u| dot(u, u) - 50.0, ChiSquared::new(5.0).unwrap().sf(50.0)),
        ("sphere in fifty", 50, |u| dot(u, u) - 135.0, ChiSquared::new(50.0).unwrap().sf(135.0)),
        (
            "exponentials",
            50,
            |u| u.iter().map(|u| -libm::log(tail(*u))).sum::<f64>() - 100.0,
            Gamma::new(50.0, 1.0).unwrap().sf(100.0),
        ),
        ("four regions", 2, |u| u[0].abs().max(u[1].abs()) - 6.0, 4.0 * tail(6.0)),
        (
            "two regions in fifty",
            50,
            |u| (diagonal(&u[..25]) - 6.0).max(diagonal(&u[25..]) - 6.1),
            either(tail(6.0), tail(6.1)),
        ),
        ("a hundred regions", 50, |u| u.iter().fold(0.0, |most, u| u.abs().max(most)) - 6.5, 100.0 * tail(6.5)),
        (
            "a decoy",
            20,
            |u| (0.1 * (diagonal(&u[..10]) - 6.5)).max(10.0 * (diagonal(&u[10..]) - 5.5)),
            either(tail(6.5), tail(5.5)),
        ),
        ("steps", 4, |u| (diagonal(u) / 0.7).floor() - 7.5, tail(5.6)),
        ("no slope", 10, |u| if diagonal(u) > 5.5 { 1.0 } else { -1.0 }, tail(5.5)),
        ("five at once", 5, |u| u.iter().fold(9.0, |least, u| u.min(least)) - 2.2, tail(2.2).powi(5)),
    ]
}

fn solve(problem: &Problem, budget: usize, seed: u64) -> Estimate<()> {
    let outcome = |at: &[f64]| Outcome { fails: problem.2(at) > 0.0, load: problem.2(at), tag: () };
    estimate(problem.1, budget, seed, &mut |places| places.chunks(problem.1).map(outcome).collect())
}

#[test]
fn each_probability_is_met_within_a_fifth() {
    for problem in problems() {
        let found = solve(&problem, 200_000, 1);
        assert!((found.p / problem.3 - 1.0).abs() < 0.2, "{}: {} for {}", problem.0, found.p, problem.3);
        assert!(found.evaluations <= 200_000);
        assert!((found.failures.iter().map(|own| own.0).sum::<f64>() / found.p - 1.0).abs() < 1e-9);
    }
}

#[test]
fn the_interval_covers_the_truth_about_as_often_as_it_claims() {
    let small: Vec<Problem> = problems().into_iter().filter(|problem| problem.1 <= 4).collect();
    let covers = |seed: &usize| {
        let problem = &small[seed % small.len()];
        let [low, high] = solve(problem, 20_000, *seed as u64).interval;
        (low..high).contains(&problem.3)
    };
    // 285 of 300, give or take three standard deviations.
    let covered = (0..300).filter(covers).count();
    assert!((274..=296).contains(&covered), "{covered}");
}

#[test]
fn the_design_point_is_the_nearest_failure() {
    let problem: Problem = ("", 3, |u| (0.6 * u[0] - 0.8 * u[1] - 5.0).max(u[2] - 5.5), 0.0);
    let found = solve(&problem, 100_000, 1).design_point.unwrap();
    assert!(points::difference(&found, &[3.0, -4.0, 0.0]).iter().all(|error| error.abs() < 0.1), "{found:?}");
}

#[test]
fn what_cannot_fail_gets_a_bound_that_is_no_worse_than_counting() {
    let found = solve(&("", 2, |u| u[0].tanh() - 1.5, 0.0), 50_000, 1);
    assert!(found.p == 0.0 && found.interval[1] > 0.0 && found.interval[1] < 1e-12);
    let flat = solve(&("", 2, |_| -1.0, 0.0), 50_000, 1);
    assert!(flat.p == 0.0 && (3.68 / 50_000.0..3.69 / 40_000.0).contains(&flat.interval[1]), "{:?}", flat.interval);
}
