//! The elements that a section of a rope cuts, and the order in which they slip.

use std::f64::consts::{PI, TAU};

use super::{Layer, Rope};

/// What an element adds to the second moment while it sticks, and the force over second moment at which it slips.
#[derive(Clone, Copy)]
pub struct Element {
    pub share: f64,
    pub slip: f64,
}

/// A layer, with all that is the same in every section worked out.
pub struct Helix {
    spreading: bool,
    phase: f64,
    /// The angle by which it turns per length.
    twist: f64,
    share: f64,
    grip: f64,
    /// The sine and cosine of each element's angle from the first. Two that face each other act alike, and stand here as one.
    angles: Vec<(f64, f64)>,
}

impl Helix {
    pub fn new(layer: &Layer, spreading: bool) -> Self {
        let ((sin, cos), area) = (libm::sincos(layer.lay_angle), PI * layer.diameter * layer.diameter / 4.0);
        let alike = if layer.count.is_multiple_of(2) { 2 } else { 1 };
        let angle = |index: usize| libm::sincos(TAU * index as f64 / layer.count as f64);
        Self {
            spreading,
            phase: layer.phase,
            twist: sin / cos / layer.radius,
            share: alike as f64 * area * layer.radius.powi(2) * if spreading { cos.powi(3) } else { 1.0 / cos },
            grip: layer.friction / (area * cos * cos * sin),
            angles: (0..layer.count / alike).map(angle).collect(),
        }
    }

    /// The element `x` from the tip, at the angle with this sine and cosine.
    pub fn element(&self, x: f64, (sin, cos): (f64, f64)) -> Element {
        let slip = if !self.spreading {
            (self.grip * self.twist / (sin + x * self.twist * cos).abs()).min(f64::MAX)
        } else if sin.abs() < 1e-8 {
            self.grip / x
        } else {
            self.grip * libm::asin(sin.clamp(-1.0, 1.0)) / (sin * x)
        };
        Element { share: self.share * sin * sin, slip }
    }
}

/// A stretch of a section's curve, on which P = `moment` u + `held`.
#[derive(Clone, Copy)]
pub struct Stage {
    /// The force at which it starts.
    pub from: f64,
    pub moment: f64,
    /// Σ w u_slip of the elements that have slipped.
    pub held: f64,
}

pub struct Sections {
    loose: f64,
    helices: Vec<Helix>,
    elements: Vec<Element>,
    stages: Vec<Stage>,
}

impl Sections {
    pub fn new(rope: &Rope) -> Self {
        let helices = rope.layers.iter().map(|layer| Helix::new(layer, rope.spreading)).collect();
        Self { loose: rope.loose, helices, elements: Vec::new(), stages: Vec::new() }
    }

    pub fn most_slips(&self) -> usize {
        self.helices.iter().map(|helix| helix.angles.len()).sum()
    }

    /// The stages of the section `x` from the tip, from that in which all stick.
    pub fn stages(&mut self, x: f64) -> &[Stage] {
        self.elements.clear();
        for helix in &self.helices {
            let (sin, cos) = libm::sincos(helix.phase + x * helix.twist);
            let turned = |own: &(f64, f64)| (sin * own.1 + cos * own.0, cos * own.1 - sin * own.0);
            self.elements.extend(helix.angles.iter().map(|own| helix.element(x, turned(own))));
        }
        // No slip is negative, so their bits have their order.
        self.elements.sort_unstable_by_key(|element| element.slip.to_bits());
        let moment = self.loose + self.elements.iter().map(|element| element.share).sum::<f64>();
        let mut stage = Stage { from: 0.0, moment, held: 0.0 };
        self.stages.clear();
        self.stages.push(stage);
        for &Element { share, slip } in self.elements.iter().take_while(|element| element.slip < f64::MAX) {
            stage = Stage {
                from: stage.moment * slip + stage.held,
                moment: (stage.moment - share).max(self.loose),
                held: stage.held + share * slip,
            };
            self.stages.push(stage);
        }
        &self.stages
    }
}
