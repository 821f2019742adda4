//! Band-passes a record in the frequency domain, and averages the spectrum of its envelope over segments.

use std::cell::RefCell;
use std::collections::HashMap;
use std::f64::consts::TAU;
use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;
use realfft::num_complex::Complex32;
use realfft::{RealFftPlanner, RealToComplex};
use rustfft::{Fft, FftPlanner};

use super::lines::Spectrum;

/// The spectrum of a band's envelope.
#[derive(Clone)]
pub struct Envelope {
    pub band: (f64, f64),
    /// Of the squared depth of modulation.
    pub spectrum: Spectrum,
    /// The envelope's mean square, on a scale that all of a record's bands share.
    pub level: f64,
    /// Zero for steady noise, and high for impacts.
    pub kurtosis: f64,
}

/// Making a transform costs as much as running it, and the records of a trend all need the same ones.
struct Planners {
    real: RealFftPlanner<f32>,
    complex: FftPlanner<f32>,
    windows: HashMap<usize, Arc<[f32]>>,
}

thread_local! {
    static PLANNERS: RefCell<Planners> =
        RefCell::new(Planners { real: RealFftPlanner::new(), complex: FftPlanner::new(), windows: HashMap::new() });
}

/// A band's lines, the window of its envelope, and the transforms to that and from it.
struct Plan {
    bins: Range<usize>,
    window: Arc<[f32]>,
    inverse: Arc<dyn Fft<f32>>,
    forward: Arc<dyn RealToComplex<f32>>,
}

/// One segment's part of an `Envelope`.
struct Part {
    power: Vec<f32>,
    /// The means of the envelope, of its square and of its fourth power.
    moments: [f64; 3],
}

pub struct Demodulator<'a> {
    samples: &'a [f32],
    rate: f64,
    length: usize,
    /// The highest frequency of the envelope that is kept.
    reach: f64,
    gain: f32,
}

/// The least length from `length` on whose FFT is fastest: a power of two, or three times one.
fn fastest(length: usize) -> usize {
    length.next_power_of_two().min(3 * length.div_ceil(3).next_power_of_two())
}

/// Whether an FFT of this length is fast.
fn is_smooth(length: &usize) -> bool {
    [2, 3, 5].iter().fold(*length, |rest, factor| {
        std::iter::successors(Some(rest), |rest| (rest % factor == 0).then(|| rest / factor)).last().unwrap_or(rest)
    }) == 1
}

/// A power of two that brings the samples near 1, so that their squares fit an `f32` in any unit.
pub fn gain(samples: &[f32]) -> f32 {
    let peak = samples.iter().fold(f32::MIN_POSITIVE, |peak, sample| peak.max(sample.abs()));
    libm::scalbnf(1.0, -libm::ilogbf(peak))
}

pub fn hann(length: usize) -> Vec<f32> {
    (0..length).map(|at| (0.5 - 0.5 * libm::cos(TAU * (at as f64 + 0.5) / length as f64)) as f32).collect()
}

impl Plan {
    fn new(bins: Range<usize>) -> Self {
        // Taking the magnitude widens the spectrum, so the band is sampled twice as densely as it needs.
        let size = fastest(2 * bins.len().max(16));
        PLANNERS.with_borrow_mut(|planners| Self {
            bins,
            window: planners.windows.entry(size).or_insert_with(|| hann(size).into()).clone(),
            inverse: planners.complex.plan_fft_inverse(size),
            forward: planners.real.plan_fft_forward(2 * size),
        })
    }

    /// Keeps up to `kept` places of the envelope's spectrum.
    fn demodulate(&self, lines: &[Complex32], kept: usize) -> Part {
        let size = self.window.len();
        let mut analytic = Vec::with_capacity(size);
        analytic.extend_from_slice(&lines[self.bins.clone()]);
        analytic.resize(size, Complex32::default());
        self.inverse.process(&mut analytic);
        let mut envelope = Vec::with_capacity(2 * size);
        envelope.extend(analytic.iter().map(|value| value.norm_sqr().sqrt()));
        let mut sums = [0.0; 3];
        for (&value, &weight) in envelope.iter().zip(self.window.iter()) {
            let (value, weighted) = (f64::from(value), f64::from(value) * f64::from(weight));
            sums = [sums[0] + weighted, sums[1] + weighted * value, sums[2] + weighted * value * value * value];
        }
        let moments = sums.map(|sum| 2.0 * sum / size as f64);
        let mean = moments[0] as f32;
        envelope
            .iter_mut()
            .zip(self.window.iter())
            .for_each(|(value, weight)| *value = (*value - mean) * weight * 4.0 / size as f32);
        envelope.resize(2 * size, 0.0);
        let mut lines = self.forward.make_output_vec();
        // Only a wrong length fails, and these come from the plan.
        let _ = self.forward.process(&mut envelope, &mut lines);
        Part { power: lines.iter().take(kept.min(2 * self.bins.len())).map(Complex32::norm_sqr).collect(), moments }
    }
}

impl<'a> Demodulator<'a> {
    /// Segments have about `wanted` samples. A record up to half as long again is one segment.
    pub fn new(samples: &'a [f32], rate: f64, wanted: usize, reach: f64) -> Self {
        let most = if 2 * samples.len() <= wanted.saturating_mul(3) { samples.len() } else { fastest(wanted * 4 / 5) };
        Self { samples, rate, length: (2..=most).rev().find(is_smooth).unwrap_or(1), reach, gain: gain(samples) }
    }

    pub fn segments(&self) -> usize {
        (2 * self.samples.len() + self.length) / (2 * self.length)
    }

    fn resolution(&self) -> f64 {
        self.rate / self.length as f64
    }

    fn plan(&self, band: (f64, f64)) -> Plan {
        let [low, high] = [band.0, band.1].map(|end| (end / self.resolution()) as usize);
        Plan::new(low.max(1)..high.min(self.length / 2))
    }

    fn kept(&self) -> usize {
        (2.0 * self.reach / self.resolution()) as usize
    }

    /// The Fourier coefficients of one of `count` segments that are spread over the record, without its mean.
    fn transform(&self, index: usize, count: usize) -> Vec<Complex32> {
        let forward = PLANNERS.with_borrow_mut(|planners| planners.real.plan_fft_forward(self.length));
        let start = index * (self.samples.len() - self.length) / (count - 1).max(1);
        let mut input: Vec<f32> =
            self.samples[start..][..self.length].iter().map(|sample| sample * self.gain).collect();
        let mut lines = forward.make_output_vec();
        let _ = forward.process(&mut input, &mut lines);
        lines.iter_mut().for_each(|line| *line /= self.length as f32);
        lines[0] = Complex32::default();
        lines
    }

    fn average(&self, band: (f64, f64), parts: &[&Part]) -> Envelope {
        let moment = |order: usize| parts.iter().map(|part| part.moments[order]).sum::<f64>() / parts.len() as f64;
        let mean_square = parts.iter().map(|part| part.moments[0].powi(2)).sum::<f64>().max(1e-300);
        let power = (0..parts[0].power.len())
            .map(|at| parts.iter().map(|part| f64::from(part.power[at])).sum::<f64>() / mean_square);
        let resolution = self.resolution();
        Envelope {
            band,
            spectrum: Spectrum { power: power.collect(), spacing: resolution / 2.0, resolution, segments: parts.len() },
            level: moment(1),
            kurtosis: moment(2) / moment(1).powi(2).max(1e-300) - 2.0,
        }
    }

    /// The record's own spectrum and each band's envelope, from up to `most` segments.
    pub fn spectra(&self, bands: &[(f64, f64)], most: usize) -> (Spectrum, Vec<Envelope>) {
        let (count, resolution) = (self.segments().min(most), self.resolution());
        let plans: Vec<Plan> = bands.iter().map(|band| self.plan(*band)).collect();
        let segment = |index: usize| -> (Vec<f32>, Vec<Part>) {
            let lines = self.transform(index, count);
            // A Hann window, applied after the transform.
            let windowed = lines.windows(3).map(|near| (near[1] - 0.5 * (near[0] + near[2])).norm_sqr());
            let parts = plans.par_iter().map(|plan| plan.demodulate(&lines, self.kept()));
            ([0.0].into_iter().chain(windowed).collect(), parts.collect())
        };
        let segments: Vec<_> = (0..count).into_par_iter().map(segment).collect();
        let power = (0..segments[0].0.len()).map(|at| segments.iter().map(|own| f64::from(own.0[at])).sum()).collect();
        let envelope = |(index, band): (usize, &(f64, f64))| {
            self.average(*band, &segments.iter().map(|own| &own.1[index]).collect::<Vec<_>>())
        };
        let raw = Spectrum { power, spacing: resolution, resolution, segments: count };
        (raw, bands.iter().enumerate().map(envelope).collect())
    }

    /// One band's envelope, from the whole record.
    pub fn envelope(&self, band: (f64, f64)) -> Envelope {
        let (plan, count) = (self.plan(band), self.segments());
        let part = |index: usize| plan.demodulate(&self.transform(index, count), self.kept());
        let parts: Vec<Part> = (0..count).into_par_iter().map(part).collect();
        self.average(band, &parts.iter().collect::<Vec<_>>())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;

    #[test]
    fn a_modulated_tone_shows_its_depth_at_its_rate() {
        let (rate, depth) = (4096.0, 0.3);
        let sample = |index: i32| {
            let phase = TAU * f64::from(index) / rate;
            (5.0 * (1.0 + depth * (40.0 * phase).cos()) * (1000.0 * phase).sin()) as f32
        };
        let samples: Vec<f32> = (0..4096).map(sample).collect();
        let spectrum = Demodulator::new(&samples, rate, 4096, 200.0).envelope((750.0, 1250.0)).spectrum;
        let (line, power) = spectrum.power.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1)).unwrap();
        assert_eq!(line as f64 * spectrum.spacing, 40.0);
        assert_close(power.sqrt(), depth, 1e-4);
    }
}
