"""Keeps the curve and its band within bounds: those that the user gives, or those of amounts and percentages."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.scale.angles import FULL_TURN
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_CEILINGS = (1.0, 100.0)  # of shares and percentages
_MIN_TOUCHES = 3  # so many values exactly on a bound, and none beyond it, show the bound
_MIN_EXPECTED_BEYOND = 5.0  # so does having none beyond it where the noise should have made so many
_SAMPLE_SIZE = 2**16


@dataclass(frozen=True)
class Limits:
    """The bounds that are in force, on the scale that was smoothed, and whether the curve would have passed each."""

    low: float = -math.inf
    high: float = math.inf
    under: bool = False
    over: bool = False


@dataclass(frozen=True)
class Bounds:
    """Whether the curve or its band had to be kept from passing each."""

    zero: bool = False
    lower: bool = False  # another than zero
    ceiling: float | None = None  # the one that was found in the data
    upper: bool = False


def within_bounds(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings = given.settings
    if settings.scale in FULL_TURN and (settings.lower_bound, settings.upper_bound) != (None, None):
        raise SettingsError(tr("Angles have no lowest or highest value. Smooth them as values, or clear the bounds."))
    curve = next_stage(given)
    low, high = _bounds(given, curve)
    if low == -math.inf and high == math.inf:
        return curve
    limits = Limits(low, high, bool(curve.smoothed.min() < low), bool(curve.smoothed.max() > high))
    # The truth lies within the bounds, so clipping brings the curve nearer to it, and changes nothing elsewhere.
    return replace(curve, smoothed=np.clip(curve.smoothed, low, high)).with_record(limits)


def band_within_bounds(curve: Curve, settings: SmoothingOptions) -> Curve:
    """Hold the band within the curve's limits too, and say which of them the curve or the band reached."""
    low, high, under, over = astuple(limits := curve.record(Limits))
    if limits == Limits():
        return curve
    is_zero = low == 0 and settings.scale == "linear"
    if settings.scale == "log":
        low, high = math.exp(low), math.exp(high)
    if curve.lower is not None and curve.upper is not None:
        under, over = under or bool(curve.lower.min() < low), over or bool(curve.upper.max() > high)
        curve = replace(curve, lower=np.maximum(curve.lower, low), upper=np.minimum(curve.upper, high))
    found = high if over and settings.upper_bound is None else None
    curve = curve.with_record(Bounds(under and is_zero, under and not is_zero, found, over))
    if under and settings.lower_bound is None and not settings.nonnegative:
        curve = curve.with_notes(
            tr("The values look like counts or amounts, so the result was kept from going below zero.")
        )
    elif limits.under:
        curve = curve.with_notes(
            tr("The curve reached the lowest possible value, {bound}, and was held there.", bound=number(low))
        )
    if found is None and limits.over:
        curve = curve.with_notes(
            tr("The curve reached the highest possible value, {bound}, and was held there.", bound=number(high))
        )
    if found is not None:
        note = tr(
            "The values look like shares of {high}, so the result was kept from going above that.", high=number(high)
        )
        curve = curve.with_notes(note)
    return curve


def with_logarithmic_bounds(settings: SmoothingOptions) -> SmoothingOptions:
    low, high = settings.lower_bound, settings.upper_bound
    if high is not None and high <= 0:
        raise SettingsError(tr("With logarithms, the highest possible value must be positive."))
    return replace(
        settings, lower_bound=math.log(low) if low and low > 0 else None, upper_bound=high and math.log(high)
    )


def held_between(curve: Curve, settings: SmoothingOptions) -> tuple[float, float]:
    """Return the bounds that the curve is known to have."""
    bounds, low, high = curve.record(Bounds), settings.lower_bound, settings.upper_bound
    if low is None:
        low = 0 if bounds.zero or settings.nonnegative or settings.scale == "log" else -math.inf
    return low, bounds.ceiling or math.inf if high is None else high


def describe_bounds(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    bounds = curve.record(Bounds)
    if bounds.zero:
        yield tr("The estimate was held at or above zero.")
    if bounds.lower and settings.lower_bound is not None:
        yield tr("The estimate was held at or above {bound}.", bound=number(settings.lower_bound))
    if bounds.upper:
        yield tr(
            "The estimate was held at or below {bound}.", bound=number(bounds.ceiling or settings.upper_bound or 0)
        )


def _bounds(given: StageInput, curve: Curve) -> tuple[float, float]:
    settings, values = given.settings, given.values
    low, high = -math.inf, math.inf
    if settings.scale == "linear":
        may_search = settings.method == "auto" and settings.nonnegative is not False and curve.noise.sigma > 0
        searched = may_search and np.fmin.reduce(values) >= 0
        if settings.nonnegative or (searched and _shows_bound(values, curve, 0, -1)):
            low = 0.0
        if searched:
            top = float(np.fmax.reduce(values))
            near = (each for each in _CEILINGS if each - curve.noise.sigma < top <= each)
            high = next((each for each in near if _shows_bound(values, curve, each, 1)), high)
    low = low if settings.lower_bound is None else max(settings.lower_bound, 0 if settings.nonnegative else -math.inf)
    high = high if settings.upper_bound is None else settings.upper_bound
    # A bound that was found gives way to one that was given.
    return (low, high) if low < high else (low, math.inf) if settings.upper_bound is None else (-math.inf, high)


def _shows_bound(values: Floats, curve: Curve, bound: float, side: int) -> bool:
    step = len(curve.smoothed) // _SAMPLE_SIZE + 1
    beyond = step * float(scipy.special.ndtr(side * (curve.smoothed[::step] - bound) / curve.noise.sigma).sum())
    return int(np.count_nonzero(values == bound)) >= _MIN_TOUCHES or beyond >= _MIN_EXPECTED_BEYOND
