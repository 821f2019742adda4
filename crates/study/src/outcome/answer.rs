//! A variant's row of the answer key.

use loadcase_formula::formula::Ref;
use loadcase_formula::units::Unit;
use loadcase_method::method::{Inputs, Slot};
use loadcase_method::walk::Worksheet;

use crate::catalogue::{Case, Listed};
use crate::results::{Answer, Cell, Language, Shown, Unknown};

/// `None` for a case that is no variant. One in error has a row without cells.
pub fn of(listed: &Listed, computed: Option<(&Case, &Worksheet)>) -> Option<Answer> {
    let (variant, settings) = (listed.variant.as_ref()?, &listed.settings);
    Some(Answer {
        of: variant.of.clone(),
        name: variant.name.clone(),
        student: settings.details["student"].clone(),
        group: settings.details["group"].clone(),
        lang: Some(Language::Known(settings.lang)),
        cells: computed.map(|(case, sheet)| cells(case, sheet, &variant.varied)).unwrap_or_default(),
        unknown: Unknown::new(),
    })
}

/// The inputs that its table sets, then the main results.
fn cells(case: &Case, sheet: &Worksheet, varied: &[String]) -> Vec<Cell> {
    let (method, lang) = (&*case.method, case.settings.lang);
    let inputs = sheet.values().map(|value| value.0).filter(|slot| varied.contains(&Inputs::input_name(method, *slot)));
    let slots: indexmap::IndexSet<Slot> = inputs.chain(case.recorded.iter().copied()).collect();
    let cell = |slot: Slot| {
        let (var, view, value) = (&method.vars[slot.var], sheet.view_of(slot), sheet.state.value(slot));
        let head = if var.is_number() {
            view.symbol(Ref::to(slot.var), lang).spelling()
        } else {
            method.label_in_chapter(&var.name, var.label.or(lang, &var.name), lang)
        };
        // Two lists' values may have one symbol.
        let head = match var.list.filter(|_| case.inputs.is_qualified(slot)) {
            Some(list) if var.is_number() => {
                view.symbol(Ref::to(slot.var), lang).with_subscript(method.lists[list].title(lang)).spelling()
            }
            Some(_) => case.inputs.name(method, slot),
            None => head,
        };
        let word = (!var.is_number()).then(|| view.text(Ref::to(slot.var), lang));
        let (stored, shown) = (var.stored_unit(), case.settings.units.unit(&var.unit()));
        let number = |unit: &Unit| value.filter(|_| word.is_none()).map(|value| unit.express(value)).into();
        Cell {
            name: case.inputs.name(method, slot),
            head,
            unit: stored.pretty(lang),
            number: number(&stored),
            shown: (shown != stored).then(|| Shown {
                unit: shown.pretty(lang),
                number: number(&shown),
                unknown: Unknown::new(),
            }),
            word,
            unknown: Unknown::new(),
        }
    };
    slots.into_iter().map(cell).collect()
}
