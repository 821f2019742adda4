format: 1
title: {en: Fatigue of a gearbox shaft, ru: Расчёт вала на сопротивление усталости, uk: Розрахунок вала на опір утомі}
about:
  en: >-
    The shaft is a beam on two supports under point loads. Its safety against fatigue is found at sections that a keyway,
    a relief groove or a shoulder weakens.
  ru: >-
    Вал рассматриваем как балку на двух опорах под действием сосредоточенных нагрузок. Запас сопротивления усталости
    определяем в сечениях, ослабленных шпоночным пазом, канавкой или галтелью.
  uk: >-
    Вал розглядаємо як балку на двох опорах під дією зосереджених навантажень. Запас опору втомі визначаємо
    в перерізах, ослаблених шпонковим пазом, канавкою або галтеллю.
assumptions:
  - en: Bending is fully reversed, and torsion pulsates from zero. The loads are constant, and the life is unlimited.
    ru: Напряжения изгиба изменяются по симметричному циклу, кручения — по отнулевому. Нагрузки постоянны, ресурс не ограничен.
    uk: Напруження згину змінюються за симетричним циклом, кручення — за віднульовим. Навантаження сталі, ресурс не обмежений.
  - en: The sum of the axial forces is taken to act at every section. Where a load acts at a section, the larger of the values on its two sides counts.
    ru: Сумма осевых сил считается действующей во всех сечениях. В сечении под нагрузкой принято большее из значений слева и справа.
    uk: Суму осьових сил вважаємо такою, що діє в усіх перерізах. У перерізі під навантаженням прийнято більше зі значень ліворуч і праворуч.
  - en: Only the listed sections are checked. Press fits, static overload, stiffness and critical speed are not.
    ru: Проверены только указанные сечения. Посадки с натягом, перегрузки, жёсткость и критическая частота не рассматриваются.
    uk: Перевірено лише вказані перерізи. Посадки з натягом, перевантаження, жорсткість і критичну частоту не розглядаємо.
  - en: A study at BSTU found finite-element safety factors 10–15 % above this method's for such a shaft. No such bonus is applied here.
    ru: По данным БГТУ, метод конечных элементов даёт для подобного вала запас на 10–15 % выше. Эта прибавка здесь не учитывается.
    uk: За даними БДТУ, метод скінченних елементів дає для подібного вала запас на 10–15 % вищий. Цей додаток тут не враховано.
sources:
  peterson:
    en: Peterson R. E. Stress Concentration Factors. Wiley, 1974.
    ru: Петерсон Р. Коэффициенты концентрации напряжений. — Москва, Мир, 1977.
    uk: Петерсон Р. Коэффициенты концентрации напряжений. — Москва, Мир, 1977.

inputs:
  x_A: {unit: mm, example: 0 mm, label: {en: Position of support A, ru: Координата опоры A, uk: Координата опори A}}
  x_B: {unit: mm, example: 140 mm, label: {en: Position of support B, ru: Координата опоры B, uk: Координата опори B}}
  sigma_u:
    unit: MPa
    above: 0
    example: 780 MPa
    symbol: {ru: sigma_в, uk: sigma_в}
    label: {en: Ultimate strength, ru: Предел прочности, uk: Границя міцності}
  steel:
    words:
      carbon: {ru: углеродистая, uk: вуглецева, en: carbon}
      alloy: {ru: легированная, uk: легована, en: alloy}
    default: carbon
    label: {en: Steel, ru: Сталь, uk: Сталь}
  sigma_e:
    unit: MPa
    above: 0
    optional: true
    symbol: sigma_-1
    label: {en: Endurance limit in bending, ru: Предел выносливости при изгибе, uk: Границя витривалості при згині}
  tau_e:
    unit: MPa
    above: 0
    optional: true
    symbol: tau_-1
    label: {en: Endurance limit in torsion, ru: Предел выносливости при кручении, uk: Границя витривалості при крученні}
  beta: {default: 0.9, above: 0, label: {en: Surface factor, ru: Коэффициент качества поверхности, uk: Коефіцієнт якості поверхні}}
  s_adm:
    default: 2.5
    above: 0
    symbol: {ru: "[s]", uk: "[s]"}
    label: {en: Safety factor required, ru: Требуемый коэффициент запаса, uk: Потрібний коефіцієнт запасу}
  loads:
    label: {en: Loads, ru: Нагрузки на вал, uk: Навантаження на вал}
    row: {en: Load, ru: Нагрузка, uk: Навантаження}
    example:
      - {x: 60 mm, F_y: -1.9 kN, F_z: 5.1 kN, F_a: 1 kN, M_z: 120 N*m, T: 615 N*m}
      - {x: 250 mm, F_z: 3.1 kN, T: -615 N*m}
    rows:
      x: {unit: mm, label: {en: Position, ru: Координата, uk: Координата}}
      F_y: {unit: kN, default: 0, label: {en: Force along y, ru: Сила по оси y, uk: Сила вздовж осі y}}
      F_z: {unit: kN, default: 0, label: {en: Force along z, ru: Сила по оси z, uk: Сила вздовж осі z}}
      F_a: {unit: kN, default: 0, label: {en: Axial force, ru: Осевая сила, uk: Осьова сила}}
      M_y: {unit: N*m, default: 0, label: {en: Couple about y, ru: Момент относительно оси y, uk: Момент відносно осі y}}
      M_z: {unit: N*m, default: 0, label: {en: Couple about z, ru: Момент относительно оси z, uk: Момент відносно осі z}}
      T: {unit: N*m, default: 0, label: {en: Torque, ru: Вращающий момент, uk: Обертальний момент}}
  sections:
    label: {en: Sections, ru: Проверяемые сечения, uk: Перерізи для перевірки}
    row: {en: Section, ru: Сечение, uk: Переріз}
    example:
      - {name: wheel, x: 60 mm, d: 65 mm, feature: keyway}
      - {name: seal, x: 180 mm, d: 50 mm, D: 55 mm, r: 2 mm, feature: shoulder}
    rows:
      x: {unit: mm, label: {en: Position, ru: Координата, uk: Координата}}
      d: {unit: mm, above: 0, label: {en: Diameter, ru: Диаметр, uk: Діаметр}}
      feature:
        words:
          plain: {en: plain, ru: нет, uk: немає}
          keyway: {en: keyway, ru: паз, uk: паз}
          groove: {en: groove, ru: канавка, uk: канавка}
          shoulder: {en: shoulder, ru: галтель, uk: галтель}
        default: plain
        label: {en: Feature, ru: Концентратор, uk: Концентратор}
      D: {unit: mm, above: 0, optional: true, label: {en: Larger diameter, ru: Больший диаметр, uk: Більший діаметр}}
      r: {unit: mm, above: 0, optional: true, label: {en: Notch radius, ru: Радиус закругления, uk: Радіус заокруглення}}
      K_sigma:
        above: 0
        optional: true
        label: {en: Fatigue notch factor in bending, ru: Эффективный коэффициент концентрации при изгибе, uk: Ефективний коефіцієнт концентрації при згині}
      K_tau:
        above: 0
        optional: true
        label: {en: Fatigue notch factor in torsion, ru: Эффективный коэффициент концентрации при кручении, uk: Ефективний коефіцієнт концентрації при крученні}

results: [s_min, s, R_A, R_B]

steps:
  - require: x_B != x_A
    message:
      en: the supports coincide, at {x_B=}
      ru: опоры совпадают, {x_B=}
      uk: опори збігаються, {x_B=}
  - {let: T_sum = sum(loads.T), unit: N*m, show: false, symbol: ΣT}
  - require: abs(T_sum) <= 1e-6 * sum(abs(loads.T))
    message:
      en: the torques on the shaft must sum to zero, but {T_sum=}
      ru: сумма вращающих моментов должна быть равна нулю, но {T_sum=}
      uk: сума обертальних моментів має дорівнювати нулю, але {T_sum=}

  - section: {en: Reactions, ru: Реакции опор, uk: Реакції опор}
  - let: R_By = -sum(loads.F_y * (loads.x - x_A) + loads.M_z) / (x_B - x_A)
    unit: kN
    label: {en: Reaction of support B along y, ru: Реакция опоры B по оси y, uk: Реакція опори B вздовж осі y}
  - let: R_Ay = -sum(loads.F_y) - R_By
    unit: kN
    label: {en: Reaction of support A along y, ru: Реакция опоры A по оси y, uk: Реакція опори A вздовж осі y}
  - let: R_Bz = -sum(loads.F_z * (loads.x - x_A) - loads.M_y) / (x_B - x_A)
    unit: kN
    label: {en: Reaction of support B along z, ru: Реакция опоры B по оси z, uk: Реакція опори B вздовж осі z}
  - let: R_Az = -sum(loads.F_z) - R_Bz
    unit: kN
    label: {en: Reaction of support A along z, ru: Реакция опоры A по оси z, uk: Реакція опори A вздовж осі z}
  - let: R_A = sqrt(R_Ay^2 + R_Az^2)
    unit: kN
    label: {en: Radial load on support A, ru: Радиальная нагрузка на опору A, uk: Радіальне навантаження на опору A}
  - let: R_B = sqrt(R_By^2 + R_Bz^2)
    unit: kN
    label: {en: Radial load on support B, ru: Радиальная нагрузка на опору B, uk: Радіальне навантаження на опору B}
  - let: N = abs(sum(loads.F_a))
    unit: kN
    label: {en: Axial force, ru: Продольная сила, uk: Поздовжня сила}

  - section: {en: Material, ru: Характеристики материала, uk: Характеристики матеріалу}
  - let: sigma_e = 0.43 * sigma_u
  - let: tau_e = 0.58 * sigma_e
  - let: psi_sigma = 0.02 + 0.0002 * number(sigma_u, MPa)
    label: {en: Sensitivity to mean normal stress, ru: Коэффициент чувствительности к асимметрии цикла, uk: Коефіцієнт чутливості до асиметрії циклу}
  - let: psi_tau = psi_sigma / 2
    label: {en: Sensitivity to mean shear stress, ru: Коэффициент чувствительности к асимметрии при кручении, uk: Коефіцієнт чутливості до асиметрії при крученні}

  - section: {en: Sections, ru: Расчёт сечений, uk: Розрахунок перерізів}
  - each: sections
    steps:
      - let: M_xy = R_Ay * max(x - x_A, 0) + R_By * max(x - x_B, 0) + sum(loads.F_y * (x - loads.x) - loads.M_z where loads.x < x)
        unit: N*m
        label: {en: Bending moment in the xy plane, ru: Изгибающий момент в плоскости xy, uk: Згинальний момент у площині xy}
      - let: M_xz = R_Az * max(x - x_A, 0) + R_Bz * max(x - x_B, 0) + sum(loads.F_z * (x - loads.x) + loads.M_y where loads.x < x)
        unit: N*m
        label: {en: Bending moment in the xz plane, ru: Изгибающий момент в плоскости xz, uk: Згинальний момент у площині xz}
      - {let: couples = sum(abs(loads.M_y) + abs(loads.M_z) where loads.x == x), unit: N*m, show: false, symbol: ΔM}
      - when: couples > 0
        quiet: true
        steps:
          - let: M_left = sqrt(M_xy^2 + M_xz^2)
            unit: N*m
            symbol: {ru: M_лев, uk: M_лів}
            label: {en: Resultant moment just left of the couple, ru: Суммарный момент слева от сечения, uk: Сумарний момент ліворуч від перерізу}
          - let: M_right = sqrt((M_xy - sum(loads.M_z where loads.x == x))^2 + (M_xz + sum(loads.M_y where loads.x == x))^2)
            unit: N*m
            symbol: {ru: M_прав, uk: M_прав}
            label: {en: Resultant moment just right of it, ru: Суммарный момент справа от сечения, uk: Сумарний момент праворуч від перерізу}
          - let: M = max(M_left, M_right)
            unit: N*m
            label: {en: Resultant bending moment, ru: Суммарный изгибающий момент, uk: Сумарний згинальний момент}
        else:
          - let: M = sqrt(M_xy^2 + M_xz^2)
      - let: T = max(abs(sum(loads.T where loads.x < x)), abs(sum(loads.T where loads.x <= x)))
        unit: N*m
        label: {en: Torque, ru: Крутящий момент, uk: Крутний момент}

      - when: feature == "keyway"
        steps:
          - lookup: key
            from: keys
            where: key.d_over < d <= key.d_to
            label: {en: Key, ru: Шпонка, uk: Шпонка}
            message:
              en: the table of keys has none for {d=}; it runs from over 6 mm to 200 mm
              ru: в таблице нет шпонки для {d=}
              uk: у таблиці немає шпонки для {d=}
          - let: w = key.b * key.t_1 * (d - key.t_1)^2 / (2 * d)
            unit: cm^3
            label: {en: Loss of section modulus to the keyway, ru: Уменьшение момента сопротивления из-за паза, uk: Зменшення моменту опору через паз}
          - let: W = pi * d^3 / 32 - w
            unit: cm^3
            label: {en: Section modulus in bending, ru: Осевой момент сопротивления, uk: Осьовий момент опору}
          - let: W_p = pi * d^3 / 16 - w
            unit: cm^3
            label: {en: Section modulus in torsion, ru: Полярный момент сопротивления, uk: Полярний момент опору}
          - {interpolate: K_sigma, from: keyway-factors, at: {sigma_u: sigma_u}, outside: hold, when: not given(K_sigma)}
          - {interpolate: K_tau, from: keyway-factors, at: {sigma_u: sigma_u}, outside: hold, when: not given(K_tau)}
        else:
          - let: W = pi * d^3 / 32
          - let: W_p = pi * d^3 / 16
      - when: feature == "plain"
        steps:
          - let: K_sigma = 1
          - let: K_tau = 1
      - warn: (feature == "plain" or feature == "keyway") and (given(D) or given(r))
        message:
          en: The section at {x=} is no groove or shoulder, so its {D} and {r} are not used.
          ru: В сечении {x=} нет канавки или галтели, поэтому {D} и {r} не используются.
          uk: У перерізі {x=} немає канавки чи галтелі, тому {D} і {r} не використовуються.
      - when: (feature == "groove" or feature == "shoulder") and not (given(K_sigma) and given(K_tau))
        steps:
          - require: given(D) and given(r) and D > d
            message:
              en: a groove or a shoulder needs a radius {r}, and a diameter {D} larger than {d=}
              ru: для канавки или галтели нужны радиус {r} и диаметр {D}, больший {d=}
              uk: для канавки чи галтелі потрібні радіус {r} і діаметр {D}, більший за {d=}
          - let: t = (D - d) / 2
            unit: mm
            label: {en: Depth of the notch, ru: Глубина концентратора, uk: Глибина концентратора}
          - let: rho = t / r
            label: {en: Depth over radius, ru: Отношение глубины к радиусу, uk: Відношення глибини до радіуса}
          - let: y = 2 * t / D
            label: {en: Relative depth, ru: Относительная глубина, uk: Відносна глибина}
          - let: q = 1 / (1 + 0.0254[mm] / r * (2070[MPa] / sigma_u)^1.8)
            cite: peterson
            label: {en: Notch sensitivity, ru: Коэффициент чувствительности к концентрации, uk: Коефіцієнт чутливості до концентрації}
          - when: not given(K_sigma)
            steps:
              - lookup: bent
                from: notch-factors
                show: false
                where: rho >= bent.ratio_from and rho <= bent.ratio_to and bent.feature == feature and bent.load == "bending"
                message: &range
                  en: >-
                    the notch's depth over radius, {rho=}, is outside the fit's range (0.25 to 4 for a shoulder, 0.25 to 50 for a groove);
                    change {r}, or give {K_sigma} and {K_tau}
                  ru: отношение глубины к радиусу {rho=} вне области аппроксимации
                  uk: відношення глибини до радіуса {rho=} поза межами апроксимації
              - let: C_1_sigma = bent.C_1a + bent.C_1b * sqrt(rho) + bent.C_1c * rho
                label: {en: Coefficients of the fit for bending, ru: Коэффициенты аппроксимации при изгибе, uk: Коефіцієнти апроксимації при згині}
              - let: C_2_sigma = bent.C_2a + bent.C_2b * sqrt(rho) + bent.C_2c * rho
              - let: C_3_sigma = bent.C_3a + bent.C_3b * sqrt(rho) + bent.C_3c * rho
              - let: C_4_sigma = bent.C_4a + bent.C_4b * sqrt(rho) + bent.C_4c * rho
              - let: K_t_sigma = max(1, C_1_sigma + C_2_sigma * y + C_3_sigma * y^2 + C_4_sigma * y^3)
                symbol: {ru: alpha_sigma, uk: alpha_sigma}
                label: {en: Stress concentration in bending, ru: Теоретический коэффициент концентрации при изгибе, uk: Теоретичний коефіцієнт концентрації при згині}
              - let: K_sigma = 1 + q * (K_t_sigma - 1)
          - when: not given(K_tau)
            steps:
              - lookup: twisted
                from: notch-factors
                show: false
                where: rho >= twisted.ratio_from and rho <= twisted.ratio_to and twisted.feature == feature and twisted.load == "torsion"
                message: *range
              - let: C_1_tau = twisted.C_1a + twisted.C_1b * sqrt(rho) + twisted.C_1c * rho
                label: {en: Coefficients of the fit for torsion, ru: Коэффициенты аппроксимации при кручении, uk: Коефіцієнти апроксимації при крученні}
              - let: C_2_tau = twisted.C_2a + twisted.C_2b * sqrt(rho) + twisted.C_2c * rho
              - let: C_3_tau = twisted.C_3a + twisted.C_3b * sqrt(rho) + twisted.C_3c * rho
              - let: C_4_tau = twisted.C_4a + twisted.C_4b * sqrt(rho) + twisted.C_4c * rho
              - let: K_t_tau = max(1, C_1_tau + C_2_tau * y + C_3_tau * y^2 + C_4_tau * y^3)
                symbol: {ru: alpha_tau, uk: alpha_tau}
                label: {en: Stress concentration in torsion, ru: Теоретический коэффициент концентрации при кручении, uk: Теоретичний коефіцієнт концентрації при крученні}
              - let: K_tau = 1 + q * (K_t_tau - 1)

      - when: steel == "carbon"
        steps:
          - interpolate: epsilon_sigma
            from: size-factors
            column: epsilon_carbon
            at: {d: d}
            outside: hold
            label: {en: Size factor in bending, ru: Масштабный фактор при изгибе, uk: Масштабний фактор при згині}
        else:
          - {interpolate: epsilon_sigma, from: size-factors, column: epsilon_alloy, at: {d: d}, outside: hold}
      - interpolate: epsilon_tau
        from: size-factors
        at: {d: d}
        outside: hold
        label: {en: Size factor in torsion, ru: Масштабный фактор при кручении, uk: Масштабний фактор при крученні}

      - let: sigma_a = M / W
        unit: MPa
        label: {en: Amplitude of the bending stress, ru: Амплитуда нормальных напряжений, uk: Амплітуда нормальних напружень}
      - let: sigma_m = 4 * N / (pi * d^2)
        unit: MPa
        label: {en: Mean normal stress, ru: Среднее нормальное напряжение, uk: Середнє нормальне напруження}
      - let: tau_a = T / (2 * W_p)
        unit: MPa
        label: {en: Amplitude of the shear stress, ru: Амплитуда касательных напряжений, uk: Амплітуда дотичних напружень}
      - let: tau_m = tau_a
        label: {en: Mean shear stress, ru: Среднее касательное напряжение, uk: Середнє дотичне напруження}
      - let: s_sigma = sigma_e / (K_sigma / (epsilon_sigma * beta) * sigma_a + psi_sigma * sigma_m)
        unbounded: true
        label: {en: Safety factor in bending, ru: Коэффициент запаса по нормальным напряжениям, uk: Коефіцієнт запасу за нормальними напруженнями}
      - let: s_tau = tau_e / (K_tau / (epsilon_tau * beta) * tau_a + psi_tau * tau_m)
        unbounded: true
        label: {en: Safety factor in torsion, ru: Коэффициент запаса по касательным напряжениям, uk: Коефіцієнт запасу за дотичними напруженнями}
      - let: s = 1 / sqrt(1 / s_sigma^2 + 1 / s_tau^2)
        unbounded: true
        label: {en: Safety factor against fatigue, ru: Коэффициент запаса сопротивления усталости, uk: Коефіцієнт запасу опору втомі}

  - section: {en: Fatigue check, ru: Проверка сопротивления усталости, uk: Перевірка опору втомі}
  - table: {en: Fatigue safety of the sections, ru: Запасы сопротивления усталости, uk: Запаси опору втомі}
    rows: sections
    columns: [M, T, K_sigma, K_tau, s_sigma, s_tau, s]
  - let: s_min = min(sections.s)
    unbounded: true
    label: {en: Least safety factor, ru: Наименьший коэффициент запаса, uk: Найменший коефіцієнт запасу}
  - check: s_min >= s_adm
    id: fatigue
    label: {en: Fatigue safety, ru: Сопротивление усталости, uk: Опір утомі}

scheme:
  caption:
    en: The shaft, its loads, and its bending moments and torque
    ru: Расчётная схема вала и эпюры моментов
    uk: Розрахункова схема вала та епюри моментів
  with:
    left: min(x_A, x_B, min(loads.x), min(sections.x))
    right: max(x_A, x_B, max(loads.x), max(sections.x))
    span: right - left
    # Just beside a point, where a couple or a torque makes a diagram jump.
    hair: 1e-7 * (span + abs(left) + abs(right))
    core: 0.4 * min(sections.d)
  panels:
    - height: 60
      draw:
        - {rect: "(left - 0.03 * span, -core), (right + 0.03 * span, core)", fill: light}
        - each: sections
          draw:
            - {rect: "(x - 0.008 * span, -d / 2), (x + 0.008 * span, d / 2)", fill: tint}
            - {note: "(x, d / 2)", label: "{=name}, Ø{=d}"}
        - {line: "(left - 0.05 * span, 0), (right + 0.05 * span, 0)", stroke: axis}
        - {support: "(x_A, -core)"}
        - {support: "(x_B, -core)", rolls: true}
        - {note: "(x_A - 0.025 * span, -core)", side: below-left, label: A}
        - {note: "(x_B + 0.025 * span, -core)", side: below-right, label: B}
        - {dimension: "(min(x_A, x_B), -core), (max(x_A, x_B), -core)", offset: -13, with: {l: abs(x_B - x_A)}, label: "{=l}"}
        - {dimension: "(left, -core), (min(x_A, x_B), -core)", offset: -13, with: {l: "min(x_A, x_B) - left"}, label: "{=l}"}
        - {dimension: "(max(x_A, x_B), -core), (right, -core)", offset: -13, with: {l: "right - max(x_A, x_B)"}, label: "{=l}"}
    - with: {R_1: R_Ay, R_2: R_By, plane: 1}
      draw: &beam
        - {line: "(left, 0), (right, 0)", stroke: bold}
        - each: loads
          with: {F: "if(plane == 1, F_y, F_z)", couple: "if(plane == 1, M_z, -M_y)"}
          draw:
            - {force: "(x, 0)", angle: "sign(F) * 90[deg]", length: 7, when: F != 0 and plane == 1, label: "{F_y=}"}
            - {force: "(x, 0)", angle: "sign(F) * 90[deg]", length: 7, when: F != 0 and plane == 2, label: "{F_z=}"}
            - {moment: "(x, 0)", sense: couple, when: plane == 1, label: "{M_z=}"}
            - {moment: "(x, 0)", sense: couple, when: plane == 2, label: "{M_y=}"}
        - {force: "(x_A, 0)", angle: "sign(R_1) * 90[deg]", length: 7, when: R_1 != 0, label: "{R_1=}"}
        - {force: "(x_B, 0)", angle: "sign(R_2) * 90[deg]", length: 7, when: R_2 != 0, label: "{R_2=}"}
    - title: {en: "{M_xy}, N·m", ru: "{M_xy}, Н·м", uk: "{M_xy}, Н·м"}
      height: 13
      with: {part: 1}
      draw: &diagram
        - for: u
          from: left - hair
          to: right + hair
          with: &ordinate
            xy: R_Ay * max(u - x_A, 0) + R_By * max(u - x_B, 0) + sum(loads.F_y * (u - loads.x) - loads.M_z where loads.x < u)
            xz: R_Az * max(u - x_A, 0) + R_Bz * max(u - x_B, 0) + sum(loads.F_z * (u - loads.x) + loads.M_y where loads.x < u)
            raw: if(part == 1, xy, if(part == 2, xz, if(part == 3, sqrt(xy^2 + xz^2), sum(loads.T where loads.x < u))))
            value: if(abs(raw) > 1e-9 * span * (R_A + R_B), number(raw, N*m), 0)
          curve: (u, value)
          fill: vertical
        - {line: "(left, 0), (right, 0)"}
        - for: i
          from: 0
          to: 1
          draw:
            - with: {u: "if(i == 0, x_A, x_B)", side: 0}
              when: part < 4 and min(abs(loads.x - u)) > hair
              draw: &figure
                - with: *ordinate
                  draw:
                    - {note: "(u, value)", flip: value < 0, when: value != 0 and side == 0, label: "{=value}"}
                    - {note: "(u, value)", side: above-left, when: value > 0 and side < 0, label: "{=value}"}
                    - {note: "(u, value)", side: above-right, when: value > 0 and side > 0, label: "{=value}"}
                    - {note: "(u, value)", side: below-left, when: value < 0 and side < 0, label: "{=value}"}
                    - {note: "(u, value)", side: below-right, when: value < 0 and side > 0, label: "{=value}"}
            - each: loads
              with:
                jump: if(part == 1, abs(M_z), if(part == 2, abs(M_y), if(part == 3, abs(M_y) + abs(M_z), abs(T))))
                side: if(jump > 0, 2 * i - 1, 0)
                u: x + i * hair
              when: if(part == 4, i, if(jump > 0, 1, 1 - i)) == 1 and (part < 4 or jump > 0)
              draw: *figure
    - with: {R_1: R_Az, R_2: R_Bz, plane: 2}
      draw: *beam
    - title: {en: "{M_xz}, N·m", ru: "{M_xz}, Н·м", uk: "{M_xz}, Н·м"}
      height: 13
      with: {part: 2}
      draw: *diagram
    - title: {en: "{M}, N·m", ru: "{M}, Н·м", uk: "{M}, Н·м"}
      height: 13
      with: {part: 3}
      draw: *diagram
    - title: {en: "{sections.T}, N·m", ru: "{sections.T}, Н·м", uk: "{sections.T}, Н·м"}
      height: 8
      with: {part: 4}
      draw: *diagram
