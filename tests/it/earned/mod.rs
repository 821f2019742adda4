//! A pass is earned: inputs that invite a false pass or a wrong number, each with its right result.

mod doubts;
mod print;
mod studies;
mod tables;
