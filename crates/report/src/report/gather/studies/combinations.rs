//! The report's section on a table of load combinations.

use loadcase_formula::formula::{Env, Expr, Ref};
use loadcase_formula::units::{exact_digits, format_quantity};
use loadcase_method::method::{Slot, TextRun};
use loadcase_numerics::eval::Node;
use loadcase_study::study::{Envelope, Findings, Row};

use super::common::{charts, notices};
use crate::document::Align::{Left, Right, Wide};
use crate::document::{Inline, Table};
use crate::report::account::Item;
use crate::report::gather::draft::Draft;
use crate::report::gather::facts::Facts;
use crate::report::numbers::{grouped, utilisation_text};
use crate::report::sentences::{joined, phrases, plain};

pub fn answer(facts: Facts, envelope: &Envelope) -> Vec<TextRun> {
    let statistics = envelope.statistics();
    let failed = statistics.failed - statistics.unproven;
    let key = match (failed, statistics.invalid()) {
        (0, 0) if statistics.unproven > 0 => "combinations.all-met",
        (0, 0) => "combinations.all-pass",
        (0, _) => "combinations.invalid",
        (_, 0) => "combinations.fail",
        _ => "combinations.fail-invalid",
    };
    let counts = [statistics.points, failed, statistics.invalid()].map(|own| plain(grouped(own)));
    let utilisation = facts.sheet.governing().map(|own| utilisation_text(own.1.utilisation.value(), facts.lang));
    let name = plain(&envelope.governing.name);
    let governs = match utilisation {
        Some(utilisation) => facts.say("combinations.governs", &[name, plain(utilisation)]),
        None => facts.say("combinations.shown", &[name]),
    };
    let none_found = (failed > 0 && !envelope.design.is_empty()).then_some("combinations.none-found");
    joined(
        [facts.say(key, &[&counts[..], &[governs]].concat())]
            .into_iter()
            .chain(none_found.map(|key| facts.say(key, &[]))),
    )
}

/// For page one, whose checks are those of one row and may be met where another row fails them.
pub fn headline(facts: Facts, envelope: &Envelope, findings: &Findings) -> Vec<TextRun> {
    let basis = if findings.has_studies() { facts.say("combinations.studies", &[]) } else { Vec::new() };
    let is_met_here = |key| facts.sheet.state.checks.get(&key).is_none_or(|own| own.passes == Node::TRUE);
    let elsewhere = envelope.worst_rows().filter(|worst| worst.failed > 0 && is_met_here(worst.check));
    let elsewhere = Vec::from_iter(elsewhere.map(|worst| facts.sheet.check_label(worst.check, facts.lang)));
    let elsewhere =
        (!elsewhere.is_empty()).then(|| facts.say("combinations.elsewhere", &[plain(elsewhere.join("; "))]));
    let one_row = facts.say("combinations.one-row", &[]);
    joined([answer(facts, envelope), one_row, elsewhere.unwrap_or_default(), basis])
}

/// `F = 12 kN; α = 60°`.
fn settings(facts: Facts, settings: impl Iterator<Item = (Slot, f64)>) -> Vec<TextRun> {
    let settings = settings.map(|(slot, value)| facts.labels().setting(slot, value));
    settings.collect::<Vec<_>>().join(&TextRun::Text("; ".into()))
}

/// With the figures that the calculation shows.
fn chosen_value(facts: Facts, slot: Slot, value: f64) -> Vec<TextRun> {
    let (labels, var) = (facts.labels(), &facts.case.method.vars[slot.var]);
    let text = match facts.sheet.view_of(slot).shown(Ref::to(slot.var), value) {
        Expr::Number(own) => {
            format_quantity(value, &own.unit, exact_digits(own.unit.express(value), var.digits), facts.lang)
        }
        _ => var.text(value, &labels.unit(slot), var.digits, facts.lang),
    };
    [labels.symbol(slot), plain(format!("{}{text}", if var.is_number() { "\u{a0}=\u{a0}" } else { " " }))].concat()
}

/// Its name, and its number where that tells more.
fn row_title(facts: Facts, row: &Row) -> String {
    let number = row.index + 1;
    match row.name == number.to_string() {
        true => row.name.clone(),
        false => facts.lang.fill("combinations.numbered", &[&row.name, &grouped(number)]),
    }
}

pub fn section(facts: Facts, draft: &mut Draft, envelope: &Envelope) {
    let (lang, table) = (facts.lang, envelope.table);
    draft.push(Item::heading(1, lang.get("heading.combinations")));
    draft.prose(&answer(facts, envelope));

    let given = table.columns.iter().map(|column| facts.labels().symbol(column.slot));
    let given = given.collect::<Vec<_>>().join(&TextRun::Text(", ".into()));
    let file = table.file.rsplit(['/', '\\']).next().unwrap_or_default();
    let method = facts.say("combinations.method", &[plain(file), given, plain(row_title(facts, &envelope.governing))]);
    let chosen = envelope.design.iter().map(|own| chosen_value(facts, own.0, own.1));
    let chosen = chosen.collect::<Vec<_>>().join(&TextRun::Text("; ".into()));
    let key = if envelope.statistics().failed == envelope.statistics().unproven {
        "combinations.chosen"
    } else {
        "combinations.nearest"
    };
    let design = if chosen.is_empty() { Vec::new() } else { facts.say(key, &[chosen]) };
    draft.prose(&joined([method, design]));

    let reasons = envelope.reasons(facts.sheet, lang).into_iter().map(|(reason, (count, first))| {
        let arguments = [grouped(count), row_title(facts, first), reason.replace('`', "")];
        facts.say("combinations.reason", &arguments.map(plain))
    });
    let reasons = reasons.map(|runs| Inline::runs(&runs)).collect();
    let raised = envelope.statistics().notices(&envelope.model, facts.sheet, lang);
    draft.extend(notices(reasons, raised, "combinations.doubted", "combinations.warned"));

    let rows = envelope.worst_rows().map(|worst| {
        let inputs = table.columns.iter().map(|column| column.slot).zip(worst.row.values.iter().copied());
        vec![
            facts.sheet.check_label(worst.check, lang).into(),
            row_title(facts, worst.row).into(),
            Inline::runs(&settings(facts, inputs)),
            utilisation_text(worst.utilisation, lang).into(),
            grouped(worst.failed).into(),
        ]
    });
    let rows: Vec<Vec<Inline>> = rows.collect();
    if !rows.is_empty() {
        let head = ["column.check", "column.combination", "column.values", "column.worst", "column.rows-failing"];
        let (caption, head) = (lang.get("caption.worst-combinations").into(), phrases(&head, lang));
        let name = if envelope.worst_rows().any(|own| own.row.name.chars().count() > 12) { Wide } else { Left };
        draft.table(Table::new(caption, &[Wide, name, Wide, Right, Right], head, rows));
    }
    charts(facts, draft.font)
        .combinations(envelope, utilisation_text)
        .into_iter()
        .for_each(|picture| draft.picture(picture));
}
