//! The greatest value over a whole range, and its place.
//!
//! Cells are split until each is known to be lower than the best sample, or to turn once at most. Then the peaks are climbed.

use std::collections::BTreeMap;

use super::Miss;
use super::grid::climb;
use super::sampler::{Sample, Sampler};
use super::survey::{Cell, Survey};

/// Peaks that differ by less are equal, and the first of them counts.
const EQUAL: f64 = 1e-12;
/// Relative. No peak that goes unseen is higher than the greatest by more.
const PROVED: f64 = 1e-9;

/// Adds samples until every peak that may be the greatest has one near its top.
fn uncover(survey: &mut Survey, start: f64) -> Result<(), Miss> {
    let higher = |best: Sample, other: &Sample| if other.value > best.value { *other } else { best };
    let mut best = survey.samples().iter().fold(survey.samples()[0], higher);
    // The highest cell comes last, and of equal ones the first in the range.
    let order = |value: f64| value.to_bits() as i64 ^ if value.is_sign_negative() { i64::MAX } else { 0 };
    let entry =
        |cell: Cell| ((order(cell.value.high), -order((cell.span[0] - start).abs()), order(cell.span[0])), cell);
    let mut open: BTreeMap<_, Cell> = survey.cells()?.into_iter().map(entry).collect();
    while let Some((_, cell)) = open.pop_last().filter(|_| best.value < f64::INFINITY) {
        let (value, size) = (&cell.value, if best.value.is_finite() { best.value.abs() } else { 0.0 });
        let is_later = (cell.span[0] - start).abs() >= (best.at - start).abs();
        let is_lower = value.high <= best.value + if is_later { PROVED * size } else { -EQUAL * size };
        let is_flat = value.is_level() || value.width() <= PROVED * size;
        if is_lower || is_flat && value.low <= best.value + PROVED * size || survey.is_sliver(&cell) {
            continue;
        }
        let rises = value.rises();
        let turns = rises.windows(2).filter(|pair| (pair[0] > 0.0) != (pair[1] > 0.0)).count();
        let is_plain = !is_flat && turns <= 1 && value.slack() <= PROVED * size && value.shape.noise <= 1e-6 * size;
        let seen = survey.samples().len();
        if !is_plain {
            open.extend(survey.split(&cell)?.into_iter().map(entry));
        } else if turns == 1 && rises[0] > 0.0 {
            survey.add(cell.span[0].midpoint(cell.span[1]) + value.shape.top() * cell.width() / 2.0)?;
        }
        best = survey.samples()[seen..].iter().fold(best, higher);
    }
    Ok(())
}

pub fn greatest(sampler: &mut Sampler, range: [f64; 2]) -> Result<[f64; 2], Miss> {
    let mut survey = Survey::new(sampler, range, 1, None)?;
    if let Some(sample) = survey.samples().iter().find(|sample| sample.value.is_nan()) {
        return Err(Miss::NoValue(sample.at));
    }
    let is_rough = survey.is_rough();
    if is_rough {
        survey.hunt(|cell, [top, size]| (cell.value.high > top).then_some(size))?;
    } else {
        uncover(&mut survey, range[0])?;
    }
    let mut samples = survey.finish()?;
    if let Some(pair) = samples.windows(2).find(|pair| pair.iter().all(|sample| sample.value.is_nan())) {
        return Err(Miss::NoValue(pair[0].at));
    }
    samples.retain(|sample| !sample.value.is_nan());
    let highest = samples.iter().map(|sample| sample.value).fold(f64::NEG_INFINITY, f64::max);
    // Rough enclosures prove no sample to be near its top, so then all are climbed however low they seem.
    let lowest = if is_rough { f64::NEG_INFINITY } else { highest - 1e-3 * highest.abs() };
    let mut best: Option<Sample> = None;
    for (index, &own) in samples.iter().enumerate() {
        let beside =
            |other: usize| samples.get(other).copied().filter(|other| other.branch == own.branch).unwrap_or(own);
        let [before, after] = [beside(index.wrapping_sub(1)), beside(index + 1)];
        if own.value < before.value || own.value < after.value || own.value < lowest {
            continue;
        }
        // A level stretch has nothing between its samples.
        let is_level = own.value - before.value.min(after.value) <= EQUAL * highest.abs();
        let peak = if is_level { own } else { climb(sampler, [before.at, after.at], own, |sample| sample.value)? };
        if best.is_none_or(|best| peak.value > best.value + EQUAL * best.value.abs()) {
            best = Some(peak);
        }
    }
    let best = best.unwrap_or(samples[0]);
    Ok([best.value, settle(sampler, range, best)? + 0.0])
}

/// Refuses a pole. On a smooth top, where heights can't tell places apart, it finds the place by slopes.
fn settle(sampler: &mut Sampler, [from, to]: [f64; 2], top: Sample) -> Result<f64, Miss> {
    let step = 2e-5 * (to - from).abs().min(100.0 * top.at.abs().max(1e-6 * (to - from).abs()));
    let is_beside = |sample: &Sample| (from.min(to)..=from.max(to)).contains(&sample.at) && sample.branch == top.branch;
    let around = sampler.sample([-1.0, 1.0, -1e-3, 1e-3, -1e-6, 1e-6, -0.5, 0.5].map(|share| top.at + share * step))?;
    // Towards a pole, each step nearer gains more than the last.
    let grows = |side: usize| {
        let [far, near, nearest] = [0, 2, 4].map(|distance| around[distance + side]);
        let (gain, earlier) = (nearest.value - near.value, near.value - far.value);
        [far, near, nearest].iter().all(is_beside) && gain > 0.9 * earlier && earlier > 1e-6 * near.value.abs()
    };
    if !top.value.is_finite() || grows(0) || grows(1) {
        return Err(Miss::Unbounded(top.at));
    }
    // The tops of two parabolas, one half as wide, with their common error taken out.
    let vertex = |first: usize, reach: f64| {
        let [left, right] = [around[first], around[first + 1]].map(|sample| sample.value - top.value);
        reach * (left - right) / (2.0 * (left + right))
    };
    let at = top.at + (4.0 * vertex(6, step / 2.0) - vertex(0, step)) / 3.0;
    if !(around[..2].iter().all(is_beside) && (at - top.at).abs() < 0.1 * step) {
        return Ok(top.at);
    }
    let is_as_high = sampler.one(at)?.value >= top.value - 1e-14 * top.value.abs();
    Ok(if !is_as_high {
        top.at
    } else if at.abs() < 1e-6 * step {
        0.0
    } else {
        at
    })
}
