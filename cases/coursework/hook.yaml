# Thirty variants of a hook block, as explanatory notes in Russian. `--case hook-17` runs one.
format: 1
report:
  style: eskd
  lang: ru
  organisation: ""
  department: Кафедра деталей машин и подъёмно-транспортных устройств
  discipline: Подъёмно-транспортные машины
  code: ПТМ 01.00.000 ПЗ
  checker: ""
  city: ""
  year: 2026
cases:
  - id: hook
    method: hook-block
    title: Расчёт крюковой подвески
    # What all variants share. Columns «Студент» and «Группа» in the table would fill the title pages.
    inputs: {sigma_e: 250 МПа, n: 1.6, k_sigma: 2.2, sigma_a_adm: 140 МПа, p_adm: 65 МПа, sigma_p_adm: 90 МПа}
    variants: hook-variants.csv
