//! From the bytes of a user's file to located text: decoding, YAML trees and sheets of cells.

mod commas;
mod decode;
mod delimited;
mod detail;
mod export;
mod fields;
mod files;
mod guide;
mod head;
mod listing;
mod looks;
mod marks;
mod parquet_table;
mod preamble;
mod record;
pub mod schema;
mod second_reading;
mod sheet;
mod tags;
mod workbook;
mod yaml;
mod yaml_errors;

pub use detail::{Detail, Digit, digits_of, folded};
pub use export::{Export, FIRST_ROWS};
pub use fields::{FORMAT, Fields};
pub use files::{Folder, Loader, Size};
pub use head::{Heading, Know, Meaning, is_unit};
pub use listing::{Listing, are_digits};
pub use parquet_table::{ParquetTable, Stored, Texts, Values};
pub use record::{Channel, Signal, read_record};
pub use sheet::{Cell, Sheet, split_header};
pub use workbook::{Workbook, read_sheet};
pub use yaml::{Entry, Kind, Node, parse_own_yaml, parse_yaml};
