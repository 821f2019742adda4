//! What the section on the optimum says of its reliability.

use loadcase_formula::units::{DIGITS, format_number, format_quantity};
use loadcase_method::method::Run;
use loadcase_study::study::{Optimum, Reliability, Verdict};

use super::composer::Composer;
use super::scatter::probability;
use super::studies::{joined, plain};
use crate::document::Align::{Right, Wide};
use crate::document::{Inline, Table};

const MOST_CHECKS: usize = 8;

impl Composer<'_> {
    fn objective_text(&self, optimum: &Optimum, goal: f64) -> String {
        let unit = self.case.settings.units.unit(&optimum.asked.goal.unit);
        format_quantity(optimum.asked.objective(goal), &unit, DIGITS, self.lang)
    }

    /// As a share of the plain optimum's objective, where that means something.
    fn cost_text(&self, optimum: &Optimum, own: &Reliability) -> String {
        let (unit, base) = (self.case.settings.units.unit(&optimum.asked.goal.unit), own.plain.score.goal);
        if unit.is_scale() || optimum.asked.objective(base) <= 0.0 {
            return format_quantity(own.cost(), &unit.difference(), 3, self.lang);
        }
        format!("{}\u{a0}%", format_number(100.0 * own.cost() / base.abs(), 3, self.lang))
    }

    /// The key of the answer, and its arguments after the settings and the objective's formula.
    pub(super) fn reliable_answer(&self, optimum: &Optimum, own: &Reliability) -> (&'static str, Vec<Vec<Run>>) {
        let key = match (own.is_met(), own.is_undecided()) {
            (false, true) => "reliable.undecided",
            (false, false) => "reliable.none",
            _ if own.cost() <= 0.0 => "reliable.free",
            _ if optimum.asked.maximise => "reliable.less",
            _ => "reliable.more",
        };
        let ([low, high], lang) = (own.found.interval, self.lang);
        let chance = match own.found.p_fail > 0.0 {
            true => lang.fill(
                if own.is_approximate { "reliable.approximate" } else { "reliable.chance" },
                &[&probability(own.found.p_fail, lang), &probability(low, lang), &probability(high, lang)],
            ),
            false if own.is_approximate => lang.fill("reliable.unfound", &[&probability(high, lang)]),
            false => lang.fill("reliable.below", &[&probability(high, lang)]),
        };
        let arguments = [
            self.objective_text(optimum, own.found.design.score.goal),
            self.objective_text(optimum, own.plain.score.goal),
            self.cost_text(optimum, own),
            chance,
            probability(own.max_failure, lang),
            lang.get(if optimum.exhaustive { "reliable.best" } else { "reliable.found" }).into(),
        ];
        (key, arguments.map(plain).into())
    }

    /// How the probability was found, and what it comes from.
    pub(super) fn reliable_method(&mut self, own: &Reliability) {
        let (lang, found) = (self.lang, &own.found);
        let likeliest = found.checks.first().map(|(check, _)| plain(self.sheet.check_label(*check, lang)));
        let sentences = [
            Some(self.say("reliable.method", &[own.designs, own.samples].map(|count| plain(self.count(count))))),
            Some(self.say("reliable.seed", &[plain(found.seed.to_string())])),
            (own.confirmations > 1).then(|| self.say("reliable.tries", &[plain(self.count(own.confirmations - 1))])),
            own.unjudged.as_ref().map(|(count, _)| self.say("reliable.unjudged", &[plain(self.count(*count))])),
            likeliest.map(|label| self.say("reliable.likeliest", &[label])),
        ];
        self.prose(&joined(sentences.into_iter().flatten()));
    }

    /// The plain optimum beside the reliable one.
    pub(super) fn reliable_table(&mut self, optimum: &Optimum, own: &Reliability) {
        let lang = self.lang;
        let designs = [(&own.plain, own.plain_verdict.as_ref()), (&own.found.design, Some(&own.found))];
        // One design has one estimate.
        let designs = if own.is_plain() { [designs[1]; 2] } else { designs };
        let row = |label: Inline, cells: [String; 2]| [label].into_iter().chain(cells.map(Inline::from)).collect();
        let estimated = |label: String, text: &dyn Fn(&Verdict) -> Option<String>| {
            row(label.into(), designs.map(|own| own.1.and_then(text).unwrap_or_else(|| "—".into())))
        };
        let shown = |share: f64| (share > 0.0).then(|| probability(share, lang));
        let mut rows: Vec<Vec<Inline>> = Vec::new();
        for (index, slot) in optimum.asked.vary.iter().map(|freedom| freedom.slot()).enumerate() {
            let cells = designs.map(|own| self.typed(slot, own.0.values[index]));
            rows.push(row(Inline::runs(&self.labels().name(slot)), cells));
        }
        let objective = vec![format!("{} ", lang.get("reliable.objective")).into(), self.goal_formula(optimum)];
        rows.push(row(Inline::Sequence(objective), designs.map(|own| self.objective_text(optimum, own.0.score.goal))));
        let verdicts = designs.iter().rev().filter_map(|own| own.1);
        let checks: indexmap::IndexSet<_> = verdicts.flat_map(|own| &own.checks).map(|own| own.0).collect();
        for check in checks.into_iter().take(MOST_CHECKS) {
            let label = lang.fill("reliable.check", &[&self.sheet.check_label(check, lang)]);
            rows.push(estimated(label, &|own| shown(own.checks.iter().find(|own| own.0 == check)?.1)));
        }
        let bold = Some(rows.len());
        rows.push(estimated(lang.get("reliable.overall").into(), &|own| shown(own.p_fail)));
        rows.push(estimated(lang.get("column.interval").into(), &|own| {
            Some(own.interval.map(|end| probability(end, lang)).join("\u{a0}…\u{a0}"))
        }));
        let found = if own.is_met() { "column.reliable" } else { "column.safest" };
        let head = self.phrases(&["column.meaning", "column.plain", found]);
        self.table(Table {
            bold,
            ..Table::new(lang.get("caption.reliable").into(), &[Wide, Right, Right], head, rows)
        });
    }
}
