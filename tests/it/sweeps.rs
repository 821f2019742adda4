//! A sweep's points as CSV and Parquet.

use polars::prelude::{ParquetReader, SerReader};

use crate::common::studies::{bracket, column};
use crate::harness::{Sandbox, assert_close, repository};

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
