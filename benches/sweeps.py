"""Benchmarks of grid sweeps."""

from typing import Any

from harness import Bench, agree, compare
from peers import bracket_numpy

STATISTICS_ONLY = ("--no-pdf", "--no-points")


def bracket_case(per_axis: int) -> dict[str, Any]:
    return {
        "id": "bracket",
        "method": "bolted-bracket",
        "inputs": {"F": "12 kN", "alpha": "60 deg", "l_f": "200 mm", "L": "300 mm"},
        "sweep": {
            "F": {"from": "1 kN", "to": "30 kN", "points": per_axis},
            "alpha": {"from": "0 deg", "to": "90 deg", "points": per_axis},
            "f": {"from": 0.1, "to": 0.2, "points": per_axis},
        },
    }


def bracket(bench: Bench) -> None:
    ours = bench.loadcase([bracket_case(216)], *STATISTICS_ONLY)
    seconds, passed = bench.peer(lambda: bracket_numpy.sweep(216))
    agree("points that pass", bench.results("bracket")["sweep"]["passed"], passed)
    compare("Bracket, 216³ points, statistics only", ours, "NumPy, one core", seconds)


def bracket_parquet(bench: Bench) -> None:
    ours = bench.loadcase([bracket_case(216)], "--no-pdf", repeats=2)
    seconds, passed = bench.peer(lambda: bracket_numpy.sweep(216, str(bench.folder / "peer.parquet")), repeats=2)
    agree("points that pass", bench.results("bracket")["sweep"]["passed"], passed)
    compare("The same, with Parquet", ours, "NumPy and PyArrow, one core", seconds)


ALL = [bracket, bracket_parquet]
