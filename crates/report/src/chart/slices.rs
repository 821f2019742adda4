//! A sweep's charts. Each is a slice through the nominal point, computed afresh at the size that paper needs,
//! so a chart costs the same for a hundred points as for a hundred million.

use loadcase_formula::lang::Lang;
use loadcase_method::method::{Slot, TextRun};
use loadcase_method::walk::Worksheet;
use loadcase_numerics::eval::Node;
use loadcase_study::catalogue::{Axis, Case, ChartRequest, Plotted};
use loadcase_study::study::{Model, ModelRequest, Sweep};

use super::curves::{Curves, Series};
use super::frame::WIDTH_MM;
use super::labels::Labels;
use super::map::Map;
use super::scale::Scale;
use super::{Picture, pick};
use crate::fonts::Typeface;

const CURVE_POINTS: usize = 300;
const MAP_POINTS: usize = 120;
/// Along an axis, where each point calls a solver.
const COSTLY_POINTS: usize = 30;
const MOST_CURVES: usize = 6;

pub fn sweep_charts(sweep: &Sweep, nominal: &Worksheet, font: &Typeface) -> Vec<Picture> {
    let case = sweep.case;
    let requests = case.charts.clone().unwrap_or_else(|| pick::requests(sweep));
    let value = |plotted: &Plotted| if let Plotted::Value(slot) = plotted { Some(*slot) } else { None };
    let wanted: Vec<Slot> = requests.iter().flat_map(|request| &request.y).filter_map(value).collect();
    let varied: Vec<Slot> = case.axes.iter().map(|axis| axis.slot).collect();
    let slicer = Slicer {
        case,
        nominal,
        model: Model::new(
            nominal,
            ModelRequest {
                varied: &varied,
                frozen: case.frozen,
                wanted: &wanted,
                with_governing: true,
                ..ModelRequest::default()
            },
        ),
        labels: Labels { nominal, lang: case.settings.lang },
        lang: case.settings.lang,
        font,
    };
    let picture = |(index, request): (usize, &ChartRequest)| {
        let request = &ChartRequest { by: request.by.filter(|&by| slicer.varies_with(request, by)), ..request.clone() };
        let (svg, mut caption, other) = match request.y[..] {
            [Plotted::Axis(y)] => (
                slicer.map(request.x, y),
                slicer.phrase("caption.map", slicer.labels.symbol(varied[y]), request.x),
                Some(y),
            ),
            _ => (
                slicer.curves(request),
                slicer.phrase("caption.curves", slicer.subject(&request.y), request.x),
                request.by,
            ),
        };
        if !request.title.get(slicer.lang).is_empty() {
            caption = vec![TextRun::Text(request.title.get(slicer.lang).into())];
        }
        let fixed = (0..varied.len()).filter(|&axis| axis != request.x && Some(axis) != other);
        for (count, axis) in fixed.enumerate() {
            caption.push(TextRun::Text(if count == 0 {
                format!(" {} ", slicer.lang.get("caption.at"))
            } else {
                ", ".into()
            }));
            caption.extend(slicer.labels.setting(varied[axis], slicer.centre(axis)));
        }
        Picture { name: format!("sweep-{}", index + 1), caption, svg, width: WIDTH_MM }
    };
    requests.iter().enumerate().map(picture).collect()
}

struct Slicer<'a> {
    case: &'a Case,
    nominal: &'a Worksheet<'a>,
    model: Model<'a>,
    labels: Labels<'a>,
    lang: Lang,
    font: &'a Typeface,
}

impl Slicer<'_> {
    fn subject(&self, y: &[Plotted]) -> Vec<TextRun> {
        match y {
            [Plotted::Value(slot)] => self.labels.name(*slot),
            [Plotted::Value(_), ..] => {
                y.iter().map(|plotted| self.labels.label(plotted)).collect::<Vec<_>>().join(&TextRun::Text(", ".into()))
            }
            _ => vec![TextRun::Text(self.lang.get("chart.utilisation").into())],
        }
    }

    fn phrase(&self, key: &str, subject: Vec<TextRun>, x: usize) -> Vec<TextRun> {
        TextRun::fill(self.lang.get(key), &[subject, self.labels.symbol(self.case.axes[x].slot)])
    }

    fn axis_scale(&self, axis: usize) -> Scale {
        let Axis { slot, log, .. } = self.case.axes[axis];
        self.labels.scale(slot, self.labels.name(slot), log && self.case.axes[axis].value(0) > 0.0)
    }

    /// An axis's nominal value, or its first where the nominal point has none.
    fn centre(&self, axis: usize) -> f64 {
        self.nominal.state.value(self.case.axes[axis].slot).unwrap_or_else(|| self.case.axes[axis].value(0))
    }

    /// The nominal point's place on an axis, in the shown unit.
    fn nominal_at(&self, slot: Slot) -> Option<f64> {
        let whole = self.case.axes.iter().all(|axis| self.nominal.state.value(axis.slot).is_some());
        self.nominal.state.value(slot).filter(|_| whole).map(|value| self.labels.unit(slot).express(value))
    }

    /// Rising values along an axis: the sweep's own, or `count` over its extent where it is continuous and `fine`.
    fn along(&self, axis: usize, count: usize, fine: bool) -> Vec<f64> {
        let count = if self.model.program.is_costly() { count.min(COSTLY_POINTS) } else { count };
        let axis = &self.case.axes[axis];
        let mut values = axis.thinned(count);
        values.sort_by(f64::total_cmp);
        values.dedup();
        let var = self.labels.var(axis.slot);
        // A list of whole numbers may well count something, declared so or not.
        let counts = var.integer
            || var.words().is_some()
            || var.unit().is_none() && values.iter().all(|value| value.fract() == 0.0);
        if !fine || counts || values.len() < 2 {
            return values;
        }
        (0..count).map(|index| Axis::between([values[0], values[values.len() - 1]], axis.log, index, count)).collect()
    }

    /// The nodes at every pair of an outer and an inner value, with the other axes at their centres.
    fn sample(&self, outer: Option<(usize, &[f64])>, inner: (usize, &[f64]), nodes: &[Node]) -> Vec<Vec<f64>> {
        let points = outer.map_or(1, |outer| outer.1.len()) * inner.1.len();
        let value = |axis: usize, point: usize| match outer {
            Some((outer, values)) if outer == axis => values[point / inner.1.len()],
            _ if axis == inner.0 => inner.1[point % inner.1.len()],
            _ => self.centre(axis),
        };
        let params: Vec<Vec<f64>> =
            (0..self.case.axes.len()).map(|axis| (0..points).map(|point| value(axis, point)).collect()).collect();
        self.model.sample(&params, nodes)
    }

    fn shown(&self, axis: usize, values: &[f64]) -> Vec<f64> {
        let unit = self.labels.unit(self.case.axes[axis].slot);
        values.iter().map(|&value| unit.express(value)).collect()
    }

    fn map(&self, x: usize, y: usize) -> String {
        let (xs, ys) = (self.along(x, MAP_POINTS, true), self.along(y, MAP_POINTS, true));
        let mut fields = self.sample(Some((x, &xs)), (y, &ys), &[self.model.status, self.model.governing]);
        let scale = |axis: usize, values: &[f64]| Scale {
            integer: self.labels.unit(self.case.axes[axis].slot).is_none()
                && values.iter().all(|value| value.fract() == 0.0),
            ..self.axis_scale(axis)
        };
        let nominal = self.nominal_at(self.case.axes[x].slot).zip(self.nominal_at(self.case.axes[y].slot));
        let (utilisation, status) = (fields.remove(1), fields.remove(0));
        Map {
            x: scale(x, &xs),
            y: scale(y, &ys),
            xs: self.shown(x, &xs),
            ys: self.shown(y, &ys),
            status,
            utilisation,
            nominal,
        }
        .svg(self.font, self.lang)
    }

    /// A plotted thing's node, and its value at the nominal point.
    fn source(&self, plotted: &Plotted) -> (Node, Option<f64>) {
        let nominal = &self.nominal.state;
        let value = match *plotted {
            Plotted::Value(slot) => nominal.value(slot),
            Plotted::Check(key) => nominal.checks.get(&key).map(|check| check.utilisation.value()),
            _ => self.nominal.governing().map(|governing| governing.1.utilisation.value()),
        };
        (self.model.node(plotted), value)
    }

    /// Whether a family would be more than one curve drawn over itself.
    fn varies_with(&self, request: &ChartRequest, by: usize) -> bool {
        let (xs, members) = (self.along(request.x, 12, false), self.along(by, MOST_CURVES, false));
        let values = self.sample(Some((by, &members)), (request.x, &xs), &[self.source(&request.y[0]).0]).remove(0);
        values.iter().enumerate().any(|(index, value)| value.to_bits() != values[index % xs.len()].to_bits())
    }

    fn curves(&self, request: &ChartRequest) -> String {
        let axis = &self.case.axes[request.x];
        let xs = self.along(request.x, CURVE_POINTS, axis.range.is_some());
        let family = request.by.map(|by| (by, self.along(by, MOST_CURVES, false)));
        let sources: Vec<(Node, Option<f64>)> = request.y.iter().map(|plotted| self.source(plotted)).collect();
        let nodes: Vec<Node> = sources.iter().map(|source| source.0).chain([self.model.status]).collect();
        let sampled = self.sample(family.as_ref().map(|(by, values)| (*by, &values[..])), (request.x, &xs), &nodes);

        let slot = if let Plotted::Value(slot) = request.y[0] { Some(slot) } else { None };
        let unit = slot.map(|slot| self.labels.unit(slot)).unwrap_or_default();
        let subject = self.subject(&request.y);
        let y = slot.map_or_else(
            || Scale { title: subject.clone(), log: request.log, ..Scale::default() },
            |slot| self.labels.scale(slot, subject.clone(), request.log),
        );
        let mut chart = Curves {
            x: Scale {
                integer: xs.iter().all(|x| x.fract() == 0.0) && self.labels.unit(axis.slot).is_none(),
                ..self.axis_scale(request.x)
            },
            y,
            ..Curves::default()
        };
        let shown = self.shown(request.x, &xs);
        for (plotted, values) in request.y.iter().zip(&sampled) {
            for (member, (values, status)) in
                values.chunks(xs.len()).zip(sampled[sources.len()].chunks(xs.len())).enumerate()
            {
                let points: Vec<_> = shown.iter().zip(values).map(|(&x, &y)| (x, unit.express(y))).collect();
                let label = match &family {
                    Some((by, members)) => self.labels.setting(self.case.axes[*by].slot, members[member]),
                    None if slot.is_some() && sources.len() == 1 => Vec::new(),
                    None => self.labels.label(plotted),
                };
                let failing = points
                    .iter()
                    .zip(status)
                    .filter(|point| slot.is_some() && *point.1 == 0.0)
                    .map(|point| *point.0)
                    .collect();
                chart.series.push(Series {
                    label,
                    points,
                    failing,
                    dots: xs.len() <= 25,
                    stepped: !chart.y.words.is_empty() && xs.len() > 25,
                    fine: false,
                });
            }
        }
        let limits = self
            .model
            .limits
            .iter()
            .filter(|limit| request.y.contains(&Plotted::Value(limit.0)))
            .map(|limit| unit.express(limit.1));
        chart.limits = if slot.is_some() { limits.collect() } else { vec![1.0] };
        chart.window = (slot.is_none() && !request.log).then_some([-1.0, 3.0]);
        chart.nominal = sources
            .iter()
            .filter_map(|source| self.nominal_at(axis.slot).zip(source.1.map(|y| unit.express(y))))
            .collect();
        chart.svg(self.font, self.lang)
    }
}
