//! The lowest roots of a determinant whose roots can be counted.

const TOLERANCE: f64 = 1e-11;

#[derive(Clone, Copy)]
struct Probe {
    at: f64,
    /// How many roots lie below, which also gives the determinant's sign.
    below: usize,
    logarithm: f64,
}

/// `probe` gives the count of roots below a value and ln |det| there. `None` if too few lie below `ceiling`.
pub fn lowest(count: usize, ceiling: f64, mut probe: impl FnMut(f64) -> (usize, f64)) -> Option<Vec<f64>> {
    let mut probe = |at: f64| {
        let (below, logarithm) = probe(at);
        Probe { at, below, logarithm }
    };
    // Trials that lie above the root in hand, the nearest last.
    let mut above = vec![Some(probe(ceiling)).filter(|top| top.below >= count && top.logarithm.is_finite())?];
    let (mut low, mut roots) = (Probe { below: 0, ..probe(0.0) }, Vec::new());
    for index in 0..count {
        while let Some(passed) = above.pop_if(|trial| trial.below <= index) {
            low = passed;
        }
        let mut high = *above.last()?;
        // Halving in ω^½, in which a beam's roots are evenly spaced. A multiple root is halved down to the tolerance.
        while (high.below > index + 1 || low.below < index)
            && high.at - low.at > TOLERANCE * high.at
            && high.at > 1e-40 * ceiling
        {
            let middle = probe(low.at.sqrt().sqrt().midpoint(high.at.sqrt().sqrt()).powi(4));
            if middle.below > index {
                above.push(middle);
                high = middle;
            } else {
                low = middle;
            }
        }
        roots.push(if high.below == low.below + 1 { refine(low, high, &mut probe) } else { low.at.midpoint(high.at) });
    }
    Some(roots)
}

/// Ridders' method, which is blind to the exponential trend that a determinant has.
fn refine(mut low: Probe, mut high: Probe, probe: &mut impl FnMut(f64) -> Probe) -> f64 {
    let mut last = f64::NAN;
    for _ in 0..200 {
        let middle = probe(low.at.midpoint(high.at));
        let reach =
            (middle.at - low.at) / (1.0 + libm::exp(low.logarithm + high.logarithm - 2.0 * middle.logarithm)).sqrt();
        let root = if middle.below <= low.below { middle.at + reach } else { middle.at - reach };
        if (root - last).abs() <= TOLERANCE * root || high.at - low.at <= TOLERANCE * high.at {
            return root;
        }
        last = root;
        for trial in [middle, probe(root)] {
            if trial.below <= low.below && trial.at > low.at {
                low = trial;
            } else if trial.below > low.below && trial.at < high.at {
                high = trial;
            }
        }
    }
    low.at.midpoint(high.at)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;

    #[test]
    fn close_and_repeated_roots_are_each_found() {
        let roots = [1.0, 4.0, 4.0, 9.0, 9.000_001, 50.0];
        let probe = |at: f64| {
            (roots.iter().filter(|root| **root < at).count(), roots.iter().map(|root| (root - at).abs().ln()).sum())
        };
        let found = lowest(5, 20.0, probe).unwrap();
        assert_eq!(found.len(), 5);
        found.iter().zip(roots).for_each(|(&found, root)| assert_close(found, root, 1e-10));
        assert_eq!(lowest(6, 20.0, probe), None);
    }
}
