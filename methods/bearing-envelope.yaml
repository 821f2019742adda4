format: 1
title: Bearing diagnosis by the envelope spectrum
about: >-
  A defect in a rolling bearing makes impacts, and each impact rings the structure. In the spectrum of the ringing's envelope, the
  rate of the impacts names the defect, and the depth of modulation measures it.
assumptions:
  - The inner ring turns at a steady speed, and the rolling elements slip by no more than 1.5 %.
  - >-
    Many ball defects show no line at all, so finding nothing doesn't prove a bearing sound. Of several defects at once, at most the
    strongest is named.
sources:
  barkov: Барков А. В., Баркова Н. А. Вибрационная диагностика машин и оборудования. — Санкт-Петербург, СПбГМТУ, 2004.

inputs:
  record: {record: true, example: synthetic none, label: Vibration record}
  channel: {integer: true, min: 1, default: 1, channel_of: record, symbol: k, label: Channel of the record}
  f_s: {unit: Hz, above: 0, optional: true, label: "Sample rate, where the record has none"}
  n: {unit: rpm, above: 0, example: 1480 rpm, label: Shaft speed}
  n_error: {unit: "%", min: 0, max: 15 %, default: 3 %, symbol: delta_n, label: Possible error of that speed}
  Z: {integer: true, min: 3, optional: true, example: 9, label: Number of rolling elements}
  d: {unit: mm, above: 0, optional: true, example: 7.94 mm, label: Diameter of a rolling element}
  D: {unit: mm, above: 0, optional: true, example: 39.04 mm, label: Pitch diameter}
  alpha: {unit: deg, min: 0, max: 90 deg, default: 0, label: Contact angle}
  k_outer: {above: 1, optional: true, label: "Impacts per turn for the outer race, from the maker"}
  k_inner: {above: 1, optional: true, label: "Impacts per turn for the inner race, from the maker"}
  k_ball: {above: 0, optional: true, label: "Impacts per turn for a ball, twice its spin"}
  k_cage: {above: 0, max: 0.5, optional: true, label: Turns of the cage per turn}
  f_low: {unit: Hz, min: 0, optional: true, label: Lower end of the band}
  f_high: {unit: Hz, above: 0, optional: true, label: Upper end of the band}
  m_adm: {unit: "%", above: 0, optional: true, label: Depth of modulation allowed}

instead:
  bearing: >-
    a bearing's number fixes its outer sizes, but its rolling elements differ from maker to maker. Take `Z`, `d` and `D` from the
    maker's data, or the maker's orders as `k_outer`, `k_inner`, `k_ball` and `k_cage`

results: [m_outer, m_inner, m_ball, diagnosis, reason]

steps:
  - section: Rates of the impacts
  - {let: "f_r = n / 1[rev]", unit: Hz, label: Turns of the shaft per second}
  - when: given(k_outer) or given(k_inner) or given(k_ball) or given(k_cage)
    quiet: true
    steps:
      - require: given(k_outer) and given(k_inner) and (k_inner > k_outer or k_inner == k_outer and given(k_ball))
        message: the maker's orders need both {k_outer} and {k_inner}, and the inner race's is the larger
      - {let: q = (k_inner - k_outer) / (k_inner + k_outer), label: Ratio of the diameters}
      - require: not given(k_ball) or q == 0 or k_ball > 0.6 * cos(alpha) * (1 - q^2) / q
        message: "{k_ball=} looks like a ball's spin. A ball strikes twice in each, so double it, or give the contact angle"
      - require: not given(Z) or abs(k_outer + k_inner - Z) < 0.5
        message: >-
          the maker's orders {k_outer} and {k_inner} add up to the number of rolling elements, but not to {Z=}. Correct one, or give only
          one of the two
      - require: not given(d) or not given(D) or abs(d / D * cos(alpha) - q) < 0.03
        message: >-
          the diameters {d} and {D} are of another bearing than the maker's orders. Correct them or the contact angle, or leave them out
      - require: q <= 1.05 * sin(pi / (k_outer + k_inner))
        message: >-
          no bearing has such orders, since its elements would overlap. They count impacts per turn, not per second
      - doubt: abs(k_outer + k_inner - round(k_outer + k_inner)) > 0.05
        id: orders
        message: "{k_outer} and {k_inner} should add up to the number of rolling elements. Check them."
      - let: k_ball = cos(alpha) * (1 - q^2) / q
      - let: k_cage = (1 - q) / 2
      - doubt: q > 0 and (k_ball > 1.1 * (1 - q^2) / q or abs(2 * k_cage / (1 - q) - 1) > 0.05)
        id: ball-order
        message: >-
          The orders {k_ball} and {k_cage} don't both fit those of the races, so a ball's or the cage's lines may be sought in the wrong
          place.
      - {let: f_outer = k_outer * f_r, unit: Hz, label: Rate for a defect of the outer race}
      - {let: f_inner = k_inner * f_r, unit: Hz, label: Rate for a defect of the inner race}
      - {let: f_ball = k_ball * f_r, unit: Hz, label: "Rate for a defect of a ball, twice its spin"}
      - {let: f_cage = k_cage * f_r, unit: Hz, label: Rate of the cage}
    else:
      - require: given(Z) and given(d) and given(D)
        message: give the bearing's {Z}, {d} and {D}, or its maker's orders {k_outer} and {k_inner}
      - require: d < D
        message: a rolling element, {d=}, must be smaller than the pitch circle, {D=}
      - require: d / D <= 1.05 * sin(pi / Z)
        message: >-
          so many elements, {Z=}, don't fit on the pitch circle. Count one row, and give {D} as a diameter
      - let: q = d / D * cos(alpha)
      - {let: f_outer = Z / 2 * f_r * (1 - q), cite: barkov}
      - let: f_inner = Z / 2 * f_r * (1 + q)
      - let: f_ball = D / d * f_r * (1 - q^2)
      - let: f_cage = f_r * (1 - q) / 2

  - section: The record and its envelope
  - solve: envelope-spectrum
    show: false
    gives:
      diagnosis:
        label: Defect found
        words: &defects {none: none, outer: outer race, inner: inner race, ball: ball, cage: cage, unclear: unclear}
      likeliest: {label: Likeliest defect, words: *defects}
      reason:
        label: Grounds
        words:
          no-series: no series of lines
          few-bands: lines in stray bands only
          series: one series explains the spectrum
          bands-disagree: the bands disagree
          other-lines: other lines are as strong
          like-shaft: it may be the shaft
          like-mains: it may be the mains
          two-families: it fits two families
          no-family: it fits no family
          other-speed: the shaft seems to turn at another speed
          faint: only a faint series
      rate: {unit: Hz, digits: 6}
      duration: {unit: s}
      band_low: {unit: Hz}
      band_high: {unit: Hz}
      f_found: {unit: Hz}
      f_shaft: {unit: Hz}
      shaft_found:
      harmonics:
      explained: {unit: "%", digits: 2}
      clipped: {unit: "%", digits: 2}
      f_unexplained: {unit: Hz, symbol: f_x}
      m_unexplained: {unit: "%", digits: 3, symbol: m_x}
      m_other: {unit: "%", digits: 3}
      m_least: {unit: "%", digits: 2}
      irregularity: {digits: 2}
      outside_band:
      lost: {unit: "%", digits: 2}
      slip: {unit: "%", digits: 2}
      synthetic:
      m_outer: {unit: "%", digits: 3, label: Depth at the outer race's rate}
      m_inner: {unit: "%", digits: 3, label: Depth at the inner race's rate}
      m_ball: {unit: "%", digits: 3, label: Depth at the ball's rate}
      m_cage: {unit: "%", digits: 3}
      m: {from: m_found, unit: "%", digits: 3, label: Depth of the series found}
      waveform:
      spectrum:
      envelope:
  - warn: synthetic > 0
    message: "The record is synthetic: it was made up, not measured."
  - text: >-
      The record lasts {=duration}, sampled at {=rate}. Its envelope is taken in the band from {=band_low} to {=band_high}. A depth
      of modulation is a line's amplitude over the envelope's mean: {m_outer=}, {m_inner=}, {m_ball=} and {m_cage=}. Where there is
      no line, it is the height of the noise.
  - {let: "n_found = f_shaft * 1[rev]", unit: rpm, symbol: n_f, show: false, label: Shaft speed found}
  - {when: shaft_found > 0, text: "The shaft's own lines give its speed as {=n_found}, where {=n} was stated."}
  - when: shaft_found == 0 and diagnosis != "none" and diagnosis != "unclear"
    text: The shaft's own lines don't show. Without slip, the series found gives its speed as {=n_found}, where {=n} was stated.
  - when: shaft_found == 0 and (diagnosis == "none" or diagnosis == "unclear")
    text: The shaft's own lines don't show, so each family was sought at every speed within {=n_error} of {=n}.
  - detail: true
    steps:
      - figure: waveform
        caption: The first turns of the record
        axes:
          x: {label: Time, unit: ms}
          y: {label: "Signal, as recorded"}
        draw: [{each: waveform, curve: "(t, x)", stroke: thin}]
      - figure: spectrum
        caption: The record's spectrum and the band
        axes:
          x: {label: Frequency, unit: kHz}
          y: {label: "Level, dB"}
        draw:
          - {rect: "(band_low, min(spectrum.level)), (band_high, 0)", fill: tint, label: band}
          - {each: spectrum, curve: "(f, level)", stroke: thin}
      - figure: envelope
        caption: The envelope's spectrum, with each family's harmonics
        axes:
          x: {label: Frequency, unit: Hz}
          y: {label: Depth of modulation, unit: "%"}
        with:
          top: 1.1 * max(envelope.depth)
          end: max(envelope.f)
          scale: f_shaft / f_r
          side: if(diagnosis == "ball", scale * f_cage, f_shaft)
        draw:
          - {each: envelope, curve: "(f, depth)", stroke: thin}
          - for: j
            from: 1
            to: 5
            draw:
              - {line: "(j * scale * f_outer, 0), (j * scale * f_outer, top)", stroke: dashed, when: j * scale * f_outer < end, label: outer race}
              - {line: "(j * scale * f_inner, 0), (j * scale * f_inner, top)", stroke: dashed, when: j * scale * f_inner < end, label: inner race}
              - {line: "(j * scale * f_ball, 0), (j * scale * f_ball, top)", stroke: dashed, when: j * scale * f_ball < end, label: ball}
              - {line: "(j * scale * f_cage, 0), (j * scale * f_cage, top)", stroke: dashed, when: j == 1, label: cage}
              - {note: "(j * f_shaft, max(envelope.depth where abs(envelope.f - j * f_shaft) < 0.03 * f_r))", when: j <= 2, label: "{=j}×"}
              - for: s
                from: -2
                to: 2
                when: (diagnosis == "inner" or diagnosis == "ball") and s != 0
                with: {at: j * f_found + s * side}
                circle: (at, max(envelope.depth where abs(envelope.f - at) < 0.04 * f_r))
                label: sidebands

  - section: Diagnosis
  - when: reason == "series"
    text: >-
      A series starts at {=f_found}, and {=harmonics} of its first five harmonics stand clear of the noise with one slip. With their
      sidebands they hold {=explained} of the power of all lines but the shaft's and the mains', and the bands that show lines agree.
      The defect is of the {=diagnosis}.
  - when: reason == "series" and shaft_found > 0 and abs(slip) > 2[%]
    text: >-
      The series lies {=slip} from the calculated rate, which is more than slip accounts for. The contact angle under load, or the
      rolling elements, differ from those stated.
  - when: reason == "no-series"
    text: Once the shaft's harmonics are set aside, no band shows a series of lines at any defect's rate. No defect is found.
  - when: reason == "few-bands"
    text: >-
      A band or two show lines near a defect's rate, but the bands that overlap them don't. Beating tones do that, and impacts
      don't. No defect is found.
  - when: reason == "faint"
    steps:
      - text: >-
          A series at {=f_found} shows only in a narrow range that holds little of the vibration, and no distinct impacts. Sound
          bearings show such lines too. No defect is found.
      - {warn: f_found > 0, message: "A faint series shows at {=f_found}. A trend of records would tell whether it grows."}
  - when: diagnosis == "unclear"
    quiet: true
    steps:
      - text: >-
          A series starts at {=f_found}, and is {=m} deep. It is not named, because {=reason}, and a wrong name is worse than none.
          The likeliest defect is of the {=likeliest}.
      - when: reason == "bands-disagree" or reason == "other-lines"
        text: A record from the bearing's own housing, in the load zone and under a steady load, would settle it. So would an inspection.
      - when: reason == "like-shaft" or reason == "like-mains" or reason == "two-families"
        text: A record at another speed, or a longer one, would settle it, if the speed is measured with it.
      - when: reason == "no-family" or reason == "other-speed"
        text: Measuring the speed would settle it, if the sample rate and the bearing's data are right. Or allow the speed a larger error.
      - {warn: m > 0, message: "The defect is not certain. The likeliest is of the {=likeliest}."}
  - doubt: clipped > 0
    id: clipped
    message: >-
      The signal is clipped, with {=clipped} of its samples at full scale, so the depths may read low. Record again at a lower gain.
  - doubt: lost > 20[%]
    id: dropouts
    message: >-
      Dropouts and silence take up {=lost} of a record. Check the sensor and its cable, or cut the record to its sound part.
  - doubt: synthetic == 0 and rate < min(max(20 * f_inner, 2[kHz]), 8[kHz])
    id: sample-rate
    message: >-
      A sample rate of {=rate} may be too low to hold the ringing that impacts excite. Record at 8 kHz or more.
  - when: diagnosis == "none"
    quiet: true
    steps:
      - doubt: m_unexplained > 0
        id: line
        message: >-
          A line at {=f_unexplained} is {=m_unexplained} deep, and the shaft and the mains don't account for it with certainty. Find its
          source, and check the speed and the bearing's data.
      - doubt: irregularity > 2.5
        id: impacts
        message: >-
          The signal holds impacts that come at no steady rate. A damaged ball makes those, and so does any defect while the speed changes,
          or a knock from outside. Record again at a steady speed.
      - doubt: outside_band > 0
        id: band
        message: >-
          The given band shows no defect, but other bands do. Leave out {f_low} and {f_high} to see it.
      - doubt: m_least > if(given(m_adm), m_adm, 20[%])
        id: noise
        message: >-
          Noise would hide a line up to {=m_least} deep. A longer record or a wider band would settle it.
  - when: given(m_adm) and m <= m_adm
    quiet: true
    steps:
      - doubt: diagnosis == "unclear"
        id: unclear
        message: >-
          A series of uncertain cause can't be held to {m_adm}, which is meant for a known defect.
      - doubt: m_other > m_adm
        id: other-line
        message: >-
          Another line at a defect's rate is {=m_other} deep, which is more than {m_adm=}.
  - when: given(m_adm)
    steps:
      - {check: m <= m_adm, id: condition, label: Condition of the bearing}
    else:
      - {check: diagnosis == "none", id: condition}

scheme:
  caption: The bearing
  height: 48
  draw:
    - {circle: "(0, 0)", radius: D / 2 + 0.95 * d, fill: hatch}
    - {circle: "(0, 0)", radius: D / 2 + d / 2, fill: white}
    - {circle: "(0, 0)", radius: D / 2 - d / 2, fill: back-hatch}
    - {circle: "(0, 0)", radius: "max(D / 2 - 0.95 * d, 0.2 * (D - d))", fill: light}
    - {for: j, from: 1, to: Z, circle: "(D / 2 * cos(2 * pi * j / Z), D / 2 * sin(2 * pi * j / Z))", radius: d / 2, fill: tint}
    - {circle: "(0, 0)", radius: D / 2, stroke: axis}
    - {moment: "(0, 0)", sense: 1, when: given(D)}
    - {note: "(0, 0)", side: centre, label: "{n}", when: given(D)}
    - {dimension: "(0, -D / 2), (0, D / 2)", offset: 32, label: "{D=}"}
    - {note: "(D / 2, 0)", side: right, leader: 12, label: "{=Z} × {d=}"}
