format: 1
title: Deflection by Mohr's integral
about: A simply supported beam under a uniform load and one point load. Shear deformation is left out, and strength is not checked.

inputs:
  l: {unit: m, above: 0, label: Span}
  q: {unit: kN/m, min: 0, label: Uniform load}
  F: {unit: kN, min: 0, label: Point load}
  a: {unit: m, min: 0, label: Its distance from the left support}
  E: {unit: GPa, default: 210 GPa, above: 0, label: Young's modulus}
  I: {unit: cm^4, above: 0, label: Second moment of area}

results: [w_mid, w_max]

steps:
  - {require: a <= l, message: "the load lies beyond the span, at {a=}"}
  - let: m(x, s) = if(x < s, x * (l - s), s * (l - x)) / l
    unit: m
    label: Moment at x from a unit load at s
  - {let: "M(x) = q * x * (l - x) / 2 + F * m(x, a)", unit: kN*m, label: Moment from the loads}
  - {let: "w(s) = integral(M(x) * m(x, s) / (E * I) for x from 0 to l)", unit: mm, label: Deflection at s}
  - {let: w_mid = w(l / 2), label: Deflection at midspan}
  - {let: w_max = max(w(s) for s from 0 to l), label: Largest deflection}
  - {check: w_max <= l / 400, id: stiffness, label: Stiffness}
