//! Reads numbers back from `results.json`, where an infinite one is `null`.

use serde::Deserialize;
use serde_json::Value;

/// The `si` or the `value` of an entry of `values`.
pub fn number(quantity: &Value, key: &str) -> Option<f64> {
    quantity[key].as_f64().or_else(|| Some(quantity["infinite"].as_f64()? * f64::INFINITY))
}

/// An entry of `checks`.
#[derive(Clone, Debug, Deserialize)]
pub struct Check {
    pub pass: bool,
    utilisation: Option<f64>,
}

impl Check {
    /// The verdict tells the sign of an infinite one.
    pub fn utilisation(&self) -> f64 {
        self.utilisation.unwrap_or(if self.pass { f64::NEG_INFINITY } else { f64::INFINITY })
    }
}
