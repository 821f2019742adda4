inputs:
  F: {unit: kN}
  d: {unit: mm, defualt: 5 mm}
  sigma_adm: {unit: MPa}
  n: {unit: rpm}
steps:
  - let: sigma = F / d
    unit: MPa
  - let: a = d + 5
  - let: b = d + 5 mm
  - let: c = ln(d)
  - let: v = pi * d * n
  - let: e = 2 * (d + c
  - {let: h = max(d, a), unit: mm}
  - check: sigma <= sigma_amd
  - let: F = 2[kN]
  - lett: k = 1
  - choose: thread
    from: thraeds
    steps: [check: thread.d >= d]
