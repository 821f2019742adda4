format: 1
title: Bracket on two rows of preloaded bolts
about: >-
  A bracket is held to a wall by two rows of preloaded bolts. The preload must keep the joint from lifting off, slipping and
  opening, and the bolts must carry it.
assumptions:
  - The joint has two axes of symmetry, and the load lies in one of its planes of symmetry.
  - >-
    The bracket and the wall are rigid, so the pressure in the joint is linear. The joint's height is taken as the distance between
    the rows.
  - The bolts stand in clearance holes. Friction carries all the shear, and the bolts carry none.
  - The load is static. Fatigue, loss of preload, prying, the wall's crushing and the bracket's own strength are not checked.
  - >-
    The margin on slip and lift-off, the design of the preload and the bolt check follow ordinary bolt practice, and are not in the
    source.
sources:
  melnik: Мельник Ю. А. (рук. Василенок В. Д.). Расчёт кронштейна, нагруженного силой, нормальной к плоскости стыка. — Минск, БНТУ.
  iso: ISO 898-1. Mechanical properties of fasteners made of carbon steel and alloy steel. Part 1.

inputs:
  F: {unit: kN, min: 0, example: 12 kN, label: Force on the bracket}
  alpha: {unit: deg, min: -360 deg, max: 360 deg, example: 60 deg, label: Angle to the joint's normal}
  l_f: {unit: mm, example: 200 mm, label: Arm about the joint's centre}
  L: {unit: mm, above: 0, example: 300 mm, label: Distance between the rows}
  chi: {default: 0.25, min: 0, max: 1, valid: [0, 0.8], label: Share of the load that the bolts take}
  f: {default: 0.15, above: 0, valid: [0, 0.6], label: Friction coefficient}
  z: {default: 2, integer: true, min: 1, valid: [1, 20], label: Bolts in a row}
  k_s: {default: 1.3, min: 1, label: Margin against slip and lift-off}
  grade: {table: bolt-classes, default: 8.8, label: Property class}
  n: {default: 1.5, min: 1, usual: [1, 6], label: Safety factor on yield}

results: [Q, P_1, P_2, V_0, delta, sigma, thread]

steps:
  - section: Loads on the joint
  - {let: N = F * cos(alpha), unit: kN, label: "Normal force, positive when it pulls off"}
  - {let: T = F * sin(alpha), unit: kN, label: Shear force}
  - {let: M = F * l_f, unit: kN*m, label: Overturning moment}

  - section: Preload
  - {let: Q_c = k_s * (1 - chi) * N / 2, unit: kN, label: Preload of a row that prevents lift-off}
  - {let: Q_s = (k_s * abs(T) / f + (1 - chi) * N) / 2, unit: kN, label: Preload of a row that prevents slip}
  - {let: Q_o = (10 * (1 - chi) * abs(M) / L + (1 - chi) * N) / 2, unit: kN, label: Preload of a row that prevents opening}
  - {let: "Q_req = max(Q_c, Q_s, Q_o, 0)", unit: kN, label: Required preload of a row}
  - {let: "Q_0 = max(round_up(Q_req, 0.1[kN]), 0.1[kN])", unit: kN, digits: 6, label: "Required preload, rounded up"}
  # One step more where the rounded preload would leave nothing pressing the joint together.
  - {design: "Q = if(2 * Q_0 > (1 - chi) * N, Q_0, Q_0 + 0.1[kN])", unit: kN, min: 0, label: Preload of a row}

  - section: The normal force alone
  - {let: P_N = Q + chi * N / 2, unit: kN, cite: melnik, label: Force in each row}
  - {let: V_N = 2 * Q - (1 - chi) * N, unit: kN, label: Force that still presses the joint together}
  - figure: pressure-force
    caption: Pressure in the joint under {N} alone
    height: 40
    with: {upper: P_N, lower: P_N, V: V_N, offset: 0 * L, pull: N, turn: 0 * M}
    draw: &pressure
      - {rect: "(0, -0.5 * L), (0.08 * L, 0.5 * L)", fill: light}
      - {line: "(-0.12 * L, 0), (0.2 * L, 0)", stroke: axis}
      - {dimension: "(0, -0.5 * L), (0, 0.5 * L)", offset: 44, label: "{L=}"}
      - {force: "(0.08 * L, 0.5 * L)", angle: "180[deg]", pushes: true, label: "{upper=}"}
      - {force: "(0.08 * L, -0.5 * L)", angle: "180[deg]", pushes: true, label: "{lower=}"}
      - {force: "(0.3 * L, 0)", angle: "if(pull > 0, 0, 180[deg])", length: 10, when: pull > 0, label: "{pull=}"}
      - {force: "(0.3 * L, 0)", angle: "180[deg]", pushes: true, length: 10, when: pull < 0, label: "{pull=}"}
      - {moment: "(0.3 * L, 0)", sense: turn, label: "{turn=}"}
      # The three diagrams share a scale, on which the preload's own pressure is a fifth of L wide.
      - when: V > 0 and abs(offset) < L / 2
        with:
          e: abs(offset)
          down: if(offset < 0, -1, 1)
          mean: 0.2 * L * V / max(2 * Q, V_N)
          closed: min(L, 3 * (L / 2 - e))
          most: min(if(e <= L / 6, mean * (1 + 6 * e / L), 2 * mean * L / closed), 0.9 * L)
          least: max(mean * (1 - 6 * e / L), 0)
        draw:
          - polygon: (0, -down * L / 2), (-most, -down * L / 2), (-least, down * (closed - L / 2)), (0, down * (closed - L / 2))
            fill: horizontal
          - {force: "(0, -offset)", angle: 0, pushes: true, length: 20, label: "{V=}"}
          - {dimension: "(0.08 * L, 0), (0.08 * L, -offset)", offset: 2.5 * down}
          - {note: "(0.12 * L, -offset - down * 0.17 * L)", side: right, when: e > 0, label: "{offset=}"}
          - note: (0, down * closed / 2)
            when: closed < L
            side: left
            label: open
      - note: (0, 0)
        when: V <= 0 or abs(offset) >= L / 2
        side: left
        label: no pressure

  - section: The moment alone
  - {let: P_1M = Q + chi * M / L, unit: kN, cite: melnik, label: Force in the upper row}
  - {let: P_2M = Q - chi * M / L, unit: kN, label: Force in the lower row}
  - {let: V_M = 2 * Q, unit: kN, label: Force that presses the joint together}
  - when: V_M > 0
    steps:
      - {let: delta_M = (1 - chi) * M / V_M, unit: mm, label: Offset of the pressing force from the centre}
  - figure: pressure-moment
    caption: Pressure in the joint under {M} alone
    height: 40
    with: {upper: P_1M, lower: P_2M, V: V_M, offset: delta_M, pull: 0 * N, turn: M}
    draw: *pressure

  - section: Force and moment together
  - {let: P_1 = Q + chi * (N / 2 + M / L), unit: kN, cite: melnik, label: Force in the upper row}
  - {let: P_2 = Q + chi * (N / 2 - M / L), unit: kN, label: Force in the lower row}
  - when: min(P_1, P_2) < 0
    text: A negative force in a row means that the load presses the bracket on so hard that those bolts go slack, and carry nothing.
  - {let: V_0 = 2 * Q - (1 - chi) * N, unit: kN, label: Force that still presses the joint together}
  - when: V_0 > 0
    steps:
      - {let: delta = (1 - chi) * M / V_0, unit: mm, label: Offset of the pressing force from the centre}
    else:
      - text: The joint has lifted off, so the offset of the pressing force has no value.
  - figure: pressure-both
    caption: Pressure in the joint under {N} and {M}
    height: 40
    with: {upper: P_1, lower: P_2, V: V_0, offset: delta, pull: N, turn: M}
    draw: *pressure

  - section: Checks of the joint
  - {check: k_s * (1 - chi) * N <= 2 * Q, id: contact, label: No lift-off, conclusion: "so the bracket stays seated"}
  - {check: k_s * abs(T) <= f * V_0, id: slip, cite: melnik, label: No slip, conclusion: "so the joint holds without slip"}
  - text: The pressure diagram becomes a triangle when the offset reaches a sixth of the joint's height. A tenth keeps a reserve.
  - when: V_0 > 0
    steps:
      - {check: abs(delta) <= L / 10, id: opening, cite: melnik, label: No opening, conclusion: "so the joint stays closed"}
    else:
      - {check: V_0 > 0, id: opening}

  - section: Bolts
  - {let: sigma_y = grade.sigma_y, unit: MPa, cite: iso, label: Yield strength}
  - {let: sigma_adm = sigma_y / n, unit: MPa, label: Allowable stress}
  - let: F_b = (1.3 * Q + chi * max(N / 2 + abs(M) / L, 0)) / z
    unit: kN
    label: Design force in the most loaded bolt, where 1.3 allows for torsion from tightening
  - choose: thread
    from: threads
    label: Thread
    sentence: "We choose the thread {=thread} to ISO 898-1, with a stress area {A_s=}."
    steps:
      - {let: A_s = thread.A_s, unit: mm^2, label: Stress area}
      - {let: sigma = F_b / A_s, unit: MPa, label: Stress in the bolt}
      - {check: sigma <= sigma_adm, id: bolt, label: Bolt strength, conclusion: "so the bolt is strong enough"}
  - doubt: L < 2.2 * thread.d
    id: spacing
    message: The rows are {=L} apart, under 2.2 diameters of {=thread}, so the heads and nuts may not fit. Move the rows apart, or use more bolts.

# The wall is x = 0, and the joint's centre is the origin. The force's line passes the centre at the arm l_f,
# through the foot (x_f, y_f); a positive moment pulls on the upper row.
scheme:
  caption: The bracket, its bolts and its load
  height: 78
  with:
    t: 0.06 * L
    x_f: l_f * sin(alpha)
    y_f: l_f * cos(alpha)
    # The force acts at the point of its line that is nearest the foot and clear of the wall.
    s: if(x_f >= 0.3 * L or abs(cos(alpha)) < 0.2, 0, (0.3 * L - x_f) / cos(alpha))
    x_p: x_f + s * cos(alpha)
    y_p: y_f - s * sin(alpha)
  draw:
    - {rect: "(-0.14 * L, -0.72 * L), (0, 0.72 * L)", fill: hatch, stroke: none}
    - {line: "(0, -0.72 * L), (0, 0.72 * L)"}
    - {polygon: "(t, 0.36 * L), (x_p, y_p + t), (x_p, y_p - t), (t, -0.36 * L)", fill: light}
    - {circle: "(x_p, y_p)", radius: t, fill: light}
    - {rect: "(0, -0.62 * L), (t, 0.62 * L)", fill: light}
    - for: i
      from: 0
      to: 1
      with: {y: (i - 0.5) * L}
      draw:
        - {rect: "(-0.11 * L, y - 0.018 * L), (t, y + 0.018 * L)", fill: white}
        - {rect: "(t, y - 0.038 * L), (t + 0.035 * L, y + 0.038 * L)", fill: white}
        - {line: "(-0.16 * L, y), (0.14 * L, y)", stroke: axis}
    - {note: "(t + 0.035 * L, 0.53 * L)", side: above-right, leader: 7, label: "{=z} × {=thread}"}
    - {line: "(-0.16 * L, 0), (0.25 * L, 0)", stroke: axis}
    - {dimension: "(-0.14 * L, -0.5 * L), (-0.14 * L, 0.5 * L)", offset: 7, label: "{L=}"}
    - {line: "(x_f, y_f), (x_p, y_p)", stroke: dashed}
    - {dimension: "(0, 0), (x_f, y_f)", offset: 0}
    - {note: "(x_f / 2, y_f / 2)", side: below-right, label: "{l_f=}"}
    - {circle: "(0, 0)", radius: 0.008 * L, fill: dark}
    - {circle: "(x_p, y_p)", radius: 0.3 * t, fill: white}
    - {force: "(x_p, y_p)", angle: -alpha, length: 22, label: "{F=}"}
    - {arc: "(x_p, y_p)", start: 0, end: -alpha, label: "{alpha=}"}
