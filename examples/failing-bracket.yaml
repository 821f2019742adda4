# Designs that fail. `loadcase run examples/failing-bracket.yaml` writes their reports and exits with 1.
format: 1
report: {project: Wall crane}
cases:
  - id: loose-bracket
    method: bolted-bracket
    title: Bracket with too little preload
    inputs: {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm, Q: 15 kN, thread: M12}

  - id: overloaded-bracket
    method: bolted-bracket
    title: Bracket for which no bolt is large enough
    inputs: {F: 180 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}
