"""Writes TDMS files with every kind of scale and of last chunk into `run/`, and prints what npTDMS reads from each.

Each item of the JSON list has the file's name, and the number and the standard deviation of its last channel's samples.
"""

import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
from nptdms import ChannelObject, GroupObject, RootObject, TdmsFile, TdmsWriter

RATE = 8000
RAW = np.uint32(0xFFFFFFFF)
SIGNAL = np.random.default_rng(1).standard_normal(RATE)
Properties = dict[str, Any]


def scale(index: int, kind: str, **fields: Any) -> Properties:
    named: Properties = {f"NI_Scale[{index}]_Scale_Type": kind}
    for key, value in fields.items():
        prefix = f"NI_Scale[{index}]_{kind}_{key}"
        if isinstance(value, list):
            named |= {f"{prefix}_Size": len(value)} | {f"{prefix}[{at}]": item for at, item in enumerate(value)}
        else:
            named[prefix] = value
    return named


def linear(index: int, slope: float, **fields: Any) -> Properties:
    return scale(index, "Linear", Slope=slope, Y_Intercept=0.5, **fields)


def scaled(path: Path, channel: Properties, group: Properties, root: Properties) -> None:
    signals = [ChannelObject("g", name, SIGNAL, channel | {"wf_increment": 1 / RATE}) for name in "ab"]
    with TdmsWriter(path) as writer:
        writer.write_segment([RootObject(root), GroupObject("g", group), *signals])


def chunked(path: Path, per_chunk: int, last: tuple[int, int], is_open: bool) -> None:
    """Two channels, in one whole chunk and a last one with so many samples of each."""
    metadata = struct.pack("<I", 2)
    for name in [b"/'g'/'a'", b"/'g'/'b'"]:
        metadata += struct.pack("<I8sIIIQI", 8, name, 20, 10, 1, per_chunk, 1) + struct.pack("<I12sId", 12, b"wf_increment", 10, 1 / RATE)
    data = np.r_[9 * SIGNAL[:per_chunk], SIGNAL[:per_chunk], 9 * SIGNAL[: last[0]], 1.2 * SIGNAL[: last[1]]].tobytes()
    length = 2**64 - 1 if is_open else len(metadata) + len(data)
    path.write_bytes(b"TDSm" + struct.pack("<IIQQ", 14, 4713, length, len(metadata)) + metadata + data)


def main() -> None:
    Path("run").mkdir()
    paths = (Path(f"run/{number}.tdms") for number in range(1, 100))
    for channel, group, root in [
        (linear(0, 10.0, Input_Source=RAW) | linear(1, 1.1, Input_Source=RAW), {}, {}),
        (linear(0, 10.0) | linear(1, 1.2), {}, {}),
        (linear(0, 10.0) | linear(1, 7.0) | linear(2, 0.13, Input_Source=0), {}, {}),
        (linear(0, 1.4) | linear(1, 7.0) | {"NI_Number_Of_Scales": 1}, {}, {}),
        ({}, linear(0, 1.5), linear(0, 9.0)),
        ({}, {}, linear(0, 1.6)),
        (linear(0, 1.7), linear(0, 9.0), {}),
        (linear(0, 9.0) | {"NI_Scaling_Status": "scaled"}, {}, {}),
        (scale(0, "AdvancedAPI"), {}, {}),
        (linear(0, 1.8) | scale(1, "AdvancedAPI", Input_Source=0), {}, {}),
        (scale(0, "Polynomial", Coefficients=[1.0, 1.3, 0.1]), {}, {}),
        (scale(0, "Table", Pre_Scaled_Values=[9.0, 0.0, -9.0], Scaled_Values=[18.0, 0.0, -9.0]), {}, {}),
    ]:
        scaled(next(paths), channel, group, root)
    chunked(next(paths), 7000, (3000, 3000), is_open=False)
    chunked(next(paths), 7000, (7000, 1500), is_open=True)
    chunked(next(paths), 7000, (2000, 0), is_open=True)
    read = {path.name: TdmsFile.read(path)["g"]["b"][:] for path in Path("run").iterdir()}
    print(json.dumps([{"name": name, "count": len(own), "level": own.std()} for name, own in read.items()]))


if __name__ == "__main__":
    main()
