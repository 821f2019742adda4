"""An envelope spectrum as a careful SciPy user would take it, in a band that is already known."""

from pathlib import Path

import numpy as np
from scipy import fft, signal
from scipy.io import wavfile


def depth(record: Path, band: tuple[float, float], line: float) -> float:
    """The depth of modulation within 1.5 % of `line`."""
    rate, samples = wavfile.read(record)
    envelope = np.abs(signal.hilbert(signal.sosfilt(signal.butter(6, band, "bandpass", fs=rate, output="sos").astype(np.float32), samples)))
    spectrum = np.abs(fft.rfft(envelope))
    low, high = (round(line * share * len(samples) / rate) for share in (0.985, 1.015))
    return float(2 * spectrum[low:high].max() / spectrum[0])
