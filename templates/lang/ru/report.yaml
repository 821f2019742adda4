page.summary: Сводка
page.method: Методика
page.case: Расчёт
page.date: Дата
page.pass: ГОДЕН
page.fail: НЕ ГОДЕН
page.computed: "РАССЧИТАНО"
page.checks: Проверки
page.bars: коэффициент использования; черта — 1
page.utilisation: Коэффициент использования
page.met: выполнено
page.not-met: НЕ ВЫПОЛНЕНО
page.results: Основные результаты
page.given: задано
page.warnings: Предупреждения
page.notes: Примечания
page.name: Фамилия
page.signature: Подпись
page.prepared: Разработал
page.checked: Проверил
page.approved: Утвердил
page.page: Лист
page.of: из
page.fingerprint: данные
page.inputs: Исходные данные
page.scheme: Расчётная схема
page.calculation: Расчёт
page.sources: Список использованных источников
page.since: так как
page.table: Таблица
page.figure: Рисунок
page.because: Так как
page.fits: серым — размерные условия
page.note: Пояснительная записка
page.discipline: по дисциплине «{0}»
page.variant: Вариант
page.student: Студент
page.group: Группа
page.of-group: студент группы
page.contents: Содержание
page.conclusion: Заключение
page.source-list: Список использованных источников
page.follows: Расчёт выполнен с использованием [{0}].
page.where: где
page.substituting: Подставив числовые значения, получаем
page.holds: В данном случае выполняется соотношение
page.is-met: Условие выполняется.
page.is-not-met: Условие не выполняется.
page.continued: Продолжение таблицы
page.done: Выполнен расчёт по методике «{0}».
page.found: "Получены следующие основные результаты:"
page.failed: "Не выполнены следующие условия:"
page.fit: Конструкция удовлетворяет заданным требованиям.
page.unfit: Конструкция не удовлетворяет заданным требованиям и требует доработки.
page.change: Изм.
page.sheet: Лист
page.sheets: Листов
page.document: "№ докум."
page.signed: Подп.
page.drawn: Разраб.
page.verified: Пров.
page.standards: Н. контр.
page.accepted: Утв.
page.letter: Лит.
page.review: Рассмотрение проекта
page.verdict: Итог
page.governing: Определяющее условие
page.changes: Изменения относительно базового расчёта
page.no-changes: Изменений нет.
page.open-cards: Открытые карты дефектов
page.card: Карта
page.check: Условие
page.owner: Ответственный

heading.row: "{0} «{1}»"
heading.after-rows: "Продолжение расчёта"
heading.all-rows: "Сводка результатов"
heading.sweep: Влияние параметров
heading.assumptions: Допущения и область применения
heading.tables: Справочные данные
heading.answers: "Ответы по вариантам: {0}"
heading.scatter: "Вероятность отказа"
heading.sensitivity: "Чувствительность"
heading.limit: "Допустимый диапазон"
heading.optimum: "Оптимизация"
heading.reliable: "Оптимум с учётом надёжности"
heading.worked: "Расчёт оптимального варианта"
heading.worked-miss: "Расчёт ближайшего варианта"
heading.resumed: "{0} (продолжение)"
heading.combinations: "Сочетания нагрузок"

rows.governing: "Расчёт приводится для определяющей строки; всего строк {0}. Остальные рассчитаны аналогично, результаты сведены в таблицы."
rows.first: "Расчёт приводится для первой строки; всего строк {0}. Остальные рассчитаны аналогично, результаты сведены в таблицы."
rows.other-formulas: "В остальных строках применяются также следующие формулы (указана первая такая строка):"
rows.remarks: "Замечания по остальным строкам:"
rows.failed: "Условие «{0}» не выполняется:"

column.symbol: Обозн.
column.meaning: Наименование
column.value: Значение
column.argument: "Аргумент"
column.values: Значения
column.unit: Ед. изм.
column.remark: Примечание
column.row: Строка
column.name: Обозначение
column.outcome: Результат проверки
column.points: Точек
column.check: Условие
column.failing: Нарушений
column.worst: Наиб. коэфф.
column.where: В точке
column.least: Наим.
column.nominal: Номин.
column.greatest: Наиб.
column.table: Таблица
column.standard: Стандарт
column.origin: Откуда взята
column.standing: Источник
column.verdict: Итог
column.law: "Распределение"
column.mean: "Среднее"
column.sd: "СКО"
column.p05: "5 %"
column.p95: "95 %"
column.rho: "Коэффициент ρ"
column.median: "Медиана"
column.at-failure: "При отказе"
column.input-share: "Вклад, %"
column.of-failures: "Доля отказов, %"
column.samples-failing: "Отказов"
column.probability: "Вероятность"
column.interval: "Интервал 95 %"
column.first-order: "Главный"
column.total: "Полный"
column.found: "Найдено"
column.plain: "Без учёта рассеяния"
column.reliable: "Надёжный вариант"
column.safest: "Самый надёжный"
column.combination: "Сочетание"
column.rows-failing: "Число нарушений"

caption.tables: Использованные справочные таблицы
caption.image: "Иллюстрация"
caption.excerpt: "Фрагмент таблицы «{0}»"
caption.row-values: "Результаты по строкам: {0}"
caption.row-checks: "Коэффициенты использования по строкам: {0}"
caption.part: "{0} (часть {1} из {2})"
caption.candidates: "Последние рассмотренные варианты: {0}"
caption.axes: Варьируемые параметры
caption.sweep-checks: Выполнение условий при изменении параметров
caption.sweep-results: Пределы изменения результатов
caption.curves: "{0} в зависимости от {1}"
caption.map: Область работоспособности в координатах {1} и {0}
caption.at: при
caption.solved: Результаты численного решения
caption.laws: "Случайные исходные величины"
caption.correlations: "Корреляция исходных величин; остальные пары не коррелированы"
caption.design-point: "Наиболее вероятная точка отказа"
caption.failure-shares: "Вклад исходных величин в наиболее вероятный отказ"
caption.risks: "Вероятность отказа по каждому условию"
caption.scattered: "Рассеяние результатов"
caption.scatter: "Гистограммы коэффициентов использования; масштаб по высоте у каждой свой"
caption.convergence: "Сходимость оценки вероятности отказа и её интервала 95 %"
caption.elasticity: "Коэффициенты влияния: {0}"
caption.sobol: "Индексы Соболя: {0}"
caption.limit: "Зависимость коэффициентов использования от {0}"
caption.optimum: "Влияние {1} на результат: {0} при найденных значениях остальных величин"
caption.reliable: "Оптимум без учёта и с учётом рассеяния"
caption.reliability: "Цена надёжности: вероятность отказа и {0} по приближённым оценкам поиска"
caption.varied: "Варьируемые величины"
caption.worst-combinations: "Наиболее неблагоприятное сочетание для каждого условия"
caption.combinations: "Гистограммы коэффициентов использования по всем сочетаниям; масштаб по высоте у каждой свой"
caption.ranked-combinations: "Наибольший коэффициент использования при каждом сочетании"

remark.default: по умолчанию
remark.given: задано
remark.combination: "расчётное сочетание"

note.given: Значение задано и подлежит проверке.
note.from-row: "Источник: {0}, строка {1}."
note.from-table: "Источник: {0}."
note.passed: "Значение принято выше: его проверяем, а не назначаем."
note.common: "Значение подобрано по всем сочетаниям нагрузок и здесь проверяется."

label.first-column: "Результат интерполяции по первому столбцу"
label.second-column: "Результат интерполяции по второму столбцу"
label.previous: "{0} в предыдущей строке"

chapter.method: "Расчёт выполняем по методике «{0}»{1}. В других разделах её величины имеют индекс «{2}»."
chapter.data: "Исходные данные: {0}."
chapter.assumptions: "Допущения и ограничения методики:"
chapter.as-above: "Допущения те же, что в разделе «{0}»."

check.passes: "выполнено"
check.fails: "не выполнено"
check.utilisation: "Коэффициент использования в проверке «{0}»"

call.value: "Значение функции"
total.sum: "Сумма по строкам (всего {0})"
total.product: "Произведение по строкам (всего {0})"
total.min: "Наименьшее значение по строкам (всего {0})"
total.max: "Наибольшее значение по строкам (всего {0})"

notation.round-up: Скобки ⌈ ⌉ означают округление вверх с шагом, указанным в индексе.
notation.round-down: Скобки ⌊ ⌋ означают округление вниз с шагом, указанным в индексе.
notation.ceil: Скобки ⌈ ⌉ означают округление вверх до целого.
notation.floor: Скобки ⌊ ⌋ означают целую часть числа.
notation.kelvins: Коэффициент использования равен отношению абсолютных температур.
notation.gravity: Здесь g — ускорение свободного падения.

math.and: и
math.or: или
math.not: не
math.if: при
math.else: иначе
math.root: "корень"
math.given: задано
math.not-given: не задано
math.log10: lg
math.tan: tg
math.cot: ctg
math.atan: arctg
math.sinh: sh
math.cosh: ch
math.tanh: th
math.ceil: "окр"

choice.chosen: "{0}: принимаем {1}. Это первая строка таблицы ({2}), для которой выполнены приведённые ниже условия."
choice.given: "{0}: задано {1} ({2}); выполняем проверочный расчёт."
choice.passed: "{0}: {1} ({2}) принято выше; выполняем проверочный расчёт."
choice.looked-up: "{0}: принимаем по таблице ({1})."
choice.none: "{0}: ни одна строка таблицы ({1}) не подходит."
choice.nearest: "Ближе всего {0}, но не выполнено условие: {1}."
choice.fits: Все условия выполнены
choice.blank: В таблице нет значения
choice.stopped: "На этом расчёт прекращён: следующие шаги зависят от этой детали, и их проверки не выполнялись."
choice.common: "{0}: {1} ({2}). Деталь подобрана по всем сочетаниям нагрузок и здесь проверяется."

table.secondary: "Данные взяты из вторичного источника: для реального проекта их следует сверить со стандартом."
table.weak: "Данные взяты из единственного источника: для реального проекта их следует сверить со справочником."
table.unstated: "Происхождение таблицы не указано: для реального проекта данные следует проверить."
table.confirm: Данные, взятые не из первичного источника, для реального проекта следует сверить со стандартом.

standing.primary: первичный
standing.secondary: вторичный
standing.weak: ненадёжный
standing.unstated: не указан

prose.common: "принимается по всем сочетаниям нагрузок:"
prose.common-plural: "принимаются по всем сочетаниям нагрузок:"
prose.part-common: "По всем сочетаниям нагрузок принимается {0} {1}"
prose.find: "Находим"
prose.by-formula: "по формуле"
prose.since: "Так как {0}, "
prose.here: "В данном случае {0}."
prose.symbol: "Здесь {0} — {1}."
prose.adopt: "Принимаем {0}."
prose.round-up: "Значение {0} округляем вверх до {1}."
prose.round-down: "Значение {0} округляем вниз до {1}."
prose.notation-round-up: "Запись «окр» означает округление вверх с шагом, указанным в индексе."
prose.notation-ceil: "Запись «окр» означает округление вверх до целого."
prose.given: "принимается по заданию:"
prose.given-plural: "принимаются по заданию:"
prose.passed: "принимается из расчёта выше:"
prose.passed-plural: "принимаются из расчёта выше:"
prose.met: "условие «{0}» выполняется"
prose.thereby: "Условие «{0}» тем самым выполнено."
prose.not-met: "условие «{0}» не выполняется"
prose.failed: "{0} (коэффициент использования {1})"
prose.by-standard: "по {0}"
prose.by-table: "по таблице «{0}»"
prose.taken: "Данные приняты {0}."
prose.part: "Выбираем {0} {1}"
prose.part-subject: "Принимается {0} {1}"
prose.part-given: "По заданию применяется {0} {1}"
prose.part-passed: "Проверяется {0} {1}"
prose.candidates: "Сравнение вариантов: {0}"
prose.assumed: "Значения, отмеченные знаком *, приняты; остальные заданы."

word.same: "«{0}»"
word.other: "«{0}», а не «{1}»"

lead.formula: определяется по формуле
lead.formula-plural: определяются по формуле
lead.computed: вычисляется по формуле
lead.computed-plural: вычисляются по формуле
lead.expression: находится из выражения
lead.expression-plural: находятся из выражения
lead.value: составляет
lead.value-plural: составляют
lead.next: Аналогично находим
lead.function: "Вводим функцию"
lead.system: "Неизвестные находим из уравнений"
lead.system-proof: "Проверяем решение подстановкой:"
lead.root-at: "При"
lead.root-proof: "обе части уравнения равны:"
lead.check: Проверяем условие «{0}»
lead.table: приводится в таблице
lead.table-plural: приводятся в таблице
lead.figure: приводится на рисунке
lead.figure-plural: приводятся на рисунке
