//! A pass is earned: inputs that invite a false pass or a wrong number, each with its right result.

mod calculation;
mod doubts;
mod gears;
mod machines;
mod records;
mod searches;
mod shafts;
mod studies;
mod tables;
mod units;
