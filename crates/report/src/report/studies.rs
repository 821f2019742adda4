//! What the sections on studies share. Each opens with its answer, which page one repeats.

use loadcase_method::method::Run;
use loadcase_method::walk::Notice;
use loadcase_study::study::Findings;

use super::composer::Composer;
use crate::chart::{Labels, StudyCharts};
use crate::document::Inline;

pub(super) fn plain(text: impl Into<String>) -> Vec<Run> {
    vec![Run::Text(text.into())]
}

/// Sentences as one paragraph, without those that are empty.
pub(super) fn joined(sentences: impl IntoIterator<Item = Vec<Run>>) -> Vec<Run> {
    sentences.into_iter().filter(|sentence| !sentence.is_empty()).collect::<Vec<_>>().join(&Run::Text(" ".into()))
}

impl<'a> Composer<'a> {
    pub(super) fn labels(&self) -> Labels<'a> {
        Labels { nominal: self.sheet, lang: self.lang }
    }

    pub(super) fn charts(&self) -> StudyCharts<'a> {
        StudyCharts { labels: self.labels(), font: self.font }
    }

    pub(super) fn say(&self, key: &str, arguments: &[Vec<Run>]) -> Vec<Run> {
        Run::fill(self.lang.get(key), arguments)
    }

    /// For a reviewer, a doubt's message ends with the id that accepts it.
    pub(super) fn with_id(&self, notice: Notice) -> Vec<Run> {
        let id = (notice.is_doubt() && !self.is_note).then(|| plain(format!("({})", notice.id)));
        joined([notice.message].into_iter().chain(id))
    }

    /// That a study starts from the governing combination, if any; and whether it keeps the design, if the method makes one.
    pub(super) fn design(&self, frozen: bool) -> Vec<Run> {
        let designs = self.case.method.vars.iter().any(|var| var.is_designed);
        let design = designs.then_some(if frozen { "sweep.frozen" } else { "sweep.resized" });
        let start = self.case.combinations.as_ref().map(|_| "combinations.start");
        joined(start.into_iter().chain(design).map(|key| self.say(key, &[])))
    }

    pub(super) fn headlines(&self, findings: &Findings) -> Vec<Inline> {
        let all = [
            findings.combinations.map(|own| self.combinations_headline(own, findings)),
            findings.sweep.as_ref().map(|sweep| plain(self.sweep_verdict(sweep))),
            findings.risk.as_ref().map(|risk| self.risk_answer(risk)),
            findings.elasticities.as_ref().and_then(|own| self.sensitivity_answer(own, findings.sobol.as_ref(), 0)),
            findings.range.as_ref().map(|range| self.range_answer(range)),
        ];
        all.iter()
            .flatten()
            .map(|runs| Inline::runs(runs))
            .chain(findings.optimum.iter().map(|optimum| self.optimum_answer(optimum)))
            .collect()
    }

    pub(super) fn studies(&mut self, findings: &Findings) {
        findings.combinations.iter().for_each(|own| self.combinations(own));
        findings.sweep.iter().for_each(|sweep| self.sweep(sweep));
        findings.risk.iter().for_each(|risk| self.risk(risk));
        findings
            .elasticities
            .iter()
            .for_each(|own| self.sensitivity(own, findings.sobol.as_ref(), findings.withholds_sobol()));
        findings.range.iter().for_each(|range| self.range(range));
        findings.optimum.iter().for_each(|optimum| self.optimum(optimum));
    }
}
