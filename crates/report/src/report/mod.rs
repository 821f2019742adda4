//! Decides what a case's report and a table's answer key say, and builds them as a `document`.
//!
//! A report is made in two stages. `gather` goes once through the worksheet and the findings, typesets the formulas and
//! draws the figures, and gives an `account` of them. `wording` then tells that account to a reviewer, and as a note.

mod account;
mod answers;
mod compose;
mod gather;
mod grammar;
mod numbers;
mod outcomes;
mod sentences;
mod wording;

pub use answers::Key;
pub use compose::{compose, worked_steps};
pub use numbers::utilisation_text;
