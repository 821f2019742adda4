//! A compiled method, and what a case gives it. This is data: `compile` makes it, and `walk` gives it a meaning.

mod across;
mod calls;
mod chapter;
mod figure;
mod headers;
mod inputs;
mod model;
mod position;
mod prose;
mod result_names;
mod scope;
mod table;
mod trend;

pub use calls::{Estimate, Extent, Find, Solve, Unknown, Vary};
pub use chapter::{Chapter, ChapterId, Pass, Receiver, own_name};
pub use figure::{AxisPlan, Figure, Fill, Form, PanelPlan, Repeat, Shape, Side, Stroke};
pub use headers::{Evidence, Headers, Match};
pub use inputs::{Given, Inputs, Row};
pub use loadcase_formula::formula::{ListId, VarId};
pub use model::{Action, Candidates, Caution, Check, CheckId, Kind, List, Method, Role, Rows, ScopeId, Step, Var};
pub use position::{Carry, CheckSlot, DEEPEST_EACH, Position, Slot};
pub use prose::{Prose, Run};
pub use scope::{Names, OwnFunction, Scope};
pub use table::{Column, Excerpt, Standing, Table};
pub use trend::{Definitions, Trend};
