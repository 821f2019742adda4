//! The distribution of a value over any number of samples, in constant memory.
//!
//! Samples are counted in bins whose width is under 1 % of their distance from the first batch's median.

/// A bin is the exponent and this many leading bits of a distance.
const BITS: u32 = 7;
/// Bins on each side of the centre. They reach 2¹⁶ times the first batch's spread either way.
const SIDE: i64 = 32 << BITS;

#[derive(Clone, Copy)]
struct Bin {
    count: usize,
    min: f64,
    max: f64,
}

#[derive(Clone, Default)]
pub struct Spread {
    /// Of the samples that have a finite value.
    pub count: usize,
    pub infinite: usize,
    centre: f64,
    /// Of the distances from the centre, and of their squares.
    sums: [f64; 2],
    /// The key of the smallest distance that bins tell apart.
    nearest: i64,
    bins: Vec<Bin>,
}

fn key(distance: f64) -> i64 {
    (distance.abs().to_bits() >> (52 - BITS)) as i64
}

impl Spread {
    /// NaN stands for a sample without the value.
    pub fn add(&mut self, values: &[f64]) {
        self.infinite += values.iter().filter(|value| value.is_infinite()).count();
        let finite = || values.iter().copied().filter(|value| value.is_finite());
        if self.bins.is_empty() {
            let mut first: Vec<f64> = finite().take(1024).collect();
            first.sort_by(f64::total_cmp);
            let Some(&median) = first.get(first.len() / 2) else { return };
            let spread = first[first.len() * 9 / 10] - first[first.len() / 10];
            (self.centre, self.nearest) = (
                median,
                key(if spread > 0.0 {
                    spread
                } else if median != 0.0 {
                    median
                } else {
                    1.0
                }) - SIDE / 2,
            );
            self.bins = vec![Bin { count: 0, min: f64::INFINITY, max: f64::NEG_INFINITY }; 2 * SIDE as usize];
        }
        let mut sums = [0.0; 2];
        for value in finite() {
            let distance = value - self.centre;
            let steps = (key(distance) - self.nearest).clamp(0, SIDE - 1);
            let bin = &mut self.bins[if distance < 0.0 { SIDE - 1 - steps } else { SIDE + steps } as usize];
            *bin = Bin { count: bin.count + 1, min: bin.min.min(value), max: bin.max.max(value) };
            (self.count, sums) = (self.count + 1, [sums[0] + distance, sums[1] + distance * distance]);
        }
        self.sums = [self.sums[0] + sums[0], self.sums[1] + sums[1]];
    }

    pub fn mean(&self) -> f64 {
        self.centre + self.sums[0] / self.count as f64
    }

    pub fn sd(&self) -> f64 {
        ((self.sums[1] - self.sums[0].powi(2) / self.count as f64).max(0.0) / (self.count.max(2) - 1) as f64).sqrt()
    }

    /// 0 gives the least sample, and 1 the greatest.
    pub fn quantile(&self, share: f64) -> f64 {
        let mut rank = share * self.count.saturating_sub(1) as f64;
        for bin in self.bins.iter().filter(|bin| bin.count > 0) {
            if rank < bin.count as f64 {
                return bin.min + (bin.max - bin.min) * (rank / (bin.count.max(2) - 1) as f64).min(1.0);
            }
            rank -= bin.count as f64;
        }
        f64::NAN
    }

    /// About how many samples are at most `value`.
    pub fn at_most(&self, value: f64) -> f64 {
        let part = |bin: &Bin| if value >= bin.max { 1.0 } else { (value - bin.min) / (bin.max - bin.min) };
        self.bins.iter().filter(|bin| bin.min <= value).map(|bin| bin.count as f64 * part(bin)).sum()
    }

    pub fn varies(&self) -> bool {
        self.count > 0 && (self.infinite > 0 || self.quantile(1.0) - self.quantile(0.0) > 1e-12 * self.centre.abs())
    }
}
