//! A picture as a method or a case asks for it.

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics};
use loadcase_formula::digest::{Bytes, Digest};
use loadcase_formula::units::{Commas, Unit, read_quantity};

use super::Image;
use crate::input::{Fields, Folder, Node};

/// The keys beside `image`.
pub const KEYS: &[&str] = &["caption", "width"];

#[derive(Clone, Debug)]
pub struct Placed {
    pub image: Image,
    /// On paper, in mm.
    pub width: f64,
}

impl Placed {
    pub fn read(fields: &Fields, folder: Folder, diagnostics: &mut Diagnostics) -> Option<Self> {
        let width = fields.read("width", diagnostics, read_width);
        diagnostics.take(fields.require("image", "sketch.png").and_then(|file| Self::new(file, width, folder)))
    }

    /// Without a `width`, the picture has its own.
    pub fn new(file: &Node, width: Option<f64>, folder: Folder) -> Result<Self, Diagnostic> {
        let image = Image::read(file, folder, width)?;
        Ok(Self { width: width.unwrap_or(image.width), image })
    }

    pub fn digest(&self) -> Digest {
        Digest::new().with("image", Bytes(&self.image.bytes)).with("width", self.width)
    }
}

/// In mm.
pub fn read_width(node: &Node) -> Result<f64, Diagnostic> {
    let reading = read_quantity("width", node.text()?, &Unit::named("mm"), Commas::Decimal);
    let width = reading.map_err(|problem| problem.at(&node.span))?.si * 1e3;
    if (1.0..=1000.0).contains(&width) {
        return Ok(width);
    }
    Err(node.error("a picture is from 1 to 1000 mm wide").help("give its width on paper, such as `80 mm`"))
}
