//! A case's finite-element models, as `.vtu` for ParaView and `.inp` for CalculiX.
//!
//! Both are in mm, N and MPa, under loads that make a nominal stress of 1 MPa, so a stress is its concentration factor.

use std::f64::consts::TAU;
use std::fmt::{Display, Write};

use loadcase_formula::file_names::Stems;
use loadcase_method::method::Action;
use loadcase_method::walk::Worksheet;
use loadcase_numerics::solvers::notch::{self, Cells, Field, Load, Model, Notch, POISSON};

/// Of steel, in MPa. No stress depends on it.
const MODULUS: f64 = 210_000.0;

/// Each notch's two files, by their paths in the case's folder.
pub fn files(sheet: &Worksheet) -> Vec<(String, String)> {
    let (mut stems, mut files) = (Stems::default(), Vec::new());
    for event in &sheet.events {
        let (Action::Solve(solve), view) = (&event.step.action, sheet.view(event.at)) else { continue };
        let Some(shaft) = view.notched_shaft(solve).filter(|shaft| shaft.notch != Notch::Plain) else { continue };
        let Ok(solution) = notch::solution(shaft.notch) else { continue };
        let name = view.row_names().unwrap_or("notch".into());
        let is_safe = |letter: char| letter.is_alphanumeric() || letter == '_';
        let stem = stems
            .claim(&name.chars().take(50).map(|letter| if is_safe(letter) { letter } else { '-' }).collect::<String>());
        let scaled = Scaled { model: &solution.model, radius: 500.0 * shaft.diameter };
        files.extend([(format!("meshes/{stem}.vtu"), scaled.vtu()), (format!("meshes/{stem}.inp"), scaled.inp())]);
    }
    files
}

struct Scaled<'a> {
    model: &'a Model,
    /// The model's unit of length, in mm.
    radius: f64,
}

fn load_name(load: Load) -> &'static str {
    match load {
        Load::Bending => "bending",
        Load::Torsion => "torsion",
        Load::Tension => "tension",
    }
}

/// CalculiX reads no more than 20 characters of a number.
fn number(value: f64) -> String {
    format!("{:.9e}", value + 0.0)
}

fn array<T: Display>(kind: &str, name: &str, width: usize, values: impl Iterator<Item = T>) -> String {
    let mut text =
        format!("<DataArray type=\"{kind}\" Name=\"{name}\" NumberOfComponents=\"{width}\" format=\"ascii\">");
    for (index, value) in values.enumerate() {
        let _ = write!(text, "{}{value}", if index % 6 == 0 { '\n' } else { ' ' });
    }
    text + "\n</DataArray>\n"
}

impl Scaled<'_> {
    /// The nodes of all cells, and how many each has.
    fn cells(&self) -> (&[usize], usize) {
        match &self.model.mesh.cells {
            Cells::Triangles(cells) => (cells.as_flattened(), 6),
            Cells::Tetrahedra(cells) => (cells.as_flattened(), 10),
        }
    }

    fn is_revolved(&self) -> bool {
        matches!(self.model.mesh.cells, Cells::Triangles(_))
    }

    fn vtu(&self) -> String {
        let (nodes, (connections, width)) = (&self.model.mesh.nodes, self.cells());
        let (count, kind) = (connections.len() / width, if self.is_revolved() { 22 } else { 24 });
        let scaled = |vectors: &[[f64; 3]], scale: f64| {
            vectors.as_flattened().iter().map(|part| number(part * scale)).collect::<Vec<_>>()
        };
        let data = |field: &Field| {
            let name = |what: &str| format!("{}_{what}", load_name(field.load));
            [
                array("Float64", &name("factor"), 1, field.levels.iter().copied().map(number)),
                array("Float64", &name("stress"), 6, field.stresses.iter().flat_map(|stress| stress.0).map(number)),
                array("Float64", &name("displacement"), 3, scaled(&field.displacements, self.radius / MODULUS).iter()),
            ]
            .concat()
        };
        format!(
            "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n\
             <Piece NumberOfPoints=\"{}\" NumberOfCells=\"{count}\">\n<Points>\n{}</Points>\n<Cells>\n{}{}{}</Cells>\n\
             <PointData Scalars=\"bending_factor\">\n{}</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n",
            nodes.len(),
            array("Float64", "points", 3, scaled(nodes, self.radius).iter()),
            array("Int64", "connectivity", 1, connections.iter()),
            array("Int64", "offsets", 1, (1..=count).map(|cell| cell * width)),
            array("UInt8", "types", 1, std::iter::repeat_n(kind, count)),
            self.model.fields.iter().map(data).collect::<String>(),
        )
    }

    /// CalculiX has no harmonic elements, so a body of revolution gets its tension alone.
    fn inp(&self) -> String {
        let (connections, width) = self.cells();
        let mut text = String::from(
            "** mm, N and MPa. The nominal stress is 1 MPa, so a stress is its concentration factor.\n*NODE, NSET=NALL\n",
        );
        for (node, place) in (1..).zip(&self.model.mesh.nodes) {
            let _ = writeln!(text, "{node}, {}", place.map(|part| number(part * self.radius)).join(", "));
        }
        let _ = writeln!(text, "*ELEMENT, TYPE={}, ELSET=EALL", if self.is_revolved() { "CAX6" } else { "C3D10" });
        for (cell, nodes) in (1..).zip(connections.chunks(width)) {
            let _ = writeln!(
                text,
                "{cell}, {}",
                nodes.iter().map(|node| (node + 1).to_string()).collect::<Vec<_>>().join(", ")
            );
        }
        let _ = writeln!(
            text,
            "*MATERIAL, NAME=STEEL\n*ELASTIC\n{MODULUS:.1}, {POISSON}\n*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL"
        );
        let fields = self.model.fields.iter().filter(|field| !self.is_revolved() || field.load == Load::Tension);
        text + &fields.map(|field| self.step(field)).collect::<String>()
    }

    fn step(&self, field: &Field) -> String {
        let (axes, turn) = if self.is_revolved() { (2, TAU) } else { (3, 1.0) };
        let unknowns = || (0..field.held.len()).flat_map(|node| (0..axes).map(move |axis| (node, axis)));
        let mut text = format!("** {}\n*STEP\n*STATIC\n*BOUNDARY, OP=NEW\n", load_name(field.load));
        for (node, axis) in unknowns().filter(|&(node, axis)| field.held[node][axis]) {
            let _ = writeln!(text, "{}, {1}, {1}", node + 1, axis + 1);
        }
        text += "*CLOAD, OP=NEW\n";
        for (node, axis) in
            unknowns().filter(|&(node, axis)| field.forces[node][axis] != 0.0 && !field.held[node][axis])
        {
            let _ = writeln!(
                text,
                "{}, {}, {}",
                node + 1,
                axis + 1,
                number(field.forces[node][axis] * turn * self.radius.powi(2))
            );
        }
        text + "*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n"
    }
}
