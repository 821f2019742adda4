//! An integral, by adaptive Clenshaw–Curtis panels.
//!
//! The range is first cut wherever the formula changes its branch, and until enclosures prove each piece near to a
//! polynomial. A panel's error is judged by its last Chebyshev coefficients. Towards an end where the formula has no finite
//! value, the integral is summed over halving shells, and the sums are extrapolated by Wynn's epsilon algorithm.

use std::f64::consts::PI;
use std::sync::LazyLock;

use super::Miss;
use super::grid::{CELLS, SHRINKING, place};
use super::sampler::{Sample, Sampler};
use super::survey::{Cell, Survey};

const ORDER: usize = 16;
/// Relative. The first is aimed at, and the second is enough where panels can't be split any more.
const TOLERANCE: [f64; 2] = [1e-12, 1e-9];
/// The area that samples could miss, against that of the formula's size.
const PROVED: f64 = 1e-9;
/// The share of a piece beside a singular end that is left to the shells.
const BESIDE_SINGULARITY: f64 = 1e-7;
const MOST_PANELS: usize = 6000;
/// Shells reach at least a millionth of the way to a singular end.
const FEWEST_SHELLS: usize = 20;
const MOST_SHELLS: usize = 60;

/// cos(π j k / ORDER), halved for the first and the last node k.
static COSINES: LazyLock<[[f64; ORDER + 1]; ORDER + 1]> = LazyLock::new(|| {
    let entry = |j: usize, k: usize| {
        libm::cos(PI * (j * k) as f64 / ORDER as f64) * if k.is_multiple_of(ORDER) { 0.5 } else { 1.0 }
    };
    std::array::from_fn(|j| std::array::from_fn(|k| entry(j, k)))
});

/// The weights of the nodes over a panel of width 1.
static WEIGHTS: LazyLock<[f64; ORDER + 1]> = LazyLock::new(|| {
    let term =
        |j: usize, k: usize| COSINES[j][k] / (1.0 - (j * j) as f64) * if j.is_multiple_of(ORDER) { 1.0 } else { 2.0 };
    std::array::from_fn(|k| (0..=ORDER).step_by(2).map(|j| term(j, k)).sum::<f64>() / ORDER as f64)
});

#[derive(Clone, Copy)]
struct Panel {
    ends: [f64; 2],
    area: f64,
    /// The integral of the formula's size.
    size: f64,
    error: f64,
}

/// An integral, and that of the formula's size.
#[derive(Clone, Copy, Default)]
struct Area(f64, f64);

fn panels(sampler: &mut Sampler, all: &[[f64; 2]]) -> Result<Vec<Panel>, Miss> {
    let nodes = |&[from, to]: &[f64; 2]| {
        (0..=ORDER).map(move |k| match k {
            0 => to,
            ORDER => from,
            _ => from.midpoint(to) + (to - from) / 2.0 * COSINES[1][k],
        })
    };
    let samples = sampler.sample(all.iter().flat_map(nodes))?;
    match samples.iter().find(|sample| !sample.value.is_finite()) {
        Some(sample) if sample.value.is_nan() => return Err(Miss::NoValue(sample.at)),
        Some(sample) => return Err(Miss::Divergent(sample.at)),
        None => {}
    }
    let panel = |(&ends, samples): (&[f64; 2], &[Sample])| {
        let weighed = |weights: &[f64], of: fn(f64) -> f64| {
            (ends[1] - ends[0])
                * samples.iter().zip(weights).map(|(sample, weight)| weight * of(sample.value)).sum::<f64>()
        };
        let tail: f64 = COSINES[ORDER - 2..].iter().map(|row| weighed(row, |value| value).abs()).sum();
        Panel {
            ends,
            area: weighed(&*WEIGHTS, |value| value),
            size: weighed(&*WEIGHTS, f64::abs),
            error: tail / ORDER as f64,
        }
    };
    Ok(all.iter().zip(samples.chunks(ORDER + 1)).map(panel).collect())
}

/// Over stretches on which the formula is finite.
fn adapt(sampler: &mut Sampler, stretches: &[[f64; 2]]) -> Result<Area, Miss> {
    let mut all = panels(sampler, stretches)?;
    loop {
        let total = |of: fn(&Panel) -> f64| all.iter().map(of).sum::<f64>();
        let (area, error) = (Area(total(|panel| panel.area), total(|panel| panel.size)), total(|panel| panel.error));
        // Where parts cancel, the noise of floats sets the bound.
        let [aim, enough] = TOLERANCE.map(|tolerance| tolerance * area.0.abs().max(1e-2 * area.1));
        let worst = all.iter().copied().max_by(|a, b| a.error.total_cmp(&b.error));
        let Some(worst) = worst.filter(|_| error > aim) else { return Ok(area) };
        let is_split = |panel: &Panel| {
            panel.error >= 0.1 * worst.error && panel.ends[1] - panel.ends[0] > 1e-14 * panel.ends[1].abs()
        };
        if all.len() > stretches.len() + MOST_PANELS || !is_split(&worst) || !error.is_finite() {
            return if error <= enough { Ok(area) } else { Err(Miss::Divergent(worst.ends[0])) };
        }
        let halves = |Panel { ends: [from, to], .. }: Panel| [[from, from.midpoint(to)], [from.midpoint(to), to]];
        let halves: Vec<[f64; 2]> = all.extract_if(.., |panel| is_split(panel)).flat_map(halves).collect();
        all.extend(panels(sampler, &halves)?);
    }
}

/// From a place where the formula is finite to an `end` where it isn't, as a positive width counts.
fn towards(sampler: &mut Sampler, [start, end]: [f64; 2], cuts: &[f64]) -> Result<Area, Miss> {
    let (mut sums, mut limits, mut size) = (Vec::new(), Vec::<f64>::new(), 0.0);
    let (mut best, mut last_size) = ((f64::INFINITY, 0.0), f64::INFINITY);
    let mut fewest = FEWEST_SHELLS;
    for shell in 0..MOST_SHELLS {
        let [outer, inner] = [shell, shell + 1].map(|halvings| end + (start - end) * 0.5f64.powi(halvings as i32));
        let area = match adapt(sampler, &stretches([outer.min(inner), outer.max(inner)], cuts)) {
            // So near to the end, the places themselves are too coarse.
            Err(Miss::Divergent(_) | Miss::NoValue(_)) if (inner - end).abs() < 1e-7 * end.abs() => break,
            Err(Miss::Divergent(_)) => return Err(Miss::Divergent(end)),
            other => other?,
        };
        sums.push(sums.last().unwrap_or(&0.0) + area.0);
        size += area.1;
        limits.push(extrapolate(&sums[sums.len().saturating_sub(11)..]));
        if let [.., earlier, previous, limit] = limits[..] {
            let error = ((limit - previous).abs() + (limit - earlier).abs())
                / limit.abs().max(1e-2 * size).max(f64::MIN_POSITIVE);
            // An early limit stands only while the later ones bear it out.
            let is_refuted = (limit - best.1).abs() > 1e-7 * size && error < 1e-7;
            if area.1 > 0.999 * last_size {
                best.0 = f64::INFINITY;
            } else if error < best.0 || is_refuted {
                best = (error, limit);
            }
        }
        // While shells don't shrink, the bulk of the integral is still to come.
        if area.1 >= last_size {
            fewest = fewest.max(shell + FEWEST_SHELLS / 2);
        }
        last_size = area.1;
        if shell >= fewest && best.0 <= 10.0 * TOLERANCE[0] {
            break;
        }
    }
    if best.0 <= TOLERANCE[1] { Ok(Area(best.1, size)) } else { Err(Miss::Divergent(end)) }
}

/// Wynn's epsilon algorithm: the limit of a sequence whose errors are a sum of geometric ones.
fn extrapolate(sums: &[f64]) -> f64 {
    let (mut before, mut column, mut limit) = (vec![0.0; sums.len()], sums.to_vec(), sums[sums.len() - 1]);
    for order in 1..sums.len() {
        let has_settled = |pair: &[f64]| (pair[1] - pair[0]).abs() <= 1e-14 * pair[1].abs();
        if column.windows(2).any(has_settled) {
            break;
        }
        let next =
            column.windows(2).zip(&before[1..]).map(|(pair, before)| before + 1.0 / (pair[1] - pair[0])).collect();
        before = std::mem::replace(&mut column, next);
        if order % 2 == 0 {
            limit = column[column.len() - 1];
        }
    }
    limit
}

pub fn integrate(sampler: &mut Sampler, [from, to]: [f64; 2]) -> Result<f64, Miss> {
    let range = [from.min(to), from.max(to)];
    if from == to {
        return Ok(0.0);
    }
    let (samples, cuts) = survey(sampler, range)?;
    let (mut plain, mut parts) = (Vec::new(), Vec::new());
    for [first, last] in pieces(&samples, range) {
        let reach = (last.at - first.at) / 4.0;
        let start = if first.value.is_finite() { first.at } else { first.at + reach };
        let end = if last.value.is_finite() { last.at } else { last.at - reach };
        for (inner, outer) in [(start, first.at), (end, last.at)].into_iter().filter(|ends| ends.0 != ends.1) {
            parts.push(towards(sampler, [inner, outer], &cuts)?);
        }
        plain.extend(stretches([start, end], &cuts));
    }
    parts.push(adapt(sampler, &plain)?);
    let Area(area, size) = parts.iter().fold(Area::default(), |sum, part| Area(sum.0 + part.0, sum.1 + part.1));
    Ok(if area.abs() < 1e-13 * size { 0.0 } else { area * (to - from).signum() })
}

/// From one end to the other, by way of the `cuts` between them, which are in order.
fn stretches([from, to]: [f64; 2], cuts: &[f64]) -> Vec<[f64; 2]> {
    let inside = cuts[cuts.partition_point(|cut| *cut <= from)..].iter().copied().take_while(|cut| *cut < to);
    let places: Vec<f64> = std::iter::once(from).chain(inside).chain([to]).collect();
    places.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

/// The samples that show the formula's breaks, and the places to cut at so that no panel can miss a peak.
fn survey(sampler: &mut Sampler, range: [f64; 2]) -> Result<(Vec<Sample>, Vec<f64>), Miss> {
    let zero = (range[0] < 0.0 && 0.0 < range[1]).then_some(0.0);
    let stride = if sampler.search.is_rough { 16 } else { CELLS };
    let mut survey = Survey::new(sampler, range, stride, zero)?.with_margin(BESIDE_SINGULARITY);
    let mut cuts = Vec::new();
    let cells = if survey.is_rough() {
        cuts.extend(first_cuts(range));
        let mut cells = survey.hunt(|_, [_, size]| Some(size))?;
        cells.retain(|cell| cell.width() < (range[1] - range[0]) / 128.0);
        cells
    } else {
        smooth_cells(&mut survey)?
    };
    cuts.extend(cells.iter().flat_map(|cell| cell.ends.map(|end| end.at)));
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    Ok((survey.finish()?, cuts))
}

/// Cells on which the formula is so near to a polynomial that its panels integrate it rightly.
fn smooth_cells(survey: &mut Survey) -> Result<Vec<Cell>, Miss> {
    let mut cells = survey.cells()?;
    loop {
        // A pole in a sliver is left for the panels to refuse.
        let hidden: Vec<f64> = cells
            .iter()
            .map(|cell| if survey.is_sliver(cell) { 0.0 } else { cell.value.slack() * cell.width() })
            .collect();
        let size = |cell: &Cell| {
            let shape = &cell.value.shape;
            cell.value.least_size().max(shape.mean().abs().max(shape.reach() / 1e3) - shape.rest) * cell.width()
        };
        let allowed = PROVED * cells.iter().map(size).sum::<f64>();
        if hidden.iter().sum::<f64>() <= allowed.max(1e-300) {
            return Ok(cells);
        }
        let worst = hidden.iter().copied().fold(0.0, f64::max);
        let least = (allowed / cells.len() as f64).max(1e-3 * worst).min(worst);
        for (cell, hidden) in std::mem::take(&mut cells).into_iter().zip(hidden) {
            if hidden >= least { cells.extend(survey.split(&cell)?) } else { cells.push(cell) }
        }
    }
}

/// Where enclosures are rough: some of the grid's places, and zero.
fn first_cuts(range: [f64; 2]) -> impl Iterator<Item = f64> {
    let from_zero = (16..=SHRINKING).step_by(12).chain((SHRINKING + 12..CELLS).step_by(12));
    let is_rising = range[0].abs() <= range[1].abs();
    from_zero.map(move |index| place(range, if is_rising { index } else { CELLS - index })).chain([0.0])
}

/// The ends of the stretches on which the formula keeps to one branch and is finite inside.
fn pieces(samples: &[Sample], range: [f64; 2]) -> Vec<[Sample; 2]> {
    let is_beside =
        |a: &Sample, b: &Sample| (b.at - a.at).abs() <= 1e-13 * a.at.abs().max(1e-3 * (range[1] - range[0]).min(1.0));
    let (mut pieces, mut start) = (Vec::new(), samples[0]);
    for pair in samples.windows(2) {
        let [own, next] = [pair[0], pair[1]];
        if own.branch != next.branch {
            // A singularity on one side of a break is one for the other side too.
            let shared = [own, next].into_iter().find(|end| end.value.is_infinite());
            pieces.push([start, shared.unwrap_or(own)]);
            start = shared.unwrap_or(next);
        } else if !next.value.is_finite() && next.at != range[1] {
            pieces.push([start, next]);
            start = next;
        }
    }
    pieces.push([start, samples[samples.len() - 1]]);
    // A branch that holds at a single place has no area, whatever its value.
    let is_whole = pieces.len() == 1;
    pieces.retain(|[first, last]| is_whole || !is_beside(first, last));
    pieces
}
