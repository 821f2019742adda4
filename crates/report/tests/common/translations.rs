//! A method with a translation beside it.

use crate::harness::Sandbox;

pub const BEAM: &str = "title: A beam
inputs:
  F: {unit: kN, default: 2 kN, label: Load}
  fixing: {words: [pinned, clamped], default: pinned, label: Fixing}
  parts: {optional: true, label: Parts, rows: {F: {unit: kN, label: Load}}}
steps:
  - section: Load
  - {let: 'M = F * 1[m]', unit: kN*m, label: {en: Moment, uk: Момент сили}}
  - text: The moment is {=M}, and it acts
      at the middle of the span.
  - {check: 'M <= 5[kN*m]', id: strength, label: Moment}
";

pub const IN_RUSSIAN: &str = "translation: ru
symbols:
  M: M_изг
text:
  A beam: Балка
  Load:
    section: Нагружение
    parts.F: Вес
    else: Нагрузка
  pinned: шарнир
  Moment:
    strength: Прочность
    else: Изгибающий момент
  The moment is…: Момент равен {=M}.
  Fixing:
";

pub fn translated() -> Sandbox {
    let sandbox = Sandbox::with_method(BEAM, "inputs: {parts: [{F: 1 kN}]}");
    sandbox.write("m.ru.yaml", IN_RUSSIAN);
    sandbox
}
