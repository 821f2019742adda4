//! The report's section on a table of load combinations.

use loadcase_formula::formula::{Env, Expr, Ref};
use loadcase_formula::units::{exact_digits, format_quantity};
use loadcase_method::method::{Run, Slot};
use loadcase_numerics::eval::Node;
use loadcase_study::study::{Envelope, Findings, Row};

use super::composer::Composer;
use super::studies::{joined, plain};
use super::utilisation_text;
use crate::document::Align::{Left, Right, Wide};
use crate::document::{Block, Inline, Table};

impl Composer<'_> {
    pub(super) fn combinations_answer(&self, envelope: &Envelope) -> Vec<Run> {
        let statistics = envelope.statistics();
        let failed = statistics.failed - statistics.unproven;
        let key = match (failed, statistics.invalid()) {
            (0, 0) if statistics.unproven > 0 => "combinations.all-met",
            (0, 0) => "combinations.all-pass",
            (0, _) => "combinations.invalid",
            (_, 0) => "combinations.fail",
            _ => "combinations.fail-invalid",
        };
        let counts = [statistics.points, failed, statistics.invalid()].map(|own| plain(self.count(own)));
        let utilisation = self.sheet.governing().map(|own| utilisation_text(own.1.utilisation.value(), self.lang));
        let name = plain(&envelope.governing.name);
        let governs = match utilisation {
            Some(utilisation) => self.say("combinations.governs", &[name, plain(utilisation)]),
            None => self.say("combinations.shown", &[name]),
        };
        let none_found = (failed > 0 && !envelope.design.is_empty()).then_some("combinations.none-found");
        joined(
            [self.say(key, &[&counts[..], &[governs]].concat())]
                .into_iter()
                .chain(none_found.map(|key| self.say(key, &[]))),
        )
    }

    /// For page one, whose checks are those of one row and may be met where another row fails them.
    pub(super) fn combinations_headline(&self, envelope: &Envelope, findings: &Findings) -> Vec<Run> {
        let basis = if findings.has_studies() { self.say("combinations.studies", &[]) } else { Vec::new() };
        let is_met_here = |key| self.sheet.state.checks.get(&key).is_none_or(|own| own.passes == Node::TRUE);
        let elsewhere = envelope.worst_rows().filter(|worst| worst.failed > 0 && is_met_here(worst.check));
        let elsewhere = Vec::from_iter(elsewhere.map(|worst| self.sheet.check_label(worst.check, self.lang)));
        let elsewhere =
            (!elsewhere.is_empty()).then(|| self.say("combinations.elsewhere", &[plain(elsewhere.join("; "))]));
        let one_row = self.say("combinations.one-row", &[]);
        joined([self.combinations_answer(envelope), one_row, elsewhere.unwrap_or_default(), basis])
    }

    /// `F = 12 kN; α = 60°`.
    fn settings(&self, settings: impl Iterator<Item = (Slot, f64)>) -> Vec<Run> {
        let settings = settings.map(|(slot, value)| self.labels().setting(slot, value));
        settings.collect::<Vec<_>>().join(&Run::Text("; ".into()))
    }

    /// With the figures that the calculation shows.
    fn chosen(&self, slot: Slot, value: f64) -> Vec<Run> {
        let (labels, var) = (self.labels(), &self.case.method.vars[slot.var]);
        let text = match self.sheet.view_of(slot).shown(Ref::to(slot.var), value) {
            Expr::Number(own) => {
                format_quantity(value, &own.unit, exact_digits(own.unit.express(value), var.digits), self.lang)
            }
            _ => var.text(value, &labels.unit(slot), var.digits, self.lang),
        };
        [labels.symbol(slot), plain(format!("{}{text}", if var.is_number() { "\u{a0}=\u{a0}" } else { " " }))].concat()
    }

    /// Its name, and its number where that tells more.
    fn combination_title(&self, row: &Row) -> String {
        let number = row.index + 1;
        match row.name == number.to_string() {
            true => row.name.clone(),
            false => self.lang.fill("combinations.numbered", &[&row.name, &self.count(number)]),
        }
    }

    pub(super) fn combinations(&mut self, envelope: &Envelope) {
        let (lang, table) = (self.lang, envelope.table);
        self.push(Block::heading(1, lang.get("heading.combinations")));
        self.prose(&self.combinations_answer(envelope));

        let given = table.columns.iter().map(|column| self.labels().symbol(column.slot));
        let given = given.collect::<Vec<_>>().join(&Run::Text(", ".into()));
        let file = table.file.rsplit(['/', '\\']).next().unwrap_or_default();
        let method =
            self.say("combinations.method", &[plain(file), given, plain(self.combination_title(&envelope.governing))]);
        let chosen = envelope.design.iter().map(|own| self.chosen(own.0, own.1));
        let chosen = chosen.collect::<Vec<_>>().join(&Run::Text("; ".into()));
        let key = if envelope.statistics().failed == envelope.statistics().unproven {
            "combinations.chosen"
        } else {
            "combinations.nearest"
        };
        let design = if chosen.is_empty() { Vec::new() } else { self.say(key, &[chosen]) };
        self.prose(&joined([method, design]));

        let reasons = envelope.reasons(self.sheet, lang).into_iter().map(|(reason, (count, first))| {
            let arguments = [self.count(count), self.combination_title(first), reason.replace('`', "")];
            self.say("combinations.reason", &arguments.map(plain))
        });
        let notices = envelope.model.notices(envelope.statistics(), self.sheet, lang).into_iter();
        let warnings = notices.map(|(notice, count)| {
            let key = if notice.is_doubt() { "combinations.doubted" } else { "combinations.warned" };
            self.say(key, &[plain(self.count(count)), self.with_id(notice)])
        });
        let items: Vec<Inline> = reasons.chain(warnings).map(|runs| Inline::runs(&runs)).collect();
        if !items.is_empty() {
            self.push(Block::List(items));
        }

        let rows = envelope.worst_rows().map(|worst| {
            let inputs = table.columns.iter().map(|column| column.slot).zip(worst.row.values.iter().copied());
            vec![
                self.sheet.check_label(worst.check, lang).into(),
                self.combination_title(worst.row).into(),
                Inline::runs(&self.settings(inputs)),
                utilisation_text(worst.utilisation, lang).into(),
                self.count(worst.failed).into(),
            ]
        });
        let rows: Vec<Vec<Inline>> = rows.collect();
        if !rows.is_empty() {
            let head = ["column.check", "column.combination", "column.values", "column.worst", "column.rows-failing"];
            let (caption, head) = (lang.get("caption.worst-combinations").into(), self.phrases(&head));
            let name = if envelope.worst_rows().any(|own| own.row.name.chars().count() > 12) { Wide } else { Left };
            self.table(Table::new(caption, &[Wide, name, Wide, Right, Right], head, rows));
        }
        self.charts().combinations(envelope, utilisation_text).into_iter().for_each(|picture| self.picture(picture));
    }
}
