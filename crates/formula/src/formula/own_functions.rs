//! Checks a method's own functions.
//!
//! A function keeps its text and what its names meant where it was defined. It is checked once with its parameters'
//! dimensions left open, and again at each call with those of the arguments.

use std::cell::RefCell;
use std::sync::Arc;

use super::check::fault;
use super::scope::Captured;
use super::syntax::{Ast, PlacedProblem};
use super::temperatures::bare_zero;
use super::{
    Binding, Call, Checker, Expr, Function, Heading, Local, Lowering, Measure, Ref, Scope, Thermal, Type, Typed, Units,
    automatic_units, missing_factor,
};
use crate::diagnostic::Problem;
use crate::units::Unit;

/// How many operations a formula may have with the functions that it calls written out.
const LARGEST: usize = 50_000;
/// How many functions may call one another in a chain.
const DEEPEST: usize = 16;

/// Notes every answer that a scope gives.
struct Capturing<'a>(&'a dyn Scope, RefCell<Captured>);

impl Scope for Capturing<'_> {
    fn resolve(&self, owner: Option<&str>, name: &str) -> Result<Option<Binding>, Problem> {
        let found = self.0.resolve(owner, name)?;
        if let Some(binding) = &found {
            let mut captured = self.1.borrow_mut();
            captured.names.insert((owner.map(Into::into), name.into()), binding.clone());
            captured.units.extend(self.0.units(binding.target).map(|units| (binding.target, units)));
        }
        Ok(found)
    }

    fn unknown(&self, name: &str) -> Problem {
        self.0.unknown(name)
    }

    fn function(&self, name: &str) -> Result<Option<Arc<Function>>, Problem> {
        let found = self.0.function(name)?;
        self.1.borrow_mut().functions.extend(found.clone().map(|function| (name.into(), function)));
        Ok(found)
    }

    fn units(&self, name: Ref) -> Option<Units> {
        self.0.units(name)
    }
}

impl Heading {
    /// Checks the body with these parameters, inside so many operators.
    fn check<'a>(
        &'a self,
        scope: &'a dyn Scope,
        locals: Vec<(Arc<Local>, Type)>,
        operators: usize,
    ) -> Result<(Typed, Checker<'a>), PlacedProblem> {
        let mut checker = Checker { locals, operators, ..Checker::new(&self.text, scope) };
        let typed = checker.check(&self.body)?;
        let Some(unit) = &self.unit else { return Ok((typed, checker)) };
        let typed = if unit.has_differences() { typed.into_difference() } else { typed.towards(unit.dimension) };
        let unit = &typed.measure().thermal.declared_in(unit);
        match &typed.ty {
            Type::Open | Type::Zero => {}
            Type::Number(own) if own.dimension == unit.dimension => {
                let text = checker.spelling(&self.body);
                checker.fits(&self.body, &typed, unit, &format!("`{}` in {}", self.name, unit.code()))?;
                checker.placed(&self.body, typed.reads_on(text, unit))?;
                checker.placed(&self.body, typed.expr.has_unit_of(text, unit, &format!("`{}`", self.name)))?;
            }
            other => {
                let message = format!(
                    "`{}` is declared as {}, but its formula gives {}",
                    self.name,
                    unit.describe(),
                    other.describe()
                );
                let help =
                    missing_factor(checker.spelling(&self.body), other.dimension().unwrap_or_default(), unit.dimension);
                return Err(fault(&self.body, message, help));
            }
        }
        Ok((Typed { ty: Type::Number(typed.measure().kept_as(&self.name, unit)), expr: typed.expr }, checker))
    }

    fn call(&self, locals: Vec<(Arc<Local>, Type)>, body: Typed, scope: &dyn Scope) -> Arc<Call> {
        let parameters = locals.into_iter().map(|local| local.0).collect();
        let unit = self.unit.as_ref().map(|unit| body.measure().thermal.declared_in(unit));
        let automatic = || match &body.ty {
            Type::Number(measure) => Some(automatic_units(&body.expr, measure, &|name| scope.units(name)).shown),
            _ => None,
        };
        Arc::new(Call {
            name: self.name.clone(),
            symbol: self.symbol.clone(),
            parameters,
            shown: unit.clone().or_else(automatic),
            unit,
            body: body.expr,
        })
    }
}

impl Function {
    pub fn new(heading: Heading, scope: &dyn Scope) -> Result<Self, PlacedProblem> {
        let open = |name: &String| (Arc::new(Local { name: name.clone(), ..Local::default() }), Type::Open);
        let (locals, capturing) =
            (heading.parameters.iter().map(open).collect::<Vec<_>>(), Capturing(scope, RefCell::default()));
        let (typed, _) = heading.check(&capturing, locals.clone(), 0)?;
        let sees = capturing.1.into_inner();
        let depth = 1 + sees.functions.values().map(|function| function.depth).max().unwrap_or_default();
        if depth > DEEPEST {
            let message = format!("functions may call one another {DEEPEST} deep at most");
            return Err(fault(&heading.body, message, "write some of them as one"));
        }
        let gives_word = matches!(typed.ty, Type::Word(_));
        Ok(Self { definition: heading.call(locals, typed, &sees), heading, sees, depth, gives_word })
    }
}

impl Checker<'_> {
    /// A name for a value like that of `expr`, and its type.
    pub(super) fn new_local(&self, name: &str, expr: &Expr, ty: &Type) -> (Arc<Local>, Type) {
        let local = Local { name: name.into(), ..Local::default() };
        match ty {
            Type::Number(measure) => {
                let unit = automatic_units(expr, measure, &|name| self.scope.units(name)).shown;
                let ty = Type::Number(measure.kept_as(name, &unit));
                let is_fixed = !matches!(expr, Expr::Extreme(..));
                (Arc::new(Local { unit, constant: Lowering::constant(expr).filter(|_| is_fixed), ..local }), ty)
            }
            Type::Word(words) => (Arc::new(Local { words: Some(words.clone()), ..local }), ty.clone()),
            // A bare zero fits any dimension.
            Type::Zero => (Arc::new(local), Type::Open),
            _ => (Arc::new(local), ty.clone()),
        }
    }

    pub(super) fn own_call(
        &mut self,
        ast: &Ast,
        function: &Function,
        arguments: &[Ast],
    ) -> Result<(Expr, Type), PlacedProblem> {
        let Heading { name, parameters, text, span, .. } = &function.heading;
        let defined_at = |problem: Problem, part| {
            (ast.range.clone(), problem.also(&span.within(text, part), format!("in the definition of `{name}`")))
        };
        if arguments.len() != parameters.len() {
            let message = format!("`{name}` takes {} argument(s), but has {} here", parameters.len(), arguments.len());
            let help = format!("write `{name}({})`; decimals take a point", parameters.join(", "));
            return Err(defined_at(Problem::new(message, help), 0..text.len()));
        }
        let written = arguments;
        let arguments =
            written.iter().map(|argument| self.part(argument)).collect::<Result<Vec<Typed>, PlacedProblem>>()?;
        let mut locals: Vec<(Arc<Local>, Type)> = parameters
            .iter()
            .zip(&arguments)
            .map(|(name, typed)| self.new_local(name, &typed.expr, &typed.ty))
            .collect();
        let check = |locals: &[(Arc<Local>, Type)]| {
            let checked = function.heading.check(&function.sees, locals.to_vec(), self.operators);
            checked.map_err(|(part, problem)| {
                defined_at(
                    Problem { message: format!("in this call of `{name}`, {}", problem.message), ..problem },
                    part,
                )
            })
        };
        let (mut typed, inner) = check(&locals)?;
        // A bare zero takes the dimension of what the body adds it to or compares it with.
        let mut has_learnt = false;
        for ((own, ast), argument) in locals.iter_mut().zip(written).zip(&arguments) {
            self.placed(ast, argument.measure().has_sound_temperatures(self.spelling(ast)))?;
            if !matches!(argument.ty, Type::Zero) {
                continue;
            }
            if let Some((_, measure)) = inner.beside_open.iter().find(|beside| Arc::ptr_eq(&beside.0, &own.0)) {
                if measure.thermal == Thermal::Count(1.0) {
                    return Err(bare_zero(ast));
                }
                let unit = Unit::usual(measure.dimension);
                let ty = Type::Number(Measure::of_name(&own.0.name, &unit));
                (*own, has_learnt) =
                    ((Arc::new(Local { name: own.0.name.clone(), unit, ..Local::default() }), ty), true);
            }
        }
        if has_learnt {
            typed = check(&locals)?.0;
        }
        self.written_out += typed.expr.parts().len();
        if self.written_out > LARGEST {
            let message =
                format!("with its functions written out, this formula would pass the limit of {LARGEST} operations");
            return Err(fault(ast, message, "give a call that is repeated a step of its own"));
        }
        let is_open = arguments.iter().any(|argument| matches!(argument.ty, Type::Open));
        let ty = if matches!(typed.ty, Type::Open) && !is_open { Type::Zero } else { typed.ty.clone() };
        let arguments = arguments.into_iter().map(|argument| argument.expr).collect();
        Ok((Expr::Call(function.heading.call(locals, typed, &function.sees), arguments), ty))
    }
}
