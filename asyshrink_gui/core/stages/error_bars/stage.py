"""Turns the user's standard errors into weights and a noise level."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.noise.sample import is_typical, typical_variance
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.outliers.left_out import without_marked
from asyshrink_gui.core.stages.scale.stage import errors_on_scale
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

# An error counts as at most this many times smaller or larger than the median, which keeps the weights finite.
_MAX_RATIO = 1e6
# A value is worthless if its error is this many times the range of the typical values, and it lies within as many
# errors of them. The top of a narrow peak in counts also has a large error, but lies much farther away.
_WORTHLESS_RATIO = 5.0
# A note says so if the data scatters this many times as much as its error bars.
_MIN_EXCESS = 2.0
_MIN_DIFFERENCES, _MAX_DIFFERENCES = 20, 2**14


@dataclass(frozen=True, eq=False)
class ErrorBars:
    values: Floats | None = None  # of each row, in the unit of the curve's data
    weighted: bool = False  # whether the method used them
    scatter: float | None = None  # the noise level that the data shows, where it is far above theirs


def with_error_bars(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings, present = given.settings, ~np.isnan(given.values)
    if given.errors is None:
        return next_stage(given)
    errors, notes = _completed(given.errors, present)
    drawn = errors_on_scale(given.errors, given) if settings.scale == "returns" else given.errors
    if not METHODS[settings.method].weighted and given.groups is None:
        note = tr("This method cannot weigh points, so it ignored the error bars. Automatic and Whittaker use them.")
        return next_stage(given).with_record(ErrorBars(drawn)).with_notes(note)
    if (worthless := _worthless(given.values, errors)).any():
        # Left out, and not merely given a tiny weight, so that no search or measure below is misled by them.
        curve = without_marked(worthless, given, lambda rest: with_error_bars(rest, next_stage, progress))
        return curve.with_notes(
            tr(
                "Points that were left out, since their error bars dwarf the whole series: {count}.",
                count=int(worthless.sum()),
            )
        )
    scaled = errors_on_scale(errors, given)
    known = present & np.isfinite(scaled)
    typical = float(np.median(scaled[known])) if known.any() else 1.0
    ratios = np.clip(np.where(known, scaled / typical, 1), 1 / _MAX_RATIO, _MAX_RATIO)
    sigma, scatter = typical * math.sqrt(typical_variance(ratios[present] ** -2)), None
    if settings.sigma is None and given.groups is None and (excess := _excess(given, errors)) > _MIN_EXCESS:
        scatter = excess * sigma
        notes.append(
            tr(
                "The data scatters about {ratio} times as much as its error bars say. The excess was kept.",
                ratio=number(excess, 2),
            )
        )
    settings = replace(settings, sigma=settings.sigma or sigma)
    curve = next_stage(replace(given, weights=ratios**-2 if np.ptp(ratios[present]) else None, settings=settings))
    return curve.with_record(ErrorBars(drawn, True, scatter)).with_notes(
        tr("Each point was weighted by its error bar."), *notes
    )


def describe_error_bars(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if curve.record(ErrorBars).weighted:
        yield tr("Each point was weighted by the inverse square of its standard error.")


def _worthless(values: Floats, errors: Floats) -> Bools:
    present = ~np.isnan(values)
    marks, ratios = np.zeros(len(values), bool), np.minimum(errors[present] / np.median(errors[present]), _MAX_RATIO)
    if not (typical := is_typical(ratios**2)).all():
        usual = values[present][typical]
        is_huge = errors[present] / _WORTHLESS_RATIO > max(np.ptp(usual), errors[present][typical].max())
        marks[present] = is_huge & (np.abs(values[present] - np.median(usual)) / _WORTHLESS_RATIO < errors[present])
    return marks


def _completed(errors: Floats, present: Bools) -> tuple[Floats, list[str]]:
    """Return a positive error for each point, and notes on those that had none."""
    if (bad := present & ((errors < 0) | np.isinf(errors))).any():
        row = int(bad.argmax())
        raise DataError(
            tr(
                "The error bar of point {row} is {value:g}. It must be positive and finite.",
                row=row + 1,
                value=errors[row],
            )
        )
    if not (usable := present & (errors > 0)).any():
        raise DataError(tr("Every error bar is missing or zero. Choose another column, or none."))
    notes = []
    if count := int(np.sum(present & (errors == 0))):
        notes.append(tr("Error bars of zero, which were taken as the smallest of the others: {count}.", count=count))
    if count := int(np.sum(present & np.isnan(errors))):
        notes.append(tr("Missing error bars, which were taken as the median of the others: {count}.", count=count))
    others = errors[usable]
    return np.where(usable, errors, np.where(errors == 0, others.min(), np.median(others))), notes


def _excess(given: StageInput, errors: Floats) -> float:
    """Return the scatter from point to point over that which the errors imply, or 1 where signal may explain it."""
    rows = np.flatnonzero(~np.isnan(given.values))[:_MAX_DIFFERENCES]
    rows = rows if given.x is None else rows[np.argsort(given.x[rows], kind="stable")]
    if len(rows) < _MIN_DIFFERENCES:
        return 1.0
    size, ratios = float(np.median(errors[rows])), []
    for order in (2, 4):
        taps = np.array([(-1) ** k * math.comb(order, k) for k in range(order + 1)], float)
        expected = np.sqrt(np.convolve(np.minimum(errors[rows] / size, _MAX_RATIO) ** 2, taps**2, "valid")) + 1e-150
        ratios.append(median_size(np.convolve(given.values[rows] / size, taps, "valid") / expected) / MAD_OF_NORMAL)
    # Noise shows alike in both orders of difference, while a curve fades from the higher one.
    return ratios[1] if ratios[1] > 0.75 * ratios[0] else 1.0
