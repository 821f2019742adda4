//! The joint's dynamic stiffness matrix.
//!
//! Each span is cut into exact elements so short that none resonates, clamped, below the highest frequency
//! sought. The matrix then has no poles, its negative pivots alone count the frequencies below a trial one, and
//! Krylov's functions are short power series, which neither cancel for a short span nor overflow for a long one.

use std::f64::consts::PI;

use super::Joint;
use crate::solvers::skyline::Skyline;

/// The most βl of an element. A clamped one first resonates at 4.73.
pub const BELOW_POLES: f64 = 3.6;

/// A run of equal elements.
pub struct Span {
    pub first_node: usize,
    pub elements: usize,
    pub start: f64,
    pub length: f64,
    stiffness: f64,
    pub mass_per_length: f64,
}

/// A spring's stiffness, and its stretch as a sum of coordinates with their factors.
pub type Link = (f64, Vec<(usize, f64)>);

/// Coordinates are each node's deflection and slope, then each body's.
pub struct Mesh {
    pub spans: Vec<Span>,
    /// c₁, a₁, c₂, … of the springs that are present.
    pub links: Vec<Link>,
    /// Each body coordinate, with its mass or inertia.
    pub masses: Vec<(usize, f64)>,
    springs: Skyline,
    pub matrix: Skyline,
}

impl Mesh {
    /// βl of each span at ω² = `square`.
    pub fn waves(joint: &Joint, square: f64) -> [f64; 5] {
        let start = |span: usize| if span == 0 { 0.0 } else { joint.ends[span - 1] };
        let wavenumber =
            |diameter: f64| (16.0 * joint.density * square / (joint.modulus * diameter * diameter)).sqrt().sqrt();
        std::array::from_fn(|span| wavenumber(joint.diameters[span]) * (joint.ends[span] - start(span)))
    }

    /// A mesh whose elements have βl of at most `most` up to ω² = `ceiling`.
    pub fn new(joint: &Joint, ceiling: f64, most: f64) -> Self {
        let (mut spans, mut nodes, mut start) = (Vec::new(), vec![0], 0.0);
        for ((&end, diameter), waves) in joint.ends.iter().zip(joint.diameters).zip(Self::waves(joint, ceiling)) {
            // A span this short would only spoil the conditioning, so the next one takes it in.
            let elements = if end - start < 2e-4 * joint.ends[4] { 0 } else { (waves / most).ceil().max(1.0) as usize };
            let (first_node, area) = (nodes[nodes.len() - 1], PI * diameter * diameter / 4.0);
            nodes.push(first_node + elements);
            if elements > 0 {
                let stiffness = joint.modulus * area * diameter * diameter / 16.0;
                spans.push(Span {
                    first_node,
                    elements,
                    start,
                    length: (end - start) / elements as f64,
                    stiffness,
                    mass_per_length: joint.density * area,
                });
                start = end;
            }
        }
        Self::assemble(joint, spans, Some(&nodes))
    }

    /// The bodies alone, on an axle that doesn't move.
    pub fn held(joint: &Joint) -> Self {
        Self::assemble(joint, Vec::new(), None)
    }

    fn assemble(joint: &Joint, spans: Vec<Span>, nodes: Option<&[usize]>) -> Self {
        let axle_size = nodes.map_or(0, |nodes| 2 * nodes[5] + 2);
        // A side of a contact is its first coordinate, and the arm from there to the contact.
        let axle = |end: usize| nodes.map(|nodes| (2 * nodes[end], 0.0));
        let body =
            |index: usize, at: f64| joint.bodies.get(index).map(|body| (axle_size + 2 * index, at - body.centre));
        let contacts = [
            [axle(0), None],
            [body(0, joint.ends[1]), axle(2)],
            [body(0, joint.ends[0]), axle(1)],
            [body(0, joint.face), body(1, joint.face)],
            [body(1, joint.ends[3]), axle(4)],
        ];
        let mut links: Vec<Link> = Vec::new();
        for (sides, spring) in contacts.iter().zip(joint.springs).take([1, 3, 5][joint.bodies.len()]) {
            let signed = || sides.iter().zip([1.0, -1.0]).filter_map(|(side, sign)| side.map(|side| (side, sign)));
            links.push((
                spring.translational,
                signed().flat_map(|((at, arm), sign)| [(at, sign), (at + 1, sign * arm)]).collect(),
            ));
            links.push((spring.angular, signed().map(|((at, _), sign)| (at + 1, sign)).collect()));
        }
        let masses: Vec<(usize, f64)> =
            (axle_size..).zip(joint.bodies.iter().flat_map(|body| [body.mass, body.inertia])).collect();
        let first_column = |row: usize| match row.checked_sub(axle_size) {
            None => (row / 2).saturating_sub(1) * 2,
            Some(own) => axle(if own < 2 { 1 } else { 4 }).map_or(0, |side| side.0),
        };
        let mut springs = Skyline::new((0..axle_size + masses.len()).map(first_column));
        for (stiffness, terms) in &links {
            for (&(row, a), &(column, b)) in
                terms.iter().flat_map(|a| terms.iter().map(move |b| (a, b))).filter(|(a, b)| a.0 >= b.0)
            {
                springs.add(row, column, stiffness * a * b);
            }
        }
        Self { spans, links, masses, matrix: springs.clone(), springs }
    }

    /// Factors the matrix at ω² = `square`. Returns how many frequencies lie below, and ln |det|.
    pub fn probe(&mut self, square: f64) -> (usize, f64) {
        self.matrix.copy_from(&self.springs);
        self.masses.iter().for_each(|&(at, mass)| self.matrix.add(at, at, -square * mass));
        for span in &self.spans {
            let element = span.element(square);
            for at in (span.first_node..span.first_node + span.elements).map(|node| 2 * node) {
                for (row, entries) in element.iter().enumerate() {
                    (0..=row).for_each(|column| self.matrix.add(at + row, at + column, entries[column]));
                }
            }
        }
        self.matrix.factor()
    }

    /// The first coordinate that the springs don't hold.
    pub fn first_loose(&mut self) -> Option<usize> {
        self.probe(0.0);
        (0..self.matrix.size()).find(|&row| self.matrix.diagonal(row) <= 1e-13 * self.springs.diagonal(row) + 1e-90)
    }

    /// An ω² above every root of the bodies alone: twice the trace of M⁻¹K.
    pub fn frequency_bound(&self) -> f64 {
        2.0 * self.masses.iter().map(|&(at, mass)| self.springs.diagonal(at) / mass).sum::<f64>()
    }
}

impl Span {
    /// The lower triangle of an element's dynamic stiffness.
    fn element(&self, square: f64) -> [[f64; 4]; 4] {
        let length = self.length;
        let z = self.mass_per_length * square * (length * length) * (length * length) / self.stiffness;
        // Krylov's S, T/λ, U/λ² and V/λ³, with z = λ⁴.
        let mut series = [1.0; 4];
        for ratios in TERM_RATIOS.iter().rev() {
            (0..4).for_each(|order| series[order] = 1.0 + z * ratios[order] * series[order]);
        }
        let [s, t, u, v] = [series[0], series[1], series[2] / 2.0, series[3] / 6.0];
        let angular = self.stiffness / (length * (u * u - t * v));
        let (mixed, lateral) = (angular / length, angular / (length * length));
        let (near, turn, cross) =
            (lateral * (s * t - z * u * v), angular * (t * u - s * v), mixed * (t * t - z * v * v) / 2.0);
        [
            [near, 0.0, 0.0, 0.0],
            [cross, turn, 0.0, 0.0],
            [-lateral * t, -mixed * u, near, 0.0],
            [mixed * u, angular * v, -cross, turn],
        ]
    }
}

/// (4k + j)! / (4k + j + 4)!, which takes a series from one term to the next.
const TERM_RATIOS: [[f64; 4]; 7] = {
    let mut ratios = [[0.0; 4]; 7];
    let mut n = 0;
    while n < 28 {
        ratios[n / 4][n % 4] = 1.0 / ((n + 1) * (n + 2) * (n + 3) * (n + 4)) as f64;
        n += 1;
    }
    ratios
};
