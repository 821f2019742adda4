//! T_1 is 20 °C and T_2 is 80 °C.

use super::{assert_refused, assert_value, assert_verdict, with_steps};
use crate::harness::Sandbox;

#[test]
fn a_limit_in_degrees_beside_a_difference_is_a_difference() {
    for (difference, kelvins) in [
        ("T_2 - (k * T_1 + (1 - k) * T_2)", 18.0),
        ("T_2 - (G * T_1 + H * T_2) / (G + H)", 15.0),
        ("T_2 - sum(L.m * L.T) / sum(L.m)", 45.0),
        ("T_2 - (T_1 * exp(-k) + T_2 * (1 - exp(-k)))", 60.0 * (-0.3f64).exp()),
        ("T_m = sum(L.T) / 2; T_2 - T_m", 50.0),
        ("rise = 100[W] * 0.5[K/W]; rise", 50.0),
        ("P / G", 50.0),
        ("1e-3 / alpha", 1e3 / 12.0),
        ("dT_K", 50.0),
        ("dT * T_1 / T_2", 30.0 * 293.15 / 353.15),
        ("T_K - T_1", 6.85),
        ("abs(T_1 - T_2)", 60.0),
        ("f(x, w) = w * x + (1 - w) * T_1; T_2 - f(T_2, k)", 42.0),
    ] {
        assert_verdict(&format!("{difference} <= {}[degC]", kelvins - 0.01), false);
        assert_verdict(&format!("{difference} <= {}[degF]", 1.8 * kelvins + 0.01), true);
    }
}

#[test]
fn what_could_be_a_temperature_or_a_difference_is_refused_and_its_way_out_gives_the_verdict() {
    #[rustfmt::skip]
    let rows = [
        ("(T_2 - T_1) / 30[degC] <= 1", "`30[delta_degC]`", "(T_2 - T_1) / 30[delta_degC] <= 1", false),
        ("P / 30[degC] <= G", "`30[delta_degC]`", "P / 30[delta_degC] <= G", false),
        ("T_2 - sum(L.T) / 2 <= 10[degC]", "`10[delta_degC]`", "T_2 - sum(L.T) / 2 <= 10[delta_degC]", false),
        ("p / (rho * c) <= 30[degC]", "`30[delta_degC]`", "p / (rho * c) <= 30[delta_degC]", false),
        ("T_1 * (r^0.286 - 1) <= 86[degF]", "`86[delta_degF]`", "T_1 * (r^0.286 - 1) <= 86[delta_degF]", false),
        ("y = p / (rho * c) in degC; y <= 30[degC]", "`delta_degC`", "y = p / (rho * c) in delta_degC; y <= 30[degC]", false),
        ("T_K <= 30[degC]", "`abs_K`", "y = T_K in abs_K; y <= 30[degC]", true),
        ("T_K <= T_1", "`abs_K`", "y = T_K in abs_K; y <= T_1", false),
        ("number(T_K, degC) <= 30", "`abs_K`", "y = T_K in abs_K; number(y, degC) <= 30", true),
        ("T_K + 5[degC] >= 400[K]", "`5[delta_degC]`", "T_K + 5[delta_degC] >= 400[K]", false),
        ("T_2 - T_K <= 30[degC]", "`30[delta_degC]`", "T_2 - T_K <= 30[delta_degC]", false),
        ("y = 30[degC] in K; dT_K <= y", "`30[delta_degC]`", "y = 30[delta_degC] in K; dT_K <= y", false),
        ("T_2 - T_1 <= T_1", "is a difference, but `T_1` is a temperature", "T_2 - T_1 <= dT", false),
        ("T_1 >= T_2 - 10[degC]", "`10[delta_degC]`", "T_1 >= T_2 - 10[delta_degC]", false),
        ("T_w = T_2 - 10[degC]; T_w^4 <= T_1^4", "`10[delta_degC]`", "T_w = T_2 - 10[delta_degC]; T_w^4 <= T_1^4", false),
        ("u = (T_2 - T_1) / T_1; u <= 1", "`delta_degC`", "u = (T_2 - T_1) / dT; u <= 1", false),
        ("dT + 5[degC] >= 40[K]", "`10[delta_degC]`", "dT + 5[delta_degC] >= 40[K]", false),
        ("P / (dT + 5[degC]) <= G", "`5[delta_degC]`", "P / (dT + 5[delta_degC]) <= G", false),
        ("(T_2 - T_1)^2 <= 30[degC]^2", "`delta_degC`", "(T_2 - T_1)^2 <= 30[delta_degC]^2", false),
        ("T_2 <= T_1 + 10[degC]", "`delta_degC`", "T_2 <= T_1 + 10[delta_degC]", false),
        ("T_1 <= 0.4 * T_2", "`(T - 0[K])`", "T_1 <= 0.4 * (T_2 - 0[K])", false),
        ("k * T_2 <= T_1", "`(T - 0[K])`", "k * (T_2 - 0[K]) <= T_1", true),
        ("abs(T_1) >= 25[degC]", "`T - 0[degC]`", "abs(T_1 - 0[degC]) >= 25[degC]", false),
    ];
    for (steps, advice, mended, passes) in rows {
        assert_refused(steps, advice);
        assert_verdict(mended, passes);
    }
}

#[test]
fn a_temperature_that_stands_for_a_difference_is_refused() {
    for formula in [
        "T_1 + T_2",
        "2 * T_1",
        "sum(L.T)",
        "T_1 + k * T_2",
        "alpha * T_1",
        "exp(alpha * T_1)",
        "2^(T_1 / 10[delta_degC])",
        "alpha * T_2 - 2 * alpha * T_1",
        "p * alpha * T_1",
        "q_m * c * T_1",
        "root(G * x == P for x from 0[degC] to 200[degC])",
    ] {
        assert_refused(&format!("y = {formula}"), "counts from absolute zero");
    }
    assert_refused("f(x) = alpha * x; y = f(T_1)", "counts from absolute zero");
    assert_refused("f(x) = x - T_1; y = f(0)", "`0[degC]`");
    assert_refused("y = T_1 in delta_K", "`T_1` is a temperature");
    assert_refused("y = number(T_1, delta_degC)", "`T_1` is a temperature");
    assert_refused("dT_max = 30[degC]; y = P / dT_max", "`delta_degC`");
    assert_refused("{when: k > 1, steps: [{let: y = T_1}], else: [{let: y = dT}]}", "difference");
    for name in ["dT", "ΔT_1", "delta_t"] {
        let method = format!("inputs: {{{name}: {{unit: degF, default: 9 degF}}}}\nsteps: [{{let: y = {name}^2}}]");
        Sandbox::with_method(&method, "").compute().refused().says("m.yaml:1:").says("`delta_degF`");
    }
}

#[test]
fn ordinary_formulas_of_heat_need_no_change() {
    let (t_1, t_2, ratio) = (293.15, 353.15, 4f64.powf(0.286));
    #[rustfmt::skip]
    let rows = [
        ("y = sum(L.m * L.T) / sum(L.m)", 35.0, "degC"), ("y = (G * T_1 + H * T_2) / (G + H)", 65.0, "degC"),
        ("y = G * T_2 - G * T_1", 120.0, "W"), ("y = P / (q_m * c) + 20[degC]", 30.0, "degC"), ("y = P / G in degC", 50.0, "delta_degC"),
        ("y = p / (rho * R) in degC", 1e5 / (1.2 * 287.0) - 273.15, "degC"), ("y = q_m * R * T_1 / p in m^3/s", 2.87e-5 * t_1, "m^3/s"),
        ("y = c * T_1 * (r^0.286 - 1) in kJ/kg", t_1 * (ratio - 1.0), "kJ/kg"), ("y = T_1 / (T_2 - T_1)", t_1 / 60.0, ""),
        ("T_s = T_1 * r^0.286; T_s <= 200[degC]; y = T_s - T_1 in degC", t_1 * (ratio - 1.0), "delta_degC"),
        ("y = T_1 + T_1 * (r^0.286 - 1) / 0.8 in degC", 20.0 + t_1 * (ratio - 1.0) / 0.8, "degC"),
        ("y = T_1 / 273.15[K] * T_2 / 0[degC]", t_1 * t_2 / 273.15f64.powi(2), ""),
        ("y = (567[W/m^2] / 5.67e-8[W/(m^2*K^4)])^0.25 in degC", 1e10f64.powf(0.25) - 273.15, "degC"),
        ("y = (T_1 + T_2) * (T_1^2 + T_2^2) in K^3", (t_1 + t_2) * (t_1 * t_1 + t_2 * t_2), "K^3"),
        ("T_1 <= T_2 - 10[K]; T_1 <= T_2 - dT_K; T_1 <= 400[K]; y = T_2 - 10[K] in degC", 70.0, "degC"),
        ("y = (T_2 - T_1) / T_2; y >= 0.1", 60.0 / t_2, ""), ("y = (T_2 - T_1) / T_2 * P", 6e3 / t_2, "W"),
        ("f(x) = (x + T_1) / 2; y = f(T_2)", 50.0, "degC"),
    ];
    for (steps, expected, unit) in rows {
        assert_value(steps, expected, unit);
    }
}

#[test]
fn a_running_total_starts_from_a_value_of_its_own_kind() {
    let each = |steps: &str| format!("{{each: L, steps: [{steps}]}}");
    assert_value(&each("{let: 'y = previous(y, 0[degC]) + dT', unit: delta_degC}"), 20.0, "delta_degC");
    assert_value(&each("{let: 'y = previous(y, 0[degC]) + dT', unit: degC}"), 20.0, "degC");
    assert_value(&each("{let: 'y = previous(y, 0) + dT'}"), 20.0, "delta_degC");
    assert_refused(&each("{let: 'y = previous(y, 0) + dT', unit: degC}"), "`0[degC]`");
    assert_refused(&each("{let: 'y = previous(y, 0[K]) + dT', unit: degC}"), "`delta_degC`");
    assert_refused(&each("{let: 'y = previous(y, T_1) + dT', unit: delta_degC}"), "`T_1` is a temperature");
    assert_refused(&each("{let: 'y = previous(b, 0[degC])'}, {let: b = 2 * dT}"), "`0[delta_degC]`");
}

#[test]
fn an_unknown_rise_is_declared_as_a_difference() {
    let find = |unit: &str, equation: &str| format!("{{find: {{y: {{unit: {unit}}}}}, where: ['{equation}']}}");
    #[rustfmt::skip]
    let rises = [("G * y == P", 50.0), ("y == P / G", 50.0), ("y * q_m * c == P", 10.0), ("P / y == G", 50.0), ("rho * c * y == p", 1e2 / 1.2)];
    for (equation, rise) in rises {
        assert_refused(&find("degC", equation), "`delta_degC`");
        assert_value(&find("delta_degC", equation), rise, "delta_degC");
    }
    for (equation, temperature) in [
        ("G * (y - T_1) == P", 70.0),
        ("G * y + H * y == G * T_1 + H * T_2", 65.0),
        ("2 * y == T_1 + T_2", 50.0),
        ("p == rho * R * y", 1e5 / (1.2 * 287.0) - 273.15),
    ] {
        assert_value(&find("degC", equation), temperature, "degC");
    }
}

#[test]
fn a_table_and_a_used_method_take_the_kind_that_they_declare() {
    for (step, advice) in [
        ("{interpolate: K, from: k.csv, at: {T: dT}, outside: hold}", "`dT` is a difference"),
        ("{interpolate: K, from: k.csv, at: {rise: T_1}, outside: hold}", "`T_1` is a temperature"),
        ("{use: inner.yaml, as: u, with: {T: T_2 - T_1}}", "`T_2 - T_1` is a difference"),
        ("{use: inner.yaml, as: u, with: {T: p / (rho * c)}}", "could be a temperature or a difference"),
    ] {
        let sandbox = with_steps(step);
        sandbox.write("k.csv", "T [degC],rise [delta_degC],K\n0,0,1\n100,100,2\n");
        sandbox.write("inner.yaml", "inputs: {T: {unit: degC}}\nsteps: [{check: 'T <= 30[degC]'}]");
        sandbox.compute().refused().says("m.yaml:").says(advice);
    }
}
