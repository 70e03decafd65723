"""Finds the peaks that noise would not have made."""

import math

import numpy as np

from asyshrink_gui.core.measures.peaks.profile import Profile

_MARGIN = 0.7  # standard deviations, beyond the largest that so many values of noise reach
_MIN_PROMINENCE = 0.3  # of the noise; lower bumps are not worth a test
_MIN_SHARE = 0.002  # of the tallest peak; lower ones may be errors of the baseline or of rounding
_MIN_HEIGHT = 3.0  # standard errors of the baseline
_SURROUND = 2.5  # times a peak's width; the test compares the peak with surroundings so wide
MAX_PEAKS = 2000


def significant_tops(profile: Profile) -> list[int]:
    """Return the bins of the curve's maxima at which the data has a bump of that width, beyond chance."""
    from scipy.signal import find_peaks

    curve = profile.curve
    least = np.maximum(_MIN_PROMINENCE * profile.noise, _MIN_SHARE * curve.max())
    tops, found = find_peaks(curve, height=_MIN_HEIGHT * profile.baseline_errors, prominence=least, width=0)
    threshold, kept = math.sqrt(2 * math.log(len(curve))) + _MARGIN, []
    for place in np.argsort(-found["prominences"] * np.sqrt(found["widths"]))[: 4 * MAX_PEAKS]:
        top, width = int(tops[place]), max(float(found["widths"][place]), 1.0)
        # A peak on the flank of a taller one is compared only with what lies on its own side of the valley.
        room = min(top - found["left_bases"][place], found["right_bases"][place] - top)
        if _score(profile, top, width, int(np.clip(room, width, 2 * _SURROUND * width)) + 1) > threshold:
            kept.append(top)
    return sorted(kept[:MAX_PEAKS])


def _score(profile: Profile, top: int, width: float, reach: int) -> float:
    """A bell less a wider one is blind to the level and the slope around the peak. In standard deviations."""
    reach = min(reach, top, len(profile.curve) - 1 - top)
    squares = (2 * np.arange(-reach, reach + 1) / width) ** 2
    bell, surround = 0.5**squares, 0.5 ** (squares / _SURROUND**2)
    weights = bell / bell.sum() - surround / surround.sum()
    return float(weights @ profile.data[top - reach : top + reach + 1]) / (
        profile.error_of(weights, top - reach) + 1e-300
    )
