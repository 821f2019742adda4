//! A bearing through a series of synthetic records, whose defect begins in a known one.

use crate::bearing::diagnose;
use crate::common::trends::{dated, forty_records, to_failure};
use crate::harness::{assert_close, si};

#[test]
fn a_run_to_failure_has_its_defect_its_onset_and_its_lead() {
    let sandbox = forty_records("records: run", dated, to_failure);
    sandbox.write("run/README.txt", "Rig 2");
    sandbox.report().fails().says("stopped machine (3): 2024.02.28.09.30.00, 2024.02.29.14.30.00");
    let results = sandbox.results("a");
    assert_eq!((&results["choices"]["diagnosis"], si(&results, "onset")), (&"outer".into(), 21.0));
    assert_close(si(&results, "lead"), 12.0 * 3600.0, 1e-12);
    let text = sandbox.words("a");
    assert!(text.contains("record 21, 2024.02.28.20.30.00"), "{text}");
}

#[test]
fn names_without_times_are_counted_and_need_an_interval() {
    let sandbox =
        forty_records("records: 'r/*.wav', interval: 10 min", |index| format!("r/{}.wav", index + 1), to_failure);
    sandbox.write("r/notes.csv", "a,b");
    assert_close(si(&diagnose(&sandbox), "lead"), 12.0 * 600.0, 1e-12);
    sandbox.edit("cases.yaml", ", interval: 10 min", "");
    sandbox.compute().refused().says("`interval`");
}

#[test]
fn only_a_series_that_lasts_is_held_against_the_bearing() {
    type Course = fn(usize) -> (f64, f64);
    let courses: [(Course, &str, Option<f64>); 5] = [
        (|_| (0.0, 1.0), "none", None),
        (|index| (if index == 20 { 5.0 } else { 0.0 }, 1.0), "none", None),
        (|index| (if (10..18).contains(&index) { 5.0 } else { 0.0 }, 1.0), "unclear", Some(11.0)),
        (|_| (5.0, 1.0), "outer", Some(1.0)),
        (|index| (if index >= 38 { 5.0 } else { 0.0 }, 1.0), "outer", Some(39.0)),
    ];
    for (course, diagnosis, onset) in courses {
        let results = diagnose(&forty_records("records: run/", dated, course));
        assert_eq!(
            (&results["choices"]["diagnosis"], results["values"]["onset"]["si"].as_f64()),
            (&diagnosis.into(), onset)
        );
        assert_eq!(results["status"] == "pass", diagnosis == "none");
        assert!(results["values"]["lead"].is_null());
    }
}
