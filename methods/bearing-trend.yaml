format: 1
title: Trend of a bearing's envelope spectrum
about: >-
  A defect in a rolling bearing shows in the spectrum of the vibration's envelope long before it raises the overall level. A series of
  records tells which defect it is, when it began, and how much warning that gave.
assumptions:
  - The inner ring turns at a steady speed, and the rolling elements slip by no more than 1.5 %.
  - All records come from one sensor, at one gain and under a like load.
  - >-
    Many ball defects show no line at all, so finding nothing doesn't prove a bearing sound. Of several defects at once, at most the
    strongest is named.
sources:
  barkov: Барков А. В., Баркова Н. А. Вибрационная диагностика машин и оборудования. — Санкт-Петербург, СПбГМТУ, 2004.

inputs:
  records: {record: true, example: synthetic none, label: Vibration records}
  interval: {unit: h, above: 0, optional: true, example: 12 h, symbol: Δt, label: "Time between records, where their names hold none"}
  channel: {integer: true, min: 1, default: 1, channel_of: records, symbol: k, label: Channel of the record}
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

results: [diagnosis, onset, lead, m_outer, m_inner, m_ball, growth]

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

  - section: The records
  - solve: envelope-trend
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
      course:
        label: Course of the series
        words: {sound: no series, passing: passing, faded: faded, persists: persists}
      count: {digits: 7}
      stopped: {digits: 7}
      first: {from: onset, digits: 7}
      doubling: {digits: 7}
      span: {unit: h}
      t_onset: {unit: h, symbol: t_1}
      t_doubling: {unit: h, symbol: t_2}
      band_low: {unit: Hz}
      band_high: {unit: Hz}
      f_found: {unit: Hz}
      f_shaft: {unit: Hz}
      shaft_found:
      f_unexplained: {unit: Hz, symbol: f_x}
      m_unexplained: {unit: "%", digits: 3, symbol: m_x}
      m_other: {unit: "%", digits: 3}
      m_least: {unit: "%", digits: 2}
      irregularity: {digits: 2}
      outside_band:
      lost: {unit: "%", digits: 2}
      clipped: {unit: "%", digits: 2}
      rate: {unit: Hz, digits: 6}
      stopped_last: {digits: 7}
      m_latest: {unit: "%", digits: 3}
      synthetic:
      m_outer: {unit: "%", digits: 3, label: Depth at the outer race's rate}
      m_inner: {unit: "%", digits: 3, label: Depth at the inner race's rate}
      m_ball: {unit: "%", digits: 3, label: Depth at the ball's rate}
      m_cage: {unit: "%", digits: 3}
      m: {from: m_found, unit: "%", digits: 3, label: Depth of the series found}
      growth: {digits: 3, symbol: K, label: Overall level over its usual one}
      history:
      waterfall:
  - warn: synthetic > 0
    message: "The records are synthetic: they were made up, not measured."
  - text: >-
      There are {=count} records, over {=span}. Their envelopes are all taken in the band from {=band_low} to {=band_high}. A depth of
      modulation is a line's amplitude over the envelope's mean, and at the end these are {m_outer=}, {m_inner=}, {m_ball=} and
      {m_cage=}. Where there is no line, it is the height of the noise.
  - {let: "n_found = f_shaft * 1[rev]", unit: rpm, symbol: n_f, show: false, label: Shaft speed found}
  - {when: shaft_found > 0, text: "The shaft's own lines give its speed as {=n_found}, where {=n} was stated."}
  - when: shaft_found == 0 and diagnosis != "none" and diagnosis != "unclear"
    text: The shaft's own lines don't show. Without slip, the series found gives its speed as {=n_found}, where {=n} was stated.
  - when: shaft_found == 0 and (diagnosis == "none" or diagnosis == "unclear")
    text: The shaft's own lines don't show, so each family was sought at every speed within {=n_error} of {=n}.
  - detail: true
    steps:
      - figure: depths
        caption: Each family's depth of modulation
        axes:
          x: {label: Time since the first record, unit: h}
          y: {label: Depth of modulation, unit: "%"}
        with:
          top: 1.05 * max(max(history.outer), max(history.inner), max(history.ball), max(history.cage))
        draw:
          - {each: history, curve: "(t, outer)", label: outer race}
          - {each: history, curve: "(t, inner)", label: inner race}
          - {each: history, curve: "(t, ball)", label: ball}
          - {each: history, curve: "(t, cage)", label: cage}
          - {line: "(t_onset, 0), (t_onset, top)", stroke: dashed, when: diagnosis != "none", label: onset}
      - figure: level
        caption: The overall level, which is the root mean square of each record
        axes:
          x: {label: Time since the first record, unit: h}
          y: {label: Over its usual level}
        with:
          top: 1.05 * max(max(history.growth), 2)
        draw:
          - {each: history, curve: "(t, growth)", label: level}
          - {line: "(0, 2), (span, 2)", stroke: accent, label: twice the usual}
          - {line: "(t_onset, 0), (t_onset, top)", stroke: dashed, when: diagnosis != "none", label: onset}
      - figure: waterfall
        caption: The envelope's spectrum through time, each raised to its record's time
        axes:
          x: {label: Frequency, unit: Hz}
          y: {label: Time since the first record, unit: h}
        with:
          rise: 0.2 * span / max(max(waterfall.depth), 0.5)
          top: max(waterfall.t + rise * waterfall.depth)
          scale: f_shaft / f_r
        draw:
          - {each: waterfall, curve: "(f, t + rise * depth)", stroke: thin}
          - {line: "(scale * f_outer, 0), (scale * f_outer, top)", stroke: dashed, label: outer race}
          - {line: "(scale * f_inner, 0), (scale * f_inner, top)", stroke: dashed, label: inner race}
          - {line: "(scale * f_ball, 0), (scale * f_ball, top)", stroke: dashed, label: ball}
          - {line: "(scale * f_cage, 0), (scale * f_cage, top)", stroke: dashed, label: cage}

  - section: Diagnosis
  - when: course == "sound"
    text: No series of lines shows at any defect's rate. No defect is found.
  - when: course == "passing"
    text: A series at {=f_found} shows in record {=first}, but doesn't last. No defect is found.
  - when: diagnosis != "none"
    quiet: true
    steps:
      - {let: onset = first, digits: 7, symbol: i_0, show: false, label: Record in which the defect begins}
      - when: diagnosis != "unclear"
        text: A series at {=f_found} persists from record {=onset}, at {t_onset=}, and grows {=m} deep. The defect is of the {=diagnosis}.
      - when: course == "faded"
        text: >-
          A series at {=f_found} shows from record {=onset}, at {t_onset=}, but not to the end. Either the bearing was changed, or wear
          has blurred its lines. The likeliest defect is of the {=likeliest}. An inspection would settle it.
      - when: diagnosis == "unclear" and course == "persists"
        quiet: true
        steps:
          - text: >-
              A series at {=f_found} persists from record {=onset}, at {t_onset=}. It is not named, because {=reason}, and a wrong name
              is worse than none. The likeliest defect is of the {=likeliest}.
          - when: reason == "bands-disagree" or reason == "other-lines"
            text: A record from the bearing's own housing, in the load zone and under a steady load, would settle it. So would an inspection.
          - when: reason == "like-shaft" or reason == "like-mains" or reason == "two-families"
            text: A record at another speed, or a longer one, would settle it, if the speed is measured with it.
          - when: reason == "no-family" or reason == "other-speed"
            text: Measuring the speed would settle it, if the sample rate and the bearing's data are right. Or allow the speed a larger error.
      - {warn: diagnosis == "unclear", message: "The defect is not certain. The likeliest is of the {=likeliest}."}
      - {warn: t_onset == 0, message: "The series is there from the first record, so the defect may have begun earlier."}
      - when: doubling > 0
        quiet: true
        steps:
          - text: The overall level doubles in record {=doubling}, at {t_doubling=}.
          - {let: lead = t_doubling - t_onset, unit: h, symbol: Δt_w, label: Warning before the level doubled}
        else:
          - text: The overall level has not doubled yet, and stands at {=growth} times its usual one.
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
      - doubt: m_latest > 0
        id: recent
        message: >-
          One of the last three records shows a series {=m_latest} deep. The next records will tell whether it lasts.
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
  - when: diagnosis == "none" or given(m_adm) and m <= m_adm
    quiet: true
    steps:
      - doubt: doubling > 0 and (diagnosis == "none" or growth >= 4)
        id: level
        message: >-
          The overall level doubles in record {=doubling}, and ends at {=growth} times its usual one, though the bearing's lines give no
          alarm. Look for the cause. If the machine stood still at first, leave those records out.
      - doubt: growth < 0.25
        id: quiet
        message: >-
          The overall level has fallen to {=growth} of its usual one. Check the sensor, its mounting and its gain.
      - doubt: stopped_last > 0 or count - stopped < 3
        id: stopped
        message: >-
          The series ends with a stopped machine or a dead sensor, or has fewer than three records of a running one. So the bearing's
          present state is unknown.
  - when: given(m_adm)
    steps:
      - {check: m <= m_adm, id: condition, label: Condition of the bearing}
    else:
      - {check: diagnosis == "none", id: condition}
