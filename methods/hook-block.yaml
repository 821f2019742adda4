format: 1
title: Crane hook block
about: >-
  The block has its sheaves on one axle, each on two ball bearings, a traverse for the hook, and two side plates. The rope, bearings
  and hook are chosen from standards, and the other parts are sized to suit.
assumptions:
  - >-
    The load is the rated mass at rest. The block's own weight and dynamic loads are covered only by the factors and allowable
    stresses.
  - The axle and the traverse are beams on two supports, at the middles of the side plates. The sheaves share the load equally.
  - The rope is wound in one layer. The bearings are rated for the fastest sheave, with the outer ring turning.
  - >-
    The hook's thread and nut and the sheave's rim are not checked. The drawing shows the hook and the rims only in outline.
sources:
  svid: Свидунович И. С. (рук. Лось А. М.). Особенности проектирования многоблочных крюковых подвесок. — Минск, БГТУ.
  duty: GOST 33710-2015. Cranes. Selection of wire ropes, drums and sheaves.

inputs:
  m: {unit: t, above: 0, example: 16 t, label: Rated mass}
  v: {unit: m/min, above: 0, valid: [0 m/min, 120 m/min], example: 8 m/min, label: Hoisting speed}
  duty: {table: duty-groups, example: M5, label: Duty group}
  Z: {integer: true, min: 1, max: 8, example: 3, label: Number of sheaves}
  a: {default: 2, integer: true, min: 1, max: 2, label: Rope ends on the drum}
  eta_s: {default: 0.98, above: 0, max: 1, label: Efficiency of a sheave}
  grade: {words: {1570: 1570 MPa, 1770: 1770 MPa}, default: 1770, label: Wire grade}
  t_h: {unit: h, above: 0, example: 6300 h, label: Bearing life wanted}
  K_b: {default: 1.2, min: 1, label: Bearing service factor}
  K_E: {default: 0.63, above: 0, valid: [0.4, 1], label: Equivalent load factor}
  k_0: {default: 1.2, min: 1, label: Static margin of the thrust bearing}
  delta: {unit: mm, above: 0, example: 20 mm, label: Thickness of a side plate}
  delta_1: {unit: mm, default: 3 mm, min: 0, usual: [3 mm, 30 mm], label: Thickness of a guard sheet}
  c: {unit: mm, default: 8 mm, min: 0, usual: [5 mm, 10 mm], label: Gap between sheaves}
  c_1: {unit: mm, default: 8 mm, min: 0, usual: [5 mm, 10 mm], label: Gap from hub to guard sheet}
  Delta_1: {unit: mm, default: 8 mm, min: 0, usual: [5 mm, 10 mm], label: Gap between a sheave's bearings}
  Delta_2: {unit: mm, default: 4 mm, min: 0, usual: [2 mm, 5 mm], label: Distance from bearing to hub face}
  e_b: {unit: mm, default: 12 mm, min: 0, usual: [10 mm, 15 mm], label: Allowance on the traverse's width}
  e_0: {unit: mm, default: 3 mm, min: 0, usual: [2 mm, 5 mm], label: Allowance on the traverse's hole}
  e_h: {unit: mm, default: 8 mm, min: 0, usual: [5 mm, 10 mm], label: Allowance on the traverse's height}
  sigma_e: {unit: MPa, above: 0, valid: [0 MPa, 700 MPa], example: 250 MPa, symbol: sigma_-1, label: Endurance limit of the traverse}
  n: {min: 1, example: 1.6, label: Safety factor of the traverse}
  k_sigma: {min: 1, example: 2.2, label: Stress concentration in the traverse}
  sigma_a_adm: {unit: MPa, above: 0, valid: [0 MPa, 500 MPa], example: 120 MPa, label: Allowable bending stress in the axle}
  p_adm: {unit: MPa, above: 0, valid: [0 MPa, 300 MPa], example: 65 MPa, label: Allowable pressure on a trunnion}
  sigma_p_adm: {unit: MPa, above: 0, valid: [0 MPa, 400 MPa], example: 70 MPa, label: Allowable tension in a side plate}

results: [L, L_10h, t_h, rope, bearing, hook, thrust, D_s, b, h_0, d_t, B_c, sigma_a, sigma_p]

steps:
  - section: Rope and sheaves
  - {let: F = m * g, unit: kN, label: Weight of the load}
  - {let: u = 2 * Z / a, label: Reeving ratio}
  - {let: "eta = if(eta_s < 1, (1 - eta_s^u) / (u * (1 - eta_s)), 1)", label: Efficiency of the reeving}
  - {let: S = F / (2 * Z * eta), unit: kN, label: Greatest tension in the rope}
  - {let: Z_p = duty.Z_p, cite: duty, label: Least safety factor of the rope}
  - choose: rope
    from: ropes
    label: Rope
    sentence: "We choose a rope of diameter {d_r=} to GOST 2688-80, with a breaking force {F_0=}."
    steps:
      - {let: d_r = rope.d, unit: mm, label: Rope diameter}
      - {let: 'F_0 = if(grade == "1570", rope.F_1570, rope.F_1770)', unit: kN, label: Breaking force of the whole rope}
      - {check: Z_p * S <= F_0, id: rope_strength, label: Rope strength, conclusion: "so the rope is strong enough"}
  - {let: h_2 = duty.h_2, cite: duty, label: Least ratio of sheave to rope diameter}
  - {let: D_min = h_2 * d_r, unit: mm, label: Least sheave diameter for the rope}

  - section: Sheave bearings and axle
  - {let: P = 1.2 * K_b * K_E * S, unit: kN, label: "Equivalent load on a bearing, where 1.2 allows for the turning outer ring"}
  - text: >-
      The bearing's bore is the axle's diameter, and its width sets the axle's span. A wider bearing lengthens the axle, which may
      then fail in bending and call for the next bearing. So the axle is worked out anew for each one, and so is the sheave, whose
      hub must hold the bearing.
  - choose: bearing
    from: ball-bearings
    label: Sheave bearing
    sentence: "We choose bearing {=bearing} to GOST 8338-75, with a bore {d=}, a width {bearing.B=} and load ratings {bearing.C=} and {bearing.C_0=}."
    steps:
      - {let: d = bearing.d, unit: mm, label: Axle diameter}
      - {design: "D_s = round_up(max(D_min, bearing.D / 0.75), 10[mm])", unit: mm, above: 0, label: Sheave diameter to the rope's centre}
      - {check: bearing.D <= 0.75 * D_s, id: hub, fit: true, label: Bearing within the sheave, conclusion: "so there is room for a hub"}
      - {let: "n_s = v * max(u - 1, 1) / (pi * D_s) * 1[rev]", unit: rpm, label: Speed of the fastest sheave}
      - {let: "C_req = P * (n_s * t_h / 1e6[rev])^(1/3)", unit: kN, label: Dynamic load rating needed}
      - {check: C_req <= bearing.C, id: bearing_dynamic, label: Dynamic rating, conclusion: "so the life is reached"}
      - {check: S <= bearing.C_0, id: bearing_static, label: Static rating, conclusion: "so the static rating is enough"}
      - {let: L_hub = 2 * bearing.B + Delta_1 + 2 * Delta_2, unit: mm, cite: "svid, (2)", label: Length of a hub}
      - let: L = Z * L_hub + delta + 2 * delta_1 + (Z - 1) * c + 2 * c_1
        unit: mm
        cite: svid, (1)
        label: Span of the axle and traverse
      - {let: M_a = F * L / 4 - F / (2 * Z) * (L_hub + c) * floor(Z^2 / 4), unit: kN*m, label: Bending moment at the axle's middle}
      - {let: sigma_a = 32 * M_a / (pi * d^3), unit: MPa, label: Bending stress in the axle}
      - {check: sigma_a <= sigma_a_adm, id: axle, label: Axle in bending, conclusion: "so the axle is strong enough"}
  - {check: D_min <= D_s, id: sheave, fit: true, label: Sheave diameter}
  - figure: axle-moments
    caption: Loads and bending moments of the axle
    with: {pitch: L_hub + c, first: -(Z - 1) / 2 * pitch, each: F / Z, end: F / 2}
    panels:
      - draw:
          - {line: "(-L / 2, 0), (L / 2, 0)", stroke: bold}
          - {for: i, from: 1, to: Z - 1, force: "(first + i * pitch, 0)", angle: "90[deg]", length: 9}
          - {force: "(first, 0)", angle: "90[deg]", length: 9, label: "{=Z} × {=each}"}
          - {for: i, from: 0, to: 1, force: "((i - 0.5) * L, 0)", angle: "-90[deg]", length: 11, label: "{=end}"}
          - {dimension: "(-L / 2, 0), (L / 2, 0)", offset: -6, label: "{L=}"}
      - height: 18
        draw:
          - for: x
            from: -L / 2
            to: L / 2
            with: {k: "min(max(floor((x - first) / pitch) + 1, 0), Z)"}
            curve: (x, end * (x + L / 2) - each * (k * (x - first) - pitch * k * (k - 1) / 2))
            fill: vertical
          - {note: "(0, M_a)", label: "{M_a=}"}
  - {let: "L_10h = (bearing.C / P)^3 * 1e6[rev] / n_s", unit: h, label: Rating life of the sheave bearings}
  - text: Nine bearings in ten should reach {L_10h=}. The life wanted is {t_h=}.

  - section: Hook and thrust bearing
  - choose: hook
    from: hooks
    label: Hook number
    sentence: "We choose hook No. {=hook} to GOST 6627-74, which carries {m_h=} in this duty."
    steps:
      - let: m_h = if(duty == "M7" or duty == "M8", hook.m_heavy, hook.m_light)
        unit: t
        label: Capacity of the hook in this duty
      - {check: m <= m_h, id: hook_capacity, fit: true, label: Hook capacity, conclusion: "so the hook will do"}
  - {let: d_1 = hook.d_1, unit: mm, label: Diameter of the hook's plain shank}
  - choose: thrust
    from: thrust-bearings
    label: Thrust bearing
    sentence: "We choose thrust bearing {=thrust} to GOST 7872-89, with diameters {d_th=} and {D=} and a static rating {thrust.C_0=}."
    steps:
      - {let: d_th = thrust.d, unit: mm, label: Bore of the thrust bearing}
      - {let: D = thrust.D, unit: mm, label: Outer diameter of the thrust bearing}
      - {check: d_1 <= d_th, id: thrust_bore, fit: true, label: Thrust bearing's bore, conclusion: "so the bearing fits the shank"}
      - {check: k_0 * F <= thrust.C_0, id: thrust_static, label: Thrust bearing's rating, conclusion: "so the bearing will do"}

  - section: Traverse
  - {design: b = D + e_b, unit: mm, above: 0, label: Width of the traverse}
  - {check: D + e_b <= b, id: traverse_width, fit: true, label: Traverse width}
  - doubt: b > 2 * D
    id: b
    message: The traverse, {b=}, is over twice as wide as the thrust bearing, {D=}, so its edges carry less than a beam's would.
  - {let: d_0 = d_1 + e_0, unit: mm, label: Diameter of the hole for the shank}
  - require: b > d_0
    message: the traverse's width {b=} must exceed its hole, {d_0=}
  - {check: d_0 <= (d_th + D) / 2, id: thrust_seat, fit: true, label: Seat of the thrust bearing, conclusion: "so the balls bear on the traverse"}
  - {check: D <= L - delta - 2 * delta_1, id: thrust_room, fit: true, label: Thrust bearing between the side plates, conclusion: "so the bearing has room"}
  - let: sigma_b_adm = 1.4 * sigma_e / (n * k_sigma)
    unit: MPa
    cite: svid, (4)
    label: Allowable bending stress in the traverse
  - {let: M_t = F * L / 4, unit: kN*m, label: Bending moment at the traverse's middle}
  - figure: traverse-moments
    caption: Loads and bending moments of the traverse
    with: {end: F / 2}
    panels:
      - draw:
          - {line: "(-L / 2, 0), (L / 2, 0)", stroke: bold}
          - {force: "(0, 0)", angle: "-90[deg]", length: 9, label: "{F=}"}
          - {for: i, from: 0, to: 1, force: "((i - 0.5) * L, 0)", angle: "90[deg]", length: 10, label: "{=end}"}
          - {dimension: "(-L / 2, 0), (L / 2, 0)", offset: 4, label: "{L=}"}
      - height: 16
        draw:
          - {polygon: "(-L / 2, 0), (0, -M_t), (L / 2, 0)", fill: vertical}
          - {note: "(0, -M_t)", side: below, label: "{M_t=}"}
  - {let: h = sqrt(6 * M_t / ((b - d_0) * sigma_b_adm)), unit: mm, cite: "svid, (3)", label: Height that bending needs}
  - {let: d_tp = F / (2 * delta * p_adm), unit: mm, label: Trunnion diameter that pressure needs}
  - {let: d_tb = cbrt(16 * F * (delta / 2 + delta_1) / (pi * sigma_b_adm)), unit: mm, label: Trunnion diameter that bending needs}
  - {let: d_ts = sqrt(2 * F / (pi * 0.6 * sigma_b_adm)), unit: mm, label: Trunnion diameter that shear needs}
  - {design: "d_t = round_up(max(d_tp, d_tb, d_ts), 1[mm])", unit: mm, above: 0, label: Trunnion diameter}
  - {check: F / (2 * delta * d_t) <= p_adm, id: trunnion_pressure, label: Trunnion pressure, conclusion: "so the pressure is allowable"}
  - {check: 16 * F * (delta / 2 + delta_1) / (pi * d_t^3) <= sigma_b_adm, id: trunnion_bending, label: Trunnion in bending, conclusion: "so the trunnion is strong enough"}
  - {check: 2 * F / (pi * d_t^2) <= 0.6 * sigma_b_adm, id: trunnion_shear, label: Trunnion in shear, conclusion: "so the trunnion is strong enough"}
  - {let: "h_r = round_up(h, 1[mm]) + e_h", unit: mm, label: Height with its allowance}
  - {design: "h_0 = if(d_t > h_r, d_t + e_h, h_r)", unit: mm, above: 0, label: Height of the traverse}
  - {check: h + e_h <= h_0, id: traverse, label: Traverse in bending, conclusion: "so the traverse is strong enough"}
  - {check: d_t <= h_0, id: trunnion_fit, fit: true, label: Trunnion within the height, conclusion: "so the trunnion fits"}

  - section: Side plates
  - {let: "d_max = max(d, d_t)", unit: mm, label: Largest hole in a plate}
  - {design: "B_c = round_up(1.8 * d_max, 1[mm])", unit: mm, above: 0, label: Width of a side plate}
  - {check: 1.8 * d_max <= B_c, id: plate_width, fit: true, label: Side plate width}
  - when: B_c > d_max
    steps:
      - {let: sigma_p = F / (2 * (B_c - d_max) * delta), unit: MPa, cite: "svid, (5)", label: Tension in a side plate}
      - {check: sigma_p <= sigma_p_adm, id: plate, label: Side plate in tension, conclusion: "so the plate is strong enough"}
    else:
      - {check: B_c - d_max > 0, id: plate}
  - {let: "sigma_c_adm = max(p_adm, 1.5 * sigma_p_adm)", unit: MPa, label: Allowable pressure of the fixed axle on a plate}
  - {check: F / (2 * delta * d) <= sigma_c_adm, id: axle_pressure, label: Axle's pressure on the plates, conclusion: "so the pressure is allowable"}

# The axle lies along y = 0. Sizes that the method doesn't design (hub, rim, nut, horn) are in usual proportions.
scheme:
  caption: The hook block in section, to scale
  height: 150
  with:
    R: D_s / 2
    R_b: bearing.D / 2
    hub: 1.2 * R_b
    rim: max(R + 1.1 * d_r, hub + d_r)
    root: max(R - 1.2 * d_r, hub)
    lip: min(1.5 * d_r, L_hub / 2)
    web: min(0.12 * L_hub, 0.5 * lip)
    pitch: L_hub + c
    first: -(Z - 1) / 2 * pitch
    inner: L / 2 - delta / 2
    outer: L / 2 + delta / 2
    end: outer + 0.4 * delta
    seat: -1.05 * rim - 1.1 * d_1 - thrust.H
    top: seat + e_h
    y_t: top - h_0 / 2
    low: top - h_0
    foot: y_t - B_c / 2
    horn: low - 2.3 * d_1
  draw:
    - for: i
      from: 0
      to: 1
      with: {s: 2 * i - 1}
      draw:
        - {rect: "(s * inner, B_c / 2), (s * outer, foot)", fill: hatch}
        - {rect: "(s * (inner - delta_1), 1.03 * rim), (s * inner, foot)", fill: dark, stroke: thin}
    - for: i
      from: 0
      to: Z - 1
      with: {x: first + i * pitch}
      draw:
        - for: j
          from: 0
          to: 1
          with: {s: 2 * j - 1}
          draw:
            - polygon: >-
                (x - L_hub / 2, s * R_b), (x - L_hub / 2, s * hub), (x - web, s * hub), (x - web, s * root), (x - lip, s * R), (x - lip, s * rim),
                (x - 0.8 * lip, s * rim), (x - 0.45 * d_r, s * (R - 0.3 * d_r)), (x, s * (R - 0.5 * d_r)), (x + 0.45 * d_r, s * (R - 0.3 * d_r)),
                (x + 0.8 * lip, s * rim), (x + lip, s * rim), (x + lip, s * R), (x + web, s * root), (x + web, s * hub),
                (x + L_hub / 2, s * hub), (x + L_hub / 2, s * R_b)
              fill: back-hatch
            - for: k
              from: 0
              to: 1
              with: {x_b: x + (k - 0.5) * (bearing.B + Delta_1)}
              draw:
                - {rect: "(x_b - bearing.B / 2, s * d / 2), (x_b + bearing.B / 2, s * R_b)", fill: tint, stroke: thin}
                - {circle: "(x_b, s * (R_b + d / 2) / 2)", radius: "0.3 * min(R_b - d / 2, 1.2 * bearing.B)", fill: white, stroke: thin}
        - {circle: "(x, -R)", radius: d_r / 2, fill: dark, stroke: thin}
    - {rect: "(-end, -d / 2), (end, d / 2)", fill: light}
    - {line: "(-1.04 * end, 0), (1.04 * end, 0)", stroke: axis}
    - for: i
      from: 0
      to: 1
      with: {s: 2 * i - 1, side: inner - delta_1, recess: "min(D / 2, side)"}
      polygon: >-
        (s * d_0 / 2, low), (s * side, low), (s * side, y_t - d_t / 2), (s * end, y_t - d_t / 2), (s * end, y_t + d_t / 2),
        (s * side, y_t + d_t / 2), (s * side, top), (s * recess, top), (s * recess, seat), (s * d_0 / 2, seat)
      fill: back-hatch
    - {rect: "(-D / 2, seat), (D / 2, seat + thrust.H)", fill: tint, stroke: thin}
    - {for: i, from: 0, to: 1, circle: "((i - 0.5) * (D + d_th) / 2, seat + thrust.H / 2)", radius: "0.28 * min(thrust.H, (D - d_th) / 2)", fill: white, stroke: thin}
    - {rect: "(-D / 2, seat + thrust.H), (D / 2, seat + thrust.H + 0.85 * d_1)", fill: hatch}
    - polygon: >-
        (-d_1 / 2, seat + thrust.H + 0.95 * d_1), (d_1 / 2, seat + thrust.H + 0.95 * d_1), (d_1 / 2, low - 0.3 * d_1), (0.68 * d_1, low - 0.9 * d_1),
        (0.68 * d_1, horn + 0.5 * d_1), (0.5 * d_1, horn + 0.12 * d_1), (0, horn), (-0.5 * d_1, horn + 0.12 * d_1), (-0.68 * d_1, horn + 0.5 * d_1),
        (-0.68 * d_1, low - 0.9 * d_1), (-d_1 / 2, low - 0.3 * d_1)
      fill: light
    - {line: "(0, seat + thrust.H + 1.05 * d_1), (0, horn)", stroke: axis}
    - {line: "(-1.04 * end, y_t), (1.04 * end, y_t)", stroke: axis}
    - {force: "(0, horn)", angle: "-90[deg]", length: 10, label: "{F=}"}
    - {dimension: "(-L / 2, 1.03 * rim), (L / 2, 1.03 * rim)", offset: 13, label: "{L=}"}
    - {for: i, from: 0, to: 1, line: "((i - 0.5) * L, B_c / 2), ((i - 0.5) * L, 1.03 * rim)", stroke: thin}
    - {dimension: "(-first - L_hub / 2, 1.03 * rim), (-first + L_hub / 2, 1.03 * rim)", offset: 5, label: "{L_hub=}"}
    - {for: i, from: 0, to: 1, line: "(-first + (i - 0.5) * L_hub, hub), (-first + (i - 0.5) * L_hub, 1.03 * rim)", stroke: thin}
    - {dimension: "(-end, -d / 2), (-end, d / 2)", offset: 7, label: "{d=}"}
    - {dimension: "(-end, -R), (-end, R)", offset: 15, label: "{D_s=}"}
    - {for: i, from: 0, to: 1, line: "(-end, (2 * i - 1) * R), (first, (2 * i - 1) * R)", stroke: thin}
    - {dimension: "(-end, y_t - d_t / 2), (-end, y_t + d_t / 2)", offset: 7, label: "{d_t=}"}
    - {dimension: "(-end, low), (-end, top)", offset: 22, label: "{h_0=}"}
    - {for: i, from: 0, to: 1, line: "(-end, low + i * h_0), (-inner, low + i * h_0)", stroke: thin}
    - {dimension: "(inner, foot), (outer, foot)", offset: -6, label: "{delta=}"}
    - with: {margin: end + 0.12 * rim, x_b: -first + (bearing.B + Delta_1) / 2, y_b: (R_b + d / 2) / 2, y_h: seat + thrust.H / 2}
      draw:
        - {line: "(x_b, y_b), (margin, y_b + 0.25 * rim)", stroke: thin}
        - {note: "(margin, y_b + 0.25 * rim)", side: right, label: "Bearing {=bearing}"}
        - {line: "(-first, -R), (margin, -0.8 * R)", stroke: thin}
        - {note: "(margin, -0.8 * R)", side: right, label: "Rope Ø{=d_r}"}
        - {line: "((D + d_th) / 4, y_h), (margin, y_h + 0.6 * d_1)", stroke: thin}
        - {note: "(margin, y_h + 0.6 * d_1)", side: right, label: "Bearing {=thrust}"}
    - {note: "(-0.4 * d_1, horn + 0.5 * d_1)", side: below-left, leader: 8, label: "Hook {=hook}"}
