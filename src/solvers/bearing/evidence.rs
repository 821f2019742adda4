//! What one envelope spectrum says: its lines, those that belong to the shaft, and the family that explains the rest.

use super::Envelope;

/// The rolling elements slip, and the given speed is not exact.
const SLIP: f64 = 0.015;
const SPEED_ERROR: f64 = 0.01;
/// −ln of the chance that noise makes a line: 6 in a million. A line without harmonics needs far more.
const SIGNIFICANT: f64 = 12.0;
const SIGNIFICANT_ALONE: f64 = 40.0;
/// A long record shows lines that are real, but too shallow to be a defect.
const SHALLOWEST: f64 = 0.01;
const HARMONICS: usize = 5;

#[derive(Clone, Copy, Debug)]
pub struct Kinematics {
    pub shaft: f64,
    /// The outer race, the inner race, the ball (twice its spin) and the cage, in Hz.
    pub families: [f64; 4],
}

impl Kinematics {
    pub fn highest(&self) -> f64 {
        self.families.into_iter().fold(0.0, f64::max)
    }
}

#[derive(Clone, Copy, Debug)]
struct Line {
    frequency: f64,
    depth: f64,
    significance: f64,
}

/// A series of harmonics that share one slip.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub family: usize,
    pub frequency: f64,
    pub harmonics: usize,
    /// Of the first harmonic.
    pub depth: f64,
    pub significance: f64,
    pub score: f64,
    /// The share of the power of all lines but the shaft's that its harmonics and sidebands hold.
    pub explained: f64,
    /// The deepest other line, over its own deepest harmonic.
    rival: f64,
    /// Likewise, the deepest that is not even a sideband of it.
    stranger: f64,
    /// Whether a small error in the speed would make all of it harmonics of the shaft.
    pub like_shaft: bool,
}

struct Lines {
    /// Without the shaft's.
    own: Vec<Line>,
    shaft: f64,
    /// Whether the shaft's own lines confirm its speed.
    locked: bool,
    resolution: f64,
}

impl Lines {
    fn tolerance(&self, frequency: f64) -> f64 {
        self.resolution.max(6e-4 * frequency)
    }

    fn is_shaft(&self, frequency: f64) -> bool {
        let order = (frequency / self.shaft).round();
        order > 0.0 && (frequency - order * self.shaft).abs() < 1.5 * self.tolerance(frequency)
    }

    fn new(envelope: &Envelope, kinematics: &Kinematics) -> Self {
        let mut lines = Self {
            own: peaks(envelope, kinematics.shaft),
            shaft: kinematics.shaft,
            locked: false,
            resolution: 2.0 * envelope.spacing,
        };
        // Only orders that no defect comes near can vouch for the speed.
        let is_free = |order: &f64| {
            kinematics.families[..3].iter().all(|family| {
                let harmonic = order * kinematics.shaft / family;
                (harmonic - harmonic.round()).abs() > (SLIP + SPEED_ERROR) * harmonic
            })
        };
        let orders: Vec<f64> = (1..=8).map(f64::from).filter(is_free).collect();
        let mut vouching: Vec<(f64, &Line)> =
            (lines.own.iter().map(|line| ((line.frequency / kinematics.shaft).round(), line)))
                .filter(|(order, line)| {
                    orders.contains(order) && (line.frequency / (order * kinematics.shaft) - 1.0).abs() < SPEED_ERROR
                })
                .collect();
        // A high order may be a defect's sideband, so it counts only where the low ones are missing.
        if vouching.iter().any(|own| own.0 <= 2.0) {
            vouching.retain(|own| own.0 <= 2.0);
        }
        let agreeing = |speed: f64| {
            vouching.iter().filter(move |(order, line)| {
                (line.frequency - order * speed).abs() < (2.0 * envelope.spacing).max(6e-4 * line.frequency)
            })
        };
        let support = |speed: &f64| agreeing(*speed).map(|own| libm::log(own.1.significance)).sum::<f64>();
        if let Some(speed) =
            vouching.iter().map(|(order, line)| line.frequency / order).max_by(|a, b| support(a).total_cmp(&support(b)))
        {
            let weighted = agreeing(speed).fold((0.0, 0.0), |sum, (order, line)| {
                (sum.0 + line.significance * order * line.frequency, sum.1 + line.significance * order * order)
            });
            (lines.shaft, lines.locked) = (weighted.0 / weighted.1, true);
        }
        lines.own = lines.own.iter().copied().filter(|line| !lines.is_shaft(line.frequency)).collect();
        lines
    }

    /// The series of a family that starts at `first`.
    fn series(&self, family: usize, first: &Line, kinematics: &Kinematics) -> Evidence {
        let (mut frequency, mut known, mut members) = (first.frequency, 1.0, vec![*first]);
        for harmonic in (2..=HARMONICS).map(|harmonic| harmonic as f64) {
            let reach = self.tolerance(harmonic * frequency) + 0.25 * self.resolution * harmonic / known;
            let near = self.own.iter().filter(|line| (line.frequency - harmonic * frequency).abs() < reach);
            if let Some(line) = near.max_by(|a, b| a.depth.total_cmp(&b.depth)) {
                (frequency, known) = (line.frequency / harmonic, harmonic);
                members.push(*line);
            }
        }
        // A defect that travels through the load zone has sidebands: the ball's at the cage's rate, a race's at the shaft's.
        let spacing =
            [self.shaft, self.shaft, kinematics.families[3] * frequency / kinematics.families[2], 0.0][family];
        let lies_at = |line: &Line, sideband: f64| {
            let harmonic = ((line.frequency - sideband * spacing) / frequency).round();
            (family == 2 || harmonic != 0.0)
                && (line.frequency - harmonic * frequency - sideband * spacing).abs()
                    < 1.5 * self.tolerance(line.frequency)
        };
        let belongs = |line: &&Line| (-4..=4).any(|sideband| lies_at(line, f64::from(sideband)));
        let power = |lines: &mut dyn Iterator<Item = &Line>| lines.map(|line| line.depth * line.depth).sum::<f64>();
        let is_carrier = |line: &Line| lies_at(line, 0.0) && line.frequency > 0.5 * frequency;
        let is_cage = |line: &Line| family == 2 && belongs(&line) && line.frequency < 0.5 * frequency;
        let rival = self
            .own
            .iter()
            .filter(|line| !is_carrier(line) && !is_cage(line))
            .map(|line| line.depth)
            .fold(0.0, f64::max);
        // Every line of the outer race is a harmonic of the cage, so the cage must stand on its own first harmonics.
        let deepest = self.own.iter().map(|line| line.depth).fold(0.0, f64::max);
        let rival = if family == 3 { rival.max(0.5 * deepest) } else { rival };
        let (order, own_deepest) = (frequency / self.shaft, members.iter().map(|line| line.depth).fold(0.0, f64::max));
        let has_sidebands = self.own.iter().any(|line| {
            [-1.0, 1.0]
                .iter()
                .any(|side| (line.frequency - frequency - side * spacing).abs() < 1.5 * self.tolerance(frequency))
        });
        Evidence {
            family,
            frequency,
            harmonics: members.len(),
            depth: first.depth,
            significance: first.significance,
            score: members.iter().map(|line| libm::log(line.significance)).sum(),
            explained: power(&mut self.own.iter().filter(belongs)) / power(&mut self.own.iter()),
            rival: rival / own_deepest,
            stranger: self.own.iter().filter(|line| !belongs(line)).map(|line| line.depth).fold(0.0, f64::max)
                / own_deepest,
            like_shaft: !self.locked
                && (order / order.round() - 1.0).abs() < SPEED_ERROR / 2.0
                && !(family == 2 && has_sidebands),
        }
    }
}

/// The local maxima that stand out from the median around them.
fn peaks(envelope: &Envelope, shaft: f64) -> Vec<Line> {
    let (power, count) = (&envelope.power, envelope.segments as f64);
    let half = ((0.5 * shaft / envelope.spacing) as usize).max(50);
    let median = |centre: usize| {
        let mut window = power[centre.saturating_sub(half)..power.len().min(centre + half)].to_vec();
        let middle = window.len() / 2;
        *window.select_nth_unstable_by(middle, f64::total_cmp).1
    };
    let floors: Vec<f64> = (0..power.len())
        .step_by(half / 4)
        .map(|start| median(start + half / 8) / (1.0 - 1.0 / (9.0 * count)).powi(3))
        .collect();
    let line = |at: usize| {
        let floor = floors[at / (half / 4)].max(1e-14);
        if power[at] < power[at - 1] || power[at] <= power[at + 1] || power[at] - floor < SHALLOWEST * SHALLOWEST {
            return None;
        }
        let [left, middle, right] = [at - 1, at, at + 1].map(|at| libm::log(power[at].max(1e-300)));
        let shift = 0.5 * (left - right) / (left - 2.0 * middle + right);
        // The tail of the mean of `count` exponential variables.
        let ratio = power[at] / floor;
        let significance = count * (ratio - 1.0 - libm::log(ratio)) + 1.0 + libm::log(ratio);
        let depth = (libm::exp(middle - 0.25 * (left - right) * shift).min(1.2 * power[at]) - floor).sqrt();
        (significance > SIGNIFICANT).then_some(Line {
            frequency: (at as f64 + shift) * envelope.spacing,
            depth,
            significance,
        })
    };
    (3..power.len().saturating_sub(1)).filter_map(line).collect()
}

impl Evidence {
    /// Of the families that form a series, one that accounts for the spectrum, or else the deepest.
    ///
    /// Starting from the first harmonic keeps 3 f_outer apart from 2 f_inner.
    pub fn gather(envelope: &Envelope, kinematics: &Kinematics) -> Option<Self> {
        let lines = Lines::new(envelope, kinematics);
        let is_near = |family: usize, line: &Line| {
            [lines.shaft, kinematics.shaft].iter().any(|speed| {
                (line.frequency * kinematics.shaft / (speed * kinematics.families[family]) - 1.0).abs() < SLIP + 1e-3
            })
        };
        let starts = (0..4).flat_map(|family| {
            lines.own.iter().filter(move |line| is_near(family, line)).map(move |line| (family, line))
        });
        let is_series = |own: &Self| {
            own.harmonics > 1 || own.significance > SIGNIFICANT_ALONE && own.explained > 0.8 && own.is_plain()
        };
        let all: Vec<Self> =
            starts.map(|(family, line)| lines.series(family, line, kinematics)).filter(is_series).collect();
        // A ball's defect modulates at the cage's rate as well, so the cage doesn't outrank a plain one.
        let has_ball = all.iter().any(|own| own.family == 2 && own.is_plain());
        let mut best = all
            .iter()
            .filter(|own| own.family != 3 || !has_ball)
            .max_by(|a, b| a.is_plain().cmp(&b.is_plain()).then(a.depth.total_cmp(&b.depth)))?
            .clone();
        // In some bearings two families lie within the slip of each other, and then nothing can name the line.
        if all.iter().any(|other| other.family != best.family && other.depth == best.depth) {
            best.rival = 1.0;
        }
        Some(best)
    }

    /// Whether one defect accounts for the spectrum. Impacts are never negative, so no sideband can reach its own carrier.
    /// A foreign line within 10 dB means a second source, and then either may be the defect.
    pub fn is_plain(&self) -> bool {
        self.explained >= 0.6 && self.rival <= 0.92 && self.stranger.powi(2) <= 0.1
    }
}

/// Each family's depth of modulation: its first line, or else the highest noise where that would be.
pub fn depths(envelope: &Envelope, kinematics: &Kinematics) -> [f64; 4] {
    let lines = Lines::new(envelope, kinematics);
    kinematics.families.map(|family| {
        let is_near = |frequency: f64| {
            (frequency / family - 1.0).abs() < SLIP + 1e-3 + (lines.shaft / kinematics.shaft - 1.0).abs()
        };
        let clear =
            |at: &usize| (-2..=2).all(|step| !lines.is_shaft((*at as f64 + f64::from(step)) * envelope.spacing));
        let noise = (0..envelope.power.len())
            .filter(|at| is_near(*at as f64 * envelope.spacing))
            .filter(clear)
            .map(|at| envelope.power[at].sqrt());
        lines
            .own
            .iter()
            .filter(|line| is_near(line.frequency))
            .map(|line| line.depth)
            .reduce(f64::max)
            .unwrap_or_else(|| noise.fold(0.0, f64::max))
    })
}
