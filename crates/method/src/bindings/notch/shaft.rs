//! What a solved notch shows: how its factors converged, its stress fields, and its model.

use std::f64::consts::TAU;
use std::sync::Arc;

use loadcase_numerics::solvers::notch::{Cells, Factor, Field, Load, Notch, POISSON, Solution};

use super::scenes;
use crate::bindings::exhibit::{Cell, Element, Exhibit, FieldViews, LoadCase, Model, Picture, Row, Table};

/// Of steel, in MPa. No stress depends on it.
const MODULUS: f64 = 210_000.0;

pub struct NotchedShaft {
    pub notch: Notch,
    /// The smaller one.
    pub diameter: f64,
    pub solution: Arc<Solution>,
}

fn convergence(factor: &Factor) -> Row {
    let (label, result) = match factor.load {
        Load::Bending => ("notch.bending", "K_fe_sigma"),
        Load::Torsion => ("notch.torsion", "K_fe_tau"),
        Load::Tension => ("notch.tension", "K_fe_N"),
    };
    let per_cent = (factor.change() * 1e4).round() / 100.0;
    Row { label, result: Some(result), cells: [factor.coarse, factor.fine, per_cent].map(Cell::Number).into() }
}

fn scaled(vectors: &[[f64; 3]], scale: impl Fn(f64) -> f64) -> Vec<[f64; 3]> {
    vectors.iter().map(|vector| vector.map(&scale)).collect()
}

/// `radius` is the solver's unit of length, in mm.
fn load_case(field: &Field, element: Element, radius: f64) -> LoadCase {
    let turn = match (element, field.load) {
        (Element::Tetrahedron, _) => Some(1.0),
        (Element::RevolvedTriangle, Load::Tension) => Some(TAU),
        (Element::RevolvedTriangle, _) => None,
    };
    LoadCase {
        name: match field.load {
            Load::Bending => "bending",
            Load::Torsion => "torsion",
            Load::Tension => "tension",
        },
        held: field.held.clone(),
        forces: turn.map(|turn| scaled(&field.forces, |force| force * turn * radius.powi(2))),
        displacements: scaled(&field.displacements, |length| length * (radius / MODULUS)),
        stresses: field.stresses.iter().map(|stress| stress.0).collect(),
        levels: field.levels.clone(),
    }
}

impl Exhibit for NotchedShaft {
    fn table(&self) -> Table {
        let factors = &self.solution.factors;
        let [coarse, fine] = factors.unknowns.map(Cell::Count);
        let sizes = Row { label: "notch.unknowns", result: None, cells: vec![coarse, fine, Cell::Blank] };
        Table {
            caption: "notch.factors",
            labels: "notch.load",
            columns: &["notch.coarse", "notch.fine", "notch.change"],
            rows: factors.loads.iter().map(convergence).chain([sizes]).collect(),
        }
    }

    fn picture(&self) -> Option<Picture> {
        let caption = match self.notch {
            Notch::Plain => return None,
            Notch::Keyway(_) => "notch.figure-keyway",
            Notch::Groove { .. } => "notch.figure-groove",
            Notch::Shoulder { .. } => "notch.figure-shoulder",
        };
        let model = &self.solution.model;
        let views = |field: &Field| {
            let title = match field.load {
                Load::Bending => "notch.field-bending",
                Load::Torsion => "notch.field-torsion",
                Load::Tension => return None,
            };
            let (whole, close) = scenes::whole_and_close(model, field, self.notch);
            Some(FieldViews { title, peak: field.factor(), whole, close })
        };
        Some(Picture { name: "notch", caption, fields: model.fields.iter().filter_map(views).collect() })
    }

    fn model(&self) -> Option<Model> {
        if self.notch == Notch::Plain {
            return None;
        }
        let (model, radius) = (&self.solution.model, 500.0 * self.diameter);
        let (element, connections) = match &model.mesh.cells {
            Cells::Triangles(cells) => (Element::RevolvedTriangle, cells.concat()),
            Cells::Tetrahedra(cells) => (Element::Tetrahedron, cells.concat()),
        };
        Some(Model {
            name: "notch",
            about: "The nominal stress is 1 MPa, so a stress is its concentration factor.",
            nodes: scaled(&model.mesh.nodes, |length| length * radius),
            element,
            connections,
            modulus: MODULUS,
            poisson: POISSON,
            level_name: "factor",
            loads: model.fields.iter().map(|field| load_case(field, element, radius)).collect(),
        })
    }
}
