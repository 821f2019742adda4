//! What a team does with results: summaries, baselines, JUnit, the overview page, defect cards and the review PDF.
//!
//! All of it works from `results.json` alone, so it serves a run and a merge of shards alike.

mod baseline;
pub mod bundle;
pub mod cards;
mod junit;
mod page;
pub mod stored;
pub mod summary;

pub use baseline::{Baseline, Change, read_results};
pub use summary::{Entry, Run, Status};

/// Text that XML and HTML print as it is.
fn escape(text: &str) -> String {
    let legal = text.replace(
        |letter: char| letter.is_control() && letter != '\n' || matches!(letter, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    legal.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
