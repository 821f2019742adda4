//! Which value of a case each column of answers is for, and the reading of its cells.

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Problem, quoted, suggest};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Commas, Unit, read_number, read_quantity, unclear_in_russian};
use loadcase_input::input::{Cell, Heading, Listing, Meaning};
use loadcase_method::method::{Evidence, Headers, Kind, Match, Role, Slot, Var, VarId};
use loadcase_study::catalogue::Case;

use super::answer::{Answer, Reading, last_place};

/// The values of one case that a header may name.
pub struct Columns<'a> {
    case: &'a Case,
    headers: Headers<'a>,
    /// Under their names in the results.
    names: Vec<(String, Slot)>,
}

pub struct Column {
    pub slot: Slot,
    /// As typed; empty if the head has none.
    unit: String,
    /// What the user should know of how it is read.
    pub doubt: Option<Diagnostic>,
}

/// A message about a cell, with its row and column. Marking goes on, so it is a warning.
pub fn at_cell(message: Diagnostic, cell: &Cell) -> Diagnostic {
    let message = Diagnostic {
        message: format!("{} ({})", message.message, cell.address()),
        ..message.as_concern(Concern::AnswerSheet)
    };
    if message.places.is_empty() { message.at(&cell.span) } else { message }
}

impl<'a> Columns<'a> {
    pub fn new(case: &'a Case) -> Self {
        let method = &*case.method;
        let is_asked = |var: &VarId| {
            let own = &method.vars[*var];
            let is_index = method.lists.iter().any(|list| list.index == Some(*var));
            own.role != Role::Local && !own.for_all_rows && !is_index && !matches!(own.kind, Kind::Record)
        };
        let vars: Vec<VarId> = method.vars.indices().filter(is_asked).collect();
        let slots = vars.iter().flat_map(|var| case.inputs.slots(method, *var));
        let names = slots.map(|slot| (case.inputs.name(method, slot), slot)).collect();
        Self { case, headers: Headers::new(method, vars), names }
    }

    fn var(&self, slot: Slot) -> &'a Var {
        &self.case.method.vars[slot.var]
    }

    /// By its name in the results, or by a row's symbol, which has the row's name under it.
    fn named(&self, name: &str) -> Option<Slot> {
        let has_symbol = |slot: &Slot| {
            let var = self.var(*slot);
            let Some(row) = var.list.map(|list| &self.case.inputs.lists[list][slot.row].name) else { return false };
            Lang::ALL.iter().any(|lang| var.symbol(*lang).with_subscript(row).spelling() == name)
        };
        self.names.iter().find(|own| own.0 == name).map(|own| own.1).or_else(|| {
            let found: Vec<Slot> = self.names.iter().map(|own| own.1).filter(has_symbol).collect();
            found.first().copied().filter(|_| found.len() == 1)
        })
    }

    /// `s[seal]` looks like `s` with a unit. Gives the slot that a header starts with, and the unit after it.
    fn in_row<'t>(&self, header: &'t str) -> Option<(Slot, &'t str)> {
        let (name, rest) = header.split_at(header.find(']')? + 1);
        let tight = |text: &str| text.replace(' ', "");
        let slot = self.names.iter().find(|own| tight(&own.0) == tight(name)).map(|own| own.1).or_else(|| {
            let (base, row) = name.strip_suffix(']')?.split_once('[')?;
            let Match::One(var, _) = self.headers.find(base.trim(), "") else { return None };
            let rows = &self.case.inputs.lists[self.case.method.vars[var].list?];
            Some(Slot { var, row: rows.iter().position(|own| tight(&own.name) == tight(row))? })
        })?;
        let rest = rest.trim_start_matches([' ', ',']);
        let inside = |open: char, close: char| rest.strip_prefix(open)?.strip_suffix(close);
        Some((slot, inside('[', ']').or_else(|| inside('(', ')')).unwrap_or(rest).trim()))
    }

    pub fn meaning(&self, name: &str, unit: &str) -> Meaning {
        let in_row = || Some(self.in_row(name).or(self.in_row(&format!("{name}[{unit}]")).map(|own| (own.0, "")))?.0);
        match self.headers.meaning(name, unit) {
            Meaning::Detail(detail) => Meaning::Detail(detail),
            other => self.named(name).or_else(in_row).map_or(other, |slot| self.var(slot).meaning()),
        }
    }

    pub fn find(&self, heading: &Heading) -> Result<Column, Diagnostic> {
        let Heading { name, unit, cell, .. } = heading;
        let column = |slot: Slot, unit: &str| Column { slot, unit: unit.into(), doubt: None };
        if let Some((slot, own)) = self.in_row(&cell.text) {
            let is_elsewhere = own.is_empty() && heading.unit_span.range != cell.span.range;
            return Ok(column(slot, if is_elsewhere { unit } else { own }));
        }
        if let Some(slot) = self.named(name) {
            return Ok(column(slot, unit));
        }
        let (vars, evidence) = match self.headers.find(name, unit) {
            Match::One(var, evidence) => (vec![var], evidence),
            Match::Several(vars) => (vars, Evidence::Exact),
            Match::Nothing => (Vec::new(), Evidence::Exact),
        };
        let found: Vec<&(String, Slot)> = self.names.iter().filter(|own| vars.contains(&own.1.var)).collect();
        let title = heading.title();
        let problem = match found[..] {
            [(name, slot)] => {
                let doubt = Diagnostic::concern(
                    Concern::AnswerSheet,
                    format!("the column `{title}` is read as {}", self.var(*slot).mention()),
                );
                let doubt = at_cell(doubt.help(format!("if that is right, head it `{name}`")), cell);
                return Ok(Column {
                    doubt: (evidence == Evidence::SymbolAlone).then_some(doubt),
                    ..column(*slot, unit)
                });
            }
            [] => Problem::new(
                format!("the column `{title}` matches no value, and is not marked"),
                suggest(name, self.names.iter().map(|own| &own.0)),
            ),
            _ => Problem::new(
                format!("the column `{title}` could mean several values, and is not marked"),
                format!("head it with one of {}", quoted(found.iter().take(12).map(|own| &own.0))),
            ),
        };
        Err(at_cell(problem.at(&cell.span), cell))
    }

    /// An error is the fault of the column's head, and so no student's.
    pub fn read(
        &self,
        column: &Column,
        (table, index): (&Listing, usize),
        cell: &Cell,
        messages: &mut Diagnostics,
    ) -> Result<Answer, Diagnostic> {
        let (var, heading) = (self.var(column.slot), &table.head[index]);
        let shown = self.case.settings.units.unit(&var.unit());
        let read = |text: &str| read_quantity(&var.name, text, &var.unit(), Commas::Unknown);
        let shared = if column.unit.is_empty() && !shown.is_none() { shown.code() } else { column.unit.clone() };
        let in_russian = self.case.settings.written_in == Lang::Ru;
        let one = match unclear_in_russian(&column.unit).filter(|_| in_russian) {
            Some(problem) => Err(problem),
            None => read(&format!("1 {shared}")),
        };
        let mut answer = Answer {
            slot: column.slot,
            typed: cell.text.clone(),
            reading: Reading::Blank,
            unit: if var.is_number() { shown } else { Unit::default() },
            turns: 1.0,
            is_bare: true,
        };
        let take_unit = |answer: &mut Answer, si: f64, (number, unit): (f64, Unit)| {
            answer.turns = Some(si / unit.to_si(number)).filter(|turns| turns.is_normal()).unwrap_or(1.0);
            answer.unit = unit;
        };
        if let Some(one) = one.as_ref().ok().filter(|_| var.is_number()) {
            take_unit(&mut answer, one.si, one.typed.clone());
        }
        let mut refuse = |answer: Answer, why: &'static str, error: Diagnostic| {
            messages.push(at_cell(error, cell));
            Ok(Answer { reading: Reading::Unreadable(why), ..answer })
        };
        if let Err(error) = cell.admit() {
            return refuse(answer, "mark.no-number", error);
        }
        if cell.is_blank() {
            return match one {
                Err(problem)
                    if var.is_number() && table.column(index).iter().all(|own| own.is_blank() || own.is_number()) =>
                {
                    Err(unusable(problem, heading))
                }
                _ => Ok(answer),
            };
        }
        if let Some(words) = var.words() {
            // «№ 17» and «11 мм» name the hook 17 and the rope 11.
            let plain = cell.text.trim_start_matches(['№', '#', 'Ø', 'ø', '⌀', ' ']);
            let sized = read_number(plain, Commas::Decimal).ok().filter(|read| Unit::parse(&read.1).is_ok());
            let sized = sized.filter(|read| ["", "mm", "мм"].contains(&read.1.as_str()));
            let found =
                words.find(&cell.text).or_else(|| words.find(plain)).or_else(|| words.find(&sized?.0.to_string()));
            let value = |index: usize| Reading::Value { value: index as f64, slack: 0.0 };
            return Ok(Answer { reading: found.map_or(Reading::Unreadable("mark.no-word"), value), ..answer });
        }
        if ["∞", "inf"].contains(&cell.text.as_str()) {
            return Ok(Answer {
                reading: Reading::Value { value: f64::INFINITY, slack: 0.0 },
                is_bare: false,
                ..answer
            });
        }

        answer.is_bare = cell.is_number();
        if let (Err(problem), true) = (one, answer.is_bare) {
            return Err(unusable(problem, heading));
        }
        let own = Heading { unit: shared.clone(), meaning: var.meaning(), ..heading.clone() };
        let text = match own.quantity(cell, table.commas) {
            Ok(text) => text,
            Err(error) => return refuse(answer, "mark.no-number", error),
        };
        let reading = match unclear_in_russian(&text).filter(|_| in_russian).map_or_else(|| read(&text), Err) {
            Ok(reading) => reading,
            Err(problem) => {
                let has_unit = read_number(&text, Commas::Unknown).is_ok_and(|read| Unit::parse(&read.1).is_ok());
                let why = if has_unit { "mark.wrong-unit" } else { "mark.no-number" };
                return refuse(answer, why, problem.at(&cell.span));
            }
        };
        if answer.is_bare && column.unit.is_empty() && !shared.is_empty() {
            let title = heading.title();
            let warning = Diagnostic::concern(
                Concern::AnswerSheet,
                format!("the column `{title}` has no unit, and is read in `{shared}`"),
            );
            messages.push(at_cell(warning.help(format!("head it `{title} [{shared}]`")), &heading.cell));
        }
        messages.0.extend(reading.warning.filter(|_| !answer.is_bare).map(|own| at_cell(own.at(&cell.span), cell)));
        let place = last_place(&cell.text, reading.typed.0).unwrap_or_default();
        take_unit(&mut answer, reading.si, reading.typed);
        let slack = (answer.unit.to_si(place / 2.0) - answer.unit.zero()) * answer.turns;
        Ok(Answer { reading: Reading::Value { value: reading.si, slack }, ..answer })
    }
}

fn unusable(problem: Problem, heading: &Heading) -> Diagnostic {
    let message = format!("the column `{}` is not marked: {}", heading.title(), problem.message);
    at_cell(Problem { message, ..problem }.at(&heading.unit_span), &heading.cell)
}
