# The hook block of a 16 t overhead crane, and the parts that the rest of its range would need.
format: 1
report: {project: Overhead crane}
cases:
  - id: hook-block-16t
    method: hook-block
    title: Hook block for 16 t
    inputs:
      m: 16 t
      v: 8 m/min
      duty: M5
      Z: 3
      t_h: 6300 h
      delta: 20 mm
      # Allowable stresses have no defaults: they are the designer's decision.
      sigma_e: 250 MPa
      n: 1.6
      k_sigma: 2.2
      sigma_a_adm: 120 MPa
      p_adm: 65 MPa
      sigma_p_adm: 70 MPa
    sweep:
      m: {from: 2 t, to: 20 t, step: 0.5 t}
      Z: [2, 3, 4]
    charts:
      - {x: m, y: bearing, by: Z}
      - {x: m, y: rope, by: Z}
      - {x: m, y: L, by: Z}
