"""Prints the verdicts on a folder of measured bearing records: `python3 benches/records.py FOLDER`.

The folder's `index.csv` has the columns `file`, `n [rpm]`, `Z`, `d [mm]`, `D [mm]` and `truth`.
"""

import argparse
import csv
import tempfile
from pathlib import Path

from harness import Bench, build


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--binary", type=Path, help="a loadcase to use in place of a fresh release build")
    arguments = parser.parse_args()
    rows = list(csv.DictReader((arguments.folder / "index.csv").read_text().splitlines()))
    cases = [
        {
            "id": f"record-{number}",
            "method": "bearing-envelope",
            "inputs": {"record": str((arguments.folder / row["file"]).resolve()), "n": f"{row['n [rpm]']} rpm", "Z": row["Z"]}
            | {name: f"{row[f'{name} [mm]']} mm" for name in "dD"},
        }
        for number, row in enumerate(rows)
    ]
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.binary.resolve() if arguments.binary else build(), Path(folder), 1)
        bench.loadcase(cases, "--no-pdf")
        found = [bench.results(case["id"]) for case in cases]
    print("| Record | Truth | Diagnosis | Grounds | Depth |\n|---|---|---|---|--:|")
    for row, results in zip(rows, found, strict=True):
        choices, depth = results["choices"], results["values"]["m"]["value"]
        print(f"| {Path(row['file']).stem} | {row['truth']} | {choices['diagnosis']} | {choices['reason']} | {f'{depth:.0f} %' if depth else ''} |")
    wrong = sum(results["choices"]["diagnosis"] not in (row["truth"], "none", "unclear") for row, results in zip(rows, found, strict=True))
    raise SystemExit(f"{wrong} wrong name(s)" if wrong else 0)


if __name__ == "__main__":
    main()
