//! Values as people type them.

use std::f64::consts::{PI, TAU};

use crate::harness::{Sandbox, assert_close, si};

fn typed(unit: &str, text: &str) -> Sandbox {
    let sandbox = Sandbox::with(&format!("cases:\n- id: a\n  method: m.yaml\n  inputs:\n    F: {text}\n"));
    sandbox.write("m.yaml", format!("inputs: {{F: {{unit: '{unit}'}}}}\nsteps: []"));
    sandbox
}

#[test]
fn every_spelling_is_read_as_meant() {
    let kgf = 9.80665;
    let rows: &[(&str, f64, &[&str])] = &[
        (
            "kN",
            12e3,
            &[
                "12 kN",
                "12kN",
                "12 кН",
                "12000 N",
                "12 000 N",
                "12\u{a0}000 N",
                "12\u{202f}000\u{2009}N",
                "1.2e4 N",
                "1,2·10^4 Н",
                "1.2×10⁴ N",
                "12,000.0 N",
            ],
        ),
        ("kN", 12e3, &["12 kН", "12 кH", "12 кN", "0.012 MN", "1200 daN", "12e12 nN"]),
        ("N*m", 5.0, &["5 N*m", "5 N·m", "5 N m", "5 Nm", "5 Н·м", "5 Нм", "5000 N·mm", "0.005 kNm"]),
        ("MPa", 5e6, &["5 N/mm^2", "5 N/mm2", "5 Н/мм²", "5 МПа", "5 MПa", "5 МРа", "50 bar"]),
        ("MPa", 5.0 * kgf * 1e4, &["5 kgf/cm2", "5 кгс/см²", "5 кгc/cм2"]),
        ("N", 4.448_221_615_260_5, &["1 lbf"]),
        ("mm", 0.0508, &["2 in"]),
        ("MPa", 6_894_757.293_168_36, &["1000 psi", "1 ksi"]),
        ("deg", PI / 6.0, &["30°", "30 deg", "30 град"]),
        ("deg", 18.5 * PI / 180.0, &["18°30'", "18° 30′", "18°30'00\""]),
        ("deg", -0.5 * PI / 180.0, &["-0°30'"]),
        (
            "rpm",
            25.0,
            &[
                "1500 rpm",
                "1500 об/мин",
                "1500 об/хв",
                "1500 мин⁻¹",
                "1500 min^-1",
                "1500 1/min",
                "25 Hz",
                "157.07963267948966 rad/s",
            ],
        ),
        ("rad/s", 25.0 * TAU, &["1500 rpm", "25 Hz"]),
        ("Hz", 1.0 / TAU, &["1 rad/s"]),
        ("kg", 2e3, &["2 т", "2 t", "2e6 g"]),
        ("h", 7200.0, &["2 ч", "2 год", "2 h", "120 хв"]),
        ("mm", 5e-6, &["5 µm", "5 μm", "5 um", "5 мкм"]),
        ("mm", -0.005, &["−5 mm", "-5 mm"]),
        ("mm", 0.0125, &["12,5 mm"]),
        ("mm", 0.125, &["0,125 m"]),
        ("N", 1.5, &["1,500 Н", "1.500 N"]),
        ("m/s^2", 2.0 * kgf, &["2 g"]),
        ("g^2/Hz", 0.04 * kgf * kgf, &["0.04 g²/Hz", "3.8468153689 (m/s^2)^2/Hz"]),
        ("", 0.25, &["0.25", "0,25", "25 %", "'.25'"]),
    ];
    for (unit, expected, spellings) in rows {
        for text in *spellings {
            let sandbox = typed(unit, text);
            assert_eq!(sandbox.compute().exits(0).stderr, "", "{text}");
            assert_close(si(&sandbox.results("a"), "F"), *expected, 1e-13);
        }
    }
}

#[test]
fn a_comma_before_three_digits_needs_a_sign_of_its_meaning() {
    typed("N", "1,500 N").compute().exits(2).says("could mean 1.5 or 1500").says("cases.yaml:5:8");
    let sandbox = typed("N", "1,500 N");
    sandbox.write("cases.yaml", format!("report: {{lang: ru}}\n{}", sandbox.read("cases.yaml")));
    sandbox.report(&["--no-pdf", "--lang", "en"]).exits(0);
    assert_eq!(si(&sandbox.results("a"), "F"), 1.5);
}

#[test]
fn numbers_that_yaml_splits_are_errors() {
    for sweep in ["[0,1, 0,15]", "[0,1,0,15]", "[1,5, 2]", "[0,15]", "{from: 1,5, to: 3, points: 3}"] {
        let sandbox = typed("", "1");
        sandbox.write("cases.yaml", sandbox.read("cases.yaml") + &format!("  sweep:\n    F: {sweep}\n"));
        assert_eq!(
            sandbox.compute().exits(2).says("YAML splits").says("cases.yaml:7:").stderr.matches("error:").count(),
            1,
            "{sweep}"
        );
    }
    for (sweep, points) in [("[2,3,4]", 3), ("[0.1,0.15]", 2), ("['0,1', '0,15']", 2)] {
        let sandbox = typed("", "1");
        sandbox.write("cases.yaml", sandbox.read("cases.yaml") + &format!("  sweep:\n    F: {sweep}\n"));
        sandbox.compute().exits(0);
        assert_eq!(sandbox.results("a")["sweep"]["points"], points);
    }
}

#[test]
fn parts_are_found_in_any_spelling() {
    for (thread, grade) in [("М16", "8.8"), ("m16", "\"8.8\""), ("M 16", "'8,8'")] {
        let sandbox = Sandbox::with(&format!(
            "cases:\n- {{id: a, method: bolted-bracket, inputs: {{F: 1 kN, α: 0°, l_f: 1 m, L: 1 m, thread: {thread}, grade: {grade}}}}}"
        ));
        sandbox.compute().exits(0);
        assert_eq!(sandbox.results("a")["choices"], serde_json::json!({"grade": "8.8", "thread": "M16"}));
    }
}

#[test]
fn a_wrong_letter_case_is_read_with_a_warning() {
    for (unit, text, expected) in [("kN", "12 KN", 12e3), ("MPa", "160 Mpa", 160e6), ("MPa", "160 mpa", 160e6)] {
        let sandbox = typed(unit, text);
        sandbox.compute().exits(0).says("warning");
        assert_eq!(si(&sandbox.results("a"), "F"), expected);
        assert_eq!(sandbox.results("a")["warnings"].as_array().unwrap().len(), 1);
    }
    typed("kN", "12 mn").compute().exits(2).says("`MN`").says("`mN`");
}

#[test]
fn a_value_of_the_wrong_kind_names_the_expected_unit() {
    for text in ["12", "12 kg", ".nan", "", ".inf kN", "heavy"] {
        typed("kN", text).compute().exits(2).says("`F` is a force").says("cases.yaml:5:").says(if text == "12 kg" {
            "12 kgf"
        } else {
            "kN`"
        });
    }
    typed("deg", "30").compute().exits(2).says("`30 deg`");
    typed("", "30 deg").compute().exits(2).says("an angle");
    for text in ["1e999 kN", "12 5 kN", "1.2.3 kN", "12 kN 5", "12 kN/"] {
        typed("kN", text).compute().exits(2);
    }
}
