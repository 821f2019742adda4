//! Faults of a recording itself: glitches and dropouts, which are bridged, and clipping and silence, which can't be.
//!
//! One full-scale sample in a quiet record has more power than all the rest, and buries every line. It is told from
//! an impact by having no ringing: the signal jumps away and back, and is calm on both sides.

use std::ops::Range;

use super::trend::quantile;

/// A glitch's jumps are this many times any step near it.
const JUMP: f64 = 5.0;
/// How many steps on each side are near.
const NEAR: usize = 12;
/// A glitch has at most this many samples, unless they are all one value, as a logger's mark for a dropout is.
const LONGEST_GLITCH: usize = 4;
/// The usual step is judged from about this many.
const PROBES: usize = 500;
/// No defect strikes less often than once in this many turns of the shaft.
const RAREST_IMPACTS: f64 = 3.0;

/// Bridges glitches and dropouts by straight lines, and counts their samples. `turn` is the samples in a turn of the shaft.
pub fn repair(samples: &mut [f32], turn: f64) -> usize {
    let glitches = glitches(samples);
    if may_be_impacts(samples, &glitches, turn) {
        return 0;
    }
    for glitch in &glitches {
        let before = glitch.start.checked_sub(1).map(|at| samples[at]);
        let after = samples.get(glitch.end).copied();
        let [from, to] = [before.or(after), after.or(before)].map(Option::unwrap_or_default);
        let step = (to - from) / (glitch.len() + 1) as f32;
        for (index, sample) in samples[glitch.clone()].iter_mut().enumerate() {
            *sample = from + step * (index + 1) as f32;
        }
    }
    glitches.iter().map(Range::len).sum()
}

fn glitches(samples: &[f32]) -> Vec<Range<usize>> {
    let count = samples.len();
    // The step that leads to a sample.
    let step = |at: usize| (f64::from(samples[at]) - f64::from(samples[at - 1])).abs();
    let probes = (1..count).step_by((count / PROBES) | 1).map(step).filter(|step| *step > 0.0);
    let Some(usual) = quantile(probes, 0.5) else { return Vec::new() };
    let is_glitch = |run: &Range<usize>| {
        let near = (run.start.saturating_sub(NEAR).max(1)..run.start).chain(run.end + 1..count.min(run.end + 1 + NEAR));
        // Another dropout may lie close by.
        let sound = near.filter(|at| !samples[at - 1..=*at].contains(&samples[run.start]));
        let calm = sound.map(step).fold(2.0 * usual, f64::max);
        run.len() < count && [run.start, run.end].into_iter().all(|at| at == 0 || at == count || step(at) > JUMP * calm)
    };
    let (mut found, mut at) = (Vec::new(), 0);
    while at < count {
        if at == 0 || step(at) > 2.0 * JUMP * usual {
            let alike = samples[at..].iter().take_while(|sample| **sample == samples[at]).count();
            let mut runs = (alike..=alike.max(LONGEST_GLITCH)).map(|length| at..count.min(at + length));
            if let Some(run) = runs.find(is_glitch) {
                at = run.end;
                found.push(run);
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
    /// Bridged, or without any signal for a turn or more.
    pub lost: f64,
}

impl Damage {
    pub fn of(samples: &[f32], repaired: usize, turn: f64) -> Self {
        let flat: usize = samples.chunk_by(|a, b| a == b).map(<[f32]>::len).filter(|run| *run as f64 >= turn).sum();
        Self { clipped: clipped_share(samples), lost: ((repaired + flat) as f64 / samples.len() as f64).min(1.0) }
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
