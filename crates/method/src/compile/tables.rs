//! The steps `choose` and `lookup`, and what every step that reads a table needs.

use std::sync::Arc;

use loadcase_formula::concern::Concern;
use loadcase_formula::formula::{Expr, Typed, missing_factor};
use loadcase_formula::lang::{Lang, Text};
use loadcase_formula::units::Unit;
use loadcase_numerics::eval::Unary;

use super::{Assets, Context};
use crate::method::{Action, Candidates, Caution, Check, Kind, Role, Step, Table, Var, VarId};
use crate::syntax::{self, Entry, Key, Outside, Scalar};

pub(super) fn source_table(
    cx: &mut Context,
    assets: &mut Assets,
    from: &Key<Scalar>,
    step: &syntax::Step,
) -> Option<Arc<Table>> {
    let from = cx.take(from.require(&step.span, "the name of a table"))?;
    assets.table(cx, from)
}

/// Declares the variable that holds a row of the step's table.
pub(super) fn part(
    cx: &mut Context,
    assets: &mut Assets,
    main: &Scalar,
    from: &Key<Scalar>,
    step: &syntax::Step,
    role: Role,
) -> Option<VarId> {
    let name = cx.take(main.text())?;
    let Some(table) = source_table(cx, assets, from, step) else {
        cx.notes.broken.insert(name.into());
        return None;
    };
    let mut var = Var { has_step: true, ..Var::new(name, &main.span, Kind::Part(table), role, cx.place.each) };
    var.label = step.declared.label.text(cx.diagnostics);
    cx.declare(var)
}

/// The rows that a `choose` tries, if it has a `where`.
pub(super) fn candidates(
    cx: &mut Context,
    var: Option<VarId>,
    keys: &syntax::Choose,
    step: &syntax::Step,
) -> Option<Candidates> {
    let Some(condition) = keys.condition.get() else {
        let error =
            step.keys.message.get()?.0.written.error("a choice's `message` is said when no row meets its `where`");
        return cx.refuse(error.help("add `where`, or remove `message`"));
    };
    let (message, span) = (cx.prose(step.keys.message.get()), &condition.span);
    let (condition, var) = (cx.condition(condition)?, &cx.method.vars[var?]);
    let label = Text(Lang::ALL.map(|lang| Some(lang.fill("check.candidate", &[var.label.or(lang, &var.name)]))));
    let id = format!("{}{}", var.name, Check::OF_CANDIDATES);
    let check = cx.method.checks.push(Check { id, label, list: cx.place.each, is_fit: true, outcome: None });
    // It is reached only to fail, so a sound case has no line for it.
    let step = |action: Action| Step { chapter: cx.place.chapter, ..Step::new(span, action) };
    let steps = vec![step(Action::Check { check, condition: condition.clone() })];
    let is_broken = Expr::Unary(Unary::Not, Box::new(condition.clone()));
    let rule = vec![step(Action::When { condition: is_broken, steps, otherwise: Vec::new(), quiet: true })];
    Some(Candidates { message, condition, rule })
}

pub(super) fn lookup(
    cx: &mut Context,
    assets: &mut Assets,
    main: &Scalar,
    keys: &syntax::Lookup,
    step: &syntax::Step,
) -> Option<Action> {
    let var = part(cx, assets, main, &keys.table, step, Role::Computed)?;
    let condition = cx.take(keys.condition.require(&step.span, "a condition on the row"))?;
    Some(Action::Lookup { var, message: cx.prose(step.keys.message.get()), condition: cx.condition(condition)? })
}

/// Proves that the formula of an entry of `at` measures what its column does.
pub(super) fn fits_column(cx: &mut Context, argument: &Entry<Scalar>, typed: &Typed, unit: &Unit) -> Option<()> {
    let (measure, key, text) = (typed.measure(), &argument.key, argument.value.span.text());
    if unit.is_none() && (measure.is_angle() || measure.is_share() || measure.dimension != unit.dimension) {
        let kind = if measure.is_share() { "a percentage".into() } else { typed.ty.describe() };
        let error = argument.value.error(format!("the table's `{key}` has no unit, but this is {kind}"));
        let help =
            format!("head its column `{key} [UNIT]`; for one across the top, end the corner with `\\ {key} [UNIT]`");
        return cx.refuse(error.help(help));
    }
    if let Some(found) = typed.ty.dimension().filter(|found| *found != unit.dimension) {
        let error = argument.value.error(format!(
            "column `{}` is {}, but this is {}",
            argument.key,
            unit.describe(),
            typed.ty.describe()
        ));
        return cx.refuse(error.help(missing_factor(text, found, unit.dimension)));
    }
    let wanted = format!("column `{key}`");
    let fits = measure.fits(text, unit, &wanted).and_then(|()| typed.expr.has_unit_of(text, unit, &wanted));
    cx.take(fits.map_err(|problem| problem.at(&argument.value.span)))
}

/// What an `interpolate` says where it takes the nearest edge of its table. `None` if it refuses to.
pub(super) fn at_edge(cx: &mut Context, name: &str, keys: &syntax::Interpolate) -> Option<Caution> {
    match keys.outside.value(cx.diagnostics)? {
        Outside::Error => None,
        Outside::Hold => Some(Caution::Warning(Concern::HeldAtEdge)),
        Outside::Doubt => Some(Caution::Doubt { id: name.trim().into() }),
    }
}
