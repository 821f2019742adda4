# The Ukrainian text of rolling-bearing.yaml. docs/method.md describes the format.
translation: uk

symbols:
  K_B: K_Б
  n_c: n_р
  C_req: C_потр
  n_lim: n_гр

text:
  Life of a rolling bearing: Розрахунок підшипника кочення
  A deep groove ball bearing carries…: >-
    Кульковий радіальний підшипник сприймає радіальну й осьову сили. Перевіряємо його ресурс, найбільше навантаження, частоту обертання
    та статичну вантажопідйомність.
  The bearing has one row of balls…: >-
    Підшипник однорядний, з нормальним зазором, працює за температури до 100 °C. Розрахункового ресурсу досягають 90 % підшипників.
  The forces are the greatest…: Задано найбільші тривало діючі сили. Змінність навантаження враховано коефіцієнтом еквівалентності.
  The least load, the fits…: Найменше навантаження, посадки та в’язкість мастильного матеріалу не перевіряємо.
  GOST 20918-75. Rolling…: ГОСТ 20918-75. Підшипники кочення. Метод розрахунку граничної частоти обертання.
  GOST 18855. Rolling…: ГОСТ 18855. Підшипники кочення. Динамічна вантажопідйомність і номінальний ресурс.
  GOST 18854. Rolling…: ГОСТ 18854. Підшипники кочення. Статична вантажопідйомність.

  Radial force: Радіальна сила
  Axial force: Осьова сила
  Speed: Частота обертання
  Life wanted: Потрібний ресурс
  Bore: Внутрішній діаметр
  Service factor: Коефіцієнт безпеки
  Equivalent load factor: Коефіцієнт еквівалентності
  Life factor for material and lubrication: Коефіцієнт якості металу та умов експлуатації
  Turning ring: Обертове кільце
  inner: внутрішнє
  outer: зовнішнє
  Lubricant: Мастильний матеріал
  grease: пластичний
  oil: рідкий
  Duty: Умови роботи
  normal: звичайні
  with shocks: з ударами
  quiet running: з плавним ходом
  Limiting speed: Гранична частота обертання
  Dynamic load rating: Динамічна вантажопідйомність
  Static load rating: Статична вантажопідйомність

  give both ratings…: задайте обидві вантажопідйомності, {C} і {C_0}, або жодної
  Rotation factor: Коефіцієнт обертання
  Radial force of the equivalent steady duty: Радіальна сила еквівалентного сталого режиму
  Axial force of the equivalent steady duty: Осьова сила еквівалентного сталого режиму
  Below 10 rpm…: За частоти обертання, меншої від 10 об/хв, ресурс розраховуємо як за 10 об/хв.
  Design speed: Розрахункова частота обертання
  Life wanted, in millions of revolutions: Потрібний ресурс у мільйонах обертів
  Below 1 rpm…: За частоти обертання, меншої від 1 об/хв, підшипник добираємо лише за статичною вантажопідйомністю.
  Static safety factor required: Потрібний статичний коефіцієнт запасу
  The bearing's bore must be…: Внутрішній діаметр підшипника має дорівнювати діаметру вала {d=}.
  Bearing: Підшипник
  None has a bore of {=d}.: Підшипників із внутрішнім діаметром {=d} у ній немає.
  We choose deep groove ball bearing…: >-
    Вибираємо кульковий радіальний однорядний підшипник {=bearing} за ГОСТ 8338-75 з розмірами {bearing.d=}, {bearing.D=}, {bearing.B=}
    і вантажопідйомністю {C=}, {C_0=}.
  "{C=} and {C_0=} are not those…": >-
    {C=} і {C_0=} не відповідають підшипнику {=bearing}, у якого {=bearing.C} і {=bearing.C_0}; приберіть вантажопідйомності або
    `bearing`
  Bore equal to the shaft's diameter: Посадка підшипника на вал
  Greatest axial force: Обмеження осьового навантаження
  so the bearing can take this axial force: осьове навантаження допустиме
  Makers allow a small…: Для малих підшипників і особливо легкої серії виробники допускають осьову силу до чверті {C_0=}, а задано {F_a=}.
  No deep groove ball bearing has both…: Кулькових радіальних підшипників із {C=} і {C_0=} не буває. Звірте обидва значення з каталогом виробника.
  No deep groove ball bearing with a bore…: Кулькових радіальних підшипників із внутрішнім діаметром {=d} і {C=} не буває. Звірте обидва значення з каталогом виробника.
  "{n_lim=} is about three times…": "{n_lim=} приблизно втричі або ще більше перевищує граничну частоту обертання звичайного підшипника такого розміру. Звірте її з каталогом виробника."
  Relative axial load: Відносне осьове навантаження
  Limit of the axial share: Коефіцієнт впливу осьового навантаження
  The table of load factors starts…: >-
    Таблиця коефіцієнтів починається з відносного осьового навантаження 0,014, тому продовжуємо її степеневою залежністю, якій вона
    відповідає.
  Radial load factor: Коефіцієнт радіального навантаження
  Axial load factor: Коефіцієнт осьового навантаження
  So near to {e}…: Поблизу {e} через округлення таблиці інша пара коефіцієнтів дає більше, і ми приймаємо більше навантаження.
  Equivalent dynamic load: Еквівалентне динамічне навантаження
  Dynamic load rating needed: Потрібна динамічна вантажопідйомність
  Rating life: Розрахунковий ресурс
  Life: Довговічність підшипника
  so the bearing lasts as long as wanted: потрібний ресурс забезпечено
  Greatest load: Обмеження найбільшого навантаження
  so the formula for the life applies: формула ресурсу застосовна
  Speed parameter: Швидкісний параметр
  Mean diameter: Середній діаметр
  The extra-light series…: Для особливо легкої серії допускається частота обертання, вища на 10 %.
  The bearing's size is not given…: Розміри підшипника не задано, тому {d_m} оцінюємо зверху.
  A bearing of these ratings…: >-
    Середній діаметр підшипника такої вантажопідйомності може сягати {=d_m}, що забагато для {n=}. Задайте {n_lim} за каталогом
    виробника.
  Speed within the limit: Обмеження частоти обертання
  so the bearing may run at this speed: частота обертання допустима
  Equivalent static load: Еквівалентне статичне навантаження
  Static rating: Статична міцність
  so the static rating is enough: статичну міцність забезпечено

  The bearing in section, and its loads: Схема навантаження підшипника
  Bearing {=bearing}: Підшипник {=bearing}
