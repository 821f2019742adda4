//! A case's outcome, with its report.

use loadcase_study::catalogue::Listed;
use loadcase_study::outcome::{Outcome, Request, Unfinished, calculate_with};

use crate::document::Report;
use crate::fonts::Typeface;
use crate::report::compose;

/// The outcome has a document unless the case is in error. Its charts are laid out for `font`.
pub fn calculate(listed: &Listed, request: Request, font: &Typeface) -> Result<Outcome<Report>, Unfinished> {
    calculate_with(listed, request, Some(&|case, sheet, findings| compose(case, sheet, findings, font)))
}
