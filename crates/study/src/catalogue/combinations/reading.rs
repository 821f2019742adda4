//! The first reading of a table's rows, which finds all that there is to say of its text.

use std::ops::{ControlFlow, Range};

use loadcase_formula::concern::{Concern, Remark};
use loadcase_formula::diagnostic::Diagnostic;
use loadcase_formula::digest::Digest;
use loadcase_formula::lang::Lang;
use loadcase_input::input::{Cell, Export, FIRST_ROWS, Listing, ParquetTable, Texts};

use super::cells::{Column, Faults, Place};
use super::rows::{BATCH, Batch, Rows};
use super::survey::Survey;

/// The rows, their number, and what a fingerprint takes of them.
type Read = Result<(Rows, usize, Digest), Diagnostic>;

pub(super) struct Reading<'a> {
    head: &'a mut Listing,
    columns: &'a [Column],
    /// The column of the rows' names.
    naming: Option<usize>,
    survey: Survey,
    faults: Faults,
}

/// Some rows of a Parquet table, as a text would have them. What is neither numbers nor text is dots.
fn rows_of(table: &ParquetTable, head: &Listing, rows: Range<usize>) -> Result<Vec<Vec<Cell>>, Diagnostic> {
    let dots: Vec<Cell> = head.head.iter().map(|own| own.cell.with_text("…")).collect();
    let mut found = vec![dots; rows.len()];
    for (column, heading) in head.head.iter().enumerate().filter(|own| table.is_readable(own.0)) {
        table.each_cell(&heading.cell, rows.clone(), &mut |row, cell| {
            found[row - rows.start][column] = cell.clone();
            ControlFlow::Continue(())
        })?;
    }
    Ok(found)
}

fn row_count(table: &ParquetTable) -> usize {
    table.groups().fold(0, usize::saturating_add)
}

pub(super) fn first_rows(table: &ParquetTable, head: &Listing) -> Result<Vec<Vec<Cell>>, Diagnostic> {
    const MOST_CELLS: usize = 200_000;
    rows_of(table, head, 0..row_count(table).min(FIRST_ROWS).min(MOST_CELLS / head.head.len().max(1)))
}

impl<'a> Reading<'a> {
    pub fn new(head: &'a mut Listing, columns: &'a [Column], naming: Option<usize>) -> Self {
        Self { head, columns, naming, survey: Survey::default(), faults: Faults::default() }
    }

    pub fn finish(mut self, lang: Lang) -> Faults {
        let is_read = |at: usize| self.columns.iter().any(|column| column.at == at);
        self.survey.judge(self.head, is_read, lang, &mut self.faults);
        self.faults
    }

    /// All the rows of a text or a workbook.
    pub fn hold(&mut self, export: &Export) -> Read {
        let mut batches: Vec<Batch> = Vec::new();
        // A row that is called a total waits, to see whether it is the last.
        let mut waiting: Option<Vec<Cell>> = None;
        export.each_row(&mut |row: &[Cell]| {
            if let Some(earlier) = waiting.take() {
                self.push(&earlier, &mut batches);
            }
            match self.total_label(row) {
                Some(_) => waiting = Some(row.to_vec()),
                None => self.push(row, &mut batches),
            }
        })?;
        if let Some(last) = waiting {
            let sum = |index: usize| batches.iter().flat_map(|batch| &batch.columns[index]).sum();
            let sums: Vec<f64> = (0..self.columns.len()).map(sum).collect();
            if !self.drop_total(&last, batches.iter().map(Batch::rows).sum(), &sums) {
                self.push(&last, &mut batches);
            }
        }
        let digest = Digest::new().with_all("rows", batches.iter().map(Batch::digest));
        let count = batches.iter().map(Batch::rows).sum();
        Ok((Rows::Held(batches), count, digest))
    }

    fn push(&mut self, row: &[Cell], batches: &mut Vec<Batch>) {
        if batches.last().is_none_or(|last| last.rows() == BATCH) {
            let columns = vec![Vec::new(); self.columns.len()];
            batches.push(Batch { start: batches.len() * BATCH, columns, names: Texts::default() });
        }
        let Some(batch) = batches.last_mut() else { return };
        for (column, cell) in row.iter().enumerate() {
            self.survey.note(self.head, column, cell, Place::Own);
        }
        for (column, values) in self.columns.iter().zip(&mut batch.columns) {
            values.push(column.of_cell(self.head, &row[column.at], Place::Own, &mut self.faults));
        }
        if let Some(cell) = self.naming.map(|at| &row[at]) {
            cell.admit().unwrap_or_else(|fault| self.faults.add(fault, || cell.address()));
            batch.names.push(&cell.text);
        }
    }

    /// A Parquet table, whose bare numbers are left to be streamed.
    pub fn look_through(&mut self, table: Box<ParquetTable>, hash: &str) -> Read {
        let wanted = self.columns.iter().map(|own| own.at).chain(self.naming);
        if let Some(heading) = wanted.filter(|&at| !table.is_readable(at)).map(|at| &self.head.head[at]).next() {
            let error = Diagnostic::error(format!("the column `{}` holds neither numbers nor text", heading.title()));
            return Err(error.at(&heading.cell.span).help("export it as floats, integers or strings"));
        }
        let count = row_count(&table) - usize::from(self.ends_in_total(&table)?);
        for at in 0..self.head.head.len() {
            self.look_down(&table, at, count)?;
        }
        let reading = |column: &Column| {
            let words = column.words.iter().map(|(cell, word)| (cell, word));
            Digest::new().with("at", column.at).with("unit", &self.head.head[column.at].unit).with_map("words", words)
        };
        let digest = Digest::new().with("file", hash).with_all("columns", self.columns.iter().map(reading));
        Ok((Rows::Streamed(table), count, digest.with("names", self.naming)))
    }

    /// Reads a column's numbers that are stored as text. One that is not read is looked at until it shows a number.
    fn look_down(&mut self, table: &ParquetTable, at: usize, count: usize) -> Result<(), Diagnostic> {
        let column = self.columns.iter().find(|own| own.at == at);
        let heading = &mut self.head.head[at];
        if !table.is_readable(at) {
            heading.seen.numbers = !table.is_dated(at);
            return Ok(());
        }
        if heading.detail().is_some() || column.is_some_and(|own| table.is_numeric(at) || !own.var.is_number()) {
            return Ok(());
        }
        table.each_cell(&heading.cell.clone(), 0..count, &mut |row, cell| {
            self.survey.note(self.head, at, cell, Place::Row(row));
            match column {
                Some(column) => _ = column.of_cell(self.head, cell, Place::Row(row), &mut self.faults),
                None if self.head.head[at].seen.numbers => return ControlFlow::Break(()),
                None => {}
            }
            ControlFlow::Continue(())
        })
    }

    fn ends_in_total(&mut self, table: &ParquetTable) -> Result<bool, Diagnostic> {
        let others = row_count(table).saturating_sub(1);
        let last = rows_of(table, self.head, others..row_count(table))?;
        let Some(last) = last.first().filter(|row| self.total_label(row).is_some()) else { return Ok(false) };
        let mut sums = vec![0.0; self.columns.len()];
        for (column, sum) in self.columns.iter().zip(&mut sums) {
            table.each_cell(&self.head.head[column.at].cell, 0..others, &mut |row, cell| {
                *sum += column.of_cell(self.head, cell, Place::Row(row), &mut Faults::default());
                ControlFlow::Continue(())
            })?;
        }
        Ok(self.drop_total(last, others, &sums))
    }

    /// The cell that calls a row a total: its name, or its first.
    fn total_label<'r>(&self, row: &'r [Cell]) -> Option<&'r Cell> {
        let first = Some(0).filter(|_| self.naming != Some(0));
        self.naming.into_iter().chain(first).map(|at| &row[at]).find(|cell| cell.says_total())
    }

    /// Says so, if a row that is called a total has the `sums` of so many `others`, or blanks, in the columns that are read.
    fn drop_total(&mut self, row: &[Cell], others: usize, sums: &[f64]) -> bool {
        /// A spreadsheet adds figures that it doesn't print.
        const ROUNDING: f64 = 2e-3;
        let Some(label) = self.total_label(row).filter(|_| others > 1) else { return false };
        let mut has_sum = false;
        for (column, sum) in self.columns.iter().zip(sums) {
            let cell = &row[column.at];
            if cell.is_blank() || cell.says_total() {
                continue;
            }
            let value = column.unbounded(self.head, cell, &mut Faults::default()).unwrap_or(f64::NAN);
            has_sum = column.var.is_number() && (value - sum).abs() <= ROUNDING * sum.abs();
            if !has_sum {
                return false;
            }
        }
        if has_sum {
            let remark = Remark::new(Concern::TablePassedOver, "table.total", [label.file_name(), label.text.clone()]);
            let help = "if these loads do act together, give the row another name";
            self.faults.warn(Diagnostic::remark(remark).at(&label.span).help(help).into());
        }
        has_sum
    }
}
