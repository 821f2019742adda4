//! One band's envelope: its lines, and which of them the shaft and the grid account for.

use super::Envelope;
use super::lines::{Floor, Line, Spectrum, deepest, power};
use super::machine::{Family, Running, is_multiple_of_mains, mains_among};

/// A long record shows lines that are real, but too shallow to be a defect.
const SHALLOWEST: f64 = 0.01;
/// Where a family has no line, the noise is read this near to its rate.
const NOISE_REACH: f64 = 0.016;
pub const HARMONICS: usize = 5;

pub struct Band<'a> {
    pub envelope: &'a Envelope,
    pub running: Running,
    pub all: Vec<Line>,
    /// Without the shaft's and the grid's.
    pub own: Vec<Line>,
    mains: Vec<f64>,
}

/// A line and those of its next harmonics that stand clear.
pub struct Harmonics {
    /// Of the first, as the highest gives it.
    pub frequency: f64,
    pub lines: Vec<Line>,
}

impl Envelope {
    pub fn floor(&self, shaft: f64) -> Floor<'_> {
        self.spectrum.floor(shaft, f64::INFINITY)
    }

    pub fn lines(&self, shaft: f64) -> Vec<Line> {
        self.floor(shaft).lines(SHALLOWEST)
    }
}

impl<'a> Band<'a> {
    pub fn new(envelope: &'a Envelope, all: Vec<Line>, running: Running) -> Self {
        let mut band = Self { envelope, running, mains: mains_among(&all, &envelope.spectrum), own: Vec::new(), all };
        band.own = band.all.iter().copied().filter(|line| !band.is_set_aside(line.frequency)).collect();
        band
    }

    pub fn spectrum(&self) -> &Spectrum {
        &self.envelope.spectrum
    }

    pub fn is_at(&self, line: &Line, frequency: f64) -> bool {
        (line.frequency - frequency).abs() < 1.5 * self.spectrum().tolerance(line.frequency)
    }

    pub fn is_shaft(&self, frequency: f64) -> bool {
        let nearest = (frequency / self.running.shaft()).round() * self.running.shaft();
        nearest > 0.0 && (frequency - nearest).abs() < 1.5 * self.spectrum().tolerance(frequency)
    }

    pub fn is_mains(&self, frequency: f64) -> bool {
        self.mains.iter().any(|mains| is_multiple_of_mains(frequency, *mains, self.spectrum()))
    }

    pub fn is_set_aside(&self, frequency: f64) -> bool {
        self.is_shaft(frequency) || self.is_mains(frequency)
    }

    /// Whether impacts or modulated noise make its lines, and not tones that beat. Noise that is modulated by m gains
    /// a kurtosis of about 4 m², and less where m is large, while tones lower it. The line is drawn half way.
    pub fn is_impulsive(&self) -> bool {
        self.envelope.kurtosis >= 2.0 * power(&self.all) / (1.0 + power(&self.all))
    }

    /// The kurtosis that its lines don't account for.
    pub fn irregularity(&self) -> f64 {
        self.envelope.kurtosis - 4.0 * power(&self.all)
    }

    /// Whether it holds impacts that come at no steady rate, as a ball's often do.
    pub fn has_random_impacts(&self) -> bool {
        self.irregularity() > 1.0
    }

    pub fn harmonics(&self, first: &Line, among: &[Line]) -> Harmonics {
        let (spectrum, mut known) = (self.spectrum(), 1.0);
        let mut series = Harmonics { frequency: first.frequency, lines: vec![*first] };
        for harmonic in (2..=HARMONICS).map(|harmonic| harmonic as f64) {
            let expected = harmonic * series.frequency;
            let reach = spectrum.tolerance(expected) + 0.25 * spectrum.resolution * harmonic / known;
            let near = among.iter().filter(|line| (line.frequency - expected).abs() < reach);
            if let Some(line) = near.max_by(|a, b| a.depth.total_cmp(&b.depth)) {
                (series.frequency, known) = (line.frequency / harmonic, harmonic);
                series.lines.push(*line);
            }
        }
        series
    }

    /// The places of the spectrum where a line that is expected at `rate` may be, apart from the shaft's and the grid's.
    fn places(&self, rate: f64) -> impl Iterator<Item = usize> {
        let spacing = self.spectrum().spacing;
        let [low, high] = self.running.window(rate).map(|end| (end / spacing).round() as usize);
        (low..self.spectrum().power.len().min(high + 1)).filter(|at| self.is_clear(*at))
    }

    fn is_clear(&self, at: usize) -> bool {
        (-2..=2).all(|step| !self.is_set_aside((at as f64 + f64::from(step)) * self.spectrum().spacing))
    }

    /// A family's depth of modulation: its first line, or else the highest noise where that would be.
    pub fn depth(&self, family: Family) -> f64 {
        // Where two families' windows overlap, a line counts for the nearer.
        let is_own = |frequency: f64| self.running.fits(family, frequency) && self.running.nearest(frequency) == family;
        let (stated, spectrum) = (&self.running.stated, self.spectrum());
        let reach = NOISE_REACH + (self.running.shaft() / stated.shaft - 1.0).abs();
        let noise = || {
            let [low, high] =
                [-reach, reach].map(|side| (stated.rate(family) * (1.0 + side) / spectrum.spacing).ceil() as usize);
            let places = (low..high.min(spectrum.power.len())).filter(|at| self.is_clear(*at));
            let own = places.filter(|at| self.running.nearest(*at as f64 * spectrum.spacing) == family);
            own.map(|at| spectrum.power[at].sqrt()).fold(0.0, f64::max)
        };
        Some(deepest(self.own.iter().filter(|line| is_own(line.frequency))))
            .filter(|depth| *depth > 0.0)
            .unwrap_or_else(noise)
    }

    /// The summed significance of three harmonics near `rate`, at their best. It grows well before each stands clear alone.
    pub fn presence(&self, floor: &Floor, rate: f64) -> f64 {
        let sum = |first: f64| -> f64 {
            let places = [1.0, 2.0, 3.0].map(|harmonic| (harmonic * first).round() as usize);
            places.into_iter().filter(|at| self.is_clear(*at)).map(|at| floor.significance(at)).sum()
        };
        let thirds = |at: usize| [-1.0, 0.0, 1.0].map(|third| at as f64 + third / 3.0);
        self.places(rate).flat_map(thirds).map(sum).fold(0.0, f64::max)
    }
}
