//! Subset simulation (Au and Beck, 2001), with adaptive conditional sampling (Papaioannou et al., 2015).
//!
//! Each level keeps the tenth of its points that is nearest to failure, and grows Markov chains from them.

use super::points::{Point, Sampler};

const KEPT: usize = 10;
/// The search ends at this probability.
const RAREST: f64 = 1e-14;
/// The share of moves at which a chain mixes best.
const ACCEPTED: f64 = 0.44;

pub struct Simulation<Tag> {
    /// The probability of the last level.
    pub reached: f64,
    pub levels: usize,
    /// Among the last level's points.
    pub failures: Vec<Point<Tag>>,
    size: usize,
    /// The share of the failures that may count as independent.
    pub independent: f64,
    /// Without any failure, roughly how likely one could still be.
    pub bound: f64,
}

impl<Tag> Simulation<Tag> {
    pub fn p(&self) -> f64 {
        self.reached * self.failures.len() as f64 / self.size as f64
    }
}

/// Each level has `size` points, and all together at most `budget`.
pub fn simulate<Tag: Clone>(sampler: &mut Sampler<Tag>, size: usize, budget: usize) -> Simulation<Tag> {
    let end = sampler.evaluations + budget;
    let (mut points, mut reached, mut levels, mut step) = (sampler.scatter(size, 1.0), 1.0, 0, 0.6);
    loop {
        let mut ranks: Vec<f64> = points.iter().map(Point::rank).collect();
        ranks.sort_by(|a, b| b.total_cmp(a));
        // On a step, all that lies above it is kept; where nothing does, all that lies on it.
        let edge = ranks[size / KEPT];
        let least = ranks.iter().copied().rfind(|rank| *rank > edge).unwrap_or(edge);
        if edge == f64::INFINITY || least == ranks[size - 1] || reached < RAREST {
            break;
        }
        if sampler.evaluations + size > end {
            break;
        }
        points.retain(|point| point.rank() >= least);
        (reached, levels) = (reached * points.len() as f64 / size as f64, levels + 1);
        points = grow(sampler, points, size, least, &mut step);
    }
    points.retain(|point| point.outcome.fails);
    let independent = if levels == 0 { 1.0 } else { 0.1 };
    Simulation {
        reached,
        levels,
        failures: points,
        size,
        independent,
        bound: reached * (4.0 / (independent * size as f64)).min(1.0),
    }
}

/// Chains from `seeds`, which keep to ranks of at least `least`, with `size` points in all.
fn grow<Tag: Clone>(
    sampler: &mut Sampler<Tag>,
    seeds: Vec<Point<Tag>>,
    size: usize,
    least: f64,
    step: &mut f64,
) -> Vec<Point<Tag>> {
    let spread = |axis: usize| {
        let moment = |power| seeds.iter().map(|seed| seed.at[axis].powi(power)).sum::<f64>() / seeds.len() as f64;
        (moment(2) - moment(1).powi(2)).clamp(0.01, 1.0).sqrt()
    };
    let spreads: Vec<f64> =
        (0..sampler.dimension).map(|axis| if seeds.len() < 20 { 1.0 } else { spread(axis) }).collect();
    let (mut all, mut heads) = (seeds.clone(), seeds);
    while all.len() < size {
        heads.truncate(size - all.len());
        let moves: Vec<(f64, f64)> =
            spreads.iter().map(|spread| (*step * spread).min(1.0)).map(|own| ((1.0 - own * own).sqrt(), own)).collect();
        let mut moved = |head: &Point<Tag>| {
            head.at.iter().zip(&moves).map(|(at, own)| own.0 * at + own.1 * sampler.normal()).collect()
        };
        let places = heads.iter().map(&mut moved).collect();
        let mut accepted = 0.0;
        for (head, point) in heads.iter_mut().zip(sampler.visit(places)).filter(|own| own.1.rank() >= least) {
            (*head, accepted) = (point, accepted + 1.0);
        }
        let trust = (heads.len() as f64 / 100.0).min(1.0).sqrt();
        *step = (*step * libm::exp(trust * (accepted / heads.len() as f64 - ACCEPTED))).clamp(0.01, 3.0);
        all.extend(heads.iter().cloned());
    }
    all
}
