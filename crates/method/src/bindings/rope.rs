//! The solvers of the wire rope.

use std::f64::consts::TAU;

use loadcase_numerics::solvers::isolator::Isolator;
use loadcase_numerics::solvers::rope::{self, Backbone, Layer, Rope};

use super::signature::{fields, tables, words};
use super::{Answer, Call, Failure, Solver};

const NESTED_LOOPS: usize = 5;
const STRIPS: usize = 100;

fields! {
    struct Leg { L: f64 = "m"; E: f64 = "Pa"; I_min: f64 = "m^4"; theory: Theory; P: f64 = "N"; K: Option<usize>; }
    struct Wires { n: usize; delta, r: f64 = "m"; beta, phi_0: f64 = "rad"; tau: f64 = "N/m"; }
    struct Cycle { Y: f64 = "m"; Delta_W: f64 = "J"; sections: usize; }
    struct LoopPoint { r#loop: usize; force: f64 = "N"; deflection: f64 = "m"; }
    struct Zone { layer: usize; x_1, x_2: f64 = "m"; phi_1, phi_2: f64 = "rad"; }
    struct Mount { legs: f64; m: f64 = "kg"; a_0: f64 = "m"; }
    struct Resonance { f_res: f64 = "Hz"; T_res: f64; Y_res: f64 = "m"; P_res: f64 = "N"; }
    struct CurvePoint { f: f64 = "Hz"; T: f64; }
}

tables! {
    struct Lay { layers: Wires; }
    struct Hysteresis { loops: LoopPoint; zones: Zone; }
    struct Transmissibility { curve: CurvePoint; }
}

words! {
    enum Theory { Lapshov = "lapshov", Spreading = "spreading" }
    enum Fault {
        Geometry = "solver.rope-geometry",
        Sections = "solver.rope-sections",
        UnboundedResonance = "solver.unbounded-resonance",
    }
}

impl From<rope::Fault> for Failure<Fault> {
    fn from(fault: rope::Fault) -> Self {
        Self::from(match fault {
            rope::Fault::Geometry => Fault::Geometry,
            rope::Fault::NoConvergence => Fault::Sections,
            rope::Fault::UnboundedResonance => Fault::UnboundedResonance,
        })
    }
}

pub fn solvers() -> Vec<Solver> {
    vec![Solver::new("rope-loop", hysteresis), Solver::new("rope-isolator", isolator)]
}

/// The rope, and its curve on the sections given or on as many as the force needs.
fn rope(leg: &Leg, lay: &Lay) -> Result<(Rope, Backbone), rope::Fault> {
    let layer = |wires: &Wires| Layer {
        count: wires.n,
        diameter: wires.delta,
        lay_angle: wires.beta,
        radius: wires.r,
        friction: wires.tau,
        phase: wires.phi_0,
    };
    let rope = Rope {
        length: leg.L,
        modulus: leg.E,
        loose: leg.I_min,
        spreading: leg.theory == Theory::Spreading,
        layers: lay.layers.iter().map(layer).collect(),
    };
    let backbone = match leg.K {
        Some(sections) => rope.backbone(sections)?,
        None => rope.settled_backbone(leg.P)?,
    };
    if leg.P >= 0.0 { Ok((rope, backbone)) } else { Err(rope::Fault::Geometry) }
}

fn hysteresis(call: Call<Leg, Lay>) -> Result<Answer<Cycle, (), Hysteresis>, Failure<Fault>> {
    let ((rope, backbone), amplitude) = (rope(&call.numbers, &call.tables)?, call.numbers.P);
    let response = backbone.response(amplitude);
    let mut series = Hysteresis::default();
    if call.context.wants_series {
        for number in 1..=NESTED_LOOPS {
            let cycle = backbone.sorted().cycle(amplitude * number as f64 / NESTED_LOOPS as f64, 60).into_iter();
            series.loops.extend(cycle.map(|(force, deflection)| LoopPoint { r#loop: number, force, deflection }));
        }
        let width = rope.length / STRIPS as f64;
        for (own, layer) in rope.layers.iter().zip(1..) {
            for x_1 in (0..STRIPS).map(|strip| strip as f64 * width) {
                let zones = rope.slip_zones(own, x_1 + width / 2.0, amplitude).into_iter();
                series.zones.extend(zones.map(|(phi_1, phi_2)| Zone { layer, x_1, x_2: x_1 + width, phi_1, phi_2 }));
            }
        }
    }
    let scalars = Cycle { Y: response.deflection, Delta_W: response.loss, sections: backbone.sections() };
    Ok(Answer { scalars, rows: Vec::new(), series })
}

fn isolator(call: Call<(Mount, Leg), Lay>) -> Result<Answer<Resonance, (), Transmissibility>, Failure<Fault>> {
    let (mount, leg) = call.numbers;
    let (rope, leg) = rope(&leg, &call.tables)?;
    let (curve, peak) =
        Isolator { leg: leg.sorted(), legs: mount.legs, mass: mount.m, base: mount.a_0, reach: rope.length }.curve()?;
    let curve = curve.iter().map(|state| CurvePoint { f: state.angular_frequency / TAU, T: state.transmissibility });
    let scalars = Resonance {
        f_res: peak.angular_frequency / TAU,
        T_res: peak.transmissibility,
        Y_res: peak.amplitude,
        P_res: peak.force,
    };
    Ok(Answer { scalars, rows: Vec::new(), series: Transmissibility { curve: curve.collect() } })
}
