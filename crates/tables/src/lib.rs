//! Long tables as Parquet and CSV. No other crate depends on polars.

mod read;
mod write;

pub use read::ParquetSource;
pub use write::{TableFiles, read_back};
