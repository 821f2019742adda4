"""Benchmarks of the solvers."""

import numpy as np
import pyarrow.parquet as pq
from harness import Bench, agree, compare
from peers import joint_scipy


def joint(bench: Bench) -> None:
    sizes = {"d_1": 16, "l_1": 90, "d_s": 12, "D_s": 20, "b": 10, "d_t": 10, "P_t": 1, "D_n": 17, "H": 8, "l_e": 12}
    inputs = {name: f"{size} mm" for name, size in sizes.items()} | {"c_1": "5e9 N/m", "a_1": "5e5 N*m/rad", "P": "10 MPa", "Q": "2 kN"}
    sweep = {"P": {"from": "1 MPa", "to": "50 MPa", "points": 100}, "Q": {"from": "0.2 kN", "to": "8 kN", "points": 100}}
    ours = bench.loadcase([{"id": "joint", "method": "press-threaded-joint", "inputs": inputs, "sweep": sweep}], "--no-pdf")
    seconds, theirs = bench.peer(lambda: joint_scipy.sweep(np.linspace(1e6, 50e6, 100), np.linspace(200, 8e3, 100)), repeats=2)
    table = pq.read_table(bench.folder / "out/joint/sweep.parquet")
    for mode in range(6):
        ratios = table[f"f_{mode + 1} [Hz]"].to_numpy() / theirs[:, mode]
        agree(f"mode {mode + 1}", ratios[np.argmax(abs(ratios - 1))], 1.0, 2e-5)
    compare("Joint, 100 × 100 points, six modes", ours, "SciPy, 60 finite elements, one core", seconds)


ALL = [joint]
