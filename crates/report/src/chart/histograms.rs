//! Histograms of utilisations, one above the other, against their common limit.

use loadcase_formula::lang::Lang;
use loadcase_method::method::TextRun;
use loadcase_study::study::Spread;
use plotters::prelude::RGBColor;
use plotters::style::text_anchor::HPos;

use super::frame::{AXIS_MM, FAIL, INK, Key, Pen, chart};
use super::scale::{Ruler, Scale};
use super::text;
use crate::fonts::Typeface;

pub(super) const PASS: RGBColor = RGBColor(105, 155, 200);
const BINS: f64 = 50.0;
/// Utilisations beyond these are off the chart.
const WINDOW: [f64; 2] = [-1.0, 3.0];

pub(super) fn verdict_legend(lang: Lang) -> [(Key, String); 3] {
    let legend =
        [(Key::Patch(PASS), "chart.passes"), (Key::Patch(FAIL), "chart.fails"), (Key::Line(Pen::LIMIT), "chart.limit")];
    legend.map(|(key, label)| (key, lang.get(label).to_owned()))
}

pub fn histograms(rows: &[(String, &Spread)], font: &Typeface, lang: Lang) -> String {
    let extent = |spread: &Spread| [0.0, 1.0].map(|share| spread.quantile(share).clamp(WINDOW[0], WINDOW[1]));
    let scale = Scale { title: vec![TextRun::Text(lang.get("chart.utilisation").into())], ..Scale::default() };
    let x = scale.ruler(rows.iter().flat_map(|row| extent(row.1)).chain([0.0, 1.1]), false, lang);
    let y = Ruler::rows(rows.len(), Vec::new());
    let legend = verdict_legend(lang);
    chart([(&scale, &x), (&Scale::default(), &y)], AXIS_MM + 16.0 * rows.len() as f64, &legend, font, |plot| {
        for (row, (label, spread)) in rows.iter().enumerate() {
            let (floor, [low, high]) = (-0.5 - row as f64, extent(spread));
            // One edge of a bin lies on the limit.
            let width = ((high - low) / BINS).max((x.high - x.low) / 300.0);
            let edges: Vec<f64> = (((low - 1.0) / width).floor() as i64 - 1..=((high - 1.0) / width).ceil() as i64)
                .map(|step| 1.0 + step as f64 * width)
                .collect();
            let counts: Vec<f64> =
                edges.windows(2).map(|pair| spread.at_most(pair[1]) - spread.at_most(pair[0])).collect();
            let peak = counts.iter().copied().fold(1.0, f64::max);
            for (pair, count) in edges.windows(2).zip(counts).filter(|bin| bin.1 > 0.0) {
                // Even one sample shows, since the tail is what matters.
                let top = floor + (0.64 * count / peak).max(0.03);
                plot.block(
                    [(pair[0].clamp(x.low, x.high), floor), (pair[1].clamp(x.low, x.high), top)],
                    if pair[0] >= 1.0 { FAIL } else { PASS },
                )?;
            }
            plot.line(
                &[x.low, x.high].map(|end| plot.pixel((end, floor))),
                Pen { colour: INK, width: 2, dashes: &[] },
            )?;
            let corner = plot.pixel((x.low, floor + 0.82));
            plot.text(&text::plain(label), (corner.0 + 30, corner.1), HPos::Left, INK)?;
        }
        plot.line(&[y.low, y.high].map(|end| plot.pixel((1.0, end))), Pen::LIMIT)
    })
}
