//! Pictures, fonts and print.

mod fonts;
mod pictures;

use std::io::{Cursor, Read};

use crate::harness::Sandbox;

/// A file inside the Word report of the case `a`.
fn word_part(sandbox: &Sandbox, name: &str) -> Vec<u8> {
    let file = std::fs::read(sandbox.path("out/a/report.docx")).unwrap();
    let mut bytes = Vec::new();
    zip::ZipArchive::new(Cursor::new(file)).unwrap().by_name(name).unwrap().read_to_end(&mut bytes).unwrap();
    bytes
}
