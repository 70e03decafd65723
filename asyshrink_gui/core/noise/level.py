"""The size of the noise in details, of which some hold signal."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

MAD_OF_NORMAL = 0.6745
# A sample spans about ±1, so anything smaller is the rounding error of the filters.
NEGLIGIBLE = 1e-10

_MIN_TO_MASK = 48
_MAX_NOISE_SIGMAS, _MASK_REACH = (
    3.2,
    4,
)  # beyond so many standard deviations, a detail and so many neighbours count as signal
_KEPT_VARIANCE = 0.975  # of pure noise, after the loud details are left out
_LOWER_THIRD_OF_NORMAL = 0.4307  # of its absolute value
_ROUNDS = 4
_SHORTEST_RUN = 12  # exact values to each jump
_MIN_STEPS, _MIN_LEVELS = 12, 3.5  # of a curve that was rounded: in all, and from its lowest to its highest
_MAX_DETAILS = 2**17
_STRETCHES = 32
_MIN_TO_BRACKET = 2**15
_SAMPLE_STEP = 61  # a prime, which few periods divide


def white_sigma(values: Floats) -> float:
    """Return the standard deviation of white noise in a short series, in next to no time.

    It comes from the finest details away from any loud one, since their plain median is too high on a busy signal.
    """
    taps = find_wavelet("sym4" if len(values) >= _MIN_TO_MASK else "db2").rec_hi
    sizes = np.abs(np.correlate(values, taps))
    if len(sizes) < _MIN_TO_MASK:
        return median_size(sizes) / MAD_OF_NORMAL
    third = len(sizes) // 3
    sigma = float(np.partition(sizes, third)[third]) / _LOWER_THIRD_OF_NORMAL
    for _ in range(_ROUNDS):
        quiet = sizes[~widened(sizes > _MAX_NOISE_SIGMAS * sigma, _MASK_REACH)]
        if len(quiet) < max(len(sizes) // 10, 2 * _MASK_REACH):
            break
        sigma = math.sqrt(float(np.mean(quiet * quiet)) / _KEPT_VARIANCE)
    return sigma


def widened(marks: Bools, reach: int) -> Bools:
    """Return where a mark is no farther than `reach`."""
    marks, covered = marks.copy(), 0
    while covered < reach:
        step = min(covered + 1, reach - covered)
        before = marks.copy()
        marks[step:] |= before[:-step]
        marks[:-step] |= before[step:]
        covered += step
    return marks


def median_size(values: Floats) -> float:
    """Return the median absolute value, several times faster than NumPy's median."""
    sizes, middle = np.abs(values), len(values) // 2
    if len(sizes) > _MIN_TO_BRACKET:
        sizes, middle = _bracketed(sizes, middle)
    sizes.partition(middle)
    return float(sizes[middle] if len(values) % 2 else (sizes[middle] + sizes[:middle].max()) / 2)


def _bracketed(sizes: Floats, middle: int) -> tuple[Floats, int]:
    """Return the few sizes near the median and its rank among them, or all of them if a sample misleads."""
    sample = np.sort(sizes[::_SAMPLE_STEP])
    centre, reach = len(sample) // 2, 2 * math.isqrt(len(sample))  # four standard errors
    below = sizes < sample[centre - reach]
    near = sizes.compress((sizes <= sample[centre + reach]) ^ below)
    rank = middle - int(np.count_nonzero(below))
    return (near, rank) if 0 < rank < len(near) else (sizes, middle)


def excerpts(values: Floats) -> Floats:
    """Return a long series' evenly spread stretches, one in each row, or a short series as one row."""
    if len(values) <= _MAX_DETAILS:
        return values[None]
    length = _MAX_DETAILS // _STRETCHES
    starts = np.linspace(0, len(values) - length, _STRETCHES).astype(int)
    return np.array([values[start : start + length] for start in starts])


def rounding_step(values: Floats, observed: Bools | None) -> float | None:
    """For values that lie on long lines or parabolas, return the step to which they were rounded, or 0 if exact."""
    rows = excerpts(values if observed is None else np.where(observed, values, np.nan))
    bends = np.abs(np.diff(rows, 3))
    jumps, exact = np.sum(bends > NEGLIGIBLE) / 3, np.sum(bends <= NEGLIGIBLE)  # a jump shows in three
    if not exact or jumps > max(exact / _SHORTEST_RUN, 1):
        return None
    steps = np.abs(np.diff(rows))
    steps = steps[steps > NEGLIGIBLE]
    if jumps < _MIN_STEPS or len(steps) > exact:
        return 0.0
    # Rounding makes stairs of one height. A square wave does too, but has only a few levels.
    equal = np.mean(steps < 1.2 * steps.min()) > 0.5
    is_rounded = equal and np.nanmax(rows) - np.nanmin(rows) > _MIN_LEVELS * steps.min()
    return float(steps.min()) if is_rounded else 0.0


def second_differences(values: Floats) -> Floats:
    """Return a few thousand of them, scaled like details: enough for a rough noise level at any length."""
    step = len(values) // 4096 + 1
    differences: Floats = (values[:-2:step] - 2 * values[1:-1:step] + values[2::step]) / np.sqrt(6)
    return differences
