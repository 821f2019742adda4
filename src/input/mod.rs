//! From the bytes of a user's file to located text: decoding, YAML trees and sheets of cells.

mod commas;
mod decode;
mod fields;
mod record;
mod sheet;
mod workbook;
mod yaml;

pub use decode::{read_bytes, read_source, take_files_read};
pub use fields::{FORMAT, Fields};
pub use record::read_record;
pub use sheet::{Cell, Sheet, split_header};
pub use workbook::read_sheet;
pub use yaml::{Entry, Kind, Node, parse_yaml};
