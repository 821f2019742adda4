//! Works out a search's formula at the places that its algorithm asks for, within a budget.

use super::super::enclosure::Enclosure;
use super::super::{Lanes, Machine};
use super::enclose::Enclosed;
use super::{Miss, Search};

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub at: f64,
    pub value: f64,
    pub branch: f64,
}

pub struct Sampler<'a> {
    pub search: &'a Search,
    machine: Machine<'a>,
    /// How many more times the formula may be worked out.
    pub budget: u64,
    /// What the formula reads from outside, at the first point.
    read: Vec<f64>,
    /// Whether a root inside the formula had a rival, at any sample since this was cleared.
    pub met_rival: bool,
}

impl<'a> Sampler<'a> {
    pub fn new(search: &'a Search, budget: u64) -> Self {
        Self { search, machine: Machine::new(&search.program), budget, read: Vec::new(), met_rival: false }
    }

    /// Gives the formula what it reads from outside.
    pub fn read<'l>(&mut self, values: impl Iterator<Item = Lanes<'l>>) {
        self.read.clear();
        for (index, values) in values.enumerate() {
            self.machine.set(self.search.running + index, values);
            self.read.push(values.at(0));
        }
    }

    pub fn enclose(&mut self, span: [f64; 2]) -> Result<Enclosed, Miss> {
        let read: Vec<Enclosure> = self.read.iter().copied().map(Enclosure::at).collect();
        self.search.enclose(Enclosure::running(span), &read, &mut self.budget)
    }

    /// `places` has a column for each running variable. Then `output` has the values.
    pub fn run(&mut self, places: &[&[f64]]) -> Result<(), Miss> {
        let lanes = places[0].len();
        self.budget = self.budget.saturating_sub(lanes as u64);
        if self.budget > 0 && lanes > 0 {
            places.iter().enumerate().for_each(|(index, column)| self.machine.set(index, Lanes::Each(column)));
            self.machine.budget = Some(self.budget);
            self.machine.run(lanes);
            self.budget = self.machine.budget.unwrap_or_default();
            self.met_rival |= match self.machine.get(self.search.rival) {
                Lanes::Same(fires) => fires == 1.0,
                Lanes::Each(fires) => fires.contains(&1.0),
            };
        }
        if self.budget > 0 { Ok(()) } else { Err(Miss::TooLong) }
    }

    pub fn output(&self, index: usize) -> Lanes<'_> {
        self.machine.get(self.search.outputs[index])
    }

    pub fn sample(&mut self, places: impl IntoIterator<Item = f64>) -> Result<Vec<Sample>, Miss> {
        let places: Vec<f64> = places.into_iter().collect();
        if places.is_empty() {
            return Ok(Vec::new());
        }
        self.run(&[&places])?;
        let (values, branches) = (self.machine.get(self.search.value), self.machine.get(self.search.branch));
        Ok(places
            .iter()
            .enumerate()
            .map(|(lane, &at)| Sample { at, value: values.at(lane), branch: branches.at(lane) })
            .collect())
    }

    pub fn one(&mut self, at: f64) -> Result<Sample, Miss> {
        Ok(self.sample([at])?[0])
    }
}
