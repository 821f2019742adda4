//! Tables too long to be part of the results, such as a sweep's points. They go to a sink while they are computed.

use std::borrow::Cow;
use std::collections::HashMap;

use loadcase_formula::diagnostic::Diagnostic;
use loadcase_formula::formula::Words;

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    /// With its unit, as in `F [kN]`.
    pub name: String,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Numbers,
    /// Each cell is the index of one of these.
    Words(Vec<String>),
    /// Each cell has a text of its own, as the name of a row does.
    Texts,
}

impl Content {
    /// Of a variable that has these words, or none.
    pub(crate) fn of(words: Option<&Words>) -> Self {
        words.map_or(Self::Numbers, |words| Self::Words(words.names.clone()))
    }
}

#[derive(Clone, Debug)]
pub enum Cells<'a> {
    /// Numbers, or indices of words. NaN is an empty cell.
    Numbers(Vec<f64>),
    Texts(Vec<Cow<'a, str>>),
}

impl Cells<'_> {
    pub fn rows(&self) -> usize {
        match self {
            Self::Numbers(numbers) => numbers.len(),
            Self::Texts(texts) => texts.len(),
        }
    }

    /// The word or the text in a row, if it has one.
    pub fn text<'a>(&'a self, heading: &'a Heading, row: usize) -> Option<&'a str> {
        match (self, &heading.content) {
            (Self::Texts(texts), _) => Some(&texts[row]),
            (Self::Numbers(indices), Content::Words(words)) if indices[row] >= 0.0 => {
                words.get(indices[row] as usize).map(String::as_str)
            }
            (Self::Numbers(_), _) => None,
        }
    }
}

/// Consecutive rows, as the cells under each heading.
pub type Chunk<'a> = Vec<Cells<'a>>;

/// Takes a table's rows in order.
pub trait ColumnSink: Send {
    /// Begins the table, and forgets any earlier one: combinations are gone through again for each new design.
    fn start(&mut self, headings: Vec<Heading>) -> Result<(), Diagnostic>;

    /// Takes the next group of rows. Its size, and its chunks', don't depend on the number of threads.
    fn push(&mut self, group: Vec<Chunk>) -> Result<(), Diagnostic>;

    fn finish(&mut self) -> Result<(), Diagnostic>;
}

/// A whole table in memory.
#[derive(Clone, Debug, Default)]
pub struct Columns {
    pub headings: Vec<Heading>,
    /// Under each heading.
    pub cells: Vec<Cells<'static>>,
}

impl Columns {
    pub fn rows(&self) -> usize {
        self.cells.first().map_or(0, Cells::rows)
    }

    fn find(&self, name: &str) -> Option<(&Heading, &Cells<'static>)> {
        self.headings.iter().zip(&self.cells).find(|(heading, _)| heading.name == name)
    }

    /// The column of numbers with this heading.
    pub fn numbers(&self, name: &str) -> Option<&[f64]> {
        match self.find(name)? {
            (Heading { content: Content::Numbers, .. }, Cells::Numbers(numbers)) => Some(numbers),
            _ => None,
        }
    }

    /// The column of words or texts with this heading.
    pub fn texts(&self, name: &str) -> Option<Vec<Option<&str>>> {
        let (heading, cells) = self.find(name).filter(|(heading, _)| heading.content != Content::Numbers)?;
        Some((0..cells.rows()).map(|row| cells.text(heading, row)).collect())
    }
}

impl ColumnSink for Columns {
    fn start(&mut self, headings: Vec<Heading>) -> Result<(), Diagnostic> {
        let empty = |heading: &Heading| match heading.content {
            Content::Numbers | Content::Words(_) => Cells::Numbers(Vec::new()),
            Content::Texts => Cells::Texts(Vec::new()),
        };
        *self = Self { cells: headings.iter().map(empty).collect(), headings };
        Ok(())
    }

    fn push(&mut self, group: Vec<Chunk>) -> Result<(), Diagnostic> {
        for chunk in group {
            for column in self.cells.iter_mut().zip(chunk) {
                match column {
                    (Cells::Numbers(all), Cells::Numbers(new)) => all.extend(new),
                    (Cells::Texts(all), Cells::Texts(new)) => {
                        all.extend(new.into_iter().map(|text| Cow::Owned(text.into_owned())));
                    }
                    _ => return Err(Diagnostic::own_fault()),
                }
            }
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Diagnostic> {
        Ok(())
    }
}

/// Text that a spreadsheet would run as a formula gets an apostrophe, which makes it text.
pub fn spreadsheet_text(text: &str) -> Cow<'_, str> {
    if text.trim_start_matches(' ').starts_with(['=', '+', '-', '@', '\t', '\r']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// A warning for each column that DuckDB takes for an earlier one, since it ignores the case of Latin letters.
pub(crate) fn letter_case_warnings(headings: &[Heading]) -> Vec<String> {
    let (mut earlier, mut warnings) = (HashMap::new(), Vec::new());
    for Heading { name, .. } in headings {
        let (first, count) = earlier.entry(name.to_ascii_lowercase()).or_insert((name, 0));
        if *count > 0 {
            warnings.push(format!(
                "the sweep's columns `{first}` and `{name}` differ only by letter case, which DuckDB ignores: \
                 there, ask for `{name}` as `\"{name}_{count}\"`"
            ));
        }
        *count += 1;
    }
    warnings
}
