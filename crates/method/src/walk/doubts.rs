//! The doubts and warnings that a walk raises, and what a reader is told of each.

use loadcase_formula::concern::{Class, Concern};
use loadcase_formula::formula::{Ref, Value};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::format_quantity;
use loadcase_numerics::eval::{Binary, Graph, Node, Unary};

use super::searches::other_root;
use super::{View, Walk, Worksheet};
use crate::method::{Action, Caution, ChapterId, CheckId, Inputs, Method, Position, Run, Slot, Step, VarId};

/// What raises a doubt or a warning.
#[derive(Clone, Copy, Debug)]
pub enum Origin<'m> {
    /// A `doubt` or a `warn`, or a step that stands for one.
    Step(&'m Step, &'m Caution),
    /// Something that the walk itself has noticed in a step.
    Noticed(&'m Step, Concern),
    OutsideValid(VarId),
    OutsideUsual(VarId),
    NegativeDemand(CheckId),
    /// In a used method, or in the whole.
    NoCheckReached(Option<ChapterId>),
}

/// The same for an origin in every row and at every point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OriginKey(Concern, usize);

#[derive(Clone, Copy, Debug)]
pub struct Raised<'m> {
    pub origin: Origin<'m>,
    pub at: Position,
    /// Where it is raised. Never NaN at a point that can be computed.
    pub fires: Node,
}

/// A doubt or a warning, in words.
#[derive(Clone, Debug)]
pub struct Notice {
    pub concern: Concern,
    /// What `accept` names it by.
    pub id: String,
    pub message: Vec<Run>,
}

impl Notice {
    pub fn new(concern: Concern, text: impl Into<String>) -> Self {
        Self { concern, id: concern.id().into(), message: vec![Run::Text(text.into())] }
    }

    pub fn is_doubt(&self) -> bool {
        self.concern.class() == Class::Doubt
    }

    pub fn is_open(&self, inputs: &Inputs) -> bool {
        self.is_doubt() && !inputs.accepted.contains_key(&self.id)
    }
}

impl Origin<'_> {
    pub fn concern(self) -> Concern {
        match self {
            Self::Step(_, Caution::Warning(concern)) => *concern,
            Self::Noticed(_, concern) => concern,
            Self::Step(_, Caution::Doubt { .. }) | Self::OutsideValid(_) => Concern::MethodDoubt,
            Self::OutsideUsual(_) => Concern::Unusual,
            Self::NegativeDemand(_) => Concern::NegativeDemand,
            Self::NoCheckReached(_) => Concern::NoCheckReached,
        }
    }

    pub fn key(self) -> OriginKey {
        let place = match self {
            Self::Step(step, _) | Self::Noticed(step, _) => std::ptr::from_ref(step).addr(),
            Self::OutsideValid(var) | Self::OutsideUsual(var) => var.index(),
            Self::NegativeDemand(check) => check.index(),
            Self::NoCheckReached(chapter) => chapter.map_or(0, |own| own.index() + 1),
        };
        OriginKey(self.concern(), place)
    }

    pub fn id(self, method: &Method) -> String {
        match self {
            Self::Step(step, Caution::Doubt { id }) => match step.chapter {
                Some(chapter) => format!("{}.{id}", method.chapters[chapter].name),
                None => id.clone(),
            },
            Self::OutsideValid(var) => method.vars[var].name.clone(),
            _ => self.concern().id().into(),
        }
    }

    /// Whether it keeps a point from passing.
    pub fn is_open(self, method: &Method, inputs: &Inputs) -> bool {
        self.concern().class() == Class::Doubt && !inputs.accepted.contains_key(&self.id(method))
    }

    /// Without a place in the worksheet, it speaks of many points, and a value stands as its symbol.
    pub fn notice(self, sheet: &Worksheet, at: Option<Position>, lang: Lang) -> Notice {
        let (method, view) = (sheet.method, at.map(|at| sheet.view(at)));
        let view = view.as_ref();
        let text = |text: String| vec![Run::Text(text)];
        let message = match self {
            Self::Step(step, _) => {
                let Action::Warn { message, .. } = &step.action else { unreachable!("only these have a caution") };
                in_chapter(step.chapter, message.fill(method, view, lang), method, view, lang)
            }
            Self::Noticed(step, concern) => {
                let roots =
                    view.filter(|_| concern == Concern::OtherRoot).and_then(|view| other_root(step, view, lang));
                let runs = roots.unwrap_or_else(|| text(lang.get(&format!("doubt.{}", concern.id())).into()));
                in_chapter(step.chapter, runs, method, view, lang)
            }
            Self::OutsideValid(var) => outside("doubt.outside-valid", var, method.vars[var].valid, sheet, view, lang),
            Self::OutsideUsual(var) => outside("warning.unusual", var, method.vars[var].usual, sheet, view, lang),
            Self::NegativeDemand(check) => {
                let check = &method.checks[check];
                let label = method.label_in_chapter(&check.id, check.label.or(lang, &check.id), lang);
                let rows = view.and_then(View::row_names).map(|names| format!(" ({names})")).unwrap_or_default();
                text(lang.fill("doubt.negative", &[&format!("{label}{rows}")]))
            }
            Self::NoCheckReached(chapter) => {
                in_chapter(chapter, text(lang.get("doubt.no-check").into()), method, view, lang)
            }
        };
        Notice { concern: self.concern(), id: self.id(method), message }
    }
}

/// A message, after the title of the used method that it comes from.
fn in_chapter(
    chapter: Option<ChapterId>,
    mut runs: Vec<Run>,
    method: &Method,
    view: Option<&View>,
    lang: Lang,
) -> Vec<Run> {
    if let Some(title) = method.chapter_title(chapter, lang) {
        let rows = method.chapters_around(chapter).find_map(|chapter| chapter.rows);
        let title = view.map_or(title.clone(), |view| view.inputs.in_row(&title, rows, view.row(rows)));
        runs.insert(0, Run::Text(format!("{title}: ")));
    }
    runs
}

fn outside(
    key: &str,
    id: VarId,
    range: Option<[f64; 2]>,
    sheet: &Worksheet,
    view: Option<&View>,
    lang: Lang,
) -> Vec<Run> {
    let (var, unit) = (&sheet.method.vars[id], sheet.unit(id));
    let [low, high] = range.unwrap_or_default().map(|end| {
        let end = Value::exact(end, var.unit()).in_unit(unit.clone());
        vec![Run::Text(format_quantity(end.si, &end.unit, end.digits, lang))]
    });
    let subject = match view {
        Some(view) => {
            vec![Run::Symbol(view.symbol(Ref::to(id), lang)), Run::Text(format!(" = {}", view.text(Ref::to(id), lang)))]
        }
        None => vec![Run::Symbol(var.symbol(lang))],
    };
    Run::fill(lang.get(key), &[subject, low, high])
}

/// Where any of these is an open doubt.
pub fn any_open(graph: &mut Graph, raised: &[Raised], method: &Method, inputs: &Inputs) -> Node {
    let open = raised.iter().filter(|own| own.origin.is_open(method, inputs));
    open.fold(Node::FALSE, |any, own| graph.binary(Binary::Or, any, own.fires))
}

impl<'m> Walk<'m> {
    /// Raises `concern` where the step in hand applies and `fires` holds. Its phrase is `doubt.` and its id.
    pub(super) fn raise(&mut self, concern: Concern, step: &'m Step, fires: Node) {
        self.raise_from(Origin::Noticed(step, concern), self.at, fires);
    }

    pub(super) fn raise_from(&mut self, origin: Origin<'m>, at: Position, fires: Node) {
        let is_known = self.graph.unary(Unary::IsNumber, fires);
        let fires = self.graph.select(is_known, fires, Node::FALSE);
        let fires = self.graph.binary(Binary::And, self.active, fires);
        if fires != Node::FALSE {
            self.raised.push(Raised { origin, at, fires });
        }
    }

    /// Holds what the case gives, and what a study varies, to its ranges. Steps do so for what they work out.
    pub(super) fn raise_for_inputs(&mut self) {
        let (method, inputs) = (self.method, self.inputs);
        for (id, var) in method.vars.iter_enumerated().filter(|own| own.1.valid.or(own.1.usual).is_some()) {
            for slot in inputs.slots(method, id).filter(|_| !var.for_all_rows) {
                let held = self.state.held(slot);
                let is_given = inputs.given.contains_key(&slot) || held.value.known().is_none() && !var.is_designed;
                if let Some(range) = var.usual.filter(|_| is_given) {
                    self.raise_outside(Origin::OutsideUsual(id), slot, held.value, range);
                }
                if !var.is_passed {
                    self.hold_to_valid(slot, held.value);
                }
            }
        }
    }

    pub(super) fn hold_to_valid(&mut self, slot: Slot, value: Node) {
        if let Some(range) = self.method.vars[slot.var].valid {
            self.raise_outside(Origin::OutsideValid(slot.var), slot, value, range);
        }
    }

    fn raise_outside(&mut self, origin: Origin<'m>, slot: Slot, value: Node, [low, high]: [f64; 2]) {
        let below = self.graph.binary(Binary::Less, value, Node::Const(low));
        let above = self.graph.binary(Binary::Greater, value, Node::Const(high));
        let fires = self.graph.binary(Binary::Or, below, above);
        self.raise_from(origin, self.view().in_row(self.method.vars[slot.var].list, slot.row).at, fires);
    }
}
