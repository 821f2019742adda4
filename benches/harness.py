"""Times whole loadcase jobs and their peers in one run, and prints the ratios."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent

# A child starts with its parent's peak memory, so a small interpreter stands between us and the job.
MEASURE = """
import os, sys, time
start = time.perf_counter()
quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet), 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


@dataclass
class Timing:
    seconds: float
    megabytes: float


def build() -> Path:
    """Builds the release binary, with the Rust peer in `examples` beside it, and returns its path."""
    command = ["cargo", "build", "--release", "--locked", "--bins", "--examples", "--message-format=json-render-diagnostics"]
    lines = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
    return next(Path(message["executable"]) for message in map(json.loads, lines) if message.get("executable") and message["target"]["name"] == "loadcase")


@dataclass
class Bench:
    binary: Path
    folder: Path
    repeats: int

    def process(self, command: list[str]) -> Timing:
        """One run of a whole process. Exit status 1 is a failed check, which a benchmark may have."""
        output = subprocess.run([sys.executable, "-S", "-c", MEASURE, *command], cwd=self.folder, check=True, capture_output=True, text=True)
        seconds, peak, status = output.stdout.split()
        if int(status) not in (0, 1):
            raise SystemExit(f"{' '.join(command)} failed:\n{output.stderr}")
        return Timing(float(seconds), int(peak) / (1e6 if sys.platform == "darwin" else 1e3))

    def loadcase(self, cases: list[dict[str, Any]], *flags: str, repeats: int = 0) -> Timing:
        """The best time and the largest memory of `loadcase run`, each time into an empty folder."""
        (self.folder / "cases.yaml").write_text(json.dumps({"cases": cases}, indent=1))
        runs = []
        for _ in range(repeats or self.repeats):
            subprocess.run(["rm", "-rf", "out"], cwd=self.folder, check=True)
            runs.append(self.again(*flags))
        return Timing(min(run.seconds for run in runs), max(run.megabytes for run in runs))

    def again(self, *flags: str) -> Timing:
        """The last job once more, into the folder that it filled."""
        return self.process([str(self.binary), "run", "cases.yaml", "--typst", "builtin", *flags])

    def results(self, case: str) -> dict[str, Any]:
        return json.loads((self.folder / "out" / case / "results.json").read_text())

    def peer(self, work: Callable[[], Any], repeats: int = 0) -> tuple[float, Any]:
        """The best time of a peer, without its interpreter's start and imports, and its result."""
        times = []
        for _ in range(repeats or self.repeats):
            start = time.perf_counter()
            result = work()
            times.append(time.perf_counter() - start)
        return min(times), result


def agree(what: str, ours: float, theirs: float, tolerance: float = 0.0) -> None:
    """A ratio means nothing unless both sides got the same answer."""
    if not abs(ours - theirs) <= tolerance * abs(theirs):
        raise SystemExit(f"{what}: loadcase has {ours}, but its peer has {theirs}")


def report(work: str, ours: Timing, peer: str, outcome: str) -> None:
    print(f"| {work} | {ours.seconds:.3f} s, {ours.megabytes:.0f} MB | {peer} | {outcome} |", flush=True)


def compare(work: str, ours: Timing, peer: str, seconds: float) -> None:
    report(work, ours, f"{peer}: {seconds:.3f} s", f"{seconds / ours.seconds:.2f}× its speed")


def heading() -> None:
    print(f"{os.cpu_count()} cores\n\n| Work | loadcase | Peer | Ratio |\n|---|---|---|---|")
