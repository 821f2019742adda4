//! What a solver can show of its work besides its results: a table, pictures of fields, and its finite-element model.
//!
//! Every `&'static str` that a reader will see is a key of the translation table.

/// The work behind one point's results. Each part is made when it is asked for.
pub trait Exhibit {
    /// It stands in the report in place of a plain table of the results.
    fn table(&self) -> Table;
    fn picture(&self) -> Option<Picture>;
    fn model(&self) -> Option<Model>;
}

pub struct Table {
    /// For a step that has no label.
    pub caption: &'static str,
    /// The head of the rows' labels.
    pub labels: &'static str,
    pub columns: &'static [&'static str],
    pub rows: Vec<Row>,
}

pub struct Row {
    pub label: &'static str,
    /// The name of the solver's result that it is about, whose symbol it shows.
    pub result: Option<&'static str>,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy)]
pub enum Cell {
    Number(f64),
    Count(usize),
    Blank,
}

pub struct Picture {
    /// Names its file.
    pub name: &'static str,
    /// Its `{0}` is for the names of the rows in hand.
    pub caption: &'static str,
    pub fields: Vec<FieldViews>,
}

/// A field on its mesh, as a whole and close to its peak.
pub struct FieldViews {
    pub title: &'static str,
    pub peak: f64,
    pub whole: Scene,
    pub close: Scene,
}

/// To the right and upwards, in any unit.
pub type Point = (f64, f64);

/// A triangle's corners and then the middles of its edges, each with the field's value.
pub type Face = [(Point, f64); 6];

/// The faces of one view, before they are scaled to paper.
pub struct Scene {
    pub faces: Vec<Face>,
    /// Edges to draw bold, each through three points.
    pub edges: Vec<[Point; 3]>,
    pub peak: Point,
    /// Points that must be in view.
    pub shown: Vec<Point>,
}

/// A solved model of a linear elastic body, in mm, N and MPa.
pub struct Model {
    /// Names its files, outside any row.
    pub name: &'static str,
    /// An English sentence on its loads, for the head of a file.
    pub about: &'static str,
    pub nodes: Vec<[f64; 3]>,
    pub element: Element,
    /// The nodes of one element after another: the corners, and then the middles of the edges.
    pub connections: Vec<usize>,
    pub modulus: f64,
    pub poisson: f64,
    /// What its files call the `levels` of a load.
    pub level_name: &'static str,
    pub loads: Vec<LoadCase>,
}

/// Both are quadratic.
#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    /// Of the half section of a body of revolution. x is the radius, and y runs along the axis.
    RevolvedTriangle,
    Tetrahedron,
}

/// Each list has an item for each node.
pub struct LoadCase {
    pub name: &'static str,
    /// Whether it is held along x, y and z.
    pub held: Vec<[bool; 3]>,
    /// In a body of revolution they are for the whole ring, and `None` for a load that needs harmonic elements.
    pub forces: Option<Vec<[f64; 3]>>,
    pub displacements: Vec<[f64; 3]>,
    /// xx, yy, zz, xy, yz and zx.
    pub stresses: Vec<[f64; 6]>,
    /// The one number for a node that a viewer shows first.
    pub levels: Vec<f64>,
}
