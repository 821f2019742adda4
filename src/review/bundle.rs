//! `review.pdf`: a cover, the overview, and then every report's own pages under one page count.

use serde_json::{Value, json};

use super::cards::Card;
use super::{Run, Status};
use crate::lang::Lang;
use crate::report::{File, document_files, labels, utilisation_text};

/// The `/Count` of a PDF's page tree, which Typst writes uncompressed.
fn pages(pdf: &[u8]) -> Option<usize> {
    let text = String::from_utf8_lossy(pdf);
    let tree = ["/Type/Pages", "/Type /Pages"].iter().find_map(|mark| text.find(mark))?;
    text[tree..]
        .split_once("/Count")?
        .1
        .trim_start()
        .split(|letter: char| !letter.is_ascii_digit())
        .next()?
        .parse()
        .ok()
}

/// `reports` has each entry's PDF, where it has one.
pub fn files(run: &Run, reports: Vec<Option<Vec<u8>>>, cards: &[Card]) -> Vec<File> {
    let first = run.entries.iter().find(|entry| !entry.lang.is_empty());
    let lang =
        Lang::ALL.into_iter().find(|lang| first.is_some_and(|entry| entry.lang == lang.code())).unwrap_or_default();
    let cases = run.entries.iter().zip(&reports).map(|(entry, pdf)| {
        json!({
            "id": entry.case,
            "title": entry.title,
            "pass": entry.status == Status::Pass,
            "verdict": lang.get(&format!("status.{}", entry.status.name())),
            "governing": entry.governing.as_deref().or(entry.errors.first().map(String::as_str)).unwrap_or_default(),
            "utilisation": entry.utilisation.map(|own| utilisation_text(own, lang)),
            "pages": pdf.as_deref().and_then(pages).unwrap_or_default(),
        })
    });
    let changes = run.changes().map(|(case, changes)| {
        json!([case, changes.iter().map(|change| change.text(lang)).collect::<Vec<_>>().join("; ")])
    });
    let counts = [Status::Pass, Status::Fail, Status::Error]
        .map(|status| run.entries.iter().filter(|entry| entry.status == status).count().to_string());
    let document = json!({
        "lang": lang.code(),
        "project": run.entries.iter().map(|entry| entry.project.as_str()).filter(|project| !project.is_empty()).collect::<indexmap::IndexSet<_>>(),
        "tally": lang.fill("verdict.tally", &counts.each_ref().map(String::as_str)),
        "version": env!("CARGO_PKG_VERSION"),
        "cases": cases.collect::<Vec<Value>>(),
        "errors": run.errors,
        "changes": run.gone.as_ref().map(|_| changes.collect::<Vec<Value>>()),
        "cards": cards.iter().filter(|card| card.is_open).map(|card| json!([card.id, card.case, card.check, card.opened, card.owner()])).collect::<Vec<_>>(),
        "labels": labels(lang),
    });
    let embedded =
        reports.into_iter().enumerate().filter_map(|(index, pdf)| Some((format!("reports/{index}.pdf"), pdf?)));
    document_files("bundle", &document, &[]).into_iter().chain(embedded).collect()
}
