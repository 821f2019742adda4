//! Reads one typed value against its declaration, and words what that allows.

use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Span, suggest};
use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Commas, Dimension, Unit, clean, read_quantity};
use loadcase_numerics::eval::Binary;

use super::{Given, Kind, Role, Var};

impl Var {
    /// Reads a value of the right kind, whatever its size. Warnings go to `diagnostics`.
    pub fn read(
        &self,
        text: &str,
        span: &Span,
        commas: Commas,
        diagnostics: &mut Diagnostics,
    ) -> Result<Given, Diagnostic> {
        if let Some(words) = self.words() {
            let index = words.find(text.trim()).ok_or_else(|| {
                let message = match (&self.kind, text.trim()) {
                    (_, "") => format!("`{}` has no value", self.name),
                    (Kind::Part(table), text) => {
                        format!("unknown {} `{text}`: table `{}` has no such row", self.name, table.name)
                    }
                    (_, text) => format!("`{}` can't be `{text}`", self.name),
                };
                Diagnostic::error(message).at(span).help(suggest(text, &words.names))
            })? as f64;
            return Ok(Given { value: index, unit: Unit::default(), number: index, span: span.clone() });
        }
        let reading = read_quantity(&self.name, text, &self.unit(), commas).map_err(|problem| problem.at(span))?;
        diagnostics.0.extend(reading.warning.map(|problem| problem.at(span).as_concern(Concern::UnitCase)));
        Ok(Given { value: reading.si, number: reading.typed.0, unit: reading.typed.1, span: span.clone() })
    }

    /// A value that a study has found, as if a case had typed it in this variable's own unit.
    pub fn as_given(&self, value: f64, span: &Span) -> Given {
        let unit = self.unit();
        Given { value, number: clean(unit.express(value)), unit, span: span.clone() }
    }

    /// This variable as the difference of two of its values, such as a step or a deviation.
    pub fn difference(&self) -> Self {
        let unit = self.unit();
        let unit =
            if unit.dimension == Dimension::TEMPERATURE && !unit.has_differences() { unit.scale() } else { unit };
        Self {
            kind: if self.is_number() { Kind::Quantity(unit.difference()) } else { self.kind.clone() },
            ..self.clone()
        }
    }

    /// Whether a value is within the declared bounds.
    pub fn allows(&self, value: f64) -> bool {
        self.bounds.iter().all(|(comparison, bound)| comparison.apply(value, *bound) == 1.0)
    }

    /// Refuses a value outside the declared bounds.
    pub fn admit(&self, value: f64, span: &Span) -> Result<(), Diagnostic> {
        let rule = match self.allows(value) {
            false => self.range_text(),
            true if self.integer && value.fract() != 0.0 => "a whole number".into(),
            true => return Ok(()),
        };
        let message = format!("`{}` must be {rule}, but is {}", self.name, self.typed(value));
        Err(Diagnostic::error(message).at(span).help("check the value, its sign and its unit"))
    }

    /// "above 0 mm and at most 1 mm".
    pub fn range_text(&self) -> String {
        let rule = |(comparison, bound): &(Binary, f64)| {
            let words = match comparison {
                Binary::AtLeast => "at least",
                Binary::AtMost => "at most",
                Binary::Greater => "above",
                _ => "below",
            };
            format!("{words} {}", self.typed(*bound))
        };
        self.bounds.iter().map(rule).collect::<Vec<_>>().join(" and ")
    }

    /// A value as a user would type it.
    pub fn typed(&self, value: f64) -> String {
        if let Some(words) = self.words() {
            return words.name(value).into();
        }
        let number = clean(self.unit().express(value));
        let number = if number == 0.0 || (1e-4..1e9).contains(&number.abs()) {
            number.to_string()
        } else {
            format!("{number:e}")
        };
        format!("{number} {}", self.unit().code()).trim_end().into()
    }

    pub fn default(&self) -> Option<f64> {
        if let Role::Defaulted(value) = self.role { Some(value).filter(|_| !self.is_passed) } else { None }
    }

    /// A value that the method accepts: its own example, or one inside its ranges.
    pub fn sample(&self) -> String {
        let one = if self.words().is_some() { 0.0 } else { self.unit().to_si(1.0) };
        let ends: Vec<f64> = self.bounds.iter().map(|bound| bound.1).collect();
        let middle = |ends: &[f64]| ends.iter().sum::<f64>() / ends.len() as f64;
        let beside = ends.iter().flat_map(|end| [end + one, end - one, *end]);
        let mut candidates = (self.default().into_iter())
            .chain(self.usual.or(self.valid).map(|range| middle(&range)))
            .chain([one, middle(&ends)])
            .chain(beside);
        let admitted = candidates.find(|value| value.is_finite() && self.admit(*value, &self.span).is_ok());
        self.example.clone().unwrap_or_else(|| self.typed(admitted.unwrap_or(one)))
    }

    /// "`F` (Force)", for messages.
    pub fn mention(&self) -> String {
        match self.label(Lang::En) {
            "" => format!("`{}`", self.name),
            label => format!("`{}` ({label})", self.name),
        }
    }
}
