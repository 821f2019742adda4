//! The exact 95 % interval of a probability, after Clopper and Pearson.

use statrs::distribution::{Binomial, Discrete};

const TAIL: f64 = 0.025;

/// The chance of `hits` or fewer in `trials`, for a `share` above `hits / trials`. The terms then fall away from `hits`.
/// statrs's own `cdf` cuts its continued fraction short for millions of trials.
fn at_most(hits: usize, trials: usize, share: f64) -> f64 {
    let mut term = Binomial::new(share, trials as u64).map_or(0.0, |law| law.ln_pmf(hits as u64).exp());
    let mut sum = term;
    for count in (1..=hits).rev() {
        term *= count as f64 / (trials - count + 1) as f64 * (1.0 - share) / share;
        sum += term;
        if term <= 1e-17 * sum {
            break;
        }
    }
    sum
}

fn upper(hits: usize, trials: usize) -> f64 {
    let narrow = |[low, high]: [f64; 2], _| {
        let middle = low.midpoint(high);
        if at_most(hits, trials, middle) > TAIL { [middle, high] } else { [low, middle] }
    };
    if hits == trials { 1.0 } else { (0..80).fold([hits as f64 / trials as f64, 1.0], narrow)[1] }
}

pub fn interval(hits: usize, trials: usize) -> [f64; 2] {
    [1.0 - upper(trials - hits, trials), upper(hits, trials)]
}
