//! Cycles against radians, and the units of values that name none.

use std::f64::consts::{PI, TAU};

use crate::calculator::steps;
use crate::harness::{Sandbox, assert_close, si};

const SHAFT: &str = "inputs:
  n: {unit: rpm, default: 600 rpm}
  N: {unit: 1/min, default: 600 1/min}
  f_n: {unit: Hz, default: 20 Hz}
  w: {unit: rad/s, default: 50 rad/s}
  k: {unit: N/m, default: 40000 N/m}
  m: {unit: kg, default: 4 kg}
  t: {unit: s, default: 0.01 s}
  r: {unit: mm, default: 100 mm}
  pitch: {unit: mm, default: 20 mm}
  delta: {unit: mm, default: 1 mm}
  alpha: {unit: deg, default: 30 deg}
steps:
- let: omega = angular(n)
";

fn with_steps(steps: &str) -> Sandbox {
    Sandbox::with_method(&format!("{SHAFT}{steps}\n"), "")
}

#[test]
fn a_missing_two_pi_is_refused_at_its_line() {
    let mixtures = [
        "- check: omega >= 1.4 * f_n",
        "- check: f_n < w",
        "- {let: f = omega, unit: Hz}",
        "- {let: f = sqrt(k / m), unit: Hz}",
        "- {let: f = f_n, unit: rad/s}",
        "- let: ratio = omega / f_n",
        "- let: ratio = (f_n / w)^2",
        "- let: y = angular(omega)",
        "- let: y = angular(2 * pi * f_n)",
        "- check: 2 * pi * f_n >= f_n",
        "- let: y = abs(omega - f_n)",
        "- let: y = max(omega, f_n)",
        "- let: y = if(m > 1[kg], omega, f_n)",
        "- let: y = omega^2 - f_n^2",
        "- let: y = sin(f_n * t)",
        "- let: y = number(omega, Hz)",
        "- let: y = 1 / (1 - (omega / f_n)^2)",
        "- check: omega <= 25[Hz]",
        "- {steps: [{let: x = 1.4 * omega}, {let: z = x / 2}, {check: z > f_n}]}",
        "- {steps: [{let: x = sqrt(k / m)}, {check: x > 1.4 * f_n}]}",
        "- {steps: [{let: x = omega / (2 * pi)}, {check: x < w}]}",
    ];
    for step in mixtures {
        with_steps(step).compute().refused().says("2π").says("m.yaml:15");
    }
}

#[test]
fn a_handbook_conversion_of_a_value_with_its_unit_is_refused() {
    with_steps("- {let: y = pi * N / 30, unit: rad/s}").compute().refused().says("angular(n)");
    with_steps("- let: y = sin(alpha * pi / 180)").compute().refused().says("an angle carries its unit");
}

#[test]
fn whatever_carries_its_two_pi_runs() {
    let omega = 20.0 * PI;
    let sound = [
        ("omega / (2 * pi)", "Hz", 10.0),
        ("omega / 2 / pi", "Hz", 10.0),
        ("0.5 * omega / pi", "Hz", 10.0),
        ("0.159 * omega", "Hz", 0.159 * omega),
        ("sqrt(k / m) / (2 * pi)", "Hz", 100.0 / TAU),
        ("1 / (2 * pi) * sqrt(k / m)", "Hz", 100.0 / TAU),
        ("sqrt(k / (4 * pi^2 * m))", "Hz", 100.0 / TAU),
        ("0.18 * sqrt(g / delta)", "Hz", 0.18 * 9806.65f64.sqrt()),
        ("pi / 2 * sqrt(k / m)", "Hz", 50.0 * PI),
        ("omega * r / pitch", "Hz", 5.0 * omega),
        ("1 / t", "Hz", 100.0),
        ("n / 1[rev]", "Hz", 10.0),
        ("sqrt(k / m)", "rad/s", 100.0),
        ("2 * pi * f_n", "rad/s", 20.0 * TAU),
        ("6.28 * f_n", "rad/s", 125.6),
        ("2 * pi / t", "rad/s", 100.0 * TAU),
        ("alpha * f_n", "rad/s", 20.0 * PI / 6.0),
        ("omega / f_n", "deg", PI),
        ("omega * t", "rad", 0.01 * omega),
        ("omega * r", "m/s", 0.1 * omega),
        ("m * omega^2 * r", "N", 0.4 * omega * omega),
        ("k - m * (2 * pi * f_n)^2", "N/m", 40000.0 - 4.0 * (20.0 * TAU).powi(2)),
        ("omega / (2 * pi * f_n)", "'%'", 0.5),
        ("omega / angular(f_n)", "'%'", 0.5),
        ("omega / sqrt(k / m)", "'%'", omega / 100.0),
        ("sin(2 * pi * f_n * t)", "'%'", (0.2 * TAU).sin()),
        ("sin(omega * t)", "'%'", (0.01 * omega).sin()),
        ("f_n * t", "'%'", 0.2),
    ];
    let lines = sound.iter().enumerate().map(|(at, own)| format!("- {{let: 'y_{at} = {}', unit: {}}}\n", own.0, own.1));
    let sandbox = with_steps(&(lines.collect::<String>() + "- check: omega / (2 * pi) >= 1.4 * f_n"));
    sandbox.compute().fails();
    for (at, own) in sound.iter().enumerate() {
        assert_close(si(&sandbox.results("a"), &format!("y_{at}")), own.2, 1e-12);
    }
}

const UNITS: &str = "inputs:
  k: {unit: N*m/deg, default: 2 N*m/deg}
  theta: {unit: deg, default: 30 deg}
  alpha: {unit: deg, default: 20 deg}
  P: {unit: kW, default: 2 kW}
  t: {unit: h, default: 3 h}
  m: {unit: kg, default: 2 kg}
  v: {unit: m/s, default: 3 m/s}
  F: {unit: kN, default: 2 kN}
  l: {unit: mm, default: 500 mm}
  w: {unit: rad/s, default: 10 rad/s}
steps:
";

#[test]
fn an_automatic_unit_says_no_more_than_its_formula() {
    let expected = [
        ("k * theta", "60 thin\"N·m\""),
        ("theta * k + F * l", "1060 thin\"N·m\""),
        ("2 * k", "4 thin\"N·m/deg\""),
        ("180 / pi * theta", "30"),
        ("theta * 180 / pi", "30"),
        ("180 * theta / pi", "30"),
        ("tan(alpha) - alpha", "0.0149"),
        ("alpha - sin(alpha)", "0.007046"),
        ("theta + alpha", "50°"),
        ("theta / 2", "15°"),
        ("theta / alpha", "1.5"),
        ("P * t", "6 thin\"kWh\""),
        ("m * v^2 / 2", "9 thin\"J\""),
        ("F * l", "1 thin\"kN·m\""),
        ("P / w", "200 thin\"N·m\""),
        ("w / (2 * pi)", "1.592 thin\"Hz\""),
    ];
    let lines = expected.iter().enumerate().map(|(at, own)| format!("- let: y_{at} = {}\n", own.0));
    let sandbox = Sandbox::with_method(&(UNITS.to_owned() + &lines.collect::<String>()), "");
    sandbox.report().passes();
    let printed: Vec<String> = steps(&sandbox.source("a")).into_iter().map(|step| step.result).collect();
    assert_eq!(printed, expected.map(|own| own.1));

    let values = &sandbox.results("a")["values"];
    assert_eq!([&values["y_0"]["unit"], &values["y_11"]["unit"]], ["N*m", "N*m"]);
    assert_eq!([&values["y_0"]["value"], &values["y_3"]["value"], &values["y_11"]["value"]], [60.0, 30.0, 2.16e7]);
}

#[test]
fn the_hint_for_an_empirical_formula_guesses_no_unit() {
    for formula in ["A / d^m", "ln(d)", "2^d"] {
        let inputs = "inputs: {A: {default: 201}, d: {unit: in, default: 0.1 in}, m: {default: 0.145}}";
        let ran = Sandbox::with_method(&format!("{inputs}\nsteps:\n- let: S = {formula}"), "").compute();
        assert!(!ran.refused().says("the one that the formula was fitted in").messages.contains("mm"));
    }
}
