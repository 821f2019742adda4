//! The header of a table as handbooks print it, with the values of one argument across the top.

use loadcase_formula::units::{Commas, Unit, read_number};
use loadcase_input::input::{Cell, split_header};

/// A column that stands for one value of the argument.
#[derive(Clone, Debug)]
pub struct Head {
    pub column: usize,
    /// The argument's name, where the header gives it.
    pub argument: Option<String>,
    pub si: f64,
    pub unit: Unit,
}

pub(super) struct Header<'a> {
    /// What the corner says after its `\`: the argument's name and unit.
    top: Option<(&'a str, &'a str)>,
    commas: Commas,
    has_heads: bool,
}

impl<'a> Header<'a> {
    pub fn new(cells: &'a [Cell], commas: Commas) -> Self {
        let top = cells.iter().find_map(|cell| cell.text.split_once('\\')).map(|parts| split_header(parts.1.trim()));
        let header = Self { top, commas, has_heads: true };
        let heads: Vec<Head> = cells.iter().filter_map(|cell| header.head(header.split(&cell.text).0, 0)).collect();
        // A lone number may be a column's name, unless the corner or the head itself names an argument, or it has a unit.
        let is_plain = |head: &Head| head.argument.is_some() || !head.unit.is_none();
        Self { has_heads: heads.len() > 1 || heads.iter().any(is_plain), ..header }
    }

    /// A column's name, and the unit of its cells.
    pub fn split<'t>(&self, title: &'t str) -> (&'t str, &'t str) {
        match title.split_once('\\') {
            Some((side, _)) if self.has_heads => split_header(side.trim()),
            // Its comma is a decimal mark.
            _ if self.head(title, 0).is_some() => (title, ""),
            _ => split_header(title),
        }
    }

    /// Reads a name such as `0.5`, `20 mm` or `t = 20 mm`.
    pub fn head(&self, name: &str, column: usize) -> Option<Head> {
        let (argument, value) = name.split_once('=').map_or((None, name), |(own, value)| (Some(own.trim()), value));
        let (number, rest) = read_number(value.trim(), self.commas).ok().filter(|_| self.has_heads)?;
        if rest.trim_start().starts_with(['(', '[', ',']) {
            return None;
        }
        let unit = Unit::parse(if rest.is_empty() { self.top.map_or("", |top| top.1) } else { &rest }).ok()?;
        let argument = argument.or(self.top.map(|top| top.0)).map(String::from);
        Some(Head { column, argument, si: unit.to_si(number), unit })
    }
}
