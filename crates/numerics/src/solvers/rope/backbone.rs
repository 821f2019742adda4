//! A rope's first-loading curve. It is straight from one slip to the next, so it is a list of bends.

use std::cell::OnceCell;
use std::rc::Rc;

/// Sums are taken in this many strands, which the compiler turns into vectors.
const STRANDS: usize = 4;

/// The deflection under a force, and the area of the loop with that amplitude; or how fast both grow with the force.
#[derive(Clone, Copy, Debug, Default)]
pub struct Response {
    pub deflection: f64,
    pub loss: f64,
}

/// The curve of a rope whose greatest friction is 1.
#[derive(Default)]
pub struct Shape {
    pub sections: usize,
    /// Deflection over force while nothing has slipped.
    pub compliance: f64,
    /// For each element of each section, the force at which it slips, and what that adds to the two slopes.
    forces: Vec<f64>,
    deflections: Vec<f64>,
    losses: Vec<f64>,
    knots: OnceCell<Knots>,
}

/// The slips in order of force, each with the response there and its slopes beyond.
struct Knots {
    forces: Vec<f64>,
    lines: Vec<[Response; 2]>,
}

impl Shape {
    pub fn new(sections: usize, slips: usize) -> Self {
        let [forces, deflections, losses] = [(); 3].map(|()| Vec::with_capacity(slips + STRANDS));
        Self { sections, forces, deflections, losses, ..Self::default() }
    }

    pub fn add_slip(&mut self, force: f64, slopes: Response) {
        self.forces.push(force);
        self.deflections.push(slopes.deflection);
        self.losses.push(slopes.loss);
    }

    pub fn slips(&self) -> usize {
        self.forces.len()
    }

    fn response(&self, force: f64) -> Response {
        let (mut deflection, mut loss) = ([0.0; STRANDS], [0.0; STRANDS]);
        let [forces, deflections, losses] =
            [&self.forces, &self.deflections, &self.losses].map(|column| column.as_chunks::<STRANDS>());
        let mut add = |strand: usize, slip: f64, slopes: Response| {
            let beyond = if force > slip { force - slip } else { 0.0 };
            deflection[strand] += slopes.deflection * beyond;
            loss[strand] += slopes.loss * beyond;
        };
        for ((forces, deflections), losses) in forces.0.iter().zip(deflections.0).zip(losses.0) {
            for strand in 0..STRANDS {
                add(strand, forces[strand], Response { deflection: deflections[strand], loss: losses[strand] });
            }
        }
        for (strand, &slip) in forces.1.iter().enumerate() {
            add(strand, slip, Response { deflection: deflections.1[strand], loss: losses.1[strand] });
        }
        Response { deflection: self.compliance * force + deflection.iter().sum::<f64>(), loss: loss.iter().sum() }
    }

    fn knots(&self) -> Knots {
        // Forces are never negative, so their bits have their order.
        let mut order: Vec<(u64, usize)> = self.forces.iter().map(|force| force.to_bits()).zip(0..).collect();
        order.sort_unstable_by_key(|slip| slip.0);
        let (mut at, mut value) = (0.0, Response::default());
        let mut slope = Response { deflection: self.compliance, loss: 0.0 };
        let mut knots = Knots { forces: vec![at], lines: vec![[value, slope]] };
        knots.lines.reserve(order.len());
        for (_, slip) in order {
            value = along([value, slope], self.forces[slip] - at);
            slope.deflection += self.deflections[slip];
            slope.loss += self.losses[slip];
            at = self.forces[slip];
            knots.forces.push(at);
            knots.lines.push([value, slope]);
        }
        knots
    }
}

fn along([value, slope]: [Response; 2], force: f64) -> Response {
    Response { deflection: value.deflection + slope.deflection * force, loss: value.loss + slope.loss * force }
}

/// Forces and deflections grow with the friction, and losses with its square. So one shape serves any friction.
pub struct Backbone {
    pub(super) shape: Rc<Shape>,
    pub(super) friction: f64,
}

impl Backbone {
    pub fn sections(&self) -> usize {
        self.shape.sections
    }

    /// This passes over every slip. For many forces, `sorted` is faster.
    pub fn response(&self, force: f64) -> Response {
        scaled(self.shape.response(force / self.friction), self.friction)
    }

    pub fn sorted(&self) -> Sorted<'_> {
        Sorted { knots: self.shape.knots.get_or_init(|| self.shape.knots()), friction: self.friction }
    }
}

fn scaled(response: Response, friction: f64) -> Response {
    Response { deflection: response.deflection * friction, loss: response.loss * friction * friction }
}

#[derive(Clone, Copy)]
pub struct Sorted<'a> {
    knots: &'a Knots,
    friction: f64,
}

impl Sorted<'_> {
    pub fn response(&self, force: f64) -> Response {
        let (Knots { forces, lines }, force) = (self.knots, force / self.friction);
        let last = forces.partition_point(|&slip| slip < force).saturating_sub(1);
        scaled(along(lines[last], force - forces[last]), self.friction)
    }

    /// Force and deflection once round the loop, from its upper tip and back to it.
    pub fn cycle(&self, amplitude: f64, steps: usize) -> Vec<(f64, f64)> {
        let tip = self.response(amplitude).deflection;
        let unload = |step: usize| {
            let drop = amplitude * step as f64 / steps as f64;
            (amplitude - 2.0 * drop, tip - 2.0 * self.response(drop).deflection)
        };
        let down: Vec<(f64, f64)> = (0..=steps).map(unload).collect();
        down.iter().copied().chain(down[1..].iter().map(|&(force, deflection)| (-force, -deflection))).collect()
    }
}
