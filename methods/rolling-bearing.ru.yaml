# The Russian text of rolling-bearing.yaml. docs/method.md describes the format.
translation: ru

symbols:
  K_B: K_Б
  n_c: n_р
  C_req: C_треб
  n_lim: n_пр

text:
  Life of a rolling bearing: Расчёт подшипника качения
  A deep groove ball bearing carries…: >-
    Шариковый радиальный подшипник воспринимает радиальную и осевую силы. Проверяем его ресурс, наибольшую нагрузку, частоту вращения и
    статическую грузоподъёмность.
  The bearing has one row of balls…: >-
    Подшипник однорядный, с нормальным зазором, работает при температуре до 100 °C. Расчётного ресурса достигают 90 % подшипников.
  The forces are the greatest…: Заданы наибольшие длительно действующие силы. Переменность нагрузки учтена коэффициентом эквивалентности.
  The least load, the fits…: Наименьшая нагрузка, посадки и вязкость смазочного материала не проверяются.
  GOST 20918-75. Rolling…: ГОСТ 20918-75. Подшипники качения. Метод расчёта предельной частоты вращения.
  GOST 18855. Rolling…: ГОСТ 18855. Подшипники качения. Динамическая грузоподъёмность и номинальный ресурс.
  GOST 18854. Rolling…: ГОСТ 18854. Подшипники качения. Статическая грузоподъёмность.

  Radial force: Радиальная сила
  Axial force: Осевая сила
  Speed: Частота вращения
  Life wanted: Требуемый ресурс
  Bore: Внутренний диаметр
  Service factor: Коэффициент безопасности
  Equivalent load factor: Коэффициент эквивалентности
  Life factor for material and lubrication: Коэффициент качества металла и условий эксплуатации
  Turning ring: Вращающееся кольцо
  inner: внутреннее
  outer: наружное
  Lubricant: Смазочный материал
  grease: пластичный
  oil: жидкий
  Duty: Условия работы
  normal: обычные
  with shocks: с ударами
  quiet running: с плавным ходом
  Limiting speed: Предельная частота вращения
  Dynamic load rating: Динамическая грузоподъёмность
  Static load rating: Статическая грузоподъёмность

  give both ratings…: задайте обе грузоподъёмности, {C} и {C_0}, или ни одной
  Rotation factor: Коэффициент вращения
  Radial force of the equivalent steady duty: Радиальная сила эквивалентного постоянного режима
  Axial force of the equivalent steady duty: Осевая сила эквивалентного постоянного режима
  Below 10 rpm…: При частоте вращения менее 10 об/мин ресурс рассчитываем как при 10 об/мин.
  Design speed: Расчётная частота вращения
  Life wanted, in millions of revolutions: Требуемый ресурс в миллионах оборотов
  Below 1 rpm…: При частоте вращения менее 1 об/мин подшипник подбираем только по статической грузоподъёмности.
  Static safety factor required: Требуемый статический коэффициент запаса
  The bearing's bore must be…: Внутренний диаметр подшипника должен быть равен диаметру вала {d=}.
  Bearing: Подшипник
  None has a bore of {=d}.: Подшипников с внутренним диаметром {=d} в ней нет.
  We choose deep groove ball bearing…: >-
    Выбираем шариковый радиальный однорядный подшипник {=bearing} по ГОСТ 8338-75 с размерами {bearing.d=}, {bearing.D=}, {bearing.B=} и
    грузоподъёмностью {C=}, {C_0=}.
  "{C=} and {C_0=} are not those…": >-
    {C=} и {C_0=} не соответствуют подшипнику {=bearing}, у которого {=bearing.C} и {=bearing.C_0}; уберите грузоподъёмности или
    `bearing`
  Bore equal to the shaft's diameter: Посадка подшипника на вал
  Greatest axial force: Ограничение осевой нагрузки
  so the bearing can take this axial force: осевая нагрузка допустима
  Makers allow a small…: Для малых подшипников и особо лёгкой серии изготовители допускают осевую силу до четверти {C_0=}, а задано {F_a=}.
  No deep groove ball bearing has both…: Шариковых радиальных подшипников с {C=} и {C_0=} не бывает. Сверьте оба значения с каталогом изготовителя.
  No deep groove ball bearing with a bore…: Шариковых радиальных подшипников с внутренним диаметром {=d} и {C=} не бывает. Сверьте оба значения с каталогом изготовителя.
  "{n_lim=} is about three times…": "{n_lim=} примерно втрое или ещё больше превышает предельную частоту вращения обычного подшипника такого размера. Сверьте её с каталогом изготовителя."
  Relative axial load: Относительная осевая нагрузка
  Limit of the axial share: Коэффициент осевого нагружения
  The table of load factors starts…: >-
    Таблица коэффициентов начинается с относительной осевой нагрузки 0,014, поэтому продолжаем её степенной зависимостью, которой она
    следует.
  Radial load factor: Коэффициент радиальной нагрузки
  Axial load factor: Коэффициент осевой нагрузки
  So near to {e}…: Вблизи {e} из-за округления таблицы другая пара коэффициентов даёт больше, и мы принимаем большую нагрузку.
  Equivalent dynamic load: Эквивалентная динамическая нагрузка
  Dynamic load rating needed: Требуемая динамическая грузоподъёмность
  Rating life: Расчётный ресурс
  Life: Долговечность подшипника
  so the bearing lasts as long as wanted: требуемый ресурс обеспечен
  Greatest load: Ограничение наибольшей нагрузки
  so the formula for the life applies: формула ресурса применима
  Speed parameter: Скоростной параметр
  Mean diameter: Средний диаметр
  The extra-light series…: Для особо лёгкой серии допускается частота вращения на 10 % выше.
  The bearing's size is not given…: Размеры подшипника не заданы, поэтому {d_m} оцениваем сверху.
  A bearing of these ratings…: >-
    Средний диаметр подшипника такой грузоподъёмности может достигать {=d_m}, что слишком много для {n=}. Задайте {n_lim} по каталогу
    изготовителя.
  Speed within the limit: Ограничение частоты вращения
  so the bearing may run at this speed: частота вращения допустима
  Equivalent static load: Эквивалентная статическая нагрузка
  Static rating: Статическая прочность
  so the static rating is enough: статическая прочность обеспечена

  The bearing in section, and its loads: Схема нагружения подшипника
  Bearing {=bearing}: Подшипник {=bearing}
