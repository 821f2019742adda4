format: 1
title: {en: Wire-rope isolator, ru: Тросовый виброизолятор, uk: Тросовий віброізолятор}
about:
  en: >-
    A length of steel rope is bent as a cantilever by a force that cycles between two equal extremes. Its helical elements stick,
    then slip one by one against dry friction, which gives a hysteresis loop.
  ru: >-
    Отрезок стального троса изгибается как консоль силой, изменяющейся по симметричному циклу. Его винтовые элементы сначала сцеплены,
    а затем один за другим проскальзывают с сухим трением, что и даёт петлю гистерезиса.
  uk: >-
    Відрізок сталевого троса згинається як консоль силою, що змінюється за симетричним циклом. Його гвинтові елементи спершу зчеплені,
    а потім один за одним проковзують із сухим тертям, що й дає петлю гістерезису.
assumptions:
  - en: The elements are elastic, the section keeps its shape, and deflections are small. There is no friction within a layer, and the contact pressure was fixed when the rope was laid.
    ru: Элементы упруги, сечение неизменно, прогибы малы. Трения внутри слоя нет, контактное давление задано при свивке.
    uk: Елементи пружні, переріз незмінний, прогини малі. Тертя всередині шару немає, контактний тиск задано під час звивання.
  - en: Unloading and reloading follow Masing's rule. The isolator is linearised at each amplitude, and its static load is not counted.
    ru: Разгрузка и повторное нагружение следуют принципу Мазинга. Виброизолятор линеаризован при каждой амплитуде, статическая нагрузка не учитывается.
    uk: Розвантаження й повторне навантаження відповідають принципу Мазінга. Віброізолятор лінеаризовано за кожної амплітуди, статичне навантаження не враховано.
  - en: Neither theory has been compared here with a measured loop. The gap between the two shows the uncertainty.
    ru: Ни одна из теорий не сопоставлялась здесь с измеренной петлёй. Разница между ними характеризует неопределённость.
    uk: Жодну з теорій не зіставляли тут із виміряною петлею. Різниця між ними характеризує невизначеність.
sources:
  lapshov: Лапшов Ю. Н. К расчету упруго-демпфирующих свойств тросовых виброизоляторов. — Куйбышев, КуАИ.

inputs:
  L: {unit: mm, above: 0, example: 50 mm, label: {en: Free length, ru: Свободная длина троса, uk: Вільна довжина троса}}
  P: {unit: N, above: 0, example: 2 N, label: {en: Force amplitude, ru: Амплитуда силы, uk: Амплітуда сили}}
  d_0: {unit: mm, min: 0, example: 1 mm, label: {en: "Core diameter, or 0 for a fibre core", ru: Диаметр сердечника, uk: Діаметр осердя}}
  E: {unit: GPa, above: 0, default: 200 GPa, label: {en: Young's modulus, ru: Модуль упругости, uk: Модуль пружності}}
  mu: {above: 0, default: 0.15, label: {en: Friction coefficient, ru: Коэффициент трения, uk: Коефіцієнт тертя}}
  theory:
    words:
      lapshov: {en: lapshov, ru: Лапшова, uk: Лапшова}
      spreading: {en: spreading, ru: Папайлиу, uk: Папайліу}
    default: lapshov
    label: {en: Theory, ru: Теория, uk: Теорія}
  K: {integer: true, min: 1, optional: true, label: {en: Sections along the length, ru: Число сечений по длине, uk: Кількість перерізів за довжиною}}
  legs: {integer: true, min: 1, optional: true, symbol: z, label: {en: Rope legs in the isolator, ru: Число тросовых элементов, uk: Кількість тросових елементів}}
  m: {unit: kg, above: 0, optional: true, label: {en: Isolated mass, ru: Масса объекта, uk: Маса об'єкта}}
  a_0: {unit: mm, above: 0, optional: true, label: {en: Amplitude of the base's displacement, ru: Амплитуда перемещения основания, uk: Амплітуда переміщення основи}}
  T_adm: {above: 0, optional: true, symbol: {ru: "[T]", uk: "[T]"}, label: {en: Transmissibility allowed, ru: Допускаемый коэффициент передачи, uk: Допустимий коефіцієнт передачі}}
  f_adm: {unit: Hz, above: 0, optional: true, symbol: {ru: "[f]", uk: "[f]"}, label: {en: Highest resonance allowed, ru: Допускаемая резонансная частота, uk: Допустима резонансна частота}}
  Y_adm: {unit: mm, above: 0, optional: true, symbol: {ru: "[Y]", uk: "[Y]"}, label: {en: Travel allowed, ru: Допускаемый ход, uk: Допустимий хід}}
  layers:
    label: {en: "Layers, innermost first", ru: "Слои троса, начиная с внутреннего", uk: "Шари троса, починаючи з внутрішнього"}
    row: {en: Layer, ru: Слой, uk: Шар}
    index: k
    example: [{n: 6, delta: 1 mm, beta: 15 deg, T_0: 150 N}]
    rows:
      n: {integer: true, min: 3, max: 500, label: {en: Number of elements, ru: Число элементов, uk: Кількість елементів}}
      delta: {unit: mm, above: 0, label: {en: Element diameter, ru: Диаметр элемента, uk: Діаметр елемента}}
      beta: {unit: deg, above: 0, below: 90 deg, label: {en: Lay angle, ru: Угол свивки, uk: Кут звивання}}
      T_0: {unit: N, above: 0, label: {en: Laying tension, ru: Натяжение при свивке, uk: Натяг під час звивання}}
      r: {unit: mm, above: 0, optional: true, label: {en: Radius of the layer, ru: Радиус слоя, uk: Радіус шару}}
      phi_0: {unit: deg, default: 0, label: {en: Angle of the first element at the tip, ru: Начальный угол первого элемента, uk: Початковий кут першого елемента}}

results: [k_eq, zeta, Y, Delta_W, psi, P_s, I_min, I_max, f_res, T_res]

steps:
  - require: given(m) and given(legs) and given(a_0) or not (given(m) or given(legs) or given(a_0) or given(T_adm) or given(f_adm) or given(Y_adm))
    message: {en: "an isolator needs all of `legs`, `m` and `a_0`", ru: "нужно задать {legs}, {m} и {a_0}", uk: "потрібно задати {legs}, {m} і {a_0}"}

  - section: {en: Geometry of the layers, ru: Геометрия слоёв, uk: Геометрія шарів}
  - each: layers
    steps:
      - let: r_min = delta / 2 * sqrt(1 + (cot(pi / n) / cos(beta))^2)
        unit: mm
        cite: lapshov, (7)
        label: {en: Radius at which the elements touch, ru: "Радиус, при котором элементы соприкасаются", uk: "Радіус, за якого елементи дотикаються"}
      - let: r = r_min
      - require: r >= 0.97 * r_min
        message:
          en: the elements of layer {=k} can't fit at {r=}, since they touch at {=r_min}
          ru: элементы слоя {=k} не помещаются на радиусе {=r}
          uk: елементи шару {=k} не вміщуються на радіусі {=r}
      - {let: A = pi * delta^2 / 4, unit: mm^2, symbol: F, label: {en: Area of an element, ru: Площадь сечения элемента, uk: Площа перерізу елемента}}
      - let: I = n * pi * delta^4 / 64 * if(theory == "lapshov", (1 + cos(beta)^2) / (2 * cos(beta)^3), cos(beta))
        unit: mm^4
        cite: lapshov, (15)
        label: {en: Second moment of the loose elements, ru: Момент инерции свободных элементов слоя, uk: Момент інерції вільних елементів шару}
      - let: w = n / 2 * A * r^2 * if(theory == "lapshov", 1 / cos(beta), cos(beta)^3)
        unit: mm^4
        cite: lapshov, (14)
        label: {en: What they add while they stick, ru: Добавка к моменту инерции при сцеплении, uk: Додаток до моменту інерції за зчеплення}

  - section: {en: Friction and the first slip, ru: Трение и начало проскальзывания, uk: Тертя й початок проковзування}
  - each: layers
    steps:
      - {let: "r_in = max(d_0 / 2, max(layers.r + layers.delta / 2 where layers.k < k))", unit: mm, show: false}
      - require: r - 0.47 * delta >= r_in
        message:
          en: layer {=k}, at {r=}, overlaps what lies under it, which reaches {=r_in}, by over 3 % of a diameter; give it more elements or a larger {r}
          ru: слой {=k} перекрывает нижележащий более чем на 3 % диаметра
          uk: шар {=k} перекриває нижчий більш ніж на 3 % діаметра
      - let: tau = mu * cos(beta) / n * sum(layers.T_0 * layers.n * sin(layers.beta)^2 / (layers.r * cos(layers.beta)) where layers.k >= k)
        unit: N/mm
        cite: lapshov, (2)–(5)
        label: {en: Friction on an element per length, ru: Погонная сила трения на элементе, uk: Погонна сила тертя на елементі}
      - let: u_s = tau / (A * cos(beta)^2 * sin(beta) * if(theory == "lapshov", sqrt((r / tan(beta))^2 + L^2), L))
        unit: N/mm^4
        cite: lapshov, (13)
        label: {en: Force over second moment at its first slip, ru: Отношение силы к моменту инерции в начале проскальзывания, uk: Відношення сили до моменту інерції на початку проковзування}

  - section: {en: Stiffness and damping, ru: Жёсткость и демпфирование, uk: Жорсткість і демпфування}
  - let: I_min = pi * d_0^4 / 64 + sum(layers.I)
    unit: mm^4
    label: {en: Second moment with every element loose, ru: Момент инерции при полном проскальзывании, uk: Момент інерції за повного проковзування}
  - let: I_max = I_min + sum(layers.w)
    unit: mm^4
    label: {en: Second moment with every element stuck, ru: Момент инерции при полном сцеплении, uk: Момент інерції за повного зчеплення}
  - let: P_s = I_max * min(layers.u_s)
    unit: N
    label: {en: Force below which nothing slips, ru: Сила начала проскальзывания, uk: Сила початку проковзування}
  - solve: rope-loop
    with: &rope {layers: layers}
    label:
      en: Mohr's integral over sections whose elements slip one by one
      ru: Интеграл Мора с учётом последовательного проскальзывания элементов
      uk: Інтеграл Мора з урахуванням послідовного проковзування елементів
    gives:
      Y: {unit: mm, label: {en: Deflection amplitude, ru: Амплитуда прогиба, uk: Амплітуда прогину}}
      Delta_W: {unit: mJ, symbol: ΔW, label: {en: Energy lost in a cycle, ru: "Энергия, рассеянная за цикл", uk: "Енергія, розсіяна за цикл"}}
      K_used: {from: sections, digits: 7, symbol: K, label: {en: Sections used, ru: Принятое число сечений, uk: Прийнята кількість перерізів}}
  - let: k_eq = P / Y
    unit: N/mm
    symbol: {ru: k_экв, uk: k_екв}
    label: {en: Equivalent stiffness, ru: Эквивалентная жёсткость, uk: Еквівалентна жорсткість}
  - let: psi = 2 * Delta_W / (P * Y)
    label: {en: Specific damping capacity, ru: Коэффициент рассеяния энергии, uk: Коефіцієнт розсіяння енергії}
  - let: zeta = Delta_W / (2 * pi * P * Y)
    label: {en: Equivalent damping ratio, ru: Относительное демпфирование, uk: Відносне демпфування}
  - warn: Y > L / 5
    message:
      en: The deflection, {=Y}, exceeds a fifth of the length, where the theory of small deflections no longer holds.
      ru: Прогиб {=Y} больше пятой части длины, и теория малых прогибов неприменима.
      uk: Прогин {=Y} більший за п'яту частину довжини, і теорія малих прогинів незастосовна.

  - detail: true
    steps:
      - {solve: rope-loop, with: *rope, gives: {loops: , zones: }}
      - figure: loops
        caption: {en: Nested hysteresis loops, ru: Поле петель гистерезиса, uk: Поле петель гістерезису}
        axes:
          x: {label: {en: Deflection, ru: Прогиб, uk: Прогин}, unit: mm}
          y: {label: {en: Force, ru: Сила, uk: Сила}, unit: N}
        draw:
          - for: j
            from: 1
            to: 5
            with: {top: P * j / 5}
            draw: [{each: loops, when: loop == j, curve: "(deflection, force)", label: "±{=top}"}]
      - let: Y_s = P_s * L^3 / (3 * E * I_max)
        unit: mm
        label: {en: Deflection at the first slip, ru: Прогиб в начале проскальзывания, uk: Прогин на початку проковзування}
      - figure: loops-scaled
        caption: {en: "The same loops, scaled by the first slip", ru: Поле петель в безразмерных координатах, uk: Поле петель у безрозмірних координатах}
        axes:
          x: {label: {en: "ξ, the deflection over {Y_s}", ru: "ξ — прогиб, отнесённый к {Y_s}", uk: "ξ — прогин, віднесений до {Y_s}"}}
          y: {label: {en: "η, the force over {P_s}", ru: "η — сила, отнесённая к {P_s}", uk: "η — сила, віднесена до {P_s}"}}
        draw:
          - for: j
            from: 1
            to: 5
            with: {top: P * j / (5 * P_s)}
            draw: [{each: loops, when: loop == j, curve: "(deflection / Y_s, force / P_s)", label: "η = ±{=top}"}]
      - figure: slip-zones
        caption:
          en: Where the elements have slipped at full force, shaded. Each layer is unrolled from 0 to 360°, with the tip at the left
          ru: Зоны проскальзывания при наибольшей силе на развёртках слоёв от 0 до 360°; свободный конец слева
          uk: Зони проковзування за найбільшої сили на розгортках шарів від 0 до 360°; вільний кінець ліворуч
        height: 190
        with: {turn: 0.26 * L, gap: 0.31 * L}
        draw:
          - {each: zones, rect: "(x_1, turn * phi_1 / (2 * pi) - gap * layer), (x_2 + L / 1000, turn * phi_2 / (2 * pi) - gap * layer)", shade: 0.6, stroke: none}
          - each: layers
            draw:
              - {rect: "(0, -gap * k), (L, turn - gap * k)"}
              - {for: j, from: 0, to: 2, with: {angle: "j * 180[deg]"}, note: "(0, turn * j / 2 - gap * k)", side: left, label: "{=angle}"}
              - {note: "(L, turn / 2 - gap * k)", side: right, label: {en: "Layer {=k}", ru: "Слой {=k}", uk: "Шар {=k}"}}
          - {dimension: "(0, turn - gap), (L, turn - gap)", offset: 4, label: "{L=}"}
      - {vary: P, from: "min(P, P_s) / 2", to: "max(3 * P, 30 * P_s)", scale: log, points: 36, keep: [Y, k_eq, zeta], into: amplitudes}
      - figure: stiffness
        caption: {en: Equivalent stiffness against amplitude, ru: Зависимость эквивалентной жёсткости от амплитуды, uk: Залежність еквівалентної жорсткості від амплітуди}
        axes:
          x: &amplitude {label: {en: "Deflection amplitude {Y}", ru: "Амплитуда прогиба {Y}", uk: "Амплітуда прогину {Y}"}, unit: mm, scale: log}
          y: {label: "{k_eq}", unit: N/mm}
        draw:
          - {each: amplitudes, curve: "(Y, k_eq)"}
          - line: (min(amplitudes.Y), 3 * E * I_max / L^3), (max(amplitudes.Y), 3 * E * I_max / L^3)
            stroke: dashed
            label: {en: all stuck, ru: полное сцепление, uk: повне зчеплення}
          - line: (min(amplitudes.Y), 3 * E * I_min / L^3), (max(amplitudes.Y), 3 * E * I_min / L^3)
            stroke: dashed
            label: {en: all loose, ru: полное проскальзывание, uk: повне проковзування}
          - {circle: "(Y, k_eq)", label: &nominal {en: nominal point, ru: номинальная точка, uk: номінальна точка}}
      - figure: damping
        caption: {en: Damping ratio against amplitude, ru: Зависимость относительного демпфирования от амплитуды, uk: Залежність відносного демпфування від амплітуди}
        axes: {x: *amplitude, y: {label: "{zeta}"}}
        draw: [{each: amplitudes, curve: "(Y, zeta)"}, {circle: "(Y, zeta)", label: *nominal}]
      - {vary: theory, keep: [P_s, Y, k_eq, zeta], into: theories}
      - table: {en: The two theories side by side, ru: Сравнение двух теорий, uk: Порівняння двох теорій}
        rows: theories
        columns: [theory, P_s, Y, k_eq, zeta]

  - when: given(m)
    steps:
      - section: {en: The isolator, ru: Виброизолятор, uk: Віброізолятор}
      - solve: rope-isolator
        with: *rope
        label: {en: The resonance by equivalent linearisation, ru: Резонанс по методу эквивалентной линеаризации, uk: Резонанс за методом еквівалентної лінеаризації}
        gives:
          f_res: {unit: Hz, digits: 3, symbol: {ru: f_рез, uk: f_рез}, label: {en: Resonance frequency, ru: Резонансная частота, uk: Резонансна частота}}
          T_res: {symbol: {ru: T_рез, uk: T_рез}, label: {en: Peak transmissibility, ru: Коэффициент передачи на резонансе, uk: Коефіцієнт передачі на резонансі}}
          Y_res: {unit: mm, digits: 3, symbol: {ru: Y_рез, uk: Y_рез}, label: {en: Greatest deflection of a leg, ru: Наибольший прогиб элемента, uk: Найбільший прогин елемента}}
          P_res: {unit: N, digits: 3, symbol: {ru: P_рез, uk: P_рез}, label: {en: Greatest force on a leg, ru: Наибольшая сила на элементе, uk: Найбільша сила на елементі}}
      - warn: Y_res > L / 5
        message:
          en: At resonance a leg deflects by {=Y_res}, over a fifth of its length, where the theory no longer holds.
          ru: На резонансе прогиб {=Y_res} больше пятой части длины, и теория неприменима.
          uk: На резонансі прогин {=Y_res} більший за п'яту частину довжини, і теорія незастосовна.
      - {check: T_res <= T_adm, id: peak, when: given(T_adm), label: {en: Peak transmissibility, ru: Коэффициент передачи, uk: Коефіцієнт передачі}}
      - {check: f_res <= f_adm, id: resonance, when: given(f_adm), label: {en: Resonance frequency, ru: Резонансная частота, uk: Резонансна частота}}
      - {check: Y_res <= Y_adm, id: travel, when: given(Y_adm), label: {en: Travel, ru: Ход виброизолятора, uk: Хід віброізолятора}}
      - detail: true
        steps:
          - {solve: rope-isolator, with: *rope, gives: {curve: }}
          - figure: transmissibility
            caption: {en: "Transmissibility at {a_0=}", ru: "Коэффициент передачи при {a_0=}", uk: "Коефіцієнт передачі за {a_0=}"}
            axes:
              x: {label: {en: Frequency, ru: Частота, uk: Частота}, unit: Hz, scale: log}
              y: {label: {en: Transmissibility, ru: Коэффициент передачи, uk: Коефіцієнт передачі}, scale: log}
            draw:
              - {each: curve, when: f_res / 5 < f < 10 * f_res, curve: "(f, T)"}
              - {line: "(f_res / 5, 1), (10 * f_res, 1)", stroke: dashed}
              - {line: "(f_res / 5, T_adm), (10 * f_res, T_adm)", stroke: accent, label: {en: limit, ru: предел, uk: межа}}
              - {circle: "(f_res, T_res)", label: {en: resonance, ru: резонанс, uk: резонанс}}

scheme:
  caption: {en: "The rope's section at the tip, and the rope as a cantilever", ru: Сечение троса и расчётная схема, uk: Переріз троса та розрахункова схема}
  height: 50
  with: {R: max(layers.r + layers.delta / 2), start: 2.6 * R, end: 7 * R}
  draw:
    - {circle: "(0, 0)", radius: d_0 / 2, fill: dark, when: d_0 > 0}
    - each: layers
      draw:
        - {for: j, from: 1, to: n, with: {phi: phi_0 + 2 * pi * (j - 1) / n}, circle: "(r * cos(phi), r * sin(phi))", radius: delta / 2, fill: light}
        - {circle: "(0, 0)", radius: r, stroke: axis}
    - {dimension: "(-R, 0), (R, 0)", offset: -29, with: {D: 2 * R}, label: "{=D}"}
    - {rect: "(end, -0.5 * R), (end + 0.2 * R, 0.5 * R)", fill: hatch}
    - {line: "(start, 0), (end, 0)", stroke: bold}
    - {for: x, from: start, to: end, with: {s: (end - x) / (end - start)}, curve: "(x, -0.2 * R * s^2 * (3 - s))", stroke: dashed}
    - {force: "(start, 0)", angle: "-90[deg]", pushes: true, label: "±{=P}"}
    - {note: "(start, -0.4 * R)", side: left, label: "{Y}"}
    - {dimension: "(start, 0), (end, 0)", offset: -17, label: "{L=}"}
