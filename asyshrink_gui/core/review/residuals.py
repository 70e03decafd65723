"""Checks of whether what was removed looks like noise."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.result import Result
from asyshrink_gui.progress import Progress, unwatched

_LAGS = 30
_QUANTILES = 400
_MOST_POINTS = 1 << 20


@dataclass(frozen=True, eq=False)
class ResidualCheck:
    count: int
    removed: float  # the residuals' root mean square
    autocorrelation: Floats  # at lags 1, 2, …
    normal_quantiles: Floats
    quantiles: Floats  # of the residuals, in standard deviations
    far_share: float  # of residuals beyond four standard deviations

    @property
    def chance_limit(self) -> float:
        """The size that 95% of white noise's autocorrelations stay under."""
        return 1.96 / math.sqrt(self.count)


def residuals_by_cell(result: Result) -> Floats:
    """Return the residuals on the scale that was smoothed, in the order of x, with NaN in gaps."""
    data, smoothed = result.data(), result.smoothed
    residuals = np.log(data / smoothed) if result.settings.scale == "log" else data - smoothed
    residuals[result.outliers] = np.nan
    return result.workings.layout.gather(residuals)[0]


def check_residuals(result: Result, progress: Progress = unwatched) -> ResidualCheck:
    residuals, profile = residuals_by_cell(result), result.workings.noise.profile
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
    ordered = np.sort(residuals[present][:: len(known) // _MOST_POINTS + 1])
    # Even steps on the normal scale keep the tails, where the plot tells most.
    everyone = ndtri((np.arange(len(ordered)) + 0.5) / len(ordered))
    shown = np.unique(np.searchsorted(everyone[:-1], np.linspace(everyone[0], everyone[-1], _QUANTILES)))
    far_share = float(np.mean(np.abs(ordered) > 4))
    return ResidualCheck(len(known), removed, autocorrelation, everyone[shown], ordered[shown], far_share)
