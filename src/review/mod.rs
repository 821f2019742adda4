//! What a team does with results: summaries, baselines, JUnit, the overview page, defect cards and the review PDF.
//!
//! All of it works from `results.json` alone, so it serves a run and a merge of shards alike.

mod answers;
mod baseline;
pub mod bundle;
pub mod cards;
mod change;
mod entry;
mod evidence;
mod junit;
mod overview;
mod page;
pub mod summary;

pub use answers::answer_keys;
pub use baseline::Baseline;
pub use change::Change;
pub use entry::Entry;
pub use overview::Overview;
pub use page::Links;

/// A text with spaces for the characters that XML and HTML can't hold.
fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() && letter != '\n' || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}
