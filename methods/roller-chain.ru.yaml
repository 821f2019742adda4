# The Russian text of roller-chain.yaml. docs/method.md describes the format.
translation: ru

symbols:
  K: K_э
  p_adm: "[p]"
  z_1r: z'_1
  z_2r: z'_2
  u_f: u_ф
  K_d: K_д
  K_adj: K_рег
  K_lub: K_см
  K_sh: K_реж
  d_1: d_д1
  d_2: d_д2
  d_a1: D_e1
  d_a2: D_e2
  z_m: z_ср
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
  Roller chain drive: Расчёт цепной передачи
  A single roller chain joins…: >-
    Однорядная роликовая цепь соединяет две звёздочки, из которых меньшая — ведущая. Цепь выбираем по частоте вращения, давлению в
    шарнирах, от которого зависит её износ, разрушающей нагрузке и допускаемой мощности.
  The line of centres…: Линия центров наклонена к горизонту не более чем на 40°.
  The power ratings are…: >-
    Допускаемые мощности определены по формулам Американской ассоциации производителей цепей для хорошо смазанной стандартной цепи того
    же шага при ресурсе 15 000 ч.
  The sprockets' strength…: Прочность звёздочек, пусковые перегрузки и резонанс не проверяются.

  Torque on the driving sprocket: Вращающий момент на ведущей звёздочке
  Speed of the driving sprocket: Частота вращения ведущей звёздочки
  Ratio wanted: Требуемое передаточное число
  Load: Нагрузка
  steady: спокойная
  with moderate shocks: с умеренными толчками
  with heavy shocks: с сильными ударами
  Adjustment of the tension: Регулирование натяжения
  by moving a shaft: перемещением вала
  by an idler: натяжной звёздочкой
  none: отсутствует
  Lubrication: Смазывание
  in an oil bath: в масляной ванне
  by drip: капельное
  periodic: периодическое
  Shifts a day: Число смен в сутки
  one: одна
  two: две
  three: три
  First centre distance in pitches: Предварительное межосевое расстояние в шагах
  Service factor: Коэффициент эксплуатации
  Allowable pressure in the hinges: Допускаемое давление в шарнирах

  Advised number of teeth of the driving sprocket: Рекомендуемое число зубьев ведущей звёздочки
  Teeth and links: Числа зубьев и звеньев
  An odd number of teeth is preferred…: "Предпочтительно нечётное число зубьев: при чётном числе звеньев оно даёт равномерный износ."
  Number of teeth of the driving sprocket: Число зубьев ведущей звёздочки
  We take {z_1=}.: Принимаем {z_1=}.
  Number of teeth that the ratio needs on the driven sprocket: Расчётное число зубьев ведомой звёздочки
  We take {z_2=}.: Принимаем {z_2=}.
  Fewest teeth: Наименьшее число зубьев
  so the chain runs evenly enough: плавность хода обеспечена
  Number of teeth of the driven sprocket: Число зубьев ведомой звёздочки
  the smaller sprocket must drive…: ведущей должна быть меньшая звёздочка, а задано {z_1=} и {z_2=}
  Most teeth: Наибольшее число зубьев
  so a worn chain will not jump the teeth: изношенная цепь не будет соскакивать со звёздочки
  Actual ratio: Фактическое передаточное число
  Deviation of the ratio: Отклонение передаточного числа
  Accuracy of the ratio: Точность передаточного числа
  so the deviation is allowable: отклонение допустимо
  Speed of the driven sprocket: Частота вращения ведомой звёздочки
  Factor for shocks: Коэффициент динамичности нагрузки
  Factor for adjustment: Коэффициент способа регулирования
  Factor for lubrication: Коэффициент способа смазывания
  Factor for shifts: Коэффициент режима работы
  Factor for the centre distance: Коэффициент межосевого расстояния
  Service factor of this drive in an oil bath: Коэффициент эксплуатации этой передачи в масляной ванне
  The service factor {K=} is less…: Коэффициент эксплуатации {K=} меньше, чем был бы у этой передачи даже в масляной ванне, {K_min=}.
  Factor for shocks in the checks of strength: Коэффициент динамичности в расчётах на прочность
  Factor for the number of teeth: Коэффициент числа зубьев
  Power transmitted: Передаваемая мощность

  Choice of the chain: Выбор цепи
  Chain: Цепь
  We choose chain…: >-
    Выбираем цепь {=chain} по ГОСТ 13568 с шагом {t=}, площадью проекции опорной поверхности шарнира {chain.A=} и разрушающей нагрузкой
    {chain.Q=}.
  Pitch: Шаг цепи
  Highest speed of the small sprocket…: Допускаемая частота вращения малой звёздочки при этом шаге
  Speed of the small sprocket: Ограничение частоты вращения
  so this pitch suits the speed: частота вращения допустима для этого шага
  The chain runs at…: Цепь работает при {n_1=} и {v=}, тогда как обычные цепи этого шага применяют до {=n_max} и 15 м/с. Снизьте частоту вращения или примите это сомнение, если изготовитель цепи её допускает.
  The handbook's tables end…: Даже для наименьшего шага таблицы даны лишь до 1250 об/мин. Снизьте частоту вращения либо задайте `p_adm` по данным изготовителя для {n_1=} и примите сомнение `speed`, указав его предел.
  "{p_adm=} is far above…": "{p_adm=} намного выше табличного значения {=p_0} для этого шага и частоты вращения. Сверьте его с данными изготовителя."
  Speed at which the tables are read: Частота вращения для выбора табличных значений
  Pitch diameter of the driving sprocket: Делительный диаметр ведущей звёздочки
  Tangential force: Окружная сила
  Pressure in the hinges: Давление в шарнирах
  Allowable pressure with 17 teeth: Допускаемое давление при 17 зубьях
  Wear of the hinges: Износостойкость шарниров
  so the chain resists wear: износостойкость цепи обеспечена
  Tension from the centrifugal force: Натяжение от центробежных сил
  Tension from sag…: Натяжение от провисания, где 6 — коэффициент для горизонтальной передачи
  Safety factor against breaking: Коэффициент запаса прочности цепи
  Least safety factor: Нормативный коэффициент запаса прочности
  Strength of the chain: Прочность цепи
  so the chain is strong enough: прочность цепи обеспечена
  Pitch in inches: Шаг цепи в дюймах
  Power rating by the fatigue of the plates: Допускаемая мощность по выносливости пластин
  Fatigue of the plates: Выносливость пластин
  so the plates resist fatigue: выносливость пластин обеспечена
  Power rating by the impacts of the rollers: Допускаемая мощность по ударной стойкости роликов
  Impacts of the rollers: Ударная стойкость роликов
  so the rollers withstand their impacts: ударная стойкость роликов обеспечена
  Speed of the chain: Скорость цепи

  Geometry and the load on the shafts: Геометрия передачи и нагрузка на валы
  Pitch diameter of the driven sprocket: Делительный диаметр ведомой звёздочки
  Ratio of the pitch to the roller's diameter: Геометрическая характеристика зацепления
  Factor of the tooth's height to GOST 591: Коэффициент высоты зуба по ГОСТ 591
  Tip diameter of the driving sprocket: Диаметр окружности выступов ведущей звёздочки
  Tip diameter of the driven sprocket: Диаметр окружности выступов ведомой звёздочки
  Mean number of teeth: Среднее число зубьев
  Correction for the difference in teeth: Поправка на разность чисел зубьев
  centres {=a_t} pitches apart…: при межосевом расстоянии в шагах {=a_t} одна звёздочка окажется внутри другой; обычно принимают 30–50
  Length of the chain in pitches: Длина цепи в шагах
  Number of links: Число звеньев
  An odd number of links…: >-
    При нечётном числе звеньев, {links=}, нужно переходное звено, которое слабее, чем учтено в расчёте. Примите чётное число.
  Centre distance in pitches: Межосевое расстояние в шагах
  The centre distance is…: >-
    Межосевое расстояние в шагах, {=a_p}, выходит за пределы 20–80. Короткая цепь изнашивается быстрее, чем учтено в расчёте, а длинная
    сильно колеблется.
  a chain of {=links} links…: цепь с числом звеньев {=links} слишком коротка для звёздочек с числами зубьев {=z_1} и {=z_2}
  Centre distance: Межосевое расстояние
  Clearance between the sprockets: Зазор между звёздочками
  so the sprockets clear each other: звёздочки не задевают друг друга
  Angle of wrap on the driving sprocket: Угол обхвата ведущей звёздочки
  Wrap of the driving sprocket: Обхват ведущей звёздочки
  so enough teeth are in mesh: число зубьев в зацеплении достаточно
  Load on each shaft: Нагрузка на валы

  The chain drive, to scale: Схема цепной передачи
