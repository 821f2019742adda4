//! A case's report: the data that a template receives, as `report.typ`, and the engines that typeset it.

mod answers;
mod calculation;
mod choice;
mod data;
mod document;
mod engine;
mod fonts;
mod inputs;
mod limit;
mod optimum;
mod overview;
mod scatter;
mod sensitivity;
mod sentences;
mod studies;
mod sweep;

pub use answers::{Answer, Key};
pub use document::{File, document_files, font, font_of, labels, report_files, show_changes};
pub use engine::Engine;
pub use overview::utilisation_text;
