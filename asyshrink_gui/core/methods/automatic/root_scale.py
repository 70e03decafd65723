"""A square-root scale, on which noise that grows with the signal is steady, as that of counts does (Anscombe, 1948).

On the data's own scale the noise of a tall, narrow peak is hard to tell from its shape.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.sample import is_typical

ROOTS = "roots"  # their name in a blend

_OFFSETS = np.geomspace(1e-4, 1, 17)  # of the origin from the nearest height, over the range of the heights
_MAX_FITTED = 2**13  # values
_MIN_EXPLAINED = 0.6  # of the variance of the noise's logarithm
_MIN_VARIANCE_RATIO = 4.0  # of the largest noise to the least; the network follows a smaller change as well by itself
# A detector's own pattern, which is no noise, may be this share of the signal. Fainter noise cannot be told from it.
_PATTERN_SHARE = 0.005
_ROUGH_WIDTH = 1.5  # samples, of the Gaussian filter that stands in for the curve before there is one
_ANSCOMBE = 3 / 8  # counts from the lowest value to the origin
_MAX_CLASSES, _CLASS_SIZE = 24, 48  # of values at a like height, which share a correction


@dataclass(frozen=True)
class _Scale:
    """The noise's variance is in proportion to the signal's distance from the origin."""

    origin: float
    unit: float  # the mean of those distances, with their sign; there a step has the same size on both scales
    least: float  # the share of that below which no distance falls

    def stretch(self, values: Floats) -> Floats:
        """Return how many times larger a variance at each height is on the data's scale than on that of the roots."""
        return np.asarray(np.maximum((values - self.origin) / self.unit, self.least))


class Roots(NamedTuple):
    scale: _Scale
    values: Floats
    weights: Floats
    noise_ratio: float  # the noise level of the roots over that of the data

    def curve(self, removed: Floats) -> tuple[Floats, Floats]:
        """Return the smoothed roots on the data's scale, and the stretch of each one's variance.

        The square of a mean is less than the mean of the squares. What is missing is measured at each height.
        """
        smoothed, present = self.values - removed, self.weights > 0
        heights, squares, weights = smoothed[present], np.square(removed[present]), self.weights[present]
        classes = np.array_split(np.argsort(heights), int(np.clip(len(heights) // _CLASS_SIZE, 1, _MAX_CLASSES)))
        centres, missing = (
            [np.average(each[places], weights=weights[places]) for places in classes] for each in (heights, squares)
        )
        bare = self.scale.origin + np.square(smoothed) / (4 * self.scale.unit)
        return bare + np.interp(smoothed, centres, missing) / (4 * self.scale.unit), self.scale.stretch(bare)


def roots_by_error_bars(values: Floats, weights: Floats, sigma: float) -> Roots | None:
    """Return the roots if the error bars follow the signal. `sigma` is their root mean square."""
    variances = 1 / np.where(weights > 0, weights, 1).astype(float)
    variances *= sigma**2 / variances.mean(where=weights > 0)
    return _roots(values, scipy.ndimage.gaussian_filter1d(values, _ROUGH_WIDTH), weights, variances)


def roots_by_found_noise(values: Floats, removed: Floats, weights: Floats, noise: NoiseModel) -> Roots | None:
    """Return the roots if the noise that was found follows the signal."""
    if noise.profile is None or noise.wanders or noise.sigma * noise.profile.max() < _PATTERN_SHARE * np.ptp(values):
        return None
    return _roots(values, values - removed, weights, np.square(noise.sigma * noise.profile))


def stretched(noise: NoiseModel, stretch: Floats, sigma: float | None) -> NoiseModel:
    """Return the noise with its variance at each value so many times larger. A known `sigma` stands."""
    variances = stretch if noise.profile is None else stretch * np.square(noise.profile)
    return replace(
        noise,
        kind="varying" if noise.kind == "white" else noise.kind,
        sigma=sigma or noise.sigma * math.sqrt(variances.mean()),
        profile=np.sqrt(variances / variances.mean()),
    )


def _roots(values: Floats, curve: Floats, weights: Floats, variances: Floats) -> Roots | None:
    if (scale := _scale(values, curve, weights, variances)) is None:
        return None
    present, stretches = weights > 0, [scale.stretch(each) for each in (curve, values)]
    # Error bars may be worked out from the true signal or from the measured one. Other weights follow neither.
    evenest = min([weights, *(weights * each for each in stretches)], key=lambda each: np.log(each[present]).std())
    ratio = min(np.mean(variances / each, where=present) for each in stretches) / variances.mean(where=present)
    return Roots(scale, 2 * scale.unit * np.sqrt(stretches[1]), evenest.astype(np.float32), math.sqrt(ratio))


def _scale(values: Floats, curve: Floats, weights: Floats, variances: Floats) -> _Scale | None:
    present = np.flatnonzero(weights > 0)
    chosen = present[:: len(present) // _MAX_FITTED + 1]
    logs = np.log(variances[chosen])
    misfit, origin, heights = min((_fitted(each[chosen], logs) for each in (curve, values)), key=lambda fit: fit[0])
    if misfit >= (1 - _MIN_EXPLAINED) * logs.var():
        return None
    unit = float(heights.mean()) - origin
    margin = _ANSCOMBE * float(np.median(variances[chosen] / (heights - origin))) / unit  # in units
    # No value that counts may lie beyond the origin.
    nearest = np.min((values[present][is_typical(1 / weights[present])] - origin) / unit)
    shift = min(float(nearest) - margin, 0)
    distances = (heights - origin) / unit - shift
    if distances.max() < _MIN_VARIANCE_RATIO * distances.min():
        return None
    return _Scale(origin + unit * shift, unit * (1 - shift), margin / (1 - shift))


def _fitted(heights: Floats, logs: Floats) -> tuple[float, float, Floats]:
    """Return the least misfit of the variances' logarithms, the origin that has it, and the heights."""
    offsets = (np.ptp(heights) or 1.0) * _OFFSETS
    origins = np.r_[heights.min() - offsets, heights.max() + offsets]
    misfits = np.var(logs - np.log(np.abs(heights - origins[:, None])), axis=1)
    return float(misfits.min()), float(origins[misfits.argmin()]), heights
