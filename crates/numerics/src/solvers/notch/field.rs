//! A solved model: its mesh, and for each load its supports, forces, displacements and stresses.

use std::f64::consts::TAU;

use super::POISSON;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Load {
    Bending,
    Torsion,
    Tension,
}

/// Nodes are in the order of VTK and CalculiX: the corners, then the middles of the edges.
pub enum Cells {
    /// The half section of a body of revolution, in the plane z = 0. x is the radius, and y runs along the axis.
    Triangles(Vec<[usize; 6]>),
    /// The quarter with x ≥ 0 and z ≥ 0. z runs along the axis, and the slot is towards +y.
    Tetrahedra(Vec<[usize; 10]>),
}

pub struct Mesh {
    pub nodes: Vec<[f64; 3]>,
    pub cells: Cells,
}

/// xx, yy, zz, xy, yz and zx. In a body of revolution z is the hoop direction, and these are amplitudes:
/// in bending, the first four go round as cos θ and the last two as sin θ.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stress(pub [f64; 6]);

impl Stress {
    /// From the largest to the least.
    pub fn principal(&self) -> [f64; 3] {
        let [xx, yy, zz, xy, yz, zx] = self.0;
        let mean = (xx + yy + zz) / 3.0;
        let [a, b, c] = [xx - mean, yy - mean, zz - mean];
        let size = ((a * a + b * b + c * c) / 6.0 + (xy * xy + yz * yz + zx * zx) / 3.0).sqrt();
        if size == 0.0 {
            return [mean; 3];
        }
        let determinant = a * b * c + 2.0 * xy * yz * zx - a * yz * yz - b * zx * zx - c * xy * xy;
        let angle = libm::acos((determinant / (2.0 * size.powi(3))).clamp(-1.0, 1.0)) / 3.0;
        [0.0, -1.0, 1.0].map(|turn| mean + 2.0 * size * libm::cos(angle + turn * TAU / 3.0))
    }

    pub(super) fn add(&mut self, other: &Self, weight: f64) {
        self.0.iter_mut().zip(other.0).for_each(|(own, other)| *own += weight * other);
    }
}

/// Hooke's law. The strains are in the order of a `Stress`, with shears as angles.
pub(super) fn stress_of(strain: [f64; 6]) -> Stress {
    let shear = 0.5 / (1.0 + POISSON);
    let swelling = 2.0 * shear * POISSON / (1.0 - 2.0 * POISSON) * (strain[0] + strain[1] + strain[2]);
    Stress(std::array::from_fn(
        |part| if part < 3 { swelling + 2.0 * shear * strain[part] } else { shear * strain[part] },
    ))
}

/// The mean of the stresses that the elements around each node give it.
pub(super) struct Averages(Vec<(Stress, f64)>);

impl Averages {
    pub fn new(nodes: usize) -> Self {
        Self(vec![Default::default(); nodes])
    }

    pub fn add(&mut self, node: usize, stress: &Stress) {
        self.0[node].0.add(stress, 1.0);
        self.0[node].1 += 1.0;
    }

    pub fn at(&self, node: usize) -> Option<Stress> {
        let (sum, count) = self.0[node];
        (count > 0.0).then(|| Stress(sum.0.map(|part| part / count)))
    }
}

pub struct Field {
    pub load: Load,
    /// Whether each node is held along x, y and z.
    pub held: Vec<[bool; 3]>,
    /// In a body of revolution, per radian.
    pub forces: Vec<[f64; 3]>,
    pub displacements: Vec<[f64; 3]>,
    pub stresses: Vec<Stress>,
    /// What the factor is the peak of: the largest principal stress, or in torsion the largest shear stress.
    pub levels: Vec<f64>,
    /// The node of the notch's surface where the level is highest.
    pub peak: usize,
}

impl Field {
    /// Rounded, since the last bits of a factorisation differ between processors.
    pub fn factor(&self) -> f64 {
        (self.levels[self.peak] * 1e8).round() / 1e8
    }
}

impl Load {
    pub(super) fn level(self, stress: &Stress) -> f64 {
        let [largest, _, least] = stress.principal();
        if self == Self::Torsion { (largest - least) / 2.0 } else { largest }
    }
}

/// The first of `nodes` with the highest level.
pub(super) fn peak(levels: &[f64], nodes: impl Iterator<Item = usize>) -> usize {
    nodes.reduce(|best, node| if levels[node] > levels[best] { node } else { best }).unwrap_or_default()
}

pub struct Model {
    pub mesh: Mesh,
    pub fields: Vec<Field>,
    /// The faces of a solid's boundary, anticlockwise from outside.
    pub skin: Vec<[usize; 6]>,
    /// The cross-sections of a solid that its nodes lie in, as triangles, from the middle of the slot to its tip.
    pub sections: Vec<Vec<[usize; 6]>>,
}
