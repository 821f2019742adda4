//! One design against a table of load combinations.

use serde_json::json;

use crate::harness::{ROD, Sandbox, assert_close, number, si};
use crate::readers::script;

const FOUR: &str = "name,F [kN],alpha [deg],l_f [mm]\nHoist,12,60,200\nSide,9,90,150\nSnag,20,10,330\nParked,2,0,200\n";

fn rod(table: &str) -> Sandbox {
    with_table(ROD, "inputs: {A: 10 mm^2}", table)
}

fn with_table(method: &str, case: &str, table: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(method, &format!("{case}, combinations: loads.csv"));
    sandbox.write("loads.csv", table);
    sandbox
}

fn bracket(case: &str, table: &str) -> Sandbox {
    let sandbox =
        Sandbox::with(&format!("cases: [{{id: a, method: bolted-bracket, combinations: loads.csv, {case}}}]"));
    sandbox.write("loads.csv", table);
    sandbox
}

#[test]
fn the_bracket_gets_the_preload_and_thread_that_its_formulas_give_over_all_rows() {
    let mut random = fastrand::Rng::with_seed(3);
    let loads =
        Vec::from_iter((0..5000).map(|_| (f64::from(random.u32(10..2500)) / 100.0, f64::from(random.u32(0..180)))));
    let rows: String =
        loads.iter().zip(1..).map(|((force, angle), row)| format!("LC{row},{force},{angle}\n")).collect();
    let sandbox = bracket("inputs: {l_f: 200 mm, L: 300 mm}", &format!("name,F [kN],alpha [deg]\n{rows}"));
    sandbox.compute().exits(0).says("5000 of 5000 combinations pass");

    // In kN: the normal force, the shear, and the moment over the rows' distance.
    let parts = || {
        loads
            .iter()
            .map(|(force, angle)| (force * angle.to_radians().cos(), force * angle.to_radians().sin(), force / 1.5))
    };
    let needed = parts().map(|(n, t, m)| ((1.3 * t / 0.15).max(7.5 * m) + 0.75 * n) / 2.0).fold(0.0, f64::max);
    let preload = (needed * 10.0).ceil() / 10.0;
    let in_bolt = parts().map(|(n, _, m)| (1.3 * preload + 0.25 * (n / 2.0 + m)) / 2.0).fold(0.0, f64::max);
    let slips: Vec<f64> = parts().map(|(n, t, _)| 1.3 * t / (0.15 * (2.0 * preload - 0.75 * n))).collect();
    let worst = (0..slips.len()).rev().max_by(|a, b| slips[*a].total_cmp(&slips[*b])).unwrap();

    let results = sandbox.results("a");
    let (all, allowed) = (&results["combinations"], si(&results, "sigma_adm"));
    assert_close(si(&results, "Q"), preload * 1e3, 1e-12);
    // The stress areas of M16 and M18 are 157 and 192 mm².
    assert!((157e-6..192e-6).contains(&(in_bolt * 1e3 / allowed)) && results["choices"]["thread"] == "M18");
    assert_close(number(&all["checks"]["bolt"]["utilisation"]), in_bolt * 1e3 / 192e-6 / allowed, 1e-12);
    assert_close(number(&all["checks"]["slip"]["utilisation"]), slips[worst], 1e-12);
    assert_eq!((&all["governing"], &all["governing_number"]), (&json!(format!("LC{}", worst + 1)), &json!(worst + 1)));
    assert_close(si(&results, "F"), loads[worst].0 * 1e3, 1e-12);
    assert_eq!(results["checks"]["slip"]["utilisation"], all["checks"]["slip"]["utilisation"]);
}

#[test]
fn a_size_without_a_check_is_the_largest_with_the_earlier_sizes_in_place() {
    // With its own `a`, the first row would ask for the largest `b`, 45. With the common a = 9, the third asks for 63.
    let method = "inputs: {x: {}, y: {}}\nsteps: [{design: a = ceil(x)}, {design: b = ceil(a * y)}, {design: s = floor(100 / x)}]";
    let sandbox = with_table(method, "title: t", "x,y\n9,5\n1,1\n2,7\n");
    sandbox.compute().exits(0);
    assert_eq!(["a", "b", "s"].map(|name| si(&sandbox.results("a"), name)), [9.0, 63.0, 11.0]);
}

const BARS: &str = "inputs: {F: {}, T: {}, least: {default: 0}}
steps:
- choose: bar
  from: bars.csv
  where: bar.kind >= least
  steps: [{check: F <= bar.pull, id: pull}, {check: T <= bar.twist, id: twist}]
";

fn bars(case: &str, table: &str) -> Sandbox {
    let sandbox = with_table(BARS, case, table);
    sandbox.write("bars.csv", "name,pull,twist,kind\nA,10,1,1\nB,1,10,1\nC,10,10,0\nD,20,20,1\n");
    sandbox
}

#[test]
fn a_part_suits_every_row_though_no_row_would_choose_it() {
    for (case, table, part) in [
        ("title: t", "F,T\n9,1\n1,9\n", "C"),
        ("inputs: {least: 1}", "F,T\n9,1\n1,9\n", "D"),
        ("title: t", "F,T,least\n9,1,0\n0.5,0.5,1\n1,9,0\n", "D"),
    ] {
        let sandbox = bars(case, table);
        sandbox.compute().exits(0);
        assert_eq!(sandbox.results("a")["choices"]["bar"], part, "{case} with {table}");
    }
    let sandbox = bars("inputs: {least: 2}", "F,T\n9,1\n1,9\n");
    sandbox.compute().exits(1);
    assert!(sandbox.results("a")["choices"].get("bar").is_none());
}

#[test]
fn where_no_design_suits_every_row_the_nearest_fails() {
    let sandbox = bars("title: t", "name,F,T\nlight,1,1\nheavy,30,1\n");
    sandbox.report(&[]).exits(1);
    let results = sandbox.results("a");
    assert_eq!((&results["choices"]["bar"], &results["combinations"]["governing"]), (&json!("D"), &json!("heavy")));
    assert_eq!(results["checks"]["pull"], json!({"pass": false, "utilisation": 1.5}));
    assert!(
        sandbox
            .pdf_text("out/a/report.pdf")
            .is_none_or(|text| text.replace('\n', " ").contains("No sizes and parts were found"))
    );
}

#[test]
fn an_invalid_row_fails_the_case_and_never_governs() {
    let method = "inputs: {x: {}}\nsteps: [{check: abs(x) <= 10, id: size}, {let: y = sqrt(x)}]";
    let sandbox = with_table(method, "title: t", "name,x\nfirst,-9\nsecond,4\nthird,-1\n");
    sandbox.compute().exits(1);
    let all = &sandbox.results("a")["combinations"];
    assert_eq!(
        [&all["invalid"], &all["governing"], &all["first_invalid"]],
        [&json!(2), &json!("second"), &json!("first")]
    );
    sandbox.write("loads.csv", "name,x\nonly,-9\n");
    sandbox.compute().exits(2).says("in the combination `only`");
}

#[test]
fn a_bad_cell_is_named_and_never_skipped() {
    for before in [1, 3000] {
        for (row, says) in [
            ("b,", "`F` has no value (row {}, column B, `F [kN]`)"),
            ("a note on the loads", "`F` has no value (row {}, column B"),
            ("b,NaN", "`NaN` is not a number (row {}, column B"),
            ("b,-1", "but is -1 kN (row {}, column B"),
            ("b,1 mm", "(row {}, column B"),
            ("b,0,5", "`5` stands under no header (row {}, column C)"),
            ("\"b,9\nc\",1", "runs over several lines (row {}, column A)"),
        ] {
            let sandbox = rod(&format!("name,F [kN]\n{}{row}\nz,1\n", "a,0.5\n".repeat(before)));
            sandbox.compute().exits(2).says(&says.replace("{}", &(before + 2).to_string()));
            assert_eq!(sandbox.results("a")["status"], "error");
        }
    }
    rod(&format!("F [kN]\n1\n{}", "?\n".repeat(25))).compute().exits(2).says("15 more bad cells");
    rod("F [kN]\n").compute().exits(2).says("has no combinations");
    rod("G [kN]\n1\n").compute().exits(2).says("no header that names an input");
    rod("F [mm]\n1\n").compute().exits(2).says("`F` is a force");
    bracket("inputs: {L: 300 mm}", "Q [kN],F [kN]\n1,1\n").compute().exits(2).says("the same in every row");
}

#[test]
fn a_table_means_the_same_however_it_is_typed() {
    let plain = rod("name,F [kN]\na,0.5\nb,1.25\n");
    plain.compute().exits(1);
    let same = |sandbox: &Sandbox| {
        sandbox.compute().exits(1);
        for key in ["combinations", "fingerprint"] {
            assert_eq!(sandbox.results("a")[key], plain.results("a")[key]);
        }
    };
    same(&rod("\u{feff}Отчёт\r\nСочетание;F, кН\r\na;0,5\r\n\r\nСочетание;F, кН\r\nb;1,25\r\n"));
    same(&rod(",name,F\n0,a,500 N\n1,b,1.25 kN\n"));
    same(&rod("Load case\tF\n\tN\na\t500\nb\t1250\n"));
    let book =
        Sandbox::with_method(ROD, "inputs: {A: 10 mm^2}, combinations: {file: t.xlsx, sheet: ULS, columns: {Fz: F}}");
    if script(&book, "workbooks.py", &["SLS", "name;Fz [kN]\na;0", "ULS", "name;Fz [kN]\na;0.5\nb;1.25"]).is_some() {
        same(&book);
    }
}

#[test]
fn parquet_of_any_writer_gives_what_csv_does_with_any_number_of_jobs() {
    const ROWS: usize = 140_000;
    let files = ["loads.csv", "pandas.parquet", "groups.parquet", "polars.parquet", "duckdb.parquet"];
    let case =
        |file: &str| format!("- {{id: {file}-, method: m.yaml, inputs: {{A: 10 mm^2}}, combinations: {file}}}\n");
    let sandbox = Sandbox::with(&format!("cases:\n{}", files.map(case).concat()));
    sandbox.write("m.yaml", ROD.replace("inputs: {", "inputs: {kind: {words: [dead, live], default: dead}, "));
    if script(&sandbox, "combinations.py", &["write", &ROWS.to_string()]).is_none() {
        return;
    }
    sandbox.report(&["--no-pdf", "--jobs", "3"]).exits(1);
    let failing = (0..ROWS).filter(|row| row * 7919 % 10007 > 8000).count();
    let all = &sandbox.results("loads.csv-")["combinations"];
    assert_eq!([&all["rows"], &all["failed"]], [ROWS, failing]);
    assert_eq!(all["governing"], format!("ф{}", (0..ROWS).find(|row| row * 7919 % 10007 == 10006).unwrap()));
    files.iter().for_each(|file| assert_eq!(&sandbox.results(&format!("{file}-"))["combinations"], all, "{file}"));
    let read = script(&sandbox, "combinations.py", &["agree", "out/groups.parquet-/combinations.parquet"]);
    assert_eq!(read, Some(failing.to_string()));
    sandbox.report(&["--no-pdf", "--jobs", "1", "--out", "one"]).exits(1);
    sandbox.assert_same_trees("out", "one");

    sandbox.write("cases.yaml", format!("cases:\n{}", case("bad.parquet")));
    sandbox.compute().exits(2).says("no value (row 1501, column `F [N]`)").says("(row 3000, column `F [N]`)");
    assert!(!sandbox.path("out/bad.parquet-/combinations.parquet").exists());
    let whole = std::fs::read(sandbox.path("pandas.parquet")).unwrap();
    sandbox.write("bad.parquet", &whole[..whole.len() / 2]);
    sandbox.compute().exits(2).says("can't be read as Parquet");
}

#[test]
fn a_check_that_only_another_row_fails_reaches_junit_cards_and_baselines() {
    let method = "inputs: {x: {}, y: {}}\nsteps: [{check: x <= 10, id: one}, {check: y <= 10, id: two}]";
    let sandbox = with_table(method, "title: t", "name,x,y\nwind,30,1\nsnow,1,9\n");
    sandbox.report(&["--no-pdf", "--out", "base"]).exits(1);
    sandbox.report(&["--no-pdf", "--out", "base"]).says("1 unchanged");
    sandbox.edit("loads.csv", "snow,1,9", "snow,1,12");
    sandbox.report(&["--no-pdf", "--cards", "cards", "--baseline", "base"]).exits(1);
    let junit = sandbox.read("out/junit.xml");
    assert!(
        junit.contains("1.2 in the combination `snow`") && junit.contains("combinations.checks.two.utilisation"),
        "{junit}"
    );
    let card = sandbox.read("cards/a-two-1.yaml");
    assert!(card.contains("utilisation: 1.2") && card.contains("worst_combination: snow"), "{card}");
    sandbox.report(&[]).exits(1);
    let text = sandbox.pdf_text("out/a/report.pdf").map(|text| text.replace('\n', " "));
    assert!(text.is_none_or(|text| text.contains("Other combinations also fail: two.")));
}

#[test]
fn studies_start_from_the_governing_row_in_shards_too() {
    let studies = "sweep: {f: {from: 0.15, to: 0.3, points: 1000}}, limit: {vary: F, from: 1 kN, to: 40 kN}";
    let sandbox = bracket(&format!("inputs: {{L: 300 mm}}, {studies}"), FOUR);
    sandbox.compute().exits(0);
    let results = sandbox.results("a");
    // Against opening, 2 Q = 7.5 F l_f / L + 0.75 F cos α.
    assert_close(
        number(&results["limit"]["high"]),
        2.0 * si(&results, "Q") / (8.25 + 0.75 * 10f64.to_radians().cos()),
        1e-5,
    );
    for shard in ["1", "2"] {
        sandbox.report(&["--no-pdf", "--csv", "--shard", &format!("{shard}/2"), "--out", shard]).exits(0);
    }
    std::fs::remove_file(sandbox.path("loads.csv")).unwrap();
    sandbox.loadcase(&["merge", "1", "2", "--out", "joined"]).exits(0);
    assert_eq!(sandbox.results("a"), sandbox.json("joined/a/results.json"));
    assert!(sandbox.path("joined/a/combinations.parquet").exists());
}

#[test]
fn a_frozen_study_keeps_the_common_design_and_a_resized_one_does_not() {
    let method = "inputs: {x: {}, y: {}}\nsteps: [{design: a = ceil(x)}, {check: y <= 10, id: other}]";
    for (design, size) in [("frozen", 9.0), ("resized", 1.0)] {
        let sandbox = with_table(method, &format!("sweep: {{y: [1, 2]}}, design: {design}"), "x,y\n9,1\n1,9\n");
        sandbox.compute().exits(0);
        let results = sandbox.results("a");
        assert_eq!([si(&results, "a"), number(&results["sweep"]["values"]["a"]["max"])], [9.0, size]);
    }
}

#[test]
fn the_report_answers_on_page_one_in_every_language_and_style() {
    for (report, says) in [
        ("lang: en", "“Snag” governs"),
        ("lang: ru, style: eskd", "сочетание «Snag»"),
        ("lang: uk, style: dstu-3008", "сполучення «Snag»"),
    ] {
        let sandbox = bracket(&format!("inputs: {{L: 300 mm}}, report: {{{report}}}"), FOUR);
        sandbox.report(&["--docx"]).exits(0);
        assert!(sandbox.read("out/a/figures/ranked-combinations.svg").contains("Parked"));
        let Some(text) = sandbox.pdf_text("out/a/report.pdf") else { continue };
        assert_eq!(text.split_whitespace().collect::<Vec<_>>().join(" ").matches(says).count(), 2, "{text}");
    }
}
