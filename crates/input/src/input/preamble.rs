//! What stands outside a table: a title, the number of a project, or values that nothing will read.

use loadcase_formula::concern::{Concern, Remark};
use loadcase_formula::diagnostic::Diagnostic;

use super::cell::{counts, distinct};
use super::{Cell, Sheet, folded};

/// The words of labels such as `Project no.`, whose number says which document this is.
const LABELS: &str = "project|job|order|document|drawing|revision|rev|version|date|year|page|sheet|table|no|nr|number|id|\
    проект|заказ|документ|чертеж|ревизия|версия|дата|год|страница|лист|таблица|задание|номер|\
    проєкт|замовлення|креслення|ревізія|версія|рік|сторінка|аркуш|таблиця|завдання";

/// So many cells are named in a message.
const MOST_NAMED: usize = 3;

fn is_label(cell: &Cell) -> bool {
    let text = folded(&cell.text);
    let mut words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).peekable();
    words.peek().is_some() && words.all(|word| LABELS.split('|').any(|label| label == word))
}

/// The first number of a line that no such label stands before. A comment has none.
fn first_value(line: &[Cell]) -> Option<&Cell> {
    let cells = distinct(line);
    if cells.first()?.text.starts_with("# ") {
        return None;
    }
    let is_value = |at: &usize| cells[*at].holds_number() && !(*at > 0 && is_label(cells[at - 1]));
    (0..cells.len()).find(is_value).map(|at| cells[at])
}

/// Whether a line is a title that ends in a year, and too short for a row of a table with so many columns of values.
fn is_dated_title(line: &[Cell], values: usize) -> bool {
    let is_year = |cell: &Cell| cell.text.parse().is_ok_and(|year: u32| (1990..2100).contains(&year));
    match distinct(line)[..] {
        [year] => line.len() > 1 && year.column == line[0].column && is_year(year),
        [title, year] => values > 1 && !title.holds_number() && year.column == title.column + 1 && is_year(year),
        _ => false,
    }
}

/// What to say of the numbers in the lines before a head that has so many columns of values.
pub(super) fn unread_numbers(lines: &[Vec<Cell>], values: usize) -> Option<Diagnostic> {
    let numbers_columns = |line: &[Cell]| distinct(line).len() > 2 && counts(distinct(line), 1);
    let rows = lines.iter().filter(|line| !numbers_columns(line) && !is_dated_title(line, values));
    let found: Vec<&Cell> = rows.filter_map(|line| first_value(line)).collect();
    let first = found.first()?;
    let mut named: Vec<String> = found.iter().take(MOST_NAMED).map(|cell| cell.reference()).collect();
    named.extend((found.len() > MOST_NAMED).then(|| "…".into()));
    let remark = Remark::new(Concern::UnreadRows, "table.before-head", [first.file_name(), named.join(", ")]);
    let help =
        "if they belong to the table, move them after the header; if not, remove them or start their line with `# `";
    Some(Diagnostic::remark(remark).at(&first.span).help(help))
}

impl Sheet {
    /// Whether it holds more than words and the numbers of a title page.
    pub(super) fn has_values(&self) -> bool {
        self.rows.iter().any(|row| first_value(row).is_some())
    }
}
