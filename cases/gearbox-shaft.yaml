# The output shaft of a helical gearbox, with a chain sprocket on its overhang.
format: 1
report: {project: Conveyor drive}
cases:
  - id: output-shaft
    method: shaft
    title: Output shaft of the gearbox
    inputs:
      sigma_u: 780 MPa
      x_A: 0 mm
      x_B: 140 mm
      loads:
        - {name: wheel, x: 60 mm, F_y: -1.9 kN, F_z: 5.1 kN, F_a: 1 kN, M_z: 120 N*m, T: 615 N*m}
        - {name: sprocket, x: 250 mm, F_z: 3.1 kN, T: -615 N*m}
      sections:
        - {name: wheel, x: 60 mm, d: 65 mm, feature: keyway}
        - {name: relief, x: 125 mm, d: 54.5 mm, D: 60 mm, r: 1 mm, feature: groove}
        - {name: seal, x: 180 mm, d: 50 mm, D: 55 mm, r: 2 mm, feature: shoulder}
    # How hard may the chain pull, and does a rounder groove help?
    sweep:
      loads.sprocket.F_z: {from: 1 kN, to: 8 kN, step: 0.25 kN}
      sections.relief.r: {from: 0.5 mm, to: 3 mm, step: 0.25 mm}
    charts:
      - {x: loads.sprocket.F_z, y: sections.relief.r}
      - {x: loads.sprocket.F_z, y: s}
