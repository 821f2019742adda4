"""Sobol indices of the bracket as built, with SALib's sampler, NumPy's formulas and SALib's bootstrap intervals."""

import numpy as np
from SALib.analyze import sobol as analysis
from SALib.sample import sobol as sampling

PROBLEM = {
    "num_vars": 4,
    "names": ["F", "alpha", "f", "Q"],
    "bounds": [[12e3, 1.5e3], [np.radians(60), np.radians(3)], [0.1, 0.2], [47.3e3, 3e3]],
    "dists": ["norm", "norm", "unif", "norm"],
}


def totals(samples: int) -> dict[str, float]:
    """Of the slip check's utilisation."""
    F, alpha, f, Q = sampling.sample(PROBLEM, samples, calc_second_order=False, seed=1).T
    slip = 1.3 * np.abs(F * np.sin(alpha)) / (f * (2 * Q - 0.75 * F * np.cos(alpha)))
    return dict(zip(PROBLEM["names"], analysis.analyze(PROBLEM, slip, calc_second_order=False, seed=1)["ST"], strict=True))
