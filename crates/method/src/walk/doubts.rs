//! The doubts and warnings that a walk raises.

use loadcase_formula::concern::{Class, Concern};
use loadcase_numerics::eval::{Binary, Graph, Node};

use crate::method::{Caution, ChapterId, CheckId, Inputs, Method, Position, Step, VarId};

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
}

/// Where any of these is an open doubt.
pub fn any_open(graph: &mut Graph, raised: &[Raised], method: &Method, inputs: &Inputs) -> Node {
    let open = raised.iter().filter(|own| own.origin.is_open(method, inputs));
    open.fold(Node::FALSE, |any, own| graph.binary(Binary::Or, any, own.fires))
}
