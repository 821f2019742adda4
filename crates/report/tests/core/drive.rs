//! The conveyor drive: a published choice of motor, and properties of seeded duties.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::Value;

use crate::harness::{Sandbox, assert_close, number, rounds, si};

pub fn drive(inputs: &str, keys: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, method: conveyor-drive, inputs: {{{inputs}}}, {keys}}}"))
}

fn shown(results: &Value, name: &str) -> f64 {
    number(&results["values"][name]["value"])
}

/// From a student's note.
#[test]
fn published_motor() {
    let sandbox = drive("F: 4 kN, v: 1.6 m/s, D: 160 mm, eta: 0.885", "");
    sandbox.compute().passes();
    let results = sandbox.results("a");
    assert!((shown(&results, "P_req") - 7.23).abs() < 0.005);
    assert_eq!((results["choices"]["motor"].as_str(), shown(&results, "n_m").round()), (Some("АИР132S4"), 1440.0));
    assert_eq!([shown(&results, "n_req").round(), shown(&results, "T_d").round()], [191.0, 320.0]);
    assert_close(shown(&results, "n_drum"), 191.0, 0.04);
}

/// The corners of the range, then duties within it.
fn duties() -> Vec<[f64; 3]> {
    let mut random = Rng::with_seed(21);
    let corners = (0..8).map(|corner| [1, 2, 4].map(|bit| f64::from(corner & bit != 0)));
    let within = (0..12 * rounds()).map(|_| [(); 3].map(|()| random.f64()));
    corners.chain(within).map(|[f, v, d]| [2e3 + 5e3 * f, 0.7 + 0.8 * v, 0.25 + 0.15 * d]).collect()
}

/// Each chapter as a case of its own: its method, and its inputs with the drive's sizes.
fn elements(results: &Value, teeth: &str) -> Vec<(&'static str, &'static str, String)> {
    let get = |name: &str| si(results, name);
    let rpm = |name: &str| format!("{} rpm", shown(results, name));
    let part = |name: &str| results["choices"][name].as_str().unwrap().to_owned();
    let gears = format!(
        "T_1: {} N*m, n_1: {}, u: {}, teeth: {teeth}, a_w: {} m, m: {} m, z_1: {}, z_2: {}, b: {} m",
        get("T_1"),
        rpm("n_m"),
        get("u_g"),
        get("gears.a_w"),
        get("gears.m"),
        get("gears.z_1"),
        get("gears.z_2"),
        get("gears.b"),
    );
    let chain =
        format!("T_1: {} N*m, n_1: {}, u: {}, chain: {}", get("T_2"), rpm("n_2"), get("u_c"), part("chain.chain"));
    let bearing = |load: f64, speed: &str, name: &str| {
        format!(
            "F_r: {load} N, F_a: {} N, n: {}, L_h: 20000 h, bearing: \"{}\"",
            get("gears.F_a"),
            rpm(speed),
            part(name)
        )
    };
    let key = |torque: &str, d: &str, hub: &str| {
        format!("T: {} N*m, d: {} m, l_hub: {} m, Delta: 5 mm", get(torque), get(d), get(hub))
    };
    let [f_t, f_r, f_a] = ["gears.F_t", "gears.F_r", "gears.F_a"].map(get);
    let [span, seat, end, torque] = ["l_2", "d_b2", "d_e2", "T_2"].map(get);
    let (middle, sprocket) = (span / 2.0, span + get("c_2"));
    let shaft = format!(
        "x_A: 0 m, x_B: {span} m, sigma_u: 780 MPa, loads: [{{x: {middle} m, F_y: {f_r} N, F_z: -{f_t} N, F_a: {f_a} N, M_z: {} N*m, T: {torque} N*m}}, \
         {{x: {sprocket} m, F_y: {} N, T: -{torque} N*m}}], sections: [{{x: {middle} m, d: {} m, feature: keyway}}, \
         {{x: {span} m, d: {seat} m, K_sigma: 3.2, K_tau: 2.1}}, {{x: {} m, d: {end} m, D: {seat} m, r: 1.5 mm, feature: shoulder}}]",
        f_a * get("gears.d_w2") / 2.0,
        get("chain.F_shaft"),
        get("d_w"),
        sprocket - get("l_e2") / 2.0,
    );
    vec![
        ("gears", "gear-pair", gears),
        ("chain", "roller-chain", chain),
        ("output_shaft", "shaft", shaft),
        ("input_bearing", "rolling-bearing", bearing(get("R_1"), "n_m", "bearing_1")),
        (
            "output_bearing",
            "rolling-bearing",
            bearing(get("output_shaft.R_A").max(get("output_shaft.R_B")), "n_2", "bearing_2"),
        ),
        ("input_key", "parallel-key", key("T_1", "d_e1", "l_e1")),
        ("wheel_key", "parallel-key", key("T_2", "d_w", "l_hub")),
        ("sprocket_key", "parallel-key", key("T_2", "d_e2", "l_e2")),
    ]
}

#[test]
fn seeded_duties_pass_balance_and_agree_with_their_elements_alone() {
    let teeth = |index: usize| if index % 3 == 2 { "spur" } else { "helical" };
    let case = |(index, [f, v, d]): (usize, &[f64; 3])| {
        format!(
            "- {{id: d{index}, method: conveyor-drive, inputs: {{F: {f} N, v: {v} m/s, D: {d} m, teeth: {}}}}}\n",
            teeth(index)
        )
    };
    let drives = Sandbox::with(&format!("cases:\n{}", duties().iter().enumerate().map(case).collect::<String>()));
    drives.compute().passes();

    let mut alone = String::from("cases:\n");
    for (index, [force, speed, drum]) in duties().into_iter().enumerate() {
        let results = drives.results(&format!("d{index}"));
        let mut power = force * speed / (0.98 * 0.97 * 0.93 * 0.99f64.powi(3));
        let mut turns = shown(&results, "n_m");
        let ratio = |name: &str| si(&results, &format!("{name}.z_2")) / si(&results, &format!("{name}.z_1"));
        let links = [(1.0, 1.0), (0.98 * 0.99, 1.0), (0.97 * 0.99, ratio("gears")), (0.93 * 0.99, ratio("chain"))];
        for ((efficiency, ratio), shaft) in links.into_iter().zip(1..) {
            (power, turns) = (power * efficiency, turns / ratio);
            assert_close(si(&results, &format!("P[{shaft}]")), power, 1e-12);
            assert_close(si(&results, &format!("T[{shaft}]")) * PI * turns / 30.0, power, 1e-12);
        }
        assert_close(shown(&results, "n_drum"), turns, 1e-12);
        assert_close(turns * PI * drum / 60.0, speed, 0.04);
        assert!(number(&results["checks"]["gears.contact"]["utilisation"]) > 0.6, "{index}");
        for (name, method, inputs) in elements(&results, teeth(index)) {
            alone += &format!("- {{id: d{index}-{name}, method: {method}, inputs: {{{inputs}}}}}\n");
        }
    }

    let alone = Sandbox::with(&alone);
    alone.compute().passes();
    for index in 0..duties().len() {
        let whole = drives.results(&format!("d{index}"));
        for (name, ..) in elements(&whole, teeth(index)) {
            let own = alone.results(&format!("d{index}-{name}"));
            let checks = own["checks"].as_object().unwrap();
            assert!(!checks.is_empty());
            for (check, outcome) in checks {
                let within = &whole["checks"][format!("{name}.{check}")];
                assert_close(number(&outcome["utilisation"]), number(&within["utilisation"]), 1e-9);
            }
        }
    }
}

#[test]
fn a_sweep_over_the_range_designs_every_drive_as_a_single_run_does() {
    let keys = "sweep: {F: {from: 2 kN, to: 7 kN, points: 11}, \
                v: {from: 0.7 m/s, to: 1.5 m/s, points: 9}, D: {from: 250 mm, to: 400 mm, points: 7}, teeth: [spur, helical]}";
    let sandbox = drive("F: 4.5 kN, v: 1.1 m/s, D: 325 mm", keys);
    sandbox.compute().passes();
    let (results, rows) = (sandbox.results("a"), sandbox.points("a"));
    assert_eq!(results["sweep"]["passed"], 11 * 9 * 7 * 2);
    let cell = |row: usize, name: &str| rows[row][name].parse::<f64>().unwrap();
    assert!((0..rows.len()).all(|row| cell(row, "gears.contact") > 0.6));
    assert_close(cell(rows.len() / 2, "volume [dm^3]"), shown(&results, "volume"), 1e-12);
}

#[test]
fn a_duty_that_no_part_meets_fails_and_names_the_part() {
    for (duty, check, reason) in [
        ("F: 30 kN, v: 1.5 m/s, D: 300 mm", "motor_power", "Motor: no row"),
        ("F: 3 kN, v: 0.2 m/s, D: 500 mm", "overall_ratio", "Motor: no row"),
        ("F: 4 kN, v: 1.1 m/s, D: 315 mm, chain.K: 40", "chain.pressure", "Chain"),
        (
            "F: 4 kN, v: 1.1 m/s, D: 315 mm, output_bearing.a_23: 1e-4",
            "output_bearing.life",
            "Bearing of the output shaft: no row",
        ),
    ] {
        let sandbox = drive(duty, "");
        sandbox.report().fails().says(reason);
        assert_eq!(sandbox.results("a")["checks"][check]["pass"], false, "{duty}");
    }
}

#[test]
fn the_smallest_reducer_is_the_least_of_those_that_pass() {
    let ratios = "[2, 2.5, 2.8, 3.15, 3.55, 4, 5, 6.3]";
    let keys = format!("sweep: {{u_g: {ratios}}}, optimise: {{minimise: volume, vary: {{u_g: {ratios}}}}}");
    let sandbox = drive("F: 4 kN, v: 1.1 m/s, D: 315 mm", &keys);
    sandbox.compute().passes();
    let rows = sandbox.points("a");
    let volumes = rows.iter().filter(|row| row["status"] == "pass").map(|row| row["volume [dm^3]"].parse().unwrap());
    assert_eq!(rows[0]["status"], "fail");
    assert_close(
        1e3 * number(&sandbox.results("a")["optimum"]["objective"]),
        volumes.fold(f64::INFINITY, f64::min),
        1e-12,
    );
}

#[test]
fn given_parts_are_checked_and_a_fast_motor_is_no_failure() {
    let duty = "F: 4 kN, v: 1.6 m/s, D: 160 mm, eta: 0.885";
    drive(&format!("{duty}, motor: АИР112M2"), "").compute().passes();
    let sandbox = drive(&format!("{duty}, bearing_2: 104"), "");
    sandbox.compute().fails();
    for check in ["output_end", "output_shaft.fatigue", "output_bearing.life"] {
        assert_eq!(sandbox.results("a")["checks"][check]["pass"], false, "{check}");
    }
    drive("F: 4 kN, v: 1.6 m/s, D: 160 mm, eta: 0.95", "")
        .compute()
        .refused()
        .says("more than the coupling and the reducer");
}
