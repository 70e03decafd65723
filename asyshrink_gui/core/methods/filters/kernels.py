"""The filters themselves, on evenly spaced values. Each keeps a straight line straight up to the ends."""

import numpy as np
from numpy.polynomial import legendre

from asyshrink_gui.arrays import Floats

# Beyond these, SciPy's Savitzky–Golay filter is slow, or its weights lose digits.
_LONGEST_DIRECT, _HIGHEST_DIRECT = 129, 5


def moving_average(values: Floats, window: int) -> Floats:
    from scipy.ndimage import uniform_filter1d

    smoothed: Floats = uniform_filter1d(values, window, output=np.empty(len(values)))
    _fit_ends(values, smoothed, window, 1)
    return smoothed


def moving_median(values: Floats, window: int) -> Floats:
    smoothed, half, reach = _medians(values, window), window // 2, min(2 * window, len(values))
    smoothed[:half] = _medians(_continued(values[:reach], half, reach), window)[half : 2 * half]
    smoothed[-half:] = _medians(_continued(values[-reach:], half, reach), window)[-2 * half : -half]
    return smoothed


def _medians(values: Floats, window: int) -> Floats:
    """Of an even window SciPy takes the upper of the two middle values. The median is their mean."""
    from scipy.ndimage import median_filter

    upper: Floats = median_filter(values, window)
    return upper if window % 2 else upper / 2 - median_filter(-values, window) / 2


def savitzky_golay(values: Floats, window: int, degree: int, derivative: int = 0) -> Floats:
    from scipy.signal import oaconvolve, savgol_filter

    smoothed: Floats
    if window <= _LONGEST_DIRECT and degree <= _HIGHEST_DIRECT:
        smoothed = savgol_filter(values, window, degree, derivative, mode="constant")
    else:
        at_middle = legendre.legval(0.0, legendre.legder(np.eye(degree + 1), derivative, 2 / (window - 1)))
        weights = at_middle @ np.linalg.pinv(legendre.legvander(np.linspace(-1, 1, window), degree))
        smoothed = oaconvolve(values, weights[::-1])[window // 2 :][: len(values)]
    _fit_ends(values, smoothed, window, degree, derivative)
    return smoothed


def low_pass(values: Floats, cutoff: float, order: int) -> Floats:
    """Run a Butterworth filter both ways. The cut-off is in cycles per point."""
    from scipy.signal import butter, sosfiltfilt

    margin = min(round((2 + order) / cutoff), 8 * len(values))
    longer = _continued(values, margin, max(round(0.5 / cutoff), 4))
    smoothed: Floats = sosfiltfilt(butter(order, 2 * cutoff, output="sos"), longer, padtype=None)
    return smoothed[margin:-margin]


def _fit_ends(values: Floats, smoothed: Floats, window: int, degree: int, derivative: int = 0) -> None:
    """Where the window would pass an end, take the polynomial that fits the last whole window."""
    places, half = np.linspace(-1, 1, window), window // 2
    fits = legendre.legfit(places, np.column_stack([values[:window], values[-window:]]), degree)
    first, last = legendre.legder(fits, derivative, 2 / (window - 1)).T
    smoothed[:half], smoothed[-half:] = legendre.legval(places[:half], first), legendre.legval(places[-half:], last)


def _continued(values: Floats, margin: int, reach: int) -> Floats:
    """Mirror the noise at each end, and carry on the slope of the last `reach` values.

    Turning the series about its last value would pin the curve to that value's noise.
    """
    count, half = len(values), min(reach, len(values)) // 2
    longer = np.pad(values, margin, "symmetric")
    outward = np.arange(margin)
    # How far each added point lies from the point that it copies.
    lap = outward % (2 * count)
    distance = outward + 1 + np.minimum(lap, 2 * count - 1 - lap)
    for side, inward in ((longer[margin - 1 :: -1], values), (longer[-margin:], values[::-1])):
        side += distance * np.median(inward[:half] - inward[half : 2 * half]) / half
    return longer
