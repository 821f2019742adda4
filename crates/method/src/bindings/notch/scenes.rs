//! The views of a notch's mesh that its picture has.

use std::collections::BTreeMap;

use loadcase_numerics::solvers::notch::{Cells, Field, Model, Notch, cross, dot};

use crate::bindings::exhibit::{Face, Point, Scene};

/// The direction from a keyway's quarter towards the eye, and those of the paper.
const EYE: [f64; 3] = [-0.66, 0.6, -0.452];
const RIGHT: [f64; 3] = [-0.565, 0.0, 0.825];

/// The whole notch, and the part around the field's peak.
pub fn whole_and_close(model: &Model, field: &Field, notch: Notch) -> (Scene, Scene) {
    match &model.mesh.cells {
        Cells::Triangles(triangles) => revolved(model, triangles, field, notch),
        Cells::Tetrahedra(_) => (solid(model, field, notch), section(model, field, notch)),
    }
}

fn faces(cells: &[[usize; 6]], field: &Field, place: &dyn Fn(usize) -> Point) -> Vec<Face> {
    cells.iter().map(|cell| cell.map(|node| (place(node), field.levels[node]))).collect()
}

/// The cells around each edge, by the edge's middle node, with its ends.
fn edges(cells: &[[usize; 6]]) -> BTreeMap<usize, ([usize; 3], Vec<usize>)> {
    let mut all: BTreeMap<usize, ([usize; 3], Vec<usize>)> = BTreeMap::new();
    for (index, cell) in cells.iter().enumerate() {
        for side in 0..3 {
            let nodes = [cell[side], cell[3 + side], cell[(side + 1) % 3]];
            all.entry(nodes[1]).or_insert((nodes, Vec::new())).1.push(index);
        }
    }
    all
}

/// A plane mesh, close around its peak. `reach` is how far the view goes to each side.
fn plane(cells: &[[usize; 6]], field: &Field, place: &dyn Fn(usize) -> Point, peak: Point, reach: f64) -> Scene {
    let border = edges(cells).into_values().filter(|edge| edge.1.len() == 1).map(|edge| edge.0.map(place));
    let shown = vec![(peak.0 - reach, peak.1 - reach), (peak.0 + reach, peak.1 + reach)];
    Scene { faces: faces(cells, field, place), edges: border.collect(), peak, shown }
}

/// The axis lies across the paper. A groove's mesh is mirrored, to show both its sides.
fn revolved(model: &Model, triangles: &[[usize; 6]], field: &Field, notch: Notch) -> (Scene, Scene) {
    let (depth, radius) = match notch {
        Notch::Shoulder { step: depth, radius } | Notch::Groove { depth, radius } => (2.0 * depth, 2.0 * radius),
        _ => (0.0, 1.0),
    };
    let run = (radius.powi(2) - (radius - depth.min(radius)).powi(2)).sqrt();
    let scene = || {
        let place = |node: usize| (model.mesh.nodes[node][1], model.mesh.nodes[node][0]);
        let mut scene = plane(triangles, field, &place, place(field.peak), 1.7 * run);
        if let Notch::Groove { .. } = notch {
            scene.edges.retain(|edge| edge[1].0 != 0.0);
            let mirrored = |(x, y): Point| (-x, y);
            scene.faces.extend(
                scene.faces.clone().into_iter().map(|face| face.map(|(point, level)| (mirrored(point), level))),
            );
            scene.edges.extend(scene.edges.clone().into_iter().map(|edge| edge.map(mirrored)));
        }
        scene
    };
    let reach = (1.3 * run).max(0.5);
    (Scene { shown: vec![(-reach, 0.0), (reach, 1.08 * (1.0 + depth))], ..scene() }, scene())
}

/// The quarter, seen from above its planes of symmetry. No face that looks this way hides another.
fn solid(model: &Model, field: &Field, notch: Notch) -> Scene {
    let nodes = &model.mesh.nodes;
    let up = cross(EYE, RIGHT);
    let project = |point: [f64; 3]| (dot(point, RIGHT), dot(point, up));
    let place = |node: usize| project(nodes[node]);
    let normal = |face: &[usize; 6]| {
        let [first, second] =
            [4, 5].map(|middle| std::array::from_fn(|axis| nodes[face[middle]][axis] - nodes[face[3]][axis]));
        let normal = cross(first, second);
        normal.map(|part| part / dot(normal, normal).sqrt())
    };
    let visible: Vec<[usize; 6]> = model.skin.iter().copied().filter(|face| dot(normal(face), EYE) > 0.0).collect();
    let is_crease =
        |around: &[usize]| around.len() == 1 || dot(normal(&visible[around[0]]), normal(&visible[around[1]])) < 0.7;
    let creases = edges(&visible).into_values().filter(|edge| is_crease(&edge.1)).map(|edge| edge.0.map(place));
    let (wall, floor, tip) = if let Notch::Keyway(slot) = notch {
        (slot.width, 1.0 - 2.0 * slot.depth, slot.length)
    } else {
        (0.0, 0.0, 0.0)
    };
    let shown =
        [[1.6 * wall, 1.0, 0.0], [0.0, floor - 0.25, 0.0], [1.3 * wall, 1.0, tip + 0.2], [0.0, floor, tip + 0.4]];
    Scene {
        faces: faces(&visible, field, &place),
        edges: creases.collect(),
        peak: place(field.peak),
        shown: shown.map(project).into(),
    }
}

/// The section of the mesh that passes nearest to the peak, at right angles to the slot's wall.
fn section(model: &Model, field: &Field, notch: Notch) -> Scene {
    let (nodes, peak) = (&model.mesh.nodes, model.mesh.nodes[field.peak]);
    let gap = |section: &[[usize; 6]]| {
        let squared = |node: &usize| (0..3).map(|axis| (nodes[*node][axis] - peak[axis]).powi(2)).sum::<f64>();
        section.iter().flatten().map(squared).fold(f64::INFINITY, f64::min)
    };
    let cells = model.sections.iter().min_by(|a, b| gap(a).total_cmp(&gap(b))).map_or(&[][..], Vec::as_slice);
    let (travel, radius) =
        if let Notch::Keyway(slot) = notch { (slot.length - slot.width, 2.0 * slot.radius) } else { (0.0, 0.0) };
    let place = |node: usize| {
        let [x, y, z] = nodes[node];
        ((x * x + (z - travel).max(0.0).powi(2)).sqrt(), y)
    };
    plane(cells, field, &place, place(field.peak), 1.7 * radius)
}
