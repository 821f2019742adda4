format: 1
title: Cylindrical gear pair
about: >-
  An enclosed pair of external steel gears, spur or helical, is rated for pitting and for tooth breakage by fatigue. Sizes that are
  not given are designed so that every check passes.
assumptions:
  - The teeth are cut by the standard 20° rack, without tip relief, and are well lubricated. The torque acts in one direction.
  - Empirical formulas take lengths in mm, speeds in m/s and angles in degrees.
  - Scuffing and the depth of a hardened case are not checked. Nor are loads above the given torque, unless a peak factor is given.
sources:
  gost: GOST 21354-87. Cylindrical involute gears of external engagement. Strength calculation.

inputs:
  T_1: {unit: N*m, above: 0, example: 75 N*m, label: Torque on the pinion}
  n_1: {unit: rpm, above: 0, example: 960 rpm, label: Speed of the pinion}
  u: {optional: true, min: 1, usual: [1, 8], example: 4, label: Gear ratio}
  teeth: {words: {spur: spur, helical: helical}, default: helical, label: Teeth}
  L_h: {unit: h, default: 20000 h, above: 0, label: Life wanted}
  mode: {table: load-modes, default: 0, label: Load mode}
  K_A: {default: 1, min: 1, label: Application factor}
  K_peak: {optional: true, min: 1, label: Ratio of a brief peak torque to the given one}
  scheme: {default: 6, integer: true, min: 1, max: 7, symbol: n_sch, label: "Bearing scheme (1 is overhung, 6 symmetric)"}
  steel_1: {table: gear-steels, default: 40ХН 269-302 HB, label: Steel of the pinion}
  steel_2: {table: gear-steels, default: 40ХН 235-262 HB, label: Steel of the wheel}
  Z_R: {default: 0.95, above: 0, max: 1.2, valid: [0.8, 1], label: Roughness factor of the flanks}
  Y_R1: {default: 1, above: 0, max: 1.5, valid: [0.7, 1.2], label: Roughness factor of the pinion's fillets}
  Y_R2: {default: 1, above: 0, max: 1.5, valid: [0.7, 1.2], label: Roughness factor of the wheel's fillets}

  # Designed unless given
  psi_ba: {optional: true, above: 0, usual: [0.1, 0.8], label: Ratio of width to centre distance}
  a_w: {unit: mm, optional: true, above: 0, digits: 6, label: Centre distance}
  a_min: {unit: mm, optional: true, above: 0, label: Least centre distance that a search may take}
  m: {unit: mm, optional: true, above: 0, valid: [1 mm, 25 mm], label: Normal module}
  z_1: {optional: true, integer: true, min: 6, label: Number of teeth of the pinion}
  z_2: {optional: true, integer: true, min: 6, label: Number of teeth of the wheel}
  beta: {unit: deg, optional: true, min: 0 deg, max: 45 deg, digits: 6, label: Helix angle}
  x_1: {optional: true, min: -1, max: 1.5, label: Profile shift of the pinion}
  x_2: {optional: true, min: -1, max: 1.5, label: Profile shift of the wheel}
  b: {unit: mm, optional: true, above: 0, label: Width of the wheel}
  b_1: {unit: mm, optional: true, above: 0, label: Width of the pinion}
  grade: {optional: true, integer: true, min: 5, max: 10, symbol: n_gr, label: Accuracy grade}

  # A steel of one's own, and limits
  treatment_1:
    optional: true
    words: &treatments
      normalised: normalised
      tempered: quenched and tempered
      through-hardened: through hardened
      induction-hardened: induction hardened
      carburised: carburised
      carbonitrided: carbonitrided
    label: Heat treatment of the pinion
  treatment_2: {optional: true, words: *treatments, label: Heat treatment of the wheel}
  HB_1: {optional: true, min: 100, max: 700, label: Mean Brinell hardness of the pinion}
  HB_2: {optional: true, min: 100, max: 700, label: Mean Brinell hardness of the wheel}
  HRC_1: {optional: true, min: 35, max: 67, label: Mean Rockwell hardness of the pinion}
  HRC_2: {optional: true, min: 35, max: 67, label: Mean Rockwell hardness of the wheel}
  sigma_u1: {unit: MPa, optional: true, above: 0, label: Ultimate strength of the pinion's steel}
  sigma_y1: {unit: MPa, optional: true, above: 0, label: Yield strength of the pinion's steel}
  sigma_y2: {unit: MPa, optional: true, above: 0, label: Yield strength of the wheel's steel}
  sigma_Hlim1: {unit: MPa, optional: true, above: 0, label: Contact endurance limit of the pinion}
  sigma_Hlim2: {unit: MPa, optional: true, above: 0, label: Contact endurance limit of the wheel}
  sigma_Flim1: {unit: MPa, optional: true, above: 0, label: Bending endurance limit of the pinion}
  sigma_Flim2: {unit: MPa, optional: true, above: 0, label: Bending endurance limit of the wheel}
  S_H1: {optional: true, min: 1, label: Safety factor of the pinion in contact}
  S_H2: {optional: true, min: 1, label: Safety factor of the wheel in contact}
  S_F1: {optional: true, min: 1, valid: [1.2, 10], label: Safety factor of the pinion in bending}
  S_F2: {optional: true, min: 1, valid: [1.2, 10], label: Safety factor of the wheel in bending}
  sigma_HP: {unit: MPa, optional: true, above: 0, label: Allowable contact stress of the pair}
  sigma_FP1: {unit: MPa, optional: true, above: 0, label: Allowable bending stress of the pinion}
  sigma_FP2: {unit: MPa, optional: true, above: 0, label: Allowable bending stress of the wheel}

  # Load factors, and the errors that refine them
  K_Hv: {optional: true, min: 1, label: Dynamic factor for contact}
  K_Fv: {optional: true, min: 1, label: Dynamic factor for bending}
  K_Hbeta: {optional: true, min: 1, symbol: K_Hβ, label: Face load factor for contact}
  K_Fbeta: {optional: true, min: 1, symbol: K_Fβ, label: Face load factor for bending}
  K_Halpha: {optional: true, min: 1, symbol: K_Hα, label: Transverse load factor for contact}
  K_Falpha: {optional: true, min: 1, symbol: K_Fα, label: Transverse load factor for bending}
  f_pb1: {unit: um, optional: true, min: 0, label: Base pitch error of the pinion}
  f_pb2: {unit: um, optional: true, min: 0, label: Base pitch error of the wheel}
  y_alpha: {unit: um, optional: true, min: 0, label: Running-in allowance}
  a_Halpha: {optional: true, above: 0, max: 1, valid: [0.2, 1], symbol: a_Hα, label: Statistical factor of the errors for contact}
  a_Falpha: {optional: true, above: 0, max: 1, valid: [0.3, 1], symbol: a_Fα, label: Statistical factor of the errors for bending}

results: [a_w, m, z_1, z_2, u_f, beta, x_1, x_2, b, grade, sigma_H, sigma_HP, F_t, F_r, F_a]

steps:
  - require: given(u) or given(z_1) and given(z_2)
    message: give the ratio `u`, or both `z_1` and `z_2`
  - {require: z_1 <= z_2, when: given(z_1) and given(z_2), message: "the pinion is the smaller gear, so {z_1=} may not exceed {z_2=}"}
  - when: given(beta)
    quiet: true
    steps:
      - require: teeth == "spur" and beta == 0 or teeth == "helical" and beta > 0
        message: "{beta=} doesn't suit these teeth: give `teeth: spur` for no helix, and `teeth: helical` for any other"
  - require: given(f_pb1) and given(f_pb2) or not (given(f_pb1) or given(f_pb2) or given(y_alpha) or given(a_Halpha) or given(a_Falpha))
    message: the refined transverse load factors need both pitch errors, `f_pb1` and `f_pb2`
  - require: y_alpha <= max(f_pb1, f_pb2)
    when: given(y_alpha)
    message: running in can't take away more than the pitch error, but {y_alpha=}

  - section: Materials and endurance limits
  - when: given(treatment_1)
    quiet: true
    steps:
      - require: given(HB_1) and (given(HRC_1) or treatment_1 == "normalised" or treatment_1 == "tempered")
        message: a steel with its own `treatment_1` needs `HB_1`, and `HRC_1` too if it is hardened
      - require: steel_1.treatment == treatment_1 or steel_1 == "40ХН 269-302 HB"
        message: steel {=steel_1} is not {=treatment_1}; give either `steel_1` or `treatment_1`
    else:
      - {let: treatment_1 = steel_1.treatment, show: false}
      - {let: HB_1 = steel_1.HB, show: false}
      - doubt: given(HB_1) and HB_1 > 1.1 * steel_1.HB
        id: steel_1
        message: Steel {=steel_1} doesn't reach {HB_1=}. Name a harder one, or describe your own with `treatment_1`.
      - {text: "The pinion is made of steel {=steel_1}, {=treatment_1}."}
  - {lookup: limits_1, from: gear-limits, where: limits_1.treatment == treatment_1, show: false}
  - when: treatment_1 == "normalised" or treatment_1 == "tempered"
    quiet: true
    steps:
      - require: HB_1 <= 350 and not given(HRC_1)
        message: a normalised or tempered pinion has at most 350 HB and no `HRC_1`; give another `steel_1` or `treatment_1`
      - doubt: HB_1 < 180 and not (given(sigma_Hlim1) and given(sigma_Flim1))
        id: softness_1
        message: The endurance limits are stated from 180 HB, and the pinion has {HB_1=}.
      - {let: "sigma_Hlim1 = (2 * HB_1 + 70) * 1[MPa]", cite: gost}
      - {let: "sigma_Flim1 = 1.75 * HB_1 * 1[MPa]"}
    else:
      - {require: HB_1 > 350, message: "a hardened pinion has more than 350 HB, but {HB_1=}"}
      - {let: HRC_1 = steel_1.HRC, show: false}
      - require: HB_1 <= 12 * HRC_1
        message: "{HB_1=} and {HRC_1=} can't be the hardness of one flank; 45 HRC is about 430 HB, and 60 HRC about 600 HB"
      - require: given(sigma_Hlim1) or HRC_1 <= limits_1.HRC_max + 0.5
        message: >-
          the pinion has {HRC_1=}, but the limits of this treatment end at {=limits_1.HRC_max} HRC; rate it at that hardness,
          or give a tested `sigma_Hlim1`
      - doubt: HRC_1 < limits_1.HRC_min - 0.5 and not (given(sigma_Hlim1) and given(sigma_Flim1))
        id: hardness_1
        message: The endurance limits are stated from {=limits_1.HRC_min} to {=limits_1.HRC_max} HRC, and the pinion has {HRC_1=}.
      - when: treatment_1 == "carburised" or treatment_1 == "carbonitrided"
        quiet: true
        steps: [{let: "sigma_Hlim1 = 23 * HRC_1 * 1[MPa]", cite: gost}]
        else: [{let: "sigma_Hlim1 = (17 * HRC_1 + 200) * 1[MPa]", cite: gost}]
      - {let: sigma_Flim1 = limits_1.sigma_Flim, when: treatment_1 != "induction-hardened"}
  - {let: S_H1 = limits_1.S_H, show: false}
  - {let: S_F1 = limits_1.S_F, show: false}
  - {let: "N_Hlim1 = min(30 * HB_1^2.4, 120e6)", label: Base number of contact cycles of the pinion}
  - require: sigma_y1 <= 3.5 * HB_1 * 1[MPa]
    when: given(sigma_y1)
    message: "{sigma_y1=} is above the ultimate strength of a steel of {HB_1=}"
  - when: treatment_1 == "normalised" or treatment_1 == "tempered" or treatment_1 == "through-hardened"
    quiet: true
    steps:
      - when: given(treatment_1) or given(HB_1)
        quiet: true
        steps:
          - let: sigma_y1 = if(treatment_1 == "normalised", 1.6, 2.1) * HB_1 * 1[MPa]
            label: Yield strength of the pinion's steel, estimated from its hardness
        else: [{let: sigma_y1 = steel_1.sigma_y}]
      - {let: sigma_HPmax1 = 2.8 * sigma_y1, unit: MPa, cite: gost, label: Contact stress that the pinion bears without yielding}
    else: [{let: "sigma_HPmax1 = 44 * HRC_1 * 1[MPa]", cite: gost}]
  - when: given(treatment_2)
    quiet: true
    steps:
      - require: given(HB_2) and (given(HRC_2) or treatment_2 == "normalised" or treatment_2 == "tempered")
        message: a steel with its own `treatment_2` needs `HB_2`, and `HRC_2` too if it is hardened
      - require: steel_2.treatment == treatment_2 or steel_2 == "40ХН 235-262 HB"
        message: steel {=steel_2} is not {=treatment_2}; give either `steel_2` or `treatment_2`
    else:
      - {let: treatment_2 = steel_2.treatment, show: false}
      - {let: HB_2 = steel_2.HB, show: false}
      - doubt: given(HB_2) and HB_2 > 1.1 * steel_2.HB
        id: steel_2
        message: Steel {=steel_2} doesn't reach {HB_2=}. Name a harder one, or describe your own with `treatment_2`.
      - {text: "The wheel is made of steel {=steel_2}, {=treatment_2}."}
  - {lookup: limits_2, from: gear-limits, where: limits_2.treatment == treatment_2, show: false}
  - when: treatment_2 == "normalised" or treatment_2 == "tempered"
    quiet: true
    steps:
      - require: HB_2 <= 350 and not given(HRC_2)
        message: a normalised or tempered wheel has at most 350 HB and no `HRC_2`; give another `steel_2` or `treatment_2`
      - doubt: HB_2 < 180 and not (given(sigma_Hlim2) and given(sigma_Flim2))
        id: softness_2
        message: The endurance limits are stated from 180 HB, and the wheel has {HB_2=}.
      - {let: "sigma_Hlim2 = (2 * HB_2 + 70) * 1[MPa]", cite: gost}
      - {let: "sigma_Flim2 = 1.75 * HB_2 * 1[MPa]"}
    else:
      - {require: HB_2 > 350, message: "a hardened wheel has more than 350 HB, but {HB_2=}"}
      - {let: HRC_2 = steel_2.HRC, show: false}
      - require: HB_2 <= 12 * HRC_2
        message: "{HB_2=} and {HRC_2=} can't be the hardness of one flank; 45 HRC is about 430 HB, and 60 HRC about 600 HB"
      - require: given(sigma_Hlim2) or HRC_2 <= limits_2.HRC_max + 0.5
        message: >-
          the wheel has {HRC_2=}, but the limits of this treatment end at {=limits_2.HRC_max} HRC; rate it at that hardness,
          or give a tested `sigma_Hlim2`
      - doubt: HRC_2 < limits_2.HRC_min - 0.5 and not (given(sigma_Hlim2) and given(sigma_Flim2))
        id: hardness_2
        message: The endurance limits are stated from {=limits_2.HRC_min} to {=limits_2.HRC_max} HRC, and the wheel has {HRC_2=}.
      - when: treatment_2 == "carburised" or treatment_2 == "carbonitrided"
        quiet: true
        steps: [{let: "sigma_Hlim2 = 23 * HRC_2 * 1[MPa]", cite: gost}]
        else: [{let: "sigma_Hlim2 = (17 * HRC_2 + 200) * 1[MPa]", cite: gost}]
      - {let: sigma_Flim2 = limits_2.sigma_Flim, when: treatment_2 != "induction-hardened"}
  - {let: S_H2 = limits_2.S_H, show: false}
  - {let: S_F2 = limits_2.S_F, show: false}
  - {let: "N_Hlim2 = min(30 * HB_2^2.4, 120e6)", label: Base number of contact cycles of the wheel}
  - require: sigma_y2 <= 3.5 * HB_2 * 1[MPa]
    when: given(sigma_y2)
    message: "{sigma_y2=} is above the ultimate strength of a steel of {HB_2=}"
  - when: treatment_2 == "normalised" or treatment_2 == "tempered" or treatment_2 == "through-hardened"
    quiet: true
    steps:
      - when: given(treatment_2) or given(HB_2)
        quiet: true
        steps:
          - let: sigma_y2 = if(treatment_2 == "normalised", 1.6, 2.1) * HB_2 * 1[MPa]
            label: Yield strength of the wheel's steel, estimated from its hardness
        else: [{let: sigma_y2 = steel_2.sigma_y}]
      - {let: sigma_HPmax2 = 2.8 * sigma_y2, unit: MPa, cite: gost, label: Contact stress that the wheel bears without yielding}
    else: [{let: "sigma_HPmax2 = 44 * HRC_2 * 1[MPa]", cite: gost}]
  - when: given(treatment_1)
    quiet: true
    steps: [{let: "sigma_u1 = 3.1 * min(HB_1, 285) * 1[MPa]", label: "Ultimate strength of the pinion's core, estimated from its hardness"}]
    else: [{let: sigma_u1 = steel_1.sigma_u, show: false}]
  - {let: "sigma_HPmax = min(sigma_HPmax1, sigma_HPmax2)", unit: MPa, label: Static limit of the contact stress}
  - {let: 'flanks = if(min(HB_1, HB_2) <= 350, "soft", "hard")', words: {soft: soft, hard: hard}, show: false, label: Flanks of the pair}
  - {let: 'HB_row = if(flanks == "soft", 350, 700)', show: false}
  - {lookup: layout, from: gear-schemes, where: layout.scheme == scheme, show: false}
  - {let: 'psi_max = if(flanks == "soft", layout.psi_soft, layout.psi_hard)', show: false, label: Greatest ratio of width to diameter for this bearing scheme}
  - {let: mu_H = mode.mu_H, show: false, label: Equivalence factor of the load mode for contact}
  - {let: "N_HE1 = n_1 * L_h * mu_H / 1[rev]", label: Equivalent number of contact cycles of the pinion}
  - let: Z_N1 = if(N_HE1 <= N_Hlim1, min((N_Hlim1 / N_HE1)^(1/6), limits_1.Z_Nmax), max((N_Hlim1 / N_HE1)^(1/20), 0.75))
    label: Life factor of the pinion for contact

  - section: Main sizes
  - {let: u = z_2 / z_1}
  # What a case gives in place of the standard's limits is held to the best steel of that hardness, at the life wanted.
  - show: false
    steps:
      - let: best_contact(HB) = if(HB <= 350, 1.5 * (2 * HB + 70), 3 * HB) * 1[MPa]
      - let: best_bending(HB) = if(HB <= 350, 1.75 * HB + 300, 1200) * 1[MPa]
      - let: life_gain(base, cycles, most) = min(max((base / cycles)^(1/6), 1), most)
  - doubt: given(sigma_Hlim1) and sigma_Hlim1 > best_contact(HB_1)
    id: sigma_Hlim1
    message: No steel of {HB_1=} has a contact endurance limit of {=sigma_Hlim1}. Check it, and the pinion's steel.
  - when: given(sigma_Flim1)
    doubt: sigma_Flim1 > best_bending(HB_1)
    id: sigma_Flim1
    message: No steel of {HB_1=} has a bending endurance limit of {=sigma_Flim1}. Check it, and the pinion's steel.
  - when: given(sigma_FP1)
    doubt: sigma_FP1 > best_bending(HB_1) * life_gain(4e6, n_1 * L_h * mode.mu_F6 / 1[rev], 4) / 1.4
    id: sigma_FP1
    message: No steel of {HB_1=} allows a bending stress of {=sigma_FP1} for this life. Check it, and the pinion's steel.
  - doubt: given(sigma_Hlim2) and sigma_Hlim2 > best_contact(HB_2)
    id: sigma_Hlim2
    message: No steel of {HB_2=} has a contact endurance limit of {=sigma_Hlim2}. Check it, and the wheel's steel.
  - when: given(sigma_Flim2)
    doubt: sigma_Flim2 > best_bending(HB_2)
    id: sigma_Flim2
    message: No steel of {HB_2=} has a bending endurance limit of {=sigma_Flim2}. Check it, and the wheel's steel.
  - when: given(sigma_FP2)
    doubt: sigma_FP2 > best_bending(HB_2) * life_gain(4e6, n_1 * L_h * mode.mu_F6 / (u * 1[rev]), 4) / 1.4
    id: sigma_FP2
    message: No steel of {HB_2=} allows a bending stress of {=sigma_FP2} for this life. Check it, and the wheel's steel.
  - when: given(sigma_HP)
    doubt: >-
      sigma_HP > 1.5 * min(sigma_Hlim1 * life_gain(N_Hlim1, N_HE1, limits_1.Z_Nmax),
      sigma_Hlim2 * life_gain(N_Hlim2, N_HE1 / u, limits_2.Z_Nmax))
    id: sigma_HP
    message: No steels of {HB_1=} and {HB_2=} allow a contact stress of {=sigma_HP} for this life. Check it, and both steels.
  - doubt: given(sigma_u1) and sigma_u1 > 4 * HB_1 * 1[MPa]
    id: sigma_u1
    message: No steel of {HB_1=} has an ultimate strength of {=sigma_u1}. Check it, and the pinion's steel.
  - when: given(m) and 1[mm] <= m <= 10[mm]
    show: false
    steps:
      - {lookup: listed_module, from: gear-modules, where: listed_module.m >= m}
      - {warn: listed_module.m != m, message: "The module {m=} is not a standard one of GOST 9563-60; the next is {=listed_module.m}."}
  - when: given(a_w) and not (given(z_1) and given(z_2)) and 40[mm] <= a_w <= 1000[mm]
    show: false
    steps:
      - {lookup: listed_distance, from: centre-distances, where: listed_distance.a_w >= a_w}
      - {warn: listed_distance.a_w != a_w, message: "The centre distance {a_w=} is not a standard one of GOST 2185-66; the next is {=listed_distance.a_w}."}
  - {let: "alpha = 20[deg]", unit: deg, show: false, label: Pressure angle of the rack}
  - {let: "beta_0 = 12[deg]", unit: deg, show: false, label: Trial helix angle}
  - when: not (given(b) or given(a_w) or given(m) and (given(z_1) or given(z_2)))
    quiet: true
    steps:
      - {let: "psi_ba = min(0.4, round_down(2 * psi_max / (u + 1), 0.005))", show: false}
      - when: given(sigma_HP)
        quiet: true
        steps: [{let: sigma'_HP = sigma_HP, unit: MPa, show: false, label: Allowable contact stress for the first size}]
        else:
          - {let: N'_HE2 = N_HE1 / u, label: Expected number of contact cycles of the wheel}
          - let: Z'_N2 = if(N'_HE2 <= N_Hlim2, min((N_Hlim2 / N'_HE2)^(1/6), limits_2.Z_Nmax), max((N_Hlim2 / N'_HE2)^(1/20), 0.75))
            label: Expected life factor of the wheel
          - {let: sigma'_HP1 = sigma_Hlim1 * Z_N1 * Z_R / S_H1, unit: MPa, label: "Allowable contact stress of the pinion, before the speed is known"}
          - {let: sigma'_HP2 = sigma_Hlim2 * Z'_N2 * Z_R / S_H2, unit: MPa, label: "Allowable contact stress of the wheel, before the speed is known"}
          - {let: "sigma'_min = min(sigma'_HP1, sigma'_HP2)", unit: MPa, show: false, label: The smaller of the two allowable stresses}
          - let: sigma'_HP = if(teeth == "spur", sigma'_min, min(max(0.45 * (sigma'_HP1 + sigma'_HP2), sigma'_min), 1.25 * sigma'_min))
      - when: given(K_Hbeta)
        show: false
        steps: [{let: K'_Hbeta = K_Hbeta, symbol: "K'_Hβ", label: Expected face load factor}]
        else:
          - interpolate: K'_Hbeta
            from: gear-face-load
            column: K_Hbeta
            at: {psi_bd: "min(max(psi_ba * (u + 1) / 2, 0.2), psi_max)"}
            where: HB_max == HB_row and K'_Hbeta.scheme == scheme
      - {let: 'K_a = if(teeth == "spur", 49.5, 43)', show: false, label: Factor for the kind of teeth}
      - {let: T_2 = T_1 * u, unit: N*m, label: "Torque on the wheel, without losses"}
      - let: a'_w = K_a * (u + 1) * cbrt(T_2 * K_A * K'_Hbeta * 1[MPa] / (u^2 * psi_ba * sigma'_HP^2))
        unit: mm
        cite: gost
        label: First size of the centre distance

  # In a condition, `given` stands first, so that a sweep drops a branch that no point reaches.
  # At most one of the three choices tries its rows: the centre distance; or the module, where teeth are given; or else the width.
  - choose: a_w_row
    from: centre-distances
    unless: given(a_w) or given(z_1) or given(z_2)
    label: Standard centre distance
    sentence: We take {a_w_row.a_w=} to GOST 2185-66, the least centre distance with which every check below is met.
    steps:
      - choose: m_row
        from: gear-modules
        unless: given(m) or given(a_w) or not (given(z_1) or given(z_2))
        label: Standard module
        sentence: We take {m_row.m=} to GOST 9563-60, the least module with which every check below is met.
        steps:
          - when: not given(a_w) and (given(z_1) or given(z_2))
            quiet: true
            steps:
              # The teeth set the centre distance.
              - {design: m = m_row.m, show: false}
              - {design: z_1 = round(z_2 / u)}
              - {design: z_2 = round(u * z_1)}
              - when: teeth == "helical" and not given(beta)
                quiet: true
                steps:
                  - {let: a_s = m * (z_1 + z_2) / 2, unit: mm, label: Centre distance of these teeth without a helix}
                  - {lookup: next_distance, from: centre-distances, where: "next_distance.a_w >= min(a_s / cos(8[deg]), 1000[mm])", show: false}
                  - when: a_s / cos(8[deg]) <= next_distance.a_w <= a_s / cos(20[deg])
                    quiet: true
                    steps: [{design: a_w = next_distance.a_w, label: Standard centre distance that a helix of 8° to 20° reaches}]
                    else: [{design: "a_w = round_up(a_s / cos(beta_0), 1[mm])", label: "Centre distance, as no standard one suits these teeth"}]
            else:
              # The centre distance sets the teeth. With the helix and both shifts fixed, it is only a target, and is refined below.
              - when: not given(a_w) and given(x_1) and given(x_2) and (given(beta) or teeth == "spur")
                show: false
                steps: [{let: a_0 = a_w_row.a_w, unit: mm, symbol: a_w, digits: 6}]
                else: [{design: a_w = a_w_row.a_w}, {let: a_0 = a_w}]
              - {let: 'beta_z = if(given(beta), beta, if(teeth == "spur", 0, beta_0))', unit: deg, symbol: "beta'", show: false, label: Helix angle for counting the teeth}
              - when: not given(m)
                quiet: true
                steps:
                  - when: given(z_1) or given(z_2)
                    quiet: true
                    steps:
                      - let: z_0 = if(given(z_1), z_1, z_2 / u) + if(given(z_2), z_2, u * z_1)
                        show: false
                        label: Expected total number of teeth
                      - {let: m' = 2 * a_0 * cos(beta_z) / z_0, unit: mm, label: First size of the module}
                      - lookup: near_module
                        from: gear-modules
                        where: near_module.m >= 0.95 * m'
                        show: false
                        message: no standard module is near {m'=}; give `m`, or more teeth
                      - {design: m = near_module.m, show: false}
                    else:
                      - {let: 'psi_m = if(flanks == "soft", 0.0125, min(max(0.08 / (u + 1), 0.016), 0.024))', show: false, label: Ratio of module to centre distance}
                      - {let: m' = psi_m * a_0}
                      - when: given(a_w) and given(x_1) and given(x_2) and (given(beta) or teeth == "spur")
                        quiet: true
                        steps:
                          - lookup: even_module
                            show: false
                            from: gear-modules
                            where: even_module.m >= 0.8 * m' and mod(2 * (a_0 / even_module.m - x_1 - x_2) * cos(beta_z) + 0.04, 1) <= 0.08
                            message: no standard module gives whole teeth with this helix, these shifts and {a_w=}; leave one of them open
                          - {design: m = even_module.m, show: false}
                        else:
                          - {lookup: next_module, from: gear-modules, where: "next_module.series == 1 and next_module.m >= min(m', 10[mm])", show: false}
                          - {design: m = next_module.m, show: false}
                  - {text: "We take the standard module {m=} to GOST 9563-60."}
              - when: not (given(z_1) and given(z_2))
                quiet: true
                steps:
                  - when: given(z_1) or given(z_2)
                    quiet: true
                    steps:
                      - let: z_low = ceil(if(teeth == "helical" and not given(beta), 2 * a_0 * cos(20[deg]) / m, 2 * a_0 * cos(beta_z) / m - 2))
                        label: Least total number of teeth that the centre distance takes
                      - let: z_high = floor(if(teeth == "helical" and not given(beta), 2 * a_0 * cos(8[deg]) / m, 2 * a_0 * cos(beta_z) / m + 1))
                        label: Greatest total number of teeth that the centre distance takes
                      - let: z_Sigma = min(max(round(if(given(z_1), z_1 * (u + 1), z_2 * (u + 1) / u)), z_low), z_high)
                        label: Total number of teeth
                      - {design: z_1 = z_Sigma - z_2}
                    else:
                      - when: given(x_1) and given(x_2)
                        quiet: true
                        steps: [{let: z_Sigma = round(2 * (a_0 / m - x_1 - x_2) * cos(beta_z))}]
                        else: [{let: 'z_Sigma = floor(if(teeth == "spur", 2 * a_0 / m, 2 * a_0 * cos(beta_z) / m))'}]
                      - {let: z'_1 = z_Sigma / (u + 1), label: Pinion's share of the teeth}
                      - {design: "z_1 = min(round(z'_1), floor(z_Sigma / 2))", show: false}
                      - {text: "We take {z_1=}."}
                  - {design: z_2 = z_Sigma - z_1}
          - require: 6 <= z_1 <= z_2
            message: the pinion would have {=z_1} teeth and the wheel {=z_2}, but a pinion needs at least 6, and no more than its wheel
          - {let: u_f = z_2 / z_1, label: Actual gear ratio}
          - when: given(u)
            quiet: true
            steps:
              - {let: Delta_u = abs(u_f - u) / u, unit: "%", symbol: Δu, digits: 3, label: Deviation of the ratio}
              - {check: "Delta_u <= 4[%]", id: ratio, fit: true, label: Gear ratio, conclusion: so the deviation is allowable}
          - {let: inv(phi) = tan(phi) - phi, show: false}
          - when: teeth == "spur"
            quiet: true
            steps: [{design: "beta = 0[deg]", show: false}]
            else:
              - when: not given(beta)
                quiet: true
                steps:
                  - require: a_w * cos(45[deg]) <= m * (z_1 + z_2) / 2 < a_w
                    message: no helix up to 45° fits {=z_1} and {=z_2} teeth of {m=} to {a_w=}
                  - when: if(given(x_1) and given(x_2), x_1 + x_2, 0) == 0
                    quiet: true
                    steps: [{design: beta = acos(m * (z_1 + z_2) / (2 * a_w))}]
                    else:
                      - {let: alpha_s(phi) = atan(tan(alpha) / cos(phi)), unit: deg, label: Transverse pressure angle at a given helix}
                      - let: alpha_w(phi) = acos(min(m * (z_1 + z_2) * cos(alpha_s(phi)) / (2 * a_w * cos(phi)), 1))
                        unit: deg
                        label: Working pressure angle at a given helix
                      - design: beta = root(inv(alpha_w(phi)) - inv(alpha_s(phi)) == 2 * (x_1 + x_2) * tan(alpha) / (z_1 + z_2) for phi from 0[deg] to 45[deg])
                  - {warn: "beta < 8[deg] or beta > 20[deg]", message: "The helix angle, {beta=}, is outside the usual 8° to 20°."}

          - section: Geometry and forces
          - {let: 'alpha_t = if(teeth == "spur", alpha, atan(tan(alpha) / cos(beta)))', unit: deg, digits: 5, label: Transverse pressure angle}
          - {let: d_1 = m * z_1 / cos(beta), unit: mm, digits: 5, label: Reference diameter of the pinion}
          - {let: d_2 = m * z_2 / cos(beta), unit: mm, digits: 5, label: Reference diameter of the wheel}
          - {let: a = (d_1 + d_2) / 2, unit: mm, digits: 6, label: Reference centre distance}
          - {let: z_min = 2 * cos(beta) / sin(alpha_t)^2, label: Least number of teeth that needs no shift}
          - when: not given(a_w) and (given(z_1) or given(z_2) or given(x_1) and given(x_2)) and (given(beta) or teeth == "spur")
            quiet: true
            steps:
              # The shifts set the centre distance.
              - {design: "x_1 = if(z_1 < round(z_min), round_up(1 - z_1 / z_min, 0.05), 0)"}
              - {design: "x_2 = if(z_2 < round(z_min * (1 + x_1)), round_up(1 - z_2 / z_min, 0.05), 0 - x_1)"}
              - {let: x_Sigma = x_1 + x_2, label: Sum of the shifts}
              - require: inv(alpha_t) + 2 * x_Sigma * tan(alpha) / (z_1 + z_2) > inv(5[deg])
                message: so few teeth can't mesh with shifts whose sum is {=x_Sigma}
              - when: x_Sigma == 0
                quiet: true
                steps: [{let: alpha_wt = alpha_t, unit: deg, digits: 6, label: Working pressure angle}, {design: a_w = a}]
                else:
                  - let: alpha_wt = root(inv(phi) == inv(alpha_t) + 2 * x_Sigma * tan(alpha) / (z_1 + z_2) for phi from 5[deg] to 60[deg])
                  - {design: a_w = a * cos(alpha_t) / cos(alpha_wt)}
            else:
              # The centre distance sets the shifts.
              - require: a * cos(alpha_t) < a_w and -1.5 * m <= a_w - a <= 2.5 * m
                message: no shift fits {=z_1} and {=z_2} teeth of {m=}, whose centres are {=a} apart, to {a_w=}
              - when: a == a_w
                quiet: true
                steps: [{let: alpha_wt = alpha_t}, {let: x_Sigma = 0, show: false}]
                else:
                  - {let: alpha_wt = acos(a * cos(alpha_t) / a_w)}
                  - {let: x_Sigma = (z_1 + z_2) * (inv(alpha_wt) - inv(alpha_t)) / (2 * tan(alpha)), label: Sum of the shifts that the centre distance needs}
              - when: given(x_1) and given(x_2)
                quiet: true
                steps:
                  - check: abs(x_1 + x_2 - x_Sigma) <= 0.02
                    id: centre_distance
                    fit: true
                    label: Shifts against the centre distance
                    conclusion: so the shifts suit the centre distance
                else:
                  - when: given(x_2)
                    quiet: true
                    steps: [{design: x_1 = x_Sigma - x_2}]
                    else:
                      - when: not given(x_1) and x_Sigma == 0 and z_1 >= round(z_min)
                        quiet: true
                        steps: [{design: x_1 = 0, show: false}, {design: x_2 = 0, show: false}, {text: The teeth are cut without profile shift.}]
                        else:
                          - when: z_1 >= round(z_min * (1 - x_Sigma / 2))
                            quiet: true
                            steps: [{design: x_1 = x_Sigma / 2}]
                            else: [{design: "x_1 = round_up(1 - z_1 / z_min, 0.05)", label: Profile shift that keeps the pinion from undercut}]
                          - {design: x_2 = x_Sigma - x_1}
          - check: a_min <= a_w
            when: given(a_min) and not (given(a_w) or given(m) and (given(z_1) or given(z_2)))
            id: least_distance
            fit: true
            label: Least centre distance
            conclusion: so the shafts are far enough apart
          - when: x_1 == 0 and x_2 == 0
            quiet: true
            steps:
              - {let: z_lim = round(z_min), show: false, label: "Least number of teeth, rounded to a whole one"}
              - {check: z_lim <= z_1, id: undercut, fit: true, label: Freedom from undercut, conclusion: so the teeth are not undercut}
            else: [{check: round(z_min * (1 - x_1)) <= z_1 and round(z_min * (1 - x_2)) <= z_2, id: undercut, conclusion: so the teeth are not undercut}]
          - when: x_1 == 0 and x_2 == 0 and a == a_w
            quiet: true
            steps:
              - {let: d_w1 = d_1, unit: mm, digits: 5, show: false, label: Working diameter of the pinion}
              - {let: d_w2 = d_2, unit: mm, digits: 5, show: false, label: Working diameter of the wheel}
              - {let: d_a1 = d_1 + 2 * m, unit: mm, digits: 5, label: Tip diameter of the pinion}
              - {let: d_a2 = d_2 + 2 * m, unit: mm, digits: 5, label: Tip diameter of the wheel}
              - {let: d_f1 = d_1 - 2.5 * m, unit: mm, digits: 5, label: Root diameter of the pinion}
              - {let: d_f2 = d_2 - 2.5 * m, unit: mm, digits: 5, label: Root diameter of the wheel}
            else:
              - {let: Delta_y = x_1 + x_2 - (a_w - a) / m, symbol: Δy, label: Tip shortening}
              - {let: d_w1 = 2 * a_w / (u_f + 1)}
              - {let: d_w2 = 2 * a_w - d_w1}
              - {let: d_a1 = d_1 + 2 * m * (1 + x_1 - Delta_y)}
              - {let: d_a2 = d_2 + 2 * m * (1 + x_2 - Delta_y)}
              - {let: d_f1 = d_1 - 2 * m * (1.25 - x_1)}
              - {let: d_f2 = d_2 - 2 * m * (1.25 - x_2)}
          - {let: d_b1 = d_1 * cos(alpha_t), unit: mm, digits: 5, label: Base diameter of the pinion}
          - {let: d_b2 = d_2 * cos(alpha_t), unit: mm, digits: 5, label: Base diameter of the wheel}
          - {require: d_a1 > d_b1 and d_a2 > d_b2, message: these shifts leave a gear with no involute flank}
          - when: x_1 > 0 and z_1 < 60 * x_1
            quiet: true
            steps:
              - let: s_a1 = d_a1 * ((pi / 2 + 2 * x_1 * tan(alpha)) / z_1 + inv(alpha_t) - inv(acos(d_b1 / d_a1))) * cos(atan(d_a1 / d_1 * tan(beta)))
                unit: mm
                label: Tooth thickness at the pinion's tip
              - let: k_a1 = if(treatment_1 == "normalised" or treatment_1 == "tempered" or treatment_1 == "through-hardened", 0.25, 0.4)
                show: false
                label: Least tip thickness of the pinion in modules
              - {check: k_a1 * m <= s_a1, id: tip_1, fit: true, label: Tip thickness of the pinion, conclusion: so the teeth are not pointed}
          - when: x_2 > 0 and z_2 < 60 * x_2
            quiet: true
            steps:
              - let: s_a2 = d_a2 * ((pi / 2 + 2 * x_2 * tan(alpha)) / z_2 + inv(alpha_t) - inv(acos(d_b2 / d_a2))) * cos(atan(d_a2 / d_2 * tan(beta)))
                unit: mm
                label: Tooth thickness at the wheel's tip
              - let: k_a2 = if(treatment_2 == "normalised" or treatment_2 == "tempered" or treatment_2 == "through-hardened", 0.25, 0.4)
                show: false
                label: Least tip thickness of the wheel in modules
              - {check: k_a2 * m <= s_a2, id: tip_2, fit: true, label: Tip thickness of the wheel, conclusion: so the teeth are not pointed}
          # Unshifted teeth reach less deep than the rack that cut their mates, so only shifted ones can interfere.
          - when: x_1 == 0 and x_2 == 0 and a == a_w
            quiet: true
            steps:
              - let: epsilon_alpha = (sqrt(d_a1^2 - d_b1^2) + sqrt(d_a2^2 - d_b2^2) - 2 * a_w * sin(alpha_wt)) * cos(beta) / (2 * pi * m * cos(alpha_t))
                label: Transverse contact ratio
            else:
              - {let: g_w = a_w * sin(alpha_wt), unit: mm, label: Length of the line of action}
              - {let: rho_a1 = sqrt(d_a1^2 - d_b1^2) / 2, unit: mm, label: Radius of curvature at the pinion's tip}
              - let: rho_l1 = max(d_1 * sin(alpha_t) / 2 - (1 - x_1) * m / sin(alpha_t), 0)
                unit: mm
                label: Radius of curvature where the pinion's involute starts
              - {let: rho_a2 = sqrt(d_a2^2 - d_b2^2) / 2, unit: mm, label: Radius of curvature at the wheel's tip}
              - let: rho_l2 = max(d_2 * sin(alpha_t) / 2 - (1 - x_2) * m / sin(alpha_t), 0)
                unit: mm
                label: Radius of curvature where the wheel's involute starts
              - check: rho_l1 + rho_a2 <= g_w
                id: interference_1
                fit: true
                label: Freedom from interference at the pinion's root
                conclusion: so the mating tip stays on the involute
              - check: rho_l2 + rho_a1 <= g_w
                id: interference_2
                fit: true
                label: Freedom from interference at the wheel's root
                conclusion: so the mating tip stays on the involute
              - let: epsilon_alpha = (min(rho_a1, g_w - rho_l2) + min(rho_a2, g_w - rho_l1) - g_w) * cos(beta) / (pi * m * cos(alpha_t))
          - {require: epsilon_alpha > 0, message: with these shifts the teeth don't reach each other}
          - {let: F_t = 2 * T_1 / d_1, unit: N, label: Tangential force}
          - when: a == a_w
            quiet: true
            steps:
              - {let: F_tw = F_t, unit: N, show: false, label: "Tangential force on the working circle, which loads the shafts"}
              - {let: F_r = F_t * tan(alpha_wt), unit: N, label: Radial force}
            else: [{let: F_tw = 2 * T_1 / d_w1}, {let: F_r = F_tw * tan(alpha_wt)}]
          - {let: F_a = F_t * tan(beta), unit: N, label: Axial force}
          - {let: "v = pi * d_1 * n_1 / 1[rev]", unit: m/s, label: Pitch line speed}
          - {doubt: "v > 25[m/s]", id: v, message: "The standard covers speeds up to 25 m/s, and here {v=}."}
          # Bare numbers for the empirical formulas, under the symbols of their quantities.
          - show: false
            steps:
              - {let: "v_n = number(v, m/s)", symbol: v}
              - {let: "a_n = number(a_w, mm)", symbol: a_w}
              - {let: "m_n = number(m, mm)", symbol: m}
              - {let: "d_n1 = number(d_1, mm)", symbol: d_1}
              - {let: "d_n2 = number(d_2, mm)", symbol: d_2}
              - {let: "beta_n = number(beta, deg)", symbol: beta}

          - section: Allowable stresses
          - when: not given(sigma_HP)
            quiet: true
            steps:
              - {let: N_HE2 = N_HE1 / u_f, label: Equivalent number of contact cycles of the wheel}
              - let: Z_N2 = if(N_HE2 <= N_Hlim2, min((N_Hlim2 / N_HE2)^(1/6), limits_2.Z_Nmax), max((N_Hlim2 / N_HE2)^(1/20), 0.75))
                label: Life factor of the wheel for contact
              - {let: "Z_v1 = if(HB_1 <= 350, 0.85 * v_n^0.1, 0.925 * v_n^0.05)", label: Speed factor of the pinion}
              - {let: "Z_v2 = if(HB_2 <= 350, 0.85 * v_n^0.1, 0.925 * v_n^0.05)", label: Speed factor of the wheel}
              - {let: "Z_X1 = if(d_n1 <= 700, 1, sqrt(max(1.07 - 0.0001 * d_n1, 0)))", label: Size factor of the pinion for contact}
              - {let: "Z_X2 = if(d_n2 <= 700, 1, sqrt(max(1.07 - 0.0001 * d_n2, 0)))", label: Size factor of the wheel for contact}
              - {let: sigma_HP1 = sigma_Hlim1 * Z_N1 * Z_R * Z_v1 * Z_X1 / S_H1, unit: MPa, cite: gost, label: Allowable contact stress of the pinion}
              - {let: sigma_HP2 = sigma_Hlim2 * Z_N2 * Z_R * Z_v2 * Z_X2 / S_H2, unit: MPa, cite: gost, label: Allowable contact stress of the wheel}
              - {let: "sigma_min = min(sigma_HP1, sigma_HP2)", unit: MPa, symbol: sigma_HPmin, show: false, label: The smaller of the two allowable stresses}
          - {let: "Y_delta = 1.082 - 0.172 * log10(m_n)", when: not (given(sigma_FP1) and given(sigma_FP2)), label: Notch sensitivity factor}
          - {let: n_2 = n_1 / u_f, unit: rpm, label: Speed of the wheel}
          - when: treatment_1 == "induction-hardened" and not given(sigma_Flim1)
            quiet: true
            steps:
              - when: m < 3[mm]
                quiet: true
                steps:
                  - {text: "Induction hardens the pinion's teeth through, as their module is below 3 mm."}
                  - {let: "sigma_Flim1 = 480[MPa]", cite: gost}
                else: [{let: sigma_Flim1 = limits_1.sigma_Flim}]
          - doubt: not (given(sigma_Flim1) or given(sigma_FP1)) and (treatment_1 == "carburised" and m > 20[mm] or treatment_1 == "carbonitrided" and m > 8[mm])
            id: case_1
            message: The pinion's bending limit is stated for modules up to 20 mm if it is carburised, and 8 mm if carbonitrided, and here {m=}.
          - {let: "Y_X1 = 1.05 - 0.000125 * d_n1", label: Size factor of the pinion}
          - when: HB_1 <= 350
            quiet: true
            steps: [{let: "sigma_FPmax1 = 6.5 * HB_1 * 1[MPa] * Y_X1 / 1.75", unit: MPa, cite: gost, label: Static limit of the pinion's bending stress}]
            else: [{let: sigma_FPmax1 = limits_1.sigma_FSt * Y_X1 / 1.75, cite: gost}]
          - when: not given(sigma_FP1)
            quiet: true
            steps:
              - {let: "mu_F1 = if(HB_1 <= 350, mode.mu_F6, mode.mu_F9)", show: false, label: Equivalence factor of the load mode for the pinion's bending}
              - {let: "N_FE1 = n_1 * L_h * mu_F1 / 1[rev]", label: Equivalent number of bending cycles of the pinion}
              - let: Y_N1 = if(N_FE1 >= 4e6, 1, if(HB_1 <= 350, min((4e6 / N_FE1)^(1/6), 4), min((4e6 / N_FE1)^(1/9), 2.5)))
                label: Life factor of the pinion for bending
              - {let: "sigma_FP1 = min(sigma_Flim1 * Y_N1 * Y_delta * Y_R1 * Y_X1 / S_F1, sigma_FPmax1)", cite: gost}
          - when: treatment_2 == "induction-hardened" and not given(sigma_Flim2)
            quiet: true
            steps:
              - when: m < 3[mm]
                quiet: true
                steps:
                  - {text: "Induction hardens the wheel's teeth through, as their module is below 3 mm."}
                  - {let: "sigma_Flim2 = 480[MPa]", cite: gost}
                else: [{let: sigma_Flim2 = limits_2.sigma_Flim}]
          - doubt: not (given(sigma_Flim2) or given(sigma_FP2)) and (treatment_2 == "carburised" and m > 20[mm] or treatment_2 == "carbonitrided" and m > 8[mm])
            id: case_2
            message: The wheel's bending limit is stated for modules up to 20 mm if it is carburised, and 8 mm if carbonitrided, and here {m=}.
          - {let: "Y_X2 = 1.05 - 0.000125 * d_n2", label: Size factor of the wheel}
          - when: HB_2 <= 350
            quiet: true
            steps: [{let: "sigma_FPmax2 = 6.5 * HB_2 * 1[MPa] * Y_X2 / 1.75", unit: MPa, cite: gost, label: Static limit of the wheel's bending stress}]
            else: [{let: sigma_FPmax2 = limits_2.sigma_FSt * Y_X2 / 1.75, cite: gost}]
          - when: not given(sigma_FP2)
            quiet: true
            steps:
              - {let: "mu_F2 = if(HB_2 <= 350, mode.mu_F6, mode.mu_F9)", show: false, label: Equivalence factor of the load mode for the wheel's bending}
              - {let: "N_FE2 = n_2 * L_h * mu_F2 / 1[rev]", label: Equivalent number of bending cycles of the wheel}
              - let: Y_N2 = if(N_FE2 >= 4e6, 1, if(HB_2 <= 350, min((4e6 / N_FE2)^(1/6), 4), min((4e6 / N_FE2)^(1/9), 2.5)))
                label: Life factor of the wheel for bending
              - {let: "sigma_FP2 = min(sigma_Flim2 * Y_N2 * Y_delta * Y_R2 * Y_X2 / S_F2, sigma_FPmax2)", cite: gost}

          - section: Width and load factors
          - choose: psi_ba_row
            from: gear-widths
            unless: given(b) or given(psi_ba) or not (given(a_w) or given(m) and (given(z_1) or given(z_2)))
            label: Standard width ratio
            sentence: We take {psi_ba_row.psi_ba=}, the least width ratio with which every check below is met.
            steps:
              - when: not given(b)
                quiet: true
                steps:
                  - when: given(a_w) or given(m) and (given(z_1) or given(z_2))
                    quiet: true
                    steps:
                      - {let: psi_ba = psi_ba_row.psi_ba, show: false}
                      - {let: b' = psi_ba * a_w, unit: mm, label: First size of the width}
                    else:
                      - when: a_w <= 1.12 * a'_w
                        quiet: true
                        steps: [{let: b' = psi_ba * a_w}]
                        else:
                          - let: b' = psi_ba * a_w * max((1.12 * a'_w / a_w)^3, 0.63)
                            label: "Width, trimmed since the centre distance is well above its first size"
                  - when: 0.2 * d_1 <= round_up(b', 1[mm]) <= psi_max * d_1
                    quiet: true
                    steps: [{design: "b = round_up(b', 1[mm])"}]
                    else:
                      - design: b = if(b' < 0.2 * d_1, round_up(0.2 * d_1, 1[mm]), round_down(psi_max * d_1, 1[mm]))
                        label: "Width of the wheel, kept within the face load chart"
              - {design: "b_1 = b + 5[mm]"}
              - {check: b <= b_1, id: pinion_width, fit: true, label: Width of the pinion, conclusion: so the pinion covers the wheel}
              - when: not given(treatment_1) and treatment_1 != "normalised"
                quiet: true
                steps:
                  - {let: "D_blank = d_a1 + 6[mm]", unit: mm, label: Diameter of the pinion's blank}
                  - {check: D_blank <= steel_1.D_max, id: blank_1, fit: true, label: Size of the pinion's blank, conclusion: so the pinion's steel reaches its hardness}
              - when: not given(treatment_2) and treatment_2 != "normalised"
                quiet: true
                steps:
                  - {let: "S_blank = max(0.5 * b, 8 * m)", unit: mm, label: Thickness of the wheel's web or rim}
                  - {check: S_blank <= steel_2.S_max, id: blank_2, fit: true, label: Size of the wheel's blank, conclusion: so the wheel's steel reaches its hardness}
              - {let: z_v1 = z_1 / cos(beta)^3, label: Virtual number of teeth of the pinion}
              - {let: z_v2 = z_2 / cos(beta)^3, label: Virtual number of teeth of the wheel}
              - when: teeth == "spur"
                quiet: true
                steps:
                  - {let: epsilon_beta = 0, show: false, label: Overlap ratio}
                  - {let: Z_epsilon = sqrt((4 - epsilon_alpha) / 3), label: Contact ratio factor}
                else:
                  - {let: epsilon_beta = b * sin(beta) / (pi * m)}
                  - {let: epsilon_gamma = epsilon_alpha + epsilon_beta, label: Total contact ratio}
                  - let: Z_epsilon = if(epsilon_beta >= 1, sqrt(1 / epsilon_alpha), sqrt((4 - epsilon_alpha) * (1 - epsilon_beta) / 3 + epsilon_beta / epsilon_alpha))
              - {let: "k_beta = min(epsilon_beta, 1)", show: false, label: Share of what a full overlap gives}
              - text: As the overlap ratio is below 1, each limit and factor that differs for helical teeth lies between its spur and its helical value.
                when: 0 < epsilon_beta < 1
              - {let: epsilon_min = 1.2 - 0.2 * k_beta, show: false, label: Least contact ratio}
              - {check: epsilon_min <= epsilon_alpha, id: contact_ratio, fit: true, label: Contact ratio, conclusion: so the mesh is continuous}

              - when: not given(grade)
                quiet: true
                steps:
                  - lookup: coarsest
                    from: gear-grades
                    where: coarsest.grade <= 8 and v <= coarsest.v_spur + k_beta * (coarsest.v_helical - coarsest.v_spur) or coarsest.grade == 5
                    show: false
                  - {design: grade = coarsest.grade, show: false}
                  - {text: "For this speed we take the accuracy grade {grade=}."}
                  - doubt: given(b) and (given(z_1) or given(z_2)) and grade < 8
                    id: grade
                    message: At {v=} these gears need accuracy grade {=grade} or a finer one. Give the `grade` that they have.
              - {lookup: rated, from: gear-grades, where: rated.grade == grade, show: false}
              - {let: v_max = rated.v_spur + k_beta * (rated.v_helical - rated.v_spur), unit: m/s, show: false, label: Greatest speed of this accuracy grade}
              - doubt: v > v_max
                id: grade_speed
                message: Accuracy grade {=grade} suits these teeth up to {=v_max}, and here {v=}. Take a finer `grade`, or a lower speed.

              - when: not (given(K_Hv) and given(K_Fv))
                quiet: true
                steps:
                  - {let: k_n = v_n * z_1 / 1000, label: Measure of the nearness to resonance}
                  - {let: k_max = 1 + 0.4 * k_beta, show: false, label: Bound of the range below resonance}
                  - {check: k_n < k_max, id: speed, fit: true, label: Speed below resonance, conclusion: so the pair runs below resonance}
                  - {lookup: straight, from: gear-dynamic-kind, where: straight.teeth == "spur", show: false}
                  - {lookup: kind, from: gear-dynamic-kind, where: 'kind.teeth == "spur" and teeth == "spur" or kind.teeth == "helical" and teeth == "helical"', show: false}
                  - {lookup: accuracy, from: gear-dynamic-grade, where: accuracy.grade == grade and accuracy.m_over < m, show: false}
                  - let: >-
                      delta_H = k_beta * if(flanks == "soft", kind.delta_H_soft, kind.delta_H_hard)
                      + (1 - k_beta) * if(flanks == "soft", straight.delta_H_soft, straight.delta_H_hard)
                    show: false
                    label: Factor of the kind of teeth for contact
                  - {let: delta_F = k_beta * kind.delta_F + (1 - k_beta) * straight.delta_F, show: false, label: Factor of the kind of teeth for bending}
                  - {let: g_0 = accuracy.g_0, show: false, label: Factor of the pitch errors at this accuracy grade}
                  - {let: w_max = accuracy.w_max, unit: N/mm, show: false, label: Greatest dynamic load per unit width}
                  - let: w_Hv = min(delta_H * g_0 * v_n * sqrt(a_n / u_f) * 1[N/mm], w_max)
                    unit: N/mm
                    cite: gost
                    label: Dynamic load per unit width for contact
                  - let: w_Fv = min(delta_F * g_0 * v_n * sqrt(a_n / u_f) * 1[N/mm], w_max)
                    unit: N/mm
                    label: Dynamic load per unit width for bending
                  - {let: K_Hv = 1 + w_Hv * b / (F_t * K_A)}
                  - {let: K_Fv = 1 + w_Fv * b / (F_t * K_A)}

              - when: not (given(K_Hbeta) and given(K_Fbeta))
                quiet: true
                steps:
                  - {let: psi_bd = b / d_1, label: Ratio of width to the pinion's diameter}
                  - {check: psi_bd <= psi_max, id: face_width, fit: true, label: Width within the face load chart, conclusion: so the chart covers this width}
                  - {let: "psi_chart = max(psi_bd, 0.2)", symbol: psi_bd, show: false}
                  - {text: "A narrower wheel takes the chart's first values, at 0.2, which is on the safe side.", when: psi_bd < 0.2}
                  - interpolate: K_Hbeta
                    when: not given(K_Hbeta)
                    from: gear-face-load
                    at: {psi_bd: psi_chart}
                    where: HB_max == HB_row and K_Hbeta.scheme == scheme
                    outside: doubt
                  - interpolate: K_Fbeta
                    when: not given(K_Fbeta)
                    from: gear-face-load
                    at: {psi_bd: psi_chart}
                    where: HB_max == HB_row and K_Fbeta.scheme == scheme
                    outside: doubt
                else:
                  - doubt: b > 2 * d_1
                    id: width
                    message: At {b=} the pinion is more than twice as wide as its diameter, and twists too much for a usual face load factor.

              - when: teeth == "spur"
                quiet: true
                steps: [{let: K_Halpha = 1, show: false}, {let: K_Falpha = 1, show: false}]
                else:
                  - when: given(f_pb1)
                    quiet: true
                    steps:
                      - {let: y_alpha = 0, show: false}
                      - {let: a_Halpha = 0.3, show: false}
                      - {let: a_Falpha = 0.4, show: false}
                      - let: >-
                          q = 0.05139 + 0.1425 / z_v1 + 0.186 / z_v2 - 0.01 * x_1 - 0.1027 * x_1 / z_v1 + 0.00455 * x_2 + 0.3762 * x_2 / z_v2
                          + 0.00734 * x_1^2 - 0.00054 * x_2^2
                        label: Compliance of one pair of teeth
                      - {let: "c_gamma = (0.75 * epsilon_alpha + 0.25) / q * 1[N/(mm*um)]", unit: N/(mm*um), cite: gost, label: Mesh stiffness}
                      - {let: f_pb = sqrt(f_pb1^2 + f_pb2^2), unit: um, label: Base pitch error of the pair}
                      - {let: A_H = 0.4 * c_gamma * b * (a_Halpha * f_pb - y_alpha) / (F_t * K_A * K_Hv * K_Hbeta), label: Ratio of error to deflection for contact}
                      - {let: A_F = 0.4 * c_gamma * b * a_Falpha * f_pb / (F_t * K_A * K_Fv * K_Fbeta), label: Ratio of error to deflection for bending}
                      - let: K_H0 = if(epsilon_gamma < 2, epsilon_gamma * (0.9 + A_H) / 2, 0.9 + A_H * sqrt(2 * (epsilon_gamma - 1) / epsilon_gamma))
                        symbol: "K'_Hα"
                        label: "Transverse load factor for contact, before its bounds"
                      - let: K_F0 = if(epsilon_gamma < 2, epsilon_gamma * (0.9 + A_F) / 2, 0.9 + A_F * sqrt(2 * (epsilon_gamma - 1) / epsilon_gamma))
                        symbol: "K'_Fα"
                        label: "Transverse load factor for bending, before its bounds"
                    else:
                      - when: not (given(K_Halpha) and given(K_Falpha))
                        quiet: true
                        steps:
                          - {let: K_F0 = 1 + 0.15 * (grade - 5)}
                          - {let: "K_Hw = 1 - 20 / ((0.01 * min(HB_1, HB_2) + 2)^2 * (v_n + 4)^0.25)", label: Running-in factor}
                          - {let: K_H0 = 1 + (K_F0 - 1) * K_Hw}
                  - {let: "K_Halpha = max(min(K_H0, epsilon_gamma / (epsilon_alpha * Z_epsilon^2), 1 + epsilon_beta), 1)"}
                  - {let: "K_Falpha = max(min(K_F0, epsilon_gamma, 1 + epsilon_beta), 1)"}

              - section: Check of contact strength
              - {let: beta_b = asin(sin(beta) * cos(alpha)), unit: deg, label: Base helix angle}
              - {let: Z_H = sqrt(2 * cos(beta_b) / tan(alpha_wt)) / cos(alpha_t), label: Zone factor}
              - {let: K_H = K_A * K_Hv * K_Hbeta * K_Halpha, label: Load factor for contact}
              - {let: Z_E = 190, show: false, label: Elasticity factor of two steel gears}
              - let: sigma_H = Z_E * Z_H * Z_epsilon * sqrt(F_t * K_H * (u_f + 1) * 1[MPa] / (b * d_1 * u_f))
                unit: MPa
                cite: gost
                label: Contact stress
              - when: not given(sigma_HP)
                quiet: true
                steps:
                  - when: teeth == "spur"
                    quiet: true
                    steps: [{let: "sigma_HP = min(sigma_HP1, sigma_HP2, sigma_HPmax)"}]
                    else:
                      - let: sigma_HPh = min(max(0.45 * (sigma_HP1 + sigma_HP2), sigma_min), 1.25 * sigma_min)
                        unit: MPa
                        label: Allowable contact stress of helical teeth with a full overlap
                      - let: sigma_HP = min(if(epsilon_beta >= 1, sigma_HPh, sigma_min + epsilon_beta * (sigma_HPh - sigma_min)), sigma_HPmax)
              - {check: sigma_H <= sigma_HP, id: contact, label: Contact strength, conclusion: so the flanks are strong enough}
              # A given allowable stress may be above the static limit, so it brings the static check too.
              - {let: K_peak = 1, show: false}
              - when: given(K_peak) or given(sigma_HP)
                quiet: true
                steps:
                  - {let: sigma_Hmax = sigma_H * sqrt(K_peak), unit: MPa, label: Contact stress at the peak load}
                  - {check: sigma_Hmax <= sigma_HPmax, id: contact_peak, label: Contact strength at the peak load, conclusion: so the flanks don't yield}

              - section: Check of bending strength
              - {let: K_F = K_A * K_Fv * K_Fbeta * K_Falpha, label: Load factor for bending}
              - when: teeth == "spur"
                quiet: true
                steps:
                  - {let: Y_beta = 1, show: false, label: Helix factor}
                  - {let: Y_epsilon = 1, show: false, label: Overlap factor}
                else:
                  - {let: "Y_beta = max(1 - epsilon_beta * beta_n / 120, 0.7)"}
                  - {let: "Y_epsilon = if(epsilon_beta >= 1, 1 / epsilon_alpha, max(0.2 + 0.8 / epsilon_alpha, 1 / (1 + epsilon_beta)))"}
              - when: x_1 == 0
                quiet: true
                steps: [{let: Y_FS1 = 3.47 + 13.2 / z_v1, label: Tooth form factor of the pinion}]
                else: [{let: Y_FS1 = 3.47 + (13.2 - 29.7 * x_1) / z_v1 + 0.092 * x_1^2}]
              - {let: sigma_F1 = F_t * K_F * Y_FS1 * Y_beta * Y_epsilon / (b * m), unit: MPa, cite: gost, label: Bending stress in the pinion's teeth}
              - {check: sigma_F1 <= sigma_FP1, id: bending_1, label: Bending strength of the pinion, conclusion: so the pinion's teeth are strong enough}
              - when: given(K_peak) or given(sigma_FP1)
                quiet: true
                steps:
                  - {let: sigma_Fmax1 = sigma_F1 * K_peak, unit: MPa, label: Bending stress in the pinion's teeth at the peak load}
                  - check: sigma_Fmax1 <= sigma_FPmax1
                    id: bending_peak_1
                    label: Bending strength of the pinion at the peak load
                    conclusion: so the teeth don't break
              - when: x_2 == 0
                quiet: true
                steps: [{let: Y_FS2 = 3.47 + 13.2 / z_v2, label: Tooth form factor of the wheel}]
                else: [{let: Y_FS2 = 3.47 + (13.2 - 29.7 * x_2) / z_v2 + 0.092 * x_2^2}]
              - {let: sigma_F2 = F_t * K_F * Y_FS2 * Y_beta * Y_epsilon / (b * m), unit: MPa, cite: gost, label: Bending stress in the wheel's teeth}
              - {check: sigma_F2 <= sigma_FP2, id: bending_2, label: Bending strength of the wheel, conclusion: so the wheel's teeth are strong enough}
              - when: given(K_peak) or given(sigma_FP2)
                quiet: true
                steps:
                  - {let: sigma_Fmax2 = sigma_F2 * K_peak, unit: MPa, label: Bending stress in the wheel's teeth at the peak load}
                  - check: sigma_Fmax2 <= sigma_FPmax2
                    id: bending_peak_2
                    label: Bending strength of the wheel at the peak load
                    conclusion: so the teeth don't break
  - require: >-
      (not given(a_w_row) or given(a_w) or not (given(z_1) or given(z_2)))
      and (not given(m_row) or given(m) or not given(a_w) and (given(z_1) or given(z_2)))
      and (not given(psi_ba_row) or given(b) or not given(psi_ba) and (given(a_w) or given(m) and (given(z_1) or given(z_2))))
    message: this series is not searched here, so give the size itself, as `a_w`, `m` or `psi_ba`

# The pinion's axis is at the origin, and the wheel's to its right. The section along the axes lies below the end view.
scheme:
  caption: The pair, to scale
  height: 130
  with:
    r_1: d_w1 / 2
    r_2: d_w2 / 2
    y: -d_a2 / 2 - 0.2 * a_w - b_1 / 2
    end: b_1 / 2 + 0.08 * a_w
  draw:
    - for: i
      from: 0
      to: 1
      with:
        c: i * a_w
        tip: if(i == 0, d_a1, d_a2) / 2
        foot: if(i == 0, d_f1, d_f2) / 2
        pitch: if(i == 0, r_1, r_2)
        half: if(i == 0, b_1, b) / 2
      draw:
        - {circle: "(c, 0)", radius: tip}
        - {circle: "(c, 0)", radius: foot, stroke: thin}
        - {circle: "(c, 0)", radius: pitch, stroke: axis}
        - {line: "(c, d_a2 / 2 + 0.04 * a_w), (c, y - end)", stroke: axis}
        - {rect: "(c - tip, y - half), (c + tip, y + half)"}
        - {rect: "(c - foot, y - half), (c + foot, y + half)", fill: hatch, when: i == 0}
        - {rect: "(c - foot, y - half), (c + foot, y + half)", fill: back-hatch, when: i == 1}
        - {for: j, from: 0, to: 1, line: "(c + (2 * j - 1) * pitch, y - end), (c + (2 * j - 1) * pitch, y + half + 0.02 * a_w)", stroke: axis}
    - {line: "(-d_a1 / 2 - 0.04 * a_w, 0), (a_w + d_a2 / 2 + 0.04 * a_w, 0)", stroke: axis}
    - {dimension: "(0, d_a2 / 2), (a_w, d_a2 / 2)", offset: 6, label: "{a_w=}"}
    - {dimension: "(-r_1, y - end), (r_1, y - end)", offset: -6, label: "{d_w1=}"}
    - {dimension: "(r_1, y - end), (a_w + r_2, y - end)", offset: -6, label: "{d_w2=}"}
    - {dimension: "(-d_a1 / 2, y - b_1 / 2), (-d_a1 / 2, y + b_1 / 2)", offset: 7, label: "{b_1=}"}
    - {dimension: "(a_w + d_a2 / 2, y - b / 2), (a_w + d_a2 / 2, y + b / 2)", offset: -7, label: "{b=}"}
    - {force: "(r_1, 0)", angle: "90[deg]", length: 16, label: "{F_t}"}
    - {force: "(r_1, 0)", angle: "0[deg]", length: 11, label: "{F_r}"}
    - {note: "(-0.707 * d_a1 / 2, 0.707 * d_a1 / 2)", side: above-left, leader: 5, label: "{z_1=}"}
    - {note: "(a_w + 0.707 * d_a2 / 2, 0.707 * d_a2 / 2)", side: above-right, leader: 5, label: "{z_2=}"}
