"""A result with all that the views need of it, made in a worker thread."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.measures.peaks.peak import Peaks
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.asymmetry import asymmetry_sentence
from asyshrink_gui.core.review.remarks import little_removed, noise_found
from asyshrink_gui.core.review.residuals import ResidualCheck, check_residuals
from asyshrink_gui.core.review.verdict import details, main_levels, summary, verdict
from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.scale.angles import FULL_TURN
from asyshrink_gui.files import Series
from asyshrink_gui.gui.state.traces import Trace, ascending_order, path_through
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.computed import Computed
from asyshrink_gui.project.result_cache import SeriesResult

_MAX_MARKS = 2000


class Corrected(NamedTuple):
    """Without the baseline."""

    data: Trace
    smoothed: Trace
    band: Trace | None
    error_bars: Trace | None


@dataclass(frozen=True, eq=False)
class Outcome(SeriesResult):
    check: ResidualCheck
    verdict: list[str]
    warning: str  # the verdict's, if it has one
    details: list[str]
    asymmetry: str
    kept: dict[Level, float]  # the share of each level's energy that was kept
    data: Trace | None  # drawn in place of the series: its returns, or its loop
    smoothed: Trace
    residual: Trace
    removed_noise: Trace  # the residual without the points that were left out, which would dwarf it
    band: Trace | None
    error_bars: Trace | None
    filled: Trace | None
    outliers: Trace | None
    baseline: Trace | None
    corrected: Corrected | None
    derivative: Trace | None
    derivative_band: Trace | None
    fit_residual: Trace | None  # the data less the fitted peaks and their baseline

    @property
    def returns(self) -> Trace | None:
        return self.data if self.result.settings.scale == "returns" else None

    @property
    def computed(self) -> Computed:
        return self.saved or Computed(self.result, tuple(self.verdict))

    @property
    def notes(self) -> list[str]:
        """The result's notes, but for what the verdict says already."""
        return [note for note in self.result.notes if note not in (noise_found(self.result), little_removed())]

    @cached_property
    def wavelets(self) -> list[str]:
        """The wavelets that have levels, the one that weighs most first."""
        levels = (*main_levels(self.result), *self.result.curve.levels)
        return list(dict.fromkeys(level.wavelet for level in levels))

    def levels_of(self, wavelet: str) -> list[Level]:
        return [level for level in self.result.curve.levels if level.wavelet == wavelet]


def data_trace(series: Series) -> Trace:
    x = as_numbers(series.x)
    order = ascending_order(x)
    return Trace(np.ascontiguousarray(x[order]), series.y[order])


def outcome_of(series: Series, result: Result, progress: Progress, saved: Computed | None = None) -> Outcome:
    x = as_numbers(series.x[result.rows])
    order = ascending_order(x)
    x, smoothed, data = np.ascontiguousarray(x[order]), result.smoothed[order], result.data()[order]
    layout = result.curve.layout
    breaks = None if layout.places is None else layout.places[layout.after_gaps]
    path = path_through(order) if result.followed == "rows" else None
    if path is None and (turn := FULL_TURN.get(result.settings.scale)):
        wraps = x[1:][np.abs(np.diff(smoothed)) > turn / 2]
        breaks = wraps if breaks is None else np.union1d(breaks, wraps)
    curve = Trace(x, smoothed, breaks=breaks, path=path)

    def along(per_row: Floats | None) -> Trace | None:
        return None if per_row is None else curve.with_values(per_row[order])

    def between(lower: Floats | None, upper: Floats | None) -> Trace | None:
        return None if lower is None or upper is None else curve.with_values(lower[order], upper[order])

    def marks(marked: Bools, values: Floats) -> Trace | None:
        rows = np.flatnonzero(marked[order])
        rows = rows[:: len(rows) // _MAX_MARKS + 1]
        return Trace(x[rows], values[rows]) if len(rows) else None

    progress(0)
    check = check_residuals(result, sub_progress(progress, 0.2, 0.8))
    band = between(result.lower, result.upper)
    errors = result.curve.record(ErrorBars).values
    bars = None if errors is None else Trace(x, data - errors[order], data + errors[order])
    residual, left_out = curve.with_values(result.difference(result.data())[order]), result.outliers[order]
    baseline, corrected = along(result.baseline), None
    if baseline is not None:
        corrected = Corrected(
            curve.with_values(data - baseline.low),
            curve.with_values(smoothed - baseline.low),
            band and curve.with_values(band.low - baseline.low, band.high - baseline.low),
            bars and bars.with_values(bars.low - baseline.low, bars.high - baseline.low),
        )
    fitted, is_fitted = result.curve.record(Peaks).values, any(peak.parameters for peak in result.peaks or ())
    return Outcome(
        series=series,
        result=result,
        check=check,
        verdict=list(saved.verdict) if saved else verdict(result, check),
        warning=" ".join(summary(result, check)[1:]),
        details=details(result, check),
        asymmetry=asymmetry_sentence(main_levels(result)),
        kept={level: _kept(level) for level in result.curve.levels},
        data=curve.with_values(data) if result.settings.scale == "returns" or path is not None else None,
        smoothed=curve,
        residual=residual,
        removed_noise=curve.with_values(np.where(left_out, np.nan, residual.low)) if left_out.any() else residual,
        band=band,
        error_bars=bars,
        filled=marks(result.filled, smoothed),
        outliers=marks(result.outliers, data),
        baseline=baseline,
        corrected=corrected,
        derivative=along(result.derivative),
        derivative_band=between(result.derivative_lower, result.derivative_upper),
        fit_residual=along(result.curve.used_data() - fitted) if fitted is not None and is_fitted else None,
        saved=saved,
    )


def _kept(level: Level) -> float:
    before, after = (float(np.square(each, dtype=float).sum()) for each in (level.before, level.after))
    return after / before if before else 0.0
