//! An end-milled keyway, as a quarter of the solid.
//!
//! The mesh follows the cutter. One plane mesh of the half cross-section is swept along the straight part of the slot,
//! and then turned about the cutter's axis through a right angle. So elements are small across the fillet and long
//! along it. As the section turns, its outer part stretches to stay on the shaft's surface, and beyond the slot on a
//! dome. The dome carries the tractions of a plain shaft, and so stands for all the shaft beyond it.

use std::collections::HashMap;
use std::f64::consts::FRAC_PI_2;

use super::element::{TETRAHEDRON_EDGES, TRIANGLE_EDGES};
use super::field::peak;
use super::outline::{Curve, Outline, Point, Side};
use super::plane::PlaneMesh;
use super::solid::Solid;
use super::system::{Pattern, Stiffness};
use super::{Cells, Fault, Field, Load, MOST_UNKNOWNS, Mesh, Model, Slot, Stress, side_by_side, snapped};

/// Elements across the fillet, and layers in the turn.
const FILLET_ELEMENTS: f64 = 10.0;
const TURNING_LAYERS: f64 = 9.0;
/// How far beyond the slot's tip the dome begins, in the shaft's radii.
const OVERHANG: f64 = 1.0;

/// A slot's sizes in the shaft's radii, and from its axis.
#[derive(Clone, Copy)]
struct Cutter {
    half_width: f64,
    floor: f64,
    radius: f64,
    /// Half the length of the straight part.
    travel: f64,
}

/// A plane that the section is put in: along the straight part, and then turned.
#[derive(Clone, Copy)]
struct Station {
    z: f64,
    turn: f64,
}

impl Cutter {
    fn new(slot: Slot) -> Self {
        let travel = slot.length - slot.width;
        let travel = if travel > 1e-3 * slot.width { travel } else { 0.0 };
        Self { half_width: slot.width, floor: 1.0 - 2.0 * slot.depth, radius: 2.0 * slot.radius, travel }
    }

    fn rim(&self) -> f64 {
        (1.0 - self.half_width.powi(2)).sqrt()
    }

    fn outline(&self) -> Outline {
        let Self { half_width, floor, radius, .. } = *self;
        let (rim, foot) = ([half_width, self.rim()], [half_width, floor + radius]);
        let fillet = Curve::Arc { centre: [half_width - radius, floor + radius], radius, angles: [0.0, -FRAC_PI_2] };
        let boundary = vec![
            (Curve::Line([[0.0, floor], [0.0, -1.0]]), Side::Axis),
            (Curve::Arc { centre: [0.0; 2], radius: 1.0, angles: [-FRAC_PI_2, libm::acos(half_width)] }, Side::Free),
            (Curve::Line([rim, foot]), Side::Root),
            (fillet, Side::Root),
            (Curve::Line([[half_width - radius, floor], [0.0, floor]]), Side::Root),
        ];
        // The rim has a peak of its own at the round end, where the wall is higher too.
        let at_rim = (half_width / 6.0).min((rim[1] - foot[1]) / 3.0);
        let fine = vec![(fillet, fillet.length() / FILLET_ELEMENTS), (Curve::Line([rim; 2]), at_rim)];
        Outline { boundary, fine, growth: 0.48, coarsest: 0.28 }
    }

    /// The planes of the layers' faces and middles, and the index of the one at which the turn begins.
    /// `model` is a close shape, whose number of layers is kept.
    fn stations(&self, model: &Self, scale: f64) -> (Vec<Station>, usize) {
        let turning = (TURNING_LAYERS / scale).round() as usize;
        let (first, growth) = (model.half_width * FRAC_PI_2 / turning as f64, 1.0 + 0.7 * scale);
        let count = libm::log1p(model.travel.max(first) / first * (growth - 1.0)) / libm::log(growth);
        let straight = if self.travel > 0.0 { count.round() as i32 } else { 0 };
        let face =
            |layer: i32| self.travel * (1.0 - (growth.powi(straight - layer) - 1.0) / (growth.powi(straight) - 1.0));
        let along = (0..straight).flat_map(|layer| [face(layer), face(layer).midpoint(face(layer + 1))]);
        let turned = (0..=2 * turning).map(|half| FRAC_PI_2 * (half as f64 / (2 * turning) as f64));
        let stations =
            along.map(|z| Station { z, turn: 0.0 }).chain(turned.map(|turn| Station { z: self.travel, turn }));
        (stations.collect(), 2 * straight as usize)
    }

    /// Where a point of the cross-section comes to lie in a turned one. The slot's floor and fillet stay as they are.
    fn stretch(&self, [across, up]: Point, [sine, cosine]: [f64; 2]) -> Point {
        let (wall, dome) = (self.half_width, self.half_width + OVERHANG);
        let reach =
            if sine <= dome * cosine { 1.0 / cosine } else { dome * sine + (1.0 - (dome * cosine).powi(2)).sqrt() };
        let beyond = ((across - wall) / (1.0 - wall)).max(0.0);
        let out = across + (reach - 1.0) * beyond * beyond;
        let height = (1.0 - across * across).max(0.0).sqrt();
        let taller = (1.0 - (out * cosine).powi(2) - (out * sine - dome).max(0.0).powi(2)).max(0.0).sqrt() - height;
        // Above this level the section grows upwards. It falls from the foot of the wall to the axis.
        let level = height * (self.floor + self.radius) / self.rim() * (1.0 - 2.0 * beyond).max(0.0);
        let share = match up {
            _ if height < 1e-7 => 0.0,
            ..0.0 => up / height,
            _ if across < wall * (1.0 - 1e-12) => 0.0,
            _ => ((up - level) / (height - level)).max(0.0),
        };
        [out, up + taller * share]
    }

    /// The places of a section's nodes at a station. Edges inside it stay straight.
    fn place(&self, section: &PlaneMesh, station: Station) -> Vec<[f64; 3]> {
        let (sine, cosine) = if station.turn == FRAC_PI_2 { (1.0, 0.0) } else { libm::sincos(station.turn) };
        let stretched: Vec<Point> = section.nodes.iter().map(|&node| self.stretch(node, [sine, cosine])).collect();
        let mut points = stretched.clone();
        for triangle in &section.triangles {
            for (middle, [a, b]) in triangle[3..].iter().zip(TRIANGLE_EDGES) {
                points[*middle] =
                    [0, 1].map(|axis| stretched[triangle[a]][axis].midpoint(stretched[triangle[b]][axis]));
            }
        }
        section.boundary.iter().for_each(|&([.., middle], _)| points[middle] = stretched[middle]);
        points.into_iter().map(|[out, up]| [out * cosine, up, station.z + out * sine]).collect()
    }
}

/// Builds the solid from a section's nodes, each at each station.
struct Sweep {
    places: Vec<Vec<[f64; 3]>>,
    /// From this station on, the nodes on the cutter's axis stay where they are.
    turn: usize,
    on_axis: Vec<bool>,
    numbers: HashMap<(usize, usize), usize>,
    solid: Solid,
}

impl Sweep {
    fn node(&mut self, node: usize, station: usize) -> usize {
        let station = if self.on_axis[node] { station.min(self.turn) } else { station };
        *self.numbers.entry((node, station)).or_insert_with(|| {
            let [x, y, z] = self.places[station][node];
            // The plane of symmetry is known by an exact zero, which the end of an arc misses.
            self.solid.nodes.push([if self.on_axis[node] { 0.0 } else { x }, y, z]);
            self.solid.nodes.len() - 1
        })
    }

    /// Three tetrahedra fill a triangle's prism. Each side's diagonal rises from its corner of the lower number, so neighbours agree.
    fn prism(&mut self, triangle: &[usize; 6], bottom: usize) {
        let mut sorted = [0, 1, 2];
        sorted.sort_by_key(|&corner| triangle[corner]);
        let ([a, b, c], top) = (sorted, bottom + 2);
        // A swap of two corners turns a tetrahedron inside out, and so does sorting them against their order.
        let is_mirrored = (b + 3 - a) % 3 != 1;
        for mut corners in [
            [(a, bottom), (b, bottom), (c, bottom), (c, top)],
            [(a, bottom), (b, bottom), (c, top), (b, top)],
            [(a, bottom), (a, top), (b, top), (c, top)],
        ] {
            if is_mirrored {
                corners.swap(0, 1);
            }
            self.tetrahedron(triangle, corners);
        }
    }

    /// Each corner is one of the triangle's, at a station. A tetrahedron with an edge along the axis of the turn has no volume.
    fn tetrahedron(&mut self, triangle: &[usize; 6], corners: [(usize, usize); 4]) {
        let mut cell = corners.map(|(corner, station)| self.node(triangle[corner], station)).to_vec();
        if TETRAHEDRON_EDGES.iter().any(|&[from, to]| cell[from] == cell[to]) {
            return;
        }
        for edge in TETRAHEDRON_EDGES {
            let [(a, from), (b, to)] = edge.map(|end| corners[end]);
            let middle =
                TRIANGLE_EDGES.iter().position(|&own| own == [a, b] || own == [b, a]).map_or(a, |edge| 3 + edge);
            let stays = |corner: usize| self.on_axis[triangle[corner]] && from.min(to) >= self.turn;
            let station = if stays(a) {
                to
            } else if stays(b) {
                from
            } else {
                (from + to) / 2
            };
            cell.push(self.node(triangle[middle], station));
        }
        self.solid.cells.push(std::array::from_fn(|node| cell[node]));
    }
}

/// A meshed quarter.
pub(super) struct Quarter {
    pub solid: Solid,
    pub pattern: Pattern,
    sections: Vec<Vec<[usize; 6]>>,
    /// Along the axis, where the slot ends.
    tip: f64,
}

impl Quarter {
    pub fn new(slot: Slot, scale: f64) -> Result<Self, Fault> {
        let (cutter, close) = (Cutter::new(slot), slot.map(snapped));
        let model = Cutter::new(close);
        let layout = (close.radius < close.largest_radius()).then(|| model.outline().scaled(scale));
        let section = PlaneMesh::new(&cutter.outline().scaled(scale), layout.as_ref())?;
        let (stations, turn) = cutter.stations(&model, scale);
        if 3 * section.nodes.len() * stations.len() > MOST_UNKNOWNS {
            return Err(Fault::TooManyUnknowns);
        }
        let mut on_axis = vec![false; section.nodes.len()];
        section
            .boundary
            .iter()
            .filter(|edge| edge.1 == Side::Axis)
            .flat_map(|edge| edge.0)
            .for_each(|node| on_axis[node] = true);
        let mut sweep = Sweep {
            places: stations.iter().map(|&station| cutter.place(&section, station)).collect(),
            turn,
            on_axis,
            numbers: HashMap::new(),
            solid: Solid { nodes: Vec::new(), cells: Vec::new() },
        };
        // The mesh is regular in the section's coordinates and the station.
        let in_section = section.cutting_keys([cutter.half_width - cutter.radius, cutter.floor + cutter.radius]);
        let mut keys = vec![Vec::new(); in_section.len() + 1];
        for bottom in (0..stations.len() - 1).step_by(2) {
            for (index, triangle) in section.triangles.iter().enumerate() {
                sweep.prism(triangle, bottom);
                let own = in_section.iter().map(|key| key[index]).chain([bottom as f64]);
                keys.iter_mut().zip(own).for_each(|(key, own)| key.resize(sweep.solid.cells.len(), own));
            }
        }
        let mut cut = |station: usize| {
            section.triangles.iter().map(|triangle| triangle.map(|node| sweep.node(node, station))).collect()
        };
        let sections = (0..stations.len()).step_by(2).map(&mut cut).collect();
        let pattern = Pattern::new(&sweep.solid.cells, &keys, sweep.solid.nodes.len());
        Ok(Self { solid: sweep.solid, pattern, sections, tip: cutter.travel + cutter.half_width })
    }

    /// The planes of symmetry hold what the load is symmetric in, and one node holds the motion that they leave free.
    fn held(&self, load: Load) -> Vec<[bool; 3]> {
        let nodes = &self.solid.nodes;
        let of_node = |&[x, _, z]: &[f64; 3]| match load {
            Load::Torsion => [z == 0.0, x == 0.0 || z == 0.0, x == 0.0],
            _ => [x == 0.0, false, z == 0.0],
        };
        let mut held: Vec<[bool; 3]> = nodes.iter().map(of_node).collect();
        let farthest = (0..nodes.len()).max_by(|&a, &b| nodes[a][2].total_cmp(&nodes[b][2])).unwrap_or_default();
        held[farthest][if load == Load::Torsion { 0 } else { 1 }] = true;
        held
    }

    fn field(&self, load: Load, stiffness: &Stiffness, skin: &[[usize; 6]]) -> Result<Field, Fault> {
        let nodes = &self.solid.nodes;
        let is_cut = |face: &[usize; 6]| [0, 2].iter().any(|&axis| face.iter().all(|&node| nodes[node][axis] == 0.0));
        let on_dome = |face: &[usize; 6]| face.iter().any(|&node| nodes[node][2] > self.tip + OVERHANG);
        let (dome, free): (Vec<[usize; 6]>, Vec<[usize; 6]>) =
            skin.iter().copied().filter(|face| !is_cut(face)).partition(on_dome);
        let forces = self.solid.forces(&dome, |[x, y, _]| match load {
            Load::Torsion => Stress([0.0, 0.0, 0.0, 0.0, x, -y]),
            _ => Stress([0.0, 0.0, y, 0.0, 0.0, 0.0]),
        });
        let held = self.held(load);
        let displacements = stiffness.solve(&held, &forces)?;
        let stresses = self.solid.stresses(&displacements, &free);
        let levels: Vec<f64> = stresses.iter().map(|stress| load.level(stress)).collect();
        let near_slot = |&node: &usize| nodes[node][2] < self.tip + OVERHANG / 2.0 && nodes[node][1] > 0.0;
        let peak = peak(&levels, free.iter().flatten().copied().filter(near_slot));
        Ok(Field { load, held, forces, displacements, stresses, levels, peak })
    }
}

pub fn model(slot: Slot, scale: f64) -> Result<Model, Fault> {
    let quarter = Quarter::new(slot, scale)?;
    let (stiffness, skin) = (quarter.solid.stiffness(&quarter.pattern)?, quarter.solid.skin());
    let field = |load: Load| quarter.field(load, &stiffness, &skin);
    let fields = <[Field; 2]>::from(side_by_side(|| field(Load::Bending), || field(Load::Torsion))?).into();
    let Quarter { solid: Solid { nodes, cells }, sections, .. } = quarter;
    Ok(Model { mesh: Mesh { nodes, cells: Cells::Tetrahedra(cells) }, fields, skin, sections })
}
