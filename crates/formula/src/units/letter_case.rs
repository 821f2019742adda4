//! Units that a slip of the shift key makes of one another, as `mPa` and `MPa`, which are a billion times apart.

use super::{Dimension, Rounded, Unit, parse};
use crate::diagnostic::Problem;

/// Every everyday unit that `text` could mean if its letter case is wrong, and `declared` if it could mean that.
pub(super) fn readings(text: &str, declared: &Unit) -> Vec<Unit> {
    let mut all: Vec<Unit> =
        parse::in_any_case(text).into_iter().map(|unit| unit.towards(declared.dimension)).collect();
    let is_like = |own: &Unit| own.code().to_lowercase() == declared.code().to_lowercase();
    if all.iter().any(is_like) && !all.iter().any(|own| own.code() == declared.code()) {
        all.push(declared.clone());
    }
    all
}

/// The unit that was likely meant by `typed`, which is spelled `text`, for a value in `declared`.
pub(super) fn meant(text: &str, typed: &Unit, declared: &Unit) -> Option<Unit> {
    if typed.dimension == Dimension::TEMPERATURE {
        return None;
    }
    let distance = |unit: &Unit| (unit.to_si(1.0) / declared.to_si(1.0)).log10().abs();
    let is_same_size = |a: &Unit, b: &Unit| (a.to_si(1.0) / b.to_si(1.0) - 1.0).abs() < 1e-9;
    let is_rare =
        !parse::in_any_case(text).iter().any(|own| is_same_size(&own.clone().towards(typed.dimension), typed));
    let is_likelier = |other: &Unit| {
        // `2 MN` is a fine value for an input in newtons: people drop the shift key, and seldom add it.
        let is_nearer = distance(other) < distance(typed) && (is_rare || typed.to_si(1.0) < other.to_si(1.0));
        is_same_size(other, declared) || is_nearer || is_rare && typed.atoms().count() == 1
    };
    let others = readings(text, declared).into_iter();
    let mut others = others.filter(|other| other.dimension == typed.dimension && !is_same_size(other, typed));
    others.find(is_likelier).filter(|_| !is_same_size(typed, declared))
}

/// The refusal of `number` in `typed`, which may be a slip for `meant`.
pub(super) fn refusal(number: f64, typed: &Unit, meant: &Unit) -> Problem {
    let (own, other) = (typed.code(), meant.code());
    let same = Rounded::new(meant.express(typed.to_si(number)), 12).value;
    Problem::new(
        format!("`{own}` may be a slip for `{other}`, which differs only in letter case"),
        format!("write `{other}`; if `{own}` is meant, convert it: {number} {own} is {same:e} {other}"),
    )
}

impl Unit {
    /// Refuses a rare unit, such as `mPa`, where no input's own unit tells that it is meant.
    pub fn is_no_slip(&self, number: f64) -> Result<(), Problem> {
        if self.atoms().count() != 1 || self.atoms().all(|atom| atom.is_everyday()) {
            return Ok(());
        }
        match parse::in_any_case(&self.code()).iter().find(|other| other.dimension == self.dimension) {
            Some(meant) => Err(refusal(number, self, meant)),
            None => Ok(()),
        }
    }
}
