//! What a defect card takes from a case's results.

use indexmap::{IndexMap, IndexSet};
use loadcase_formula::units::Rounded;
use loadcase_study::results::{Check, Combinations, Number, Optimum, Quantity, Results, Scalar};
use serde::Serialize;

/// The checks that fail at the nominal point, in any combination or, where every point counts, anywhere; and else any requirement that isn't met.
pub fn failing(results: &Results) -> Vec<String> {
    let in_sweep =
        |name: &str| results.requirement("all-points") == Some(false) && results.failing_points(name) > Some(0);
    let checks = results.checks.iter().filter(|(name, check)| check.pass == Some(false) || in_sweep(name));
    let in_rows = results.combinations.iter().flat_map(Combinations::failing).map(|(name, _)| name);
    let checks: IndexSet<&String> = checks.map(|(name, _)| name).chain(in_rows).collect();
    let checks: Vec<String> = checks.into_iter().cloned().collect();
    let unmet = results.requirements.iter().flatten().filter(|(_, met)| !**met);
    if checks.is_empty() { unmet.map(|(name, _)| name.clone()).collect() } else { checks }
}

#[derive(Serialize)]
pub struct Evidence<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    utilisation: Option<Scalar>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failing_points: Option<usize>,
    /// Where `max_failure` isn't met: the probability of failure, and the upper end of its interval.
    #[serde(skip_serializing_if = "Option::is_none")]
    p_fail: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_end: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failing_combinations: Option<usize>,
    /// The one that has the utilisation above.
    #[serde(skip_serializing_if = "Option::is_none")]
    worst_combination: Option<&'a str>,
    /// The one that has the inputs and values below.
    #[serde(skip_serializing_if = "Option::is_none")]
    governing_combination: Option<&'a str>,
    /// Where no design is reliable, the safest one that was tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    safest_design: Option<SafestDesign<'a>>,
    /// The open ones, each after its id.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    doubts: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fingerprint: Option<&'a str>,
    inputs: IndexMap<&'a str, String>,
    values: IndexMap<&'a str, String>,
}

/// In SI, as in the results.
#[derive(Serialize)]
struct SafestDesign<'a> {
    inputs: &'a IndexMap<String, Scalar>,
    p_fail: f64,
    max_failure: f64,
}

impl<'a> SafestDesign<'a> {
    fn new(optimum: &'a Optimum) -> Option<Self> {
        let p_fail = Rounded::new(optimum.p_fail?.finite()?, 3).value;
        Some(Self { inputs: &optimum.inputs, p_fail, max_failure: optimum.reliable.as_ref()?.max_failure.finite()? })
    }
}

impl<'a> Evidence<'a> {
    pub fn new(results: &'a Results, check: &str) -> Self {
        let shown = |quantity: &Quantity| {
            let number = quantity.value().map_or(f64::INFINITY, |number| Rounded::new(number, 6).value);
            format!("{number} {}", quantity.unit.as_deref().unwrap_or_default()).trim_end().to_owned()
        };
        let numbers = results.values.iter().map(|(name, quantity)| (name.as_str(), shown(quantity)));
        let words = results.choices.iter().map(|(name, word)| (name.as_str(), word.clone()));
        let (inputs, values) = numbers.chain(words).partition(|(name, _)| results.is_input(name));
        let worst = results.combinations.as_ref().and_then(|all| all.checks.get(check));
        let utilisation = worst.map(|worst| worst.utilisation.finite().unwrap_or(f64::INFINITY));
        let utilisation =
            utilisation.or(results.checks.get(check).map(Check::utilisation)).map(|number| match number.is_finite() {
                true => Rounded::new(number, 6).value.into(),
                false => "infinite".into(),
            });
        let scatter = results.scatter.as_ref().filter(|_| check == "max_failure");
        let rounded = |number: &Number| number.finite().map(|number| Rounded::new(number, 3).value);
        let open = results.doubts().iter().filter(|doubt| !doubt.accepted);
        Self {
            utilisation,
            p_fail: scatter.and_then(|own| rounded(&own.p_fail)),
            upper_end: scatter.and_then(|own| rounded(&own.interval.as_ref()?[1])),
            failing_points: results.failing_points(check),
            failing_combinations: worst.and_then(|worst| worst.failed),
            worst_combination: worst.and_then(|worst| worst.row.as_deref()),
            governing_combination: results.combinations.as_ref().and_then(|all| all.governing.as_deref()),
            safest_design: results.optimum.as_ref().filter(|_| check == "optimum").and_then(SafestDesign::new),
            doubts: open.map(|doubt| format!("{}: {}", doubt.id, doubt.message)).collect(),
            fingerprint: results.fingerprint.as_deref(),
            inputs,
            values,
        }
    }
}
