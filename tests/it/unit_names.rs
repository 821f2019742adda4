//! Units whose names could be mistaken for others.

use crate::harness::{Ran, Sandbox, assert_close, si};

const YEAR: f64 = 365.25 * 24.0 * 3600.0;
const LIFE: &str = "inputs: {t: {unit: h, default: 2 h}}\nsteps: [{let: u = t / 1 / 2}, {check: t <= 9 * t, id: c}]\n";

/// A case, its method and a table, of which one has `UNIT` at the place that is named last.
#[rustfmt::skip]
const PLACES: &[[&str; 4]] = &[
    ["inputs: {t: 1 UNIT}", LIFE, "", "cases.yaml:2:"],
    ["sweep: {t: [1 h, 3 UNIT]}", LIFE, "", "cases.yaml:2:"],
    ["sweep: {t: {from: 1 h, to: 3 h, step: 1 UNIT}}", LIFE, "", "cases.yaml:2:"],
    ["scatter: {samples: 9, inputs: {t: {normal: {sd: 1e-6 UNIT}}}}", LIFE, "", "cases.yaml:2:"],
    ["limit: {vary: t, from: 1 h, to: 3 UNIT}", LIFE, "", "cases.yaml:2:"],
    ["optimise: {minimise: u, vary: {t: [1 h, 3 UNIT]}}", LIFE, "", "cases.yaml:2:"],
    ["optimise: {minimise: 'u + 1[UNIT]', vary: {t: [1 h, 3 h]}}", LIFE, "", "cases.yaml:2:"],
    ["inputs: {r: [{t: 1 UNIT}]}", "inputs: {r: {rows: {t: {unit: h}}}}\nsteps: []", "", "cases.yaml:2:"],
    ["variants: t.csv", LIFE, "№;t, UNIT\n1;5\n2;6\n", "t.csv:1:"],
    ["variants: t.csv", LIFE, "№;t\n;UNIT\n1;5\n2;6\n", "t.csv:2:"],
    ["variants: t.csv", LIFE, "№;t, ч\n1;5\n2;6 UNIT\n", "t.csv:3:"],
    ["", "steps: [{choose: p, from: t.csv, steps: [{check: p.t > 0, id: c}]}]", "name,t [UNIT]\nA,5\n", "t.csv:1:"],
    ["", "inputs: {t: {unit: UNIT, default: 1 h}}\nsteps: []", "", "m.yaml:1:"],
    ["", "inputs: {t: {unit: h, default: 1 UNIT}}\nsteps: []", "", "m.yaml:1:"],
    ["", "inputs: {t: {unit: h, default: 1 s, max: 1 UNIT}}\nsteps: []", "", "m.yaml:1:"],
    ["", "steps:\n- let: v = 2[mm/UNIT]", "", "m.yaml:2:"],
    ["", "steps:\n- let: v = number(max(2[h], 3[h]), UNIT)", "", "m.yaml:2:"],
    ["", "steps:\n- {let: 'E = 2[J]', unit: кВт·UNIT}", "", "m.yaml:2:"],
];

fn run([case, method, table, _]: [&str; 4], unit: &str, lang: &str, printed_in: &str) -> (Sandbox, Ran) {
    let sandbox = Sandbox::with_method(&method.replace("UNIT", unit), &case.replace("UNIT", unit));
    sandbox.write("cases.yaml", format!("{}report: {{lang: {lang}}}\n", sandbox.read("cases.yaml")));
    sandbox.write("t.csv", table.replace("UNIT", unit));
    let ran = sandbox.report(&["--no-pdf", "--lang", printed_in]);
    (sandbox, ran)
}

#[test]
fn a_russian_catalogue_refuses_the_ukrainian_hour_wherever_it_is_typed() {
    for &place in PLACES {
        let ran = run(place, "год", "ru", "uk").1.exits(2).says("`ч`").says("`лет`").says(place[3]);
        assert_eq!(ran.stderr.matches("error:").count(), 1, "{}", ran.stderr);
        for (unit, lang) in [("ч", "ru"), ("лет", "ru"), ("год", "uk")] {
            run(place, unit, lang, "ru").1.exits(0);
        }
    }
    for unit in ["ГОД", "Год.", "гoд"] {
        run(PLACES[0], unit, "ru", "ru").1.exits(2).says("`лет`");
    }
}

#[test]
fn the_flag_for_the_language_changes_no_value() {
    for (unit, lang, seconds) in
        [("год", "uk", 3600.0), ("год", "en", 3600.0), ("лет", "ru", YEAR), ("года", "ru", YEAR), ("рік", "uk", YEAR)]
    {
        for printed_in in ["en", "ru", "uk"] {
            assert_close(si(&run(PLACES[0], unit, lang, printed_in).0.results("a"), "t"), seconds, 1e-15);
        }
    }
}

#[test]
fn a_name_or_a_word_may_be_spelled_like_a_unit() {
    let method = "inputs: {год: {default: 2}, psf: {default: 3}, w: {words: [год, день]}}
steps:
- let: year = max(psf, год) * if(w == 'год', 1, 0) + number(год * 1[ч], ч)
- {choose: p, from: t.csv, steps: [{check: p.год > 0, id: c}]}";
    let (sandbox, ran) = run(["inputs: {w: год}", method, "name,год,срок\nA,5,1 год\n", ""], "", "ru", "ru");
    ran.exits(0);
    assert_eq!(si(&sandbox.results("a"), "year"), 5.0);
}

fn typed(unit: &str, text: &str) -> Sandbox {
    Sandbox::with_method(&format!("inputs: {{x: {{unit: {unit}}}}}\nsteps: []"), &format!("inputs: {{x: {text}}}"))
}

/// The factors are those of NIST SP 811, to its seven figures.
#[test]
fn customary_units_have_their_published_sizes() {
    #[rustfmt::skip]
    let rows = [
        ("Pa", "513 psf", 513.0 * 47.880_26), ("Pa", "2 ksf", 2.0 * 47_880.26), ("GPa", "11.85 Mpsi", 11.85 * 6.894_757e9),
        ("GPa", "1 Msi", 6.894_757e9), ("MPa", "1 kpsi", 6.894_757e6), ("N/m", "1 plf", 14.593_90), ("N/m", "1 klf", 14_593.90),
        ("N/m", "1 pli", 175.126_8), ("N/m^3", "1 pcf", 16.018_46 * 9.806_65), ("N/m^3", "1 kcf", 16_018.46 * 9.806_65),
        ("N/m^3", "1 pci", 27_679.90 * 9.806_65), ("N", "1 ozf", 0.278_013_9), ("kg", "1 oz", 0.028_349_52), ("kg", "1 slug", 14.593_90),
        ("m", "1 yd", 0.9144), ("m", "1 mi", 1609.344), ("m", "1 mil", 2.54e-5), ("m/s", "1 mph", 0.447_04),
        ("L/s", "1 gpm", 6.309_020e-5), ("L", "1 gal", 3.785_412e-3), ("m^3/h", "1 cfm", 4.719_474e-4), ("m/s", "1 fpm", 5.08e-3),
        ("kJ", "1 Btu", 1_055.056), ("W/(m*K)", "1 Btu/h·ft·°F", 1.730_735), ("N*m", "1 ft-lb", 1.355_818), ("in-lb", "1 in-lb", 0.112_984_8),
        ("N*m", "1 oz*in", 7.061_552e-3), ("kN", "1 lb", 4.448_222), ("kg", "1 lb", 0.453_592_4), ("MPa", "1 lb/in^2", 6_894.757),
        ("kg*m", "1 in-lb", 0.011_521_25),
    ];
    for (unit, text, expected) in rows {
        let sandbox = typed(unit, text);
        assert_eq!(sandbox.compute().exits(0).stderr, "");
        assert_close(si(&sandbox.results("a"), "x"), expected, 5e-7);
    }
}

#[test]
fn everyday_spellings_are_read_as_an_engineer_means_them() {
    let inch = 0.0254;
    #[rustfmt::skip]
    let rows = [
        ("mm", "7/16 in", 0.4375 * inch), ("mm", "1 1/4 in", 1.25 * inch), ("mm", "-1-1/4 in", -1.25 * inch), ("mm", "1½ in", 1.5 * inch),
        ("m", "5 ft 6 in", 66.0 * inch), ("m", "5'-6 1/2\"", 66.5 * inch), ("m", "-0 ft 6 in", -6.0 * inch), ("mm", "3/4\"", 0.75 * inch),
        ("1/s", "1 1/s", 1.0), ("W/(m*K)", "2 W/m·K", 2.0), ("W/(m^2*K)", "2 Вт/м²·°С", 2.0), ("W*K/m", "2 W/m·K", 2.0), ("'%'", "2 ‰", 2e-3),
        ("'%'", "5 ppm", 5e-6), ("mol", "2 kmol", 2e3), ("J/(mol*K)", "8 J/mol·K", 8.0), ("ohm", "2 kΩ", 2e3), ("ohm", "2 МОм", 2e6),
    ];
    for (unit, text, expected) in rows {
        let sandbox = typed(unit, text);
        assert_eq!(sandbox.compute().exits(0).stderr, "", "{text}");
        assert_close(si(&sandbox.results("a"), "x"), expected, 1e-14);
    }
    for text in ["1/0 in", "1 5/4 in", "5 ft 13 in", "5.5 ft 6 in", "5 ft 6", "1/2/3 in", "1/2.5 in", "5 m 6 in"] {
        typed("mm", text).compute().exits(2).says("cases.yaml:2:");
    }
}

#[test]
fn a_prime_belongs_to_a_name_and_a_quote_still_opens_a_word() {
    let method = "inputs: {f'_c: {unit: psi}, phi': {unit: deg, default: 30 deg}, w: {words: [a, b], default: a}}
steps:
- let: sigma'' = f'_c * sin(phi') * if(w=='b'or'a'==w, 2, 0) + number(f'_c, psi) * 1[psi]
- text: So {sigma''=}.";
    let sandbox = Sandbox::with_method(method, "inputs: {f'_c: 4000 psi}, sweep: {φ': [10 deg, 20 deg]}");
    sandbox.report(&[]).exits(0);
    assert_close(sandbox.results("a")["values"]["sigma''"]["value"].as_f64().unwrap(), 8000.0, 1e-12);
    let source = sandbox.read("out/a/report.typ");
    assert!(source.contains("f'_(c)") && source.contains("σ''"), "{source}");
}

#[test]
fn only_the_same_unit_is_offered_as_a_spelling() {
    #[rustfmt::skip]
    let others = [
        ("MPa", "tsf"), ("MPa", "ksc"), ("MPa", "Gpsi"), ("MPa", "ат"), ("kN", "gf"), ("kN", "kgs"),
        ("kN", "kps"), ("m", "dmm"), ("rpm", "rps"), ("deg", "grad"), ("m", "nmi"), ("kW", "PS"), ("N*m", "kNs"), ("m/s", "kph"), ("N/m", "gf/m"),
    ];
    for (unit, text) in others {
        let ran = typed(unit, &format!("2 {text}")).compute().exits(2);
        assert!(!ran.stderr.contains("did you mean") && !ran.stderr.contains("nearest"), "{}", ran.stderr);
    }
    typed("MPa", "2 tsf").compute().says("convert the value to one of `Pa`").says("`ksf`");
    typed("tsf", "2 MPa").compute().exits(2).says("convert the value");
    for (unit, text, meant) in
        [("Mpa", "2 MPa", "MPa"), ("kg", "2 kgs", "kg"), ("h", "2 mins", "min"), ("m", "2 mmm", "mm")]
    {
        typed(unit, text).compute().exits(2).says(&format!("did you mean `{meant}`?"));
    }
}

#[test]
fn a_value_of_another_dimension_is_never_offered_with_its_unit_swapped() {
    for (unit, text, meant) in [("N*m", "3 kg*m", "`3 kgf*m`"), ("kg/m^3", "150 pcf", "`150 lb/ft^3`")] {
        typed(unit, text).compute().exits(2).says(meant);
        typed(unit, meant.trim_matches('`')).compute().exits(0);
    }
    for (unit, text) in [("h", "7 г."), ("kN", "7 ksf"), ("kW", "7 л.с.")] {
        let ran = typed(unit, text).compute().exits(2).says(&format!("a unit like `{unit}`"));
        assert!(!ran.stderr.contains(&format!("7 {unit}")), "{}", ran.stderr);
    }
}
