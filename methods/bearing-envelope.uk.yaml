# The Ukrainian text of bearing-envelope.yaml. docs/method.md describes the format.
translation: uk

symbols:
  f_low: f_н
  f_high: f_в
  m_adm: "[m]"
  f_r: f_об
  f_outer: f_зк
  f_inner: f_вк
  f_ball: f_тк
  f_cage: f_с
  m_outer: m_зк
  m_inner: m_вк
  m_ball: m_тк
  m_cage: m_с
  k_outer: k_зк
  k_inner: k_вк
  k_ball: k_тк
  k_cage: k_с
  n_found: n_ф

text:
  Bearing diagnosis by the envelope spectrum: Діагностика підшипника за спектром обвідної
  A defect in a rolling bearing makes impacts…: >-
    Дефект підшипника кочення спричиняє удари, що збуджують високочастотну вібрацію. У спектрі її обвідної частота ударів указує вид
    дефекту, а глибина модуляції — ступінь його розвитку.
  The inner ring turns at a steady speed…: Внутрішнє кільце обертається зі сталою частотою; проковзування не перевищує 1,5 %.
  Many ball defects show no line at all…: >-
    Багато дефектів тіл кочення не дають ліній, тому їх відсутність не доводить справності. Із кількох дефектів названо буде лише
    найвиразніший.

  # Inputs
  Vibration record: Запис вібрації
  Channel of the record: Номер каналу
  Sample rate, where the record has none: Частота дискретизації
  Shaft speed: Частота обертання вала
  Number of rolling elements: Кількість тіл кочення
  Diameter of a rolling element: Діаметр тіла кочення
  Pitch diameter: Діаметр кола центрів
  Contact angle: Кут контакту
  Lower end of the band: Нижня межа смуги
  Upper end of the band: Верхня межа смуги
  Depth of modulation allowed: Допустима глибина модуляції

  a rolling element, {d=}, must be smaller than the pitch circle, {D=}: "{d} має бути меншим за {D}"

  Rates of the impacts: Частоти дефектів
  Turns of the shaft per second: Оборотна частота
  Ratio of the diameters: Відношення діаметрів
  Rate for a defect of the outer race: Частота перекочування по зовнішньому кільцю
  Rate for a defect of the inner race: Частота перекочування по внутрішньому кільцю
  Rate for a defect of a ball, twice its spin: Подвоєна частота обертання тіл кочення
  Rate of the cage: Частота обертання сепаратора

  The record and its envelope: Аналіз запису
  Defect found: Виявлений дефект
  none: немає
  outer race: зовнішнє кільце
  inner race: внутрішнє кільце
  ball: тіло кочення
  cage: сепаратор
  unclear: неясно
  Grounds: Підстава
  no series of lines: ряду ліній немає
  lines in stray bands only: лінії лише в окремих смугах
  one series explains the spectrum: спектр пояснює один ряд
  the bands disagree: смуги суперечать одна одній
  other lines are as strong: є інші сильні лінії
  it may be the shaft: це можуть бути гармоніки вала
  Depth at the outer race's rate: Глибина модуляції на частоті зовнішнього кільця
  Depth at the inner race's rate: Глибина модуляції на частоті внутрішнього кільця
  Depth at the ball's rate: Глибина модуляції на частоті тіл кочення
  Depth of the series found: Глибина модуляції знайденого ряду
  Possible error of that speed: Можлива похибка частоти обертання
  Impacts per turn for the outer race…: Кількість ударів за оберт у разі дефекту зовнішнього кільця за даними виробника
  Impacts per turn for the inner race…: Кількість ударів за оберт у разі дефекту внутрішнього кільця за даними виробника
  Impacts per turn for a ball…: Кількість ударів за оберт у разі дефекту тіла кочення
  Turns of the cage per turn: Кількість обертів сепаратора за оберт вала
  the maker's orders need both…: потрібні і {k_outer}, і {k_inner}, причому значення для внутрішнього кільця більше
  "{k_ball=} looks like…": "{k_ball=} схоже на частоту обертання тіла кочення; подвойте значення або задайте кут контакту"
  "{k_outer} and {k_inner} should…": Сума {k_outer} і {k_inner} має дорівнювати кількості тіл кочення. Перевірте їх.
  give the bearing's…: задайте {Z}, {d} і {D} або {k_outer} і {k_inner} за даними виробника
  Likeliest defect: Найімовірніший дефект
  it may be the mains: це можуть бути гармоніки мережі
  it fits two families: ряд відповідає двом видам дефектів
  it fits no family: ряд не відповідає жодному виду дефектів
  the shaft seems to turn at another speed: вал, імовірно, обертається з іншою частотою
  only a faint series: лише слабкий ряд ліній
  Shaft speed found: Фактична частота обертання вала
  The shaft's own lines give…: За оборотними гармоніками частота обертання вала дорівнює {=n_found} за заданої {=n}.
  The shaft's own lines don't show. Without…: >-
    Оборотних гармонік не видно. За знайденим рядом без урахування проковзування частота обертання вала дорівнює {=n_found} за заданої {=n}.
  The shaft's own lines don't show, so…: Оборотних гармонік не видно, тому пошук вели в межах {=n_error} від частоти {=n}.
  A record from the bearing's own housing…: >-
    Для уточнення слід записати вібрацію на корпусі підшипника в зоні навантаження за сталого навантаження або оглянути підшипник.
  A record at another speed…: Для уточнення потрібен довший запис або запис за іншої частоти обертання, виміряної одночасно.
  Measuring the speed would…: >-
    Для уточнення слід виміряти частоту обертання або збільшити її можливу похибку, а також перевірити частоту дискретизації
    й дані підшипника.
  The defect is not certain…: "Вид дефекту не встановлено. Найімовірніше місце: {=likeliest}."
  "The record is synthetic: it was made up, not measured.": Запис синтезовано, а не виміряно.
  The record lasts {=duration}…: >-
    Тривалість запису {=duration}, частота дискретизації {=rate}. Обвідну виділено у смузі від {=band_low} до {=band_high}. Глибина
    модуляції дорівнює відношенню амплітуди лінії до середнього значення обвідної: {m_outer=}; {m_inner=}; {m_ball=}; {m_cage=}.
    Там, де лінії немає, указано рівень шуму.
  The first turns of the record: Початок запису
  Time: Час
  Signal, as recorded: Сигнал
  The record's spectrum and the band: Спектр вібрації та смуга аналізу
  Frequency: Частота
  Level, dB: Рівень, дБ
  band: смуга аналізу
  The envelope's spectrum, with each family's harmonics: Спектр обвідної та гармоніки частот дефектів
  Depth of modulation: Глибина модуляції
  sidebands: бічні складові

  Diagnosis: Діагноз
  A series starts at {=f_found}, and {=harmonics}…: >-
    Ряд починається на частоті {=f_found}; із п'яти перших гармонік над шумом виділяються {=harmonics}. Разом із бічними складовими
    вони дають {=explained} потужності всіх ліній, крім оборотних і мережевих, і смуги узгоджуються між собою. Місце дефекту: {=diagnosis}.
  Once the shaft's harmonics are set aside…: >-
    Після вилучення гармонік вала в жодній смузі немає ряду ліній на частотах дефектів. Дефектів не виявлено.
  A band or two show lines near a defect's…: >-
    Лінії поблизу частот дефектів видно лише в окремих смугах, що характерно для биття, а не для ударів. Дефектів не виявлено.
  A series at {=f_found} shows only…: >-
    Ряд на частоті {=f_found} видно лише у вузькій смузі з малою часткою вібрації та без виразних ударів. Такі лінії бувають і у
    справних підшипників. Дефектів не виявлено.
  A faint series shows…: На частоті {=f_found} видно слабкий ряд ліній. Чи він зростає, покаже тренд за серією записів.
  A series starts at {=f_found}, and is…: >-
    На частоті {=f_found} починається ряд із глибиною модуляції {=m}. Місце дефекту не названо, оскільки {=reason}. Найімовірніше
    місце: {=likeliest}.
  Condition of the bearing: Стан підшипника

  # Refusals and doubts
  the maker's orders {k_outer} and {k_inner}…: >-
    сума {k_outer} і {k_inner} має дорівнювати {Z=}; виправте дані або задайте щось одне
  the diameters {d} and {D} are…: >-
    діаметри {d} і {D} не відповідають даним виробника; виправте їх чи кут контакту або не задавайте їх
  no bearing has such orders, since…: >-
    за таких значень тіла кочення не вмістилися б у ряду; задають кількість ударів за оберт, а не за секунду
  The orders {k_ball} and {k_cage} don't…: >-
    Значення {k_ball} і {k_cage} не узгоджуються зі значеннями для кілець, тому лінії тіл кочення або сепаратора може бути пропущено.
  so many elements, {Z=}, don't fit…: >-
    стільки тіл кочення, {Z=}, не вміщується на колі центрів; задайте їх кількість в одному ряду, а {D} — як діаметр
  The signal is clipped, with {=clipped}…: >-
    Сигнал обмежено за амплітудою, на межі шкали {=clipped} відліків, тому глибина модуляції може бути заниженою. Повторіть запис за
    меншого підсилення.
  Dropouts and silence take up {=lost}…: >-
    Пропуски й ділянки без сигналу займають {=lost} запису. Перевірте датчик і кабель або залиште тільки справну частину запису.
  A sample rate of {=rate} may…: >-
    За частоти дискретизації {=rate} високочастотна вібрація від ударів може не потрапити до запису. Потрібно щонайменше 8 кГц.
  A line at {=f_unexplained} is {=m_unexplained}…: >-
    Лінія на частоті {=f_unexplained} має глибину модуляції {=m_unexplained}, і її не можна впевнено віднести до вала чи мережі.
    Знайдіть її джерело, перевірте частоту обертання й дані підшипника.
  The signal holds impacts that come…: >-
    У сигналі є неперіодичні удари. Їх дають дефект тіла кочення, будь-який дефект за несталої частоти обертання або сторонній стук.
    Повторіть запис за сталої частоти обертання.
  The given band shows no defect…: >-
    У заданій смузі дефекту не видно, але його видно в інших. Щоб його побачити, не задавайте {f_low} і {f_high}.
  Noise would hide a line up…: >-
    Шум приховав би лінію з глибиною модуляції до {=m_least}. Потрібен довший запис або ширша смуга.
  A series of uncertain cause can't…: >-
    Причину ряду ліній не встановлено, а допустима глибина {m_adm} стосується відомого дефекту.
  Another line at a defect's rate…: >-
    Інша лінія на частоті дефекту має глибину модуляції {=m_other}, що більше за {m_adm=}.
  The series lies {=slip} from the…: >-
    Ряд віддалений від розрахункової частоти на {=slip}, що більше за проковзування. Кут контакту під навантаженням або розміри тіл
    кочення відрізняються від заданих.

  # Scheme
  The bearing: Схема підшипника
