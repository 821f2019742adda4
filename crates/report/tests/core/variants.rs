//! Tables of variants in every form.

use loadcase_study::results::Status::{Error, Fail, Pass};
use serde_json::Value;

use crate::common::variants::with_table;
use crate::harness::{Sandbox, repository};

const CLEAN: &str = "variant,F [kN],alpha [deg],l_f [mm],grade\n1,12.5,60,200,8.8\n2,1.5,30,,5.6\n3,9,30,150,10.9\n";

fn workbook(sheet: &str) -> Sandbox {
    with_table(
        &format!("{{file: t.csv, sheet: {sheet}}}"),
        std::fs::read(repository("tests/fixtures/variants.xlsx")).unwrap(),
    )
}

fn values(sandbox: &Sandbox) -> Vec<[Value; 2]> {
    assert_eq!(sandbox.compute().passes().has_cases(3).messages, "");
    ["v-1", "v-2", "v-3"].map(|id| ["values", "choices"].map(|key| sandbox.results(id)[key].clone())).into()
}

#[test]
fn every_form_of_a_table_gives_the_clean_ones_results() {
    let clean = values(&with_table("t.csv", CLEAN));
    assert_eq!([&clean[1][0]["l_f"]["value"], &clean[2][0]["l_f"]["value"]], [90.0, 150.0]);
    let russian = "Варианты заданий, 2026\r\n;;;;;\r\nВариант;F, кН;alpha, град;;l_f, мм;grade\r\n1;12,5;60;;200;8,8\r\n\r\n2;1,500;30;;;5,6\r\n3; 9 ;30;;150;10,9\r\n";
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let forms: [Vec<u8>; 8] = [
        format!("\u{feff}{russian}").into(),
        encoding_rs::WINDOWS_1251.encode(russian).0.into(),
        utf16(&CLEAN.replace(',', "\t")),
        "F (N) , α (deg) ,\"l_f, m\",grade\n12 500,60,\"0,2\",8.8\n1500,30,-,5.6\n9 kN,30°,150 mm,10.9\n".into(),
        "sep=;\n№;F;α;l_f;grade\n;kN;deg;mm;\n1;12.5;60;200;8.8\n2;1.5;30;;5.6\n3;9;30;150;10.9\n".into(),
        "Table 1\nВаріант\t1\t2\t3\nF, кН\t12,5\t1,5\t9\nα, град\t60\t30\t30\nl_f, мм\t200\t\t150\ngrade\t8.8\t5.6\t10.9\n".into(),
        "Параметр;Вариант;;\n;1;2;3\nСила F, кН;12,5;1,5;9\nα, град;60;30;30\nlf, мм;200;;150\ngrade;8.8;5.6;10.9\n".into(),
        encoding_rs::WINDOWS_1252.encode(&CLEAN.replace("[deg]", "[°]")).0.into(),
    ];
    forms
        .into_iter()
        .map(|bytes| with_table("t.csv", bytes))
        .chain([workbook("Down"), workbook("Across")])
        .for_each(|sandbox| assert_eq!(values(&sandbox), clean));
}

#[test]
fn a_bad_cell_names_its_row_and_column_and_the_others_run() {
    with_table("t.csv", CLEAN.replace("1.5", "1.5x"))
        .compute()
        .refused()
        .says("t.csv:3:3")
        .says("row 3, column B")
        .has(2, Pass)
        .has(0, Fail)
        .has(1, Error);
    with_table("t.csv", CLEAN.replace("1.5", "\"1,500\""))
        .compute()
        .refused()
        .says("could mean 1.5 or 1500")
        .has(2, Pass);
    with_table("t.csv", CLEAN.replace("3,9", "1,9"))
        .compute()
        .refused()
        .says("two cases have the id `v-1`")
        .has(2, Pass);
    with_table("t.csv", "F [N];alpha [deg]\n3.200;7,5\n900;8")
        .compute()
        .refused()
        .says("could mean 3.2 or 3200")
        .has(1, Pass);
    workbook("Bad").compute().refused().says("row 3, column B").says("seems to number the columns");
    workbook("Dwon").compute().refused().says("did you mean `Down`?");
    assert_eq!(with_table("none.csv", CLEAN).compute().refused().messages.matches("error:").count(), 1);
}

#[test]
fn nothing_is_dropped_in_silence() {
    with_table("t.csv", CLEAN.replace("grade", "grde"))
        .compute()
        .fails()
        .says("`grde` (row 1, column E) matches no input")
        .says("did you mean `grade`?");
    with_table("t.csv", format!("{CLEAN}Checked by the department\n")).compute().passes().says("looks like a note");
    with_table("t.csv", format!("0,5,45,100,8.8\n{CLEAN}")).compute().fails().says("before the header");
    with_table("t.csv", CLEAN.replace("grade", "F [N]")).compute().refused().says("two columns give");
}
