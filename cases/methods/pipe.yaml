format: 1
title: Head loss in a pipe
about: Steady flow of a liquid in a full round pipe, by Darcy and Weisbach, with Colebrook's friction factor.
assumptions:
  - The pipe is straight, and its fittings and its ends lose nothing.
sources:
  colebrook: Colebrook C. F. Turbulent flow in pipes. Journal of the Institution of Civil Engineers, 11 (1939), 133–156.

inputs:
  Q: {unit: m^3/s, above: 0, label: Flow rate}
  d: {unit: mm, above: 0, label: Bore}
  L: {unit: m, above: 0, label: Length}
  epsilon: {unit: mm, min: 0, label: Roughness}
  nu: {unit: m^2/s, above: 0, label: Kinematic viscosity}
  h_adm: {unit: m, above: 0, label: Head available}

results: [Re, f, h_f]

steps:
  - {let: v = 4 * Q / (pi * d^2), unit: m/s, label: Mean speed}
  - {let: Re = v * d / nu, label: Reynolds number}
  - when: Re < 2300
    steps:
      - {let: f = 64 / Re, label: Friction factor}
    else:
      - let: f = root(1 / sqrt(f) == -2 * log10(epsilon / (3.7 * d) + 2.51 / (Re * sqrt(f))) for f from 0.001 to 1)
        cite: colebrook
  - doubt: 2300 <= Re < 4000
    id: transition
    message: At {Re=} the flow is between laminar and turbulent, and the friction factor is uncertain.
  - doubt: epsilon > d / 20
    id: roughness
    message: A roughness of {=epsilon} is over a twentieth of the bore, and beyond the pipes that these laws come from.
  - {let: h_f = f * L * v^2 / (2 * g * d), unit: m, label: Head loss}
  - {check: h_f <= h_adm, id: head, label: Head}
