//! Gathers a sweep's points into groups of one size, so that a table is the same however its points were shared out.

use loadcase_formula::diagnostic::Diagnostic;

use crate::columns::{Cells, ColumnSink, Heading};

/// The rows of a group, unless they are very wide.
const GROUP: usize = 131_072;

pub struct Points<'a> {
    sink: &'a mut dyn ColumnSink,
    pub headings: Vec<Heading>,
    /// The rows of each group but the last.
    pub group: usize,
    waiting: Vec<Vec<f64>>,
}

impl<'a> Points<'a> {
    pub(super) fn start(sink: &'a mut dyn ColumnSink, headings: Vec<Heading>) -> Result<Self, Diagnostic> {
        sink.start(headings.clone())?;
        let (group, waiting) = (super::rows_at_once(GROUP, headings.len()), vec![Vec::new(); headings.len()]);
        Ok(Self { sink, headings, group, waiting })
    }

    /// Takes the next rows, as one column per heading.
    pub fn push(&mut self, columns: Vec<Vec<f64>>) -> Result<(), Diagnostic> {
        let mut start = 0;
        while start < columns[0].len() {
            let end = columns[0].len().min(start + self.group - self.waiting[0].len());
            self.waiting.iter_mut().zip(&columns).for_each(|(waiting, column)| waiting.extend(&column[start..end]));
            if self.waiting[0].len() == self.group {
                let full = self.waiting.iter_mut().map(|own| std::mem::replace(own, Vec::with_capacity(self.group)));
                self.sink.push(vec![full.map(Cells::Numbers).collect()])?;
            }
            start = end;
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Result<(), Diagnostic> {
        if !self.waiting[0].is_empty() {
            self.sink.push(vec![self.waiting.into_iter().map(Cells::Numbers).collect()])?;
        }
        self.sink.finish()
    }
}
