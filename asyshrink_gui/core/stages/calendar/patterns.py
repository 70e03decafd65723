"""Patterns that repeat by the calendar: finding them, and their size at each value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.units import DAY

_YEAR = 365.2425 * DAY
_PERIODS = {"daily": DAY, "weekly": 7 * DAY, "monthly": _YEAR / 12, "yearly": _YEAR}
_YEARS = (1700, 2200)  # an x between these may be years with decimals
_MIN_CYCLES, _MIN_SLOTS = 2.9, 3.5
_MAX_NAMED_SLOTS, _MAX_SLOTS = 31, 168  # with more than the first, the pattern is a smooth curve through them
_FALSE_ALARM = 1e-6
_MIN_SHARE = 0.1  # of the variance about the trend


@dataclass(frozen=True, eq=False)
class Pattern:
    effect: Floats  # at each value
    is_factor: bool  # or else it is added
    share: float  # of the variance about the trend

    def added_to(self, values: Floats) -> Floats:
        return values * self.effect if self.is_factor else values + self.effect

    def removed_from(self, values: Floats) -> Floats:
        return values / self.effect if self.is_factor else values - self.effect


def possible_patterns(layout: Layout, longest: float = np.inf) -> Iterator[str]:
    """Yield those that x is fine enough and long enough to show, the shortest first. `longest` is in bins."""
    if (step := _step_in_seconds(layout)) is None:
        return
    for name, period in _PERIODS.items():
        fits = _MIN_SLOTS <= period / step <= min(layout.count / _MIN_CYCLES, longest)
        if fits and (name == "yearly" or layout.dated) and (name != "monthly" or step < 2 * DAY):
            yield name


def fit_pattern(name: str, values: Floats, layout: Layout, start: int = 0) -> Pattern | None:
    """Return the pattern in the values of the bins from `start` on, if chance cannot explain it."""
    from scipy.ndimage import uniform_filter1d

    step = _step_in_seconds(layout)
    assert step is not None and layout.places is not None
    length = max(round(_PERIODS[name] / step), 2)
    phase, count = _phases(name, layout.places[start : start + len(values)], step, layout.dated)
    slots = np.round(phase * count).astype(np.intp) % count
    present = ~np.isnan(values)
    known = np.where(present, values, 0) / (float(np.nanmax(np.abs(values), initial=0)) or 1.0)

    def mean_of_a_period(of: Floats) -> Floats:
        return np.asarray(sum(uniform_filter1d(of, length, origin=lean) for lean in (0, length % 2 - 1)))

    trend = mean_of_a_period(known) / np.maximum(mean_of_a_period(present.astype(float)), 1e-9)
    used = present.copy()
    used[: length // 2] = used[len(used) - length // 2 :] = False
    if used.sum() < 1.5 * length:
        return None
    rest, level, at = (known - trend)[used], trend[used], slots[used]
    can_be_factor = known.min() >= 0 and level.mean() > 0
    weights = 1 / (level + level.mean() / 10) if can_be_factor else np.ones(len(rest))
    fits = []
    for scale in (np.ones(len(rest)), level)[: 1 + can_be_factor]:
        means = _means(at, weights * scale * rest, count) / (_means(at, weights * scale**2, count) + 1e-300)
        fits.append((float(weights @ np.square(rest - scale * means[at])), means, scale))
    left, means, scale = min(fits, key=lambda fit: fit[0])
    share = 1 - left / (float(weights @ np.square(rest)) + 1e-300) - count / len(rest)
    roots = np.sqrt(weights)
    if share < _MIN_SHARE or _p_value(rest * roots, (rest - scale * means[at]) * roots, at, count) > _FALSE_ALARM:
        return None

    filled = np.bincount(at, minlength=count) > 0
    means = np.interp(np.arange(count), np.flatnonzero(filled), means[filled], period=count)
    effect = (
        means[slots]
        if count <= _MAX_NAMED_SLOTS
        else np.interp(phase * count, np.arange(count), _smoothed(means), period=count)
    )
    effect -= effect[present].mean()
    if scale is level and effect.min() > -0.95:
        return Pattern(1 + effect, True, share)
    size = float(np.nanmax(np.abs(values)))
    return Pattern(effect * size * (trend if scale is level else 1), False, share)


def _step_in_seconds(layout: Layout) -> float | None:
    if layout.places is None:
        return None
    sampling = sampling_of(layout, None)
    if layout.dated:
        return sampling.step * (DAY if sampling.unit == "day" else 1)
    return sampling.step * _YEAR if _YEARS[0] < layout.places.min() and layout.places.max() < _YEARS[1] else None


def _phases(name: str, places: Floats, step: float, dated: bool) -> tuple[Floats, int]:
    """Return how far through its cycle each place is, and the number of slots in a cycle."""
    period = _PERIODS[name]
    count = min(round(period / step), _MAX_SLOTS)
    if not dated:
        return (places - places[0]) % 1, count
    if name == "weekly" and step > 0.9 * DAY:
        return np.floor(places / DAY) % 7 / 7, 7
    if name in ("daily", "weekly"):
        return (places - places[0]) % period / period, count
    months = places.astype("datetime64[s]").astype("datetime64[M]")
    if name == "yearly" and step > 25 * DAY:
        return months.astype(np.int64) % 12 / 12, 12
    if name == "yearly":
        return places % period / period, min(count, 52)
    start, end = (month.astype("datetime64[s]").astype(float) for month in (months, months + 1))
    return np.floor((places - start) / DAY) / ((end - start) / DAY), 30


def _means(slots: Indices, values: Floats, count: int) -> Floats:
    return np.asarray(np.bincount(slots, values, count) / np.maximum(np.bincount(slots, minlength=count), 1))


def _p_value(rest: Floats, left: Floats, slots: Indices, count: int) -> float:
    """An F test of the slots' means, after taking out the autocorrelation at lag one."""
    correlation = float(np.clip(left[1:] @ left[:-1] / (left @ left + 1e-300), 0, 1))
    innovations, slots = rest[1:] - correlation * rest[:-1], slots[1:]
    explained = _means(slots, innovations, count)[slots]
    between = np.count_nonzero(np.bincount(slots)) - 1
    within = len(innovations) - between - 1
    ratio = explained.var() * within / (max(between, 1) * (innovations - explained).var() + 1e-300)
    return float(scipy.special.fdtrc(between, within, ratio)) if min(between, within) > 0 else 1.0


def _smoothed(means: Floats) -> Floats:
    """Keep the harmonics that stand above the scatter of the finest ones."""
    harmonics = np.fft.rfft(means)
    power = np.abs(harmonics) ** 2 + 1e-300
    scatter = np.median(power[len(power) // 2 :]) / np.log(2)
    return np.fft.irfft(harmonics * np.maximum(1 - 3 * scatter / power, 0), len(means))
