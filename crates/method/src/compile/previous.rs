//! The values that `previous` reads. Each row of an `each` starts by copying them from the row above.
//!
//! A value whose step is still to come is taken to measure what its `unit` or `first` does. Once the `each` is whole,
//! the formulas that read it are proved again.

use indexmap::IndexMap;
use loadcase_formula::diagnostic::{Problem, Span};
use loadcase_formula::formula::{
    self, Above, Binding, Checker, Expr, Fault, Measure, Ref, Scope, Type, is_name, previous_names,
};
use loadcase_formula::lang::{Lang, Text};
use loadcase_formula::units::{Dimension, Unit};
use loadcase_input::input::Node;

use super::Compiler;
use crate::method::{Action, Carry, Kind, ListId, Role, ScopeId, Step, Var, VarId};

/// An `each` that is being compiled.
pub(super) struct Frame {
    list: ListId,
    /// `list`, in the rows of those around it.
    rows: ListId,
    scope: ScopeId,
    steps: Node,
    /// By the name as formulas spell it.
    carried: IndexMap<String, Carried>,
    /// The formulas that read a value ahead of its step, each with how it was then understood.
    unproved: Vec<(Node, ScopeId, Option<Understood>)>,
}

/// What in a formula can depend on what `previous` measures.
#[derive(Clone)]
struct Understood {
    dimension: Option<Dimension>,
    /// In SI: `0[degC]` is 273.15 as a temperature, and 0 as a difference.
    literals: Vec<f64>,
}

struct Carried {
    into: VarId,
    has_row: VarId,
    span: Span,
}

fn split(name: &str) -> (Option<&str>, &str) {
    name.rsplit_once('.').map_or((None, name), |(owner, name)| (Some(owner), name))
}

/// The step among these that defines `name`.
fn step_for<'a>(steps: &'a Node, name: &str) -> Option<&'a Node> {
    steps.items().iter().filter(|step| step.get("each").is_none()).find_map(|step| {
        let main = ["let", "design", "interpolate"].iter().find_map(|key| step.get(key)?.text().ok());
        let own = main.filter(|text| text.split('=').next().map(str::trim) == Some(name)).map(|_| step);
        let inner = || ["steps", "else"].iter().find_map(|key| step_for(step.get(key)?, name));
        own.or_else(|| step.get("find")?.get(name)).or_else(inner)
    })
}

impl Compiler<'_> {
    /// The steps of an `each` over `list`, whose rows are in hand.
    pub(super) fn row_steps(&mut self, list: ListId, node: &Node) -> Vec<Step> {
        let (rows, scope) = (self.each.unwrap_or(list), self.scope);
        self.frames.push(Frame {
            list,
            rows,
            scope,
            steps: node.clone(),
            carried: IndexMap::new(),
            unproved: Vec::new(),
        });
        let steps = self.steps(Some(node));
        let mut carries = self.close_frame();
        self.frames.pop();
        carries.extend(steps);
        carries
    }

    /// A value that has steps or inputs already, in the rows in hand.
    fn in_hand(&self, name: &str) -> Result<Option<Binding>, Problem> {
        let (owner, own) = split(name);
        match self.resolve(owner, own) {
            Ok(Some(found)) if found.rows.as_ref().is_some_and(|rows| rows.is_in_hand) => Ok(Some(found)),
            Ok(Some(found)) if found.rows.is_none() => Err(Problem::new(
                format!("`{name}` is the same in every row"),
                "`previous` takes a column of the list, or a value that a step of this `each` gives",
            )),
            Err(problem)
                if problem.kind == Problem::consequence().kind
                    || self.step_ahead(name).is_none() && owner.is_none() =>
            {
                Err(problem)
            }
            _ => Ok(None),
        }
    }

    fn step_ahead(&self, name: &str) -> Option<&Node> {
        step_for(&self.frames.last()?.steps, name)
    }

    /// The innermost `each` that the value changes with.
    fn frame_of(&self, found: Option<&Binding>) -> Option<usize> {
        let axes = found.map(|found| self.method.axes(self.method.vars[found.target.var].list));
        self.frames.iter().rposition(|frame| axes.is_none_or(|axes| axes.contains(&frame.list)))
    }

    pub(super) fn row_above(&self, name: &str) -> Result<Above, Problem> {
        let outside = || Problem::new("`previous` needs the rows of an `each`", "put this step under `each: list`");
        self.frames.last().ok_or_else(outside)?;
        let found = self.in_hand(name)?;
        let frame = self.frame_of(found.as_ref()).map(|frame| &self.frames[frame]);
        let carried = frame.and_then(|frame| frame.carried.get(name)).ok_or_else(outside)?;
        let declared = || {
            let unit = Unit::parse(self.step_ahead(name)?.get("unit")?.text().ok()?).ok()?;
            // Whether `g` is a mass is for its own step to settle.
            (!unit.is("g")).then(|| Type::Number(Measure::of_name(name, &unit)))
        };
        let ty = found.map(|found| found.ty).or_else(declared);
        Ok(Above { value: Ref::to(carried.into), has_row: Ref::to(carried.has_row), ty })
    }

    /// Declares what the calls of `previous` in a formula need, before it is checked.
    pub(super) fn prepare_previous(&mut self, node: &Node, text: &str) {
        let mut is_ahead = false;
        for name in previous_names(text).filter(|name| name.split('.').all(is_name)) {
            let Ok(found) = self.in_hand(name) else { continue };
            let Some(index) = self.frame_of(found.as_ref()) else { continue };
            is_ahead |= found.is_none();
            if self.frames[index].carried.contains_key(name) {
                continue;
            }
            let (kind, rows) = (Kind::Quantity(Unit::default()), Some(self.frames[index].rows));
            let var = Var::new(&format!("previous({})", split(name).1), &node.span, kind, Role::Local, rows);
            let [into, has_row] = [var.clone(), var].map(|var| self.method.vars.push(var));
            found.iter().for_each(|found| self.take_after(into, found.target));
            self.frames[index].carried.insert(name.into(), Carried { into, has_row, span: node.span.clone() });
        }
        if is_ahead {
            let unproved = (node.clone(), self.scope, self.understood(text).ok());
            self.frames.last_mut().into_iter().for_each(|frame| frame.unproved.push(unproved.clone()));
        }
    }

    /// The formula may follow `name =`.
    fn understood(&self, text: &str) -> Result<Understood, Fault> {
        let named = text.split_once('=').filter(|(name, rest)| is_name(name.trim()) && !rest.starts_with('='));
        let ast = formula::parse(text, named.map_or(0, |(name, _)| name.len() + 1)).map_err(|(range, _)| {
            let help = "give `previous(…)` a `let` of its own, and use that here";
            (range, Problem::new("here, `previous` can't read a value whose step comes later", help))
        })?;
        let typed = Checker::new(text, self).check(&ast)?;
        let literal = |part: &Expr| if let Expr::Number(value) = part { Some(value.si) } else { None };
        let literals = typed.expr.parts().into_iter().filter_map(literal).collect();
        Ok(Understood { dimension: typed.ty.dimension(), literals })
    }

    /// Makes a copy print as its original does, with `i − 1` under it.
    fn take_after(&mut self, copy: VarId, original: Ref) {
        let (method, own) = (&self.method, &self.method.vars[original.var]);
        let symbol = Text(Lang::ALL.map(|lang| Some(method.symbol(original, lang).with_subscript("i-1").source())));
        let label = Text(Lang::ALL.map(|lang| {
            let label = Some(own.label(lang)).filter(|label| !label.is_empty() && original.column.is_none());
            Some(lang.fill("label.previous", &[label.unwrap_or(lang.get("column.value"))]))
        }));
        let (kind, stored_in, digits) = (method.kind(original).clone(), own.stored_in.clone(), own.digits);
        let kind = if matches!(kind, Kind::Quantity(_)) { kind } else { Kind::Quantity(Unit::default()) };
        self.method.vars[copy] = Var { kind, stored_in, digits, symbol, label, ..self.method.vars[copy].clone() };
    }

    /// The steps that copy values from the row above.
    fn close_frame(&mut self) -> Vec<Step> {
        let Some(frame) = self.frames.last_mut() else { return Vec::new() };
        let (list, scope, unproved) = (frame.list, frame.scope, std::mem::take(&mut frame.unproved));
        let carried: Vec<_> =
            frame.carried.iter().map(|(name, own)| (name.clone(), own.into, own.has_row, own.span.clone())).collect();
        let mut steps = Vec::new();
        for (name, into, has_row, span) in carried {
            // A detail may be copied for a formula that is one too; the formula's own proof sees to that.
            let outer = self.detail.replace(self.details);
            let found = self.in_hand(&name).and_then(|found| {
                let help = "`previous` takes a column of the list, or a value that a step of this `each` gives";
                found.ok_or_else(|| Problem::new(format!("no step of this `each` gives `{name}`"), help))
            });
            self.detail = outer;
            let Some(found) = self.take(found.map_err(|problem| problem.at(&span))) else { continue };
            self.take_after(into, found.target);
            let carry = Carry { list, from: found.target, into, has_row };
            steps.push(Step { shown: false, ..Step::new(&span, Action::Carry(carry)) });
        }
        for (node, inner, assumed) in unproved {
            let has_fault =
                |span: &Span| span.range.start < node.span.range.end && node.span.range.start < span.range.end;
            if self.diagnostics.0.iter().any(|known| known.places.first().is_some_and(|place| has_fault(&place.0))) {
                continue;
            }
            let text = node.text().unwrap_or_default();
            self.scope = inner;
            let fault = match self.understood(text) {
                Ok(found) if found.dimension == assumed.as_ref().and_then(|own| own.dimension) => {
                    assumed.filter(|own| own.literals != found.literals).map(|_| {
                        node.error("`previous` reads a difference here, but starts from a temperature")
                            .help("write the first value as a difference, as in `0[delta_degC]`")
                    })
                }
                Ok(_) => Some(
                    node.error("a bare 0 doesn't tell what `previous` measures here")
                        .help("write the 0 with its unit, as in `0[mm]`"),
                ),
                Err((range, problem)) => Some(problem.at(&node.span.within(text, range))),
            };
            self.diagnostics.0.extend(fault);
        }
        self.scope = scope;
        steps
    }
}
