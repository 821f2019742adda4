//! Transverse vibration of a stepped cantilever axle that carries a sleeve and a nut on springs.
//!
//! Five Euler–Bernoulli spans, without shear, rotary inertia or axial force, and two rigid bodies, after
//! Лусь В. І. (ХНУМГ). The equations come from the springs' potential energy. Frequencies are the roots of the
//! exact dynamic stiffness, and a Wittrick–Williams count brackets each, so none can be missed.

mod mesh;
mod modes;
mod roots;

use mesh::Mesh;
pub use modes::Mode;

/// The stiffnesses of one contact: `c` against displacement and `a` against slope.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spring {
    pub translational: f64,
    pub angular: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Body {
    pub mass: f64,
    pub inertia: f64,
    pub centre: f64,
}

#[derive(Clone, Debug)]
pub struct Joint {
    /// l₁…l₅, from the root.
    pub ends: [f64; 5],
    pub diameters: [f64; 5],
    pub modulus: f64,
    pub density: f64,
    /// None, the sleeve, or the sleeve and the nut.
    pub bodies: Vec<Body>,
    /// l_c, where the sleeve meets the nut.
    pub face: f64,
    /// The root, the press fit at l₂, the shoulder at l₁, the sleeve against the nut, and the thread at l₄.
    pub springs: [Spring; 5],
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Geometry,
    LooseAxle,
    LooseSleeve,
    LooseNut,
    NoConvergence,
}

impl Joint {
    fn check(&self) -> Result<(), Fault> {
        let positive =
            self.diameters.iter().chain([&self.modulus, &self.density, &self.ends[0]]).all(|value| *value > 0.0);
        let springs = self.springs[..[1, 3, 5][self.bodies.len()]]
            .iter()
            .flat_map(|spring| [spring.translational, spring.angular]);
        let mut others = springs.chain(self.bodies.iter().flat_map(|body| [body.mass, body.inertia]));
        if !positive || !self.ends.is_sorted() || !others.all(|value| value >= 0.0 && value.is_finite()) {
            return Err(Fault::Geometry);
        }
        if self.springs[0].translational == 0.0 || self.springs[0].angular == 0.0 {
            return Err(Fault::LooseAxle);
        }
        match Mesh::held(self).first_loose() {
            Some(0 | 1) => Err(Fault::LooseSleeve),
            Some(_) => Err(Fault::LooseNut),
            None => Ok(()),
        }
    }

    /// The lowest angular frequencies, rising, each as often as it occurs.
    pub fn frequencies(&self, count: usize) -> Result<Vec<f64>, Fault> {
        self.check()?;
        // A uniform cantilever's root after the last one wanted lies a little below this.
        let waves = std::f64::consts::PI * (count as f64 + 0.5) / Mesh::waves(self, 1.0).iter().sum::<f64>();
        for ceiling in std::iter::successors(Some(waves.powi(4)), |ceiling| Some(ceiling * 3.0)).take(12) {
            let mut mesh = Mesh::new(self, ceiling, mesh::BELOW_POLES);
            if let Some(squares) = roots::lowest(count, ceiling, |square| mesh.probe(square)) {
                return Ok(squares.into_iter().map(f64::sqrt).collect());
            }
        }
        Err(Fault::NoConvergence)
    }

    /// The bodies' own angular frequencies with the axle held still; zero for a motion that nothing resists.
    pub fn partial_frequencies(&self) -> Result<Vec<f64>, Fault> {
        let mut mesh = Mesh::held(self);
        let ceiling = mesh.frequency_bound();
        if !ceiling.is_finite() {
            return Err(Fault::Geometry);
        }
        let squares = roots::lowest(2 * self.bodies.len(), ceiling + 1.0, |square| mesh.probe(square))
            .ok_or(Fault::NoConvergence)?;
        Ok(squares
            .into_iter()
            .map(|square| if square < 1e-14 * (ceiling + 1.0) { 0.0 } else { square.sqrt() })
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;

    fn bare_axle(root: Spring) -> Joint {
        let mut springs = [Spring::default(); 5];
        springs[0] = root;
        Joint {
            ends: [0.1, 0.3, 0.4, 0.8, 1.0],
            diameters: [0.02; 5],
            modulus: 2e11,
            density: 7850.0,
            bodies: Vec::new(),
            face: 0.5,
            springs,
        }
    }

    #[test]
    fn a_uniform_axle_on_a_stiff_root_is_a_cantilever() {
        let axle = bare_axle(Spring { translational: 1e18, angular: 1e16 });
        let scale = axle.diameters[0] / 4.0 * (axle.modulus / axle.density).sqrt();
        let found = axle.frequencies(3).unwrap();
        for (index, root) in [1.875_104_068_7, 4.694_091_133_0, 7.854_757_438_2].into_iter().enumerate() {
            assert_close(found[index], root * root * scale, 1e-8);
        }
    }

    #[test]
    fn an_axle_that_nothing_holds_is_refused() {
        assert!(matches!(bare_axle(Spring::default()).frequencies(1), Err(Fault::LooseAxle)));
    }
}
