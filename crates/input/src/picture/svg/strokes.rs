//! `vector-effect: non-scaling-stroke`, which the renderer lacks: a line whose width no transform changes.

use std::fmt::Write;

use svgtypes::{Length, LengthUnit, ViewBox};
use usvg::Transform;
use usvg::tiny_skia_path::PathSegment;

use super::USUAL_WIDTH;
use super::tag::{Attributes, opening};
use crate::picture::MM_PER_PIXEL;

/// What a shape's stroke takes from the elements around it.
#[derive(Clone, Debug)]
pub struct Pen {
    /// From the shape's coordinates to the picture's pixels, without the shift.
    to_pixels: Transform,
    width: String,
    dashes: String,
}

impl Default for Pen {
    fn default() -> Self {
        Self { to_pixels: Transform::identity(), width: "1".into(), dashes: "none".into() }
    }
}

impl Pen {
    pub fn inside(&self, element: &str, attributes: &Attributes, is_root: bool) -> Self {
        let own = |name: &str, outer: &String| {
            attributes.get(name).filter(|value| *value != "inherit").unwrap_or(outer).clone()
        };
        let mut to_pixels = self.to_pixels.pre_concat(linear(attributes));
        if let Some([across, down]) = zoom(attributes, is_root).filter(|_| matches!(element, "svg" | "symbol")) {
            to_pixels = to_pixels.pre_scale(across as f32, down as f32);
        }
        Self { to_pixels, width: own("stroke-width", &self.width), dashes: own("stroke-dasharray", &self.dashes) }
    }

    /// Makes a shape's stroke as wide in pixels as it says. Where the shape is stretched, no one width does that:
    /// it then loses its stroke, and the path that is returned draws it.
    pub fn unscale(&self, element: &str, attributes: &mut Attributes) -> Option<Attributes> {
        let Transform { sx, kx, ky, sy, .. } = self.to_pixels;
        let (across, down) = (sx.hypot(ky), kx.hypot(sy));
        let is_even = (across - down).abs() <= 0.02 * down && (sx * kx + ky * sy).abs() <= 0.02 * across * down;
        let outline = if is_even { None } else { self.outline(element, attributes) };
        if outline.is_some() {
            attributes.insert("stroke".into(), "none".into());
            return outline;
        }
        let scale = f64::from(across * down).sqrt();
        for (name, lengths) in [("stroke-width", &self.width), ("stroke-dasharray", &self.dashes)] {
            let each = lengths.split([' ', ',']).filter(|length| !length.is_empty());
            let scaled: Option<Vec<_>> = each.map(|length| Some((pixels(length)? / scale).to_string())).collect();
            attributes.extend(scaled.map(|lengths| (name.into(), lengths.join(" "))));
        }
        None
    }

    /// The shape in the picture's pixels, under a transform that leads back to its own place.
    fn outline(&self, element: &str, attributes: &Attributes) -> Option<Attributes> {
        const GEOMETRY: [&str; 15] =
            ["d", "points", "x", "y", "width", "height", "rx", "ry", "r", "cx", "cy", "x1", "y1", "x2", "y2"];
        let mut bare = attributes.clone();
        bare.retain(|name, _| GEOMETRY.contains(&name.as_str()));
        let alone = format!("<svg stroke='red' width='1' height='1'>{}</{element}></svg>", opening(element, &bare));
        let tree = usvg::Tree::from_str(&alone, &usvg::Options::default()).ok()?;
        let usvg::Node::Path(shape) = tree.root().children().first()? else { return None };
        let mut data = String::new();
        for segment in shape.data().clone().transform(self.to_pixels)?.segments() {
            let (letter, points) = match segment {
                PathSegment::MoveTo(end) => ('M', vec![end]),
                PathSegment::LineTo(end) => ('L', vec![end]),
                PathSegment::QuadTo(control, end) => ('Q', vec![control, end]),
                PathSegment::CubicTo(first, second, end) => ('C', vec![first, second, end]),
                PathSegment::Close => ('Z', Vec::new()),
            };
            data.push(letter);
            points.iter().for_each(|point| _ = write!(data, "{} {} ", point.x, point.y));
        }
        let Transform { sx, kx, ky, sy, .. } = self.to_pixels.invert()?;
        let own = attributes.get("transform").filter(|own| *own != "none").map_or("", String::as_str);
        let mut outline = attributes.clone();
        outline
            .retain(|name, _| name.starts_with("stroke") || matches!(name.as_str(), "opacity" | "display" | "color"));
        let transform = format!("{own} matrix({sx} {ky} {kx} {sy} 0 0)");
        let rest = [("d", data), ("transform", transform), ("fill", "none".into())];
        outline.extend(rest.map(|(name, value)| (name.into(), value)));
        Some(outline)
    }
}

fn linear(attributes: &Attributes) -> Transform {
    let own: svgtypes::Transform = attributes.get("transform").and_then(|text| text.parse().ok()).unwrap_or_default();
    Transform::from_row(own.a as f32, own.b as f32, own.c as f32, own.d as f32, 0.0, 0.0)
}

/// How much a `viewBox` enlarges what it holds, across and down.
fn zoom(attributes: &Attributes, is_root: bool) -> Option<[f64; 2]> {
    let view: ViewBox = attributes.get("viewBox")?.parse().ok()?;
    let [width, height] = ["width", "height"].map(|side| attributes.get(side).and_then(|length| pixels(length)));
    let width = width.or((is_root && height.is_none()).then_some(USUAL_WIDTH / MM_PER_PIXEL));
    let (across, down) = (width.map(|width| width / view.w), height.map(|height| height / view.h));
    let (across, down) = (across.or(down)?, down.or(across)?);
    Some(match attributes.get("preserveAspectRatio") {
        Some(rule) if rule.contains("none") => [across, down],
        Some(rule) if rule.contains("slice") => [across.max(down); 2],
        _ => [across.min(down); 2],
    })
}

/// None for a length that depends on the font or on the viewport.
pub fn pixels(length: &str) -> Option<f64> {
    let Length { number, unit } = length.trim().parse().ok()?;
    let per_inch = match unit {
        LengthUnit::None | LengthUnit::Px => 96.0,
        LengthUnit::In => 1.0,
        LengthUnit::Cm => 2.54,
        LengthUnit::Mm => 25.4,
        LengthUnit::Pt => 72.0,
        LengthUnit::Pc => 6.0,
        LengthUnit::Em | LengthUnit::Ex | LengthUnit::Percent => return None,
    };
    Some(number * 96.0 / per_inch)
}
