//! Which lines of a table are its rows, and what their numbers mean.

use loadcase_study::results::Status::Pass;
use serde_json::json;

use super::assert_doubted;
use crate::common::hanger::{hanger, loads, recast};
use crate::harness::{Sandbox, si};

fn part_table(table: &str) -> Sandbox {
    let sandbox =
        Sandbox::with_method("steps: [{lookup: r, from: t.csv, where: 'r.d > 0'}, {let: x = r.d}]", "title: t");
    sandbox.write("t.csv", table);
    sandbox
}

#[test]
fn numbers_before_the_header_are_a_doubt() {
    for (above, cells) in [
        ("Jam,5000\n", "B1"),
        ("Jam,2000\n", "B1"),
        ("Loads\nJam,500 kN\n\n", "B2"),
        ("name,V [kN]\nJam,500\nBrake,400\n\n", "B2, B3"),
        ("Load factor:,1.5\n", "B1"),
    ] {
        let head = if above.starts_with("name") { "name,F [kN],V [kN]\nrun,20,1\n" } else { "name,F [kN]\nrun,20\n" };
        assert_doubted(&loads(format!("{above}{head}")), "a", "table.unread-rows", &format!("are not read: {cells}"));
    }
    assert_doubted(&part_table("R16,16\nname,d,a,b\nR20,20,1,1\n"), "a", "table.unread-rows", "before the header");
    for above in ["Loads of the crane, 2026\n", "Project no.,4711,Rev.,3\nDate:,02.01.2026\n", "# Jam,5000,1\n"] {
        assert_eq!(loads(format!("{above}name,F [kN],V [kN]\nrun,20,1\n")).compute().passes().messages, "");
    }
}

#[test]
fn a_mark_that_may_group_thousands_is_settled_by_all_the_rows() {
    let filler = "calm;20;1\n".repeat(2100);
    for (rows, row) in [
        ("Jam;5,000;1\n".into(), 2),
        ("Jam;5.000;1\n".into(), 2),
        ("run;2.5;1\nJam;5,000;1\n".into(), 3),
        ("run;2;1,5\nJam;5.000 kN;1\n".into(), 3),
        ("run;2,5;1\nstart;3.5;1\nJam;5,000;1\n".into(), 4),
        (format!("{filler}start;20,5;1\nJam;5.000;1\n"), 2103),
        (format!("Jam;5.000;1\n{filler}start;20,5;1\n"), 2),
    ] {
        let sandbox = loads(format!("name;F [kN];V [kN]\n{rows}"));
        sandbox.compute().refused().says(&format!("could mean 5 or 5000 (row {row}, column B"));
    }
    for (case, table) in [
        ("title: t", format!("name;F [kN];V [kN]\nJam;75,000;1\n{filler}start;20,5;1\n")),
        ("title: t", format!("name;F [kN];V [kN]\nJam;75.000;1\n{filler}start;2;0.125\n")),
        ("title: t", "name;F, кН\nJam;75,000\n".into()),
        ("title: t", "name,F [kN]\nJam,75.000\n".into()),
        ("report: {lang: ru}", "name;F [kN]\nJam;75,000\n".into()),
    ] {
        let sandbox = hanger(&format!("{case}, combinations: t.csv"), table);
        sandbox.compute().passes();
        assert_eq!(si(&sandbox.results("a"), "F"), 75e3);
    }
    // What the table shows outweighs the language.
    let table = "variant,F [kN]\n1,12.5\n2,\"5,000\"\n";
    hanger("report: {lang: ru}, variants: t.csv", table).compute().refused().says("could mean 5 or 5000").has(1, Pass);
    hanger("variants: t.csv", "variant;F [kN]\n1;5,000\n").compute().refused().says("could mean 5 or 5000");
    part_table("name;d\nA;5,000\n").compute().refused().says("could mean 5 or 5000");
}

#[test]
fn the_way_out_of_an_ambiguous_number_works() {
    for (others, typed, clear) in
        [("", "1,125", "1,1250"), ("b;2,5\n", "1.125", "1,125"), ("b;2.5\n", "1,125", "1.125")]
    {
        let sandbox = loads(format!("name;F [kN]\na;{typed}\n{others}"));
        sandbox.compute().refused().says(&format!("write `{clear}` or `1125`"));
        sandbox.edit("t.csv", typed, clear);
        sandbox.compute().passes();
    }
}

#[test]
fn a_cell_may_have_two_lines_and_a_stray_quotation_mark_swallows_no_rows() {
    for before in [String::new(), "calm,1,\n".repeat(2100)] {
        let table = |rows: &str| loads(format!("name,\"F\n[kN]\",note\n{before}{rows}"));
        let sandbox = table("\"Own weight\nand snow\",90,\"Wet,\nand heavy\"\nHoisting,12,\n");
        sandbox.compute().passes();
        assert_eq!(sandbox.results("a")["combinations"]["governing"], "Own weight and snow");
        for rows in ["a,2,\"as built\nJam,5000,\nb,3,\n", "a,2,\"as built\nJam,5000\nb,3,pipe of 6\"\n"] {
            table(rows).compute().refused().says("runs over several lines");
        }
    }
    hanger("variants: t.csv", "variant,F [kN],student\n1,2,\"A\n2,5000,B\n").compute().refused().says("several lines");
}

#[test]
fn a_last_row_of_sums_is_no_combination() {
    let rows = "name,F [kN],n\na,40,1.5\nb,50,1.5\nc,30.5,1\n";
    for total in ["Total,120.5,", "TOTAL:,120.5,4", "Итого,120.52,-"] {
        let sandbox = loads(format!("{rows}{total}\n"));
        sandbox.compute().passes().says("it is a total, and no combination");
        assert_eq!(sandbox.results("a")["combinations"]["rows"], 3);
    }
    // These are loads, whatever they are called.
    for last in ["Total,150,1", "Total,120.5,1", "Together,120.5,4"] {
        let sandbox = loads(format!("{rows}{last}\n"));
        sandbox.compute().fails();
        assert_eq!(sandbox.results("a")["combinations"]["governing_number"], 4);
    }
    let sandbox = hanger("variants: t.csv", "variant,F [kN]\n1,60\n2,70\nTotal,130\n");
    sandbox.compute().passes().says("this row is a total").has_cases(2);
}

#[test]
fn a_row_that_numbers_the_columns_is_no_variant() {
    for (head, names) in [("Шифр", ["11", "12"]), ("Шифр", ["0", "1"]), ("№ зачётной книжки", ["047", "112"])]
    {
        let table = format!("{head};F, кН;V, кН\n1;2;3\n{};40;5\n{};50;6\n", names[0], names[1]);
        let sandbox = hanger("variants: t.csv", table);
        sandbox.compute().passes().has_cases(2);
        assert_eq!(si(&sandbox.results("a-1"), "F"), 40e3);
    }
    assert_doubted(&part_table("d,a,b,c\n1,2,3,4\n20,5,5,5\n"), "a", "table.guessed", "seems to number the columns");
}

#[test]
fn a_student_gets_the_row_of_their_own_digits() {
    let sandbox = hanger("variants: t.csv, students: s.csv", "Шифр;F, кН\n0;10\n1;20\n2;30\n");
    sandbox.write("s.csv", "ФИО;Шифр\nСтудент 1;21-041\n");
    sandbox.compute().passes();
    assert_eq!(si(&sandbox.results("a-1"), "F"), 20e3);

    sandbox.write("s.csv", "ФИО;Шифр\nСтудент 1;21-041\nСтудент 2;040/22\n");
    assert_doubted(&sandbox, "a-2", "table.guessed", "after the slash of `040/22`");
    assert_eq!(sandbox.results("a-1")["status"], json!("pass"));
    recast(&sandbox, "variants: t.csv, students: s.csv, accept: {table.guessed: They end the number}");
    sandbox.compute().passes();
}
