//! Quadratic triangles with a value at each node, as bands of colour under their mesh, within a frame.

use std::fmt::Write;

use loadcase_method::bindings::exhibit::Face;
use quick_xml::escape::escape;

use super::canvas::Bounds;
use crate::drawing::Point;

pub const BANDS: usize = 10;

const AROUND: [usize; 6] = [0, 3, 1, 4, 2, 5];
const QUARTERS: [[usize; 3]; 4] = [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]];

/// Each band is darker than the last, so that they can be told apart in a grey print.
pub fn colour(band: usize) -> &'static str {
    ["#f2f7fb", "#d9ecf2", "#bfe5d8", "#bfe0a5", "#d9cf6b", "#eeaa45", "#ea7c33", "#d94c2b", "#b0202f", "#730f35"][band]
}

pub struct Plate {
    /// On paper, with y downwards: the top left and the bottom right.
    frame: [Point; 2],
    centre: Point,
    scale: f64,
}

impl Plate {
    /// At the largest scale that has all of `shown` in the frame.
    pub fn new(frame: [Point; 2], shown: &[Point]) -> Self {
        let bounds = shown.iter().fold(Bounds::EMPTY, |bounds, &point| bounds.with(point));
        let scale = ((frame[1].0 - frame[0].0) / bounds.size().0).min((frame[1].1 - frame[0].1) / bounds.size().1);
        Self { frame, centre: (bounds.low.0.midpoint(bounds.high.0), bounds.low.1.midpoint(bounds.high.1)), scale }
    }

    fn place(&self, (x, y): Point) -> Point {
        let [(left, top), (right, bottom)] = self.frame;
        (
            left.midpoint(right) + (x - self.centre.0) * self.scale,
            top.midpoint(bottom) - (y - self.centre.1) * self.scale,
        )
    }

    fn reaches(&self, points: impl Iterator<Item = Point>) -> bool {
        let (bounds, [first, last]) = (points.fold(Bounds::EMPTY, Bounds::with), self.frame);
        bounds.high.0 > first.0 && bounds.low.0 < last.0 && bounds.high.1 > first.1 && bounds.low.1 < last.1
    }

    /// `id` is its own among the plates of one picture, and `top` is the highest value of the scale.
    pub fn svg(&self, id: &str, faces: &[Face], bold: &[[Point; 3]], top: f64) -> String {
        let (mut bands, mut mesh, mut edges) = (vec![String::new(); BANDS], String::new(), String::new());
        let on_paper =
            faces.iter().map(|face| face.map(|(point, value)| (self.place(point), value / top * BANDS as f64)));
        for face in on_paper.filter(|face| self.reaches(face.iter().map(|node| node.0))) {
            let band = |node: &(Point, f64)| (node.1.max(0.0) as usize).min(BANDS - 1);
            let (low, high) =
                (face.iter().map(band).min().unwrap_or_default(), face.iter().map(band).max().unwrap_or_default());
            // Each band is painted over those below it, so that no seam shows between them.
            trace(&mut bands[low], AROUND.iter().map(|&node| face[node].0), "Z");
            for (band, path) in bands.iter_mut().enumerate().take(high + 1).skip(low + 1) {
                for quarter in QUARTERS {
                    trace(path, above(quarter.map(|node| face[node]), band as f64).into_iter(), "Z");
                }
            }
            trace(&mut mesh, AROUND.iter().map(|&node| face[node].0), "Z");
        }
        for edge in bold
            .iter()
            .map(|edge| edge.map(|point| self.place(point)))
            .filter(|edge| self.reaches(edge.iter().copied()))
        {
            trace(&mut edges, edge.into_iter(), "");
        }
        let [(left, upper), (right, lower)] = self.frame;
        let frame = format!("<rect x=\"{left}\" y=\"{upper}\" width=\"{}\" height=\"{}\"", right - left, lower - upper);
        let mut svg = format!("<clipPath id=\"{id}\">{frame}/></clipPath>\n<g clip-path=\"url(#{id})\">\n");
        for (band, path) in bands.iter().enumerate().filter(|band| !band.1.is_empty()) {
            let _ =
                writeln!(svg, "<path d=\"{path}\" fill=\"{0}\" stroke=\"{0}\" stroke-width=\"0.04\"/>", colour(band));
        }
        let _ = writeln!(svg, "<path d=\"{mesh}\" fill=\"none\" stroke=\"#333\" stroke-width=\"0.045\"/>");
        let _ = writeln!(svg, "<path d=\"{edges}\" fill=\"none\" stroke=\"#000\" stroke-width=\"0.3\"/>\n</g>");
        svg + &frame + " fill=\"none\" stroke=\"#888\" stroke-width=\"0.15\"/>\n"
    }

    /// A ring round a point, and its label above and to the left, where a notch leaves room.
    pub fn mark(&self, at: Point, label: Option<&str>) -> String {
        let (x, y) = self.place(at);
        let ring = |colour: &str, width: f64| {
            format!(
                "<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"1.2\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\"/>"
            )
        };
        let label = label.map(|label| {
            format!(
                "<path d=\"M{:.2} {:.2}l-2.5 -8\" stroke=\"#000\" stroke-width=\"0.2\"/>\
                 <text x=\"{:.2}\" y=\"{:.2}\" text-anchor=\"middle\" font-weight=\"bold\">{}</text>",
                x - 0.35,
                y - 1.15,
                x - 3.0,
                y - 10.0,
                escape(label)
            )
        });
        format!("{}{}{}\n", ring("#fff", 0.7), ring("#000", 0.3), label.unwrap_or_default())
    }
}

fn trace(path: &mut String, points: impl Iterator<Item = Point>, end: &str) {
    let before = path.len();
    for (index, (x, y)) in points.enumerate() {
        let _ = write!(path, "{}{x:.2} {y:.2}", if index == 0 { 'M' } else { ' ' });
    }
    if path.len() > before {
        *path += end;
    }
}

/// The part of a triangle where its value, taken as linear, is at least `level`.
fn above(corners: [(Point, f64); 3], level: f64) -> Vec<Point> {
    let mut polygon = Vec::new();
    for (&(from, first), &(to, second)) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        if first >= level {
            polygon.push(from);
        }
        if (first >= level) != (second >= level) {
            let share = (level - first) / (second - first);
            polygon.push((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)));
        }
    }
    polygon
}
