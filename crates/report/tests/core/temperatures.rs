//! Temperatures and their differences, wherever they are typed, stored or shown.

use crate::common::methods::with_temperatures;
use crate::harness::{Sandbox, assert_close, number, si};

#[test]
fn a_typed_degree_is_what_its_input_is_declared_as() {
    #[rustfmt::skip]
    let rows = [
        ("T_1", "20 °С", 293.15), ("T_1", "68°F", 293.15), ("T_1", "-40 deg F", 233.15), ("T_2", "20 ℃", 293.15), ("T_1", "300 K", 300.0),
        ("dT", "30 °C", 30.0), ("dT", "-54 °F", -30.0), ("dT", "30 K", 30.0), ("alpha", "5e-6 /°F", 9e-6),
    ];
    for (name, text, expected) in rows {
        let sandbox = with_temperatures("  []", &format!("inputs: {{{name}: {text}}}"));
        assert_eq!(sandbox.compute().passes().messages, "");
        assert_close(si(&sandbox.results("a"), name), expected, 1e-14);
    }
    for (case, message) in [
        ("inputs: {T_K: 20 °C}", "`293.15 K` for a temperature or `20 K`"),
        ("inputs: {T_2: -300 °C}", "below absolute zero"),
        ("inputs: {T_1: -41 °C}", "at least -40 degC"),
        ("inputs: {T_1: 5 delta_degC}", "is a difference"),
        ("scatter: {inputs: {T_1: {normal: {cov: 0.1}}}}", "give `sd`"),
        ("sweep: {T_1: {from: 1 °C, to: 9 °C, points: 3, scale: log}}", "no logarithmic scale"),
    ] {
        with_temperatures("  []", case).compute().refused().says(message).says("cases.yaml:2:");
    }
}

#[test]
fn a_formula_gives_a_temperature_or_a_difference() {
    #[rustfmt::skip]
    let rows = [
        ("T_2 - T_1", "", 144.0, "delta_degF"), ("T_2 - T_1", "degC", 80.0, "delta_degC"), ("T_1 + dT", "", 50.0, "degC"),
        ("(T_1 + T_2) / 2", "", 60.0, "degC"), ("w * T_1 + (1 - w) * T_2", "", 80.0, "degC"), ("-20[degC]", "", -20.0, "degC"),
        ("T_1 - 5[degC]", "", 15.0, "delta_degC"), ("T_1 + 5[K]", "", 25.0, "degC"), ("30[degC]", "delta_degF", 54.0, "delta_degF"),
        ("(T_1^4)^(1/4)", "", 20.0, "degC"), ("T_K", "degC", 26.85, "degC"), ("max(dT, 40[degC])", "", 40.0, "delta_degC"),
        ("number(T_2, degC)", "", 100.0, ""), ("number(T_2 - T_1, degC)", "", 80.0, ""), ("alpha * (T_2 - T_1)", "", 96e-5, ""),
        ("round_up(T_1 + dT / 7, 5[degC])", "", 25.0, "degC"), ("T_1 / T_2", "", 293.15 / 373.15, ""),
        ("1e-3 / alpha", "degC", 1e3 / 12.0, "delta_degC"),
    ];
    for (formula, unit, expected, stored) in rows {
        let unit = if unit.is_empty() { String::new() } else { format!("\n  unit: {unit}") };
        let sandbox = with_temperatures(&format!("- let: y = {formula}{unit}"), "");
        sandbox.compute().passes();
        let results = sandbox.results("a");
        assert_eq!(results["values"]["y"]["unit"], stored, "{formula}");
        assert_close(number(&results["values"]["y"]["value"]), expected, 1e-11);
        assert_eq!(results["warnings"], serde_json::json!([]), "{formula}");
    }
}

#[test]
fn a_condition_reads_a_literal_like_its_other_side() {
    with_temperatures("- {check: 'T_2 - T_1 <= 79[degC]', id: c}", "").compute().fails();
    with_temperatures("- {check: 'T_2 - T_1 <= 81[degC]', id: c}", "").compute().passes();
    with_temperatures("- {check: 'T_1 >= -5[degC]', id: c}", "inputs: {T_1: -6 °C}").compute().fails();
    with_temperatures("- {check: T_1 >= 0, id: c}", "").compute().refused().says("`0[degC]`");
    with_temperatures("- let: y = w * 1[degC]", "").compute().refused().says("`0[degC] + x * 1[delta_degC]`");
    with_temperatures("- {check: T_2 - T_1 <= T_2, id: c}", "").compute().refused().says("is a difference");
}

#[test]
fn tables_variants_and_studies_keep_the_scale() {
    let sandbox = with_temperatures(
        "- {interpolate: k, from: k.csv, at: {T: T_1}}\n- {let: T = T_1 + dT}\n- {check: 'T <= 70[degC]', id: c}",
        "variants: v.csv, sweep: {T_1: {from: -10 °C, to: 50 °F, step: 9 °F}}, limit: {vary: T_1, from: -20 °C, to: 90 °C}",
    );
    sandbox.write("k.csv", "T [°C],k\n-20,1\n100,4\n");
    sandbox.write("v.csv", "variant,T_1 [°F],dT [°C]\n1,32,25\n");
    sandbox.compute().passes();
    let results = sandbox.results("a-1");
    assert_close(si(&results, "k"), 1.5, 1e-12);
    assert_eq!([&results["values"]["T_1"]["value"], &results["values"]["T"]["value"]].map(number), [0.0, 25.0]);
    let rows = sandbox.points("a-1");
    let column = |name: &str| rows.iter().map(|row| row[name].parse().unwrap()).collect::<Vec<f64>>();
    assert_eq!(column("T_1 [degC]"), [-10.0, -5.0, 0.0, 5.0, 10.0]);
    assert_eq!(column("T [degC]"), [15.0, 20.0, 25.0, 30.0, 35.0]);
}

#[test]
fn a_deviation_is_a_difference() {
    let case = "scatter: {samples: 20000, max_failure: 0.2, inputs: {T_1: {normal: {sd: 9 °F}}}}";
    let sandbox = with_temperatures("- {check: 'T_1 <= 25[degC]', id: c}", case);
    sandbox.compute().passes();
    // One deviation above the mean.
    assert_close(number(&sandbox.results("a")["scatter"]["p_fail"]), 0.158_655, 0.02);
}

#[test]
fn functions_searches_and_used_methods_keep_temperatures_apart_from_differences() {
    let steps = "- {let: rise(T) = T - T_1, unit: degC}
- let: a = rise(T_2)
- let: b = root(rise(T) == 40[degC] for T from T_1 to T_2)
- let: c = integral(alpha for T from T_1 to T_2)
- let: d = sum(T_1 + i * dT for i from 1 to 3) / 3
- {find: {T_w: {unit: degC}}, where: [3 * (T_2 - T_w) == T_w - T_1]}
- {use: inner.yaml, as: u, with: {T: T_1, dT: '10[degC]'}}";
    let sandbox = with_temperatures(steps, "");
    sandbox.write("inner.yaml", "inputs: {T: {unit: degF}, dT: {unit: delta_degF}}\nsteps: [{let: y = T + dT}]");
    sandbox.report().passes();
    let results = sandbox.results("a");
    for (name, value) in [("a", 80.0), ("b", 60.0), ("c", 96e-5), ("d", 80.0), ("T_w", 80.0), ("u.y", 86.0)] {
        assert_close(number(&results["values"][name]["value"]), value, 1e-9);
    }
    assert_eq!(results["warnings"], serde_json::json!([]));
}

/// Lamé's pressure on a solid shaft, and the heating that opens the bore by 160 µm.
#[test]
fn the_shrink_fit_has_its_closed_form() {
    let sandbox = Sandbox::with_copy_of("cases");
    sandbox.job().catalogue("cases/shrink-fit.yaml").compute().passes();
    let results = sandbox.results("coupling-hub");
    assert_close(si(&results, "p"), 98.4375e6, 1e-12);
    assert_close(si(&results, "T_req"), 293.15 + 500.0 / 3.0, 1e-12);
    assert_close(si(&results, "M_f"), std::f64::consts::PI * 0.06 * 98.4375e6 * 0.856 * 0.0064 * 0.09, 1e-12);
    assert_close(si(&results, "c_hot"), 12e-6 * 0.08 * 190.0 - 1e-4, 1e-12);
    assert_eq!(results["warnings"], serde_json::json!([]));
}
