# The Ukrainian text of roller-chain.yaml. docs/method.md describes the format.
translation: uk

symbols:
  K: K_е
  p_adm: "[p]"
  z_1r: z'_1
  z_2r: z'_2
  u_f: u_ф
  K_d: K_д
  K_adj: K_рег
  K_lub: K_зм
  K_sh: K_реж
  d_1: d_д1
  d_2: d_д2
  d_a1: D_e1
  d_a2: D_e2
  z_m: z_сер
  L_r: L'_t
  F_shaft: F_в
  K_s: K'_д
  n_max: "[n_1]"
  p_0: "[p_0]"
  s_min: "[s]"
  t_in: t_д
  P_f: "[P_пл]"
  P_i: "[P_рол]"

text:
  Roller chain drive: Розрахунок ланцюгової передачі
  A single roller chain joins…: >-
    Однорядний роликовий ланцюг з’єднує дві зірочки, менша з яких — ведуча. Ланцюг вибираємо за частотою обертання, тиском у шарнірах,
    від якого залежить його зношування, руйнівним навантаженням і допустимою потужністю.
  The line of centres…: Лінія центрів нахилена до горизонту не більше ніж на 40°.
  The power ratings are…: >-
    Допустимі потужності визначено за формулами Американської асоціації виробників ланцюгів для добре змащеного стандартного ланцюга
    того самого кроку за ресурсу 15 000 год.
  The sprockets' strength…: Міцність зірочок, пускові перевантаження й резонанс не перевіряємо.

  Torque on the driving sprocket: Обертальний момент на ведучій зірочці
  Speed of the driving sprocket: Частота обертання ведучої зірочки
  Ratio wanted: Потрібне передатне число
  Load: Навантаження
  steady: спокійне
  with moderate shocks: з помірними поштовхами
  with heavy shocks: із сильними ударами
  Adjustment of the tension: Регулювання натягу
  by moving a shaft: переміщенням вала
  by an idler: натяжною зірочкою
  none: відсутнє
  Lubrication: Змащування
  in an oil bath: в оливній ванні
  by drip: краплинне
  periodic: періодичне
  Shifts a day: Число змін на добу
  one: одна
  two: дві
  three: три
  First centre distance in pitches: Попередня міжосьова відстань у кроках
  Service factor: Коефіцієнт експлуатації
  Allowable pressure in the hinges: Допустимий тиск у шарнірах

  Advised number of teeth of the driving sprocket: Рекомендоване число зубців ведучої зірочки
  Teeth and links: Числа зубців і ланок
  An odd number of teeth is preferred…: "Перевагу надаємо непарному числу зубців: за парного числа ланок воно дає рівномірне зношування."
  Number of teeth of the driving sprocket: Число зубців ведучої зірочки
  We take {z_1=}.: Приймаємо {z_1=}.
  Number of teeth that the ratio needs on the driven sprocket: Розрахункове число зубців веденої зірочки
  We take {z_2=}.: Приймаємо {z_2=}.
  Fewest teeth: Найменше число зубців
  so the chain runs evenly enough: плавність ходу забезпечено
  Number of teeth of the driven sprocket: Число зубців веденої зірочки
  the smaller sprocket must drive…: ведучою має бути менша зірочка, а задано {z_1=} і {z_2=}
  Most teeth: Найбільше число зубців
  so a worn chain will not jump the teeth: зношений ланцюг не зіскакуватиме із зірочки
  Actual ratio: Фактичне передатне число
  Deviation of the ratio: Відхилення передатного числа
  Accuracy of the ratio: Точність передатного числа
  so the deviation is allowable: відхилення допустиме
  Speed of the driven sprocket: Частота обертання веденої зірочки
  Factor for shocks: Коефіцієнт динамічності навантаження
  Factor for adjustment: Коефіцієнт способу регулювання
  Factor for lubrication: Коефіцієнт способу змащування
  Factor for shifts: Коефіцієнт режиму роботи
  Factor for the centre distance: Коефіцієнт міжосьової відстані
  Service factor of this drive in an oil bath: Коефіцієнт експлуатації цієї передачі в оливній ванні
  The service factor {K=} is less…: Коефіцієнт експлуатації {K=} менший, ніж мала б ця передача навіть в оливній ванні, {K_min=}.
  Factor for shocks in the checks of strength: Коефіцієнт динамічності в розрахунках на міцність
  Factor for the number of teeth: Коефіцієнт числа зубців
  Power transmitted: Передавана потужність

  Choice of the chain: Вибір ланцюга
  Chain: Ланцюг
  We choose chain…: >-
    Вибираємо ланцюг {=chain} за ГОСТ 13568 із кроком {t=}, площею проєкції опорної поверхні шарніра {chain.A=} і руйнівним
    навантаженням {chain.Q=}.
  Pitch: Крок ланцюга
  Highest speed of the small sprocket…: Допустима частота обертання малої зірочки за цього кроку
  Speed of the small sprocket: Обмеження частоти обертання
  so this pitch suits the speed: частота обертання допустима для цього кроку
  The chain runs at…: Ланцюг працює за {n_1=} і {v=}, тоді як звичайні ланцюги цього кроку застосовують до {=n_max} і 15 м/с. Зменште частоту обертання або прийміть цей сумнів, якщо виробник ланцюга її допускає.
  The handbook's tables end…: Навіть для найменшого кроку таблиці наведено лише до 1250 об/хв. Зменште частоту обертання або задайте `p_adm` за даними виробника для {n_1=} і прийміть сумнів `speed`, зазначивши його межу.
  "{p_adm=} is far above…": "{p_adm=} набагато вищий за табличне значення {=p_0} для цього кроку й частоти обертання. Звірте його з даними виробника."
  Speed at which the tables are read: Частота обертання для вибору табличних значень
  Pitch diameter of the driving sprocket: Ділильний діаметр ведучої зірочки
  Tangential force: Колова сила
  Pressure in the hinges: Тиск у шарнірах
  Allowable pressure with 17 teeth: Допустимий тиск за 17 зубців
  Wear of the hinges: Зносостійкість шарнірів
  so the chain resists wear: зносостійкість ланцюга забезпечено
  Tension from the centrifugal force: Натяг від відцентрових сил
  Tension from sag…: Натяг від провисання, де 6 — коефіцієнт для горизонтальної передачі
  Safety factor against breaking: Коефіцієнт запасу міцності ланцюга
  Least safety factor: Нормативний коефіцієнт запасу міцності
  Strength of the chain: Міцність ланцюга
  so the chain is strong enough: міцність ланцюга забезпечено
  Pitch in inches: Крок ланцюга в дюймах
  Power rating by the fatigue of the plates: Допустима потужність за витривалістю пластин
  Fatigue of the plates: Витривалість пластин
  so the plates resist fatigue: витривалість пластин забезпечено
  Power rating by the impacts of the rollers: Допустима потужність за ударною стійкістю роликів
  Impacts of the rollers: Ударна стійкість роликів
  so the rollers withstand their impacts: ударну стійкість роликів забезпечено
  Speed of the chain: Швидкість ланцюга

  Geometry and the load on the shafts: Геометрія передачі та навантаження на вали
  Pitch diameter of the driven sprocket: Ділильний діаметр веденої зірочки
  Ratio of the pitch to the roller's diameter: Геометрична характеристика зачеплення
  Factor of the tooth's height to GOST 591: Коефіцієнт висоти зуба за ГОСТ 591
  Tip diameter of the driving sprocket: Діаметр кола виступів ведучої зірочки
  Tip diameter of the driven sprocket: Діаметр кола виступів веденої зірочки
  Mean number of teeth: Середнє число зубців
  Correction for the difference in teeth: Поправка на різницю чисел зубців
  centres {=a_t} pitches apart…: за міжосьової відстані в кроках {=a_t} одна зірочка опиниться всередині іншої; зазвичай приймають 30–50
  Length of the chain in pitches: Довжина ланцюга в кроках
  Number of links: Число ланок
  An odd number of links…: >-
    За непарного числа ланок, {links=}, потрібна перехідна ланка, слабша, ніж ураховано в розрахунку. Прийміть парне число.
  Centre distance in pitches: Міжосьова відстань у кроках
  The centre distance is…: >-
    Міжосьова відстань у кроках, {=a_p}, виходить за межі 20–80. Короткий ланцюг зношується швидше, ніж ураховано в розрахунку, а довгий
    сильно коливається.
  a chain of {=links} links…: ланцюг із числом ланок {=links} закороткий для зірочок із числами зубців {=z_1} і {=z_2}
  Centre distance: Міжосьова відстань
  Clearance between the sprockets: Зазор між зірочками
  so the sprockets clear each other: зірочки не зачіпають одна одну
  Angle of wrap on the driving sprocket: Кут обхвату ведучої зірочки
  Wrap of the driving sprocket: Обхват ведучої зірочки
  so enough teeth are in mesh: число зубців у зачепленні достатнє
  Load on each shaft: Навантаження на вали

  The chain drive, to scale: Схема ланцюгової передачі
