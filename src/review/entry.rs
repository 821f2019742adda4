//! What `summary.json` holds: a line for each case, made from its `results.json`.

use indexmap::IndexMap;
use loadcase_formula::lang::Lang;
use loadcase_report::report::utilisation_text;
use loadcase_study::results::{Answer, Check, Doubt, Results, Status, Sweep};
use serde::{Deserialize, Serialize};

use super::Change;

/// `summary.json`.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Summary {
    pub format: usize,
    pub cases: Option<Vec<Entry>>,
    pub errors: Vec<String>,
    /// The ids of the baseline's cases that are no more.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gone: Option<Vec<String>>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Counts {
    pub points: usize,
    pub passed: usize,
    pub failed: usize,
    pub invalid: usize,
}

impl Counts {
    fn of(sweep: &Sweep) -> Option<Self> {
        Some(Self { points: sweep.points?, passed: sweep.passed?, failed: sweep.failed?, invalid: sweep.invalid? })
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub case: String,
    pub status: Status,
    pub method: String,
    pub title: String,
    pub governing: Option<String>,
    /// Of the governing check.
    pub utilisation: Option<f64>,
    pub sweep: Option<Counts>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub doubts: Vec<Doubt>,
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub warning_ids: Vec<String>,
    pub errors: Vec<String>,
    #[serde(skip)]
    pub variant: Option<Answer>,
    #[serde(skip)]
    pub checks: IndexMap<String, Check>,
    /// Whether it has a check, at the nominal point or in its sweep.
    #[serde(skip)]
    pub(super) is_checked: bool,
    #[serde(skip)]
    pub requirements: IndexMap<String, bool>,
    #[serde(skip)]
    pub combinations: Option<loadcase_study::results::Combinations>,
    #[serde(skip)]
    pub lang: Option<Lang>,
    #[serde(skip)]
    pub project: String,
    #[serde(skip_deserializing, skip_serializing_if = "Vec::is_empty")]
    pub changes: Vec<Change>,
}

impl Entry {
    pub(super) fn new(results: &Results, changes: Vec<Change>) -> Self {
        Self {
            case: results.case.clone(),
            status: results.status,
            method: results.method.clone(),
            title: results.title.clone().unwrap_or_default(),
            governing: results.governing().map(Into::into),
            utilisation: results.governing().and_then(|check| results.checks.get(check)).map(Check::utilisation),
            sweep: results.sweep.as_ref().and_then(Counts::of),
            doubts: results.doubts().into(),
            warnings: results.warnings.clone(),
            warning_ids: results.warning_ids.clone(),
            errors: results.errors().into(),
            variant: results.variant.clone(),
            checks: results.checks.clone(),
            is_checked: !results.checks.is_empty() || results.sweep.as_ref().is_some_and(|own| !own.checks.is_empty()),
            requirements: results.requirements.clone().unwrap_or_default(),
            combinations: results.combinations.clone(),
            lang: results.lang(),
            project: results.project.clone().unwrap_or_default(),
            changes,
        }
    }

    pub fn open_doubts(&self) -> impl Iterator<Item = &Doubt> {
        self.doubts.iter().filter(|doubt| !doubt.accepted)
    }

    /// Each doubt as a line of text.
    pub fn doubt_lines(&self) -> Vec<String> {
        let line = |Doubt { id, message, reason, .. }: &Doubt| match reason {
            Some(reason) => format!("Accepted ({id}): {message} The reason: {reason}"),
            None => format!("Not proven ({id}): {message}"),
        };
        self.doubts.iter().map(line).collect()
    }

    /// The case, its verdict, its governing check and open doubts, that check's utilisation, and how its combinations and its sweep went.
    pub fn cells(&self) -> [String; 5] {
        let utilisation = self.utilisation.map(|own| utilisation_text(own, Lang::En));
        let sweep = self.sweep.map(|sweep| {
            let invalid = if sweep.invalid > 0 { format!(", {} invalid", sweep.invalid) } else { String::new() };
            let verb = if self.is_checked { "pass" } else { "computed" };
            format!("{} of {} {verb}{invalid}", sweep.passed, sweep.points)
        });
        let combinations = self.combinations.as_ref().and_then(|all| {
            Some(format!("{} of {} combinations pass", all.rows?.saturating_sub(all.failed? + all.invalid?), all.rows?))
        });
        let open = Vec::from_iter(indexmap::IndexSet::<&str>::from_iter(self.open_doubts().map(|own| &*own.id)));
        let doubted = open.first().map(|id| format!("doubt: {id}{}", if open.len() > 1 { ", …" } else { "" }));
        [
            self.case.clone(),
            self.status.name().into(),
            Vec::from_iter(self.governing.clone().into_iter().chain(doubted)).join("; "),
            utilisation.unwrap_or_default(),
            Vec::from_iter(combinations.into_iter().chain(sweep)).join("; "),
        ]
    }
}
