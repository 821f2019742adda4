//! Counts and extremes of a study, gathered block by block in constant memory.

use std::ops::Range;

use loadcase_formula::lang::Lang;
use loadcase_method::walk::{Notice, Worksheet};
use loadcase_numerics::eval;
use loadcase_numerics::eval::{Lanes, Machine};
use serde::{Deserialize, Serialize};

use super::Model;

/// The least, greatest and mean of a value, over the points that have it.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(from = "(usize, [u64; 3])", into = "(usize, [u64; 3])")]
pub struct Summary {
    pub count: usize,
    pub min: f64,
    pub max: f64,
    sum: f64,
}

/// As bits, since JSON has no infinity.
impl From<Summary> for (usize, [u64; 3]) {
    fn from(summary: Summary) -> Self {
        (summary.count, [summary.min, summary.max, summary.sum].map(f64::to_bits))
    }
}

impl From<(usize, [u64; 3])> for Summary {
    fn from((count, bits): (usize, [u64; 3])) -> Self {
        let [min, max, sum] = bits.map(f64::from_bits);
        Self { count, min, max, sum }
    }
}

impl Summary {
    const EMPTY: Self = Self { count: 0, min: f64::INFINITY, max: f64::NEG_INFINITY, sum: 0.0 };

    fn of(values: Lanes, lanes: usize) -> Self {
        match values {
            Lanes::Same(value) if value.is_nan() => Self::EMPTY,
            Lanes::Same(value) => Self { count: lanes, min: value, max: value, sum: value * lanes as f64 },
            Lanes::Each(values) => summarise(values),
        }
    }

    fn merge(&mut self, other: Self) {
        *self = Self {
            count: self.count + other.count,
            min: self.min.min(other.min),
            max: self.max.max(other.max),
            sum: self.sum + other.sum,
        };
    }

    pub fn mean(&self) -> f64 {
        if self.min == self.max { self.min } else { self.sum / self.count as f64 }
    }
}

fn summarise(values: &[f64]) -> Summary {
    let [min, max, sum] = eval::totals(values);
    let present = || values.iter().filter(|value| !value.is_nan());
    if sum.is_nan() {
        Summary { count: present().count(), min, max, sum: present().sum() }
    } else {
        Summary { count: values.len(), min, max, sum }
    }
}

#[inline]
fn count(values: Lanes, wanted: f64, lanes: usize) -> usize {
    match values {
        Lanes::Same(value) => lanes * usize::from(value == wanted),
        Lanes::Each(values) => eval::count(values, wanted),
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CheckStatistics {
    pub failed: usize,
    pub utilisation: Summary,
    /// The first point with the greatest utilisation.
    pub worst: usize,
}

/// Its lists follow those of the model.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Statistics {
    pub points: usize,
    pub passed: usize,
    /// With those that are unproven.
    pub failed: usize,
    pub unproven: usize,
    pub values: Vec<Summary>,
    /// For an output that is a word, how many points have each.
    pub words: Vec<Vec<usize>>,
    pub checks: Vec<CheckStatistics>,
    /// The points that each guard is the first to stop.
    pub stopped: Vec<usize>,
    pub raised: Vec<usize>,
}

impl Statistics {
    /// `words` gives the number of words of each output, or 0 for a quantity.
    pub fn new(model: &Model, words: impl Iterator<Item = usize>) -> Self {
        Self {
            points: 0,
            passed: 0,
            failed: 0,
            unproven: 0,
            values: vec![Summary::EMPTY; model.outputs.len()],
            words: words.map(|count| vec![0; count]).collect(),
            checks: vec![CheckStatistics { failed: 0, utilisation: Summary::EMPTY, worst: 0 }; model.checks.len()],
            stopped: vec![0; model.guards.len()],
            raised: vec![0; model.raised.len()],
        }
    }

    pub fn invalid(&self) -> usize {
        self.points - self.passed - self.failed
    }

    /// Adds the block that the machine has just run.
    pub fn add(&mut self, model: &Model, machine: &Machine, points: Range<usize>) {
        let lanes = points.len();
        let (passed, failed) =
            (count(machine.get(model.status), 1.0, lanes), count(machine.get(model.status), 0.0, lanes));
        (self.points, self.passed, self.failed) = (self.points + lanes, self.passed + passed, self.failed + failed);
        for ((output, summary), words) in model.outputs.iter().zip(&mut self.values).zip(&mut self.words) {
            let values = machine.get(output.node);
            let block = Summary::of(values, lanes);
            summary.merge(block);
            if !words.is_empty() && block.count > 0 {
                let present = words.iter_mut().enumerate().take(block.max as usize + 1).skip(block.min as usize);
                present.for_each(|(word, total)| *total += count(values, word as f64, lanes));
            }
        }
        for (check, own) in model.checks.iter().zip(&mut self.checks) {
            let values = machine.get(check.utilisation);
            let utilisation = Summary::of(values, lanes);
            let worst = || (0..lanes).position(|lane| values.at(lane) == utilisation.max).unwrap_or_default();
            let worst = if utilisation.max > own.utilisation.max { points.start + worst() } else { 0 };
            own.merge(&CheckStatistics { failed: count(machine.get(check.passes), 0.0, lanes), utilisation, worst });
        }
        let mut left = lanes;
        for ((_, valid), stopped) in model.guards.iter().zip(&mut self.stopped).filter(|_| passed + failed < lanes) {
            let still = count(machine.get(*valid), 1.0, lanes);
            (*stopped, left) = (*stopped + left - still, still);
        }
        self.unproven += count(machine.get(model.unproven), 1.0, lanes);
        for (own, raised) in model.raised.iter().zip(&mut self.raised) {
            *raised += count(machine.get(own.fires), 1.0, lanes);
        }
    }

    /// Whether any point reaches a check.
    pub fn has_checks(&self) -> bool {
        self.checks.iter().any(|check| check.utilisation.count > 0)
    }

    /// Whether any point fails a check or can't be computed.
    pub fn has_failure(&self) -> bool {
        self.passed + self.unproven < self.points
    }

    /// Adds the points that come next in the grid.
    pub fn merge(&mut self, later: &Self) {
        let add = |own: &mut [usize], other: &[usize]| own.iter_mut().zip(other).for_each(|(own, other)| *own += other);
        (self.points, self.passed, self.failed) =
            (self.points + later.points, self.passed + later.passed, self.failed + later.failed);
        self.values.iter_mut().zip(&later.values).for_each(|(own, other)| own.merge(*other));
        self.words.iter_mut().zip(&later.words).for_each(|(own, other)| add(own, other));
        self.checks.iter_mut().zip(&later.checks).for_each(|(own, other)| own.merge(other));
        add(&mut self.stopped, &later.stopped);
        add(&mut self.raised, &later.raised);
        self.unproven += later.unproven;
    }

    /// The doubts and warnings that some points raise, with how many.
    pub fn notices(&self, model: &Model, nominal: &Worksheet, lang: Lang) -> Vec<(Notice, usize)> {
        let raised = model.raised.iter().zip(&self.raised).filter(|own| *own.1 > 0);
        raised.map(|(own, &count)| (own.origin.notice(nominal, None, lang), count)).collect()
    }
}

impl CheckStatistics {
    fn merge(&mut self, later: &Self) {
        if later.utilisation.max > self.utilisation.max {
            self.worst = later.worst;
        }
        self.failed += later.failed;
        self.utilisation.merge(later.utilisation);
    }
}
