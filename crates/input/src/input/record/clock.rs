//! From a column of times to a sample rate, with resampling where the steps wander.

use std::f64::consts::PI;

/// The step that breaks a record: the one that leads to the sample at `index`.
pub struct Gap {
    pub index: usize,
    pub step: f64,
    pub mean: f64,
}

pub struct Steps {
    /// In the unit of the times. There is none where they are too coarse to tell.
    pub mean: Option<f64>,
    /// The steps' standard deviation over their mean where the samples need resampling, or else 0.
    pub jitter: f64,
}

/// `resolution` is what the times were rounded to.
pub fn steps(times: &[f64], resolution: f64) -> Result<Steps, Gap> {
    let [first, .., last] = *times else { return Ok(Steps { mean: None, jitter: 0.0 }) };
    let mean = (last - first) / (times.len() - 1) as f64;
    let step = |index: usize| times[index] - times[index - 1];
    if let Some(index) = (1..times.len()).find(|&index| !step(index).is_finite()) {
        return Err(Gap { index, step: step(index), mean });
    }
    let miss = |index: usize| (step(index) - mean).abs();
    let worst = (1..times.len()).max_by(|&a, &b| miss(a).total_cmp(&miss(b))).unwrap_or(1);
    // Where the last digit is one step, rounding can't be told from a lost sample.
    let rounding = if (0.9 * mean..=1.1 * mean).contains(&resolution) { 0.0 } else { 1.01 * resolution };
    let allowed = rounding.max(0.05 * mean);
    let is_on_grid = |(index, time): (usize, &f64)| (time - first - mean * index as f64).abs() <= allowed;
    if mean > 0.0 && miss(worst) <= allowed + 0.05 * mean && times.iter().enumerate().all(is_on_grid) {
        if resolution > mean && resolution > 1e-3 * (last - first) {
            // A coarse clock is right only at the moments when it ticks.
            let mut ticks = (1..times.len()).filter(|&index| step(index) > 0.0);
            let ends = ticks.next().zip(ticks.next_back());
            return Ok(Steps { mean: ends.map(|(a, b)| (times[b] - times[a]) / (b - a) as f64), jitter: 0.0 });
        }
        return Ok(Steps { mean: Some(mean), jitter: 0.0 });
    }
    // A lost sample makes a step of twice the mean.
    if mean > 0.0 && miss(worst) < 0.6 * mean {
        let variance = (1..times.len()).map(|index| miss(index).powi(2)).sum::<f64>() / (times.len() - 1) as f64;
        return Ok(Steps { mean: Some(mean), jitter: variance.sqrt() / mean });
    }
    Err(Gap { index: worst, step: step(worst), mean })
}

/// What stored times were rounded to: a power of ten, or the last bit of their type.
pub fn resolution(times: &[f64]) -> f64 {
    let some = || times.iter().take(100).chain(times.iter().rev().take(100));
    let largest = some().fold(0.0, |largest, time| time.abs().max(largest));
    if some().all(|time| time.fract() == 0.0) {
        return (largest * f64::EPSILON).max(1.0);
    }
    let is_single = some().all(|&time| f64::from(time as f32) == time);
    let last_bit = largest * if is_single { f64::from(f32::EPSILON) } else { f64::EPSILON };
    let divides = |unit: &f64| some().all(|time| (time / unit - (time / unit).round()).abs() < 1e-3);
    (1..10).map(|power| 0.1f64.powi(power)).find(divides).unwrap_or(0.0).max(last_bit)
}

/// The values at as many even times, by a Lanczos kernel. Straight lines between samples would dull the band where bearings ring.
pub fn resample(times: &[f64], values: &[f64]) -> Vec<f64> {
    const REACH: usize = 16;
    const PHASES: usize = 1024;
    let sinc = |x: f64| if x == 0.0 { 1.0 } else { (PI * x).sin() / (PI * x) };
    let kernel = |phase: usize| {
        let weights: [f64; 2 * REACH] = std::array::from_fn(|tap| {
            let distance = (tap + 1) as f64 - REACH as f64 - phase as f64 / PHASES as f64;
            sinc(distance) * sinc(distance / REACH as f64)
        });
        let sum: f64 = weights.iter().sum();
        weights.map(|weight| weight / sum)
    };
    let kernels: Vec<_> = (0..=PHASES).map(kernel).collect();
    let (last, mut before) = (times.len() - 1, 0);
    let step = (times[last] - times[0]) / last as f64;
    let value = |index: usize| {
        let elapsed = step * index as f64;
        while before + 1 < last && times[before + 1] - times[0] <= elapsed {
            before += 1;
        }
        let part = (elapsed - (times[before] - times[0])) / (times[before + 1] - times[before]);
        let weights = kernels[((part * PHASES as f64).round() as usize).min(PHASES)].iter().enumerate();
        weights.map(|(tap, weight)| weight * values[(before + tap + 1).saturating_sub(REACH).min(last)]).sum()
    };
    (0..=last).map(value).collect()
}

/// The seconds since midnight, in a time of day such as `2024-05-01T10:32:39.125Z`.
pub fn time_of_day(cell: &str) -> Option<f64> {
    let (before, after) = cell.split_once(':')?;
    let hours: u8 = before.rsplit(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()?;
    let (minutes, after) = after.split_once(':')?;
    let seconds = after.split(|letter: char| !letter.is_ascii_digit() && !".,".contains(letter)).next()?;
    Some(3600.0 * f64::from(hours) + 60.0 * f64::from(minutes.parse::<u8>().ok()?) + super::numerals::number(seconds)?)
}

/// The worth of a printed number's last digit.
pub fn last_place(cell: &str) -> f64 {
    let (digits, power) = cell.split_once(['e', 'E']).unwrap_or((cell, "0"));
    let decimals =
        digits.rsplit_once(['.', ',']).map_or(0, |parts| parts.1.bytes().take_while(u8::is_ascii_digit).count());
    10f64.powi(i32::from(power.parse::<i16>().unwrap_or(0)) - decimals as i32)
}
