"""Checks of whether what was removed looks like noise."""

import math
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.sample import is_typical
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.progress import Progress, no_progress

_MIN_REMOVED_SHARE = 0.25  # what was removed, as a share of the typical step from point to point
_MIN_NOISE_SHARE, _NEGLIGIBLE_SHARE = 0.4, 0.03  # of the noise; and of that step, whatever the noise
_LAGS = 30
_QUANTILES = 400
_MAX_POINTS = 1 << 20

_sizes: WeakKeyDictionary[Result, float] = WeakKeyDictionary()  # the window asks again for each redrawing


@dataclass(frozen=True, eq=False)
class ResidualCheck:
    count: int
    removed: float  # the residuals' root mean square
    autocorrelation: Floats  # at lags 1, 2, …
    expected: Floats  # the autocorrelation of the fitted noise, with its lines
    normal_quantiles: Floats
    quantiles: Floats  # of the residuals, in standard deviations
    far_share: float  # of residuals beyond four standard deviations

    @property
    def chance_limit(self) -> float:
        """The size of 95% of the differences from the expected autocorrelation that chance makes."""
        return 1.96 * math.sqrt((1 + 2 * self.expected @ self.expected) / self.count)


def _residuals(result: Result) -> Floats:
    """Return the residuals on the scale that was smoothed, with NaN where a value was missing or had little weight."""
    data, smoothed = result.data(), result.smoothed
    data = np.where(result.outliers, np.nan, data)
    if (
        (bars := result.curve.record(ErrorBars)).weighted
        and bars.values is not None
        and (known := bars.values > 0).any()
    ):
        data[known] = np.where(
            is_typical(np.square(bars.values[known] / np.median(bars.values[known]))), data[known], np.nan
        )
    if (limit := result.settings.detection_limit) is not None and result.settings.scale != "returns":
        data = np.where(data < limit, np.nan, data)
    return np.log(data / smoothed) if result.settings.scale == "log" else result.difference(data)


def residuals_by_bin(result: Result) -> Floats:
    return result.curve.layout.gather(_residuals(result))


def removed_size(result: Result) -> float:
    """Return the root mean square of what was removed."""
    if result not in _sizes:
        residuals = _residuals(result)
        residuals = residuals[~np.isnan(residuals)]
        largest = float(np.abs(residuals).max(initial=0))
        _sizes[result] = largest and largest * float(np.sqrt(np.mean(np.square(residuals / largest))))
    return _sizes[result]


def check_residuals(result: Result, progress: Progress = no_progress) -> ResidualCheck:
    residuals, profile = residuals_by_bin(result), result.curve.noise.profile
    present = ~np.isnan(residuals)
    residuals[~present] = 0
    size = float(max(residuals.max(), -residuals.min())) or 1.0
    residuals /= size
    removed = size * float(np.sqrt(residuals @ residuals / present.sum()))
    if profile is not None:
        residuals /= profile
    known = residuals[present]
    spread = float(known.std()) or 1.0
    residuals = np.where(present, residuals - known.mean(), 0) / spread
    autocorrelation = np.empty(min(_LAGS, len(residuals) // 2))
    for lag in range(1, len(autocorrelation) + 1):
        progress(lag / _LAGS)
        autocorrelation[lag - 1] = residuals[:-lag] @ residuals[lag:] / len(known)
    ordered = np.sort(residuals[present][:: len(known) // _MAX_POINTS + 1])
    # Even steps on the normal scale keep the tails, where the plot tells most.
    everyone = scipy.special.ndtri((np.arange(len(ordered)) + 0.5) / len(ordered))
    shown = np.unique(np.searchsorted(everyone[:-1], np.linspace(everyone[0], everyone[-1], _QUANTILES)))
    far_share = float(np.mean(np.abs(ordered) > 4))
    return ResidualCheck(
        count=len(known),
        removed=removed,
        autocorrelation=autocorrelation,
        expected=_expected(result.curve.noise, removed, len(autocorrelation)),
        normal_quantiles=everyone[shown],
        quantiles=ordered[shown],
        far_share=far_share,
    )


def _expected(noise: NoiseModel, removed: float, lags: int) -> Floats:
    covariance = np.eye(1, lags + 1)[0] if noise.autocorrelation is None else noise.autocorrelation[: lags + 1]
    if noise.lines:  # they are removed whole, while the curve keeps a part of the noise
        rest = (removed / noise.sigma) ** 2 - sum(line.size**2 for line in noise.lines)
        covariance = covariance * min(max(rest, 0), 1)
    for line in noise.lines:
        covariance = covariance + line.size**2 * np.cos(2 * np.pi * line.frequency * np.arange(lags + 1))
    return np.asarray(covariance[1:] / covariance[0])


def hardly_changed(result: Result) -> bool:
    """Whether what was removed is small beside the data's own steps, and beside its noise."""
    data, step = result.data(), len(result.smoothed) // 4096 + 1
    removed, steps = data[::step] - result.smoothed[::step], data[1::step] - data[:-1:step]
    removed, steps = np.abs(removed[~np.isnan(removed)]), np.abs(steps[~np.isnan(steps)])
    if not len(steps) or not len(removed) or result.curve.noise.lines or result.outliers.any():
        return False
    # The few large steps of peaks do not count, nor do the steps of zero where values are held.
    held = 0.5 <= np.mean(steps == 0) < 1
    steps = steps[steps > 0] if held else steps
    usual = np.minimum(steps, np.quantile(steps, 0.8)).mean()
    if not removed.mean() < _MIN_REMOVED_SHARE * usual:
        return False
    if held and not result.curve.noise.learned:  # the paper's estimate misses the noise of held values
        return True
    return bool(removed.mean() < _NEGLIGIBLE_SHARE * usual or removed_size(result) < _MIN_NOISE_SHARE * result.sigma)
