format: 1
title: {en: Bearing diagnosis by the envelope spectrum, ru: Диагностика подшипника по спектру огибающей, uk: Діагностика підшипника за спектром обвідної}
about:
  en: >-
    A defect in a rolling bearing makes impacts, and each impact rings the structure. In the spectrum of the ringing's envelope,
    the rate of the impacts names the defect, and the depth of modulation measures it.
  ru: >-
    Дефект подшипника качения вызывает удары, возбуждающие высокочастотную вибрацию. В спектре её огибающей частота ударов
    указывает вид дефекта, а глубина модуляции — степень его развития.
  uk: >-
    Дефект підшипника кочення спричиняє удари, що збуджують високочастотну вібрацію. У спектрі її обвідної частота ударів
    указує вид дефекту, а глибина модуляції — ступінь його розвитку.
assumptions:
  - en: The inner ring turns at a steady speed, known within 1 %, and the rolling elements slip by no more than 1.5 %.
    ru: Внутреннее кольцо вращается с постоянной частотой, известной с точностью 1 %; проскальзывание не превышает 1,5 %.
    uk: Внутрішнє кільце обертається зі сталою частотою, відомою з точністю 1 %; проковзування не перевищує 1,5 %.
  - en: Many ball defects show no line at all, so finding nothing doesn't prove a bearing sound. Of several defects at once, at most the strongest is named.
    ru: Многие дефекты тел качения не дают линий, поэтому их отсутствие не доказывает исправности. Из нескольких дефектов называется только наиболее выраженный.
    uk: Багато дефектів тіл кочення не дають ліній, тому їх відсутність не доводить справності. Із кількох дефектів названо буде лише найвиразніший.
sources:
  barkov: Барков А. В., Баркова Н. А. Вибрационная диагностика машин и оборудования. — Санкт-Петербург, СПбГМТУ, 2004.

inputs:
  record: {record: true, example: synthetic none, label: {en: Vibration record, ru: Запись вибрации, uk: Запис вібрації}}
  channel: {integer: true, min: 1, default: 1, symbol: k, label: {en: Channel of the record, ru: Номер канала, uk: Номер каналу}}
  f_s: {unit: Hz, above: 0, optional: true, label: {en: "Sample rate, where the record has none", ru: Частота дискретизации, uk: Частота дискретизації}}
  n: {unit: rpm, above: 0, example: 1480 rpm, label: {en: Shaft speed, ru: Частота вращения вала, uk: Частота обертання вала}}
  Z: {integer: true, min: 3, example: 9, label: {en: Number of rolling elements, ru: Число тел качения, uk: Кількість тіл кочення}}
  d: {unit: mm, above: 0, example: 7.94 mm, label: {en: Diameter of a rolling element, ru: Диаметр тела качения, uk: Діаметр тіла кочення}}
  D: {unit: mm, above: 0, example: 39.04 mm, label: {en: Pitch diameter, ru: Диаметр окружности центров, uk: Діаметр кола центрів}}
  alpha: {unit: deg, min: 0, max: 90 deg, default: 0, label: {en: Contact angle, ru: Угол контакта, uk: Кут контакту}}
  f_low: {unit: Hz, min: 0, optional: true, symbol: {ru: f_н, uk: f_н}, label: {en: Lower end of the band, ru: Нижняя граница полосы, uk: Нижня межа смуги}}
  f_high: {unit: Hz, above: 0, optional: true, symbol: {ru: f_в, uk: f_в}, label: {en: Upper end of the band, ru: Верхняя граница полосы, uk: Верхня межа смуги}}
  m_adm: {unit: "%", above: 0, optional: true, symbol: {ru: "[m]", uk: "[m]"}, label: {en: Depth of modulation allowed, ru: Допускаемая глубина модуляции, uk: Допустима глибина модуляції}}

results: [m_outer, m_inner, m_ball, diagnosis, reason]

steps:
  - require: d < D
    message: {en: "a rolling element, {d=}, must be smaller than the pitch circle, {D=}", ru: "{d} должен быть меньше {D}", uk: "{d} має бути меншим за {D}"}

  - section: {en: Rates of the impacts, ru: Частоты дефектов, uk: Частоти дефектів}
  - {let: "f_r = n / 1[rev]", unit: Hz, symbol: {ru: f_вр, uk: f_об}, label: {en: Turns of the shaft per second, ru: Оборотная частота, uk: Оборотна частота}}
  - {let: q = d / D * cos(alpha), label: {en: Ratio of the diameters, ru: Отношение диаметров, uk: Відношення діаметрів}}
  - let: f_outer = Z / 2 * f_r * (1 - q)
    unit: Hz
    cite: barkov
    symbol: {ru: f_нк, uk: f_зк}
    label: {en: Rate for a defect of the outer race, ru: Частота перекатывания по наружному кольцу, uk: Частота перекочування по зовнішньому кільцю}
  - let: f_inner = Z / 2 * f_r * (1 + q)
    unit: Hz
    symbol: {ru: f_вк, uk: f_вк}
    label: {en: Rate for a defect of the inner race, ru: Частота перекатывания по внутреннему кольцу, uk: Частота перекочування по внутрішньому кільцю}
  - let: f_ball = D / d * f_r * (1 - q^2)
    unit: Hz
    symbol: {ru: f_тк, uk: f_тк}
    label: {en: "Rate for a defect of a ball, twice its spin", ru: Удвоенная частота вращения тел качения, uk: Подвоєна частота обертання тіл кочення}
  - let: f_cage = f_r * (1 - q) / 2
    unit: Hz
    symbol: {ru: f_с, uk: f_с}
    label: {en: Rate of the cage, ru: Частота вращения сепаратора, uk: Частота обертання сепаратора}

  - section: {en: The record and its envelope, ru: Анализ записи, uk: Аналіз запису}
  - solve: envelope-spectrum
    show: false
    gives:
      diagnosis:
        label: {en: Defect found, ru: Обнаруженный дефект, uk: Виявлений дефект}
        words:
          none: {en: none, ru: нет, uk: немає}
          outer: {en: outer race, ru: наружное кольцо, uk: зовнішнє кільце}
          inner: {en: inner race, ru: внутреннее кольцо, uk: внутрішнє кільце}
          ball: {en: ball, ru: тело качения, uk: тіло кочення}
          cage: {en: cage, ru: сепаратор, uk: сепаратор}
          unclear: {en: unclear, ru: неясно, uk: неясно}
      reason:
        label: {en: Grounds, ru: Основание, uk: Підстава}
        words:
          no-series: {en: no series of lines, ru: ряда линий нет, uk: ряду ліній немає}
          few-bands: {en: lines in stray bands only, ru: линии лишь в отдельных полосах, uk: лінії лише в окремих смугах}
          series: {en: one series explains the spectrum, ru: спектр объясняет один ряд, uk: спектр пояснює один ряд}
          bands-disagree: {en: the bands disagree, ru: полосы противоречат друг другу, uk: смуги суперечать одна одній}
          other-lines: {en: other lines are as strong, ru: есть другие сильные линии, uk: є інші сильні лінії}
          like-shaft: {en: it may be the shaft, ru: это могут быть гармоники вала, uk: це можуть бути гармоніки вала}
      rate: {unit: Hz, digits: 6}
      duration: {unit: s}
      band_low: {unit: Hz}
      band_high: {unit: Hz}
      f_found: {unit: Hz}
      harmonics:
      explained: {unit: "%", digits: 2}
      clipped: {unit: "%", digits: 2}
      synthetic:
      m_outer: {unit: "%", digits: 3, symbol: {ru: m_нк, uk: m_зк}, label: {en: Depth at the outer race's rate, ru: Глубина модуляции на частоте наружного кольца, uk: Глибина модуляції на частоті зовнішнього кільця}}
      m_inner: {unit: "%", digits: 3, symbol: {ru: m_вк, uk: m_вк}, label: {en: Depth at the inner race's rate, ru: Глубина модуляции на частоте внутреннего кольца, uk: Глибина модуляції на частоті внутрішнього кільця}}
      m_ball: {unit: "%", digits: 3, symbol: {ru: m_тк, uk: m_тк}, label: {en: Depth at the ball's rate, ru: Глубина модуляции на частоте тел качения, uk: Глибина модуляції на частоті тіл кочення}}
      m_cage: {unit: "%", digits: 3, symbol: {ru: m_с, uk: m_с}}
      m: {from: m_found, unit: "%", digits: 3, label: {en: Depth of the series found, ru: Глубина модуляции найденного ряда, uk: Глибина модуляції знайденого ряду}}
      waveform:
      spectrum:
      envelope:
  - warn: synthetic > 0
    message: {en: "The record is synthetic: it was made up, not measured.", ru: "Запись синтезирована, а не измерена.", uk: "Запис синтезовано, а не виміряно."}
  - warn: clipped > 0
    message:
      en: The record is clipped, with {=clipped} of its samples at full scale. The depths may read low, and false harmonics may appear.
      ru: Запись ограничена по амплитуде, на пределе шкалы {=clipped} отсчётов. Глубина модуляции может быть занижена.
      uk: Запис обмежено за амплітудою, на межі шкали {=clipped} відліків. Глибина модуляції може бути заниженою.
  - text:
      en: >-
        The record lasts {=duration}, sampled at {=rate}. Its envelope is taken in the band from {=band_low} to {=band_high}.
        A depth of modulation is a line's amplitude over the envelope's mean: {m_outer=}, {m_inner=}, {m_ball=} and {m_cage=}.
        Where there is no line, it is the height of the noise.
      ru: >-
        Длительность записи {=duration}, частота дискретизации {=rate}. Огибающая выделена в полосе от {=band_low} до {=band_high}.
        Глубина модуляции равна отношению амплитуды линии к среднему значению огибающей: {m_outer=}; {m_inner=}; {m_ball=}; {m_cage=}.
        Там, где линии нет, указан уровень шума.
      uk: >-
        Тривалість запису {=duration}, частота дискретизації {=rate}. Обвідну виділено у смузі від {=band_low} до {=band_high}.
        Глибина модуляції дорівнює відношенню амплітуди лінії до середнього значення обвідної: {m_outer=}; {m_inner=}; {m_ball=}; {m_cage=}.
        Там, де лінії немає, указано рівень шуму.
  - detail: true
    steps:
      - figure: waveform
        caption: {en: The first turns of the record, ru: Начало записи, uk: Початок запису}
        axes:
          x: {label: {en: Time, ru: Время, uk: Час}, unit: ms}
          y: {label: {en: "Signal, as recorded", ru: Сигнал, uk: Сигнал}}
        draw: [{each: waveform, curve: "(t, x)", stroke: thin}]
      - figure: spectrum
        caption: {en: The record's spectrum and the band, ru: Спектр вибрации и полоса анализа, uk: Спектр вібрації та смуга аналізу}
        axes:
          x: {label: &frequency {en: Frequency, ru: Частота, uk: Частота}, unit: kHz}
          y: {label: {en: "Level, dB", ru: "Уровень, дБ", uk: "Рівень, дБ"}}
        draw:
          - {rect: "(band_low, min(spectrum.level)), (band_high, 0)", fill: tint, label: {en: band, ru: полоса анализа, uk: смуга аналізу}}
          - {each: spectrum, curve: "(f, level)", stroke: thin}
      - figure: envelope
        caption: {en: "The envelope's spectrum, with each family's harmonics", ru: Спектр огибающей и гармоники частот дефектов, uk: Спектр обвідної та гармоніки частот дефектів}
        axes:
          x: {label: *frequency, unit: Hz}
          y: {label: {en: Depth of modulation, ru: Глубина модуляции, uk: Глибина модуляції}, unit: "%"}
        with:
          top: 1.1 * max(envelope.depth)
          end: max(envelope.f)
          side: if(diagnosis == "ball", f_cage, f_r)
        draw:
          - {each: envelope, curve: "(f, depth)", stroke: thin}
          - for: j
            from: 1
            to: 5
            draw:
              - {line: "(j * f_outer, 0), (j * f_outer, top)", stroke: dashed, when: j * f_outer < end, label: {en: outer race, ru: наружное кольцо, uk: зовнішнє кільце}}
              - {line: "(j * f_inner, 0), (j * f_inner, top)", stroke: dashed, when: j * f_inner < end, label: {en: inner race, ru: внутреннее кольцо, uk: внутрішнє кільце}}
              - {line: "(j * f_ball, 0), (j * f_ball, top)", stroke: dashed, when: j * f_ball < end, label: {en: ball, ru: тело качения, uk: тіло кочення}}
              - {line: "(j * f_cage, 0), (j * f_cage, top)", stroke: dashed, when: j == 1, label: {en: cage, ru: сепаратор, uk: сепаратор}}
              - {note: "(j * f_r, max(envelope.depth where abs(envelope.f - j * f_r) < 0.03 * f_r))", when: j <= 2, label: "{=j}×"}
              - for: s
                from: -2
                to: 2
                when: (diagnosis == "inner" or diagnosis == "ball") and s != 0
                with: {at: j * f_found + s * side}
                circle: (at, max(envelope.depth where abs(envelope.f - at) < 0.04 * f_r))
                label: {en: sidebands, ru: боковые составляющие, uk: бічні складові}

  - section: {en: Diagnosis, ru: Диагноз, uk: Діагноз}
  - when: reason == "series"
    text:
      en: >-
        A series starts at {=f_found}, and {=harmonics} of its first five harmonics stand clear of the noise with one slip. With their sidebands they hold
        {=explained} of the power of all lines but the shaft's, and the bands that show lines agree. The defect is of the {=diagnosis}.
      ru: >-
        Ряд начинается на частоте {=f_found}; из пяти первых гармоник над шумом выделяются {=harmonics}. Вместе с боковыми составляющими они дают
        {=explained} мощности всех линий, кроме оборотных, и полосы согласуются между собой. Место дефекта: {=diagnosis}.
      uk: >-
        Ряд починається на частоті {=f_found}; із п'яти перших гармонік над шумом виділяються {=harmonics}. Разом із бічними складовими вони дають
        {=explained} потужності всіх ліній, крім оборотних, і смуги узгоджуються між собою. Місце дефекту: {=diagnosis}.
  - when: reason == "no-series"
    text:
      en: Once the shaft's harmonics are set aside, no band shows a series of lines at any defect's rate. No defect is found.
      ru: После исключения гармоник вала ни в одной полосе нет ряда линий на частотах дефектов. Дефекты не обнаружены.
      uk: Після вилучення гармонік вала в жодній смузі немає ряду ліній на частотах дефектів. Дефектів не виявлено.
  - when: reason == "few-bands"
    text:
      en: A band or two show lines near a defect's rate, but the bands that overlap them don't. Beating tones do that, and impacts don't. No defect is found.
      ru: Линии вблизи частот дефектов видны лишь в отдельных полосах, что характерно для биений, а не для ударов. Дефекты не обнаружены.
      uk: Лінії поблизу частот дефектів видно лише в окремих смугах, що характерно для биття, а не для ударів. Дефектів не виявлено.
  - when: diagnosis == "unclear"
    text:
      en: >-
        A series starts at {=f_found}, near a defect's rate, and holds {=explained} of the power of all lines but the shaft's. It is not named,
        because {=reason}. A wrong name is worse than none: inspect the bearing, or record it again.
      ru: >-
        Вблизи частоты дефекта, на {=f_found}, начинается ряд, дающий {=explained} мощности всех линий, кроме оборотных. Место дефекта
        не названо, так как {=reason}. Следует осмотреть подшипник или повторить запись.
      uk: >-
        Поблизу частоти дефекту, на {=f_found}, починається ряд, що дає {=explained} потужності всіх ліній, крім оборотних. Місце дефекту
        не названо, оскільки {=reason}. Слід оглянути підшипник або повторити запис.
  - when: given(m_adm)
    steps:
      - {check: m <= m_adm, id: condition, label: {en: Condition of the bearing, ru: Состояние подшипника, uk: Стан підшипника}}
    else:
      - {check: diagnosis == "none", id: condition}

scheme:
  caption: {en: The bearing, ru: Схема подшипника, uk: Схема підшипника}
  height: 48
  draw:
    - {circle: "(0, 0)", radius: D / 2 + 0.95 * d, fill: hatch}
    - {circle: "(0, 0)", radius: D / 2 + d / 2, fill: white}
    - {circle: "(0, 0)", radius: D / 2 - d / 2, fill: back-hatch}
    - {circle: "(0, 0)", radius: "max(D / 2 - 0.95 * d, 0.2 * (D - d))", fill: light}
    - {for: j, from: 1, to: Z, circle: "(D / 2 * cos(2 * pi * j / Z), D / 2 * sin(2 * pi * j / Z))", radius: d / 2, fill: tint}
    - {circle: "(0, 0)", radius: D / 2, stroke: axis}
    - {moment: "(0, 0)", sense: 1}
    - {note: "(0, 0)", side: centre, label: "{n}"}
    - {dimension: "(0, -D / 2), (0, D / 2)", offset: 32, label: "{D=}"}
    - {note: "(D / 2, 0)", side: right, leader: 12, label: "{=Z} × {d=}"}
