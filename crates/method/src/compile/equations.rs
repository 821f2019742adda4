//! The step `find`: unknowns, and the equations that they solve.

use loadcase_formula::diagnostic::{Diagnostic, Span};
use loadcase_formula::formula::{Expr, Measure, Type, Typed, Value};
use loadcase_formula::units::{Dimension, Unit};
use loadcase_numerics::eval::Binary;

use super::Context;
use super::temperatures::unanchored;
use super::values::define;
use crate::method::{Action, Find, Role, Unknown};
use crate::syntax::{self, Entry, Named, Scalar};

const MOST_UNKNOWNS: usize = 30;
/// In kelvins. Any other unknown without a start begins at 1 in SI units, whatever unit shows it.
const ROOM_TEMPERATURE: f64 = 293.15;

pub(super) fn find(
    cx: &mut Context,
    main: &Named<syntax::Value<syntax::Unknown>>,
    keys: &syntax::Find,
    step: &syntax::Step,
) -> Option<Action> {
    let entries = main.entries().map_err(|error| error.help("name each unknown, as in `find: {x: {unit: mm}, y: {}}`"));
    let entries = cx.take(entries)?;
    // A start can't rest on another unknown, so all are read before any is declared.
    let starts: Vec<_> =
        entries.iter().map(|entry| entry.value.own.keys.start.get().map(|start| cx.formula(start, 0))).collect();
    let unknowns: Vec<Option<Unknown>> =
        entries.iter().zip(starts).map(|(entry, start)| unknown_of(cx, entry, start)).collect();
    let written = cx.take(keys.equations.require(&step.span, "[a == b, c == d]"))?;
    let equations: Vec<Option<[Expr; 2]>> = written.items.iter().map(|node| equation(cx, node)).collect();
    let (unknowns, equations): (Vec<Unknown>, Vec<[Expr; 2]>) =
        (unknowns.into_iter().collect::<Option<_>>()?, equations.into_iter().collect::<Option<_>>()?);

    let is_used = |unknown: &Unknown| {
        equations.iter().flatten().flat_map(Expr::names).any(|name| name.var == unknown.var && !name.is_running())
    };
    let is_summed =
        |side: &Expr| side.names().any(|name| name.is_running() && unknowns.iter().any(|own| own.var == name.var));
    let fault = if !(1..=MOST_UNKNOWNS).contains(&unknowns.len()) {
        main.error(format!("`find` takes from 1 to {MOST_UNKNOWNS} unknowns"))
            .help("split the system, or eliminate some by hand")
    } else if equations.len() != unknowns.len() {
        let message = format!("there are {} unknown(s), but {} equation(s)", unknowns.len(), equations.len());
        written.error(message).help("give as many equations as unknowns")
    } else if equations.iter().flatten().any(is_summed) {
        written
            .error("these equations run over the unknowns of other rows")
            .help("inside `each`, every row is solved by itself")
    } else if let Some((entry, _)) = entries.iter().zip(&unknowns).find(|(_, unknown)| !is_used(unknown)) {
        Diagnostic::error(format!("no equation has `{}`", entry.key))
            .at(&entry.key_span)
            .help("use it in one, or remove it")
    } else {
        let find = Find { unknowns, equations };
        let Some(fault) = unanchored(cx.method, &find) else { return Some(Action::Find(find)) };
        fault
    };
    cx.refuse(fault)
}

/// `start` is `Some(None)` where it has a fault.
fn unknown_of(
    cx: &mut Context,
    entry: &Entry<syntax::Value<syntax::Unknown>>,
    start: Option<Option<(Typed, Span)>>,
) -> Option<Unknown> {
    entry.value.own.open(cx.diagnostics);
    let declared = &entry.value.declared;
    let has_start = start.is_some();
    let start = start.unwrap_or_else(|| {
        let unit = declared.unit.peek().and_then(|unit| Unit::parse(unit).ok()).unwrap_or_default();
        let ty = Type::Number(Measure::of_name(&entry.key, &unit));
        let start = if unit.dimension == Dimension::TEMPERATURE { ROOM_TEMPERATURE } else { 1.0 };
        Some((Typed { expr: Expr::Number(Value::exact(start, unit)), ty }, entry.key_span.clone()))
    });
    let (var, start) = define(cx, &entry.key, &entry.key_span, Role::Computed, start, declared)?;
    let own = &mut cx.method.vars[var];
    if !own.is_number() {
        let error = Diagnostic::error("an unknown is a number").at(&entry.value.own.span);
        return cx.refuse(error.help("give it a `unit`, or none"));
    }
    // What its start measures says nothing of it.
    own.measure = None;
    Some(Unknown { var, start, has_start })
}

fn equation(cx: &mut Context, node: &Scalar) -> Option<[Expr; 2]> {
    match cx.condition(node)? {
        Expr::Binary(Binary::Equal, sides)
            if !sides.iter().any(|side| matches!(side, Expr::Word(..) | Expr::Recode(..))) =>
        {
            Some(*sides)
        }
        _ => cx.refuse(node.error("this is no equation").help("write two numbers with one `==` between them")),
    }
}
