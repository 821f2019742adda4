//! How charts and their captions name a case's values.

use loadcase_formula::formula::Ref;
use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Unit, exact_digits};
use loadcase_method::method::{Slot, TextRun, Var};
use loadcase_method::walk::Worksheet;
use loadcase_study::catalogue::Plotted;

use super::scale::Scale;

#[derive(Clone, Copy)]
pub struct Labels<'a> {
    pub nominal: &'a Worksheet<'a>,
    pub lang: Lang,
}

impl Labels<'_> {
    pub fn var(&self, slot: Slot) -> &Var {
        &self.nominal.method.vars[slot.var]
    }

    pub fn unit(&self, slot: Slot) -> Unit {
        self.nominal.unit(slot.var)
    }

    pub fn symbol(&self, slot: Slot) -> Vec<TextRun> {
        vec![TextRun::Symbol(self.nominal.view_of(slot).symbol(Ref::to(slot.var), self.lang))]
    }

    /// `f = 0.15`.
    pub fn setting(&self, slot: Slot, value: f64) -> Vec<TextRun> {
        let unit = self.unit(slot);
        let text = self.var(slot).text(value, &unit, exact_digits(unit.express(value), 4), self.lang);
        [self.symbol(slot), vec![TextRun::Text(format!("\u{a0}=\u{a0}{text}"))]].concat()
    }

    /// "Preload Q".
    pub fn name(&self, slot: Slot) -> Vec<TextRun> {
        let var = self.var(slot);
        match var.label(self.lang) {
            label if label.is_empty() || label.chars().count() > 48 => self.symbol(slot),
            _ if var.words().is_some() => vec![TextRun::Text(self.nominal.method.meaning(slot.var, self.lang))],
            label => [vec![TextRun::Text(format!("{label} "))], self.symbol(slot)].concat(),
        }
    }

    pub fn label(&self, plotted: &Plotted) -> Vec<TextRun> {
        match *plotted {
            Plotted::Value(slot) => self.symbol(slot),
            Plotted::Check(key) => vec![TextRun::Text(self.nominal.check_label(key, self.lang))],
            _ => vec![TextRun::Text(self.lang.get("chart.governing").into())],
        }
    }

    pub(super) fn scale(&self, slot: Slot, name: Vec<TextRun>, log: bool) -> Scale {
        let var = self.var(slot);
        let unit = (!var.unit().is_none()).then(|| TextRun::Text(format!(", {}", self.unit(slot).pretty(self.lang))));
        let words = var
            .words()
            .map(|words| (0..words.names.len()).map(|index| words.label(index as f64, self.lang).into()).collect());
        Scale {
            title: name.into_iter().chain(unit).collect(),
            log,
            integer: var.integer,
            words: words.unwrap_or_default(),
        }
    }
}
