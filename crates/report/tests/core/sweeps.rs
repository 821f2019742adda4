//! Grid sweeps: their order, their table, frozen designs and invalid points.

use crate::common::studies::{bracket, column};
use crate::harness::{BRACKET, Sandbox};

#[test]
fn a_frozen_design_keeps_its_preload_and_thread() {
    let sweep = "sweep: {F: [6 kN, 12 kN, 24 kN, 500 kN]}";
    let resized = bracket(sweep);
    resized.compute().passes();
    assert_eq!(column(&resized, "thread"), ["M10", "M12", "M16", ""]);
    assert_eq!(column(&resized, "status"), ["pass", "pass", "pass", "invalid"]);
    let frozen = bracket(&format!("design: frozen, {sweep}"));
    frozen.compute().passes();
    assert_eq!(
        (column(&frozen, "Q [kN]"), column(&frozen, "thread")),
        (vec!["47.3".to_owned(); 4], vec!["M12".to_owned(); 4])
    );
    assert_eq!(column(&frozen, "status"), ["pass", "pass", "fail", "fail"]);
    assert_eq!(column(&frozen, "delta [mm]")[3], "");
}

#[test]
fn all_points_count_only_when_required() {
    bracket("require: all-points, design: resized, sweep: {F: [6 kN, 24 kN]}").compute().passes();
    bracket("require: all-points, design: frozen, sweep: {F: [6 kN, 24 kN]}").compute().fails();
    bracket("require: all-points, design: resized, sweep: {F: [6 kN, 500 kN]}").compute().fails();
}

#[test]
fn charts_are_picked_or_named_and_survive_odd_data() {
    let sweeps = [
        ("sweep: {F: {from: 1 kN, to: 20 kN, points: 5}}", "nominal point"),
        ("design: frozen, sweep: {F: [5 kN, 20 kN], f: [0.1, 0.2]}", "boundary"),
        ("sweep: {F: {from: 1 kN, to: 900 kN, points: 9, scale: log}, z: [1, 2, 3], grade: [4.6, 8.8]}", "be computed"),
        ("sweep: {F: [12 kN]}, charts: [{x: F, y: [P_1, P_2]}]", "nominal point"),
        (
            "sweep: {Q: [0 kN, 1 kN], thread: [M8, M12]}, charts: [{x: Q, y: delta, scale: log}, {x: thread, y: Q}, {x: Q, y: slip, by: thread}]",
            "M12",
        ),
    ];
    for (keys, label) in sweeps {
        let sandbox = bracket(keys);
        sandbox.report().passes();
        let charts = sandbox.figures("a").into_iter().filter(|file| file.0.starts_with("sweep"));
        let charts: String = charts.map(|file| String::from_utf8(file.1).unwrap()).collect();
        assert!(charts.contains(label) && !charts.contains("NaN"), "{keys}");
    }
}

#[test]
fn a_chart_of_huge_values_is_drawn() {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: a, {BRACKET}, sweep: {{F: {{from: 1e300 kN, to: 20 kN, points: 31}}, f: [0.1, 0.2]}}}}"
    ));
    sandbox.report().passes();
    assert!(sandbox.figure("a", "sweep-1.svg").len() < 1_000_000);
}
