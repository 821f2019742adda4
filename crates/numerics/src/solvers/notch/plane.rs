//! Fills an outline with quadratic triangles, by Delaunay refinement and smoothing.

use std::collections::HashMap;

use spade::handles::{FixedFaceHandle, FixedVertexHandle, InnerTag};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::element::TRIANGLE_EDGES;
use super::outline::{Outline, Point, Side, distance};
use super::{Fault, MOST_UNKNOWNS};

type Delaunay = ConstrainedDelaunayTriangulation<Point2<f64>>;

/// A triangle is split while its circumcircle's radius is more than this many sizes. An equilateral one has 0.58.
const WIDEST_CIRCLE: f64 = 0.75;
/// A corner inside keeps this many sizes away from the boundary.
const LEAST_CLEARANCE: f64 = 0.45;
const SMOOTHINGS: usize = 3;
/// A corner brings four nodes, with three unknowns each.
const MOST_CORNERS: usize = MOST_UNKNOWNS / 12;

pub struct PlaneMesh {
    pub nodes: Vec<Point>,
    /// Anticlockwise.
    pub triangles: Vec<[usize; 6]>,
    /// Anticlockwise too: the two ends of each edge of the boundary, then its middle.
    pub boundary: Vec<([usize; 3], Side)>,
}

/// A mesh's corners and how they are joined.
struct Layout {
    /// The first corners lie on the boundary, in order: on this curve, at this share of it.
    places: Vec<(usize, f64)>,
    corners: Vec<Point>,
    triangles: Vec<[usize; 3]>,
}

impl PlaneMesh {
    /// Takes the layout of `model`, a shape close to `outline`, wherever that fits.
    pub fn new(outline: &Outline, model: Option<&Outline>) -> Result<Self, Fault> {
        let model = model.filter(|model| model.boundary.len() == outline.boundary.len());
        let borrowed = model.and_then(|model| Layout::new(model).ok()?.moved_to(outline));
        let layout = borrowed.map_or_else(|| Layout::new(outline), Ok)?;
        Ok(layout.with_middles(outline))
    }

    /// Coordinates of the triangles, across which a mesh that is finest at `focus` can be cut short.
    pub fn cutting_keys(&self, focus: Point) -> Vec<Vec<f64>> {
        let centre = |triangle: &[usize; 6]| {
            [0, 1].map(|axis| (0..3).map(|corner| self.nodes[triangle[corner]][axis]).sum::<f64>() / 3.0 - focus[axis])
        };
        // The angle jumps towards the upper left, where a slot is.
        let keys: [fn(Point) -> f64; 4] =
            [|[x, _]| x, |[_, y]| y, |[x, y]| x * x + y * y, |[x, y]| libm::atan2(x + y, x - y)];
        keys.iter().map(|key| self.triangles.iter().map(centre).map(key).collect()).collect()
    }
}

impl Layout {
    fn new(outline: &Outline) -> Result<Self, Fault> {
        let curves = outline.boundary.iter().enumerate();
        let places: Vec<(usize, f64)> = curves
            .flat_map(|(index, (curve, _))| outline.divide(curve).into_iter().map(move |share| (index, share)))
            .collect();
        let edge: Vec<Point> = places.iter().map(|&(curve, share)| outline.boundary[curve].0.at(share)).collect();
        let mut delaunay = triangulate(&edge, edge.len())?;
        while refine(&mut delaunay, outline, &edge)? {}
        let mut layout = Self { places, corners: Vec::new(), triangles: Vec::new() };
        layout.read(&delaunay);
        for _ in 0..SMOOTHINGS {
            layout.smooth(outline);
            layout.read(&triangulate(&layout.corners, edge.len())?);
        }
        Ok(layout)
    }

    fn read(&mut self, delaunay: &Delaunay) {
        self.corners = delaunay.vertices().map(|vertex| vertex.position().into()).collect();
        let corners = |face| delaunay.face(face).vertices().map(|vertex| vertex.index());
        self.triangles = inside(delaunay, self.places.len()).into_iter().map(corners).collect();
    }

    /// Moves each inner corner to the centre of its triangles, weighed by their areas in sizes.
    fn smooth(&mut self, outline: &Outline) {
        let mut pulls = vec![[0.0; 3]; self.corners.len()];
        for triangle in &self.triangles {
            let points = triangle.map(|corner| self.corners[corner]);
            let centre = [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / 3.0);
            let weight = area(points) / outline.size(centre).powi(3);
            for &corner in triangle {
                let [x, y, total] = pulls[corner];
                pulls[corner] = [x + weight * centre[0], y + weight * centre[1], total + weight];
            }
        }
        for (corner, [x, y, total]) in self.corners.iter_mut().zip(pulls).skip(self.places.len()) {
            *corner = [x / total, y / total];
        }
    }

    /// Each inner corner follows the nearest of the boundary. `None` if a triangle would be crushed.
    fn moved_to(mut self, outline: &Outline) -> Option<Self> {
        let before = self.corners.clone();
        let (edge, inner) = self.corners.split_at_mut(self.places.len());
        for (corner, &(curve, share)) in edge.iter_mut().zip(&self.places) {
            *corner = outline.boundary[curve].0.at(share);
        }
        for corner in inner {
            let (mut shift, mut total) = ([0.0; 2], 0.0);
            for (old, new) in before.iter().zip(&*edge) {
                let weight = distance(*corner, *old).powi(-4);
                shift = [0, 1].map(|axis| shift[axis] + weight * (new[axis] - old[axis]));
                total += weight;
            }
            *corner = [0, 1].map(|axis| corner[axis] + shift[axis] / total);
        }
        let keeps_shape = |triangle: &[usize; 3]| {
            let change =
                area(triangle.map(|corner| self.corners[corner])) / area(triangle.map(|corner| before[corner]));
            (0.7..1.4).contains(&change)
        };
        self.triangles.iter().all(keeps_shape).then_some(self)
    }

    fn with_middles(self, outline: &Outline) -> PlaneMesh {
        let Self { places, corners: mut nodes, triangles } = self;
        let (mut middles, mut boundary) = (HashMap::new(), Vec::new());
        for (from, &(index, share)) in places.iter().enumerate() {
            let to = (from + 1) % places.len();
            let end = if places[to].0 == index { places[to].1 } else { 1.0 };
            let (curve, side) = outline.boundary[index];
            middles.insert([from.min(to), from.max(to)], nodes.len());
            boundary.push(([from, to, nodes.len()], side));
            nodes.push(curve.at(share.midpoint(end)));
        }
        let mut quadratic = |[a, b, c]: [usize; 3]| {
            let [ab, bc, ca] = TRIANGLE_EDGES.map(|edge| {
                let [from, to] = edge.map(|end| [a, b, c][end]);
                *middles.entry([from.min(to), from.max(to)]).or_insert_with(|| {
                    nodes.push([0, 1].map(|axis| nodes[from][axis].midpoint(nodes[to][axis])));
                    nodes.len() - 1
                })
            });
            [a, b, c, ab, bc, ca]
        };
        let triangles = triangles.into_iter().map(&mut quadratic).collect();
        PlaneMesh { nodes, triangles, boundary }
    }
}

fn area([a, b, c]: [Point; 3]) -> f64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2.0
}

/// The first `on_edge` corners form the boundary.
fn triangulate(corners: &[Point], on_edge: usize) -> Result<Delaunay, Fault> {
    if corners.len() > MOST_CORNERS {
        return Err(Fault::TooManyUnknowns);
    }
    let edges = (0..on_edge).map(|from| [from, (from + 1) % on_edge]).collect();
    let mut is_sound = true;
    let points = corners.iter().map(|&corner| corner.into()).collect();
    let delaunay = Delaunay::try_bulk_load_cdt(points, edges, |_| is_sound = false).map_err(|_| Fault::Mesh)?;
    if is_sound && delaunay.num_vertices() == corners.len() { Ok(delaunay) } else { Err(Fault::Mesh) }
}

/// The faces that can be reached from the left of the boundary without crossing it.
fn inside(delaunay: &Delaunay, on_edge: usize) -> Vec<FixedFaceHandle<InnerTag>> {
    let left_of = |from: usize| {
        let [from, to] = [from, (from + 1) % on_edge].map(FixedVertexHandle::from_index);
        delaunay.get_edge_from_neighbors(from, to)?.face().as_inner()
    };
    let mut waiting: Vec<_> = (0..on_edge).filter_map(left_of).collect();
    let (mut seen, mut found) = (vec![false; delaunay.num_all_faces()], Vec::new());
    while let Some(face) = waiting.pop() {
        if !std::mem::replace(&mut seen[face.index()], true) {
            found.push(face.fix());
            let open = face.adjacent_edges().into_iter().filter(|edge| !edge.is_constraint_edge());
            waiting.extend(open.filter_map(|edge| edge.rev().face().as_inner()));
        }
    }
    found
}

/// Puts a corner at the circumcentre of each triangle that is too large. Returns whether there was any.
fn refine(delaunay: &mut Delaunay, outline: &Outline, edge: &[Point]) -> Result<bool, Fault> {
    let before = delaunay.num_vertices();
    for face in inside(delaunay, edge.len()) {
        let (centre, radius_squared) = delaunay.face(face).circumcircle();
        let (point, size) = (centre.into(), outline.size(centre.into()));
        if radius_squared > (WIDEST_CIRCLE * size).powi(2)
            && outline.clearance(point) > LEAST_CLEARANCE * size
            && encloses(edge, point)
        {
            delaunay.insert(centre).map_err(|_| Fault::Mesh)?;
        }
        if delaunay.num_vertices() > MOST_CORNERS {
            return Err(Fault::TooManyUnknowns);
        }
    }
    Ok(delaunay.num_vertices() > before)
}

fn encloses(polygon: &[Point], [x, y]: Point) -> bool {
    let crosses =
        |(a, b): &(&Point, &Point)| (a[1] > y) != (b[1] > y) && x < a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]);
    polygon.iter().zip(polygon.iter().cycle().skip(1)).filter(crosses).count() % 2 == 1
}
