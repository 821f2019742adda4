//! A length of steel rope bent as a cantilever, whose helical elements stick and then slip against dry friction.
//!
//! After Лапшов Ю. Н. (КуАИ), or with slip spreading from the neutral axis after Papailiou. The elements are
//! elastic, the section doesn't change, and contact pressure was fixed when the rope was laid. Sections are
//! independent: at each, P = I_min u + Σ w min(u, u_slip), and Y = ∫ x² u dx / E. Unloading follows Masing's rule.

mod backbone;
mod section;

use std::cell::RefCell;
use std::f64::consts::{PI, TAU};
use std::rc::Rc;

use backbone::Shape;
pub use backbone::{Backbone, Response, Sorted};
use section::{Helix, Sections};

const MOST_SECTION_ELEMENTS: usize = 8_000_000;
/// A thread keeps the shapes of its last rope, if they have no more slips than this in all.
const MOST_KEPT_SLIPS: usize = 1_000_000;
/// The last bits of a ratio of frictions, which are rounded off so that a common factor leaves it the same.
const NOISY_BITS: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layer {
    pub count: usize,
    pub diameter: f64,
    pub lay_angle: f64,
    pub radius: f64,
    /// τ, the friction on one element per length.
    pub friction: f64,
    pub phase: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rope {
    pub length: f64,
    pub modulus: f64,
    /// I_min, the second moment with every element loose.
    pub loose: f64,
    pub layers: Vec<Layer>,
    pub spreading: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Geometry,
    NoConvergence,
    UnboundedResonance,
}

impl Rope {
    /// The curve from `sections` equal sections, each weighted by its exact share of ∫ x² dx.
    pub fn backbone(&self, sections: usize) -> Result<Backbone, Fault> {
        let sound = |layer: &Layer| {
            layer.count > 0
                && layer.diameter > 0.0
                && layer.radius > 0.0
                && layer.friction >= 0.0
                && layer.lay_angle > 0.0
                && layer.lay_angle < PI / 2.0
        };
        if !(self.length > 0.0
            && self.modulus > 0.0
            && self.loose > 0.0
            && sections > 0
            && self.layers.iter().all(sound))
        {
            return Err(Fault::Geometry);
        }
        if self.layers.iter().fold(1, |all: usize, layer| all.saturating_add(layer.count)).saturating_mul(sections)
            > MOST_SECTION_ELEMENTS
        {
            return Err(Fault::NoConvergence);
        }
        let friction = self.layers.iter().map(|layer| layer.friction).fold(0.0, f64::max);
        let friction = if friction > 0.0 { friction } else { 1.0 };
        let rounded =
            |ratio: f64| f64::from_bits((ratio.to_bits() + (1 << (NOISY_BITS - 1))) >> NOISY_BITS << NOISY_BITS);
        let layers =
            self.layers.iter().map(|layer| Layer { friction: rounded(layer.friction.abs() / friction), ..*layer });
        Ok(Backbone { shape: Self { layers: layers.collect(), ..*self }.kept_shape(sections), friction })
    }

    /// A study of forces, friction or the isolator's own inputs asks for the same few shapes at every point.
    fn kept_shape(self, sections: usize) -> Rc<Shape> {
        thread_local! {
            static KEPT: RefCell<(Option<Rope>, Vec<Rc<Shape>>)> = RefCell::default();
        }
        KEPT.with_borrow_mut(|(rope, shapes)| {
            if rope.as_ref() != Some(&self) {
                shapes.clear();
            }
            let rope = rope.insert(self);
            if let Some(shape) = shapes.iter().find(|shape| shape.sections == sections) {
                return shape.clone();
            }
            let shape = Rc::new(rope.shape(sections));
            if shapes.iter().chain([&shape]).map(|shape| shape.slips()).sum::<usize>() <= MOST_KEPT_SLIPS {
                shapes.push(shape.clone());
            }
            shape
        })
    }

    /// A slipped element adds 4 w u_slip (u − u_slip) to the loop.
    fn shape(&self, count: usize) -> Shape {
        let (step, mut sections) = (self.length / count as f64, Sections::new(self));
        let mut shape = Shape::new(count, count * sections.most_slips());
        for x in (0..count).map(|index| (index as f64 + 0.5) * step) {
            let (weight, stages) = ((x * x + step * step / 12.0) * step / self.modulus, sections.stages(x));
            let mut before = Response { deflection: weight / stages[0].moment, loss: 0.0 };
            shape.compliance += before.deflection;
            for stage in &stages[1..] {
                let deflection = weight / stage.moment;
                let slope = Response { deflection, loss: 4.0 * stage.held * deflection };
                let added = Response { deflection: deflection - before.deflection, loss: slope.loss - before.loss };
                shape.add_slip(stage.from, added);
                before = slope;
            }
        }
        shape
    }

    /// Doubles the sections until the response to `force` settles well within 0.1 %.
    pub fn settled_backbone(&self, force: f64) -> Result<Backbone, Fault> {
        let passes =
            |layer: &Layer| layer.count as f64 * self.length * libm::tan(layer.lay_angle) / (TAU * layer.radius);
        let mut sections = (6.0 * self.layers.iter().map(passes).fold(20.0, f64::max)) as usize;
        let mut last = self.backbone(sections)?.response(force);
        loop {
            sections *= 2;
            let backbone = self.backbone(sections)?;
            let response = backbone.response(force);
            let settled = |new: f64, old: f64, floor: f64| (new - old).abs() <= 2e-4 * new.max(floor);
            if settled(response.deflection, last.deflection, 0.0)
                && settled(response.loss, last.loss, 1e-3 * force * response.deflection)
            {
                return Ok(backbone);
            }
            last = response;
        }
    }

    /// The ranges of angle over which a layer's elements have slipped under `force`, `x` from the tip.
    pub fn slip_zones(&self, layer: &Layer, x: f64, force: f64) -> Vec<(f64, f64)> {
        const STEPS: usize = 360;
        let (helix, mut sections) = (Helix::new(layer, self.spreading), Sections::new(self));
        let stages = sections.stages(x);
        let stage = stages[stages.partition_point(|stage| stage.from < force).saturating_sub(1)];
        let bending = (force - stage.held) / stage.moment;
        let angle = |step: f64| TAU * step / STEPS as f64;
        let slipped: Vec<usize> = (0..STEPS)
            .filter(|&step| helix.element(x, libm::sincos(angle(step as f64 + 0.5))).slip < bending)
            .collect();
        slipped
            .chunk_by(|a, b| a + 1 == *b)
            .map(|run| (angle(run[0] as f64), angle((run[0] + run.len()) as f64)))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;

    const LAYER: Layer = Layer { count: 6, diameter: 1e-3, lay_angle: 0.3, radius: 1e-3, friction: 50.0, phase: 0.1 };

    fn rope(friction: f64) -> Rope {
        Rope { length: 0.05, modulus: 2e11, loose: 3e-13, layers: vec![Layer { friction, ..LAYER }], spreading: false }
    }

    #[test]
    fn a_loose_rope_and_a_stuck_one_are_elastic_cantilevers() {
        let area = PI * LAYER.diameter.powi(2) / 4.0;
        let stuck = 3.0 * area * LAYER.radius.powi(2) / LAYER.lay_angle.cos();
        for (friction, added) in [(0.0, 0.0), (1e9, stuck)] {
            let rope = rope(friction);
            let response = rope.backbone(20).unwrap().response(2.0);
            assert_close(
                response.deflection,
                2.0 * rope.length.powi(3) / (3.0 * rope.modulus * (rope.loose + added)),
                1e-12,
            );
            assert_eq!(response.loss, 0.0);
        }
    }

    #[test]
    fn the_loss_is_the_area_of_the_loop() {
        let backbone = rope(LAYER.friction).backbone(20).unwrap();
        let cycle = backbone.sorted().cycle(0.1, 400);
        let area: f64 = cycle.windows(2).map(|pair| pair[0].0.midpoint(pair[1].0) * (pair[1].1 - pair[0].1)).sum();
        assert!(area > 0.0);
        assert_close(backbone.response(0.1).loss, area, 1e-4);
    }

    #[test]
    fn a_response_solves_each_section_whatever_was_solved_before() {
        let by_bisection = |rope: &Rope, force: f64| {
            let step = rope.length / 30.0;
            let section = |x: f64| {
                let elements = rope.layers.iter().flat_map(|layer| {
                    let (area, (sin, cos)) = (PI * layer.diameter.powi(2) / 4.0, layer.lay_angle.sin_cos());
                    (0..layer.count).map(move |index| {
                        let phi = layer.phase + TAU * index as f64 / layer.count as f64 + x * sin / cos / layer.radius;
                        let drive = area * cos * cos * sin * (layer.radius * cos / sin * phi.sin() + x * phi.cos());
                        (area * (layer.radius * phi.sin()).powi(2) / cos, layer.friction / drive.abs())
                    })
                });
                let carried = |u: f64| rope.loose * u + elements.clone().map(|(w, slip)| w * u.min(slip)).sum::<f64>();
                let halve = |[low, high]: [f64; 2], _| {
                    let middle = low.midpoint(high);
                    if carried(middle) < force { [middle, high] } else { [low, middle] }
                };
                (0..80).fold([0.0, force / rope.loose], halve)[0] * (x * x + step * step / 12.0) * step / rope.modulus
            };
            (0..30).map(|index| section((f64::from(index) + 0.5) * step)).sum::<f64>()
        };
        for (inner, outer) in [(50.0, 20.0), (150.0, 60.0), (150.0, 200.0), (0.0, 7.0), (50.0, 20.0)] {
            let mut rope = rope(inner);
            rope.layers.push(Layer { count: 11, radius: 2e-3, friction: outer, ..LAYER });
            let backbone = rope.backbone(30).unwrap();
            for force in [1e-3, 0.05, 0.4, 30.0] {
                let (response, sorted) = (backbone.response(force), backbone.sorted().response(force));
                assert_close(response.deflection, by_bisection(&rope, force), 1e-10);
                assert_close(sorted.deflection, response.deflection, 1e-12);
                assert!((sorted.loss - response.loss).abs() <= 1e-12 * response.loss);
            }
        }
    }

    #[test]
    fn an_impossible_rope_is_refused() {
        assert!(matches!(rope(-1.0).backbone(20), Err(Fault::Geometry)));
        assert!(matches!(rope(1.0).backbone(MOST_SECTION_ELEMENTS), Err(Fault::NoConvergence)));
    }
}
