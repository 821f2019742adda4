//! Whether a nonlinear system has another solution that its author may have meant.
//!
//! An unknown is meant to have the sign of its start. Without one it is meant to be positive, and an angle to be half a turn
//! at most. Of solutions that are alike in that, a start means the nearest. One equation is searched as a root is; several,
//! by Newton's method from other starts.

use std::f64::consts::PI;

use super::sampler::Sampler;
use super::system::newton;
use super::{Miss, Unknowns, root};

/// How far from a solution others are looked for, as factors on it. The nearer stretch comes first.
const REACH: [f64; 3] = [1.0 + 1e-5, 30.0, 1e6];
/// Where positive values are looked for, with no solution to go by.
const POSITIVE: [[f64; 2]; 4] = [[1.0, 1e3], [1.0, 1e-3], [1e3, 1e15], [1e-3, 1e-15]];
/// Factors on one half of the unknowns, and on the other half.
#[rustfmt::skip]
const MOVES: [[f64; 2]; 10] = [
    [4.0, 0.25], [0.25, 4.0], [4.0, 4.0], [0.25, 0.25], [50.0, 0.02], [0.02, 50.0], [50.0, 50.0], [0.02, 0.02], [1e4, 1e4], [1e-4, 1e-4],
];
const MOST_STEPS: usize = 40;

pub struct Aim<'a> {
    pub start: &'a [f64],
    pub unknowns: Unknowns,
}

impl Aim<'_> {
    /// A bit for each unknown that isn't where it is meant to be.
    fn strays(&self, solution: &[f64]) -> u32 {
        let strays = |unknown: usize| {
            let is_bounded = self.unknowns.is_angle(unknown) && !self.unknowns.has_start(unknown);
            solution[unknown] * self.start[unknown] < 0.0 || is_bounded && solution[unknown] > PI * (1.0 + 1e-9)
        };
        (0..solution.len()).map(|unknown| u32::from(strays(unknown)) << unknown).sum()
    }

    fn strays_less(&self, one: &[f64], other: &[f64]) -> bool {
        let [one, other] = [one, other].map(|solution| self.strays(solution));
        one != other && one & other == one
    }

    fn is_rival(&self, found: &[f64], other: &[f64]) -> bool {
        let differs =
            |(a, b): (&f64, &f64)| (a - b).abs() > 1e-6 * a.abs().max(b.abs()).max(1e-6 * f64::from(a * b == 0.0));
        if !found.iter().zip(other).any(differs) || self.strays_less(found, other) {
            return false;
        }
        // Squared distances from the start, by difference and by ratio.
        let mut distances = [[0.0; 2]; 2];
        for unknown in (0..found.len()).filter(|&unknown| self.unknowns.has_start(unknown)) {
            let (start, both) = (self.start[unknown], [found[unknown], other[unknown]]);
            let size = start.abs().max(both[0].abs()).max(both[1].abs()).max(f64::MIN_POSITIVE);
            for (side, value) in both.into_iter().enumerate() {
                let apart = (value - start) / size;
                let has_ratio = both.iter().all(|value| value * start > 0.0);
                distances[0][side] += apart.powi(2);
                distances[1][side] += if has_ratio { libm::log(value / start) } else { apart }.powi(2);
            }
        }
        self.strays_less(other, found) || distances.iter().any(|[own, rival]| *rival <= 1.2 * own)
    }

    /// The solution to take, which is `found` unless that strays and another doesn't, and a rival to that.
    pub fn settle(&self, sampler: &mut Sampler, mut found: Vec<f64>) -> Result<(Vec<f64>, Option<Vec<f64>>), Miss> {
        loop {
            let rival = match found[..] {
                [one] if !sampler.search.is_rough => self.rival_root(sampler, one)?.map(|root| vec![root]),
                _ => self.rival_solution(sampler, &found)?,
            };
            match rival {
                Some(other) if self.unknowns.started == 0 && self.strays_less(&other, &found) => found = other,
                _ => return Ok((found, rival)),
            }
        }
    }

    fn rival_root(&self, sampler: &mut Sampler, found: f64) -> Result<Option<f64>, Miss> {
        let (start, mut stretches) = (self.start[0], Vec::new());
        if self.unknowns.has_start(0) {
            let apart = 1.1 * (found - start).abs();
            let ratio = if found * start > 0.0 { libm::pow(found / start, 1.1) } else { 1.0 };
            let ends = [start - apart, start + apart, start * ratio, start / ratio];
            let [low, high] = [f64::min, f64::max].map(|pick| ends.into_iter().fold(start, pick));
            stretches.extend([[start, low], [start, high]]);
        } else {
            stretches.extend(self.unknowns.is_angle(0).then_some([0.0, PI]));
            stretches.extend(POSITIVE.into_iter().filter(|_| found <= 0.0));
            for pair in REACH.windows(2).filter(|_| found != 0.0) {
                stretches.extend([[found * pair[0], found * pair[1]], [found / pair[0], found / pair[1]]]);
            }
            stretches.push([0.0; 2]);
        }
        for stretch in stretches {
            let rival = roots_in(sampler, stretch)?.into_iter().find(|&other| self.is_rival(&[found], &[other]));
            if rival.is_some() {
                return Ok(rival);
            }
        }
        Ok(None)
    }

    fn rival_solution(&self, sampler: &mut Sampler, found: &[f64]) -> Result<Option<Vec<f64>>, Miss> {
        let count = found.len();
        let is_at_start = |unknown: usize| {
            self.unknowns.has_start(unknown)
                && (found[unknown] - self.start[unknown]).abs() <= 0.1 * found[unknown].abs()
        };
        if (0..count).all(is_at_start) {
            return Ok(None);
        }
        let are_all_given = (0..count).all(|unknown| self.unknowns.has_start(unknown));
        let mut moves = MOVES[..if are_all_given { 4 } else { MOVES.len() }].to_vec();
        if self.strays(found) != 0 {
            moves.extend([[1.0, 1.0], [-1.0, 1.0], [1.0, -1.0]]);
        }
        // Each bit of an unknown's number halves them in another way.
        for bit in 0..count.next_power_of_two().ilog2().max(1) {
            for factors in moves.iter().filter(|factors| bit == 0 || factors[0] != factors[1]) {
                let moved =
                    |unknown: usize| match (factors[(unknown >> bit) & 1], self.start[unknown], found[unknown].abs()) {
                        (factor, 0.0, size) => size * (factor - 1.0) / 4.0,
                        (factor, start, _) if self.unknowns.has_start(unknown) => start * factor.abs().sqrt(),
                        (factor, start, 0.0) => start * factor,
                        (factor, _, size) => size * factor,
                    };
                match newton(sampler, (0..count).map(moved).collect(), MOST_STEPS) {
                    Ok(other) if self.is_rival(found, &other) => return Ok(Some(other)),
                    Err(Miss::TooLong) => return Err(Miss::TooLong),
                    _ => {}
                }
            }
        }
        Ok(None)
    }
}

/// The first few, if any can be found.
fn roots_in(sampler: &mut Sampler, stretch: [f64; 2]) -> Result<Vec<f64>, Miss> {
    match root::roots(sampler, stretch, 3) {
        Err(Miss::TooLong) => Err(Miss::TooLong),
        other => Ok(other.unwrap_or_default()),
    }
}

/// Places to start one equation from, the positive ones first.
pub fn any_roots(sampler: &mut Sampler) -> Result<Vec<f64>, Miss> {
    for stretch in POSITIVE.into_iter().chain(POSITIVE.map(|ends| ends.map(|end| -end))) {
        let roots = roots_in(sampler, stretch)?;
        if !roots.is_empty() {
            return Ok(roots);
        }
    }
    Ok(Vec::new())
}
