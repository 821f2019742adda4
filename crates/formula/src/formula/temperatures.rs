//! Refuses a temperature that stands for a difference, the reverse, and a value that could be either where it matters.

use loadcase_numerics::eval::Binary;

use super::check::fault;
use super::syntax::{Ast, Form, PlacedProblem};
use super::thermal::is_of_expansion;
use super::{Checker, Expr, Measure, Thermal, Type, Typed, Value};
use crate::diagnostic::Problem;
use crate::units::{Dimension, Rounded, Unit};

/// In kelvins. Well below the boiling point of nitrogen, a literal is taken for a margin, and not for a temperature.
const LARGEST_MARGIN: f64 = 70.0;

const SAY_WHICH: &str = "say which it is in its `unit`, in a step of its own if need be: `abs_K` for a temperature, and \
                         `delta_degC`, `delta_degF` or `delta_K` for a difference";

const MATCH_THEM: &str = "declare a rise or a limit on one in `delta_degC` or `delta_degF`, and write a margin as \
                          `10[delta_degC]`; a temperature is another one plus a difference";

fn from_absolute_zero(spelling: &str) -> Problem {
    Problem::new(
        format!("in `{spelling}`, a temperature counts from absolute zero, so 20 °C is 293.15 K"),
        "for a difference, subtract two temperatures, or give it in `delta_degC` or `delta_degF`; \
         where kelvins are meant, write `(T - 0[K])` for the temperature `T`",
    )
}

fn could_be_either(spelling: &str) -> Problem {
    Problem::new(format!("`{spelling}` could be a temperature or a difference"), SAY_WHICH)
}

impl Measure {
    /// Refuses `2 * T`, `T_1 + T_2` and `alpha * T`.
    pub(super) fn has_sound_temperatures(&self, spelling: &str) -> Result<(), Problem> {
        if self.thermal.is_doubtful() { Err(from_absolute_zero(spelling)) } else { Ok(()) }
    }

    /// Proves that it is the temperature or the difference that `unit` is for. `wanted` names that place.
    pub(super) fn fits_degrees(&self, spelling: &str, unit: &Unit, wanted: &str) -> Result<(), Problem> {
        self.has_sound_temperatures(spelling)?;
        let unlike = |own: &str, other: &str| {
            Err(Problem::new(format!("`{spelling}` is a {own}, but {wanted} is a {other}"), MATCH_THEM))
        };
        match self.thermal {
            _ if self.dimension != Dimension::TEMPERATURE => Ok(()),
            Thermal::Difference if unit.is_temperature() => unlike("difference", "temperature"),
            Thermal::Count(_) | Thermal::Blend if unit.has_differences() => unlike("temperature", "difference"),
            Thermal::Untold if unit.is_scale() => Err(could_be_either(spelling)),
            _ => Ok(()),
        }
    }
}

impl Typed {
    /// A literal such as `30[degC]`, which people write for a temperature and for a difference alike.
    pub fn degrees(&self) -> Option<&Value> {
        if let Expr::Number(value) = &self.expr { Some(value).filter(|value| value.unit.is_scale()) } else { None }
    }

    /// Reads a literal such as `30[degC]` as a difference.
    pub fn into_difference(self) -> Self {
        let Some(value) = self.degrees() else { return self };
        let unit = value.unit.difference();
        Self::literal(Value { si: unit.to_si(value.unit.express(value.si)), unit, digits: value.digits })
    }

    pub(super) fn with_thermal(mut self, thermal: Thermal) -> Self {
        if let Type::Number(measure) = &mut self.ty {
            measure.thermal = thermal;
        }
        self
    }

    fn thermal(&self) -> Thermal {
        self.measure().thermal
    }

    /// A literal in kelvins that is too small for an everyday temperature.
    fn margin(&self) -> Option<f64> {
        let Expr::Number(value) = &self.expr else { return None };
        Some(value.si).filter(|kelvins| *kelvins < LARGEST_MARGIN && self.thermal() == Thermal::Either)
    }

    /// Whether it rests on a name in kelvins. A literal such as `400[K]` is whatever stands beside it.
    fn is_either(&self) -> bool {
        self.thermal() == Thermal::Either && (self.expr.names().next().is_some() || self.expr.has_locals())
    }

    /// `T_wall = T - 10[degC]` is a difference of two temperatures, though its name says that it is a lower one.
    pub fn lowers_plainly(&self, name: &str) -> Result<(), Problem> {
        let is_named_so =
            ["T", "t"].contains(&name.split('_').next().unwrap_or(name).trim_end_matches(char::is_numeric));
        let Expr::Binary(Binary::Sub, sides) = &self.expr else { return Ok(()) };
        match &sides[1] {
            Expr::Number(Value { si, unit, .. })
                if unit.is_scale() && is_named_so && self.thermal() == Thermal::Difference =>
            {
                let (reading, step) = (unit.express(*si), unit.difference().code());
                Err(Problem::new(
                    format!("`{name}` could be a lower temperature, or the difference of two"),
                    format!("subtract `{reading}[{step}]` for a temperature, or give this step `unit: {step}`"),
                ))
            }
            _ => Ok(()),
        }
    }

    /// Proves that it is known to be a temperature, where `unit` would take the zero of its scale from it.
    pub fn reads_on(&self, spelling: &str, unit: &Unit) -> Result<(), Problem> {
        let is_unknown = self.is_either() || self.thermal() == Thermal::Lowered;
        if is_unknown && unit.is_scale() && self.measure().dimension == unit.dimension {
            return Err(could_be_either(spelling));
        }
        Ok(())
    }
}

/// Whether all sides hold as many temperatures, as in a balance of heat, so that the scale's zero cancels between them.
fn is_balance(all: &[Typed]) -> bool {
    let mut counts =
        all.iter().filter_map(|own| if let Thermal::Count(count) = own.thermal() { Some(count) } else { None });
    let first = counts.next();
    let is_expansion = |own: &Typed| own.thermal() == Thermal::Misused && is_of_expansion(own.measure().dimension);
    all.iter().all(|own| own.thermal().has_temperatures() && !is_expansion(own))
        && first.is_none_or(|first| first != 1.0 && counts.all(|count| count == first))
}

impl Checker<'_> {
    /// For values that are compared, or chosen among. Beside a difference, `30[degC]` is one too.
    pub(super) fn comparable(&self, asts: &[&Ast], all: Vec<Typed>) -> Result<Vec<Typed>, PlacedProblem> {
        let has_difference = all.iter().any(|own| own.thermal() == Thermal::Difference);
        let all = if has_difference { all.into_iter().map(Typed::into_difference).collect() } else { all };
        if all.iter().any(|own| own.thermal() == Thermal::Open) || is_balance(&all) {
            return Ok(all);
        }
        let each = || asts.iter().copied().zip(&all);
        for (ast, own) in each() {
            self.placed(ast, own.measure().has_sound_temperatures(self.spelling(ast)))?;
        }
        let has_kelvins = |own: &Typed| own.measure().dimension.temperature_power() > 0.0;
        for temperature in each().filter(|own| has_kelvins(own.1) && own.1.thermal().has_temperatures()) {
            let is_alike = |own: &Typed| own.measure().dimension == temperature.1.measure().dimension;
            for other in each().filter(|own| is_alike(own.1) || matches!(own.1.ty, Type::Zero)) {
                self.beside_temperature(other, temperature)?;
            }
        }
        Ok(all)
    }

    fn beside_temperature(&self, (ast, own): (&Ast, &Typed), temperature: (&Ast, &Typed)) -> Result<(), PlacedProblem> {
        let (text, other) = (self.spelling(ast), self.spelling(temperature.0));
        let is_plain = temperature.1.measure().dimension == Dimension::TEMPERATURE;
        let is_on_scale = || {
            let parts = temperature.1.expr.parts();
            parts.into_iter().any(|part| self.unit_of(part).is_some_and(|unit| unit.is_scale()))
        };
        let is_unknown = match own.thermal() {
            Thermal::Difference if !is_plain => return Err((temperature.0.range.clone(), from_absolute_zero(other))),
            Thermal::Difference => {
                return Err(fault(
                    ast,
                    format!("`{text}` is a difference, but `{other}` is a temperature"),
                    MATCH_THEM,
                ));
            }
            _ if !is_plain || !temperature.1.thermal().is_temperature() => false,
            _ if own.margin().is_some_and(|kelvins| kelvins > 0.0) && is_on_scale() => {
                let message = format!("`{text}` looks like a difference, but `{other}` is a temperature");
                let help = format!("{MATCH_THEM}; give a temperature this near to absolute zero in `abs_K`");
                return Err(fault(ast, message, help));
            }
            _ if matches!(own.ty, Type::Zero) => return Err(bare_zero(ast)),
            Thermal::Untold => true,
            Thermal::Lowered => temperature.1.degrees().is_some(),
            _ => own.is_either(),
        };
        if !is_unknown {
            return Ok(());
        }
        let mut problem = could_be_either(text);
        if let Some(Value { si, unit, .. }) = temperature.1.degrees() {
            let difference = format!("{}[{}]", unit.express(*si), unit.difference().code());
            problem.help = Some(format!("if it is a difference, write `{difference}` for `{other}`; or {SAY_WHICH}"));
        }
        Err((ast.range.clone(), problem))
    }

    /// For the sides of `<=` and the like, which together measure `both`.
    pub(super) fn is_plain_limit(&self, asts: [&Ast; 2], sides: &[Expr; 2], both: &Type) -> Result<(), PlacedProblem> {
        let is_relative = both.measure().is_some_and(|own| own.thermal == Thermal::Relative);
        for (index, (ast, side)) in asts.into_iter().zip(sides).enumerate() {
            self.is_not_factored(ast, side)?;
            // `dT / limit <= 1` would hold for any rise up to some 300 K.
            if is_relative && sides[1 - index].bare_number() == Some(1.0) {
                let message = format!("`{}` divides a difference by a temperature in kelvins", self.spelling(ast));
                return Err(fault(ast, message, MATCH_THEM));
            }
        }
        Ok(())
    }

    /// A factor on one side of a check, as in `gamma * T <= T_max`, is meant for the reading as often as not.
    fn is_not_factored(&self, ast: &Ast, side: &Expr) -> Result<(), PlacedProblem> {
        let Expr::Binary(Binary::Mul | Binary::Div, parts) = side else { return Ok(()) };
        let [Some(a), Some(b)] = parts.each_ref().map(|part| self.unit_of(part)) else { return Ok(()) };
        let is_pure = |unit: &Unit| unit.dimension == Dimension::NONE;
        if a.is_temperature() && is_pure(&b) || is_pure(&a) && b.is_temperature() {
            return Err((ast.range.clone(), from_absolute_zero(self.spelling(ast))));
        }
        Ok(())
    }

    /// What `a + b` or `a - b` has of temperatures.
    pub(super) fn sum_of_degrees(
        &self,
        op: Binary,
        asts: [&Ast; 2],
        [a, b]: [&Typed; 2],
    ) -> Result<Thermal, PlacedProblem> {
        for (ast, own, other) in [(asts[0], a, b), (asts[1], b, a)] {
            let may_be_temperature =
                other.is_either() || matches!(other.thermal(), Thermal::Lowered | Thermal::Absolute);
            if own.degrees().is_some() && may_be_temperature {
                return Err(self.unclear_degrees(ast, own));
            }
        }
        Ok(match (op, a.thermal()) {
            (Binary::Sub, Thermal::Count(1.0) | Thermal::Absolute) if b.margin().is_some() => Thermal::Absolute,
            (_, own) => own.sum(op, b.thermal(), a.measure().dimension),
        })
    }

    /// In `dT / 30[degC]` and `alpha * 30[degC]`, nothing tells 30 K from 303.15 K.
    pub(super) fn has_plain_factors(&self, asts: [&Ast; 2], [a, b]: [&Typed; 2]) -> Result<(), PlacedProblem> {
        for (ast, own, other) in [(asts[0], a, b), (asts[1], b, a)] {
            let Some(Value { si, unit, .. }) = own.degrees() else { continue };
            // `x * 1[degC]` looks like the temperature that reads `x`, and is 274.15 times `x`.
            if unit.express(*si) == 1.0 {
                let (scale, step) = (unit.code(), unit.difference().code());
                let help = format!(
                    "write `1[{step}]` for one degree; the temperature that reads `x` is `0[{scale}] + x * 1[{step}]`"
                );
                return Err(fault(ast, format!("`1[{scale}]` is a temperature, and no unit to multiply by"), help));
            }
            if !other.thermal().has_temperatures() && other.thermal() != Thermal::Open {
                return Err(self.unclear_degrees(ast, own));
            }
        }
        Ok(())
    }

    /// In `P / (dT + 5[degC])`, the sum would be a temperature.
    pub(super) fn is_plain_divisor(&self, ast: &Ast, divisor: &Typed) -> Result<(), PlacedProblem> {
        if let (Form::Binary(Binary::Add, _, last), [_, Expr::Number(value)]) = (&ast.form, divisor.expr.children())
            && value.unit.is_scale()
            && divisor.thermal() == Thermal::Count(1.0)
        {
            return Err(self.unclear_degrees(last, &Typed::literal(value.clone())));
        }
        Ok(())
    }

    fn unclear_degrees(&self, ast: &Ast, literal: &Typed) -> PlacedProblem {
        let mut problem = could_be_either(self.spelling(ast));
        problem.help = literal.degrees().map(|Value { si, unit, .. }| {
            let (reading, step, kelvins) = (unit.express(*si), unit.difference().code(), Rounded::new(*si, 10).value);
            format!("write `{reading}[{step}]` for a difference, or `{kelvins}[K]` for a temperature")
        });
        (ast.range.clone(), problem)
    }

    /// Settles a sum or a quotient whose factors hid what it is.
    pub(super) fn with_weight(&self, typed: Typed, of: [Thermal; 2]) -> Typed {
        let is_settled = matches!(typed.thermal(), Thermal::Count(_) | Thermal::Difference | Thermal::Open);
        if is_settled || !of.into_iter().any(Thermal::has_temperatures) {
            return typed;
        }
        let thermal = self.weighed(&typed.expr, typed.measure().dimension).unwrap_or(typed.thermal());
        typed.with_thermal(thermal)
    }

    /// `abs`, `sign`, `mod` and `hypot` depend on where zero is.
    pub(super) fn has_no_scale(&self, ast: &Ast, function: &str, measure: &Measure) -> Result<(), PlacedProblem> {
        if measure.dimension != Dimension::TEMPERATURE || measure.thermal != Thermal::Count(1.0) {
            return Ok(());
        }
        let message = format!("`{function}` would count a temperature from absolute zero, so 20 °C is 293.15 K");
        Err(fault(ast, message, "give it a difference, such as `T - 0[degC]` for the temperature `T`"))
    }
}

pub(super) fn bare_zero(ast: &Ast) -> PlacedProblem {
    fault(ast, "this zero stands beside a temperature, and has no unit", "write `0[degC]`, `0[degF]` or `0[abs_K]`")
}
