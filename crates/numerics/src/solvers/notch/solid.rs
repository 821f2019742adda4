//! Elasticity on quadratic tetrahedra.

use std::collections::BTreeMap;

use super::element::{Tetrahedron, Triangle, cross, dot};
use super::field::{Averages, stress_of};
use super::system::{Block, Pattern, Stiffness};
use super::{Fault, POISSON, Stress};

/// The nodes of each face of a tetrahedron, anticlockwise from outside.
const FACES: [[usize; 6]; 4] = [[0, 2, 1, 6, 5, 4], [0, 1, 3, 4, 8, 7], [1, 2, 3, 5, 9, 8], [0, 3, 2, 7, 9, 6]];

pub struct Solid {
    pub nodes: Vec<[f64; 3]>,
    pub cells: Vec<[usize; 10]>,
}

/// The gradient of each shape function at a point, and the Jacobian there.
fn gradients(point: &Tetrahedron, places: &[[f64; 3]; 10]) -> ([[f64; 3]; 10], f64) {
    let [a, b, c] = point.tangents(places);
    let duals = [cross(b, c), cross(c, a), cross(a, b)];
    let jacobian = dot(a, duals[0]);
    let gradient = |slopes: [f64; 3]| std::array::from_fn(|axis| dot(slopes, duals.map(|dual| dual[axis])) / jacobian);
    (point.slopes.map(gradient), jacobian)
}

impl Solid {
    fn places<const N: usize>(&self, cell: &[usize; N]) -> [[f64; 3]; N] {
        cell.map(|node| self.nodes[node])
    }

    /// The faces that belong to one cell alone.
    pub fn skin(&self) -> Vec<[usize; 6]> {
        let mut unmatched = BTreeMap::new();
        for face in self.cells.iter().flat_map(|cell| FACES.map(|face| face.map(|node| cell[node]))) {
            let mut corners = [face[0], face[1], face[2]];
            corners.sort_unstable();
            if unmatched.remove(&corners).is_none() {
                unmatched.insert(corners, face);
            }
        }
        unmatched.into_values().collect()
    }

    pub fn stiffness<'a>(&self, pattern: &'a Pattern) -> Result<Stiffness<'a>, Fault> {
        let shear = 0.5 / (1.0 + POISSON);
        let lame = 2.0 * shear * POISSON / (1.0 - 2.0 * POISSON);
        let (mut stiffness, rule) = (Stiffness::new(pattern), Tetrahedron::rule());
        for cell in &self.cells {
            let places = self.places(cell);
            let points: Vec<([[f64; 3]; 10], f64)> = rule.iter().map(|point| gradients(point, &places)).collect();
            if points.iter().any(|point| point.1 <= 0.0) {
                return Err(Fault::Mesh);
            }
            stiffness.add(cell, |a, b| {
                let mut products = Block::default();
                for ((gradients, jacobian), point) in points.iter().zip(&rule) {
                    for (row, first) in products.iter_mut().zip(gradients[a]) {
                        row.iter_mut()
                            .zip(gradients[b])
                            .for_each(|(sum, second)| *sum += point.weight * jacobian * first * second);
                    }
                }
                let trace = products[0][0] + products[1][1] + products[2][2];
                let entry =
                    |i: usize, j: usize| lame * products[i][j] + shear * (products[j][i] + f64::from(i == j) * trace);
                std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)))
            });
        }
        Ok(stiffness)
    }

    /// The forces on the nodes, where these faces carry the tractions of a given field of stress.
    pub fn forces(&self, faces: &[[usize; 6]], stress: impl Fn([f64; 3]) -> Stress) -> Vec<[f64; 3]> {
        let (mut forces, rule) = (vec![[0.0; 3]; self.nodes.len()], Triangle::rule());
        for face in faces {
            let places = self.places(face);
            for point in &rule {
                let ([first, second], [xx, yy, zz, xy, yz, zx]) =
                    (point.tangents(&places), stress(point.mix(&places)).0);
                let traction = [[xx, xy, zx], [xy, yy, yz], [zx, yz, zz]].map(|row| dot(row, cross(first, second)));
                for (&node, value) in face.iter().zip(point.values) {
                    forces[node].iter_mut().zip(traction).for_each(|(sum, part)| *sum += point.weight * value * part);
                }
            }
        }
        forces
    }

    /// At each node. `free` are faces without a load.
    pub fn stresses(&self, displacements: &[[f64; 3]], free: &[[usize; 6]]) -> Vec<Stress> {
        let (mut inside, mut surface) = (Averages::new(self.nodes.len()), Averages::new(self.nodes.len()));
        let at_nodes = Tetrahedron::nodes();
        for cell in &self.cells {
            let places = self.places(cell);
            for (&node, point) in cell.iter().zip(&at_nodes) {
                let (gradients, jacobian) = gradients(point, &places);
                let slope = |i: usize, j: usize| {
                    (0..10).map(|own| displacements[cell[own]][i] * gradients[own][j]).sum::<f64>()
                };
                let angle = |i: usize, j: usize| slope(i, j) + slope(j, i);
                if jacobian > 0.0 {
                    inside.add(
                        node,
                        &stress_of([slope(0, 0), slope(1, 1), slope(2, 2), angle(0, 1), angle(1, 2), angle(2, 0)]),
                    );
                }
            }
        }
        let at_nodes = Triangle::nodes();
        for face in free {
            for (&node, point) in face.iter().zip(&at_nodes) {
                surface.add(node, &surface_stress(point, &self.places(face), &face.map(|node| displacements[node])));
            }
        }
        (0..self.nodes.len()).map(|node| surface.at(node).or(inside.at(node)).unwrap_or_default()).collect()
    }
}

/// Plane stress, from the strains along two perpendicular directions of the surface.
fn surface_stress(point: &Triangle, places: &[[f64; 3]; 6], displacements: &[[f64; 3]; 6]) -> Stress {
    let ([first, second], [by_first, by_second]) = (point.tangents(places), point.tangents(displacements));
    let lean = dot(second, first) / dot(first, first);
    let upright = |own: [f64; 3], other: [f64; 3]| std::array::from_fn(|axis| own[axis] - lean * other[axis]);
    let per_length = |tangent: [f64; 3], slope: [f64; 3]| {
        [tangent, slope].map(|own| own.map(|part| part / dot(tangent, tangent).sqrt()))
    };
    let ([p, by_p], [q, by_q]) =
        (per_length(first, by_first), per_length(upright(second, first), upright(by_second, by_first)));
    let (strain_p, strain_q) = (dot(p, by_p), dot(q, by_q));
    let [pp, qq] =
        [strain_p + POISSON * strain_q, strain_q + POISSON * strain_p].map(|sum| sum / (1.0 - POISSON * POISSON));
    let pq = (dot(p, by_q) + dot(q, by_p)) / (2.0 * (1.0 + POISSON));
    let parts = [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0)];
    Stress(parts.map(|(i, j)| pp * p[i] * p[j] + qq * q[i] * q[j] + pq * (p[i] * q[j] + q[i] * p[j])))
}
