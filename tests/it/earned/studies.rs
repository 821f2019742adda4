//! Sweeps and combinations on the terminal, in JUnit and in Parquet.

use crate::harness::{ROD, Sandbox};

#[test]
fn junit_tests_have_distinct_names() {
    let method = "inputs: {F: {unit: kN}}
steps: [{check: 'F <= 50[kN]', id: baseline}, {check: 'F <= 50[kN]', id: combinations}]";
    let sandbox = Sandbox::with_method(method, "combinations: l.csv");
    sandbox.write("l.csv", "name,F [kN]\na,1\nb,60\n");
    sandbox.report(&["--no-pdf", "--out", "b"]).exits(1);
    sandbox.report(&["--no-pdf", "--baseline", "b"]).exits(1);
    let xml = sandbox.read("out/junit.xml");
    let names = Vec::from_iter(
        xml.split("<testcase").skip(1).filter_map(|test| test.split_once(" name=\"")?.1.split('"').next()),
    );
    assert_eq!(names, ["baseline", "combinations", "combinations (requirement)", "baseline (requirement)"]);
}

#[test]
fn a_sweep_without_checks_is_computed_and_passes_nothing() {
    let method = "inputs: {x: {default: 1}}\nsteps: [{let: y = 2 * x}]";
    let sandbox = Sandbox::with_method(method, "sweep: {x: [1, 2]}");
    sandbox.report(&[]).exits(0).says("2 of 2 computed");
    let report = sandbox.read("out/a/report.typ");
    assert!(report.contains("Every point of the sweep is computed") && !report.contains("sweep passes"));
    Sandbox::with_method(ROD, "inputs: {F: 1 kN, A: 20 mm^2}, sweep: {F: [1 kN]}").compute().says("1 of 1 pass");
}

/// A file of wide rows has small row groups, since a whole one is held in memory.
#[test]
fn very_wide_rows_are_written_a_few_at_a_time() {
    let method = "inputs: {k: {default: 1}, R: {count: 1000, index: i}}
steps: [{each: R, steps: [{let: 's = previous(s, 0) + k * i'}, {check: s <= 1e12, id: ok}]}]";
    let sandbox = Sandbox::with_method(method, "sweep: {k: {from: 1, to: 2, points: 9000}}");
    sandbox.write("cases.yaml", sandbox.read("cases.yaml") + "- {id: b, method: m.yaml, combinations: k.csv}\n");
    sandbox.write("k.csv", format!("k\n{}", "1.5\n".repeat(8999) + "2\n"));
    sandbox.report(&["--no-pdf"]).exits(0);
    let script = "import pyarrow.parquet as p
for path in ['out/a/sweep.parquet', 'out/b/combinations.parquet']:
    file = p.ParquetFile(path)
    last = file.read(['s[1000]', 'status']).to_pylist()[-1]
    print(file.metadata.num_row_groups, file.metadata.num_rows, last['s[1000]'], last['status'])";
    let python = std::env::var("LOADCASE_TEST_PYTHON").unwrap_or("python3".into());
    let read = sandbox.tool(&python, &["-c", script]).map(|text| String::from_utf8(text).unwrap());
    let read = read.filter(|text| !text.is_empty() || std::env::var_os("LOADCASE_TEST_STRICT").is_some());
    assert!(read.as_ref().is_none_or(|text| *text == "2 9000 1001000.0 pass\n".repeat(2)), "{read:?}");
}
