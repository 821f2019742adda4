//! A case's `charts`.

use loadcase_formula::diagnostic::suggest;
use loadcase_formula::lang::Text;
use loadcase_input::input::{Fields, Node};
use loadcase_method::method::{CheckSlot, Slot};

use super::Axis;
use super::inputs::Reader;

pub(super) const KEYS: &[&str] = &["x", "y", "by", "scale", "title"];

/// What a chart shows up its vertical axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Plotted {
    Value(Slot),
    /// The utilisation of a check in one row.
    Check(CheckSlot),
    /// The largest utilisation.
    Governing,
    /// A second swept input, which makes the chart a map.
    Axis(usize),
}

/// `x` and `by` are indices of the sweep's axes.
#[derive(Clone, Debug)]
pub struct ChartRequest {
    pub x: usize,
    pub y: Vec<Plotted>,
    pub by: Option<usize>,
    pub log: bool,
    pub title: Text,
}

impl Reader<'_> {
    pub fn charts(&mut self, node: &Node, axes: &[Axis], sweep: Option<&Node>) -> Vec<ChartRequest> {
        let written = sweep.and_then(|sweep| sweep.entries().ok()).unwrap_or_default().len();
        if written == 0 && !node.items().is_empty() {
            self.diagnostics
                .push(node.error("these charts have no sweep to show").help("add a `sweep`, or remove `charts`"));
        }
        // A faulty axis has its error already.
        node.items()
            .iter()
            .filter(|_| written > 0 && written == axes.len())
            .filter_map(|item| self.chart(item, axes))
            .collect()
    }

    fn chart(&mut self, node: &Node, axes: &[Axis]) -> Option<ChartRequest> {
        let fields = Fields::new(node, KEYS, self.diagnostics);
        let x = self.diagnostics.take(fields.require("x", &axes[0].name)).and_then(|x| self.swept(x, axes));
        let by = fields.get("by").map(|by| self.swept(by, axes));
        let names = self.diagnostics.take(fields.require("y", "utilisation"))?;
        let y: Vec<Option<Vec<Plotted>>> = names.items().iter().map(|name| self.plotted(name, axes)).collect();
        let request = ChartRequest {
            log: fields.read("scale", self.diagnostics, |scale| scale.one_of("scale", &["linear", "log"])) == Some(1),
            title: fields.label("title", self.diagnostics),
            x: x?,
            by: by.map_or(Some(None), |by| by.map(Some))?,
            y: y.into_iter().collect::<Option<Vec<_>>>()?.concat(),
        };
        let kind = |plotted: &Plotted| match plotted {
            Plotted::Value(slot) => Some((
                self.method.vars[slot.var].unit().dimension,
                self.method.vars[slot.var].words().map(|_| slot.var),
            )),
            _ => None,
        };
        let (message, help) = match &request.y[..] {
            [] => ("this chart has nothing to show", "name a result under `y`"),
            all if request.by == Some(request.x) || all.contains(&Plotted::Axis(request.x)) => {
                ("this chart uses one input twice", "give `x`, `y` and `by` different names")
            }
            all if all.iter().any(|y| matches!(y, Plotted::Axis(_))) && (all.len() > 1 || request.by.is_some()) => {
                ("a map takes just `x` and `y`", "remove the rest, or make `y` a result")
            }
            [_, _, ..] if request.by.is_some() => {
                ("`by` makes a family of one result", "name one under `y`, or remove `by`")
            }
            [first, rest @ ..] if rest.iter().any(|y| kind(y) != kind(first)) => {
                ("these results can't share an axis", "give each dimension its own chart")
            }
            _ => return Some(request),
        };
        self.diagnostics.take(Err(node.error(message).help(help)))
    }

    fn axis_named(&self, name: &str, axes: &[Axis]) -> Option<usize> {
        let slots = self.named(name);
        axes.iter().position(|axis| {
            slots == [axis.slot]
                || loadcase_formula::formula::greek_spelling(name)
                    == loadcase_formula::formula::greek_spelling(&axis.name)
        })
    }

    fn swept(&mut self, node: &Node, axes: &[Axis]) -> Option<usize> {
        let name = self.diagnostics.take(node.text())?;
        let error =
            || node.error(format!("`{name}` is not swept")).help(suggest(name, axes.iter().map(|axis| &axis.name)));
        self.diagnostics.take(self.axis_named(name, axes).ok_or_else(error))
    }

    fn plotted(&mut self, node: &Node, axes: &[Axis]) -> Option<Vec<Plotted>> {
        let name = self.diagnostics.take(node.text())?;
        let mut found: Vec<Plotted> = self.axis_named(name, axes).map(Plotted::Axis).into_iter().collect();
        if found.is_empty() {
            let slots = self.named(name);
            self.sweepable(&slots, node);
            found = slots.into_iter().map(Plotted::Value).collect();
        }
        if found.is_empty() {
            found = self.checks_named(name);
        }
        if found.is_empty() && name == "utilisation" {
            found.push(Plotted::Governing);
        }
        let others: Vec<String> =
            self.method.checks.iter().map(|check| check.id.clone()).chain(["utilisation".into()]).collect();
        let found = if found.is_empty() { Err(self.unknown_result(node, name, &others)) } else { Ok(found) };
        self.diagnostics.take(found)
    }
}
