//! The first root in a range.
//!
//! Cells are split, from the start of the range, until each is known to hold no root or a single one. Samples that differ in
//! sign are closed in on by Chandrupatla's method, and a dip that may reach zero is searched for a touch. Where the formula
//! is proved monotonic, halving finds the root for a whole block of points at once.

use super::super::Lanes;
use super::grid::{CELLS, climb, narrow, place};
use super::sampler::{Sample, Sampler};
use super::survey::{Cell, Survey};
use super::{Miss, monotonic};

/// Relative, on the root.
const TOLERANCE: f64 = 1e-14;
const MOST_STEPS: usize = 300;

#[derive(Clone, Copy)]
struct Point {
    at: f64,
    value: f64,
}

impl From<Sample> for Point {
    fn from(Sample { at, value, .. }: Sample) -> Self {
        Self { at, value }
    }
}

/// Two places with a change of sign between them.
#[derive(Clone, Copy)]
struct Bracket {
    latest: Point,
    opposite: Point,
    dropped: Option<Point>,
}

impl Bracket {
    fn new(ends: [Point; 2]) -> Self {
        Self { latest: ends[0], opposite: ends[1], dropped: None }
    }

    fn best(&self) -> Point {
        if self.latest.value.abs() <= self.opposite.value.abs() { self.latest } else { self.opposite }
    }

    /// The place to try next, unless it is narrow enough.
    #[inline]
    fn next(&self) -> Option<f64> {
        let (a, b, best) = (self.latest, self.opposite, self.best());
        let least = (TOLERANCE * best.at.abs() + f64::MIN_POSITIVE) / (b.at - a.at).abs();
        if best.value == 0.0 || best.value.is_nan() || least >= 0.5 {
            return None;
        }
        // No relative tolerance is ever met on the way to zero.
        if a.at * b.at < 0.0 {
            return Some(0.0);
        }
        let share = match self.dropped {
            None => a.value / (a.value - b.value),
            Some(c) => {
                let (along, up) = ((a.at - b.at) / (c.at - b.at), (a.value - b.value) / (c.value - b.value));
                let first = a.value / (b.value - a.value) * c.value / (b.value - c.value);
                let second =
                    (c.at - a.at) / (b.at - a.at) * a.value / (c.value - a.value) * b.value / (c.value - b.value);
                if up * up < along && (1.0 - up) * (1.0 - up) < 1.0 - along { first + second } else { 0.5 }
            }
        };
        let share = if share.is_finite() { share.clamp(least, 1.0 - least) } else { 0.5 };
        Some(a.at + share * (b.at - a.at))
    }

    #[inline]
    fn take(&mut self, point: Point) {
        if (point.value > 0.0) != (self.latest.value > 0.0) {
            std::mem::swap(&mut self.latest, &mut self.opposite);
        }
        self.dropped = Some(std::mem::replace(&mut self.latest, point));
    }
}

/// Whether `value` is zero, or of the other sign than `start`.
#[inline]
fn has_crossed(start: f64, value: f64) -> bool {
    value == 0.0 || (value > 0.0) != (start > 0.0)
}

/// Whether all the roots that a cell may hold are so near to each other that they count as one.
fn crosses_once(cell: &Cell) -> bool {
    let rises = cell.value.rises();
    let least = rises.iter().map(|rise| rise * rises[0].signum()).fold(f64::INFINITY, f64::min);
    let nearest = if cell.span[0] * cell.span[1] > 0.0 { cell.span[0].abs().min(cell.span[1].abs()) } else { 0.0 };
    least > 4.0 * cell.value.shape.rest && cell.value.slack() <= least * (1e-7 * nearest / cell.width()).max(1e-13)
}

/// Adds samples until the first `wanted` roots each lie between two. Returns the stretches that may only touch zero.
fn isolate(survey: &mut Survey, wanted: usize) -> Result<Vec<[f64; 2]>, Miss> {
    let (mut open, mut unclear, mut crossings) = (survey.cells()?, Vec::new(), 0);
    open.reverse();
    while let Some(cell) = open.pop().filter(|_| crossings <= wanted) {
        if !cell.value.has_zero() {
            continue;
        }
        if crosses_once(&cell) {
            crossings += usize::from(cell.ends[0].value * cell.ends[1].value < 0.0);
        } else if cell.value.is_level() || survey.is_sliver(&cell) {
            unclear.push(cell.span);
        } else {
            open.extend(survey.split(&cell)?.into_iter().rev());
        }
    }
    Ok(unclear)
}

/// Up to `wanted` roots from the start of the range, and at least one.
pub fn roots(sampler: &mut Sampler, range: [f64; 2], wanted: usize) -> Result<Vec<f64>, Miss> {
    let stride = if sampler.search.is_rough { 1 } else { 16 };
    let mut survey = Survey::new(sampler, range, stride, None)?;
    let unclear = if survey.is_rough() {
        let typical = survey.typical();
        survey.hunt(|cell, _| cell.value.has_zero().then_some(typical))?;
        vec![range]
    } else {
        isolate(&mut survey, wanted)?
    };
    let samples = survey.finish()?;
    let (mut found, mut miss) = (Vec::<f64>::new(), Miss::NoRoot);
    if samples.iter().all(|sample| sample.value.is_nan()) {
        return Err(Miss::NoValue(range[0]));
    }
    for index in 0..samples.len() {
        for ends in candidates(sampler, &samples, index, &unclear)? {
            // The noise of floats can make two roots of one that only touches.
            let is_new =
                |root: f64| found.last().is_none_or(|last| (root - last).abs() > 1e-6 * root.abs().max(last.abs()));
            match close_in(sampler, ends) {
                Ok(root) if is_new(root) => found.push(root + 0.0),
                Err(Miss::TooLong) => return Err(Miss::TooLong),
                Err(other) if miss == Miss::NoRoot => miss = other,
                _ => {}
            }
            if found.len() == wanted {
                return Ok(found);
            }
        }
    }
    if found.is_empty() { Err(miss) } else { Ok(found) }
}

/// The brackets around the sample of this index, and between it and the next.
fn candidates(
    sampler: &mut Sampler,
    samples: &[Sample],
    index: usize,
    unclear: &[[f64; 2]],
) -> Result<Vec<[Sample; 2]>, Miss> {
    let own = samples[index];
    let [before, after] = [index.saturating_sub(1), (index + 1).min(samples.len() - 1)].map(|index| samples[index]);
    if own.value == 0.0 {
        return Ok(vec![[own; 2]]);
    }
    if own.value.is_nan() != after.value.is_nan() {
        let edge = narrow(sampler, [own, after], |sample| sample.value.is_nan() == after.value.is_nan())?;
        let ends = if own.value.is_nan() { [edge[1], after] } else { [own, edge[0]] };
        return Ok(if ends[0].value == 0.0 || has_crossed(ends[0].value, ends[1].value) {
            vec![ends]
        } else {
            Vec::new()
        });
    }
    if own.value.is_nan() {
        return Ok(Vec::new());
    }
    if has_crossed(own.value, after.value) {
        return Ok(vec![[own, after]]);
    }
    let height = |sample: &Sample| -sample.value * own.value.signum();
    let is_dip = height(&own) >= height(&before) && height(&own) >= height(&after) && before.value != after.value;
    let [low, high] = [before.at.min(after.at), before.at.max(after.at)];
    let is_beside = |[from, to]: &[f64; 2]| from.min(*to) <= high && low <= from.max(*to);
    if !is_dip || has_crossed(own.value, before.value) || !unclear.iter().any(is_beside) {
        return Ok(Vec::new());
    }
    let bottom = climb(sampler, [before.at, after.at], own, height)?;
    let is_touch = bottom.value.abs() <= 1e-20 * before.value.abs().min(after.value.abs()) && bottom.value.is_finite();
    Ok(match has_crossed(own.value, bottom.value) {
        _ if is_touch => vec![[Sample { value: 0.0, ..bottom }; 2]],
        true => vec![[before, bottom], [bottom, after]],
        false => Vec::new(),
    })
}

fn close_in(sampler: &mut Sampler, ends: [Sample; 2]) -> Result<f64, Miss> {
    let mut bracket = Bracket::new(ends.map(Point::from));
    for _ in 0..MOST_STEPS {
        let Some(at) = bracket.next() else { break };
        let sample = sampler.one(at)?;
        if sample.value.is_nan() {
            return Err(Miss::NoRootButJump(at));
        }
        bracket.take(sample.into());
    }
    let (best, gap) = (bracket.best(), (bracket.latest.value - bracket.opposite.value).abs());
    let before = ends.iter().map(|end| end.value.abs()).filter(|size| size.is_finite()).fold(0.0, f64::max);
    if best.value == 0.0 || gap <= 1e-7 * before {
        return Ok(best.at);
    }
    // Around a root, however steep, the values draw apart as the places do. Around a jump or a pole they don't.
    let reach = 1e5 * (bracket.latest.at - bracket.opposite.at).abs();
    let wider = sampler.sample([best.at - reach, best.at + reach])?;
    if gap <= 0.5 * (wider[0].value - wider[1].value).abs() { Ok(best.at) } else { Err(Miss::NoRootButJump(best.at)) }
}

/// Finds the root of every point of a block, if the formula is monotonic for all of them. Returns whether it is.
/// `out` has two results for each point: its root, and whether there is another.
pub fn all_at_once(sampler: &mut Sampler, range: &[Lanes], read: &[Lanes], out: &mut [f64]) -> bool {
    if !monotonic::is_monotonic(sampler.search, range, read) {
        return false;
    }
    sampler.read(read.iter().copied());
    if halve_and_close_in(sampler, range, out).is_err() {
        out.chunks_mut(2).for_each(|results| results.copy_from_slice(&[f64::NAN, 0.0]));
    }
    true
}

fn halve_and_close_in(sampler: &mut Sampler, range: &[Lanes], out: &mut [f64]) -> Result<(), Miss> {
    let lanes = out.len() / 2;
    let mut places = vec![0.0; lanes];
    let mut at_cells = |cells: &[usize]| -> Result<Vec<Point>, Miss> {
        (0..lanes).for_each(|lane| places[lane] = place([range[0].at(lane), range[1].at(lane)], cells[lane]));
        sampler.run(&[&places])?;
        let values = sampler.output(0);
        Ok(places.iter().enumerate().map(|(lane, &at)| Point { at, value: values.at(lane) }).collect())
    };
    let (starts, ends) = (at_cells(&vec![0; lanes])?, at_cells(&vec![CELLS; lanes])?);
    let mut brackets: Vec<Bracket> =
        starts.iter().zip(&ends).map(|(&start, &end)| Bracket::new([start, end])).collect();
    let mut cells = vec![CELLS / 2; lanes];
    for level in (0..CELLS.ilog2()).rev() {
        for (lane, middle) in at_cells(&cells)?.into_iter().enumerate() {
            let step = (1 << level) / 2;
            if has_crossed(starts[lane].value, middle.value) {
                (brackets[lane].opposite, cells[lane]) = (middle, cells[lane] - step);
            } else {
                (brackets[lane].latest, cells[lane]) = (middle, cells[lane] + step);
            }
        }
    }

    let has_root = |lane: usize| starts[lane].value != 0.0 && has_crossed(starts[lane].value, ends[lane].value);
    let mut open: Vec<usize> = (0..lanes).filter(|&lane| has_root(lane)).collect();
    for _ in 0..MOST_STEPS {
        open.retain(|&lane| brackets[lane].next().map(|at| places[lane] = at).is_some());
        if open.is_empty() {
            break;
        }
        sampler.run(&[&places])?;
        let values = sampler.output(0);
        open.iter().for_each(|&lane| brackets[lane].take(Point { at: places[lane], value: values.at(lane) }));
    }
    for (lane, results) in out.chunks_mut(2).enumerate() {
        let (start, end) = (starts[lane], ends[lane]);
        if start.value == 0.0 || has_root(lane) {
            results[0] = if has_root(lane) { brackets[lane].best().at } else { start.at } + 0.0;
        }
        results[1] = f64::from(start.value == 0.0 && end.value == 0.0 && start.at != end.at);
    }
    Ok(())
}
