# The Ukrainian text of bearing-trend.yaml. docs/method.md describes the format.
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
  The inner ring turns at a steady speed…: Внутрішнє кільце обертається зі сталою частотою; проковзування не перевищує 1,5 %.
  Many ball defects show no line at all…: >-
    Багато дефектів тіл кочення не дають ліній, тому їх відсутність не доводить справності. Із кількох дефектів названо буде лише
    найвиразніший.

  # Inputs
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

  Trend of a bearing's envelope spectrum: Тренд спектра обвідної підшипника
  A defect in a rolling bearing shows…: >-
    Дефект підшипника кочення видно у спектрі обвідної задовго до зростання загального рівня вібрації. За серією записів визначають
    вид дефекту, час його зародження і запас часу.
  All records come from…: Усі записи зроблено одним датчиком за одного підсилення і схожого навантаження.
  Vibration records: Записи вібрації
  Time between records…: Проміжок між записами
  The records: Аналіз записів
  Course of the series: Розвиток ряду ліній
  no series: ряду немає
  passing: короткочасний
  faded: зник
  persists: зберігається
  Overall level over its usual one: Відношення загального рівня до початкового
  The records are synthetic…: Записи синтезовано, а не виміряно.
  There are {=count} records…: >-
    Кількість записів {=count}, вони охоплюють {=span}. Обвідну всіх записів виділено у смузі від {=band_low} до {=band_high}. Глибина
    модуляції дорівнює відношенню амплітуди лінії до середнього значення обвідної і наприкінці серії становить: {m_outer=}; {m_inner=};
    {m_ball=}; {m_cage=}. Там, де лінії немає, указано рівень шуму.
  Each family's depth of modulation: Глибина модуляції на частотах дефектів
  Time since the first record: Час від першого запису
  Depth of modulation: Глибина модуляції
  onset: зародження дефекту
  The overall level, which…: Загальний рівень вібрації (середнє квадратичне значення)
  Over its usual level: Відношення до початкового рівня
  level: рівень
  twice the usual: подвоєний початковий
  The envelope's spectrum through time…: Каскад спектрів обвідної
  Frequency: Частота
  Diagnosis: Діагноз
  No series of lines shows…: Рядів ліній на частотах дефектів немає. Дефектів не виявлено.
  A series at {=f_found} shows in record…: Ряд на частоті {=f_found} видно в записі {=first}, але він не зберігається. Дефектів не виявлено.
  Record in which the defect begins: Номер запису, у якому зароджується дефект
  A series at {=f_found} persists from record {=onset}, at {t_onset=}, and…: >-
    Ряд на частоті {=f_found} зберігається починаючи із запису {=onset} ({t_onset=}), глибина модуляції сягає {=m}. Місце дефекту:
    {=diagnosis}.
  A series at {=f_found} shows from…: >-
    Ряд на частоті {=f_found} видно починаючи із запису {=onset} ({t_onset=}), але згодом він зникає: підшипник замінено або лінії
    розмито зношуванням. Найімовірніше місце дефекту: {=likeliest}. Слід оглянути підшипник.
  A series at {=f_found} persists from record {=onset}, at {t_onset=}. It…: >-
    Ряд на частоті {=f_found} зберігається починаючи із запису {=onset} ({t_onset=}). Місце дефекту не названо, оскільки {=reason}.
    Найімовірніше місце: {=likeliest}.
  The series is there from…: Ряд видно вже в першому записі, тому дефект міг зародитися раніше.
  The overall level doubles in record {=doubling}, at {t_doubling=}.: Загальний рівень подвоюється в записі {=doubling} ({t_doubling=}).
  Warning before the level doubled: Запас часу до подвоєння рівня
  The overall level has not doubled…: Загальний рівень ще не подвоївся; його відношення до початкового дорівнює {=growth}.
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
  One of the last three records…: >-
    В одному з трьох останніх записів видно ряд ліній із глибиною модуляції {=m_latest}. Чи він збережеться, покажуть наступні записи.
  The overall level doubles in record {=doubling}, and ends at…: >-
    Загальний рівень подвоюється в записі {=doubling}, і наприкінці його відношення до початкового дорівнює {=growth}, хоча лінії
    підшипника цього не пояснюють. Слід знайти причину. Якщо спочатку машина стояла, вилучіть ці записи.
  The overall level has fallen to…: >-
    Загальний рівень упав до {=growth} від початкового. Перевірте датчик, його кріплення й підсилення.
  The series ends with a stopped…: >-
    Серія закінчується записами зупиненої машини чи несправного датчика або містить менше трьох записів машини в роботі. Теперішній стан
    підшипника невідомий.
