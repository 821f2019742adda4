//! An SVG as Word can show it: plain paths that need no font, and a PNG for programs that show no SVG.

use std::path::PathBuf;

use loadcase_formula::diagnostic::Diagnostic;
use loadcase_input::picture::Format;
use loadcase_report::document::Artwork;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use usvg::{Indent, Options, Tree, WriteOptions};

use crate::fonts::{Font, Letters};

/// Pixels per inch of a PNG that stands by for an SVG, and of one that stands alone.
const FALLBACK_DENSITY: f64 = 150.0;
const PRINT_DENSITY: f64 = 300.0;

pub struct Vector {
    tree: Tree,
    /// Of its coordinates. Ours are in mm or finer units, but a user's may be in any.
    decimals: u8,
}

/// The files of the fonts that a figure needs beside the report's.
pub fn stand_ins(artwork: &Artwork, font: &Font) -> Result<Vec<PathBuf>, Diagnostic> {
    let mut letters = Letters::default();
    if artwork.format() == Format::Svg {
        letters.add_svg(&String::from_utf8_lossy(artwork.bytes()));
    }
    letters.stand_ins(&font.files)
}

impl Vector {
    pub fn new(artwork: &Artwork, family: &str) -> Self {
        let font = Font::find(family);
        let mut options =
            Options { font_family: family.into(), fontdb: font.typeface().faces.clone(), ..Options::default() };
        for bytes in stand_ins(artwork, &font).iter().flatten().flat_map(std::fs::read) {
            options.fontdb_mut().load_font_data(bytes);
        }
        options.image_href_resolver.resolve_string = Box::new(|_, _| None);
        let tree = Tree::from_data(artwork.bytes(), &options).expect("we drew it, or parsed it when it was read");
        Self { tree, decimals: if matches!(artwork, Artwork::Drawn(_)) { 3 } else { 8 } }
    }

    pub fn size(&self) -> [f64; 2] {
        [self.tree.size().width(), self.tree.size().height()].map(f64::from)
    }

    /// Whether it does without what Word may leave out of a drawing.
    fn is_plain(&self) -> bool {
        self.tree.patterns().is_empty() && self.tree.masks().is_empty() && self.tree.filters().is_empty()
    }

    /// None if only the PNG can be trusted to show all of it.
    pub fn svg(&self) -> Option<String> {
        let options =
            WriteOptions { coordinates_precision: self.decimals, indent: Indent::None, ..WriteOptions::default() };
        let svg = self.is_plain().then(|| self.tree.to_string(&options))?;
        // Without a view box, it might be cropped to its frame instead of scaled.
        let size = self.tree.size();
        Some(svg.replacen("<svg ", &format!("<svg viewBox=\"0 0 {} {}\" ", size.width(), size.height()), 1))
    }

    /// On white, for a size on paper in mm.
    pub fn png(&self, on_paper: [f64; 2]) -> Vec<u8> {
        let density = if self.is_plain() { FALLBACK_DENSITY } else { PRINT_DENSITY };
        let [across, down] = on_paper.map(|mm| ((mm / 25.4 * density).round() as u32).max(1));
        let mut pixels = Pixmap::new(across, down).expect("it is no larger than a page");
        pixels.fill(Color::WHITE);
        let size = self.tree.size();
        let scale = Transform::from_scale(across as f32 / size.width(), down as f32 / size.height());
        resvg::render(&self.tree, scale, &mut pixels.as_mut());

        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, across, down);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Fast);
        encoder.set_filter(png::Filter::Up);
        let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(pixels.data()));
        written.expect("memory takes any bytes");
        bytes
    }
}
