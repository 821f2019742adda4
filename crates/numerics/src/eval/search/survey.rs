//! Samples of a formula over a range, and the cells between them with all that the formula can do there.
//!
//! A search splits each cell whose enclosure leaves room for something that it hasn't seen: a root, a higher peak or a
//! hidden area. So the samples that it ends with are known to show the whole formula.

use super::super::enclosure::Enclosure;
use super::Miss;
use super::grid::{CELLS, narrow, place};
use super::sampler::{Sample, Sampler};

const MOST_BREAKS: usize = 4000;
const MOST_SPLITS: usize = 100_000;
/// Relative to its place. So near to a break, rounding decides the branch.
const BESIDE_BREAK: f64 = 1e-12;
/// Off the middle, so that no split falls on a round number, where a formula is apt to divide zero by zero.
const SPLIT: f64 = 0.490_873_852_1;
/// How many splits and samples a formula gets whose enclosures stay rough, and the share of its size that they aim at.
const ROUGH: (usize, u64, f64) = (500, 2_000_000, 0.05);

#[derive(Clone, Copy)]
pub struct Cell {
    /// In the order of the range.
    pub ends: [Sample; 2],
    /// What the enclosure covers: from end to end, or nearly.
    pub span: [f64; 2],
    pub value: Enclosure,
    own_slack: f64,
}

impl Cell {
    pub fn width(&self) -> f64 {
        (self.span[1] - self.span[0]).abs()
    }
}

pub struct Survey<'s, 'a> {
    sampler: &'s mut Sampler<'a>,
    range: [f64; 2],
    samples: Vec<Sample>,
    /// The median size of the first samples.
    typical: f64,
    /// The share of a cell that is left out beside an end where the formula has no finite value.
    margin: f64,
    splits: usize,
    breaks: usize,
}

impl<'s, 'a> Survey<'s, 'a> {
    /// Starts from every `stride`-th place of the grid, and from `more`.
    pub fn new(sampler: &'s mut Sampler<'a>, range: [f64; 2], stride: usize, more: Option<f64>) -> Result<Self, Miss> {
        let samples = sampler.sample((0..=CELLS).step_by(stride).map(|index| place(range, index)).chain(more))?;
        let mut sizes: Vec<f64> = samples.iter().map(|own| own.value.abs()).filter(|size| size.is_finite()).collect();
        let median = sizes.len() / 2;
        let typical = if sizes.is_empty() { 0.0 } else { *sizes.select_nth_unstable_by(median, f64::total_cmp).1 };
        let mut survey = Self { sampler, range, samples, typical, margin: 0.0, splits: 0, breaks: 0 };
        survey.tidy()?;
        Ok(survey)
    }

    pub fn with_margin(self, margin: f64) -> Self {
        Self { margin, ..self }
    }

    pub fn is_rough(&self) -> bool {
        self.sampler.search.is_rough
    }

    /// In order at first, and then as they were taken.
    pub fn samples(&self) -> &[Sample] {
        &self.samples
    }

    pub fn typical(&self) -> f64 {
        self.typical
    }

    pub fn add(&mut self, at: f64) -> Result<Sample, Miss> {
        let sample = self.sampler.one(at)?;
        self.samples.push(sample);
        Ok(sample)
    }

    /// All the samples, in order. Wherever the formula changes its branch, the two places on either side are among them.
    pub fn finish(mut self) -> Result<Vec<Sample>, Miss> {
        self.breaks = 0;
        self.tidy()?;
        Ok(self.samples)
    }

    fn tidy(&mut self) -> Result<(), Miss> {
        let mut samples = std::mem::take(&mut self.samples);
        let direction = (self.range[1] - self.range[0]).signum();
        samples.sort_by(|a, b| (direction * a.at).total_cmp(&(direction * b.at)));
        samples.dedup_by(|a, b| a.at == b.at);
        self.samples = self.with_breaks(&samples)?;
        Ok(())
    }

    fn with_breaks(&mut self, samples: &[Sample]) -> Result<Vec<Sample>, Miss> {
        let mut all = vec![samples[0]];
        for pair in samples.windows(2) {
            let mut start = pair[0];
            while start.branch != pair[1].branch {
                let [before, after] = narrow(self.sampler, [start, pair[1]], |sample| sample.branch != start.branch)?;
                all.extend([before, after]);
                (start, self.breaks) = (after, self.breaks + 1);
                if self.breaks > MOST_BREAKS {
                    return Err(Miss::TooRough);
                }
            }
            all.push(pair[1]);
        }
        all.dedup_by(|a, b| a.at == b.at);
        Ok(all)
    }

    /// The first cells: one from each break to the next.
    pub fn cells(&mut self) -> Result<Vec<Cell>, Miss> {
        let (samples, mut cells) = (self.samples.clone(), Vec::new());
        for run in samples.chunk_by(|a, b| a.branch == b.branch) {
            let mut start = run[0];
            for (index, &end) in run.iter().enumerate().skip(1) {
                if index + 1 == run.len() || self.is_singular(&end) {
                    cells.extend(self.cell([start, end], [None; 2])?);
                    start = end;
                }
            }
        }
        Ok(cells)
    }

    fn is_singular(&self, sample: &Sample) -> bool {
        self.margin > 0.0 && !sample.value.is_finite()
    }

    /// Narrower than this, a stretch around zero has no room for anything.
    fn least_width(&self) -> f64 {
        1e-30 * (self.range[1] - self.range[0]).abs().min(1.0)
    }

    /// Its span ends where it is told, or else a little inside its ends. There is none if that leaves nothing.
    fn cell(&mut self, ends: [Sample; 2], told: [Option<f64>; 2]) -> Result<Option<Cell>, Miss> {
        let length = ends[1].at - ends[0].at;
        let inside = |side: usize, sign: f64| {
            let margin = if self.is_singular(&ends[side]) { self.margin * length.abs() } else { self.least_width() };
            told[side].unwrap_or(ends[side].at + sign * margin.max(BESIDE_BREAK * ends[side].at.abs()).copysign(length))
        };
        let span = [inside(0, 1.0), inside(1, -1.0)];
        if (span[1] - span[0]) * length.signum() <= 0.0 {
            return Ok(None);
        }
        let enclosed = self.sampler.enclose(span)?;
        let [first, last] = ends.map(|end| end.value);
        // Nothing bounds `sin(x) / x` across zero, and samples nearer to zero would be mere rounding.
        let is_bridged = enclosed.is_indefinite
            && length.abs() <= 1e-4 * (self.range[1] - self.range[0]).abs()
            && !enclosed.value.width().is_finite()
            && (first - last).abs() < 1e-3 * first.abs().min(last.abs()).max(self.typical);
        Ok(Some(match is_bridged {
            true => Cell { ends, span, value: Enclosure::at(first.midpoint(last)), own_slack: 0.0 },
            false => Cell { ends, span, value: enclosed.value, own_slack: enclosed.own_slack },
        }))
    }

    /// Whether floats have run out.
    pub fn is_sliver(&self, cell: &Cell) -> bool {
        cell.width() <= self.least_width().max(1e-14 * cell.span[0].abs())
    }

    /// The smaller cells that take its place, in order.
    pub fn split(&mut self, cell: &Cell) -> Result<Vec<Cell>, Miss> {
        let [from, to] = cell.span;
        self.splits += 1;
        if self.splits > MOST_SPLITS {
            return Err(Miss::Unsettled(from.midpoint(to)));
        }
        let ratio = cell.ends[1].at / cell.ends[0].at;
        let at = if ratio < 0.0 && cell.width() < 1e10 * self.least_width() {
            0.0
        } else if ratio > 0.0 && ratio.is_finite() && !(1e-3..1e3).contains(&ratio) {
            (from.abs().sqrt() * to.abs().sqrt()).copysign(from)
        } else {
            from + SPLIT * (to - from)
        };
        let middle = self.sampler.one(at)?;
        let samples = self.with_breaks(&[cell.ends[0], middle, cell.ends[1]])?;
        self.samples.extend(&samples[1..samples.len() - 1]);
        let mut cells = Vec::new();
        for pair in samples.windows(2).filter(|pair| pair[0].branch == pair[1].branch) {
            let told = [0, 1].map(|side| match pair[side] {
                end if end.at == cell.ends[side].at => Some(cell.span[side]),
                end => (end.at == at && !self.is_singular(&end)).then_some(at),
            });
            cells.extend(self.cell([pair[0], pair[1]], told)?);
        }
        Ok(cells)
    }

    /// For a formula that holds a root, an integral or an extreme, whose enclosures never get close. It splits the cells
    /// with the most room for what samples don't show. `size` is given the greatest sample and the greatest size of one,
    /// and says what to measure a cell's room against, if the cell matters at all. Returns all the cells.
    pub fn hunt(&mut self, size: impl Fn(&Cell, [f64; 2]) -> Option<f64>) -> Result<Vec<Cell>, Miss> {
        let (most_splits, most_samples, share) = ROUGH;
        let (mut cells, budget) = (self.cells()?, self.sampler.budget);
        let length = (self.range[1] - self.range[0]).abs();
        while self.splits < most_splits && budget - self.sampler.budget < most_samples {
            let values = self.samples.iter().map(|sample| sample.value).filter(|value| value.is_finite());
            let seen =
                values.fold([f64::NEG_INFINITY, 0.0], |[top, size], value| [top.max(value), value.abs().max(size)]);
            let excess = |cell: &Cell| {
                let room = cell.value.width() - (cell.ends[1].value - cell.ends[0].value).abs();
                // An inner singularity leaves every cell without bounds.
                let room = if room.is_finite() || cell.width() > length / 32.0 { room } else { 0.0 };
                let size = size(cell, seen).filter(|_| !self.is_sliver(cell))?;
                Some((room / share).max(cell.own_slack / 1e-6)).filter(|excess| *excess > size)
            };
            let open = cells.iter().enumerate().filter_map(|(index, cell)| Some((index, excess(cell)?, cell.width())));
            let Some((worst, ..)) = open.max_by(|a, b| a.1.total_cmp(&b.1).then(a.2.total_cmp(&b.2))) else { break };
            let cell = cells.swap_remove(worst);
            cells.extend(self.split(&cell)?);
        }
        Ok(cells)
    }
}
