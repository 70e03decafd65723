"""Finds an event that comes again and again, such as a heartbeat. The mean of many has far less noise than each."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Bools, Floats, Indices, dot
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.series.low_pass import low_pass

REPEATS = "repeats"  # their name in a blend

_MIN_REPEATS = 4
# In units of the width of the series' sharpest features: half of an event's core, and the least usual spacing.
_CORES, _MIN_SPACING = (5, 10, 20), 12
_MAX_REACH = 150  # in the same units, on each side of an event
_CLEARLY_LESS = 0.8  # a wider core is taken if it leaves at most this share of what a narrower one leaves unexplained
_STEADY = 0.15  # the spread of the spacings over their median, below which a rhythm is steady
_MIN_CORRELATION = 0.85  # of an event's core with the mean core
_MAX_GAIN = 2.5  # an event may be so many times larger or smaller than the mean
_MIN_SHARE = 0.5  # of the series' fast power, which the events must hold
# Slow noise has wiggles that look alike too, if the likest are picked. An event must be this many times the size that
# noise gives to a fit of its shape.
_MIN_STRENGTH = 6.0
_TAPER = 0.06  # of the mean event's length, at each end
_QUIET_SHARE = 1 / 3  # of the series, which is taken to lie between the events
_BLOCKS = 12


class Repeats(NamedTuple):
    values: Floats  # the mean event, at the place and in the size of each
    variance: Floats  # of those values
    events: int
    between: float  # the variance of what the plain curve has kept between the events, besides its slow wander


class _Events(NamedTuple):
    places: Floats  # in samples, with their fractions
    sizes: Floats


# Smooths the mean of so many events, and returns the curve and its variance.
SmoothMean = Callable[[Floats, float], tuple[Floats, Floats]]


def find_repeats(
    values: Floats, curve: Floats, observed: Bools, noise: NoiseModel, smooth_mean: SmoothMean
) -> Repeats | None:
    """`curve` is the series smoothed in the usual way. An event of another shape is left alone."""
    if (found := _rough_events(curve, observed)) is None:
        return None
    events, offsets = found
    period, places = len(offsets) - 1, events.places

    def rest_beside(mean: Floats, events: _Events) -> Floats:
        # What is slower than the events, such as a wandering baseline, is no part of them.
        rest = values - _placed(mean, events, offsets, len(values))
        return np.asarray((rest - scipy.ndimage.gaussian_filter1d(rest, min(period / 2, 200), truncate=3)) * observed)

    # A rough mean gives each event its size and exact place, and those give a sharp mean.
    mean: Floats = np.zeros(len(offsets))
    mean = _tapered(_mean_event(rest_beside(mean, events), observed, events, offsets, mean)[0])
    events = _refined(rest_beside(mean, events), events, offsets, mean)
    mean, variance = smooth_mean(*_mean_event(rest_beside(mean, events), observed, events, offsets, mean))
    mean = _tapered(mean)
    # Each event has a size and a place of its own, and each of these two numbers takes up some noise.
    shapes, power = (mean, np.gradient(mean)), noise.sigma**2 * noise.spectrum(len(mean))
    if not mean.any():
        return None
    of_size, of_place = (
        np.average(power, weights=np.square(np.abs(np.fft.rfft(each)))) / (each @ each) for each in shapes
    )
    if of_size * _MIN_STRENGTH**2 > 1:
        return None
    (sizes, of_size), (exact, of_place) = _steadied(events.sizes, of_size), _steadied(events.places, of_place)
    events, own = _Events(exact, sizes), of_size * np.square(shapes[0]) + of_place * np.square(shapes[1])
    spread = _placed(variance + own, _Events(events.places, np.ones(len(places))), offsets, len(values))
    placed = _placed(mean, events, offsets, len(values))
    kept = (curve - placed - low_pass(curve - placed, 1 / period))[observed]
    # Noise is everywhere, unlike an odd event or a misplaced edge, so the median size counts.
    between = (median_size(kept[_is_quiet(spread[observed])]) / MAD_OF_NORMAL) ** 2
    return Repeats(placed, np.maximum(spread, 0), len(places), between)


def lost_power(removed: Floats, repeats_variance: Floats, observed: Bools) -> float:
    """Return the mean square of what sets the events apart and was removed with the noise.

    Events differ where they happen, so more is removed there than in the quiet stretches between them. The variance
    of the fitted events tells the two apart. One standard error is taken off, so that chance alone seldom counts.
    """
    squares, quiet = np.square(removed[observed]), _is_quiet(repeats_variance[observed])
    excess = (squares - squares.mean()) * (1 - quiet / quiet.mean())  # its mean is that of all less that of the quiet
    # Neighbouring values are correlated, so the standard error comes from the means of long blocks.
    blocks = [block.mean() for block in np.array_split(excess, min(_BLOCKS, len(excess)))]
    return max(float(np.mean(blocks) - np.std(blocks, ddof=1) / np.sqrt(len(blocks))), 0.0)


def _is_quiet(repeats_variance: Floats) -> Bools:
    return np.asarray(repeats_variance <= np.quantile(repeats_variance, _QUIET_SHARE))


def _steadied(values: Floats, variance: float) -> tuple[Floats, float]:
    """Draw the events' sizes or places toward a line, as far as noise of this variance explains their scatter.

    Also return the variance that is left.
    """
    scatter = scipy.signal.detrend(values)
    pull = min(variance * max(len(values) - 4, 0) / (dot(scatter, scatter) + 1e-300), 1)  # James and Stein's
    return values - pull * scatter, variance * (1 - pull * (1 - 2 / len(values)))


def _rough_events(curve: Floats, observed: Bools) -> tuple[_Events, Indices] | None:
    """Return the events to the nearest sample, and the offsets of the samples that belong to each.

    An event may have several like bumps, which a narrow core takes for events of their own. So wider ones are tried.
    """
    slope = np.diff(curve)
    width = math.sqrt(dot(slope, slope) / (np.sum(np.square(np.diff(slope))) + 1e-300))
    best, most_left = None, (1 - _MIN_SHARE) * dot(slope, slope)
    for core in (max(round(each * width), 3) for each in _CORES):
        if len(curve) < _MIN_REPEATS * max(_MIN_SPACING * width, 4 * core):
            break
        places = _like_cores(curve, core)
        if len(places := places[observed[places]]) < _MIN_REPEATS:
            break
        short, spacing, long = np.quantile(np.diff(places), [0.25, 0.5, 0.75])
        if spacing >= max(_MIN_SPACING * width, 2 * core):
            offsets = _extent(curve, places, int(min(spacing, 2 * _MAX_REACH * width)), core)
            if (left := _slope_left(slope, places, offsets)) < most_left:
                best, most_left = (_Events(places.astype(float), np.ones(len(places))), offsets), _CLEARLY_LESS * left
        if long - short < _STEADY * spacing:  # these are whole events, or the crests of a tone
            break
    return best


def _slope_left(slope: Floats, places: Indices, offsets: Indices) -> float:
    """Return the sum of the squared slopes that the mean of the other events does not explain.

    Each event is left out of its own mean, or one large feature among faint look-alikes would explain itself.
    """
    samples = places[:, None] + offsets
    inside = (samples >= 0) & (samples < len(slope))
    rows = slope.take(samples, mode="clip") * inside
    others = rows.sum(axis=0) - rows
    fitted = others * (np.sum(rows * others, axis=1) / (np.sum(others * others, axis=1) + 1e-300))[:, None]
    return float(np.sum(np.square(slope - np.bincount(samples[inside], fitted[inside], len(slope)))))


def _like_cores(curve: Floats, core: int) -> Indices:
    """Return the places at which the curve has the shape of its most prominent events."""
    fast = curve - scipy.ndimage.uniform_filter1d(curve, 2 * core + 1)
    tops = _local_maxima(np.abs(fast), core)
    if len(tops := tops[(tops >= core) & (tops < len(curve) - core)]) < _MIN_REPEATS:
        return tops[:0]
    windows = sliding_window_view(fast, 2 * core + 1)
    # The tallest events are often the odd ones, so the one that most others resemble serves as the pattern.
    tall = tops[np.abs(fast[tops]) > np.sort(np.abs(fast[tops]))[-_MIN_REPEATS] / _MAX_GAIN]
    shapes = windows[tall[:: len(tall) // 200 + 1] - core]
    units = shapes / np.linalg.norm(shapes, axis=1, keepdims=True)
    alike = units @ units.T > _MIN_CORRELATION
    pattern = shapes[alike[alike.sum(axis=1).argmax()]].mean(axis=0)
    gains = scipy.ndimage.correlate1d(fast, pattern, mode="constant") / (pattern @ pattern)
    places = _local_maxima(gains, core)
    power = scipy.ndimage.uniform_filter1d(np.square(fast), len(pattern), mode="constant")[places] * len(pattern)
    correlations = gains[places] * np.sqrt(pattern @ pattern / np.maximum(power, 1e-300))
    is_like = (correlations > _MIN_CORRELATION) & (gains[places] > 1 / _MAX_GAIN) & (gains[places] < _MAX_GAIN)
    return np.asarray(places[is_like])


def _local_maxima(values: Floats, reach: int) -> Indices:
    places = np.flatnonzero((values == scipy.ndimage.maximum_filter1d(values, 2 * reach + 1)) & (values > 0))
    return places[np.diff(places, prepend=-reach - 1) > reach]


def _extent(curve: Floats, places: Indices, period: int, core: int) -> Indices:
    """Return the offsets of one period around an event, which start and end where the least happens."""
    around = np.clip(places[:, None] + np.arange(-period, period + 1), 0, len(curve) - 1)
    activity = scipy.ndimage.uniform_filter1d(np.square(np.diff(np.median(curve[around], axis=0))), period // 8 + 1)
    least = max(core, period // 6)
    start = least + int(np.argmin((activity[:period] + activity[period:])[least : period - least + 1]))
    return np.arange(start - period, start + 1)


def _tapered(mean: Floats) -> Floats:
    """Bring both ends to zero, so that an event adds no step to the series."""
    end = max(round(_TAPER * len(mean)), 2)
    from_the_end = np.minimum(np.arange(len(mean)), np.arange(len(mean))[::-1])
    level = np.r_[mean[:end], mean[-end:]].mean()
    return np.asarray((mean - level) * np.sin(np.pi / 2 * np.minimum(from_the_end / end, 1)) ** 2)


def _cut(series: Floats, events: _Events, offsets: Indices) -> Floats:
    """Return a row for each event, aligned to a fraction of a sample. Beyond the series it is 0."""
    places = events.places[:, None] + offsets
    return np.asarray(scipy.ndimage.map_coordinates(series, [places], order=5, mode="grid-constant"))


def _mean_event(rest: Floats, observed: Bools, events: _Events, offsets: Indices, mean: Floats) -> tuple[Floats, float]:
    """Improve the mean by what it has left over. Also return how many events it is worth."""
    seen = np.interp(events.places[:, None] + offsets, np.arange(len(rest)), observed, 0, 0)
    weights = np.square(events.sizes) @ seen
    return mean + events.sizes @ _cut(rest, events, offsets) / np.maximum(weights, 1), max(float(np.median(weights)), 1)


def _refined(rest: Floats, events: _Events, offsets: Indices, mean: Floats) -> _Events:
    """Take one Gauss–Newton step in the size and the place of each event."""
    rows, basis = _cut(rest, events, offsets), np.array([mean, -np.gradient(mean), np.ones(len(mean)), offsets]).T
    growth, shift = np.linalg.lstsq(basis, rows.T, rcond=None)[0][:2]
    sizes = np.clip(events.sizes + growth, 1 / _MAX_GAIN, _MAX_GAIN)
    return _Events(events.places + np.clip(shift / sizes, -1, 1), sizes)


def _placed(mean: Floats, events: _Events, offsets: Indices, count: int) -> Floats:
    samples = np.round(events.places).astype(np.intp)[:, None] + offsets
    inside = (samples >= 0) & (samples < count)
    within = samples - events.places[:, None] - offsets[0]
    values = events.sizes[:, None] * scipy.ndimage.map_coordinates(mean, [within], order=5, mode="nearest")
    return np.asarray(np.bincount(samples[inside], values[inside], count), float)
