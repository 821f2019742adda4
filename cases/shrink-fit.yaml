# Temperatures in a sweep, a limit and a scatter.
format: 1
report: {project: Conveyor drive}
cases:
  - id: coupling-hub
    method: methods/shrink-fit.yaml
    title: Coupling hub on the drum's shaft
    # The method would set the oven to 190 °C, at which one hub in four of the scatter lacks its clearance.
    inputs: {d: 80 mm, D: 160 mm, l: 90 mm, delta: 100 µm, M: 6 kN*m, dT_s: 15 °C, T_oven: 210 °C}
    sweep:
      T_0: {from: -20 °C, to: 40 °C, step: 5 °C}
    limit: {vary: dT_s, from: 0 °C, to: 100 °C}
    scatter:
      samples: 10000
      max_failure: 0.1 %
      inputs:
        T_0: {normal: {sd: 3 °C}}
        delta: {normal: {sd: 4 µm}}
