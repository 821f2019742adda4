//! A hanger under a table of loads.

use crate::harness::Sandbox;

/// It carries 100 kN over the safety factor `n`, and a shear of 50 kN.
pub const HANGER: &str = "inputs:
  F: {unit: kN, default: 1 kN, label: Pull}
  V: {unit: kN, default: 1 kN, label: Shear force}
  n: {default: 1, above: 0, label: Safety factor}
  t: {unit: h, default: 100 h, label: Life}
  p: {unit: '%', default: 1 %, label: Share}
  duty: {words: [light, heavy], default: light}
steps:
- {check: 'F * n * if(duty == \"heavy\", 2, 1) <= 100[kN]', id: pull}
- {check: 'abs(V) <= 50[kN]', id: shear}
- {check: 't >= 50[h]', id: life}
- {check: 'p <= 40[%]', id: share}
";

/// The hanger, with this table as `t.csv`.
pub fn hanger(case: &str, table: impl AsRef<[u8]>) -> Sandbox {
    let sandbox = Sandbox::with_method(HANGER, case);
    sandbox.write("t.csv", table);
    sandbox
}

pub fn loads(table: impl AsRef<[u8]>) -> Sandbox {
    hanger("combinations: t.csv", table)
}

/// Gives the case `a` other keys.
pub fn recast(sandbox: &Sandbox, case: &str) {
    sandbox.write("cases.yaml", format!("cases:\n- {{id: a, method: m.yaml, {case}}}\n"));
}

/// That a case meets its checks, and this doubt alone keeps it from passing.
#[track_caller]
pub fn assert_only_doubt(results: &serde_json::Value, id: &str) {
    let doubts = results["doubts"].as_array().unwrap_or_else(|| panic!("no doubts in {results}"));
    assert!(!doubts.is_empty() && doubts.iter().all(|doubt| doubt["id"] == id), "{doubts:?}");
    assert!(results["checks"].as_object().is_none_or(|checks| checks.values().all(|check| check["pass"] == true)));
    assert_eq!(results["status"], "fail");
}
