# The Russian text of bolted-bracket.yaml. docs/method.md describes the format.
translation: ru

symbols:
  k_s: k_з
  Q_c: Q_отр
  Q_s: Q_сдв
  Q_o: Q_раскр
  Q_req: Q_треб
  sigma_y: sigma_т
  sigma_adm: "[sigma]"
  F_b: F_расч

text:
  Bracket on two rows of preloaded bolts: Кронштейн на двух рядах затянутых болтов
  A bracket is held to a wall by two rows…: >-
    Кронштейн крепится к стене двумя рядами предварительно затянутых болтов. Затяжка должна исключить отрыв, сдвиг и раскрытие
    стыка, а болты должны быть достаточно прочными.
  The joint has two axes of symmetry…: Стык имеет две оси симметрии, нагрузка лежит в одной из плоскостей симметрии.
  The bracket and the wall are rigid…: >-
    Кронштейн и стена жёсткие, поэтому давление в стыке распределено линейно. Высота стыка принята равной расстоянию между рядами.
  The bolts stand in clearance holes…: Болты поставлены с зазором. Сдвигающую силу воспринимают только силы трения.
  The load is static…: >-
    Нагрузка статическая. Усталость, ослабление затяжки, рычажный эффект, смятие стены и прочность самого кронштейна не проверяются.
  The margin on slip and lift-off…: >-
    Запас по сдвигу и отрыву, подбор затяжки и проверка болтов приняты по общей методике расчёта болтовых соединений.
  ISO 898-1. Mechanical properties of fasteners…: >-
    ISO 898-1. Механические свойства крепёжных изделий из углеродистых и легированных сталей. Часть 1.

  # Inputs
  Force on the bracket: Внешняя сила
  Angle to the joint's normal: Угол между силой и нормалью к стыку
  Arm about the joint's centre: Плечо силы относительно центра стыка
  Distance between the rows: Расстояние между рядами болтов
  Share of the load that the bolts take: Коэффициент внешней нагрузки
  Friction coefficient: Коэффициент трения в стыке
  Bolts in a row: Число болтов в ряду
  Margin against slip and lift-off: Коэффициент запаса по сдвигу и отрыву
  Property class: Класс прочности болтов
  Safety factor on yield: Коэффициент запаса по текучести

  Loads on the joint: Нагрузки на стык
  Normal force, positive when it pulls off: Отрывающая сила
  Shear force: Сдвигающая сила
  Overturning moment: Опрокидывающий момент

  Preload: Сила затяжки
  Preload of a row that prevents lift-off: Затяжка ряда из условия отсутствия отрыва
  Preload of a row that prevents slip: Затяжка ряда из условия отсутствия сдвига
  Preload of a row that prevents opening: Затяжка ряда из условия нераскрытия стыка
  Required preload of a row: Требуемая сила затяжки ряда
  Required preload, rounded up: Требуемая сила затяжки после округления
  Preload of a row: Сила затяжки ряда

  The normal force alone: Действие одной отрывающей силы
  Force in each row: Сила в каждом ряду болтов
  Force that still presses the joint together: Остаточная сила сжатия стыка
  Pressure in the joint under {N} alone: Эпюра давления в стыке от силы {N}
  open: стык раскрыт
  no pressure: давления нет

  The moment alone: Действие одного момента
  Force in the upper row: Сила в верхнем ряду болтов
  Force in the lower row: Сила в нижнем ряду болтов
  Force that presses the joint together: Сила сжатия стыка
  Offset of the pressing force from the centre: Смещение силы сжатия от центра стыка
  Pressure in the joint under {M} alone: Эпюра давления в стыке от момента {M}

  Force and moment together: Совместное действие силы и момента
  A negative force in a row…: >-
    Отрицательная сила в ряду означает, что нагрузка прижимает кронштейн настолько, что болты этого ряда полностью разгружаются.
  The joint has lifted off…: Произошёл отрыв стыка, поэтому смещение силы сжатия не определено.
  Pressure in the joint under {N} and {M}: Эпюра давления в стыке от силы {N} и момента {M}

  Checks of the joint: Проверка стыка
  No lift-off: Отсутствие отрыва
  No slip: Отсутствие сдвига
  The pressure diagram becomes a triangle…: >-
    Эпюра давления становится треугольной при смещении, равном шестой части высоты стыка. Для запаса допускаем десятую часть.
  No opening: Нераскрытие стыка

  Bolts: Подбор болтов
  Yield strength: Предел текучести материала болтов
  Allowable stress: Допускаемое напряжение
  Design force in the most loaded bolt…: Расчётная сила в наиболее нагруженном болте с учётом кручения при затяжке
  Thread: Резьба
  Stress area: Расчётная площадь сечения болта
  Stress in the bolt: Напряжение в болте
  Bolt strength: Прочность болта

  # Scheme
  The bracket, its bolts and its load: Расчётная схема кронштейна

  # What a note says of parts and checks
  "We choose the thread {=thread} to ISO 898-1, with a stress area {A_s=}.": "Выбираем резьбу {=thread} по ISO 898-1 с расчётной площадью сечения {A_s=}."
  "so the bolt is strong enough": "прочность болта обеспечена"
  The rows are…: >-
    Расстояние между рядами {=L} меньше 2,2 диаметра резьбы {=thread}, поэтому головки и гайки могут не поместиться. Раздвиньте ряды или
    увеличьте число болтов.
  "so the bracket stays seated": "отрыва нет"
  "so the joint holds without slip": "сдвига нет"
  "so the joint stays closed": "стык не раскрывается"
