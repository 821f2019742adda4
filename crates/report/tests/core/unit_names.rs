//! Units whose names could be mistaken for others.

use crate::harness::{Ran, Sandbox, assert_close, number, si};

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
    let ran = sandbox.job().lang(printed_in).compute();
    (sandbox, ran)
}

#[test]
fn a_russian_catalogue_refuses_the_ukrainian_hour_wherever_it_is_typed() {
    for &place in PLACES {
        let ran = run(place, "год", "ru", "uk").1.refused().says("`ч`").says("`лет`").says(place[3]);
        assert_eq!(ran.messages.matches("error:").count(), 1, "{}", ran.messages);
        for (unit, lang) in [("ч", "ru"), ("лет", "ru"), ("год", "uk")] {
            run(place, unit, lang, "ru").1.passes();
        }
    }
    for unit in ["ГОД", "Год.", "гoд"] {
        run(PLACES[0], unit, "ru", "ru").1.refused().says("`лет`");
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
    ran.passes();
    assert_eq!(si(&sandbox.results("a"), "year"), 5.0);
}

fn typed(unit: &str, text: &str) -> Sandbox {
    Sandbox::with_method(&format!("inputs: {{x: {{unit: {unit}}}}}\nsteps: []"), &format!("inputs: {{x: {text}}}"))
}

#[test]
fn a_prime_belongs_to_a_name_and_a_quote_still_opens_a_word() {
    let method = "inputs: {f'_c: {unit: psi}, phi': {unit: deg, default: 30 deg}, w: {words: [a, b], default: a}}
steps:
- let: sigma'' = f'_c * sin(phi') * if(w=='b'or'a'==w, 2, 0) + number(f'_c, psi) * 1[psi]
- text: So {sigma''=}.";
    let sandbox = Sandbox::with_method(method, "inputs: {f'_c: 4000 psi}, sweep: {φ': [10 deg, 20 deg]}");
    sandbox.report().passes();
    assert_close(sandbox.results("a")["values"]["sigma''"]["value"].as_f64().unwrap(), 8000.0, 1e-12);
    let source = sandbox.source("a");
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
        let ran = typed(unit, &format!("2 {text}")).compute().refused();
        assert!(!ran.messages.contains("did you mean") && !ran.messages.contains("nearest"), "{}", ran.messages);
    }
    typed("MPa", "2 tsf").compute().says("convert the value to one of `Pa`").says("`ksf`");
    typed("tsf", "2 MPa").compute().refused().says("convert the value");
    for (unit, text, meant) in
        [("Mpa", "2 MPa", "MPa"), ("kg", "2 kgs", "kg"), ("h", "2 mins", "min"), ("m", "2 mmm", "mm")]
    {
        typed(unit, text).compute().refused().says(&format!("did you mean `{meant}`?"));
    }
}

#[test]
fn a_value_of_another_dimension_is_never_offered_with_its_unit_swapped() {
    for (unit, text, meant) in [("N*m", "3 kg*m", "`3 kgf*m`"), ("kg/m^3", "150 pcf", "`150 lb/ft^3`")] {
        typed(unit, text).compute().refused().says(meant);
        typed(unit, meant.trim_matches('`')).compute().passes();
    }
    for (unit, text) in [("h", "7 г."), ("kN", "7 ksf"), ("kW", "7 л.с.")] {
        let ran = typed(unit, text).compute().refused().says(&format!("a unit like `{unit}`"));
        assert!(!ran.messages.contains(&format!("7 {unit}")), "{}", ran.messages);
    }
}

#[test]
fn a_fraction_or_a_length_in_feet_that_is_unclear_is_refused() {
    for text in ["1/0 in", "1 5/4 in", "5 ft 13 in", "5.5 ft 6 in", "5 ft 6", "1/2/3 in", "1/2.5 in", "5 m 6 in"] {
        typed("mm", text).compute().refused().says("cases.yaml:2:");
    }
}

/// Shigley's Mechanical Engineering Design, example 10-1, which rounds to three figures at each step.
#[test]
fn the_spring_has_its_published_values() {
    let sandbox = Sandbox::with_copy_of("cases");
    sandbox.job().catalogue("cases/spring.yaml").compute().passes();
    let (results, pound, inch) = (sandbox.results("latch-spring"), 4.448_222, 0.0254);
    for (name, published) in [("S_ut", 324.0), ("S_sy", 146.0), ("K_B", 1.124), ("L_s", 0.5)] {
        assert_close(number(&results["values"][name]["value"]), published, 2e-3);
    }
    assert_close(si(&results, "F_y"), 6.46 * pound, 5e-3);
    assert_close(si(&results, "k"), 4.13 * pound / inch, 5e-3);
    assert_eq!(results["values"], sandbox.results("latch-spring-si")["values"]);
}
