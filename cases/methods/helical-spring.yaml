# A method in US units, with an empirical law that holds in those units alone.
format: 1
title: Helical compression spring
about: A spring of round wire with squared ends is checked for a static load, and for being pressed solid.
assumptions:
  - The load is static and acts along the axis. The spring is not preset.
  - Both ends rest on flat, parallel plates.
sources:
  shigley: R. G. Budynas and J. K. Nisbett. Shigley's Mechanical Engineering Design, 9th edition. McGraw-Hill, 2011.

inputs:
  d: {unit: in, label: Wire diameter, above: 0, valid: [0.004 in, 0.256 in], example: 0.037 in}
  D_o: {unit: in, label: Outside diameter, above: 0, example: 7/16 in}
  N_t: {label: Total coils, above: 2, example: 12.5}
  L_0: {unit: in, label: Free length, above: 0, example: 2 in}
  F: {unit: lbf, label: Working load, min: 0, example: 5 lb}
  A: {unit: ksi, label: Strength of a wire 1 in thick, above: 0, default: 201 kpsi}
  m: {label: Exponent of the wire's strength, min: 0, max: 1, default: 0.145}
  G: {unit: Mpsi, label: Shear modulus, above: 0, default: 11.85 Mpsi}
  n_min: {label: Least safety factor, min: 1, default: 1.2}

results: [k, F_y, tau, y]

steps:
  - section: Wire
  # A is published in kpsi·in^m, so the diameter must enter as its number of inches.
  - {let: "S_ut = A / number(d, in)^m", label: Tensile strength, cite: "shigley, ch. 10"}
  - {let: S_sy = 0.45 * S_ut, label: Yield strength in torsion}

  - section: Strength
  - {let: D = D_o - d, label: Mean diameter}
  - {require: D > d, message: The wire is too thick for this outside diameter.}
  - {let: C = D / d, label: Spring index}
  - {doubt: C < 4, id: index, message: "At {C=} the coil is so tight that the wire may crack as it is wound."}
  - {let: K_B = (4 * C + 2) / (4 * C - 3), label: Bergsträsser factor}
  - {let: F_y = pi * d^3 * S_sy / (8 * K_B * D), unit: lbf, label: Load at which the wire yields}
  - {let: tau = K_B * 8 * F * D / (pi * d^3), unit: ksi, label: Shear stress}
  - {check: tau <= S_sy / n_min, id: strength, label: Strength at the working load}

  - section: Stiffness and lengths
  - {let: N_a = N_t - 2, label: Active coils}
  - {let: k = d^4 * G / (8 * D^3 * N_a), label: Spring rate}
  - {let: y = F / k, label: Working deflection}
  - {let: L_s = (N_t + 1) * d, label: Solid length}
  - {check: y <= L_0 - L_s, id: travel, label: Travel}
  - {let: F_s = k * (L_0 - L_s), label: Load that presses it solid}
  - {check: F_s <= F_y, id: solid, label: No set when solid}
  - {check: L_0 <= 2.63 * D / 0.5, id: buckling, label: Stability, cite: "shigley, ch. 10"}
