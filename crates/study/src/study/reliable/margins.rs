//! Designs to start from: plain optima that keep each check a number of its own deviations away from its limit.
//!
//! One number then stands for all the inputs, and a few estimates find it, however many inputs vary.

use statrs::distribution::{ContinuousCDF, Normal};

use super::trials::Trials;
use crate::study::optimum::tidy;
use crate::study::search::{Candidate, Search};

const RUNGS: usize = 8;
const COSTLY_RUNGS: usize = 4;
/// The share of the objective that may be given up for round inputs, well within what an estimate can tell.
const SLACK: f64 = 5e-4;

/// The optima on the way to `aim`, with the best of other listed values at each.
pub fn climb(trials: &mut Trials, plain: &Candidate, aim: f64) -> Vec<Candidate> {
    let mut starts = vec![plain.clone()];
    let Some(mut variations) = trials.variations(plain) else { return starts };
    let (mut deviations, mut too_few, mut enough) = ((-Normal::standard().inverse_cdf(aim)).max(0.5), 0.0, None);
    let unbounded = trials.search;
    for rung in 0..if unbounded.model.program.is_costly() { COSTLY_RUNGS } else { RUNGS } {
        let ceilings: Vec<f64> = variations.iter().map(|variation| libm::exp(-deviations * variation)).collect();
        let search = Search { ceilings: &ceilings, ..*unbounded };
        let Some(found) = search.run() else { break };
        let is_reached = found.best.score.miss == 0.0;
        let best = tidy(&search, trials.nominal, found.best, SLACK);
        let designs = unbounded.judge_all([best].into_iter().chain(found.rivals).map(|own| own.values).collect());
        let trial = trials.estimate(designs[..1].to_vec()).remove(0);
        starts.extend(designs);
        if rung == 0 && trial.design.score.miss == 0.0 {
            // They are measured again nearer to the answer, where other checks may apply.
            variations = trials.variations(&trial.design).unwrap_or(variations);
            continue;
        }
        if trial.p_fail <= aim || !is_reached {
            enough = Some(deviations);
        } else {
            too_few = deviations;
        }
        deviations = enough.map_or(1.5 * deviations, |enough: f64| enough.midpoint(too_few));
    }
    starts
}
