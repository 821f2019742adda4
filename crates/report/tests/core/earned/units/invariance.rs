//! No verdict and no SI result depends on the units that a case types or shows, or on the order of its keys.

use std::f64::consts::{PI, TAU};

use fastrand::Rng;
use serde_json::Value;

use crate::harness::{Sandbox, rounds};

/// A unit, its size in the first unit of its kind, and what it reads where that one reads zero.
type Kind = &'static [(&'static str, f64, f64)];

const POUND: f64 = 0.453_592_37;
const LBF: f64 = POUND * 9.806_65;

const LENGTH: Kind = &[("mm", 1.0, 0.0), ("m", 1e3, 0.0), ("см", 10.0, 0.0), ("in", 25.4, 0.0), ("ft", 304.8, 0.0)];
const FORCE: Kind =
    &[("N", 1.0, 0.0), ("kN", 1e3, 0.0), ("кгс", 9.806_65, 0.0), ("tonf", 9806.65, 0.0), ("lbf", LBF, 0.0)];
const MOMENT: Kind = &[("N*m", 1.0, 0.0), ("N*mm", 1e-3, 0.0), ("кН·м", 1e3, 0.0), ("ft-lb", 0.3048 * LBF, 0.0)];
const STRESS: Kind =
    &[("MPa", 1.0, 0.0), ("bar", 0.1, 0.0), ("кгс/см²", 0.098_066_5, 0.0), ("ksi", 1e3 * LBF / 645.16, 0.0)];
const MASS: Kind = &[("kg", 1.0, 0.0), ("t", 1e3, 0.0), ("lb", POUND, 0.0)];
const TIME: Kind = &[("h", 1.0, 0.0), ("min", 1.0 / 60.0, 0.0), ("years", 8766.0, 0.0)];
const SPEED: Kind = &[("m/min", 1.0, 0.0), ("m/s", 60.0, 0.0), ("fpm", 0.3048, 0.0)];
const TURNING: Kind = &[("rpm", 1.0, 0.0), ("Hz", 60.0, 0.0), ("rad/s", 60.0 / TAU, 0.0), ("мин⁻¹", 1.0, 0.0)];
const ANGLE: Kind = &[("deg", 1.0, 0.0), ("rad", 180.0 / PI, 0.0), ("mrad", 0.18 / PI, 0.0)];
const SHARE: Kind = &[("%", 1.0, 0.0), ("‰", 0.1, 0.0), ("ppm", 1e-4, 0.0)];
const POWER: Kind = &[("W", 1.0, 0.0), ("kW", 1e3, 0.0), ("kcal/h", 1.163, 0.0), ("hp", 550.0 * 0.3048 * LBF, 0.0)];
const TEMPERATURE: Kind = &[("degC", 1.0, 0.0), ("degF", 1.0 / 1.8, 32.0), ("abs_K", 1.0, 273.15)];
const RISE: Kind = &[("delta_degC", 1.0, 0.0), ("delta_degF", 1.0 / 1.8, 0.0), ("delta_K", 1.0, 0.0)];
const CONDUCTANCE: Kind = &[("W/K", 1.0, 0.0), ("W/degC", 1.0, 0.0), ("W/degF", 1.8, 0.0), ("kW/K", 1e3, 0.0)];
const EXPANSION: Kind = &[("1/K", 1.0, 0.0), ("1/degC", 1.0, 0.0), ("1/degF", 1.8, 0.0)];

/// An input, and the least value, the step and the number of steps that it is drawn from. Round values make ties.
type Drawn = (&'static str, Kind, f64, f64, u32);

/// A method, the inputs that have no unit, and those that have one.
#[rustfmt::skip]
const BUILT_IN: &[(&str, &[&str], &[Drawn])] = &[
    ("bolted-bracket", &[], &[("F", FORCE, 2e3, 2e3, 20), ("alpha", ANGLE, 0.0, 15.0, 6), ("l_f", LENGTH, 100.0, 50.0, 4), ("L", LENGTH, 250.0, 50.0, 4)]),
    ("parallel-key", &[], &[("T", MOMENT, 100.0, 50.0, 12), ("d", LENGTH, 30.0, 2.0, 14), ("l_hub", LENGTH, 50.0, 5.0, 8)]),
    ("rolling-bearing", &[], &[
        ("F_r", FORCE, 2e3, 500.0, 10), ("F_a", FORCE, 0.0, 250.0, 5), ("n", TURNING, 100.0, 100.0, 14), ("L_h", TIME, 5e3, 5e3, 4), ("d", LENGTH, 30.0, 5.0, 6),
    ]),
    ("roller-chain", &["u: 2.5", "shifts: 2"], &[("T_1", MOMENT, 50.0, 50.0, 10), ("n_1", TURNING, 50.0, 50.0, 10)]),
    ("gear-pair", &["u: 4"], &[("T_1", MOMENT, 30.0, 15.0, 10), ("n_1", TURNING, 500.0, 250.0, 4), ("L_h", TIME, 1e4, 5e3, 4)]),
    ("hook-block", &["duty: M5", "Z: 3", "n: 1.6", "k_sigma: 2.2"], &[
        ("m", MASS, 4e3, 1e3, 14), ("v", SPEED, 4.0, 2.0, 6), ("t_h", TIME, 3200.0, 3100.0, 2), ("delta", LENGTH, 16.0, 2.0, 4),
        ("sigma_e", STRESS, 230.0, 10.0, 4), ("sigma_a_adm", STRESS, 100.0, 10.0, 4), ("p_adm", STRESS, 60.0, 5.0, 3), ("sigma_p_adm", STRESS, 60.0, 5.0, 3),
    ]),
];

/// A heated strut. Each `<NAME>` is a unit of that kind.
const STRUT: &str = "inputs:
  F: {unit: '<FORCE>'}
  l: {unit: '<LENGTH>'}
  theta: {unit: '<ANGLE>'}
  sigma_adm: {unit: '<STRESS>'}
  P: {unit: '<POWER>'}
  G: {unit: '<CONDUCTANCE>'}
  alpha: {unit: '<EXPANSION>'}
  T_0: {unit: '<TEMPERATURE>'}
  rise_adm: {unit: '<RISE>'}
  e_adm: {unit: '<SHARE>'}
steps:
- {let: N = F / cos(theta), unit: '<FORCE>'}
- {design: 'd = round_up(sqrt(4 * N / (pi * sigma_adm)), 2[mm])', unit: '<LENGTH>'}
- {let: sigma = 4 * N / (pi * d^2), unit: '<STRESS>'}
- {let: 'phi = round_down(theta, 5[deg])', unit: '<ANGLE>'}
- {let: rise = P / G}
- {let: T = T_0 + rise, unit: '<TEMPERATURE>'}
- {let: 'T_set = round_up(T, 5[degC])', unit: '<TEMPERATURE>'}
- {find: {T_w: {unit: '<TEMPERATURE>'}}, where: [G * (T - T_w) == 3 * G * (T_w - T_0)]}
- {let: 'e = round_up(alpha * (T - T_0), 0.01[%])', unit: '<SHARE>'}
- {let: 'x = root(tan(theta) * y + y^2 / l == l for y from 0 to l)', unit: '<LENGTH>'}
- {check: sigma <= sigma_adm, id: strength}
- {check: rise <= rise_adm, id: rise}
- {check: 'T - T_w <= 45[degC]', id: wall}
- {check: 'T_set <= 100[degC]', id: heat}
- {check: e <= e_adm, id: strain}
";

#[rustfmt::skip]
const STRUT_INPUTS: &[Drawn] = &[
    ("F", FORCE, 1e3, 1e3, 30), ("l", LENGTH, 200.0, 100.0, 8), ("theta", ANGLE, 0.0, 5.0, 12), ("sigma_adm", STRESS, 100.0, 20.0, 5),
    ("P", POWER, 40.0, 20.0, 5), ("G", CONDUCTANCE, 2.0, 2.0, 1), ("alpha", EXPANSION, 1e-5, 1e-5, 1), ("T_0", TEMPERATURE, -20.0, 10.0, 7),
    ("rise_adm", RISE, 30.0, 10.0, 4), ("e_adm", SHARE, 0.04, 0.02, 4),
];

#[rustfmt::skip]
const KINDS: [(&str, Kind); 10] = [
    ("FORCE", FORCE), ("LENGTH", LENGTH), ("ANGLE", ANGLE), ("STRESS", STRESS), ("POWER", POWER), ("CONDUCTANCE", CONDUCTANCE),
    ("EXPANSION", EXPANSION), ("TEMPERATURE", TEMPERATURE), ("RISE", RISE), ("SHARE", SHARE),
];

/// How many ways each case is written. The first is the plain one.
const WAYS: usize = 3;

/// The lines of one case in each of its ways, with the ids `ID-0`, `ID-1` and so on.
fn case(rng: &mut Rng, id: &str, method: impl Fn(usize) -> String, fixed: &[&str], drawn: &[Drawn]) -> String {
    let values: Vec<f64> = drawn.iter().map(|own| own.2 + own.3 * f64::from(rng.u32(..=own.4))).collect();
    let mut lines = String::new();
    for way in 0..WAYS {
        let mut inputs: Vec<String> = fixed.iter().map(|&own| own.into()).collect();
        for (&(name, kind, ..), value) in drawn.iter().zip(&values) {
            let (unit, size, zero) = kind[if way == 0 { 0 } else { rng.usize(..kind.len()) }];
            inputs.push(format!("{name}: {} {unit}", value / size + zero));
        }
        if way > 0 {
            rng.shuffle(&mut inputs);
        }
        let mut keys = vec![
            format!("id: {id}-{way}"),
            format!("method: {}", method(way)),
            format!("inputs: {{{}}}", inputs.join(", ")),
        ];
        if way > 0 {
            keys.push(format!("report: {{units: {}}}", ["us", "si"][way % 2]));
            rng.shuffle(&mut keys);
        }
        lines += &format!("- {{{}}}\n", keys.join(", "));
    }
    lines
}

#[track_caller]
fn assert_same(first: &Value, second: &Value, what: &str) {
    match (first.as_f64(), second.as_f64()) {
        (Some(a), Some(b)) => assert!((a - b).abs() <= 1e-9 * a.abs() + 1e-12, "{what}: {a} and {b}"),
        _ => assert_eq!(first, second, "{what}"),
    }
}

/// Runs the cases, and compares the ways of each. Both verdicts must occur.
fn assert_ways_agree(sandbox: &Sandbox, ids: &[String]) {
    sandbox.compute().computed();
    let mut statuses = Vec::new();
    for id in ids {
        let plain = sandbox.results(&format!("{id}-0"));
        for way in 1..WAYS {
            let (other, what) = (sandbox.results(&format!("{id}-{way}")), format!("{id}-{way}"));
            for key in ["status", "choices", "requirements"] {
                assert_eq!(plain[key], other[key], "{key} of {what}");
            }
            for (group, keys) in [("values", &["si"][..]), ("checks", &["pass", "utilisation"])] {
                let [own, others] = [&plain, &other].map(|results| results[group].as_object().unwrap());
                assert_eq!(Vec::from_iter(own.keys()), Vec::from_iter(others.keys()), "{what}");
                for (name, value) in own {
                    assert!(keys.iter().all(|key| value.get(key).is_some()), "{name}: {value}");
                    keys.iter()
                        .for_each(|key| assert_same(&value[key], &others[name][key], &format!("{name} of {what}")));
                }
            }
        }
        statuses.push(plain["status"].clone());
    }
    assert!(["pass", "fail"].iter().all(|status| statuses.contains(&Value::from(*status))), "{statuses:?}");
}

#[test]
fn a_built_in_method_gives_one_result_in_any_units_and_any_order() {
    let (mut rng, mut catalogue, mut ids) = (Rng::with_seed(25), String::from("cases:\n"), Vec::new());
    for &(method, fixed, drawn) in BUILT_IN {
        for round in 0..6 * rounds() {
            let id = format!("{method}-{round}");
            catalogue += &case(&mut rng, &id, |_| method.into(), fixed, drawn);
            ids.push(id);
        }
    }
    assert_ways_agree(&Sandbox::with(&catalogue), &ids);
}

#[test]
fn the_units_that_a_method_declares_change_no_result() {
    let (mut rng, sandbox, mut catalogue) = (Rng::with_seed(26), Sandbox::new(), String::from("cases:\n"));
    let ids: Vec<String> = (0..25 * rounds()).map(|round| format!("strut-{round}")).collect();
    for id in &ids {
        for way in 0..WAYS {
            let mut method = STRUT.to_owned();
            for (name, kind) in KINDS {
                while let Some(at) = method.find(&format!("<{name}>")) {
                    method.replace_range(
                        at..at + name.len() + 2,
                        kind[if way == 0 { 0 } else { rng.usize(..kind.len()) }].0,
                    );
                }
            }
            sandbox.write(&format!("{id}-{way}.yaml"), method);
        }
        catalogue += &case(&mut rng, id, |way| format!("{id}-{way}.yaml"), &[], STRUT_INPUTS);
    }
    sandbox.write("cases.yaml", catalogue);
    assert_ways_agree(&sandbox, &ids);
}
