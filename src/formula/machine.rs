//! Runs a graph over blocks of points.
//!
//! A value that is the same across a block is computed once, as a scalar, and one whose inputs are
//! as in the previous block is not computed again. Together these hoist by sweep axis.

use super::graph::{Op, entry};
use super::{Binary, Graph, Lanes, Node, Unary, kernel};

/// A graph, and the order in which to compute what is wanted of it.
pub struct Program {
    graph: Graph,
    /// The operations that every block needs.
    eager: Vec<usize>,
    /// For a `First`, the further operations that each of its conditions needs.
    lazy: Vec<Vec<Vec<usize>>>,
    /// A bit for each parameter that an operation depends on.
    depends: Vec<u64>,
    params: Vec<Option<usize>>,
}

fn bit(param: usize) -> u64 {
    1 << param.min(63)
}

fn indices(nodes: &[Node]) -> impl Iterator<Item = usize> {
    nodes.iter().filter_map(|node| if let Node::Op(index) = node { Some(*index) } else { None })
}

impl Program {
    pub fn new(graph: Graph, wanted: &[Node]) -> Self {
        let count = graph.ops.len();
        let needs = |roots: &[Node], done: &[bool]| {
            let (mut found, mut waiting) = (std::collections::BTreeSet::new(), indices(roots).collect::<Vec<usize>>());
            while let Some(index) = waiting.pop() {
                if !done[index] && found.insert(index) && !matches!(graph.ops[index], Op::First(..)) {
                    waiting.extend(indices(graph.ops[index].operands()));
                }
            }
            found.into_iter().filter(|&index| !matches!(graph.ops[index], Op::Param(_))).collect::<Vec<usize>>()
        };
        let mut is_eager = vec![false; count];
        let eager = needs(wanted, &is_eager);
        eager.iter().for_each(|&index| is_eager[index] = true);

        let (mut depends, mut lazy, mut params) = (vec![0; count], vec![Vec::new(); count], Vec::new());
        for (index, op) in graph.ops.iter().enumerate() {
            depends[index] = indices(op.operands()).fold(0, |all, operand| all | depends[operand]);
            match op {
                Op::Param(param) => {
                    depends[index] = bit(*param);
                    params.resize(params.len().max(param + 1), None);
                    params[*param] = Some(index);
                }
                Op::First(_, conditions) => {
                    lazy[index] = conditions.iter().map(|node| needs(&[*node], &is_eager)).collect()
                }
                _ => {}
            }
        }
        Self { graph, eager, lazy, depends, params }
    }

    /// Whether each point calls a solver, and so costs far more than its formulas.
    pub fn is_costly(&self) -> bool {
        !self.graph.functions.is_empty()
    }
}

/// Where an operation's values are.
#[derive(Clone, Copy, Default)]
enum Place {
    Same(f64),
    /// In the column of this register, which is the operation's own unless it merely passes values on.
    Column(usize),
    #[default]
    Nowhere,
}

#[derive(Clone, Default)]
struct Register {
    place: Place,
    each: Vec<f64>,
    /// The last block for which a lazy operation was computed.
    block: u64,
}

pub struct Machine<'a> {
    program: &'a Program,
    registers: Vec<Register>,
    lanes: usize,
    changed: u64,
    block: u64,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program) -> Self {
        Self {
            program,
            registers: vec![Register::default(); program.graph.ops.len()],
            lanes: 0,
            changed: u64::MAX,
            block: 0,
        }
    }

    /// Gives a parameter its values for the blocks to come.
    pub fn set(&mut self, param: usize, values: Lanes) {
        let Some(&Some(index)) = self.program.params.get(param) else { return };
        let register = &mut self.registers[index];
        match values {
            Lanes::Same(value) if matches!(register.place, Place::Same(old) if old.to_bits() == value.to_bits()) => {
                return;
            }
            Lanes::Same(value) => register.place = Place::Same(value),
            Lanes::Each(values) => {
                register.place = Place::Column(index);
                values.clone_into(&mut register.each);
            }
        }
        self.changed |= bit(param);
    }

    /// Computes a block of `lanes` points. Every parameter that was set as a column has that many values.
    pub fn run(&mut self, lanes: usize) {
        let changed = if lanes == self.lanes { self.changed } else { u64::MAX };
        (self.lanes, self.changed, self.block) = (lanes, 0, self.block + 1);
        let program = self.program;
        for &index in &program.eager {
            if program.depends[index] & changed != 0 {
                self.compute(index);
            }
        }
    }

    #[inline]
    pub fn get(&self, node: Node) -> Lanes<'_> {
        match self.place(node) {
            Place::Same(value) => Lanes::Same(value),
            Place::Column(index) => Lanes::Each(&self.registers[index].each),
            Place::Nowhere => Lanes::Same(f64::NAN),
        }
    }

    #[inline]
    fn place(&self, node: Node) -> Place {
        match node {
            Node::Const(value) => Place::Same(value),
            Node::Op(index) => self.registers[index].place,
        }
    }

    /// The operand that an operation passes on unchanged, where one scalar decides that for the whole block.
    fn shortcut(&self, op: &Op) -> Option<Node> {
        let (condition, yes, no) = match *op {
            Op::Select([condition, yes, no]) => (condition, yes, no),
            Op::Binary(Binary::And, [first, second]) => (first, second, Node::FALSE),
            Op::Binary(Binary::Or, [first, second]) => (first, Node::TRUE, second),
            _ => return None,
        };
        match self.place(condition) {
            Place::Same(1.0) => Some(yes),
            Place::Same(0.0) => Some(no),
            _ => None,
        }
    }

    fn compute(&mut self, index: usize) {
        self.registers[index].block = self.block;
        self.registers[index].place = match self.shortcut(&self.program.graph.ops[index]) {
            Some(operand) => self.place(operand),
            None => {
                let mut out = std::mem::take(&mut self.registers[index].each);
                let same = self.apply(index, &mut out);
                self.registers[index].each = out;
                same.map_or(Place::Column(index), Place::Same)
            }
        };
    }

    /// Returns the operation's value if it is the same in every lane, and otherwise fills `out`.
    fn apply(&mut self, index: usize, out: &mut Vec<f64>) -> Option<f64> {
        let (graph, lanes) = (&self.program.graph, self.lanes);
        let sized = |out: &mut Vec<f64>| out.resize(lanes, 0.0);
        match &graph.ops[index] {
            Op::Param(_) => {}
            Op::Unary(op, operand) => match self.get(*operand) {
                Lanes::Same(value) => return Some(op.apply(value)),
                Lanes::Each(values)
                    if matches!(op, Unary::IsFinite | Unary::IsNumber) && kernel::all_finite(values) =>
                {
                    return Some(1.0);
                }
                Lanes::Each(values) => {
                    sized(out);
                    kernel::unary(*op, values, out);
                }
            },
            Op::Binary(op, operands) => match operands.map(|operand| self.get(operand)) {
                [Lanes::Same(a), Lanes::Same(b)] => return Some(op.apply(a, b)),
                [a, b] => {
                    sized(out);
                    kernel::binary(*op, a, b, out);
                    // A condition mostly holds or fails across a block, and then what follows from it is scalar.
                    return (op.is_comparison() && kernel::is_uniform(out)).then(|| out[0]);
                }
            },
            Op::Select(operands) => {
                let [condition, yes, no] = operands.map(|operand| self.get(operand));
                sized(out);
                kernel::select(condition, yes, no, out);
            }
            Op::Gather(column, row) => match self.get(*row) {
                Lanes::Same(row) => return Some(entry(&graph.columns[*column], row)),
                Lanes::Each(rows) => {
                    out.clear();
                    out.extend(rows.iter().map(|&row| entry(&graph.columns[*column], row)));
                }
            },
            Op::First(rows, conditions) => return self.first(index, rows, conditions, out),
            Op::Call(function, results, operands) => {
                let operands: Vec<Lanes> = operands.iter().map(|&operand| self.get(operand)).collect();
                let calls = if operands.iter().all(|operand| matches!(operand, Lanes::Same(_))) { 1 } else { lanes };
                out.clear();
                for lane in 0..calls {
                    let values: Vec<f64> = operands.iter().map(|operand| operand.at(lane)).collect();
                    out.extend(
                        (values[0] == 1.0).then(|| graph.functions[*function](&values[1..])).into_iter().flatten(),
                    );
                    out.resize((lane + 1) * results, f64::NAN);
                }
            }
            Op::Result(result, call) => {
                let (Node::Op(index), Lanes::Each(all)) = (*call, self.get(*call)) else { return Some(f64::NAN) };
                let Op::Call(_, results, _) = graph.ops[index] else { return Some(f64::NAN) };
                out.clear();
                out.extend(all.iter().skip(*result).step_by(results));
                return (out.len() == 1).then(|| out[0]);
            }
        }
        None
    }

    fn first(&mut self, index: usize, rows: &[usize], conditions: &[Node], out: &mut Vec<f64>) -> Option<f64> {
        out.clear();
        for ((&row, &condition), needs) in rows.iter().zip(conditions).zip(&self.program.lazy[index]) {
            for &need in needs {
                if self.registers[need].block != self.block {
                    self.compute(need);
                }
            }
            match self.get(condition) {
                Lanes::Same(1.0) if out.is_empty() => return Some(row as f64),
                Lanes::Same(1.0) => {
                    out.iter_mut().for_each(|own| *own = if own.is_nan() { row as f64 } else { *own });
                    break;
                }
                Lanes::Same(_) => {}
                Lanes::Each(holds) => {
                    out.resize(self.lanes, f64::NAN);
                    if kernel::claim(row as f64, holds, out) == 0 {
                        break;
                    }
                }
            }
        }
        kernel::is_uniform(out).then(|| out.first().copied().unwrap_or(f64::NAN))
    }
}
