//! Finds rolling-bearing defects in the spectrum of a vibration's high-frequency envelope.
//!
//! Each impact rings the structure; the rate of the impacts names the defect, and the depth of modulation measures
//! it (Барков А. В., Баркова Н. А., 2004). The inner ring turns, at a steady speed.
//!
//! Every band of a ladder is demodulated (`envelope`), the shaft's speed is found from all of them (`machine`),
//! each band is judged on its own (`evidence`), and a name needs them to agree (`vote`). What a quiet verdict may
//! have missed is in `caveats`.

mod band;
mod caveats;
mod course;
pub mod damage;
mod envelope;
mod evidence;
mod ladder;
mod lines;
mod machine;
pub mod signal;
pub mod trend;
mod vote;

use band::Band;
pub use caveats::Caveats;
use envelope::Demodulator;
pub use envelope::Envelope;
pub use evidence::{Doubt, Evidence};
pub use machine::{Family, Kinematics, Running};
pub use vote::Reason;

/// A segment this long resolves lines that lie 0.3 % apart. A longer one would smear with the speed.
const SEGMENT_TURNS: f64 = 300.0;
const FEWEST_CAGE_TURNS: f64 = 8.0;
/// The bands are compared on this many segments, spread over the record.
const SURVEYED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Silent,
    TooShort,
    BandTooHigh,
    BandTooNarrow,
}

/// A band's ends in Hz, as far as a case gives them.
pub type Asked = [Option<f64>; 2];

pub struct Diagnosis {
    /// The series that was found. Its family is a name only with `Reason::Series`.
    pub found: Option<Evidence>,
    pub reason: Reason,
    pub running: Running,
    pub envelope: Envelope,
    /// In the order of `Family::ALL`.
    pub depths: [f64; 4],
    pub caveats: Caveats,
}

impl Diagnosis {
    /// The series that is held against the bearing.
    pub fn suspect(&self) -> Option<&Evidence> {
        self.found.as_ref().filter(|_| self.reason != Reason::Faint)
    }
}

/// Half-overlapping bands of up to five widths, and the broad ones. Each is wide enough for several harmonics of the highest line.
fn ladder(nyquist: f64, highest: f64) -> Vec<(f64, f64)> {
    let widths = (1..=5)
        .map(|level| (level, nyquist / f64::from(1 << level)))
        .filter(|&(level, width)| level == 1 || width >= 6.0 * highest);
    let bands = widths.flat_map(|(level, width)| {
        (1..(2 << level) - 1).map(move |step| (f64::from(step) * width / 2.0, f64::from(step + 2) * width / 2.0))
    });
    bands.chain([(nyquist / 3.0, nyquist), (nyquist / 8.0, nyquist)]).collect()
}

/// A record that is fit to be analysed in these bands.
struct Prepared<'a> {
    demodulator: Demodulator<'a>,
    kinematics: Kinematics,
    bands: Vec<(f64, f64)>,
}

impl<'a> Prepared<'a> {
    fn new(samples: &'a [f32], rate: f64, kinematics: &Kinematics, asked: Asked) -> Result<Self, Fault> {
        let (highest, nyquist) = (kinematics.highest(), rate / 2.0);
        if (samples.len() as f64) < FEWEST_CAGE_TURNS * rate / kinematics.rate(Family::Cage) {
            return Err(Fault::TooShort);
        }
        if samples.iter().all(|sample| *sample == samples[0]) {
            return Err(Fault::Silent);
        }
        let mut bands = match asked {
            [None, None] => ladder(nyquist, highest),
            [low, high] => vec![(low.unwrap_or(high.unwrap_or(nyquist) / 4.0), high.unwrap_or(nyquist))],
        };
        if bands.iter().any(|band| band.0.max(band.1) > nyquist * (1.0 + 1e-6)) {
            return Err(Fault::BandTooHigh);
        }
        bands.retain(|band| band.0 >= 0.0 && band.1 - band.0 >= 1.2 * highest);
        if bands.is_empty() {
            return Err(Fault::BandTooNarrow);
        }
        let demodulator =
            Demodulator::new(samples, rate, (SEGMENT_TURNS * rate / kinematics.shaft) as usize, 5.5 * highest);
        Ok(Self { demodulator, kinematics: *kinematics, bands })
    }

    /// The envelopes' lines, at the speed that they and the record's own spectrum show.
    fn read<'e>(&self, raw: &lines::Spectrum, envelopes: &'e [Envelope]) -> Vec<Band<'e>> {
        let lines: Vec<_> = envelopes.iter().map(|envelope| envelope.lines(self.kinematics.shaft)).collect();
        let running = self.kinematics.running(raw, lines.iter().flatten());
        envelopes.iter().zip(lines).map(|(envelope, lines)| Band::new(envelope, lines, running)).collect()
    }
}

pub fn diagnose(samples: &[f32], rate: f64, kinematics: &Kinematics, asked: Asked) -> Result<Diagnosis, Fault> {
    let record = Prepared::new(samples, rate, kinematics, asked)?;
    let (raw, mut envelopes) = record.demodulator.spectra(&record.bands, SURVEYED);
    let mut bands = record.read(&raw, &envelopes);
    let verdict = vote::vote(&mut bands, &raw);
    let running = bands[0].running;
    let mut caveats = Caveats::of(&bands, verdict.suspect().map(|own| own.family));
    if asked != [None, None] && verdict.suspect().is_none() {
        let whole = diagnose(samples, rate, kinematics, [None, None]);
        caveats.is_outside_band = whole.is_ok_and(|whole| whole.suspect().is_some());
    }
    let most_impulsive = || {
        (0..bands.len())
            .filter(|index| !vote::only_votes(*index, bands.len()))
            .max_by(|a, b| envelopes[*a].kurtosis.total_cmp(&envelopes[*b].kurtosis))
    };
    let chosen = verdict.found.as_ref().map(|found| found.0).or_else(most_impulsive).unwrap_or_default();
    let envelope = if record.demodulator.segments() > SURVEYED {
        record.demodulator.envelope(record.bands[chosen])
    } else {
        envelopes.swap_remove(chosen)
    };
    let band = Band::new(&envelope, envelope.lines(kinematics.shaft), running);
    let depths = Family::ALL.map(|family| band.depth(family));
    let found = verdict.found.map(|found| found.1);
    Ok(Diagnosis { found, reason: verdict.reason, running, envelope, depths, caveats })
}
