//! Doubts and their acceptance.

use serde_json::{Value, json};

use crate::harness::{Sandbox, repository};

const CHAIN: &str = "inputs: {F: {unit: kN, valid: [1 kN, 20 kN]}, v: {unit: m/s, usual: [1 m/s, 10 m/s]}}
steps:
- {check: 'F <= 30[kN]', id: strength}
- {doubt: 'v > 15[m/s]', id: speed, message: 'The speed {v=} is past the rating.'}
";

/// The ids of the doubts that are open.
pub fn open(results: &Value) -> Vec<&str> {
    let doubts = results["doubts"].as_array().unwrap().iter().filter(|doubt| doubt["accepted"] == false);
    doubts.map(|doubt| doubt["id"].as_str().unwrap()).collect()
}

pub fn page_one(sandbox: &Sandbox, id: &str) -> Option<String> {
    let text = sandbox.tool("pdftotext", &["-l", "1", &format!("out/{id}/report.pdf"), "-"])?;
    Some(String::from_utf8(text).unwrap().split_whitespace().collect::<Vec<_>>().join(" "))
}

/// The open doubts of a case that meets its checks.
#[track_caller]
fn doubts_of(method: &str, case: &str) -> Vec<String> {
    let sandbox = Sandbox::with_method(method, case);
    let code = sandbox.compute().code;
    let results = sandbox.results("a");
    assert!(results["checks"].as_object().unwrap().values().all(|check| check["pass"] == true), "{results}");
    assert_eq!(code, i32::from(!open(&results).is_empty()), "{results}");
    open(&results).into_iter().map(String::from).collect()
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
fn an_acceptance_needs_a_reason_and_a_doubt() {
    for accept in ["[speed]", "speed", "{speed: true}", "{speed: ''}", "{speed: }", "{speed: '-'}"] {
        let sandbox = Sandbox::with_method(CHAIN, &format!("inputs: {{F: 5 kN, v: 17 m/s}}, accept: {accept}"));
        sandbox.compute().exits(2).says("a reason").says("cases.yaml:2").says("accept: {speed: \"why");
    }
    let sandbox = Sandbox::with_method(CHAIN, "inputs: {F: 5 kN, v: 5 m/s}, accept: {speed: Rated}");
    sandbox.compute().exits(0).says("`speed` is accepted, but nothing raises that doubt");
    let sandbox = Sandbox::with_method(CHAIN, "inputs: {F: 5 kN, v: 17 m/s}, accept: {sped: Rated}");
    sandbox.compute().exits(1).says("Did you mean `speed`?");
}

#[test]
fn a_doubt_needs_an_id_of_its_own_and_a_message() {
    for (step, says) in [
        ("{doubt: x > 1, message: Too much}", "`id` is missing"),
        ("{doubt: x > 1, id: big}", "`message` is missing"),
        ("{doubt: x > 1, id: 'too big', message: a}", "can't be a doubt's id"),
        ("{doubt: x > 1, id: scatter.failure, message: a}", "one of loadcase's own"),
        ("{let: y = x, valid: [2, 1]}", "the lower first"),
    ] {
        let method = format!("inputs: {{x: {{default: 1}}}}\nsteps: [{step}]");
        Sandbox::with_method(&method, "").compute().exits(2).says(says).says("m.yaml:2");
    }
}

#[test]
fn a_used_methods_doubts_take_its_name() {
    let outer = "inputs: {P: {unit: kN}}\nsteps: [{use: chain.yaml, as: chain, with: {F: 2 * P, v: '17[m/s]'}}]";
    let sandbox = Sandbox::with_method(outer, "inputs: {P: 12 kN}, accept: {speed: Rated}");
    sandbox.write("chain.yaml", CHAIN);
    sandbox.compute().exits(1).says("Did you mean `chain.speed`?");
    assert_eq!(open(&sandbox.results("a")), ["chain.F", "chain.speed"]);
    sandbox.edit("cases.yaml", "speed: Rated", "chain.speed: Rated, chain.F: Tested");
    sandbox.compute().exits(0);
}

#[test]
fn a_valid_range_holds_for_rows_defaults_designs_and_tables() {
    let method = "inputs: {k: {default: 3, valid: [0, 2]}, R: {rows: {x: {valid: [0, 1]}}}}
steps:
- {design: d = 2 * k, valid: [0, 5]}
- {interpolate: K_sigma, from: keyway-factors, at: {sigma_u: 'd * 200[MPa]'}, outside: doubt}
";
    assert_eq!(doubts_of(method, "inputs: {k: 2, R: [{x: 1}]}"), [""; 0]);
    assert_eq!(doubts_of(method, "inputs: {d: 4, R: [{x: 1}, {x: 2}]}"), ["k", "x"]);
    assert_eq!(doubts_of(method, "inputs: {k: 2, d: 50, R: [{x: 1}]}"), ["d", "K_sigma"]);
    assert_eq!(doubts_of(method, "inputs: {k: 2.6, R: [{x: 1}]}"), ["k", "d"]);
}

#[test]
fn a_choice_rests_on_a_doubt_only_where_every_row_that_fits_does() {
    let method = "inputs: {F: {unit: kN}, v: {unit: m/s}}
steps:
- {choose: part, from: p.csv, steps: [{check: F <= part.F}, {doubt: v > part.v, id: speed, message: Too fast}]}
";
    let case = "inputs: {F: 1 kN, v: 7 m/s}, sweep: {v: [1 m/s, 7 m/s, 20 m/s]}";
    let sandbox = Sandbox::with_method(method, case);
    sandbox.write("p.csv", "name,F [kN],v [m/s]\nA,5,5\nB,10,10\n");
    sandbox.compute().exits(0);
    assert_eq!(sandbox.results("a")["choices"]["part"], "B");
    let points = sandbox.rows("out/a/sweep.csv");
    let points = Vec::from_iter(points.iter().map(|point| [&*point["part"], &point["status"]]));
    assert_eq!(points, [["A", "pass"], ["B", "pass"], ["A", "fail"]]);
    sandbox.edit("cases.yaml", "v: 7 m/s}", "v: 20 m/s}");
    sandbox.report(&[]).exits(1).says("Too fast");
    assert_eq!(sandbox.results("a")["choices"]["part"], "A");
    sandbox.edit("cases.yaml", "v: 20 m/s}", "v: 7 m/s}, accept: {speed: Rated}");
    sandbox.compute().exits(0);
    assert_eq!(sandbox.results("a")["choices"]["part"], "A");
}

#[test]
fn a_case_that_reaches_no_check_is_in_doubt_unless_it_left_out_the_limit_or_the_load() {
    let method = |steps: &str| {
        let inputs = "F: {unit: kN, default: 9 kN}, kind: {words: [a, b, c], default: c}, \
            limit: {unit: kN, optional: true}, Q: {unit: kN, default: 0 kN}, R: {optional: true, rows: {x: {}}}";
        format!("inputs: {{{inputs}}}\nsteps: [{steps}]")
    };
    for (steps, inputs, is_doubted) in [
        ("{check: 'F <= 10[kN]', when: kind == \"a\"}", "", true),
        ("{check: 'F <= 10[kN]', when: kind == \"a\"}", "kind: a", false),
        ("{check: 'F <= 99[kN]', when: 'F > 50[kN]'}", "", true),
        ("{check: F <= limit, when: given(limit)}", "", false),
        ("{check: F <= limit, when: given(limit) and kind == \"a\"}", "", false),
        ("{check: F <= limit, when: given(limit) and kind == \"a\"}", "limit: 1 kN", true),
        ("{steps: [], when: not given(limit), else: [{check: F <= limit}]}", "", false),
        ("{check: 'F <= 10[kN]', when: not given(limit)}", "limit: 1 kN", true),
        ("{check: Q <= F, when: Q > 0}", "", false),
        ("{check: Q <= F, when: Q > 0}", "Q: -500 kN", true),
        ("{each: R, steps: [{check: x <= 1, when: x > 5}]}", "", false),
        ("{each: R, steps: [{check: x <= 1, when: x > 5}]}", "R: [{x: 2}]", true),
        ("{let: y = 2 * F}", "", false),
    ] {
        let found = doubts_of(&method(steps), &format!("inputs: {{{inputs}}}"));
        assert_eq!(found, Vec::from_iter(is_doubted.then_some("checks.none-reached")), "{steps} with {inputs}");
    }
    let sandbox = Sandbox::with_method(
        &method("{check: 'F <= 10[kN]', when: kind == \"a\"}"),
        "inputs: {kind: a}, sweep: {kind: [a, b]}, require: all-points",
    );
    sandbox.compute().exits(1);
    assert_eq!(open(&sandbox.results("a")), ["checks.none-reached"]);
}

#[test]
fn a_used_method_that_reaches_no_check_is_a_doubt_beside_others_that_do() {
    let outer = "inputs: {P: {unit: kN}}
steps: [{use: s.yaml, as: a, with: {V: P}}, {use: s.yaml, as: b, label: Strut, with: {V: 40 * P}, when: P > 0}]";
    for (load, code) in [(10, 1), (1, 0), (0, 0)] {
        let sandbox = Sandbox::with_method(outer, &format!("inputs: {{P: {load} kN}}"));
        sandbox.write("s.yaml", "inputs: {V: {unit: kN}}\nsteps: [{check: 'V <= 50[kN]', when: 'V < 100[kN]'}]");
        let ran = sandbox.compute().exits(code);
        assert_eq!(ran.stderr.contains("Strut: The method has checks"), code == 1);
    }
}

#[test]
fn a_negative_demand_beyond_its_capacity_is_a_doubt_unless_a_check_bounds_it() {
    let method = |checks: &str| {
        let inputs = "V: {unit: kN}, A: {unit: mm^2, default: 1000 mm^2}, R: {unit: MPa, default: 50 MPa}";
        format!("inputs: {{{inputs}}}\nsteps: [{{let: sigma = V / A}}, {checks}]")
    };
    for (checks, load, is_doubted) in [
        ("{check: 'V <= 50[kN]'}", -600, true),
        ("{check: 'V <= 50[kN]'}", -50, false),
        ("{check: R >= sigma}", -600, true),
        ("{check: V / A < 0.9 * R}", -600, true),
        ("{check: 'V * 2[m] <= 100[kN*m]'}, {check: 'A >= 10[mm^2]'}", -600, true),
        ("{check: sigma <= R}, {check: 'V <= 90[kN]'}", -600, true),
        ("{check: sigma <= R}, {check: 'V >= -900[kN]', when: 'A > 1[m^2]'}", -600, true),
        ("{check: sigma <= R}, {check: 'V >= -900[kN]'}", -600, false),
        ("{check: sigma <= R}, {check: -sigma <= 20 * R}", -600, false),
        ("{check: 'V <= 50[kN]'}, {check: abs(sigma) <= 20 * R}", -600, false),
        ("{check: '-900[kN] <= V <= 50[kN]'}", -600, false),
        ("{check: 'V >= -900[kN]'}", 5, false),
        ("{let: u = sigma / R}, {check: u <= 1}", -600, true),
        ("{check: 'V / 50[kN] + A / 1[m^2] <= 1'}", -600, true),
        ("{check: 'V / 50[kN] <= 1'}, {check: -sigma / R <= 20}", -600, false),
        ("{check: '50[kN] - V >= 0'}", -600, true),
        ("{check: 'V / 10[m] <= 6[kN/m]'}", -600, true),
        ("{check: '1 - A / 10[mm^2] <= 0.5'}", 5, false),
        // A section that is wholly in compression, with and without a check of that.
        ("{check: '1[MPa] - sigma <= 2[MPa]'}, {check: '1[MPa] + sigma <= R'}", 9, false),
        ("{check: '1[MPa] - sigma <= 2[MPa]'}", 9, true),
        ("{check: 'V / 1[kN] * 1[mm] <= 50[mm]'}", -600, false),
    ] {
        let mut found = doubts_of(&method(checks), &format!("inputs: {{V: {load} kN}}"));
        found.dedup();
        assert_eq!(found, Vec::from_iter(is_doubted.then_some("checks.negative")), "{checks} at {load}");
    }
    let sandbox = Sandbox::with_method(&method("{check: 'V <= 50[kN]'}"), "combinations: l.csv");
    sandbox.write("l.csv", "name,V [kN]\nDown,40\nUplift,-600\n");
    sandbox.compute().exits(1).says("In the combination “Uplift”");
}

#[test]
fn a_given_or_frozen_part_is_held_to_its_choices_where() {
    let method = "inputs: {d: {unit: mm}, F: {unit: kN}}
steps:
- {choose: bearing, from: ball-bearings, where: bearing.d == d, steps: [{check: F <= bearing.C_0}]}
- {check: F >= 0}
";
    let sandbox = Sandbox::with_method(method, "inputs: {d: 20 mm, F: 5 kN, bearing: 320}");
    sandbox.report(&[]).exits(1);
    assert_eq!(sandbox.results("a")["governing"], "bearing.where");
    sandbox.edit("cases.yaml", "bearing: 320}", "bearing: 304}, sweep: {d: [20 mm, 25 mm]}");
    sandbox.compute().exits(0);
    let results = sandbox.results("a");
    assert_eq!(Vec::from_iter(results["checks"].as_object().unwrap().keys()), ["check_1", "check_2"]);
    assert_eq!(results["sweep"]["checks"]["bearing.where"]["failed"], 1);
    sandbox.edit("cases.yaml", ", bearing: 304}", "}, require: all-points");
    sandbox.compute().exits(1);
}

#[test]
fn a_choice_that_no_row_can_be_worked_through_names_the_step() {
    let method = "inputs: {R: {unit: mm}}
steps:
- {check: 'R <= 50[mm]', id: room}
- {choose: plate, from: p.csv, steps: [{let: 'b = sqrt(plate.t * (R - 30[mm]))'}, {check: 'b >= 5[mm]'}]}
";
    let sandbox = Sandbox::with_method(method, "inputs: {R: 20 mm}");
    sandbox.write("p.csv", "name,t [mm]\nP10,10\nP20,20\n");
    sandbox.report(&[]).exits(1).says("With P20: `b` can't be computed");
    assert_eq!(sandbox.results("a")["governing"], Value::Null);
    assert!(!sandbox.read("out/a/report.typ").contains("The table has no value"));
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

#[test]
fn the_manual_lists_every_id_with_its_class() {
    let read = |path: &str| std::fs::read_to_string(repository(path)).unwrap();
    let (source, manual) = (read("crates/formula/src/concern.rs"), read("docs/doubts.md"));
    let (doubts, warnings) = manual.split_once("## Warnings").unwrap();
    for (class, section) in [(": Doubt \"", doubts), (": Warning \"", warnings)] {
        let ids = Vec::from_iter(source.split(class).skip(1).map(|rest| rest.split('"').next().unwrap()));
        assert!(ids.len() > 5);
        for id in ids.into_iter().filter(|id| *id != "method.doubt") {
            assert!(section.contains(&format!("`{id}`")), "{id}");
        }
    }
}
