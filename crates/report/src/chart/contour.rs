//! The outlines of the regions where a field on a grid is positive, by marching squares.

use std::collections::BTreeMap;

use crate::drawing::Point;

/// A closed outline, and whether it is a hole in a region.
pub struct Outline {
    pub points: Vec<Point>,
    pub is_hole: bool,
}

/// `field` runs along `ys` fastest; both axes rise. Larger outlines come first, so each can be painted over the last.
pub fn outlines(xs: &[f64], ys: &[f64], field: &[f64]) -> Vec<Outline> {
    // A rim of outside corners, lying on the border itself, closes every outline.
    type Corner = (usize, usize);
    let value = |(i, j): Corner| {
        ((1..=xs.len()).contains(&i) && (1..=ys.len()).contains(&j)).then(|| field[(i - 1) * ys.len() + j - 1])
    };
    let inside = |corner: Corner| value(corner).is_some_and(|value| value > 0.0);
    let position = |(i, j): Corner| (xs[i.clamp(1, xs.len()) - 1], ys[j.clamp(1, ys.len()) - 1]);
    let crossing = |(a, b): (Corner, Corner)| {
        let share = value(a)
            .zip(value(b))
            .map(|(a, b)| a / (a - b))
            .filter(|share| *share > 1e-6 && *share < 1.0 - 1e-6)
            .unwrap_or(0.5);
        let (a, b) = (position(a), position(b));
        (a.0 + share * (b.0 - a.0), a.1 + share * (b.1 - a.1))
    };

    // An edge is its inside corner, then its outside one. Each leads to the next, with the region on the left.
    let mut next: BTreeMap<(Corner, Corner), (Corner, Corner)> = BTreeMap::new();
    for (i, j) in (0..=xs.len()).flat_map(|i| (0..=ys.len()).map(move |j| (i, j))) {
        let corner = |turn: usize| [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)][turn % 4];
        for leaving in (0..4).filter(|&turn| inside(corner(turn)) && !inside(corner(turn + 1))) {
            let back = (leaving + 2..).find(|&turn| inside(corner(turn))).unwrap_or(leaving);
            next.insert((corner(leaving), corner(leaving + 1)), (corner(back), corner(back - 1)));
        }
    }
    let mut found: Vec<(f64, Vec<Point>)> = Vec::new();
    while let Some(&start) = next.keys().next() {
        let points: Vec<Point> = std::iter::successors(Some(start), |edge| next.remove(edge)).map(crossing).collect();
        found.push((points.windows(2).map(|pair| pair[0].0 * pair[1].1 - pair[1].0 * pair[0].1).sum(), points));
    }
    found.sort_by(|a, b| b.0.abs().total_cmp(&a.0.abs()));
    found.into_iter().map(|(area, points)| Outline { points, is_hole: area < 0.0 }).collect()
}
