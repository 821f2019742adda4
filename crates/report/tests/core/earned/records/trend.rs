//! A series of records: its level, its end, and the names and patterns that give its order.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::outcome;
use crate::common::signals::{RATES, gaussian, sampled};
use crate::common::trends::{RATE, catalogue, named, record, save};
use crate::harness::{Sandbox, assert_close, si};

fn numbered(count: usize, inputs: &str, samples: impl Fn(usize) -> Vec<f64>) -> Sandbox {
    let sandbox = catalogue(&format!("records: run, interval: 1 h, {inputs}"));
    (0..count).for_each(|index| save(&sandbox, &format!("run/{}.wav", index + 1), &samples(index)));
    sandbox
}

fn with_gains(gains: &[f64]) -> String {
    outcome(&numbered(gains.len(), "", |index| record(index, 0.0, gains[index])))
}

#[track_caller]
fn assert_defect_begins_in(sandbox: &Sandbox, record: f64) {
    assert_eq!((outcome(sandbox).as_str(), si(&sandbox.results("a"), "onset")), ("fail outer", record));
}

#[test]
fn a_level_that_grows_or_dies_is_a_doubt() {
    assert_eq!(with_gains(&[1.0, 1.0, 2.0, 3.0, 4.0, 5.0]), "fail none level");
    assert_eq!(with_gains(&[1.0, 1.0, 8.0, 8.0, 8.0, 8.0]), "fail none level");
    assert_eq!(with_gains(&[1.0, 1.0, 1.0, 40.0, 40.0, 40.0]), "fail none level");
    assert_eq!(with_gains(&[1.0, 1.0, 1.0, 1.0, 0.0, 0.0]), "fail none stopped");
    assert_eq!(with_gains(&[1.0, 1.0, 1.0, 1.0, 1.0, 0.01]), "fail none stopped");
    assert_eq!(with_gains(&[1.0, 1.0, 1.0, 0.22, 0.22, 0.22]), "fail none quiet");
    assert_eq!(with_gains(&[0.0, 0.0, 1.0]), "fail none stopped");
    assert_eq!(with_gains(&[0.01, 1.0, 1.3, 0.0, 0.01, 0.8, 1.1, 1.4]), "pass none");
}

#[test]
fn a_series_that_is_recent_or_lies_between_the_diagnoses_counts() {
    let recent = numbered(8, "", |index| record(index, if index == 6 { 5.0 } else { 0.0 }, 1.0));
    assert_eq!(outcome(&recent), "fail none recent");
    // Of a hundred, the 22nd and the 26th get a whole diagnosis.
    let between = numbered(100, "", |index| record(index, if (22..25).contains(&index) { 5.0 } else { 0.0 }, 1.0));
    assert_eq!((outcome(&between).as_str(), si(&between.results("a"), "onset")), ("fail unclear", 23.0));
}

#[test]
fn a_deeper_defect_of_another_family_is_not_allowed_by_the_first() {
    let modulated = |index: usize| {
        let (mut rng, inner) = (Rng::with_seed(index as u64), if index == 5 { 0.4 } else { 0.0 });
        let line = |rate: f64, time: f64| (TAU * rate * time).cos() + 0.7 * (2.0 * TAU * rate * time).cos();
        sampled(RATE, 2.0, |time| {
            gaussian(&mut rng) * (1.0 + 0.18 * line(RATES[0], time) + inner * line(RATES[1], time))
        })
    };
    assert_eq!(outcome(&numbered(5, "m_adm: 28 %", modulated)), "pass outer");
    assert_eq!(outcome(&numbered(6, "m_adm: 28 %", modulated)), "fail outer other-line");
}

#[test]
fn a_trends_records_are_mended_and_their_clipping_is_a_doubt() {
    let glitched = numbered(4, "", |index| {
        let mut samples = record(index, if index > 1 { 3.0 } else { 0.0 }, 1.0);
        samples[2000 + index] = -9999.0;
        samples
    });
    assert_defect_begins_in(&glitched, 3.0);
    assert!(glitched.results("a")["warnings"].to_string().contains("bridged (4)"));
    let clipped = |index: usize| record(index, 0.0, 1.0).iter().map(|sample| sample.clamp(-0.03, 0.03)).collect();
    assert_eq!(outcome(&numbered(4, "", clipped)), "fail none clipped");
}

#[test]
fn dates_are_put_in_order_however_they_are_written() {
    for (names, hours) in [
        (["26.01.2024.wav", "29.01.2024.wav", "01.02.2024.wav"], 144.0),
        (["11.01.2024.wav", "12.01.2024.wav", "1.2.2024.wav"], 504.0),
        (["30.01.2024_10-30.wav", "31.01.2024_09-15.wav", "01.02.2024_08-30.wav"], 46.0),
        (["12-30-2023.wav", "12-31-2023.wav", "01-01-2024.wav"], 48.0),
        (["p_30122023.wav", "p_31122023.wav", "p_02012024.wav"], 72.0),
        (["30-Jan-2024.wav", "31-Jan-2024.wav", "02-Feb-2024.wav"], 72.0),
        (["Jan 30, 2024.wav", "Jan 31, 2024.wav", "Feb 2, 2024.wav"], 72.0),
        (["2024-3-1 9-30 AM.wav", "2024-3-1 12-30 PM.wav", "2024-3-1 1-30 PM.wav"], 4.0),
    ] {
        let sandbox = named(&names, "records: run");
        assert_defect_begins_in(&sandbox, 3.0);
        assert_close(si(&sandbox.results("a"), "span"), 3600.0 * hours, 1e-12);
    }
    for names in [
        ["26.01.24.wav", "29.01.24.wav", "01.02.24.wav"],
        ["260124.wav", "290124.wav", "010224.wav"],
        ["240126.wav", "240129.wav", "240215.wav"],
        ["11-12-2023.wav", "12-12-2023.wav", "01-02-2024.wav"],
    ] {
        named(&names, "records: run").compute().refused().says("`interval`");
        assert_defect_begins_in(&named(&names, "records: run, interval: 24 h"), 3.0);
    }
}

#[test]
fn an_order_that_the_names_do_not_give_is_not_guessed() {
    let inputs = "records: run, interval: 24 h";
    let both_ways = named(&["11-01-2024.wav", "12-01-2024.wav", "01-02-2024.wav"], inputs);
    both_ways.compute().refused().says("two ways").says("cases.yaml:2:");
    named(&["26.01.2024.wav", "29.01.2024.wav", "2024-02-01.wav"], inputs).compute().refused().says("alike");
    let by_words = named(&["jan_1.wav", "jan_2.wav", "jan_3.wav", "jan_4.wav", "feb_1.wav"], inputs);
    assert!(outcome(&by_words).ends_with("record.order"));
}

#[test]
fn a_pattern_takes_every_record_that_it_means() {
    let with = |names: &[&str], pattern: &str| named(names, &format!("records: '{pattern}', interval: 1 h"));
    assert_defect_begins_in(&with(&["1.wav", "2.wav", "3.Wav", "4.WAV"], "run/*.wav"), 4.0);
    assert_defect_begins_in(&with(&["1 [ch1].wav", "2 [ch1].wav", "3 [ch1].wav"], "run/*[ch1].wav"), 3.0);
    assert_defect_begins_in(&with(&["[a]/1/acc.wav", "[a]/2/acc.wav", "[a]/3/ACC.wav"], "run/[a]/*/acc.wav"), 3.0);
    let nested = ["1.wav", "2.wav", "3.wav", "4/1.wav"];
    assert_eq!(outcome(&with(&nested, "run")), "fail none record.left-out");
    assert_eq!(outcome(&with(&nested, "run/*")), "pass none");
    let deep = ["2024-01-01.wav", "2024-01-02.wav", "a/2024-01-03.wav", "a/b/2024-01-04.wav"];
    assert_defect_begins_in(&with(&deep, "run/**/*"), 4.0);
}
