//! Series of synthetic records.

use std::f64::consts::TAU;

use fastrand::Rng;

use crate::common::signals::{BEARING, RATES, gaussian, sampled, write_wave};
use crate::harness::Sandbox;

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
    write_wave(sandbox, name, RATE, 0, &[samples]);
}

pub fn dated(index: usize) -> String {
    format!("run/2024.02.{}.{:02}.30.00", 28 + index / 24, index % 24)
}

/// Forty records, an hour apart. `course` gives each one's strength and gain.
pub fn forty_records(inputs: &str, name: fn(usize) -> String, course: impl Fn(usize) -> (f64, f64)) -> Sandbox {
    let sandbox =
        Sandbox::with(&format!("cases:\n- {{id: a, method: bearing-trend, inputs: {{{BEARING}, {inputs}}}}}"));
    for index in 0..40 {
        let (strength, gain) = course(index);
        save(&sandbox, &name(index), &record(index, strength, gain));
    }
    sandbox
}

/// An accident in record 6, a stop in 10, a defect from 21, a doubled level from 33, and a stop in the last two.
pub fn to_failure(index: usize) -> (f64, f64) {
    match index + 1 {
        6 => (5.0, 3.0),
        10 | 39 => (0.0, 0.01),
        40 => (0.0, 0.0),
        ..21 => (0.0, 1.0),
        21..33 => (3.0 + 0.1 * (index - 20) as f64, 1.0),
        _ => (6.0, 2.0),
    }
}

/// Its status, its diagnosis and the ids of its doubts, parted by spaces.
pub fn findings(results: &serde_json::Value) -> String {
    let doubts = results["doubts"].as_array().into_iter().flatten().map(|doubt| &doubt["id"]);
    let words = [&results["status"], &results["choices"]["diagnosis"]].into_iter().chain(doubts);
    words.map(|word| word.as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

pub fn catalogue(inputs: &str) -> Sandbox {
    Sandbox::with(&format!("cases:\n- {{id: a, method: bearing-trend, inputs: {{{BEARING}, {inputs}}}}}"))
}

/// The last of the records has a defect.
pub fn named(names: &[&str], inputs: &str) -> Sandbox {
    let sandbox = catalogue(inputs);
    for (index, name) in names.iter().enumerate() {
        let strength = if index + 1 == names.len() { 6.0 } else { 0.0 };
        save(&sandbox, &format!("run/{name}"), &record(index, strength, 1.0));
    }
    sandbox
}
