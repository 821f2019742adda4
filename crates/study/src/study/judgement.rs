//! A case's verdict: its checks, its requirements, and every doubt and warning, wherever it was raised.

use std::collections::HashSet;

use indexmap::{IndexMap, IndexSet};
use loadcase_formula::concern::Concern;
use loadcase_formula::diagnostic::{Diagnostic, FaultKind, Severity, meant};
use loadcase_formula::lang::Lang;
use loadcase_method::method::TextRun;
use loadcase_method::walk::{Notice, Worksheet};

use super::{Findings, Model};
use crate::catalogue::Case;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Passes,
    /// Nothing fails, and a doubt is open.
    Unproven,
    Fails,
}

pub struct Judgement {
    pub standing: Standing,
    /// Whether each requirement beyond the nominal point's checks is met.
    pub requirements: IndexMap<&'static str, bool>,
    pub doubts: Vec<Notice>,
    pub warnings: Vec<Notice>,
}

impl Judgement {
    pub fn new(case: &Case, sheet: &Worksheet, findings: &Findings, lang: Lang) -> Self {
        let mut notices = Vec::from_iter(case.notices.iter().filter_map(|own| of_reading(own, lang)));
        match findings.combinations {
            Some(envelope) => notices.extend(envelope.notices(case, sheet, lang)),
            None => notices.extend(sheet.notices(lang)),
        }
        notices.extend(findings.notices(case, sheet, lang));
        let named: HashSet<String> = notices.iter().map(|own| own.id.clone()).collect();
        notices.extend(accepted_in_studies(sheet, findings, lang).into_iter().filter(|own| !named.contains(&own.id)));
        let mut said = HashSet::new();
        notices.retain(|own| said.insert((own.id.clone(), TextRun::plain(&own.message))));

        let (doubts, mut warnings): (Vec<Notice>, Vec<Notice>) = notices.into_iter().partition(Notice::is_doubt);
        warnings.extend(unused_acceptances(case, &doubts, lang));
        let has_open = doubts.iter().any(|own| own.is_open(&case.inputs));
        let mut requirements = findings.requirements();
        let standing = match (sheet.meets_checks() && !findings.has_failure(), has_open) {
            (true, true) => Standing::Unproven,
            (true, false) if requirements.values().all(|met| *met) => Standing::Passes,
            _ => Standing::Fails,
        };
        requirements.extend((!doubts.is_empty()).then_some(("doubts", !has_open)));
        Self { standing, requirements, doubts, warnings }
    }
}

/// What was said while the case was read. Most of that is in English alone.
fn of_reading(said: &Diagnostic, lang: Lang) -> Option<Notice> {
    let Severity::Concern(concern) = said.severity else { return None };
    let text = match (&said.remark, &said.kind) {
        _ if lang == Lang::En => said.message.clone(),
        (Some(remark), _) => remark.text(lang),
        (None, FaultKind::UnitCase(typed)) => lang.fill("warning.reading", &[typed]),
        (None, _) => said.message.clone(),
    };
    Some(Notice::new(concern, text))
}

/// A study that tries points of its own choice may rest on any acceptance that its model can call for.
fn accepted_in_studies(sheet: &Worksheet, findings: &Findings, lang: Lang) -> Vec<Notice> {
    let models: [Option<&Model>; 3] = [
        findings.risk.as_ref().map(|own| &own.model),
        findings.range.as_ref().map(|own| &own.model),
        findings.optimum.as_ref().map(|own| &own.model),
    ];
    let raised = models.into_iter().flatten().flat_map(|model| &model.raised);
    let notices = raised.map(|own| own.origin.notice(sheet, None, lang));
    let accepted = notices.filter(|own| own.is_doubt() && !own.is_open(sheet.inputs));
    accepted.map(|own| Notice { message: TextRun::fill(lang.get("doubt.in-studies"), &[own.message]), ..own }).collect()
}

fn unused_acceptances(case: &Case, doubts: &[Notice], lang: Lang) -> Vec<Notice> {
    let raised: IndexSet<&str> = doubts.iter().map(|own| own.id.as_str()).collect();
    let open = Vec::from_iter(raised.iter().filter(|id| !case.inputs.accepted.contains_key(**id)));
    let unused = case.inputs.accepted.keys().filter(|id| !raised.contains(id.as_str()));
    let warning = |id: &String| {
        // An id is easily typed without its chapter.
        let near = open.iter().position(|own| own.ends_with(&format!(".{id}"))).or_else(|| meant(id, &open));
        let text = match near {
            Some(near) => lang.fill("accept.misspelt", &[id, open[near]]),
            None if case.method.checks.iter().any(|check| check.id == *id) => lang.fill("accept.check", &[id]),
            None => lang.fill("accept.unused", &[id]),
        };
        Notice::new(Concern::UnusedAcceptance, text)
    };
    unused.map(warning).collect()
}
