format: 1
title: {en: Crane hook block, ru: Крюковая подвеска, uk: Гакова підвіска}
about:
  en: >-
    The block has its sheaves on one axle, each on two ball bearings, a traverse for the hook, and two side plates.
    The rope, bearings and hook are chosen from standards, and the other parts are sized to suit.
  ru: >-
    Подвеска состоит из блоков, установленных на общей оси на двух шариковых подшипниках каждый, траверсы с крюком
    и двух щёк. Канат, подшипники и крюк выбираем по стандартам, размеры остальных деталей определяем расчётом.
  uk: >-
    Підвіска складається з блоків, установлених на спільній осі на двох кулькових підшипниках кожен, траверси з гаком
    і двох щік. Канат, підшипники та гак вибираємо за стандартами, розміри решти деталей визначаємо розрахунком.
assumptions:
  - en: The load is the rated mass at rest. The block's own weight and dynamic loads are covered only by the factors and allowable stresses.
    ru: Нагрузка равна весу номинального груза. Собственный вес подвески и динамические нагрузки учтены только коэффициентами запаса.
    uk: Навантаження дорівнює вазі номінального вантажу. Власну вагу підвіски та динамічні навантаження враховано лише коефіцієнтами запасу.
  - en: The axle and the traverse are beams on two supports, at the middles of the side plates. The sheaves share the load equally.
    ru: Ось и траверса рассматриваются как балки на двух опорах, расположенных посередине щёк. Блоки нагружены одинаково.
    uk: Вісь і траверсу розглядаємо як балки на двох опорах, розташованих посередині щік. Блоки навантажені однаково.
  - en: The rope is wound in one layer. The bearings are rated for the fastest sheave, with the outer ring turning.
    ru: Навивка каната однослойная. Подшипники рассчитаны для самого быстрого блока при вращении наружного кольца.
    uk: Навивання каната одношарове. Підшипники розраховано для найшвидшого блока за обертання зовнішнього кільця.
  - en: The hook's thread and nut, the sheave's rim and the axle's pressure on the plates are not checked. The drawing shows the hook and the rims only in outline.
    ru: Резьба и гайка крюка, обод блока и смятие щёк осью не проверяются. Крюк и ободья показаны на схеме условно.
    uk: Нарізь і гайку гака, обід блока та зминання щік віссю не перевіряють. Гак і ободи показано на схемі умовно.
sources:
  svid: Свидунович И. С. (рук. Лось А. М.). Особенности проектирования многоблочных крюковых подвесок. — Минск, БГТУ.
  duty:
    en: GOST 33710-2015. Cranes. Selection of wire ropes, drums and sheaves.
    ru: ГОСТ 33710-2015. Краны грузоподъёмные. Выбор канатов, барабанов и блоков.
    uk: ГОСТ 33710-2015. Крани вантажопідіймальні. Вибір канатів, барабанів і блоків.

inputs:
  m: {unit: t, above: 0, example: 16 t, label: {en: Rated mass, ru: Грузоподъёмность, uk: Вантажопідйомність}}
  v: {unit: m/min, above: 0, example: 8 m/min, label: {en: Hoisting speed, ru: Скорость подъёма, uk: Швидкість підіймання}}
  duty: {table: duty-groups, example: M5, label: {en: Duty group, ru: Группа режима работы, uk: Група режиму роботи}}
  Z: {integer: true, min: 1, max: 8, example: 3, label: {en: Number of sheaves, ru: Число блоков, uk: Кількість блоків}}
  a:
    default: 2
    integer: true
    min: 1
    max: 2
    label: {en: Rope ends on the drum, ru: "Число ветвей, навиваемых на барабан", uk: "Кількість віток, що навиваються на барабан"}
  eta_s:
    default: 0.98
    above: 0
    max: 1
    symbol: {ru: eta_бл, uk: eta_бл}
    label: {en: Efficiency of a sheave, ru: КПД блока, uk: ККД блока}
  grade:
    words:
      1570: {en: 1570 MPa, ru: 1570 МПа, uk: 1570 МПа}
      1770: {en: 1770 MPa, ru: 1770 МПа, uk: 1770 МПа}
    default: 1770
    label: {en: Wire grade, ru: Маркировочная группа каната, uk: Маркувальна група каната}
  t_h: {unit: h, above: 0, example: 6300 h, label: {en: Bearing life wanted, ru: Требуемый ресурс подшипников, uk: Потрібний ресурс підшипників}}
  K_b:
    default: 1.2
    above: 0
    symbol: {ru: K_б, uk: K_б}
    label: {en: Bearing service factor, ru: Коэффициент безопасности, uk: Коефіцієнт безпеки}
  K_E: {default: 0.63, above: 0, label: {en: Equivalent load factor, ru: Коэффициент эквивалентности, uk: Коефіцієнт еквівалентності}}
  k_0: {default: 1.2, above: 0, label: {en: Static margin of the thrust bearing, ru: Запас упорного подшипника, uk: Запас упорного підшипника}}
  delta: {unit: mm, above: 0, example: 20 mm, label: {en: Thickness of a side plate, ru: Толщина щеки, uk: Товщина щоки}}
  delta_1:
    unit: mm
    default: 3 mm
    min: 0
    usual: [3 mm, 30 mm]
    label: {en: Thickness of a guard sheet, ru: Толщина защитного листа, uk: Товщина захисного листа}
  c: {unit: mm, default: 8 mm, min: 0, usual: [5 mm, 10 mm], label: {en: Gap between sheaves, ru: Зазор между блоками, uk: Зазор між блоками}}
  c_1:
    unit: mm
    default: 8 mm
    min: 0
    usual: [5 mm, 10 mm]
    label: {en: Gap from hub to guard sheet, ru: Зазор между ступицей и листом, uk: Зазор між маточиною та листом}
  Delta_1:
    unit: mm
    default: 8 mm
    min: 0
    usual: [5 mm, 10 mm]
    label: {en: Gap between a sheave's bearings, ru: Зазор между подшипниками блока, uk: Зазор між підшипниками блока}
  Delta_2:
    unit: mm
    default: 4 mm
    min: 0
    usual: [2 mm, 5 mm]
    label: {en: Distance from bearing to hub face, ru: Расстояние от подшипника до торца ступицы, uk: Відстань від підшипника до торця маточини}
  e_b:
    unit: mm
    default: 12 mm
    min: 0
    usual: [10 mm, 15 mm]
    label: {en: Allowance on the traverse's width, ru: Прибавка к ширине траверсы, uk: Додаток до ширини траверси}
  e_0:
    unit: mm
    default: 3 mm
    min: 0
    usual: [2 mm, 5 mm]
    label: {en: Allowance on the traverse's hole, ru: Прибавка к диаметру отверстия, uk: Додаток до діаметра отвору}
  e_h:
    unit: mm
    default: 8 mm
    min: 0
    usual: [5 mm, 10 mm]
    label: {en: Allowance on the traverse's height, ru: Прибавка к высоте траверсы, uk: Додаток до висоти траверси}
  sigma_e:
    unit: MPa
    above: 0
    example: 250 MPa
    symbol: sigma_-1
    label: {en: Endurance limit of the traverse, ru: Предел выносливости материала траверсы, uk: Границя витривалості матеріалу траверси}
  n: {above: 0, example: 1.6, label: {en: Safety factor of the traverse, ru: Коэффициент запаса траверсы, uk: Коефіцієнт запасу траверси}}
  k_sigma:
    above: 0
    example: 2.2
    label: {en: Stress concentration in the traverse, ru: Коэффициент концентрации напряжений, uk: Коефіцієнт концентрації напружень}
  sigma_a_adm:
    unit: MPa
    above: 0
    example: 120 MPa
    symbol: {ru: "[sigma_о]", uk: "[sigma_о]"}
    label: {en: Allowable bending stress in the axle, ru: Допускаемое напряжение изгиба оси, uk: Допустиме напруження згину осі}
  p_adm:
    unit: MPa
    above: 0
    example: 65 MPa
    symbol: {ru: "[p]", uk: "[p]"}
    label: {en: Allowable pressure on a trunnion, ru: Допускаемое давление на цапфу, uk: Допустимий тиск на цапфу}
  sigma_p_adm:
    unit: MPa
    above: 0
    example: 70 MPa
    symbol: {ru: "[sigma_р]", uk: "[sigma_р]"}
    label: {en: Allowable tension in a side plate, ru: Допускаемое напряжение растяжения щеки, uk: Допустиме напруження розтягу щоки}

results: [L, L_10h, t_h, rope, bearing, hook, thrust, D_s, b, h_0, d_t, B_c, sigma_a, sigma_p]

steps:
  - section: {en: Rope and sheaves, ru: Выбор каната и блоков, uk: Вибір каната та блоків}
  - let: F = m * g
    unit: kN
    label: {en: Weight of the load, ru: Вес груза, uk: Вага вантажу}
  - let: u = 2 * Z / a
    label: {en: Reeving ratio, ru: Кратность полиспаста, uk: Кратність поліспаста}
  - let: eta = if(eta_s < 1, (1 - eta_s^u) / (u * (1 - eta_s)), 1)
    label: {en: Efficiency of the reeving, ru: КПД полиспаста, uk: ККД поліспаста}
  - let: S = F / (2 * Z * eta)
    unit: kN
    label: {en: Greatest tension in the rope, ru: Наибольшее натяжение каната, uk: Найбільший натяг каната}
  - let: Z_p = duty.Z_p
    cite: duty
    label: {en: Least safety factor of the rope, ru: Коэффициент использования каната, uk: Коефіцієнт використання каната}
  - choose: rope
    from: ropes
    label: {en: Rope, ru: Канат, uk: Канат}
    steps:
      - let: d_r = rope.d
        unit: mm
        symbol: {ru: d_к, uk: d_к}
        label: {en: Rope diameter, ru: Диаметр каната, uk: Діаметр каната}
      - let: F_0 = if(grade == "1570", rope.F_1570, rope.F_1770)
        unit: kN
        label: {en: Breaking force of the whole rope, ru: Разрывное усилие каната в целом, uk: Розривне зусилля каната в цілому}
      - check: Z_p * S <= F_0
        id: rope_strength
        label: {en: Rope strength, ru: Прочность каната, uk: Міцність каната}
  - let: h_2 = duty.h_2
    cite: duty
    label: {en: Least ratio of sheave to rope diameter, ru: Коэффициент выбора диаметра блока, uk: Коефіцієнт вибору діаметра блока}
  - design: D_s = round_up(h_2 * d_r, 10[mm])
    unit: mm
    above: 0
    symbol: {ru: D_бл, uk: D_бл}
    label: {en: Sheave diameter to the rope's centre, ru: Диаметр блока по оси каната, uk: Діаметр блока за віссю каната}
  - check: h_2 * d_r <= D_s
    id: sheave
    fit: true
    label: {en: Sheave diameter, ru: Диаметр блока, uk: Діаметр блока}

  - section: {en: Sheave bearings and axle, ru: Подшипники и ось блоков, uk: Підшипники та вісь блоків}
  - let: n_s = v * max(u - 1, 1) / (pi * D_s) * 1[rev]
    unit: rpm
    symbol: {ru: n_бл, uk: n_бл}
    label: {en: Speed of the fastest sheave, ru: Частота вращения самого быстрого блока, uk: Частота обертання найшвидшого блока}
  - let: P = 1.2 * K_b * K_E * S
    unit: kN
    label:
      en: Equivalent load on a bearing, where 1.2 allows for the turning outer ring
      ru: Эквивалентная нагрузка на подшипник при вращении наружного кольца
      uk: Еквівалентне навантаження на підшипник за обертання зовнішнього кільця
  - let: C_req = P * (n_s * t_h / 1e6[rev])^(1/3)
    unit: kN
    symbol: {ru: C_треб, uk: C_потр}
    label: {en: Dynamic load rating needed, ru: Требуемая динамическая грузоподъёмность, uk: Потрібна динамічна вантажопідйомність}
  - text:
      en: >-
        The bearing's bore is the axle's diameter, and its width sets the axle's span. A wider bearing lengthens the axle,
        which may then fail in bending and call for the next bearing. So the axle is worked out anew for each one.
      ru: >-
        Внутренний диаметр подшипника равен диаметру оси, а от его ширины зависит пролёт. Более широкий подшипник удлиняет ось,
        и она может не пройти по изгибу, поэтому для каждого подшипника ось рассчитываем заново.
      uk: >-
        Внутрішній діаметр підшипника дорівнює діаметру осі, а від його ширини залежить прогін. Ширший підшипник подовжує вісь,
        і вона може не витримати згину, тому для кожного підшипника вісь розраховуємо заново.
  - choose: bearing
    from: ball-bearings
    label: {en: Sheave bearing, ru: Подшипник блока, uk: Підшипник блока}
    steps:
      - let: d = bearing.d
        unit: mm
        label: {en: Axle diameter, ru: Диаметр оси, uk: Діаметр осі}
      - check: C_req <= bearing.C
        id: bearing_dynamic
        label: {en: Dynamic rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажопідйомність}
      - check: S <= bearing.C_0
        id: bearing_static
        label: {en: Static rating, ru: Статическая грузоподъёмность, uk: Статична вантажопідйомність}
      - let: L_hub = 2 * bearing.B + Delta_1 + 2 * Delta_2
        unit: mm
        symbol: {ru: L_ст, uk: L_мат}
        cite: svid, (2)
        label: {en: Length of a hub, ru: Длина ступицы блока, uk: Довжина маточини блока}
      - let: L = Z * L_hub + delta + 2 * delta_1 + (Z - 1) * c + 2 * c_1
        unit: mm
        cite: svid, (1)
        label: {en: Span of the axle and traverse, ru: Пролёт оси и траверсы, uk: Прогін осі та траверси}
      - let: M_a = F * L / 4 - F / (2 * Z) * (L_hub + c) * floor(Z^2 / 4)
        unit: kN*m
        symbol: {ru: M_о, uk: M_о}
        label: {en: Bending moment at the axle's middle, ru: Изгибающий момент посередине оси, uk: Згинальний момент посередині осі}
      - let: sigma_a = 32 * M_a / (pi * d^3)
        unit: MPa
        symbol: {ru: sigma_о, uk: sigma_о}
        label: {en: Bending stress in the axle, ru: Напряжение изгиба оси, uk: Напруження згину осі}
      - check: sigma_a <= sigma_a_adm
        id: axle
        label: {en: Axle in bending, ru: Прочность оси, uk: Міцність осі}
  - warn: bearing.D > 0.75 * D_s
    message:
      en: The bearing's outer diameter, {=bearing.D}, leaves little room for a hub in a sheave of {=D_s}. Give a larger {D_s}.
      ru: При наружном диаметре подшипника {=bearing.D} в блоке диаметром {=D_s} мало места для ступицы. Следует увеличить {D_s}.
      uk: За зовнішнього діаметра підшипника {=bearing.D} у блоці діаметром {=D_s} замало місця для маточини. Слід збільшити {D_s}.
  - figure: axle-moments
    caption: {en: Loads and bending moments of the axle, ru: Схема нагружения оси и эпюра изгибающих моментов, uk: Схема навантаження осі та епюра згинальних моментів}
    with: {pitch: L_hub + c, first: -(Z - 1) / 2 * pitch, each: F / Z, end: F / 2}
    panels:
      - draw:
          - {line: "(-L / 2, 0), (L / 2, 0)", stroke: bold}
          - {for: i, from: 1, to: Z - 1, force: "(first + i * pitch, 0)", angle: "90[deg]", length: 9}
          - {force: "(first, 0)", angle: "90[deg]", length: 9, label: "{=Z} × {=each}"}
          - {for: i, from: 0, to: 1, force: "((i - 0.5) * L, 0)", angle: "-90[deg]", length: 11, label: "{=end}"}
          - {dimension: "(-L / 2, 0), (L / 2, 0)", offset: -6, label: "{L=}"}
      - height: 18
        draw:
          - for: x
            from: -L / 2
            to: L / 2
            with: {k: "min(max(floor((x - first) / pitch) + 1, 0), Z)"}
            curve: (x, end * (x + L / 2) - each * (k * (x - first) - pitch * k * (k - 1) / 2))
            fill: vertical
          - {note: "(0, M_a)", label: "{M_a=}"}
  - let: L_10h = (bearing.C / P)^3 * 1e6[rev] / n_s
    unit: h
    label: {en: Rating life of the sheave bearings, ru: Расчётный ресурс подшипников блоков, uk: Розрахунковий ресурс підшипників блоків}
  - text:
      en: Nine bearings in ten should reach {L_10h=}. The life wanted is {t_h=}.
      ru: Ресурс, которого достигают 90 % подшипников, равен {L_10h=} при требуемом {t_h=}.
      uk: Ресурс, якого досягають 90 % підшипників, дорівнює {L_10h=} за потрібного {t_h=}.

  - section: {en: Hook and thrust bearing, ru: Крюк и упорный подшипник, uk: Гак і упорний підшипник}
  - choose: hook
    from: hooks
    label: {en: Hook number, ru: Номер крюка, uk: Номер гака}
    steps:
      - let: m_h = if(duty == "M7" or duty == "M8", hook.m_heavy, hook.m_light)
        unit: t
        symbol: {ru: m_кр, uk: m_г}
        label: {en: Capacity of the hook in this duty, ru: Грузоподъёмность крюка в заданном режиме, uk: Вантажопідйомність гака в заданому режимі}
      - check: m <= m_h
        id: hook_capacity
        fit: true
        label: {en: Hook capacity, ru: Грузоподъёмность крюка, uk: Вантажопідйомність гака}
  - let: d_1 = hook.d_1
    unit: mm
    label: {en: Diameter of the hook's plain shank, ru: Диаметр ненарезанной части хвостовика, uk: Діаметр ненарізаної частини хвостовика}
  - choose: thrust
    from: thrust-bearings
    label: {en: Thrust bearing, ru: Упорный подшипник, uk: Упорний підшипник}
    steps:
      - let: d_th = thrust.d
        unit: mm
        symbol: {ru: d_уп, uk: d_уп}
        label: {en: Bore of the thrust bearing, ru: Внутренний диаметр упорного подшипника, uk: Внутрішній діаметр упорного підшипника}
      - let: D = thrust.D
        unit: mm
        label: {en: Outer diameter of the thrust bearing, ru: Наружный диаметр упорного подшипника, uk: Зовнішній діаметр упорного підшипника}
      - check: d_1 <= d_th
        id: thrust_bore
        fit: true
        label: {en: Thrust bearing's bore, ru: Посадка на хвостовик, uk: Посадка на хвостовик}
      - check: k_0 * F <= thrust.C_0
        id: thrust_static
        label: {en: Thrust bearing's rating, ru: Грузоподъёмность упорного подшипника, uk: Вантажопідйомність упорного підшипника}

  - section: {en: Traverse, ru: Траверса, uk: Траверса}
  - design: b = D + e_b
    unit: mm
    above: 0
    label: {en: Width of the traverse, ru: Ширина траверсы, uk: Ширина траверси}
  - check: D + e_b <= b
    id: traverse_width
    fit: true
    label: {en: Traverse width, ru: Ширина траверсы, uk: Ширина траверси}
  - let: d_0 = d_1 + e_0
    unit: mm
    label: {en: Diameter of the hole for the shank, ru: Диаметр отверстия под хвостовик, uk: Діаметр отвору під хвостовик}
  - require: b > d_0
    message:
      en: the traverse's width {b=} must exceed its hole, {d_0=}
      ru: ширина траверсы {b=} должна быть больше отверстия {d_0=}
      uk: ширина траверси {b=} має бути більшою за отвір {d_0=}
  - let: sigma_b_adm = 1.4 * sigma_e / (n * k_sigma)
    unit: MPa
    symbol: {ru: "[sigma_и]", uk: "[sigma_зг]"}
    cite: svid, (4)
    label: {en: Allowable bending stress in the traverse, ru: Допускаемое напряжение изгиба траверсы, uk: Допустиме напруження згину траверси}
  - let: M_t = F * L / 4
    unit: kN*m
    symbol: {ru: M_тр, uk: M_тр}
    label: {en: Bending moment at the traverse's middle, ru: Изгибающий момент посередине траверсы, uk: Згинальний момент посередині траверси}
  - figure: traverse-moments
    caption: {en: Loads and bending moments of the traverse, ru: Схема нагружения траверсы и эпюра изгибающих моментов, uk: Схема навантаження траверси та епюра згинальних моментів}
    with: {end: F / 2}
    panels:
      - draw:
          - {line: "(-L / 2, 0), (L / 2, 0)", stroke: bold}
          - {force: "(0, 0)", angle: "-90[deg]", length: 9, label: "{F=}"}
          - {for: i, from: 0, to: 1, force: "((i - 0.5) * L, 0)", angle: "90[deg]", length: 10, label: "{=end}"}
          - {dimension: "(-L / 2, 0), (L / 2, 0)", offset: 4, label: "{L=}"}
      - height: 16
        draw:
          - {polygon: "(-L / 2, 0), (0, -M_t), (L / 2, 0)", fill: vertical}
          - {note: "(0, -M_t)", side: below, label: "{M_t=}"}
  - let: h = sqrt(6 * M_t / ((b - d_0) * sigma_b_adm))
    unit: mm
    cite: svid, (3)
    label: {en: Height that bending needs, ru: Высота траверсы из условия прочности, uk: Висота траверси з умови міцності}
  - let: d_tp = F / (2 * delta * p_adm)
    unit: mm
    symbol: {ru: d_см, uk: d_зм}
    label: {en: Trunnion diameter that pressure needs, ru: Диаметр цапфы из условия смятия, uk: Діаметр цапфи з умови зминання}
  - let: d_tb = cbrt(16 * F * (delta / 2 + delta_1) / (pi * sigma_b_adm))
    unit: mm
    symbol: {ru: d_и, uk: d_зг}
    label: {en: Trunnion diameter that bending needs, ru: Диаметр цапфы из условия изгиба, uk: Діаметр цапфи з умови згину}
  - design: d_t = round_up(max(d_tp, d_tb), 1[mm])
    unit: mm
    above: 0
    symbol: {ru: d_ц, uk: d_ц}
    label: {en: Trunnion diameter, ru: Диаметр цапфы, uk: Діаметр цапфи}
  - check: F / (2 * delta * d_t) <= p_adm
    id: trunnion_pressure
    label: {en: Trunnion pressure, ru: Давление на цапфу, uk: Тиск на цапфу}
  - check: 16 * F * (delta / 2 + delta_1) / (pi * d_t^3) <= sigma_b_adm
    id: trunnion_bending
    label: {en: Trunnion in bending, ru: Прочность цапфы, uk: Міцність цапфи}
  - let: h_r = round_up(h, 1[mm]) + e_h
    unit: mm
    symbol: {ru: h_р, uk: h_р}
    label: {en: Height with its allowance, ru: Высота с прибавкой, uk: Висота з додатком}
  - design: h_0 = if(d_t > h_r, d_t + e_h, h_r)
    unit: mm
    above: 0
    label: {en: Height of the traverse, ru: Полная высота траверсы, uk: Повна висота траверси}
  - check: h + e_h <= h_0
    id: traverse
    label: {en: Traverse in bending, ru: Прочность траверсы, uk: Міцність траверси}
  - check: d_t <= h_0
    id: trunnion_fit
    fit: true
    label: {en: Trunnion within the height, ru: Размещение цапфы, uk: Розміщення цапфи}

  - section: {en: Side plates, ru: Щёки, uk: Щоки}
  - let: d_max = max(d, d_t)
    unit: mm
    label: {en: Largest hole in a plate, ru: Наибольшее отверстие в щеке, uk: Найбільший отвір у щоці}
  - design: B_c = round_up(1.8 * d_max, 1[mm])
    unit: mm
    above: 0
    symbol: {ru: B_щ, uk: B_щ}
    label: {en: Width of a side plate, ru: Ширина щеки, uk: Ширина щоки}
  - check: 1.8 * d_max <= B_c
    id: plate_width
    fit: true
    label: {en: Side plate width, ru: Ширина щеки, uk: Ширина щоки}
  - when: B_c > d_max
    steps:
      - let: sigma_p = F / (2 * (B_c - d_max) * delta)
        unit: MPa
        symbol: {ru: sigma_р, uk: sigma_р}
        cite: svid, (5)
        label: {en: Tension in a side plate, ru: Напряжение растяжения в щеке, uk: Напруження розтягу в щоці}
      - check: sigma_p <= sigma_p_adm
        id: plate
        label: {en: Side plate in tension, ru: Прочность щеки, uk: Міцність щоки}
    else:
      - check: B_c - d_max > 0
        id: plate

# The axle lies along y = 0. Sizes that the method doesn't design (hub, rim, nut, horn) are in usual proportions.
scheme:
  caption: {en: "The hook block in section, to scale", ru: Крюковая подвеска в разрезе, uk: Гакова підвіска в розрізі}
  height: 150
  with:
    R: D_s / 2
    R_b: bearing.D / 2
    hub: 1.2 * R_b
    rim: max(R + 1.1 * d_r, hub + d_r)
    root: max(R - 1.2 * d_r, hub)
    lip: min(1.5 * d_r, L_hub / 2)
    web: min(0.12 * L_hub, 0.5 * lip)
    pitch: L_hub + c
    first: -(Z - 1) / 2 * pitch
    inner: L / 2 - delta / 2
    outer: L / 2 + delta / 2
    end: outer + 0.4 * delta
    seat: -1.05 * rim - 1.1 * d_1 - thrust.H
    top: seat + e_h
    y_t: top - h_0 / 2
    low: top - h_0
    foot: y_t - B_c / 2
    horn: low - 2.3 * d_1
  draw:
    - for: i
      from: 0
      to: 1
      with: {s: 2 * i - 1}
      draw:
        - {rect: "(s * inner, B_c / 2), (s * outer, foot)", fill: hatch}
        - {rect: "(s * (inner - delta_1), 1.03 * rim), (s * inner, foot)", fill: dark, stroke: thin}
    - for: i
      from: 0
      to: Z - 1
      with: {x: first + i * pitch}
      draw:
        - for: j
          from: 0
          to: 1
          with: {s: 2 * j - 1}
          draw:
            - polygon: >-
                (x - L_hub / 2, s * R_b), (x - L_hub / 2, s * hub), (x - web, s * hub), (x - web, s * root), (x - lip, s * R), (x - lip, s * rim),
                (x - 0.8 * lip, s * rim), (x - 0.45 * d_r, s * (R - 0.3 * d_r)), (x, s * (R - 0.5 * d_r)), (x + 0.45 * d_r, s * (R - 0.3 * d_r)),
                (x + 0.8 * lip, s * rim), (x + lip, s * rim), (x + lip, s * R), (x + web, s * root), (x + web, s * hub),
                (x + L_hub / 2, s * hub), (x + L_hub / 2, s * R_b)
              fill: back-hatch
            - for: k
              from: 0
              to: 1
              with: {x_b: x + (k - 0.5) * (bearing.B + Delta_1)}
              draw:
                - {rect: "(x_b - bearing.B / 2, s * d / 2), (x_b + bearing.B / 2, s * R_b)", fill: tint, stroke: thin}
                - {circle: "(x_b, s * (R_b + d / 2) / 2)", radius: "0.3 * min(R_b - d / 2, 1.2 * bearing.B)", fill: white, stroke: thin}
        - {circle: "(x, -R)", radius: d_r / 2, fill: dark, stroke: thin}
    - {rect: "(-end, -d / 2), (end, d / 2)", fill: light}
    - {line: "(-1.04 * end, 0), (1.04 * end, 0)", stroke: axis}
    - for: i
      from: 0
      to: 1
      with: {s: 2 * i - 1, side: inner - delta_1, recess: "min(D / 2, side)"}
      polygon: >-
        (s * d_0 / 2, low), (s * side, low), (s * side, y_t - d_t / 2), (s * end, y_t - d_t / 2), (s * end, y_t + d_t / 2),
        (s * side, y_t + d_t / 2), (s * side, top), (s * recess, top), (s * recess, seat), (s * d_0 / 2, seat)
      fill: back-hatch
    - {rect: "(-D / 2, seat), (D / 2, seat + thrust.H)", fill: tint, stroke: thin}
    - {for: i, from: 0, to: 1, circle: "((i - 0.5) * (D + d_th) / 2, seat + thrust.H / 2)", radius: "0.28 * min(thrust.H, (D - d_th) / 2)", fill: white, stroke: thin}
    - {rect: "(-D / 2, seat + thrust.H), (D / 2, seat + thrust.H + 0.85 * d_1)", fill: hatch}
    - polygon: >-
        (-d_1 / 2, seat + thrust.H + 0.95 * d_1), (d_1 / 2, seat + thrust.H + 0.95 * d_1), (d_1 / 2, low - 0.3 * d_1), (0.68 * d_1, low - 0.9 * d_1),
        (0.68 * d_1, horn + 0.5 * d_1), (0.5 * d_1, horn + 0.12 * d_1), (0, horn), (-0.5 * d_1, horn + 0.12 * d_1), (-0.68 * d_1, horn + 0.5 * d_1),
        (-0.68 * d_1, low - 0.9 * d_1), (-d_1 / 2, low - 0.3 * d_1)
      fill: light
    - {line: "(0, seat + thrust.H + 1.05 * d_1), (0, horn)", stroke: axis}
    - {line: "(-1.04 * end, y_t), (1.04 * end, y_t)", stroke: axis}
    - {force: "(0, horn)", angle: "-90[deg]", length: 10, label: "{F=}"}
    - {dimension: "(-L / 2, 1.03 * rim), (L / 2, 1.03 * rim)", offset: 13, label: "{L=}"}
    - {for: i, from: 0, to: 1, line: "((i - 0.5) * L, B_c / 2), ((i - 0.5) * L, 1.03 * rim)", stroke: thin}
    - {dimension: "(-first - L_hub / 2, 1.03 * rim), (-first + L_hub / 2, 1.03 * rim)", offset: 5, label: "{L_hub=}"}
    - {for: i, from: 0, to: 1, line: "(-first + (i - 0.5) * L_hub, hub), (-first + (i - 0.5) * L_hub, 1.03 * rim)", stroke: thin}
    - {dimension: "(-end, -d / 2), (-end, d / 2)", offset: 7, label: "{d=}"}
    - {dimension: "(-end, -R), (-end, R)", offset: 15, label: "{D_s=}"}
    - {for: i, from: 0, to: 1, line: "(-end, (2 * i - 1) * R), (first, (2 * i - 1) * R)", stroke: thin}
    - {dimension: "(-end, y_t - d_t / 2), (-end, y_t + d_t / 2)", offset: 7, label: "{d_t=}"}
    - {dimension: "(-end, low), (-end, top)", offset: 22, label: "{h_0=}"}
    - {for: i, from: 0, to: 1, line: "(-end, low + i * h_0), (-inner, low + i * h_0)", stroke: thin}
    - {dimension: "(inner, foot), (outer, foot)", offset: -6, label: "{delta=}"}
    - with: {margin: end + 0.12 * rim, x_b: -first + (bearing.B + Delta_1) / 2, y_b: (R_b + d / 2) / 2, y_h: seat + thrust.H / 2}
      draw:
        - {line: "(x_b, y_b), (margin, y_b + 0.25 * rim)", stroke: thin}
        - {note: "(margin, y_b + 0.25 * rim)", side: right, label: {en: "Bearing {=bearing}", ru: "Подшипник {=bearing}", uk: "Підшипник {=bearing}"}}
        - {line: "(-first, -R), (margin, -0.8 * R)", stroke: thin}
        - {note: "(margin, -0.8 * R)", side: right, label: {en: "Rope Ø{=d_r}", ru: "Канат Ø{=d_r}", uk: "Канат Ø{=d_r}"}}
        - {line: "((D + d_th) / 4, y_h), (margin, y_h + 0.6 * d_1)", stroke: thin}
        - {note: "(margin, y_h + 0.6 * d_1)", side: right, label: {en: "Bearing {=thrust}", ru: "Подшипник {=thrust}", uk: "Підшипник {=thrust}"}}
    - {note: "(-0.4 * d_1, horn + 0.5 * d_1)", side: below-left, leader: 8, label: {en: "Hook {=hook}", ru: "Крюк № {=hook}", uk: "Гак № {=hook}"}}
