cases:
  - id: a
    method: bolted-bracket
    titel: Typo
    inputs:
      F: 12 kg
      alpa: 60 deg
      l_f: 200 mmm
      chi: 2
      grade: 8.9
      P_1: 3 kN
      z: 2
      z: 3
  - id: A
    method: bolted-braket
  - id: c
    extends: d
