//! The report's section on the probability of failure.

use loadcase_formula::lang::Lang;
use loadcase_formula::units::{Rounded, exact_digits, format_number};
use loadcase_method::method::Run;
use loadcase_study::catalogue::{Correlation, Law, Scatter, Scattered};
use loadcase_study::study::Risk;

use super::composer::Composer;
use super::studies::{joined, plain};
use crate::document::Align::{Centre, Left, Right, Wide};
use crate::document::{Block, Inline, Table};

/// Below 1 %, always with a power of ten, so that the two ends of an interval look alike.
pub(super) fn probability(share: f64, lang: Lang) -> String {
    match Rounded::new(share, 3).value {
        rounded @ 1e-3..1e-2 => format!("{}·10⁻³", format_number(rounded * 1e3, 3, lang)),
        _ => format_number(share, 3, lang),
    }
}

impl Composer<'_> {
    pub(super) fn risk_answer(&self, risk: &Risk) -> Vec<Run> {
        let answer =
            risk.remote.as_ref().map_or_else(|| self.counted_answer(risk), |remote| self.remote_answer(remote));
        let required = risk.is_acceptable().zip(risk.asked.max_failure).map(|(met, most)| {
            self.say(if met { "scatter.met" } else { "scatter.not-met" }, &[plain(probability(most, self.lang))])
        });
        let undecided = risk.is_undecided().then(|| self.say("scatter.undecided", &[]));
        joined([Some(answer), required, undecided].into_iter().flatten())
    }

    fn counted_answer(&self, risk: &Risk) -> Vec<Run> {
        let ((share, [low, high]), failures) = (risk.overall(), risk.failed + risk.invalid);
        let [share, low, high] = [share, low, high].map(|share| plain(probability(share, self.lang)));
        let [failures_text, samples, invalid] =
            [failures, risk.asked.samples, risk.invalid].map(|count| plain(self.count(count)));
        let answer = self.say(
            if failures == 0 { "scatter.none" } else { "scatter.answer" },
            &[share, low, high, failures_text, samples],
        );
        joined([answer, if risk.invalid > 0 { self.say("scatter.invalid", &[invalid]) } else { Vec::new() }])
    }

    fn law_row(&self, input: &Scattered, law: &Law) -> Vec<Inline> {
        let (lang, var) = (self.lang, &self.case.method.vars[input.slot.var]);
        let (unit, spread) = (self.sheet.unit(input.slot.var), self.sheet.unit(input.slot.var).difference());
        let text = |key: &str, value: f64| match key {
            "shape" => format_number(value, 4, lang),
            _ if unit.is_scale() && Scattered::is_difference(input.family, key) => var.text(value, &spread, 4, lang),
            _ => self.typed(input.slot, value),
        };
        let given = input
            .parameters
            .iter()
            .filter(|own| !["mean", "sd", "cov"].contains(&own.0.as_str()))
            .map(|(key, &value)| lang.fill(&format!("law.{key}"), &[&text(key, value)]));
        let described = [lang.get(&format!("law.{}", input.family)).to_owned()]
            .into_iter()
            .chain(given)
            .collect::<Vec<_>>()
            .join("; ");
        let cells = [described, var.text(law.mean, &unit, 4, lang), var.text(law.sd, &spread, 3, lang)];
        self.named(input.slot).into_iter().chain(cells.map(Inline::from)).collect()
    }

    pub(super) fn risk(&mut self, risk: &Risk) {
        let (lang, asked) = (self.lang, risk.asked);
        self.push(Block::heading(1, lang.get("heading.scatter")));
        self.prose(&self.risk_answer(risk));
        let drawn = if asked.is_correlated() { "scatter.correlated" } else { "scatter.independent" };
        let interval = match &risk.remote {
            Some(remote) => self.say("rare.method", &[plain(self.count(remote.evaluations))]),
            None => self.say("scatter.exact", &[]),
        };
        self.prose(&joined([
            self.say(drawn, &[plain(asked.seed.to_string())]),
            self.say("scatter.method", &[]),
            interval,
            self.design(asked.frozen),
        ]));
        for (notice, count) in risk.doubts(self.sheet, lang) {
            self.prose(&self.say("scatter.doubted", &[plain(self.count(count)), self.with_id(notice)]));
        }
        let rows = asked.inputs.iter().zip(&risk.laws).map(|(input, law)| self.law_row(input, law)).collect();
        let head = self.phrases(&["column.symbol", "column.meaning", "column.law", "column.mean", "column.sd"]);
        self.table(Table::new(lang.get("caption.laws").into(), &[Centre, Wide, Wide, Right, Right], head, rows));
        if asked.inputs.iter().any(|input| input.parameters.contains_key("min") || input.parameters.contains_key("max"))
        {
            self.push(Block::note(lang.get("scatter.cut")));
        }
        if asked.is_correlated() {
            self.correlations(asked);
        }
        match &risk.remote {
            Some(remote) => self.remote(risk, remote),
            None => self.counts(risk),
        }
        let convergence = risk.remote.is_none().then(|| self.charts().convergence(risk));
        self.charts().utilisations(risk).into_iter().chain(convergence).for_each(|picture| self.picture(picture));
        self.scattered_results(risk);
    }

    fn correlations(&mut self, asked: &Scatter) {
        let row = |pair: &Correlation| {
            let inputs = pair.between.into_iter().flat_map(|input| self.named(asked.inputs[input].slot));
            inputs.chain([format_number(pair.rho, exact_digits(pair.rho, 3), self.lang).into()]).collect()
        };
        let head = self.phrases(&["column.symbol", "column.meaning", "column.symbol", "column.meaning", "column.rho"]);
        let (caption, rows) = (self.lang.get("caption.correlations"), asked.correlation.iter().map(row).collect());
        self.table(Table::new(caption.into(), &[Centre, Wide, Centre, Wide, Right], head, rows));
    }

    fn counts(&mut self, risk: &Risk) {
        let (lang, asked) = (self.lang, risk.asked);
        let row = |label: String, failures: usize| {
            let (share, [low, high]) = Risk::chance(failures, asked.samples);
            let [share, low, high] = [share, low, high].map(|share| probability(share, lang));
            [
                label,
                self.count(failures),
                if failures == 0 { "—".into() } else { share },
                format!("{low}\u{a0}…\u{a0}{high}"),
            ]
            .map(Inline::from)
            .to_vec()
        };
        let checks = risk
            .model
            .checks
            .iter()
            .zip(&risk.checks)
            .filter(|own| own.1.1.count + own.1.1.infinite > 0)
            .map(|(check, own)| row(self.sheet.check_label(check.key, lang), own.0));
        let invalid = (risk.invalid > 0).then(|| row(lang.get("scatter.invalid-row").into(), risk.invalid));
        let rows: Vec<_> = checks
            .chain(invalid)
            .chain([row(lang.get("scatter.overall").into(), risk.failed + risk.invalid)])
            .collect();
        let (head, last) = (
            self.phrases(&["column.check", "column.samples-failing", "column.probability", "column.interval"]),
            rows.len() - 1,
        );
        let table = Table::new(lang.get("caption.risks").into(), &[Wide, Right, Right, Right], head, rows);
        self.table(Table { bold: Some(last), ..table });
        let reasons = risk.reasons(self.case, lang, &|slot| Run::plain(&self.labels().symbol(slot)));
        let items: Vec<Inline> = reasons
            .iter()
            .map(|(reason, count)| lang.fill("sweep.invalid", &[&self.count(*count), &reason.replace('`', "")]).into())
            .collect();
        if !items.is_empty() {
            self.push(Block::List(items));
        }
    }

    fn scattered_results(&mut self, risk: &Risk) {
        let varying = risk.model.outputs.iter().zip(&risk.values).filter(|own| own.1.varies());
        let rows: Vec<Vec<Inline>> = varying
            .map(|(output, spread)| {
                let unit = self.sheet.unit(output.slot.var);
                let [mean, low, high] =
                    [spread.mean(), spread.quantile(0.05), spread.quantile(0.95)].map(|value| unit.express(value));
                let numbers = [mean, unit.difference().express(spread.sd()), low, high]
                    .map(|number| format_number(number, 4, self.lang));
                self.named(output.slot)
                    .into_iter()
                    .chain(numbers.into_iter().chain([unit.pretty(self.lang)]).map(Inline::from))
                    .collect()
            })
            .collect();
        if !rows.is_empty() {
            let head = self.phrases(&[
                "column.symbol",
                "column.meaning",
                "column.mean",
                "column.sd",
                "column.p05",
                "column.p95",
                "column.unit",
            ]);
            self.table(Table::new(
                self.lang.get("caption.scattered").into(),
                &[Centre, Wide, Right, Right, Right, Right, Left],
                head,
                rows,
            ));
        }
    }
}
