//! What a report says, as a document that knows no output format.

pub mod chart;
pub mod document;
pub mod drawing;
pub mod fonts;
pub mod marking;
pub mod outcome;
pub mod report;
