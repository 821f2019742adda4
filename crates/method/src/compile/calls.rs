//! The steps `solve`, `vary` and `estimate`.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Span, suggest};
use loadcase_formula::formula::{Expr, Measure, Ref, Type, Typed, Value, Words, missing_factor, recode};
use loadcase_formula::units::Unit;
use loadcase_input::input::{self, Entry, Fields, Node};

use super::Compiler;
use crate::bindings::{Holds, Parameter, SOLVERS};
use crate::method::{Action, Estimate, Extent, Kind, List, ListId, Role, Rows, Solve, Var, VarId, Vary};

pub(super) const RESULT_KEYS: &[&str] = &["from", "unit", "words", "label", "symbol", "digits", "numbered"];

fn kind_of(holds: &Holds) -> Kind {
    match holds {
        Holds::Quantity(unit) => Kind::Quantity(unit.clone()),
        Holds::Word(words) => Kind::Word(Arc::new(Words::of(words.iter().copied()))),
        Holds::Record => Kind::Record,
    }
}

fn names(signature: &[Parameter]) -> impl Iterator<Item = &'static str> {
    signature.iter().map(|parameter| parameter.name)
}

impl Compiler<'_> {
    pub(super) fn solve(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        let all: Vec<&str> = SOLVERS.iter().map(|solver| solver.name).collect();
        let gives = fields.map("gives", &mut self.diagnostics);
        let Some(solver) = self.take(main.one_of("solver", &all)).map(|index| &SOLVERS[index]) else {
            self.broken.extend(gives.iter().map(|entry| entry.key.clone()));
            return None;
        };
        let known: Vec<&str> = names(&solver.numbers).chain(solver.tables.iter().map(|table| table.name)).collect();
        let empty = Node::new(main.span.clone(), input::Kind::Empty);
        let with = Fields::new(fields.get("with").unwrap_or(&empty), &known, &mut self.diagnostics);
        let numbers = self.arguments(&solver.numbers, &with, &main.span);
        let tables: Vec<Option<(ListId, Vec<Expr>)>> = solver
            .tables
            .iter()
            .map(|table| self.table_argument(table.name, &table.columns, with.get(table.name), &main.span))
            .collect();
        let list = match solver.columns[..] {
            [] => None,
            _ => Some(
                self.take(fields.require("for", "a list with a row for each result"))
                    .and_then(|list| self.fixed_list(list))?,
            ),
        };

        let mut solve = Solve {
            solver,
            numbers: Vec::new(),
            tables: Vec::new(),
            list,
            scalars: Vec::new(),
            columns: Vec::new(),
            series: Vec::new(),
        };
        for entry in gives {
            let own = Fields::new(&entry.value, RESULT_KEYS, &mut self.diagnostics);
            let from = own.read("from", &mut self.diagnostics, Node::text).unwrap_or(&entry.key);
            let find = |signature: &[Parameter]| names(signature).position(|name| name == from);
            if let Some(index) = find(&solver.scalars) {
                solve.scalars.extend(self.result(entry, &solver.scalars[index].holds, &own).map(|var| (var, index)));
            } else if let Some(index) = find(&solver.columns) {
                let outer = std::mem::replace(&mut self.each, self.method.scopes[self.scope].rows);
                self.each = list.map(|list| self.nested(list));
                solve.columns.extend(self.result(entry, &solver.columns[index].holds, &own).map(|var| (var, index)));
                self.each = outer;
            } else if let Some(index) = solver.series.iter().position(|series| series.name == from) {
                let column =
                    |own: &Parameter| Var::new(own.name, &entry.key_span, kind_of(&own.holds), Role::Computed, None);
                let columns = solver.series[index].columns.iter().map(column);
                solve.series.extend(
                    self.series(&entry.key, &entry.key_span, columns.collect())
                        .map(|(list, columns)| (index, list, columns)),
                );
            } else {
                let series = solver.series.iter().map(|series| series.name);
                let results = names(&solver.scalars).chain(names(&solver.columns)).chain(series);
                self.diagnostics.push(
                    Diagnostic::error(format!("`{}` gives no `{from}`", solver.name))
                        .at(&entry.key_span)
                        .help(suggest(from, results)),
                );
            }
        }
        Some(Action::Solve(Solve { numbers: numbers?, tables: tables.into_iter().collect::<Option<_>>()?, ..solve }))
    }

    /// A formula for each name of the signature: the one under `with`, or else the value of that name.
    fn arguments(&mut self, signature: &[Parameter], with: &Fields, place: &Span) -> Option<Vec<Expr>> {
        let argument = |&Parameter { name, optional, ref holds }: &Parameter| {
            let exists =
                loadcase_formula::formula::Scope::resolve(self, None, name).map_or(true, |found| found.is_some());
            let own = Node::new(place.clone(), input::Kind::Text(name.into()));
            let (typed, span) = match with.get(name) {
                Some(node) => self.formula(node, 0)?,
                None if exists => self.formula(&own, 0)?,
                None if optional => return Some(Expr::plain(f64::NAN)),
                None => {
                    return self.take(Err(Diagnostic::error(format!("this solver needs `{name}`"))
                        .at(place)
                        .help(format!("define `{name}` above, or add `with: {{{name}: formula}}`"))));
                }
            };
            self.take(fit_argument(name, typed, &kind_of(holds), &span))
        };
        signature.iter().map(argument).collect::<Vec<Option<Expr>>>().into_iter().collect()
    }

    /// `name: list`, or `name: {each: list, column: formula, …}`.
    fn table_argument(
        &mut self,
        name: &str,
        columns: &[Parameter],
        node: Option<&Node>,
        place: &Span,
    ) -> Option<(ListId, Vec<Expr>)> {
        let (own, empty) =
            (Node::new(place.clone(), input::Kind::Text(name.into())), Node::new(place.clone(), input::Kind::Empty));
        let node = node.unwrap_or(&own);
        let is_map = node.entries().is_ok();
        let known: Vec<&str> = names(columns).chain(["each"]).collect();
        let with = Fields::new(if is_map { node } else { &empty }, &known, &mut self.diagnostics);
        let list = self.list_at(if is_map { with.get("each").unwrap_or(&own) } else { node })?;
        let outer = self.each.replace(list);
        let formulas = self.arguments(columns, &with, &node.span);
        self.each = outer;
        Some((list, formulas?))
    }

    fn result(&mut self, entry: &Entry, holds: &Holds, fields: &Fields) -> Option<VarId> {
        let (expr, ty) = match kind_of(holds) {
            Kind::Quantity(unit) => {
                let measure = Measure::of_name(&entry.key, &unit);
                (Expr::Number(Value::exact(1.0, unit)), Type::Number(measure))
            }
            Kind::Word(all) => {
                let listed = fields.get("words").map(|own| own.entries().map_or(own.items().len(), <[Entry]>::len));
                (Expr::plain(0.0), Type::Word(Arc::new(Words::of(all.names.iter().take(listed.unwrap_or(usize::MAX))))))
            }
            Kind::Part(_) | Kind::Record => return None,
        };
        let (var, _) = self.define(
            &entry.key,
            &entry.key_span,
            Role::Computed,
            Some((Typed { expr, ty }, entry.key_span.clone())),
            fields,
        )?;
        // A word is its index, so labels may be added but the order must stay. Words that a solver gains come last.
        if let (Some(own), Holds::Word(words)) = (self.method.vars[var].words(), holds) {
            if !words.iter().take(own.names.len()).eq(&own.names) {
                let error = entry.value.error("these are not the solver's words");
                return self.take(Err(error.help(format!("list them in this order: {}", words.join(", ")))));
            }
            let labelled = Words { labels: own.labels.clone(), ..Words::of(words.iter().copied()) };
            self.method.vars[var].kind = Kind::Word(Arc::new(labelled));
        }
        Some(var)
    }

    /// The method is run again at the nominal point only, so the steps that do so must be marked as details.
    fn nominal_only(&mut self, place: &Span) -> Option<()> {
        let error = || {
            Diagnostic::error("this is computed at the nominal point only")
                .at(place)
                .help("put it in a group of `steps` with `detail: true`")
        };
        let group = self.take(self.detail.ok_or_else(error))?;
        self.method.nominal_details.insert(group);
        self.is_nominal_only = true;
        Some(())
    }

    fn series(&mut self, name: &str, place: &Span, columns: Vec<Var>) -> Option<(ListId, Vec<VarId>)> {
        // Declared outside a group, a series is still for details alone: those of the next group on.
        let group = self.detail.unwrap_or(self.details);
        self.method.nominal_details.insert(group);
        self.is_nominal_only = true;
        let list = self.add_list(List::new(name, Rows::Series), place)?;
        let declare = |column: Var| {
            let name = column.name.replace('.', "_");
            self.declare(Var {
                name,
                is_passed: false,
                list: Some(list),
                role: Role::Computed,
                has_step: false,
                numbered: false,
                ..column
            })
        };
        let columns: Vec<VarId> = columns.into_iter().map(declare).collect::<Option<_>>()?;
        columns.iter().for_each(|&var| self.method.vars[var].detail = Some(group));
        Some((list, columns))
    }

    fn named_var(&mut self, node: &Node) -> Option<VarId> {
        let name = self.take(node.text())?;
        let (owner, own) = name.rsplit_once('.').map_or((None, name), |(owner, name)| (Some(owner), name));
        let found = loadcase_formula::formula::Scope::resolve(self, owner, own)
            .and_then(|found| found.ok_or_else(|| loadcase_formula::formula::Scope::unknown(self, name)));
        match self.take(found.map_err(|problem| problem.at(&node.span)))?.target {
            Ref { var, column: None, .. } if !self.method.is_nominal_only(var) => Some(var),
            _ => self.take(Err(node
                .error(format!("`{name}` can't be computed again"))
                .help("name a value of an earlier step, outside this group"))),
        }
    }

    fn extent(&mut self, input: &Node, fields: &Fields) -> Option<Extent> {
        let var = self.named_var(input)?;
        let own = self.method.vars[var].clone();
        if !own.can_be_given() || own.list.is_some() && own.list != self.method.scopes[self.scope].rows {
            return self.take(Err(input
                .error(format!("`{}` is not an input", own.name))
                .help("name an input outside any list")));
        }
        let log =
            fields.read("scale", &mut self.diagnostics, |scale| scale.one_of("scale", &["linear", "log"])) == Some(1);
        let ends = ["from", "to"].map(|key| {
            if own.words().is_some() {
                return Some(Expr::plain(1.0));
            }
            let node = self.take(fields.require(key, "a formula"))?;
            let (typed, span) = self.formula(node, 0)?;
            self.take(fit_argument(key, typed, &own.kind, &span))
        });
        let [from, to] = ends;
        Some(Extent { var, ends: [from?, to?], log })
    }

    pub(super) fn vary(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        self.nominal_only(&main.span)?;
        let into = self.take(fields.require("into", "a name for the series"))?;
        let (name, extent) = (self.take(into.text())?, self.extent(main, fields)?);
        let kept: Vec<VarId> = self
            .take(fields.require("keep", "[results]"))?
            .items()
            .iter()
            .map(|name| self.named_var(name))
            .collect::<Option<_>>()?;
        let input = self.method.vars[extent.var].clone();
        let points =
            input
                .words()
                .map(|words| words.names.len())
                .or(fields.read("points", &mut self.diagnostics, |points| points.whole(2..=2000)));
        let row = Var::new("row", &main.span, Kind::Quantity(Unit::default()), Role::Computed, None);
        let columns = [input, row].into_iter().chain(kept.iter().map(|&var| self.method.vars[var].clone())).collect();
        let (list, columns) = self.series(name, &into.span, columns)?;
        Some(Action::Vary(Vary { extent, points: points.unwrap_or(41), kept, list, columns }))
    }

    pub(super) fn estimate(&mut self, main: &Node, fields: &Fields) -> Option<Action> {
        self.nominal_only(&main.span)?;
        let misfit = self
            .take(fields.require("misfit", "a value per measurement, in standard deviations"))
            .and_then(|name| self.named_var(name))?;
        let result = |compiler: &mut Self, name: String, like: Var, label: loadcase_formula::lang::Text| {
            compiler.declare(Var {
                name,
                label,
                symbol: Default::default(),
                role: Role::Computed,
                has_step: true,
                ..like
            })
        };
        let mut unknowns = Vec::new();
        for entry in self.take(main.entries())? {
            let own = Fields::new(&entry.value, &["from", "to", "scale"], &mut self.diagnostics);
            let extent =
                self.extent(&Node::new(entry.key_span.clone(), input::Kind::Text(entry.key.as_str().into())), &own)?;
            let list = self.method.scopes[self.scope].rows;
            let like = Var { span: entry.key_span.clone(), list, ..self.method.vars[extent.var].clone() };
            let [best, low, high] = ["est", "low", "high"].map(|suffix| {
                let labels = loadcase_formula::lang::Lang::ALL
                    .map(|lang| Some(lang.fill(&format!("estimate.{suffix}"), &[like.label.or(lang, &like.name)])));
                let var = result(
                    self,
                    format!("{}_{suffix}", like.name.replace('.', "_")),
                    like.clone(),
                    loadcase_formula::lang::Text(labels),
                )?;
                let symbols = loadcase_formula::lang::Lang::ALL.map(|lang| {
                    Some(like.symbol(lang).with_subscript(lang.get(&format!("estimate.{suffix}-mark"))).source())
                });
                self.method.vars[var].symbol = loadcase_formula::lang::Text(symbols);
                Some(var)
            });
            unknowns.push((extent, [best?, low?, high?]));
        }
        if !(1..=4).contains(&unknowns.len())
            || unknowns.iter().any(|unknown| self.method.vars[unknown.0.var].words().is_some())
        {
            return self.take(Err(main
                .error("one to four numbers can be estimated")
                .help("write `estimate: {P: {from: …, to: …}}`")));
        }
        let label = loadcase_formula::lang::Text(
            loadcase_formula::lang::Lang::ALL.map(|lang| Some(lang.get("estimate.chi-square").into())),
        );
        let rows = self.method.scopes[self.scope].rows;
        let plain = Var::new("", &main.span, Kind::Quantity(Unit::default()), Role::Computed, rows);
        let chi_square = fields
            .read("total", &mut self.diagnostics, Node::text)
            .and_then(|name| result(self, name.into(), plain, label));
        chi_square.into_iter().for_each(|var| self.method.vars[var].symbol = loadcase_formula::lang::Text::plain("χ²"));
        Some(Action::Estimate(Estimate { unknowns, misfit, chi_square }))
    }
}

fn fit_argument(name: &str, typed: Typed, kind: &Kind, place: &Span) -> Result<Expr, Diagnostic> {
    let (wanted, help) = match (kind, &typed.ty) {
        (Kind::Quantity(_), Type::Zero) | (Kind::Record, Type::Record) => return Ok(typed.expr),
        (Kind::Quantity(unit), Type::Number(own)) if own.dimension == unit.dimension => {
            own.fits(place.text(), unit, &format!("`{name}`")).map_err(|problem| problem.at(place))?;
            return Ok(typed.expr);
        }
        (Kind::Word(words), Type::Word(own)) if words.codes_of(own).iter().all(Option::is_some) => {
            return Ok(recode(typed.expr.clone(), own, words));
        }
        (Kind::Quantity(unit), ty) => {
            (unit.describe(), missing_factor(name, ty.dimension().unwrap_or_default(), unit.dimension))
        }
        (Kind::Word(words), _) => ("one of its words".into(), suggest("", &words.names)),
        _ => ("a record".into(), "name an input that has `record: true`".into()),
    };
    Err(Diagnostic::error(format!("`{name}` must be {wanted}, but is {}", typed.ty.describe())).at(place).help(help))
}
