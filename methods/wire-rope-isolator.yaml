format: 1
title: Wire-rope isolator
about: >-
  A length of steel rope is bent as a cantilever by a force that cycles between two equal extremes. Its helical elements stick, then
  slip one by one against dry friction, which gives a hysteresis loop.
assumptions:
  - >-
    The elements are elastic, the section keeps its shape, and deflections are small. There is no friction within a layer, and the
    contact pressure was fixed when the rope was laid.
  - >-
    Unloading and reloading follow Masing's rule. The isolator is linearised at each amplitude, and its static load counts only towards
    the limits of deflection and stress. The wires' fatigue is not checked.
  - Neither theory has been compared here with a measured loop. The gap between the two shows the uncertainty.
sources:
  lapshov: Лапшов Ю. Н. К расчету упруго-демпфирующих свойств тросовых виброизоляторов. — Куйбышев, КуАИ.

inputs:
  L: {unit: mm, above: 0, example: 50 mm, label: Free length}
  P: {unit: N, above: 0, example: 2 N, label: Force amplitude}
  d_0: {unit: mm, min: 0, example: 1 mm, label: "Core diameter, or 0 for a fibre core"}
  E: {unit: GPa, above: 0, default: 200 GPa, valid: [50 GPa, 250 GPa], label: Young's modulus}
  sigma_el: {unit: MPa, above: 0, default: 1200 MPa, valid: [0 MPa, 3000 MPa], label: Elastic limit of the elements}
  mu: {above: 0, valid: [0, 0.6], default: 0.15, label: Friction coefficient}
  theory: {words: [lapshov, spreading], default: lapshov, label: Theory}
  K: {integer: true, min: 1, optional: true, label: Sections along the length}
  legs: {integer: true, min: 1, optional: true, symbol: z, label: Rope legs in the isolator}
  m: {unit: kg, above: 0, optional: true, label: Isolated mass}
  a_0: {unit: mm, above: 0, optional: true, label: Amplitude of the base's displacement}
  T_adm: {above: 0, optional: true, label: Transmissibility allowed}
  f_adm: {unit: Hz, above: 0, optional: true, label: Highest resonance allowed}
  Y_adm: {unit: mm, above: 0, optional: true, label: Travel allowed}
  layers:
    label: Layers, innermost first
    row: Layer
    index: k
    example: [{n: 6, delta: 1 mm, beta: 15 deg, T_0: 150 N}]
    rows:
      n: {integer: true, min: 3, max: 500, label: Number of elements}
      delta: {unit: mm, above: 0, label: Element diameter}
      beta: {unit: deg, above: 0, below: 90 deg, valid: [0 deg, 35 deg], label: Lay angle}
      T_0: {unit: N, above: 0, label: Laying tension}
      r: {unit: mm, above: 0, optional: true, label: Radius of the layer}
      phi_0: {unit: deg, default: 0, label: Angle of the first element at the tip}

results: [k_eq, zeta, Y, Delta_W, psi, P_s, I_min, I_max, f_res, T_res]

steps:
  - require: given(m) and given(legs) and given(a_0) or not (given(m) or given(legs) or given(a_0) or given(T_adm) or given(f_adm) or given(Y_adm))
    message: an isolator needs all of `legs`, `m` and `a_0`

  - section: Geometry of the layers
  - each: layers
    steps:
      - let: r_min = delta / 2 * sqrt(1 + (cot(pi / n) / cos(beta))^2)
        unit: mm
        cite: lapshov, (7)
        label: Radius at which the elements touch
      - let: r = r_min
      - require: r >= 0.97 * r_min
        message: the elements of layer {=k} can't fit at {r=}, since they touch at {=r_min}
      - {let: A = pi * delta^2 / 4, unit: mm^2, symbol: F, label: Area of an element}
      - let: I = n * pi * delta^4 / 64 * if(theory == "lapshov", (1 + cos(beta)^2) / (2 * cos(beta)^3), cos(beta))
        unit: mm^4
        cite: lapshov, (15)
        label: Second moment of the loose elements
      - let: w = n / 2 * A * r^2 * if(theory == "lapshov", 1 / cos(beta), cos(beta)^3)
        unit: mm^4
        cite: lapshov, (14)
        label: What they add while they stick

  - section: Friction and the first slip
  - each: layers
    steps:
      - {let: "r_in = max(d_0 / 2, max(layers.r + layers.delta / 2 where layers.k < k))", unit: mm, show: false}
      - require: r - 0.47 * delta >= r_in
        message: >-
          layer {=k}, at {r=}, overlaps what lies under it, which reaches {=r_in}, by over 3 % of a diameter; give it more elements
          or a larger {r}
      - doubt: r_in > 0 and r > max(r_min, r_in + delta / 2) + delta / 4
        id: loose_layer
        message: At {r=}, the elements of layer {=k} touch neither each other nor what lies under them, so no friction holds them.
      - let: tau = mu * cos(beta) / n * sum(layers.T_0 * layers.n * sin(layers.beta)^2 / (layers.r * cos(layers.beta)) where layers.k >= k)
        unit: N/mm
        cite: lapshov, (2)–(5)
        label: Friction on an element per length
      - let: u_s = tau / (A * cos(beta)^2 * sin(beta) * if(theory == "lapshov", sqrt((r / tan(beta))^2 + L^2), L))
        unit: N/mm^4
        cite: lapshov, (13)
        label: Force over second moment at its first slip

  - section: Stiffness and damping
  - {let: I_min = pi * d_0^4 / 64 + sum(layers.I), unit: mm^4, label: Second moment with every element loose}
  - {let: I_max = I_min + sum(layers.w), unit: mm^4, label: Second moment with every element stuck}
  - {let: P_s = I_max * min(layers.u_s), unit: N, label: Force below which nothing slips}
  - solve: rope-loop
    with: &rope {layers: layers}
    label: Mohr's integral over sections whose elements slip one by one
    gives:
      Y: {unit: mm, label: Deflection amplitude}
      Delta_W: {unit: mJ, symbol: ΔW, label: Energy lost in a cycle}
      K_used: {from: sections, digits: 7, symbol: K, label: Sections used}
  - {let: k_eq = P / Y, unit: N/mm, label: Equivalent stiffness}
  - {let: psi = 2 * Delta_W / (P * Y), label: Specific damping capacity}
  - {let: zeta = Delta_W / (2 * pi * P * Y), label: Equivalent damping ratio}

  - section: Limits of the theory
  - {let: D = 2 * max(layers.r + layers.delta / 2), unit: mm, label: Diameter of the rope}
  - doubt: L < 4 * D
    id: length
    message: The free length, {=L}, is under four diameters of the rope, {D=}, so it doesn't bend as a slender beam.
  - when: given(K)
    quiet: true
    steps:
      - let: "K_min = max(120, ceil(2 * max(layers.n * L * tan(layers.beta) / layers.r)))"
        label: Sections that the lay needs
      - doubt: K < K_min
        id: K
        message: With {K=}, the sections are too coarse for the lay. Give at least {=K_min}, or leave {K} out.
  - doubt: Y > L / 5
    id: deflection
    message: The deflection, {=Y}, exceeds a fifth of the length, where the theory of small deflections no longer holds.
  - let: "sigma(y) = max(layers.T_0 / layers.A) + 3 * E * max(d_0, max(layers.delta)) * y / (2 * L^2)"
    unit: MPa
    label: Stress in an element at the root, from laying and a deflection y
  - {let: sigma_P = sigma(Y), unit: MPa, label: Stress at the force amplitude}
  - doubt: sigma_P > sigma_el
    id: stress
    message: The elements reach about {=sigma_P}, above their elastic limit, {sigma_el=}.

  - detail: true
    steps:
      - section: Loops and slip
      - {solve: rope-loop, with: *rope, gives: {loops: , zones: }}
      - figure: loops
        caption: Nested hysteresis loops
        axes:
          x: {label: Deflection, unit: mm}
          y: {label: Force, unit: N}
        draw:
          - for: j
            from: 1
            to: 5
            with: {top: P * j / 5}
            draw: [{each: loops, when: loop == j, curve: "(deflection, force)", label: "±{=top}"}]
      - {let: Y_s = P_s * L^3 / (3 * E * I_max), unit: mm, label: Deflection at the first slip}
      - figure: loops-scaled
        caption: The same loops, scaled by the first slip
        axes:
          x: {label: "ξ, the deflection over {Y_s}"}
          y: {label: "η, the force over {P_s}"}
        draw:
          - for: j
            from: 1
            to: 5
            with: {top: P * j / (5 * P_s)}
            draw: [{each: loops, when: loop == j, curve: "(deflection / Y_s, force / P_s)", label: "η = ±{=top}"}]
      - figure: slip-zones
        caption: >-
          Where the elements have slipped at full force, shaded. Each layer is unrolled from 0 to 360°, with the tip at the left
        height: 190
        with: {turn: 0.26 * L, gap: 0.31 * L}
        draw:
          - {each: zones, rect: "(x_1, turn * phi_1 / (2 * pi) - gap * layer), (x_2 + L / 1000, turn * phi_2 / (2 * pi) - gap * layer)", shade: 0.6, stroke: none}
          - each: layers
            draw:
              - {rect: "(0, -gap * k), (L, turn - gap * k)"}
              - {for: j, from: 0, to: 2, with: {angle: "j * 180[deg]"}, note: "(0, turn * j / 2 - gap * k)", side: left, label: "{=angle}"}
              - {note: "(L, turn / 2 - gap * k)", side: right, label: "Layer {=k}"}
          - {dimension: "(0, turn - gap), (L, turn - gap)", offset: 4, label: "{L=}"}
      - {vary: P, from: "min(P, P_s) / 2", to: "max(3 * P, 30 * P_s)", scale: log, points: 36, keep: [Y, k_eq, zeta], into: amplitudes}
      - figure: stiffness
        caption: Equivalent stiffness against amplitude
        axes:
          x: &amplitude {label: "Deflection amplitude {Y}", unit: mm, scale: log}
          y: {label: "{k_eq}", unit: N/mm}
        draw:
          - {each: amplitudes, curve: "(Y, k_eq)"}
          - line: (min(amplitudes.Y), 3 * E * I_max / L^3), (max(amplitudes.Y), 3 * E * I_max / L^3)
            stroke: dashed
            label: all stuck
          - line: (min(amplitudes.Y), 3 * E * I_min / L^3), (max(amplitudes.Y), 3 * E * I_min / L^3)
            stroke: dashed
            label: all loose
          - {circle: "(Y, k_eq)", label: nominal point}
      - figure: damping
        caption: Damping ratio against amplitude
        axes: {x: *amplitude, y: {label: "{zeta}"}}
        draw: [{each: amplitudes, curve: "(Y, zeta)"}, {circle: "(Y, zeta)", label: nominal point}]
      - {vary: theory, keep: [P_s, Y, k_eq, zeta], into: theories}
      - {table: The two theories side by side, rows: theories, columns: [theory, P_s, Y, k_eq, zeta]}

  - when: given(m)
    steps:
      - section: The isolator
      - solve: rope-isolator
        with: *rope
        label: The resonance by equivalent linearisation
        gives:
          f_res: {unit: Hz, digits: 3, label: Resonance frequency}
          T_res: {label: Peak transmissibility}
          Y_res: {unit: mm, digits: 3, label: Greatest deflection of a leg}
          P_res: {unit: N, digits: 3, label: Greatest force on a leg}
      - let: Y_st = m * g / legs * L^3 / (3 * E * I_min)
        unit: mm
        label: Sag under the weight, once vibration has freed the elements
      - doubt: Y_st + Y_res > L / 5
        id: resonance_deflection
        message: A leg sags by {=Y_st} and swings by {=Y_res} at resonance. That is over a fifth of its length, where the theory no longer holds.
      - {let: sigma_res = sigma(Y_st + Y_res), unit: MPa, label: Stress at resonance}
      - doubt: sigma_res > sigma_el
        id: resonance_stress
        message: At resonance the elements reach about {=sigma_res}, above their elastic limit, {sigma_el=}.
      - {check: T_res <= T_adm, id: peak, when: given(T_adm), label: Peak transmissibility}
      - {check: f_res <= f_adm, id: resonance, when: given(f_adm), label: Resonance frequency}
      - {check: Y_res <= Y_adm, id: travel, when: given(Y_adm), label: Travel}
      - detail: true
        steps:
          - {solve: rope-isolator, with: *rope, gives: {curve: }}
          - figure: transmissibility
            caption: Transmissibility at {a_0=}
            axes:
              x: {label: Frequency, unit: Hz, scale: log}
              y: {label: Transmissibility, scale: log}
            draw:
              - {each: curve, when: f_res / 5 < f < 10 * f_res, curve: "(f, T)"}
              - {line: "(f_res / 5, 1), (10 * f_res, 1)", stroke: dashed}
              - {line: "(f_res / 5, T_adm), (10 * f_res, T_adm)", stroke: accent, label: limit}
              - {circle: "(f_res, T_res)", label: resonance}

scheme:
  caption: The rope's section at the tip, and the rope as a cantilever
  height: 50
  with: {R: max(layers.r + layers.delta / 2), start: 2.6 * R, end: 7 * R}
  draw:
    - {circle: "(0, 0)", radius: d_0 / 2, fill: dark, when: d_0 > 0}
    - each: layers
      draw:
        - {for: j, from: 1, to: n, with: {phi: phi_0 + 2 * pi * (j - 1) / n}, circle: "(r * cos(phi), r * sin(phi))", radius: delta / 2, fill: light}
        - {circle: "(0, 0)", radius: r, stroke: axis}
    - {dimension: "(-R, 0), (R, 0)", offset: -29, label: "{=D}"}
    - {rect: "(end, -0.5 * R), (end + 0.2 * R, 0.5 * R)", fill: hatch}
    - {line: "(start, 0), (end, 0)", stroke: bold}
    - {for: x, from: start, to: end, with: {s: (end - x) / (end - start)}, curve: "(x, -0.2 * R * s^2 * (3 - s))", stroke: dashed}
    - {force: "(start, 0)", angle: "-90[deg]", pushes: true, label: "±{=P}"}
    - {note: "(start, -0.4 * R)", side: left, label: "{Y}"}
    - {dimension: "(start, 0), (end, 0)", offset: -17, label: "{L=}"}
