//! A plane region bounded by lines and arcs, and how fine its mesh is to be.

pub type Point = [f64; 2];

pub fn distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

#[derive(Clone, Copy, Debug)]
pub enum Curve {
    Line([Point; 2]),
    /// Its angles lie between −π and π.
    Arc {
        centre: Point,
        radius: f64,
        angles: [f64; 2],
    },
}

impl Curve {
    pub fn at(&self, share: f64) -> Point {
        match *self {
            Self::Line([from, to]) => [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share),
            Self::Arc { centre, radius, angles: [from, to] } => {
                let (sine, cosine) = libm::sincos(from + (to - from) * share);
                [centre[0] + radius * cosine, centre[1] + radius * sine]
            }
        }
    }

    pub fn length(&self) -> f64 {
        match *self {
            Self::Line([from, to]) => distance(from, to),
            Self::Arc { radius, angles: [from, to], .. } => radius * (to - from).abs(),
        }
    }

    pub fn distance(&self, point: Point) -> f64 {
        match *self {
            Self::Line([from, to]) => {
                let along: f64 = [0, 1].map(|axis| (point[axis] - from[axis]) * (to[axis] - from[axis])).iter().sum();
                let share = if from == to { 0.0 } else { along / self.length().powi(2) };
                distance(point, self.at(share.clamp(0.0, 1.0)))
            }
            Self::Arc { centre, radius, angles: [from, to] } => {
                let angle = libm::atan2(point[1] - centre[1], point[0] - centre[0]);
                if (from.min(to)..=from.max(to)).contains(&angle) {
                    (distance(point, centre) - radius).abs()
                } else {
                    distance(point, self.at(0.0)).min(distance(point, self.at(1.0)))
                }
            }
        }
    }
}

/// What a stretch of the boundary is to the body.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    /// The line x = 0.
    Axis,
    /// The cross-section that is held.
    Held,
    /// The one that is loaded.
    Loaded,
    Free,
    /// The free surface where the peak is looked for.
    Root,
}

pub struct Outline {
    /// Anticlockwise, each starting where the last one ends.
    pub boundary: Vec<(Curve, Side)>,
    /// Curves, with the size of the elements on them.
    pub fine: Vec<(Curve, f64)>,
    /// How much the size gains for each unit of distance from those.
    pub growth: f64,
    pub coarsest: f64,
}

impl Outline {
    /// With all its elements `scale` times as large.
    pub fn scaled(mut self, scale: f64) -> Self {
        self.fine.iter_mut().for_each(|fine| fine.1 *= scale);
        Self { growth: self.growth * scale, coarsest: self.coarsest * scale, ..self }
    }

    pub fn size(&self, point: Point) -> f64 {
        self.fine.iter().map(|(curve, size)| size + self.growth * curve.distance(point)).fold(self.coarsest, f64::min)
    }

    /// How far a point is from the boundary.
    pub fn clearance(&self, point: Point) -> f64 {
        self.boundary.iter().map(|(curve, _)| curve.distance(point)).fold(f64::INFINITY, f64::min)
    }

    /// Where along a curve its elements start.
    pub fn divide(&self, curve: &Curve) -> Vec<f64> {
        const STEPS_IN_ELEMENT: f64 = 16.0;
        let mut steps = vec![0.0];
        let mut share = 0.0;
        let last_part = loop {
            let step = self.size(curve.at(share)) / STEPS_IN_ELEMENT / curve.length();
            if share + step >= 1.0 {
                break (1.0 - share) / step;
            }
            share += step;
            steps.push(share);
        };
        let total = (steps.len() - 1) as f64 + last_part;
        steps.push(share + (1.0 - share) / last_part);
        let count = (total / STEPS_IN_ELEMENT - 0.1).ceil().max(1.0);
        let start = |element: usize| {
            let place = total * element as f64 / count;
            steps[place as usize] + place.fract() * (steps[place as usize + 1] - steps[place as usize])
        };
        (0..count as usize).map(start).collect()
    }
}
