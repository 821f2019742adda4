# The Russian text of hook-block.yaml. docs/method.md describes the format.
translation: ru

symbols:
  sigma_c_adm: "[sigma_см]"
  d_ts: d_ц.ср
  eta_s: eta_бл
  K_b: K_б
  sigma_a_adm: "[sigma_о]"
  p_adm: "[p]"
  sigma_p_adm: "[sigma_р]"
  d_r: d_к
  D_s: D_бл
  n_s: n_бл
  C_req: C_треб
  L_hub: L_ст
  M_a: M_о
  sigma_a: sigma_о
  m_h: m_кр
  d_th: d_уп
  sigma_b_adm: "[sigma_и]"
  M_t: M_тр
  d_tp: d_см
  d_tb: d_и
  d_t: d_ц
  h_r: h_р
  B_c: B_щ
  sigma_p: sigma_р

text:
  Crane hook block: Крюковая подвеска
  The block has its sheaves on one axle…: >-
    Подвеска состоит из блоков, установленных на общей оси на двух шариковых подшипниках каждый, траверсы с крюком и двух щёк.
    Канат, подшипники и крюк выбираем по стандартам, размеры остальных деталей определяем расчётом.
  The load is the rated mass at rest…: >-
    Нагрузка равна весу номинального груза. Собственный вес подвески и динамические нагрузки учтены только коэффициентами запаса.
  The axle and the traverse are beams on…: >-
    Ось и траверса рассматриваются как балки на двух опорах, расположенных посередине щёк. Блоки нагружены одинаково.
  The rope is wound in one layer…: >-
    Навивка каната однослойная. Подшипники рассчитаны для самого быстрого блока при вращении наружного кольца.
  The hook's thread and nut…: Резьба и гайка крюка и обод блока не проверяются. Крюк и ободья блоков показаны на схеме условно.
  GOST 33710-2015. Cranes. Selection of wire ropes, drums and sheaves.: >-
    ГОСТ 33710-2015. Краны грузоподъёмные. Выбор канатов, барабанов и блоков.

  # Inputs
  Rated mass: Грузоподъёмность
  Hoisting speed: Скорость подъёма
  Duty group: Группа режима работы
  Number of sheaves: Число блоков
  Rope ends on the drum: Число ветвей, навиваемых на барабан
  Efficiency of a sheave: КПД блока
  1570 MPa: 1570 МПа
  1770 MPa: 1770 МПа
  Wire grade: Маркировочная группа каната
  Bearing life wanted: Требуемый ресурс подшипников
  Bearing service factor: Коэффициент безопасности
  Equivalent load factor: Коэффициент эквивалентности
  Static margin of the thrust bearing: Запас упорного подшипника
  Thickness of a side plate: Толщина щеки
  Thickness of a guard sheet: Толщина защитного листа
  Gap between sheaves: Зазор между блоками
  Gap from hub to guard sheet: Зазор между ступицей и листом
  Gap between a sheave's bearings: Зазор между подшипниками блока
  Distance from bearing to hub face: Расстояние от подшипника до торца ступицы
  Allowance on the traverse's width: Прибавка к ширине траверсы
  Allowance on the traverse's hole: Прибавка к диаметру отверстия
  Allowance on the traverse's height: Прибавка к высоте траверсы
  Endurance limit of the traverse: Предел выносливости материала траверсы
  Safety factor of the traverse: Коэффициент запаса траверсы
  Stress concentration in the traverse: Коэффициент концентрации напряжений
  Allowable bending stress in the axle: Допускаемое напряжение изгиба оси
  Allowable pressure on a trunnion: Допускаемое давление на цапфу
  Allowable tension in a side plate: Допускаемое напряжение растяжения щеки

  Rope and sheaves: Выбор каната и блоков
  Weight of the load: Вес груза
  Reeving ratio: Кратность полиспаста
  Efficiency of the reeving: КПД полиспаста
  Greatest tension in the rope: Наибольшее натяжение каната
  Least safety factor of the rope: Коэффициент использования каната
  Rope: Канат
  Rope diameter: Диаметр каната
  Breaking force of the whole rope: Разрывное усилие каната в целом
  Rope strength: Прочность каната
  Least ratio of sheave to rope diameter: Коэффициент выбора диаметра блока
  Least sheave diameter for the rope: Наименьший диаметр блока для этого каната
  Sheave diameter to the rope's centre: Диаметр блока по оси каната
  Sheave diameter: Диаметр блока

  Sheave bearings and axle: Подшипники и ось блоков
  Speed of the fastest sheave: Частота вращения самого быстрого блока
  Equivalent load on a bearing…: Эквивалентная нагрузка на подшипник при вращении наружного кольца
  Dynamic load rating needed: Требуемая динамическая грузоподъёмность
  The bearing's bore is…: >-
    Внутренний диаметр подшипника равен диаметру оси, а от его ширины зависит её пролёт. Более широкий подшипник удлиняет ось, и она
    может не пройти проверку на изгиб. Поэтому для каждого подшипника заново рассчитываем ось, а также блок, в ступице которого он
    должен поместиться.
  Bearing within the sheave: Размещение подшипника в блоке
  so there is room for a hub: места для ступицы достаточно
  Sheave bearing: Подшипник блока
  Axle diameter: Диаметр оси
  Dynamic rating: Динамическая грузоподъёмность
  Static rating: Статическая грузоподъёмность
  Length of a hub: Длина ступицы блока
  Span of the axle and traverse: Пролёт оси и траверсы
  Bending moment at the axle's middle: Изгибающий момент посередине оси
  Bending stress in the axle: Напряжение изгиба оси
  Axle in bending: Прочность оси
  Loads and bending moments of the axle: Схема нагружения оси и эпюра изгибающих моментов
  Rating life of the sheave bearings: Расчётный ресурс подшипников блоков
  Nine bearings in ten should reach {L_10h=}. The life wanted is {t_h=}.: >-
    Ресурс, которого достигают 90 % подшипников, равен {L_10h=} при требуемом {t_h=}.

  Hook and thrust bearing: Крюк и упорный подшипник
  Hook number: Номер крюка
  Capacity of the hook in this duty: Грузоподъёмность крюка в заданном режиме
  Hook capacity: Грузоподъёмность крюка
  Diameter of the hook's plain shank: Диаметр ненарезанной части хвостовика
  Thrust bearing: Упорный подшипник
  Bore of the thrust bearing: Внутренний диаметр упорного подшипника
  Outer diameter of the thrust bearing: Наружный диаметр упорного подшипника
  Thrust bearing's bore: Посадка на хвостовик
  Thrust bearing's rating: Грузоподъёмность упорного подшипника

  Traverse: Траверса
  Width of the traverse: Ширина траверсы
  Traverse width: Ширина траверсы
  The traverse, {b=}, is over…: >-
    Ширина траверсы {b=} более чем вдвое превышает диаметр упорного подшипника {D=}, поэтому её края нагружены меньше, чем у балки.
  Diameter of the hole for the shank: Диаметр отверстия под хвостовик
  Seat of the thrust bearing: Опирание упорного подшипника
  so the balls bear on the traverse: траверса поддерживает кольцо под шариками
  Thrust bearing between the side plates: Размещение упорного подшипника между щеками
  so the bearing has room: подшипник помещается
  the traverse's width {b=} must exceed its hole, {d_0=}: ширина траверсы {b=} должна быть больше отверстия {d_0=}
  Allowable bending stress in the traverse: Допускаемое напряжение изгиба траверсы
  Bending moment at the traverse's middle: Изгибающий момент посередине траверсы
  Loads and bending moments of the traverse: Схема нагружения траверсы и эпюра изгибающих моментов
  Height that bending needs: Высота траверсы из условия прочности
  Trunnion diameter that pressure needs: Диаметр цапфы из условия смятия
  Trunnion diameter that bending needs: Диаметр цапфы из условия изгиба
  Trunnion diameter that shear needs: Диаметр цапфы из условия прочности на срез
  Trunnion diameter: Диаметр цапфы
  Trunnion pressure: Давление на цапфу
  Trunnion in bending: Прочность цапфы на изгиб
  Trunnion in shear: Прочность цапфы на срез
  Height with its allowance: Высота с прибавкой
  Height of the traverse: Полная высота траверсы
  Traverse in bending: Прочность траверсы
  Trunnion within the height: Размещение цапфы

  Side plates: Щёки
  Largest hole in a plate: Наибольшее отверстие в щеке
  Width of a side plate: Ширина щеки
  Side plate width: Ширина щеки
  Tension in a side plate: Напряжение растяжения в щеке
  Side plate in tension: Прочность щеки
  Allowable pressure of the fixed axle on a plate: Допускаемое напряжение смятия щеки неподвижной осью
  Axle's pressure on the plates: Прочность щеки на смятие осью

  # Scheme
  The hook block in section, to scale: Крюковая подвеска в разрезе
  Bearing {=bearing}: Подшипник {=bearing}
  Rope Ø{=d_r}: Канат Ø{=d_r}
  Bearing {=thrust}: Подшипник {=thrust}
  Hook {=hook}: Крюк № {=hook}

  # What a note says of parts and checks
  "We choose a rope of diameter {d_r=} to GOST 2688-80, with a breaking force {F_0=}.": "Выбираем канат диаметром {d_r=} по ГОСТ 2688-80 с разрывным усилием {F_0=}."
  "We choose bearing {=bearing} to GOST 8338-75, with a bore {d=}, a width {bearing.B=} and load ratings {bearing.C=} and {bearing.C_0=}.": "Выбираем подшипник {=bearing} по ГОСТ 8338-75 с внутренним диаметром {d=}, шириной {bearing.B=} и грузоподъёмностью {bearing.C=}, {bearing.C_0=}."
  "We choose hook No. {=hook} to GOST 6627-74, which carries {m_h=} in this duty.": "Выбираем крюк № {=hook} по ГОСТ 6627-74 грузоподъёмностью {m_h=}."
  "We choose thrust bearing {=thrust} to GOST 7872-89, with diameters {d_th=} and {D=} and a static rating {thrust.C_0=}.": "Выбираем упорный подшипник {=thrust} по ГОСТ 7872-89 с диаметрами {d_th=}, {D=} и статической грузоподъёмностью {thrust.C_0=}."
  "so the rope is strong enough": "прочность каната обеспечена"
  "so the axle is strong enough": "прочность оси обеспечена"
  "so the trunnion is strong enough": "прочность цапфы обеспечена"
  "so the traverse is strong enough": "прочность траверсы обеспечена"
  "so the plate is strong enough": "прочность щеки обеспечена"
  "so the life is reached": "ресурс обеспечен"
  "so the static rating is enough": "статическая прочность обеспечена"
  "so the hook will do": "крюк подходит"
  "so the bearing fits the shank": "подшипник проходит на хвостовик"
  "so the bearing will do": "подшипник подходит"
  "so the pressure is allowable": "смятия нет"
  "so the trunnion fits": "цапфа размещается на траверсе"
