//! Values as people type them.

use crate::harness::{Sandbox, si};

fn typed(unit: &str, text: &str) -> Sandbox {
    let sandbox = Sandbox::with(&format!("cases:\n- id: a\n  method: m.yaml\n  inputs:\n    F: {text}\n"));
    sandbox.write("m.yaml", format!("inputs: {{F: {{unit: '{unit}'}}}}\nsteps: []"));
    sandbox
}

#[test]
fn a_comma_before_three_digits_needs_a_sign_of_its_meaning() {
    typed("N", "1,500 N").compute().refused().says("could mean 1.5 or 1500").says("cases.yaml:5:8");
    let sandbox = typed("N", "1,500 N");
    sandbox.write("cases.yaml", format!("report: {{lang: ru}}\n{}", sandbox.read("cases.yaml")));
    sandbox.job().lang("en").compute().passes();
    assert_eq!(si(&sandbox.results("a"), "F"), 1.5);
}

#[test]
fn numbers_that_yaml_splits_are_errors() {
    for sweep in ["[0,1, 0,15]", "[0,1,0,15]", "[1,5, 2]", "[0,15]", "{from: 1,5, to: 3, points: 3}"] {
        let sandbox = typed("", "1");
        sandbox.write("cases.yaml", sandbox.read("cases.yaml") + &format!("  sweep:\n    F: {sweep}\n"));
        assert_eq!(
            sandbox.compute().refused().says("YAML splits").says("cases.yaml:7:").messages.matches("error:").count(),
            1,
            "{sweep}"
        );
    }
    for (sweep, points) in [("[2,3,4]", 3), ("[0.1,0.15]", 2), ("['0,1', '0,15']", 2)] {
        let sandbox = typed("", "1");
        sandbox.write("cases.yaml", sandbox.read("cases.yaml") + &format!("  sweep:\n    F: {sweep}\n"));
        sandbox.compute().passes();
        assert_eq!(sandbox.results("a")["sweep"]["points"], points);
    }
}

#[test]
fn parts_are_found_in_any_spelling() {
    for (thread, grade) in [("М16", "8.8"), ("m16", "\"8.8\""), ("M 16", "'8,8'")] {
        let sandbox = Sandbox::with(&format!(
            "cases:\n- {{id: a, method: bolted-bracket, inputs: {{F: 1 kN, α: 0°, l_f: 1 m, L: 1 m, thread: {thread}, grade: {grade}}}}}"
        ));
        sandbox.compute().passes();
        assert_eq!(sandbox.results("a")["choices"], serde_json::json!({"grade": "8.8", "thread": "M16"}));
    }
}

#[test]
fn a_wrong_letter_case_is_read_with_a_warning() {
    for (unit, text, expected) in [("kN", "12 KN", 12e3), ("MPa", "160 Mpa", 160e6), ("MPa", "160 mpa", 160e6)] {
        let sandbox = typed(unit, text);
        sandbox.compute().passes().says("warning");
        assert_eq!(si(&sandbox.results("a"), "F"), expected);
        assert_eq!(sandbox.results("a")["warnings"].as_array().unwrap().len(), 1);
    }
    typed("kN", "12 mn").compute().refused().says("`MN`").says("`mN`");
}

#[test]
fn a_value_of_the_wrong_kind_names_the_expected_unit() {
    for text in ["12", "12 kg", ".nan", "", ".inf kN", "heavy"] {
        typed("kN", text).compute().refused().says("`F` is a force").says("cases.yaml:5:").says(if text == "12 kg" {
            "12 kgf"
        } else {
            "kN`"
        });
    }
    typed("deg", "30").compute().refused().says("`30 deg`");
    typed("", "30 deg").compute().refused().says("an angle");
    for text in ["1e999 kN", "12 5 kN", "1.2.3 kN", "12 kN 5", "12 kN/"] {
        typed("kN", text).compute().refused();
    }
}
