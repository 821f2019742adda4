//! The bands' joint verdict. Impacts are broad, so they show in overlapping bands alike.

use super::band::Band;
use super::caveats::unexplained;
use super::evidence::{DISTINCT, Doubt, Evidence};
use super::ladder::{BROAD, agreeing_bands, matters, share};
use super::lines::{Spectrum, deepest};
use super::machine::{Family, Running, SLIP, WIDEST_SLIP};

/// Passing elements flex a sound bearing and roll over its waviness. That modulates it smoothly and by less than this.
const SHALLOW: f64 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reason {
    NoSeries,
    FewBands,
    /// A series that sound bearings show too.
    Faint,
    Series,
    BandsDisagree,
    Doubt(Doubt),
}

pub struct Verdict {
    pub reason: Reason,
    /// The band that shows it best, and its series there.
    pub found: Option<(usize, Evidence)>,
}

impl Verdict {
    /// The series that is held against the bearing.
    pub fn suspect(&self) -> Option<&Evidence> {
        self.found.as_ref().filter(|_| self.reason != Reason::Faint).map(|found| &found.1)
    }
}

/// Whether a series in a narrow band is reason enough to suspect the bearing. `share` is the band's of the vibration.
fn is_telling(band: &Band, own: &Evidence, share: f64) -> bool {
    let is_impacts = own.harmonics >= 4 || own.harmonics == 3 && own.depth >= SHALLOW;
    own.is_alone && share >= 0.5 || is_impacts && matters(band, share) && (own.is_alone || band.is_impulsive())
}

/// Whether a band is the upper of a ladder's broad ones. It only votes: users hold baselines of depths in the others.
pub fn only_votes(index: usize, bands: usize) -> bool {
    index + BROAD == bands
}

/// Leaves the bands with the slip at which the verdict was reached.
pub fn vote(bands: &mut [Band], raw: &Spectrum) -> Verdict {
    let near = vote_at_slip(bands, raw);
    let has_no_family = near.suspect().is_none() || near.reason == Reason::Doubt(Doubt::NoFamily);
    // Without the shaft's own lines, the error of the speed has widened the search already.
    if has_no_family && bands[0].running.is_sure {
        bands.iter_mut().for_each(|band| band.running.slip = WIDEST_SLIP);
        let far = vote_at_slip(bands, raw);
        let is_race = |(index, own): &(usize, Evidence)| {
            let is_impacts = own.harmonics > 1 || bands[*index].envelope.kurtosis >= DISTINCT;
            is_impacts && matches!(own.family, Family::Outer | Family::Inner)
        };
        if far.reason == Reason::Series && far.found.as_ref().is_some_and(is_race) {
            return far;
        }
        bands.iter_mut().for_each(|band| band.running.slip = SLIP);
    }
    if near.suspect().is_none()
        && let Some((index, line)) = unexplained(bands, Band::series_to_explain)
    {
        let series = bands[index].nameless(&line);
        return Verdict {
            reason: Reason::Doubt(series.doubt.unwrap_or(Doubt::NoFamily)),
            found: Some((index, series)),
        };
    }
    near
}

fn vote_at_slip(bands: &[Band], raw: &Spectrum) -> Verdict {
    let needed = agreeing_bands(bands);
    let gather = |read: &dyn Fn(&Band) -> Option<Evidence>| -> Vec<(usize, Evidence)> {
        bands.iter().enumerate().filter_map(|(index, band)| Some((index, read(band)?))).collect()
    };
    let (found, strays) = (gather(&|band| band.evidence(raw)), gather(&|band| band.stray()));
    let same = |family: Family| found.iter().filter(move |own| own.1.family == family);
    let is_shared = |own: &&(usize, Evidence)| same(own.1.family).count() >= needed;
    let tells = |(index, own): &(usize, Evidence)| {
        let band = &bands[*index];
        // Among enough tones, some beat at any rate.
        let stands_out = band.is_impulsive() || own.depth >= 0.5 * deepest(&band.own);
        index + BROAD >= bands.len() && stands_out || is_telling(band, own, share(band, bands))
    };
    let by_score = |a: &&(usize, Evidence), b: &&(usize, Evidence)| a.1.score.total_cmp(&b.1.score);
    let leader = found.iter().filter(is_shared).filter(|own| same(own.1.family).any(tells)).max_by(by_score);
    let named = leader.map(|leader| judge(&found, leader, needed, bands.len()));
    let stray = strays.iter().filter(|_| strays.len() >= needed).max_by(|a, b| a.1.depth.total_cmp(&b.1.depth));
    let is_deeper =
        |stray: &Evidence| leader.is_none_or(|leader| same(leader.1.family).all(|own| own.1.depth < stray.depth));
    let faint = found.iter().filter(is_shared).filter(|own| bands[own.0].is_impulsive()).max_by(by_score);
    match (named, stray, faint) {
        (Some(verdict), ..) if verdict.reason == Reason::Series => {
            at_another_speed(&verdict, bands, raw).unwrap_or(verdict)
        }
        (_, Some(stray), _) if is_deeper(&stray.1) => {
            Verdict { reason: stray.1.doubt.map_or(Reason::BandsDisagree, Reason::Doubt), found: Some(stray.clone()) }
        }
        (Some(verdict), ..) => verdict,
        (.., Some(faint)) => Verdict { reason: Reason::Faint, found: Some(faint.clone()) },
        _ => Verdict { reason: if found.is_empty() { Reason::NoSeries } else { Reason::FewBands }, found: None },
    }
}

/// Where the shaft doesn't show near its stated speed, it may show at one that makes the series another family's.
fn at_another_speed(verdict: &Verdict, bands: &[Band], raw: &Spectrum) -> Option<Verdict> {
    let (index, own) = verdict.found.as_ref()?;
    let Running { stated, found, is_sure: false, .. } = bands[*index].running else { return None };
    let shaft_shows = |other: &Family| {
        let lines = bands.iter().flat_map(|band| &band.all);
        let other = stated.with_line(*other, own.frequency).running(raw, lines);
        other.is_sure || other.found.is_some() && found.is_none()
    };
    let others = [Family::Outer, Family::Inner, Family::Ball].into_iter().filter(|other| *other != own.family);
    let family = others.filter(|_| own.family != Family::Cage).find(shaft_shows)?;
    Some(Verdict {
        reason: Reason::Doubt(Doubt::OtherSpeed),
        found: Some((*index, Evidence { family, likeliest: family, ..own.clone() })),
    })
}

fn judge(found: &[(usize, Evidence)], leader: &(usize, Evidence), needed: usize, bands: usize) -> Verdict {
    let family = leader.1.family;
    let strong: Vec<&Evidence> =
        found.iter().map(|own| &own.1).filter(|own| own.score >= 0.5 * leader.1.score).collect();
    let share = |counts: &dyn Fn(&Evidence) -> bool| {
        strong.iter().filter(|own| counts(own)).map(|own| own.score).sum::<f64>()
            / strong.iter().map(|own| own.score).sum::<f64>()
    };
    let is_clear = |own: &Evidence| own.family == family && own.doubt.is_none();
    let agreement = share(&|own| own.family == family);
    // Bands that the impacts hardly reach can't undo those that they fill.
    let fills_bands = strong.iter().filter(|own| is_clear(own) && own.is_deep).count() >= needed && agreement >= 0.75;
    if share(&is_clear) < 0.6 && !fills_bands {
        let doubt = Reason::Doubt(leader.1.doubt.unwrap_or(Doubt::OtherLines));
        return Verdict {
            reason: if agreement < 0.6 { Reason::BandsDisagree } else { doubt },
            found: Some(leader.clone()),
        };
    }
    // Noise beside the ringing, or a sideband cut off, can only make the modulation look shallower.
    let clear = || found.iter().filter(|own| is_clear(&own.1) && !only_votes(own.0, bands));
    let surest = clear().map(|own| own.1.significance).fold(0.0, f64::max);
    let best = clear().filter(|own| own.1.significance >= 0.3 * surest).max_by(|a, b| a.1.depth.total_cmp(&b.1.depth));
    Verdict { reason: Reason::Series, found: Some(best.unwrap_or(leader).clone()) }
}
