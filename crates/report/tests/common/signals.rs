//! Synthetic vibration of a bearing.

use std::f64::consts::TAU;

use fastrand::Rng;

use crate::harness::Sandbox;

/// A shaft at 25 Hz, 11 elements and d/D = 0.17: the outer race, the inner race, the ball and the cage, in Hz.
pub const RATES: [f64; 4] = [114.125, 160.875, 25.0 / 0.17 * (1.0 - 0.17 * 0.17), 10.375];
pub const BEARING: &str = "n: 1500 rpm, Z: 11, d: 8.5 mm, D: 50 mm";

pub fn gaussian(rng: &mut Rng) -> f64 {
    (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (TAU * rng.f64()).cos()
}

pub fn sampled(rate: u32, seconds: f64, signal: impl FnMut(f64) -> f64) -> Vec<f64> {
    (0..(f64::from(rate) * seconds) as u32).map(|index| f64::from(index) / f64::from(rate)).map(signal).collect()
}

pub fn write_wave(sandbox: &Sandbox, name: &str, rate: u32, bits: u16, channels: &[&[f64]]) {
    let sample_format = if bits == 0 { hound::SampleFormat::Float } else { hound::SampleFormat::Int };
    let spec = hound::WavSpec {
        channels: channels.len() as u16,
        sample_rate: rate,
        bits_per_sample: if bits == 0 { 32 } else { bits },
        sample_format,
    };
    let mut file = std::io::Cursor::new(Vec::new());
    let mut writer = hound::WavWriter::new(&mut file, spec).unwrap();
    for sample in (0..channels[0].len()).flat_map(|index| channels.iter().map(move |channel| channel[index])) {
        if bits == 0 {
            writer.write_sample(sample as f32)
        } else {
            writer.write_sample((sample * 2f64.powi(i32::from(bits) - 1)) as i32)
        }
        .unwrap();
    }
    writer.finalize().unwrap();
    sandbox.write(name, file.into_inner());
}
