//! The wire rope: a published conductor, the source's own procedure, and properties.

use std::f64::consts::{PI, TAU};

use fastrand::Rng;

use crate::harness::{Sandbox, assert_close, si};

const STRAND: &str = "L: 50 mm, d_0: 1 mm, layers: [{n: 6, delta: 1 mm, beta: 15 deg, T_0: 150 N}]";

fn rope(inputs: &str, keys: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, method: wire-rope-isolator, inputs: {{{inputs}}}, {keys}}}"))
}

/// The bending stiffnesses that RTE's slenderpy gives for ASTER 570.
#[test]
fn published_conductor() {
    let layers = [9.1521, 10.9419, 11.7026, 12.1235].iter().zip(1..).map(|(beta, k)| {
        format!("{{n: {}, delta: 3.45 mm, r: {} mm, beta: {beta} deg, T_0: 500 N}}", 6 * k, 3.45 * f64::from(k))
    });
    let sandbox = rope(
        &format!(
            "L: 0.3 m, P: 100 N, E: 68 GPa, d_0: 3.45 mm, theory: spreading, layers: [{}]",
            layers.collect::<Vec<_>>().join(", ")
        ),
        "",
    );
    sandbox.compute().passes();
    assert!((68e9 * si(&sandbox.results("a"), "I_min") - 28.28).abs() < 0.005);
    assert!((68e9 * si(&sandbox.results("a"), "I_max") - 2155.07).abs() < 0.005);
}

/// Loads the whole rope from one slip to the next, adding Mohr's integral for each stage.
#[test]
fn the_stage_by_stage_procedure_agrees() {
    let (sections, length, force, beta) = (60, 0.05, 3.0, 15f64.to_radians());
    let sandbox = rope(&format!("{STRAND}, P: {force} N, K: {sections}"), "accept: {K: Both sum the same sections}");
    sandbox.compute().passes();
    let value = |name: &str| si(&sandbox.results("a"), name);
    let (area, radius, friction, loose, step) =
        (PI * 0.25e-6, value("r[1]"), value("tau[1]"), value("I_min"), length / f64::from(sections));
    let element = |x: f64, index: i32| {
        let phi = TAU * f64::from(index) / 6.0 + x * beta.tan() / radius;
        (
            area / beta.cos() * (radius * phi.sin()).powi(2),
            friction
                / (area * beta.cos().powi(2) * beta.sin() * (radius / beta.tan() * phi.sin() + x * phi.cos()).abs()),
        )
    };
    // Each section: x, u, and its elements that still stick.
    let mut all: Vec<(f64, f64, Vec<_>)> = (0..sections)
        .map(|at| (f64::from(at) + 0.5) * step)
        .map(|x| (x, 0.0, (0..6).map(|index| element(x, index)).collect()))
        .collect();
    let moment = |stuck: &[(f64, f64)]| loose + stuck.iter().map(|element| element.0).sum::<f64>();
    let (mut load, mut deflection, mut work) = (0.0, 0.0, 0.0);
    while load < force {
        let rise = all
            .iter()
            .flat_map(|(_, u, stuck)| stuck.iter().map(|element| (element.1 - *u) * moment(stuck)))
            .fold(force - load, f64::min);
        let added: f64 = all
            .iter()
            .map(|(x, _, stuck)| {
                rise * ((x + step / 2.0).powi(3) - (x - step / 2.0).powi(3)) / (3.0 * 200e9 * moment(stuck))
            })
            .sum();
        (work, load, deflection) = (work + (load + rise / 2.0) * added, load + rise, deflection + added);
        for (_, u, stuck) in &mut all {
            *u += rise / moment(stuck);
            stuck.retain(|element| element.1 > *u * (1.0 + 1e-13));
        }
    }
    assert_close(value("Y"), deflection, 1e-10);
    assert_close(value("Delta_W"), 8.0 * work - 4.0 * force * deflection, 1e-10);
}

#[test]
fn loops_close_and_hold_their_energy_between_the_two_stiffnesses() {
    let mut rng = Rng::with_seed(5);
    for theory in ["lapshov", "spreading"].repeat(4) {
        let layers: Vec<String> = (1..=rng.usize(1..=3))
            .map(|k| {
                format!(
                    "{{n: {}, delta: 1 mm, r: {} mm, beta: {} deg, T_0: {} N}}",
                    5 * k,
                    1.05 * k as f64,
                    rng.usize(8..25),
                    rng.usize(50..300)
                )
            })
            .collect();
        let inputs = format!(
            "L: {} mm, P: {} N, d_0: 1 mm, theory: {theory}, layers: [{}]",
            rng.usize(40..90),
            rng.usize(6..20),
            layers.join(", ")
        );
        let keys = "sweep: {P: {from: 0.01 N, to: 1 kN, points: 30, scale: log}}, \
            accept: {deflection: Only the loops are tested, stress: Only the loops are tested}";
        let sandbox = rope(&inputs, keys);
        sandbox.compute().passes();
        let results = sandbox.results("a");
        let outer = sandbox.series("a", "loops").into_iter().filter(|row| row["loop"] == "5.0");
        let points: Vec<[f64; 2]> =
            outer.map(|row| ["deflection [m]", "force [N]"].map(|name| row[name].parse().unwrap())).collect();
        (0..2).for_each(|axis| assert_close(points[points.len() - 1][axis], points[0][axis], 1e-12));
        assert_close(
            points.windows(2).map(|pair| (pair[1][0] - pair[0][0]) * (pair[0][1] + pair[1][1]) / 2.0).sum(),
            si(&results, "Delta_W"),
            2e-3,
        );

        let stiffness = |name: &str| 3.0 * 200e9 * si(&results, name) / si(&results, "L").powi(3) / 1e3;
        for row in sandbox.points("a") {
            let [force, loss, found] =
                ["P [N]", "Delta_W [mJ]", "k_eq [N/mm]"].map(|name| row[name].parse::<f64>().unwrap());
            assert!(stiffness("I_min") < found && found <= stiffness("I_max") * (1.0 + 1e-12), "{row:?}");
            assert!(
                if force <= si(&results, "P_s") {
                    loss == 0.0
                } else {
                    loss > 0.0 || force < 1.3 * si(&results, "P_s")
                },
                "{row:?}"
            );
        }
    }
}

#[test]
fn the_isolator_resonates_as_its_linearised_legs_do() {
    let isolator = |base: &str, force: f64| {
        rope(&format!("{STRAND}, P: {force} N, legs: 4, m: 0.5 kg, a_0: {base}, T_adm: 1.1"), "")
    };
    let faint = isolator("0.05 um", 2.0);
    faint.compute().fails();
    assert_close(
        si(&faint.results("a"), "f_res"),
        (4.0 * 3.0 * 200e9 * si(&faint.results("a"), "I_max") / 0.05f64.powi(3) / 0.5).sqrt() / TAU,
        5e-3,
    );

    let strong = isolator("0.1 mm", 2.0);
    strong.report().fails();
    let at_peak = isolator("0.1 mm", si(&strong.results("a"), "P_res"));
    at_peak.compute();
    // The relative amplitude of a mass on a spring with loss factor η peaks at a √(1 + η²)/η.
    let loss_factor = 2.0 * si(&at_peak.results("a"), "zeta");
    assert_close(si(&strong.results("a"), "Y_res"), 1e-4 * loss_factor.hypot(1.0) / loss_factor, 2e-3);
    assert!(si(&strong.results("a"), "T_res") >= loss_factor.hypot(1.0) / loss_factor * 0.999);
    isolator("5 mm", 2.0).compute().refused().says("doesn't converge");
}

#[test]
fn impossible_ropes_name_their_cause() {
    let faults = [
        ("15 deg", "0 deg", "`beta` must be above 0"),
        ("15 deg", "90 deg", "below 90"),
        ("n: 6", "n: 7, r: 1 mm", "can't fit"),
        ("d_0: 1 mm", "d_0: 1.2 mm", "overlaps"),
    ];
    for (good, bad, message) in faults {
        rope(&format!("{}, P: 1 N", STRAND.replace(good, bad)), "")
            .compute()
            .refused()
            .says(message)
            .says("cases.yaml:2:");
    }
}
