"""The time of the table of peaks against that of smoothing, of a correction by hand, and for many peaks."""

from functools import partial

import numpy as np

from asyshrink_gui import denoise
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.pipeline import smooth
from tests.benchmarks.measure import best_seconds, report


def spectrum(peaks, seed=0):
    """Return 200 points for each Gaussian peak."""
    random, x = np.random.default_rng(seed), np.arange(200.0 * peaks)
    y = 20 + 5 * np.sin(x / 900) + random.standard_normal(len(x))
    for centre in 200 * np.arange(peaks) + random.uniform(40, 160, peaks):
        near = slice(max(int(centre) - 80, 0), int(centre) + 80)
        y[near] += random.uniform(15, 200) * np.exp(-0.5 * ((x[near] - centre) / random.uniform(4, 10)) ** 2)
    return y


def main():
    ratios, corrections = [], []
    for seed in range(5):
        y = spectrum(10, seed)
        alone, both = best_seconds(lambda y=y: denoise(y), lambda y=y: denoise(y, peaks=True))
        ratios.append((both - alone) / alone)
        result = denoise(y, peaks=True)
        settings = changed(result.settings, added_peaks=[result.peaks[4].position + result.peaks[4].width])
        corrections += best_seconds(lambda y=y, s=settings, r=result: smooth(y, None, s, earlier=r.steps))
    report("ten peaks in 2,000 points, over smoothing them", np.median(ratios), 3)
    report("adding a peak by hand", np.median(corrections), 0.1, " s")
    few, many = (
        best_seconds(partial(denoise, spectrum(n), "universal", peaks=True), repeats=1)[0] for n in (200, 2000)
    )
    report("2,000 peaks", many, unit=" s")
    report("the same, over 200 peaks", many / few, 12)


if __name__ == "__main__":
    main()
