//! One signal in every form of a record, as `tests/readers/records.py` writes it with the formats' own libraries.

use serde::Deserialize;

use crate::common::signals::BEARING;
use crate::harness::{Sandbox, assert_close, si};
use crate::readers::script;

#[derive(Deserialize)]
pub struct Written {
    pub name: String,
    pub inputs: String,
    /// How near its depth must be to that of the reference, where it is to be read.
    pub tolerance: Option<f64>,
    says: Option<String>,
}

pub fn write_records(sandbox: &Sandbox) -> Option<Vec<Written>> {
    Some(serde_json::from_str(&script(sandbox, "records.py", &[])?).unwrap())
}

/// The keys of a case that reads a record.
pub fn record_case(name: &str, inputs: &str) -> String {
    format!(
        "method: bearing-envelope, inputs: {{n: 1500 rpm, Z: 11, d: 8.5 mm, D: 50 mm, f_low: 2 kHz, f_high: 3.6 kHz, record: {name}, {inputs}}}"
    )
}

#[test]
fn each_form_reads_alike_or_says_why_not() {
    let sandbox = Sandbox::new();
    let Some(files) = write_records(&sandbox) else { return };
    let line =
        |(index, file): (usize, &Written)| format!("- {{id: c{index}, {}}}\n", record_case(&file.name, &file.inputs));
    let cases: String = files.iter().enumerate().map(line).collect();
    sandbox.write("cases.yaml", format!("cases:\n{cases}- {{id: reference, {}}}", record_case("reference.wav", "")));
    sandbox.compute().exits(2);
    let (summary, depth) = (sandbox.json("out/summary.json"), si(&sandbox.results("reference"), "m_inner"));
    assert!((depth - 0.2).abs() < 0.01, "{depth}");
    let mut wrong = Vec::new();
    for (index, file) in files.iter().enumerate() {
        let id = format!("c{index}");
        let entry = summary["cases"].as_array().unwrap().iter().find(|entry| entry["case"] == id.as_str()).unwrap();
        let found = (entry["status"] != "error").then(|| si(&sandbox.results(&id), "m_inner"));
        let is_right = match (&file.says, found.zip(file.tolerance)) {
            (Some(words), _) => found.is_none() && entry["errors"].to_string().contains(words),
            (None, Some((found, tolerance))) => (found / depth - 1.0).abs() < tolerance,
            (None, None) => false,
        };
        if !is_right {
            wrong.push(format!("{}: {found:?} {}", file.name, entry["errors"]));
        }
    }
    assert!(files.len() > 100 && wrong.is_empty(), "of {}, with {depth}:\n{}", files.len(), wrong.join("\n"));
}

#[derive(Deserialize)]
struct Read {
    name: String,
    count: f64,
    level: f64,
}

#[test]
fn tdms_scales_and_last_chunks_read_as_nptdms_reads_them() {
    let sandbox = Sandbox::new();
    let Some(printed) = script(&sandbox, "tdms.py", &[]) else { return };
    let files: Vec<Read> = serde_json::from_str(&printed).unwrap();
    let line = |id: &str, method: &str, inputs: &str| {
        format!("- {{id: {id}, method: bearing-{method}, inputs: {{{BEARING}, channel: 2, {inputs}}}}}\n")
    };
    let id = |file: &Read| format!("f{}", file.name.trim_end_matches(".tdms"));
    let each: String =
        files.iter().map(|file| line(&id(file), "envelope", &format!("record: run/{}", file.name))).collect();
    sandbox.write("cases.yaml", format!("cases:\n{each}{}", line("all", "trend", "records: run, interval: 1 h")));
    let ran = sandbox.compute();
    assert!(ran.code < 2 && files.len() == 15, "{}", ran.stderr);
    let history = sandbox.rows("out/all/series/history.csv");
    for file in &files {
        assert_close(si(&sandbox.results(&id(file)), "duration"), file.count / 8000.0, 1e-9);
        let row = history.iter().find(|row| format!("{}.tdms", row["number"]) == file.name).unwrap();
        assert_close(row["level"].parse().unwrap(), file.level, 1e-4);
    }
}
