format: 1
title: Continuous beam of three spans
about: A beam of one section on four rigid supports, under a uniform load, by Clapeyron's equation of three moments.
assumptions:
  - The beam is held against buckling sideways. Shear and deflection are not checked.

inputs:
  q: {unit: kN/m, above: 0, label: Uniform load}
  l_1: {unit: m, above: 0, label: First span}
  l_2: {unit: m, above: 0, label: Second span}
  l_3: {unit: m, above: 0, label: Third span}
  W: {unit: cm^3, above: 0, label: Section modulus}
  sigma_adm: {unit: MPa, above: 0, label: Allowable stress}

results: [M_B, M_C, R_B, M_span, sigma]

steps:
  - section: Moments over the supports
  - find:
      M_B: {unit: kN*m, label: Moment over support B}
      M_C: {unit: kN*m, label: Moment over support C}
    where:
      - 2 * (l_1 + l_2) * M_B + l_2 * M_C == -q * (l_1^3 + l_2^3) / 4
      - l_2 * M_B + 2 * (l_2 + l_3) * M_C == -q * (l_2^3 + l_3^3) / 4
  - {let: R_B = q * (l_1 + l_2) / 2 - M_B / l_1 + (M_C - M_B) / l_2, unit: kN, label: Reaction of support B}
  - {let: R_A = q * l_1 / 2 + M_B / l_1, unit: kN, label: Reaction of support A}
  - {let: R_D = q * l_3 / 2 + M_C / l_3, unit: kN, label: Reaction of support D}
  - {let: R_C = q * (l_1 + l_2 + l_3) - R_A - R_B - R_D, unit: kN, label: Reaction of support C}
  - doubt: min(R_A, R_B, R_C, R_D) < 0
    id: uplift
    message: The beam lifts off a support unless it is held down there, and its moments are then larger.

  - section: Moments in the spans
  - let: M(x, l, M_a, M_b) = q * x * (l - x) / 2 + M_a + (M_b - M_a) * x / l
    unit: kN*m
    label: Moment in a span with given moments at its ends
  - let: x_span = argmax(M(x, l_1, 0, M_B) for x from 0 to l_1)
    label: Place of the largest moment in the first span
  - let: M_span = max(M(x_span, l_1, 0, M_B), max(M(x, l_2, M_B, M_C) for x from 0 to l_2), max(M(x, l_3, M_C, 0) for x from 0 to l_3))
    label: Largest moment in any span

  - section: Strength
  - {let: "sigma = max(M_span, abs(M_B), abs(M_C)) / W", unit: MPa, label: Bending stress}
  - {check: sigma <= sigma_adm, id: bending, label: Bending}

scheme:
  caption: The bending moment
  height: 35
  with: {x_B: l_1, x_C: l_1 + l_2, x_D: l_1 + l_2 + l_3}
  draw:
    - {for: x, from: 0, to: l_1, curve: "(x, M(x, l_1, 0, M_B))", fill: vertical}
    - {for: x, from: 0, to: l_2, curve: "(x_B + x, M(x, l_2, M_B, M_C))", fill: vertical}
    - {for: x, from: 0, to: l_3, curve: "(x_C + x, M(x, l_3, M_C, 0))", fill: vertical}
    - {line: "(0, 0), (x_D, 0)", stroke: bold}
    - {note: "(x_B, M_B)", side: below, label: "{M_B=}"}
    - {note: "(x_C, M_C)", side: below, label: "{M_C=}"}
