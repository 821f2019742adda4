//! What a formula's symbols and signs stand for, and where it comes from.

use std::collections::HashSet;

use loadcase_formula::formula::{Expr, Ref};
use loadcase_method::method::{Step, own_name};
use loadcase_method::walk::View;
use loadcase_numerics::eval::Unary;

use super::speller::{Speller, printed};
use crate::document::Legend;
use crate::report::account::{Notation, Sign, Spelling, Term};
use crate::report::sentences::in_sentence;

/// The symbols that were changed to tell values apart, and then the others that have a label.
pub fn terms(speller: &Speller, formula: &Expr, view: &View) -> Vec<Term> {
    let (method, lang, mut terms) = (view.method, speller.lang, Vec::new());
    let legend = |name: Ref, meaning: String| Legend {
        symbol: speller.name(name),
        meaning,
        value: (!name.is_running()).then(|| view.text(name, lang)),
    };
    for name in printed(&[formula]).0 {
        let Some(symbol) = speller.changed(name) else { continue };
        let var = &method.vars[name.var];
        let label = in_sentence(var.label.or(lang, own_name(&var.name)));
        let meaning = match (name.over, var.table()) {
            (Some(list), _) => format!("{label} ({})", in_sentence(method.lists[list].title(lang))),
            (None, Some(table)) if table.named => format!("{label} {}", view.text(Ref::to(name.var), lang)),
            _ => label,
        };
        terms.push(Term { spelling: Spelling::Changed(symbol.spelling(), name), legend: legend(name, meaning) });
    }
    let mut listed = HashSet::new();
    for name in formula.names().filter(|name| name.column.is_none() && speller.changed(*name).is_none()) {
        let var = &method.vars[name.var];
        if var.words().is_none() && !var.label(lang).is_empty() && listed.insert(name.var) {
            terms.push(Term { spelling: Spelling::Own(name.var), legend: legend(name, in_sentence(var.label(lang))) });
        }
    }
    terms
}

/// Its brackets and constants, and the tables that it reads.
pub fn signs(speller: &Speller, formula: &Expr, view: &View) -> Vec<Sign> {
    let sign = |part: &Expr| match part {
        Expr::Multiple(Unary::Ceil, _) => Some(Sign::Notation(Notation::RoundUp)),
        Expr::Multiple(..) => Some(Sign::Notation(Notation::RoundDown)),
        Expr::Unary(Unary::Ceil, _) => Some(Sign::Notation(Notation::Ceil)),
        Expr::Unary(Unary::Floor, _) => Some(Sign::Notation(Notation::Floor)),
        Expr::Gravity => Some(Sign::Notation(Notation::Gravity)),
        Expr::Name(name @ Ref { column: Some(_), .. }) => {
            let table = view.method.vars[name.var].table()?;
            let row =
                (table.named && !name.is_running()).then(|| view.text(Ref { column: None, ..*name }, speller.lang));
            Some(Sign::Table(table.clone(), row))
        }
        _ => None,
    };
    formula.parts().into_iter().filter_map(sign).collect()
}

/// Such as `[2, p. 14]`.
pub fn citation(step: &Step) -> Option<String> {
    step.cite.as_ref().map(|(source, place)| {
        if place.is_empty() { format!("[{}]", source + 1) } else { format!("[{}, {place}]", source + 1) }
    })
}
