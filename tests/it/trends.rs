//! A series of records in a folder on disk.

use crate::common::trends::{dated, findings, forty_records, named, record, save, to_failure};
use crate::harness::si;

#[test]
fn a_new_record_is_a_new_run_and_a_bad_one_is_named() {
    let sandbox = forty_records("records: run", dated, |_| (0.0, 1.0));
    sandbox.compute().exits(0);
    save(&sandbox, &dated(40), &record(40, 6.0, 1.0));
    sandbox.compute().exits(1);
    save(&sandbox, &dated(7), &record(7, 0.0, 1.0)[..900]);
    sandbox.compute().exits(2).says("2024.02.28.07.30.00").says("too short");
    sandbox.write(&dated(7), "%PDF-1.7");
    sandbox.compute().exits(2).says("2024.02.28.07.30.00");
    sandbox.write("run/spare.wav", "");
    sandbox.compute().exits(2).says("`spare.wav` has no date");
    sandbox.edit("cases.yaml", "records: run", "records: 'run/1999*'");
    sandbox.compute().exits(2).says("there are no records");
    sandbox.edit("cases.yaml", "'run/1999*'", &dated(1));
    sandbox.compute().exits(2).says("at least three records");
}

#[test]
fn a_trend_is_the_same_for_any_jobs() {
    let sandbox = forty_records("records: run", dated, to_failure);
    sandbox.write("run/README.txt", "Rig 2");
    sandbox.report(&[]).exits(1);
    sandbox.report(&["--jobs", "1", "--out", "alone"]).exits(1);
    assert_eq!(sandbox.read("out/a/results.json"), sandbox.read("alone/a/results.json"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_name_that_is_not_utf_8_is_a_record_like_any_other() {
    use std::os::unix::ffi::OsStrExt;
    for records in ["run", "run/*.wav"] {
        let sandbox = named(&["2024-01-01.wav", "2024-01-02.wav", "last"], &format!("records: '{records}'"));
        let name = std::ffi::OsStr::from_bytes(b"\xed\xe0\xf1\xee\xf1 2024-01-03.wav");
        std::fs::rename(sandbox.path("run/last"), sandbox.path("run").join(name)).unwrap();
        sandbox.compute().exits(1);
        let results = sandbox.results("a");
        assert_eq!((findings(&results).as_str(), si(&results, "onset")), ("fail outer", 3.0));
        sandbox.report(&["--no-pdf", "--shard", "1/2", "--out", "part"]);
    }
}
