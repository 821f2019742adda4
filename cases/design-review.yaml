# One design, and the four questions that its reviewer asks.
format: 1
report: {project: Wall crane}
cases:
  - id: bracket-review
    method: bolted-bracket
    title: Bracket of the wall crane, design review
    inputs: {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm, Q: 85 kN}
    # How likely is it to fail, with a real load, real faces and a torque wrench?
    scatter:
      samples: 200000
      inputs:
        F: {gumbel: {cov: 0.08}}
        alpha: {normal: {sd: 3 deg}}
        f: {triangular: {from: 0.11, to: 0.20}}
        Q: {normal: {cov: 0.06}}
      max_failure: 2e-3
    # What matters most?
    sensitivity: {of: [slip, sigma]}
    # How far can the load go?
    limit: {vary: F, from: 1 kN, to: 40 kN}
    # What is the least steel in the bolts that would carry the rated load?
    optimise:
      minimise: z * thread.A_s
      vary:
        Q: {from: 30 kN, to: 100 kN}
        z: [2, 3, 4]
        grade: ["5.8", "8.8", "10.9"]
