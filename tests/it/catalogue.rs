//! Catalogues: inheritance, anchors, encodings, and faults that must stay within their case.

use crate::harness::{BRACKET, Sandbox, si};

#[test]
fn extends_and_chained_merges_inherit_key_by_key() {
    let sandbox = Sandbox::with(
        "x-base: &base {F: 12 kN, alpha: 60 deg, l_f: 200 mm, L: 300 mm}\nx-longer: &longer {<<: *base, L: 400 mm}\ncases:\n\
         - {id: third, extends: second, inputs: {f: 0.2}, sweep: {}}\n\
         - {id: second, extends: first, inputs: {F: 6 kN}}\n\
         - {id: first, method: bolted-bracket, inputs: {z: 3, <<: [*longer, *base]}, sweep: {z: [1, 2]}}\n",
    );
    sandbox.compute().exits(0);
    let third = sandbox.results("third");
    assert_eq!(["F", "L", "f", "z"].map(|name| si(&third, name)), [6e3, 0.4, 0.2, 3.0]);
    assert!(third.get("sweep").is_none());
    assert_eq!(sandbox.results("second")["sweep"]["points"], 2);
}

#[test]
fn ids_that_look_like_numbers_keep_their_spelling() {
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: 07, {BRACKET}}}\n- {{id: 1e3, {BRACKET}}}\n- {{id: 1.10, {BRACKET}}}"));
    sandbox.compute().exits(0);
    ["07", "1e3", "1.10"].into_iter().for_each(|id| assert_eq!(sandbox.results(id)["case"], id));
}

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

#[test]
fn nested_aliases_are_refused_before_they_expand() {
    let levels: String = (1..12)
        .map(|level| format!("x-{level}: &a{level} [{}]\n", vec![format!("*a{}", level - 1); 9].join(", ")))
        .collect();
    Sandbox::with(&format!("x-0: &a0 [1]\n{levels}cases: *a11")).compute().exits(2).says("aliases");
}

#[test]
fn an_error_in_a_file_whose_code_page_was_guessed_says_so() {
    let sandbox = Sandbox::new();
    // `м` in Windows-1251, which is too little to tell from Windows-1252.
    let text =
        b"cases:\n- {id: a, method: bolted-bracket, inputs: {F: 12 kN, alpha: 60 deg, l_f: 0.2 \xec, L: 300 mm}}";
    sandbox.write("cases.yaml", text);
    sandbox.compute().exits(2).says("save it as UTF-8");

    let rows = (0..3000).flat_map(|row| format!("{:.1};{}\n", f64::from(row) / 10.0, row * 7 % 11).into_bytes());
    sandbox.write("r.csv", [b"t [\xec\xf1];a\n".to_vec(), rows.collect()].concat());
    let inputs = "record: r.csv, n: 1800 rpm, Z: 9, d: 7.94 mm, D: 39 mm";
    sandbox.write("cases.yaml", format!("cases:\n- {{id: a, method: bearing-envelope, inputs: {{{inputs}}}}}"));
    sandbox.compute().exits(2).says("has times whose unit can't be read");
}
