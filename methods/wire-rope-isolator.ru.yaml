# The Russian text of wire-rope-isolator.yaml. docs/method.md describes the format.
translation: ru

symbols:
  sigma_el: sigma_у
  Y_st: Y_ст
  sigma_res: sigma_рез
  T_adm: "[T]"
  f_adm: "[f]"
  Y_adm: "[Y]"
  k_eq: k_экв
  f_res: f_рез
  T_res: T_рез
  Y_res: Y_рез
  P_res: P_рез

text:
  Wire-rope isolator: Тросовый виброизолятор
  A length of steel rope is bent as a cantilever…: >-
    Отрезок стального троса изгибается как консоль силой, изменяющейся по симметричному циклу. Его винтовые элементы сначала
    сцеплены, а затем один за другим проскальзывают с сухим трением, что и даёт петлю гистерезиса.
  The elements are elastic…: >-
    Элементы упруги, сечение неизменно, прогибы малы. Трения внутри слоя нет, контактное давление задано при свивке.
  Unloading and reloading…: >-
    Разгрузка и повторное нагружение следуют принципу Мазинга. Виброизолятор линеаризуется при каждой амплитуде, а статическая нагрузка
    учитывается только в ограничениях прогиба и напряжения. Усталость проволок не проверяется.
  Neither theory has been compared here…: >-
    Ни одна из теорий не сопоставлялась здесь с измеренной петлёй. Разница между ними характеризует неопределённость.

  # Inputs
  Free length: Свободная длина троса
  Force amplitude: Амплитуда силы
  Core diameter, or 0 for a fibre core: Диаметр сердечника
  Young's modulus: Модуль упругости
  Elastic limit of the elements: Предел упругости элементов
  Friction coefficient: Коэффициент трения
  lapshov: Лапшова
  spreading: Папайлиу
  Theory: Теория
  Sections along the length: Число сечений по длине
  Rope legs in the isolator: Число тросовых элементов
  Isolated mass: Масса объекта
  Amplitude of the base's displacement: Амплитуда перемещения основания
  Transmissibility allowed: Допускаемый коэффициент передачи
  Highest resonance allowed: Допускаемая резонансная частота
  Travel allowed: Допускаемый ход
  Layers, innermost first: Слои троса, начиная с внутреннего
  Layer: Слой
  Number of elements: Число элементов
  Element diameter: Диаметр элемента
  Lay angle: Угол свивки
  Laying tension: Натяжение при свивке
  Radius of the layer: Радиус слоя
  Angle of the first element at the tip: Начальный угол первого элемента

  an isolator needs all of `legs`, `m` and `a_0`: нужно задать {legs}, {m} и {a_0}

  Geometry of the layers: Геометрия слоёв
  Radius at which the elements touch: Радиус, при котором элементы соприкасаются
  the elements of layer {=k} can't fit…: элементы слоя {=k} не помещаются на радиусе {=r}
  Area of an element: Площадь сечения элемента
  Second moment of the loose elements: Момент инерции свободных элементов слоя
  What they add while they stick: Добавка к моменту инерции при сцеплении

  Friction and the first slip: Трение и начало проскальзывания
  layer {=k}, at {r=}…: слой {=k} перекрывает нижележащий более чем на 3 % диаметра
  Friction on an element per length: Погонная сила трения на элементе
  At {r=}, the elements…: При {r=} элементы слоя {=k} не касаются ни друг друга, ни нижележащего слоя, поэтому трение их не удерживает.
  Force over second moment at its first slip: Отношение силы к моменту инерции в начале проскальзывания

  Stiffness and damping: Жёсткость и демпфирование
  Second moment with every element loose: Момент инерции при полном проскальзывании
  Second moment with every element stuck: Момент инерции при полном сцеплении
  Force below which nothing slips: Сила начала проскальзывания
  Mohr's integral over sections whose elements slip one by one: Интеграл Мора с учётом последовательного проскальзывания элементов
  Deflection amplitude: Амплитуда прогиба
  Energy lost in a cycle: Энергия, рассеянная за цикл
  Sections used: Принятое число сечений
  Equivalent stiffness: Эквивалентная жёсткость
  Specific damping capacity: Коэффициент рассеяния энергии
  Equivalent damping ratio: Относительное демпфирование
  Limits of the theory: Границы применимости теории
  Diameter of the rope: Диаметр троса
  The free length,…: Свободная длина {=L} меньше четырёх диаметров троса, {D=}, поэтому он не изгибается как тонкий стержень.
  Sections that the lay needs: Число сечений, нужное при этой свивке
  With {K=}, the sections…: При {K=} сечения расположены слишком редко для этой свивки. Задайте не менее {=K_min} или не задавайте {K}.
  Stress in an element at the root…: Напряжение в элементе у заделки от свивки и прогиба y
  Stress at the force amplitude: Напряжение при амплитудной силе
  The elements reach…: Напряжение в элементах, около {=sigma_P}, превышает предел упругости {sigma_el=}.
  Loops and slip: Петли гистерезиса и проскальзывание
  The deflection, {=Y}, exceeds a fifth…: Прогиб {=Y} больше пятой части длины, и теория малых прогибов неприменима.
  Nested hysteresis loops: Поле петель гистерезиса
  Deflection: Прогиб
  Force: Сила
  Deflection at the first slip: Прогиб в начале проскальзывания
  The same loops, scaled by the first slip: Поле петель в безразмерных координатах
  ξ, the deflection over {Y_s}: ξ — прогиб, отнесённый к {Y_s}
  η, the force over {P_s}: η — сила, отнесённая к {P_s}
  Where the elements have slipped at full…: >-
    Зоны проскальзывания при наибольшей силе на развёртках слоёв от 0 до 360°; свободный конец слева
  Layer {=k}: Слой {=k}
  Equivalent stiffness against amplitude: Зависимость эквивалентной жёсткости от амплитуды
  Deflection amplitude {Y}: Амплитуда прогиба {Y}
  all stuck: полное сцепление
  all loose: полное проскальзывание
  nominal point: номинальная точка
  Damping ratio against amplitude: Зависимость относительного демпфирования от амплитуды
  The two theories side by side: Сравнение двух теорий
  The isolator: Виброизолятор
  The resonance by equivalent linearisation: Резонанс по методу эквивалентной линеаризации
  Resonance frequency: Резонансная частота
  Peak transmissibility:
    peak: Коэффициент передачи
    else: Коэффициент передачи на резонансе
  Greatest deflection of a leg: Наибольший прогиб элемента
  Greatest force on a leg: Наибольшая сила на элементе
  Sag under the weight…: Прогиб от веса после того, как вибрация освободит элементы
  A leg sags by…: >-
    Прогиб тросового элемента от веса {=Y_st} и амплитуда при резонансе {=Y_res} вместе превышают пятую часть его длины, где теория уже неприменима.
  Stress at resonance: Напряжение при резонансе
  At resonance the elements…: При резонансе напряжение в элементах, около {=sigma_res}, превышает предел упругости {sigma_el=}.
  Travel: Ход виброизолятора
  Transmissibility at {a_0=}: Коэффициент передачи при {a_0=}
  Frequency: Частота
  Transmissibility: Коэффициент передачи
  limit: предел
  resonance: резонанс

  # Scheme
  The rope's section at the tip, and the rope as a cantilever: Сечение троса и расчётная схема
