//! The kinds of step in a method, and a user's own tables.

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
        sandbox.report(&[]).exits(0);
        assert_eq!(sandbox.results("a")["choices"]["bar"], bar);
    }
}

#[test]
fn a_given_part_is_checked_and_not_chosen() {
    let sandbox = bars("inputs: {F: 10 kN, bar: weak}");
    sandbox.compute().exits(1);
    assert_eq!(sandbox.results("a")["checks"]["strength"]["utilisation"], 2.5);
    bars("inputs: {F: 10 kN, bar: thin}").compute().exits(2).says("blank for `thin`");
}

#[test]
fn when_no_part_fits_the_design_fails_with_a_report() {
    let sandbox = bars("inputs: {F: 30 kN}");
    sandbox.report(&[]).exits(1).says("The nearest is large, which fails: strength");
    let results = sandbox.results("a");
    assert_eq!(results["checks"]["strength"]["utilisation"], 1.5);
    assert!(results["choices"].get("bar").is_none() && results["values"].get("m").is_none());
    assert!(sandbox.read("out/a/report.typ").contains("150 thin\"MPa\" > 100 thin\"MPa\""));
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
    plain.report(&[]).exits(0);
    assert_close(si(&plain.results("a"), "A"), std::f64::consts::TAU * 1e-6, 1e-15);
    assert_eq!(plain.results("a")["checks"], serde_json::json!({}));
    let full = Sandbox::with_method(method, "inputs: {d: 1 mm, shape: Square, k: 3, limit: 2 mm2}");
    full.report(&[]).exits(1);
    assert_close(si(&full.results("a"), "A"), 3e-6, 1e-15);
    assert_eq!(full.results("a")["choices"]["size"], "small");
}

#[test]
fn two_steps_for_one_name_must_exclude_each_other() {
    let method = "inputs: {x: {}}\nsteps:\n- {let: y = 1, when: x > 0}\n- {let: y = 2, when: x > 1}\n- let: z = y";
    Sandbox::with_method(method, "inputs: {x: 0.5}").compute().exits(0);
    Sandbox::with_method(method, "inputs: {x: 2}").compute().exits(2).says("apply at once");
    Sandbox::with_method(method, "inputs: {x: -1}").compute().exits(2).says("`y` has no value here");
}

#[test]
fn bounds_refuse_and_a_usual_range_warns() {
    let method = "inputs: {c: {unit: mm, above: 0 mm, max: 1 m, usual: [5 mm, 10 mm]}, z: {integer: true, default: 1}}\nsteps: []";
    Sandbox::with_method(method, "inputs: {c: 12 mm}")
        .compute()
        .exits(0)
        .says("outside the usual range of 5 mm to 10 mm");
    assert_eq!(Sandbox::with_method(method, "inputs: {c: 1 cm}").compute().exits(0).stderr, "");
    Sandbox::with_method(method, "inputs: {c: 0 mm}").compute().exits(2).says("must be above 0 mm and at most 1000 mm");
    Sandbox::with_method(method, "inputs: {c: 5 mm, z: 1.5}").compute().exits(2).says("a whole number");
}
