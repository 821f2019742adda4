//! The press-threaded joint: published beams, the source's determinant, and properties.

use std::f64::consts::{PI, TAU};

use fastrand::Rng;
use serde_json::Value;

use crate::harness::{Sandbox, assert_close, si};
use crate::properties::assert_rows_equal_single_runs;

pub const JOINT: &str = "method: press-threaded-joint, inputs: {d_1: 16 mm, l_1: 90 mm, d_s: 12 mm, D_s: 20 mm, b: 10 mm, d_t: 10 mm, \
    P_t: 1 mm, D_n: 17 mm, H: 8 mm, l_e: 12 mm, c_1: 5e9 N/m, a_1: 5e5 N*m/rad, P: 10 MPa, Q: 2 kN}";

fn changed(keys: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: base, {JOINT}}}\n- {{id: a, extends: base, {keys}}}"))
}

/// A user's method on the solver: a uniform beam of 1 m whose last spans are empty, so that the sleeve sits at its tip.
fn uniform_beam(with: &str, count: usize) -> Vec<f64> {
    let method = format!(
        "inputs: {{modes: {{count: {count}}}}}\nsteps:\n- let: l = 1[m]\n- let: d = 10[mm]\n- let: E = 200[GPa]\n- let: rho = 8000[kg/m^3]\n\
         - let: EI = E * pi * d^4 / 64\n- let: m = rho * pi * d^2 / 4 * l\n- let: rigid = 1e9 * EI / l^3\n- solve: joint-frequencies\n  for: modes\n  gives: {{f: {{unit: Hz}}}}\n  \
         with: {{l_1: l / 3, l_2: l, l_3: l, l_4: l, l_5: l, l_k: l, l_c: l, l_p: l, d_1: d, d_2: d, d_3: d, d_4: d, d_5: d, c_1: 1e6 * rigid, {with}}}\n\
         - {{each: modes, steps: [let: z = angular(f) * sqrt(m * l^3 / EI)]}}"
    );
    let sandbox = Sandbox::with_method(&method, "");
    sandbox.compute().passes();
    (1..=count).map(|mode| si(&sandbox.results("a"), &format!("z[{mode}]"))).collect()
}

/// ω L² √(ρA/EI) of a uniform cantilever: plain, with a tip mass equal to its own, and pinned with a root spring of EI/L.
#[test]
fn published_cantilevers() {
    let published: [(&str, &[f64], f64); 3] = [
        ("bodies: 0, a_1: 1e6 * rigid * l^2", &[3.516_015, 22.034_49, 61.697_21], 3e-7),
        (
            "bodies: 1, a_1: 1e6 * rigid * l^2, m_1: m, c_2: rigid, a_2: EI / l",
            &[1.557_298, 16.250_09, 50.895_84, 105.198_3, 179.232_0],
            5e-7,
        ),
        ("bodies: 0, a_1: EI / l", &[1.557_30, 16.250_1], 4e-6),
    ];
    for (with, values, tolerance) in published {
        uniform_beam(with, values.len())
            .iter()
            .zip(values)
            .for_each(|(found, value)| assert_close(*found, *value, tolerance));
    }
}

#[test]
fn high_and_double_roots_are_not_missed() {
    for (index, found) in uniform_beam("bodies: 0, a_1: 1e6 * rigid * l^2", 40).iter().enumerate().skip(8) {
        assert_close(*found, ((index as f64 + 0.5) * PI).powi(2), 1e-9);
    }
    // Two tiny bodies with all four of their own frequencies at z = 10, between the beam's first two.
    let bodies = "bodies: 2, a_1: 1e6 * rigid * l^2, m_1: 1e-12 * m, m_3: 1e-12 * m, m_2: 1e-12 * m * l^2, m_4: 1e-12 * m * l^2, \
        c_2: 1e-10 * EI / l^3, c_5: 1e-10 * EI / l^3, a_2: 1e-10 * EI / l, a_5: 1e-10 * EI / l";
    uniform_beam(bodies, 6)
        .iter()
        .zip([3.516_015, 10.0, 10.0, 10.0, 10.0, 22.034_49])
        .for_each(|(found, value)| assert_close(*found, value, 3e-7));
}

/// The sign of the determinant of order 24: four Krylov constants for each span, and the bodies' four coordinates.
fn determinant_sign(results: &Value, frequency: f64) -> f64 {
    let (value, square) = (|name: &str| si(results, name), (TAU * frequency).powi(2));
    let ends = [0.0, value("l_1"), value("l_2"), value("l_3"), value("l_4"), value("l_5")];
    let diameters = ["d_1", "d_s", "d_s", "d_p", "d_p"].map(value);
    type Form = [f64; 24];
    let sum = |terms: &[(f64, Form)]| -> Form {
        std::array::from_fn(|at| terms.iter().map(|(factor, form)| factor * form[at]).sum())
    };
    let body = |index: usize| -> Form { std::array::from_fn(|at| f64::from(at == 20 + index)) };
    // y, y′, EI y″ or EI y‴ at the start or the end of a span.
    let beam = |span: usize, at_end: bool, order: usize| -> Form {
        let stiffness = value("E") * PI * diameters[span].powi(4) / 64.0;
        let beta = (value("rho") * PI * diameters[span].powi(2) / 4.0 * square / stiffness).powf(0.25);
        let x = if at_end { beta * (ends[span + 1] - ends[span]) } else { 0.0 };
        let krylov = [x.cosh() + x.cos(), x.sinh() + x.sin(), x.cosh() - x.cos(), x.sinh() - x.sin()];
        let scale = beta.powi(order as i32) * if order > 1 { stiffness } else { 1.0 };
        std::array::from_fn(|at| if at / 4 == span { scale * krylov[(at + 4 - order) % 4] } else { 0.0 })
    };
    let (arm_3, arm_c, arm_p) = (ends[1] - ends[2], ends[3] - ends[2], ends[3] - ends[4]);
    let force = |name: &str, terms: &[(f64, Form)]| sum(&[(value(name), sum(terms))]);
    let [c_2, a_2] =
        [("c_2", 0), ("a_2", 1)].map(|(name, order)| force(name, &[(1.0, body(order)), (-1.0, beam(1, true, order))]));
    let [c_5, a_5] = [("c_5", 0), ("a_5", 1)]
        .map(|(name, order)| force(name, &[(1.0, body(2 + order)), (-1.0, beam(3, true, order))]));
    let c_3 = force("c_3", &[(1.0, body(0)), (arm_3, body(1)), (-1.0, beam(0, true, 0))]);
    let a_3 = force("a_3", &[(1.0, body(1)), (-1.0, beam(0, true, 1))]);
    let c_4 = force("c_4", &[(1.0, body(0)), (arm_c, body(1)), (-1.0, body(2)), (-arm_p, body(3))]);
    let a_4 = force("a_4", &[(1.0, body(1)), (-1.0, body(3))]);

    let mut rows = vec![
        sum(&[(1.0, beam(0, false, 3)), (value("c_1"), beam(0, false, 0))]),
        sum(&[(1.0, beam(0, false, 2)), (-value("a_1"), beam(0, false, 1))]),
        beam(4, true, 2),
        beam(4, true, 3),
        sum(&[(1.0, c_2), (1.0, c_3), (1.0, c_4), (-square * value("m_1"), body(0))]),
        sum(&[(1.0, a_2), (1.0, a_3), (1.0, a_4), (arm_3, c_3), (arm_c, c_4), (-square * value("m_2"), body(1))]),
        sum(&[(1.0, c_5), (-1.0, c_4), (-square * value("m_3"), body(2))]),
        sum(&[(1.0, a_5), (-1.0, a_4), (-arm_p, c_4), (-square * value("m_4"), body(3))]),
    ];
    let none = [0.0; 24];
    for (span, (lateral, angular)) in [(c_3, a_3), (c_2, a_2), (none, none), (c_5, a_5)].into_iter().enumerate() {
        let jumps = [(0.0, none), (0.0, none), (1.0, angular), (-1.0, lateral)];
        rows.extend(
            jumps.into_iter().enumerate().map(|(order, jump)| {
                sum(&[(1.0, beam(span + 1, false, order)), (-1.0, beam(span, true, order)), jump])
            }),
        );
    }
    let mut sign = 1.0;
    rows.iter_mut()
        .for_each(|row| *row = sum(&[(1.0 / row.iter().fold(0.0, |most: f64, entry| most.max(entry.abs())), *row)]));
    for column in 0..24 {
        let pivot = (column..24).max_by(|a, b| rows[*a][column].abs().total_cmp(&rows[*b][column].abs())).unwrap();
        rows.swap(column, pivot);
        sign *= rows[column][column].signum() * if pivot == column { 1.0 } else { -1.0 };
        (column + 1..24).for_each(|row| {
            rows[row] = sum(&[(1.0, rows[row]), (-rows[row][column] / rows[column][column], rows[column])])
        });
    }
    sign
}

#[test]
fn the_determinant_of_order_24_has_these_roots_and_no_others() {
    for inputs in ["", "P: 0.05 MPa, Q: 3 N", "l_1: 30 mm, D_s: 60 mm, b: 25 mm, l_e: 40 mm, a_1: 900 N*m/rad"] {
        let sandbox = changed(&format!("inputs: {{{inputs}}}"));
        sandbox.compute().passes();
        let results = sandbox.results("a");
        let roots: Vec<f64> = (1..=6).map(|mode| si(&results, &format!("f_{mode}"))).collect();
        for root in &roots {
            assert_ne!(
                determinant_sign(&results, root * (1.0 - 1e-8)),
                determinant_sign(&results, root * (1.0 + 1e-8)),
                "{inputs}: {root}"
            );
        }
        let signs: Vec<f64> = (1..=1500)
            .map(|step| determinant_sign(&results, roots[5] * 1.0001 * (f64::from(step) / 1500.0).powi(2)))
            .collect();
        assert_eq!(signs[20..].windows(2).filter(|pair| pair[0] != pair[1]).count(), 6, "{inputs}");
        assert_close(["w_axle[4]", "w_sleeve[4]", "w_nut[4]"].iter().map(|name| si(&results, name)).sum(), 1.0, 1e-12);
    }
}

#[test]
fn a_stiffer_spring_never_lowers_a_frequency() {
    for spring in ["c_1", "a_1", "c_2", "a_2", "c_3", "a_3", "c_4", "a_4", "c_5", "a_5"] {
        let unit = if spring.starts_with('c') { "kN/m" } else { "N*mm/rad" };
        let sandbox = changed(&format!(
            "sweep: {{Q: [5 N, 2 kN], {spring}: {{from: 10 {unit}, to: 1e9 {unit}, points: 40, scale: log}}}}"
        ));
        sandbox.compute().passes();
        let rows = sandbox.points("a");
        assert_eq!(rows[0].len(), 2 + 6 + 1);
        for (pair, mode) in rows
            .chunks(40)
            .flat_map(|run| run.windows(2))
            .flat_map(|pair| (1..=6).map(move |mode| (pair, format!("f_{mode} [Hz]"))))
        {
            assert!(
                pair[1][&mode].parse::<f64>().unwrap() >= pair[0][&mode].parse::<f64>().unwrap() * (1.0 - 1e-8),
                "{pair:?}"
            );
        }
    }
}

fn diagnosed(state: &str, modes: &[usize], sd: &str) -> Value {
    let made = changed(&format!("inputs: {{{state}}}"));
    made.compute().passes();
    let rows: Vec<String> = modes
        .iter()
        .map(|mode| format!("{{mode: {mode}, f: {} Hz{sd}}}", si(&made.results("a"), &format!("f_{mode}"))))
        .collect();
    let sandbox = changed(&format!("inputs: {{measured: [{}]}}", rows.join(", ")));
    // One mode can't rule out a loose joint.
    sandbox.compute().fails_if(modes.len() == 1);
    sandbox.results("a")
}

#[test]
fn frequencies_give_back_the_state_that_made_them() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..8 {
        let (pressure, force) = (10f64.powf(2.7 * rng.f64() - 0.7), 10f64.powf(2.5 * rng.f64() + 1.7));
        let results = diagnosed(&format!("P: {pressure} MPa, Q: {force} N"), &[1, 2, 3, 4, 5, 6], "");
        assert_close(si(&results, "P_est"), pressure * 1e6, 0.02);
        assert_close(si(&results, "Q_est"), force, 0.02);
        assert!(si(&results, "Q_low") < force && force < si(&results, "Q_high"));
    }
}

#[test]
fn the_report_says_when_the_data_cannot_tell() {
    let warnings = |modes: &[usize], sd: &str| diagnosed("P: 3 MPa, Q: 1 kN", modes, sd)["warnings"].to_string();
    assert!(
        warnings(&[1], "").contains("can't tell the fit pressure")
            && warnings(&[1], "").contains("can't tell the clamp force")
    );
    assert!(!warnings(&[2, 3, 4, 5, 6], ", sd: 1 Hz").contains("can't tell"));
    changed("inputs: {measured: [{mode: 1, f: 700 Hz}, {mode: 8, f: 9 kHz}]}")
        .report()
        .fails()
        .says("can't be trusted");
}

#[test]
fn impossible_joints_name_their_cause() {
    changed("inputs: {D_s: 11 mm}").compute().refused().says("must be larger than its bore").says("cases.yaml:3:");
    changed("inputs: {Q: 0 kN}").compute().refused().says("the nut is held by nothing");
    changed("inputs: {P: 0 MPa, scheme: press-fit}").compute().refused().says("the sleeve is held by nothing");
    changed("inputs: {a_1: 0 N*m/rad}").compute().refused().says("the axle is held by nothing");
    changed("sweep: {Q: [1 kN]}, record: [P_est]").compute().refused().says("nominal point only");
}

#[test]
fn a_row_of_a_sweep_equals_the_point_run_alone() {
    let sweep = "record: [S_Q], sweep: {scheme: [press-threaded, press-fit, bare, massless], P: [0 MPa, 1 MPa, 30 MPa], Q: [0 kN, 1 kN]}";
    assert_rows_equal_single_runs(
        &Sandbox::with(&format!("cases:\n- {{id: a, {JOINT}, {sweep}}}")),
        &["scheme", "P", "Q"],
        1,
    );
}
