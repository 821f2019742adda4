# The Russian text of bearing-envelope.yaml. docs/method.md describes the format.
translation: ru

symbols:
  f_low: f_н
  f_high: f_в
  m_adm: "[m]"
  f_r: f_вр
  f_outer: f_нк
  f_inner: f_вк
  f_ball: f_тк
  f_cage: f_с
  m_outer: m_нк
  m_inner: m_вк
  m_ball: m_тк
  m_cage: m_с
  k_outer: k_нк
  k_inner: k_вк
  k_ball: k_тк
  k_cage: k_с
  n_found: n_ф

text:
  Bearing diagnosis by the envelope spectrum: Диагностика подшипника по спектру огибающей
  A defect in a rolling bearing makes impacts…: >-
    Дефект подшипника качения вызывает удары, возбуждающие высокочастотную вибрацию. В спектре её огибающей частота ударов указывает
    вид дефекта, а глубина модуляции — степень его развития.
  The inner ring turns at a steady speed…: Внутреннее кольцо вращается с постоянной частотой; проскальзывание не превышает 1,5 %.
  Many ball defects show no line at all…: >-
    Многие дефекты тел качения не дают линий, поэтому их отсутствие не доказывает исправности. Из нескольких дефектов называется
    только наиболее выраженный.

  # Inputs
  Vibration record: Запись вибрации
  Channel of the record: Номер канала
  Sample rate, where the record has none: Частота дискретизации
  Shaft speed: Частота вращения вала
  Number of rolling elements: Число тел качения
  Diameter of a rolling element: Диаметр тела качения
  Pitch diameter: Диаметр окружности центров
  Contact angle: Угол контакта
  Lower end of the band: Нижняя граница полосы
  Upper end of the band: Верхняя граница полосы
  Depth of modulation allowed: Допускаемая глубина модуляции

  a rolling element, {d=}, must be smaller than the pitch circle, {D=}: "{d} должен быть меньше {D}"

  Rates of the impacts: Частоты дефектов
  Turns of the shaft per second: Оборотная частота
  Ratio of the diameters: Отношение диаметров
  Rate for a defect of the outer race: Частота перекатывания по наружному кольцу
  Rate for a defect of the inner race: Частота перекатывания по внутреннему кольцу
  Rate for a defect of a ball, twice its spin: Удвоенная частота вращения тел качения
  Rate of the cage: Частота вращения сепаратора

  The record and its envelope: Анализ записи
  Defect found: Обнаруженный дефект
  none: нет
  outer race: наружное кольцо
  inner race: внутреннее кольцо
  ball: тело качения
  cage: сепаратор
  unclear: неясно
  Grounds: Основание
  no series of lines: ряда линий нет
  lines in stray bands only: линии лишь в отдельных полосах
  one series explains the spectrum: спектр объясняет один ряд
  the bands disagree: полосы противоречат друг другу
  other lines are as strong: есть другие сильные линии
  it may be the shaft: это могут быть гармоники вала
  Depth at the outer race's rate: Глубина модуляции на частоте наружного кольца
  Depth at the inner race's rate: Глубина модуляции на частоте внутреннего кольца
  Depth at the ball's rate: Глубина модуляции на частоте тел качения
  Depth of the series found: Глубина модуляции найденного ряда
  Possible error of that speed: Возможная погрешность частоты вращения
  Impacts per turn for the outer race…: Число ударов за оборот при дефекте наружного кольца по данным изготовителя
  Impacts per turn for the inner race…: Число ударов за оборот при дефекте внутреннего кольца по данным изготовителя
  Impacts per turn for a ball…: Число ударов за оборот при дефекте тела качения
  Turns of the cage per turn: Число оборотов сепаратора за оборот вала
  the maker's orders need both…: нужны и {k_outer}, и {k_inner}, причём значение для внутреннего кольца больше
  "{k_ball=} looks like…": "{k_ball=} похоже на частоту вращения тела качения; удвойте значение или задайте угол контакта"
  "{k_outer} and {k_inner} should…": Сумма {k_outer} и {k_inner} должна равняться числу тел качения. Проверьте их.
  give the bearing's…: задайте {Z}, {d} и {D} либо {k_outer} и {k_inner} по данным изготовителя
  Likeliest defect: Наиболее вероятный дефект
  it may be the mains: это могут быть гармоники сети
  it fits two families: ряд отвечает двум видам дефектов
  it fits no family: ряд не отвечает ни одному виду дефектов
  the shaft seems to turn at another speed: вал, по-видимому, вращается с другой частотой
  only a faint series: лишь слабый ряд линий
  Shaft speed found: Фактическая частота вращения вала
  The shaft's own lines give…: По оборотным гармоникам частота вращения вала равна {=n_found} при заданной {=n}.
  The shaft's own lines don't show. Without…: >-
    Оборотные гармоники не видны. По найденному ряду без учёта проскальзывания частота вращения вала равна {=n_found} при заданной {=n}.
  The shaft's own lines don't show, so…: Оборотные гармоники не видны, поэтому поиск вёлся в пределах {=n_error} от частоты {=n}.
  A record from the bearing's own housing…: >-
    Для уточнения следует записать вибрацию на корпусе подшипника в зоне нагружения при постоянной нагрузке или осмотреть подшипник.
  A record at another speed…: Для уточнения нужна более длинная запись или запись при другой частоте вращения, измеренной одновременно.
  Measuring the speed would…: >-
    Для уточнения следует измерить частоту вращения или увеличить её возможную погрешность, а также проверить частоту дискретизации
    и данные подшипника.
  The defect is not certain…: "Вид дефекта не установлен. Наиболее вероятное место: {=likeliest}."
  "The record is synthetic: it was made up, not measured.": Запись синтезирована, а не измерена.
  The record lasts {=duration}…: >-
    Длительность записи {=duration}, частота дискретизации {=rate}. Огибающая выделена в полосе от {=band_low} до {=band_high}.
    Глубина модуляции равна отношению амплитуды линии к среднему значению огибающей: {m_outer=}; {m_inner=}; {m_ball=}; {m_cage=}.
    Там, где линии нет, указан уровень шума.
  The first turns of the record: Начало записи
  Time: Время
  Signal, as recorded: Сигнал
  The record's spectrum and the band: Спектр вибрации и полоса анализа
  Frequency: Частота
  Level, dB: Уровень, дБ
  band: полоса анализа
  The envelope's spectrum, with each family's harmonics: Спектр огибающей и гармоники частот дефектов
  Depth of modulation: Глубина модуляции
  sidebands: боковые составляющие

  Diagnosis: Диагноз
  A series starts at {=f_found}, and {=harmonics}…: >-
    Ряд начинается на частоте {=f_found}; из пяти первых гармоник над шумом выделяются {=harmonics}. Вместе с боковыми составляющими
    они дают {=explained} мощности всех линий, кроме оборотных и сетевых, и полосы согласуются между собой. Место дефекта: {=diagnosis}.
  Once the shaft's harmonics are set aside…: >-
    После исключения гармоник вала ни в одной полосе нет ряда линий на частотах дефектов. Дефекты не обнаружены.
  A band or two show lines near a defect's…: >-
    Линии вблизи частот дефектов видны лишь в отдельных полосах, что характерно для биений, а не для ударов. Дефекты не обнаружены.
  A series at {=f_found} shows only…: >-
    Ряд на частоте {=f_found} виден лишь в узкой полосе с малой долей вибрации и без отчётливых ударов. Такие линии бывают и у
    исправных подшипников. Дефекты не обнаружены.
  A faint series shows…: На частоте {=f_found} виден слабый ряд линий. Растёт ли он, покажет тренд по серии записей.
  A series starts at {=f_found}, and is…: >-
    На частоте {=f_found} начинается ряд с глубиной модуляции {=m}. Место дефекта не названо, так как {=reason}. Наиболее вероятное
    место: {=likeliest}.
  Condition of the bearing: Состояние подшипника

  # Refusals and doubts
  the maker's orders {k_outer} and {k_inner}…: >-
    сумма {k_outer} и {k_inner} должна равняться {Z=}; исправьте данные или задайте что-то одно
  the diameters {d} and {D} are…: >-
    диаметры {d} и {D} не соответствуют данным изготовителя; исправьте их или угол контакта либо не задавайте их
  no bearing has such orders, since…: >-
    при таких значениях тела качения не поместились бы в ряду; задают число ударов за оборот, а не в секунду
  The orders {k_ball} and {k_cage} don't…: >-
    Значения {k_ball} и {k_cage} не согласуются со значениями для колец, поэтому линии тел качения или сепаратора могут быть пропущены.
  so many elements, {Z=}, don't fit…: >-
    столько тел качения, {Z=}, не помещается на окружности центров; задайте их число в одном ряду, а {D} — как диаметр
  The signal is clipped, with {=clipped}…: >-
    Сигнал ограничен по амплитуде, на пределе шкалы {=clipped} отсчётов, поэтому глубина модуляции может быть занижена. Повторите запись
    при меньшем усилении.
  Dropouts and silence take up {=lost}…: >-
    Пропуски и участки без сигнала занимают {=lost} записи. Проверьте датчик и кабель или оставьте только исправную часть записи.
  A sample rate of {=rate} may…: >-
    При частоте дискретизации {=rate} высокочастотная вибрация от ударов может не попасть в запись. Нужно не менее 8 кГц.
  A line at {=f_unexplained} is {=m_unexplained}…: >-
    Линия на частоте {=f_unexplained} имеет глубину модуляции {=m_unexplained}, и её нельзя уверенно отнести к валу или сети. Найдите её
    источник, проверьте частоту вращения и данные подшипника.
  The signal holds impacts that come…: >-
    В сигнале есть непериодические удары. Их дают дефект тела качения, любой дефект при непостоянной частоте вращения или посторонний
    стук. Повторите запись при постоянной частоте вращения.
  The given band shows no defect…: >-
    В заданной полосе дефекта не видно, но он виден в других. Чтобы его увидеть, не задавайте {f_low} и {f_high}.
  Noise would hide a line up…: >-
    Шум скрыл бы линию с глубиной модуляции до {=m_least}. Нужна более длинная запись или более широкая полоса.
  A series of uncertain cause can't…: >-
    Причина ряда линий не установлена, а допускаемая глубина {m_adm} относится к известному дефекту.
  Another line at a defect's rate…: >-
    Другая линия на частоте дефекта имеет глубину модуляции {=m_other}, что больше {m_adm=}.
  The series lies {=slip} from the…: >-
    Ряд отстоит от расчётной частоты на {=slip}, что больше проскальзывания. Угол контакта под нагрузкой или размеры тел качения
    отличаются от заданных.

  # Scheme
  The bearing: Схема подшипника
