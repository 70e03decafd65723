"""The default method on instruments' kinds of noise: python tests/benchmarks/instrument_noise.py [DRAWS].

Its error is given over that of an expert, who knows the truth and takes the best of many filters.
"""

import sys
from collections import defaultdict

import instruments
import numpy as np
from measure import report
from scipy import signal

from asyshrink_gui import denoise

COUNT = 3000
ADDED = ("broadband", "amplified", "apodised", "hum", "muscle")


def expert_error(noisy, truth, kind):
    starts = [noisy]
    for width in (2, 6) * (kind == "hum"):
        notches = [np.hstack(signal.iirnotch(hertz, hertz / width, instruments.RATE)) for hertz in (50, 150)]
        starts.append(signal.sosfiltfilt(notches, noisy, padtype="even", padlen=900))
    errors = []
    for start in starts:
        for window in np.unique(np.geomspace(3, 150, 20).astype(int)) * 2 + 1:
            errors += [signal.savgol_filter(start, window, degree) - truth for degree in (2, 4)]
        for cutoff in np.geomspace(0.004, 0.9, 30):
            sections = signal.butter(4, cutoff, output="sos")
            errors.append(signal.sosfiltfilt(sections, start, padtype="even", padlen=900) - truth)
    return min(np.mean(error**2) for error in errors)


def cases(draws):
    """Yield the kind of noise, the truths and the noisy draws."""
    random = np.random.default_rng(0)
    for shape in (instruments.heartbeats, instruments.peaks, instruments.breathing):
        truth = np.array([shape(COUNT, random) for _ in range(draws)])
        for kind in ADDED:
            for ratio in (3, 10):
                noise = np.array([getattr(instruments, kind)(COUNT, random) for _ in range(draws)])
                yield kind, truth, truth + noise * truth.std() / ratio
        for most in (20, 1000):
            means = most * ((truth - truth.min()) / np.ptp(truth) + 0.01)
            yield "counts", means, random.poisson(means).astype(float)
        yield (
            "growing and filtered",
            means,
            means * (1 + 0.1 * np.array([instruments.amplified(COUNT, random) for _ in means])),
        )


def main(draws):
    figures, x = defaultdict(list), instruments.seconds(COUNT)
    for kind, truths, noisy in cases(draws):
        rows = []
        for truth, y in zip(truths, noisy, strict=True):
            result = denoise(y, x=x, band=0.95)
            readings = [result, *(denoise(y, x=x, **each.options) for each in result.suggestions)]
            errors = [np.mean((each.smoothed - truth) ** 2) for each in readings]
            rows.append((errors[0], min(errors), np.mean((result.lower <= truth) & (truth <= result.upper))))
        expert = expert_error(noisy, truths, kind)
        figures[kind].append(np.mean(rows, axis=0) / (expert, expert, 1))
    for kind, rows in figures.items():
        default, clicked, coverage = np.transpose(rows)
        report(f"{kind}: error over the expert's", np.exp(np.log(default).mean()), None if kind == "muscle" else 1)
        report("  after one click", np.exp(np.log(clicked).mean()), 1.5)
        report("  truth outside the 95% band", 100 * (1 - coverage.mean()), None if kind == "muscle" else 10, "%")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 4)
