//! A bearing through a series of records: what its defect is, and when that began.
//!
//! Some records, spread over the series, get a whole diagnosis. They name the defect, and choose the band in which it
//! stands out most from the time before. Every record is then read in that one band, so that their depths compare.

use rayon::prelude::*;

pub use super::course::Reading;
use super::course::{LASTING, PRESENT, doubling, longest_run, mark_stops, persistence};
use super::damage::{Damage, Repair, repair};
use super::lines::deepest;
use super::machine::SLIP;
pub use super::signal::quantile;
use super::{Asked, Caveats, Evidence, Family, Fault, Kinematics, Prepared, Reason, Running, SURVEYED, diagnose, vote};

/// How many records get a whole diagnosis: some spread over the series, and its last.
const SPREAD: usize = 24;
const LAST: usize = 6;
/// The state at the end is that of this many records.
pub const LATEST: usize = 3;
const WATERFALL_ROWS: usize = 32;
const WATERFALL_POINTS: usize = 220;

/// A record's samples and their rate.
pub type Samples = (Vec<f32>, f64);

pub enum Failed<E> {
    Reading(E),
    /// With the record's index.
    Analysing(usize, Fault),
    AllStopped,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Course {
    Sound,
    /// A series showed in this record and at most one more, and went.
    Passing(usize),
    /// It lasted from this record, but not to the end.
    Faded(usize),
    Persists(usize),
}

pub struct Trend {
    pub readings: Vec<Reading>,
    pub band: (f64, f64),
    pub course: Course,
    /// The series that was followed, and whether it has a name.
    pub followed: Option<(Reason, Evidence)>,
    /// The usual level before the defect, or at the start.
    pub usual: f64,
    /// The record from which the level is twice that.
    pub doubling: Option<usize>,
    pub end: End,
}

/// What the whole diagnoses of the last running records say.
#[derive(Default)]
pub struct End {
    /// Of the very last, but the depth of another family than the one followed is of them all.
    pub caveats: Caveats,
    pub damage: Damage,
    /// The lowest sample rate.
    pub rate: f64,
    /// The deepest series that is held against the bearing in any of them.
    pub depth: f64,
}

/// A record that was read and repaired.
struct Loaded<'a> {
    index: usize,
    samples: &'a [f32],
    rate: f64,
    repaired: Repair,
    prepared: Prepared<'a>,
}

/// A record's whole diagnosis.
struct Sighting {
    index: usize,
    found: Option<(Reason, Evidence)>,
    slip: f64,
    bands: Vec<(f64, f64)>,
    /// In each band, the presence of each family and then of the series that was found.
    presence: Vec<[f64; 5]>,
}

/// Up to `most` of `count` indices, evenly spread from the first to the last.
fn spread(count: usize, most: usize) -> Vec<usize> {
    let taken = most.min(count);
    (0..taken).map(|step| step * (count - 1) / (taken - 1).max(1)).collect()
}

fn level(samples: &[f32]) -> f64 {
    let mean = samples.iter().map(|sample| f64::from(*sample)).sum::<f64>() / samples.len() as f64;
    (samples.iter().map(|sample| (f64::from(*sample) - mean).powi(2)).sum::<f64>() / samples.len() as f64).sqrt()
}

/// Where to look for a series in a record: at its family's rate, if it lies at one.
fn expected(series: &Evidence, running: &Running) -> f64 {
    let unknown = Running { found: None, ..*running };
    if unknown.fits(series.family, series.frequency) { running.rate(series.family) } else { series.frequency }
}

pub struct Series<'a, E> {
    pub count: usize,
    pub read: &'a (dyn Fn(usize) -> Result<Samples, E> + Sync),
    pub kinematics: Kinematics,
}

impl<E: Send> Series<'_, E> {
    /// `None` for a silent record. A fault is that of the first record which has one, whatever the threads do.
    fn each<T: Send>(
        &self,
        indices: &[usize],
        asked: Asked,
        analyse: impl Fn(&Loaded) -> T + Sync,
    ) -> Result<Vec<Option<T>>, Failed<E>> {
        let one = |&index: &usize| {
            let (mut samples, rate) = (self.read)(index).map_err(Failed::Reading)?;
            let repaired = repair(&mut samples, rate / self.kinematics.shaft);
            match Prepared::new(&samples, rate, &self.kinematics, asked) {
                Ok(prepared) => Ok(Some(analyse(&Loaded { index, samples: &samples, rate, repaired, prepared }))),
                Err(Fault::Silent) => Ok(None),
                Err(fault) => Err(Failed::Analysing(index, fault)),
            }
        };
        // A thread that waits inside one record would start another, so few are on offer at a time.
        let mut all = Vec::with_capacity(indices.len());
        for batch in indices.chunks(8 * rayon::current_num_threads()) {
            for outcome in batch.par_iter().map(one).collect::<Vec<_>>() {
                all.push(outcome?);
            }
        }
        Ok(all)
    }

    fn survey(&self, indices: &[usize], asked: Asked) -> Result<Vec<Sighting>, Failed<E>> {
        let sight = |&Loaded { index, prepared: ref record, .. }: &Loaded| {
            let (raw, envelopes) = record.demodulator.spectra(&record.bands, SURVEYED);
            let mut bands = record.read(&raw, &envelopes);
            let verdict = vote::vote(&mut bands, &raw);
            let (found, slip) = (verdict.suspect().map(|own| (verdict.reason, own.clone())), bands[0].running.slip);
            let presence = bands.iter().map(|band| {
                let floor = band.envelope.floor(self.kinematics.shaft);
                let [outer, inner, ball, cage] =
                    Family::ALL.map(|family| band.presence(&floor, band.running.rate(family)));
                [outer, inner, ball, cage, found.as_ref().map_or(0.0, |own| band.presence(&floor, own.1.frequency))]
            });
            Sighting { index, presence: presence.collect(), found, slip, bands: record.bands.clone() }
        };
        Ok(self.each(indices, asked, sight)?.into_iter().flatten().collect())
    }

    fn measure(&self, Lead { band, slip, followed, .. }: &Lead) -> Result<Vec<Reading>, Failed<E>> {
        let series = followed.as_ref().map(|own| &own.1);
        let shown = spread(self.count, WATERFALL_ROWS);
        let measure = |&Loaded { index, samples, repaired, prepared: ref record, .. }: &Loaded| {
            let (raw, envelopes) = record.demodulator.spectra(&record.bands, SURVEYED);
            let mut band = record.read(&raw, &envelopes).remove(0);
            band.running.slip = *slip;
            let fits = |frequency: f64| Family::ALL.iter().any(|family| band.running.fits(*family, frequency));
            let step = 2.3 * self.kinematics.highest() / WATERFALL_POINTS as f64;
            let point = |at: usize| (at as f64 * step, band.spectrum().greatest(at as f64 * step, step / 2.0).sqrt());
            let floor = band.envelope.floor(self.kinematics.shaft);
            Reading {
                level: level(samples),
                depths: Family::ALL.map(|family| band.depth(family)),
                speed: band.running.found,
                is_stopped: false,
                repaired: repaired.bridged,
                line: deepest(band.own.iter().filter(|line| fits(line.frequency))),
                presence: series.map_or(0.0, |series| band.presence(&floor, expected(series, &band.running))),
                spectrum: (1..=WATERFALL_POINTS).filter(|_| shown.contains(&index)).map(point).collect(),
            }
        };
        let all = self.each(&(0..self.count).collect::<Vec<_>>(), [Some(band.0), Some(band.1)], measure)?;
        Ok(all.into_iter().map(|own| own.unwrap_or(Reading { is_stopped: true, ..Reading::default() })).collect())
    }

    fn end(&self, running: &[usize], followed: Option<Family>, asked: Asked) -> Result<End, Failed<E>> {
        let judge = |record: &Loaded| {
            let damage = Damage::of(record.samples, record.repaired);
            (diagnose(record.samples, record.rate, &self.kinematics, asked), damage, record.rate)
        };
        let latest = &running[running.len().saturating_sub(LATEST)..];
        let (mut end, mut other) = (End { rate: f64::INFINITY, ..End::default() }, 0.0);
        for (index, judged) in latest.iter().zip(self.each(latest, asked, judge)?) {
            let Some((diagnosis, damage, rate)) = judged else { continue };
            let diagnosis = diagnosis.map_err(|fault| Failed::Analysing(*index, fault))?;
            (end.caveats, end.damage, end.rate) = (diagnosis.caveats, end.damage.worst(damage), end.rate.min(rate));
            if let Some(series) = diagnosis.suspect() {
                end.depth = series.depth.max(end.depth);
                if Some(series.family) != followed {
                    other = series.depth.max(other);
                }
            }
        }
        end.caveats.other_depth = end.caveats.other_depth.max(other);
        Ok(end)
    }

    /// The whole diagnoses, what they lead to, and every record's reading by that.
    fn read_all(&self, asked: Asked) -> Result<(Vec<Sighting>, Lead, Vec<Reading>), Failed<E>> {
        let mut surveyed: Vec<usize> =
            spread(self.count, SPREAD).into_iter().chain(self.count.saturating_sub(LAST)..self.count).collect();
        surveyed.sort_unstable();
        surveyed.dedup();
        let mut sightings = self.survey(&surveyed, asked)?;
        let mut lead = Lead::of(&sightings).ok_or(Failed::AllStopped)?;
        let mut readings = self.measure(&lead)?;

        // A defect may come and go between two diagnoses. Its records then have deeper lines than any of theirs.
        let known = surveyed.iter().map(|index| readings[*index].line).fold(0.0, f64::max);
        let mut between: Vec<usize> = (0..self.count).filter(|index| readings[*index].line > known).collect();
        between.sort_by(|a, b| readings[*b].line.total_cmp(&readings[*a].line));
        between.truncate(if lead.seen.len() < LASTING { LAST } else { 0 });
        let more = self.survey(&between, asked)?;
        if more.iter().any(|own| own.found.is_some()) {
            sightings.extend(more);
            sightings.sort_by_key(|own| own.index);
            lead = Lead::of(&sightings).ok_or(Failed::AllStopped)?;
            readings = self.measure(&lead)?;
        }
        Ok((sightings, lead, readings))
    }

    pub fn trend(&self, asked: Asked) -> Result<Trend, Failed<E>> {
        let (sightings, Lead { followed, seen, band, .. }, mut readings) = self.read_all(asked)?;
        let first_seen = seen.first().copied().unwrap_or_default();
        mark_stops(&mut readings);
        let running: Vec<usize> = (0..self.count).filter(|index| !readings[*index].is_stopped).collect();
        if running.is_empty() {
            return Err(Failed::AllStopped);
        }

        // A sound bearing may show the line faintly all its life, so it must also be well above what it was.
        let sound = sightings.iter().map(|own| own.index).take_while(|index| *index < first_seen).last();
        let early = running.iter().take_while(|index| sound.is_some_and(|sound| **index <= sound / 2));
        let before = quantile(early.map(|index| readings[*index].presence), 0.5).unwrap_or_default();
        let when_seen = quantile(seen.iter().map(|index| readings[*index].presence), 0.5).unwrap_or_default();
        let threshold = PRESENT.max((3.0 * before).min(0.5 * when_seen));
        let present: Vec<bool> = running.iter().map(|index| readings[*index].presence > threshold).collect();
        let course = match (persistence(&present), longest_run(&present)) {
            _ if followed.is_none() => Course::Sound,
            (Some(at), _) => Course::Persists(running[at]),
            (None, Some((at, length))) if length >= LASTING => Course::Faded(running[at]),
            // The whole diagnoses count, even where the one band doesn't bear them out.
            _ if seen.len() >= LASTING || seen.last() == running.last() => Course::Faded(first_seen),
            _ => Course::Passing(first_seen),
        };
        let onset = match course {
            Course::Persists(onset) | Course::Faded(onset) => running.partition_point(|index| *index < onset),
            Course::Sound | Course::Passing(_) => 0,
        };
        let levels: Vec<f64> = running.iter().map(|index| readings[*index].level).collect();
        let first = if onset > 0 { onset } else { levels.len().div_ceil(10) };
        let usual = quantile(levels[..first].iter().copied(), 0.5).unwrap_or_default();
        let doubling = doubling(&levels, 2.0 * usual, onset).map(|at| running[at]);
        let end = self.end(&running, followed.as_ref().map(|own| own.1.family), asked)?;
        Ok(Trend { readings, band, course, followed, usual, doubling, end })
    }
}

/// What the whole diagnoses say to look for in every record.
struct Lead {
    followed: Option<(Reason, Evidence)>,
    /// The records whose diagnosis found that family.
    seen: Vec<usize>,
    band: (f64, f64),
    slip: f64,
}

impl Lead {
    fn of(sightings: &[Sighting]) -> Option<Self> {
        let followed = most_often_found(sightings);
        let is_sighting = |own: &&Sighting| {
            own.found.as_ref().zip(followed.as_ref()).is_some_and(|(own, followed)| own.1.family == followed.1.family)
        };
        let seen: Vec<&Sighting> = sightings.iter().filter(is_sighting).collect();
        let (band, slip) = (best_band(sightings, &seen)?, seen.iter().map(|own| own.slip).fold(SLIP, f64::max));
        Some(Self { seen: seen.iter().map(|own| own.index).collect(), followed, band, slip })
    }
}

/// The family that most diagnoses found, the later of equals. It has a name if a third of them gave one.
fn most_often_found(sightings: &[Sighting]) -> Option<(Reason, Evidence)> {
    let found: Vec<&(Reason, Evidence)> = sightings.iter().filter_map(|own| own.found.as_ref()).collect();
    let of = |family: Family| found.iter().filter(move |own| own.1.family == family);
    let family = found.iter().map(|own| own.1.family).max_by_key(|family| of(*family).count())?;
    let is_named = 3 * of(family).filter(|own| own.0 == Reason::Series).count() >= of(family).count();
    let alike = of(family).filter(|own| (own.0 == Reason::Series) == is_named);
    alike.max_by(|a, b| a.1.score.total_cmp(&b.1.score)).map(|own| (*own).clone())
}

/// The band in which the first sightings stand out most from the records before them. Without any, the widest.
fn best_band(sightings: &[Sighting], seen: &[&Sighting]) -> Option<(f64, f64)> {
    // Records of a lower sample rate have fewer bands to offer.
    let top = sightings.iter().filter_map(|own| own.bands.last()).map(|band| band.1).reduce(f64::min)?;
    let widest = sightings.iter().filter_map(|own| own.bands.last()).find(|band| band.1 == top).copied();
    let Some((first, (_, series))) = seen.first().and_then(|first| Some((first, first.found.as_ref()?))) else {
        return widest;
    };
    let alike = |own: &&Sighting| own.bands == first.bands;
    let earlier: Vec<&Sighting> = sightings.iter().take_while(|own| own.index < first.index).filter(alike).collect();
    let contrast = |band: usize| {
        let early = earlier.iter().take(earlier.len().div_ceil(2));
        let before = quantile(early.map(|own| own.presence[band][series.family as usize]), 0.5).unwrap_or_default();
        let after = seen.iter().copied().filter(alike).take(3).map(|own| libm::log(own.presence[band][4].max(1.0)));
        after.clone().sum::<f64>() / after.count() as f64 - libm::log(before.max(PRESENT / 2.0))
    };
    let fitting = (0..first.bands.len()).filter(|band| first.bands[*band].1 <= top);
    fitting.max_by(|a, b| contrast(*a).total_cmp(&contrast(*b))).map(|band| first.bands[band]).or(widest)
}
