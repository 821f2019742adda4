//! Grid sweeps: their order, their table, frozen designs and invalid points.

use polars::prelude::{ParquetReader, SerReader};

use crate::harness::{BRACKET, Sandbox, assert_close, repository};

fn bracket(keys: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, {BRACKET}, {keys}}}"))
}

fn column(sandbox: &Sandbox, name: &str) -> Vec<String> {
    sandbox.rows("out/a/sweep.csv").iter().map(|row| row[name].clone()).collect()
}

#[test]
fn the_last_key_varies_fastest() {
    let sandbox = bracket(
        "sweep: {F: {from: 1 kN, to: 100 kN, points: 3, scale: log}, L: {from: 0.3 m, to: 0.55 m, step: 100 mm}}, record: [N]",
    );
    sandbox.compute().exits(0);
    assert_eq!(column(&sandbox, "F [kN]"), ["1.0", "1.0", "1.0", "10.0", "10.0", "10.0", "100.0", "100.0", "100.0"]);
    assert_eq!(column(&sandbox, "L [mm]")[..4], ["300.0", "400.0", "500.0", "300.0"]);
    let head = "F [kN],L [mm],Q [kN],P_1 [kN],P_2 [kN],V_0 [kN],delta [mm],sigma [MPa],thread,N [kN],contact,slip,opening,bolt,status";
    assert_eq!(sandbox.read("out/a/sweep.csv").lines().next(), Some(head));
}

#[test]
fn parquet_holds_every_point_in_order_across_batches() {
    let method = "inputs: {x: {default: 1}, y: {default: 1}}\nsteps:\n- let: z = 1000 * x + y\n- let: r = sqrt(y - 2)\n- {check: x <= 100, id: small}";
    let sandbox = Sandbox::with_method(
        method,
        "inputs: {y: 2}, sweep: {x: {from: 1, to: 200, step: 1}, y: {from: 1, to: 999, step: 1}}",
    );
    sandbox.report(&["--no-pdf"]).exits(0);
    let frame = ParquetReader::new(std::fs::File::open(sandbox.path("out/a/sweep.parquet")).unwrap()).finish().unwrap();
    let expected = (1..=200).flat_map(|x| (1..=999).map(move |y| Some(f64::from(1000 * x + y))));
    assert!(frame.column("z").unwrap().f64().unwrap().iter().eq(expected));
    assert_eq!(["r", "small", "status"].map(|name| frame.column(name).unwrap().null_count()), [200, 200, 0]);
    let sweep = &sandbox.results("a")["sweep"];
    assert_eq!(
        ["points", "passed", "failed", "invalid"].map(|key| sweep[key].as_u64().unwrap()),
        [199_800, 99_800, 99_800, 200]
    );
    assert_eq!(sweep["reasons"], serde_json::json!({"`r` can't be computed": 200}));
    assert_eq!((&sweep["values"]["z"]["min"], &sweep["values"]["z"]["max"]), (&1001.0.into(), &200_999.0.into()));
    assert_close(sweep["values"]["z"]["mean"].as_f64().unwrap(), 101_000.0, 1e-14);
}

#[test]
fn a_frozen_design_keeps_its_preload_and_thread() {
    let sweep = "sweep: {F: [6 kN, 12 kN, 24 kN, 500 kN]}";
    let resized = bracket(sweep);
    resized.compute().exits(0);
    assert_eq!(column(&resized, "thread"), ["M10", "M12", "M16", ""]);
    assert_eq!(column(&resized, "status"), ["pass", "pass", "pass", "invalid"]);
    let frozen = bracket(&format!("design: frozen, {sweep}"));
    frozen.compute().exits(0);
    assert_eq!(
        (column(&frozen, "Q [kN]"), column(&frozen, "thread")),
        (vec!["47.3".to_owned(); 4], vec!["M12".to_owned(); 4])
    );
    assert_eq!(column(&frozen, "status"), ["pass", "pass", "fail", "fail"]);
    assert_eq!(column(&frozen, "delta [mm]")[3], "");
}

#[test]
fn all_points_count_only_when_required() {
    bracket("require: all-points, design: resized, sweep: {F: [6 kN, 24 kN]}").compute().exits(0);
    bracket("require: all-points, design: frozen, sweep: {F: [6 kN, 24 kN]}").compute().exits(1);
    bracket("require: all-points, design: resized, sweep: {F: [6 kN, 500 kN]}").compute().exits(1);
}

#[test]
fn any_number_of_jobs_gives_the_same_bytes() {
    let sandbox = bracket(
        "design: frozen, sweep: {F: {from: 1 kN, to: 30 kN, points: 50}, alpha: {from: 0°, to: 90°, points: 41}, f: {from: 0.1, to: 0.2, points: 73}}",
    );
    for jobs in ["1", "2", "5"] {
        sandbox.report(&[&repository("cases/wall-crane.yaml"), "--csv", "--jobs", jobs, "--out", jobs]).exits(0);
    }
    assert!(sandbox.tree("1").contains_key("a/sweep.parquet") && sandbox.tree("1").contains_key("a/report.pdf"));
    sandbox.assert_same_trees("1", "2");
    sandbox.assert_same_trees("1", "5");
    assert!(sandbox.tree("1")["a/report.pdf"].len() < 600_000);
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
        sandbox.report(&[]).exits(0);
        let charts = sandbox.tree("out/a/figures").into_iter().filter(|file| file.0.starts_with("sweep"));
        let charts: String = charts.map(|file| String::from_utf8(file.1).unwrap()).collect();
        assert!(charts.contains(label) && !charts.contains("NaN"), "{keys}");
    }
}

#[test]
fn a_chart_of_huge_values_is_drawn() {
    let sandbox = Sandbox::with(&format!(
        "cases:\n- {{id: a, {BRACKET}, sweep: {{F: {{from: 1e300 kN, to: 20 kN, points: 31}}, f: [0.1, 0.2]}}}}"
    ));
    sandbox.report(&[]).exits(0);
    assert!(sandbox.read("out/a/figures/sweep-1.svg").len() < 1_000_000);
}
