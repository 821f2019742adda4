//! What turns in a machine, and how fast the record says that it does.

use super::lines::{Line, SIGNIFICANT_ALONE, Spectrum};

/// How far a family's line may lie from its rate: the rolling elements slip by up to 1.5 %, and loads change the contact angle.
pub const SLIP: f64 = 0.02;
/// How far it may lie where nothing is nearer. A heavy thrust, or another maker's balls, move a race's rate by this much.
pub const WIDEST_SLIP: f64 = 0.04;
/// The grid's frequencies, and how far they wander.
const MAINS: [f64; 2] = [50.0, 60.0];
const MAINS_DRIFT: f64 = 0.0015;
/// The shaft's harmonics that are asked for its speed.
const ORDERS: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Outer,
    Inner,
    Ball,
    Cage,
}

impl Family {
    pub const ALL: [Self; 4] = [Self::Outer, Self::Inner, Self::Ball, Self::Cage];
}

/// As the case states it, in Hz.
#[derive(Clone, Copy, Debug)]
pub struct Kinematics {
    pub shaft: f64,
    /// In the order of `Family::ALL`. The ball's is twice its spin.
    pub families: [f64; 4],
    /// How far the shaft's speed may be off, as a share of it.
    pub error: f64,
}

/// The kinematics at the speed that a record shows.
#[derive(Clone, Copy, Debug)]
pub struct Running {
    pub stated: Kinematics,
    /// In Hz, where the shaft's own lines give it.
    pub found: Option<f64>,
    /// Whether its first harmonic is among them.
    pub is_sure: bool,
    /// How far from its rate a family's line is sought.
    pub slip: f64,
}

/// A line that may be a harmonic of the shaft.
#[derive(Clone, Copy)]
struct Witness {
    order: u8,
    in_envelope: bool,
    line: Line,
}

impl Witness {
    fn speed(&self) -> f64 {
        self.line.frequency / f64::from(self.order)
    }

    /// How far off that speed may be. A clear line is placed to a small part of the resolution.
    fn error(&self, spectrum: &Spectrum) -> f64 {
        let place = spectrum.tolerance(self.line.frequency) * (0.1 + 1.0 / self.line.significance.sqrt());
        place / f64::from(self.order)
    }

    /// Whether it is the once-a-turn line of the record's own spectrum, which no defect's line or sideband can mimic.
    fn is_shafts_own(&self) -> bool {
        self.order == 1 && !self.in_envelope
    }
}

/// Whether a frequency is a multiple of the grid's, `mains`.
pub fn is_multiple_of_mains(frequency: f64, mains: f64, spectrum: &Spectrum) -> bool {
    let nearest = (frequency / mains).round() * mains;
    nearest > 0.0 && (frequency - nearest).abs() < (0.5 * spectrum.resolution).max(MAINS_DRIFT * frequency)
}

/// The grids that show among these lines: by their own frequency, by their magnetic pull at twice that, or by a rectifier's ripple.
pub fn mains_among(lines: &[Line], spectrum: &Spectrum) -> Vec<f64> {
    let shows = |mains: &f64| {
        let is_sign = |line: &&Line| [1.0, 2.0, 6.0].contains(&(line.frequency / mains).round());
        lines.iter().filter(is_sign).any(|line| is_multiple_of_mains(line.frequency, *mains, spectrum))
    };
    MAINS.into_iter().filter(shows).collect()
}

impl Kinematics {
    /// All that takes one of these expects it to be so.
    pub fn is_possible(&self) -> bool {
        self.families.iter().chain([&self.shaft]).all(|rate| *rate > 0.0) && (0.0..1.0).contains(&self.error)
    }

    pub fn rate(&self, family: Family) -> f64 {
        self.families[family as usize]
    }

    pub fn highest(&self) -> f64 {
        self.families.into_iter().fold(0.0, f64::max)
    }

    /// As a logarithm, so that it holds whichever of the two speeds the error is a share of. A load adds a little.
    pub fn doubt(&self) -> f64 {
        -libm::log(1.0 - self.error) + 0.007
    }

    /// The same bearing at the speed that puts a family's line at `frequency`, give or take its slip.
    pub fn with_line(&self, family: Family, frequency: f64) -> Self {
        let scale = frequency / self.rate(family);
        Self { shaft: scale * self.shaft, families: self.families.map(|rate| scale * rate), error: 0.75 * SLIP }
    }

    /// Finds the speed on which most of the shaft's harmonics agree, in the record's own spectrum and in its envelopes'.
    pub fn running<'a>(self, raw: &Spectrum, envelopes: impl Iterator<Item = &'a Line>) -> Running {
        let own = raw.floor(self.shaft, f64::from(ORDERS + 2) * self.shaft).lines(0.0);
        let lines = own.into_iter().map(|line| (false, line)).chain(envelopes.map(|line| (true, *line)));
        // A motor turns just below a multiple of the grid's frequency, so the grid would be a false witness.
        let lines = lines.filter(|own| !MAINS.iter().any(|mains| is_multiple_of_mains(own.1.frequency, *mains, raw)));
        let witnesses: Vec<Witness> = lines
            .flat_map(|(in_envelope, line)| (1..=ORDERS).map(move |order| Witness { order, in_envelope, line }))
            .filter(|witness| libm::log(witness.speed() / self.shaft).abs() < self.doubt())
            .collect();

        // Of each order, the surest line in the record's spectrum and the surest in any envelope.
        let agreeing = |speed: f64| -> Vec<Witness> {
            let surest = |(order, in_envelope): (u8, bool)| {
                let expected = f64::from(order) * speed;
                let own = witnesses.iter().filter(|own| (own.order, own.in_envelope) == (order, in_envelope));
                let near = own.filter(|own| (own.line.frequency - expected).abs() < raw.tolerance(expected));
                near.max_by(|a, b| a.line.significance.total_cmp(&b.line.significance)).copied()
            };
            let mut group: Vec<Witness> =
                (1..=ORDERS).flat_map(|order| [(order, false), (order, true)]).filter_map(surest).collect();
            // In a short record, a defect's line near an order, with its sidebands, would pull the speed to itself.
            if let Some(first) = group.iter().copied().find(Witness::is_shafts_own) {
                group.retain(|own| (own.speed() - first.speed()).abs() < first.error(raw) + own.error(raw));
            }
            group
        };
        // A high order may be a defect's line or its sideband, so it weighs less, and can't start a series.
        let weight = |group: &[Witness]| -> f64 {
            group.iter().map(|own| libm::log(own.line.significance) / f64::from(own.order)).sum()
        };
        // An order that lies at a family's harmonic proves nothing, and even orders alone would fit twice the speed as well.
        let is_free = |own: &&Witness| {
            let mut harmonics = self.families[..3].iter().map(|rate| f64::from(own.order) * self.shaft / rate);
            let is_apart = |harmonic: f64| {
                (harmonic.round() / harmonic - 1.0).abs() > if harmonic < 1.5 { WIDEST_SLIP } else { SLIP }
            };
            harmonics.all(is_apart)
        };
        let is_enough = |group: &Vec<Witness>| match group.iter().filter(is_free).collect::<Vec<_>>()[..] {
            [only] => only.order == 1 && only.line.significance > SIGNIFICANT_ALONE,
            ref free => free.iter().any(|own| own.order % 2 == 1),
        };
        let groups = witnesses.iter().filter(|own| own.order <= 2).map(|own| agreeing(own.speed()));
        let has_own = |group: &[Witness]| group.iter().any(Witness::is_shafts_own);
        let best =
            groups.filter(is_enough).max_by(|a, b| has_own(a).cmp(&has_own(b)).then(weight(a).total_cmp(&weight(b))));
        let is_sure = best.iter().flatten().any(|own| own.order == 1);
        let found = best.map(|group| {
            let precision = |own: &Witness| own.line.significance * f64::from(own.order).powi(2);
            let free = || group.iter().filter(is_free);
            free().map(|own| precision(own) * own.speed()).sum::<f64>() / free().map(precision).sum::<f64>()
        });
        Running { stated: self, found, is_sure, slip: SLIP }
    }
}

impl Running {
    pub fn shaft(&self) -> f64 {
        self.found.unwrap_or(self.stated.shaft)
    }

    pub fn rate(&self, family: Family) -> f64 {
        self.stated.rate(family) * self.shaft() / self.stated.shaft
    }

    /// How far a line lies from a family's rate, as a logarithm.
    pub fn distance(&self, family: Family, frequency: f64) -> f64 {
        libm::log(frequency / self.rate(family)).abs()
    }

    /// The least and the greatest frequency of a line that is expected at `rate`.
    pub fn window(&self, rate: f64) -> [f64; 2] {
        let reach = self.slip + if self.found.is_some() { 0.0 } else { self.stated.doubt() };
        [-reach, reach].map(|side| rate * libm::exp(side))
    }

    pub fn fits(&self, family: Family, frequency: f64) -> bool {
        let [low, high] = self.window(self.rate(family));
        low < frequency && frequency < high
    }

    pub fn nearest(&self, frequency: f64) -> Family {
        let by_distance =
            |a: &Family, b: &Family| self.distance(*a, frequency).total_cmp(&self.distance(*b, frequency));
        Family::ALL.into_iter().min_by(by_distance).unwrap_or(Family::Outer)
    }
}
