# The Ukrainian text of hook-block.yaml. docs/method.md describes the format.
translation: uk

symbols:
  sigma_c_adm: "[sigma_зм]"
  d_ts: d_ц.зр
  eta_s: eta_бл
  K_b: K_б
  sigma_a_adm: "[sigma_о]"
  p_adm: "[p]"
  sigma_p_adm: "[sigma_р]"
  d_r: d_к
  D_s: D_бл
  n_s: n_бл
  C_req: C_потр
  L_hub: L_мат
  M_a: M_о
  sigma_a: sigma_о
  m_h: m_г
  d_th: d_уп
  sigma_b_adm: "[sigma_зг]"
  M_t: M_тр
  d_tp: d_зм
  d_tb: d_зг
  d_t: d_ц
  h_r: h_р
  B_c: B_щ
  sigma_p: sigma_р

text:
  Crane hook block: Гакова підвіска
  The block has its sheaves on one axle…: >-
    Підвіска складається з блоків, установлених на спільній осі на двох кулькових підшипниках кожен, траверси з гаком і двох щік.
    Канат, підшипники та гак вибираємо за стандартами, розміри решти деталей визначаємо розрахунком.
  The load is the rated mass at rest…: >-
    Навантаження дорівнює вазі номінального вантажу. Власну вагу підвіски та динамічні навантаження враховано лише коефіцієнтами
    запасу.
  The axle and the traverse are beams on…: >-
    Вісь і траверсу розглядаємо як балки на двох опорах, розташованих посередині щік. Блоки навантажені однаково.
  The rope is wound in one layer…: >-
    Навивання каната одношарове. Підшипники розраховано для найшвидшого блока за обертання зовнішнього кільця.
  The hook's thread and nut…: Нарізь і гайку гака та обід блока не перевіряємо. Гак і ободи блоків показано на схемі умовно.
  GOST 33710-2015. Cranes. Selection of wire ropes, drums and sheaves.: >-
    ГОСТ 33710-2015. Крани вантажопідіймальні. Вибір канатів, барабанів і блоків.

  # Inputs
  Rated mass: Вантажопідйомність
  Hoisting speed: Швидкість підіймання
  Duty group: Група режиму роботи
  Number of sheaves: Кількість блоків
  Rope ends on the drum: Кількість віток, що навиваються на барабан
  Efficiency of a sheave: ККД блока
  1570 MPa: 1570 МПа
  1770 MPa: 1770 МПа
  Wire grade: Маркувальна група каната
  Bearing life wanted: Потрібний ресурс підшипників
  Bearing service factor: Коефіцієнт безпеки
  Equivalent load factor: Коефіцієнт еквівалентності
  Static margin of the thrust bearing: Запас упорного підшипника
  Thickness of a side plate: Товщина щоки
  Thickness of a guard sheet: Товщина захисного листа
  Gap between sheaves: Зазор між блоками
  Gap from hub to guard sheet: Зазор між маточиною та листом
  Gap between a sheave's bearings: Зазор між підшипниками блока
  Distance from bearing to hub face: Відстань від підшипника до торця маточини
  Allowance on the traverse's width: Додаток до ширини траверси
  Allowance on the traverse's hole: Додаток до діаметра отвору
  Allowance on the traverse's height: Додаток до висоти траверси
  Endurance limit of the traverse: Границя витривалості матеріалу траверси
  Safety factor of the traverse: Коефіцієнт запасу траверси
  Stress concentration in the traverse: Коефіцієнт концентрації напружень
  Allowable bending stress in the axle: Допустиме напруження згину осі
  Allowable pressure on a trunnion: Допустимий тиск на цапфу
  Allowable tension in a side plate: Допустиме напруження розтягу щоки

  Rope and sheaves: Вибір каната та блоків
  Weight of the load: Вага вантажу
  Reeving ratio: Кратність поліспаста
  Efficiency of the reeving: ККД поліспаста
  Greatest tension in the rope: Найбільший натяг каната
  Least safety factor of the rope: Коефіцієнт використання каната
  Rope: Канат
  Rope diameter: Діаметр каната
  Breaking force of the whole rope: Розривне зусилля каната в цілому
  Rope strength: Міцність каната
  Least ratio of sheave to rope diameter: Коефіцієнт вибору діаметра блока
  Least sheave diameter for the rope: Найменший діаметр блока для цього каната
  Sheave diameter to the rope's centre: Діаметр блока за віссю каната
  Sheave diameter: Діаметр блока

  Sheave bearings and axle: Підшипники та вісь блоків
  Speed of the fastest sheave: Частота обертання найшвидшого блока
  Equivalent load on a bearing…: Еквівалентне навантаження на підшипник за обертання зовнішнього кільця
  Dynamic load rating needed: Потрібна динамічна вантажопідйомність
  The bearing's bore is…: >-
    Внутрішній діаметр підшипника дорівнює діаметру осі, а від його ширини залежить її прогін. Ширший підшипник подовжує вісь, і вона
    може не пройти перевірку на згин. Тому для кожного підшипника заново розраховуємо вісь, а також блок, у маточині якого він має
    вміститися.
  Bearing within the sheave: Розміщення підшипника в блоці
  so there is room for a hub: місця для маточини достатньо
  Sheave bearing: Підшипник блока
  Axle diameter: Діаметр осі
  Dynamic rating: Динамічна вантажопідйомність
  Static rating: Статична вантажопідйомність
  Length of a hub: Довжина маточини блока
  Span of the axle and traverse: Прогін осі та траверси
  Bending moment at the axle's middle: Згинальний момент посередині осі
  Bending stress in the axle: Напруження згину осі
  Axle in bending: Міцність осі
  Loads and bending moments of the axle: Схема навантаження осі та епюра згинальних моментів
  Rating life of the sheave bearings: Розрахунковий ресурс підшипників блоків
  Nine bearings in ten should reach {L_10h=}. The life wanted is {t_h=}.: >-
    Ресурс, якого досягають 90 % підшипників, дорівнює {L_10h=} за потрібного {t_h=}.

  Hook and thrust bearing: Гак і упорний підшипник
  Hook number: Номер гака
  Capacity of the hook in this duty: Вантажопідйомність гака в заданому режимі
  Hook capacity: Вантажопідйомність гака
  Diameter of the hook's plain shank: Діаметр ненарізаної частини хвостовика
  Thrust bearing: Упорний підшипник
  Bore of the thrust bearing: Внутрішній діаметр упорного підшипника
  Outer diameter of the thrust bearing: Зовнішній діаметр упорного підшипника
  Thrust bearing's bore: Посадка на хвостовик
  Thrust bearing's rating: Вантажопідйомність упорного підшипника

  Traverse: Траверса
  Width of the traverse: Ширина траверси
  Traverse width: Ширина траверси
  The traverse, {b=}, is over…: >-
    Ширина траверси {b=} більш ніж удвічі перевищує діаметр упорного підшипника {D=}, тому її краї навантажені менше, ніж у балки.
  Diameter of the hole for the shank: Діаметр отвору під хвостовик
  Seat of the thrust bearing: Обпирання упорного підшипника
  so the balls bear on the traverse: траверса підтримує кільце під кульками
  Thrust bearing between the side plates: Розміщення упорного підшипника між щоками
  so the bearing has room: підшипник уміщується
  the traverse's width {b=} must exceed its hole, {d_0=}: ширина траверси {b=} має бути більшою за отвір {d_0=}
  Allowable bending stress in the traverse: Допустиме напруження згину траверси
  Bending moment at the traverse's middle: Згинальний момент посередині траверси
  Loads and bending moments of the traverse: Схема навантаження траверси та епюра згинальних моментів
  Height that bending needs: Висота траверси з умови міцності
  Trunnion diameter that pressure needs: Діаметр цапфи з умови зминання
  Trunnion diameter that bending needs: Діаметр цапфи з умови згину
  Trunnion diameter that shear needs: Діаметр цапфи з умови міцності на зріз
  Trunnion diameter: Діаметр цапфи
  Trunnion pressure: Тиск на цапфу
  Trunnion in bending: Міцність цапфи на згин
  Trunnion in shear: Міцність цапфи на зріз
  Height with its allowance: Висота з додатком
  Height of the traverse: Повна висота траверси
  Traverse in bending: Міцність траверси
  Trunnion within the height: Розміщення цапфи

  Side plates: Щоки
  Largest hole in a plate: Найбільший отвір у щоці
  Width of a side plate: Ширина щоки
  Side plate width: Ширина щоки
  Tension in a side plate: Напруження розтягу в щоці
  Side plate in tension: Міцність щоки
  Allowable pressure of the fixed axle on a plate: Допустиме напруження зминання щоки нерухомою віссю
  Axle's pressure on the plates: Міцність щоки на зминання віссю

  # Scheme
  The hook block in section, to scale: Гакова підвіска в розрізі
  Bearing {=bearing}: Підшипник {=bearing}
  Rope Ø{=d_r}: Канат Ø{=d_r}
  Bearing {=thrust}: Підшипник {=thrust}
  Hook {=hook}: Гак № {=hook}

  # What a note says of parts and checks
  "We choose a rope of diameter {d_r=} to GOST 2688-80, with a breaking force {F_0=}.": "Вибираємо канат діаметром {d_r=} за ГОСТ 2688-80 з розривним зусиллям {F_0=}."
  "We choose bearing {=bearing} to GOST 8338-75, with a bore {d=}, a width {bearing.B=} and load ratings {bearing.C=} and {bearing.C_0=}.": "Вибираємо підшипник {=bearing} за ГОСТ 8338-75 з внутрішнім діаметром {d=}, шириною {bearing.B=} і вантажністю {bearing.C=}, {bearing.C_0=}."
  "We choose hook No. {=hook} to GOST 6627-74, which carries {m_h=} in this duty.": "Вибираємо гак № {=hook} за ГОСТ 6627-74 вантажопідйомністю {m_h=}."
  "We choose thrust bearing {=thrust} to GOST 7872-89, with diameters {d_th=} and {D=} and a static rating {thrust.C_0=}.": "Вибираємо упорний підшипник {=thrust} за ГОСТ 7872-89 з діаметрами {d_th=}, {D=} і статичною вантажністю {thrust.C_0=}."
  "so the rope is strong enough": "міцність каната забезпечено"
  "so the axle is strong enough": "міцність осі забезпечено"
  "so the trunnion is strong enough": "міцність цапфи забезпечено"
  "so the traverse is strong enough": "міцність траверси забезпечено"
  "so the plate is strong enough": "міцність щоки забезпечено"
  "so the life is reached": "ресурс забезпечено"
  "so the static rating is enough": "статичну міцність забезпечено"
  "so the hook will do": "гак підходить"
  "so the bearing fits the shank": "підшипник проходить на хвостовик"
  "so the bearing will do": "підшипник підходить"
  "so the pressure is allowable": "зминання немає"
  "so the trunnion fits": "цапфа розміщується на траверсі"
