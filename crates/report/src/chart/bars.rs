//! Ranked horizontal bars.

use loadcase_formula::lang::Lang;
use loadcase_method::method::TextRun;
use plotters::prelude::RGBColor;
use plotters::style::text_anchor::HPos;

use super::curves::PATCH;
use super::frame::{AXIS_MM, INK, Key, Pen, chart};
use super::scale::{Ruler, Scale};
use super::text;
use crate::fonts::Typeface;

const COLOURS: [RGBColor; 2] = [RGBColor(60, 120, 175), PATCH];

pub struct Bar {
    pub value: f64,
    pub interval: Option<[f64; 2]>,
    /// Its entry in the legend.
    pub kind: usize,
    pub text: String,
}

pub struct Bars {
    pub x: Scale,
    pub rows: Vec<(Vec<TextRun>, Vec<Bar>)>,
    pub legend: Vec<&'static str>,
}

impl Bars {
    pub fn svg(&self, font: &Typeface, lang: Lang) -> String {
        let bars = || self.rows.iter().flat_map(|row| &row.1);
        let reach = |bar: &Bar| bar.interval.map_or(bar.value, |interval| interval[1]);
        let longest = bars().map(|bar| reach(bar).abs()).fold(0.0, f64::max);
        // Each bar's number stands beyond its end.
        let x =
            self.x.ruler(bars().map(reach).map(|end| end + (0.22 * longest).copysign(end)).chain([0.0]), true, lang);
        let ticks = self.rows.iter().enumerate().map(|(index, row)| (-(index as f64), text::marked(&row.0)));
        let y = Ruler::rows(self.rows.len(), ticks.collect());
        let legend: Vec<(Key, String)> = COLOURS
            .into_iter()
            .zip(&self.legend)
            .map(|(colour, label)| (Key::Patch(colour), (*label).into()))
            .collect();
        let height = AXIS_MM + 4.0 * bars().count() as f64 + 1.8 * self.rows.len() as f64;
        let thin = Pen { colour: INK, width: 4, dashes: &[] };
        chart([(&self.x, &x), (&Scale::default(), &y)], height, &legend, font, |plot| {
            for (row, (_, bars)) in self.rows.iter().enumerate() {
                let thickness = 0.72 / bars.len() as f64;
                for (index, bar) in bars.iter().enumerate() {
                    let top = 0.36 - row as f64 - index as f64 * thickness;
                    let middle = top - thickness / 2.0;
                    plot.block([(0.0, top), (bar.value, top - thickness)], COLOURS[bar.kind])?;
                    bar.interval.map_or(Ok(()), |ends| plot.line(&ends.map(|end| plot.pixel((end, middle))), thin))?;
                    let (at, is_left) = (plot.pixel((reach(bar), middle)), bar.value < 0.0);
                    plot.text(
                        &bar.text,
                        (at.0 + if is_left { -20 } else { 20 }, at.1),
                        if is_left { HPos::Right } else { HPos::Left },
                        INK,
                    )?;
                }
            }
            plot.line(&[y.low, y.high].map(|end| plot.pixel((0.0, end))), thin)
        })
    }
}
