//! A ruled form as a table with exact rows, whose cells may span rows and columns.

use super::{Look, length, twips};
use crate::docx::xml::{Element, element, valued};

/// Of the rules, in mm.
pub const THICK: f64 = 0.5;
const THIN: f64 = 0.25;
/// Between a cell's side and its text, in mm.
pub const INSET: f64 = 0.5;

/// `[x, y, width, height]` in mm, from the form's lower left corner.
pub type Area = [u8; 4];

pub struct Form {
    /// Each with its paragraph. They cover the form.
    pub cells: Vec<(Area, Element)>,
    /// The thin level rules, by their y and the x at which they end.
    pub thin_across: &'static [(u8, u8)],
    /// The thin upright rules, by their x.
    pub thin_up: &'static [u8],
}

impl Form {
    pub fn table(&self) -> Element {
        let (columns, rows) = (self.edges(0), self.edges(1));
        let row = |own: &[u8]| {
            let crosses = |&&([_, y, _, height], _): &&(Area, Element)| (y..y + height).contains(&own[0]);
            let mut cells: Vec<_> = self.cells.iter().filter(crosses).collect();
            cells.sort_by_key(|cell| cell.0[0]);
            let height = valued("w:trHeight", between(own[0], own[1])).with("w:hRule", "exact");
            element("w:tr")
                .child(element("w:trPr").child(element("w:cantSplit")).child(height))
                .children(cells.into_iter().map(|(area, paragraph)| self.cell(*area, paragraph, own[1], &columns)))
        };
        let edges: Vec<f64> = columns.iter().copied().map(f64::from).collect();
        table(&edges, INSET).children(rows.windows(2).rev().map(row))
    }

    /// Where any cell starts or ends along an axis, in rising order.
    fn edges(&self, axis: usize) -> Vec<u8> {
        let mut edges: Vec<u8> =
            self.cells.iter().flat_map(|(area, _)| [area[axis], area[axis] + area[axis + 2]]).collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }

    /// The part of a cell that lies in the row whose top is at `row_top`.
    fn cell(&self, [x, y, width, height]: Area, paragraph: &Element, row_top: u8, columns: &[u8]) -> Element {
        let across = |y| self.thin_across.iter().any(|rule| rule.0 == y && x < rule.1);
        let up = |x| self.thin_up.contains(&x);
        let sides =
            [("w:top", across(y + height)), ("w:left", up(x)), ("w:bottom", across(y)), ("w:right", up(x + width))];
        let borders = sides.map(|(side, is_thin)| border(side, if is_thin { THIN } else { THICK }, "000000"));
        let starts = row_top == y + height;
        let is_tall = self.edges(1).iter().any(|edge| (y + 1..y + height).contains(edge));
        let properties = element("w:tcPr")
            .child(length("w:tcW", between(x, x + width)))
            .child(valued("w:gridSpan", columns.iter().filter(|edge| (x..x + width).contains(edge)).count()))
            .children(is_tall.then(|| valued("w:vMerge", if starts { "restart" } else { "continue" })))
            .child(element("w:tcBorders").children(borders))
            .child(valued("w:vAlign", "center"));
        element("w:tc").child(properties).child(if starts {
            paragraph.clone()
        } else {
            Look::PLAIN.paragraph(Vec::new())
        })
    }
}

/// In twips, rounded so that the errors don't add up.
fn between(from: u8, to: u8) -> i64 {
    twips(to.into()) - twips(from.into())
}

/// A table with no rows yet. It is centred on the text, since programs differ on what an indent is measured to.
pub fn table(edges: &[f64], inset: f64) -> Element {
    let widths = || edges.windows(2).map(|own| twips(own[1]) - twips(own[0]));
    let insets = [("w:top", 0.0), ("w:left", inset), ("w:bottom", 0.0), ("w:right", inset)];
    let properties = element("w:tblPr").children([
        length("w:tblW", widths().sum()),
        valued("w:jc", "center"),
        element("w:tblLayout").with("w:type", "fixed"),
        element("w:tblCellMar").children(insets.map(|(side, mm)| length(side, twips(mm)))),
    ]);
    let columns = widths().map(|width| element("w:gridCol").with("w:w", width));
    element("w:tbl").child(properties).child(element("w:tblGrid").children(columns))
}

/// `width` is in mm.
pub fn border(side: &'static str, width: f64, colour: &str) -> Element {
    let eighths_of_a_point = (width * 8.0 * 72.0 / 25.4).round();
    valued(side, "single").with("w:sz", eighths_of_a_point).with("w:space", 0).with("w:color", colour)
}
