//! Stress concentration in a round shaft, by finite elements.
//!
//! Linear isotropic elasticity with ν = 0.3, on quadratic elements whose edges follow the surface. A groove or a
//! shoulder is a plane mesh of its section, with one harmonic for each load (`revolved`). A keyway is a quarter of the
//! solid (`keyway`, `solid`). The far end carries the stresses of a plain shaft, scaled so that the nominal stress at the
//! smaller diameter is 1. So every stress is a concentration factor.
//!
//! On a free surface the stress follows from the surface's own strains, which are more exact than those across it.
//! Inside this module, lengths are in radii of the smaller diameter, and Young's modulus is 1.

mod cache;
mod element;
mod field;
mod keyway;
mod ordering;
mod outline;
mod plane;
mod revolved;
mod solid;
mod system;
#[cfg(test)]
mod tests;

pub use cache::{factors, solution};
pub use element::{cross, dot};
pub use field::{Cells, Field, Load, Mesh, Model, Stress};

pub const POISSON: f64 = 0.3;
/// A larger system is refused. Two of this size are solved at once in under 2 GB.
pub const MOST_UNKNOWNS: usize = 120_000;
/// The range of any size of a notch, over the diameter.
pub const SIZES: [f64; 2] = [1e-5, 100.0];
/// The widest and the deepest keyway, over the diameter.
pub const LARGEST_SLOT: [f64; 2] = [0.5, 0.4];

/// Sizes are over the smaller diameter, on which alone no factor depends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notch {
    Plain,
    /// A fillet tangent to the smaller diameter. `step` is half the difference of the diameters.
    Shoulder {
        step: f64,
        radius: f64,
    },
    /// A U with parallel flanks, or an arc alone where the radius exceeds the depth.
    Groove {
        depth: f64,
        radius: f64,
    },
    Keyway(Slot),
}

/// An end-milled keyway with round ends, and no key in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    pub width: f64,
    pub depth: f64,
    /// Overall.
    pub length: f64,
    /// At the bottom.
    pub radius: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    /// The larger diameter isn't larger, or is outside `SIZES`.
    Step,
    /// The radius is outside `SIZES`.
    Radius,
    /// The width or the depth is outside `LARGEST_SLOT`.
    SlotSize,
    RadiusInSlot,
    ShortSlot,
    LongSlot,
    TooManyUnknowns,
    /// An element came out inverted.
    Mesh,
}

impl Slot {
    /// The largest radius at the bottom: it must leave some floor, and some wall where the wall is lowest.
    pub fn largest_radius(&self) -> f64 {
        let wall = self.depth - 0.5 + 0.5 * (1.0 - self.width * self.width).sqrt();
        0.95 * wall.min(self.width / 2.0)
    }
}

impl Notch {
    fn check(&self) -> Result<(), Fault> {
        let require = |holds: bool, fault: Fault| if holds { Ok(()) } else { Err(fault) };
        let is_size = |size: f64| (SIZES[0]..=SIZES[1]).contains(&size);
        match *self {
            Self::Plain => Ok(()),
            Self::Shoulder { step: depth, radius } | Self::Groove { depth, radius } => {
                require(is_size(depth), Fault::Step)?;
                require(is_size(radius), Fault::Radius)
            }
            Self::Keyway(slot) => {
                let fits = slot.width <= LARGEST_SLOT[0] && slot.depth <= LARGEST_SLOT[1];
                require(fits && is_size(slot.width) && is_size(slot.largest_radius()), Fault::SlotSize)?;
                require(slot.radius <= slot.largest_radius(), Fault::RadiusInSlot)?;
                require(is_size(slot.radius), Fault::Radius)?;
                require(slot.length >= slot.width * (1.0 - 1e-9), Fault::ShortSlot)?;
                require(is_size(slot.length), Fault::LongSlot)
            }
        }
    }

    /// The same notch with `change` applied to each size.
    fn map(self, change: impl Fn(f64) -> f64) -> Self {
        match self {
            Self::Plain => self,
            Self::Shoulder { step, radius } => Self::Shoulder { step: change(step), radius: change(radius) },
            Self::Groove { depth, radius } => Self::Groove { depth: change(depth), radius: change(radius) },
            Self::Keyway(slot) => Self::Keyway(slot.map(change)),
        }
    }
}

impl Slot {
    fn map(self, change: impl Fn(f64) -> f64) -> Self {
        let [width, depth, length, radius] = [self.width, self.depth, self.length, self.radius].map(change);
        Self { width, depth, length, radius }
    }
}

/// The nearest size in steps of 2 %. Shapes with the same such sizes share the layout of their mesh, so a factor
/// changes smoothly among them, and its slope means something.
fn snapped(size: f64) -> f64 {
    libm::exp(0.02 * ((libm::log(size) / 0.02).floor() + 0.5))
}

/// A peak stress over the nominal one.
#[derive(Clone, Copy, Debug)]
pub struct Factor {
    pub load: Load,
    pub coarse: f64,
    pub fine: f64,
}

impl Factor {
    pub fn change(&self) -> f64 {
        (self.coarse / self.fine - 1.0).abs()
    }
}

#[derive(Clone, Debug)]
pub struct Factors {
    pub loads: Vec<Factor>,
    /// Of the coarse mesh and of the fine one.
    pub unknowns: [usize; 2],
}

impl Factors {
    pub fn of(&self, load: Load) -> Option<Factor> {
        self.loads.iter().copied().find(|factor| factor.load == load)
    }
}

pub struct Solution {
    pub factors: Factors,
    /// On the fine mesh.
    pub model: Model,
}

/// The coarse mesh's elements are this much larger, everywhere.
const COARSER: f64 = 1.4;

/// On two threads where the run has them. They are not rayon's, for the reason that the cache gives.
fn side_by_side<T: Send>(
    first: impl FnOnce() -> Result<T, Fault>,
    second: impl FnOnce() -> Result<T, Fault> + Send,
) -> Result<(T, T), Fault> {
    if rayon::current_num_threads() == 1 {
        return Ok((first()?, second()?));
    }
    std::thread::scope(|scope| {
        let second = scope.spawn(second);
        Ok((first()?, second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?))
    })
}

fn solve(notch: Notch) -> Result<Solution, Fault> {
    notch.check()?;
    let (model, coarse) = match notch {
        Notch::Keyway(slot) => (keyway::model(slot, 1.0)?, keyway::model(slot, COARSER)?),
        _ => side_by_side(|| revolved::model(notch, 1.0), || revolved::model(notch, COARSER))?,
    };
    let factor =
        |(fine, coarse): (&Field, &Field)| Factor { load: fine.load, coarse: coarse.factor(), fine: fine.factor() };
    let factors = Factors {
        loads: model.fields.iter().zip(&coarse.fields).map(factor).collect(),
        unknowns: [&coarse, &model].map(|model| 3 * model.mesh.nodes.len()),
    };
    Ok(Solution { factors, model })
}
