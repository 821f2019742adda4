//! The output folder: its files, and what a rerun does to them.

use crate::harness::{BRACKET, Sandbox};

#[test]
fn results_and_summaries_have_the_contract_shape() {
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: z, {BRACKET}}}\n- {{id: a, extends: z, inputs: {{Q: 1 kN}}}}"));
    sandbox.compute().exits(1);
    let results = sandbox.results("z");
    assert_eq!((&results["format"], &results["method"]), (&1.into(), &"bolted-bracket".into()));
    assert_eq!(results["values"]["P_1"], serde_json::json!({"value": 50.05, "unit": "kN", "si": 50050.0}));
    assert_eq!(sandbox.results("a")["checks"]["opening"], serde_json::json!({"pass": false, "utilisation": null}));
    let rows = sandbox.rows("out/summary.csv");
    assert_eq!(
        rows.iter().map(|row| [row["case"].as_str(), &row["status"]]).collect::<Vec<_>>(),
        [["z", "pass"], ["a", "fail"]]
    );
    assert!(sandbox.read("out/summary.md").contains("| **fail** |"));
}

#[test]
fn a_rerun_leaves_nothing_stale_and_deletes_nothing_foreign() {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: a, {BRACKET}, sweep: {{z: [1, 2]}}}}\n- {{id: b, {BRACKET}}}\n- {{id: c, {BRACKET}}}"
    ));
    sandbox.write("other.yaml", format!("cases:\n- {{id: other, {BRACKET}}}"));
    sandbox.loadcase(&["run", "other.yaml", "--no-pdf"]).exits(0);
    sandbox.report(&["--csv"]).exits(0);
    let mine = ["a/figures/mine.svg", "a/notes.txt", "b/scans/page.png", "readme.txt"];
    mine.iter().for_each(|path| sandbox.write(&format!("out/{path}"), path));
    sandbox.write("cases.yaml", format!("cases:\n- {{id: a, {BRACKET}}}"));
    sandbox.compute().exits(0);
    let left: Vec<String> =
        sandbox.tree("out").into_keys().filter(|path| path.contains('/') && !path.contains(".loadcase")).collect();
    assert_eq!(left, ["a/figures/mine.svg", "a/notes.txt", "a/results.json", "b/scans/page.png", "other/results.json"]);
    mine.iter().for_each(|path| assert_eq!(sandbox.read(&format!("out/{path}")), *path));
}

#[test]
fn an_edited_report_source_is_kept() {
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}}}"));
    sandbox.report(&[]).exits(0);
    sandbox.write("out/a/report.typ", "my evening's work");
    sandbox.report(&[]).exits(0).says("report.kept-1.typ");
    assert_eq!(sandbox.read("out/a/report.kept-1.typ"), "my evening's work");
}

#[test]
fn a_case_that_turns_bad_loses_its_passing_report() {
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}}}"));
    sandbox.report(&[]).exits(0);
    sandbox.write("cases.yaml", sandbox.read("cases.yaml").replace("12 kN", "12 kg"));
    sandbox.report(&[]).exits(2);
    assert!(!sandbox.path("out/a/report.pdf").exists());
    assert!(sandbox.results("a")["errors"][0].as_str().unwrap().starts_with("cases.yaml:2: "));
}

#[test]
fn a_filtered_run_leaves_the_other_cases_alone() {
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: a-1, {BRACKET}, sweep: {{z: [1, 2]}}}}\n- {{id: b-1, {BRACKET}}}"));
    sandbox.compute().exits(0);
    sandbox.report(&["--no-pdf", "--no-points", "--case", "a-*"]).exits(0).says("1 case:");
    assert!(sandbox.path("out/b-1/results.json").exists() && !sandbox.path("out/a-1/sweep.parquet").exists());
    sandbox.report(&["--case", "a1"]).exits(2).says("did you mean `a-1`?");
}

#[test]
fn a_users_file_with_the_name_of_a_summary_is_kept() {
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}}}"));
    sandbox.write("out/index.html", "my page");
    sandbox.compute().exits(0).says("index.kept-1.html");
    assert_eq!(sandbox.read("out/index.kept-1.html"), "my page");
}
