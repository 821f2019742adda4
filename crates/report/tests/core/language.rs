//! The kinds of step in a method, and a user's own tables.

use loadcase_study::results::Status::{self, Fail, Pass};

use crate::harness::{Sandbox, assert_close, si};

const PICK_A_BAR: &str = "
inputs: {F: {unit: kN}}
steps:
- choose: bar
  from: bars.csv
  steps:
  - {let: sigma = F / bar.A, unit: MPa}
  - {check: sigma <= bar.sigma_adm, id: strength}
- {let: m = bar.A * 2, unit: mm^2}
";
const BARS: &str = "name,A [mm^2],sigma_adm [MPa]\nthin,100,\nsmall,100,100\nweak,200,20\nlarge,200,100\n";

fn bars(case: &str) -> Sandbox {
    let sandbox = Sandbox::with_method(PICK_A_BAR, case);
    sandbox.write("bars.csv", BARS);
    sandbox
}

#[test]
fn a_choice_takes_the_first_row_that_passes_and_a_blank_is_no_zero() {
    for (force, bar) in [("0 kN", "small"), ("10 kN", "small"), ("10.0000000001 kN", "small"), ("10.1 kN", "large")] {
        let sandbox = bars(&format!("inputs: {{F: {force}}}"));
        sandbox.report().passes();
        assert_eq!(sandbox.results("a")["choices"]["bar"], bar);
    }
}

#[test]
fn a_given_part_is_checked_and_not_chosen() {
    let sandbox = bars("inputs: {F: 10 kN, bar: weak}");
    sandbox.compute().fails();
    assert_eq!(sandbox.results("a")["checks"]["strength"]["utilisation"], 2.5);
    bars("inputs: {F: 10 kN, bar: thin}").compute().refused().says("blank for `thin`");
}

const A_BAR_OR_AN_AREA: &str = "
inputs: {F: {unit: kN}, A: {unit: mm^2, optional: true}}
steps:
- choose: bar
  from: bars.csv
  unless: given(A)
  steps:
  - {design: A = bar.A}
  - {check: 'F / A <= 100[MPa]', id: strength}
";

#[test]
fn a_choice_is_skipped_where_the_case_gives_what_a_row_would() {
    let run = |case: &str, status: Status| {
        let sandbox = Sandbox::with_method(A_BAR_OR_AN_AREA, case);
        sandbox.write("bars.csv", BARS);
        sandbox.report().ends_in(status);
        sandbox
    };
    let chosen = run("inputs: {F: 15 kN}", Pass).results("a");
    assert_eq!(chosen["choices"]["bar"], "weak");
    assert_close(si(&chosen, "A"), 200e-6, 1e-12);
    let given = run("inputs: {F: 15 kN, A: 120 mm^2}", Fail).results("a");
    assert!(given["choices"].get("bar").is_none());
    assert_close(given["checks"]["strength"]["utilisation"].as_f64().unwrap(), 1.25, 1e-12);

    for (design, passing) in [("resized", 2), ("frozen", 1)] {
        let sandbox = run(&format!("inputs: {{F: 5 kN}}, design: {design}, sweep: {{F: [5 kN, 15 kN]}}"), Pass);
        assert_eq!(sandbox.points("a").iter().filter(|row| row["status"] == "pass").count(), passing);
    }
}

#[test]
fn when_no_part_fits_the_design_fails_with_a_report() {
    let sandbox = bars("inputs: {F: 30 kN}");
    sandbox.report().fails().says("The nearest is large, which fails: strength");
    let results = sandbox.results("a");
    assert_eq!(results["checks"]["strength"]["utilisation"], 1.5);
    assert!(results["choices"].get("bar").is_none() && results["values"].get("m").is_none());
    assert!(sandbox.source("a").contains("150 thin\"MPa\" > 100 thin\"MPa\""));
}

#[test]
fn conditions_on_numbers_words_and_optional_inputs() {
    let method = r#"
inputs:
  shape: {words: [round, square], default: round}
  d: {unit: mm}
  k: {optional: true}
  limit: {unit: mm^2, optional: true}
steps:
- let: k = 2
- when: shape == "round"
  steps: [let: A = k * pi * d^2 / 4]
  else: [let: A = k * d^2]
- let: size = if(d > 1[mm], "large", "small")
- {check: A <= limit, id: area, when: given(limit)}
"#;
    let plain = Sandbox::with_method(method, "inputs: {d: 2 mm}");
    plain.report().passes();
    assert_close(si(&plain.results("a"), "A"), std::f64::consts::TAU * 1e-6, 1e-15);
    assert_eq!(plain.results("a")["checks"], serde_json::json!({}));
    let full = Sandbox::with_method(method, "inputs: {d: 1 mm, shape: Square, k: 3, limit: 2 mm2}");
    full.report().fails();
    assert_close(si(&full.results("a"), "A"), 3e-6, 1e-15);
    assert_eq!(full.results("a")["choices"]["size"], "small");
}

#[test]
fn two_steps_for_one_name_must_exclude_each_other() {
    let method = "inputs: {x: {}}\nsteps:\n- {let: y = 1, when: x > 0}\n- {let: y = 2, when: x > 1}\n- let: z = y";
    Sandbox::with_method(method, "inputs: {x: 0.5}").compute().passes();
    Sandbox::with_method(method, "inputs: {x: 2}").compute().refused().says("apply at once");
    Sandbox::with_method(method, "inputs: {x: -1}").compute().refused().says("`y` has no value here");
}

#[test]
fn bounds_refuse_and_a_usual_range_warns() {
    let method = "inputs: {c: {unit: mm, above: 0 mm, max: 1 m, usual: [5 mm, 10 mm]}, z: {integer: true, default: 1}}\nsteps: []";
    Sandbox::with_method(method, "inputs: {c: 12 mm}")
        .compute()
        .passes()
        .says("outside the usual range of 5 mm to 10 mm");
    assert_eq!(Sandbox::with_method(method, "inputs: {c: 1 cm}").compute().passes().messages, "");
    Sandbox::with_method(method, "inputs: {c: 0 mm}")
        .compute()
        .refused()
        .says("must be above 0 mm and at most 1000 mm");
    Sandbox::with_method(method, "inputs: {c: 5 mm, z: 1.5}").compute().refused().says("a whole number");
}

#[test]
fn a_table_reads_alike_however_a_spreadsheet_saved_it() {
    let saved = [
        "\u{feff}name;A [mm^2];sigma_adm [MPa]\r\nsmall;100,0;100\r\nlarge;200,5;100\r\n",
        "Round bars,,\n,,\nname, A (mm2) ,\"sigma_adm, МПа\"\n\nsmall,100,100\n large ,\"200,5\",100\n",
        "\tname\tA [cm^2]\tσ_adm [MPa]\t\n\tsmall\t1\t100\t\n\tlarge\t2.005\t100\t\n",
    ];
    for text in saved {
        let sandbox = bars("inputs: {F: 15 kN}");
        sandbox.write("bars.csv", text);
        sandbox.compute().passes();
        assert_close(si(&sandbox.results("a"), "m"), 401e-6, 1e-14);
    }
}

#[test]
fn a_bad_table_is_an_error_at_its_cell() {
    let faults = [
        ("small,100,100", "small,1OO,100", "bars.csv:3:7"),
        ("weak", "small", "two rows are named `small`"),
        ("large,200,100", "large,200,100\nTotal,400,300", "is a total"),
        ("[MPa]", "[MPx]", "bars.csv:1:15"),
        ("large,200,100", "large,200,5,100", "has no header"),
    ];
    for (good, bad, message) in faults {
        let sandbox = bars("inputs: {F: 15 kN}");
        sandbox.write("bars.csv", BARS.replace(good, bad));
        sandbox.compute().refused().says(message);
    }
}

#[test]
fn interpolation_is_linear_and_holds_or_refuses_at_its_ends() {
    let interpolated = |outside: &str, d: &str| {
        let method = format!(
            "inputs: {{d: {{unit: mm}}}}\nsteps: [{{interpolate: k, from: k.csv, at: {{d: d}}, outside: {outside}}}]"
        );
        let sandbox = Sandbox::with_method(&method, &format!("inputs: {{d: {d}}}"));
        sandbox.write("k.csv", "d [cm],k\n1,10\n2,\n3,30\n4,20\n");
        sandbox
    };
    for (d, k, warnings) in [
        ("5 mm", 10.0, 1),
        ("10 mm", 10.0, 0),
        ("25 mm", 25.0, 0),
        ("37.5 mm", 22.5, 0),
        ("40 mm", 20.0, 0),
        ("1 m", 20.0, 1),
    ] {
        let sandbox = interpolated("hold", d);
        sandbox.report().passes();
        assert_close(si(&sandbox.results("a"), "k"), k, 1e-14);
        assert_eq!(sandbox.results("a")["warnings"].as_array().unwrap().len(), warnings, "{d}");
    }
    interpolated("error", "41 mm").compute().refused().says("runs from 1 cm to 4 cm").says("cases.yaml:2:");
}

#[test]
fn rows_have_steps_checks_sums_and_extremes() {
    let method = "
inputs: {parts: {rows: {m: {unit: kg}, x: {unit: m, default: 0}}}}
steps:
- each: parts
  steps:
  - let: before = sum(parts.m where parts.x < x)
  - check: m <= 3[kg]
    id: light
- let: centre = sum(m * x) / sum(m)
- let: spread = max(before) - min(parts.m)
";
    let sandbox = Sandbox::with_method(
        method,
        "inputs: {parts: [{m: 1 kg}, {name: heavy, m: 4 kg, x: 2 m}, {m: 3 kg, x: 4 m}]}, sweep: {parts.heavy.m: [2 kg, 4 kg]}",
    );
    sandbox.report().fails();
    let results = sandbox.results("a");
    assert_eq!(
        ["before[1]", "before[heavy]", "before[3]", "centre", "spread", "parts.2.m"].map(|name| si(&results, name)),
        [0.0, 1.0, 5.0, 2.5, 4.0, 4.0]
    );
    assert_eq!(results["governing"], "light[heavy]");
    assert_eq!(sandbox.points("a")[0]["before[3] [kg]"], "3.0");
}
