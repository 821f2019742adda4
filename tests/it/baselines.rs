//! `diff` and `--baseline`.

use crate::harness::{BRACKET, ROD, Sandbox};

fn rod_with_baseline(keys: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(ROD, &format!("inputs: {{F: 0.8 kN, A: 10 mm^2}}, {keys}"));
    sandbox.report(&["--no-pdf", "--out", "base"]).exits(0);
    sandbox
}

const COMPARE: &[&str] = &["--no-pdf", "--baseline", "base"];

#[test]
fn a_flipped_verdict_is_shown_with_the_input_that_changed() {
    let sandbox = rod_with_baseline("sweep: {A: [7 mm^2, 9 mm^2, 20 mm^2]}");
    sandbox.report(COMPARE).exits(0).says("No changes since the baseline");
    sandbox.edit("cases.yaml", "0.8 kN", "1.2 kN");
    sandbox.report(&["--baseline", "base"]).exits(1);
    let diff = sandbox.loadcase(&["diff", "base", "out"]).exits(1).stdout;
    let texts = [diff, sandbox.read("out/summary.md"), sandbox.read("out/index.html"), sandbox.read("out/junit.xml")];
    for text in texts.into_iter().chain(sandbox.pdf_text("out/a/report.pdf")) {
        for line in ["verdict: pass → fail", "input F: 0.8 kN → 1.2 kN", "sigma: 80 MPa → 120 MPa", "passed: 2 → 1"]
        {
            assert!(text.contains(line), "no `{line}` in {text}");
        }
    }
}

#[test]
fn a_changed_part_is_a_difference_though_both_runs_pass() {
    let sandbox = Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}}}"));
    sandbox.report(&["--no-pdf", "--out", "base"]).exits(0);
    sandbox.edit("cases.yaml", "12 kN", "20 kN");
    sandbox.report(COMPARE).exits(1).says("part thread: M12 → M16");
    assert_eq!(sandbox.results("a")["status"], "pass");
}

#[test]
fn tolerances_are_relative_and_per_name() {
    let sandbox = rod_with_baseline("tolerance: {default: 0.1, sigma: 0.01}");
    sandbox.edit("cases.yaml", "0.8 kN", "0.807 kN");
    sandbox.report(COMPARE).exits(0);
    sandbox.edit("cases.yaml", "0.807 kN", "0.809 kN");
    // The input is within its own tolerance, and still explains the change.
    sandbox.report(COMPARE).exits(1).says("value sigma").says("input F");
    sandbox.edit("cases.yaml", "sigma: 0.01", "sigms: 0.01");
    sandbox.report(COMPARE).exits(2).says("did you mean `sigma`");
}

#[test]
fn an_added_case_is_no_difference_and_a_gone_one_is() {
    let sandbox = rod_with_baseline("");
    sandbox.write("cases.yaml", sandbox.read("cases.yaml") + "- {id: b, extends: a}\n");
    sandbox.report(COMPARE).exits(0).says("the case is added");
    sandbox.loadcase(&["diff", "out", "base"]).exits(1).says("the case is gone");
    sandbox.report(&[COMPARE, &["--case", "b"]].concat()).exits(0);
}

#[test]
fn a_baseline_needs_only_its_json_files() {
    let sandbox = rod_with_baseline("");
    for name in ["summary.json", "a/results.json"] {
        sandbox.write(&format!("kept/{name}"), sandbox.read(&format!("base/{name}")).replace('\n', "\r\n"));
    }
    sandbox.loadcase(&["diff", "kept", "base"]).exits(0).says("No changes");
}

#[test]
fn a_missing_or_corrupt_baseline_is_an_error() {
    let sandbox = rod_with_baseline("");
    sandbox.report(&["--no-pdf", "--baseline", "nowhere"]).exits(2).says("summary.json");
    for file in ["base/a/results.json", "base/summary.json"] {
        let whole = sandbox.read(file);
        for damaged in [&whole[..whole.len() / 2], "", "{}", "[]", "{\"format\": 1}", "{\"format\": 2}"] {
            sandbox.write(file, damaged);
            sandbox.report(COMPARE).exits(2).says(file.rsplit('/').next().unwrap());
        }
        sandbox.write(file, whole);
    }
    std::fs::remove_dir_all(sandbox.path("base/a")).unwrap();
    sandbox.loadcase(&["diff", "base", "base"]).exits(2).says("results.json");
}
