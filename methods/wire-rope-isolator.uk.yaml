# The Ukrainian text of wire-rope-isolator.yaml. docs/method.md describes the format.
translation: uk

symbols:
  sigma_el: sigma_пр
  Y_st: Y_ст
  sigma_res: sigma_рез
  T_adm: "[T]"
  f_adm: "[f]"
  Y_adm: "[Y]"
  k_eq: k_екв
  f_res: f_рез
  T_res: T_рез
  Y_res: Y_рез
  P_res: P_рез

text:
  Wire-rope isolator: Тросовий віброізолятор
  A length of steel rope is bent as a cantilever…: >-
    Відрізок сталевого троса згинається як консоль силою, що змінюється за симетричним циклом. Його гвинтові елементи спершу
    зчеплені, а потім один за одним проковзують із сухим тертям, що й дає петлю гістерезису.
  The elements are elastic…: >-
    Елементи пружні, переріз незмінний, прогини малі. Тертя всередині шару немає, контактний тиск задано під час звивання.
  Unloading and reloading…: >-
    Розвантаження й повторне навантаження відповідають принципу Мазінга. Віброізолятор лінеаризуємо за кожної амплітуди, а статичне
    навантаження враховуємо лише в обмеженнях прогину й напруження. Втому дротів не перевіряємо.
  Neither theory has been compared here…: >-
    Жодну з теорій не зіставляли тут із виміряною петлею. Різниця між ними характеризує невизначеність.

  # Inputs
  Free length: Вільна довжина троса
  Force amplitude: Амплітуда сили
  Core diameter, or 0 for a fibre core: Діаметр осердя
  Young's modulus: Модуль пружності
  Elastic limit of the elements: Границя пружності елементів
  Friction coefficient: Коефіцієнт тертя
  lapshov: Лапшова
  spreading: Папайліу
  Theory: Теорія
  Sections along the length: Кількість перерізів за довжиною
  Rope legs in the isolator: Кількість тросових елементів
  Isolated mass: Маса об'єкта
  Amplitude of the base's displacement: Амплітуда переміщення основи
  Transmissibility allowed: Допустимий коефіцієнт передачі
  Highest resonance allowed: Допустима резонансна частота
  Travel allowed: Допустимий хід
  Layers, innermost first: Шари троса, починаючи з внутрішнього
  Layer: Шар
  Number of elements: Кількість елементів
  Element diameter: Діаметр елемента
  Lay angle: Кут звивання
  Laying tension: Натяг під час звивання
  Radius of the layer: Радіус шару
  Angle of the first element at the tip: Початковий кут першого елемента

  an isolator needs all of `legs`, `m` and `a_0`: потрібно задати {legs}, {m} і {a_0}

  Geometry of the layers: Геометрія шарів
  Radius at which the elements touch: Радіус, за якого елементи дотикаються
  the elements of layer {=k} can't fit…: елементи шару {=k} не вміщуються на радіусі {=r}
  Area of an element: Площа перерізу елемента
  Second moment of the loose elements: Момент інерції вільних елементів шару
  What they add while they stick: Додаток до моменту інерції за зчеплення

  Friction and the first slip: Тертя й початок проковзування
  layer {=k}, at {r=}…: шар {=k} перекриває нижчий більш ніж на 3 % діаметра
  Friction on an element per length: Погонна сила тертя на елементі
  At {r=}, the elements…: За {r=} елементи шару {=k} не торкаються ні один одного, ні нижчого шару, тому тертя їх не утримує.
  Force over second moment at its first slip: Відношення сили до моменту інерції на початку проковзування

  Stiffness and damping: Жорсткість і демпфування
  Second moment with every element loose: Момент інерції за повного проковзування
  Second moment with every element stuck: Момент інерції за повного зчеплення
  Force below which nothing slips: Сила початку проковзування
  Mohr's integral over sections whose elements slip one by one: Інтеграл Мора з урахуванням послідовного проковзування елементів
  Deflection amplitude: Амплітуда прогину
  Energy lost in a cycle: Енергія, розсіяна за цикл
  Sections used: Прийнята кількість перерізів
  Equivalent stiffness: Еквівалентна жорсткість
  Specific damping capacity: Коефіцієнт розсіяння енергії
  Equivalent damping ratio: Відносне демпфування
  Limits of the theory: Межі застосовності теорії
  Diameter of the rope: Діаметр троса
  The free length,…: Вільна довжина {=L} менша за чотири діаметри троса, {D=}, тому він не згинається як тонкий стрижень.
  Sections that the lay needs: Кількість перерізів, потрібне за цього звивання
  With {K=}, the sections…: За {K=} перерізи розташовано надто рідко для цього звивання. Задайте щонайменше {=K_min} або не задавайте {K}.
  Stress in an element at the root…: Напруження в елементі біля защемлення від звивання та прогину y
  Stress at the force amplitude: Напруження за амплітудної сили
  The elements reach…: Напруження в елементах, близько {=sigma_P}, перевищує границю пружності {sigma_el=}.
  Loops and slip: Петлі гістерезису та проковзування
  The deflection, {=Y}, exceeds a fifth…: Прогин {=Y} більший за п'яту частину довжини, і теорія малих прогинів незастосовна.
  Nested hysteresis loops: Поле петель гістерезису
  Deflection: Прогин
  Force: Сила
  Deflection at the first slip: Прогин на початку проковзування
  The same loops, scaled by the first slip: Поле петель у безрозмірних координатах
  ξ, the deflection over {Y_s}: ξ — прогин, віднесений до {Y_s}
  η, the force over {P_s}: η — сила, віднесена до {P_s}
  Where the elements have slipped at full…: >-
    Зони проковзування за найбільшої сили на розгортках шарів від 0 до 360°; вільний кінець ліворуч
  Layer {=k}: Шар {=k}
  Equivalent stiffness against amplitude: Залежність еквівалентної жорсткості від амплітуди
  Deflection amplitude {Y}: Амплітуда прогину {Y}
  all stuck: повне зчеплення
  all loose: повне проковзування
  nominal point: номінальна точка
  Damping ratio against amplitude: Залежність відносного демпфування від амплітуди
  The two theories side by side: Порівняння двох теорій
  The isolator: Віброізолятор
  The resonance by equivalent linearisation: Резонанс за методом еквівалентної лінеаризації
  Resonance frequency: Резонансна частота
  Peak transmissibility:
    peak: Коефіцієнт передачі
    else: Коефіцієнт передачі на резонансі
  Greatest deflection of a leg: Найбільший прогин елемента
  Greatest force on a leg: Найбільша сила на елементі
  Sag under the weight…: Прогин від ваги після того, як вібрація вивільнить елементи
  A leg sags by…: >-
    Прогин тросового елемента від ваги {=Y_st} й амплітуда за резонансу {=Y_res} разом перевищують п'яту частину його довжини, де теорія вже
    незастосовна.
  Stress at resonance: Напруження за резонансу
  At resonance the elements…: За резонансу напруження в елементах, близько {=sigma_res}, перевищує границю пружності {sigma_el=}.
  Travel: Хід віброізолятора
  Transmissibility at {a_0=}: Коефіцієнт передачі за {a_0=}
  Frequency: Частота
  Transmissibility: Коефіцієнт передачі
  limit: межа
  resonance: резонанс

  # Scheme
  The rope's section at the tip, and the rope as a cantilever: Переріз троса та розрахункова схема
