//! Pictures as SVG: charts by plotters, and a method's drawings.

mod canvas;
mod contour;
mod curves;
mod drawing;
mod frame;
mod map;
mod pick;
mod scale;
mod slices;
mod text;

pub use drawing::drawing_svg;
pub use slices::sweep_charts;

use crate::method::Run;

/// A finished picture.
pub struct Picture {
    /// Names its file.
    pub name: String,
    pub caption: Vec<Run>,
    pub svg: String,
    /// On paper, in mm.
    pub width: f64,
}
