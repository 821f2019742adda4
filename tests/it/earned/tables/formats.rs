//! The same table as text, as a workbook and as Parquet.

use serde_json::{Value, json};

use crate::common::hanger::{HANGER, assert_only_doubt, hanger, loads, recast};
use crate::harness::{Sandbox, assert_close, number, rounds, si};
use crate::readers::script;

const WORKBOOKS: [&str; 3] = ["t.xlsx", "t.xls", "t.ods"];

#[track_caller]
fn assert_doubted(sandbox: &Sandbox, case: &str, id: &str, says: &str) {
    sandbox.compute().exits(1).says(says);
    assert_only_doubt(&sandbox.results(case), id);
}

/// The hanger, with these sheets in each of `WORKBOOKS`.
fn with_sheets(sheets: &[&str]) -> Option<Sandbox> {
    let sandbox = loads("");
    script(&sandbox, "workbooks.py", sheets).map(|_| sandbox)
}

/// The hanger, with the files that `tables.py` writes for this word.
fn with_files(kind: &str) -> Option<Sandbox> {
    let sandbox = loads("");
    script(&sandbox, "tables.py", &[kind]).map(|_| sandbox)
}

#[test]
fn loads_on_another_sheet_are_a_doubt_until_a_sheet_is_named() {
    for (title, says) in [("Wind", "on sheets that are not read: `Wind`"), ("(Wind)", "on hidden sheets")] {
        let Some(sandbox) = with_sheets(&["Dead", "name;F [kN]\na;10", title, "name;F [kN]\nb;600"]) else { return };
        for file in WORKBOOKS {
            recast(&sandbox, &format!("combinations: {file}"));
            assert_doubted(&sandbox, "a", "table.unread-sheet", says);
            recast(&sandbox, &format!("combinations: {{file: {file}, sheet: Dead}}"));
            assert_eq!(sandbox.compute().exits(0).stderr, "");
        }
        if title == "Wind" {
            recast(&sandbox, "variants: t.xlsx");
            assert_doubted(&sandbox, "a-1", "table.unread-sheet", says);
            recast(&sandbox, "title: t");
            sandbox.write("m.yaml", "steps: [{lookup: r, from: t.xlsx, where: 'r.F > 0'}, {let: x = r.F}]");
            assert_doubted(&sandbox, "a", "table.unread-sheet", says);
        }
    }
    let sheets = ["Dead", "name;F [kN]\na;10", "Notes", "Revision;3\nWind is left out", "(Lists)", "sizes\n10\n12"];
    let Some(sandbox) = with_sheets(&sheets) else { return };
    recast(&sandbox, "combinations: t.xlsx");
    sandbox.compute().exits(0).says("only `Dead` is read");
}

#[test]
fn a_workbook_is_read_as_it_shows_or_refused() {
    let Some(sandbox) = with_files("workbooks") else { return };
    let run = |file: &str| {
        recast(&sandbox, &format!("combinations: {file}"));
        sandbox.compute()
    };
    for file in ["stale-true.xlsx", "stale-1.xlsx", "stale-manual.xlsx"] {
        run(file).exits(2).says("may be out of date").says("row 3, column B");
    }
    for file in ["computed.xlsx", "hidden-row.xlsx"] {
        run(file).exits(1);
        assert_eq!(si(&sandbox.results("a"), "F"), 300e3, "{file}");
    }
    for file in ["percent.xlsx", "percent.xls"] {
        run(file).exits(0).says("5 of 5");
        assert_close(si(&sandbox.results("a"), "p"), 0.3, 1e-12);
    }
    run("blank.xlsx").exits(0).says("1 of 1");
    run("binary.xlsb").exits(2).says("it is XLSB").says("save it again as XLSX");

    // A script's empty text stands for a value that it hasn't computed. A spreadsheet's is a blank, and it signs its files.
    run("blank.xls").exits(2).says("no stored value");
    cfb::open_rw(sandbox.path("blank.xls")).unwrap().create_stream("\u{5}SummaryInformation").unwrap();
    run("blank.xls").exits(0).says("1 of 1");
}

#[test]
fn parquet_gives_what_its_text_would() {
    let Some(sandbox) = with_files("parquet") else { return };
    let run = |file: &str| {
        recast(&sandbox, &format!("combinations: {file}.parquet"));
        sandbox.compute()
    };
    run("durations").exits(1);
    assert_eq!(si(&sandbox.results("a"), "t"), 7200.0);
    run("ids").exits(1);
    assert_eq!(sandbox.results("a")["combinations"]["governing"], "2027010200000000002");
    run("total").exits(0).says("it is a total").says("3 of 3");
    run("counter").exits(2).says("seems to count the rows");
    run("thousands").exits(2).says("could mean 5 or 5000 (row 3000, column `F [kN]`)");
    run("letter-case").exits(0).says("`KN` is read as");
    for file in ["unread", "unread-text"] {
        recast(&sandbox, &format!("combinations: {file}.parquet"));
        assert_doubted(&sandbox, "a", "table.unread-column", "`Vz`");
    }

    sandbox.write("m.yaml", "inputs: {s: {max: 12.7}, n: {integer: true}}\nsteps: [{check: s >= 12.7}, {let: x = n}]");
    run("exact").exits(0);
    assert_eq!(["s", "x"].map(|name| si(&sandbox.results("a"), name)), [12.7, 2363.0]);
}

/// The hanger's checks, after a size that grows with the load, one that shrinks, and a part.
fn with_a_design() -> String {
    format!(
        "{HANGER}- design: d = round_up(F * n * 1[mm/kN], 5[mm])
- design: s = min(round_down(1000[kN*mm] / (abs(V) + 1[kN]), 5[mm]), 300[mm])
- design: w = F * 2[mm/kN]
- {{check: 'F / w <= 0.6[kN/mm]', id: width}}
- {{choose: bar, from: bars.csv, steps: [{{check: F <= bar.F, id: bar_pull}}, {{check: abs(V) <= bar.V, id: bar_shear}}]}}"
    )
}

/// What must be the same in every form: the verdict, the design, and each check's worst utilisation and failures.
fn outcome(results: &Value) -> Value {
    let all = &results["combinations"];
    let checks =
        all["checks"].as_object().unwrap().iter().map(|(id, own)| json!([id, own["utilisation"], own["failed"]]));
    let sizes = ["d", "s", "w"].map(|name| si(results, name));
    json!([results["status"], results["choices"]["bar"], sizes, all["rows"], all["failed"], Vec::from_iter(checks)])
}

#[test]
fn no_verdict_depends_on_the_order_of_the_rows_or_the_format_of_the_table() {
    let mut random = fastrand::Rng::with_seed(25);
    let sandbox = hanger("title: t", "");
    sandbox.write("m.yaml", with_a_design());
    sandbox.write("bars.csv", "name,F [kN],V [kN]\nA,60,20\nB,30,45\nC,80,40\nD,120,60\n");
    let (tables, mut cases, mut expected) = (8 * rounds(), Vec::new(), Vec::new());
    for table in 0..tables {
        let mut draw =
            |most: i32, places: u32| f64::from(random.i32(1..most * 10i32.pow(places))) / 10f64.powi(places as i32);
        let mut rows: Vec<[f64; 3]> = (0..2 + table % 5).map(|_| [draw(80, 3), draw(100, 2), draw(2, 1)]).collect();
        rows.iter_mut().for_each(|row| row[1] = (row[1] * 100.0 - 5200.0).round() / 100.0);
        expected.push(rows.iter().all(|[pull, shear, factor]| pull * factor <= 100.0 && shear.abs() <= 50.0));

        // Each form has the rows in an order of its own.
        let mut text = |delimiter: &str, mark: &str, quote: &str| {
            random.shuffle(&mut rows);
            let cell = |text: &str| format!("{quote}{text}{quote}");
            let line = |row: &[f64; 3]| row.map(|own| cell(&own.to_string().replace('.', mark))).join(delimiter);
            let head = ["F [kN]", "V [kN]", "n"].map(cell).join(delimiter);
            [head].into_iter().chain(rows.iter().map(line)).collect::<Vec<_>>().join("\r\n")
        };
        let utf16 = |text: String| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let texts: [(&str, Vec<u8>); 6] = [
            ("csv", text(",", ".", "").into()),
            ("semicolons.csv", text(";", ",", "").into()),
            ("points.csv", text(";", ".", "").into()),
            ("quoted.csv", text(",", ",", "\"").into()),
            ("txt", utf16(text("\t", ",", ""))),
            ("source", text(",", ".", "").into()),
        ];
        texts.iter().for_each(|(ending, bytes)| sandbox.write(&format!("{table}.{ending}"), bytes));
        let endings = texts[..5].iter().map(|own| own.0).chain(["xlsx", "parquet", "single.parquet", "text.parquet"]);
        cases.push(Vec::from_iter(endings.map(|ending| format!("{table}.{ending}"))));
    }
    if script(&sandbox, "tables.py", &["convert"]).is_none() {
        cases.iter_mut().for_each(|files| files.truncate(5));
    }
    let case = |file: &String| format!("- {{id: {file}-, method: m.yaml, combinations: {file}}}\n");
    sandbox.write("cases.yaml", format!("cases:\n{}", cases.iter().flatten().map(case).collect::<String>()));
    sandbox.compute().exits(1).says("0 with errors");
    assert!(expected.contains(&true) && expected.contains(&false));
    for (files, passes) in cases.iter().zip(expected) {
        let first = sandbox.results(&format!("{}-", files[0]));
        assert_eq!(first["status"] == "pass", passes, "{}", files[0]);
        assert!(number(&first["combinations"]["checks"]["width"]["utilisation"]) < 1.0);
        for file in files {
            assert_eq!(outcome(&sandbox.results(&format!("{file}-"))), outcome(&first), "{file}");
        }
    }
}
