//! A groove or a shoulder, on a plane mesh of its half section. x is the radius and y runs along the axis.
//!
//! The radial and axial displacements are U cos nθ and W cos nθ, and the hoop one is V sin nθ, with n = 1 in bending and
//! n = 0 in tension. In torsion, V is the same all round. A node's unknowns are U, W and V + nU, since a sound field has
//! V = −U on the axis in bending, and so every condition there is that an unknown is zero.

use std::f64::consts::PI;

use super::element::{Line, Triangle};
use super::field::{Averages, peak, stress_of};
use super::outline::{Curve, Outline, Side};
use super::plane::PlaneMesh;
use super::system::{Pattern, Stiffness};
use super::{Cells, Fault, Field, Load, Mesh, Model, Notch, POISSON, Stress, snapped};

/// Elements along the arc of the root, at least.
const ROOT_ELEMENTS: f64 = 24.0;
/// How far the ends are from the notch, in their own radii. Its disturbance falls sixteenfold in each.
const OVERHANG: f64 = 2.5;

pub fn model(notch: Notch, scale: f64) -> Result<Model, Fault> {
    let plane = PlaneMesh::new(&outline(notch).scaled(scale), Some(&outline(notch.map(snapped)).scaled(scale)))?;
    let nodes: Vec<[f64; 3]> = plane.nodes.iter().map(|&[x, y]| [x, y, 0.0]).collect();
    let body =
        Body { pattern: Pattern::new(&plane.triangles, &plane.cutting_keys([1.0, 0.0]), nodes.len()), nodes, plane };
    let (waved, round) = (body.stiffness(1.0)?, body.stiffness(0.0)?);
    let fields = vec![
        body.field(Load::Bending, &waved)?,
        body.field(Load::Torsion, &round)?,
        body.field(Load::Tension, &round)?,
    ];
    let mesh = Mesh { nodes: body.nodes, cells: Cells::Triangles(body.plane.triangles) };
    Ok(Model { mesh, fields, skin: Vec::new(), sections: Vec::new() })
}

/// The root starts at (1, 0). A groove is cut at its middle.
fn outline(notch: Notch) -> Outline {
    let line = |from: [f64; 2], to: [f64; 2], side: Side| (Curve::Line([from, to]), side);
    let (depth, radius, start) = match notch {
        Notch::Shoulder { step, radius } => (2.0 * step, 2.0 * radius, -OVERHANG),
        Notch::Groove { depth, radius } => (2.0 * depth, 2.0 * radius, 0.0),
        Notch::Plain | Notch::Keyway(_) => {
            let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, OVERHANG], [0.0, OVERHANG]];
            let sides = [Side::Held, Side::Root, Side::Loaded, Side::Axis];
            let boundary = (0..4).map(|index| line(corners[index], corners[(index + 1) % 4], sides[index])).collect();
            return Outline { boundary, fine: Vec::new(), growth: 0.0, coarsest: 0.3 };
        }
    };
    let turn = libm::acos(1.0 - depth.min(radius) / radius);
    let root = Curve::Arc { centre: [1.0 + radius, 0.0], radius, angles: [PI, PI - turn] };
    let (outer, [inner, run]) = (1.0 + depth, root.at(1.0));
    let (end, size) = (run + OVERHANG * outer, (root.length() / ROOT_ELEMENTS).min(0.1 * outer));
    let mut boundary = vec![line([0.0, start], [1.0, start], Side::Held)];
    boundary.extend((start < 0.0).then(|| line([1.0, start], [1.0, 0.0], Side::Free)));
    boundary.push((root, Side::Root));
    // A flank much shorter than an element is left to the arc's last one.
    boundary.extend((outer - inner > 0.02 * size).then(|| line([inner, run], [outer, run], Side::Free)));
    boundary.extend([
        line([outer, run], [outer, end], Side::Free),
        line([outer, end], [0.0, end], Side::Loaded),
        line([0.0, end], [0.0, start], Side::Axis),
    ]);
    // The smaller diameter needs its elements too, however large the notch is.
    let neck = Curve::Line([[1.0, start], [1.0, 0.0]]);
    Outline { boundary, fine: vec![(root, size), (neck, 0.15)], growth: 0.27, coarsest: 0.25 * outer }
}

struct Body {
    plane: PlaneMesh,
    nodes: Vec<[f64; 3]>,
    pattern: Pattern,
}

/// The strains, in the order of a `Stress` and with shears as angles, that each unknown of a node brings.
type Strains = [[f64; 6]; 3];

fn harmonic(load: Load) -> f64 {
    f64::from(load == Load::Bending)
}

/// The strains of each node at a point of a triangle, and the volume per radian that the point stands for.
fn strains(point: &Triangle, places: &[[f64; 3]; 6], n: f64) -> ([Strains; 6], f64) {
    let (radius, [first, second]) = (point.mix(places)[0], point.tangents(places));
    let jacobian = first[0] * second[1] - first[1] * second[0];
    let of_node = |node: usize| {
        let [along_first, along_second] = point.slopes[node];
        let by_x = (second[1] * along_first - first[1] * along_second) / jacobian;
        let by_y = (first[0] * along_second - second[0] * along_first) / jacobian;
        // On the axis, whatever is divided by the radius is zero too, and the quotient is its slope.
        let over_x = if radius > 0.0 { point.values[node] / radius } else { by_x };
        [
            [by_x, 0.0, (1.0 - n) * over_x, by_y, -n * by_y, -n * by_x],
            [0.0, by_y, 0.0, by_x, -n * over_x, 0.0],
            [0.0, 0.0, n * over_x, 0.0, by_y, by_x - over_x],
        ]
    };
    (std::array::from_fn(of_node), point.weight * jacobian * radius)
}

impl Body {
    fn edges(&self, sides: &[Side]) -> impl Iterator<Item = [usize; 3]> {
        self.plane.boundary.iter().filter(|edge| sides.contains(&edge.1)).map(|edge| edge.0)
    }

    fn field(&self, load: Load, stiffness: &Stiffness) -> Result<Field, Fault> {
        let (held, forces, n) = (self.held(load), self.forces(load), harmonic(load));
        let unknowns = stiffness.solve(&held, &forces)?;
        let stresses = self.stresses(&unknowns, n);
        let level = |stress: &Stress| {
            let [xx, yy, zz, xy, ..] = stress.0;
            // In bending, the fibre at θ = 0 is the most stressed.
            load.level(&if load == Load::Bending { Stress([xx, yy, zz, xy, 0.0, 0.0]) } else { *stress })
        };
        let levels: Vec<f64> = stresses.iter().map(level).collect();
        let displacements = unknowns.iter().map(|&[u, w, hoop]| [u, w, hoop - n * u]).collect();
        let peak = peak(&levels, self.edges(&[Side::Root]).flatten());
        Ok(Field { load, held, forces, displacements, stresses, levels, peak })
    }

    fn stiffness(&self, n: f64) -> Result<Stiffness<'_>, Fault> {
        let (mut stiffness, rule) = (Stiffness::new(&self.pattern), Triangle::rule());
        for triangle in &self.plane.triangles {
            let mut matrix = [[0.0; 18]; 18];
            for point in &rule {
                let (strains, volume) = strains(point, &triangle.map(|node| self.nodes[node]), n);
                if volume <= 0.0 {
                    return Err(Fault::Mesh);
                }
                // By part first, so that the innermost loop runs along a row.
                let mut stresses = [[0.0; 18]; 6];
                for (unknown, strain) in strains.as_flattened().iter().enumerate() {
                    stresses
                        .iter_mut()
                        .zip(stress_of(*strain).0)
                        .for_each(|(part, stress)| part[unknown] = volume * stress);
                }
                for (row, strain) in matrix.iter_mut().zip(strains.as_flattened()) {
                    for (strain, stresses) in strain.iter().zip(&stresses).filter(|part| *part.0 != 0.0) {
                        row.iter_mut().zip(stresses).for_each(|(sum, stress)| *sum += strain * stress);
                    }
                }
            }
            stiffness
                .add(triangle, |a, b| std::array::from_fn(|i| std::array::from_fn(|j| matrix[3 * a + i][3 * b + j])));
        }
        Ok(stiffness)
    }

    fn held(&self, load: Load) -> Vec<[bool; 3]> {
        let (everywhere, on_axis, on_section): ([bool; 3], &[usize], usize) = match load {
            Load::Tension => ([false, false, true], &[0], 1),
            Load::Bending => ([false; 3], &[1, 2], 1),
            Load::Torsion => ([true, true, false], &[2], 2),
        };
        let mut held = vec![everywhere; self.nodes.len()];
        for node in self.edges(&[Side::Axis]).flatten() {
            on_axis.iter().for_each(|&unknown| held[node][unknown] = true);
        }
        self.edges(&[Side::Held]).flatten().for_each(|node| held[node][on_section] = true);
        // The first node is the centre of the held section, which keeps a bent shaft from sliding sideways.
        held[0] = [true; 3];
        held
    }

    fn forces(&self, load: Load) -> Vec<[f64; 3]> {
        let outer = self.edges(&[Side::Loaded]).flatten().map(|node| self.nodes[node][0]).fold(0.0, f64::max);
        let (mut forces, rule) = (vec![[0.0; 3]; self.nodes.len()], Line::rule());
        for edge in self.edges(&[Side::Loaded]) {
            let places = edge.map(|node| self.nodes[node]);
            for point in &rule {
                let radius = point.mix(&places)[0];
                let traction = if load == Load::Tension { outer.powi(-2) } else { radius / outer.powi(4) };
                let force = traction * radius * point.weight * point.tangents(&places)[0][0].abs();
                for (node, value) in edge.into_iter().zip(point.values) {
                    forces[node][if load == Load::Torsion { 2 } else { 1 }] += force * value;
                }
            }
        }
        forces
    }

    fn stresses(&self, unknowns: &[[f64; 3]], n: f64) -> Vec<Stress> {
        let (mut inside, mut surface) = (Averages::new(unknowns.len()), Averages::new(unknowns.len()));
        let at_nodes = Triangle::nodes();
        for triangle in &self.plane.triangles {
            for (&node, point) in triangle.iter().zip(&at_nodes) {
                let (strains, _) = strains(point, &triangle.map(|node| self.nodes[node]), n);
                let mut strain = [0.0; 6];
                for (own, amount) in
                    strains.as_flattened().iter().zip(triangle.map(|node| unknowns[node]).as_flattened())
                {
                    strain.iter_mut().zip(own).for_each(|(sum, part)| *sum += amount * part);
                }
                inside.add(node, &stress_of(strain));
            }
        }
        let at_nodes = Line::nodes();
        for edge in self.edges(&[Side::Free, Side::Root]) {
            for (&node, point) in edge.iter().zip(&at_nodes) {
                surface.add(
                    node,
                    &surface_stress(point, &edge.map(|node| self.nodes[node]), &edge.map(|node| unknowns[node]), n),
                );
            }
        }
        (0..unknowns.len()).map(|node| surface.at(node).or(inside.at(node)).unwrap_or_default()).collect()
    }
}

/// Plane stress, from the strains along the surface's meridian and round it.
fn surface_stress(point: &Line, places: &[[f64; 3]; 3], unknowns: &[[f64; 3]; 3], n: f64) -> Stress {
    let (radius, [[run, rise, _]]) = (point.mix(places)[0], point.tangents(places));
    let length = (run * run + rise * rise).sqrt();
    let (x, y) = (run / length, rise / length);
    let ([u, w, hoop], [du, dw, dhoop]) =
        (point.mix(unknowns), point.tangents(unknowns)[0].map(|slope| slope / length));
    let (along, round) = (x * du + y * dw, ((1.0 - n) * u + n * hoop) / radius);
    let shear = (dhoop - n * du - (x * hoop + n * y * w) / radius) / (2.0 * (1.0 + POISSON));
    let [along, round] = [along + POISSON * round, round + POISSON * along].map(|sum| sum / (1.0 - POISSON * POISSON));
    Stress([along * x * x, along * y * y, round, along * x * y, shear * y, shear * x])
}
