//! Marks students' answers against a catalogue's variants.
//!
//! Nothing is evaluated here. A paper's case is walked again with its answers in place of the computed values.

mod answer;
mod columns;
mod judge;
mod output;
mod reach;
mod variant;

use std::collections::{HashMap, HashSet};
use std::path::Path;

use indexmap::IndexSet;
use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, suggest};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::Commas;
use loadcase_input::input::{Cell, Detail, Listing, Loader, Meaning, read_sheet};
use loadcase_method::walk::Worksheet;
use loadcase_study::catalogue::{Case, Listed};

use answer::Answer;
use columns::{Columns, at_cell};
use judge::{Judge, Marked, Slip};

pub struct Class<'a> {
    pub papers: Vec<Paper<'a>>,
    lang: Lang,
    tolerance: f64,
    /// The rows and columns that were left out, in the catalogue's language.
    unmarked: Vec<String>,
}

/// One row of answers.
pub struct Paper<'a> {
    pub variant: String,
    pub student: String,
    case: &'a Case,
    /// The id of the case that it is a variant of.
    task: &'a str,
    /// In the order of the method's steps.
    marked: Vec<Marked>,
    slip: Option<Slip>,
}

impl Paper<'_> {
    /// The name of the first wrong answer.
    pub fn first_wrong(&self) -> Option<String> {
        self.slip.as_ref().map(|slip| self.name(&self.marked[slip.index]))
    }
}

/// A table of answers while it is marked.
struct Marker<'a, 'b> {
    cases: &'b [&'a Listed],
    table: &'b Listing,
    lang: Lang,
    messages: Diagnostics,
    unmarked: IndexSet<String>,
}

impl<'a> Class<'a> {
    /// A fault of one row, column or cell goes to `messages`, and the rest is marked.
    pub fn mark(
        loader: &Loader,
        cases: &[&'a Listed],
        path: &Path,
        sheet: Option<&str>,
        tolerance: f64,
        messages: &mut Diagnostics,
    ) -> Result<Self, Diagnostic> {
        let table = read_table(loader, cases, path, sheet, messages)?;
        let students = table.head.iter().position(|own| own.detail() == Some(Detail::Student));
        let is_listed = |at: usize| table.rows.iter().any(|row| !variant::given_to(&row[at].text, cases).is_empty());
        let knows_students = students.is_some_and(is_listed);
        let naming = naming(&table, knows_students);
        if naming.is_empty() && !knows_students && cases.len() > 1 {
            let error = Diagnostic::error(format!("`{}` doesn't say whose variant each row is", path.display()));
            return Err(error.at(&table.head[0].cell.span).help("add a column headed `variant`"));
        }
        let lang = cases.first().map(|listed| listed.settings.lang).unwrap_or_default();
        let mut marker =
            Marker { cases, table: &table, lang, messages: Diagnostics::default(), unmarked: IndexSet::new() };
        let has_one_task = cases.iter().all(|own| variant::task(own) == variant::task(cases[0]));
        let (mut judges, mut papers) = (HashMap::new(), Vec::new());
        for row in &table.rows {
            let student = students.map(|at| row[at].text.clone()).unwrap_or_default();
            let Some((listed, case)) = marker.case_of(row, &naming, &student) else { continue };
            let answers = marker.answers(case, row);
            let judge = judges.entry(&case.id).or_insert_with(|| Judge::new(case, tolerance, lang));
            let (marked, slip) = judge.mark(answers);
            let name = listed.variant.as_ref().filter(|_| has_one_task).map_or(&case.id, |own| &own.name);
            let student = Some(student).filter(|own| !own.is_empty());
            let student = student.or_else(|| case.settings.details.get("student").cloned()).unwrap_or_default();
            papers.push(Paper { variant: name.clone(), student, case, task: variant::task(listed), marked, slip });
        }
        let mut said = HashSet::new();
        messages.0.extend(marker.messages.0.into_iter().filter(|message| said.insert(message.brief())));
        Ok(Self { papers, lang, tolerance, unmarked: marker.unmarked.into_iter().collect() })
    }
}

fn read_table(
    loader: &Loader,
    cases: &[&Listed],
    path: &Path,
    sheet: Option<&str>,
    messages: &mut Diagnostics,
) -> Result<Listing, Diagnostic> {
    let mut of_sheet = Diagnostics::default();
    let sheet = read_sheet(loader, path, sheet, &mut of_sheet)?;
    let mut tasks = HashSet::new();
    let samples = cases.iter().filter_map(|own| own.case.as_ref().filter(|_| tasks.insert(variant::task(own))));
    let samples: Vec<Columns> = samples.map(Columns::new).collect();
    let know = |name: &str, unit: &str| {
        let known = samples.iter().map(|own| own.meaning(name, unit)).find(|meaning| *meaning != Meaning::Unknown);
        let is_student = ["name", "surname", "фамилия", "прізвище"].contains(&name.to_lowercase().as_str());
        known.unwrap_or(if is_student { Meaning::Detail(Detail::Student) } else { Meaning::Unknown })
    };
    let table = Listing::find(&sheet, &know, &mut of_sheet);
    // No case rests on a sheet of answers, so nothing in it is a doubt.
    for message in of_sheet.0.iter().map(|message| message.as_concern(Concern::AnswerSheet)) {
        messages.push(if message.places.is_empty() { message.help("name the sheet with `--sheet`") } else { message });
    }
    let table = table.filter(|table| !table.rows.is_empty() && table.head.iter().any(|own| own.meaning.is_value()));
    let mut table = table.ok_or_else(|| {
        Diagnostic::error(format!("`{}` has no answers under a header that names a value", path.display()))
            .help("head the columns like `variant`, `student` and `F [kN]`, and give each student a row")
    })?;
    if table.commas == Commas::Unknown && cases.iter().all(|own| own.settings.written_in.decimal_comma()) {
        table.commas = Commas::Decimal;
    }
    Ok(table)
}

/// The column that names the variant, or those of its digits. A `№` only counts the rows beside it,
/// beside record-book numbers, or beside names that the catalogue knows.
fn naming(table: &Listing, knows_students: bool) -> Vec<usize> {
    let mut all = table.naming();
    let digit = |at: &usize| table.head[*at].detail().and_then(Detail::digit);
    if all.iter().filter_map(digit).count() > 1 {
        all.retain(|at| digit(at).is_some());
        all.sort_by_key(digit);
        return all;
    }
    let says_so = |at: &usize| ["var", "вар"].iter().any(|stem| table.head[*at].name.to_lowercase().contains(stem));
    let has_books = table.head.iter().any(|own| own.detail() == Some(Detail::RecordBook));
    all.retain(|at| !(knows_students || has_books) || says_so(at) || !table.is_counter(*at));
    all.into_iter().max_by_key(|at| (says_so(at), !table.is_counter(*at))).into_iter().collect()
}

impl<'a> Marker<'a, '_> {
    fn case_of(&mut self, row: &[Cell], naming: &[usize], student: &str) -> Option<(&'a Listed, &'a Case)> {
        let typed: String = naming.iter().map(|at| row[*at].as_name()).collect();
        let cell = &row[naming.first().copied().unwrap_or_default()];
        let given = variant::given_to(student, self.cases);
        let mut found = match typed.is_empty() {
            true if naming.is_empty() && self.cases.len() == 1 => self.cases.to_vec(),
            true => given.clone(),
            false => variant::named(&typed, self.cases),
        };
        if found.len() > 1 {
            // Of several cases with a variant of this name, only one may have the values that the row answers.
            let known = |listed: &Listed| {
                let columns = listed.case.as_ref().map(Columns::new);
                let filled =
                    self.table.head.iter().zip(row).filter(|own| !own.1.is_blank() && own.0.detail().is_none());
                filled.filter(|own| columns.as_ref().is_some_and(|columns| columns.find(own.0).is_ok())).count()
            };
            let most = found.iter().map(|listed| known(listed)).max();
            found.retain(|listed| Some(known(listed)) == most);
            variant::keep_one_key(&mut found, student);
        }
        let ids = |cases: &[&'a Listed]| cases.iter().filter_map(|own| own.id.as_deref()).collect::<Vec<_>>();
        let (key, message, help) = match found[..] {
            [listed] => {
                let name = |own: &'a Listed| own.variant.as_ref().map(|variant| variant.name.as_str());
                let theirs = given.iter().filter(|own| variant::task(own) == variant::task(listed));
                let theirs: Vec<_> = theirs.filter_map(|own| name(own)).collect();
                if !theirs.is_empty() && name(listed).is_some_and(|own| !theirs.contains(&own)) {
                    let message =
                        format!("`{student}` was given the variant `{}`, but is marked for `{typed}`", theirs[0]);
                    let help = "correct the variant, or leave it blank to take theirs";
                    self.messages.push(at_cell(Diagnostic::concern(Concern::AnswerSheet, message).help(help), cell));
                }
                let sheet =
                    listed.case.as_ref().map(|case| (case, Worksheet::new(&case.method, &case.inputs, &case.span)));
                match sheet {
                    Some((Case { combinations: Some(table), .. }, _)) => self.messages.push(
                        Diagnostic::error("answers can't be marked against a table of combinations")
                            .at(&table.span)
                            .help("give the governing row under `inputs`"),
                    ),
                    Some((case, Ok(_))) => return Some((listed, case)),
                    Some((_, Err(error))) => self.messages.push(error),
                    None => {}
                }
                ("mark.no-key", format!("the variant `{typed}` has no key"), "mend its errors in the catalogue".into())
            }
            [] if typed.is_empty() => ("mark.no-variant", "no variant is named".into(), "fill in its variant".into()),
            [] => {
                let names =
                    self.cases.iter().filter_map(|own| own.variant.as_ref().map(|own| &own.name).or(own.id.as_ref()));
                let names: IndexSet<&String> = names.collect();
                let has_students = self.cases.iter().any(|own| own.settings.details.contains_key("student"));
                let help = match (names.first(), names.last()) {
                    // A list of students has only some of the variants, in no order.
                    _ if has_students && cell.is_number() => {
                        format!("the students' variants are {}", loadcase_formula::diagnostic::quoted(&names))
                    }
                    (Some(first), Some(last)) if cell.is_number() => {
                        format!("the variants run from `{first}` to `{last}`")
                    }
                    _ => suggest(&typed, ids(self.cases)),
                };
                ("mark.no-variant", format!("there is no variant `{typed}`"), help)
            }
            _ => (
                "mark.many-variants",
                format!("several cases have a variant `{typed}`"),
                format!("write `{}`, or pick the case with `--case`", ids(&found).join("` or `")),
            ),
        };
        self.messages.push(at_cell(
            Diagnostic::concern(Concern::AnswerSheet, format!("{message}, so this row is not marked")).help(help),
            cell,
        ));
        let place = self.lang.fill("mark.row", &[&cell.span.line().to_string()]);
        let whose = if student.is_empty() { place } else { format!("{place}, {student}") };
        self.unmarked.insert(self.lang.fill(key, &[&whose, &typed]));
        None
    }

    fn answers(&mut self, case: &Case, row: &[Cell]) -> Vec<Answer> {
        let (columns, mut answers) = (Columns::new(case), Vec::<Answer>::new());
        for (index, (heading, cell)) in self.table.head.iter().zip(row).enumerate() {
            if heading.detail().is_some() {
                continue;
            }
            let answer = columns.find(heading).and_then(|mut column| {
                if answers.iter().any(|earlier| earlier.slot == column.slot) {
                    let name = case.inputs.name(&case.method, column.slot);
                    let error = Diagnostic::concern(
                        Concern::AnswerSheet,
                        format!("two columns give `{name}`, and this one is not marked"),
                    );
                    return Err(at_cell(error.help("remove or rename one"), &heading.cell));
                }
                self.messages.0.extend(column.doubt.take());
                columns.read(&column, (self.table, index), cell, &mut self.messages)
            });
            match answer {
                Ok(answer) => answers.push(answer),
                // The column may be for another case's students.
                Err(_) if cell.is_blank() && self.table.column(index).iter().any(|own| !own.is_blank()) => {}
                Err(error) => {
                    self.messages.push(error);
                    self.unmarked.insert(self.lang.fill("mark.no-column", &[&heading.title()]));
                }
            }
        }
        answers
    }
}
