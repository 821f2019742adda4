//! Long tables as Parquet and CSV. No other crate depends on polars.

mod read;

pub use read::ParquetSource;
