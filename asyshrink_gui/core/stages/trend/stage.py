"""Averages the curve over the span. A filter takes the span as its size instead."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.series.sampling import bin_positions, sampling_of
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.core.stages.trend.window_mean import window_mean
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def over_the_span(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if given.settings.span is None:
        return next_stage(given)
    sampling, count = given.sampling, len(given.values)
    span, span_text = sampling.period(given.settings.span), sampling.period_text(given.settings.span)
    places = bin_positions(given.layout, given.settings.rate)
    low, high = 1.5 * sampling.step, places[-1] - places[0] + sampling.step
    if not low <= span <= high * (1 + 1e-9):
        raise SettingsError(
            tr(
                "A trend over {span} does not fit this series. Give a span from {low} to {high}.",
                span=span_text,
                low=sampling.period_text(low),
                high=sampling.period_text(high),
            )
        )
    curve = next_stage(given).with_notes(tr("The curve is the trend over {span}.", span=span_text))
    if METHODS[given.settings.method].filter:
        return curve
    lengths = np.gradient(places) / sampling.step  # so that crowded points count for no more than sparse ones

    def averaged(values: Floats) -> Floats:
        return window_mean(values, lengths, places, span)

    # The error of a mean is at most the mean of the errors.
    deviation = None if curve.deviation is None else np.maximum(averaged(curve.deviation), curve.deviation.min())
    freedom = min(curve.freedom or 1, high / span / count)
    return replace(curve, smoothed=averaged(curve.smoothed), deviation=deviation, freedom=freedom)


def averages_in_true_x(settings: SmoothingOptions) -> bool:
    """Whether the moving average is taken by `window_mean`, which neither bridges gaps nor evens out steps."""
    return settings.method == "moving-average" and bool(settings.span or settings.parameters.get("trailing"))


def moving_mean(given: StageInput, window: float) -> Floats:
    span = None if given.settings.span is None else given.sampling.period(given.settings.span)
    trailing = bool(given.settings.parameters.get("trailing"))
    places: Floats = (
        np.arange(len(given.values), dtype=float) if span is None else bin_positions(given.layout, given.settings.rate)
    )
    return window_mean(given.values, given.weights, places, span or window, trailing)


def describe_span(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if settings.parameters.get("trailing"):
        yield tr("Each window ended at its own point.")
    if settings.span is not None:
        yield tr(
            "The curve is the trend over {span}.",
            span=sampling_of(curve.layout, settings.rate).period_text(settings.span),
        )
