//! The solver that diagnoses a bearing from one record.

use loadcase_formula::concern::{Concern, Remark};
use loadcase_numerics::solvers::bearing::damage::{Damage, repair};
use loadcase_numerics::solvers::bearing::signal::{self, Synthetic};
use loadcase_numerics::solvers::bearing::{self, Diagnosis, diagnose};

use super::{Defect, Fault, Measurement, Reason, Reservations, resampling};
use crate::bindings::signature::{RecordIndex, fields, tables};
use crate::bindings::{Answer, Call, Failure, RecordSource};

const SHOWN_TURNS: f64 = 6.0;
const DRAWN_STRIPS: usize = 900;

fields! {
    struct Recorded { record: RecordIndex; }
    struct Finding {
        diagnosis, likeliest: Defect;
        reason: Reason;
        rate, band_low, band_high, f_found, f_shaft: f64 = "Hz";
        duration: f64 = "s";
        m_outer, m_inner, m_ball, m_cage, m_found: f64;
        harmonics: usize;
        explained, slip: f64;
        synthetic, shaft_found: bool;
    }
    struct Sample { t: f64 = "s"; x: f64; }
    struct Line { f: f64 = "Hz"; level: f64; }
    struct Modulation { f: f64 = "Hz"; depth: f64; }
}

tables! {
    struct Curves { waveform: Sample; spectrum: Line; envelope: Modulation; }
}

type Outcome = Answer<(Finding, Reservations), (), Curves>;

pub(super) fn solve(call: Call<(Recorded, Measurement)>) -> Result<Outcome, Failure<Fault>> {
    let (recorded, given) = call.numbers;
    let (record, kinematics) = (call.context.record(recorded.record).ok_or(Fault::Unreadable)?, given.kinematics()?);
    let (mut samples, rate) = match &record.source {
        RecordSource::Synthetic(family) => {
            signal::synthetic(Synthetic { family: *family, strength: 1.0, turns: 200.0, seed: 1 }, &kinematics)
        }
        RecordSource::File(path) => {
            let (signal, rate) = given.read(record, path)?;
            call.context.remark(resampling(&signal));
            (signal.samples, rate)
        }
        RecordSource::Series { .. } => return Err(Fault::ManyRecords.into()),
    };
    let repaired = repair(&mut samples, rate / kinematics.shaft);
    let bridged = Remark::new(Concern::RecordRepaired, "record.repaired", [repaired.bridged.to_string()]);
    call.context.remark((repaired.bridged > 0).then_some(bridged));
    let found = diagnose(&samples, rate, &kinematics, given.band()).map_err(Fault::from)?;
    let (evidence, is_named) = (found.found.as_ref(), found.reason == bearing::Reason::Series);
    let suspect = found.suspect();
    let [diagnosis, likeliest] = Defect::of(suspect, is_named);
    let [m_outer, m_inner, m_ball, m_cage] = found.depths;
    // Without lines of its own, the shaft's speed follows from a named series, but for the slip.
    let implied = suspect.filter(|_| is_named).map(|own| kinematics.with_line(own.family, own.frequency).shaft);
    let finding = Finding {
        diagnosis,
        likeliest,
        reason: found.reason.into(),
        rate,
        band_low: found.envelope.band.0,
        band_high: found.envelope.band.1,
        f_found: evidence.map_or(0.0, |own| own.frequency),
        f_shaft: found.running.found.or(implied).unwrap_or(kinematics.shaft),
        shaft_found: found.running.found.is_some(),
        duration: samples.len() as f64 / rate,
        m_outer,
        m_inner,
        m_ball,
        m_cage,
        m_found: suspect.map_or(0.0, |own| if is_named { found.depths[own.family as usize] } else { own.depth }),
        harmonics: evidence.map_or(0, |own| own.harmonics),
        explained: evidence.map_or(0.0, |own| own.explained),
        slip: evidence.map_or(0.0, |own| own.frequency / found.running.rate(own.family) - 1.0),
        synthetic: matches!(record.source, RecordSource::Synthetic(_)),
    };
    let scalars = (finding, Reservations::new(found.caveats, Damage::of(&samples, repaired)));
    let series = if call.context.wants_series { curves(&samples, rate, &found) } else { Curves::default() };
    Ok(Answer { scalars, rows: Vec::new(), series })
}

fn curves(samples: &[f32], rate: f64, found: &Diagnosis) -> Curves {
    let drawn = |values: &[f64], step: f64| {
        signal::outline(values, DRAWN_STRIPS).into_iter().map(move |(at, value)| (at as f64 * step, value))
    };
    let (stated, envelope) = (&found.running.stated, &found.envelope.spectrum);
    let shown = samples.iter().take((SHOWN_TURNS * rate / stated.shaft) as usize);
    let start: Vec<f64> = shown.map(|&sample| f64::from(sample)).collect();
    let spectrum = signal::spectrum(samples);
    let lines = envelope.power.iter().take((3.4 * stated.highest() / envelope.spacing) as usize);
    let depths: Vec<f64> = lines.map(|power| power.sqrt()).collect();
    Curves {
        waveform: drawn(&start, 1.0 / rate).map(|(t, x)| Sample { t, x }).collect(),
        spectrum: drawn(&spectrum, rate / 2.0 / (spectrum.len() - 1) as f64)
            .map(|(f, level)| Line { f, level })
            .collect(),
        envelope: drawn(&depths, envelope.spacing).map(|(f, depth)| Modulation { f, depth }).collect(),
    }
}
