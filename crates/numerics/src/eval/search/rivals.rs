//! A solution of a nonlinear system, and whether it has another that its author may have meant.
//!
//! An unknown is meant to have the sign of its start. Without one it is meant to be positive, and an angle to be half a turn
//! at most. Of solutions that are alike in that, a start means the nearest. One equation is searched as a root is; several,
//! by Newton's method from other starts. `turns` does the same for angles that go round.

use std::f64::consts::PI;

use super::newton::newton;
use super::sampler::Sampler;
use super::{Miss, Unknowns, root};

/// How far from a solution others are looked for, as factors on it. The nearer stretch comes first.
const REACH: [f64; 3] = [1.0 + 1e-5, 30.0, 1e6];
/// Where positive values are looked for, with no solution to go by.
const POSITIVE: [[f64; 2]; 4] = [[1.0, 1e3], [1.0, 1e-3], [1e3, 1e15], [1e-3, 1e-15]];
/// Factors on one half of the unknowns, and on the other half.
#[rustfmt::skip]
pub const MOVES: [[f64; 2]; 10] = [
    [4.0, 0.25], [0.25, 4.0], [4.0, 4.0], [0.25, 0.25], [50.0, 0.02], [0.02, 50.0], [50.0, 50.0], [0.02, 0.02], [1e4, 1e4], [1e-4, 1e-4],
];
/// Of Newton's method, towards the first solution and towards a rival.
const MOST_STEPS: usize = 200;
pub const RIVAL_STEPS: usize = 40;
/// An unknown that the method gives no start tries these multiples of its default one.
const SCALES: [f64; 7] = [1.0, 1.0, 0.1, 10.0, 1e-3, 1e3, -1.0];
/// Then so many starts at which each unknown has a size of its own.
const MIXED_STARTS: usize = 48;

pub struct Aim<'a> {
    pub start: &'a [f64],
    pub unknowns: Unknowns,
}

impl Aim<'_> {
    /// The unknowns that are angles.
    pub fn angles(&self) -> impl Iterator<Item = usize> {
        (0..self.start.len()).filter(|&unknown| self.unknowns.is_angle(unknown))
    }

    /// A bit for each unknown that isn't where it is meant to be.
    pub fn strays(&self, solution: &[f64]) -> u32 {
        let strays = |unknown: usize| {
            let is_bounded = self.unknowns.is_angle(unknown) && !self.unknowns.has_start(unknown);
            solution[unknown] * self.start[unknown] < 0.0 || is_bounded && solution[unknown] > PI * (1.0 + 1e-9)
        };
        (0..solution.len()).map(|unknown| u32::from(strays(unknown)) << unknown).sum()
    }

    fn strays_less(&self, one: &[f64], other: &[f64]) -> bool {
        is_within(self.strays(one), self.strays(other))
    }

    fn is_rival(&self, found: &[f64], other: &[f64]) -> bool {
        if !found.iter().zip(other).any(|(a, b)| differ(*a, *b)) || self.strays_less(found, other) {
            return false;
        }
        self.strays_less(other, found) || self.is_as_near(found, other)
    }

    /// Whether `other` is about as near to the start as `found`, by either measure.
    pub fn is_as_near(&self, found: &[f64], other: &[f64]) -> bool {
        self.distances(found, other).iter().any(|[own, rival]| *rival <= 1.2 * own)
    }

    /// The squared distances of both from the start, by difference and by ratio. An angle counts by its difference in both.
    pub fn distances(&self, one: &[f64], other: &[f64]) -> [[f64; 2]; 2] {
        let mut distances = [[0.0; 2]; 2];
        for unknown in (0..one.len()).filter(|&unknown| self.unknowns.has_start(unknown)) {
            let (start, both) = (self.start[unknown], [one[unknown], other[unknown]]);
            let is_angle = self.unknowns.is_angle(unknown);
            let size = start.abs().max(both[0].abs()).max(both[1].abs()).max(f64::MIN_POSITIVE);
            let has_ratio = !is_angle && both.iter().all(|value| value * start > 0.0);
            for (side, value) in both.into_iter().enumerate() {
                let apart = (value - start) / if is_angle { 1.0 } else { size };
                distances[0][side] += apart.powi(2);
                distances[1][side] += if has_ratio { libm::log(value / start) } else { apart }.powi(2);
            }
        }
        distances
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
                match newton(sampler, (0..count).map(moved).collect(), RIVAL_STEPS) {
                    Ok(other) if self.is_rival(found, &other) => return Ok(Some(other)),
                    Err(Miss::TooLong) => return Err(Miss::TooLong),
                    _ => {}
                }
            }
        }
        Ok(None)
    }
}

/// The first solution that any start leads to.
pub fn any_solution(sampler: &mut Sampler, Aim { start, unknowns }: &Aim) -> Result<Vec<f64>, Miss> {
    let count = start.len();
    let are_all_given = (0..count).all(|unknown| unknowns.has_start(unknown));
    let mut miss = Miss::NoRange;
    for (attempt, scale) in SCALES.iter().enumerate().take(if are_all_given { 2 } else { SCALES.len() }) {
        // Equal starts often make a singular system, so later attempts set them apart.
        let moved = |(unknown, &start): (usize, &f64)| {
            let (scale, spread) = if unknowns.has_start(unknown) { (1.0, 1e-3) } else { (*scale, 0.37) };
            let spread = if attempt == 0 { 0.0 } else { spread * (unknown + 1) as f64 };
            scale * (start + spread * if start == 0.0 { 1.0 } else { start })
        };
        match newton(sampler, start.iter().enumerate().map(moved).collect(), MOST_STEPS) {
            Err(Miss::NoRange) => {}
            Err(Miss::Singular) if miss == Miss::NoConvergence => {}
            Err(other @ (Miss::Singular | Miss::NoConvergence)) => miss = other,
            done => return done,
        }
    }
    let starts: Vec<Vec<f64>> = match count {
        _ if are_all_given => Vec::new(),
        1 if !sampler.search.is_rough => any_roots(sampler)?.into_iter().map(|root| vec![root]).collect(),
        _ => {
            // Multiples of irrational numbers spread evenly, here from 1e-6 to 1e10.
            let mixed = |attempt: usize, unknown: usize| match unknowns.has_start(unknown) {
                true => start[unknown],
                false => libm::exp10(16.0 * (attempt as f64 * libm::cbrt(2.1 + unknown as f64)).fract() - 6.0),
            };
            (1..=MIXED_STARTS).map(|attempt| (0..count).map(|unknown| mixed(attempt, unknown)).collect()).collect()
        }
    };
    for start in starts {
        if let done @ (Ok(_) | Err(Miss::TooLong)) = newton(sampler, start, MOST_STEPS / 2) {
            return done;
        }
    }
    Err(miss)
}

/// Whether two values are further apart than solving leaves them.
pub fn differ(a: f64, b: f64) -> bool {
    (a - b).abs() > 1e-6 * a.abs().max(b.abs()).max(1e-6 * f64::from(a * b == 0.0))
}

/// Whether the bits of `one` are some of those of `other`, and not all.
pub fn is_within(one: u32, other: u32) -> bool {
    one != other && one & other == one
}

/// The first few, if any can be found.
fn roots_in(sampler: &mut Sampler, stretch: [f64; 2]) -> Result<Vec<f64>, Miss> {
    match root::roots(sampler, stretch, 3) {
        Err(Miss::TooLong) => Err(Miss::TooLong),
        other => Ok(other.unwrap_or_default()),
    }
}

/// Places to start one equation from, the positive ones first.
fn any_roots(sampler: &mut Sampler) -> Result<Vec<f64>, Miss> {
    for stretch in POSITIVE.into_iter().chain(POSITIVE.map(|ends| ends.map(|end| -end))) {
        let roots = roots_in(sampler, stretch)?;
        if !roots.is_empty() {
            return Ok(roots);
        }
    }
    Ok(Vec::new())
}
