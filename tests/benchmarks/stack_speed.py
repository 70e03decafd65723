"""The time of smoothing a stack together, against that of its series alone, and the memory of a large one."""

import tracemalloc

import numpy as np

from asyshrink_gui import denoise, denoise_stack
from tests.benchmarks.measure import best_seconds, report
from tests.core.stacks.simulated import grid, spectra, with_noise

TIMED_ALONE = 40  # series; the time of all is scaled from theirs


def raman_map(across, down):
    random, places = np.random.default_rng(0), grid(across, down)
    shares = 1 + np.sin(places @ random.normal(0, 0.15, (2, 4))) + random.normal(0, 0.1, (len(places), 4))
    return with_noise(random, shares @ spectra(random, 4, 1000), 3, places)


def main():
    small, large = raman_map(40, 25), raman_map(100, 100)

    def together(case):
        return denoise_stack(case.noisy, coordinates=case.coordinates, band=0.95)

    few, alone = best_seconds(
        lambda: together(small), lambda: [denoise(row, band=0.95) for row in small.noisy[:TIMED_ALONE]], repeats=2
    )
    (many,) = best_seconds(lambda: together(large), repeats=1)
    report("1,000 series of 1,000 points", few, unit=" s")
    report("the same, over each series alone", few / (alone * 1000 / TIMED_ALONE), 0.1)
    report("10,000 series, over 1,000", many / few, 12)
    tracemalloc.start()
    together(large)
    report(
        "memory for 10,000 series, with their data",
        (tracemalloc.get_traced_memory()[1] + large.noisy.nbytes) / 1e9,
        1.5,
        " GB",
    )


if __name__ == "__main__":
    main()
