# The Ukrainian text of bolted-bracket.yaml. docs/method.md describes the format.
translation: uk

symbols:
  k_s: k_з
  Q_c: Q_відр
  Q_s: Q_зс
  Q_o: Q_розкр
  Q_req: Q_потр
  sigma_y: sigma_т
  sigma_adm: "[sigma]"
  F_b: F_розр

text:
  Bracket on two rows of preloaded bolts: Кронштейн на двох рядах затягнутих болтів
  A bracket is held to a wall by two rows…: >-
    Кронштейн кріпиться до стіни двома рядами попередньо затягнутих болтів. Затягування має унеможливити відрив, зсув і розкриття
    стику, а болти мають бути достатньо міцними.
  The joint has two axes of symmetry…: Стик має дві осі симетрії, навантаження лежить в одній із площин симетрії.
  The bracket and the wall are rigid…: >-
    Кронштейн і стіна жорсткі, тому тиск у стику розподілено лінійно. Висоту стику прийнято рівною відстані між рядами.
  The bolts stand in clearance holes…: Болти встановлено із зазором. Зсувну силу сприймають лише сили тертя.
  The load is static…: >-
    Навантаження статичне. Утому, послаблення затягування, важільний ефект, зминання стіни та міцність самого кронштейна не
    перевіряють.
  The margin on slip and lift-off…: >-
    Запас за зсувом і відривом, добір затягування та перевірку болтів прийнято за загальною методикою розрахунку болтових з'єднань.
  ISO 898-1. Mechanical properties of fasteners…: >-
    ISO 898-1. Механічні властивості кріпильних виробів із вуглецевої та легованої сталі. Частина 1.

  # Inputs
  Force on the bracket: Зовнішня сила
  Angle to the joint's normal: Кут між силою та нормаллю до стику
  Arm about the joint's centre: Плече сили відносно центра стику
  Distance between the rows: Відстань між рядами болтів
  Share of the load that the bolts take: Коефіцієнт зовнішнього навантаження
  Friction coefficient: Коефіцієнт тертя у стику
  Bolts in a row: Кількість болтів у ряду
  Margin against slip and lift-off: Коефіцієнт запасу за зсувом і відривом
  Property class: Клас міцності болтів
  Safety factor on yield: Коефіцієнт запасу за текучістю

  Loads on the joint: Навантаження на стик
  Normal force, positive when it pulls off: Відривна сила
  Shear force: Зсувна сила
  Overturning moment: Перекидний момент

  Preload: Сила затягування
  Preload of a row that prevents lift-off: Затягування ряду з умови відсутності відриву
  Preload of a row that prevents slip: Затягування ряду з умови відсутності зсуву
  Preload of a row that prevents opening: Затягування ряду з умови нерозкриття стику
  Required preload of a row: Потрібна сила затягування ряду
  Required preload, rounded up: Потрібна сила затягування після округлення
  Preload of a row: Сила затягування ряду

  The normal force alone: Дія лише відривної сили
  Force in each row: Сила в кожному ряду болтів
  Force that still presses the joint together: Залишкова сила стискання стику
  Pressure in the joint under {N} alone: Епюра тиску у стику від сили {N}
  open: стик розкрито
  no pressure: тиску немає

  The moment alone: Дія лише моменту
  Force in the upper row: Сила у верхньому ряду болтів
  Force in the lower row: Сила в нижньому ряду болтів
  Force that presses the joint together: Сила стискання стику
  Offset of the pressing force from the centre: Зміщення сили стискання від центра стику
  Pressure in the joint under {M} alone: Епюра тиску у стику від моменту {M}

  Force and moment together: Спільна дія сили та моменту
  A negative force in a row…: >-
    Від'ємна сила в ряду означає, що навантаження притискає кронштейн настільки, що болти цього ряду повністю розвантажуються.
  The joint has lifted off…: Стався відрив стику, тому зміщення сили стискання не визначене.
  Pressure in the joint under {N} and {M}: Епюра тиску у стику від сили {N} і моменту {M}

  Checks of the joint: Перевірка стику
  No lift-off: Відсутність відриву
  No slip: Відсутність зсуву
  The pressure diagram becomes a triangle…: >-
    Епюра тиску стає трикутною за зміщення, що дорівнює шостій частині висоти стику. Для запасу допускаємо десяту частину.
  No opening: Нерозкриття стику

  Bolts: Добір болтів
  Yield strength: Границя текучості матеріалу болтів
  Allowable stress: Допустиме напруження
  Design force in the most loaded bolt…: Розрахункова сила в найбільш навантаженому болті з урахуванням кручення під час затягування
  Thread: Нарізь
  Stress area: Розрахункова площа перерізу болта
  Stress in the bolt: Напруження в болті
  Bolt strength: Міцність болта

  # Scheme
  The bracket, its bolts and its load: Розрахункова схема кронштейна

  # What a note says of parts and checks
  "We choose the thread {=thread} to ISO 898-1, with a stress area {A_s=}.": "Вибираємо нарізь {=thread} за ISO 898-1 з розрахунковою площею перерізу {A_s=}."
  "so the bolt is strong enough": "міцність болта забезпечено"
  The rows are…: >-
    Відстань між рядами {=L} менша за 2,2 діаметра нарізі {=thread}, тому головки й гайки можуть не вміститися. Розсуньте ряди або
    збільште число болтів.
  "so the bracket stays seated": "відриву немає"
  "so the joint holds without slip": "зсуву немає"
  "so the joint stays closed": "стик не розкривається"
