# The Russian text of parallel-key.yaml. docs/method.md describes the format.
translation: ru

symbols:
  l_hub: l_ст
  sigma_adm: "[sigma_см]"
  sigma: sigma_см
  l_req: l_треб
  l_p: l_р

text:
  Parallel key: Расчёт шпоночного соединения
  A parallel key with round ends…: >-
    Призматическая шпонка со скруглёнными торцами передаёт вращающий момент между валом и ступицей. Сечение шпонки выбираем по диаметру
    вала, а длину — из условия прочности на смятие.
  One key carries…: >-
    Весь момент передаёт одна шпонка. Давление распределено равномерно по прямому участку боковой грани, выступающему из вала.
  At most 1.5 diameters…: >-
    Рабочую длину учитываем не более 1,5 диаметра: вал закручивается, и остальная часть более длинной шпонки не работает.
  The hub is fixed…: >-
    Соединение неподвижное, нагрузка спокойная. При ударах, реверсировании или подвижной ступице допускаемое напряжение следует снизить.
  A key of standard section…: >-
    Прочность шпонки стандартного сечения ограничена смятием, поэтому на срез её не проверяем. Вал и ступица не проверяются.
  GOST 23360-78. Keyed…: ГОСТ 23360-78. Соединения шпоночные с призматическими шпонками. Размеры шпонок и сечений пазов.

  Torque: Вращающий момент
  Shaft diameter: Диаметр вала
  Length of the hub: Длина ступицы
  Material of the hub: Материал ступицы
  steel: сталь
  cast iron: чугун
  Least excess of the hub's length over the key's: Наименьшая разность длин ступицы и шпонки
  Allowable crushing stress: Допускаемое напряжение смятия
  Length of the key: Длина шпонки

  Handbooks allow a key…: >-
    Справочники допускают для шпонки не более 200 МПа при стальной ступице и 110 МПа при чугунной, а задано {sigma_adm=}.
  Key section: Сечение шпонки
  Its keys are for shafts…: В ней есть шпонки для валов диаметром свыше 6 до 200 мм, а задано {d=}.
  For this shaft we take…: По диаметру вала принимаем шпонку по ГОСТ 23360-78 шириной {b=} и высотой {h=}; глубина паза вала {t_1=}.
  Width of the key: Ширина шпонки
  Height of the key: Высота шпонки
  Depth of the shaft's keyway: Глубина паза вала
  Section for the shaft's diameter: Соответствие сечения диаметру вала
  so the section suits the shaft: сечение соответствует диаметру вала
  Key length needed: Требуемая длина шпонки
  That is more than one key…: >-
    Одна шпонка не передаст такой момент ни при какой длине. Нужен вал большего диаметра, вторая шпонка или шлицы.
  Keys of this section are made…: Шпонки этого сечения изготовляют длиной от {=key.l_min} до {=key.l_max}.
  Standard key length: Стандартная длина шпонки
  From the standard series…: Из стандартного ряда принимаем длину шпонки {l=}.
  a key with round ends…: длина шпонки со скруглёнными торцами должна быть больше ширины, а задано {l=} при {b=}
  Standard keys of this section…: Стандартные шпонки этого сечения имеют длину от {=key.l_min} до {=key.l_max}, а задано {l=}.
  Key within the hub: Размещение шпонки в ступице
  so the key fits in the hub: шпонка размещается в ступице
  Greatest working length that counts: Наибольшая учитываемая рабочая длина
  Crushing stress: Напряжение смятия
  Key in crushing: Прочность шпонки на смятие
  so the joint is strong enough: прочность соединения обеспечена

  The keyed joint, to scale: Шпоночное соединение
