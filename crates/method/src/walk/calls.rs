//! The steps that reach beyond formulas: `solve` calls a solver, and `vary` and `estimate` run the method again.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use loadcase_formula::concern::Remark;
use loadcase_formula::formula::Lowering;
use loadcase_numerics::eval::{Binary, Lanes, Machine, Node, Program, Unary};
use loadcase_numerics::solvers::estimate::estimate;

use super::state::Held;
use super::steps::Stopped;
use super::{Cause, View, Walk};
use crate::bindings::exhibit::Exhibit;
use crate::bindings::{Context, Failure, Packed};
use crate::method::{Estimate, Extent, Slot, Solve, Step, VarId, Vary};

impl View<'_> {
    /// What a step's solver shows of its work here, if it has more to show than its results.
    pub fn exhibit(&self, solve: &Solve) -> Option<Box<dyn Exhibit>> {
        let exhibit = solve.solver.exhibit?;
        exhibit(&solve.numbers.iter().map(|number| Lowering::value(number, self, 0)).collect::<Vec<f64>>())
    }
}

impl<'m> Walk<'m> {
    pub(super) fn solve(&mut self, step: &'m Step, solve: &'m Solve) -> Result<(), Stopped> {
        let (solver, outer) = (solve.solver, self.at);
        let mut operands: Vec<Node> = solve.numbers.iter().map(|number| self.lower(number)).collect();
        for (&operand, _) in operands.iter().zip(&solver.numbers).filter(|(_, parameter)| !parameter.optional) {
            let computed = self.graph.unary(Unary::IsFinite, operand);
            self.guard(step, Cause::NoValue, computed)?;
        }
        let table_rows: Vec<usize> = solve.tables.iter().map(|table| self.state.rows[table.0]).collect();
        for ((list, columns), &rows) in solve.tables.iter().zip(&table_rows) {
            for row in 0..rows {
                self.at = outer.with(*list, row);
                operands.extend(columns.iter().map(|column| self.lower(column)));
            }
        }
        self.at = outer;

        let rows = solve.list.map_or(0, |list| self.state.rows[list]);
        let (scalars, width) = (solver.scalars.len(), solver.columns.len());
        let records = self.inputs.records.clone();
        let run = move |values: &[f64], wants_series: bool, remarks: Option<&Mutex<BTreeSet<Remark>>>| {
            (solver.run)(values, &table_rows, Context { records: &records, rows, wants_series, remarks })
        };
        // The results are the failure's number or 0, the scalars, and the rows.
        let flat = |outcome: &Result<Packed, Failure<usize>>| match outcome {
            Ok(answer) => [&[0.0], &answer.scalars[..], &answer.rows].concat(),
            Err(failure) => vec![failure.fault as f64 + 1.0],
        };
        let results: Vec<Node> = match operands.iter().map(|operand| operand.known()).collect::<Option<Vec<f64>>>() {
            Some(values) => {
                let remarks = Mutex::default();
                let outcome = run(&values, self.nominal && !solve.series.is_empty(), Some(&remarks));
                self.remarks.extend(remarks.into_inner().unwrap_or_default());
                for (index, list, columns) in &solve.series {
                    let series = outcome.as_ref().ok().and_then(|answer| answer.series.get(*index));
                    self.fill_series(*list, columns, series.map_or(&[], Vec::as_slice));
                }
                let results = flat(&outcome).into_iter().map(Node::Const).collect();
                self.failure = outcome.err();
                results
            }
            None => self.graph.call(
                Arc::new(move |values| flat(&run(values, false, None))),
                1 + scalars + rows * width,
                self.active,
                operands,
            ),
        };
        for failure in 0..solver.faults.len() {
            let other = self.graph.binary(Binary::Unequal, results[0], Node::Const(failure as f64 + 1.0));
            self.guard(step, Cause::Solver(solver.faults[failure]), other)?;
        }
        let columns =
            (0..rows).map(|row| (row, solve.list.map_or(outer, |list| outer.with(list, row)))).flat_map(|(row, at)| {
                solve.columns.iter().map(move |&(var, column)| (var, at, scalars + row * width + column))
            });
        for (var, at, index) in solve.scalars.iter().map(|&(var, scalar)| (var, outer, scalar)).chain(columns) {
            let value = results.get(1 + index).copied().unwrap_or(Node::NONE);
            let computed = self.graph.unary(Unary::IsFinite, value);
            self.guard(step, Cause::NoValue, computed)?;
            self.at = at;
            self.define(step, var, value)?;
            self.at = outer;
        }
        Ok(())
    }

    /// The method as a function of some inputs, giving every row of each of `wanted`.
    fn again(&self, varied: &[VarId], wanted: &[VarId]) -> (Program, Vec<Vec<Node>>) {
        let mut walk = self.restarted(varied, wanted);
        let valid = walk.valid();
        let mut masked = |slot: Slot| {
            let Held { value, guards, .. } = walk.state.held(slot);
            walk.graph.select(valid[guards], value, Node::NONE)
        };
        let nodes: Vec<Vec<Node>> =
            wanted.iter().map(|&var| self.slots_in_chapter(var).into_iter().map(&mut masked).collect()).collect();
        (Program::new(walk.graph, &nodes.concat()), nodes)
    }

    fn ends(&mut self, step: &'m Step, extent: &Extent) -> Result<[f64; 2], Stopped> {
        let ends = extent.ends.each_ref().map(|end| self.lower(end).value());
        let usable = extent.at(ends, 0.5).is_finite() && (!extent.log || ends[0] * ends[1] > 0.0);
        self.guard(step, Cause::NoValue, Node::Const(f64::from(usable))).map(|()| ends)
    }

    pub(super) fn vary(&mut self, step: &'m Step, vary: &'m Vary) -> Result<(), Stopped> {
        let ends = self.ends(step, &vary.extent)?;
        let is_word = self.method.vars[vary.extent.var].words().is_some();
        let value = |point: usize| {
            if is_word { point as f64 } else { vary.extent.at(ends, point as f64 / (vary.points - 1) as f64) }
        };
        let values: Vec<f64> = (0..vary.points).map(value).collect();
        let (program, nodes) = self.again(&[vary.extent.var], &vary.kept);
        let mut machine = Machine::new(&program);
        machine.set(0, Lanes::Each(&values));
        machine.run(values.len());
        let mut series = Vec::new();
        for (row, (lane, value)) in (0..nodes.iter().map(Vec::len).max().unwrap_or(1))
            .flat_map(|row| values.iter().enumerate().map(move |point| (row, point)))
        {
            series.extend([*value, row as f64 + 1.0]);
            series.extend(
                nodes
                    .iter()
                    .map(|rows| rows.get(row).or(rows.first()).map_or(f64::NAN, |node| machine.get(*node).at(lane))),
            );
        }
        self.fill_series(vary.list, &vary.columns, &series);
        Ok(())
    }

    pub(super) fn estimate(&mut self, step: &'m Step, plan: &'m Estimate) -> Result<(), Stopped> {
        let ends = plan.unknowns.iter().map(|unknown| self.ends(step, &unknown.0)).collect::<Result<Vec<_>, _>>()?;
        let value = |index: usize, share: f64| plan.unknowns[index].0.at(ends[index], share);
        let (program, nodes) =
            self.again(&plan.unknowns.iter().map(|unknown| unknown.0.var).collect::<Vec<_>>(), &[plan.misfit]);
        let mut machine = Machine::new(&program);
        let found = estimate(ends.len(), &mut |shares| {
            shares.iter().enumerate().for_each(|(index, &share)| machine.set(index, Lanes::Same(value(index, share))));
            machine.run(1);
            nodes[0].iter().map(|&node| machine.get(node).at(0)).collect()
        });
        self.guard(step, Cause::Solver("solver.no-convergence"), Node::Const(f64::from(found.is_some())))?;
        let found = found.ok_or(Stopped)?;
        for (index, (_, vars)) in plan.unknowns.iter().enumerate() {
            let shares = [found.best[index], found.intervals[index][0], found.intervals[index][1]];
            vars.iter()
                .zip(shares)
                .try_for_each(|(&var, share)| self.define(step, var, Node::Const(value(index, share))))?;
        }
        plan.chi_square.map_or(Ok(()), |var| self.define(step, var, Node::Const(found.chi_square)))
    }
}
