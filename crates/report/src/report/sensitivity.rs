//! The report's section on what matters most.

use loadcase_formula::units::format_number;
use loadcase_method::method::{Run, Slot};
use loadcase_study::catalogue::Plotted;
use loadcase_study::study::{Elasticities, Elasticity, Shares, Sobol};

use super::composer::Composer;
use super::studies::{joined, plain};
use crate::document::Align::{Centre, Right, Wide};
use crate::document::{Block, Inline, Table};

impl Composer<'_> {
    fn subject(&self, subject: &Plotted) -> Vec<Run> {
        let label = self.labels().label(subject);
        if let Plotted::Value(_) = subject { label } else { self.say("sensitivity.of-check", &[label]) }
    }

    /// For the subject at `index`. With Sobol indices, the answer is about the variance.
    pub(super) fn sensitivity_answer(
        &self,
        elasticities: &Elasticities,
        sobol: Option<&Sobol>,
        index: usize,
    ) -> Option<Vec<Run>> {
        let ((subject, inputs), labels) = (elasticities.0.get(index)?, self.labels());
        let subject = self.subject(subject);
        let slope = match inputs.first().filter(|own| own.1.size() != 0.0) {
            Some(&(slot, own)) => {
                let key =
                    if matches!(own, Elasticity::Stepped(_)) { "sensitivity.trend" } else { "sensitivity.answer" };
                let change =
                    format!("{}{}", if own.size() > 0.0 { "+" } else { "" }, format_number(own.size(), 3, self.lang));
                self.say(key, &[subject.clone(), labels.symbol(slot), plain(change)])
            }
            None if inputs.iter().any(|own| own.1 == Elasticity::Undefined) => {
                self.say("sensitivity.undefined", std::slice::from_ref(&subject))
            }
            None => self.say("sensitivity.flat", std::slice::from_ref(&subject)),
        };
        let share = sobol.map(|sobol| match &sobol.subjects[index] {
            shares if shares.left_out == sobol.samples => self.say("sensitivity.no-samples", &[]),
            shares if shares.is_constant => self.say("sensitivity.constant", &[subject]),
            Shares { inputs, .. } => self.say(
                "sensitivity.share",
                &[labels.symbol(inputs[0].0), plain(format_number(100.0 * inputs[0].1[1].value, 2, self.lang))],
            ),
        });
        Some(joined([slope, share.unwrap_or_default()]))
    }

    pub(super) fn sensitivity(&mut self, elasticities: &Elasticities, sobol: Option<&Sobol>, is_withheld: bool) {
        let lang = self.lang;
        self.push(Block::heading(1, lang.get("heading.sensitivity")));
        for (index, (subject, inputs)) in elasticities.0.iter().enumerate() {
            self.prose(&self.sensitivity_answer(elasticities, sobol, index).unwrap_or_default());
            if index == 0 {
                let frozen = self.case.studies.sensitivity.as_ref().is_some_and(|asked| asked.frozen);
                let variance = sobol.map(|sobol| self.say("sensitivity.sobol", &[plain(self.count(sobol.samples))]));
                let has_degrees = self.case.method.vars.iter().any(|var| var.unit().is_scale());
                self.prose(&joined([
                    self.say("sensitivity.method", &[]),
                    if has_degrees { self.say("sensitivity.kelvins", &[]) } else { Vec::new() },
                    variance.unwrap_or_default(),
                    if is_withheld { self.say("sensitivity.withheld", &[]) } else { Vec::new() },
                    self.design(frozen),
                ]));
            }
            self.charts().tornado(self.subject(subject), inputs).into_iter().for_each(|picture| self.picture(picture));
            self.marks(inputs);
            if let Some(shares) = sobol.map(|sobol| &sobol.subjects[index]).filter(|shares| !shares.is_constant) {
                self.shares(shares);
            }
        }
    }

    /// Names the inputs that have no ordinary elasticity.
    fn marks(&mut self, inputs: &[(Slot, Elasticity)]) {
        let key = |own: Elasticity| match own {
            Elasticity::Smooth(_) => "",
            Elasticity::Stepped(_) => "sensitivity.stepped",
            Elasticity::ZeroInput => "sensitivity.zero-inputs",
            Elasticity::Tied => "sensitivity.tied",
            Elasticity::Undefined => "sensitivity.no-slope",
        };
        for wanted in
            [Elasticity::Stepped(0.0), Elasticity::ZeroInput, Elasticity::Tied, Elasticity::Undefined].map(key)
        {
            let symbols: Vec<Vec<Run>> =
                inputs.iter().filter(|own| key(own.1) == wanted).map(|own| self.labels().symbol(own.0)).collect();
            if !symbols.is_empty() {
                self.push(Block::note(Inline::runs(&self.say(wanted, &[symbols.join(&Run::Text(", ".into()))]))));
            }
        }
    }

    fn shares(&mut self, shares: &Shares) {
        let (lang, subject) = (self.lang, self.subject(&shares.subject));
        let number = |share: f64| format_number((share * 1e3).round() / 1e3, 3, lang);
        let rows = shares.inputs.iter().map(|(slot, indices)| {
            let cells = indices
                .iter()
                .flat_map(|index| [number(index.value), index.interval.map(number).join("\u{a0}…\u{a0}")]);
            self.named(*slot).into_iter().chain(cells.map(Inline::from)).collect()
        });
        let head = self.phrases(&[
            "column.symbol",
            "column.meaning",
            "column.first-order",
            "column.interval",
            "column.total",
            "column.interval",
        ]);
        self.table(Table::new(
            Inline::runs(&self.say("caption.sobol", std::slice::from_ref(&subject))),
            &[Centre, Wide, Right, Right, Right, Right],
            head,
            rows.collect(),
        ));
        if shares.left_out > 0 {
            self.push(Block::note(lang.fill("sensitivity.left-out", &[&self.count(shares.left_out)])));
        }
        self.picture(self.charts().shares(subject, shares));
    }
}
