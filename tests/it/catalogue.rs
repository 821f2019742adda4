//! Catalogues on disk: their encodings, and faults that must stay within their case and its folder.

use crate::harness::{BRACKET, Sandbox};

#[test]
fn one_bad_case_never_stops_the_others() {
    let bad = [
        "inputs: {F: 1 kN, F: 2 kN}",
        "sweep: {f: [0,1, 0,2]}",
        "method: none",
        "titel: x",
        "inputs: {L: 0 mm}",
        "report: {lang: de}",
    ];
    let cases: String =
        bad.iter().enumerate().map(|(index, keys)| format!("- {{id: bad{index}, extends: good, {keys}}}\n")).collect();
    let sandbox = Sandbox::with(&format!("cases:\n{cases}- {{id: good, {BRACKET}}}\n- {{id: GOOD, {BRACKET}}}"));
    assert_eq!(sandbox.compute().exits(2).stderr.matches("error:").count(), bad.len() + 1);
    let statuses: Vec<_> = sandbox.json("out/summary.json")["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(|case| case["status"].clone())
        .collect();
    assert_eq!(statuses, ["error", "error", "error", "error", "error", "error", "pass", "error"]);
    assert_eq!(sandbox.results("bad2")["status"], "error");
}

#[test]
fn any_encoding_and_line_ending_reads_alike() {
    let text = "cases:\n- id: a\n  method: bolted-bracket\n  title: Кронштейн\n  inputs: {F: 12 кН, alpha: 60°, l_f: 200 мм, L: 300 mm}\n";
    let utf16 = |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    let forms = [
        marked.clone().into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        utf16(u16::to_le_bytes, &marked),
        utf16(u16::to_be_bytes, &marked),
        encoding_rs::WINDOWS_1251.encode(text).0.into(),
    ];
    let clean = Sandbox::with(text);
    clean.compute().exits(0);
    for bytes in forms {
        let sandbox = Sandbox::new();
        sandbox.write("мои расчёты/a b.YML", bytes);
        sandbox.loadcase(&["run", "мои расчёты", "--no-pdf"]).exits(0);
        assert_eq!(sandbox.results("a"), clean.results("a"));
    }
    clean.write(
        "cases.yaml",
        encoding_rs::WINDOWS_1252.encode(&format!("cases:\n- {{id: a, title: Träger à 60°, {BRACKET}}}")).0,
    );
    clean.compute().exits(0);
    assert_eq!(clean.results("a")["title"], "Träger à 60°");
}

#[test]
fn an_id_cannot_leave_the_output_folder() {
    for id in ["../escape", "/tmp/escape", "a/b", "a\\b", "..", "summary.json", "NUL"] {
        let sandbox = Sandbox::with(&format!("cases:\n- {{id: '{id}', {BRACKET}}}"));
        sandbox.compute().exits(2);
        assert!(sandbox.tree("").keys().all(|path| !path.ends_with("results.json")), "{id}");
    }
}
