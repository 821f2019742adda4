//! A method's `scheme` and `figure` steps.

use loadcase_formula::diagnostic::{Diagnostic, Problem, Span, suggest};
use loadcase_formula::formula::{Expr, Measure, Type, Typed, parse_points};
use loadcase_formula::units::{Dimension, Unit};
use loadcase_input::input::{Fields, Node};

use super::Compiler;
use crate::method::{AxisPlan, Figure, Fill, Form, Kind, PanelPlan, Repeat, Role, Shape, Side, Stroke, Var, VarId};

pub(super) const PANEL: &[&str] = &["title", "height", "with", "draw"];

pub(super) const FIGURE: &[&str] = &["caption", "with", "draw", "panels", "height", "axes"];

pub(super) const COMMON: &[&str] = &["when", "each", "for", "from", "to", "with"];

/// The key that marks each shape, the number of its points (0 for any), and the other keys that it takes.
#[rustfmt::skip]
pub(super) const FORMS: &[(&str, usize, &[&str])] = &[
    ("line", 0, &["stroke", "label"]), ("polygon", 0, &["stroke", "fill", "label"]), ("rect", 2, &["stroke", "fill", "shade", "label"]),
    ("circle", 1, &["radius", "stroke", "fill", "label"]), ("curve", 1, &["stroke", "fill", "label"]), ("arrow", 2, &["label"]),
    ("force", 1, &["angle", "length", "pushes", "label"]), ("moment", 1, &["sense", "label"]),
    ("arc", 1, &["start", "end", "label"]), ("dimension", 2, &["offset", "label"]),
    ("note", 1, &["label", "side", "flip", "leader"]), ("support", 1, &["rolls"]), ("draw", 0, &[]),
];

#[rustfmt::skip]
pub(super) const STROKES: &[(&str, Stroke)] = &[
    ("solid", Stroke::Solid), ("thin", Stroke::Thin), ("bold", Stroke::Bold), ("dashed", Stroke::Dashed), ("axis", Stroke::Axis),
    ("accent", Stroke::Accent), ("none", Stroke::None),
];

#[rustfmt::skip]
pub(super) const FILLS: &[(&str, Fill)] = &[
    ("none", Fill::None), ("white", Fill::White), ("light", Fill::Light), ("dark", Fill::Dark), ("tint", Fill::Tint),
    ("hatch", Fill::Hatch), ("back-hatch", Fill::BackHatch), ("vertical", Fill::Vertical), ("horizontal", Fill::Horizontal),
];

#[rustfmt::skip]
pub(super) const SIDES: &[(&str, Side)] = &[
    ("above", Side(0.0, 1.0)), ("below", Side(0.0, -1.0)), ("left", Side(-1.0, 0.0)), ("right", Side(1.0, 0.0)),
    ("above-left", Side(-1.0, 1.0)), ("above-right", Side(1.0, 1.0)), ("below-left", Side(-1.0, -1.0)),
    ("below-right", Side(1.0, -1.0)), ("centre", Side(0.0, 0.0)),
];

/// What a panel's x and y measure, once an axis or a point has shown it.
type Axes = [Option<Measure>; 2];

impl Compiler<'_> {
    pub(super) fn scheme(&mut self, node: &Node) -> Option<Figure> {
        if let Some(file) = node.get("image") {
            let fields =
                Fields::new(node, &[&["image"], loadcase_input::picture::KEYS].concat(), &mut self.diagnostics);
            return self.image("scheme", file, &fields);
        }
        let fields = Fields::new(node, FIGURE, &mut self.diagnostics);
        self.enclosed(|compiler| compiler.figure("scheme", &fields))
    }

    pub(super) fn named_figure(&mut self, main: &Node, fields: &Fields) -> Option<Figure> {
        let name = self.take(main.text())?;
        let well_formed = (1..=60).contains(&name.len())
            && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        if !well_formed || name == "scheme" || !self.figures.insert(name.to_lowercase()) {
            let error = main.error(format!("`{name}` can't name this figure"));
            return self.take(Err(error.help("it names a file: use Latin letters, digits and `-`, and no name twice")));
        }
        self.enclosed(|compiler| compiler.figure(name, fields))
    }

    fn figure(&mut self, name: &str, fields: &Fields) -> Option<Figure> {
        let locals = self.with(fields);
        let caption = self.prose(fields.get("caption"));
        let axes = fields.get("axes").and_then(|axes| self.axes(axes));
        let mut x = axes.as_ref().map(|axes| Measure::of_name("", &axes[0].unit));
        let y = axes.as_ref().map(|axes| Measure::of_name("", &axes[1].unit));
        let panels: Vec<Option<PanelPlan>> = match fields.get("panels") {
            Some(panels) => (panels.items().iter())
                .map(|panel| {
                    let fields = Fields::new(panel, PANEL, &mut self.diagnostics);
                    self.enclosed(|compiler| {
                        let locals = compiler.with(&fields);
                        compiler.panel(&fields, &mut x, y.clone()).map(|plan| PanelPlan { locals, ..plan })
                    })
                })
                .collect(),
            None => vec![self.panel(fields, &mut x, y)],
        };
        let panels = panels.into_iter().collect::<Option<_>>()?;
        Some(Figure { name: name.into(), caption, locals, axes, panels, image: None })
    }

    fn axes(&mut self, node: &Node) -> Option<[AxisPlan; 2]> {
        let both = Fields::new(node, &["x", "y"], &mut self.diagnostics);
        let [x, y] = ["x", "y"].map(|key| {
            let axis = self.take(both.require(key, "{label: …, unit: …}"))?;
            let fields = Fields::new(axis, &["label", "unit", "scale"], &mut self.diagnostics);
            let log = fields.read("scale", &mut self.diagnostics, |scale| scale.one_of("scale", &["linear", "log"]))
                == Some(1);
            let unit = fields.get("unit").map_or(Some(Default::default()), |unit| self.unit(unit))?;
            Some(AxisPlan { label: self.prose(fields.get("label")), unit, log })
        });
        Some([x?, y?])
    }

    fn panel(&mut self, fields: &Fields, x: &mut Option<Measure>, y: Option<Measure>) -> Option<PanelPlan> {
        let mut axes = [x.clone(), y];
        let draw = self.take(fields.require("draw", "[{line: …}]"))?;
        let shapes = self.shapes(draw, &mut axes);
        let [across, up] = axes.each_ref().map(|axis| axis.as_ref().map(|axis| axis.dimension));
        let to_scale = across == up || up.is_none();
        x.clone_from(&axes[0]);
        let height = self.paper_size(fields, "height").unwrap_or(if to_scale { 70.0 } else { 22.0 });
        Some(PanelPlan {
            title: self.prose(fields.get("title")),
            locals: Vec::new(),
            height: height.max(5.0),
            to_scale,
            shapes,
        })
    }

    fn paper_size(&mut self, fields: &Fields, key: &str) -> Option<f64> {
        fields.read(key, &mut self.diagnostics, |node| node.whole(0..=200)).map(|size| size as f64)
    }

    fn local(&mut self, name: &str, span: &Span, typed: &Typed) -> Option<VarId> {
        let unit = self.automatic_units(typed).shown;
        let measure = Some(typed.measure().kept_as(name, &unit));
        self.declare(Var { measure, ..Var::new(name, span, Kind::Quantity(unit), Role::Local, None) })
    }

    /// Declares the helpers under `with`, each of which sees those before it.
    fn with(&mut self, fields: &Fields) -> Vec<(VarId, Expr)> {
        let mut locals = Vec::new();
        for entry in fields.map("with", &mut self.diagnostics) {
            let Some(typed) = self.number(&entry.value) else {
                self.broken.insert(entry.key.clone());
                continue;
            };
            let Some(var) = self.local(&entry.key, &entry.key_span, &typed) else { continue };
            // Another name for a value prints as that value does.
            if let Expr::Name(name) = typed.expr {
                let symbols =
                    loadcase_formula::lang::Lang::ALL.map(|lang| Some(self.method.symbol(name, lang).source()));
                self.method.vars[var].symbol = loadcase_formula::lang::Text(symbols);
                self.method.vars[var].digits = self.method.vars[name.var].digits;
            }
            locals.push((var, typed.expr));
        }
        locals
    }

    fn shapes(&mut self, node: &Node, axes: &mut Axes) -> Vec<Shape> {
        node.items().iter().filter_map(|item| self.enclosed(|compiler| compiler.shape(item, axes))).collect()
    }

    fn shape(&mut self, node: &Node, axes: &mut Axes) -> Option<Shape> {
        let entries = self.take(node.entries())?;
        let Some(&(kind, count, keys)) = FORMS.iter().find(|form| node.get(form.0).is_some()) else {
            let key =
                entries.iter().map(|entry| entry.key.as_str()).find(|key| !COMMON.contains(key)).unwrap_or_default();
            return self.take(Err(node
                .error(format!("unknown shape `{key}`"))
                .help(suggest(key, FORMS.iter().map(|form| form.0)))));
        };
        let fields = Fields::new(node, &[&[kind], keys, COMMON].concat(), &mut self.diagnostics);
        let main = fields.get(kind)?;
        let repeat = self.repeat(&fields, kind == "curve")?;
        let locals = self.with(&fields);
        let condition = fields.get("when").map_or(Some(Expr::Truth(true)), |when| self.condition(when));
        let points = if kind == "draw" { Vec::new() } else { self.points(main, count, axes)? };
        let form = match kind {
            "draw" => Form::Group(self.shapes(main, axes)),
            "line" => Form::Line,
            "polygon" => Form::Polygon,
            "rect" => Form::Rect {
                shade: fields.get("shade").and_then(|_| self.measure(&fields, "shade", Some(Dimension::NONE))),
            },
            "curve" => Form::Curve,
            "arrow" => Form::Arrow,
            "circle" if fields.get("radius").is_none() => Form::Circle { radius: Expr::plain(0.0) },
            "circle" => {
                Form::Circle { radius: self.measure(&fields, "radius", axes[0].as_ref().map(|x| x.dimension))? }
            }
            "force" => Form::Force {
                angle: self.measure(&fields, "angle", Some(Dimension::NONE))?,
                length: self.paper_size(&fields, "length").unwrap_or(14.0),
                pushes: fields.flag("pushes", &mut self.diagnostics),
            },
            "moment" => Form::Moment { sense: self.measure(&fields, "sense", None)? },
            "arc" => Form::Angle {
                from: self.measure(&fields, "start", Some(Dimension::NONE))?,
                to: self.measure(&fields, "end", Some(Dimension::NONE))?,
            },
            "dimension" => Form::Dimension { offset: self.measure(&fields, "offset", Some(Dimension::NONE))? },
            "note" => Form::Label {
                side: self.option(&fields, "side", SIDES),
                flip: fields.get("flip").map_or(Some(Expr::Truth(false)), |flip| self.condition(flip))?,
                leader: self.paper_size(&fields, "leader").unwrap_or_default(),
            },
            _ => Form::Support { rolls: fields.flag("rolls", &mut self.diagnostics) },
        };
        let (stroke, fill) = (self.option(&fields, "stroke", STROKES), self.option(&fields, "fill", FILLS));
        Some(Shape {
            repeat,
            locals,
            condition: condition?,
            form,
            points,
            label: self.prose(fields.get("label")),
            stroke,
            fill,
        })
    }

    /// The first option is the default.
    fn option<T: Copy>(&mut self, fields: &Fields, key: &str, options: &[(&str, T)]) -> T {
        let names: Vec<&str> = options.iter().map(|option| option.0).collect();
        options[fields.read(key, &mut self.diagnostics, |node| node.one_of(key, &names)).unwrap_or_default()].1
    }

    fn measure(&mut self, fields: &Fields, key: &str, wanted: Option<Dimension>) -> Option<Expr> {
        let node = self.take(fields.require(key, "a formula"))?;
        let typed = self.number(node)?;
        let mut wanted = wanted.map(|dimension| Measure::of_name("", &Unit::in_base_units(dimension)));
        self.take(on_axis(&typed, &mut wanted).map_err(|problem| problem.at(&node.span)))?;
        Some(typed.expr)
    }

    fn repeat(&mut self, fields: &Fields, is_curve: bool) -> Option<Repeat> {
        if let Some(list) = fields.get("each") {
            self.each = Some(self.list_at(list)?);
            return self.each.map(Repeat::Rows);
        }
        let Some(name) = fields.get("for") else {
            let error = Diagnostic::error("a curve needs something to run along")
                .at(fields.span)
                .help("add `for`, `from` and `to`, or `each`");
            return if is_curve { self.take(Err(error)) } else { Some(Repeat::Once) };
        };
        let to = self.take(fields.require("to", "a formula"))?;
        let last = self.number(to)?;
        let dimension = if is_curve { last.ty.dimension() } else { Some(Dimension::NONE) };
        let ends = [self.measure(fields, "from", dimension)?, self.measure(fields, "to", dimension)?];
        let text = self.take(name.text())?;
        Some(Repeat::Range(self.local(text, &name.span, &last)?, Box::new(ends)))
    }

    fn points(&mut self, node: &Node, count: usize, axes: &mut Axes) -> Option<Vec<[Expr; 2]>> {
        let points = self.checked(node, |checker, text| {
            let mut coordinate = |ast: &loadcase_formula::formula::Ast, axis: usize| {
                let typed = checker.number(ast)?;
                on_axis(&typed, &mut axes[axis]).map(|()| typed.expr).map_err(|problem| (ast.range.clone(), problem))
            };
            parse_points(text)?
                .iter()
                .map(|[x, y]| Ok([coordinate(x, 0)?, coordinate(y, 1)?]))
                .collect::<Result<Vec<_>, _>>()
        })?;
        let wrong = node
            .error(format!("this shape takes {count} point(s), not {}", points.len()))
            .help("write each point as `(x, y)`");
        self.take(if count == 0 || points.len() == count { Ok(points) } else { Err(wrong) })
    }
}

fn on_axis(typed: &Typed, axis: &mut Option<Measure>) -> Result<(), Problem> {
    let Type::Number(found) = &typed.ty else { return Ok(()) };
    let axis = axis.get_or_insert_with(|| found.clone());
    if axis.dimension == found.dimension {
        return found.against(axis).map_err(|mixed| mixed.between("this value", "its axis"));
    }
    let message = format!("expected {} here, but found {}", axis.dimension.describe(), found.dimension.describe());
    Err(Problem::new(message, "a figure's x values share one dimension, and so do a panel's y values"))
}
