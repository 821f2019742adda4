//! Points of the standard normal space, and what becomes of the design at them.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

#[derive(Clone, Debug)]
pub struct Outcome<Tag> {
    pub fails: bool,
    /// It grows towards failure, as the greatest utilisation does. It may be stepped, or flat.
    pub load: f64,
    /// Whatever else the caller wants to know of a failure.
    pub tag: Tag,
}

#[derive(Clone)]
pub struct Point<Tag> {
    pub at: Vec<f64>,
    pub outcome: Outcome<Tag>,
}

impl<Tag> Point<Tag> {
    /// Every failure ranks above all that passes.
    pub fn rank(&self) -> f64 {
        match self.outcome {
            Outcome { fails: true, .. } => f64::INFINITY,
            Outcome { load, .. } if load.is_nan() => f64::MIN,
            Outcome { load, .. } => load.clamp(f64::MIN, f64::MAX),
        }
    }
}

pub struct Sampler<'a, Tag> {
    pub dimension: usize,
    pub evaluations: usize,
    random: ChaCha8Rng,
    spare: Option<f64>,
    evaluate: &'a mut dyn FnMut(&[f64]) -> Vec<Outcome<Tag>>,
}

impl<'a, Tag> Sampler<'a, Tag> {
    pub fn new(dimension: usize, seed: u64, evaluate: &'a mut dyn FnMut(&[f64]) -> Vec<Outcome<Tag>>) -> Self {
        Self { dimension, evaluations: 0, random: ChaCha8Rng::seed_from_u64(seed), spare: None, evaluate }
    }

    pub fn uniform(&mut self) -> f64 {
        (self.random.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// By Marsaglia's polar method, which gives two.
    pub fn normal(&mut self) -> f64 {
        if let Some(spare) = self.spare.take() {
            return spare;
        }
        loop {
            let (x, y) = (2.0 * self.uniform() - 1.0, 2.0 * self.uniform() - 1.0);
            let square = x * x + y * y;
            if square > 0.0 && square < 1.0 {
                let scale = (-2.0 * libm::log(square) / square).sqrt();
                self.spare = Some(y * scale);
                return x * scale;
            }
        }
    }

    pub fn normals(&mut self, scale: f64) -> Vec<f64> {
        (0..self.dimension).map(|_| scale * self.normal()).collect()
    }

    pub fn visit(&mut self, places: Vec<Vec<f64>>) -> Vec<Point<Tag>> {
        self.evaluations += places.len();
        let outcomes = if places.is_empty() { Vec::new() } else { (self.evaluate)(&places.concat()) };
        places.into_iter().zip(outcomes).map(|(at, outcome)| Point { at, outcome }).collect()
    }

    /// `count` points about the origin, with this standard deviation.
    pub fn scatter(&mut self, count: usize, scale: f64) -> Vec<Point<Tag>> {
        let places = (0..count).map(|_| self.normals(scale)).collect();
        self.visit(places)
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn scaled(vector: &[f64], factor: f64) -> Vec<f64> {
    vector.iter().map(|value| factor * value).collect()
}

pub fn add_scaled(sum: &mut [f64], vector: &[f64], factor: f64) {
    sum.iter_mut().zip(vector).for_each(|(sum, value)| *sum += factor * value);
}

pub fn difference(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

/// Of places with their weights, of which there is at least one.
pub fn mean(places: &[(f64, &[f64])]) -> Vec<f64> {
    let (mut mean, total) = (vec![0.0; places[0].1.len()], places.iter().map(|own| own.0).sum::<f64>());
    places.iter().for_each(|(weight, at)| add_scaled(&mut mean, at, weight / total));
    mean
}
