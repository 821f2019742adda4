//! A power spectrum, and the lines that stand out of its noise.

/// −ln of the chance that noise makes a line in one place: 6 in a million.
pub const SIGNIFICANT: f64 = 12.0;
/// What a line needs where no other bears it out.
pub const SIGNIFICANT_ALONE: f64 = 40.0;

#[derive(Clone)]
pub struct Spectrum {
    /// Every `spacing` Hz from zero.
    pub power: Vec<f64>,
    pub spacing: f64,
    /// One over a segment's duration.
    pub resolution: f64,
    /// How many segments it is the mean of.
    pub segments: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub frequency: f64,
    /// Its amplitude, which in an envelope is a depth of modulation.
    pub depth: f64,
    pub significance: f64,
}

/// The noise under a spectrum: the median around each place, made a mean.
pub struct Floor<'a> {
    spectrum: &'a Spectrum,
    levels: Vec<f64>,
    stride: usize,
    end: usize,
}

impl Spectrum {
    /// How far a line may lie from where it is expected. No speed is steadier than 0.06 %.
    pub fn tolerance(&self, frequency: f64) -> f64 {
        self.resolution.max(6e-4 * frequency)
    }

    /// Each median spans a turn's frequency, so that it follows the noise and not the lines.
    pub fn floor(&self, shaft: f64, up_to: f64) -> Floor<'_> {
        let end = self.power.len().min((up_to / self.spacing) as usize);
        let half = ((0.5 * shaft).max(25.0 * self.resolution) / self.spacing).round().max(4.0) as usize;
        let (stride, median_over_mean) = (half / 4, (1.0 - 1.0 / (9.0 * self.segments as f64)).powi(3));
        let level = |start: usize| {
            let centre = start + stride / 2;
            let mut window = self.power[centre.saturating_sub(half)..self.power.len().min(centre + half)].to_vec();
            let middle = window.len() / 2;
            *window.select_nth_unstable_by(middle, f64::total_cmp).1 / median_over_mean
        };
        Floor { spectrum: self, levels: (0..end).step_by(stride).map(level).collect(), stride, end }
    }

    /// The greatest power within `reach` Hz of a frequency.
    pub fn greatest(&self, frequency: f64, reach: f64) -> f64 {
        let [from, to] = [-reach, reach].map(|side| ((frequency + side) / self.spacing).round() as usize);
        self.power.iter().take(to + 1).skip(from).copied().fold(0.0, f64::max)
    }
}

impl Floor<'_> {
    fn level(&self, at: usize) -> f64 {
        self.levels[at / self.stride].max(1e-30)
    }

    /// −ln of the chance that noise is as high here: the tail of a mean of exponential variables.
    pub fn significance(&self, at: usize) -> f64 {
        self.significance_of(if at < self.end { self.spectrum.power[at] / self.level(at) } else { 0.0 })
    }

    /// The least amplitude of a significant line at this frequency.
    pub fn least_line(&self, frequency: f64) -> f64 {
        let level = self.level(((frequency / self.spectrum.spacing) as usize).min(self.end - 1));
        let mut excesses = (1..).map(|tenths| 0.1 * f64::from(tenths));
        (level * excesses.find(|excess| self.significance_of(1.0 + excess) > SIGNIFICANT).unwrap_or_default()).sqrt()
    }

    fn significance_of(&self, ratio: f64) -> f64 {
        if ratio <= 1.0 {
            return ratio;
        }
        let log = libm::log(ratio);
        self.spectrum.segments as f64 * (ratio - 1.0 - log) + 1.0 + log
    }

    /// The significant local maxima whose amplitude is at least `least`, from the lowest frequency up.
    pub fn lines(&self, least: f64) -> Vec<Line> {
        let power = &self.spectrum.power;
        let line = |at: usize| {
            if power[at] < power[at - 1] || power[at] <= power[at + 1] || power[at] - self.level(at) < least * least {
                return None;
            }
            let significance = Some(self.significance(at)).filter(|own| *own > SIGNIFICANT)?;
            let [left, middle, right] = [at - 1, at, at + 1].map(|at| libm::log(power[at].max(1e-300)));
            let shift = 0.5 * (left - right) / (left - 2.0 * middle + right);
            let top = libm::exp(middle - 0.25 * (left - right) * shift).min(1.2 * power[at]);
            let frequency = (at as f64 + shift) * self.spectrum.spacing;
            Some(Line { frequency, depth: (top - self.level(at)).sqrt(), significance })
        };
        (3..self.end.saturating_sub(1)).filter_map(line).collect()
    }
}

/// The deepest of some lines' depths, or zero.
pub fn deepest<'a>(lines: impl IntoIterator<Item = &'a Line>) -> f64 {
    lines.into_iter().map(|line| line.depth).fold(0.0, f64::max)
}

/// The sum of their squared depths.
pub fn power<'a>(lines: impl IntoIterator<Item = &'a Line>) -> f64 {
    lines.into_iter().map(|line| line.depth * line.depth).sum()
}
