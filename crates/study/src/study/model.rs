//! A method compiled for one case, with some inputs left to vary.

use indexmap::IndexMap;
use loadcase_formula::diagnostic::Diagnostic;
use loadcase_formula::formula::{Env, Expr, Lowering};
use loadcase_formula::lang::Lang;
use loadcase_method::method::{CheckSlot, Inputs, Method, Position, Slot};
use loadcase_method::walk::{Goal, Guard, Notice, OriginKey, Raised, State, View, Walk, Worksheet, any_open};
use loadcase_numerics::eval::{Binary, Graph, Lanes, Machine, Node, Program, Unary};
use rayon::prelude::*;

use super::Statistics;
use crate::Cancel;
use crate::catalogue::{Axis, Plotted};

/// A value over the points: NaN where a point lacks it.
#[derive(Clone, Copy, Debug)]
pub struct Output {
    pub slot: Slot,
    pub node: Node,
}

#[derive(Clone, Copy, Debug)]
pub struct CheckOutput {
    pub key: CheckSlot,
    pub passes: Node,
    pub utilisation: Node,
}

pub struct Model<'m> {
    pub program: Program,
    pub outputs: Vec<Output>,
    pub checks: Vec<CheckOutput>,
    /// Each guard, with where it and all before it hold.
    pub guards: Vec<(Guard<'m>, Node)>,
    /// The doubts and warnings that points may raise, each for all its rows at once.
    pub raised: Vec<Raised<'m>>,
    /// Where a point meets its checks, and an open doubt keeps it from passing.
    pub unproven: Node,
    /// 1 where a point passes, 0 where it fails or is unproven, NaN where it can't be computed.
    pub status: Node,
    /// The largest utilisation, where the model was made with it.
    pub governing: Node,
    /// Likewise, how many guards hold before one fails.
    pub guards_passed: Node,
    pub goal: Node,
    /// Fixed limits that checks put directly on values.
    pub limits: Vec<(Slot, f64)>,
    /// Where the model was made with them: demand less capacity in each comparison, with its place among `checks`.
    pub excesses: Vec<(usize, Node)>,
}

/// What only one study needs of a model.
#[derive(Clone, Copy)]
enum Extra<'a> {
    Goal(&'a Goal),
    Excesses,
}

impl<'m> Model<'m> {
    /// Parameter `i` is `varied[i]`. A frozen model keeps the designed values and chosen parts of `nominal`.
    pub fn new(nominal: &Worksheet<'m>, varied: &[Slot], frozen: bool, wanted: &[Slot], with_governing: bool) -> Self {
        Self::build(nominal, Graph::default(), varied, frozen, wanted, with_governing, None)
    }

    /// It is faster for knowing the axes' extents, and must never be run outside them.
    pub fn for_grid(nominal: &Worksheet<'m>, axes: &[Axis], frozen: bool, wanted: &[Slot]) -> Self {
        let mut graph = Graph::default();
        for (index, axis) in axes.iter().enumerate() {
            graph.param_within(index, axis.extent());
        }
        Self::build(nominal, graph, &axes.iter().map(|axis| axis.slot).collect::<Vec<_>>(), frozen, wanted, false, None)
    }

    pub fn with_goal(nominal: &Worksheet<'m>, varied: &[Slot], frozen: bool, goal: &Goal) -> Self {
        Self::build(nominal, Graph::default(), varied, frozen, &[], true, Some(Extra::Goal(goal)))
    }

    pub fn with_excesses(nominal: &Worksheet<'m>, varied: &[Slot], frozen: bool, wanted: &[Slot]) -> Self {
        Self::build(nominal, Graph::default(), varied, frozen, wanted, true, Some(Extra::Excesses))
    }

    /// For a table of combinations, whose rows may have to be told apart by their excesses.
    pub fn for_rows(nominal: &Worksheet<'m>, varied: &[Slot], wanted: &[Slot]) -> Self {
        Self::build(nominal, Graph::default(), varied, false, wanted, false, Some(Extra::Excesses))
    }

    fn build(
        nominal: &Worksheet<'m>,
        mut graph: Graph,
        varied: &[Slot],
        frozen: bool,
        wanted: &[Slot],
        with_governing: bool,
        extra: Option<Extra>,
    ) -> Self {
        let goal = if let Some(Extra::Goal(goal)) = extra { Some(goal) } else { None };
        let (method, inputs) = (nominal.method, nominal.inputs);
        let mut state = State::new(method, inputs);
        state.frozen = frozen;
        state.proposed = nominal.state.proposed.clone();
        if frozen {
            for (slot, value) in nominal.values().filter(|(slot, _)| method.vars[slot.var].is_designed) {
                state.give(slot, Node::Const(value));
            }
            // A design for which no part fits was never built.
            nominal.unfit.into_iter().for_each(|slot| state.give(slot, Node::NONE));
        }
        for (index, &slot) in varied.iter().enumerate() {
            state.give(slot, graph.param(index));
        }
        let of_goal = goal.into_iter().flat_map(|goal| goal.names(method)).map(|name| name.var);
        let mut walk = Walk::study(method, inputs, graph, state, wanted.iter().map(|slot| slot.var).chain(of_goal));
        let valid = walk.valid();
        let Walk { mut graph, state, guards, raised, .. } = walk;
        let all_valid = valid[guards.len()];
        let raised = by_origin(&mut graph, raised, all_valid);
        let mut masked = |node: Node, guards: usize| graph.select(valid[guards], node, Node::NONE);
        let outputs: Vec<Output> = wanted
            .iter()
            .map(|&slot| Output { slot, node: masked(state.held(slot).value, state.held(slot).guards) })
            .collect();
        let mut checks: Vec<CheckOutput> = (state.checks.iter())
            .map(|(&key, check)| CheckOutput {
                key,
                passes: masked(check.passes, check.guards),
                utilisation: masked(check.utilisation, check.guards),
            })
            .collect();
        // The columns of a sweep don't depend on which checks its inputs happen to reach.
        let reached = |key: &&CheckSlot| state.checks.contains_key(*key);
        let unreached = nominal.state.checks.keys().filter(|key| !reached(key));
        checks.extend(unreached.map(|&key| CheckOutput { key, passes: Node::NONE, utilisation: Node::NONE }));

        let passes = state.checks.values().fold(Node::TRUE, |all, check| graph.binary(Binary::And, all, check.passes));
        let is_doubted = any_open(&mut graph, &raised, method, inputs);
        let unproven = graph.binary(Binary::And, is_doubted, passes);
        let passes = graph.select(is_doubted, Node::FALSE, passes);
        let status = graph.select(all_valid, passes, Node::NONE);
        let governing = state.checks.iter().filter(|_| with_governing).fold(
            Node::Const(f64::NEG_INFINITY),
            |worst, (key, check)| {
                let counts = match method.checks[key.check].is_fit {
                    true => graph.unary(Unary::Not, check.passes),
                    false => graph.unary(Unary::IsNumber, check.utilisation),
                };
                let larger = graph.binary(Binary::Max, worst, check.utilisation);
                graph.select(counts, larger, worst)
            },
        );
        let governing = graph.select(all_valid, governing, Node::NONE);

        let guards_passed = valid[1..].iter().filter(|_| with_governing).fold(Node::FALSE, |count, &holds| {
            let known = graph.unary(Unary::IsNumber, holds);
            let one = graph.binary(Binary::And, known, holds);
            graph.binary(Binary::Add, count, one)
        });
        let goal = goal.map_or(Node::NONE, |goal| {
            goal.lower(&mut graph, View { method, inputs, state: &state, at: Position::TOP })
        });

        let mut limits = Vec::new();
        for (key, check) in &state.checks {
            let Expr::Binary(Binary::AtMost | Binary::AtLeast | Binary::Less | Binary::Greater, sides) =
                check.condition
            else {
                continue;
            };
            let view = View { method, inputs, state: &state, at: Position::TOP }
                .in_row(method.checks[key.check].list, key.row);
            for (value, other) in [(&sides[0], &sides[1]), (&sides[1], &sides[0])] {
                let limit = Lowering { graph: &mut graph, env: &view as &dyn Env, running: 0 }.lower(other).known();
                if let (Expr::Name(name), Some(limit)) =
                    (value, limit.filter(|limit| limit.is_finite() && *limit != 0.0))
                {
                    limits.extend(name.column.is_none().then(|| (view.slot(*name, 0), limit)));
                }
            }
        }

        let mut excesses = Vec::new();
        for (index, (key, check)) in state.checks.iter().enumerate().filter(|_| matches!(extra, Some(Extra::Excesses)))
        {
            let view = View { method, inputs, state: &state, at: Position::TOP }
                .in_row(method.checks[key.check].list, key.row);
            let own = Lowering { graph: &mut graph, env: &view as &dyn Env, running: 0 }.excesses(check.condition);
            excesses.extend(own.into_iter().map(|excess| (index, graph.select(check.applies, excess, Node::NONE))));
        }

        let roots: Vec<Node> = (outputs.iter().map(|output| output.node))
            .chain(checks.iter().flat_map(|check| [check.passes, check.utilisation]))
            .chain(raised.iter().map(|own| own.fires))
            .chain(valid.iter().copied())
            .chain(excesses.iter().map(|excess| excess.1))
            .chain([status, unproven, governing, guards_passed, goal])
            .collect();
        let guards = guards.into_iter().zip(valid[1..].iter().copied()).collect();
        Self {
            program: Program::new(graph, &roots),
            outputs,
            checks,
            guards,
            raised,
            unproven,
            status,
            governing,
            guards_passed,
            goal,
            limits,
            excesses,
        }
    }

    /// The doubts and warnings that some points raise, with how many.
    pub fn notices(&self, statistics: &Statistics, nominal: &Worksheet, lang: Lang) -> Vec<(Notice, usize)> {
        let raised = self.raised.iter().zip(&statistics.raised).filter(|own| *own.1 > 0);
        raised.map(|(own, &count)| (own.origin.notice(nominal, None, lang), count)).collect()
    }

    /// The places among `raised` of the doubts that keep a point from passing.
    pub fn open_doubts(&self, method: &Method, inputs: &Inputs) -> impl Iterator<Item = usize> {
        (0..self.raised.len()).filter(|&index| self.raised[index].origin.is_open(method, inputs))
    }

    /// `usual`, or fewer points where each has so many values and checks that they would fill the memory.
    pub fn points_at_once(&self, usual: usize) -> usize {
        super::rows_at_once(usual, self.outputs.len() + self.checks.len())
    }

    /// The node of a value, or of a check's utilisation.
    pub fn node(&self, plotted: &Plotted) -> Node {
        let found = match *plotted {
            Plotted::Value(slot) => self.outputs.iter().find(|output| output.slot == slot).map(|output| output.node),
            Plotted::Check(key) => self.checks.iter().find(|own| own.key == key).map(|own| own.utilisation),
            _ => Some(self.governing),
        };
        found.unwrap_or(Node::NONE)
    }

    /// The values of `nodes` at scattered points, given as one column per parameter.
    pub fn sample(&self, params: &[Vec<f64>], nodes: &[Node]) -> Vec<Vec<f64>> {
        self.sample_blocks(params, nodes, None)
    }

    /// As `sample`, for so many points that the caller may not wait for them.
    pub fn sample_until(
        &self,
        params: &[Vec<f64>],
        nodes: &[Node],
        cancel: &Cancel,
    ) -> Result<Vec<Vec<f64>>, Diagnostic> {
        let columns = self.sample_blocks(params, nodes, Some(cancel));
        cancel.check().map(|()| columns)
    }

    fn sample_blocks(&self, params: &[Vec<f64>], nodes: &[Node], cancel: Option<&Cancel>) -> Vec<Vec<f64>> {
        let points = params.first().map_or(0, Vec::len);
        let (size, mut columns) = ((points / 16).clamp(1, 512), vec![vec![0.0; points]; nodes.len()]);
        let mut blocks: Vec<Vec<&mut [f64]>> = (0..points.div_ceil(size)).map(|_| Vec::new()).collect();
        for column in &mut columns {
            blocks.iter_mut().zip(column.chunks_mut(size)).for_each(|(block, part)| block.push(part));
        }
        let compute = |machine: &mut Machine, (block, parts): (usize, Vec<&mut [f64]>)| {
            if cancel.is_some_and(Cancel::is_set) {
                return;
            }
            let lanes = block * size..points.min((block + 1) * size);
            params
                .iter()
                .enumerate()
                .for_each(|(param, values)| machine.set(param, Lanes::Each(&values[lanes.clone()])));
            machine.run(lanes.len());
            for (&node, part) in nodes.iter().zip(parts) {
                match machine.get(node) {
                    Lanes::Same(value) => part.fill(value),
                    Lanes::Each(values) => part.copy_from_slice(values),
                }
            }
        };
        let together = if self.program.is_costly() { 1 } else { 4 };
        blocks
            .into_par_iter()
            .enumerate()
            .with_min_len(together)
            .for_each_init(|| Machine::new(&self.program), compute);
        columns
    }
}

/// Joins what one origin raises in several rows, and leaves out the points that can't be computed.
fn by_origin<'m>(graph: &mut Graph, raised: Vec<Raised<'m>>, valid: Node) -> Vec<Raised<'m>> {
    let mut joined: IndexMap<OriginKey, Raised> = IndexMap::new();
    for own in raised {
        let all = joined.entry(own.origin.key()).or_insert(Raised { fires: Node::FALSE, ..own });
        all.fires = graph.binary(Binary::Or, all.fires, own.fires);
    }
    joined.into_values().map(|own| Raised { fires: graph.select(valid, own.fires, Node::FALSE), ..own }).collect()
}
