//! Units and temperatures: what could be misread is read right, or refused with a way out that works.

mod invariance;
mod numbers;
mod spellings;
mod temperatures;

use loadcase_study::results::Status::{Error, Fail, Pass};

use crate::harness::{Sandbox, assert_close, number};

const INPUTS: &str = "inputs:
  T_1: {unit: degC, default: 20 degC}
  T_2: {unit: degC, default: 80 degC}
  T_K: {unit: K, default: 300 K}
  dT: {unit: delta_degC, default: 30 K}
  dT_K: {unit: K, default: 50 K}
  k: {default: 0.3}
  r: {default: 4}
  alpha: {unit: 1/K, default: 12e-6 1/K}
  P: {unit: W, default: 100 W}
  G: {unit: W/K, default: 2 W/K}
  H: {unit: W/K, default: 6 W/K}
  c: {unit: J/(kg*K), default: 1000 J/(kg*K)}
  R: {unit: J/(kg*K), default: 287 J/(kg*K)}
  rho: {unit: kg/m^3, default: 1.2 kg/m^3}
  q_m: {unit: kg/s, default: 0.01 kg/s}
  p: {unit: kPa, default: 100 kPa}
  e: {unit: '%', default: 2.3 %}
  a: {unit: deg, default: 25.4 deg}
  L: {rows: {T: {unit: degC}, dT: {unit: delta_degC}, m: {unit: kg}}}
steps:
";

const CASE: &str = "inputs: {L: [{T: 20 degC, dT: 10 K, m: 1 kg}, {T: 40 degC, dT: 10 K, m: 3 kg}]}";

/// `steps` are parted by `; `. Each is a step in braces, `name = formula`, with ` in UNIT` if it has one, or a check.
fn with_steps(steps: &str) -> Sandbox {
    let step = |text: &str| match text.split_once(" in ") {
        _ if text.starts_with('{') => format!("- {text}\n"),
        Some((formula, unit)) => format!("- {{let: '{formula}', unit: '{unit}'}}\n"),
        None if text.contains(" = ") => format!("- let: '{text}'\n"),
        None => format!("- check: '{text}'\n"),
    };
    Sandbox::with_method(&format!("{INPUTS}{}", steps.split("; ").map(step).collect::<String>()), CASE)
}

/// One error, at a line of the method.
#[track_caller]
fn assert_refused(steps: &str, advice: &str) {
    let ran = with_steps(steps).compute();
    assert!(ran.status == Error && ran.messages.matches("error:").count() == 1, "{steps}:\n{}", ran.messages);
    ran.says("m.yaml:").says(advice);
}

#[track_caller]
fn assert_verdict(steps: &str, passes: bool) {
    let ran = with_steps(steps).compute();
    assert_eq!((ran.status, ran.messages.as_str()), (if passes { Pass } else { Fail }, ""), "{steps}");
}

/// The value `y`, or its last row's, in the unit that it is stored in.
#[track_caller]
fn assert_value(steps: &str, expected: f64, unit: &str) {
    let sandbox = with_steps(steps);
    let ran = sandbox.compute();
    assert_eq!((ran.status, ran.messages.as_str()), (Pass, ""), "{steps}");
    let values = &sandbox.results("a")["values"];
    let y = values.get("y").unwrap_or(&values["y[2]"]);
    assert_eq!(y["unit"], unit, "{steps}");
    assert_close(number(&y["value"]), expected, 1e-9);
}

#[test]
fn checks_of_a_used_method_that_a_formula_could_not_tell_apart_are_refused() {
    let outer = "steps:\n- {use: inner.yaml, as: u}\n- {let: y = u.a_b}";
    let inner = |[first, second]: [&str; 2]| {
        format!("steps: [{{check: 1 <= 2, id: {first}}}, {{check: 1 <= 4, id: {second}}}]")
    };
    for ids in [["a_b", "a-b"], ["a-b", "a_b"], ["a.b", "a-b"]] {
        let sandbox = Sandbox::with_method(outer, "");
        sandbox.write("inner.yaml", inner(ids));
        sandbox.compute().refused().says("m.yaml:2:").says(&format!("`{}` and `{}`", ids[0], ids[1]));
        sandbox.write("inner.yaml", inner(["a-c", "a-b"]));
        sandbox.compute().passes();
        assert_eq!(number(&sandbox.results("a")["values"]["y"]["value"]), 0.25);
    }
}

#[test]
fn a_two_way_table_of_one_column_or_one_row_holds_on_that_line() {
    let method = "inputs: {d: {unit: mm}, t: {unit: mm}}\nsteps: [{interpolate: K, from: k.csv, at: {d: d, t: t}}]";
    for table in [
        "d [mm] \\ t [mm],2\n10,1\n20,3\n",
        "d [mm],t = 2 mm\n10,1\n20,3\n",
        "d [mm];0,2 cm\n10;1\n20;3\n",
        "t [mm] \\ d [mm],10,20\n2,1,3\n",
        "d [mm],t [mm],K\n10,2,1\n20,2,3\n",
    ] {
        let sandbox = Sandbox::with_method(method, "inputs: {d: 12.5 mm, t: 2 mm}");
        sandbox.write("k.csv", table);
        sandbox.compute().passes();
        assert_close(number(&sandbox.results("a")["values"]["K"]["value"]), 1.5, 1e-12);
        sandbox.edit("cases.yaml", "t: 2 mm", "t: 3 mm");
        sandbox.compute().refused().says("t = 3 mm is outside the table");
    }
}

#[test]
fn a_table_s_column_has_the_unit_of_what_is_looked_up_in_it() {
    for (head, at, advice) in [
        ("x", "e", "`x [UNIT]`"),
        ("x", "a", "`x [UNIT]`"),
        ("x [%]", "2", "`2[%]`"),
        ("x [deg]", "1", "`1[deg]`"),
        ("x [mPa]", "p", "a slip for `MPa`"),
        ("dT [°C]", "T_1", "`delta_degC`"),
    ] {
        let name = head.split(' ').next().unwrap();
        let sandbox = with_steps(&format!("{{interpolate: K, from: k.csv, at: {{{name}: {at}}}, outside: hold}}"));
        sandbox.write("k.csv", format!("{head},K\n0,1\n300,2\n"));
        sandbox.compute().refused().says(advice);
    }
}
