# A method with temperatures and their differences.
format: 1
title: Shrink fit
about: A hub is heated, slid on a solid shaft of the same modulus, and carries a torque by friction.
assumptions:
  - Both parts stay elastic and in plane stress, and the pressure is uniform along the seat.
  - The interference is what is left once the roughness is flattened.

inputs:
  d: {unit: mm, label: Diameter of the seat, above: 0, example: 80 mm}
  D: {unit: mm, label: Outside diameter of the hub, above: 0, example: 160 mm}
  l: {unit: mm, label: Length of the seat, above: 0, example: 90 mm}
  delta: {unit: µm, label: Interference on the diameter, above: 0, example: 100 µm}
  c: {unit: µm, label: Clearance for assembly, min: 0, default: 60 µm}
  M: {unit: kN*m, label: Torque, min: 0, example: 6 kN*m}
  f: {label: Coefficient of friction, above: 0, valid: [0, 0.3], default: 0.12}
  E: {unit: GPa, label: Young's modulus, above: 0, default: 210 GPa}
  alpha: {unit: 1/°C, label: Coefficient of expansion, above: 0, default: 12e-6 1/°C}
  sigma_adm: {unit: MPa, label: Allowable stress in the hub, above: 0, default: 300 MPa}
  T_0: {unit: °C, label: Temperature of the shaft at assembly, default: 20 °C}
  T_max: {unit: °C, label: Highest temperature for the hub's steel, default: 250 °C}
  dT_s: {unit: delta_degC, symbol: ΔT_s, label: Lead of the hub's temperature in service, default: 0 °C}

results: [p, M_f, T_oven, c_hot]

steps:
  - {require: D > d, message: "the hub, {D=}, must be larger than its seat, {d=}"}
  - section: In service
  - {let: p = E * delta / (2 * d) * (1 - (d / D)^2), label: Contact pressure}
  - {let: delta_s = delta - alpha * d * dT_s, label: Interference left in a warm hub}
  - {let: "sigma = E * max(delta, delta_s) / d", unit: MPa, label: "Tresca stress at the bore, at rest or in service"}
  - {check: sigma <= sigma_adm, id: hub, label: Strength of the hub}
  - {let: M_f = pi / 2 * f * p * delta_s / delta * d^2 * l, unit: kN*m, label: Torque at which it slips}
  - {check: M <= M_f, id: slip, label: No slip}

  - section: Assembly
  - {let: dT = (delta + c) / (alpha * d), symbol: ΔT, label: Heating that opens the bore}
  - {let: T_req = T_0 + dT, label: Temperature that the hub needs}
  - {design: "T_oven = round_up(T_req, 10[degC])", label: Setting of the oven}
  - {check: T_oven <= T_max, id: temper, label: The steel keeps its temper}
  - {let: c_hot = alpha * d * (T_oven - T_0) - delta, unit: µm, label: Clearance when hot}
  - {check: c <= c_hot, id: assembly, fit: true, label: The hub slides on}
