//! A mass on rope legs whose base moves harmonically, by equivalent linearisation.
//!
//! At a relative amplitude Y the legs act as the complex stiffness K + iH, with K = P/Y and H = ΔW/(πY²).
//! Then (K − mω²)² + H² = (mω² a/Y)² is a quadratic in ω², so the curve is traced by amplitude, without
//! iteration, and keeps its shape where it leans over.

use std::f64::consts::PI;

use super::rope::{Fault, Sorted};

pub struct Isolator<'a> {
    pub leg: Sorted<'a>,
    pub legs: f64,
    pub mass: f64,
    /// The base's displacement amplitude.
    pub base: f64,
    /// The deflection beyond which the rope's model means nothing.
    pub reach: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Steady {
    pub angular_frequency: f64,
    pub transmissibility: f64,
    pub amplitude: f64,
    pub force: f64,
}

impl Isolator<'_> {
    /// The steady states below and above resonance in which a leg carries `force`; `None` if damping forbids that amplitude.
    fn states(&self, force: f64) -> Option<[Steady; 2]> {
        let response = self.leg.response(force);
        let amplitude = response.deflection;
        let (stiffness, damping) =
            (self.legs * force / amplitude, self.legs * response.loss / (PI * amplitude * amplitude));
        let modulus = libm::hypot(stiffness, damping);
        let root = ((modulus * self.base / amplitude).powi(2) - damping * damping).sqrt();
        let state = |inertia: f64| Steady {
            angular_frequency: (inertia / self.mass).sqrt(),
            transmissibility: modulus * amplitude / (inertia * self.base),
            amplitude,
            force,
        };
        (!root.is_nan()).then(|| [stiffness + root, stiffness - root].map(|divisor| state(modulus * modulus / divisor)))
    }

    /// The steady states from low frequency to high, and the peak of transmissibility with the greatest amplitude and force.
    pub fn curve(&self) -> Result<(Vec<Steady>, Steady), Fault> {
        if !(self.legs > 0.0 && self.mass > 0.0 && self.base > 0.0) {
            return Err(Fault::Geometry);
        }
        let least = 0.01 * self.base * 1e-12 / self.leg.response(1e-12).deflection;
        let forces = std::iter::successors(Some(least), |force| Some(force * 1.02)).take(5000);
        let (mut reached, mut beyond) = (None, None);
        for force in forces.take_while(|&force| self.leg.response(force).deflection < self.reach) {
            if self.states(force).is_none() {
                beyond = Some(force);
                break;
            }
            reached = Some(force);
        }
        let (reached, beyond) = reached.zip(beyond).ok_or(Fault::UnboundedResonance)?;
        let top = boundary(reached, beyond, |force| self.states(force).is_some());
        let level = boundary(0.0, top, |force| self.leg.response(force).deflection < self.base);

        // The curve turns like a parabola at its top, and runs off to high frequency as the amplitude nears the base's.
        let rising = (0..=240).map(|step| top * libm::pow(least / top, (1.0 - f64::from(step) / 240.0).powi(3)));
        let falling = (1..240).map(|step| {
            level * libm::pow(top / level, ((1.0 + libm::cos(PI * f64::from(step) / 240.0)) / 2.0).powi(2))
        });
        let states = rising
            .map(|force| (force, 0))
            .chain(falling.map(|force| (force, 1)))
            .filter_map(|(force, branch)| Some(self.states(force)?[branch]));
        let curve: Vec<Steady> = states.filter(|state| state.angular_frequency.is_finite()).collect();
        let peak = curve
            .iter()
            .copied()
            .max_by(|a, b| a.transmissibility.total_cmp(&b.transmissibility))
            .ok_or(Fault::NoConvergence)?;
        let furthest = self.states(top).ok_or(Fault::NoConvergence)?[0];
        Ok((curve, Steady { amplitude: furthest.amplitude, force: furthest.force, ..peak }))
    }
}

/// The last value from `low` towards `high` at which `holds` does.
fn boundary(mut low: f64, mut high: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..50 {
        let middle = low.midpoint(high);
        if holds(middle) { low = middle } else { high = middle }
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;
    use crate::solvers::rope::{Backbone, Layer, Rope};

    fn leg(friction: f64) -> Backbone {
        let layer = Layer { count: 6, diameter: 1e-3, lay_angle: 0.3, radius: 1e-3, friction, phase: 0.1 };
        Rope { length: 0.05, modulus: 2e11, loose: 3e-13, layers: vec![layer], spreading: false }.backbone(10).unwrap()
    }

    fn isolator(leg: &Backbone) -> Isolator<'_> {
        Isolator { leg: leg.sorted(), legs: 4.0, mass: 2.0, base: 2e-6, reach: 0.02 }
    }

    #[test]
    fn each_state_obeys_the_equation_of_motion() {
        let leg = leg(50.0);
        let (curve, peak) = isolator(&leg).curve().unwrap();
        assert!(curve.len() > 400 && peak.transmissibility > 1.0);
        for state in curve {
            let (y, inertia) = (state.amplitude, 2.0 * state.angular_frequency.powi(2));
            let (stiffness, damping) = (4.0 * state.force / y, 4.0 * leg.response(state.force).loss / (PI * y * y));
            let dynamic = (stiffness - inertia).hypot(damping);
            assert_close(y * dynamic, inertia * 2e-6, 1e-9);
            assert_close(state.transmissibility, stiffness.hypot(damping) / dynamic, 1e-9);
        }
    }

    #[test]
    fn without_friction_the_resonance_has_no_bound() {
        assert!(matches!(isolator(&leg(0.0)).curve(), Err(Fault::UnboundedResonance)));
    }
}
