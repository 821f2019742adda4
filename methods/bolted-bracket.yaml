format: 1
title:
  en: Bracket on two rows of preloaded bolts
  ru: Кронштейн на двух рядах затянутых болтов
  uk: Кронштейн на двох рядах затягнутих болтів
about:
  en: >-
    A bracket is held to a wall by two rows of preloaded bolts. The preload must keep the joint from lifting off,
    slipping and opening, and the bolts must carry it.
  ru: >-
    Кронштейн крепится к стене двумя рядами предварительно затянутых болтов. Затяжка должна исключить отрыв, сдвиг
    и раскрытие стыка, а болты должны быть достаточно прочными.
  uk: >-
    Кронштейн кріпиться до стіни двома рядами попередньо затягнутих болтів. Затягування має унеможливити відрив, зсув
    і розкриття стику, а болти мають бути достатньо міцними.
assumptions:
  - en: The joint has two axes of symmetry, and the load lies in one of its planes of symmetry.
    ru: Стык имеет две оси симметрии, нагрузка лежит в одной из плоскостей симметрии.
    uk: Стик має дві осі симетрії, навантаження лежить в одній із площин симетрії.
  - en: The bracket and the wall are rigid, so the pressure in the joint is linear. The joint's height is taken as the distance between the rows.
    ru: Кронштейн и стена жёсткие, поэтому давление в стыке распределено линейно. Высота стыка принята равной расстоянию между рядами.
    uk: Кронштейн і стіна жорсткі, тому тиск у стику розподілено лінійно. Висоту стику прийнято рівною відстані між рядами.
  - en: The bolts stand in clearance holes. Friction carries all the shear, and the bolts carry none.
    ru: Болты поставлены с зазором. Сдвигающую силу воспринимают только силы трения.
    uk: Болти встановлено із зазором. Зсувну силу сприймають лише сили тертя.
  - en: The load is static. Fatigue, loss of preload, prying, the wall's crushing and the bracket's own strength are not checked.
    ru: Нагрузка статическая. Усталость, ослабление затяжки, рычажный эффект, смятие стены и прочность самого кронштейна не проверяются.
    uk: Навантаження статичне. Утому, послаблення затягування, важільний ефект, зминання стіни та міцність самого кронштейна не перевіряють.
  - en: The margin on slip and lift-off, the design of the preload and the bolt check follow ordinary bolt practice, and are not in the source.
    ru: Запас по сдвигу и отрыву, подбор затяжки и проверка болтов приняты по общей методике расчёта болтовых соединений.
    uk: Запас за зсувом і відривом, добір затягування та перевірку болтів прийнято за загальною методикою розрахунку болтових з'єднань.
sources:
  melnik: Мельник Ю. А. (рук. Василенок В. Д.). Расчёт кронштейна, нагруженного силой, нормальной к плоскости стыка. — Минск, БНТУ.
  iso:
    en: ISO 898-1. Mechanical properties of fasteners made of carbon steel and alloy steel. Part 1.
    ru: ISO 898-1. Механические свойства крепёжных изделий из углеродистых и легированных сталей. Часть 1.
    uk: ISO 898-1. Механічні властивості кріпильних виробів із вуглецевої та легованої сталі. Частина 1.

inputs:
  F:
    unit: kN
    min: 0
    example: 12 kN
    label: {en: Force on the bracket, ru: Внешняя сила, uk: Зовнішня сила}
  alpha:
    unit: deg
    min: -360 deg
    max: 360 deg
    example: 60 deg
    label: {en: Angle to the joint's normal, ru: Угол между силой и нормалью к стыку, uk: Кут між силою та нормаллю до стику}
  l_f:
    unit: mm
    example: 200 mm
    label: {en: Arm about the joint's centre, ru: Плечо силы относительно центра стыка, uk: Плече сили відносно центра стику}
  L:
    unit: mm
    above: 0
    example: 300 mm
    label: {en: Distance between the rows, ru: Расстояние между рядами болтов, uk: Відстань між рядами болтів}
  chi:
    default: 0.25
    min: 0
    max: 1
    label: {en: Share of the load that the bolts take, ru: Коэффициент внешней нагрузки, uk: Коефіцієнт зовнішнього навантаження}
  f:
    default: 0.15
    above: 0
    label: {en: Friction coefficient, ru: Коэффициент трения в стыке, uk: Коефіцієнт тертя у стику}
  z:
    default: 2
    integer: true
    min: 1
    label: {en: Bolts in a row, ru: Число болтов в ряду, uk: Кількість болтів у ряду}
  k_s:
    default: 1.3
    min: 1
    symbol: {ru: k_з, uk: k_з}
    label: {en: Margin against slip and lift-off, ru: Коэффициент запаса по сдвигу и отрыву, uk: Коефіцієнт запасу за зсувом і відривом}
  grade:
    table: bolt-classes
    default: "8.8"
    label: {en: Property class, ru: Класс прочности болтов, uk: Клас міцності болтів}
  n:
    default: 1.5
    above: 0
    usual: [1, 6]
    label: {en: Safety factor on yield, ru: Коэффициент запаса по текучести, uk: Коефіцієнт запасу за текучістю}

results: [Q, P_1, P_2, V_0, delta, sigma, thread]

steps:
  - section: {en: Loads on the joint, ru: Нагрузки на стык, uk: Навантаження на стик}
  - let: N = F * cos(alpha)
    unit: kN
    label: {en: "Normal force, positive when it pulls off", ru: Отрывающая сила, uk: Відривна сила}
  - let: T = F * sin(alpha)
    unit: kN
    label: {en: Shear force, ru: Сдвигающая сила, uk: Зсувна сила}
  - let: M = F * l_f
    unit: kN*m
    label: {en: Overturning moment, ru: Опрокидывающий момент, uk: Перекидний момент}

  - section: {en: Preload, ru: Сила затяжки, uk: Сила затягування}
  - let: Q_c = k_s * (1 - chi) * N / 2
    unit: kN
    symbol: {ru: Q_отр, uk: Q_відр}
    label: {en: Preload of a row that prevents lift-off, ru: Затяжка ряда из условия отсутствия отрыва, uk: Затягування ряду з умови відсутності відриву}
  - let: Q_s = (k_s * abs(T) / f + (1 - chi) * N) / 2
    unit: kN
    symbol: {ru: Q_сдв, uk: Q_зс}
    label: {en: Preload of a row that prevents slip, ru: Затяжка ряда из условия отсутствия сдвига, uk: Затягування ряду з умови відсутності зсуву}
  - let: Q_o = (10 * (1 - chi) * abs(M) / L + (1 - chi) * N) / 2
    unit: kN
    symbol: {ru: Q_раскр, uk: Q_розкр}
    label: {en: Preload of a row that prevents opening, ru: Затяжка ряда из условия нераскрытия стыка, uk: Затягування ряду з умови нерозкриття стику}
  - let: Q_req = max(Q_c, Q_s, Q_o, 0)
    unit: kN
    symbol: {ru: Q_треб, uk: Q_потр}
    label: {en: Required preload of a row, ru: Требуемая сила затяжки ряда, uk: Потрібна сила затягування ряду}
  - let: Q_0 = max(round_up(Q_req, 0.1[kN]), 0.1[kN])
    unit: kN
    digits: 6
    label: {en: "Required preload, rounded up", ru: Требуемая сила затяжки после округления, uk: Потрібна сила затягування після округлення}
  # One step more where the rounded preload would leave nothing pressing the joint together.
  - design: Q = if(2 * Q_0 > (1 - chi) * N, Q_0, Q_0 + 0.1[kN])
    unit: kN
    min: 0
    label: {en: Preload of a row, ru: Сила затяжки ряда, uk: Сила затягування ряду}

  - section: {en: The normal force alone, ru: Действие одной отрывающей силы, uk: Дія лише відривної сили}
  - let: P_N = Q + chi * N / 2
    unit: kN
    cite: melnik
    label: {en: Force in each row, ru: Сила в каждом ряду болтов, uk: Сила в кожному ряду болтів}
  - let: V_N = 2 * Q - (1 - chi) * N
    unit: kN
    label: {en: Force that still presses the joint together, ru: Остаточная сила сжатия стыка, uk: Залишкова сила стискання стику}
  - figure: pressure-force
    caption: {en: "Pressure in the joint under {N} alone", ru: "Эпюра давления в стыке от силы {N}", uk: "Епюра тиску у стику від сили {N}"}
    height: 40
    with: {upper: P_N, lower: P_N, V: V_N, offset: 0 * L, pull: N, turn: 0 * M}
    draw: &pressure
      - {rect: "(0, -0.5 * L), (0.08 * L, 0.5 * L)", fill: light}
      - {line: "(-0.12 * L, 0), (0.2 * L, 0)", stroke: axis}
      - {dimension: "(0, -0.5 * L), (0, 0.5 * L)", offset: 44, label: "{L=}"}
      - {force: "(0.08 * L, 0.5 * L)", angle: "180[deg]", pushes: true, label: "{upper=}"}
      - {force: "(0.08 * L, -0.5 * L)", angle: "180[deg]", pushes: true, label: "{lower=}"}
      - {force: "(0.3 * L, 0)", angle: "if(pull > 0, 0, 180[deg])", length: 10, when: pull > 0, label: "{pull=}"}
      - {force: "(0.3 * L, 0)", angle: "180[deg]", pushes: true, length: 10, when: pull < 0, label: "{pull=}"}
      - {moment: "(0.3 * L, 0)", sense: turn, label: "{turn=}"}
      # The three diagrams share a scale, on which the preload's own pressure is a fifth of L wide.
      - when: V > 0 and abs(offset) < L / 2
        with:
          e: abs(offset)
          down: if(offset < 0, -1, 1)
          mean: 0.2 * L * V / max(2 * Q, V_N)
          closed: min(L, 3 * (L / 2 - e))
          most: min(if(e <= L / 6, mean * (1 + 6 * e / L), 2 * mean * L / closed), 0.9 * L)
          least: max(mean * (1 - 6 * e / L), 0)
        draw:
          - polygon: (0, -down * L / 2), (-most, -down * L / 2), (-least, down * (closed - L / 2)), (0, down * (closed - L / 2))
            fill: horizontal
          - {force: "(0, -offset)", angle: 0, pushes: true, length: 20, label: "{V=}"}
          - {dimension: "(0.08 * L, 0), (0.08 * L, -offset)", offset: 2.5 * down}
          - {note: "(0.12 * L, -offset - down * 0.17 * L)", side: right, when: e > 0, label: "{offset=}"}
          - note: (0, down * closed / 2)
            when: closed < L
            side: left
            label: {en: open, ru: стык раскрыт, uk: стик розкрито}
      - note: (0, 0)
        when: V <= 0 or abs(offset) >= L / 2
        side: left
        label: {en: no pressure, ru: давления нет, uk: тиску немає}

  - section: {en: The moment alone, ru: Действие одного момента, uk: Дія лише моменту}
  - let: P_1M = Q + chi * M / L
    unit: kN
    cite: melnik
    label: &upper {en: Force in the upper row, ru: Сила в верхнем ряду болтов, uk: Сила у верхньому ряду болтів}
  - let: P_2M = Q - chi * M / L
    unit: kN
    label: &lower {en: Force in the lower row, ru: Сила в нижнем ряду болтов, uk: Сила в нижньому ряду болтів}
  - let: V_M = 2 * Q
    unit: kN
    label: {en: Force that presses the joint together, ru: Сила сжатия стыка, uk: Сила стискання стику}
  - when: V_M > 0
    steps:
      - let: delta_M = (1 - chi) * M / V_M
        unit: mm
        label: &offset {en: Offset of the pressing force from the centre, ru: Смещение силы сжатия от центра стыка, uk: Зміщення сили стискання від центра стику}
  - figure: pressure-moment
    caption: {en: "Pressure in the joint under {M} alone", ru: "Эпюра давления в стыке от момента {M}", uk: "Епюра тиску у стику від моменту {M}"}
    height: 40
    with: {upper: P_1M, lower: P_2M, V: V_M, offset: delta_M, pull: 0 * N, turn: M}
    draw: *pressure

  - section: {en: Force and moment together, ru: Совместное действие силы и момента, uk: Спільна дія сили та моменту}
  - let: P_1 = Q + chi * (N / 2 + M / L)
    unit: kN
    cite: melnik
    label: *upper
  - let: P_2 = Q + chi * (N / 2 - M / L)
    unit: kN
    label: *lower
  - let: V_0 = 2 * Q - (1 - chi) * N
    unit: kN
    label: {en: Force that still presses the joint together, ru: Остаточная сила сжатия стыка, uk: Залишкова сила стискання стику}
  - when: V_0 > 0
    steps:
      - let: delta = (1 - chi) * M / V_0
        unit: mm
        label: *offset
    else:
      - text:
          en: The joint has lifted off, so the offset of the pressing force has no value.
          ru: Произошёл отрыв стыка, поэтому смещение силы сжатия не определено.
          uk: Стався відрив стику, тому зміщення сили стискання не визначене.
  - figure: pressure-both
    caption: {en: "Pressure in the joint under {N} and {M}", ru: "Эпюра давления в стыке от силы {N} и момента {M}", uk: "Епюра тиску у стику від сили {N} і моменту {M}"}
    height: 40
    with: {upper: P_1, lower: P_2, V: V_0, offset: delta, pull: N, turn: M}
    draw: *pressure

  - section: {en: Checks of the joint, ru: Проверка стыка, uk: Перевірка стику}
  - check: k_s * (1 - chi) * N <= 2 * Q
    id: contact
    label: {en: No lift-off, ru: Отсутствие отрыва, uk: Відсутність відриву}
  - check: k_s * abs(T) <= f * V_0
    id: slip
    cite: melnik
    label: {en: No slip, ru: Отсутствие сдвига, uk: Відсутність зсуву}
  - text:
      en: The pressure diagram becomes a triangle when the offset reaches a sixth of the joint's height. A tenth keeps a reserve.
      ru: Эпюра давления становится треугольной при смещении, равном шестой части высоты стыка. Для запаса допускаем десятую часть.
      uk: Епюра тиску стає трикутною за зміщення, що дорівнює шостій частині висоти стику. Для запасу допускаємо десяту частину.
  - when: V_0 > 0
    steps:
      - check: abs(delta) <= L / 10
        id: opening
        cite: melnik
        label: {en: No opening, ru: Нераскрытие стыка, uk: Нерозкриття стику}
    else:
      - check: V_0 > 0
        id: opening

  - section: {en: Bolts, ru: Подбор болтов, uk: Добір болтів}
  - let: sigma_y = grade.sigma_y
    unit: MPa
    symbol: {ru: sigma_т, uk: sigma_т}
    cite: iso
    label: {en: Yield strength, ru: Предел текучести материала болтов, uk: Границя текучості матеріалу болтів}
  - let: sigma_adm = sigma_y / n
    unit: MPa
    symbol: {ru: "[sigma]", uk: "[sigma]"}
    label: {en: Allowable stress, ru: Допускаемое напряжение, uk: Допустиме напруження}
  - let: F_b = (1.3 * Q + chi * max(N / 2 + abs(M) / L, 0)) / z
    unit: kN
    symbol: {ru: F_расч, uk: F_розр}
    label:
      en: Design force in the most loaded bolt, where 1.3 allows for torsion from tightening
      ru: Расчётная сила в наиболее нагруженном болте с учётом кручения при затяжке
      uk: Розрахункова сила в найбільш навантаженому болті з урахуванням кручення під час затягування
  - choose: thread
    from: threads
    label: {en: Thread, ru: Резьба, uk: Нарізь}
    steps:
      - let: A_s = thread.A_s
        unit: mm^2
        label: {en: Stress area, ru: Расчётная площадь сечения болта, uk: Розрахункова площа перерізу болта}
      - let: sigma = F_b / A_s
        unit: MPa
        label: {en: Stress in the bolt, ru: Напряжение в болте, uk: Напруження в болті}
      - check: sigma <= sigma_adm
        id: bolt
        label: {en: Bolt strength, ru: Прочность болта, uk: Міцність болта}

# The wall is x = 0, and the joint's centre is the origin. The force's line passes the centre at the arm l_f,
# through the foot (x_f, y_f); a positive moment pulls on the upper row.
scheme:
  caption: {en: "The bracket, its bolts and its load", ru: Расчётная схема кронштейна, uk: Розрахункова схема кронштейна}
  height: 78
  with:
    t: 0.06 * L
    x_f: l_f * sin(alpha)
    y_f: l_f * cos(alpha)
    # The force acts at the point of its line that is nearest the foot and clear of the wall.
    s: if(x_f >= 0.3 * L or abs(cos(alpha)) < 0.2, 0, (0.3 * L - x_f) / cos(alpha))
    x_p: x_f + s * cos(alpha)
    y_p: y_f - s * sin(alpha)
  draw:
    - {rect: "(-0.14 * L, -0.72 * L), (0, 0.72 * L)", fill: hatch, stroke: none}
    - {line: "(0, -0.72 * L), (0, 0.72 * L)"}
    - {polygon: "(t, 0.36 * L), (x_p, y_p + t), (x_p, y_p - t), (t, -0.36 * L)", fill: light}
    - {circle: "(x_p, y_p)", radius: t, fill: light}
    - {rect: "(0, -0.62 * L), (t, 0.62 * L)", fill: light}
    - for: i
      from: 0
      to: 1
      with: {y: (i - 0.5) * L}
      draw:
        - {rect: "(-0.11 * L, y - 0.018 * L), (t, y + 0.018 * L)", fill: white}
        - {rect: "(t, y - 0.038 * L), (t + 0.035 * L, y + 0.038 * L)", fill: white}
        - {line: "(-0.16 * L, y), (0.14 * L, y)", stroke: axis}
    - {note: "(t + 0.035 * L, 0.53 * L)", side: above-right, leader: 7, label: "{=z} × {=thread}"}
    - {line: "(-0.16 * L, 0), (0.25 * L, 0)", stroke: axis}
    - {dimension: "(-0.14 * L, -0.5 * L), (-0.14 * L, 0.5 * L)", offset: 7, label: "{L=}"}
    - {line: "(x_f, y_f), (x_p, y_p)", stroke: dashed}
    - {dimension: "(0, 0), (x_f, y_f)", offset: 0}
    - {note: "(x_f / 2, y_f / 2)", side: below-right, label: "{l_f=}"}
    - {circle: "(0, 0)", radius: 0.008 * L, fill: dark}
    - {circle: "(x_p, y_p)", radius: 0.3 * t, fill: white}
    - {force: "(x_p, y_p)", angle: -alpha, length: 22, label: "{F=}"}
    - {arc: "(x_p, y_p)", start: 0, end: -alpha, label: "{alpha=}"}
