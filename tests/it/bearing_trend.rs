//! A bearing through a series of synthetic records, whose defect begins in a known one.

use std::f64::consts::TAU;

use fastrand::Rng;

use crate::bearing::{BEARING, RATES, diagnose, gaussian, sampled};
use crate::harness::{Sandbox, assert_close, si};

pub const RATE: u32 = 6000;

/// A second of noise with impacts of this strength at the outer race's rate, at a speed that wanders by up to 1 %.
pub fn record(index: usize, strength: f64, gain: f64) -> Vec<f64> {
    let mut rng = Rng::with_seed(index as u64);
    let rate = RATES[0] * (0.97 + 0.01 * rng.f64());
    sampled(RATE, 1.0, |time| {
        let since = (rate * time).fract() / rate;
        0.02 * gain * (gaussian(&mut rng) + strength * (-700.0 * since).exp() * (TAU * 2100.0 * since).sin())
    })
}

pub fn save(sandbox: &Sandbox, name: &str, samples: &[f64]) {
    let spec = hound::WavSpec {
        channels: 1,
        sample_rate: RATE,
        bits_per_sample: 32,
        sample_format: hound::SampleFormat::Float,
    };
    sandbox.write(name, "");
    let mut writer = hound::WavWriter::create(sandbox.path(name), spec).unwrap();
    samples.iter().for_each(|sample| writer.write_sample(*sample as f32).unwrap());
    writer.finalize().unwrap();
}

fn dated(index: usize) -> String {
    format!("run/2024.02.{}.{:02}.30.00", 28 + index / 24, index % 24)
}

/// Forty records, an hour apart. `course` gives each one's strength and gain.
fn run(inputs: &str, name: fn(usize) -> String, course: impl Fn(usize) -> (f64, f64)) -> Sandbox {
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: a, method: bearing-trend, inputs: {{{BEARING}, {inputs}}}}}"));
    for index in 0..40 {
        let (strength, gain) = course(index);
        save(&sandbox, &name(index), &record(index, strength, gain));
    }
    sandbox
}

/// An accident in record 6, a stop in 10, a defect from 21, a doubled level from 33, and a stop in the last two.
fn to_failure(index: usize) -> (f64, f64) {
    match index + 1 {
        6 => (5.0, 3.0),
        10 | 39 => (0.0, 0.01),
        40 => (0.0, 0.0),
        ..21 => (0.0, 1.0),
        21..33 => (3.0 + 0.1 * (index - 20) as f64, 1.0),
        _ => (6.0, 2.0),
    }
}

#[test]
fn a_run_to_failure_has_its_defect_its_onset_and_its_lead() {
    let sandbox = run("records: run", dated, to_failure);
    sandbox.write("run/README.txt", "Rig 2");
    sandbox.report(&[]).exits(1).says("stopped machine (3): 2024.02.28.09.30.00, 2024.02.29.14.30.00");
    let results = sandbox.results("a");
    assert_eq!((&results["choices"]["diagnosis"], si(&results, "onset")), (&"outer".into(), 21.0));
    assert_close(si(&results, "lead"), 12.0 * 3600.0, 1e-12);
    assert!(sandbox.pdf_text("out/a/report.pdf").is_none_or(|text| text.contains("record 21, 2024.02.28.20.30.00")));
    sandbox.report(&["--jobs", "1", "--out", "alone"]).exits(1);
    assert_eq!(sandbox.read("out/a/results.json"), sandbox.read("alone/a/results.json"));
}

#[test]
fn names_without_times_are_counted_and_need_an_interval() {
    let sandbox = run("records: 'r/*.wav', interval: 10 min", |index| format!("r/{}.wav", index + 1), to_failure);
    sandbox.write("r/notes.csv", "a,b");
    assert_close(si(&diagnose(&sandbox), "lead"), 12.0 * 600.0, 1e-12);
    sandbox.edit("cases.yaml", ", interval: 10 min", "");
    sandbox.compute().exits(2).says("`interval`");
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
        let results = diagnose(&run("records: run/", dated, course));
        assert_eq!(
            (&results["choices"]["diagnosis"], results["values"]["onset"]["si"].as_f64()),
            (&diagnosis.into(), onset)
        );
        assert_eq!(results["status"] == "pass", diagnosis == "none");
        assert!(results["values"]["lead"].is_null());
    }
}

#[test]
fn a_new_record_is_a_new_run_and_a_bad_one_is_named() {
    let sandbox = run("records: run", dated, |_| (0.0, 1.0));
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
