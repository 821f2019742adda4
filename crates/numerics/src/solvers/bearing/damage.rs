//! Faults of a recording itself: glitches and dropouts, which are bridged, and clipping and silence, which can't be.
//!
//! One full-scale sample in a quiet record has more power than all the rest, and buries every line. It is told from
//! an impact by having no ringing: the signal jumps away and back, and is calm on both sides.

use std::ops::Range;

use super::signal::quantile;

/// A glitch's jumps are this many times any step near it.
const JUMP: f64 = 5.0;
/// How many steps on each side are near.
const NEAR: usize = 12;
/// A glitch has at most this many samples, unless they are all one value, as a logger's mark for a dropout is.
const LONGEST_GLITCH: usize = 32;
/// The usual step is judged from about this many.
const PROBES: usize = 500;
/// No defect strikes less often than once in this many turns of the shaft.
const RAREST_IMPACTS: f64 = 3.0;

#[derive(Clone, Copy, Default)]
pub struct Repair {
    /// How many samples were replaced.
    pub bridged: usize,
    /// The share of the record that was bridged, or has no signal for a turn or more.
    pub lost: f64,
}

/// Bridges glitches and dropouts by straight lines. `turn` is the samples in a turn of the shaft.
pub fn repair(samples: &mut [f32], turn: f64) -> Repair {
    let mut glitches = glitches(samples);
    if may_be_impacts(samples, &glitches, turn) {
        glitches.clear();
    }
    let is_long = |length: &usize| *length as f64 >= turn.max(1.0 + LONGEST_GLITCH as f64);
    let flat: usize = samples.chunk_by(|a, b| a == b).map(<[f32]>::len).filter(is_long).sum();
    let brief: usize = glitches.iter().map(Range::len).filter(|length| !is_long(length)).sum();
    for glitch in &glitches {
        let before = glitch.start.checked_sub(1).map(|at| samples[at]);
        let after = samples.get(glitch.end).copied();
        let [from, to] = [before.or(after), after.or(before)].map(Option::unwrap_or_default);
        let step = (to - from) / (glitch.len() + 1) as f32;
        for (index, sample) in samples[glitch.clone()].iter_mut().enumerate() {
            *sample = from + step * (index + 1) as f32;
        }
    }
    Repair { bridged: glitches.iter().map(Range::len).sum(), lost: (flat + brief) as f64 / samples.len() as f64 }
}

fn glitches(samples: &[f32]) -> Vec<Range<usize>> {
    let count = samples.len();
    // The step that leads to a sample.
    let step = |at: usize| (f64::from(samples[at]) - f64::from(samples[at - 1])).abs();
    let probes = (1..count).step_by((count / PROBES) | 1).map(step).filter(|step| *step > 0.0);
    let Some(usual) = quantile(probes, 0.5) else { return Vec::new() };
    // Whether the step that leads to `at` is a jump beside the steps `near`. Another dropout of its value may lie among those.
    let jumps = |at: usize, near: Range<usize>, value: f32| {
        let mut sound = near.filter(|near| !samples[near - 1..=*near].contains(&value));
        at == 0 || at == count || step(at) > 2.0 * JUMP * usual && sound.all(|near| step(at) > JUMP * step(near))
    };
    let (mut found, mut at) = (Vec::new(), 0);
    while at < count {
        let (value, before) = (samples[at], at.saturating_sub(NEAR).max(1)..at);
        if jumps(at, before.clone(), value) {
            let alike = samples[at..].iter().take_while(|sample| **sample == value).count();
            let is_end = |end: &usize| {
                let after = end + 1..count.min(end + 1 + NEAR);
                end - at < count
                    && jumps(*end, after.clone(), value)
                    && jumps(at, after, value)
                    && jumps(*end, before.clone(), value)
            };
            // At either end of the record there is one jump only, so a burst there could be an impact that was cut off.
            let longest = if at == 0 { alike } else { LONGEST_GLITCH.min(count - at - 1).max(alike) };
            if let Some(end) = (at + alike..=at + longest).find(is_end) {
                found.push(at..end);
                at = end;
            }
        }
        at += 1;
    }
    found
}

/// A structure that hardly rings turns a defect's impacts into spikes. Those are frequent, and differ in height. If they
/// are clipped to one height, as a logger's marks are, they still come evenly and faster than the shaft turns.
fn may_be_impacts(samples: &[f32], glitches: &[Range<usize>], turn: f64) -> bool {
    if (glitches.len() as f64) < samples.len() as f64 / (RAREST_IMPACTS * turn) {
        return false;
    }
    let mut heights: Vec<u32> = glitches.iter().map(|glitch| samples[glitch.start].to_bits()).collect();
    heights.sort_unstable();
    heights.dedup();
    let gaps = || glitches.windows(2).map(|pair| (pair[1].start - pair[0].start) as f64);
    let usual = quantile(gaps(), 0.5).unwrap_or_default();
    let even = gaps().filter(|gap| (gap / usual - 1.0).abs() < 0.1).count();
    2 * heights.len() > glitches.len() || 2 * even > glitches.len() && 1.5 * usual < turn
}

/// What is wrong with a record after its repair, as shares of its samples.
#[derive(Clone, Copy, Default)]
pub struct Damage {
    pub clipped: f64,
    pub lost: f64,
}

impl Damage {
    pub fn of(samples: &[f32], repair: Repair) -> Self {
        Self { clipped: clipped_share(samples), lost: repair.lost }
    }

    pub fn worst(self, other: Self) -> Self {
        Self { clipped: self.clipped.max(other.clipped), lost: self.lost.max(other.lost) }
    }
}

/// The share of samples that pile up at the record's extremes, or zero if they don't.
fn clipped_share(samples: &[f32]) -> f64 {
    let extremes = |ends: (f32, f32), sample: &f32| (ends.0.min(*sample), ends.1.max(*sample));
    let (low, high) = samples.iter().fold((f32::MAX, f32::MIN), extremes);
    let inner = || samples.iter().filter(|sample| low < **sample && **sample < high);
    // A coarse converter repeats every value, so the pile must outdo the next values as well.
    let (next_low, next_high) = inner().fold((f32::MAX, f32::MIN), extremes);
    let margin = 0.005 * (high - low);
    let (floor, ceiling) = (next_low.max(low + margin), next_high.min(high - margin));
    let near = inner().filter(|sample| **sample <= floor || **sample >= ceiling).count();
    let at = samples.len() - inner().count();
    if at > 8 && at > 2 * near { at as f64 / samples.len() as f64 } else { 0.0 }
}
