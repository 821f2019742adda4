# The Ukrainian text of parallel-key.yaml. docs/method.md describes the format.
translation: uk

symbols:
  l_hub: l_м
  sigma_adm: "[sigma_зм]"
  sigma: sigma_зм
  l_req: l_потр
  l_p: l_р

text:
  Parallel key: Розрахунок шпонкового з’єднання
  A parallel key with round ends…: >-
    Призматична шпонка із заокругленими торцями передає обертальний момент між валом і маточиною. Переріз шпонки вибираємо за діаметром
    вала, а довжину — з умови міцності на зминання.
  One key carries…: Увесь момент передає одна шпонка. Тиск розподілено рівномірно по прямій ділянці бічної грані, що виступає з вала.
  At most 1.5 diameters…: "Робочу довжину враховуємо не більше ніж 1,5 діаметра: вал закручується, і решта довшої шпонки не працює."
  The hub is fixed…: >-
    З’єднання нерухоме, навантаження спокійне. За ударів, реверсування або рухомої маточини допустиме напруження слід знизити.
  A key of standard section…: >-
    Міцність шпонки стандартного перерізу обмежена зминанням, тому на зріз її не перевіряємо. Вал і маточину не перевіряємо.
  GOST 23360-78. Keyed…: ГОСТ 23360-78. З’єднання шпонкові з призматичними шпонками. Розміри шпонок і перерізів пазів.

  Torque: Обертальний момент
  Shaft diameter: Діаметр вала
  Length of the hub: Довжина маточини
  Material of the hub: Матеріал маточини
  steel: сталь
  cast iron: чавун
  Least excess of the hub's length over the key's: Найменша різниця довжин маточини та шпонки
  Allowable crushing stress: Допустиме напруження зминання
  Length of the key: Довжина шпонки

  Handbooks allow a key…: >-
    Довідники допускають для шпонки не більше ніж 200 МПа за сталевої маточини та 110 МПа за чавунної, а задано {sigma_adm=}.
  Key section: Переріз шпонки
  Its keys are for shafts…: У ній є шпонки для валів діаметром понад 6 до 200 мм, а задано {d=}.
  For this shaft we take…: За діаметром вала приймаємо шпонку за ГОСТ 23360-78 завширшки {b=} і заввишки {h=}; глибина паза вала {t_1=}.
  Width of the key: Ширина шпонки
  Height of the key: Висота шпонки
  Depth of the shaft's keyway: Глибина паза вала
  Section for the shaft's diameter: Відповідність перерізу діаметру вала
  so the section suits the shaft: переріз відповідає діаметру вала
  Key length needed: Потрібна довжина шпонки
  That is more than one key…: >-
    Одна шпонка не передасть такий момент за жодної довжини. Потрібен вал більшого діаметра, друга шпонка або шліци.
  Keys of this section are made…: Шпонки цього перерізу виготовляють завдовжки від {=key.l_min} до {=key.l_max}.
  Standard key length: Стандартна довжина шпонки
  From the standard series…: Зі стандартного ряду приймаємо довжину шпонки {l=}.
  a key with round ends…: довжина шпонки із заокругленими торцями має бути більшою за ширину, а задано {l=} при {b=}
  Standard keys of this section…: Стандартні шпонки цього перерізу мають довжину від {=key.l_min} до {=key.l_max}, а задано {l=}.
  Key within the hub: Розміщення шпонки в маточині
  so the key fits in the hub: шпонка вміщується в маточині
  Greatest working length that counts: Найбільша врахована робоча довжина
  Crushing stress: Напруження зминання
  Key in crushing: Міцність шпонки на зминання
  so the joint is strong enough: міцність з’єднання забезпечено

  The keyed joint, to scale: Шпонкове з’єднання
