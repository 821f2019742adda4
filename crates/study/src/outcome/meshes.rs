//! A case's finite-element models, as `.vtu` for ParaView and `.inp` for CalculiX, in mm, N and MPa.

use std::fmt::{Display, Write};

use loadcase_formula::file_names::Stems;
use loadcase_method::bindings::exhibit::{Element, LoadCase, Model};
use loadcase_method::method::Action;
use loadcase_method::walk::Worksheet;

/// Each model's two files, by their paths in the case's folder.
pub fn files(sheet: &Worksheet) -> Vec<(String, String)> {
    let (mut stems, mut files) = (Stems::default(), Vec::new());
    for event in &sheet.events {
        let (Action::Solve(solve), view) = (&event.step.action, sheet.view(event.at)) else { continue };
        let Some(model) = view.exhibit(solve).and_then(|exhibit| exhibit.model()) else { continue };
        let name = view.row_names().unwrap_or(model.name.into());
        let is_safe = |letter: char| letter.is_alphanumeric() || letter == '_';
        let stem = stems
            .claim(&name.chars().take(50).map(|letter| if is_safe(letter) { letter } else { '-' }).collect::<String>());
        files.extend([(format!("meshes/{stem}.vtu"), vtu(&model)), (format!("meshes/{stem}.inp"), inp(&model))]);
    }
    files
}

/// What the two formats need to know of an element.
struct Shape {
    nodes: usize,
    /// Along how many axes a node can move.
    axes: usize,
    vtk_type: u8,
    calculix_type: &'static str,
}

fn shape(element: Element) -> Shape {
    match element {
        Element::RevolvedTriangle => Shape { nodes: 6, axes: 2, vtk_type: 22, calculix_type: "CAX6" },
        Element::Tetrahedron => Shape { nodes: 10, axes: 3, vtk_type: 24, calculix_type: "C3D10" },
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

fn floats(name: &str, width: usize, values: &[f64]) -> String {
    array("Float64", name, width, values.iter().copied().map(number))
}

fn vtu(model: &Model) -> String {
    let shape = shape(model.element);
    let count = model.connections.len() / shape.nodes;
    let levels = |load: &LoadCase| format!("{}_{}", load.name, model.level_name);
    let data = |load: &LoadCase| {
        [
            floats(&levels(load), 1, &load.levels),
            floats(&format!("{}_stress", load.name), 6, load.stresses.as_flattened()),
            floats(&format!("{}_displacement", load.name), 3, load.displacements.as_flattened()),
        ]
        .concat()
    };
    format!(
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n\
         <Piece NumberOfPoints=\"{}\" NumberOfCells=\"{count}\">\n<Points>\n{}</Points>\n<Cells>\n{}{}{}</Cells>\n\
         <PointData Scalars=\"{}\">\n{}</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n",
        model.nodes.len(),
        floats("points", 3, model.nodes.as_flattened()),
        array("Int64", "connectivity", 1, model.connections.iter()),
        array("Int64", "offsets", 1, (1..=count).map(|cell| cell * shape.nodes)),
        array("UInt8", "types", 1, std::iter::repeat_n(shape.vtk_type, count)),
        model.loads.first().map(levels).unwrap_or_default(),
        model.loads.iter().map(data).collect::<String>(),
    )
}

fn inp(model: &Model) -> String {
    let shape = shape(model.element);
    let mut text = format!("** mm, N and MPa. {}\n*NODE, NSET=NALL\n", model.about);
    for (node, place) in (1..).zip(&model.nodes) {
        let _ = writeln!(text, "{node}, {}", place.map(number).join(", "));
    }
    let _ = writeln!(text, "*ELEMENT, TYPE={}, ELSET=EALL", shape.calculix_type);
    for (cell, nodes) in (1..).zip(model.connections.chunks(shape.nodes)) {
        let nodes: Vec<String> = nodes.iter().map(|node| (node + 1).to_string()).collect();
        let _ = writeln!(text, "{cell}, {}", nodes.join(", "));
    }
    let _ = writeln!(
        text,
        "*MATERIAL, NAME=STEEL\n*ELASTIC\n{:.1}, {}\n*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL",
        model.modulus, model.poisson
    );
    text + &model.loads.iter().filter_map(|load| step(load, shape.axes)).collect::<String>()
}

/// `None` for a load that needs harmonic elements, which CalculiX lacks.
fn step(load: &LoadCase, axes: usize) -> Option<String> {
    let (held, forces) = (&load.held, load.forces.as_ref()?);
    let unknowns = || (0..held.len()).flat_map(|node| (0..axes).map(move |axis| (node, axis)));
    let mut text = format!("** {}\n*STEP\n*STATIC\n*BOUNDARY, OP=NEW\n", load.name);
    for (node, axis) in unknowns().filter(|&(node, axis)| held[node][axis]) {
        let _ = writeln!(text, "{}, {1}, {1}", node + 1, axis + 1);
    }
    text += "*CLOAD, OP=NEW\n";
    for (node, axis) in unknowns().filter(|&(node, axis)| forces[node][axis] != 0.0 && !held[node][axis]) {
        let _ = writeln!(text, "{}, {}, {}", node + 1, axis + 1, number(forces[node][axis]));
    }
    Some(text + "*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n")
}
