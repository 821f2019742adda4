//! The places at which a range is first looked at, and ways to close in on a place between two others.

use std::sync::LazyLock;

use super::Miss;
use super::sampler::{Sample, Sampler};

pub const CELLS: usize = 256;
/// Those that shrink towards the end nearer to zero, so that a range of many decades is seen in each.
pub const SHRINKING: usize = 64;

static SHARES: LazyLock<[f64; CELLS + 1]> = LazyLock::new(|| {
    let edge = 1.0 / 48.0;
    std::array::from_fn(|index| match index {
        0 => 0.0,
        1..=SHRINKING => edge * 0.75f64.powi((SHRINKING - index) as i32),
        _ => edge + (1.0 - edge) * (index - SHRINKING) as f64 / (CELLS - SHRINKING) as f64,
    })
});

/// The place of this index, from 0 at `from` to `CELLS` at `to`.
#[inline]
pub fn place([from, to]: [f64; 2], index: usize) -> f64 {
    match index {
        0 => from,
        CELLS => to,
        _ if from.abs() <= to.abs() => from + (to - from) * SHARES[index],
        _ => to + (from - to) * SHARES[CELLS - index],
    }
}

/// `count` places, evenly between two others.
pub fn between([from, to]: [f64; 2], count: usize) -> impl Iterator<Item = f64> {
    (1..=count).map(move |index| from + (to - from) * (index as f64 / (count + 1) as f64))
}

/// Closes in on the first place at which `is_beyond` holds. It holds at the second end, and not at the first.
pub fn narrow(
    sampler: &mut Sampler,
    mut ends: [Sample; 2],
    is_beyond: impl Fn(&Sample) -> bool,
) -> Result<[Sample; 2], Miss> {
    // Each round gains four bits. Beside zero, floats never run out.
    for _ in 0..20 {
        let [from, to] = ends.map(|end| end.at);
        if [from, to].contains(&from.midpoint(to)) || (to - from).abs() < 1e-100 {
            break;
        }
        let samples = sampler.sample(between([from, to], 15))?;
        let first = samples.iter().position(&is_beyond).unwrap_or(samples.len());
        ends = [
            first.checked_sub(1).map_or(ends[0], |last| samples[last]),
            samples.get(first).copied().unwrap_or(ends[1]),
        ];
    }
    Ok(ends)
}

/// Closes in on the place between two others where `height` is greatest. `best` is the highest that is known there.
pub fn climb(
    sampler: &mut Sampler,
    mut ends: [f64; 2],
    mut best: Sample,
    height: impl Fn(&Sample) -> f64,
) -> Result<Sample, Miss> {
    // Each round gains three bits.
    for _ in 0..17 {
        let step = (ends[1] - ends[0]) / 16.0;
        if ends[0] + step == ends[0] {
            break;
        }
        for sample in sampler.sample(between(ends, 15))? {
            if height(&sample) > height(&best) {
                best = sample;
            }
        }
        let inside = |at: f64| at.clamp(ends[0].min(ends[1]), ends[0].max(ends[1]));
        ends = [inside(best.at - step), inside(best.at + step)];
    }
    Ok(best)
}
