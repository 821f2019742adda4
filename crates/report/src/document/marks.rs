//! A class's marks.

use loadcase_formula::lang::Lang;

use super::{Block, Inline};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Right,
    Carried,
    Acceptable,
    Wrong,
    Missing,
}

impl Mark {
    pub const ALL: [Self; 5] = [Self::Right, Self::Carried, Self::Acceptable, Self::Wrong, Self::Missing];

    pub fn name(self) -> &'static str {
        ["right", "carried", "acceptable", "wrong", "missing"][self as usize]
    }
}

pub struct Marks {
    pub title: String,
    pub lang: Lang,
    /// Says how many papers there are, and what the tolerance is.
    pub about: String,
    /// One for each case of the catalogue.
    pub grids: Vec<MarkGrid>,
    /// The rows and columns of the table that were left out.
    pub unmarked: Vec<String>,
    pub papers: Vec<MarkedPaper>,
}

/// The class at a glance.
pub struct MarkGrid {
    pub title: String,
    /// The values asked for, in the order of the steps.
    pub head: Vec<Inline>,
    pub rows: Vec<MarkRow>,
}

pub struct MarkRow {
    pub variant: String,
    pub student: String,
    /// `None` where a variant has no such value.
    pub marks: Vec<Option<Mark>>,
    /// The column of the first wrong answer.
    pub first: Option<usize>,
}

pub struct MarkedPaper {
    pub title: String,
    pub tally: String,
    /// The answers that aren't right.
    pub remarks: Vec<MarkRemark>,
    /// Names the first wrong step.
    pub slip: Option<Inline>,
    pub working: Vec<Block>,
}

pub struct MarkRemark {
    pub name: Inline,
    pub answer: String,
    pub expected: String,
    pub mark: Mark,
    pub note: String,
}
