//! Differential evolution under the requirement. A design is estimated only if it could take its parent's place.

use loadcase_formula::units::Rounded;

use super::trials::{Trial, Trials};
use crate::catalogue::Freedom;
use crate::study::search::Candidate;

/// The children that a member may have in a generation, until one is worth an estimate.
const CHILDREN: usize = 8;
const GENERATIONS: usize = 200;
/// A population has settled once its objectives are this near, relatively, and it has given nothing better for a while.
const SETTLED: f64 = 1e-3;
const PATIENCE: usize = 8;
/// More figures would claim a precision that no estimate has.
const FIGURES: usize = 4;

pub struct Population {
    members: Vec<Trial>,
    random: fastrand::Rng,
}

/// The design at a place of the unit cube, in round numbers.
fn rounded(trials: &Trials, place: &[f64]) -> Vec<f64> {
    let round = |(freedom, value): (&Freedom, f64)| {
        let Freedom::Between(slot, [from, to]) = *freedom else { return value };
        let unit = trials.nominal.method.vars[slot.var].unit();
        let (shown, width) = (unit.express(value), unit.express(to) - unit.express(from));
        let is_fine = |near: &Rounded| near.last_place <= 1e-3 * width;
        let near = (FIGURES..16).map(|figures| Rounded::new(shown, figures)).find(is_fine);
        near.map_or(value, |near| unit.to_si(near.value).clamp(from, to))
    };
    trials.search.asked.vary.iter().zip(trials.search.values(place)).map(round).collect()
}

impl Population {
    /// From `starts`, the best first, from designs about them, and from some anywhere.
    pub fn new(trials: &mut Trials, starts: Vec<Candidate>) -> Self {
        let (search, mut random) = (trials.search, fastrand::Rng::with_seed(0));
        let size = (5 * (search.asked.vary.len() + 1)).min(40).min(trials.budget / 5);
        let places: Vec<Vec<f64>> = starts.iter().map(|start| search.place(&start.values)).collect();
        let mut other = |index: usize| {
            let reach = [0.03, 0.1, 0.3, 1.0][index % 4];
            let start = &places[random.u32(..places.len() as u32) as usize];
            let mut moved = |share: &f64| share + reach * (random.f64() - share);
            rounded(trials, &start.iter().map(&mut moved).collect::<Vec<_>>())
        };
        let others = search.judge_all((0..size).map(&mut other).collect());
        trials.estimate(starts.iter().step_by(starts.len().div_ceil(trials.budget / 4)).cloned().collect());
        Self { members: trials.estimate(others), random }
    }

    /// The best design once about `budget` more have been estimated.
    pub fn evolve(&mut self, trials: &mut Trials, aim: f64, budget: usize) -> Option<Trial> {
        self.refill(trials, aim);
        let (end, mut idle) = (trials.count() + budget, 0);
        for _ in 0..GENERATIONS {
            let [leader, last] = [self.members.first()?, self.members.last()?].map(Trial::clone);
            let is_near = |a: f64, b: f64| (a - b).abs() <= SETTLED * a.abs();
            let is_settled = is_near(leader.design.score.goal, last.design.score.goal)
                && is_near(leader.p_fail.max(aim), last.p_fail.max(aim));
            if trials.count() >= end || idle >= if is_settled { PATIENCE } else { 4 * PATIENCE } {
                break;
            }
            self.breed(trials, aim);
            self.members.sort_by(|a, b| a.order(b, aim));
            idle = if self.members[0].order(&leader, aim).is_lt() { 0 } else { idle + 1 };
        }
        self.members.first().cloned()
    }

    /// Half of the members give way to the best designs so far. A new aim has changed which those are.
    fn refill(&mut self, trials: &Trials, aim: f64) {
        let size = self.members.len();
        let mut others: Vec<&Trial> = trials.all().collect();
        others.sort_by(|a, b| a.order(b, aim));
        others.retain(|other| self.members.iter().all(|own| own.design.values != other.design.values));
        self.members.sort_by(|a, b| a.order(b, aim));
        self.members.truncate(size - others.len().min(size / 2));
        self.members.extend(others.into_iter().take(size / 2).cloned());
        self.members.sort_by(|a, b| a.order(b, aim));
    }

    /// The members must be in order.
    fn breed(&mut self, trials: &mut Trials, aim: f64) {
        let (search, size, random) = (trials.search, self.members.len(), &mut self.random);
        let places: Vec<Vec<f64>> = self.members.iter().map(|own| search.place(&own.design.values)).collect();
        let mut child = |parent: usize| {
            let [leader, a, b] =
                [size.div_ceil(4), size, size].map(|among| &places[random.u32(..among as u32) as usize]);
            let (weight, mut place) = (0.4 + 0.6 * random.f64(), places[parent].clone());
            for (input, share) in place.iter_mut().enumerate() {
                let moved = *share + weight * (leader[input] - *share + a[input] - b[input]);
                // Now and then an input jumps, since differences can't move one on which all members agree.
                *share = match random.f64() * (places[parent].len() as f64) {
                    chance if chance < 0.03 => random.f64(),
                    chance if chance < 0.1 => *share + 0.05 * (random.f64() - 0.5),
                    _ => moved,
                }
                .clamp(0.0, 1.0);
            }
            rounded(trials, &place)
        };
        let children = search.judge_all((0..size * CHILDREN).map(|index| child(index / CHILDREN)).collect());
        let could_win = |own: &&Candidate, parent: &Trial| {
            let at_best = Trial { design: (*own).clone(), p_fail: 0.0 };
            own.values != parent.design.values && at_best.order(parent, aim).is_le()
        };
        let (parents, chosen): (Vec<usize>, Vec<Candidate>) = (children
            .chunks(CHILDREN)
            .zip(&self.members)
            .enumerate())
        .filter_map(|(index, (own, parent))| Some((index, own.iter().find(|own| could_win(own, parent))?.clone())))
        .unzip();
        for (parent, trial) in parents.into_iter().zip(trials.estimate(chosen)) {
            if trial.order(&self.members[parent], aim).is_le() {
                self.members[parent] = trial;
            }
        }
    }
}
