"""The filters' time over SciPy's at a given size, and what listing the suggestions costs."""

from functools import partial

import numpy as np
from measure import best_seconds, report
from scipy import ndimage, signal, sparse
from scipy.linalg import solveh_banded

from asyshrink_gui import denoise
from asyshrink_gui.core.studies.signals import donoho_johnstone
from asyshrink_gui.core.suggestions import suggest


def banded_whittaker(y, stiffness):
    """SciPy has the solver, but not the smoother."""
    differences = sparse.diags_array([1.0, -2.0, 1.0], offsets=[0, 1, 2], shape=(len(y) - 2, len(y)))
    penalty = stiffness * (differences.T @ differences)
    bands = np.array([np.pad(penalty.diagonal(lag), (0, lag)) for lag in range(3)])
    bands[0] += 1
    return solveh_banded(bands, y, lower=True)


PEERS = {
    "moving-average": ({"window": 21}, partial(ndimage.uniform_filter1d, size=21)),
    "moving-median": ({"window": 21}, partial(ndimage.median_filter, size=21)),
    "savitzky-golay": ({"window": 31, "degree": 3}, partial(signal.savgol_filter, window_length=31, polyorder=3)),
    "whittaker": ({"stiffness": 1e4}, partial(banded_whittaker, stiffness=1e4)),
    "low-pass": ({"cutoff": 0.01}, lambda y: signal.sosfiltfilt(signal.butter(4, 0.01, fs=1, output="sos"), y)),
}


def main():
    y = donoho_johnstone("doppler", 2**20) + np.random.default_rng(0).standard_normal(2**20)
    x = np.arange(2.0**20)
    for name, (sizes, peer) in PEERS.items():
        ours = partial(denoise, y, name, **sizes)
        theirs, plain, with_x = best_seconds(partial(peer, y), ours, partial(ours, x=x), repeats=15)
        report(f"{name}, 2^20 points: SciPy", 1000 * theirs, unit=" ms")
        report("  ours over that", plain / theirs, 2)
        report("  with an x to check", with_x / theirs)
        report("  choosing its own size", *best_seconds(partial(denoise, y, name), repeats=1), unit=" s")
    result = denoise(y, x=x)
    smoothing, listing = best_seconds(
        partial(denoise, y, x=x), partial(suggest, result.curve, result.settings), repeats=2
    )
    report("listing the suggestions, over Automatic's time", listing / smoothing)


if __name__ == "__main__":
    main()
