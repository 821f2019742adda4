# One stage of a gear train. `two-stage-train.yaml` uses it twice.
format: 1
title: Spur gear stage
about: The module of a pair of spur gears is found from the bending strength of the pinion's teeth, by Lewis's formula.
assumptions:
  - The teeth are 20° involutes of full depth. One tooth carries the whole load, at its tip.
  - Both gears are of one steel, so the pinion is the weaker. Pitting and dynamic loads are not checked.
sources:
  lewis: Lewis W. Investigation of the Strength of Gear Teeth. Proceedings of the Engineers' Club of Philadelphia, 1893.

inputs:
  T_1: {unit: N*m, above: 0, example: 50 N*m, label: Torque on the pinion}
  n_1: {unit: rpm, above: 0, example: 1450 rpm, label: Speed of the pinion}
  u_req: {min: 1, max: 8, example: 4, label: Ratio wanted}
  z_1: {default: 20, integer: true, min: 17, label: Teeth of the pinion}
  psi: {default: 10, above: 0, valid: [0, 16], label: Face width in modules}
  eta: {default: 0.97, above: 0, max: 1, label: Efficiency}
  sigma_adm: {unit: MPa, above: 0, default: 120 MPa, label: Allowable bending stress}

results: [m, a, sigma]

steps:
  - section: Speed and torque
  - {design: z_2 = round(u_req * z_1), integer: true, min: 17, label: Teeth of the wheel}
  - {require: z_2 >= z_1, message: "the pinion must be the smaller gear, but {z_1=} and {z_2=}"}
  - {let: u = z_2 / z_1, label: Ratio}
  - {let: n_2 = n_1 / u, unit: rpm, label: Speed of the wheel}
  - {let: T_2 = T_1 * u * eta, unit: N*m, label: Torque on the wheel}

  - section: Teeth
  - {let: Y = pi * (0.154 - 0.912 / z_1), label: Form factor, cite: lewis}
  - {let: m_req = cbrt(2 * T_1 / (z_1 * psi * Y * sigma_adm)), unit: mm, label: Module that strength needs}
  - {design: "m = round_up(m_req, 0.5[mm])", unit: mm, above: 0, label: Module}
  - {let: F_t = 2 * T_1 / (m * z_1), unit: kN, label: Tangential force}
  - {let: sigma = F_t / (psi * m^2 * Y), unit: MPa, label: Bending stress at the root, cite: lewis}
  - {check: sigma <= sigma_adm, id: bending, label: Bending strength of the teeth}
  - {let: a = m * (z_1 + z_2) / 2, unit: mm, label: Centre distance}
