"""The draws on which the peers of reference/peers.csv were scored, and their mean squared errors."""

import csv
import zlib
from pathlib import Path

import numpy as np
from scipy.signal import lfilter

from asyshrink_gui.core.studies.signals import donoho_johnstone


def peer_cases():
    """Yield each case's kind of noise, truth, ten noisy draws, and the errors of the peers that ran on it."""
    lines = (Path(__file__).with_name("reference") / "peers.csv").read_text("utf-8-sig").splitlines()
    for row in csv.DictReader(lines):
        name = row.pop("case")
        signal, count, noise = name.split("-")
        truth = donoho_johnstone(signal, int(count))
        draws = np.random.default_rng(zlib.crc32(name.encode())).standard_normal((10, len(truth)))
        if noise == "varying":
            draws *= 0.5 + 3.5 * np.linspace(1 / len(truth), 1, len(truth)) ** 2
        elif noise == "correlated":
            draws = lfilter([np.sqrt(1 - 0.7**2)], [1, -0.7], draws) * 7 / 3
        else:
            noise, draws = "white", draws * 7 / int(noise)
        yield noise, truth, truth + draws, {peer: float(error) for peer, error in row.items() if error}
