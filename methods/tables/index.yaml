# What each built-in table is and where it came from. docs/tables.md explains the standings.
threads:
  title: {en: Metric coarse threads, ru: Резьба метрическая с крупным шагом, uk: Нарізь метрична з великим кроком}
  standard: ISO 68-1, ISO 898-1
  origin:
    en: Computed from the profile; agrees with published tables
    ru: Вычислена по профилю резьбы; совпадает с опубликованными таблицами
    uk: Обчислено за профілем нарізі; збігається з опублікованими таблицями
  standing: primary
bolt-classes:
  title: {en: Property classes of bolts, ru: Классы прочности болтов, uk: Класи міцності болтів}
  standard: ISO 898-1
  origin:
    en: Two makers' tables; nominal values
    ru: Таблицы двух изготовителей; номинальные значения
    uk: Таблиці двох виробників; номінальні значення
  standing: secondary
  symbols:
    sigma_u: {ru: sigma_в, uk: sigma_в}
    sigma_y: {ru: sigma_т, uk: sigma_т}
