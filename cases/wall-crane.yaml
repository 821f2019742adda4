# The bracket of a wall crane: designed for its rated load, then tested as built.
format: 1
report: {style: review, lang: en, project: Wall crane, author: "", checker: ""}
cases:
  - id: wall-bracket
    method: bolted-bracket
    title: Bracket of the wall crane
    notes: The tie rod pulls on the upper bracket. The preload and the thread are designed for the rated load.
    inputs: {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}
    # Designed anew at each point: what would other loads and other joint faces call for?
    sweep:
      F: {from: 5 kN, to: 20 kN, points: 31}
      f: [0.10, 0.15, 0.20]

  - id: wall-bracket-as-built
    extends: wall-bracket
    title: Bracket of the wall crane, as built
    notes: The workshop tightens M16 bolts to 60 kN a row. The map shows how far the load and the friction may stray.
    inputs: {Q: 60 kN, thread: M16}
    design: frozen
    sweep:
      F: {from: 5 kN, to: 25 kN, step: 0.5 kN}
      f: {from: 0.08, to: 0.25, points: 18}
