//! A mass on a single-recess hydrostatic pad whose base vibrates at random, as a linear system.
//!
//! The film's dynamic stiffness is K(s) = A (3q/h + A s) / (G + s V/B) + b s. The object moves by K / (K + m s²)
//! of the base's motion, and the gap by m / (K + m s²) of its acceleration. Derived from lubrication theory.

use std::f64::consts::TAU;

use realfft::num_complex::Complex64;

/// Frequencies with their spectral densities, joined by straight lines on log-log axes.
pub struct Spectrum(pub Vec<(f64, f64)>);

pub struct Pad {
    pub mass: f64,
    pub area: f64,
    /// 3q/h, the change of outflow with the gap.
    pub flow_gradient: f64,
    /// G, the change of flow with the recess pressure.
    pub conductance: f64,
    /// V/B.
    pub compliance: f64,
    /// b, of the squeezed film.
    pub damping: f64,
}

impl Spectrum {
    pub fn is_sound(&self) -> bool {
        self.0.len() > 1
            && self.0.is_sorted_by(|a, b| a.0 < b.0)
            && self.0.iter().all(|point| point.0 > 0.0 && point.1 > 0.0)
    }

    fn slope(pair: &[(f64, f64)]) -> f64 {
        libm::log(pair[1].1 / pair[0].1) / libm::log(pair[1].0 / pair[0].0)
    }

    pub fn at(&self, frequency: f64) -> f64 {
        let pair = &self.0[self.0.partition_point(|point| point.0 < frequency).clamp(1, self.0.len() - 1) - 1..];
        pair[0].1 * libm::pow(frequency / pair[0].0, Self::slope(pair))
    }

    /// In closed form.
    pub fn rms(&self) -> f64 {
        let area = |pair: &[(f64, f64)]| {
            let (width, rise) =
                (libm::log(pair[1].0 / pair[0].0), libm::log(pair[1].0 * pair[1].1 / (pair[0].0 * pair[0].1)));
            pair[0].0 * pair[0].1 * width * if rise == 0.0 { 1.0 } else { libm::expm1(rise) / rise }
        };
        self.0.windows(2).map(area).sum::<f64>().sqrt()
    }
}

impl Pad {
    /// The magnitudes of object over base, and of gap over the base's acceleration.
    pub fn response(&self, frequency: f64) -> [f64; 2] {
        let s = Complex64::new(0.0, TAU * frequency);
        let stiffness = self.area * (self.flow_gradient + self.area * s) / (self.conductance + self.compliance * s)
            + self.damping * s;
        let [own, whole] = [stiffness, stiffness + self.mass * s * s].map(|force| libm::hypot(force.re, force.im));
        [own / whole, self.mass / whole]
    }

    /// The frequency and the half-width of the oscillating pair of poles, in Hz; `None` if the pad is unstable.
    pub fn resonance(&self) -> Option<(f64, f64)> {
        let cubic = [
            self.area * self.flow_gradient,
            self.damping * self.conductance + self.area * self.area,
            self.mass * self.conductance + self.damping * self.compliance,
            self.mass * self.compliance,
        ];
        if !(cubic[..3].iter().all(|factor| *factor > 0.0)
            && cubic[3] >= 0.0
            && cubic[1] * cubic[2] > cubic[0] * cubic[3])
        {
            return None;
        }
        // With the real root at −1/lag, the cubic is (lag s + 1)(c s² + d s + a₀).
        let quadratic = |lag: f64| (cubic[2] - lag * (cubic[1] - lag * cubic[0]), cubic[1] - lag * cubic[0]);
        let (mut low, mut high) = (0.0, cubic[1] / cubic[0]);
        for _ in 0..100 {
            let lag = f64::midpoint(low, high);
            if lag * quadratic(lag).0 < cubic[3] { low = lag } else { high = lag }
        }
        let (inertia, damping) = quadratic(low);
        let decay = damping / (2.0 * inertia);
        Some(((cubic[0] / inertia - decay * decay).max(0.0).sqrt() / TAU, decay / TAU))
    }

    /// Frequencies across the spectrum that close in on the resonance, however sharp it is.
    pub fn frequencies(&self, spectrum: &Spectrum) -> Option<Vec<f64>> {
        let (peak, width) = self.resonance()?;
        let (low, high) = (spectrum.0.first()?.0, spectrum.0.last()?.0);
        let even = std::iter::successors(Some(low), |frequency| Some(frequency * 1.04))
            .take_while(|frequency| *frequency < high);
        let offsets = std::iter::successors(Some(width.max(1e-13 * peak) / 8.0), |offset| Some(offset * 1.4))
            .take_while(|offset| *offset < peak);
        let close = offsets.flat_map(|offset| [peak - offset, peak + offset]).chain([peak]);
        let mut all: Vec<f64> = even
            .chain(close)
            .chain(spectrum.0.iter().map(|point| point.0))
            .filter(|frequency| (low..=high).contains(frequency))
            .collect();
        all.sort_by(f64::total_cmp);
        Some(all)
    }

    /// The RMS of the object's acceleration and of the gap, by Gauss's rule between `frequencies`.
    pub fn rms(&self, spectrum: &Spectrum, frequencies: &[f64]) -> [f64; 2] {
        let mut squares = [0.0; 2];
        for (pair, (share, weight)) in frequencies.windows(2).flat_map(|pair| super::GAUSS.map(|node| (pair, node))) {
            let frequency = pair[0] + share * (pair[1] - pair[0]);
            let input = weight * (pair[1] - pair[0]) * spectrum.at(frequency);
            squares.iter_mut().zip(self.response(frequency)).for_each(|(square, gain)| *square += input * gain * gain);
        }
        squares.map(f64::sqrt)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;

    /// With a fluid that doesn't compress, it is a mass on a spring and a damper: k = 10⁴, c = 2, ζ = 0.01.
    const PAD: Pad = Pad { mass: 1.0, area: 1.0, flow_gradient: 1e4, conductance: 1.0, compliance: 0.0, damping: 1.0 };

    #[test]
    fn a_spectrum_is_a_power_law_between_its_points() {
        let spectrum = Spectrum(vec![(10.0, 1.0), (20.0, 4.0), (80.0, 1.0)]);
        assert_close(spectrum.at(15.0), 2.25, 1e-14);
        assert_close(spectrum.rms().powi(2), 70.0 / 3.0 + 80.0 * 4f64.ln(), 1e-14);
    }

    #[test]
    fn a_stiff_fluid_gives_a_damped_oscillator() {
        let (peak, width) = PAD.resonance().unwrap();
        assert_close(peak, (1e4f64 - 1.0).sqrt() / TAU, 1e-12);
        assert_close(width, 1.0 / TAU, 1e-12);
        assert_close(PAD.response(100.0 / TAU)[0], (1.0 + 50f64.powi(2)).sqrt(), 1e-12);
    }

    #[test]
    fn white_noise_gives_the_known_mean_squares() {
        let (white, natural, zeta) = (Spectrum(vec![(1e-5, 1.0), (1e5, 1.0)]), 100.0, 0.01);
        let [object, gap] = PAD.rms(&white, &PAD.frequencies(&white).unwrap());
        assert_close(object * object, natural * (1.0 + 4.0 * zeta * zeta) / (8.0 * zeta), 1e-6);
        assert_close(gap * gap, 1.0 / (8.0 * zeta * natural * natural * natural), 1e-6);
    }

    #[test]
    fn a_soft_fluid_makes_it_unstable() {
        assert!(Pad { compliance: 1e-4, ..PAD }.resonance().is_some());
        assert!(Pad { compliance: 3e-4, ..PAD }.resonance().is_none());
    }
}
