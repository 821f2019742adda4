//! The commands `diff` and `cards`, and the printing of changes.

use std::path::Path;

use clap::builder::styling::Style;
use loadcase_formula::diagnostic::Diagnostics;
use loadcase_formula::lang::Lang;
use loadcase_render::pdf::{Engine, card_files};
use loadcase_study::results::Status;

use super::arguments::{CardAction, CardArguments};
use super::table::aligned;
use super::{print, tell};
use crate::disk;
use crate::review::cards::Cards;
use crate::review::{Baseline, Overview};

/// Nothing where there was no baseline.
pub fn changes(run: &Overview) -> String {
    let listed: String = (run.changes().map(|(case, changes)| {
        let lines: String = changes
            .iter()
            .map(|change| format!("  {}\n", change.text(Lang::En).replace(char::is_control, " ")))
            .collect();
        format!("{case}\n{lines}")
    }))
    .collect();
    match (&run.gone, listed.as_str()) {
        (None, _) => listed,
        (_, "") => "No changes since the baseline.\n".into(),
        _ => format!("Changes since the baseline:\n{listed}"),
    }
}

pub fn diff(old: &Path, new: &Path) -> Result<Status, Diagnostics> {
    let loader = disk::loader();
    let (old, new) = (Baseline::read(&loader, old)?, Baseline::read(&loader, new)?);
    let run = Overview::new(&new.0.into_values().collect::<Vec<_>>(), Vec::new(), Some(&old), false);
    print(&changes(&run));
    Ok(if run.differs() { Status::Fail } else { Status::Pass })
}

pub fn cards(arguments: &CardArguments) -> Result<Status, Diagnostics> {
    let (folder, mut broken) = (&arguments.cards, Diagnostics::default());
    let loader = disk::loader();
    if !loader.is_folder(folder) {
        return Err(loadcase_formula::diagnostic::Diagnostic::error(format!(
            "there is no folder `{}`",
            folder.display()
        ))
        .help("name the cards' folder with `--cards`")
        .into());
    }
    let cards = Cards::read(&loader, folder, &mut broken);
    let status = tell(&broken);
    match &arguments.action {
        CardAction::List { all } => {
            let row = |card: &crate::review::cards::Card| {
                let age = if card.is_open {
                    card.age().map_or(card.opened.clone(), |days| format!("{days} days"))
                } else {
                    "closed".into()
                };
                vec![card.id.clone(), card.case.clone(), card.check.clone(), card.owner(), age]
            };
            let head = ["card", "case", "check", "owner", "age"].map(String::from).to_vec();
            let rows: Vec<Vec<String>> =
                [head].into_iter().chain(cards.all.iter().filter(|card| *all || card.is_open).map(row)).collect();
            print(&if rows.len() > 1 { aligned(&rows, |_, _| Style::new()) } else { "No card is open.\n".into() });
        }
        CardAction::Close { id, out } => {
            cards.close(id, out)?;
            print(&format!("Closed {id}.\n"));
        }
        CardAction::Print { id, lang, typst } => {
            let path = folder.join(format!("{}.pdf", cards.find(id)?.id.replace(['/', '\\'], "-")));
            cards.save(
                &path,
                &Engine::select(typst)?.compile_files(&card_files(&cards.find(id)?.form(*lang)))?,
                true,
            )?;
            print(&format!("Wrote {}.\n", path.display()));
        }
    }
    Ok(status)
}
