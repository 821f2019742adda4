//! Many points of one method: the compiled model, the grid sweep on rayon, and its table in polars.

mod grid;
mod model;
mod points;
mod statistics;
mod sweep;

pub use model::Model;
pub use points::{PointWriter, spreadsheet_text};
pub use statistics::Statistics;
pub use sweep::Sweep;
