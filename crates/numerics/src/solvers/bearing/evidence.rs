//! What one band says: which family's series it holds, and whether anything there could be taken for it.

use super::band::{Band, HARMONICS, Harmonics};
use super::lines::{Line, SIGNIFICANT_ALONE, Spectrum, deepest, power};
use super::machine::Family;

/// At this depth the envelope swings by a factor of two, so the impacts are most of what the band holds.
const DEEP: f64 = 1.0 / 3.0;
/// 10 dB, as a ratio of depths.
const FAINT: f64 = 0.316;
/// Impacts are never negative, so no sideband can reach its own carrier.
const SIDEBAND: f64 = 0.92;
/// The sidebands of impacts that last all the way round, and only swell in the load zone, are below this.
const MILD_SIDEBAND: f64 = 0.6;
/// From this kurtosis on, a band's impacts stand apart from its noise.
pub const DISTINCT: f64 = 1.0;
/// A speed that is typed from a tachometer is this near.
const TACHOMETER: f64 = 0.005;

/// Why a series gets no name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    OtherLines,
    LikeShaft,
    LikeMains,
    TwoFamilies,
    NoFamily,
    OtherSpeed,
}

/// A series of harmonics that share one slip.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub family: Family,
    /// Its family, unless it is in doubt, and impacts at random point to a ball.
    pub likeliest: Family,
    pub frequency: f64,
    pub harmonics: usize,
    /// Of the first harmonic.
    pub depth: f64,
    pub significance: f64,
    pub score: f64,
    /// The share of the power of all lines but the shaft's and the grid's that its harmonics and sidebands hold.
    pub explained: f64,
    pub doubt: Option<Doubt>,
    /// Whether the band holds nothing else of note.
    pub is_alone: bool,
    /// Whether its impacts are most of what the band holds.
    pub is_deep: bool,
}

/// A family's series, with the spacing of its sidebands.
struct Candidate<'a> {
    band: &'a Band<'a>,
    family: Family,
    series: Harmonics,
    spacing: f64,
}

impl<'a> Candidate<'a> {
    fn new(band: &'a Band<'a>, family: Family, series: Harmonics) -> Self {
        let stated = &band.running.stated;
        // A defect that travels through the load zone has sidebands: the ball's at the cage's rate, a race's at the shaft's.
        let spacing = match family {
            Family::Outer | Family::Inner => band.running.shaft(),
            Family::Ball => stated.rate(Family::Cage) * series.frequency / stated.rate(Family::Ball),
            Family::Cage => 0.0,
        };
        Self { band, family, series, spacing }
    }

    fn first(&self) -> &Line {
        &self.series.lines[0]
    }

    fn lies_at(&self, line: &Line, sideband: i32) -> bool {
        let offset = f64::from(sideband) * self.spacing;
        let harmonic = ((line.frequency - offset) / self.series.frequency).round();
        (self.family == Family::Ball || harmonic != 0.0)
            && self.band.is_at(line, harmonic * self.series.frequency + offset)
    }

    fn holds(&self, line: &Line) -> bool {
        (-4..=4).any(|sideband| self.lies_at(line, sideband)) || self.is_its_cage(line)
    }

    /// Elements that differ strike an outer race's defect unequally, which adds shallower lines at the cage's harmonics.
    fn is_its_cage(&self, line: &Line) -> bool {
        let stated = &self.band.running.stated;
        let cage = self.series.frequency / (stated.rate(Family::Outer) / stated.rate(Family::Cage)).round();
        self.family == Family::Outer
            && self.band.envelope.kurtosis >= DISTINCT
            && line.depth < SIDEBAND * self.first().depth
            && self.band.is_at(line, (line.frequency / cage).round().clamp(1.0, 2.0) * cage)
    }

    fn has_sidebands(&self) -> bool {
        let sides = [-self.spacing, self.spacing].map(|side| self.series.frequency + side);
        self.band.own.iter().any(|line| sides.iter().any(|side| self.band.is_at(line, *side)))
    }

    /// The deepest of the band's lines that meet a condition, over its own deepest harmonic.
    fn beside(&self, counts: impl Fn(&Line) -> bool) -> f64 {
        deepest(self.band.own.iter().filter(|line| counts(line))) / deepest(&self.series.lines)
    }

    fn sideband(&self) -> f64 {
        let is_low = |line: &Line| line.frequency < 0.5 * self.series.frequency;
        match self.family {
            // Every line of the outer race is a harmonic of the cage, so the cage must stand on its own first harmonics.
            Family::Cage => 0.5 * self.beside(|_| true),
            Family::Ball => self.beside(|line| self.holds(line) && !self.lies_at(line, 0) && !is_low(line)),
            _ => self.beside(|line| self.holds(line) && !self.lies_at(line, 0) && !self.is_its_cage(line)),
        }
    }

    /// The deepest first line of another of these families that isn't its own sideband.
    fn other_of(&self, families: &[Family]) -> f64 {
        let running = &self.band.running;
        let fits =
            |line: &Line| families.iter().any(|other| *other != self.family && running.fits(*other, line.frequency));
        self.beside(|line| fits(line) && !self.holds(line))
    }

    /// Whether a foreign series is as deep. At a speed that is far off, that is the defect, and this one of its sidebands.
    fn is_outdone(&self) -> bool {
        let own = &self.band.own;
        let mut deeper = own.iter().filter(|line| line.depth > SIDEBAND * self.first().depth && !self.holds(line));
        deeper.any(|line| self.band.harmonics(line, own).lines.len() >= 3)
    }

    fn explained(&self) -> f64 {
        power(self.band.own.iter().filter(|line| self.holds(line))) / power(&self.band.own).max(1e-300)
    }

    fn is_alone(&self) -> bool {
        // A damaged ball strikes at random, and the load zone then modulates its blows as if the inner race made them.
        let most = if self.band.has_random_impacts() && self.first().depth < DEEP { MILD_SIDEBAND } else { SIDEBAND };
        self.explained() >= 0.6 && self.sideband() <= most && self.beside(|line| !self.holds(line)) <= FAINT
    }

    /// Whether it is plainly impacts, so that lines which are none of the bearing's don't matter.
    fn stands_among_foreign_lines(&self) -> bool {
        let is_sharp = self.series.lines.len() == HARMONICS && self.family != Family::Cage;
        self.sideband() <= MILD_SIDEBAND
            && self.other_of(&Family::ALL) <= FAINT
            && (is_sharp || !self.band.has_random_impacts())
    }

    /// A defect may meet the load zone in one narrow place. Its sidebands are then as high as its line, and both are deeper.
    fn is_deep(&self) -> bool {
        let has_its_form = match self.family {
            Family::Outer => true,
            Family::Inner | Family::Ball => self.has_sidebands(),
            // A ball's defect modulates at the cage's rate as well.
            Family::Cage => false,
        };
        // Elements that differ a little modulate any impacts at the cage's rate, so the cage is no rival.
        let rival = self.other_of(&[Family::Outer, Family::Inner, Family::Ball]);
        let least = DEEP * (1.0 + (self.sideband() - MILD_SIDEBAND).max(0.0));
        self.first().depth >= least && has_its_form && self.sideband() <= 1.25 && rival <= 2.0 / 3.0
    }

    /// Two tones that beat make a line, and a second harmonic of at most 0.3 times its depth squared.
    /// Unlike a modulated tone, the stronger has its partner on one side only.
    fn is_beat(&self, raw: &Spectrum) -> bool {
        let higher = deepest(&self.series.lines[1..]);
        if self.band.envelope.kurtosis >= 0.0 || higher > 0.35 * self.first().depth.powi(2) {
            return false;
        }
        let (low, high) = self.band.envelope.band;
        let places = (low / raw.spacing) as usize..raw.power.len().min((high / raw.spacing) as usize);
        let tone =
            places.max_by(|a, b| raw.power[*a].total_cmp(&raw.power[*b])).unwrap_or_default() as f64 * raw.spacing;
        let [below, above] =
            [-1.0, 1.0].map(|side| raw.greatest(tone + side * self.series.frequency, 2.0 * raw.resolution));
        below.min(above) < 0.1 * below.max(above)
    }

    fn evidence(&self) -> Evidence {
        // Ringing that lasts until the next impact has a low kurtosis, but tones don't beat with so many deep harmonics.
        let rings = self.series.lines.len() >= 4 && self.first().depth >= DEEP && self.band.envelope.kurtosis > 0.0;
        let is_impacts = self.series.lines.len() > 1 && (self.band.is_impulsive() || rings) && !self.is_outdone();
        let (is_alone, is_deep) = (self.is_alone(), is_impacts && self.is_deep());
        let order = self.series.frequency / self.band.running.shaft();
        let like_shaft = self.band.running.found.is_none()
            && (order / order.round() - 1.0).abs() < TACHOMETER
            && !(self.family == Family::Ball && self.has_sidebands());
        let doubt = match is_alone || is_deep || is_impacts && self.stands_among_foreign_lines() {
            _ if like_shaft => Some(Doubt::LikeShaft),
            true => None,
            false => Some(Doubt::OtherLines),
        };
        let hints_at_ball = doubt.is_some() && self.band.has_random_impacts() && self.first().depth < DEEP;
        Evidence {
            family: self.family,
            likeliest: if hints_at_ball { Family::Ball } else { self.family },
            frequency: self.series.frequency,
            harmonics: self.series.lines.len(),
            depth: self.first().depth,
            significance: self.first().significance,
            score: self.series.lines.iter().map(|line| libm::log(line.significance)).sum(),
            explained: self.explained(),
            doubt,
            is_alone,
            is_deep,
        }
    }
}

impl Band<'_> {
    /// Of the families that form a series, one that is beyond doubt, or else the deepest. `raw` is the record's own spectrum.
    ///
    /// Starting from the first harmonic keeps 3 f_outer apart from 2 f_inner.
    pub fn evidence(&self, raw: &Spectrum) -> Option<Evidence> {
        let starts = Family::ALL.into_iter().flat_map(|family| {
            self.own
                .iter()
                .filter(move |line| self.running.fits(family, line.frequency))
                .map(move |line| (family, line))
        });
        let candidates = starts.map(|(family, line)| Candidate::new(self, family, self.harmonics(line, &self.own)));
        let is_series = |own: &Evidence| {
            own.harmonics > 1 || own.significance > SIGNIFICANT_ALONE && own.explained > 0.8 && own.is_alone
        };
        let all: Vec<Evidence> =
            candidates.filter(|own| !own.is_beat(raw)).map(|own| own.evidence()).filter(is_series).collect();
        // A ball's defect modulates at the cage's rate as well, so the cage doesn't outrank a plain one.
        let has_ball = all.iter().any(|own| own.family == Family::Ball && own.doubt.is_none());
        let nearness = |own: &Evidence| -self.running.distance(own.family, own.frequency);
        let rank = |a: &&Evidence, b: &&Evidence| {
            let by_depth = a.depth.total_cmp(&b.depth).then(nearness(a).total_cmp(&nearness(b)));
            a.doubt.is_none().cmp(&b.doubt.is_none()).then(by_depth)
        };
        let mut best = all.iter().filter(|own| own.family != Family::Cage || !has_ball).max_by(rank)?.clone();
        // Two families may lie within each other's window. Only their sidebands can then tell whose the line is.
        let is_twin = |other: &Evidence| {
            other.family != best.family && other.depth == best.depth && other.explained > 0.9 * best.explained
        };
        if all.iter().any(is_twin) {
            best.doubt = Some(Doubt::TwoFamilies);
        }
        Some(best)
    }

    /// The series that starts at a line, and that has no name. Its family is only the nearest.
    pub fn nameless(&self, first: &Line) -> Evidence {
        let series = self.harmonics(first, &self.all);
        let family = self.running.nearest(series.frequency);
        let doubt = if self.running.fits(family, series.frequency) { Doubt::OtherLines } else { Doubt::NoFamily };
        Evidence { doubt: Some(doubt), ..Candidate::new(self, family, series).evidence() }
    }

    /// The deepest series of impacts that is too strong to pass over, wherever it lies. Its family is only the nearest.
    pub fn stray(&self) -> Option<Evidence> {
        let shaft = self.running.shaft();
        let judged = |first: &Line| {
            let series = self.harmonics(first, &self.all);
            let (count, family) = (series.lines.len(), self.running.nearest(series.frequency));
            let in_reach = (self.spectrum().power.len() as f64 * self.spectrum().spacing / first.frequency) as usize;
            let is_strong = count >= in_reach.clamp(2, 3) && first.depth >= DEEP
                || count == HARMONICS && power(&series.lines) >= DEEP * DEEP;
            let fits = self.running.fits(family, series.frequency);
            // One impact a turn has every harmonic of the shaft, and none of them stands out.
            let is_lower =
                |line: &&Line| self.is_shaft(line.frequency) && line.frequency < first.frequency - 0.5 * shaft;
            let stands_out = first.frequency > 1.5 * shaft && deepest(self.all.iter().filter(is_lower)) < first.depth;
            let doubt = match (self.is_shaft(first.frequency), self.is_mains(first.frequency)) {
                // A gear's mesh lies far above the bearing's rates. Below that, the speed that was found may be a false one.
                (true, _) if stands_out && first.frequency < 1.5 * self.running.stated.highest() => Doubt::LikeShaft,
                (true, false) if stands_out && self.running.found.is_none() => Doubt::NoFamily,
                (false, true) if fits => Doubt::LikeMains,
                (false, false) if fits => Doubt::OtherLines,
                (false, false) => Doubt::NoFamily,
                _ => return None,
            };
            is_strong.then(|| Evidence { doubt: Some(doubt), ..Candidate::new(self, family, series).evidence() })
        };
        let starts = self.all.iter().filter(|line| line.depth >= DEEP / 3.0 && self.is_impulsive());
        starts.filter_map(judged).max_by(|a, b| a.depth.total_cmp(&b.depth))
    }
}
