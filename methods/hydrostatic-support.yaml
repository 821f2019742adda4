format: 1
title: {en: Hydrostatic support under random vibration, ru: Гидростатическая опора при случайной вибрации, uk: Гідростатична опора за випадкової вібрації}
about:
  en: A heavy object rests on a circular hydrostatic pad with one recess, whose base vibrates at random.
  ru: Тяжёлый объект установлен на круглой однокамерной гидростатической опоре, основание которой совершает случайные колебания.
  uk: Важкий об'єкт установлено на круглій однокамерній гідростатичній опорі, основа якої здійснює випадкові коливання.
assumptions:
  - en: The model is linear, and is derived here from lubrication theory. The source poses the problem, but its own equations were not available.
    ru: Модель линейная и выведена здесь из теории смазки. Из источника взята только постановка задачи.
    uk: Модель лінійна, її виведено тут із теорії мащення. Із джерела взято лише постановку задачі.
  - en: The flow is laminar and has no inertia, the faces are rigid and parallel, and the motion is small.
    ru: Течение ламинарное и безынерционное, поверхности жёсткие и параллельные, перемещения малы.
    uk: Течія ламінарна й безінерційна, поверхні жорсткі й паралельні, переміщення малі.
  - en: The vibration is stationary, and zero outside its spectrum. Its peaks are taken as three times the RMS.
    ru: Вибрация стационарна и равна нулю вне заданного спектра. Пиковые значения приняты равными трём средним квадратическим.
    uk: Вібрація стаціонарна й дорівнює нулю поза заданим спектром. Пікові значення прийнято рівними трьом середнім квадратичним.
sources:
  samsonov: Самсонов В. Н. Исследование характеристик гидростатического устройства при действии случайных вибраций. — Куйбышев, КуАИ.

inputs:
  m: {unit: kg, above: 0, example: 400 kg, label: {en: Supported mass, ru: Масса объекта, uk: Маса об'єкта}}
  r_1: {unit: mm, above: 0, example: 30 mm, label: {en: Radius of the recess, ru: Радиус камеры, uk: Радіус камери}}
  r_2: {unit: mm, above: 0, example: 40 mm, label: {en: Outer radius, ru: Наружный радиус опоры, uk: Зовнішній радіус опори}}
  h: {unit: um, above: 0, example: 80 um, label: {en: Working gap, ru: Рабочий зазор, uk: Робочий зазор}}
  p_s: {unit: MPa, above: 0, example: 2 MPa, symbol: {ru: p_п, uk: p_ж}, label: {en: Supply pressure, ru: Давление питания, uk: Тиск живлення}}
  restrictor:
    words:
      capillary: {en: capillary, ru: капилляр, uk: капіляр}
      orifice: {en: orifice, ru: диафрагма, uk: діафрагма}
    default: capillary
    label: {en: Restrictor, ru: Дроссель, uk: Дросель}
  mu: {unit: Pa*s, above: 0, example: 0.03 Pa*s, label: {en: Viscosity, ru: Динамическая вязкость, uk: Динамічна в'язкість}}
  B: {unit: GPa, above: 0, default: 1.4 GPa, label: {en: Bulk modulus, ru: Модуль объёмной упругости, uk: Модуль об'ємної пружності}}
  V: {unit: cm^3, min: 0, example: 50 cm^3, label: {en: Volume behind the restrictor, ru: Объём жидкости за дросселем, uk: Об'єм рідини за дроселем}}
  spectrum:
    label: {en: Spectrum of the base's acceleration, ru: Спектр ускорения основания, uk: Спектр прискорення основи}
    row: {en: Point, ru: Точка, uk: Точка}
    index: k
    example: [{f: 10 Hz, S: 0.0001 g^2/Hz}, {f: 40 Hz, S: 0.0004 g^2/Hz}, {f: 100 Hz, S: 0.0004 g^2/Hz}, {f: 500 Hz, S: 1e-5 g^2/Hz}]
    rows:
      f: {unit: Hz, above: 0, label: {en: Frequency, ru: Частота, uk: Частота}}
      S: {unit: g^2/Hz, above: 0, label: {en: Spectral density, ru: Спектральная плотность, uk: Спектральна густина}}

results: [a_rms, h_rms, a_in, p_k, q, k_0, b, N]

steps:
  - require: r_2 > r_1
    message: {en: "the pad, {r_2=}, must be larger than its recess, {r_1=}", ru: "{r_2} должен быть больше {r_1}", uk: "{r_2} має бути більшим за {r_1}"}
  - each: spectrum
    show: false
    steps:
      - require: f > max(spectrum.f where spectrum.k < k)
        message:
          en: "the spectrum is out of order at {f=}: its frequencies must rise from row to row"
          ru: частоты спектра должны возрастать
          uk: частоти спектра мають зростати

  - section: {en: Statics, ru: Статический расчёт, uk: Статичний розрахунок}
  - let: A_e = pi * (r_2^2 - r_1^2) / (2 * ln(r_2 / r_1))
    unit: cm^2
    symbol: {ru: A_эф, uk: A_еф}
    label: {en: Effective area, ru: Эффективная площадь, uk: Ефективна площа}
  - let: p_k = m * g / A_e
    unit: MPa
    symbol: {ru: p_к, uk: p_к}
    label: {en: Pressure in the recess, ru: Давление в камере, uk: Тиск у камері}
  - let: q = pi * h^3 * p_k / (6 * mu * ln(r_2 / r_1))
    unit: L/min
    label: {en: Flow, ru: Расход жидкости, uk: Витрата рідини}
  - let: N = p_s * q
    unit: W
    label: {en: Pump power, ru: Мощность насоса, uk: Потужність насоса}
  - let: b = 3 * pi * mu / (2 * h^3) * (r_2^4 - r_1^4 - (r_2^2 - r_1^2)^2 / ln(r_2 / r_1))
    unit: kN*s/m
    label: {en: Damping of the squeezed film, ru: Коэффициент демпфирования слоя, uk: Коефіцієнт демпфування шару}
  - check: p_k < p_s
    id: supply
    label: {en: Supply pressure, ru: Достаточность давления питания, uk: Достатність тиску живлення}
  - solve: spectrum-rms
    label: {en: The base's vibration, ru: Вибрация основания, uk: Вібрація основи}
    gives:
      a_in: {from: rms, unit: g, symbol: {ru: a_вх, uk: a_вх}, label: {en: RMS acceleration of the base, ru: Среднее квадратическое ускорение основания, uk: Середнє квадратичне прискорення основи}}

  - when: p_k < p_s
    quiet: true
    steps:
      - section: {en: Stiffness and stability, ru: Жёсткость и устойчивость, uk: Жорсткість і стійкість}
      - let: G = q / p_k + if(restrictor == "orifice", q / (2 * (p_s - p_k)), q / (p_s - p_k))
        unit: L/(min*MPa)
        label: {en: Change of flow with the recess pressure, ru: Гидравлическая проводимость, uk: Гідравлічна провідність}
      - let: k_0 = 3 * A_e * q / (h * G)
        unit: N/um
        label: {en: Static stiffness, ru: Статическая жёсткость, uk: Статична жорсткість}
      - let: c_3 = m * V / B
        unit: m^4*s^2
        label: {en: Coefficients of the characteristic cubic, ru: Коэффициенты характеристического уравнения, uk: Коефіцієнти характеристичного рівняння}
      - {let: c_2 = m * G + b * V / B, unit: m^4*s}
      - {let: c_1 = b * G + A_e^2, unit: m^4}
      - {let: c_0 = 3 * A_e * q / h, unit: m^4/s}
      - check: c_3 * c_0 < c_2 * c_1
        id: stability
        label: {en: Stability by Hurwitz's criterion, ru: Устойчивость по критерию Гурвица, uk: Стійкість за критерієм Гурвіца}
  - when: p_k < p_s and c_3 * c_0 < c_2 * c_1
    quiet: true
    steps:
      - section: {en: Response, ru: Реакция на случайную вибрацию, uk: Реакція на випадкову вібрацію}
      - solve: hydrostatic-response
        label: {en: The response over the spectrum, ru: Реакция опоры в пределах спектра, uk: Реакція опори в межах спектра}
        gives:
          a_rms: {unit: g, symbol: {ru: a_ск, uk: a_ск}, label: {en: RMS acceleration of the object, ru: Среднее квадратическое ускорение объекта, uk: Середнє квадратичне прискорення об'єкта}}
          h_rms: {unit: um, symbol: {ru: h_ск, uk: h_ск}, label: {en: RMS change of the gap, ru: Среднее квадратическое изменение зазора, uk: Середня квадратична зміна зазору}}
          f_peak: {unit: Hz, digits: 3, symbol: {ru: f_рез, uk: f_рез}, label: {en: Frequency of the peak, ru: Частота максимума, uk: Частота максимуму}}
          T_peak: {digits: 3, symbol: {ru: T_рез, uk: T_рез}, label: {en: Peak transmissibility, ru: Наибольший коэффициент передачи, uk: Найбільший коефіцієнт передачі}}
          response:
      - check: 3 * h_rms <= h / 2
        id: gap
        label: {en: Gap stays open, ru: Сохранение зазора, uk: Збереження зазору}
      - check: 3 * a_rms <= g
        id: lift
        label: {en: Film stays in compression, ru: Отсутствие отрыва, uk: Відсутність відриву}
      - detail: true
        steps:
          - figure: transmissibility
            caption: {en: Transmissibility of the pad, ru: Коэффициент передачи опоры, uk: Коефіцієнт передачі опори}
            axes:
              x: &frequency {label: {en: Frequency, ru: Частота, uk: Частота}, unit: Hz, scale: log}
              y: {label: {en: Transmissibility, ru: Коэффициент передачи, uk: Коефіцієнт передачі}, scale: log}
            draw:
              - {each: response, curve: "(f, T)"}
              - {line: "(min(spectrum.f), 1), (max(spectrum.f), 1)", stroke: dashed}
              - {circle: "(f_peak, T_peak)", label: {en: peak, ru: максимум, uk: максимум}}
          - figure: spectra
            caption: {en: Spectra of the base and of the object, ru: Спектры ускорения основания и объекта, uk: Спектри прискорення основи та об'єкта}
            axes: {x: *frequency, y: {label: {en: Spectral density, ru: Спектральная плотность, uk: Спектральна густина}, unit: g^2/Hz, scale: log}}
            draw:
              - {each: response, curve: "(f, S_object)", label: {en: object, ru: объект, uk: об'єкт}}
              - {each: response, curve: "(f, S_base)", label: {en: base, ru: основание, uk: основа}}
    else:
      - text:
          en: The pad can't carry the object steadily, so it has no stationary response.
          ru: Опора не удерживает объект устойчиво, поэтому установившейся реакции не существует.
          uk: Опора не утримує об'єкт стійко, тому усталеної реакції не існує.

scheme:
  caption: {en: "The pad in section, with its gap enlarged", ru: Схема опоры; зазор показан увеличенным, uk: Схема опори; зазор показано збільшеним}
  height: 58
  with: {gap: 0.07 * r_2, depth: 0.2 * r_2, foot: -0.6 * r_2, pipe: "min(0.06 * r_2, 0.5 * r_1)"}
  draw:
    - {polygon: "(-r_2, gap), (r_2, gap), (r_2, 0), (r_1, 0), (r_1, -depth), (pipe, -depth), (pipe, foot), (-pipe, foot), (-pipe, -depth), (-r_1, -depth), (-r_1, 0), (-r_2, 0)", fill: tint, stroke: none}
    - for: i
      from: 0
      to: 1
      with: {s: 2 * i - 1}
      polygon: >-
        (s * r_2, 0), (s * r_1, 0), (s * r_1, -depth), (s * pipe, -depth), (s * pipe, 0.55 * foot), (0.3 * s * pipe, 0.6 * foot),
        (0.3 * s * pipe, 0.75 * foot), (s * pipe, 0.8 * foot), (s * pipe, foot), (s * r_2, foot)
      fill: hatch
    - {rect: "(-1.1 * r_2, gap), (1.1 * r_2, 0.55 * r_2)", fill: light}
    - {note: "(0, 0.31 * r_2)", side: centre, label: "{m=}"}
    - {note: "(0, -depth / 3)", side: centre, label: "{p_k=}"}
    - {force: "(0, foot)", angle: "90[deg]", pushes: true, length: 8, label: "{p_s=}"}
    - {force: "(1.25 * r_2, foot)", angle: "90[deg]", length: 9}
    - {force: "(1.25 * r_2, foot)", angle: "-90[deg]", length: 9, label: "{a_in=}"}
    - {dimension: "(-r_2, 0), (-r_2, gap)", offset: 10, label: "{h=}"}
    - {dimension: "(0, 0.55 * r_2), (r_1, 0.55 * r_2)", offset: 5, label: "{r_1=}"}
    - {dimension: "(0, 0.55 * r_2), (r_2, 0.55 * r_2)", offset: 11, label: "{r_2=}"}
    - {line: "(r_1, 0), (r_1, 0.55 * r_2)", stroke: thin}
    - {line: "(r_2, 0), (r_2, 0.55 * r_2)", stroke: thin}
