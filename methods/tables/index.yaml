# What each built-in table is and where it came from. docs/tables.md explains the standings.
threads:
  title: {en: Metric coarse threads, ru: Резьба метрическая с крупным шагом, uk: Нарізь метрична з великим кроком}
  standard: ISO 68-1, ISO 898-1
  origin:
    en: Computed from the profile; agrees with published tables
    ru: Вычислена по профилю резьбы; совпадает с опубликованными таблицами
    uk: Обчислено за профілем нарізі; збігається з опублікованими таблицями
  standing: primary
bolt-classes:
  title: {en: Property classes of bolts, ru: Классы прочности болтов, uk: Класи міцності болтів}
  standard: ISO 898-1
  origin:
    en: Two makers' tables; nominal values
    ru: Таблицы двух изготовителей; номинальные значения
    uk: Таблиці двох виробників; номінальні значення
  standing: secondary
  symbols:
    sigma_u: {ru: sigma_в, uk: sigma_в}
    sigma_y: {ru: sigma_т, uk: sigma_т}
ball-bearings:
  title: {en: Deep groove ball bearings, ru: Подшипники шариковые радиальные однорядные, uk: Підшипники кулькові радіальні однорядні}
  standard: {en: GOST 8338-75, ru: ГОСТ 8338-75, uk: ГОСТ 8338-75}
  origin:
    en: A scan of the standard. The ISO number means equal dimensions only
    ru: Текст стандарта. Обозначение ISO означает только совпадение размеров
    uk: Текст стандарту. Позначення ISO означає лише збіг розмірів
  standing: primary
  symbols: {iso: ISO}
thrust-bearings:
  title: {en: Thrust ball bearings, ru: Подшипники упорные шариковые, uk: Підшипники упорні кулькові}
  standard: {en: GOST 7872-89, ru: ГОСТ 7872-89, uk: ГОСТ 7872-89}
  origin:
    en: A scan of the standard, which a crane designers' workbook agrees with
    ru: Текст стандарта; совпадает с расчётными таблицами краностроителей
    uk: Текст стандарту; збігається з розрахунковими таблицями кранобудівників
  standing: primary
  symbols: {iso: ISO}
bearing-axial:
  title: {en: Load factors of deep groove ball bearings, ru: Коэффициенты нагрузки шариковых радиальных подшипников, uk: Коефіцієнти навантаження кулькових радіальних підшипників}
  standard: {en: GOST 18855, ru: ГОСТ 18855, uk: ГОСТ 18855}
  origin: &courses
    en: Public course programs and pages, several of which agree
    ru: Открытые учебные программы и пособия; несколько из них совпадают
    uk: Відкриті навчальні програми й посібники; кілька з них збігаються
  standing: secondary
key-sections:
  title: {en: Sections of parallel keys, ru: Сечения призматических шпонок, uk: Перерізи призматичних шпонок}
  standard: {en: GOST 23360, ru: ГОСТ 23360, uk: ГОСТ 23360}
  origin: &key-copies
    en: Public course programs, and copies of DIN 6885-1
    ru: Открытые учебные программы и изложения DIN 6885-1
    uk: Відкриті навчальні програми та виклади DIN 6885-1
  standing: secondary
  alias: latin
  symbols:
    d_over: {ru: d_св, uk: d_понад}
    d_to: {ru: d_до, uk: d_до}
key-lengths:
  title: {en: Lengths of parallel keys, ru: Длины призматических шпонок, uk: Довжини призматичних шпонок}
  standard: {en: GOST 23360, ru: ГОСТ 23360, uk: ГОСТ 23360}
  origin: *key-copies
  standing: secondary
chains:
  title: {en: Single roller chains, ru: Цепи приводные роликовые однорядные, uk: Ланцюги приводні роликові однорядні}
  standard: {en: GOST 13568, ru: ГОСТ 13568, uk: ГОСТ 13568}
  origin: *courses
  standing: secondary
  numeric: true
  alias: latin
  symbols:
    B: {ru: B_вн, uk: B_вн}
    d_roller: {en: d_r, ru: d_р, uk: d_р}
chain-pressure:
  title: {en: Allowable pressure in a roller chain's hinges, ru: Допускаемое давление в шарнирах роликовых цепей, uk: Допустимий тиск у шарнірах роликових ланцюгів}
  origin: &chernavsky-chains
    en: One transcription of Chernavsky's course design handbook
    ru: Одно изложение пособия С. А. Чернавского по курсовому проектированию
    uk: Один виклад посібника С. О. Чернавського з курсового проєктування
  standing: weak
  symbols:
    n: "n'"
    t_from: {ru: t_от, uk: t_від}
    t_to: {ru: t_до, uk: t_до}
    p_adm: {en: p_0, ru: "[p_0]", uk: "[p_0]"}
chain-speeds:
  title: {en: Highest speed of a roller chain's small sprocket, ru: Допускаемая частота вращения малой звёздочки, uk: Допустима частота обертання малої зірочки}
  origin: *chernavsky-chains
  standing: weak
  symbols:
    t: "t'"
    n_max: {ru: "[n_1]", uk: "[n_1]"}
chain-safety:
  title: {en: Least safety factor of a roller chain, ru: Нормативный коэффициент запаса прочности роликовых цепей, uk: Нормативний коефіцієнт запасу міцності роликових ланцюгів}
  origin:
    en: Two transcriptions of Chernavsky's course design handbook, which agree
    ru: Два совпадающих изложения пособия С. А. Чернавского по курсовому проектированию
    uk: Два виклади посібника С. О. Чернавського з курсового проєктування, які збігаються
  standing: secondary
  symbols:
    n: "n'"
    t: "t'"
    s_min: {ru: "[s]", uk: "[s]"}
motors:
  title: {en: Induction motors of the АИР series, ru: Электродвигатели асинхронные серии АИР, uk: Електродвигуни асинхронні серії АИР}
  origin:
    en: Two public transcriptions, which agree on every speed
    ru: Два открытых изложения каталога; все частоты вращения совпадают
    uk: Два відкриті виклади каталогу; усі частоти обертання збігаються
  standing: secondary
  symbols:
    P: {ru: P_дв, uk: P_дв}
    n_s: {ru: n_с, uk: n_с}
    n: {ru: n_дв, uk: n_дв}
    d: {ru: d_дв, uk: d_дв}
gear-ratios:
  title: {en: Nominal ratios of gear pairs, ru: Номинальные передаточные числа, uk: Номінальні передатні числа}
  standard: {en: GOST 2185, ru: ГОСТ 2185, uk: ГОСТ 2185}
  origin: {en: Public course programs and pages, ru: Открытые учебные программы и пособия, uk: Відкриті навчальні програми й посібники}
  standing: secondary
hooks:
  title: {en: Single hooks, ru: Крюки однорогие, uk: Гаки однорогі}
  standard: {en: GOST 6627-74, ru: ГОСТ 6627-74, uk: ГОСТ 6627-74}
  origin: &workbook {en: A crane designers' workbook, ru: Расчётные таблицы краностроителей, uk: Розрахункові таблиці кранобудівників}
  standing: secondary
  symbols: {m_light: m_M1–M6, m_heavy: m_M7–M8}
ropes:
  title: {en: Steel wire ropes, ru: Канаты стальные двойной свивки, uk: Канати сталеві подвійного звивання}
  standard: {en: GOST 2688-80, ru: ГОСТ 2688-80, uk: ГОСТ 2688-80}
  origin: *workbook
  numeric: true
  standing: secondary
duty-groups:
  title: {en: Rope and sheave factors by duty group, ru: Коэффициенты выбора канатов и блоков, uk: Коефіцієнти вибору канатів і блоків}
  standard: {en: GOST 33710-2015, ru: ГОСТ 33710-2015, uk: ГОСТ 33710-2015}
  origin:
    en: Tables 1 and 4 of the standard, for single-layer winding
    ru: Таблицы 1 и 4 стандарта, однослойная навивка
    uk: Таблиці 1 і 4 стандарту, одношарове навивання
  standing: primary
  alias: old_name
keys:
  title: {en: Parallel keys, ru: Шпонки призматические, uk: Шпонки призматичні}
  standard: {en: "GOST 23360, DIN 6885-1", ru: "ГОСТ 23360, DIN 6885-1", uk: "ГОСТ 23360, DIN 6885-1"}
  origin: {en: Makers' tables and a public calculator, ru: Таблицы изготовителей и открытый калькулятор, uk: Таблиці виробників і відкритий калькулятор}
  standing: secondary
  symbols:
    d_over: {ru: d_св, uk: d_понад}
    d_to: {ru: d_до, uk: d_до}
notch-factors:
  title: {en: Peterson's and Roark's fits for notches, ru: Аппроксимации Петерсона и Роарка, uk: Апроксимації Петерсона та Роарка}
  origin:
    en: Several public transcriptions, checked for continuity
    ru: Несколько открытых изложений; проверена непрерывность
    uk: Кілька відкритих викладів; перевірено неперервність
  standing: secondary
  symbols: {ratio_from: rho_min, ratio_to: rho_max}
keyway-factors:
  title: {en: Factors for an end-milled keyway, ru: Коэффициенты концентрации для шпоночного паза, uk: Коефіцієнти концентрації для шпонкового паза}
  origin: &calculator
    en: One public calculator, after machine design handbooks
    ru: Один открытый калькулятор по справочникам деталей машин
    uk: Один відкритий калькулятор за довідниками з деталей машин
  standing: weak
  symbols:
    sigma_u: {ru: sigma_в, uk: sigma_в}
size-factors:
  title: {en: Size factors, ru: Масштабные факторы, uk: Масштабні фактори}
  origin: *calculator
  standing: weak
  symbols: {epsilon_carbon: epsilon_sigma, epsilon_alloy: epsilon_sigma}
load-modes:
  title: {en: Typical load modes, ru: Типовые режимы нагружения, uk: Типові режими навантаження}
  origin: &handbooks
    en: Public course programs and pages, after machine design handbooks
    ru: Открытые учебные программы и пособия по справочникам деталей машин
    uk: Відкриті навчальні програми та посібники за довідниками з деталей машин
  standing: secondary
centre-distances:
  title: {en: Centre distances of gears, ru: Межосевые расстояния зубчатых передач, uk: Міжосьові відстані зубчастих передач}
  standard: &gost-2185 {en: GOST 2185-66, ru: ГОСТ 2185-66, uk: ГОСТ 2185-66}
  origin: *handbooks
  standing: secondary
  symbols: &series {series: {ru: ряд, uk: ряд}}
gear-widths:
  title: {en: Width ratios of gears, ru: Коэффициенты ширины зубчатых колёс, uk: Коефіцієнти ширини зубчастих коліс}
  standard: *gost-2185
  origin:
    en: The preferred numbers R10, not compared with the standard
    ru: Предпочтительные числа ряда R10; со стандартом не сверены
    uk: Переважні числа ряду R10; зі стандартом не звірено
  numeric: true
  standing: weak
gear-modules:
  title: {en: Modules of gears, ru: Модули зубчатых колёс, uk: Модулі зубчастих коліс}
  standard: {en: GOST 9563-60, ru: ГОСТ 9563-60, uk: ГОСТ 9563-60}
  origin: *handbooks
  numeric: true
  standing: secondary
  symbols: *series
gear-steels:
  title: {en: Steels for gears, ru: Стали для зубчатых колёс, uk: Сталі для зубчастих коліс}
  origin: *handbooks
  standing: secondary
  alias: latin
  symbols:
    sigma_u: {ru: sigma_в, uk: sigma_в}
    sigma_y: {ru: sigma_т, uk: sigma_т}
    D_max: {ru: D_пред, uk: D_гран}
    S_max: {ru: S_пред, uk: S_гран}
gear-limits:
  title: {en: Endurance limits and safety factors of teeth, ru: Пределы выносливости и коэффициенты запаса зубьев, uk: Границі витривалості та коефіцієнти запасу зубців}
  standard: &gost-21354 {en: GOST 21354-87, ru: ГОСТ 21354-87, uk: ГОСТ 21354-87}
  origin: &transcription {en: One transcription of the standard, ru: Одно изложение стандарта, uk: Один виклад стандарту}
  standing: secondary
gear-dynamic-kind:
  title: {en: Dynamic load by kind of teeth, ru: Коэффициенты вида зубчатой передачи, uk: Коефіцієнти виду зубчастої передачі}
  standard: *gost-21354
  origin: *transcription
  standing: secondary
gear-dynamic-grade:
  title: {en: Dynamic load by accuracy grade, ru: Коэффициенты разности шагов зацепления, uk: Коефіцієнти різниці кроків зачеплення}
  standard: *gost-21354
  origin: *transcription
  standing: secondary
gear-grades:
  title: {en: Greatest speeds by accuracy grade, ru: Допускаемые окружные скорости по степеням точности, uk: Допустимі колові швидкості за ступенями точності}
  origin: {en: "Machine design handbooks, from memory", ru: "Справочники деталей машин, по памяти", uk: "Довідники з деталей машин, з пам'яті"}
  standing: weak
  symbols:
    grade: {en: n_gr, ru: n_ст, uk: n_ст}
    v_spur: {ru: v_пр, uk: v_пр}
    v_helical: {ru: v_кос, uk: v_кос}
gear-face-load:
  title: {en: Face load factors, ru: Коэффициенты неравномерности нагрузки по ширине венца, uk: Коефіцієнти нерівномірності навантаження по ширині вінця}
  standard: *gost-21354
  origin: &chart
    en: One reading of the standard's chart 13; the order of the schemes is from memory
    ru: Один отсчёт по чертежу 13 стандарта; порядок схем указан по памяти
    uk: Один відлік за кресленням 13 стандарту; порядок схем наведено з пам'яті
  standing: weak
  symbols: {scheme: {en: n_sch, ru: n_сх, uk: n_сх}, K_Hbeta: K_Hβ, K_Fbeta: K_Fβ}
gear-schemes:
  title: {en: Widest gears by bearing scheme, ru: Наибольшая ширина венца по схеме передачи, uk: Найбільша ширина вінця за схемою передачі}
  standard: *gost-21354
  origin: *chart
  standing: weak
