//! Tells cyclic rates (Hz, rpm) from angular ones (rad/s), which have one dimension and differ by 2π.
//!
//! Every value counts its cyclic and angular factors, and its constants. `omega / f` has one of each kind on opposite
//! sides and no π to convert between them, so it is 2π off. `omega / (2 * pi * f)` is sound.
//!
//! Only what is certain is refused. `1 / T` may be of either kind, and so may `omega * r / pitch`: a length can be a
//! radius, which is per radian, or a pitch, which is per cycle.

use std::f64::consts::PI;

use crate::diagnostic::Problem;
use crate::units::{Dimension, Unit};

/// Constants that are typed as decimals: the value, then its powers of π and of 2.
#[rustfmt::skip]
const TYPED_CONSTANTS: &[(f64, f64, f64)] = &[
    (PI, 1.0, 0.0), (2.0 * PI, 1.0, 1.0), (4.0 * PI, 1.0, 2.0), (PI / 2.0, 1.0, -1.0), (PI * PI, 2.0, 0.0),
    (4.0 * PI * PI, 2.0, 2.0), (PI / 30.0, 1.0, 0.0), (PI / 180.0, 1.0, 0.0), (PI / 10_800.0, 1.0, 0.0),
    (PI / 648_000.0, 1.0, 0.0),
];

/// What handbooks multiply a bare number of rpm by: `pi * n / 30`, `pi * d * n / 60000`, `P / n * 9550`.
const PER_MINUTE: [f64; 4] = [PI / 30.0, PI / 60.0, PI / 30_000.0, PI / 60_000.0];

/// What they multiply a bare number of degrees by, in an arc and in a sector.
const PER_DEGREE: [f64; 2] = [PI / 180.0, PI / 360.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rate {
    Cyclic,
    Angular,
}

/// How a product came about, as far as that tells its kind.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    /// Named values with dimensions, each to the first power: `k / m`.
    Names,
    /// The root of such a quotient, as a rate: `sqrt(k / m)`, which is angular.
    Natural,
    /// Any other product with a root in it. `0.18 * sqrt(g / delta)` is in Hz.
    Rooted,
    Other,
}

/// All numbers but `coefficient` are exponents.
#[derive(Clone, Debug)]
pub struct Rates {
    angular: f64,
    cyclic: f64,
    pis: f64,
    twos: f64,
    /// Factors that may or may not stand for π, such as `0.16`.
    likely_pis: f64,
    /// The product of the bare numbers; NaN beside a literal with a unit.
    coefficient: f64,
    /// How many named values it has.
    names: usize,
    /// The lengths, moments and the like, by the first part of their names, so that `d_1 / d_2` cancels.
    reaches: Vec<(String, f64)>,
    shape: Shape,
    /// Whether it has an angle or a period among its factors. `omega * T` is the angle of one cycle, and no ratio.
    may_be_angle: bool,
}

/// The two sides of a comparison, a sum or a definition are 2π apart.
pub struct Mixed {
    /// The kind that the first side has too much of.
    pub first: Rate,
}

fn is_near(value: f64, wanted: f64, tolerance: f64) -> bool {
    (value.abs() / wanted - 1.0).abs() < tolerance
}

impl Rates {
    pub const PLAIN: Self = Self {
        angular: 0.0,
        cyclic: 0.0,
        pis: 0.0,
        twos: 0.0,
        likely_pis: 0.0,
        coefficient: 1.0,
        names: 0,
        reaches: Vec::new(),
        shape: Shape::Other,
        may_be_angle: false,
    };

    /// Of a bare number, which may be π or a multiple typed as a decimal.
    pub fn of_number(number: f64) -> Self {
        let mut rates = Self { coefficient: number.abs(), ..Self::PLAIN };
        if let 0.25 | 0.5 | 2.0 | 4.0 = number.abs() {
            rates.twos = number.abs().log2();
        }
        for &(constant, pis, twos) in TYPED_CONSTANTS {
            for (value, sign) in [(constant, 1.0), (1.0 / constant, -1.0)] {
                if is_near(number, value, 1.5e-3) {
                    (rates.pis, rates.twos) = (sign * pis, sign * twos);
                } else if is_near(number, value, 6e-3) {
                    rates.likely_pis = sign * pis;
                }
            }
        }
        rates
    }

    /// Of a literal with a unit. `1[rev]` only gives or takes the dimension: `n / 1[rev]` is as cyclic as `n`.
    pub fn of_literal(spelling: &str, unit: &Unit) -> Self {
        if unit.dimension == Dimension::TURNS {
            return Self::PLAIN;
        }
        Self { coefficient: f64::NAN, names: 0, ..Self::of_name(spelling, unit) }
    }

    /// Of a value that is known by its name and unit alone.
    pub fn of_name(name: &str, unit: &Unit) -> Self {
        let mut rates = Self { names: 1, may_be_angle: unit.is_angle(), ..Self::PLAIN };
        if unit.dimension.is_of_time() {
            (rates.angular, rates.cyclic) = (unit.angle_power(), unit.cycle_power());
            return rates;
        }
        rates.shape = Shape::Names;
        if unit.dimension.has_reach() {
            rates.reaches.push((family(name), 1.0));
        }
        rates
    }

    /// Of an input with a default, which a case may replace.
    pub fn with_default(self, default: f64) -> Self {
        let typed = Self::of_number(default);
        Self { likely_pis: typed.pis + typed.likely_pis, ..self }
    }

    /// What a named value keeps of its formula. A unit that tells the kind has the last word.
    pub fn kept_as(&self, name: &str, unit: &Unit) -> Self {
        let (declared, own) = (Self::of_name(name, unit), self.settled(unit.dimension));
        if declared.has_kind() || !unit.dimension.is_of_time() {
            return declared;
        }
        if unit.dimension != Dimension::TIME {
            return Self { shape: Shape::Other, ..own };
        }
        // Only the period of a rate remembers it. Any other time, such as `3 / (zeta * omega)`, is just a time.
        if own.names == 1 && (own.coefficient == 1.0 || is_near(own.coefficient, 2.0 * PI, 1.5e-3)) {
            Self { may_be_angle: true, coefficient: 1.0, shape: Shape::Other, ..own }
        } else {
            declared
        }
    }

    fn has_kind(&self) -> bool {
        self.angular != 0.0 || self.cyclic != 0.0
    }

    /// Whether π divides it, as in `180 / pi * alpha`.
    pub fn is_over_pi(&self) -> bool {
        self.pis < 0.0
    }

    /// The kind of a rate, where it is certain.
    pub fn kind(&self) -> Option<Rate> {
        let own = self.settled(Dimension::RATE);
        if !own.reaches.is_empty() || own.pis != 0.0 || own.likely_pis != 0.0 {
            return None;
        }
        match (own.angular, own.cyclic) {
            (1.0, 0.0) => Some(Rate::Angular),
            (0.0, 1.0) => Some(Rate::Cyclic),
            _ => None,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut reaches = self.reaches.clone();
        for (name, power) in &other.reaches {
            match reaches.iter_mut().find(|own| own.0 == *name) {
                Some(own) => own.1 += power,
                None => reaches.push((name.clone(), *power)),
            }
        }
        reaches.retain(|own| own.1.abs() > 1e-9);
        // A margin leaves `sqrt(k / m)` angular. A smaller factor may hide a 1/2π, or a mode's own number.
        let is_margin = |factor: &Self| factor.names == 0 && factor.coefficient >= 1.0 && factor.pis == 0.0;
        let shape = match (self.shape, other.shape) {
            (Shape::Names, Shape::Names) => Shape::Names,
            (Shape::Natural, _) if is_margin(other) => Shape::Natural,
            (_, Shape::Natural) if is_margin(self) => Shape::Natural,
            (Shape::Natural | Shape::Rooted, _) | (_, Shape::Natural | Shape::Rooted) => Shape::Rooted,
            _ => Shape::Other,
        };
        Self {
            angular: self.angular + other.angular,
            cyclic: self.cyclic + other.cyclic,
            pis: self.pis + other.pis,
            twos: self.twos + other.twos,
            likely_pis: self.likely_pis + other.likely_pis,
            coefficient: self.coefficient * other.coefficient,
            names: self.names + other.names,
            reaches,
            shape,
            may_be_angle: self.may_be_angle || other.may_be_angle,
        }
    }

    /// `result` is the dimension of the power.
    pub fn pow(&self, power: f64, result: Dimension) -> Self {
        let own = if self.shape == Shape::Natural { self.settled(Dimension::RATE) } else { self.clone() };
        let shape = match own.shape {
            Shape::Names if power == -1.0 => Shape::Names,
            Shape::Names if power.abs() == 0.5 && result == Dimension::RATE => Shape::Natural,
            Shape::Rooted => Shape::Rooted,
            _ if power.fract() != 0.0 && result != Dimension::NONE => Shape::Rooted,
            _ => Shape::Other,
        };
        Self {
            angular: own.angular * power,
            cyclic: own.cyclic * power,
            pis: own.pis * power,
            twos: own.twos * power,
            likely_pis: own.likely_pis * power,
            coefficient: own.coefficient.powf(power),
            reaches: own.reaches.iter().map(|(name, own)| (name.clone(), own * power)).collect(),
            shape,
            ..own
        }
    }

    /// Of a sum, or of any choice among values of one dimension.
    pub fn among(terms: &[&Self], dimension: Dimension) -> Self {
        let terms: Vec<Self> = terms.iter().map(|term| term.settled(dimension)).collect();
        let Some(leader) = terms.iter().find(|term| term.has_kind()).or(terms.first()) else { return Self::PLAIN };
        let mut reaches = leader.reaches.clone();
        if terms.iter().any(|term| term.reaches != reaches) {
            reaches.clear();
            // `d + 2 * m` is a length of its own; `1 + d / D` is just a number.
            if dimension.has_reach() || leader.has_kind() && !leader.reaches.is_empty() {
                let names = terms.iter().flat_map(|term| &term.reaches).map(|reach| reach.0.as_str());
                reaches.push((names.collect::<indexmap::IndexSet<_>>().into_iter().collect(), 1.0));
            }
        }
        let all_names = terms.iter().all(|term| term.shape == Shape::Names);
        Self {
            angular: leader.angular,
            cyclic: leader.cyclic,
            likely_pis: terms.iter().map(|term| term.pis + term.likely_pis).find(|pis| *pis != 0.0).unwrap_or(0.0),
            names: 1,
            reaches,
            shape: if all_names { Shape::Names } else { Shape::Other },
            may_be_angle: terms.iter().any(|term| term.may_be_angle),
            ..Self::PLAIN
        }
    }

    /// With each whole 2π spent on the conversion that it is there for: `2 * pi * f` becomes angular.
    /// A lone π stays, since `pi / 2 * f` is a bandwidth in Hz.
    fn settled(&self, dimension: Dimension) -> Self {
        let mut own = self.clone();
        if !dimension.is_of_time() || dimension == Dimension::NONE {
            return own;
        }
        let whole = if own.pis * own.twos > 0.0 { own.pis.abs().min(own.twos.abs()).copysign(own.pis) } else { 0.0 };
        let spent = if own.has_kind() {
            let room = if whole > 0.0 { own.cyclic.max(-own.angular) } else { own.angular.max(-own.cyclic) };
            let spent = whole.abs().min(room.max(0.0)).copysign(whole);
            (own.angular, own.cyclic) = (own.angular + spent, own.cyclic - spent);
            spent
        } else if dimension == Dimension::RATE {
            match (own.shape, whole) {
                (Shape::Natural, _) => (own.angular, own.reaches) = (1.0, Vec::new()),
                (Shape::Rooted, -1.0) => (own.cyclic, own.reaches) = (1.0, Vec::new()),
                (Shape::Other, -1.0) if own.reaches.is_empty() => own.cyclic = 1.0,
                (Shape::Other, 1.0) if own.reaches.is_empty() => own.angular = 1.0,
                _ => return own,
            }
            whole
        } else {
            0.0
        };
        if own.has_kind() {
            own.shape = Shape::Other;
        }
        (own.pis, own.twos) = (own.pis - spent, own.twos - spent);
        own
    }

    /// Whether this and `other`, of one dimension, certainly differ by a power of 2π.
    pub fn against(&self, other: &Self, dimension: Dimension) -> Result<(), Mixed> {
        let (first, second) = (self.settled(dimension), other.settled(dimension));
        let quotient = first.times(&second.pow(-1.0, dimension));
        let is_angle = quotient.may_be_angle && !(first.has_kind() && second.has_kind());
        if quotient.angular * quotient.cyclic >= 0.0 || !quotient.reaches.is_empty() || is_angle {
            return Ok(());
        }
        let needed = quotient.angular.abs().min(quotient.cyclic.abs());
        let direction = quotient.cyclic.signum();
        let converts = |pis: f64| pis * direction >= needed - 1e-9;
        if converts(quotient.pis) || converts(quotient.pis + quotient.likely_pis) {
            return Ok(());
        }
        Err(Mixed { first: if quotient.angular > 0.0 { Rate::Angular } else { Rate::Cyclic } })
    }

    /// Refuses `180 / pi * alpha` where an angle is wanted, since that is a bare number of degrees.
    pub fn is_in_radians(&self, spelling: &str) -> Result<(), Problem> {
        if self.angular == 1.0 && self.may_be_angle && is_near(self.coefficient, 180.0 / PI, 1.5e-3) {
            return Err(Problem::new(
                format!("`{spelling}` converts radians to degrees, but an angle carries its unit"),
                "leave out `180 / pi`: an angle is shown in the unit of its step",
            ));
        }
        Ok(())
    }

    /// Refuses a handbook's conversion of a bare number where the value has its unit, and is converted already.
    pub fn converts_twice(&self, spelling: &str) -> Result<(), Problem> {
        let is_among = |factors: &[f64], power: f64| {
            factors.iter().any(|factor| is_near(self.coefficient, factor.powf(power), 1.5e-3))
        };
        let from_minutes = self.angular == 0.0 && self.cyclic.abs() == 1.0 && is_among(&PER_MINUTE, self.cyclic);
        let to_minutes = self.angular == 1.0 && !self.may_be_angle && is_among(&PER_MINUTE[..1], -1.0);
        if from_minutes || to_minutes {
            return Err(Problem::new(
                format!("`{spelling}` converts between minutes and seconds, but its values carry their units"),
                "leave out the handbook's 30, 60 or 9550: the angular speed of `n` is `angular(n)`, and the speed of \
                 rotation of `omega` is `omega / (2 * pi) * 1[rev]`",
            ));
        }
        if self.angular == 1.0 && self.may_be_angle && is_among(&PER_DEGREE, 1.0) {
            return Err(Problem::new(
                format!("`{spelling}` converts degrees to radians, but an angle carries its unit"),
                "a formula sees every angle in radians: leave out `pi / 180`, or write `180[deg]` for 180 and `360[deg]` for 360",
            ));
        }
        Ok(())
    }
}

impl Rate {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Cyclic => "counts cycles",
            Self::Angular => "counts radians",
        }
    }

    pub fn other(self) -> Self {
        if self == Self::Cyclic { Self::Angular } else { Self::Cyclic }
    }
}

impl Mixed {
    pub const HELP: &str = "one cycle is 2π radians: write `angular(f)` for the angular speed of a frequency `f`, \
                            and `omega / (2 * pi)` for the frequency of an angular speed `omega`";

    /// `first` and `second` name the two sides.
    pub fn between(&self, first: &str, second: &str) -> Problem {
        let (own, other) = (self.first.describe(), self.first.other().describe());
        Problem::new(format!("{first} {own}, but {second} {other}, so they are 2π apart"), Self::HELP)
    }

    /// For one formula that has both kinds, such as `omega / f`.
    pub fn within(&self, spelling: &str) -> Problem {
        Problem::new(format!("`{spelling}` mixes an angular speed and a frequency, so it is 2π off"), Self::HELP)
    }
}

/// `d` for `d_1`, `D` and `d2`.
fn family(name: &str) -> String {
    if !name.starts_with(char::is_alphabetic) {
        return name.into();
    }
    name.chars().take_while(|letter| letter.is_alphabetic()).flat_map(char::to_lowercase).collect()
}
