//! A shaft whose notches are solved by finite elements.

use crate::harness::Sandbox;

pub const GROOVE: &str = "{name: relief, x: 60 mm, d: 54.5 mm, D: 60 mm, r: 1 mm, feature: groove}";

/// At x = 60 mm, M = 144 N·m, T = 200 N·m and N = 9 kN. Its sections start on line 10.
pub fn shaft(sections: &[&str], more: &str) -> Sandbox {
    Sandbox::with(&format!(
        "cases:
- id: a
  method: shaft
  inputs:
    sigma_u: 780 MPa
    analysis: finite-elements
    <<: {{x_A: 0 mm, x_B: 150 mm}}
    loads: [{{x: 60 mm, F_z: 4 kN, F_a: 9 kN, T: 200 N*m}}, {{x: 200 mm, T: -200 N*m}}]
    sections:
    - {}
  {more}
",
        sections.join("\n    - ")
    ))
}

pub fn swept_groove() -> Sandbox {
    shaft(&[GROOVE], "sweep: {loads.1.F_z: [2 kN, 4 kN], sections.1.r: [1e-6 mm, 0.5 mm, 1 mm]}")
}
