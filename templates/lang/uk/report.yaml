page.summary: Зведення
page.method: Методика
page.case: Розрахунок
page.date: Дата
page.pass: ПРИДАТНО
page.fail: НЕПРИДАТНО
page.computed: "РОЗРАХОВАНО"
page.checks: Перевірки
page.bars: коефіцієнт використання; риска — 1
page.utilisation: Коефіцієнт використання
page.met: виконано
page.not-met: НЕ ВИКОНАНО
page.results: Основні результати
page.given: задано
page.warnings: Застереження
page.notes: Примітки
page.name: Прізвище
page.signature: Підпис
page.prepared: Розробив
page.checked: Перевірив
page.approved: Затвердив
page.page: Аркуш
page.of: з
page.fingerprint: дані
page.inputs: Вихідні дані
page.scheme: Розрахункова схема
page.calculation: Розрахунок
page.sources: Перелік джерел посилання
page.since: оскільки
page.table: Таблиця
page.figure: Рисунок
page.because: Оскільки
page.fits: сірим — розмірні умови
page.note: Пояснювальна записка
page.discipline: з дисципліни «{0}»
page.variant: Варіант
page.student: Студент
page.group: Група
page.of-group: студент групи
page.contents: Зміст
page.conclusion: Висновки
page.source-list: Перелік джерел посилання
page.follows: Розрахунок виконано з використанням [{0}].
page.where: де
page.substituting: Підставивши числові значення, отримуємо
page.holds: У цьому разі виконується співвідношення
page.is-met: Умова виконується.
page.is-not-met: Умова не виконується.
page.continued: Продовження таблиці
page.done: Виконано розрахунок за методикою «{0}».
page.found: "Отримано такі основні результати:"
page.failed: "Не виконано такі умови:"
page.fit: Конструкція задовольняє задані вимоги.
page.unfit: Конструкція не задовольняє задані вимоги й потребує доопрацювання.
page.change: Зм.
page.sheet: Арк.
page.sheets: Аркушів
page.document: "№ докум."
page.signed: Підпис
page.drawn: Розроб.
page.verified: Перев.
page.standards: Н. контр.
page.accepted: Затв.
page.letter: Літ.
page.review: Розгляд проєкту
page.verdict: Підсумок
page.governing: Визначальна умова
page.changes: Зміни відносно базового розрахунку
page.no-changes: Змін немає.
page.open-cards: Відкриті карти дефектів
page.card: Карта
page.check: Умова
page.owner: Відповідальний

heading.row: "{0} «{1}»"
heading.after-rows: "Продовження розрахунку"
heading.all-rows: "Зведення результатів"
heading.sweep: Вплив параметрів
heading.assumptions: Припущення та межі застосування
heading.tables: Довідкові дані
heading.answers: "Відповіді за варіантами: {0}"
heading.scatter: "Імовірність відмови"
heading.sensitivity: "Чутливість"
heading.limit: "Допустимий діапазон"
heading.optimum: "Оптимізація"
heading.reliable: "Оптимум з урахуванням надійності"
heading.worked: "Розрахунок оптимального варіанта"
heading.worked-miss: "Розрахунок найближчого варіанта"
heading.resumed: "{0} (продовження)"
heading.combinations: "Сполучення навантажень"

rows.governing: "Розрахунок наведено для визначального рядка; усього рядків {0}. Решту розраховано аналогічно, результати зведено в таблиці."
rows.first: "Розрахунок наведено для першого рядка; усього рядків {0}. Решту розраховано аналогічно, результати зведено в таблиці."
rows.other-formulas: "В інших рядках застосовано також такі формули (зазначено перший такий рядок):"
rows.remarks: "Зауваження щодо інших рядків:"
rows.failed: "Умова «{0}» не виконується:"

column.symbol: Позн.
column.meaning: Найменування
column.value: Значення
column.argument: "Аргумент"
column.values: Значення
column.unit: Од. вим.
column.remark: Примітка
column.row: Рядок
column.name: Позначення
column.outcome: Результат перевірки
column.points: Точок
column.check: Умова
column.failing: Порушень
column.worst: Найб. коеф.
column.where: У точці
column.least: Найм.
column.nominal: Номін.
column.greatest: Найб.
column.table: Таблиця
column.standard: Стандарт
column.origin: Звідки взято
column.standing: Джерело
column.verdict: Підсумок
column.law: "Розподіл"
column.mean: "Середнє"
column.sd: "СКВ"
column.p05: "5 %"
column.p95: "95 %"
column.rho: "Коефіцієнт ρ"
column.median: "Медіана"
column.at-failure: "За відмови"
column.input-share: "Внесок, %"
column.of-failures: "Частка відмов, %"
column.samples-failing: "Відмов"
column.probability: "Імовірність"
column.interval: "Інтервал 95 %"
column.first-order: "Головний"
column.total: "Повний"
column.found: "Знайдено"
column.plain: "Без урахування розсіяння"
column.reliable: "Надійний варіант"
column.safest: "Найнадійніший"
column.combination: "Сполучення"
column.rows-failing: "Кількість порушень"

caption.tables: Використані довідкові таблиці
caption.image: "Ілюстрація"
caption.excerpt: "Фрагмент таблиці «{0}»"
caption.row-values: "Результати за рядками: {0}"
caption.row-checks: "Коефіцієнти використання за рядками: {0}"
caption.part: "{0} (частина {1} з {2})"
caption.candidates: "Останні розглянуті варіанти: {0}"
caption.axes: Змінювані параметри
caption.sweep-checks: Виконання умов за зміни параметрів
caption.sweep-results: Межі зміни результатів
caption.curves: "{0} залежно від {1}"
caption.map: Область працездатності в координатах {1} і {0}
caption.at: за
caption.solved: Результати числового розв'язання
caption.laws: "Випадкові вихідні величини"
caption.correlations: "Кореляція вихідних величин; решта пар не корельовані"
caption.design-point: "Найімовірніша точка відмови"
caption.failure-shares: "Внесок вихідних величин у найімовірнішу відмову"
caption.risks: "Імовірність відмови за кожною умовою"
caption.scattered: "Розсіяння результатів"
caption.scatter: "Гістограми коефіцієнтів використання; масштаб за висотою в кожної свій"
caption.convergence: "Збіжність оцінки ймовірності відмови та її інтервалу 95 %"
caption.elasticity: "Коефіцієнти впливу: {0}"
caption.sobol: "Індекси Соболя: {0}"
caption.limit: "Залежність коефіцієнтів використання від {0}"
caption.optimum: "Вплив {1} на результат: {0} за знайдених значень решти величин"
caption.reliable: "Оптимум без урахування та з урахуванням розсіяння"
caption.reliability: "Ціна надійності: імовірність відмови та {0} за наближеними оцінками пошуку"
caption.varied: "Варійовані величини"
caption.worst-combinations: "Найнесприятливіше сполучення для кожної умови"
caption.combinations: "Гістограми коефіцієнтів використання за всіма сполученнями; масштаб за висотою в кожної свій"
caption.ranked-combinations: "Найбільший коефіцієнт використання за кожного сполучення"

remark.default: типове
remark.given: задано
remark.combination: "розрахункове сполучення"

note.given: Значення задано, воно підлягає перевірці.
note.from-row: "Джерело: {0}, рядок {1}."
note.from-table: "Джерело: {0}."
note.passed: "Значення прийнято вище: його перевіряємо, а не призначаємо."
note.common: "Значення підібрано за всіма сполученнями навантажень і тут перевіряється."

label.first-column: "Результат інтерполяції за першим стовпцем"
label.second-column: "Результат інтерполяції за другим стовпцем"
label.previous: "{0} у попередньому рядку"

chapter.method: "Розрахунок виконуємо за методикою «{0}»{1}. В інших розділах її величини мають індекс «{2}»."
chapter.data: "Вихідні дані: {0}."
chapter.assumptions: "Припущення та обмеження методики:"
chapter.as-above: "Припущення ті самі, що в розділі «{0}»."

check.passes: "виконано"
check.fails: "не виконано"
check.utilisation: "Коефіцієнт використання в перевірці «{0}»"

call.value: "Значення функції"
total.sum: "Сума за рядками (усього {0})"
total.product: "Добуток за рядками (усього {0})"
total.min: "Найменше значення за рядками (усього {0})"
total.max: "Найбільше значення за рядками (усього {0})"

notation.round-up: Дужки ⌈ ⌉ означають округлення вгору з кроком, указаним в індексі.
notation.round-down: Дужки ⌊ ⌋ означають округлення вниз із кроком, указаним в індексі.
notation.ceil: Дужки ⌈ ⌉ означають округлення вгору до цілого.
notation.floor: Дужки ⌊ ⌋ означають цілу частину числа.
notation.kelvins: Коефіцієнт використання дорівнює відношенню абсолютних температур.
notation.gravity: Тут g — прискорення вільного падіння.

math.and: і
math.or: або
math.not: не
math.if: за
math.else: інакше
math.root: "корінь"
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

choice.chosen: "{0}: приймаємо {1}. Це перший рядок таблиці ({2}), для якого виконано наведені нижче умови."
choice.given: "{0}: задано {1} ({2}); виконуємо перевірний розрахунок."
choice.passed: "{0}: {1} ({2}) прийнято вище; виконуємо перевірний розрахунок."
choice.looked-up: "{0}: приймаємо за таблицею ({1})."
choice.none: "{0}: жоден рядок таблиці ({1}) не підходить."
choice.nearest: "Найближче {0}, але не виконано умову: {1}."
choice.fits: Усі умови виконано
choice.blank: У таблиці немає значення
choice.stopped: "На цьому розрахунок припинено: наступні кроки залежать від цієї деталі, і їх перевірки не виконувалися."
choice.common: "{0}: {1} ({2}). Деталь підібрано за всіма сполученнями навантажень і тут перевіряється."

table.secondary: "Дані взято з вторинного джерела: для реального проєкту їх слід звірити зі стандартом."
table.weak: "Дані взято з єдиного джерела: для реального проєкту їх слід звірити з довідником."
table.unstated: "Походження таблиці не вказано: для реального проєкту дані слід перевірити."
table.confirm: Дані, взяті не з первинного джерела, для реального проєкту слід звірити зі стандартом.

standing.primary: первинне
standing.secondary: вторинне
standing.weak: ненадійне
standing.unstated: не вказано

prose.common: "приймається за всіма сполученнями навантажень:"
prose.common-plural: "приймаються за всіма сполученнями навантажень:"
prose.part-common: "За всіма сполученнями навантажень приймається {0} {1}"
prose.find: "Знаходимо"
prose.by-formula: "за формулою"
prose.since: "Оскільки {0}, "
prose.here: "У цьому разі {0}."
prose.symbol: "Тут {0} – {1}."
prose.adopt: "Приймаємо {0}."
prose.round-up: "Значення {0} округлюємо вгору до {1}."
prose.round-down: "Значення {0} округлюємо вниз до {1}."
prose.notation-round-up: "Запис «окр» означає округлення вгору з кроком, зазначеним в індексі."
prose.notation-ceil: "Запис «окр» означає округлення вгору до цілого."
prose.given: "приймається за завданням:"
prose.given-plural: "приймаються за завданням:"
prose.passed: "приймається з розрахунку вище:"
prose.passed-plural: "приймаються з розрахунку вище:"
prose.met: "умова «{0}» виконується"
prose.thereby: "Умову «{0}» тим самим виконано."
prose.not-met: "умова «{0}» не виконується"
prose.failed: "{0} (коефіцієнт використання {1})"
prose.by-standard: "за {0}"
prose.by-table: "за таблицею «{0}»"
prose.taken: "Дані прийнято {0}."
prose.part: "Вибираємо {0} {1}"
prose.part-subject: "Приймається {0} {1}"
prose.part-given: "За завданням застосовується {0} {1}"
prose.part-passed: "Перевіряється {0} {1}"
prose.candidates: "Порівняння варіантів: {0}"
prose.assumed: "Значення, позначені знаком *, прийнято; решту задано."

word.same: "«{0}»"
word.other: "«{0}», а не «{1}»"

lead.formula: визначається за формулою
lead.formula-plural: визначаються за формулою
lead.computed: обчислюється за формулою
lead.computed-plural: обчислюються за формулою
lead.expression: розраховується за виразом
lead.expression-plural: розраховуються за виразом
lead.value: становить
lead.value-plural: становлять
lead.next: Аналогічно знаходимо
lead.function: "Уводимо функцію"
lead.system: "Невідомі знаходимо з рівнянь"
lead.system-proof: "Перевіряємо розв’язок підстановкою:"
lead.root-at: "При"
lead.root-proof: "обидві частини рівняння рівні:"
lead.check: Перевіряємо умову «{0}»
lead.table: наводиться в таблиці
lead.table-plural: наводяться в таблиці
lead.figure: наводиться на рисунку
lead.figure-plural: наводяться на рисунку
