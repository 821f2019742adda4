//! Doubts and their acceptance.

use serde_json::Value;

use crate::common::doubts::{CHAIN, open};
use crate::harness::{Sandbox, repository};

/// The open doubts of a case that meets its checks.
#[track_caller]
fn doubts_of(method: &str, case: &str) -> Vec<String> {
    let sandbox = Sandbox::with_method(method, case);
    let ran = sandbox.compute();
    let results = sandbox.results("a");
    assert!(results["checks"].as_object().unwrap().values().all(|check| check["pass"] == true), "{results}");
    ran.fails_if(!open(&results).is_empty());
    open(&results).into_iter().map(String::from).collect()
}

#[test]
fn an_acceptance_needs_a_reason_and_a_doubt() {
    for accept in ["[speed]", "speed", "{speed: true}", "{speed: ''}", "{speed: }", "{speed: '-'}"] {
        let sandbox = Sandbox::with_method(CHAIN, &format!("inputs: {{F: 5 kN, v: 17 m/s}}, accept: {accept}"));
        sandbox.compute().refused().says("a reason").says("cases.yaml:2").says("accept: {speed: \"why");
    }
    let sandbox = Sandbox::with_method(CHAIN, "inputs: {F: 5 kN, v: 5 m/s}, accept: {speed: Rated}");
    sandbox.compute().passes().says("`speed` is accepted, but nothing raises that doubt");
    let sandbox = Sandbox::with_method(CHAIN, "inputs: {F: 5 kN, v: 17 m/s}, accept: {sped: Rated}");
    sandbox.compute().fails().says("Did you mean `speed`?");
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
        Sandbox::with_method(&method, "").compute().refused().says(says).says("m.yaml:2");
    }
}

#[test]
fn a_used_methods_doubts_take_its_name() {
    let outer = "inputs: {P: {unit: kN}}\nsteps: [{use: chain.yaml, as: chain, with: {F: 2 * P, v: '17[m/s]'}}]";
    let sandbox = Sandbox::with_method(outer, "inputs: {P: 12 kN}, accept: {speed: Rated}");
    sandbox.write("chain.yaml", CHAIN);
    sandbox.compute().fails().says("Did you mean `chain.speed`?");
    assert_eq!(open(&sandbox.results("a")), ["chain.F", "chain.speed"]);
    sandbox.edit("cases.yaml", "speed: Rated", "chain.speed: Rated, chain.F: Tested");
    sandbox.compute().passes();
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
    sandbox.compute().passes();
    assert_eq!(sandbox.results("a")["choices"]["part"], "B");
    let points = sandbox.points("a");
    let points = Vec::from_iter(points.iter().map(|point| [&*point["part"], &point["status"]]));
    assert_eq!(points, [["A", "pass"], ["B", "pass"], ["A", "fail"]]);
    sandbox.edit("cases.yaml", "v: 7 m/s}", "v: 20 m/s}");
    sandbox.report().fails().says("Too fast");
    assert_eq!(sandbox.results("a")["choices"]["part"], "A");
    sandbox.edit("cases.yaml", "v: 20 m/s}", "v: 7 m/s}, accept: {speed: Rated}");
    sandbox.compute().passes();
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
    sandbox.compute().fails();
    assert_eq!(open(&sandbox.results("a")), ["checks.none-reached"]);
}

#[test]
fn a_used_method_that_reaches_no_check_is_a_doubt_beside_others_that_do() {
    let outer = "inputs: {P: {unit: kN}}
steps: [{use: s.yaml, as: a, with: {V: P}}, {use: s.yaml, as: b, label: Strut, with: {V: 40 * P}, when: P > 0}]";
    for (load, is_doubted) in [(10, true), (1, false), (0, false)] {
        let sandbox = Sandbox::with_method(outer, &format!("inputs: {{P: {load} kN}}"));
        sandbox.write("s.yaml", "inputs: {V: {unit: kN}}\nsteps: [{check: 'V <= 50[kN]', when: 'V < 100[kN]'}]");
        let ran = sandbox.compute().fails_if(is_doubted);
        assert_eq!(ran.messages.contains("Strut: The method has checks"), is_doubted);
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
    sandbox.compute().fails().says("In the combination “Uplift”");
}

#[test]
fn a_given_or_frozen_part_is_held_to_its_choices_where() {
    let method = "inputs: {d: {unit: mm}, F: {unit: kN}}
steps:
- {choose: bearing, from: ball-bearings, where: bearing.d == d, steps: [{check: F <= bearing.C_0}]}
- {check: F >= 0}
";
    let sandbox = Sandbox::with_method(method, "inputs: {d: 20 mm, F: 5 kN, bearing: 320}");
    sandbox.report().fails();
    assert_eq!(sandbox.results("a")["governing"], "bearing.where");
    sandbox.edit("cases.yaml", "bearing: 320}", "bearing: 304}, sweep: {d: [20 mm, 25 mm]}");
    sandbox.compute().passes();
    let results = sandbox.results("a");
    assert_eq!(Vec::from_iter(results["checks"].as_object().unwrap().keys()), ["check_1", "check_2"]);
    assert_eq!(results["sweep"]["checks"]["bearing.where"]["failed"], 1);
    sandbox.edit("cases.yaml", ", bearing: 304}", "}, require: all-points");
    sandbox.compute().fails();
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
    sandbox.report().fails().says("With P20: `b` can't be computed");
    assert_eq!(sandbox.results("a")["governing"], Value::Null);
    assert!(!sandbox.source("a").contains("The table has no value"));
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
