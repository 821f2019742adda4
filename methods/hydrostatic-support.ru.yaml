# The Russian text of hydrostatic-support.yaml. docs/method.md describes the format.
translation: ru

symbols:
  p_s: p_п
  A_e: A_эф
  p_k: p_к
  a_in: a_вх
  a_rms: a_ск
  h_rms: h_ск
  f_peak: f_рез
  T_peak: T_рез

text:
  Hydrostatic support under random vibration: Гидростатическая опора при случайной вибрации
  A heavy object rests on a circular hydrostatic…: >-
    Тяжёлый объект установлен на круглой однокамерной гидростатической опоре, основание которой совершает случайные колебания.
  The model is linear…: Модель линейная и выведена здесь из теории смазки. Из источника взята только постановка задачи.
  The flow is laminar and has no inertia…: >-
    Течение ламинарное и безынерционное, поверхности жёсткие и параллельные, перемещения малы.
  The vibration is stationary…: >-
    Вибрация стационарна и равна нулю вне заданного спектра. Пиковые значения приняты равными трём средним квадратическим.

  # Inputs
  Supported mass: Масса объекта
  Radius of the recess: Радиус камеры
  Outer radius: Наружный радиус опоры
  Working gap: Рабочий зазор
  Supply pressure:
    supply: Достаточность давления питания
    else: Давление питания
  capillary: капилляр
  orifice: диафрагма
  Restrictor: Дроссель
  Viscosity: Динамическая вязкость
  Bulk modulus: Модуль объёмной упругости
  Density of the liquid: Плотность жидкости
  Volume behind the restrictor: Объём жидкости за дросселем
  Spectrum of the base's acceleration: Спектр ускорения основания
  Point: Точка
  Frequency: Частота
  Spectral density: Спектральная плотность

  the pad, {r_2=}, must be larger than its recess, {r_1=}: "{r_2} должен быть больше {r_1}"
  the spectrum is out of order at {f=}…: частоты спектра должны возрастать

  Statics: Статический расчёт
  Effective area: Эффективная площадь
  Pressure in the recess: Давление в камере
  Flow: Расход жидкости
  Pump power: Мощность насоса
  Damping of the squeezed film: Коэффициент демпфирования слоя
  The land from…: Ширина перемычки от {r_1=} до {r_2=} меньше десяти зазоров, {h=}, поэтому теория тонкого слоя неприменима.
  Mean speed of the liquid…: Средняя скорость жидкости на входе в зазор
  Reynolds number: Число Рейнольдса
  The liquid enters…: >-
    Жидкость входит в зазор со скоростью {v=} при {Re=}. Модель применима, если число Рейнольдса меньше 1000, а динамическое давление
    меньше десятой доли {p_k}. Уменьшите зазор или возьмите более вязкую жидкость.
  Mass that the film's inertia adds: Присоединённая масса слоя
  The film's inertia adds…: Присоединённая масса слоя {m_f=} превышает десятую долю массы объекта, а модель её не учитывает.
  The base's vibration: Вибрация основания
  RMS acceleration of the base: Среднее квадратическое ускорение основания
  Stiffness and stability: Жёсткость и устойчивость
  Change of flow with the recess pressure: Гидравлическая проводимость
  Static stiffness: Статическая жёсткость
  Coefficients of the characteristic cubic: Коэффициенты характеристического уравнения
  Stability by Hurwitz's criterion: Устойчивость по критерию Гурвица
  Response: Реакция на случайную вибрацию
  The response over the spectrum: Реакция опоры в пределах спектра
  RMS acceleration of the object: Среднее квадратическое ускорение объекта
  RMS change of the gap: Среднее квадратическое изменение зазора
  Frequency of the peak: Частота максимума
  Peak transmissibility: Наибольший коэффициент передачи
  Gap stays open: Сохранение зазора
  Film stays in compression: Отсутствие отрыва
  Recess pressure that would carry the peak load: Давление в камере, нужное при пиковой нагрузке
  The peaks of the load…: >-
    При пиковой нагрузке нужно давление {p_max=}, большее давления питания {p_s=}, поэтому зазор может уменьшиться сильнее, чем по
    линейной модели.
  Transmissibility of the pad: Коэффициент передачи опоры
  Transmissibility: Коэффициент передачи
  peak: максимум
  Spectra of the base and of the object: Спектры ускорения основания и объекта
  object: объект
  base: основание
  The pad can't carry the object steadily…: Опора не удерживает объект устойчиво, поэтому установившейся реакции не существует.

  # Scheme
  The pad in section, with its gap enlarged: Схема опоры; зазор показан увеличенным

  # What a note says of parts and checks
  "so the supply is enough": "давления питания достаточно"
  "so the support is stable": "опора устойчива по критерию Гурвица"
  "so the gap stays open": "зазор не закрывается"
