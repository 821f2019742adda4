//! Finds rolling-bearing defects in the spectrum of a vibration's high-frequency envelope.
//!
//! Each impact rings the structure; the rate of the impacts names the defect, and the depth of modulation measures
//! it (Барков А. В., Баркова Н. А., 2004). The inner ring turns, at a steady speed.
//!
//! Every band of a ladder is demodulated and judged on its own. Impacts are broad, so they show in overlapping bands
//! alike, while two tones that beat in one band are drowned or parted in the next. A name needs the bands to agree.

mod envelope;
mod evidence;
pub mod signal;

use envelope::Demodulator;
pub use envelope::Envelope;
pub use evidence::{Evidence, Kinematics};

/// A segment this long resolves lines that lie 0.3 % apart. A longer one would smear with the speed.
const SEGMENT_TURNS: f64 = 300.0;
const FEWEST_CAGE_TURNS: f64 = 8.0;
/// The bands are compared on this many segments, spread over the record.
const SURVEYED: usize = 6;
const AGREEING_BANDS: usize = 3;

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Silent,
    TooShort,
    BandTooHigh,
    BandTooNarrow,
    Geometry,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reason {
    NoSeries,
    FewBands,
    Series,
    BandsDisagree,
    OtherLines,
    LikeShaft,
}

pub struct Diagnosis {
    /// The family that was found, by its place in `Kinematics::families`. It is a name only with `Reason::Series`.
    pub found: Option<Evidence>,
    pub reason: Reason,
    pub envelope: Envelope,
    pub depths: [f64; 4],
}

/// Half-overlapping bands of up to five widths. Each is wide enough for several harmonics of the highest line.
fn ladder(nyquist: f64, highest: f64) -> Vec<(f64, f64)> {
    let widths = (1..=5)
        .map(|level| (level, nyquist / f64::from(1 << level)))
        .filter(|&(level, width)| level == 1 || width >= 6.0 * highest);
    let bands = widths.flat_map(|(level, width)| {
        (1..(2 << level) - 1).map(move |step| (f64::from(step) * width / 2.0, f64::from(step + 2) * width / 2.0))
    });
    bands.chain([(nyquist / 8.0, nyquist)]).collect()
}

pub fn diagnose(
    samples: &[f32],
    rate: f64,
    kinematics: &Kinematics,
    band: [Option<f64>; 2],
) -> Result<Diagnosis, Fault> {
    let (highest, nyquist) = (kinematics.highest(), rate / 2.0);
    if !kinematics.families.iter().chain([&kinematics.shaft]).all(|frequency| *frequency > 0.0) {
        return Err(Fault::Geometry);
    }
    if (samples.len() as f64) < FEWEST_CAGE_TURNS * rate / kinematics.families[3] {
        return Err(Fault::TooShort);
    }
    if samples.iter().all(|sample| *sample == samples[0]) {
        return Err(Fault::Silent);
    }
    let mut bands = match band {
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
    let mut envelopes = demodulator.envelopes(&bands, SURVEYED);
    let mut evidence: Vec<Option<Evidence>> =
        envelopes.iter().map(|envelope| Evidence::gather(envelope, kinematics)).collect();
    let (reason, chosen) = vote(&evidence);
    let chosen = chosen
        .or_else(|| (0..bands.len()).max_by(|a, b| envelopes[*a].kurtosis.total_cmp(&envelopes[*b].kurtosis)))
        .unwrap_or_default();
    let envelope = if demodulator.segments() > SURVEYED {
        demodulator.envelopes(&bands[chosen..=chosen], usize::MAX).remove(0)
    } else {
        envelopes.swap_remove(chosen)
    };
    let depths = evidence::depths(&envelope, kinematics);
    Ok(Diagnosis {
        found: evidence.swap_remove(chosen).filter(|_| !matches!(reason, Reason::NoSeries | Reason::FewBands)),
        reason,
        envelope,
        depths,
    })
}

/// The bands' joint verdict, and the band that shows it best.
fn vote(evidence: &[Option<Evidence>]) -> (Reason, Option<usize>) {
    let found: Vec<(usize, &Evidence)> =
        evidence.iter().enumerate().filter_map(|(band, own)| Some((band, own.as_ref()?))).collect();
    let bands_with = |family: usize| found.iter().filter(|own| own.1.family == family).count();
    let needed = AGREEING_BANDS.min(evidence.len().div_ceil(3));
    let leader =
        found.iter().filter(|own| bands_with(own.1.family) >= needed).max_by(|a, b| a.1.score.total_cmp(&b.1.score));
    let Some(&(band, leader)) = leader else {
        return (if found.is_empty() { Reason::NoSeries } else { Reason::FewBands }, None);
    };

    let strong: Vec<&(usize, &Evidence)> = found.iter().filter(|own| own.1.score >= 0.5 * leader.score).collect();
    let weight = |counts: &dyn Fn(&Evidence) -> bool| {
        strong.iter().filter(|own| counts(own.1)).map(|own| own.1.score).sum::<f64>()
    };
    let is_clear = |own: &Evidence| own.family == leader.family && own.is_plain() && !own.like_shaft;
    if weight(&is_clear) < 0.6 * weight(&|_| true) {
        let agree = weight(&|own| own.family == leader.family) >= 0.6 * weight(&|_| true);
        return (
            if !agree {
                Reason::BandsDisagree
            } else if leader.like_shaft {
                Reason::LikeShaft
            } else {
                Reason::OtherLines
            },
            Some(band),
        );
    }
    // Noise beside the ringing, or a sideband cut off, can only make the modulation look shallower.
    let clear = || found.iter().filter(|own| is_clear(own.1));
    let surest = clear().map(|own| own.1.significance).fold(0.0, f64::max);
    (
        Reason::Series,
        clear()
            .filter(|own| own.1.significance >= 0.3 * surest)
            .max_by(|a, b| a.1.depth.total_cmp(&b.1.depth))
            .map(|own| own.0),
    )
}
