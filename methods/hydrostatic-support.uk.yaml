# The Ukrainian text of hydrostatic-support.yaml. docs/method.md describes the format.
translation: uk

symbols:
  p_s: p_ж
  A_e: A_еф
  p_k: p_к
  a_in: a_вх
  a_rms: a_ск
  h_rms: h_ск
  f_peak: f_рез
  T_peak: T_рез

text:
  Hydrostatic support under random vibration: Гідростатична опора за випадкової вібрації
  A heavy object rests on a circular hydrostatic…: >-
    Важкий об'єкт установлено на круглій однокамерній гідростатичній опорі, основа якої здійснює випадкові коливання.
  The model is linear…: Модель лінійна, її виведено тут із теорії мащення. Із джерела взято лише постановку задачі.
  The flow is laminar and has no inertia…: Течія ламінарна й безінерційна, поверхні жорсткі й паралельні, переміщення малі.
  The vibration is stationary…: >-
    Вібрація стаціонарна й дорівнює нулю поза заданим спектром. Пікові значення прийнято рівними трьом середнім квадратичним.

  # Inputs
  Supported mass: Маса об'єкта
  Radius of the recess: Радіус камери
  Outer radius: Зовнішній радіус опори
  Working gap: Робочий зазор
  Supply pressure:
    supply: Достатність тиску живлення
    else: Тиск живлення
  capillary: капіляр
  orifice: діафрагма
  Restrictor: Дросель
  Viscosity: Динамічна в'язкість
  Bulk modulus: Модуль об'ємної пружності
  Density of the liquid: Густина рідини
  Volume behind the restrictor: Об'єм рідини за дроселем
  Spectrum of the base's acceleration: Спектр прискорення основи
  Point: Точка
  Frequency: Частота
  Spectral density: Спектральна густина

  the pad, {r_2=}, must be larger than its recess, {r_1=}: "{r_2} має бути більшим за {r_1}"
  the spectrum is out of order at {f=}…: частоти спектра мають зростати

  Statics: Статичний розрахунок
  Effective area: Ефективна площа
  Pressure in the recess: Тиск у камері
  Flow: Витрата рідини
  Pump power: Потужність насоса
  Damping of the squeezed film: Коефіцієнт демпфування шару
  The land from…: Ширина перемички від {r_1=} до {r_2=} менша за десять зазорів, {h=}, тому теорія тонкого шару незастосовна.
  Mean speed of the liquid…: Середня швидкість рідини на вході в зазор
  Reynolds number: Число Рейнольдса
  The liquid enters…: >-
    Рідина входить у зазор зі швидкістю {v=} за {Re=}. Модель застосовна, якщо число Рейнольдса менше за 1000, а динамічний тиск менший
    за десяту частку {p_k}. Зменште зазор або візьміть в'язкішу рідину.
  Mass that the film's inertia adds: Приєднана маса шару
  The film's inertia adds…: Приєднана маса шару {m_f=} перевищує десяту частку маси об'єкта, а модель її не враховує.
  The base's vibration: Вібрація основи
  RMS acceleration of the base: Середнє квадратичне прискорення основи
  Stiffness and stability: Жорсткість і стійкість
  Change of flow with the recess pressure: Гідравлічна провідність
  Static stiffness: Статична жорсткість
  Coefficients of the characteristic cubic: Коефіцієнти характеристичного рівняння
  Stability by Hurwitz's criterion: Стійкість за критерієм Гурвіца
  Response: Реакція на випадкову вібрацію
  The response over the spectrum: Реакція опори в межах спектра
  RMS acceleration of the object: Середнє квадратичне прискорення об'єкта
  RMS change of the gap: Середня квадратична зміна зазору
  Frequency of the peak: Частота максимуму
  Peak transmissibility: Найбільший коефіцієнт передачі
  Gap stays open: Збереження зазору
  Film stays in compression: Відсутність відриву
  Recess pressure that would carry the peak load: Тиск у камері, потрібний за пікового навантаження
  The peaks of the load…: >-
    За пікового навантаження потрібен тиск {p_max=}, більший за тиск живлення {p_s=}, тому зазор може зменшитися сильніше, ніж за
    лінійною моделлю.
  Transmissibility of the pad: Коефіцієнт передачі опори
  Transmissibility: Коефіцієнт передачі
  peak: максимум
  Spectra of the base and of the object: Спектри прискорення основи та об'єкта
  object: об'єкт
  base: основа
  The pad can't carry the object steadily…: Опора не утримує об'єкт стійко, тому усталеної реакції не існує.

  # Scheme
  The pad in section, with its gap enlarged: Схема опори; зазор показано збільшеним

  # What a note says of parts and checks
  "so the supply is enough": "тиску живлення достатньо"
  "so the support is stable": "опора стійка за критерієм Гурвіца"
  "so the gap stays open": "зазор не закривається"
