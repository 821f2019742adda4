//! Searches for regions of failure that need no slope to lead them there.

use super::mixture::Component;
use super::points::{Point, Sampler, add_scaled, difference, dot, mean, scaled};

/// No failure of any account lies farther from the origin along one axis.
const FARTHEST: f64 = 8.5;
const HALVINGS: usize = 8;
pub const DESIGN_POINT_COST: usize = 24;
const MOST_REGIONS: usize = 32;
const FEWEST_POINTS: usize = 6;

/// A flat edge at a distance β is passed with a chance of Φ(−β/s) by points that scatter s times as widely, in any
/// number of dimensions and however the load behaves before it. So each region within reach shows.
pub fn widely<Tag>(sampler: &mut Sampler<Tag>, count: usize) -> Vec<Component> {
    let failing =
        |points: Vec<Point<Tag>>| -> Vec<Point<Tag>> { points.into_iter().filter(|own| own.outcome.fails).collect() };
    let mut scale = 1.2;
    while scale < 5.0 && failing(sampler.scatter(count / 10, scale)).len() * 150 < count {
        scale *= 1.2;
    }
    regions(&failing(sampler.scatter(3 * count, scale)), scale, 1.0)
}

/// The failures that one variable causes alone, if `budget` allows the search.
pub fn along_axes<Tag>(sampler: &mut Sampler<Tag>, budget: usize) -> Vec<Component> {
    let dimension = sampler.dimension;
    let end = |index: usize| {
        (0..dimension).map(|axis| if axis == index / 2 { [FARTHEST, -FARTHEST][index % 2] } else { 0.0 }).collect()
    };
    let ends = sampler.visit((0..2 * dimension).map(end).collect());
    let failing = ends.into_iter().filter(|end| end.outcome.fails).map(|end| end.at).take(budget / HALVINGS);
    edges(sampler, failing.collect(), HALVINGS).into_iter().map(Component::at).collect()
}

/// For each failure, one near the edge on its way to the origin.
fn edges<Tag>(sampler: &mut Sampler<Tag>, failures: Vec<Vec<f64>>, halvings: usize) -> Vec<Vec<f64>> {
    let (mut shares, mut step) = (vec![1.0; failures.len()], 0.5);
    for _ in 0..halvings {
        let nearer = failures.iter().zip(&shares).map(|(at, share)| scaled(at, share - step)).collect();
        shares.iter_mut().zip(sampler.visit(nearer)).filter(|own| own.1.outcome.fails).for_each(|own| *own.0 -= step);
        step /= 2.0;
    }
    failures.iter().zip(shares).map(|(at, share)| scaled(at, share)).collect()
}

/// The edge towards the mean of a region's weighted failures, or towards the nearest of them where that mean passes.
pub fn design_point<Tag>(sampler: &mut Sampler<Tag>, failures: &[(f64, Point<Tag>)]) -> Option<Vec<f64>> {
    let nearest = failures.iter().map(|own| &own.1.at).min_by(|a, b| dot(a, a).total_cmp(&dot(b, b)))?;
    let centre = mean(&failures.iter().map(|(weight, point)| (*weight, &point.at[..])).collect::<Vec<_>>());
    let tries = sampler.visit([1.0, 1.2, 1.5].map(|factor| scaled(&centre, factor)).into());
    let start = tries.into_iter().find(|own| own.outcome.fails).map_or_else(|| nearest.clone(), |own| own.at);
    edges(sampler, vec![start], DESIGN_POINT_COST - 4).pop()
}

/// Parts failures that scatter by `scale` into groups, each about one place. `independent` is the share of them that is so.
pub fn regions<Tag>(failures: &[Point<Tag>], scale: f64, independent: f64) -> Vec<Component> {
    let mut waiting = std::collections::VecDeque::from([failures.iter().map(|own| &own.at[..]).collect::<Vec<_>>()]);
    let mut done = Vec::new();
    while let Some(group) = waiting.pop_front() {
        match split(&group, scale, independent).filter(|_| done.len() + waiting.len() + 2 <= MOST_REGIONS) {
            Some(halves) => waiting.extend(halves),
            None if group.is_empty() => {}
            None => done.push(component(&group, scale, independent)),
        }
    }
    done
}

fn centre(group: &[&[f64]]) -> Vec<f64> {
    mean(&group.iter().map(|at| (1.0, *at)).collect::<Vec<_>>())
}

fn component(group: &[&[f64]], scale: f64, independent: f64) -> Component {
    let centre = centre(group);
    if scale == 1.0 {
        let mut own = Component::at(centre);
        own.fit_spread(&group.iter().map(|at| (1.0, *at)).collect::<Vec<_>>(), independent * group.len() as f64);
        return own;
    }
    // The edge is where the nearest of them lie.
    let mut reaches: Vec<f64> = group.iter().map(|at| dot(at, &centre) / dot(&centre, &centre)).collect();
    reaches.sort_by(f64::total_cmp);
    Component::at(scaled(&centre, reaches[reaches.len() / 5].clamp(0.0, 1.0)))
}

/// In two, if they spread more across some direction than one region's would by chance.
fn split<'a>(group: &[&'a [f64]], scale: f64, independent: f64) -> Option<[Vec<&'a [f64]>; 2]> {
    let count = Some(group.len()).filter(|count| *count >= 2 * FEWEST_POINTS)? as f64;
    let middle = centre(group);
    let offsets: Vec<Vec<f64>> = group.iter().map(|at| difference(at, &middle)).collect();
    // The power method, from the farthest point.
    let (mut widest, mut variance) = (offsets.iter().max_by(|a, b| dot(a, a).total_cmp(&dot(b, b)))?.clone(), 0.0);
    for _ in 0..20 {
        let unit = scaled(&widest, dot(&widest, &widest).sqrt().max(1e-300).recip());
        widest.fill(0.0);
        offsets.iter().for_each(|offset| add_scaled(&mut widest, offset, dot(offset, &unit) / count));
        variance = dot(&widest, &widest).sqrt();
    }
    let by_chance = (1.0 + (middle.len() as f64 / (independent * count)).sqrt()).powi(2);
    if variance < 1.15 * by_chance * scale * scale {
        return None;
    }
    let (mut normal, mut through) = (widest, middle);
    let part = |normal: &[f64], through: &[f64]| -> Option<[Vec<&'a [f64]>; 2]> {
        let (one, other): (Vec<_>, Vec<_>) = group.iter().partition(|at| dot(at, normal) > dot(through, normal));
        (!one.is_empty() && !other.is_empty()).then_some([one, other])
    };
    for _ in 0..5 {
        let [one, other] = part(&normal, &through)?.map(|half| centre(&half));
        (normal, through) = (difference(&one, &other), centre(&[&one, &other]));
    }
    part(&normal, &through)
}
