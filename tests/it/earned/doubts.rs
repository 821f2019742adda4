//! Doubts wherever a verdict is read.

use serde_json::json;

use crate::common::doubts::{CHAIN, open};
use crate::harness::Sandbox;

fn page_one(sandbox: &Sandbox, id: &str) -> Option<String> {
    let text = sandbox.tool("pdftotext", &["-l", "1", &format!("out/{id}/report.pdf"), "-"])?;
    Some(String::from_utf8(text).unwrap().split_whitespace().collect::<Vec<_>>().join(" "))
}

#[test]
fn an_open_doubt_stops_a_pass_wherever_the_verdict_is_read() {
    let sandbox = Sandbox::with_method(CHAIN, "inputs: {F: 5 kN, v: 17 m/s}");
    sandbox.report(&["--docx", "--cards", "cards"]).exits(1).says("a is not proven").says("accept: {speed: ");
    let results = sandbox.results("a");
    assert_eq!((&results["status"], &results["requirements"]), (&json!("fail"), &json!({"doubts": false})));
    let message = "The speed v = 17 m/s is past the rating.";
    assert_eq!(results["doubts"], json!([{"id": "speed", "message": message, "accepted": false}]));
    assert_eq!(results["warning_ids"], json!(["input.unusual"]));
    for file in ["out/summary.md", "out/summary.json", "out/junit.xml", "out/index.html", "cards/a-doubts-1.yaml"] {
        assert!(sandbox.read(file).contains(message), "{file}");
    }
    let word = sandbox.tool("pandoc", &["-t", "plain", "--wrap=none", "out/a/report.docx"]);
    for text in page_one(&sandbox, "a").into_iter().chain(word.map(|text| String::from_utf8(text).unwrap())) {
        assert!(text.contains("NOT PROVEN") && text.contains("is past the rating") && !text.contains("PASS"), "{text}");
    }
    // A rerun that skips the case still says why.
    sandbox.report(&["--docx"]).exits(1).says("1 unchanged").says("is past the rating");
    sandbox.report(&["--style", "eskd", "--lang", "ru"]).exits(1);
    assert!(page_one(&sandbox, "a").is_none_or(|text| text.contains("НЕ ДОКАЗАНО")));
}

#[test]
fn an_acceptance_is_printed_with_its_reason_and_covers_its_own_doubt_alone() {
    let sandbox =
        Sandbox::with_method(CHAIN, "inputs: {F: 5 kN, v: 17 m/s}, accept: {speed: The maker rates it to 18}");
    sandbox.report(&[]).exits(0);
    let results = sandbox.results("a");
    assert_eq!((&results["doubts"][0]["accepted"], &results["requirements"]["doubts"]), (&json!(true), &json!(true)));
    let says_both = |text: String| text.contains("is past the rating") && text.contains("The maker rates it to 18");
    assert!(page_one(&sandbox, "a").is_none_or(says_both));

    sandbox.edit("cases.yaml", "F: 5 kN", "F: 25 kN");
    sandbox.compute().exits(1).says("F = 25 kN is outside the range that the method holds for, 1 kN to 20 kN");
    assert_eq!(open(&sandbox.results("a")), ["F"]);
    sandbox.edit("cases.yaml", "accept: {", "accept: {F: Tested, strength: Near enough, ");
    sandbox.compute().exits(0).says("`strength` is accepted, but it is a check");
    sandbox.edit("cases.yaml", "F: 25 kN", "F: 35 kN");
    sandbox.report(&[]).exits(1);
    assert!(page_one(&sandbox, "a").is_none_or(|text| text.contains("FAIL") && !text.contains("NOT PROVEN")));
}

#[test]
fn page_one_has_the_results_of_every_chapter() {
    let uses = Vec::from_iter((1..=8).map(|part| format!("{{use: one.yaml, as: c{part}, label: Part {part}}}")));
    let sandbox = Sandbox::with_method(&format!("steps: [{}]", uses.join(", ")), "");
    let lets = Vec::from_iter(["w", "x", "y", "z"].map(|name| format!("{{let: {name} = a + 1, label: Value {name}}}")));
    sandbox.write("one.yaml", format!("inputs: {{a: {{default: 1}}}}\nsteps: [{}]", lets.join(", ")));
    sandbox.report(&[]).exits(0);
    let Some(page) = page_one(&sandbox, "a") else { return };
    assert!((1..=8).all(|part| page.matches(&format!("Part {part}")).count() == 4), "{page}");
    assert!(page.contains("Signature"), "{page}");
}
