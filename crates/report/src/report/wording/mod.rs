//! The two ways of telling an account: as blocks for a reviewer, and as the passages of an explanatory note.

mod note;
mod passages;
mod prose;
mod reader;
mod review;
mod shared;
mod telling;

pub use note::note;
pub use review::Review;
