//! The solvers of the press-threaded joint.

use std::f64::consts::TAU;

use loadcase_numerics::solvers::joint::{self, Body, Joint, Mode, Spring};

use super::signature::{fields, tables, words};
use super::{Answer, Call, Failure, Solver};

fields! {
    struct Sizes {
        l_1, l_2, l_3, l_4, l_5, d_1, d_2, d_3, d_4, d_5: f64 = "m";
        E: f64 = "Pa";
        rho: f64 = "kg/m^3";
        bodies: usize;
        l_k, l_p, l_c: Option<f64> = "m";
        m_1, m_3: Option<f64> = "kg";
        m_2, m_4: Option<f64> = "kg*m^2";
        c_1: f64 = "N/m";
        c_2, c_3, c_4, c_5: Option<f64> = "N/m";
        a_1: f64 = "N*m/rad";
        a_2, a_3, a_4, a_5: Option<f64> = "N*m/rad";
    }
    struct Frequency { f: f64 = "Hz"; }
    struct Shape {
        axle, sleeve, nut, S_c1, S_a1, S_c2, S_a2, S_c3, S_a3, S_c4, S_a4, S_c5, S_a5, Y_1: f64;
        Y_2: f64 = "1/m";
        Y_3: f64;
        Y_4: f64 = "1/m";
    }
    struct ShapePoint { mode: usize; x: f64 = "m"; y: f64; }
    struct Partial { f_b1, f_b2, f_b3, f_b4: Option<f64> = "Hz"; }
}

tables! {
    struct Curves { shapes: ShapePoint; }
}

words! {
    enum Fault {
        Geometry = "solver.joint-geometry",
        LooseAxle = "solver.loose-axle",
        LooseSleeve = "solver.loose-sleeve",
        LooseNut = "solver.loose-nut",
        NoConvergence = "solver.no-convergence",
    }
}

impl From<joint::Fault> for Failure<Fault> {
    fn from(fault: joint::Fault) -> Self {
        Self::from(match fault {
            joint::Fault::Geometry => Fault::Geometry,
            joint::Fault::LooseAxle => Fault::LooseAxle,
            joint::Fault::LooseSleeve => Fault::LooseSleeve,
            joint::Fault::LooseNut => Fault::LooseNut,
            joint::Fault::NoConvergence => Fault::NoConvergence,
        })
    }
}

pub fn solvers() -> Vec<Solver> {
    vec![
        Solver::new("joint-frequencies", frequencies),
        Solver::new("joint-modes", modes),
        Solver::new("joint-bodies", bodies),
    ]
}

impl Sizes {
    fn joint(&self) -> Joint {
        let body = |sizes: [Option<f64>; 3]| {
            let [mass, inertia, centre] = sizes.map(Option::unwrap_or_default);
            Body { mass, inertia, centre }
        };
        let spring = |translational: Option<f64>, angular: Option<f64>| Spring {
            translational: translational.unwrap_or_default(),
            angular: angular.unwrap_or_default(),
        };
        let bodies = [body([self.m_1, self.m_2, self.l_k]), body([self.m_3, self.m_4, self.l_p])];
        Joint {
            ends: [self.l_1, self.l_2, self.l_3, self.l_4, self.l_5],
            diameters: [self.d_1, self.d_2, self.d_3, self.d_4, self.d_5],
            modulus: self.E,
            density: self.rho,
            bodies: bodies.into_iter().take(self.bodies).collect(),
            face: self.l_c.unwrap_or_default(),
            springs: [
                spring(Some(self.c_1), Some(self.a_1)),
                spring(self.c_2, self.a_2),
                spring(self.c_3, self.a_3),
                spring(self.c_4, self.a_4),
                spring(self.c_5, self.a_5),
            ],
        }
    }
}

fn frequencies(call: Call<Sizes>) -> Result<Answer<(), Frequency>, Failure<Fault>> {
    let angular = call.numbers.joint().frequencies(call.context.rows)?;
    Ok(Answer { scalars: (), rows: angular.iter().map(|angular| Frequency { f: angular / TAU }).collect(), series: () })
}

fn modes(call: Call<Sizes>) -> Result<Answer<(), Shape, Curves>, Failure<Fault>> {
    let modes = call.numbers.joint().modes(call.context.rows)?;
    let shapes =
        (modes.iter().zip(1..)).flat_map(|(own, mode)| own.axle.iter().map(move |&(x, y)| ShapePoint { mode, x, y }));
    Ok(Answer { scalars: (), rows: modes.iter().map(shape).collect(), series: Curves { shapes: shapes.collect() } })
}

#[expect(non_snake_case, reason = "these are the method's names")]
fn shape(mode: &Mode) -> Shape {
    let ([axle, sleeve, nut], [Y_1, Y_2, Y_3, Y_4]) = (mode.shares, mode.bodies);
    let [S_c1, S_a1, S_c2, S_a2, S_c3, S_a3, S_c4, S_a4, S_c5, S_a5] = mode.sensitivities;
    Shape { axle, sleeve, nut, S_c1, S_a1, S_c2, S_a2, S_c3, S_a3, S_c4, S_a4, S_c5, S_a5, Y_1, Y_2, Y_3, Y_4 }
}

fn bodies(call: Call<Sizes>) -> Result<Answer<Partial>, Failure<Fault>> {
    let angular = call.numbers.joint().partial_frequencies()?;
    let [f_b1, f_b2, f_b3, f_b4] = std::array::from_fn(|index| angular.get(index).map(|angular| angular / TAU));
    Ok(Answer { scalars: Partial { f_b1, f_b2, f_b3, f_b4 }, rows: Vec::new(), series: () })
}
