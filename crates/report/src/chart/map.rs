//! A map over two inputs: where the design passes and fails, and lines of equal utilisation.

use loadcase_formula::lang::Lang;
use loadcase_formula::units::format_number;
use plotters::prelude::*;

use super::contour::outlines;
use super::frame::{Drawn, FAIL, Key, PLOT_MM, Pen, Pixel, Plot, chart};
use super::scale::{Ruler, Scale};
use crate::drawing::Point;
use crate::fonts::Typeface;

const PASSING: RGBColor = RGBColor(238, 247, 240);
const FAILING: RGBColor = RGBColor(233, 178, 174);
const INVALID: RGBColor = RGBColor(135, 135, 135);
const BOUNDARY: Pen = Pen { colour: FAIL, width: 10, dashes: &[] };
const LEVEL: Pen = Pen { colour: RGBColor(85, 85, 85), width: 3, dashes: &[] };

pub struct Map {
    pub x: Scale,
    pub y: Scale,
    /// Both rise.
    pub xs: Vec<f64>,
    pub ys: Vec<f64>,
    /// Along `ys` fastest: 1, 0, or NaN for an invalid point.
    pub status: Vec<f64>,
    pub utilisation: Vec<f64>,
    pub nominal: Option<Point>,
}

/// A sample stands for itself on a continuous axis, and for a whole cell on a counted one: positions, each with its sample.
fn spread(scale: &Scale, values: &[f64], ruler: &Ruler) -> Vec<(f64, usize)> {
    let places: Vec<f64> = values.iter().map(|&value| ruler.place(value)).collect();
    if !is_counted(scale, values) {
        return places.into_iter().zip(0..).collect();
    }
    let cell = |index: usize| {
        let low = if index == 0 { ruler.low } else { places[index - 1].midpoint(places[index]) };
        [(low, index), (places.get(index + 1).map_or(ruler.high, |next| next.midpoint(places[index])), index)]
    };
    (0..places.len()).flat_map(cell).collect()
}

fn is_counted(scale: &Scale, values: &[f64]) -> bool {
    scale.integer || !scale.words.is_empty() || values.len() < 2
}

impl Map {
    pub fn svg(&self, font: &Typeface, lang: Lang) -> String {
        let ruler = |scale: &Scale, values: &[f64]| {
            let room = if scale.integer && !scale.log { 0.5 } else { 0.0 };
            scale.ruler(values.iter().flat_map(|value| [value - room, value + room]), true, lang)
        };
        let (x, y) = (ruler(&self.x, &self.xs), ruler(&self.y, &self.ys));
        let (columns, rows) = (spread(&self.x, &self.xs, &x), spread(&self.y, &self.ys, &y));
        let (xs, ys): (Vec<f64>, Vec<f64>) =
            (columns.iter().map(|column| column.0).collect(), rows.iter().map(|row| row.0).collect());
        let regions = |field: &dyn Fn(f64, f64) -> f64| {
            let samples =
                columns.iter().flat_map(|column| rows.iter().map(move |row| column.1 * self.ys.len() + row.1));
            outlines(&xs, &ys, &samples.map(|at| field(self.status[at], self.utilisation[at])).collect::<Vec<f64>>())
        };
        // The verdict gives the sign, and the utilisation places the boundary between two samples.
        let failing = regions(&|status, utilisation| {
            if status == 1.0 {
                (utilisation - 1.0).min(-1e-12)
            } else if status == 0.0 {
                (utilisation - 1.0).max(1e-12)
            } else {
                f64::INFINITY
            }
        });
        let invalid = regions(&|status, _| if status.is_nan() { 1.0 } else { -1.0 });
        let smooth = !is_counted(&self.x, &self.xs) && !is_counted(&self.y, &self.ys);
        let levels: Vec<_> = [0.25, 0.5, 0.75, 1.5, 2.0]
            .into_iter()
            .filter(|_| smooth)
            .map(|level| {
                (
                    level,
                    regions(&|_, utilisation| if utilisation.is_nan() { f64::INFINITY } else { utilisation - level }),
                )
            })
            .collect();
        let nominal = self.nominal.filter(|point| x.holds(x.place(point.0)) && y.holds(y.place(point.1)));

        let keys = [
            (self.status.contains(&1.0), Key::Patch(PASSING), "chart.passes"),
            (self.status.contains(&0.0), Key::Patch(FAILING), "chart.fails"),
            (!invalid.is_empty(), Key::Patch(INVALID), "chart.invalid"),
            (self.status.contains(&1.0) && !failing.is_empty(), Key::Line(BOUNDARY), "chart.boundary"),
            (smooth, Key::Line(LEVEL), "chart.levels"),
            (nominal.is_some(), Key::Nominal, "chart.nominal"),
        ];
        let legend: Vec<(Key, String)> =
            keys.into_iter().filter(|key| key.0).map(|(_, key, label)| (key, lang.get(label).into())).collect();
        chart([(&self.x, &x), (&self.y, &y)], PLOT_MM, &legend, font, |plot| {
            let fill = |points: &[Point], colour: RGBColor| {
                plot.area
                    .draw(&Polygon::new(points.iter().map(|&point| plot.pixel(point)).collect::<Vec<Pixel>>(), colour))
            };
            fill(&[(x.low, y.low), (x.high, y.low), (x.high, y.high), (x.low, y.high)], PASSING)?;
            failing
                .iter()
                .try_for_each(|outline| fill(&outline.points, if outline.is_hole { PASSING } else { FAILING }))?;
            for (level, outlines) in &levels {
                let lines: Vec<Vec<Pixel>> =
                    outlines.iter().flat_map(|outline| inner_stretches(plot, &outline.points)).collect();
                label_level(plot, &lines, &format_number(*level, 3, lang))?;
            }
            self.paint_invalid(plot, &columns, &rows)?;
            failing
                .iter()
                .flat_map(|outline| inner_stretches(plot, &outline.points))
                .try_for_each(|line| plot.line(&line, BOUNDARY))?;
            nominal.and_then(|point| plot.locate(point)).map_or(Ok(()), |pixel| plot.key(Key::Nominal, pixel))
        })
    }

    /// Column by column, so that a valid island in an invalid region keeps its colour.
    fn paint_invalid(&self, plot: &Plot, columns: &[(f64, usize)], rows: &[(f64, usize)]) -> Drawn {
        let edge = |all: &[(f64, usize)], index: usize| {
            all[index.saturating_sub(1)].0.midpoint(all[index.min(all.len() - 1)].0)
        };
        for (i, column) in columns.iter().enumerate() {
            let is_invalid = |j: &usize| self.status[column.1 * self.ys.len() + rows[*j].1].is_nan();
            let invalid: Vec<usize> = (0..rows.len()).filter(is_invalid).collect();
            for run in invalid.chunk_by(|a, b| a + 1 == *b) {
                let (from, to) = (
                    plot.pixel((edge(columns, i), edge(rows, run[0]))),
                    plot.pixel((edge(columns, i + 1), edge(rows, run[run.len() - 1] + 1))),
                );
                plot.area.draw(&Rectangle::new([(from.0 - 2, from.1), (to.0 + 2, to.1)], INVALID.filled()))?;
            }
        }
        Ok(())
    }
}

/// An outline without the parts that run along the chart's border.
fn inner_stretches(plot: &Plot, outline: &[Point]) -> Vec<Vec<Pixel>> {
    let (low, high) = (plot.pixel((plot.x.low, plot.y.low)), plot.pixel((plot.x.high, plot.y.high)));
    let on_border = |a: &Pixel, b: &Pixel| {
        a.0 == b.0 && (a.0 == low.0 || a.0 == high.0) || a.1 == b.1 && (a.1 == low.1 || a.1 == high.1)
    };
    let pixels: Vec<Pixel> = outline.iter().map(|&point| plot.pixel(point)).collect();
    pixels.chunk_by(|a, b| !on_border(a, b)).filter(|stretch| stretch.len() > 1).map(<[Pixel]>::to_vec).collect()
}

fn label_level(plot: &Plot, lines: &[Vec<Pixel>], label: &str) -> Drawn {
    lines.iter().try_for_each(|line| plot.line(line, LEVEL))?;
    let longest = lines.iter().max_by_key(|line| line.len()).filter(|line| line.len() > 24);
    longest.map_or(Ok(()), |line| plot.tag(label, line[line.len() / 2], LEVEL.colour))
}
