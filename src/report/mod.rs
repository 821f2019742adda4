//! A case's report: the data that a template receives, as `report.typ`, and the engines that typeset it.

mod calculation;
mod choice;
mod data;
mod document;
mod engine;
mod inputs;
mod overview;
mod sweep;

pub use document::report_files;
pub use engine::Engine;
pub use overview::utilisation_text;
