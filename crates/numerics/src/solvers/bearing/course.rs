//! Where things begin in a series of records: a defect's line, a doubled level, and the machine's stops.

use super::signal::quantile;

/// Noise alone gives a `Band::presence` above this in about one record in a hundred.
pub(super) const PRESENT: f64 = 15.0;
/// A line that lasts for fewer records, and then goes, was an accident.
pub(super) const LASTING: usize = 3;

/// What is kept of each record.
#[derive(Default)]
pub struct Reading {
    /// The root of the mean square, about the mean.
    pub level: f64,
    pub depths: [f64; 4],
    /// In Hz, where the shaft's lines show.
    pub speed: Option<f64>,
    pub is_stopped: bool,
    /// How many of its samples were glitches or dropouts.
    pub repaired: usize,
    pub(super) presence: f64,
    /// The deepest line at any family's rate.
    pub(super) line: f64,
    /// For the records of the waterfall, the envelope's spectrum as frequencies and depths.
    pub spectrum: Vec<(f64, f64)>,
}

/// A machine is stopped where its shaft doesn't show, and its level is far below that of its quiet running.
pub fn mark_stops(readings: &mut [Reading]) {
    let levels = |present: bool| {
        let own = readings.iter().filter(move |own| !own.is_stopped && (own.presence > PRESENT) == present);
        own.map(|own| own.level)
    };
    // Records without the series hold the stopped ones, and those with it are louder than a sound machine.
    let sound = quantile(levels(false), 0.75).unwrap_or_default() / 5.0;
    let least = sound.max(quantile(levels(true), 0.1).unwrap_or_default() / 10.0);
    let is_quiet = |own: &Reading, least: f64| own.level < least && own.speed.is_none();
    // Quiet records at the start may as well be of a machine that has since grown loud, and then they set the measure.
    let start = readings.iter().filter(|own| !own.is_stopped).take_while(|own| is_quiet(own, least));
    let start: Vec<f64> = start.map(|own| own.level).collect();
    let ran = quantile(start.iter().copied(), 0.5).filter(|level| start.len() >= LASTING || *level > least / 4.0);
    let least = ran.map_or(least, |level| level / 5.0);
    readings.iter_mut().for_each(|own| own.is_stopped |= is_quiet(own, least));
}

/// The start of the tail in which records with the series outnumber the others by most: the likeliest change point.
pub fn persistence(present: &[bool]) -> Option<usize> {
    let (mut margin, mut best) = (0, (0, None));
    for (at, is_present) in present.iter().enumerate().rev() {
        margin += if *is_present { 1 } else { -1 };
        if margin > best.0 {
            best = (margin, Some(at));
        }
    }
    best.1
}

/// Its start and its length.
pub fn longest_run(present: &[bool]) -> Option<(usize, usize)> {
    let runs = present.chunk_by(|a, b| a == b).scan(0, |at, run| Some((std::mem::replace(at, *at + run.len()), run)));
    runs.filter(|run| run.1[0]).map(|(at, run)| (at, run.len())).max_by_key(|run| run.1)
}

/// The start of the first stretch of two or more loud records that reaches `from` or lies after it. The last may be one alone.
pub fn doubling(levels: &[f64], loud: f64, from: usize) -> Option<usize> {
    let found = (from..levels.len()).find(|at| levels[*at..].iter().take(2).all(|level| *level >= loud))?;
    Some(found - levels[..found].iter().rev().take_while(|level| **level >= loud).count())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn flags(text: &str) -> Vec<bool> {
        text.chars().map(|mark| mark == '#').collect()
    }

    #[test]
    fn the_onset_passes_over_accidents_before_it_and_gaps_after_it() {
        assert_eq!(persistence(&flags("..#....##.####.##")), Some(7));
        assert_eq!(persistence(&flags("####")), Some(0));
        assert_eq!(persistence(&flags("..###......")), None);
        assert_eq!(longest_run(&flags("#.###..##.")), Some((2, 3)));
    }

    #[test]
    fn one_loud_record_is_no_doubling() {
        assert_eq!(doubling(&[1.0, 3.0, 1.0, 1.5, 2.0, 2.5, 1.9], 2.0, 0), Some(4));
        assert_eq!(doubling(&[1.0, 2.0, 2.0, 2.0, 2.0], 2.0, 3), Some(1));
        assert_eq!(doubling(&[1.0, 3.0, 1.0], 2.0, 0), None);
    }
}
