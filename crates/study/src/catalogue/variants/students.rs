//! A case's `students`: each gets the variant that their record-book number picks.

use std::collections::HashMap;

use loadcase_formula::concern::{Concern, Remark};
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, quoted};
use loadcase_input::input::{Cell, Detail, Digit, Listing, Meaning, folded, read_sheet};

use super::table::Table;
use super::{Source, Variant, combine, given_twice};

/// The last run of digits, so 047 of «21-ДМ-047». A spreadsheet may have dropped its leading zeros.
fn digits(cell: &Cell) -> Result<Vec<u32>, Diagnostic> {
    cell.admit()?;
    let text = cell.text.strip_suffix(".0").or(cell.text.strip_suffix(",0")).unwrap_or(&cell.text);
    let is_rounded = text.contains(['E', 'e', 'Е']) && text.contains('+');
    let run = text.split(|letter: char| !letter.is_ascii_digit()).rfind(|run| !run.is_empty()).filter(|_| !is_rounded);
    let run = run.ok_or_else(|| {
        let error = Diagnostic::error(format!("`{}` is no record-book number", cell.text)).at(&cell.span);
        error.help("type the whole number as text, or give this student a `variant`")
    })?;
    Ok(format!("{run:0>2}").chars().filter_map(|digit| digit.to_digit(10)).collect())
}

/// The doubt that the 21 of `047/21` is a year.
fn year_after_slash(cell: &Cell) -> Option<Diagnostic> {
    cell.text.rsplit_once('/').filter(|parts| parts.0.ends_with(char::is_numeric) && parts.1.len() == 2)?;
    let doubt = Diagnostic::remark(Remark::new(Concern::GuessedTable, "table.after-slash", [cell.text.clone()]));
    Some(doubt.at(&cell.span).help("if they are a year, remove them; if not, write a dash for the slash"))
}

/// The row of the table that stands `from_end` places before the last.
fn pick<'a>(table: &'a Table, from_end: usize, cell: &Cell) -> Result<&'a Variant, Diagnostic> {
    let digits = digits(cell)?;
    let back = |places: usize| digits.iter().rev().nth(places).copied().unwrap_or_default();
    let (number, zero) = match table.named_by {
        Detail::Digit(Digit::First | Digit::Second) if digits.len() > 2 => {
            let error =
                Diagnostic::error(format!("the tables go by a first and a second digit, but `{}` has more", cell.text));
            return Err(error
                .at(&cell.span)
                .help("give each student a `variant`, or head the tables by the last two digits"));
        }
        Detail::Digit(Digit::Last | Digit::Second) => (back(0), 10),
        Detail::Digit(_) => (back(1), 10),
        Detail::SumOfDigits => (back(0) + back(1), 0),
        Detail::Variant if table.has_digits() => (back(from_end), 10),
        _ => (10 * back(1) + back(0), 100),
    };
    let find = |number: u32| table.variants.iter().find(|own| own.name.parse() == Ok(number));
    find(number).or_else(|| find(zero).filter(|_| number == 0)).ok_or_else(|| {
        let error = Diagnostic::error(format!("`{}` picks variant {number}, which the table doesn't have", cell.text));
        error.at(&cell.span).help("add that variant, or give this student one in a column `variant`")
    })
}

fn meaning(name: &str) -> Option<Detail> {
    let text = folded(name);
    let has = |stems: &[&str]| stems.iter().any(|stem| text.starts_with(stem));
    match Detail::of(name) {
        Some(Detail::Variant) if !["вар", "var"].iter().any(|stem| text.contains(stem)) => None,
        Some(Detail::Digit(_) | Detail::TwoDigits) => Some(Detail::RecordBook),
        None if has(&["name", "surname", "фамилия", "имя", "отчество", "прізвище", "ім'я", "по батькові"]) => {
            Some(Detail::Student)
        }
        None if has(&["record", "number", "id", "student id", "student number", "номер книжки"]) => {
            Some(Detail::RecordBook)
        }
        detail => detail,
    }
}

fn list(source: &Source, diagnostics: &mut Diagnostics) -> Result<Listing, Diagnostic> {
    let mut found = Diagnostics::default();
    let sheet = read_sheet(source.folder.loader, &source.path, source.sheet, &mut found)?;
    // The rows' own numbers are known, so that nothing takes them for variants.
    let know = |name: &str, _: &str| match (meaning(name), Detail::of(name)) {
        (Some(detail), _) => Meaning::Detail(detail),
        (_, counter) => counter.map_or(Meaning::Unknown, |_| Meaning::Other),
    };
    let list = Listing::find(&sheet, &know, &mut found);
    // A student who is left out gets no case, and that changes nobody else's.
    diagnostics.0.extend(found.0.iter().map(|message| source.place(message.as_concern(Concern::TablePassedOver))));
    let has = |list: &Listing, detail| list.head.iter().any(|own| meaning(&own.name) == Some(detail));
    let is_whole = |list: &Listing| {
        has(list, Detail::Student)
            && (has(list, Detail::RecordBook) || has(list, Detail::Variant))
            && !list.rows.is_empty()
    };
    list.filter(is_whole).ok_or_else(|| {
        let headers = quoted(["student", "group", "record book"]);
        Diagnostic::error(format!("`{}` lists no students with record-book numbers", source.path.display()))
            .help(format!("head its columns {headers}, or «ФИО», «Группа», «Шифр»"))
    })
}

/// Each student's variant, with what tells their case from the others'.
pub fn assign(
    source: &Source,
    tables: &[Table],
    all: &[Variant],
    diagnostics: &mut Diagnostics,
) -> Option<Vec<(String, Variant)>> {
    let list = list(source, diagnostics).map_err(|error| source.place(error));
    let list = diagnostics.take(list)?;
    let columns =
        |detail| (0..list.head.len()).filter(|&at| meaning(&list.head[at].name) == Some(detail)).collect::<Vec<_>>();
    let [names, groups, books, given] =
        [Detail::Student, Detail::Group, Detail::RecordBook, Detail::Variant].map(columns);
    if let Some(twice) = [&groups, &books, &given].into_iter().find(|own| own.len() > 1) {
        return diagnostics.take(Err(given_twice(&list.head[twice[0]], &list.head[twice[1]])));
    }
    let (mut taken, mut assigned): (HashMap<String, usize>, _) = (HashMap::new(), Vec::new());
    for row in &list.rows {
        let filled =
            |columns: &[usize]| columns.iter().map(|&at| &row[at]).filter(|cell| !cell.is_blank()).collect::<Vec<_>>();
        let mut name = row[names[0]].clone();
        name.text = filled(&names).iter().map(|cell| &*cell.text).collect::<Vec<_>>().join(" ");
        let found = match (filled(&given).first(), filled(&books).first()) {
            (Some(cell), _) => {
                let name = cell.as_name();
                let is_alike = |own: &&Variant| name.parse::<u32>().is_ok_and(|number| own.name.parse() == Ok(number));
                all.iter().find(|own| own.name == name).or_else(|| all.iter().find(is_alike)).cloned().ok_or_else(
                    || {
                        let help = loadcase_formula::diagnostic::suggest(&name, all.iter().map(|own| &own.name));
                        Diagnostic::error(format!("there is no variant `{name}`")).at(&cell.span).help(help)
                    },
                )
            }
            (_, Some(cell)) => {
                let rows =
                    tables.iter().zip((0..tables.len()).rev()).map(|(table, from_end)| pick(table, from_end, cell));
                rows.collect::<Result<Vec<_>, _>>().map(|rows| {
                    let mut variant = combine(&rows);
                    variant.faults.extend(year_after_slash(cell));
                    variant
                })
            }
            _ if name.text.is_empty() => continue,
            _ => Err(Diagnostic::error("this student has no record-book number")
                .at(&name.span)
                .help("fill it in, or give a `variant`")),
        };
        let (mut variant, mut id) = match found {
            Ok(variant) => (variant.clone(), variant.name),
            // Any variant's inputs keep the fault to one message.
            Err(fault) => (
                Variant { name: String::new(), faults: vec![fault], ..all[0].clone() },
                format!("student-{}", assigned.len() + 1),
            ),
        };
        let count = taken.entry(id.clone()).or_default();
        *count += 1;
        if *count > 1 {
            id += &format!("-{count}");
        }
        variant.cells.extend(row.iter().cloned());
        variant.describe(Some(Detail::Student), &name);
        filled(&groups).into_iter().for_each(|cell| variant.describe(Some(Detail::Group), cell));
        assigned.push((id, variant));
    }
    Some(assigned)
}
