//! Fields on a mesh, one under another: for each, a view of the whole and a close-up of the peak.

use std::fmt::Write;

use loadcase_formula::lang::Lang;
use loadcase_formula::units::format_number;
use loadcase_method::bindings::exhibit::FieldViews;
use quick_xml::escape::escape;

use super::contour_plate::{BANDS, Plate, colour};
use crate::drawing::Point;
use crate::fonts::Typeface;

pub const WIDTH: f64 = 165.0;
/// On paper in mm, from the top left of a field's row.
const WHOLE: [Point; 2] = [(0.5, 6.0), (90.0, 58.0)];
const CLOSE: [Point; 2] = [(93.0, 6.0), (145.0, 58.0)];
const SCALE_LEFT: f64 = 148.0;
const ROW_HEIGHT: f64 = 61.0;

pub fn field_svg(fields: &[FieldViews], font: &Typeface, lang: Lang) -> String {
    let mut body = String::new();
    for (row, field) in fields.iter().enumerate() {
        let _ = writeln!(body, "<g transform=\"translate(0 {})\">", row as f64 * ROW_HEIGHT);
        let (top, title) = (field.peak, lang.get(field.title));
        for (scene, frame, name, label) in
            [(&field.whole, WHOLE, "whole", None), (&field.close, CLOSE, "close", Some(format_number(top, 3, lang)))]
        {
            let plate = Plate::new(frame, &scene.shown);
            body += &plate.svg(&format!("{name}-{row}"), &scene.faces, &scene.edges, top);
            body += &plate.mark(scene.peak, label.as_deref());
        }
        let _ = writeln!(body, "<text x=\"0.5\" y=\"4\">{}</text>\n{}</g>", escape(title), scale(top, lang));
    }
    let height = fields.len() as f64 * ROW_HEIGHT;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}mm\" height=\"{height}mm\" viewBox=\"0 0 {WIDTH} {height}\" \
         font-family=\"{}\" font-size=\"3.3\" stroke-linejoin=\"round\">\n{body}</svg>\n",
        escape(&font.family)
    )
}

fn scale(top: f64, lang: Lang) -> String {
    let (bottom, step) = (CLOSE[1].1, (CLOSE[1].1 - CLOSE[0].1) / BANDS as f64);
    let mut svg = String::new();
    for band in 0..=BANDS {
        let y = bottom - band as f64 * step;
        if band > 0 {
            let fill = colour(band - 1);
            let _ = write!(
                svg,
                "<rect x=\"{SCALE_LEFT}\" y=\"{y:.2}\" width=\"4\" height=\"{step:.2}\" fill=\"{fill}\" stroke=\"#000\" stroke-width=\"0.1\"/>"
            );
        }
        if band % 2 == 0 {
            let level = format_number(top * band as f64 / BANDS as f64, 3, lang);
            let _ = writeln!(svg, "<text x=\"{}\" y=\"{:.2}\">{level}</text>", SCALE_LEFT + 5.0, y + 1.1);
        }
    }
    svg
}
