# Ten variants of a bracket, in Ukrainian. The table has its variants across the columns, as textbooks print them.
format: 1
report: {style: dstu-3008, lang: uk, organisation: "", department: Кафедра деталей машин, discipline: Деталі машин, year: 2026}
cases:
  - id: bracket
    method: bolted-bracket
    title: Розрахунок кріплення кронштейна
    inputs: {f: 0.15, grade: "8.8"}
    variants: bracket-variants.csv
