//! The writer of Word files, over the same document as `pdf`.

mod fields;
mod flow;
mod front;
mod grid;
mod math;
mod math_lines;
mod note;
mod numbering;
mod overview;
mod package;
mod page;
mod pictures;
mod review;
mod styles;
mod table;
mod text;
mod xml;

use loadcase_formula::diagnostic::Diagnostic;
use loadcase_report::document::Report;
use loadcase_study::catalogue::Style;

use crate::fonts::Font;
use flow::Flow;

/// The reader's program finds fonts for the text, but the letters of figures are drawn here.
pub fn check_letters(report: &Report) -> Result<(), Diagnostic> {
    let font = Font::find(&report.font);
    report.figures().try_for_each(|figure| pictures::stand_ins(&figure.artwork, &font).map(drop))
}

/// The bytes of `report.docx`.
pub fn write(report: &Report) -> Vec<u8> {
    let mut flow = Flow::new(report);
    let note = report.note.as_ref().filter(|_| report.style != Style::Review);
    match note {
        Some(note) => note::body(&mut flow, note),
        None => review::body(&mut flow),
    }
    flow.close();
    let contents = note.map(|_| front::contents(&flow));
    let pages = contents.as_ref().map_or_else(|| flow.pages().pop().unwrap_or(1), |contents| contents.pages);
    let furniture = page::furniture(report, pages);
    let title_page = note.map(|note| front::title_page(&flow, &note.title_page, furniture.title_section));
    let body = xml::element("w:body")
        .children(title_page.into_iter().flatten())
        .children(contents.into_iter().flat_map(|contents| contents.elements))
        .children(flow.elements)
        .child(furniture.body_section);
    package::package(report, body, furniture.parts, flow.pictures.into_media())
}
