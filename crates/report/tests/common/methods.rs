//! Small methods that are both calculated and printed.

use crate::harness::Sandbox;

pub const BEAM: &str = "inputs: {l: {unit: m, default: 6 m}, F: {unit: kN, default: 10 kN}}
steps:
- let: M(x) = F / 2 * if(x <= l / 2, x, l - x)
";

pub fn beam_with_calls() -> Sandbox {
    let steps = "- let: M_1 = M(4[m])\n- let: M_2 = M(4[m]) - M(l / 6)\n- check: M(2[m]) <= 20[kN*m]";
    Sandbox::with_method(&format!("{BEAM}{steps}"), "")
}

pub fn lets(formulas: &[&str]) -> String {
    formulas.iter().enumerate().map(|(index, formula)| format!("- let: y_{index} = {formula}\n")).collect()
}

pub fn method_of(text: &str, case: &str) -> Sandbox {
    Sandbox::with_method(&format!("inputs: {{x: {{default: 1}}}}\nsteps:\n- let: y = {text}\n"), case)
}

pub fn nest(depth: usize, innermost: &str, around: &str) -> String {
    (0..depth).fold(innermost.into(), |inner, _| around.replace('_', &inner))
}

const TEMPERATURES: &str = "inputs:
  T_1: {unit: degC, default: 20 °C, min: -40 °C}
  T_2: {unit: degF, default: 212 °F}
  dT: {unit: delta_degC, default: 30 °C}
  T_K: {unit: K, default: 300 K}
  alpha: {unit: 1/K, default: 12e-6 1/°C}
  w: {default: 0.25}
steps:
";

pub fn with_temperatures(steps: &str, case: &str) -> Sandbox {
    Sandbox::with_method(&format!("{TEMPERATURES}{steps}"), case)
}

pub const TWO_LISTS: &str = "inputs: {k: {default: 1}, bolts: {rows: {x: {}}}, pins: {rows: {x: {}}}}
results: [u]
steps:
- {each: bolts, steps: [{let: u = k * x}, {check: u <= 1, id: strength}]}
- {each: pins, steps: [{let: u = k * x}, {check: u <= 1, id: strength}]}
";
pub const ROWS: &str = "inputs: {bolts: [{x: 5}, {x: 0.5}], pins: [{x: 0.2}]}";

const ROD_CASE: &str = "method: m.yaml, inputs: {F: 1 kN, A: 20 mm2}";

pub fn titled(id: &str, title: &str) -> String {
    format!("cases:\n- {{id: {id}, title: {title}, {ROD_CASE}}}\n")
}
