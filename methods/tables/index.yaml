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
