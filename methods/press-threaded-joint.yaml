format: 1
title: {en: Spectrum of a press-threaded joint, ru: Спектр собственных частот прессово-резьбового соединения, uk: Спектр власних частот пресо-різьбового з'єднання}
about:
  en: >-
    A stepped cantilever axle carries a press-fitted sleeve, which a nut clamps. The contacts are springs whose stiffness
    grows with the fit pressure and the clamp force, so the natural frequencies tell the state of the joint.
  ru: >-
    На ступенчатую консольную ось напрессована втулка, затянутая гайкой. Жёсткость стыков растёт с давлением в посадке
    и силой затяжки, поэтому по собственным частотам можно судить о состоянии соединения.
  uk: >-
    На ступінчасту консольну вісь напресовано втулку, затягнуту гайкою. Жорсткість стиків зростає з тиском у посадці
    та силою затягування, тому за власними частотами можна судити про стан з'єднання.
assumptions:
  - en: The axle is an Euler–Bernoulli beam, without shear, rotary inertia or axial force. The sleeve and the nut are rigid, and nothing is damped.
    ru: Ось рассматривается как балка Эйлера — Бернулли без учёта сдвига, инерции поворота и осевой силы. Втулка и гайка жёсткие, демпфирование не учитывается.
    uk: Вісь розглядаємо як балку Ейлера — Бернуллі без урахування зсуву, інерції повороту й осьової сили. Втулка й гайка жорсткі, демпфування не враховано.
  - en: >-
      The contact law is not in the source, and needs calibrating on the real joint. Published approaches at 1 MPa run from about
      0.05 µm for ground steel to 2 µm for ground cast iron. An estimate's interval covers the measurements' scatter only.
    ru: >-
      Закон контактной жёсткости требует тарировки на реальном соединении. Сближение при 1 МПа составляет от 0,05 мкм для шлифованной
      стали до 2 мкм для шлифованного чугуна. Интервал оценки учитывает только погрешность измерений.
    uk: >-
      Закон контактної жорсткості потребує тарування на реальному з'єднанні. Зближення за 1 МПа становить від 0,05 мкм для шліфованої
      сталі до 2 мкм для шліфованого чавуну. Інтервал оцінки враховує лише похибку вимірювань.
sources:
  lus: Лусь В. І. До визначення коефіцієнта чутливості власного спектру частот пресо-різьбового з'єднання. — Харків, ХНУМГ ім. О. М. Бекетова.

inputs:
  scheme:
    words:
      press-threaded: {en: press-threaded, ru: с гайкой, uk: з гайкою}
      press-fit: {en: press-fit, ru: без гайки, uk: без гайки}
      bare: {en: bare, ru: одна ось, uk: лише вісь}
      massless: {en: massless, ru: без масс, uk: без мас}
    default: press-threaded
    label: {en: Scheme, ru: Схема, uk: Схема}
  d_1: {unit: mm, above: 0, example: 16 mm, label: {en: Axle diameter up to the shoulder, ru: Диаметр оси до буртика, uk: Діаметр осі до буртика}}
  l_1: {unit: mm, above: 0, example: 90 mm, label: {en: Axle length up to the shoulder, ru: Длина оси до буртика, uk: Довжина осі до буртика}}
  d_s: {unit: mm, above: 0, example: 12 mm, label: {en: Bore of the sleeve, ru: Посадочный диаметр втулки, uk: Посадковий діаметр втулки}}
  D_s: {unit: mm, above: 0, example: 20 mm, label: {en: Outer diameter of the sleeve, ru: Наружный диаметр втулки, uk: Зовнішній діаметр втулки}}
  b: {unit: mm, above: 0, example: 10 mm, label: {en: Width of the sleeve, ru: Ширина втулки, uk: Ширина втулки}}
  d_t: {unit: mm, above: 0, example: 10 mm, label: {en: Thread diameter, ru: Наружный диаметр резьбы, uk: Зовнішній діаметр нарізі}}
  P_t: {unit: mm, above: 0, example: 1 mm, label: {en: Thread pitch, ru: Шаг резьбы, uk: Крок нарізі}}
  D_n: {unit: mm, above: 0, example: 17 mm, label: {en: Outer diameter of the nut, ru: Наружный диаметр гайки, uk: Зовнішній діаметр гайки}}
  H: {unit: mm, above: 0, example: 8 mm, label: {en: Height of the nut, ru: Высота гайки, uk: Висота гайки}}
  l_e: {unit: mm, min: 0, example: 12 mm, label: {en: Free end beyond the nut, ru: Длина свободного конца, uk: Довжина вільного кінця}}
  c_1: {unit: N/um, min: 0, example: 5e9 N/m, label: {en: Lateral stiffness of the root, ru: Поперечная жёсткость заделки, uk: Поперечна жорсткість закріплення}}
  a_1: {unit: kN*m/rad, min: 0, example: 5e5 N*m/rad, label: {en: Angular stiffness of the root, ru: Угловая жёсткость заделки, uk: Кутова жорсткість закріплення}}
  P: {unit: MPa, min: 0, optional: true, example: 10 MPa, label: {en: Fit pressure, ru: Давление в посадке, uk: Тиск у посадці}}
  Q: {unit: kN, min: 0, optional: true, example: 2 kN, label: {en: Clamp force, ru: Сила затяжки, uk: Сила затягування}}
  E: {unit: GPa, above: 0, default: 210 GPa, label: {en: Young's modulus, ru: Модуль упругости, uk: Модуль пружності}}
  nu: {min: 0, max: 0.5, default: 0.3, label: {en: Poisson's ratio, ru: Коэффициент Пуассона, uk: Коефіцієнт Пуассона}}
  rho: {unit: kg/m^3, above: 0, default: 7850 kg/m^3, label: {en: Density, ru: Плотность, uk: Густина}}
  delta_c:
    unit: um
    above: 0
    default: 0.5 um
    usual: [0.05 um, 2 um]
    label: {en: Contact approach at 1 MPa, ru: Сближение в стыке при 1 МПа, uk: Зближення у стику за 1 МПа}
  m_c: {above: 0, max: 1, default: 0.5, label: {en: Exponent of the approach, ru: Показатель степени сближения, uk: Показник степеня зближення}}
  t_c: {unit: mm, min: 0, default: 4 mm, label: {en: Depth that deforms with a contact, ru: Глубина деформируемого слоя, uk: Глибина деформованого шару}}
  c_2: {unit: N/um, min: 0, optional: true, label: {en: Lateral stiffness of the fit, ru: Поперечная жёсткость посадки, uk: Поперечна жорсткість посадки}}
  a_2: {unit: kN*m/rad, min: 0, optional: true, label: {en: Angular stiffness of the fit, ru: Угловая жёсткость посадки, uk: Кутова жорсткість посадки}}
  c_3: {unit: N/um, min: 0, optional: true, label: {en: Lateral stiffness at the shoulder, ru: Поперечная жёсткость стыка с буртиком, uk: Поперечна жорсткість стику з буртиком}}
  a_3: {unit: kN*m/rad, min: 0, optional: true, label: {en: Angular stiffness at the shoulder, ru: Угловая жёсткость стыка с буртиком, uk: Кутова жорсткість стику з буртиком}}
  c_4: {unit: N/um, min: 0, optional: true, label: {en: Lateral stiffness at the nut's face, ru: Поперечная жёсткость стыка с гайкой, uk: Поперечна жорсткість стику з гайкою}}
  a_4: {unit: kN*m/rad, min: 0, optional: true, label: {en: Angular stiffness at the nut's face, ru: Угловая жёсткость стыка с гайкой, uk: Кутова жорсткість стику з гайкою}}
  c_5: {unit: N/um, min: 0, optional: true, label: {en: Lateral stiffness of the thread, ru: Поперечная жёсткость резьбы, uk: Поперечна жорсткість нарізі}}
  a_5: {unit: kN*m/rad, min: 0, optional: true, label: {en: Angular stiffness of the thread, ru: Угловая жёсткость резьбы, uk: Кутова жорсткість нарізі}}
  n_modes: {integer: true, min: 1, max: 40, default: 6, symbol: n, label: {en: Number of modes, ru: Число форм колебаний, uk: Кількість форм коливань}}
  measured:
    optional: true
    label: {en: Measured frequencies, ru: Измеренные частоты, uk: Виміряні частоти}
    row: {en: Measurement, ru: Замер, uk: Вимір}
    example: [{mode: 3, f: 13400 Hz}, {mode: 4, f: 22700 Hz, sd: 10 Hz}]
    rows:
      mode: {integer: true, min: 1, max: 40, symbol: i, label: {en: Mode, ru: Номер формы, uk: Номер форми}}
      f: {unit: Hz, above: 0, label: {en: Frequency, ru: Частота, uk: Частота}}
      sd: {unit: Hz, above: 0, optional: true, symbol: s, label: {en: Standard deviation, ru: Среднее квадратическое отклонение, uk: Середнє квадратичне відхилення}}
  modes: {count: "max(n_modes, max(measured.mode))", index: i, row: {en: Mode, ru: Форма, uk: Форма}}
  springs: {count: 10, index: j, row: {en: "No.", ru: "№", uk: "№"}}

results: [f, P_est, Q_est]

steps:
  - require: D_s > d_s
    message: {en: "the sleeve, {D_s=}, must be larger than its bore, {d_s=}", ru: "{D_s} должен быть больше {d_s}", uk: "{D_s} має бути більшим за {d_s}"}
  - require: D_n > d_t
    message: {en: "the nut, {D_n=}, must be larger than its thread, {d_t=}", ru: "{D_n} должен быть больше {d_t}", uk: "{D_n} має бути більшим за {d_t}"}
  - require: 1.082532 * P_t < d_t
    message: {en: "a pitch of {=P_t} leaves no core in a thread of {=d_t}", ru: шаг резьбы слишком велик, uk: крок нарізі завеликий}
  - require: given(P) or scheme == "bare" or given(c_2) and given(a_2)
    message: {en: "give the fit pressure {P}, or the springs {c_2} and {a_2}", ru: "нужно задать {P}", uk: "потрібно задати {P}"}
  - require: >-
      given(Q) or scheme == "bare" or scheme == "press-fit"
      or given(c_3) and given(a_3) and given(c_4) and given(a_4) and given(c_5) and given(a_5)
    message: {en: "give the clamp force {Q}, or all the springs from {c_3} to {a_5}", ru: "нужно задать {Q}", uk: "потрібно задати {Q}"}
  - warn: d_t > d_s or d_1 < d_s
    message:
      en: The axle should step down from {d_1} through {d_s} to {d_t}, or the sleeve has no shoulder or can't be put on.
      ru: Диаметры {d_1}, {d_s} и {d_t} должны убывать, иначе нет буртика или втулку нельзя надеть.
      uk: Діаметри {d_1}, {d_s} і {d_t} мають спадати, інакше немає буртика або втулку не можна надіти.

  - section: {en: Spans and bodies, ru: Участки оси и массы деталей, uk: Ділянки осі та маси деталей}
  - {let: l_2 = l_1 + b / 2, label: {en: Position of the sleeve's centre, ru: Координата центра втулки, uk: Координата центра втулки}}
  - {let: l_3 = l_1 + b, label: {en: Position of the nut's face, ru: Координата торца гайки, uk: Координата торця гайки}}
  - {let: l_4 = l_3 + H / 2, label: {en: Position of the nut's centre, ru: Координата центра гайки, uk: Координата центра гайки}}
  - {let: l_5 = l_3 + H + l_e, label: {en: Length of the axle, ru: Полная длина оси, uk: Повна довжина осі}}
  - {let: d_p = d_t - 0.649519 * P_t, label: {en: Pitch diameter of the thread, ru: Средний диаметр резьбы, uk: Середній діаметр нарізі}}
  - {let: d_m = d_t - 1.082532 * P_t, label: {en: Minor diameter of the thread, ru: Внутренний диаметр резьбы, uk: Внутрішній діаметр нарізі}}
  - {let: m_1 = rho * pi / 4 * (D_s^2 - d_s^2) * b, unit: g, label: {en: Mass of the sleeve, ru: Масса втулки, uk: Маса втулки}}
  - let: m_2 = m_1 * ((D_s^2 + d_s^2) / 16 + b^2 / 12)
    unit: g*mm^2
    label: {en: Moment of inertia of the sleeve, ru: Момент инерции втулки, uk: Момент інерції втулки}
  - {let: m_3 = rho * pi / 4 * (D_n^2 - d_p^2) * H, unit: g, label: {en: Mass of the nut, ru: Масса гайки, uk: Маса гайки}}
  - let: m_4 = m_3 * ((D_n^2 + d_p^2) / 16 + H^2 / 12)
    unit: g*mm^2
    label: {en: Moment of inertia of the nut, ru: Момент инерции гайки, uk: Момент інерції гайки}

  - when: given(P) or given(Q)
    steps:
      - section: {en: Stiffness of the contacts, ru: Жёсткость стыков, uk: Жорсткість стиків}
      - let: kappa = 2 * (1 - nu) / (2 - nu)
        label: {en: Tangential over normal stiffness of a contact, ru: Отношение касательной жёсткости стыка к нормальной, uk: Відношення дотичної жорсткості стику до нормальної}
  - when: given(P)
    steps:
      - let: k_2 = if(P > 0, 1 / (m_c * delta_c * number(P, MPa)^m_c / P + t_c / E), 0)
        unit: MPa/um
        label: {en: Normal stiffness of the fit per area, ru: Удельная нормальная жёсткость посадки, uk: Питома нормальна жорсткість посадки}
      - let: c_2 = pi * d_s / 2 * b * k_2 * (1 + kappa)
      - let: a_2 = c_2 * b^2 / 12 + kappa * k_2 * pi * (d_s / 2)^3 * b
  - when: scheme == "press-fit"
    steps:
      - text: {en: Without a nut only the fit holds the sleeve., ru: Без гайки втулку удерживает только посадка., uk: Без гайки втулку утримує лише посадка.}
      - warn: given(c_3) or given(a_3) or given(c_4) or given(a_4) or given(c_5) or given(a_5)
        message: {en: "Without a nut, the given springs 3 to 5 are not used.", ru: Без гайки заданные жёсткости 3–5 не используются., uk: Без гайки задані жорсткості 3–5 не використовуються.}
      - {show: false, steps: [let: c_3 = 0, let: a_3 = 0, let: c_4 = 0, let: a_4 = 0, let: c_5 = 0, let: a_5 = 0]}
  - when: scheme != "press-fit" and given(Q)
    steps:
      - {let: "D_3 = max(min(d_1, D_s), d_s)", label: {en: Outer diameter of the shoulder's contact, ru: Наружный диаметр стыка с буртиком, uk: Зовнішній діаметр стику з буртиком}}
      - {let: A_3 = pi / 4 * (D_3^2 - d_s^2), label: &area {en: Area of that contact, ru: Площадь этого стыка, uk: Площа цього стику}}
      - {let: "p_3 = if(A_3 > 0, Q / A_3, 0)", unit: MPa, label: &pressure {en: Pressure in it, ru: Давление в стыке, uk: Тиск у стику}}
      - let: k_3 = if(p_3 > 0, 1 / (m_c * delta_c * number(p_3, MPa)^m_c / p_3 + t_c / E), 0)
        unit: MPa/um
        label: &normal {en: Normal stiffness per area, ru: Удельная нормальная жёсткость, uk: Питома нормальна жорсткість}
      - let: c_3 = kappa * k_3 * A_3
      - let: a_3 = k_3 * pi / 64 * (D_3^4 - d_s^4)
      - {let: "D_4 = max(min(D_n, D_s), d_s)", label: {en: Outer diameter of the nut's contact, ru: Наружный диаметр стыка с гайкой, uk: Зовнішній діаметр стику з гайкою}}
      - {let: A_4 = pi / 4 * (D_4^2 - d_s^2), label: *area}
      - {let: "p_4 = if(A_4 > 0, Q / A_4, 0)", unit: MPa, label: *pressure}
      - let: k_4 = if(p_4 > 0, 1 / (m_c * delta_c * number(p_4, MPa)^m_c / p_4 + t_c / E), 0)
        unit: MPa/um
        label: *normal
      - let: c_4 = kappa * k_4 * A_4
      - let: a_4 = k_4 * pi / 64 * (D_4^4 - d_s^4)
      - {let: "gamma = 30[deg]", label: {en: Flank angle of the thread, ru: Угол наклона профиля резьбы, uk: Кут нахилу профілю нарізі}}
      - {let: A_5 = H / P_t * pi / 4 * (d_t^2 - d_m^2), label: {en: Projected area of the flanks, ru: Площадь проекции витков, uk: Площа проєкції витків}}
      - {let: p_5 = Q / A_5, unit: MPa, label: *pressure}
      - let: k_5 = if(p_5 > 0, 1 / (m_c * delta_c * number(p_5, MPa)^m_c / p_5 + t_c / E), 0)
        unit: MPa/um
        label: *normal
      - let: c_5 = A_5 * k_5 / (2 * cos(gamma)) * (sin(gamma)^2 + kappa * cos(gamma)^2 + kappa)
      - let: a_5 = A_5 * k_5 * d_p^2 / (8 * cos(gamma)) * (cos(gamma)^2 + kappa * sin(gamma)^2) + c_5 * H^2 / 12

  - section: {en: Natural frequencies, ru: Собственные частоты, uk: Власні частоти}
  - text:
      en: The frequencies are the roots of the exact dynamic stiffness of five spans and the bodies [1]. A Wittrick–Williams count makes sure that none is missed.
      ru: Частоты находим как корни определителя точной динамической жёсткости пяти участков и деталей [1]. Подсчёт по Уиттрику — Уильямсу исключает пропуск корней.
      uk: Частоти знаходимо як корені визначника точної динамічної жорсткості п'яти ділянок і деталей [1]. Підрахунок за Віттріком — Вільямсом унеможливлює пропуск коренів.
  - solve: joint-frequencies
    for: modes
    with: &model
      d_2: d_s
      d_3: d_s
      d_4: d_p
      d_5: d_p
      l_k: l_2
      l_c: l_3
      l_p: l_4
      bodies: if(scheme == "bare", 0, if(scheme == "press-fit", 1, 2))
      m_1: if(scheme == "massless", 0, m_1)
      m_2: if(scheme == "massless", 0, m_2)
      m_3: if(scheme == "massless", 0, m_3)
      m_4: if(scheme == "massless", 0, m_4)
    gives:
      f: {unit: Hz, numbered: true, digits: 6, label: {en: Natural frequency, ru: Собственная частота, uk: Власна частота}}

  - detail: true
    steps:
      - solve: joint-modes
        for: modes
        with: *model
        gives:
          w_axle: {from: axle, unit: "%", digits: 3, symbol: {ru: w_ось, uk: w_вісь}}
          w_sleeve: {from: sleeve, unit: "%", digits: 3, symbol: {ru: w_вт, uk: w_вт}}
          w_nut: {from: nut, unit: "%", digits: 3, symbol: {ru: w_г, uk: w_г}}
          S_c1:
          S_a1:
          S_c2:
          S_a2:
          S_c3:
          S_a3:
          S_c4:
          S_a4:
          S_c5:
          S_a5:
          Y_1:
          Y_2: {unit: 1/m}
          Y_3:
          Y_4: {unit: 1/m}
      - table:
          en: Natural frequencies, and the shares of kinetic energy in the axle, the sleeve and the nut
          ru: Собственные частоты и доли кинетической энергии оси, втулки и гайки
          uk: Власні частоти та частки кінетичної енергії осі, втулки й гайки
        rows: modes
        columns: [f, w_axle, w_sleeve, w_nut]
      - let: f_lim = pi / (200 * max(d_1, d_s, d_p)) * sqrt(E / rho)
        unit: Hz
        symbol: {ru: f_гр, uk: f_гр}
        label:
          en: Frequency at which half a wave is five diameters long
          ru: Частота, при которой полуволна равна пяти диаметрам
          uk: Частота, за якої півхвиля дорівнює п'яти діаметрам
      - {let: i_lim = min(modes.i where modes.f > f_lim), unbounded: true, show: false}
      - warn: max(modes.f) > f_lim
        message:
          en: From mode {=i_lim} up, half a wave is shorter than five diameters, so beam theory gives frequencies that are too high.
          ru: Начиная с формы {=i_lim} полуволна короче пяти диаметров, и балочная теория завышает частоты.
          uk: Починаючи з форми {=i_lim} півхвиля коротша за п'ять діаметрів, і балкова теорія завищує частоти.
      - when: scheme == "bare" and (given(P) or given(c_2)) and (given(Q) or given(c_5))
        solve: joint-bodies
        with: {<<: *model, bodies: 2}
        label: {en: Partial frequencies of the bodies with the axle held still, ru: Парциальные частоты деталей при неподвижной оси, uk: Парціальні частоти деталей за нерухомої осі}
        gives:
          f_b1: {unit: Hz, label: &partial {en: Partial frequency, ru: Парциальная частота, uk: Парціальна частота}}
          f_b2: {unit: Hz, label: *partial}
          f_b3: {unit: Hz, label: *partial}
          f_b4: {unit: Hz, label: *partial}

      - section: {en: Sensitivity, ru: Чувствительность спектра, uk: Чутливість спектра}
      - text:
          en: >-
            A sensitivity is the relative change of a frequency over that of its cause. For a spring it is half the spring's share of the mode's
            potential energy. The fit pressure and the clamp force act through the springs, each of which follows them with an elasticity e.
          ru: >-
            Коэффициент чувствительности равен отношению относительных изменений частоты и параметра. Для жёсткости он равен половине её доли
            в потенциальной энергии формы. Давление и сила затяжки действуют через жёсткости стыков с коэффициентами e.
          uk: >-
            Коефіцієнт чутливості дорівнює відношенню відносних змін частоти й параметра. Для жорсткості він дорівнює половині її частки
            в потенціальній енергії форми. Тиск і сила затягування діють через жорсткості стиків із коефіцієнтами e.
      - let: e_2 = if(given(P), (1 - m_c) * (1 - k_2 * t_c / E), 0)
        label: {en: Elasticities of the contacts, ru: Коэффициенты влияния давления на жёсткость стыков, uk: Коефіцієнти впливу тиску на жорсткість стиків}
      - let: e_3 = if(given(Q) and scheme != "press-fit", (1 - m_c) * (1 - k_3 * t_c / E), 0)
      - let: e_4 = if(given(Q) and scheme != "press-fit", (1 - m_c) * (1 - k_4 * t_c / E), 0)
      - let: e_5 = if(given(Q) and scheme != "press-fit", (1 - m_c) * (1 - k_5 * t_c / E), 0)
      # A spring that the case gives doesn't follow P or Q, and nor does the part of an angular one that it makes.
      - each: modes
        steps:
          - let: S_P = e_2 * (if(given(c_2), 0, S_c2) + if(given(a_2), 0, if(given(c_2) and a_2 > 0, S_a2 * (1 - c_2 * b^2 / (12 * a_2)), S_a2)))
            label: {en: Sensitivity to the fit pressure, ru: Чувствительность к давлению в посадке, uk: Чутливість до тиску в посадці}
          - let: >-
              S_Q = e_3 * (if(given(c_3), 0, S_c3) + if(given(a_3), 0, S_a3)) + e_4 * (if(given(c_4), 0, S_c4) + if(given(a_4), 0, S_a4))
              + e_5 * (if(given(c_5), 0, S_c5) + if(given(a_5), 0, if(given(c_5) and a_5 > 0, S_a5 * (1 - c_5 * H^2 / (12 * a_5)), S_a5)))
            label: {en: Sensitivity to the clamp force, ru: Чувствительность к силе затяжки, uk: Чутливість до сили затягування}
      - figure: sensitivity
        caption: {en: "Sensitivity of the frequencies, in per cent", ru: "Матрица чувствительности частот, в процентах", uk: "Матриця чутливості частот, у відсотках"}
        height: 190
        draw:
          - each: modes
            draw:
              - {note: "(0, 0.3 - 0.6 * i)", side: left, label: {en: "Mode {=i}", ru: "Форма {=i}", uk: "Форма {=i}"}}
              - for: k
                from: 1
                to: 12
                with:
                  S: >-
                    if(k == 1, S_P, if(k == 2, S_Q, if(k == 3, S_c1, if(k == 4, S_a1, if(k == 5, S_c2, if(k == 6, S_a2,
                    if(k == 7, S_c3, if(k == 8, S_a3, if(k == 9, S_c4, if(k == 10, S_a4, if(k == 11, S_c5, S_a5)))))))))))
                  shown: round(1e4 * S) / 100
                draw:
                  - {rect: "(k - 1, -0.6 * i), (k, 0.6 - 0.6 * i)", stroke: thin, shade: "(log10(max(S, 1e-4)) + 4) / 3.5"}
                  - {note: "(k - 0.5, 0.3 - 0.6 * i)", side: centre, label: "{=shown}"}
          - {note: "(0.5, 0)", label: "{P}"}
          - {note: "(1.5, 0)", label: "{Q}"}
          - {note: "(2.5, 0)", label: "{c_1}"}
          - {note: "(3.5, 0)", label: "{a_1}"}
          - {note: "(4.5, 0)", label: "{c_2}"}
          - {note: "(5.5, 0)", label: "{a_2}"}
          - {note: "(6.5, 0)", label: "{c_3}"}
          - {note: "(7.5, 0)", label: "{a_3}"}
          - {note: "(8.5, 0)", label: "{c_4}"}
          - {note: "(9.5, 0)", label: "{a_4}"}
          - {note: "(10.5, 0)", label: "{c_5}"}
          - {note: "(11.5, 0)", label: "{a_5}"}
      - show: false
        steps:
          - let: S_P_max = max(modes.S_P)
          - let: S_Q_max = max(modes.S_Q)
          - let: i_P = min(modes.i where modes.S_P >= S_P_max)
          - let: i_Q = min(modes.i where modes.S_Q >= S_Q_max)
          - each: springs
            steps:
              - let: >-
                  spring = if(j == 1, "c₁", if(j == 2, "a₁", if(j == 3, "c₂", if(j == 4, "a₂", if(j == 5, "c₃", if(j == 6, "a₃",
                  if(j == 7, "c₄", if(j == 8, "a₄", if(j == 9, "c₅", "a₅")))))))))
                label: {en: Spring, ru: Жёсткость, uk: Жорсткість}
              - let: >-
                  S_max = max(if(j == 1, S_c1, if(j == 2, S_a1, if(j == 3, S_c2, if(j == 4, S_a2, if(j == 5, S_c3, if(j == 6, S_a3,
                  if(j == 7, S_c4, if(j == 8, S_a4, if(j == 9, S_c5, S_a5))))))))))
                unit: "%"
                digits: 3
              - let: role = if(S_max < 0.005, "minor", "matters")
                words:
                  minor: {en: "can be dropped, or made rigid", ru: можно не учитывать, uk: можна не враховувати}
                  matters: {en: matters, ru: существенна, uk: істотна}
                label: {en: In the model, ru: Роль в модели, uk: Роль у моделі}
      - when: S_P_max > 0
        text:
          en: Mode {=i_P} reveals the fit pressure best, with a sensitivity of {=S_P_max}.
          ru: Давление в посадке лучше всего выявляет форма {=i_P} с чувствительностью {=S_P_max}.
          uk: Тиск у посадці найкраще виявляє форма {=i_P} з чутливістю {=S_P_max}.
      - when: S_Q_max > 0
        text:
          en: Mode {=i_Q} reveals the clamp force best, with a sensitivity of {=S_Q_max}.
          ru: Силу затяжки лучше всего выявляет форма {=i_Q} с чувствительностью {=S_Q_max}.
          uk: Силу затягування найкраще виявляє форма {=i_Q} з чутливістю {=S_Q_max}.
      - table:
          en: Each spring's largest sensitivity. Below 0.5 %, its value hardly matters
          ru: Наибольшая чувствительность к каждой жёсткости; менее 0,5 % несущественна
          uk: Найбільша чутливість до кожної жорсткості; менша за 0,5 % неістотна
        rows: springs
        columns: [spring, S_max, role]

  - detail: true
    show: false
    steps:
      - each: measured
        steps:
          - let: sd = 0.001 * f
          - {let: f_model = sum(modes.f where modes.i == mode), unit: Hz, digits: 6, symbol: {ru: f_расч, uk: f_розр}}
          - {let: misfit = (f - f_model) / sd, digits: 3, symbol: z}

  - detail: true
    steps:
      - {solve: joint-modes, for: modes, with: *model, gives: {shapes: }}
      - section: {en: Mode shapes, ru: Формы колебаний, uk: Форми коливань}
      - figure: mode-shapes
        caption: {en: "Mode shapes, with the sleeve and the nut", ru: Формы колебаний оси с втулкой и гайкой, uk: Форми коливань осі з втулкою та гайкою}
        height: 190
        draw:
          - each: modes
            with: {own: i, base: -0.19 * l_5 * i, size: 0.06 * l_5, half: 0.022 * l_5, frequency: f}
            draw:
              - {line: "(0, base), (l_5, base)", stroke: axis}
              - {rect: "(-0.02 * l_5, base - 0.7 * size), (0, base + 0.7 * size)", fill: hatch}
              - {note: "(-0.03 * l_5, base)", side: left, label: "{=own}: {=frequency}"}
              - for: k
                from: 1
                to: if(scheme == "bare", 0, if(scheme == "press-fit", 1, 2))
                with:
                  x: if(k == 1, l_2, l_4)
                  y: base + size * if(k == 1, Y_1, Y_3)
                  tilt: atan(size * if(k == 1, Y_2, Y_4))
                  u: if(k == 1, b, H) / 2 * cos(tilt)
                  v: if(k == 1, b, H) / 2 * sin(tilt)
                  p: half * sin(tilt)
                  q: half * cos(tilt)
                draw:
                  - {polygon: &body "(x - u - p, y - v + q), (x + u - p, y + v + q), (x + u + p, y + v - q), (x - u + p, y - v - q)", fill: tint, when: k == 1}
                  - {polygon: *body, fill: light, when: k == 2}
              - {each: shapes, when: mode == own, curve: "(x, base + size * y)", stroke: accent}

      - when: S_P_max > 0 or S_Q_max > 0
        quiet: true
        steps:
          - section: {en: Frequencies against the joint's state, ru: Зависимость частот от состояния соединения, uk: Залежність частот від стану з'єднання}
      - when: S_P_max > 0
        quiet: true
        steps:
          - {vary: P, from: "min(0.1[MPa], P / 3)", to: "max(100[MPa], 2 * P)", scale: log, keep: [modes.f], into: against_P}
          - figure: against-pressure
            caption: {en: Change of the frequencies with the fit pressure, ru: Изменение частот в зависимости от давления в посадке, uk: Зміна частот залежно від тиску в посадці}
            axes:
              x: {label: {en: "Fit pressure {P}", ru: "Давление {P}", uk: "Тиск {P}"}, unit: MPa, scale: log}
              y: &change {label: {en: Change from nominal, ru: Изменение частоты, uk: Зміна частоти}, unit: "%"}
            draw:
              - each: modes
                when: i <= 6
                with: {own: i, nominal: f}
                draw: [{each: against_P, when: row == own, curve: "(P, f / nominal - 1)", label: &mode {en: "mode {=own}", ru: "форма {=own}", uk: "форма {=own}"}}]
              - {circle: "(P, 0)", label: &nominal {en: nominal point, ru: номинальная точка, uk: номінальна точка}}
          - solve: power-series
            with: {q: 0.25, points: {each: against_P, x: "number(P, MPa)", y: "if(row == 1, number(f, Hz), sqrt(-1))"}}
            label:
              en: Fit of the first frequency, f₁ = A₀ + A₁x + A₂x² + A₃x³ in Hz, where x is the fourth root of P in MPa
              ru: Аппроксимация первой частоты f₁ = A₀ + A₁x + A₂x² + A₃x³ в герцах, где x — корень четвёртой степени из P в МПа
              uk: Апроксимація першої частоти f₁ = A₀ + A₁x + A₂x² + A₃x³ у герцах, де x — корінь четвертого степеня з P у МПа
            gives:
              A_P0: {from: a_0, digits: 8, symbol: A_0, label: &term {en: Coefficient, ru: Коэффициент ряда, uk: Коефіцієнт ряду}}
              A_P1: {from: a_1, digits: 6, symbol: A_1, label: *term}
              A_P2: {from: a_2, digits: 6, symbol: A_2, label: *term}
              A_P3: {from: a_3, digits: 6, symbol: A_3, label: *term}
              error_P: {from: error, unit: "%", digits: 2, symbol: epsilon, label: &error {en: Largest error over the chart's range, ru: Наибольшая погрешность в пределах графика, uk: Найбільша похибка в межах графіка}}
      - when: S_Q_max > 0
        quiet: true
        steps:
          - {vary: Q, from: Q / 30, to: 10 * Q, scale: log, keep: [modes.f], into: against_Q}
          - figure: against-clamp
            caption: {en: Change of the frequencies with the clamp force, ru: Изменение частот в зависимости от силы затяжки, uk: Зміна частот залежно від сили затягування}
            axes:
              x: {label: {en: "Clamp force {Q}", ru: "Сила затяжки {Q}", uk: "Сила затягування {Q}"}, unit: kN, scale: log}
              y: *change
            draw:
              - each: modes
                when: i <= 6
                with: {own: i, nominal: f}
                draw: [{each: against_Q, when: row == own, curve: "(Q, f / nominal - 1)", label: *mode}]
              - {circle: "(Q, 0)", label: *nominal}
          - solve: power-series
            with: {q: 0.25, points: {each: against_Q, x: "number(Q, kN)", y: "if(row == 1, number(f, Hz), sqrt(-1))"}}
            label:
              en: Fit of the first frequency, f₁ = B₀ + B₁x + B₂x² + B₃x³ in Hz, where x is the fourth root of Q in kN
              ru: Аппроксимация первой частоты f₁ = B₀ + B₁x + B₂x² + B₃x³ в герцах, где x — корень четвёртой степени из Q в кН
              uk: Апроксимація першої частоти f₁ = B₀ + B₁x + B₂x² + B₃x³ у герцах, де x — корінь четвертого степеня з Q у кН
            gives:
              A_Q0: {from: a_0, digits: 8, symbol: B_0, label: *term}
              A_Q1: {from: a_1, digits: 6, symbol: B_1, label: *term}
              A_Q2: {from: a_2, digits: 6, symbol: B_2, label: *term}
              A_Q3: {from: a_3, digits: 6, symbol: B_3, label: *term}
              error_Q: {from: error, unit: "%", digits: 2, symbol: epsilon, label: *error}

      - when: sum(measured.mode) > 0
        quiet: true
        steps:
          - section: {en: Diagnosis, ru: Диагностика соединения, uk: Діагностика з'єднання}
          - table:
              en: The measurements against the nominal model, with the misfit z in standard deviations
              ru: Измеренные и расчётные частоты; невязка z дана в долях среднего квадратического отклонения
              uk: Виміряні й розрахункові частоти; нев'язку z подано в частках середнього квадратичного відхилення
            rows: measured
            columns: [mode, f, sd, f_model, misfit]
          - estimate:
              P: {from: "0.01[MPa]", to: "1000[MPa]", scale: log}
              Q: {from: "1[N]", to: "1000[kN]", scale: log}
            misfit: measured.misfit
            total: chi_square
            label: {en: The state that fits the measurements best, ru: "Состояние, лучше всего отвечающее измерениям", uk: "Стан, що найкраще відповідає вимірюванням"}
          - warn: P_high > 4 * P_low or P_high > 999[MPa] or P_low < 0.0101[MPa]
            message:
              en: The measurements can't tell the fit pressure. Anything from {=P_low} to {=P_high} fits them.
              ru: По этим измерениям нельзя определить давление в посадке. Им отвечают значения от {=P_low} до {=P_high}.
              uk: За цими вимірюваннями не можна визначити тиск у посадці. Їм відповідають значення від {=P_low} до {=P_high}.
          - warn: Q_high > 4 * Q_low or Q_high > 999[kN] or Q_low < 1.01[N]
            message:
              en: The measurements can't tell the clamp force. Anything from {=Q_low} to {=Q_high} fits them.
              ru: По этим измерениям нельзя определить силу затяжки. Им отвечают значения от {=Q_low} до {=Q_high}.
              uk: За цими вимірюваннями не можна визначити силу затягування. Їм відповідають значення від {=Q_low} до {=Q_high}.
          - warn: chi_square > 9 + 2 * sum(sign(measured.mode))
            message:
              en: No state fits the measurements within their scatter ({chi_square=}), so the estimates can't be trusted. Check the modes' numbers, and calibrate the model.
              ru: Ни одно состояние не отвечает измерениям в пределах их погрешности ({chi_square=}); оценки ненадёжны. Проверьте номера форм и тарировку модели.
              uk: Жоден стан не відповідає вимірюванням у межах їх похибки ({chi_square=}); оцінки ненадійні. Перевірте номери форм і тарування моделі.

scheme:
  caption: {en: "The axle, the sleeve and the nut, with the springs of their contacts", ru: Расчётная схема соединения, uk: Розрахункова схема з'єднання}
  with: {R: "max(D_s, D_n, d_1) / 2"}
  draw:
    - {rect: "(-0.04 * l_5, -1.2 * R), (0, 1.2 * R)", fill: hatch}
    - polygon: >-
        (0, d_1 / 2), (l_1, d_1 / 2), (l_1, d_s / 2), (l_3, d_s / 2), (l_3, d_p / 2), (l_5, d_p / 2),
        (l_5, -d_p / 2), (l_3, -d_p / 2), (l_3, -d_s / 2), (l_1, -d_s / 2), (l_1, -d_1 / 2), (0, -d_1 / 2)
      fill: light
    - for: k
      from: 0
      to: 1
      with: {s: k - 0.5}
      draw:
        - {rect: "(l_1, s * d_s), (l_3, s * D_s)", fill: hatch, when: scheme != "bare"}
        - {rect: "(l_3, s * d_p), (l_3 + H, s * D_n)", fill: back-hatch, when: scheme != "bare" and scheme != "press-fit"}
    - {line: "(-0.05 * l_5, 0), (1.03 * l_5, 0)", stroke: axis}
    - {note: "(0, d_1 / 3)", side: above-right, leader: 10, label: "{c_1}, {a_1}"}
    - {note: "(l_2, d_s / 2)", side: above, leader: 15, when: scheme != "bare", label: "{c_2}, {a_2}"}
    - when: scheme != "bare" and scheme != "press-fit"
      draw:
        - {note: "(l_1, (d_s + d_1) / 4)", side: above-left, leader: 10, label: "{c_3}, {a_3}"}
        - {note: "(l_3, (d_s + D_n) / 4)", side: above-right, leader: 14, label: "{c_4}, {a_4}"}
        - {note: "(l_4 + H / 4, d_p / 2)", side: above-right, leader: 8, label: "{c_5}, {a_5}"}
    - {dimension: "(0, -R), (l_1, -R)", offset: -8, label: "{l_1=}"}
    - {dimension: "(l_1, -R), (l_3, -R)", offset: -8, label: "{b}"}
    - {dimension: "(l_3, -R), (l_3 + H, -R)", offset: -8, label: "{H}"}
    - {dimension: "(0, -R), (l_5, -R)", offset: -15, label: "{l_5=}"}
    - {line: "(l_5, -R), (l_5, 0)", stroke: thin}
    - {dimension: "(l_1 / 2, -d_1 / 2), (l_1 / 2, d_1 / 2)", offset: 0, label: "{d_1=}"}
