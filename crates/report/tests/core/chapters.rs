//! One method inside another.

use std::f64::consts::PI;

use serde_json::{Map, Value, json};

use crate::common::studies::column;
use crate::harness::{Sandbox, assert_close, cells, number, repository, si};

const ROD: &str = "title: Rod
sources: {book: A book on rods}
inputs:
  F: {unit: kN, above: 0}
  s: {unit: MPa, default: 100 MPa, usual: [50 MPa, 200 MPa]}
  k: {optional: true}
  ends: {words: [plain, threaded], default: plain}
steps:
- let: k = if(ends == \"plain\", 1, 2)
- choose: bar
  from: bars.csv
  steps:
  - {let: sigma = k * F / bar.A, unit: MPa, cite: book}
  - {check: sigma <= s, id: strength}
- {design: 'l = round_up(F / 1[kN/mm], 10[mm])', unit: mm}
- {let: 'was = if(given(k), 1, 0)'}
";

const SUM: &str = "inputs:
  rows: {rows: {x: {unit: mm, above: 0}, w: {default: 1}}}
steps:
- each: rows
  steps: [{let: y = w * x}]
- let: total = sum(rows.y)
";

fn using(method: &str, case: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(method, case);
    sandbox.write("parts/rod.yaml", ROD);
    sandbox.write("parts/bars.csv", "name,A [mm^2]\nS,100\nM,200\nL,400\n");
    sandbox.write("sum.yaml", SUM);
    sandbox
}

#[track_caller]
fn assert_values(results: &Value, expected: &[(&str, f64)]) {
    expected.iter().for_each(|(name, value)| assert_close(si(results, name), *value, 1e-12));
}

#[test]
fn the_two_stage_train_has_its_closed_form() {
    let sandbox = Sandbox::with_copy_of("cases");
    sandbox.job().catalogue("cases/two-stage-train.yaml").compute().passes();
    let motor = 7500.0 / (1450.0 * PI / 30.0);
    let stress = |torque: f64, z: f64, m: f64| 2.0 * torque / (z * 10.0 * m.powi(3) * PI * (0.154 - 0.912 / z));
    let ratio = 100.0 / 20.0 * 77.0 / 24.0;
    let expected = [
        ("slow.n_2", 1450.0 / 60.0 / ratio),
        ("slow.T_2", motor * ratio * 0.97 * 0.97),
        ("fast.sigma", stress(motor, 20.0, 0.0025)),
        ("slow.sigma", stress(motor * 5.0 * 0.97, 24.0, 0.0035)),
        ("L", 0.0025 * 60.0 + 0.0035 * 50.5),
    ];
    assert_values(&sandbox.results("two-stage-train"), &expected);
}

const PAIR: &str = "inputs: {W: {unit: kN}, k: {optional: true}}
steps:
- {use: parts/rod.yaml, as: left, label: Left rod, with: {F: W / 2, k: k}}
- {use: parts/rod.yaml, as: right, with: {F: W / 4, ends: threaded, bar: left.bar}}
- {let: A = left.bar.A + right.bar.A}
- {let: 'u = if(left.strength, left.strength, 9)'}
- {check: 'A <= 1000[mm^2]', id: strength}
- text: 'The stress is {left.sigma=}, on {left.bar.A=}.'
";

#[test]
fn values_parts_and_checks_have_their_chapters_name() {
    let sandbox = using(PAIR, "inputs: {W: 30 kN, right.s: 70 MPa}");
    sandbox.report().fails();
    let results = sandbox.results("a");
    assert_values(&results, &[("left.sigma", 75e6), ("right.k", 2.0), ("A", 4e-4), ("u", 0.75), ("left.was", 0.0)]);
    assert_eq!((&results["choices"]["right.bar"], &results["governing"]), (&json!("M"), &json!("right.strength")));
    assert_eq!(sandbox.source("a").matches("A book on rods").count(), 1);

    let sandbox = using(PAIR, "inputs: {W: 30 kN, k: 0.5, left.bar: L}");
    sandbox.compute().passes();
    assert_values(&sandbox.results("a"), &[("left.sigma", 18.75e6), ("left.was", 1.0)]);
}

#[test]
fn a_study_varies_what_is_open_and_a_frozen_one_keeps_the_design() {
    let sweep = "inputs: {W: 30 kN}, sweep: {W: [-2 kN, 10 kN, 50 kN]}";
    for (design, bars, status) in [("resized", ["", "S", "L"], "pass"), ("frozen", ["M", "M", "M"], "fail")] {
        let sandbox = using(PAIR, &format!("{sweep}, design: {design}"));
        sandbox.compute().passes();
        assert_eq!(column(&sandbox, "right.bar")[1..], bars[1..]);
        assert_eq!(column(&sandbox, "status"), ["invalid", "pass", status]);
    }
    let studies = "inputs: {W: 30 kN}, sweep: {left.bar: [S, L]}, sensitivity: {of: [left.sigma]},
      scatter: {samples: 4000, inputs: {left.s: {uniform: {from: 50 MPa, to: 150 MPa}}}, max_failure: 0.5},
      optimise: {minimise: left.bar.A, vary: {left.s: [60 MPa, 160 MPa]}}";
    let sandbox = using(PAIR, studies);
    sandbox.report().passes();
    assert_eq!(column(&sandbox, "left.sigma [MPa]"), ["150.0", "37.5"]);
    assert_close(number(&sandbox.results("a")["scatter"]["p_fail"]), 0.25, 0.1);
}

#[test]
fn a_list_takes_a_list_formulas_over_one_or_rows() {
    let method = "inputs: {a: {unit: mm}, pins: {rows: {x: {unit: mm}}}}
steps:
- {use: sum.yaml, as: p, with: {rows: pins}}
- {use: sum.yaml, as: q, with: {rows: {each: pins, w: x / a}}}
- {use: sum.yaml, as: r, with: {rows: [{name: one, x: a, w: 3}, {x: q.total}]}}
- {use: sum.yaml, as: s}
- let: all = sum(r.rows.x) + sum(s.rows.y)
- each: pins
  steps:
  - {use: sum.yaml, as: t, with: {rows: [{x: x}, {x: a}]}}
  - {use: sum.yaml, as: v, with: {rows: {each: q.rows, x: q.y + pins.x}}}
- let: most = max(pins.t.total)
";
    let inputs = "inputs: {a: 2 mm, pins: [{x: 2 mm}, {name: far, x: 4 mm}], s.rows: [{x: 7 mm}], r.rows.2.w: 2}";
    let sandbox = using(method, &format!("{inputs}, sweep: {{pins.far.x: [6 mm], s.rows.1.w: [2]}}"));
    sandbox.report().passes();
    let millimetres =
        [("p.total", 6.0), ("q.y[far]", 8.0), ("r.total", 26.0), ("all", 19.0), ("most", 6.0), ("v.total[far]", 30.0)];
    assert_values(&sandbox.results("a"), &millimetres.map(|(name, value)| (name, value / 1000.0)));
    assert_close(column(&sandbox, "all [mm]")[0].parse().unwrap(), 36.0, 1e-12);

    sandbox.edit("cases.yaml", "x: 4 mm", "x: -4 mm");
    sandbox.compute().refused().says("`p.x` must be above 0").says("cases.yaml:2").says("m.yaml:3");
}

#[test]
fn it_works_under_each_when_and_choose_and_nests() {
    let method = "inputs: {legs: {rows: {W: {unit: kN}}}}
steps:
- each: legs
  steps:
  - {use: pair.yaml, as: p, when: 'W > 1[kN]', with: {W: W, right.s: '200[MPa]'}}
- choose: size
  from: parts/bars.csv
  steps: [{use: parts/rod.yaml, as: tie, with: {F: '15[kN]', bar: size}}]
";
    let legs = "legs: [{W: 10 kN}, {W: 30 kN}, {W: 1 kN}]";
    let sandbox = using(
        method,
        &format!("inputs: {{{legs}, legs.2.p.left.l: 70 mm, p.left.l: 50 mm}}, sweep: {{p.left.bar: [S, L]}}"),
    );
    sandbox.write("pair.yaml", PAIR);
    sandbox.report().passes();
    let results = sandbox.results("a");
    let expected = [("p.left.sigma[1]", 50e6), ("p.left.sigma[2]", 75e6), ("p.left.l[1]", 0.05), ("p.left.l[2]", 0.07)];
    assert_values(&results, &expected);
    assert!(results["values"].get("p.left.sigma[3]").is_none());
    assert_eq!(results["choices"]["size"], "M");
    assert_eq!(column(&sandbox, "p.left.sigma[2] [MPa]"), ["150.0", "37.5"]);
}

#[test]
fn rows_inside_rows_each_get_their_own_value() {
    let method = "inputs: {k: {default: 1}, towers: {rows: {s: {unit: MPa}}}}
steps:
- each: towers
  steps: [{use: legs.yaml, as: t, with: {r.s: k * s, legs: [{W: '15[kN]'}, {W: '5[kN]'}]}}]
";
    let legs = "inputs: {legs: {rows: {W: {unit: kN}}}}
steps: [{each: legs, steps: [{use: parts/rod.yaml, as: r, with: {F: W}}]}]";
    let inputs = "inputs: {towers: [{s: 160 MPa}, {s: 60 MPa}]}, sweep: {k: [1], t.r.l: [30 mm]}";
    let sandbox = using(method, inputs);
    sandbox.write("legs.yaml", legs);
    sandbox.report().passes();
    assert_values(&sandbox.results("a"), &[("t.r.sigma[1,1]", 150e6), ("t.r.sigma[2,1]", 37.5e6)]);
    assert_eq!(column(&sandbox, "t.r.sigma[2,1] [MPa]"), ["37.5"]);
    assert_eq!(column(&sandbox, "t.r.l[2,2] [mm]"), ["30.0"]);
}

#[test]
fn a_passed_design_follows_its_formula_in_a_frozen_optimum() {
    let method = "inputs: {a: {unit: mm}}
steps:
- {use: parts/rod.yaml, as: r, with: {F: '5[kN]', l: 2 * a}}
- {check: 'r.l >= 50[mm]', id: reach}
";
    let study = "optimise: {minimise: a, design: frozen, vary: {a: [20 mm, 30 mm, 40 mm]}}";
    let sandbox = using(method, &format!("inputs: {{a: 10 mm}}, {study}"));
    sandbox.compute();
    assert_eq!(sandbox.results("a")["optimum"]["pass"], true);
    assert_eq!(sandbox.results("a")["optimum"]["designed"]["r.l"], 0.06);
}

#[test]
fn a_whole_number_that_is_worked_out_counts_rows() {
    let sandbox = using("steps: [{use: count.yaml, as: c, with: {n: 0.3 / 0.1}}]", "inputs: {}");
    sandbox.write(
        "count.yaml",
        "inputs: {n: {integer: true}, rows: {count: n, index: i}}\nsteps: [{let: t = sum(rows.i)}]",
    );
    sandbox.compute().passes();
    assert_values(&sandbox.results("a"), &[("c.t", 6.0)]);
    sandbox.edit("m.yaml", "0.3 / 0.1", "2.5");
    sandbox.compute().refused().says("`c.n` must be a whole number");
}

#[test]
fn a_fault_names_its_line_and_the_use_that_leads_there() {
    let rod = |with: &str| format!("steps:\n- {{use: parts/rod.yaml, as: r, with: {{{with}}}}}\n");
    for (method, inputs, message) in [
        (rod("F: '2[mm]'"), "", "`F` is in kN"),
        (rod("Force: '2[kN]'"), "", "has no input `Force`"),
        (rod("sigma: '2[MPa]'"), "", "can't give `sigma`"),
        (rod("ends: welded"), "", "`ends` can't be `welded`"),
        (rod(""), "", "the input `r.F` is missing"),
        (rod("F: '2[kN]'"), "r.F: 1 kN", "the method gives `r.F` itself"),
        (rod("") + "- let: y = r.sigmaa", "", "`r` has no `sigmaa`"),
        (rod("") + "- {use: sum.yaml, as: r}", "", "the name `r` is taken"),
        ("steps: [{use: sum.yaml, as: s, with: {rows: [{w: 2}]}}]".into(), "", "the column `x` is missing"),
        ("steps: [{use: m.yaml, as: s}]".into(), "", "can't use itself: m.yaml → m.yaml"),
        ("steps: [{use: rod.yaml, as: s}]".into(), "", "the path starts at the method's folder"),
        (
            "steps: [{let: n = 3}, {use: press-threaded-joint, as: j, with: {n_modes: n}}]".into(),
            "",
            "can't rest on `n`",
        ),
    ] {
        using(&method, &format!("inputs: {{{inputs}}}")).compute().refused().says(message);
    }
    let sandbox = using(&rod("F: '2[kN]'"), "inputs: {}");
    sandbox.edit("parts/rod.yaml", "k * F / bar.A", "k * F / bar.B");
    sandbox.compute().refused().says("rod.yaml:13").says("m.yaml:2");
    sandbox.write("parts/rod.yaml", "inputs: {F: {unit: kN}}\nsteps:\n- let: y = sqrt(-F)\n");
    sandbox.compute().refused().says("`r.y` can't be computed").says("m.yaml:2");
}

#[test]
fn depth_and_size_have_limits() {
    for (uses, message) in [(1, "nest 8 deep"), (4, "200 uses at most")] {
        let sandbox = Sandbox::with_method("steps: [{use: 1.yaml, as: a}]", "inputs: {}");
        let last = if uses == 1 { 12 } else { 7 };
        for file in 1..last {
            let steps: String = (0..uses).map(|own| format!("- {{use: {}.yaml, as: a{own}}}\n", file + 1)).collect();
            sandbox.write(&format!("{file}.yaml"), format!("steps:\n{steps}"));
        }
        sandbox.write(&format!("{last}.yaml"), "steps: [{let: y = 1}]");
        sandbox.compute().refused().says(message);
    }
}

#[test]
fn a_used_methods_files_are_in_the_fingerprint_and_it_is_translated() {
    let sandbox = using(PAIR, "inputs: {W: 30 kN}, report: {lang: ru}");
    let fingerprint = || {
        sandbox.compute().passes();
        sandbox.results("a")["fingerprint"].to_string()
    };
    let mut seen = std::collections::HashSet::from([fingerprint()]);
    sandbox.edit("parts/bars.csv", "400", "450");
    assert!(seen.insert(fingerprint()));
    sandbox.edit("parts/rod.yaml", "10[mm]", "5[mm]");
    assert!(seen.insert(fingerprint()));
    sandbox.write("parts/rod.ru.yaml", "translation: ru\ntext: {Rod: Стержень}\n");
    assert!(seen.insert(fingerprint()));
    sandbox.report().passes();
    assert!(sandbox.source("a").contains("Стержень"));
}

/// `12 kN` as `12[kN]`, in every cell.
fn as_formula(value: &Value) -> Value {
    match value {
        Value::String(text) => match text.split_once(' ').filter(|parts| parts.0.parse::<f64>().is_ok()) {
            Some((number, unit)) => format!("{number}[{unit}]").into(),
            None => value.clone(),
        },
        Value::Array(rows) => rows.iter().map(as_formula).collect(),
        Value::Object(cells) => cells.iter().map(|(key, cell)| (key.clone(), as_formula(cell))).collect(),
        _ => value.clone(),
    }
}

/// An example's case alone, used with its inputs left open, with them passed, and in each row of a list.
fn assert_same_when_used(file: &str, method: &str, swept: &str, values: [&str; 2]) {
    let catalogue: Value = serde_yaml::from_str(&std::fs::read_to_string(repository(file)).unwrap()).unwrap();
    let cases = catalogue["cases"].as_array().unwrap();
    let inputs = cases.iter().find(|case| case["method"] == method).unwrap()["inputs"].as_object().unwrap();
    let is_open = |key: &str| key == swept || key == "record";
    let given = |all: bool| -> Map<String, Value> {
        inputs
            .iter()
            .filter(|own| all || is_open(own.0))
            .map(|(key, value)| (format!("x.{key}"), value.clone()))
            .collect()
    };
    let with: Map<_, _> =
        inputs.iter().filter(|own| !is_open(own.0)).map(|own| (own.0.clone(), as_formula(own.1))).collect();
    let (sweep, step) = (json!({format!("x.{swept}"): values}), json!({"use": method, "as": "x", "with": with}));
    let mut in_rows = given(false);
    in_rows.insert("twice".into(), json!([{}, {}]));
    let cases = json!({"cases": [
        {"id": "alone", "method": method, "inputs": inputs, "sweep": {swept: values}},
        {"id": "open", "method": "open.yaml", "inputs": given(true), "sweep": sweep},
        {"id": "passed", "method": "passed.yaml", "inputs": given(false), "sweep": sweep},
        {"id": "rows", "method": "rows.yaml", "inputs": in_rows, "sweep": sweep},
    ]});
    let sandbox = Sandbox::with(&cases.to_string());
    sandbox.write("open.yaml", json!({"steps": [{"use": method, "as": "x"}]}).to_string());
    sandbox.write("passed.yaml", json!({"steps": [step]}).to_string());
    let rows =
        json!({"inputs": {"twice": {"rows": {"n": {"default": 1}}}}, "steps": [{"each": "twice", "steps": [step]}]});
    sandbox.write("rows.yaml", rows.to_string());
    sandbox.compute().passes();

    let alone = sandbox.results("alone");
    for id in ["open", "passed"] {
        let used = sandbox.results(id);
        for part in ["values", "choices", "checks"] {
            for (name, value) in alone[part].as_object().unwrap() {
                assert_eq!(&used[part][format!("x.{name}")], value, "{id}: {name}");
            }
        }
        let (own, alone) = (sandbox.case(id), sandbox.case("alone"));
        assert_eq!(cells(&own.points), cells(&alone.points), "{id}");
        for series in &alone.series {
            let name = format!("x.{}", series.name);
            assert_eq!(cells(own.series_named(&name)), cells(&series.table), "{id}: {name}");
        }
    }
    let in_second_row = |name: &str| match name.split_once('[') {
        Some((name, row)) => format!("x.{name}[2,{row}"),
        None => format!("x.{name}[2]"),
    };
    let (used, mut compared) = (sandbox.results("rows"), 0);
    for (name, value) in alone["values"].as_object().unwrap() {
        if let Some(own) = used["values"].get(in_second_row(name)) {
            assert_eq!(own, value, "{name}");
            compared += 1;
        }
    }
    // The key is the one method with no more than ten values.
    assert!(if method == "parallel-key" { compared == 10 } else { compared > 10 }, "{compared}");
    for (name, check) in alone["checks"].as_object().unwrap() {
        assert_eq!(&used["checks"][in_second_row(name)], check, "{name}");
    }
    let statuses = |id: &str| Vec::from_iter(sandbox.points(id).iter().map(|row| row["status"].clone()));
    assert_eq!(statuses("rows"), statuses("alone"));
}

#[test]
fn a_used_bracket_hook_or_shaft_gives_what_it_gives_alone() {
    assert_same_when_used("cases/wall-crane.yaml", "bolted-bracket", "F", ["5 kN", "20 kN"]);
    assert_same_when_used("cases/hook-block.yaml", "hook-block", "m", ["8 t", "16 t"]);
    assert_same_when_used("cases/gearbox-shaft.yaml", "shaft", "sigma_u", ["600 MPa", "900 MPa"]);
}

#[test]
fn a_used_chain_bearing_or_key_gives_what_it_gives_alone() {
    assert_same_when_used("cases/drive-elements.yaml", "roller-chain", "T_1", ["100 N*m", "600 N*m"]);
    assert_same_when_used("cases/drive-elements.yaml", "rolling-bearing", "F_r", ["2 kN", "6 kN"]);
    assert_same_when_used("cases/drive-elements.yaml", "parallel-key", "T", ["100 N*m", "200 N*m"]);
}

#[test]
fn a_used_joint_gives_what_it_gives_alone() {
    assert_same_when_used("cases/vibration.yaml", "press-threaded-joint", "l_1", ["80 mm", "100 mm"]);
}

#[test]
fn a_used_isolator_bearing_or_support_gives_what_it_gives_alone() {
    assert_same_when_used("cases/vibration.yaml", "wire-rope-isolator", "a_0", ["0.2 mm", "0.6 mm"]);
    assert_same_when_used("cases/vibration.yaml", "bearing-envelope", "m_adm", ["1 %", "60 %"]);
    assert_same_when_used("cases/vibration.yaml", "hydrostatic-support", "h", ["60 um", "100 um"]);
}

#[test]
fn each_row_shows_its_own_series() {
    let curve = "inputs: {a: {}, x: {}}
steps:
- let: y = a * x
- detail: true
  steps:
  - {vary: x, from: 1, to: 3, points: 3, keep: [y], into: line}
  - let: top = max(line.y)
  - {table: The line, rows: line, columns: [x, y]}
";
    let method = "inputs: {rows: {rows: {a: {}}}}
steps: [{each: rows, steps: [{use: curve.yaml, as: c, with: {a: a, x: 10}}]}]";
    let sandbox = Sandbox::with_method(method, "inputs: {rows: [{a: 111}, {a: 211}]}");
    sandbox.write("curve.yaml", curve);
    sandbox.report().passes();
    assert_values(&sandbox.results("a"), &[("c.top[1]", 333.0), ("c.top[2]", 633.0)]);
    let report = sandbox.source("a");
    assert_eq!(report.matches("\"222\"").count(), report.matches("\"422\"").count());
    assert!(report.contains("\"222\""));
}
