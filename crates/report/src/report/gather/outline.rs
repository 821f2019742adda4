//! Where a calculation stands among its chapters, sections and rows, and the headings that this takes.

use std::collections::HashMap;

use loadcase_method::method::{Action, ChapterId, Position, own_name};
use loadcase_method::walk::Event;

use super::facts::Facts;
use super::rows::row_title;
use crate::report::account::{Boundary, Heading, Item};

/// The level of a section of the calculation.
const TOP: usize = 2;

pub struct Outline {
    pub chapter: Option<ChapterId>,
    /// That of the next row's heading.
    pub level: usize,
    /// For each chapter that has begun: the level of its heading, and that of rows' headings around it.
    chapters: HashMap<ChapterId, [usize; 2]>,
    /// The level of the heading of each row in hand.
    rows: Vec<usize>,
}

impl Outline {
    pub fn new() -> Self {
        Self { chapter: None, level: TOP, chapters: HashMap::new(), rows: Vec::new() }
    }

    /// The level of a section in the chapter in hand.
    fn section_level(&self) -> usize {
        self.chapter.and_then(|chapter| self.chapters.get(&chapter)).map_or(TOP, |levels| levels[0] + 1)
    }

    pub fn section(&mut self, title: &str) -> Item {
        // A section inside a row lies below the row's heading.
        let level = self.section_level().max(self.rows.last().map_or(TOP, |row| row + 1));
        self.level = level + 1;
        Item::heading(level, title)
    }

    /// Goes into a chapter, and gives its heading.
    pub fn open_chapter(&mut self, facts: Facts, id: ChapterId) -> Item {
        let (lang, chapters) = (facts.lang, &facts.case.method.chapters);
        let own = &chapters[id];
        let is_in_row = own.rows != own.parent.and_then(|parent| chapters[parent].rows);
        let heading = if is_in_row { self.level } else { self.section_level() };
        self.chapters.insert(id, [heading, self.level]);
        (self.chapter, self.level) = (Some(id), heading + 1);
        Item::heading(heading, own.label.or(lang, own.title.or(lang, own_name(&own.name))))
    }

    /// Goes to the chapter of a step. If that ends another, and the step brings no heading, it gives one.
    pub fn turn_to(&mut self, facts: Facts, event: &Event) -> Option<Item> {
        let (method, lang, step) = (&*facts.case.method, facts.lang, event.step);
        let is_silent = matches!(
            step.action,
            Action::Pass(_) | Action::Require { .. } | Action::Warn { .. } | Action::When { .. } | Action::Vary(_)
        );
        let speaks = matches!(&step.action, Action::When { quiet: false, steps, .. }
            if !matches!(steps[0].action, Action::Require { .. } | Action::Warn { .. } | Action::Use { .. }));
        if self.chapter == step.chapter || is_silent && !speaks {
            return None;
        }
        let mut left = std::iter::successors(self.chapter, |&chapter| method.chapters[chapter].parent);
        let ended = left.find(|&chapter| method.chapters[chapter].parent == step.chapter);
        self.chapter = step.chapter;
        let &[heading, rows] = self.chapters.get(&ended?)?;
        self.level = rows;
        if matches!(step.action, Action::Section(_) | Action::Use { .. } | Action::Each { .. }) {
            return None;
        }
        let around = step.chapter.map(|chapter| &method.chapters[chapter]);
        let has_row = event.at.rows().count() > method.axes(around.and_then(|chapter| chapter.rows)).len();
        let title = match around {
            _ if has_row => row_title(facts, event.at),
            Some(chapter) => chapter.short_title(lang).into(),
            None => method.title.or(lang, &facts.case.title).into(),
        };
        Some(Item::heading(heading, &lang.fill("heading.resumed", &[&title])))
    }

    pub fn open_row(&mut self, facts: Facts, at: Position) -> Item {
        self.rows.push(self.level);
        self.level += 1;
        Item::heading(self.level - 1, &row_title(facts, at))
    }

    /// `opening` is the event that the row began with.
    pub fn close_row(&mut self, opening: &Event) -> Item {
        self.chapter = opening.step.chapter;
        self.level = self.rows.pop().unwrap_or(self.level);
        Item::Boundary(Boundary::EndOfRow)
    }

    /// The rows of `outer` are in hand again.
    pub fn close_list(&self, facts: Facts, outer: Position) -> Item {
        let text = match outer == Position::TOP {
            true => facts.lang.get("heading.after-rows").into(),
            false => facts.lang.fill("heading.resumed", &[&row_title(facts, outer)]),
        };
        Item::Boundary(Boundary::EndOfList(Heading { level: self.level, text }))
    }
}
