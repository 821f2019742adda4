//! How a method's steps become a calculation: for one point, as a `worksheet`, or for many, as a graph.

mod blame;
mod calls;
mod chapters;
mod coverage;
mod doubts;
mod filling;
mod goal;
mod rework;
mod searches;
mod state;
mod steps;
mod worksheet;

pub use doubts::{Notice, Origin, OriginKey, Raised, any_open};
pub use goal::Goal;
pub use rework::{Reworked, StandIn};
pub use state::{Held, Outcome, State, View};
pub use steps::{Cause, Guard, Walk};
pub use worksheet::{Event, Trial, Worksheet};
