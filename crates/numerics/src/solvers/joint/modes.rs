//! The joint's mode shapes, and where their energy lies.

use super::mesh::Mesh;
use super::{Fault, Joint};
use crate::solvers::GAUSS;

/// With elements this short, a cubic between the nodes is right to about 1e-4.
const FINE: f64 = 0.45;
const SAMPLES: usize = 4;

/// A mode, scaled so that its largest deflection is 1.
pub struct Mode {
    /// x and the axle's deflection.
    pub axle: Vec<(f64, f64)>,
    /// Deflection and slope of the sleeve, then of the nut.
    pub bodies: [f64; 4],
    /// Of the kinetic energy: the axle's, the sleeve's and the nut's.
    pub shares: [f64; 3],
    /// d ln ω / d ln k for c₁, a₁, … a₅, which is half that spring's share of the potential energy.
    pub sensitivities: [f64; 10],
}

impl Joint {
    pub fn modes(&self, count: usize) -> Result<Vec<Mode>, Fault> {
        let frequencies = self.frequencies(count)?;
        let mut mesh = Mesh::new(self, frequencies.last().map_or(1.0, |last| last * last), FINE);
        let mut shapes: Vec<Vec<f64>> = Vec::new();
        for (index, frequency) in frequencies.iter().enumerate() {
            mesh.probe(frequency * frequency * (1.0 + 1e-12));
            // Inverse iteration. The modes of a multiple root are kept apart.
            let mut shape: Vec<f64> =
                (0..mesh.matrix.size()).map(|at| libm::sin((at + 7 * index) as f64 * 0.77) + 0.3).collect();
            let weights: Vec<f64> =
                (0..shape.len()).map(|at| if at % 2 == 0 { 1.0 } else { (0.05 * self.ends[4]).powi(2) }).collect();
            for _ in 0..4 {
                shape.iter_mut().zip(&weights).for_each(|(value, weight)| *value *= weight);
                mesh.matrix.solve(&mut shape);
                for (twin, _) in
                    shapes.iter().zip(&frequencies).filter(|(_, other)| frequency - *other < 1e-8 * frequency)
                {
                    let share =
                        mesh.momentum(&shape, twin).iter().sum::<f64>() / mesh.momentum(twin, twin).iter().sum::<f64>();
                    shape.iter_mut().zip(twin).for_each(|(value, other)| *value -= share * other);
                }
                let peak = shape
                    .iter()
                    .step_by(2)
                    .fold(0.0, |peak: f64, value| if value.abs() > peak.abs() { *value } else { peak });
                let tilt = shape.iter().skip(1).step_by(2).fold(0.0, |tilt: f64, value| tilt.max(value.abs()))
                    * 0.01
                    * self.ends[4];
                shape.iter_mut().for_each(|value| *value /= peak.abs().max(tilt).copysign(peak));
            }
            shapes.push(shape);
        }
        Ok(shapes.iter().zip(frequencies).map(|(shape, frequency)| mesh.mode(shape, frequency)).collect())
    }
}

impl Mesh {
    /// Each element's first coordinate, start, length and mass.
    fn elements(&self) -> impl Iterator<Item = (usize, f64, f64, f64)> {
        self.spans.iter().flat_map(|span| {
            (0..span.elements).map(|index| {
                (
                    2 * (span.first_node + index),
                    span.start + span.length * index as f64,
                    span.length,
                    span.mass_per_length * span.length,
                )
            })
        })
    }

    /// aᵀMb, apart for the axle, the sleeve and the nut.
    fn momentum(&self, a: &[f64], b: &[f64]) -> [f64; 3] {
        let mut parts = [0.0; 3];
        for (at, _, length, mass) in self.elements() {
            parts[0] += mass
                * GAUSS
                    .iter()
                    .map(|&(share, weight)| weight * cubic(&a[at..], length, share) * cubic(&b[at..], length, share))
                    .sum::<f64>();
        }
        self.masses.iter().enumerate().for_each(|(index, &(at, mass))| parts[1 + index / 2] += mass * a[at] * b[at]);
        parts
    }

    fn mode(&self, shape: &[f64], frequency: f64) -> Mode {
        let parts = self.momentum(shape, shape);
        let total: f64 = parts.iter().sum();
        let along = self.elements().flat_map(|(at, start, length, _)| {
            (usize::from(at > 0)..=SAMPLES)
                .map(move |step| step as f64 / SAMPLES as f64)
                .map(move |share| (start + share * length, cubic(&shape[at..], length, share)))
        });
        let sensitivity = |(stiffness, terms): &super::mesh::Link| {
            let stretch: f64 = terms.iter().map(|&(at, factor)| factor * shape[at]).sum();
            stiffness * stretch * stretch / (2.0 * frequency * frequency * total)
        };
        Mode {
            axle: along.collect(),
            bodies: std::array::from_fn(|index| self.masses.get(index).map_or(0.0, |mass| shape[mass.0])),
            shares: parts.map(|part| part / total),
            sensitivities: std::array::from_fn(|index| self.links.get(index).map_or(0.0, sensitivity)),
        }
    }
}

/// Hermite's cubic through two nodes' deflections and slopes.
fn cubic(nodes: &[f64], length: f64, share: f64) -> f64 {
    let rest = 1.0 - share;
    rest * rest * ((1.0 + 2.0 * share) * nodes[0] + share * length * nodes[1])
        + share * share * ((1.0 + 2.0 * rest) * nodes[2] - rest * length * nodes[3])
}
