//! A formula, from its text to its meaning.
//!
//! `syntax` parses it, `check` resolves its names and proves its dimensions, and `lower` turns the checked `Expr` into
//! the nodes of a graph.

mod bare;
mod chain;
mod check;
mod display_unit;
mod expr;
mod functions;
mod locals;
mod lower;
mod measure;
mod operators;
mod own_functions;
mod previous;
mod rates;
mod stack;
mod symbol;
mod syntax;
mod temperatures;
mod thermal;
mod totals;
mod typed_units;
mod weight;
mod words;

pub use check::{Binding, Checker, RowsOf, Scope, Type, Typed, missing_factor, recode};
pub use display_unit::{Units, automatic as automatic_units, for_numbers};
pub use expr::{Expr, ListId, Ref, Value, VarId};
pub use functions::is_built_in;
pub use locals::{Call, Local, Operator, With};
pub use lower::{Env, Lowering};
pub use measure::Measure;
pub use operators::Met;
pub use own_functions::{Function, Heading};
pub use previous::{Above, previous_names};
pub use stack::deeper;
pub use symbol::{Symbol, greek_spelling};
pub use syntax::{Ast, Fault, is_name, parse, parse_points};
pub use thermal::Thermal;
pub use totals::{Edition, FEW_TERMS, Total, Totals};
pub use typed_units::typed_units;
pub use words::{Words, any_case};
