//! Nonlinear equations with unknown angles.
//!
//! Newton's method readily leaps many turns: `N cos a = 3`, `N sin a = 4` may end at a = −10 390°. So solutions are gathered
//! from all round the circle, each is brought back by the whole turns that the equations don't notice, and the likeliest is taken.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use super::newton::{balances, newton};
use super::rivals::{Aim, MOVES, RIVAL_STEPS, any_solution, differ, is_within};
use super::sampler::Sampler;
use super::{Miss, root};

/// The longest period that is looked for. `sin(a / 2)` repeats after two turns.
const MOST_TURNS: u32 = 4;
const STARTS_PER_ANGLE: usize = 12;
/// In radians. Angles that are nearer to each other are the same.
const SAME_ANGLE: f64 = 1e-6;

pub struct Turns<'a> {
    aim: &'a Aim<'a>,
    /// For each unknown that is an angle, the whole turns after which the equations repeat, in radians.
    periods: Vec<Option<f64>>,
}

impl<'a> Turns<'a> {
    /// `None` without angles, and for one equation that doesn't repeat, such as `tan(a) - a == 0.015`.
    pub fn of(sampler: &mut Sampler, aim: &'a Aim) -> Result<Option<Self>, Miss> {
        if aim.unknowns.angles == 0 {
            return Ok(None);
        }
        let mut turns = Self { aim, periods: vec![None; aim.start.len()] };
        for angle in aim.angles() {
            turns.periods[angle] = turns.period(sampler, angle)?;
        }
        Ok((turns.periods != [None]).then_some(turns))
    }

    /// A solution, and another that may have been meant.
    pub fn solve(&self, sampler: &mut Sampler) -> Result<(Vec<f64>, Option<Vec<f64>>), Miss> {
        let mut solutions = self.roots(sampler)?;
        if solutions.is_empty() {
            solutions = self.by_newton(sampler)?;
        }
        let likeliest = |one: &&Vec<f64>, other: &&Vec<f64>| self.order(one, other);
        let taken = solutions.iter().min_by(likeliest).ok_or(Miss::NoConvergence)?;
        let rival = solutions.iter().filter(|other| self.is_rival(taken, other)).min_by(likeliest);
        Ok((taken.clone(), rival.cloned()))
    }

    /// The middle of the turn in which an angle is stated.
    fn centre(&self, angle: usize) -> f64 {
        if self.aim.unknowns.has_start(angle) { self.aim.start[angle] } else { 0.0 }
    }

    /// `place` with its angles somewhere round the circle. Multiples of irrational numbers spread the attempts evenly.
    fn spread(&self, place: &[f64], attempt: usize) -> Vec<f64> {
        let mut place = place.to_vec();
        for (index, angle) in self.aim.angles().enumerate() {
            let share = ((attempt + 1) as f64 * libm::sqrt(2.6 + 3.3 * index as f64)).fract();
            place[angle] = self.centre(angle) + (share - 0.5) * TAU;
        }
        place
    }

    fn period(&self, sampler: &mut Sampler, angle: usize) -> Result<Option<f64>, Miss> {
        let mut places: Vec<Vec<f64>> = (0..STARTS_PER_ANGLE).map(|index| self.spread(self.aim.start, index)).collect();
        let before = balances(sampler, &places)?;
        if !before.iter().any(|balance| balance.has_value()) {
            return Ok(None);
        }
        for turns in 1..=MOST_TURNS {
            places.iter_mut().for_each(|place| place[angle] += TAU);
            if balances(sampler, &places)?.iter().zip(&before).all(|(after, before)| after.is_like(before)) {
                return Ok(Some(f64::from(turns) * TAU));
            }
        }
        Ok(None)
    }

    /// With each angle that repeats as near to its centre as it can be: 413° is 53°, and −180° is 180°.
    fn reduced(&self, solution: &[f64]) -> Vec<f64> {
        let mut solution = solution.to_vec();
        for (angle, period) in self.periods.iter().enumerate() {
            let Some(period) = period else { continue };
            let extra = ((solution[angle] - self.centre(angle) - SAME_ANGLE) / period - 0.5).ceil();
            solution[angle] -= extra * period;
            if extra != 0.0 && solution[angle].abs() < 1e-9 {
                solution[angle] = 0.0;
            }
        }
        solution
    }

    /// The nearest roots of a single equation, on either side of the centre.
    fn roots(&self, sampler: &mut Sampler) -> Result<Vec<Vec<f64>>, Miss> {
        let ([Some(period)], false) = (&self.periods[..], sampler.search.is_rough) else { return Ok(Vec::new()) };
        let mut found = Vec::new();
        // The two stretches overlap, so that no root lies at an end of both.
        for side in [1.0, -1.0] {
            let stretch = [-0.001, 0.501].map(|share| self.centre(0) + side * share * period);
            match root::roots(sampler, stretch, 4) {
                Ok(roots) => found.extend(roots.into_iter().map(|root| self.reduced(&[root]))),
                Err(Miss::NoRoot | Miss::NoRootButJump(_) | Miss::NoValue(_)) => {}
                Err(Miss::TooLong) => return Err(Miss::TooLong),
                Err(_) => return Ok(Vec::new()),
            }
        }
        Ok(found)
    }

    fn by_newton(&self, sampler: &mut Sampler) -> Result<Vec<Vec<f64>>, Miss> {
        let (mut found, mut sizes) = (Vec::new(), self.aim.start.to_vec());
        match any_solution(sampler, self.aim) {
            Ok(first) => {
                // The first solution tells how large the other unknowns are.
                for (size, value) in sizes.iter_mut().zip(&first).filter(|(_, value)| **value != 0.0) {
                    *size = value.copysign(*size);
                }
                found.push(first);
            }
            Err(Miss::NoConvergence) => {}
            Err(miss) => return Err(miss),
        }
        let plain = std::iter::repeat_n([1.0; 2], STARTS_PER_ANGLE * self.aim.angles().count());
        for (attempt, factors) in plain.chain(MOVES).enumerate() {
            let moved: Vec<f64> = sizes.iter().enumerate().map(|(unknown, size)| size * factors[unknown % 2]).collect();
            found.extend(solution_from(sampler, self.spread(&moved, attempt))?);
        }
        for solution in &mut found {
            // Solving again restores the figures that the whole turns took.
            let reduced = self.reduced(solution);
            if reduced != *solution
                && let Some(exact) = solution_from(sampler, reduced)?
            {
                *solution = exact;
            }
        }
        Ok(found)
    }

    /// The likelier comes first.
    fn order(&self, one: &[f64], other: &[f64]) -> Ordering {
        let Aim { unknowns, .. } = self.aim;
        let strays = |among: u32| {
            let [one, other] = [one, other].map(|solution| (self.aim.strays(solution) & among).count_ones());
            one.cmp(&other)
        };
        let [_, by_ratio] = self.aim.distances(one, other);
        strays(unknowns.started & !unknowns.angles)
            .then(plainly(by_ratio))
            .then(strays(!unknowns.angles))
            .then(strays(unknowns.angles))
            .then(plainly([one, other].map(|solution| self.free_angles(solution))))
    }

    /// The sum of the sizes of the angles that have no start.
    fn free_angles(&self, solution: &[f64]) -> f64 {
        self.aim.angles().filter(|&angle| !self.aim.unknowns.has_start(angle)).map(|angle| solution[angle].abs()).sum()
    }

    fn is_rival(&self, taken: &[f64], other: &[f64]) -> bool {
        let angles = self.aim.unknowns.angles;
        let differs = |unknown: usize| {
            let apart = taken[unknown] - other[unknown];
            match self.periods[unknown] {
                Some(period) => libm::remainder(apart, period).abs() > SAME_ANGLE,
                None => differ(taken[unknown], other[unknown]),
            }
        };
        let [own, others] = [taken, other].map(|solution| self.aim.strays(solution));
        if !(0..taken.len()).any(differs) || is_within(own & !angles, others & !angles) {
            return false;
        }
        if is_within(others & !angles, own & !angles) {
            return true;
        }
        // 60° leaves no doubt about −60°, but 153° does about −27°.
        let is_smaller = plainly([other, taken].map(|solution| self.free_angles(solution))).is_lt();
        (is_smaller || !is_within(own, others)) && self.aim.is_as_near(taken, other)
    }
}

fn solution_from(sampler: &mut Sampler, start: Vec<f64>) -> Result<Option<Vec<f64>>, Miss> {
    match newton(sampler, start, RIVAL_STEPS) {
        Err(Miss::TooLong) => Err(Miss::TooLong),
        other => Ok(other.ok()),
    }
}

/// An order in which the noise of floats decides nothing.
fn plainly([one, other]: [f64; 2]) -> Ordering {
    if differ(one, other) { one.total_cmp(&other) } else { Ordering::Equal }
}
