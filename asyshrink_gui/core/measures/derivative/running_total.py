"""A running total has its noise in its increments, so its rate is smoothed from those and not taken from the curve."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.method import smooth_automatically
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.series.sampling import bin_positions
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.calendar.stage import RemovedPatterns
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.excerpts import middle_bins
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.progress import Progress

_MIN_INCREMENTS, _MAX_EXAMINED = 30, 2**14
_MAX_RESET_SHARE = 0.02  # of the increments; a meter is set back now and then, and a count is corrected
# How the scatter of sums of increments compares with that of single ones. It is 2 where each increment has its own
# noise, 1 where the noise is in the readings, and up to 64 where the increments are smooth.
_BLOCK, _GROWTH = 4, (1.45, 3.5)


def is_running_total(curve: Curve, settings: Settings) -> bool:
    if settings.method != "auto" or settings.scale != "linear" or curve.record(Order).followed != "x":
        return False
    told = settings.sigma or settings.span or settings.faster_than or curve.record(ErrorBars).weighted
    if told or settings.derivative == 2 or curve.record(RemovedPatterns).names:
        return False
    if np.count_nonzero(curve.layout.bin_weights(np.zeros(len(curve.data)))) < len(curve.data):
        return False  # rows that share an x have their noise in x, as a battery's charge against its voltage has
    increments = np.diff(_present(middle_bins(curve.layout, curve.used_data(), _MAX_EXAMINED)))
    if len(increments) < _MIN_INCREMENTS or np.mean(increments < 0) > _MAX_RESET_SHARE or increments.max() <= 0:
        return False
    increments = increments[increments >= 0] / increments.max()
    sums = np.convolve(increments, np.ones(_BLOCK), "valid")
    single, summed = (
        np.abs(np.diff(increments, 2)),
        np.abs(sums[: -2 * _BLOCK] - 2 * sums[_BLOCK:-_BLOCK] + sums[2 * _BLOCK :]),
    )
    return bool(single.mean() > 1e-9 and _GROWTH[0] < summed.mean() / single.mean() < _GROWTH[1])


def rate_of_total(
    curve: Curve, settings: Settings, with_error: bool, progress: Progress
) -> tuple[Floats, Floats | None]:
    """Return each row's rate in the sampling's unit, and its standard error."""
    totals, x = curve.layout.gather(curve.used_data()), bin_positions(curve.layout, settings.rate)
    known = ~np.isnan(totals)
    increments, lengths = np.diff(totals[known]), np.diff(x[known])
    rates, middles = np.where(increments < 0, np.nan, increments / lengths), x[known][1:] - lengths / 2
    size, usable = float(np.nanmax(rates)), ~np.isnan(rates)
    rates = np.interp(middles, middles[usable], rates[usable]) / size
    sample = Sample(rates, usable * lengths / np.median(lengths))  # a longer interval gives a surer rate
    estimate = smooth_automatically(sample, smoothing=settings.smoothing, with_deviation=with_error, progress=progress)

    def at_rows(values: Floats) -> Floats:
        return curve.layout.scatter(size * np.maximum(np.interp(x, middles, values), 0))

    return at_rows(estimate.smoothed), None if estimate.deviation is None else at_rows(estimate.deviation)


def _present(values: Floats) -> Floats:
    return values[~np.isnan(values)]
