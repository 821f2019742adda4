"""The bracket sweep as one lazy Polars query, on every core: every result and check, and their statistics."""

from pathlib import Path

import numpy as np
import polars as pl
from polars import col

THREADS = Path(__file__).parents[2] / "methods/tables/threads.csv"


def sweep(per_axis: int) -> int:
    areas = pl.read_csv(THREADS)["A_s [mm^2]"].cast(pl.Float64) * 1e-6
    chi, L, k, allowed = 0.25, 0.3, 1.3, 640e6 / 1.5
    forces = pl.LazyFrame({"F": np.linspace(1e3, 30e3, per_axis)})
    angles = pl.LazyFrame({"alpha": np.radians(np.linspace(0, 90, per_axis))})
    F, N, T, M, f, Q, lift, V_0, pull = map(col, ["F", "N", "T", "M", "f", "Q", "lift", "V_0", "pull"])
    required = pl.max_horizontal(k * lift, k * T.abs() / f + lift, 10 * (1 - chi) * M / L + lift) / 2
    row = pl.lit(areas).search_sorted(pull / allowed).clip(upper_bound=len(areas) - 1)
    checks = ["contact", "slip", "opening", "bolt"]
    names = ["Q", "P_1", "P_2", "V_0", "delta", "sigma", *checks]
    query = (
        forces.join(angles, how="cross")
        .select(N=F * col("alpha").cos(), T=F * col("alpha").sin(), M=F * 0.2)
        .with_columns(lift=(1 - chi) * N)
        .join(pl.LazyFrame({"f": np.linspace(0.1, 0.2, per_axis)}), how="cross")
        .with_columns(Q=((required / 100 * (1 - 1e-9)).ceil() * 100).clip(lower_bound=100))
        .with_columns(P_1=Q + chi * (N / 2 + M / L), P_2=Q + chi * (N / 2 - M / L), V_0=2 * Q - lift)
        .with_columns(delta=(1 - chi) * M / V_0, pull=(1.3 * Q + chi * (N / 2 + M / L).clip(lower_bound=0)) / 2)
        .with_columns(sigma=pull / pl.lit(areas).gather(row))
        .with_columns(contact=k * lift / (2 * Q), slip=k * T.abs() / (f * V_0), opening=col("delta").abs() * 10 / L, bolt=col("sigma") / allowed)
        .select(
            (pl.max_horizontal(checks) <= 1 + 1e-9).sum().alias("passed"),
            col(names).min().name.suffix(" min"),
            col(names).max().name.suffix(" max"),
            col(names).sum().name.suffix(" sum"),
        )
    )
    return query.collect(engine="streaming")["passed"].item()
