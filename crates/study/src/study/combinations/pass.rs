//! One pass of a model over every row of a table of combinations.

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::{ControlFlow, Range};

use loadcase_formula::units::Unit;
use loadcase_method::method::Inputs;
use loadcase_numerics::eval::{Lanes, Machine, Node};
use polars::prelude::PolarsResult;
use polars_parquet::write::{CompressedPage, Descriptor};
use rayon::prelude::*;

use super::tally::Tally;
use super::{Row, Stop};
use crate::catalogue::{Batch, Case, Combinations};
use crate::study::parquet::{ParquetFile, RowGroup, pages, text_page};
use crate::study::points::Heading;
use crate::study::{Model, Spread, sweep};

/// The rows of a task, which make a page of each column, and those that a machine runs at once.
const CHUNK: usize = 16_384;
const BLOCK: usize = 1024;
/// Both, where each row calls a solver.
const COSTLY_CHUNK: usize = 16;
/// A table this short is kept whole, so that a chart can name its rows.
pub const FEW_ROWS: usize = 30;

pub struct Pass<'a> {
    pub case: &'a Case,
    pub table: &'a Combinations,
    /// Its parameters are the table's columns, and then the `design`.
    pub model: &'a Model<'a>,
    pub design: &'a [f64],
    /// The outputs whose extremes are looked for are the first so many.
    pub watched: usize,
    pub with_names: bool,
    pub with_spreads: bool,
}

pub struct Passed {
    pub tally: Tally,
    /// Those that the tally points at, by their place in the table.
    pub rows: BTreeMap<usize, Row>,
    /// Of each check's utilisation.
    pub spreads: Vec<Spread>,
}

/// The columns of `combinations.parquet`.
struct Layout {
    headings: Vec<Heading>,
    descriptors: Vec<Descriptor>,
    /// The columns that are computed, which follow the name and the inputs.
    nodes: Vec<(Node, Unit)>,
}

struct Chunk {
    tally: Tally,
    utilisations: Vec<Vec<f64>>,
    /// By column.
    pages: Vec<Vec<CompressedPage>>,
}

impl Pass<'_> {
    /// Each batch is a row group of `file`, or several if its rows are very wide. One is written while the next is computed.
    pub fn run(&self, file: Option<File>) -> Result<Passed, Stop> {
        let (mut file, layout) = file.map(|file| self.layout(file)).transpose().map_err(Stop::Unwritten)?.unzip();
        let spreads = vec![Spread::default(); if self.with_spreads { self.model.checks.len() } else { 0 }];
        let mut passed = Passed { tally: Tally::new(self.model, self.watched), rows: BTreeMap::new(), spreads };
        let (mut waiting, mut written) = (None, Ok(()));
        let mut write = |group: Option<RowGroup>| file.as_mut().zip(group).map_or(Ok(()), |own| own.0.write(&own.1));
        let read = self.table.each_batch(self.with_names, &mut |batch| {
            let size = self.model.points_at_once(batch.rows().max(8 * CHUNK));
            written = (0..batch.rows()).step_by(size).try_for_each(|first| {
                let (earlier, rows) = (waiting.take(), first..batch.rows().min(first + size));
                let compute = || self.group(batch, rows, layout.as_ref(), &mut passed);
                let (done, group) = rayon::join(|| write(earlier), compute);
                done.and(group).map(|group| waiting = Some(group))
            });
            if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        read.map_err(Stop::Input)?;
        let written = written.and_then(|()| write(waiting));
        written.and_then(|()| file.map_or(Ok(()), ParquetFile::finish)).map_err(Stop::Unwritten)?;
        Ok(passed)
    }

    fn layout(&self, file: File) -> PolarsResult<(ParquetFile, Layout)> {
        let (method, model) = (&*self.case.method, self.model);
        let inputs = self.table.columns.iter().map(|own| (Inputs::input_name(method, own.slot), own.slot));
        let mut headings = sweep::headings(self.case, inputs, model, &["status", "name"]);
        headings.insert(0, Heading { name: "name".into(), words: Some(Vec::new()) });
        let nodes = sweep::computed_columns(self.case, model).collect();
        let file = ParquetFile::new(file, &headings)?;
        let descriptors = file.descriptors();
        Ok((file, Layout { headings, descriptors, nodes }))
    }

    fn group(
        &self,
        batch: &Batch,
        rows: Range<usize>,
        layout: Option<&Layout>,
        passed: &mut Passed,
    ) -> PolarsResult<RowGroup> {
        let size = if self.model.program.is_costly() { COSTLY_CHUNK } else { self.model.points_at_once(CHUNK) };
        let chunk =
            |machine: &mut Machine, first: usize| self.chunk(batch, first..rows.end.min(first + size), machine, layout);
        let starts = rows.clone().into_par_iter().step_by(size);
        let chunks: Vec<Chunk> = starts.map_init(|| self.machine(), chunk).collect::<PolarsResult<_>>()?;

        passed.spreads.par_iter_mut().enumerate().for_each(|(check, spread)| {
            chunks.iter().for_each(|chunk| spread.add(&chunk.utilisations[check]));
        });
        let mut columns = Vec::from_iter(layout.iter().flat_map(|own| &own.headings).map(|_| Vec::new()));
        for chunk in chunks {
            passed.tally.merge(&chunk.tally);
            for (column, pages) in columns.iter_mut().zip(chunk.pages) {
                // A row group has one dictionary for a column.
                let is_first = column.is_empty();
                column.extend(pages.into_iter().filter(|page| is_first || !matches!(page, CompressedPage::Dict(_))));
            }
        }
        let all = (0..self.table.count).take_while(|_| self.table.count <= FEW_ROWS);
        let wanted: Vec<usize> = passed.tally.rows().chain(all).chain([0]).collect();
        passed.rows.retain(|index, _| wanted.contains(index));
        for index in wanted.into_iter().filter(|index| (batch.start..batch.start + batch.rows()).contains(index)) {
            let row = index - batch.start;
            let values = batch.columns.iter().map(|column| column[row]).collect();
            passed.rows.insert(index, Row { index, name: batch.name(row).into(), values });
        }
        Ok(RowGroup { rows: rows.len(), columns })
    }

    fn machine(&self) -> Machine<'_> {
        let mut machine = Machine::new(&self.model.program);
        for (param, value) in (self.table.columns.len()..).zip(self.design) {
            machine.set(param, Lanes::Same(*value));
        }
        machine
    }

    fn chunk(
        &self,
        batch: &Batch,
        rows: Range<usize>,
        machine: &mut Machine,
        layout: Option<&Layout>,
    ) -> PolarsResult<Chunk> {
        let (model, plain) = (self.model, Unit::default());
        let mut tally = Tally::new(model, self.watched);
        let stored = layout.iter().flat_map(|layout| &layout.nodes).map(|(node, unit)| (*node, unit));
        let spread = model.checks.iter().filter(|_| self.with_spreads).map(|check| (check.utilisation, &plain));
        let mut columns: Vec<_> = stored.chain(spread).map(|own| (own, Vec::with_capacity(rows.len()))).collect();
        for first in rows.clone().step_by(BLOCK) {
            let block = first..rows.end.min(first + BLOCK);
            for (param, column) in batch.columns.iter().enumerate() {
                machine.set(param, Lanes::Each(&column[block.clone()]));
            }
            machine.run(block.len());
            for ((node, unit), column) in &mut columns {
                sweep::extend_column(column, machine.get(*node), unit, block.len());
            }
            tally.add(model, machine, batch.start + block.start..batch.start + block.end);
        }
        let mut computed: Vec<Vec<f64>> = columns.into_iter().map(|column| column.1).collect();
        let utilisations = computed.split_off(layout.map_or(0, |layout| layout.nodes.len()));
        let pages = layout.map(|layout| self.encode(batch, rows, computed, layout)).transpose()?;
        Ok(Chunk { tally, utilisations, pages: pages.unwrap_or_default() })
    }

    fn encode(
        &self,
        batch: &Batch,
        rows: Range<usize>,
        mut computed: Vec<Vec<f64>>,
        layout: &Layout,
    ) -> PolarsResult<Vec<Vec<CompressedPage>>> {
        if let Some(status) = computed.last_mut() {
            sweep::mark_invalid(status);
        }
        let inputs = self.table.columns.iter().zip(&batch.columns).map(|(column, values)| {
            let unit = self.case.method.vars[column.slot.var].stored_unit();
            values[rows.clone()].iter().map(|value| as_typed(*value, &unit)).collect()
        });
        let names = Vec::from_iter(rows.clone().map(|row| batch.name(row)));
        let mut all = vec![vec![text_page(&names, &layout.descriptors[0])?]];
        let described = layout.headings.iter().zip(&layout.descriptors).skip(1);
        for (values, (heading, descriptor)) in inputs.chain(computed).zip(described) {
            all.push(pages(&values, heading.words.as_deref(), descriptor)?);
        }
        Ok(all)
    }
}

/// An input in its unit, without the noise that its way through SI leaves in a short number: 60°, not 59.99999999999999°.
fn as_typed(si: f64, unit: &Unit) -> f64 {
    const PLACES: f64 = 1e6;
    let value = unit.express(si);
    let short = (value * PLACES + 0.5f64.copysign(value)) as i64 as f64 / PLACES;
    if (short - value).abs() <= 4.0 * f64::EPSILON * value.abs() { short } else { value }
}
