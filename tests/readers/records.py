"""Writes one signal in every form of a record, with each format's own writer, into the working folder.

Prints a JSON list of the files, each with the inputs that it needs and either a tolerance or the words of its refusal.
"""

import io
import json
import struct
import zipfile
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import pandas as pd
import pyuff
import scipy.io
import soundfile
from nptdms import ChannelObject, RootObject, TdmsFile, TdmsWriter
from numpy.typing import NDArray

Array = NDArray[Any]
RATE = 8000
STATED = "f_s: 8 kHz"
RANDOM = np.random.default_rng(1)
TIME = np.arange(2 * RATE + 3) / RATE
FILES: list[dict[str, Any]] = []


def carrier(time: Array) -> Array:
    """A tone high in the band, modulated by a fifth at the rate of an inner race."""
    return 0.4 * (1 + 0.2 * np.cos(2 * np.pi * 160.875 * time)) * np.sin(2 * np.pi * 2900 * time)


NOISE = 0.01 * RANDOM.standard_normal(TIME.size)
SIGNAL = carrier(TIME) + NOISE
OTHER = 0.1 * RANDOM.standard_normal(TIME.size)
COUNTS = np.round(SIGNAL * 30000).astype(np.int16)
SPECTRUM = np.fft.rfft(SIGNAL)
FREQUENCY = np.fft.rfftfreq(TIME.size, 1 / RATE)


def good(name: str, inputs: str = "", tolerance: float = 1e-3) -> str:
    FILES.append({"name": name, "inputs": inputs, "tolerance": tolerance})
    return name


def bad(name: str, says: str, inputs: str = "") -> str:
    FILES.append({"name": name, "inputs": inputs, "says": says})
    return name


def riff(name: str, chunks: bytes, data: bytes, size: int | None = None) -> None:
    body = b"WAVE" + chunks + b"data" + struct.pack("<I", len(data) if size is None else size) + data
    Path(name).write_bytes(b"RIFF" + struct.pack("<I", len(body)) + body)
    assert size == 0 or np.allclose(soundfile.read(name)[0], SIGNAL, atol=1e-3), name


def waves() -> None:
    soundfile.write("reference.wav", SIGNAL, RATE, "FLOAT")
    for form in ["WAV", "WAVEX", "RF64"]:
        for coding in ["PCM_U8", "PCM_16", "PCM_24", "PCM_32", "FLOAT", "DOUBLE", "ALAW", "ULAW"]:
            name = good(f"{form}-{coding}.wav", "channel: 2", 0.02 if coding in ["PCM_U8", "ALAW", "ULAW"] else 1e-3)
            soundfile.write(name, np.c_[OTHER, SIGNAL, OTHER], RATE, coding, format=form)
    soundfile.write(good("rifx.wav"), SIGNAL, RATE, "PCM_24", endian="BIG")
    soundfile.write(good("offset.wav"), SIGNAL + 1e8, RATE, "DOUBLE")
    soundfile.write(good("wave.dat", "channel: 1"), np.c_[SIGNAL, OTHER], RATE, format="WAV")
    guid = bytes.fromhex("0100000000001000800000aa00389b71")
    top = (np.round(SIGNAL * 2**23).astype("<i4") << 8).tobytes()
    riff(good("24-in-32.wav"), struct.pack("<4sIHHIIHHHHI", b"fmt ", 40, 0xFFFE, 1, RATE, 4 * RATE, 4, 32, 22, 24, 4) + guid, top)
    plain = struct.pack("<4sIHHIIHHH", b"fmt ", 18, 1, 1, RATE, 2 * RATE, 2, 16, 0)
    data = np.round(SIGNAL * 2**15).astype("<i2").tobytes()
    riff(good("odd.wav"), plain + b"note\3\0\0\0abc\0", data)
    riff(good("piped.wav"), plain, data, 0xFFFFFFFF)
    riff(good("unfinished.wav"), plain, data, 0)
    data = (np.round(SIGNAL * 2**19).astype("<i4") << 4).view(np.uint8).reshape(-1, 4)[:, :3].tobytes()
    riff(good("20-in-24.wav"), struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, RATE, 3 * RATE, 3, 20), data)
    soundfile.write(bad("adpcm.wav", "ADPCM"), SIGNAL, RATE, "IMA_ADPCM")
    soundfile.write(bad("ramp.wav", "only rise"), TIME / 3, RATE, "FLOAT")


def matlab() -> None:
    save = scipy.io.savemat
    save(good("plain.mat"), {"x": SIGNAL, "Fs": RATE, "taps": np.ones(20), "note": "text"})
    save(good("packed.mat"), {"rig": {"rate": 25, "gs": SIGNAL[:, None], "sr": RATE}}, do_compression=True)
    save(good("cell.mat"), {"c": np.array(["a", COUNTS], dtype=object), "dt": 1 / RATE})
    save(good("columns.mat", "channel: 2"), {"m": np.c_[TIME, OTHER, SIGNAL]})
    save(good("rows.mat", f"channel: 2, {STATED}"), {"m": np.array([OTHER, SIGNAL], np.float32)})
    save(good("offset.mat"), {"t": TIME, "x": COUNTS.astype(np.int32) + 2_000_000_000})
    save(good("two-rates.mat", "channel: 2"), {"a": {"x": OTHER, "fs": 500}, "b": {"x": SIGNAL, "fs": RATE}})
    save(good("level-4.mat"), {"x": SIGNAL, "fs": float(RATE)}, format="4")
    soundfile.write(good("big-endian.mat", STATED), SIGNAL, RATE, "DOUBLE", endian="BIG", format="MAT5")
    save(bad("two.mat", "1 `X105_FE_time`, 2 `X105_DE_time`"), {"X105_FE_time": OTHER, "X105_DE_time": SIGNAL, "RPM": 1500})
    good("two.mat", f"channel: 2, {STATED}")
    save(bad("complex.mat", "is complex"), {"X": SPECTRUM})
    save(bad("spectrum.mat", "is a spectrum"), {"f": FREQUENCY, "X": abs(SPECTRUM), "fs": RATE})
    with h5py.File(bad("new.mat", "MATLAB 7.3"), "w", userblock_size=512) as file:
        file["x"] = SIGNAL
    with open("new.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def universal(name: str, *functions: tuple[str, Array], x: Array = TIME, double: bool = True, **fields: int) -> None:
    for title, data in functions:
        dataset = {"type": 58, "func_type": 1, "id1": title, "data": data, "x": x, "abscissa_spacing": 1, "binary": 0}
        dataset |= {"rsp_node": 1, "rsp_dir": 3, "ref_node": 0, "ref_dir": 0, "abscissa_spec_data_type": 17}
        dataset |= {"ordinate_spec_data_type": 12, "orddenom_spec_data_type": 0, "ord_data_type": 4 if double else 2}
        pyuff.UFF(name).write_sets(dataset | fields, mode="add", force_double=double)


def universals() -> None:
    for binary in [0, 1]:
        for even in [0, 1]:
            name = good(f"b{binary}-even{even}.uff", "channel: 2")
            universal(name, ("Fan", OTHER), ("Drive", SIGNAL), binary=binary, abscissa_spacing=even)
    bad("b1-even1.uff", "1 `Fan`, 2 `Drive`")
    universal(good("single.uff"), ("Drive", SIGNAL), double=False)
    universal(bad("frf.uff", "frequency response"), ("H", SPECTRUM), x=FREQUENCY, func_type=4)
    lines = Path("single.uff").read_text().splitlines(keepends=True)
    Path(good("headless.txt", STATED)).write_text("".join(lines[13:]))
    Path(good("trimmed.txt", STATED)).write_text("".join(lines[13:-2]))


def lvm(name: str, times: str, segments: int = 1, pause: float = 0, comma: bool = False, axis: str = "Time") -> None:
    """No program outside LabVIEW writes these, so this follows the layout of its files."""
    text = f"LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\nX_Columns\t{times}\n***End_of_Header***\t\n"
    gap = "\t\t" if times == "Multi" else "\t"
    for number, part in enumerate(np.array_split(np.arange(TIME.size), segments)):
        header = {"Samples": part.size, "X_Dimension": axis, "X0": f"{TIME[part[0]] + number * pause:.16E}", "Delta_X": "0.000125"}
        text += "\t\nChannels\t2\n" + "".join(f"{key}\t{value}{gap}{value}\t\n" for key, value in header.items())
        text += "***End_of_Header***\nX_Value\tFan\t" + "X_Value\t" * (times == "Multi") + "Drive\tComment\n"
        for index in part:
            time = "" if times == "No" else f"{TIME[index] + number * pause:.6f}"
            text += f"{time}\t{OTHER[index]:.6f}\t" + f"{time}\t" * (times == "Multi") + f"{SIGNAL[index]:.6f}\n"
    Path(name).write_text(text.replace(".", ",") if comma else text, newline="\r\n")


def segment(flags: int, order: str, metadata: bytes, data: bytes) -> bytes:
    lead = struct.pack(order + "IQQ", 4713, len(metadata) + len(data), len(metadata))
    return b"TDSm" + struct.pack("<I", flags) + lead + metadata + data


def labview() -> None:
    lvm(good("no-x.lvm", "channel: 2"), "No", segments=3)
    lvm(good("one-x.lvm", "channel: 2"), "One", segments=2, comma=True)
    lvm(good("multi-x.lvm", "channel: 2"), "Multi")
    lvm(bad("paused.lvm", "`Drive segment 2`"), "No", segments=2, pause=5)
    lvm(bad("spectrum.lvm", "is a spectrum"), "One", axis="Frequency")
    step = {"wf_increment": 1 / RATE}
    with TdmsWriter(good("parts.tdms", "channel: 2")) as writer:
        for part in np.array_split(np.arange(TIME.size), 5):
            channels = [ChannelObject("Rig", name, data[part], step) for name, data in [("Fan", OTHER), ("Drive", SIGNAL)]]
            writer.write_segment([ChannelObject("Rig", "Notes", ["a", "bc"]), *channels])
    bad("parts.tdms", "1 `Rig/Fan`, 2 `Rig/Drive`")
    scale = {"NI_Scale[0]_Scale_Type": "Linear", "NI_Scale[0]_Linear_Slope": 1 / 30000, "NI_Scale[0]_Linear_Y_Intercept": 0.0}
    with TdmsWriter(good("scaled.tdms")) as writer:
        writer.write_segment([RootObject({"Sample Rate": RATE}), ChannelObject("Rig", "Drive", COUNTS, scale)])
    stamps = np.datetime64("2024-05-01T23:59:59", "us") + np.arange(TIME.size) * np.timedelta64(125, "us")
    with TdmsWriter(good("stamps.tdms")) as writer:
        writer.write_segment([ChannelObject("Rig", "When", stamps), ChannelObject("Rig", "Drive", SIGNAL)])
    # npTDMS reads these layouts but doesn't write them.
    for name, order, flags in [("interleaved.tdms", "<", 32), ("big-endian.tdms", ">", 32 | 64), ("daqmx.tdms", "<", 32 | 128)]:
        metadata = struct.pack(order + "I", 2)
        for index, path in enumerate([b"/'g'/'a'", b"/'g'/'b'"]):
            metadata += struct.pack(order + "I", len(path)) + path
            if flags & 128:
                metadata += struct.pack("<IIIQ9I", 0x1269, 0xFFFFFFFF, 1, 1, 1, 3, 0, 2 * index, 0, 0, 1, 4, 0)
            else:
                metadata += struct.pack(order + "IIIQI", 20, 2, 1, 1, 0)
        data = np.c_[OTHER * 30000, COUNTS].astype(order + "i2").tobytes()
        parts = segment(flags | 14, order, metadata, data[:4000]) + segment(flags | 8, order, b"", data[4000:])
        Path(good(name, f"channel: 2, {STATED}")).write_bytes(parts)
        channel = TdmsFile.read(name)["g"]["b"]
        assert np.array_equal(channel.raw_scaler_data[0] if flags & 128 else channel[:], COUNTS)


def arrays() -> None:
    np.save(good("plain.npy", STATED), SIGNAL)
    np.save(good("half.npy", STATED), SIGNAL.astype(np.float16))
    np.save(good("big-endian.npy", STATED), COUNTS.astype(">i2"))
    np.save(good("columns.npy", "channel: 2"), np.c_[TIME, OTHER, SIGNAL])
    np.save(good("fortran.npy", f"channel: 2, {STATED}"), np.asfortranarray([OTHER, SIGNAL]))
    np.save(good("structured.npy"), np.rec.fromarrays([np.arange(TIME.size) * np.timedelta64(125, "us"), SIGNAL], names="when,acc"))
    np.savez(good("plain.npz"), x=SIGNAL, fs=RATE)
    np.savez_compressed(good("packed.npz"), x=SIGNAL, t=TIME.astype(np.float32))
    np.save(bad("complex.npy", "is complex"), SPECTRUM)
    np.save(bad("counter.npy", "only rises"), np.arange(TIME.size) % 256)
    np.save(bad("pickled.npy", "pickled"), np.array([{"x": 1}]))
    np.save(bad("cube.npy", "more than two dimensions"), np.zeros((300, 3, 3)))
    np.save(bad("constant.npy", "silent", STATED), np.ones(TIME.size))


def tables() -> None:
    frame = pd.DataFrame({"time": TIME, "acc": SIGNAL})
    stamps = pd.Timestamp("2024-05-01 23:59:59", tz="UTC") + pd.to_timedelta(np.arange(TIME.size) * 125, "us")
    for packing in ["snappy", "zstd", "gzip"]:
        frame.assign(note="ok").to_parquet(good(f"{packing}.parquet"), compression=packing, row_group_size=5000)
    pd.DataFrame({"acc": COUNTS}, index=stamps).to_parquet(good("stamps.parquet"))
    pd.DataFrame({"acc": SIGNAL.astype(np.float32)}, index=TIME).to_parquet(good("index.parquet"))
    frame.assign(fan=OTHER).to_parquet(bad("two.parquet", "1 `acc`, 2 `fan`"))
    frame.assign(acc=frame.acc.mask(frame.index == 99)).to_parquet(bad("null.parquet", "sample 100"))
    frame.drop(9000).to_parquet(bad("gap.parquet", "uneven"))

    frame.to_csv(good("pandas.csv"))
    pd.DataFrame(np.c_[TIME, SIGNAL]).to_csv(good("nameless.csv"), index=False)
    frame.assign(note=np.where(frame.index % 7, "", "a knock, then 2")).to_csv(good("notes.csv"), index=False)
    frame.assign(day="01.05.2024", state="ok")[["day", "time", "state", "acc"]].to_csv(good("dates.csv"), sep=";", decimal=",")
    pd.DataFrame({"acc": SIGNAL}, index=stamps).to_csv(good("stamps.csv"))
    pd.DataFrame({"timestamp": 1_714_600_000_000_000 + 125 * frame.index, "acc": SIGNAL}).to_csv(good("epoch.csv"), index=False)
    np.savetxt(good("clocks.txt", "channel: 2"), np.c_[TIME / 2, OTHER, TIME, SIGNAL], "%.7f", "\t")
    np.savetxt(good("header.txt"), SIGNAL + 1e7, "%.6f", header="Logger 7\nSample rate: 8 kHz")
    np.savetxt(good("units.csv"), np.c_[1000 * TIME, SIGNAL], "%.6f", ",", header="Time,Drive\nms,g", comments="")
    uneven = np.cumsum(1 + 0.005 * RANDOM.standard_normal(TIME.size)) / RATE
    pd.DataFrame({"time": uneven, "acc": carrier(uneven) + NOISE}).to_csv(good("phone.csv", tolerance=0.02), index=False)
    frame.assign(acc=frame.acc[:6000], fan=OTHER).to_csv(bad("ends-early.csv", "ends-early.csv:6002", "channel: 1"))
    frame[["time"]].to_csv(bad("times.csv", "only rises"))
    np.savetxt(bad("falling.txt", "only falls", STATED), -TIME)
    pd.DataFrame({"Frequency [Hz]": FREQUENCY, "dB": np.log(abs(SPECTRUM))}).to_csv(bad("spectrum.csv", "is a spectrum"))
    np.savetxt(bad("spectrum.txt", "is a spectrum"), np.c_[FREQUENCY, abs(SPECTRUM)])


def foreign() -> None:
    for extension, kind in [("flac", "FLAC"), ("ogg", "Ogg"), ("mp3", "MP3"), ("aiff", "AIFF")]:
        soundfile.write(bad(f"sound.{extension}", kind), SIGNAL, RATE)
    with h5py.File(bad("data.h5", "HDF5"), "w") as file:
        file["x"] = SIGNAL
    for name, kind, member in [("book.xlsx", "Excel", "xl/workbook.xml"), ("all.zip", "zip archive", "r.csv")]:
        with zipfile.ZipFile(bad(name, kind), "w") as archive:
            archive.writestr(member, "1")
    Path(bad("raw.bin", "unknown kind")).write_bytes(COUNTS.tobytes())
    Path(bad("empty.wav", "is empty")).write_bytes(b"")
    for name in ["plain.mat", "packed.mat", "plain.npy", "parts.tdms", "single.uff", "b1-even1.uff", "zstd.parquet"]:
        whole = Path(name).read_bytes()
        Path(bad(f"cut-{name}", "truncated")).write_bytes(whole[: len(whole) // 3 + 1])
    header = io.BytesIO()
    np.lib.format.write_array_header_1_0(header, {"descr": "<f8", "fortran_order": False, "shape": (10**12,)})
    Path(bad("boast.npy", "truncated")).write_bytes(header.getvalue())


if __name__ == "__main__":
    for write in [waves, matlab, universals, labview, arrays, tables, foreign]:
        write()
    print(json.dumps(FILES))
