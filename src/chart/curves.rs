//! Charts of curves: one, several, or a family.

use super::frame::{Drawn, Key, Pen, Pixel, Plot, chart};
use super::scale::Scale;
use super::text;
use crate::lang::Lang;
use crate::method::{Point, Run};

#[derive(Clone, Debug, Default)]
pub struct Series {
    pub label: Vec<Run>,
    /// A NaN breaks the curve.
    pub points: Vec<Point>,
    /// Points at which the design fails.
    pub failing: Vec<Point>,
    pub dots: bool,
    /// Whether the value jumps half way between two points.
    pub stepped: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Curves {
    pub x: Scale,
    pub y: Scale,
    pub series: Vec<Series>,
    pub limits: Vec<f64>,
    pub nominal: Vec<Point>,
    /// Values beyond these are cut off, so that a spike doesn't flatten the rest.
    pub window: Option<[f64; 2]>,
}

impl Curves {
    pub fn svg(&self, font: &str, lang: Lang) -> String {
        let points = || self.series.iter().flat_map(|series| &series.points).chain(&self.nominal);
        let x = self.x.ruler(points().map(|point| point.0), self.series.iter().all(|series| !series.dots), lang);
        let [floor, ceiling] = self.window.unwrap_or([f64::NEG_INFINITY, f64::INFINITY]);
        let y = self.y.ruler(
            points().map(|point| point.1.clamp(floor, ceiling)).chain(self.limits.iter().copied()),
            false,
            lang,
        );

        let labelled = self.series.iter().enumerate().filter(|series| !series.1.label.is_empty());
        let mut legend: Vec<(Key, String)> =
            labelled.map(|(index, series)| (Key::Line(Pen::series(index)), text::marked(&series.label))).collect();
        let extras = [
            (!self.limits.is_empty(), Key::Line(Pen::LIMIT), "chart.limit"),
            (self.series.iter().any(|series| !series.failing.is_empty()), Key::Failing, "chart.fails"),
            (!self.nominal.is_empty(), Key::Nominal, "chart.nominal"),
        ];
        legend.extend(extras.into_iter().filter(|extra| extra.0).map(|(_, key, label)| (key, lang.get(label).into())));

        chart([(&self.x, &x), (&self.y, &y)], &legend, font, |plot| {
            for limit in self.limits.iter().map(|&limit| y.place(limit)).filter(|&limit| y.holds(limit)) {
                plot.line(&[plot.pixel((x.low, limit)), plot.pixel((x.high, limit))], Pen::LIMIT)?;
            }
            self.series.iter().enumerate().try_for_each(|(index, series)| series.draw(plot, Pen::series(index)))?;
            self.nominal
                .iter()
                .filter_map(|&point| plot.locate(point))
                .try_for_each(|pixel| plot.key(Key::Nominal, pixel))
        })
    }
}

impl Series {
    fn draw(&self, plot: &Plot, pen: Pen) -> Drawn {
        let mut places: Vec<Point> = self.points.iter().map(|&(x, y)| (plot.x.place(x), plot.y.place(y))).collect();
        if self.stepped {
            let step = |pair: &[Point]| {
                [
                    pair[0],
                    (pair[0].0.midpoint(pair[1].0), pair[0].1),
                    (pair[0].0.midpoint(pair[1].0), pair[1].1),
                    pair[1],
                ]
            };
            places = places.windows(2).flat_map(step).collect();
        }
        visible(plot, &places).iter().try_for_each(|stretch| plot.line(stretch, pen))?;
        let alone = |index: usize| {
            [index.wrapping_sub(1), index + 1]
                .iter()
                .all(|&beside| self.points.get(beside).is_none_or(|point| !point.1.is_finite()))
        };
        let dotted = self.points.iter().enumerate().filter(|(index, _)| self.dots || alone(*index));
        dotted
            .filter_map(|(_, &point)| plot.locate(point))
            .try_for_each(|pixel| plot.key(Key::Dot(pen.colour), pixel))?;
        let mut last: Option<Pixel> = None;
        for pixel in self.failing.iter().filter_map(|&point| plot.locate(point)) {
            if last.is_none_or(|last| (pixel.0 - last.0).abs() + (pixel.1 - last.1).abs() > 110) {
                plot.key(Key::Failing, pixel)?;
                last = Some(pixel);
            }
        }
        Ok(())
    }
}

/// The stretches of a curve that lie on the chart. plotters would move the rest onto its border.
fn visible(plot: &Plot, places: &[Point]) -> Vec<Vec<Pixel>> {
    let mut stretches: Vec<Vec<Pixel>> = Vec::new();
    for pair in places.windows(2).filter(|pair| pair.iter().all(|point| (point.0 + point.1).is_finite())) {
        let (a, b) = (pair[0], pair[1]);
        if a.1.max(b.1) < plot.y.low || a.1.min(b.1) > plot.y.high {
            continue;
        }
        let [start, end] = [a, b].map(|point| {
            let y = point.1.clamp(plot.y.low, plot.y.high);
            plot.pixel((if y == point.1 { point.0 } else { a.0 + (b.0 - a.0) * (y - a.1) / (b.1 - a.1) }, y))
        });
        match stretches.last_mut().filter(|stretch| stretch.last() == Some(&start)) {
            Some(stretch) => stretch.extend((start != end).then_some(end)),
            None => stretches.push(vec![start, end]),
        }
    }
    stretches
}
