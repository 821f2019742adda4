//! The steps `solve`, `vary` and `estimate`.

use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Span, suggest};
use loadcase_formula::formula::{Expr, Measure, Ref, Scope, Type, Typed, Value, Words, missing_factor, recode};
use loadcase_formula::lang::{Lang, Text};
use loadcase_formula::units::Unit;

use super::context::split_name;
use super::values::define;
use super::{Context, Details};
use crate::bindings::{Holds, Parameter, SOLVERS};
use crate::method::{Action, Estimate, Extent, Kind, List, ListId, Role, Rows, Solve, Var, VarId, Vary};
use crate::syntax::{self, Argument, Entry, Key, Leaf, Map, Named, SOURCE_LIST, Scalar, Scale, SolverResult};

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

pub(super) fn solve(
    cx: &mut Context,
    details: &mut Details,
    main: &Scalar,
    keys: &syntax::Solve,
    step: &syntax::Step,
) -> Option<Action> {
    let all: Vec<&str> = SOLVERS.iter().map(|solver| solver.name).collect();
    let gives = step.keys.gives.entries(cx.diagnostics);
    let Some(solver) = cx.take(main.one_of("solver", &all)).map(|index| &SOLVERS[index]) else {
        cx.notes.broken.extend(gives.iter().map(|entry| entry.key.clone()));
        return None;
    };
    let known: Vec<&str> = names(&solver.numbers).chain(solver.tables.iter().map(|table| table.name)).collect();
    if let Some(with) = keys.with.get() {
        with.admit(&known, cx.diagnostics);
    }
    let given = |name: &str| keys.with.get()?.get(name);
    let numbers = arguments(cx, &solver.numbers, |name| Some(&given(name)?.single), &main.span);
    let tables: Vec<Option<(ListId, Vec<Expr>)>> = solver
        .tables
        .iter()
        .map(|table| table_argument(cx, table.name, &table.columns, given(table.name), &main.span))
        .collect();
    let list = match solver.columns[..] {
        [] => None,
        _ => Some(
            cx.take(step.keys.result_rows.require(&step.span, "a list with a row for each result"))
                .and_then(|list| cx.fixed_list(list))?,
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
        let from = entry.value.own.open(cx.diagnostics).from.text(cx.diagnostics).unwrap_or(&entry.key);
        let find = |signature: &[Parameter]| names(signature).position(|name| name == from);
        if let Some(index) = find(&solver.scalars) {
            solve.scalars.extend(result(cx, entry, &solver.scalars[index].holds).map(|var| (var, index)));
        } else if let Some(index) = find(&solver.columns) {
            let around = cx.scope().rows;
            let rows = list.map(|list| cx.in_rows(around).nested(list));
            let cx = &mut cx.in_rows(rows);
            solve.columns.extend(result(cx, entry, &solver.columns[index].holds).map(|var| (var, index)));
        } else if let Some(index) = solver.series.iter().position(|series| series.name == from) {
            let column =
                |own: &Parameter| Var::new(own.name, &entry.key_span, kind_of(&own.holds), Role::Computed, None);
            let columns = solver.series[index].columns.iter().map(column);
            solve.series.extend(
                series(cx, details, &entry.key, &entry.key_span, columns.collect())
                    .map(|(list, columns)| (index, list, columns)),
            );
        } else {
            let series = solver.series.iter().map(|series| series.name);
            let results = names(&solver.scalars).chain(names(&solver.columns)).chain(series);
            cx.diagnostics.push(
                Diagnostic::error(format!("`{}` gives no `{from}`", solver.name))
                    .at(&entry.key_span)
                    .help(suggest(from, results)),
            );
        }
    }
    Some(Action::Solve(Solve { numbers: numbers?, tables: tables.into_iter().collect::<Option<_>>()?, ..solve }))
}

/// A formula for each name of the signature: the one under `with`, or else the value of that name.
fn arguments<'s>(
    cx: &mut Context,
    signature: &[Parameter],
    with: impl Fn(&str) -> Option<&'s Scalar>,
    place: &Span,
) -> Option<Vec<Expr>> {
    let argument = |&Parameter { name, optional, ref holds }: &Parameter| {
        let exists = cx.resolve(None, name).map_or(true, |found| found.is_some());
        let (typed, span) = match with(name) {
            Some(node) => cx.formula(node, 0)?,
            None if exists => cx.formula(&Scalar::implied(name, place), 0)?,
            None if optional => return Some(Expr::plain(f64::NAN)),
            None => {
                return cx.refuse(
                    Diagnostic::error(format!("this solver needs `{name}`"))
                        .at(place)
                        .help(format!("define `{name}` above, or add `with: {{{name}: formula}}`")),
                );
            }
        };
        cx.take(fit_argument(name, typed, &kind_of(holds), &span))
    };
    signature.iter().map(argument).collect::<Vec<Option<Expr>>>().into_iter().collect()
}

/// `name: list`, or `name: {each: list, column: formula, …}`.
fn table_argument(
    cx: &mut Context,
    name: &str,
    columns: &[Parameter],
    argument: Option<&Argument>,
    place: &Span,
) -> Option<(ListId, Vec<Expr>)> {
    let implied = Scalar::implied(name, place);
    let whole = argument.map_or(&implied, |own| &own.single);
    let with = argument.and_then(|own| own.columns.as_ref());
    let list = match with {
        Some(with) => {
            with.admit(&Vec::from_iter(names(columns).chain([SOURCE_LIST])), cx.diagnostics);
            cx.list_at(with.get(SOURCE_LIST).unwrap_or(&implied))?
        }
        None => cx.list_at(whole)?,
    };
    Some((list, arguments(&mut cx.in_rows(Some(list)), columns, |name| with?.get(name), &whole.span)?))
}

fn result(cx: &mut Context, entry: &Entry<syntax::Value<SolverResult>>, holds: &Holds) -> Option<VarId> {
    let declared = &entry.value.declared;
    let (expr, ty) = match kind_of(holds) {
        Kind::Quantity(unit) => {
            let measure = Measure::of_name(&entry.key, &unit);
            (Expr::Number(Value::exact(1.0, unit)), Type::Number(measure))
        }
        Kind::Word(all) => {
            let listed = declared.words.get().map(syntax::Words::count);
            (Expr::plain(0.0), Type::Word(Arc::new(Words::of(all.names.iter().take(listed.unwrap_or(usize::MAX))))))
        }
        Kind::Part(_) | Kind::Record => return None,
    };
    let (var, _) = define(
        cx,
        &entry.key,
        &entry.key_span,
        Role::Computed,
        Some((Typed { expr, ty }, entry.key_span.clone())),
        declared,
    )?;
    // A word is its index, so labels may be added but the order must stay. Words that a solver gains come last.
    if let (Some(own), Holds::Word(words)) = (cx.method.vars[var].words(), holds) {
        if !words.iter().take(own.names.len()).eq(&own.names) {
            let error = Diagnostic::error("these are not the solver's words").at(&entry.value.own.span);
            return cx.refuse(error.help(format!("list them in this order: {}", words.join(", "))));
        }
        let labelled = Words { labels: own.labels.clone(), ..Words::of(words.iter().copied()) };
        cx.method.vars[var].kind = Kind::Word(Arc::new(labelled));
    }
    Some(var)
}

fn series(
    cx: &mut Context,
    details: &mut Details,
    name: &str,
    place: &Span,
    columns: Vec<Var>,
) -> Option<(ListId, Vec<VarId>)> {
    // Declared outside a group, a series is still for details alone: those of the next group on.
    let group = details.make_nominal(cx);
    let list = cx.add_list(List::new(name, Rows::Series), place)?;
    let declare = |column: Var| {
        let name = column.name.replace('.', "_");
        cx.declare(Var {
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
    columns.iter().for_each(|&var| cx.method.vars[var].detail = Some(group));
    Some((list, columns))
}

fn named_var(cx: &mut Context, node: &Scalar) -> Option<VarId> {
    let name = cx.take(node.text())?;
    let (owner, own) = split_name(name);
    let found = cx.resolve(owner, own).and_then(|found| found.ok_or_else(|| cx.unknown(name)));
    match cx.take(found.map_err(|problem| problem.at(&node.span)))?.target {
        Ref { var, column: None, .. } if !cx.method.is_nominal_only(var) => Some(var),
        _ => cx.refuse(
            node.error(format!("`{name}` can't be computed again"))
                .help("name a value of an earlier step, outside this group"),
        ),
    }
}

/// `ends` and `scale` are keys of the map at `map`.
fn extent(
    cx: &mut Context,
    input: &Scalar,
    ends: [&Key<Scalar>; 2],
    scale: &Key<Leaf<Scale>>,
    map: &Span,
) -> Option<Extent> {
    let var = named_var(cx, input)?;
    let own = cx.method.vars[var].clone();
    if !own.can_be_given() || own.list.is_some() && own.list != cx.scope().rows {
        return cx
            .refuse(input.error(format!("`{}` is not an input", own.name)).help("name an input outside any list"));
    }
    let log = scale.or_first(cx.diagnostics) == Scale::Log;
    let [from, to] = ends.map(|key| {
        if own.words().is_some() {
            return Some(Expr::plain(1.0));
        }
        let node = cx.take(key.require(map, "a formula"))?;
        let (typed, span) = cx.formula(node, 0)?;
        cx.take(fit_argument(key.name, typed, &own.kind, &span))
    });
    Some(Extent { var, ends: [from?, to?], log })
}

pub(super) fn vary(
    cx: &mut Context,
    details: &mut Details,
    main: &Scalar,
    keys: &syntax::Vary,
    step: &syntax::Step,
) -> Option<Action> {
    details.require_group(cx, &step.kind.span)?;
    let into = cx.take(keys.into.require(&step.span, "a name for the series"))?;
    let (name, extent) = (cx.take(into.text())?, extent(cx, main, [&keys.from, &keys.to], &keys.scale, &step.span)?);
    let kept: Vec<VarId> = cx
        .take(keys.keep.require(&step.span, "[results]"))?
        .items
        .iter()
        .map(|name| named_var(cx, name))
        .collect::<Option<_>>()?;
    let input = cx.method.vars[extent.var].clone();
    let points = input.words().map(|words| words.names.len()).or(keys.points.number(cx.diagnostics));
    let row = Var::new("row", &main.span, Kind::Quantity(Unit::default()), Role::Computed, None);
    let columns = [input, row].into_iter().chain(kept.iter().map(|&var| cx.method.vars[var].clone())).collect();
    let (list, columns) = series(cx, details, name, &into.span, columns)?;
    Some(Action::Vary(Vary { extent, points: points.unwrap_or(41), kept, list, columns }))
}

pub(super) fn estimate(
    cx: &mut Context,
    details: &mut Details,
    main: &Named<Map<syntax::Extent>>,
    keys: &syntax::Estimate,
    step: &syntax::Step,
) -> Option<Action> {
    details.require_group(cx, &step.kind.span)?;
    let misfit = cx
        .take(keys.misfit.require(&step.span, "a value per measurement, in standard deviations"))
        .and_then(|name| named_var(cx, name))?;
    let result = |cx: &mut Context, name: String, like: Var, label: Text| {
        cx.declare(Var { name, label, symbol: Default::default(), role: Role::Computed, has_step: true, ..like })
    };
    let mut unknowns = Vec::new();
    for entry in cx.take(main.entries())? {
        let (own, input) = (entry.value.open(cx.diagnostics), Scalar::implied(&entry.key, &entry.key_span));
        let extent = extent(cx, &input, [&own.from, &own.to], &own.scale, &entry.value.span)?;
        let list = cx.scope().rows;
        let like = Var { span: entry.key_span.clone(), list, ..cx.method.vars[extent.var].clone() };
        let [best, low, high] = ["est", "low", "high"].map(|suffix| {
            let labels = Lang::ALL
                .map(|lang| Some(lang.fill(&format!("estimate.{suffix}"), &[like.label.or(lang, &like.name)])));
            let var = result(cx, format!("{}_{suffix}", like.name.replace('.', "_")), like.clone(), Text(labels))?;
            let symbols = Lang::ALL.map(|lang| {
                Some(like.symbol(lang).with_subscript(lang.get(&format!("estimate.{suffix}-mark"))).source())
            });
            cx.method.vars[var].symbol = Text(symbols);
            Some(var)
        });
        unknowns.push((extent, [best?, low?, high?]));
    }
    if !(1..=4).contains(&unknowns.len())
        || unknowns.iter().any(|unknown| cx.method.vars[unknown.0.var].words().is_some())
    {
        return cx.refuse(
            main.error("one to four numbers can be estimated").help("write `estimate: {P: {from: …, to: …}}`"),
        );
    }
    let label = Text(Lang::ALL.map(|lang| Some(lang.get("estimate.chi-square").into())));
    let rows = cx.scope().rows;
    let plain = Var::new("", main.span(), Kind::Quantity(Unit::default()), Role::Computed, rows);
    let chi_square = keys.total.text(cx.diagnostics).and_then(|name| result(cx, name.into(), plain, label));
    chi_square.into_iter().for_each(|var| cx.method.vars[var].symbol = Text::plain("χ²"));
    Some(Action::Estimate(Estimate { unknowns, misfit, chi_square }))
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
