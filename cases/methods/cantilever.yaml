# A method of one's own. A catalogue names it by its path.
format: 1
title: Round cantilever
about: A solid round bar, built in at one end, carries a force at the other.
assumptions:
  - The bar is slender and elastic, and its deflection is small. Shear deflection and the bar's own weight are neglected.
  - The load is static, and the stress concentration at the root is not counted.

inputs:
  F: {unit: kN, label: Tip force, min: 0, example: 2 kN}
  l: {unit: mm, label: Length, above: 0 mm, example: 400 mm}
  E: {unit: GPa, label: Young's modulus, above: 0, default: 210 GPa}
  sigma_adm: {unit: MPa, label: Allowable stress, above: 0, default: 160 MPa}

results: [d, sigma, w]

steps:
  - section: Strength
  - let: M = F * l
    unit: N*m
    label: Bending moment at the root
  - let: d_req = cbrt(32 * M / (pi * sigma_adm))
    unit: mm
    label: Diameter that strength needs
  - design: d = round_up(d_req, 5[mm])
    unit: mm
    above: 0
    label: Diameter
  - let: sigma = 32 * M / (pi * d^3)
    unit: MPa
    label: Bending stress
  - check: sigma <= sigma_adm
    id: bending
    label: Bending strength

  - section: Stiffness
  - let: I = pi * d^4 / 64
    unit: mm^4
    label: Second moment of area
  - let: w = F * l^3 / (3 * E * I)
    unit: mm
    label: Tip deflection
  - check: w <= l / 200
    id: deflection
    label: Deflection
  - doubt: l < 5 * d
    id: short
    message: The bar is short, so shear adds to its deflection.

scheme:
  draw:
    - {rect: "(-0.06 * l, -1.6 * d), (0, 1.6 * d)", fill: hatch}
    - {rect: "(0, -d / 2), (l, d / 2)", fill: light}
    - {line: "(-0.08 * l, 0), (1.04 * l, 0)", stroke: axis}
    - {force: "(l, d / 2)", angle: "-90[deg]", pushes: true, label: "{F=}"}
    - {dimension: "(0, -d / 2), (l, -d / 2)", offset: -16, label: "{l=}"}
    - {dimension: "(l / 2, -d / 2), (l / 2, d / 2)", offset: 0, label: "{d=}"}
