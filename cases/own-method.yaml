# A case for a method file of one's own.
format: 1
report: {project: Wall crane}
cases:
  - id: hanger-pin
    method: methods/cantilever.yaml
    title: Hanger bar for the slings
    inputs: {F: 2 kN, l: 400 mm}
    design: frozen
    sweep:
      F: {from: 0.5 kN, to: 3 kN, step: 0.1 kN}
