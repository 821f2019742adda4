//! Tables as course guides print them, in workbooks that openpyxl, xlwt and odfpy write.

use crate::harness::{Ran, Sandbox, si};
use crate::readers::script;

const METHOD: &str = "inputs:
  m: {unit: t, label: Грузоподъёмность}
  l: {unit: mm, default: 1 mm, label: Длина оси}
  L: {unit: mm, default: 1 mm, label: Длина щеки}
  a: {default: 1, label: Число ветвей}
  k: {default: 1}
  duty: {words: [M4, M5], default: M4}
steps: [{let: x = m * a * k}]";

/// Runs the case on the sheets in each format, which `FILE` stands for.
fn each(sheets: &[&str], case: &str, check: impl Fn(&Sandbox, Ran)) {
    let sandbox = Sandbox::with_method(METHOD, "");
    sandbox.write("s.csv", "№;ФИО;Шифр\n1;Студент 1;21-ДМ-047\n2;Студент 2;7\n3;Студент 3;1147\n4;Студент 4;нет");
    sandbox.write("p.yaml", "steps: [{lookup: r, from: t.xlsx, where: 'r.s > 1[MPa]'}, {let: x = r.s}]");
    let Some(_) = script(&sandbox, "workbooks.py", sheets) else { return };
    sandbox.write("t.csv", sheets[1].replace(['<', '^'], ""));
    let is_text = sheets.len() == 2 && !sheets[1].contains('=');
    for file in ["t.xlsx", "t.xls", "t.ods"].into_iter().chain(is_text.then_some("t.csv")) {
        println!("{file}: {sheets:?}");
        sandbox.write("cases.yaml", format!("cases:\n- {{id: a, {}}}", case.replace("FILE", file)));
        check(&sandbox, sandbox.report(&["--no-pdf"]));
    }
}

const CASE: &str = "method: m.yaml, variants: FILE";

fn two_digits(sheets: &[&str]) {
    each(sheets, &format!("{CASE}, students: s.csv"), |sandbox, ran| {
        let ran = ran.exits(2).says("`нет` is no record-book number (row 5, column C)").says("3 passed");
        assert!(!ran.stderr.contains("warning"), "{}", ran.stderr);
        for (id, student) in [("a-47", "Студент 1"), ("a-07", "Студент 2"), ("a-47-2", "Студент 3")]
        {
            let results = sandbox.results(id);
            assert_eq!([si(&results, "m"), si(&results, "l")], [5000.0, 0.04]);
            assert_eq!(results["variant"]["student"], student);
        }
    });
}

#[test]
fn two_tables_are_found_however_they_stand() {
    let last = "Последняя цифра шифра;l, мм\n0–4;30\n5–9;40";
    let before = "Предпоследняя цифра шифра;Грузоподъемность Q, т\n0, 4;5\n1–3, 5–9;8";
    two_digits(&["1", &format!("Таблица 1\n{last}\nТаблица 2\n{before}")]);
    two_digits(&["1", last, "2", before]);
    let beside: Vec<String> = last.lines().zip(before.lines()).map(|(one, other)| format!("{one};{other}")).collect();
    two_digits(&["1", &beside.join("\n")]);
}

#[test]
fn digits_may_stand_across_the_top_beside_a_column_of_units() {
    let head = |digit: &str| format!("Параметр;Ед. изм.;{digit} цифра шифра;<\n^;^;0–4;5–9");
    two_digits(&[
        "1",
        &format!("{}\nДлина оси l;мм;30;40\n\n{}\nГрузоподъемность;т;5;8", head("Последняя"), head("Предпоследняя")),
    ]);
    two_digits(&["1", "Параметр;Цифра шифра;0–4;5–9\nm, т;предпоследняя;5;8\nl, мм;последняя;30;40"]);
}

#[test]
fn listed_tables_multiply_with_their_own_symbols_and_words() {
    let case = "method: m.yaml, variants: [{file: FILE, sheet: B, columns: {'Q, т': m}}, \
        {file: FILE, sheet: A, columns: {Режим: {input: duty, words: {средний: M5}}}}]";
    each(
        &["A", "Вариант;Режим\n1;Средний\n2;M4", "B", "Вариант;Q, т\n0;5\n3;8"],
        case,
        |sandbox, ran| {
            assert_eq!(ran.exits(0).says("4 cases").stderr, "");
            assert_eq!(si(&sandbox.results("a-31"), "m"), 8000.0);
        },
    );
    each(&["A", "Вариант;Q, т\n0;5\n3;8"], CASE, |_, ran| drop(ran.exits(2).says("columns: {\"Q, т\": m}")));
    each(&["A", "Вариант;m, т\n1;5\n2;8\nВариант;l, мм\n1;5"], CASE, |_, ran| {
        drop(ran.exits(2).says("second table"))
    });
}

#[test]
fn merged_heads_numbering_rows_and_percentages_are_read_as_shown() {
    let table = "Варіант;m, т;Розміри, мм;<;k [%]\n^;^;l;L;^\n1;2;3;4;5\n1;5;30;250;50%\n0;8;40;^;50";
    each(&["(old)", "m, т\n1", "A", table], CASE, |sandbox, ran| {
        assert_eq!(ran.exits(0).says("2 cases").stderr, "");
        for id in ["a-1", "a-0"] {
            assert_eq!(["L", "k"].map(|name| si(&sandbox.results(id), name)), [0.25, 0.5]);
        }
    });
    each(&["A", "Параметр;Варіант;<;<\n^;1;9;0\nm, т;5;6;7"], CASE, |sandbox, ran| {
        ran.exits(0);
        assert_eq!(si(&sandbox.results("a-0"), "m"), 7000.0);
    });
}

#[test]
fn doubts_are_told_and_the_rest_goes_on() {
    each(
        &["A", "m, т;Кратность полиспаста a;Длина, мм\n5;2;3\n=2*3;2;3"],
        CASE,
        |_, ran| {
            let ran = ran.exits(2).says("no stored value (row 3, column A)").says("1 failed");
            ran.says("as `a` (Число ветвей)").says("(row 1, column C) could mean `l` (Длина оси) or `L`");
        },
    );
}

#[test]
fn a_part_table_is_read_as_any_other() {
    each(&["A", "name;s\n;Mpa\nA;160"], "method: p.yaml", |sandbox, ran| {
        ran.exits(0);
        assert_eq!(si(&sandbox.results("a"), "x"), 160e6);
    });
}

#[test]
fn odd_spaces_code_pages_and_passwords_are_known() {
    Sandbox::with("cases:\n- id:\u{a0}a\n  method: shaft").compute().exits(2).says("no-break space");
    let sandbox = Sandbox::with_method(METHOD, "variants: t.csv");
    sandbox.write("t.csv", encoding_rs::WINDOWS_1252.encode("m [t],student\n1,Charge à gauche").0);
    sandbox.compute().exits(0);
    assert_eq!(sandbox.results("a-1")["variant"]["student"], "Charge à gauche");
    cfb::create(sandbox.path("t.csv")).unwrap().create_stream("EncryptedPackage").unwrap();
    sandbox.compute().exits(2).says("protected by a password");
}
