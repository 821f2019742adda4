//! One record: a damaged one, one that the rules can't explain, and inputs at their extremes.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::outcome;
use crate::bearing::{case, diagnose, recorded};
use crate::common::signals::{RATES, gaussian, sampled};
use crate::harness::{Sandbox, assert_close, rounds, si};

const RATE: u32 = 8000;
const SECONDS: f64 = 2.0;

fn noise(seed: u64, mut modulation: impl FnMut(f64) -> f64) -> Vec<f64> {
    let mut rng = Rng::with_seed(seed);
    sampled(RATE, SECONDS, |time| 1e-3 * (modulation(time) * gaussian(&mut rng) + (TAU * 25.0 * time).sin()))
}

/// Noise and the shaft's line, with impacts at `rate` that ring at 3 kHz. At a strength of 4, they are about 30 % deep.
fn ringing(rate: f64, strength: impl Fn(f64) -> f64) -> Vec<f64> {
    let impacts = sampled(RATE, SECONDS, |time| {
        let since = (rate * time).fract() / rate;
        1e-3 * strength(time - since) * (-900.0 * since).exp() * (TAU * 3000.0 * since).sin()
    });
    impacts.iter().zip(noise(1, |_| 1.0)).map(|(a, b)| a + b).collect()
}

fn judged(samples: &[f64], inputs: &str) -> String {
    outcome(&recorded(RATE, samples, inputs))
}

#[test]
fn glitches_and_dropouts_hide_no_defect_and_make_none() {
    type Harm = fn(&mut [f64]);
    let harms: [Harm; 8] = [
        |samples| samples[5000] = 1.0,
        |samples| [samples[5000], samples[5006]] = [1.0, -1.0],
        |samples| samples[..2400].fill(-9999.0),
        |samples| samples[7000..7040].fill(-9999.0),
        |samples| samples[9000..9003].copy_from_slice(&[0.4, -1.0, 0.7]),
        |samples| [0, 8000, 8003, 15_999].into_iter().for_each(|at| samples[at] = 9.9e37),
        |samples| samples.iter_mut().step_by(1024).for_each(|sample| *sample = -9999.0),
        |samples| {
            let mut rng = Rng::with_seed(2);
            (0..100).for_each(|_| samples[rng.usize(..16_000)] = -9999.0);
        },
    ];
    let faulty = noise(3, |time| 1.0 + 0.3 * (TAU * RATES[0] * time).cos() + 0.2 * (TAU * 2.0 * RATES[0] * time).cos());
    for (index, harm) in harms.into_iter().enumerate() {
        let (mut faulty, mut sound) = (faulty.clone(), noise(4, |_| 1.0));
        harm(&mut faulty);
        harm(&mut sound);
        let sandbox = recorded(RATE, &faulty, "");
        assert_eq!(outcome(&sandbox), "fail outer", "{index}");
        assert_close(si(&sandbox.results("a"), "m_outer"), 0.3, 0.15);
        assert!(sandbox.results("a")["warnings"].to_string().contains("bridged"), "{index}");
        assert_eq!(judged(&sound, ""), "pass none", "{index}");
    }
}

#[test]
fn impacts_that_do_not_ring_are_no_glitches() {
    for is_clipped in [false, true] {
        let mut samples = noise(5, |_| 1.0);
        for impact in 0..228 {
            let sample = &mut samples[(f64::from(impact) * f64::from(RATE) / RATES[0]) as usize];
            *sample = if is_clipped { 0.05 } else { *sample + 0.05 };
        }
        assert!(judged(&samples, "").starts_with("fail outer"), "{is_clipped}");
    }
}

#[test]
fn damage_that_cannot_be_mended_is_a_doubt() {
    let sound = noise(6, |_| 1.0);
    let clipped: Vec<f64> = sound.iter().map(|sample| sample.clamp(-2e-3, 2e-3)).collect();
    assert_eq!(judged(&clipped, ""), "fail none clipped");
    let mut dead = sound.clone();
    dead[11_000..].fill(0.0);
    assert_eq!(judged(&dead, ""), "fail none dropouts");
    let knocked = ringing(1.0, |time| if time > 0.5 { 300.0 } else { 0.0 });
    assert!(judged(&knocked, "").starts_with("fail none impacts"));
    let coarse: Vec<f64> = sound.iter().map(|sample| (2000.0 * sample).round()).collect();
    assert_eq!(judged(&coarse, ""), "pass none");
}

#[test]
fn a_race_is_named_a_little_beyond_its_slip_and_beside_its_cage() {
    let rate = 1.026 * RATES[0];
    let sandbox = recorded(RATE, &ringing(rate, |time| 5.0 + 3.5 * (TAU * rate / 11.0 * time).cos()), "");
    sandbox.edit("cases.yaml", "1500 rpm", "1526 rpm");
    assert_eq!(outcome(&sandbox), "fail outer");
    assert_close(si(&sandbox.results("a"), "n_found"), 25.0, 2e-3);
    assert_close(si(&sandbox.results("a"), "slip"), 0.026, 0.1);
}

#[test]
fn a_deep_line_that_nothing_explains_is_never_a_pass() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..8 * rounds() {
        let rate = 25.0 * (f64::from(rng.u8(2..9)) + 0.1 + 0.8 * rng.f64());
        let pulsing = noise(8, |time| 1.0 + 0.29 * (TAU * rate * time).cos() + 0.15 * (2.0 * TAU * rate * time).cos());
        let found = judged(&pulsing, "");
        assert!(found.starts_with("fail") && !found.contains("none"), "{rate}: {found}");
    }
    assert_eq!(judged(&noise(8, |time| 1.0 + 0.3 * (TAU * 71.3 * time).cos()), ""), "fail none line");
    // A fan, a belt and the mains.
    let lines = [(0.18, 71.3), (0.15, 7.7), (0.1, 15.4), (0.25, 100.0)];
    let usual = noise(8, |time| 1.0 + lines.iter().map(|line| line.0 * (TAU * line.1 * time).cos()).sum::<f64>());
    assert_eq!(judged(&usual, ""), "pass none");
}

fn with_bearing(samples: &[f64], bearing: &str) -> Sandbox {
    let sandbox = recorded(RATE, samples, "");
    sandbox.edit("cases.yaml", "Z: 11, d: 8.5 mm, D: 50 mm", bearing);
    sandbox
}

#[test]
fn a_line_near_three_times_the_shafts_does_not_set_the_speed() {
    for (order, seconds) in [(3.07, 1.0), (3.08, 1.2), (3.05, 2.0)] {
        let samples = ringing(25.0 * order, |time| 8.0 + 6.0 * (TAU * 25.0 * time).cos());
        let bearing = format!("k_outer: {order}, k_inner: {:.2}", 8.0 - order);
        let results = diagnose(&with_bearing(&samples[..(seconds * f64::from(RATE)) as usize], &bearing));
        assert_eq!(results["choices"]["diagnosis"], "outer", "{order}");
        assert_close(si(&results, "n_found"), 25.0, 3e-3);
    }
    let hidden = noise(9, |time| 1.0 + 0.25 * (TAU * 75.0 * time).cos() + 0.15 * (TAU * 150.0 * time).cos());
    assert_eq!(outcome(&with_bearing(&hidden, "k_outer: 3.02, k_inner: 4.98")), "fail none line");
}

#[test]
fn a_record_or_a_band_that_cannot_show_a_defect_proves_nothing() {
    let (sound, faulty) = (noise(10, |_| 1.0), ringing(RATES[0], |_| 5.0));
    assert_eq!(judged(&faulty, "f_low: 200 Hz, f_high: 1200 Hz"), "fail none band");
    assert_eq!(judged(&sound, "f_low: 200 Hz, f_high: 1200 Hz"), "pass none");
    assert_eq!(judged(&sound[..6500], "f_low: 2 kHz, f_high: 2.25 kHz"), "fail none noise");
    assert_eq!(judged(&sound, "m_adm: 2 %"), "fail none noise");
    assert_eq!(judged(&sound, "m_adm: 10 %"), "pass none");
    let mut rng = Rng::with_seed(11);
    assert_eq!(outcome(&recorded(1000, &sampled(1000, 20.0, |_| gaussian(&mut rng)), "")), "fail none sample-rate");
    // The speed rises by a tenth, and smears the lines.
    let run_up = sampled(RATE, SECONDS, |time| {
        let since = (RATES[0] * time * (0.95 + 0.025 * time)).fract() / RATES[0];
        gaussian(&mut rng) + 20.0 * (-1500.0 * since).exp() * (TAU * 3000.0 * since).sin()
    });
    assert!(judged(&run_up, "").starts_with("fail"));
}

#[test]
fn an_allowed_depth_holds_only_for_a_named_defect() {
    assert_eq!(judged(&ringing(RATES[0], |_| 5.0), "m_adm: 90 %"), "pass outer");
    assert_eq!(judged(&ringing(0.8 * RATES[0], |_| 5.0), "m_adm: 90 %"), "fail unclear unclear");
}

#[test]
fn a_sweep_has_the_doubts_of_each_point() {
    let sandbox = recorded(RATE, &ringing(RATES[0], |_| 5.0), "f_low: 200 Hz, f_high: 4 kHz, m_adm: 90 %");
    sandbox.edit("cases.yaml", "90 %}", "90 %}, sweep: {f_high: [1.2 kHz, 4 kHz]}, require: all-points");
    sandbox.compute().fails();
    sandbox.edit("cases.yaml", "1.2 kHz", "3.8 kHz");
    sandbox.compute().passes();
}

#[test]
fn a_bearing_that_cannot_be_is_refused_or_doubted() {
    let with = |bearing: &str| {
        let sandbox = case("record: synthetic none");
        sandbox.edit("cases.yaml", "Z: 11, d: 8.5 mm, D: 50 mm", bearing);
        sandbox
    };
    with("Z: 22, d: 8.5 mm, D: 50 mm").compute().refused().says("Count one row");
    with("k_outer: 114, k_inner: 161").compute().refused().says("not per second");
    with("k_outer: 4.565, k_inner: 6.435, Z: 9").compute().refused().says("add up to the number");
    with("k_outer: 4.565, k_inner: 6.435, d: 12 mm, D: 50 mm").compute().refused().says("another bearing");
    assert_eq!(outcome(&with("k_outer: 4.265, k_inner: 6.435")), "fail none orders");
    assert_eq!(outcome(&with("k_outer: 4.565, k_inner: 6.435, k_ball: 11.4")), "fail none ball-order");
    assert_eq!(outcome(&with("k_outer: 4.57, k_inner: 6.43, k_cage: 0.42, Z: 11, d: 8.5 mm, D: 50 mm")), "pass none");
}

#[test]
fn no_verdict_depends_on_the_signals_unit_sign_or_offset() {
    let mut rng = Rng::with_seed(12);
    for (samples, expected) in [(ringing(RATES[0], |_| 5.0), "fail outer"), (noise(13, |_| 1.0), "pass none")] {
        let depth = si(&diagnose(&recorded(RATE, &samples, "")), "m_outer");
        for power in [-25, 30].into_iter().chain((0..rounds()).map(|_| rng.i32(-12..12))) {
            let changed: Vec<f64> = samples.iter().map(|sample| (0.02 - sample) * 10f64.powi(power)).collect();
            let sandbox = recorded(RATE, &changed, "");
            assert_eq!(outcome(&sandbox), expected, "{power}");
            assert_close(si(&sandbox.results("a"), "m_outer"), depth, 1e-3);
        }
    }
}

#[test]
fn harder_impacts_never_turn_a_failure_into_a_pass() {
    let mut rng = Rng::with_seed(14);
    for _ in 0..2 * rounds() {
        let rate = RATES[rng.usize(..3)] * (0.9 + 0.2 * rng.f64());
        let passes = [0.0, 3.0, 6.0, 30.0, 1000.0].map(|own| judged(&ringing(rate, |_| own), "").starts_with("pass"));
        assert!(passes[0] && !passes[4] && passes.is_sorted_by(|a, b| a >= b), "{rate}: {passes:?}");
    }
}
