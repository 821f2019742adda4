//! What stands against trusting a quiet verdict: deep lines that nothing explains, impacts at no steady rate, and noise.

use super::band::Band;
use super::ladder::{MINOR, agreeing_bands, matters, share};
use super::lines::{Line, deepest};
use super::machine::Family;

/// How deep a line must be to need an explanation, if its series has one, two, or more harmonics. Fans and belts
/// modulate smoothly, and impacts don't.
const NEEDS_EXPLAINING: [f64; 3] = [0.25, 0.2, 0.15];
/// Slower swings than this share of the cage's rate are changes of load.
const SLOWEST: f64 = 0.8;
/// One blow a turn makes the shaft's harmonics alike. A harmonic this much deeper than those below it has another cause.
const STANDS_OUT: f64 = 1.5;
const RACES_AND_BALL: [Family; 3] = [Family::Outer, Family::Inner, Family::Ball];

#[derive(Clone, Copy, Default)]
pub struct Caveats {
    pub unexplained: Option<Line>,
    /// The deepest line at the rate of a race or a ball, apart from the family that was found.
    pub other_depth: f64,
    /// The least depth that would stand clear of the noise, in the best band.
    pub least_depth: f64,
    /// The envelope's kurtosis, less what its lines account for.
    pub irregularity: f64,
    /// Whether the case's band shows no defect, and others do.
    pub is_outside_band: bool,
}

/// The greatest value that as many bands reach as must agree.
fn agreed(bands: &[Band], value: impl Fn(&Band) -> f64) -> f64 {
    let mut values: Vec<f64> = bands.iter().map(value).collect();
    values.sort_by(|a, b| b.total_cmp(a));
    values[agreeing_bands(bands) - 1]
}

impl Caveats {
    pub fn of(bands: &[Band], found: Option<Family>) -> Self {
        let other_depth = |band: &Band| {
            let is_other = |line: &&Line| {
                let family = band.running.nearest(line.frequency);
                Some(family) != found && RACES_AND_BALL.contains(&family) && band.running.fits(family, line.frequency)
            };
            if band.is_impulsive() { deepest(band.own.iter().filter(is_other)) } else { 0.0 }
        };
        let least_depth =
            |band: &Band| band.envelope.floor(band.running.shaft()).least_line(band.running.rate(Family::Outer));
        let irregularity = |band: &Band| if share(band, bands) >= MINOR { band.irregularity().max(0.0) } else { 0.0 };
        Self {
            unexplained: unexplained(bands, Band::lines_to_explain).map(|(_, line)| line),
            other_depth: agreed(bands, other_depth),
            least_depth: bands.iter().map(least_depth).fold(f64::INFINITY, f64::min),
            irregularity: agreed(bands, irregularity),
            is_outside_band: false,
        }
    }
}

/// The deepest of the lines that `pick` finds in enough bands, with the index of its band.
pub fn unexplained<'a>(bands: &[Band<'a>], pick: impl Fn(&Band<'a>) -> Vec<Line>) -> Option<(usize, Line)> {
    let picked_in = |band: &Band<'a>| {
        // A sound bearing rings a quiet resonance with whole series, so harmonics count for nothing there.
        let counts = matters(band, share(band, bands));
        pick(band).into_iter().filter(|line| counts || line.depth >= NEEDS_EXPLAINING[0]).collect()
    };
    let picked: Vec<Vec<Line>> = bands.iter().map(picked_in).collect();
    let is_shared = |(index, line): &(usize, Line)| {
        let shows = |lines: &&Vec<Line>| lines.iter().any(|own| bands[*index].is_at(own, line.frequency));
        picked.iter().filter(shows).count() >= agreeing_bands(bands)
    };
    let all = picked.iter().enumerate().flat_map(|(index, lines)| lines.iter().map(move |line| (index, *line)));
    all.filter(is_shared).max_by(|a, b| a.1.depth.total_cmp(&b.1.depth))
}

impl Band<'_> {
    /// Its deep lines, but for those that only the shaft or the mains can have made.
    pub fn lines_to_explain(&self) -> Vec<Line> {
        let needs_explaining = |line: &&Line| {
            let at = line.frequency;
            let fits = RACES_AND_BALL.iter().any(|family| self.running.fits(*family, at));
            let harmonics = self.harmonics(line, &self.all).lines.len().max(if fits { 2 } else { 1 });
            let is_lower = |other: &&Line| self.is_shaft(other.frequency) && other.frequency < at;
            let is_explained = if self.is_shaft(at) {
                !fits || line.depth < STANDS_OUT * deepest(self.all.iter().filter(is_lower))
            } else if self.is_mains(at) {
                !fits || self.harmonics(line, &self.all).lines.len() < 3
            } else {
                at < SLOWEST * self.running.rate(Family::Cage)
            };
            !is_explained && line.depth >= NEEDS_EXPLAINING[harmonics.min(3) - 1]
        };
        let deep = self.all.iter().filter(|line| line.depth >= NEEDS_EXPLAINING[2]);
        if self.is_impulsive() { deep.filter(needs_explaining).copied().collect() } else { Vec::new() }
    }

    /// Those of them that start a series of impacts, faster than the shaft and apart from its harmonics and the mains'.
    pub fn series_to_explain(&self) -> Vec<Line> {
        let mut lines = self.lines_to_explain();
        lines.retain(|line| {
            line.frequency > 1.5 * self.running.shaft()
                && !self.is_set_aside(line.frequency)
                && self.harmonics(line, &self.all).lines.len() > 1
        });
        lines
    }
}
