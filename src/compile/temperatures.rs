//! The warnings of a method where a temperature stands for a difference, or a difference for a temperature.

use super::Compiler;
use crate::concern::Concern;
use crate::diagnostic::{Diagnostic, Span};
use crate::formula::{Expr, Thermal, Type, Typed};
use crate::lang::{Lang, Text};
use crate::method::{Action, Caution, Prose, Step};
use crate::units::{Dimension, Unit};

impl Compiler<'_> {
    /// Adds a warning about the formula at `place` to the step in hand, unless that has one.
    pub(super) fn doubt(&mut self, phrase: &str, place: &Span) {
        if !self.doubts.is_empty() {
            return;
        }
        let formula = place.text().trim_matches(['"', ' ']).split_whitespace().collect::<Vec<_>>().join(" ");
        let text = Text(Lang::ALL.map(|lang| Some(lang.fill(phrase, &[&formula]))));
        let message = Prose { text, ..Prose::default() };
        self.doubts.push(Step::new(
            place,
            Action::Warn { condition: Expr::Truth(true), message, caution: Caution::Warning(Concern::MethodWarning) },
        ));
    }

    /// A formula as that of a value in `unit`, which tells what a literal such as `30[degC]` is.
    pub(super) fn for_unit(&mut self, typed: Typed, unit: &Unit, place: &Span) -> Typed {
        let typed = if unit.has_differences() { typed.into_difference() } else { typed };
        self.judge_temperature(&typed, unit, place);
        typed
    }

    fn judge_temperature(&mut self, typed: &Typed, unit: &Unit, place: &Span) {
        if matches!(typed.ty, Type::Zero) && unit.is_scale() {
            let error = Diagnostic::error("this zero is a temperature, and has no unit").at(place);
            return self.diagnostics.push(error.help(format!("write `0[{}]`", unit.code())));
        }
        let (thermal, is_degrees) = (typed.measure().thermal, unit.dimension == Dimension::TEMPERATURE);
        let is_literal = matches!(typed.expr, Expr::Number(_));
        let has = |wanted: &[Dimension]| {
            let mut units = typed.expr.names().filter_map(|name| self.method.units(name));
            units.any(|units| wanted.contains(&units.shown.dimension))
        };
        // The laws of gases and of radiation give a temperature from none.
        let is_root = matches!(typed.expr, Expr::Binary(crate::eval::Binary::Pow, _));
        let is_law =
            is_root || has(&[Dimension::PRESSURE, Dimension::SPEED]) && !has(&[Dimension::TEMPERATURE.pow(-1.0)]);
        if thermal.is_doubtful()
            || thermal == Thermal::Count(1.0) && is_degrees && unit.has_differences() && !is_literal
        {
            self.doubt("warning.kelvins", place);
        } else if unit.is_scale() && (thermal == Thermal::Difference || thermal == Thermal::Untold && !is_law) {
            self.doubt("warning.no-temperature", place);
        }
    }
}
