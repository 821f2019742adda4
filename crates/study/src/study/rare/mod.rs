//! The probability of a rare failure, among independent standard normal variables and without gradients.
//!
//! Three searches look for failures, since each has its blind spot (`explore`, `subset`). A mixture of normal laws is
//! fitted to what they find, and refined on its own samples (`mixture`). Fresh samples of it then give an unbiased
//! estimate with its error. Where no mixture fits, subset simulation is repeated in its place.

mod explore;
mod mixture;
mod points;
mod subset;

use super::binomial;
use mixture::{Component, Mixture};
pub use points::Outcome;
use points::{Point, Sampler, dot};

/// How often the mixture is refined, and the share of the budget that each time takes.
const REFINEMENTS: usize = 5;
const REFINEMENT: f64 = 0.055;
/// The mixture is given up if its estimate would have a larger relative error, or if it finds less than this share of what subset simulation did.
const WORST_ERROR: f64 = 0.1;
const LEAST_SHARE: f64 = 0.05;
const REPLICAS: usize = 8;
/// The 97.5 % points of the normal law, and of Student's for the replicas.
const NORMAL: f64 = 1.96;
const STUDENT: f64 = 2.365;

pub struct Estimate<Tag> {
    pub p: f64,
    /// An approximate one of 95 %. Without any failure, it ends at the probability down to which the search went.
    pub interval: [f64; 2],
    pub evaluations: usize,
    /// The likeliest failure of the region that holds the most probability.
    pub design_point: Option<Vec<f64>>,
    /// The failures that the estimate rests on, each with its part of `p`.
    pub failures: Vec<(f64, Tag)>,
}

/// Sums of weights, from which their mean and its error follow.
#[derive(Default)]
struct Tally {
    count: usize,
    sum: f64,
    squares: f64,
}

impl Tally {
    fn add(&mut self, count: usize, weights: impl Iterator<Item = f64>) {
        self.count += count;
        weights.for_each(|weight| (self.sum, self.squares) = (self.sum + weight, self.squares + weight * weight));
    }

    fn mean(&self) -> f64 {
        self.sum / self.count as f64
    }

    /// Of the mean of `count` such weights.
    fn relative_error(&self, count: usize) -> f64 {
        ((self.count as f64 * self.squares / (self.sum * self.sum) - 1.0).max(0.0) / count as f64).sqrt()
    }
}

/// `evaluate` gets points one after another, each of `dimension` numbers, and is called on one thread in a fixed order.
/// Its first points are plain samples. `budget` is at least some 2000 for each variable, and 10 000 in all.
pub fn estimate<Tag: Clone>(
    dimension: usize,
    budget: usize,
    seed: u64,
    evaluate: &mut dyn FnMut(&[f64]) -> Vec<Outcome<Tag>>,
) -> Estimate<Tag> {
    let sampler = &mut Sampler::new(dimension, seed, evaluate);
    let first = subset::simulate(sampler, (budget / 130).max(100), budget * 2 / 5);
    if first.levels == 0 && !first.failures.is_empty() {
        return by_counting(sampler, budget);
    }
    let mut regions = explore::regions(&first.failures, 1.0, first.independent);
    regions.extend(Component::around_origin(&first.failures));
    regions.extend(explore::widely(sampler, budget / 100));
    regions.extend(explore::along_axes(sampler, budget / 20));
    if regions.is_empty() {
        // A load with no slope stops the subsets early, and then counting gives the better bound.
        if first.bound > binomial::interval(0, budget - sampler.evaluations)[1] {
            return by_counting(sampler, budget);
        }
        let (interval, evaluations) = ([0.0, first.bound], sampler.evaluations);
        return Estimate { p: 0.0, interval, evaluations, design_point: None, failures: Vec::new() };
    }

    let (mut mixture, mut tally) = (Mixture::new(regions), Tally::default());
    for _ in 0..REFINEMENTS {
        let count = (REFINEMENT * budget as f64) as usize;
        let failures = mixture.sample(sampler, count);
        tally = Tally::default();
        tally.add(count, failures.iter().map(|own| own.0));
        mixture.refine(&failures);
    }
    let error = tally.relative_error(budget - sampler.evaluations);
    // A small budget makes both ways rough, so there the mixture is held to the subsets' own error.
    let fits = error < WORST_ERROR.max((1500.0 / budget as f64).sqrt()) && tally.mean() > LEAST_SHARE * first.p();
    if fits || first.failures.is_empty() {
        by_importance(sampler, budget, &mixture)
    } else {
        by_subsets(sampler, budget, &first)
    }
}

fn around(p: f64, reach: f64) -> [f64; 2] {
    [p * libm::exp(-reach), (p * libm::exp(reach)).min(1.0)]
}

fn by_counting<Tag: Clone>(sampler: &mut Sampler<Tag>, budget: usize) -> Estimate<Tag> {
    let total = budget - sampler.evaluations - explore::DESIGN_POINT_COST;
    let found = by_importance(sampler, budget, &Mixture::plain(sampler.dimension));
    Estimate { interval: binomial::interval(found.failures.len(), total), ..found }
}

fn by_importance<Tag: Clone>(sampler: &mut Sampler<Tag>, budget: usize, mixture: &Mixture) -> Estimate<Tag> {
    let total = budget - sampler.evaluations - explore::DESIGN_POINT_COST;
    let (mut tally, mut failures, mut kept) = (Tally::default(), Vec::new(), Vec::new());
    while tally.count < total {
        let count = total.div_ceil(50).min(20_000).min(total - tally.count);
        let found = mixture.sample(sampler, count);
        tally.add(count, found.iter().map(|own| own.0));
        failures.extend(found.iter().map(|(weight, point)| (weight / total as f64, point.outcome.tag.clone())));
        kept.extend(found.into_iter().take(20_000 - kept.len()));
    }
    let (p, design_point) = (tally.mean(), explore::design_point(sampler, &mixture.main_region(kept)));
    let interval = if p > 0.0 { around(p, NORMAL * tally.relative_error(total)) } else { [0.0, 1.0] };
    Estimate { p, interval, evaluations: sampler.evaluations, design_point, failures }
}

fn by_subsets<Tag: Clone>(sampler: &mut Sampler<Tag>, budget: usize, first: &subset::Simulation<Tag>) -> Estimate<Tag> {
    let (mut all, mut points) = (Vec::new(), Vec::new());
    for replica in 0..REPLICAS {
        let share = (budget - sampler.evaluations - explore::DESIGN_POINT_COST) / (REPLICAS - replica);
        let run = subset::simulate(sampler, (share / (first.levels + 2)).max(20), share);
        all.push(run.p());
        let weight = run.p() / (REPLICAS * run.failures.len().max(1)) as f64;
        points.extend(run.failures.into_iter().map(|point| (weight, point)));
    }
    let p = all.iter().sum::<f64>() / REPLICAS as f64;
    let variance = all.iter().map(|own| (own / p - 1.0).powi(2)).sum::<f64>() / (REPLICAS * (REPLICAS - 1)) as f64;
    let failures = points.iter().map(|(weight, point)| (*weight, point.outcome.tag.clone())).collect();
    let nearest = points.into_iter().min_by(|a, b| dot(&a.1.at, &a.1.at).total_cmp(&dot(&b.1.at, &b.1.at)));
    let design_point = explore::design_point(sampler, &Vec::<(f64, Point<Tag>)>::from_iter(nearest));
    let interval = if p > 0.0 { around(p, STUDENT * variance.sqrt()) } else { [0.0, 1.0] };
    Estimate { p, interval, evaluations: sampler.evaluations, design_point, failures }
}

#[cfg(test)]
mod tests;
