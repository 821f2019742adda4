//! `summary.json`, `.csv` and `.md`: a line for each case, made from its `results.json`.

use indexmap::IndexMap;
use loadcase_formula::diagnostic::Diagnostic;
use loadcase_formula::lang::Lang;
use loadcase_input::input::FORMAT;
use loadcase_render::pdf::{Engine, File, answer_key_files};
use loadcase_report::report::{Key, utilisation_text};
use loadcase_study::columns::spreadsheet_text;
use loadcase_study::results::{Answer, Check, Doubt, Results, Status, Sweep};
use serde::{Deserialize, Serialize};

use super::cards::Card;
use super::{Baseline, Change};

/// `summary.json`.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Summary {
    format: usize,
    pub cases: Option<Vec<Entry>>,
    pub errors: Vec<String>,
    /// The ids of the baseline's cases that are no more.
    #[serde(skip_serializing_if = "Option::is_none")]
    gone: Option<Vec<String>>,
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
    is_checked: bool,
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

/// All the cases of a run.
pub struct Run {
    pub entries: Vec<Entry>,
    /// Those that belong to no case.
    pub errors: Vec<String>,
    /// The baseline's cases that are no more; `None` without a baseline.
    pub gone: Option<Vec<Change>>,
}

impl Run {
    /// A `partial` run can't tell that a case is gone.
    pub fn new(results: &[Results], errors: Vec<String>, baseline: Option<&Baseline>, partial: bool) -> Self {
        let entries: Vec<Entry> = results.iter().map(|results| Entry::new(results, baseline)).collect();
        let ids: Vec<&str> = entries.iter().map(|entry| entry.case.as_str()).collect();
        let gone = baseline.map(|baseline| if partial { Vec::new() } else { baseline.gone(&ids) });
        Self { entries, errors, gone }
    }

    /// Each case that has changed, with its changes.
    pub fn changes(&self) -> impl Iterator<Item = (&str, &[Change])> {
        let gone = self.gone.iter().flatten().map(|gone| (gone.name.as_str(), std::slice::from_ref(gone)));
        self.entries
            .iter()
            .map(|entry| (entry.case.as_str(), &entry.changes[..]))
            .filter(|own| !own.1.is_empty())
            .chain(gone)
    }

    pub fn differs(&self) -> bool {
        self.changes().flat_map(|own| own.1).any(Change::counts)
    }

    pub fn status(&self) -> Status {
        let own = [(self.differs(), Status::Fail), (!self.errors.is_empty(), Status::Error)]
            .into_iter()
            .filter(|own| own.0)
            .map(|own| own.1);
        self.entries.iter().map(|entry| entry.status).chain(own).max().unwrap_or(Status::Pass)
    }

    /// What must be read before the tally, which counts only cases.
    pub fn alarm(&self) -> Option<&'static str> {
        (!self.errors.is_empty()).then_some("This run failed: see its errors below.")
    }

    /// "3 cases: 2 passed, 1 failed, 0 with errors".
    pub fn tally(&self) -> String {
        let [passed, failed, errors] = [Status::Pass, Status::Fail, Status::Error]
            .map(|status| self.entries.iter().filter(|entry| entry.status == status).count());
        format!(
            "{} case{}: {passed} passed, {failed} failed, {errors} with errors",
            self.entries.len(),
            if self.entries.len() == 1 { "" } else { "s" }
        )
    }
}

impl Entry {
    fn new(results: &Results, baseline: Option<&Baseline>) -> Self {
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
            changes: baseline.map(|baseline| baseline.changes(results)).unwrap_or_default(),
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

pub fn files(run: &Run, cards: &[Card], links: super::Links) -> [(&'static str, String); 5] {
    let summary = Summary {
        format: FORMAT,
        cases: Some(run.entries.clone()),
        errors: run.errors.clone(),
        gone: run.gone.as_ref().map(|gone| gone.iter().map(|change| change.name.clone()).collect()),
    };
    [
        ("summary.json", serde_json::to_string_pretty(&summary).expect("a summary has only text for keys") + "\n"),
        ("summary.csv", csv(run)),
        ("summary.md", markdown(run)),
        ("junit.xml", super::junit::xml(run)),
        ("index.html", super::page::html(run, cards, links)),
    ]
}

fn csv(run: &Run) -> String {
    let head = [
        "case",
        "status",
        "method",
        "title",
        "governing",
        "utilisation",
        "points",
        "passed",
        "failed",
        "invalid",
        "changes",
    ]
    .map(String::from)
    .to_vec();
    // An error of the run as a whole has a row without a case.
    let faults: Vec<Entry> = run
        .errors
        .iter()
        .map(|error| Entry { status: Status::Error, title: error.clone(), ..Entry::default() })
        .collect();
    let rows = run.entries.iter().chain(&faults).map(|entry| {
        let texts = [
            &entry.case,
            entry.status.name(),
            &entry.method,
            &entry.title,
            entry.governing.as_deref().unwrap_or_default(),
        ];
        let utilisation = entry.utilisation.map(|own| own.to_string());
        let counts = entry
            .sweep
            .map(|sweep| [sweep.points, sweep.passed, sweep.failed, sweep.invalid].map(|count| count.to_string()));
        texts
            .into_iter()
            .map(|text| spreadsheet_text(text).into())
            .chain([utilisation.unwrap_or_default()])
            .chain(counts.unwrap_or_default())
            .chain([entry.changes.len().to_string()])
            .collect()
    });
    delimited([head].into_iter().chain(rows), b',')
}

pub fn delimited(rows: impl Iterator<Item = Vec<String>>, delimiter: u8) -> String {
    let mut writer = csv::WriterBuilder::new().delimiter(delimiter).flexible(true).from_writer(Vec::new());
    rows.for_each(|row| writer.write_record(row).expect("writing to memory can't fail"));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

/// Text that Markdown prints as it is.
pub fn literal(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let inside_word = |at: usize| {
        at > 0 && letters[at - 1].is_alphanumeric() && letters.get(at + 1).is_some_and(|next| next.is_alphanumeric())
    };
    let escaped = letters.iter().enumerate().map(|(at, &letter)| match letter {
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        '_' if inside_word(at) => "_".into(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '$' | '~' | '@' => format!("\\{letter}"),
        _ if letter.is_control() => " ".into(),
        _ => letter.to_string(),
    });
    escaped.collect()
}

fn markdown(run: &Run) -> String {
    let (entries, errors) = (&run.entries, &run.errors[..]);
    let alarm = run.alarm().map(|alarm| format!("**{alarm}** ")).unwrap_or_default();
    let mut text = format!("# loadcase\n\n{alarm}{}.\n\n", run.tally());
    text += "| Case | Title | Verdict | Governing check | Utilisation | Sweep |\n|---|---|---|---|--:|---|\n";
    for entry in entries {
        let [case, status, governing, utilisation, sweep] = entry.cells().map(|cell| literal(&cell));
        let status = if entry.status == Status::Pass { status } else { format!("**{status}**") };
        text += &format!("| {case} | {} | {status} | {governing} | {utilisation} | {sweep} |\n", literal(&entry.title));
    }
    if run.gone.is_some() {
        let line = |(case, changes): (&str, &[Change])| {
            format!(
                "- {}\n{}",
                literal(case),
                changes.iter().map(|change| format!("  - {}\n", literal(&change.text(Lang::En)))).collect::<String>()
            )
        };
        let lines: String = run.changes().map(line).collect();
        text += &format!("\n## Changes since the baseline\n\n{}", if lines.is_empty() { "None.\n" } else { &lines });
    }
    let listed = |pick: fn(&Entry) -> Vec<String>| -> Vec<String> {
        entries
            .iter()
            .flat_map(|entry| pick(entry).into_iter().map(|message| format!("{}: {message}", entry.case)))
            .collect()
    };
    for (title, items) in [
        ("Errors", [errors, &listed(|entry| entry.errors.clone())].concat()),
        ("Doubts", listed(Entry::doubt_lines)),
        ("Warnings", listed(|entry| entry.warnings.clone())),
    ] {
        if !items.is_empty() {
            text += &format!(
                "\n## {title}\n\n{}",
                items.iter().map(|item| format!("- {}\n", literal(item))).collect::<String>()
            );
        }
    }
    text
}

/// The answer key of each table of variants, as CSV and, with an engine, as PDF.
pub fn answer_keys(entries: &[Entry], engine: Option<&Engine>) -> Result<Vec<File>, Diagnostic> {
    let mut keys: indexmap::IndexMap<&str, Key> = indexmap::IndexMap::new();
    for (entry, answer) in entries.iter().filter_map(|entry| Some((entry, entry.variant.as_ref()?))) {
        let key = keys.entry(&answer.of).or_insert(Key { title: &answer.of, rows: Vec::new() });
        key.title = if entry.title.is_empty() { key.title } else { &entry.title };
        key.rows.push((answer, entry.status.name()));
    }
    let mut files: Vec<File> = Vec::new();
    let mut taken = std::collections::HashSet::new();
    for ((id, key), place) in keys.into_iter().zip(1..) {
        // Windows and macOS ignore letter case.
        let id = if taken.insert(id.to_lowercase()) { id.to_owned() } else { format!("{id}-{place}") };
        let (lines, delimiter) = key.csv();
        // Without the mark, a spreadsheet takes UTF-8 for its own code page.
        files
            .push((format!("{id}-answers.csv"), format!("\u{feff}{}", delimited(lines.into_iter(), delimiter)).into()));
        files.extend(
            engine
                .map(|engine| engine.compile_files(&answer_key_files(&key.document())))
                .transpose()?
                .map(|pdf| (format!("{id}-answers.pdf"), pdf)),
        );
    }
    Ok(files)
}
