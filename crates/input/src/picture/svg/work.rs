//! How much work an SVG's filters, masks and patterns take. They are drawn in pixels, so it grows with the size on paper.

use usvg::filter::Kind;
use usvg::{Group, Node, Paint, Transform, Tree};

use crate::picture::raster::MOST_PIXELS;

/// The finest that any writer draws at.
const PIXELS_PER_MM: f64 = 300.0 / 25.4;
/// No page shows a picture wider or higher, in mm.
const PAGE: [f64; 2] = [190.0, 240.0];
/// In steps of about a nanosecond.
const MOST_WORK: f64 = 5e9;
/// The renderers cut a layer down to about so many pixels.
const LARGEST_LAYER: f64 = 25e6;
/// For each pixel: of a layer that is laid on another, and of an ordinary step of a filter.
const LAYER: f64 = 10.0;
const STEP: f64 = 40.0;

/// The greatest width on paper, in mm, at which it can be drawn in a few seconds. None if it can on any page.
pub fn widest(tree: &Tree) -> Option<f64> {
    let [across, down] = [tree.size().width(), tree.size().height()].map(f64::from);
    let is_light = |width: &f64| {
        let scale = (width * PIXELS_PER_MM / across) as f32;
        of_group(tree.root(), Transform::from_scale(scale, scale)) <= MOST_WORK
    };
    let largest = PAGE[0].min(PAGE[1] * across / down);
    if is_light(&largest) {
        return None;
    }
    let smaller = std::iter::successors(Some(largest), |width| Some((0.9 * width).floor()));
    Some(smaller.take_while(|width| *width >= 1.0).find(is_light).unwrap_or(0.0))
}

fn scales(to_pixels: Transform) -> [f64; 2] {
    let (across, down) = to_pixels.get_scale();
    [across, down].map(f64::from)
}

fn of_group(group: &Group, outer: Transform) -> f64 {
    let to_pixels = outer.pre_concat(group.transform());
    let ([across, down], layer) = (scales(to_pixels), group.layer_bounding_box());
    let pixels = (f64::from(layer.width()) * across * f64::from(layer.height()) * down).min(LARGEST_LAYER);
    let mut work: f64 = group.children().iter().map(|child| of_node(child, to_pixels)).sum();
    for mask in std::iter::successors(group.mask(), |mask| mask.mask()) {
        work += LAYER * pixels + of_group(mask.root(), to_pixels);
    }
    for step in group.filters().iter().flat_map(|filter| filter.primitives()) {
        work += match step.kind() {
            Kind::Morphology(own) => {
                let span = |radius: f32, scale: f64| 2.0 * (f64::from(radius) * scale).ceil();
                pixels * (STEP + pixels.min(span(own.radius_x().get(), across) * span(own.radius_y().get(), down)))
            }
            Kind::ConvolveMatrix(own) => pixels * (STEP + 4.0 * own.matrix().data().len() as f64),
            Kind::Turbulence(own) => pixels * STEP * (1.0 + 2.0 * f64::from(own.num_octaves())),
            Kind::Image(own) => pixels * STEP + of_group(own.root(), to_pixels),
            Kind::GaussianBlur(_) | Kind::DropShadow(_) | Kind::DiffuseLighting(_) | Kind::SpecularLighting(_) => {
                3.0 * STEP * pixels
            }
            _ => STEP * pixels,
        };
    }
    work
}

fn of_node(node: &Node, to_pixels: Transform) -> f64 {
    match node {
        Node::Group(group) => of_group(group, to_pixels),
        Node::Text(text) => of_group(text.flattened(), to_pixels),
        Node::Image(image) => match image.kind() {
            usvg::ImageKind::SVG(tree) => of_group(tree.root(), to_pixels),
            _ => 0.0,
        },
        Node::Path(path) => {
            let paints = [path.fill().map(usvg::Fill::paint), path.stroke().map(usvg::Stroke::paint)];
            paints.into_iter().flatten().map(|paint| of_paint(paint, to_pixels)).sum()
        }
    }
}

/// A pattern's whole tile is drawn for each shape, however little of it shows.
fn of_paint(paint: &Paint, to_pixels: Transform) -> f64 {
    let Paint::Pattern(pattern) = paint else { return 0.0 };
    let [across, down] = scales(to_pixels.pre_concat(pattern.transform()));
    let pixels = f64::from(pattern.rect().width()) * across * f64::from(pattern.rect().height()) * down;
    if pixels > MOST_PIXELS as f64 {
        return f64::INFINITY;
    }
    2.0 * pixels + of_group(pattern.root(), Transform::from_scale(across as f32, down as f32))
}
