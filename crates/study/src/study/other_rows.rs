//! A study starts from the governing combination alone. Where its answer would speak for the others too, it is tried on them.

use loadcase_formula::lang::Lang;
use loadcase_method::method::Inputs;
use loadcase_method::walk::Worksheet;

use super::{Envelope, Optimum, Range};
use crate::Cancel;
use crate::catalogue::Case;

const MOST_NAMED: usize = 3;

/// A study's answer that some row of the table doesn't bear out.
pub struct Refuted {
    /// Of the translation table.
    key: &'static str,
    row: String,
}

impl Refuted {
    pub fn doubt(&self, lang: Lang) -> String {
        lang.fill(self.key, &[&self.row])
    }
}

/// Tries the optimum and the ends of the limit on the whole table.
pub fn refuted(
    case: &Case,
    nominal: &Worksheet,
    optimum: Option<&Optimum>,
    range: Option<&Range>,
    cancel: &Cancel,
) -> Vec<Refuted> {
    let Some(table) = case.combinations.as_deref().filter(|table| table.count > 1) else { return Vec::new() };
    let mut points: Vec<(&'static str, Inputs)> = Vec::new();
    if let Some(sheet) = optimum.filter(|own| own.passes).and_then(|own| own.sheet(nominal)) {
        points.push(("doubt.optimum-row", as_built(&sheet, case)));
    }
    // A limit on a column of the table is about that load, whichever row has it.
    let range = range.filter(|own| table.columns.iter().all(|column| column.slot != own.asked.slot));
    if let Some((range, own)) = range.and_then(|range| Some((range, range.own?))) {
        for end in range.extent(&range.stretches[own]) {
            let mut inputs = if range.asked.frozen { as_built(nominal, case) } else { nominal.inputs.clone() };
            inputs.common.clear();
            inputs.given.insert(range.asked.slot, case.method.vars[range.asked.slot.var].as_given(end, &case.span));
            points.push(("doubt.limit-row", inputs));
        }
    }
    let refute = |(key, inputs): (&'static str, Inputs)| {
        let case = Case { inputs, ..case.clone() };
        match Envelope::new(&case, table, None, false, cancel) {
            Ok(envelope) => envelope.first_unmet().map(|row| Refuted { key, row: row.name.clone() }),
            Err(_) => Some(Refuted { key, row: "…".into() }),
        }
    };
    points.into_iter().filter_map(refute).collect()
}

pub fn doubt_of_sweep(case: &Case, envelope: &Envelope, lang: Lang) -> Option<String> {
    // Where the sweep sets every column, it doesn't matter which row it starts from.
    let is_swept = envelope.table.columns.iter().all(|column| case.axes.iter().any(|axis| axis.slot == column.slot));
    (case.all_points && !is_swept).then(|| lang.fill("doubt.sweep-row", &[&envelope.governing.name]))
}

pub fn doubt_of_scatter(envelope: &Envelope, nominal: &Worksheet, lang: Lang) -> Option<String> {
    let harder = envelope.harder_rows(nominal);
    if harder.is_empty() {
        return None;
    }
    let named = harder
        .iter()
        .take(MOST_NAMED)
        .map(|own| lang.fill("combinations.harder-row", &[&nominal.check_label(own.check, lang), &own.row.name]));
    let named = Vec::from_iter(named.chain((harder.len() > MOST_NAMED).then(|| "…".into())));
    Some(lang.fill("combinations.harder", &[&named.join("; ")]))
}

/// A point's inputs, with its sizes and parts given.
fn as_built(sheet: &Worksheet, case: &Case) -> Inputs {
    let mut inputs = Inputs { common: Default::default(), ..sheet.inputs.clone() };
    for (slot, value) in sheet.values().filter(|own| sheet.method.vars[own.0.var].is_designed) {
        let is_passed_on = sheet.method.vars[slot.var].is_passed && sheet.state.held(slot).given;
        if !is_passed_on {
            inputs.given.entry(slot).or_insert_with(|| case.method.vars[slot.var].as_given(value, &case.span));
        }
    }
    inputs
}
