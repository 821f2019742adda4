format: 1
title: Hydrostatic support under random vibration
about: A heavy object rests on a circular hydrostatic pad with one recess, whose base vibrates at random.
assumptions:
  - >-
    The model is linear, and is derived here from lubrication theory. The source poses the problem, but its own equations were not
    available.
  - The flow is laminar and has no inertia, the faces are rigid and parallel, and the motion is small.
  - The vibration is stationary, and zero outside its spectrum. Its peaks are taken as three times the RMS.
sources:
  samsonov: Самсонов В. Н. Исследование характеристик гидростатического устройства при действии случайных вибраций. — Куйбышев, КуАИ.

inputs:
  m: {unit: kg, above: 0, example: 400 kg, label: Supported mass}
  r_1: {unit: mm, above: 0, example: 30 mm, label: Radius of the recess}
  r_2: {unit: mm, above: 0, example: 40 mm, label: Outer radius}
  h: {unit: um, above: 0, valid: [10 um, 1000 um], example: 80 um, label: Working gap}
  p_s: {unit: MPa, above: 0, valid: [0 MPa, 35 MPa], example: 2 MPa, label: Supply pressure}
  restrictor: {words: [capillary, orifice], default: capillary, label: Restrictor}
  mu: {unit: Pa*s, above: 0, example: 0.03 Pa*s, label: Viscosity}
  B: {unit: GPa, above: 0, valid: [0.1 GPa, 5 GPa], default: 1.4 GPa, label: Bulk modulus}
  rho: {unit: kg/m^3, above: 0, default: 870 kg/m^3, valid: [600 kg/m^3, 2000 kg/m^3], label: Density of the liquid}
  V: {unit: cm^3, min: 0, example: 50 cm^3, label: Volume behind the restrictor}
  spectrum:
    label: Spectrum of the base's acceleration
    row: Point
    index: k
    example: [{f: 10 Hz, S: 0.0001 g^2/Hz}, {f: 40 Hz, S: 0.0004 g^2/Hz}, {f: 100 Hz, S: 0.0004 g^2/Hz}, {f: 500 Hz, S: 1e-5 g^2/Hz}]
    rows:
      f: {unit: Hz, above: 0, label: Frequency}
      S: {unit: g^2/Hz, above: 0, label: Spectral density}

results: [a_rms, h_rms, a_in, p_k, q, k_0, b, N]

steps:
  - require: r_2 > r_1
    message: the pad, {r_2=}, must be larger than its recess, {r_1=}
  - each: spectrum
    show: false
    steps:
      - require: f > max(spectrum.f where spectrum.k < k)
        message: "the spectrum is out of order at {f=}: its frequencies must rise from row to row"

  - section: Statics
  - {let: A_e = pi * (r_2^2 - r_1^2) / (2 * ln(r_2 / r_1)), unit: cm^2, label: Effective area}
  - {let: p_k = m * g / A_e, unit: MPa, label: Pressure in the recess}
  - {let: q = pi * h^3 * p_k / (6 * mu * ln(r_2 / r_1)), unit: L/min, label: Flow}
  - {let: N = p_s * q, unit: W, label: Pump power}
  - let: b = 3 * pi * mu / (2 * h^3) * (r_2^4 - r_1^4 - (r_2^2 - r_1^2)^2 / ln(r_2 / r_1))
    unit: kN*s/m
    label: Damping of the squeezed film
  - doubt: r_2 - r_1 < 10 * h
    id: land
    message: The land from {r_1=} to {r_2=} is under ten times as wide as the gap, {h=}, so the theory of thin films doesn't hold.
  - {let: v = q / (2 * pi * r_1 * h), unit: m/s, label: Mean speed of the liquid as it enters the gap}
  - {let: Re = rho * v * h / mu, label: Reynolds number}
  - doubt: Re > 1000 or rho * v^2 / 2 > p_k / 10
    id: flow
    message: >-
      The liquid enters the gap at {v=}, with {Re=}. The model needs a Reynolds number under 1000, and a dynamic pressure under a tenth
      of {p_k}. Take a smaller gap or a thicker liquid.
  - {let: m_f = b * rho * h^2 / (10 * mu), unit: kg, label: Mass that the film's inertia adds}
  - doubt: m_f > m / 10
    id: film_mass
    message: The film's inertia adds {m_f=}, over a tenth of the supported mass, and the model leaves it out.
  - {check: p_k < p_s, id: supply, label: Supply pressure, conclusion: "so the supply is enough"}
  - solve: spectrum-rms
    label: The base's vibration
    gives:
      a_in: {from: rms, unit: g, label: RMS acceleration of the base}

  - when: p_k < p_s
    quiet: true
    steps:
      - section: Stiffness and stability
      - let: G = q / p_k + if(restrictor == "orifice", q / (2 * (p_s - p_k)), q / (p_s - p_k))
        unit: L/(min*MPa)
        label: Change of flow with the recess pressure
      - {let: k_0 = 3 * A_e * q / (h * G), unit: N/um, label: Static stiffness}
      - {let: c_3 = m * V / B, unit: m^4*s^2, label: Coefficients of the characteristic cubic}
      - {let: c_2 = m * G + b * V / B, unit: m^4*s}
      - {let: c_1 = b * G + A_e^2, unit: m^4}
      - {let: c_0 = 3 * A_e * q / h, unit: m^4/s}
      - {check: c_3 * c_0 < c_2 * c_1, id: stability, label: Stability by Hurwitz's criterion, conclusion: "so the support is stable"}
  - when: p_k < p_s and c_3 * c_0 < c_2 * c_1
    quiet: true
    steps:
      - section: Response
      - solve: hydrostatic-response
        label: The response over the spectrum
        gives:
          a_rms: {unit: g, label: RMS acceleration of the object}
          h_rms: {unit: um, label: RMS change of the gap}
          f_peak: {unit: Hz, digits: 3, label: Frequency of the peak}
          T_peak: {digits: 3, label: Peak transmissibility}
          response:
      - {check: 3 * h_rms <= h / 2, id: gap, label: Gap stays open, conclusion: "so the gap stays open"}
      - {check: 3 * a_rms <= g, id: lift, label: Film stays in compression}
      - {let: p_max = p_k * (1 + 3 * a_rms / g), unit: MPa, label: Recess pressure that would carry the peak load}
      - doubt: p_max > p_s
        id: peak_pressure
        message: The peaks of the load need {p_max=}, more than the supply's {p_s=}, so the gap may close further than the linear model says.
      - detail: true
        steps:
          - figure: transmissibility
            caption: Transmissibility of the pad
            axes:
              x: &frequency {label: Frequency, unit: Hz, scale: log}
              y: {label: Transmissibility, scale: log}
            draw:
              - {each: response, curve: "(f, T)"}
              - {line: "(min(spectrum.f), 1), (max(spectrum.f), 1)", stroke: dashed}
              - {circle: "(f_peak, T_peak)", label: peak}
          - figure: spectra
            caption: Spectra of the base and of the object
            axes: {x: *frequency, y: {label: Spectral density, unit: g^2/Hz, scale: log}}
            draw:
              - {each: response, curve: "(f, S_object)", label: object}
              - {each: response, curve: "(f, S_base)", label: base}
    else:
      - text: The pad can't carry the object steadily, so it has no stationary response.

scheme:
  caption: The pad in section, with its gap enlarged
  height: 58
  with: {gap: 0.07 * r_2, depth: 0.2 * r_2, foot: -0.6 * r_2, pipe: "min(0.06 * r_2, 0.5 * r_1)"}
  draw:
    - {polygon: "(-r_2, gap), (r_2, gap), (r_2, 0), (r_1, 0), (r_1, -depth), (pipe, -depth), (pipe, foot), (-pipe, foot), (-pipe, -depth), (-r_1, -depth), (-r_1, 0), (-r_2, 0)", fill: tint, stroke: none}
    - for: i
      from: 0
      to: 1
      with: {s: 2 * i - 1}
      polygon: >-
        (s * r_2, 0), (s * r_1, 0), (s * r_1, -depth), (s * pipe, -depth), (s * pipe, 0.55 * foot), (0.3 * s * pipe, 0.6 * foot),
        (0.3 * s * pipe, 0.75 * foot), (s * pipe, 0.8 * foot), (s * pipe, foot), (s * r_2, foot)
      fill: hatch
    - {rect: "(-1.1 * r_2, gap), (1.1 * r_2, 0.55 * r_2)", fill: light}
    - {note: "(0, 0.31 * r_2)", side: centre, label: "{m=}"}
    - {note: "(0, -depth / 3)", side: centre, label: "{p_k=}"}
    - {force: "(0, foot)", angle: "90[deg]", pushes: true, length: 8, label: "{p_s=}"}
    - {force: "(1.25 * r_2, foot)", angle: "90[deg]", length: 9}
    - {force: "(1.25 * r_2, foot)", angle: "-90[deg]", length: 9, label: "{a_in=}"}
    - {dimension: "(-r_2, 0), (-r_2, gap)", offset: 10, label: "{h=}"}
    - {dimension: "(0, 0.55 * r_2), (r_1, 0.55 * r_2)", offset: 5, label: "{r_1=}"}
    - {dimension: "(0, 0.55 * r_2), (r_2, 0.55 * r_2)", offset: 11, label: "{r_2=}"}
    - {line: "(r_1, 0), (r_1, 0.55 * r_2)", stroke: thin}
    - {line: "(r_2, 0), (r_2, 0.55 * r_2)", stroke: thin}
