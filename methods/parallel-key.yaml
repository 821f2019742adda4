format: 1
title: Parallel key
about: >-
  A parallel key with round ends carries a torque between a shaft and a hub. Its section follows from the shaft's diameter, and its
  length from the pressure on its sides.
assumptions:
  - One key carries the whole torque. The pressure is even over the straight part of its side, where that stands out of the shaft.
  - At most 1.5 diameters of the straight part count, since the shaft twists and leaves the rest of a longer key idle.
  - The hub is fixed on the shaft, and the load is steady. Shocks, reversals or a sliding hub call for a lower allowable stress.
  - A key of standard section is crushed before it shears, so shear is not checked. Nor are the shaft and the hub.
sources:
  keys: GOST 23360-78. Keyed joints with parallel keys. Dimensions of keys and keyways.

inputs:
  T: {unit: N*m, min: 0, example: 250 N*m, label: Torque}
  d: {unit: mm, above: 0, example: 40 mm, label: Shaft diameter}
  l_hub: {unit: mm, above: 0, example: 65 mm, label: Length of the hub}
  hub: {words: {steel: steel, cast-iron: cast iron}, default: steel, label: Material of the hub}
  Delta: {unit: mm, default: 0 mm, min: 0, usual: [0 mm, 10 mm], label: Least excess of the hub's length over the key's}
  sigma_adm: {unit: MPa, above: 0, optional: true, label: Allowable crushing stress}
  l: {unit: mm, above: 0, optional: true, label: Length of the key}

results: [key, b, h, l, sigma, sigma_adm]

steps:
  - {let: 'sigma_adm = if(hub == "steel", 100[MPa], 60[MPa])'}
  - doubt: sigma_adm > if(hub == "steel", 200[MPa], 110[MPa])
    id: sigma_adm
    message: Handbooks allow a key at most 200 MPa in a steel hub and 110 MPa in cast iron, and here {sigma_adm=}.
  - choose: key
    from: key-sections
    label: Key section
    where: given(key) or key.d_over < d <= key.d_to
    message: "Its keys are for shafts of over 6 mm and up to 200 mm, and here {d=}."
    sentence: "For this shaft we take a key to GOST 23360-78 of width {b=} and height {h=}, in a keyway of depth {t_1=}."
    cite: keys
    steps:
      - {let: b = key.b, unit: mm, label: Width of the key}
      - {let: h = key.h, unit: mm, label: Height of the key}
      - {let: t_1 = key.t_1, unit: mm, label: Depth of the shaft's keyway}
      - {check: key.d_over < d <= key.d_to, id: section, fit: true, label: Section for the shaft's diameter, conclusion: so the section suits the shaft}
  - {let: l_req = 2 * T / (d * (h - t_1) * sigma_adm) + b, unit: mm, label: Key length needed}
  - when: l_req - b > 1.5 * d
    text: That is more than one key can carry at any length. The joint needs a thicker shaft, a second key or splines.
  - text: Keys of this section are made from {=key.l_min} to {=key.l_max} long.
  - choose: length
    from: key-lengths
    label: Standard key length
    unless: given(l)
    # The shortest is tried even in a hub that is too short for it, so that the report has a check to show.
    where: "given(length) or key.l_min <= length.l <= min(key.l_max, max(l_hub - Delta, key.l_min))"
    sentence: "From the standard series we take the length {l=}."
    steps:
      - {let: l = length.l}
      - require: l > b
        message: a key with round ends must be longer than it is wide, but {l=} and {b=}
      - warn: l < key.l_min or l > key.l_max
        message: Standard keys of this section are from {=key.l_min} to {=key.l_max} long, and here {l=}.
      - when: Delta > 0
        quiet: true
        steps:
          - {check: l + Delta <= l_hub, id: hub_length, fit: true, label: Key within the hub, conclusion: so the key fits in the hub}
        else:
          - {check: l <= l_hub, id: hub_length, fit: true, label: Key within the hub, conclusion: so the key fits in the hub}
      - when: l - b <= 1.5 * d
        quiet: true
        steps:
          - {let: sigma = 2 * T / (d * (h - t_1) * (l - b)), unit: MPa, label: Crushing stress}
        else:
          - {let: l_p = 1.5 * d, unit: mm, label: Greatest working length that counts}
          - let: sigma = 2 * T / (d * (h - t_1) * l_p)
      - {check: sigma <= sigma_adm, id: crushing, label: Key in crushing, conclusion: so the joint is strong enough}

# On the left a section along the shaft, on the right one across it. The hub's outer diameter is a usual one.
scheme:
  caption: The keyed joint, to scale
  height: 66
  with:
    r: d / 2
    R: 0.85 * d
    bed: r - t_1
    roof: r + key.t_2
    half: l_hub / 2
    end: max(half, l / 2) + 0.3 * d
    x: end + R + 0.55 * d
  draw:
    # Without a key there is nothing to draw.
    - when: l > b
      draw:
        - {rect: "(-end, -r), (end, r)", fill: light}
        - {rect: "(-half, roof), (half, R)", fill: hatch}
        - {rect: "(-half, r), (half, roof)", fill: white}
        - {rect: "(-half, -r), (half, -R)", fill: hatch}
        - {rect: "(-l / 2, bed), (l / 2, bed + h)", fill: tint}
        - {line: "(-1.06 * end, 0), (1.06 * end, 0)", stroke: axis}
        - {dimension: "(-l / 2, R), (l / 2, R)", offset: 6, label: "{l=}"}
        - {for: i, from: 0, to: 1, line: "((i - 0.5) * l, bed + h), ((i - 0.5) * l, R)", stroke: thin}
        - {dimension: "(-half, -R), (half, -R)", offset: -8, label: "{l_hub=}"}
        - {dimension: "(-end, -r), (-end, r)", offset: 8, label: "{d=}"}
        - {circle: "(x, 0)", radius: R, fill: hatch}
        - {rect: "(x - b / 2, bed), (x + b / 2, roof)", fill: white}
        - {circle: "(x, 0)", radius: r, fill: light}
        - {rect: "(x - b / 2, bed), (x + b / 2, bed + h)", fill: tint}
        - {line: "(x - 1.08 * R, 0), (x + 1.08 * R, 0)", stroke: axis}
        - {line: "(x, -1.08 * R), (x, 1.04 * R)", stroke: axis}
        - {dimension: "(x - b / 2, R), (x + b / 2, R)", offset: 6, label: "{b=}"}
        - {for: i, from: 0, to: 1, line: "(x + (i - 0.5) * b, roof), (x + (i - 0.5) * b, R)", stroke: thin}
        - {dimension: "(x + R, bed), (x + R, bed + h)", offset: -6, label: "{h=}"}
        - {for: i, from: 0, to: 1, line: "(x + b / 2, bed + i * h), (x + R, bed + i * h)", stroke: thin}
        - {dimension: "(x - R, bed), (x - R, r)", offset: 3, label: "{t_1=}"}
        - {for: i, from: 0, to: 1, line: "(x - R, bed + i * t_1), (x - b / 2, bed + i * t_1)", stroke: thin}
        - {moment: "(x, 0)", sense: -1}
        - {note: "(x, -1.08 * R)", side: below, label: "{T=}"}
