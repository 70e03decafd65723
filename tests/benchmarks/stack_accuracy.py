"""The error of smoothing simulated stacks together, against each series alone and against an expert with an SVD."""

import numpy as np
from scipy.signal import savgol_filter

from asyshrink_gui import denoise, denoise_stack
from asyshrink_gui.core.whittaker import whittaker
from tests.core.stacks.simulated import CASES, error

SEEDS = (10, 11, 12)  # the method was developed on others


def along(values):
    yield values
    yield from (whittaker(values.T, stiffness, order=3).T for stiffness in np.geomspace(0.03, 1e7, 14))
    yield from (savgol_filter(values, window, 4) for window in (7, 11, 17, 27, 41))


def across(values, coordinates):
    yield values
    if coordinates is not None and coordinates.ndim == 1:
        yield from (whittaker(values, stiffness) for stiffness in np.geomspace(0.1, 1000, 5))
    elif coordinates is not None:
        for width in (0.4, 0.6, 0.9, 1.4):
            weights = np.exp(-np.square(coordinates[:, None] - coordinates).sum(axis=2) / (2 * width**2))
            yield weights @ values / weights.sum(axis=1, keepdims=True)


def expert(case):
    """The least error of a filter along the series, one across them and a cut SVD, chosen by the truth."""
    x = np.arange(case.noisy.shape[1])
    filled = np.array([np.interp(x, x[~np.isnan(row)], row[~np.isnan(row)]) for row in case.noisy])
    sigmas, best = np.nanstd(case.noisy - case.truth, axis=1, keepdims=True), np.inf
    for values in (each for filtered in along(filled) for each in across(filtered, case.coordinates)):
        left, sizes, right = np.linalg.svd(values / sigmas, full_matrices=False)
        cuts = (sigmas * (left[:, :rank] * sizes[:rank]) @ right[:rank] for rank in range(1, min(len(sizes), 30)))
        best = min(best, error(case, values), *(error(case, cut) for cut in cuts))
    return best


def main():
    print(f"{'':26}{'error':>8}{'/expert':>9}{'/alone':>8}{'band misses':>13}")
    rows = []
    for make in CASES:
        figures = []
        for seed in SEEDS:
            case = make(np.random.default_rng(seed))
            result = denoise_stack(case.noisy, coordinates=case.coordinates, band=0.95)
            together, alone = error(case, result.smoothed), error(case, [denoise(row).smoothed for row in case.noisy])
            misses = np.mean((case.truth < result.lower) | (case.truth > result.upper))
            figures.append((together, together / expert(case), together / alone, misses))
        rows.append(np.mean(figures, axis=0))
        print(f"{make.__name__:26}" + "{:8.4f}{:9.2f}{:8.2f}{:13.2f}".format(*rows[-1]), flush=True)
    _, over_expert, over_alone, _ = np.exp(np.log(np.maximum(rows, 1e-9)).mean(axis=0))
    print(f"{'all':34}{over_expert:9.2f}{over_alone:8.2f}{np.mean(rows, axis=0)[3]:13.2f}")


if __name__ == "__main__":
    main()
