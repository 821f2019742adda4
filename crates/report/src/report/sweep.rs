//! The report's section on a sweep.

use loadcase_formula::formula::Ref;
use loadcase_formula::units::{exact_digits, format_number};
use loadcase_method::method::{Run, Slot};
use loadcase_study::catalogue::Axis;
use loadcase_study::study::Sweep;

use super::composer::Composer;
use super::studies::{joined, plain};
use super::utilisation_text;
use crate::chart::sweep_charts;
use crate::document::Align::{Centre, Left, Right, Wide};
use crate::document::{Block, Inline, Table};

impl Composer<'_> {
    /// 10 077 696.
    pub(super) fn count(&self, count: usize) -> String {
        let digits = count.to_string();
        let groups: Vec<String> =
            digits.as_bytes().rchunks(3).rev().map(|group| String::from_utf8_lossy(group).into()).collect();
        if digits.len() > 4 { groups.join("\u{a0}") } else { digits }
    }

    pub(super) fn sweep_verdict(&self, sweep: &Sweep) -> String {
        let (lang, statistics) = (self.lang, &sweep.statistics);
        let counts = [statistics.points, statistics.passed, statistics.failed, statistics.invalid()]
            .map(|count| self.count(count));
        let key = match (statistics.failed, statistics.invalid()) {
            (0, 0) if self.sheet.state.checks.is_empty() && !statistics.has_checks() => "sweep.computed",
            (0, _) if self.sheet.state.checks.is_empty() && !statistics.has_checks() => "sweep.computed-some",
            (0, 0) => "sweep.all-pass",
            (_, 0) => "sweep.counts-valid",
            _ => "sweep.counts",
        };
        let weight = match (self.case.all_points, statistics.passed == statistics.points) {
            (true, _) => lang.get("sweep.required"),
            (false, false) => lang.get("sweep.informative"),
            (false, true) => "",
        };
        let unproven =
            (statistics.unproven > 0).then(|| lang.fill("sweep.unproven", &[&self.count(statistics.unproven)]));
        let sentences = [lang.fill(key, &counts.each_ref().map(String::as_str))].into_iter().chain(unproven);
        format!("{} {weight}", Vec::from_iter(sentences).join(" ")).trim_end().into()
    }

    pub(super) fn typed(&self, slot: Slot, value: f64) -> String {
        let var = &self.case.method.vars[slot.var];
        let unit = self.sheet.unit(slot.var);
        var.text(value, &unit, exact_digits(unit.express(value), var.digits), self.lang)
    }

    pub(super) fn axis_values(&self, axis: &Axis) -> String {
        let text = |index: usize| self.typed(axis.slot, axis.value(index));
        match axis.range {
            Some(_) => self
                .lang
                .fill(if axis.log { "sweep.log-range" } else { "sweep.range" }, &[&text(0), &text(axis.len() - 1)]),
            None if axis.len() > 30 => format!("{}; {}; …; {}", text(0), text(1), text(axis.len() - 1)),
            None => (0..axis.len()).map(text).collect::<Vec<_>>().join("; "),
        }
    }

    pub(super) fn named(&self, slot: Slot) -> [Inline; 2] {
        let var = &self.case.method.vars[slot.var];
        [
            self.symbol_cell(&self.sheet.view_of(slot), slot.var),
            match self.explained.outline.chapter {
                Some(_) if var.words().is_some() => var.label.or(self.lang, &var.name).into(),
                Some(_) => var.label(self.lang).into(),
                None => self.case.method.meaning(slot.var, self.lang).into(),
            },
        ]
    }

    pub(super) fn sweep(&mut self, sweep: &Sweep) {
        let (lang, case) = (self.lang, self.case);
        self.push(Block::heading(1, lang.get("heading.sweep")));
        self.prose(&joined([plain(self.sweep_verdict(sweep)), self.design(case.frozen)]));
        let axes = case.axes.iter().map(|axis| {
            self.named(axis.slot)
                .into_iter()
                .chain([self.axis_values(axis).into(), self.count(axis.len()).into()])
                .collect()
        });
        let head = self.phrases(&["column.symbol", "column.meaning", "column.values", "column.points"]);
        self.table(Table::new(lang.get("caption.axes").into(), &[Centre, Wide, Wide, Right], head, axes.collect()));

        let reasons = sweep
            .reasons(lang)
            .into_iter()
            .map(|(reason, count)| (vec![Run::Text(reason.replace('`', ""))], count, "sweep.invalid"));
        let warnings = sweep.notices(self.sheet, lang).into_iter().map(|(notice, count)| {
            let key = if notice.is_doubt() { "sweep.doubted" } else { "sweep.warned" };
            (self.with_id(notice), count, key)
        });
        let items: Vec<Inline> = reasons
            .chain(warnings)
            .map(|(runs, count, key)| {
                Inline::runs(&Run::fill(lang.get(key), &[vec![Run::Text(self.count(count))], runs]))
            })
            .collect();
        if !items.is_empty() {
            self.push(Block::List(items));
        }
        self.sweep_checks(sweep);
        self.sweep_results(sweep);
        let charts = sweep_charts(sweep, self.sheet, self.font);
        if !charts.is_empty() {
            self.push(Block::note(lang.get("sweep.charts")));
        }
        charts.into_iter().for_each(|picture| self.picture(picture));
    }

    fn sweep_checks(&mut self, sweep: &Sweep) {
        let lang = self.lang;
        let reached =
            sweep.model.checks.iter().zip(&sweep.statistics.checks).filter(|(_, own)| own.utilisation.count > 0);
        let rows: Vec<Vec<Inline>> = reached
            .map(|(check, own)| {
                let settings = sweep.inputs_at(own.worst).map(|(slot, value)| {
                    vec![
                        Run::Symbol(self.sheet.view_of(slot).symbol(Ref::to(slot.var), lang)),
                        Run::Text(format!("\u{a0}=\u{a0}{}", self.typed(slot, value))),
                    ]
                });
                let place = Inline::runs(&settings.collect::<Vec<_>>().join(&Run::Text("; ".into())));
                vec![
                    self.sheet.check_label(check.key, lang).into(),
                    self.count(own.failed).into(),
                    utilisation_text(own.utilisation.max, lang).into(),
                    place,
                ]
            })
            .collect();
        if !rows.is_empty() {
            let head = self.phrases(&["column.check", "column.failing", "column.worst", "column.where"]);
            self.table(Table::new(lang.get("caption.sweep-checks").into(), &[Wide, Right, Right, Wide], head, rows));
        }
    }

    fn sweep_results(&mut self, sweep: &Sweep) {
        let lang = self.lang;
        let present = sweep.model.outputs.iter().zip(&sweep.statistics.values).filter(|(_, summary)| summary.count > 0);
        let rows: Vec<Vec<Inline>> = present
            .map(|(output, summary)| {
                let var = &self.case.method.vars[output.slot.var];
                let unit = self.sheet.unit(output.slot.var);
                let bare = |value: f64| {
                    var.words().map_or_else(
                        || format_number(unit.express(value), var.digits, lang),
                        |words| words.label(value, lang).into(),
                    )
                };
                let cells = [bare(summary.min), self.bare(output.slot), bare(summary.max), unit.pretty(lang)];
                self.named(output.slot).into_iter().chain(cells.map(Inline::from)).collect()
            })
            .collect();
        if !rows.is_empty() {
            let head = self.phrases(&[
                "column.symbol",
                "column.meaning",
                "column.least",
                "column.nominal",
                "column.greatest",
                "column.unit",
            ]);
            self.table(Table::new(
                lang.get("caption.sweep-results").into(),
                &[Centre, Wide, Right, Right, Right, Left],
                head,
                rows,
            ));
        }
    }
}
