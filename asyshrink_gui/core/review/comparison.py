"""The figures by which results for one series are compared."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.residuals import ResidualCheck
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.stage import Curve

_PROBE = 0.2  # σ; wide enough to count what a hard threshold's jump costs
_MIN_KEPT = 0.5  # of the noise's variance, for each effective parameter; no error is smaller than that


@dataclass(frozen=True)
class Figures:
    removed: float
    risk: float | None  # None where Stein's estimate does not apply
    autocorrelation: float
    squared_error: float | None
    absolute_error: float | None


def freedom(curve: Curve) -> float:
    """Return the effective number of parameters per point, each weighted by its share of the noise."""
    if curve.freedom is not None:
        return curve.freedom
    total = 1 / curve.levels[0].spacing
    for level in curve.levels:
        assert level.shrink is not None
        probe = _PROBE * np.random.default_rng(level.index).choice([-1, 1], len(level.before))
        slope = np.mean((level.shrink(level.before + probe) - level.shrink(level.before - probe)) / (2 * probe))
        share = (level.sigma / curve.levels[-1].sigma) ** 2
        total += float(slope) * share / level.spacing
    return total


def compare(results: Sequence[Result], checks: Sequence[ResidualCheck], truth: Floats | None) -> list[Figures]:
    """Estimate every risk with one noise level, since σ² outweighs the differences between methods."""
    reference = min(results, key=lambda result: (result.settings.method != "auto", result.sigma))
    figures, shortfall = [], 0.0
    for result, check in zip(results, checks, strict=True):
        risk = None
        alike = _data_signature(result) == _data_signature(reference)
        if alike and (result is reference or "correlated" not in (result.noise, reference.noise)):
            sigma, share = reference.curve.noise.sigma, freedom(result.curve)
            risk = check.removed * check.removed + sigma * sigma * (2 * share - 1)
            shortfall = max(shortfall, sigma * sigma * _MIN_KEPT * max(share, 0) - risk)
        squared = absolute = None
        if truth is not None and result.settings.scale != "returns":
            error = result.difference(truth[result.rows])
            squared, absolute = float(np.mean(error**2)), float(np.median(np.abs(error)))
        figures.append(Figures(check.removed, risk, float(check.autocorrelation[0]), squared, absolute))
    # An error in σ moves all the risks alike, even below zero. Lifting them alike keeps their differences.
    return [each if each.risk is None else replace(each, risk=each.risk + shortfall) for each in figures]


def _data_signature(result: Result) -> tuple[object, ...]:
    """Return the settings that decide which values were smoothed, and on what scale."""
    settings = result.settings
    return (
        settings.scale,
        settings.x_range,
        settings.leave_out,
        settings.outliers,
        settings.glitches,
        result.followed,
        settings.catch_up,
        settings.detection_limit,
        result.curve.record(ErrorBars).weighted,
    )
