cases:
  - id: a
    method: bolted-bracket
    inputs: {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}
    sweep:
      F: {from: 1,5 kN, to: 20 kN, points: 31}
      f: [0,1, 0,15]
      L: {from: 100 mm, to: 200 mm}
      z: {from: 1, to: 4, points: 3}
      l_f: {from: 0 mm, to: 1 m, points: 3, scale: log}
  - id: b
    method: bolted-bracket
    inputs: {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}
    sweep: {F: [1 kN, 2 kN]}
    record: [sigm]
    charts: [{x: L, y: Q}, {x: F, y: [Q, sigma]}]
