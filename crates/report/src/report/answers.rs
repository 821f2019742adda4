//! The answer key of a table of variants: a row for each, as CSV and as a document.

use indexmap::IndexMap;
use loadcase_formula::formula::Symbol;
use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Rounded, format_number};
use loadcase_method::method::TextRun;
use loadcase_study::columns::spreadsheet_text;
use loadcase_study::results::{Answer, Cell, Language, Shown};

use crate::document::{Align, AnswerKey, Inline, Table};

/// The variants of one table, each with its status.
pub struct Key<'a> {
    pub title: &'a str,
    pub rows: Vec<(&'a Answer, &'a str)>,
}

impl Key<'_> {
    fn lang(&self) -> Lang {
        let is_used =
            |lang: &Lang| self.rows.iter().any(|row| row.0.lang.as_ref().and_then(Language::known) == Some(*lang));
        Lang::ALL.into_iter().find(is_used).unwrap_or_default()
    }

    /// The head and the rows, with `number` writing each number and `head` each value's heading.
    fn grid<T: From<String>>(
        &self,
        head: impl Fn(&Cell) -> T,
        number: impl Fn(f64) -> String,
        text: impl Fn(&str) -> String,
    ) -> (Vec<T>, Vec<Vec<T>>) {
        let lang = self.lang();
        let columns: IndexMap<&str, &Cell> =
            self.rows.iter().flat_map(|row| &row.0.cells).map(|cell| (cell.name.as_str(), cell)).collect();
        let people = |answer: &Answer| {
            [
                ("page.variant", answer.name.clone()),
                ("page.student", answer.student.clone()),
                ("page.group", answer.group.clone()),
            ]
        };
        let used = |index: &usize| self.rows.iter().any(|row| !people(row.0)[*index].1.is_empty());
        let phrase = |key: &str| T::from(lang.get(key).into());
        let heads = (0..3)
            .filter(used)
            .map(|index| phrase(people(&Answer::default())[index].0))
            .chain(columns.values().map(|cell| head(cell)))
            .chain([phrase("column.verdict")]);
        let row = |(answer, status): &(&Answer, &str)| {
            let value = |name: &&str| {
                answer
                    .cells
                    .iter()
                    .find(|cell| cell.name == *name)
                    .and_then(|cell| cell.number.finite().map(&number).or(cell.word.as_deref().map(&text)))
                    .unwrap_or_default()
            };
            let cells =
                (0..3).filter(used).map(|index| text(&people(answer)[index].1)).chain(columns.keys().map(value));
            cells.chain([lang.get(&format!("status.{status}")).into()]).map(T::from).collect()
        };
        (heads.collect(), self.rows.iter().map(row).collect())
    }

    /// The lines and the delimiter that a spreadsheet set to the report's language expects.
    pub fn csv(&self) -> (Vec<Vec<String>>, u8) {
        let commas = self.lang().decimal_comma();
        let local = |number: String| if commas { number.replace('.', ",") } else { number };
        let head = |cell: &Cell| {
            let name = spreadsheet_text(if commas { &cell.head } else { &cell.name });
            if cell.unit.is_empty() { name.into() } else { format!("{name} [{}]", cell.unit) }
        };
        // With a point, a class such as 8.8 would open as a date.
        let text = |text: &str| {
            if text.parse::<f64>().is_ok() && !text.starts_with(['+', '-']) {
                local(text.into())
            } else {
                spreadsheet_text(text).into()
            }
        };
        let (head, rows) = self.grid(head, |number| local(Rounded::new(number, 6).value.to_string()), text);
        ([vec![head], rows].concat(), if commas { b';' } else { b',' })
    }

    /// In the units of the variants' reports.
    pub fn document(&self) -> AnswerKey {
        let mut answers: Vec<Answer> = self.rows.iter().map(|row| row.0.clone()).collect();
        for cell in answers.iter_mut().flat_map(|answer| &mut answer.cells) {
            if let Some(Shown { unit, number, .. }) = cell.shown.take() {
                (cell.unit, cell.number) = (unit, number);
            }
        }
        Key { title: self.title, rows: answers.iter().zip(self.rows.iter().map(|row| row.1)).collect() }.as_stored()
    }

    fn as_stored(&self) -> AnswerKey {
        let lang = self.lang();
        let head = |cell: &Cell| match (&cell.word, cell.unit.as_str()) {
            (Some(_), _) => cell.head.as_str().into(),
            (_, unit) => Inline::runs(&[
                TextRun::Symbol(Symbol::parse(&cell.head)),
                TextRun::Text(if unit.is_empty() { String::new() } else { format!(",\n{unit}") }),
            ]),
        };
        let (head, rows) = self.grid::<Inline>(
            head,
            |number| format_number(number, loadcase_formula::units::exact_digits(number, 4), lang),
            str::to_owned,
        );
        let table = Table::new("".into(), &vec![Align::Centre; head.len()], head, rows);
        AnswerKey { title: lang.fill("heading.answers", &[self.title]), lang, table }
    }
}
