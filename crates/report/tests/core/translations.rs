//! A method's translations in files beside it.

use crate::common::translations::translated;
use crate::harness::Sandbox;

fn report(sandbox: &Sandbox, lang: &str) -> String {
    sandbox.job().lang(lang).report().passes();
    sandbox.source("a")
}

#[test]
fn a_file_translates_text_and_symbols_wherever_they_stand() {
    let sandbox = translated();
    sandbox.edit("m.yaml", "steps:\n", "steps:\n  - {let: G = 2 * F, label: Twice the force}\n");
    let russian = report(&sandbox, "ru");
    let expected =
        ["Балка", "Нагружение", "Вес", "Нагрузка", "шарнир", "Прочность", "Изгибающий момент", "Момент равен"];
    for text in expected.into_iter().chain(["\"изг\"", "Fixing", "Twice the force"]) {
        assert!(russian.to_lowercase().contains(&text.to_lowercase()), "{text}");
    }
    assert!(!russian.contains("Load"));
    let ukrainian = report(&sandbox, "uk");
    assert!(ukrainian.contains("Момент сили") && ukrainian.contains("A beam") && !ukrainian.contains("изг"));
}

#[test]
fn a_method_in_russian_gets_its_english_and_its_tables_symbols() {
    let method = "title: Стержень
tables: {bars: bars.csv}
inputs: {bar: {table: bars, default: R20, label: Пруток}}
steps: [{let: A = bar.d^2, label: Площадь}]";
    let sandbox = Sandbox::with_method(method, "inputs: {}");
    sandbox.write("bars.csv", "name,d [mm]\nR20,20\n");
    sandbox.write("m.en.yaml", "translation: en\ntext: {Стержень: A rod}\nsymbols: {bars.d: d_nominal}");
    let english = report(&sandbox, "en");
    assert!(english.contains("A rod") && english.contains("nominal") && english.contains("Площадь"));
    assert!(report(&sandbox, "uk").contains("Стержень"));
    sandbox.edit("m.en.yaml", "bars.d", "bars.dd");
    sandbox.compute().refused().says("m.en.yaml:3").says("did you mean `d`?");
}

#[test]
fn faults_are_reported_at_their_lines() {
    for (old, new, line, help) in [
        ("A beam:", "A bean:", 5, "did you mean `A beam`?"),
        ("A beam:", "Something that has gone:", 5, "remove this entry"),
        ("The moment is…", "The momentum is…", 14, "did you mean `The moment is {=M}, and it acts at the middle"),
        ("A beam:", "…:", 5, "give enough words"),
        ("Fixing:", "A b...: Брус", 15, "translated twice"),
        ("{=M}", "{=N}", 14, "unknown name `N`"),
        ("{=M}", "{Mx}", 14, "did you mean `M`?"),
        ("{=M}", "{parts.G}", 14, "`F`"),
        ("Балка", "Балка {=M}", 5, "would be printed as it is"),
        ("parts.F:", "parts.G:", 8, "`parts.F`"),
        ("M: M_изг", "Mx: M_изг", 3, "did you mean `M`?"),
        ("Балка", "[Балка]", 5, "in quotes"),
        ("Момент равен {=M}.", "{=M}", 14, "in quotes"),
        ("symbols:", "symbol:", 2, "did you mean `symbols`?"),
        ("translation: ru", "translation: uk", 1, "write `translation: ru`"),
        ("Балка", "Балка: простая", 5, "broken YAML"),
    ] {
        let sandbox = translated();
        sandbox.edit("m.ru.yaml", old, new);
        sandbox.compute().refused().says(&format!("m.ru.yaml:{line}:")).says(help);
    }
    let sandbox = translated();
    sandbox.edit("m.yaml", "title: A beam", "title: {en: A beam, ru: Брус}");
    sandbox.compute().refused().says("m.ru.yaml:5:").says("the method gives this in `ru` itself");
}
