"""Estimates a model's noise and its baseline, from what the peaks leave.

The noise is measured about the baseline with the most evidence, however limp that is, so that a wandering background
does not swell it. The baseline that is kept must be slower than the peaks. What it then misses goes into the errors.
"""

import math

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.measures.peaks.model import Model
from asyshrink_gui.core.measures.peaks.noise import PointNoise, estimate_noise
from asyshrink_gui.core.measures.peaks.spline_baseline import BaselineSearch, SplineBaseline
from asyshrink_gui.core.noise.level import median_size
from asyshrink_gui.core.whittaker import stiffness_for, whittaker

# Noise and baseline need at least so many points beside the peaks.
_MIN_ROWS = 12
# The baseline about which the noise is measured may be this many times quicker than the one that is kept,
# and may always follow a wave of this many points.
_LIMP_RATIO, _LIMP_PERIOD = 4.0, 60.0
# A baseline that is slow enough counts as the best unless twice the logarithm of its evidence is this much lower.
_TOLERATED = 8.0
# Among at least so many peaks, a baseline has found no floor if the data departs from it by this share of a peak.
_MIN_EVENTS, _MAX_DEPARTURE = 10, 0.1
# The baseline is chosen again if the noise has changed by more than this, in the logarithm of its size.
_NOISE_CHANGE = 0.15
# Peaks count as all pointing one way if this share of their heights does.
_ONE_SIDED = 0.9
# A bump on their side is kept out of the baseline if it is this many times the typical dip on the other side.
_BUMP_RATIO, _BUMP_ROUNDS = 2.0, 5


def baseline_search(model: Model, usable: Bools | None = None) -> tuple[BaselineSearch, Floats]:
    """Return the search for a baseline through the usable points, and their values less the peaks."""
    recording, usable = model.recording, model.usable() if usable is None else usable
    rest: Floats = recording.values - model.total
    if usable.sum() < _MIN_ROWS:
        # The peaks cover all, so the baseline rests on the points that are farthest from their tops.
        line = np.polyval(np.polyfit(recording.places, recording.filled, 1), recording.places)
        heights = (direction_of(model) or 1) * (recording.values - line)
        share = min(max(0.1, _MIN_ROWS / np.sum(~np.isnan(heights))), 1)
        usable, rest = heights <= np.nanquantile(heights, share), recording.values
    rows = np.flatnonzero(usable)
    return BaselineSearch(
        recording.places, rows, model.noise, min(model.shortest_period / _LIMP_RATIO, _LIMP_PERIOD)
    ), rest[rows]


def guess_noise(model: Model, period: float) -> None:
    """Take a first look at the noise, about a baseline of this period."""
    search, rest = baseline_search(model)
    _measure_noise(model, search, rest, search.at(period, 3))


def update_background(model: Model, jacobian: Floats | None = None) -> None:
    """`jacobian` tells, for every point, how the fitted peaks could change in the baseline's place."""
    recording = model.recording
    for _ in range(2):
        (search, rest), earlier = baseline_search(model), model.noise
        ranked = search.ranked(rest, None if jacobian is None else jacobian[search.rows])
        least_cost, limp = ranked[0]
        _measure_noise(model, search, rest, limp)
        if np.abs(np.log(model.noise.slow_sigma / earlier.slow_sigma)).max() < _NOISE_CHANGE:
            break
    slow_enough = (
        each
        for cost, each in ranked
        if each.stiffness.period >= model.shortest_period and cost < least_cost + _TOLERATED
    )
    _, order, _, best = next(slow_enough, limp).stiffness
    wanted = recording.period or max(best, model.shortest_period)
    if recording.period_factor != 1:
        wanted = min(wanted, 2 * len(recording.x)) * recording.period_factor
    model.is_held_stiff = wanted > best
    model.raised, followed = np.zeros(len(recording.x), bool), _values(search, rest, limp)
    for _ in range(_BUMP_ROUNDS):
        search, rest = baseline_search(model, model.usable() & ~model.raised)
        _use(
            model,
            search,
            rest,
            search.flat() if recording.period == 0 else search.at(wanted, order if wanted == best else 2),
        )
        heights = direction_of(model) * (followed - model.baseline)
        dips = heights[search.rows][heights[search.rows] < 0]
        if not model.is_held_stiff or recording.period == 0 or not len(dips):
            break
        raised = _bumps(direction_of(model) * followed, heights, _BUMP_RATIO * math.sqrt(np.mean(dips**2)))
        if not (raised & ~model.raised)[search.rows].any():
            break
        model.raised |= raised
    if recording.period == 0:
        typical = np.argsort(model.noise.sigma)[len(recording.x) // 2].repeat(
            round(min(max(recording.averaged, 1), 1e4))
        )
        model.level_errors = np.full(
            len(recording.x), model.noise.error_of_sum(np.full(len(typical), 1 / recording.averaged), typical)
        )
    elif model.is_held_stiff:
        missed = scipy.ndimage.uniform_filter1d(
            np.abs(followed - model.baseline)[search.rows], round(min(wanted, len(rest)))
        )
        model.level_errors = np.interp(np.arange(len(recording.x)), search.rows, missed)
    else:
        model.level_errors = np.zeros(len(recording.x))


def settle_baseline(model: Model) -> None:
    """Fit the baseline once more, at the stiffness that was chosen, to what the final peaks leave."""
    search, rest = baseline_search(model, model.usable() & ~model.raised)
    _use(model, search, rest, search.like(model.spline.stiffness))


def _bumps(curve: Floats, heights: Floats, least: float) -> Bools:
    """Return the stretches that stand this high above the baseline and come down on both sides. A step does not."""
    marks = heights > least
    for start, stop in np.flatnonzero(np.diff(marks, prepend=False, append=False)).reshape(-1, 2):
        ends = [curve[end] for end in (start - 1, stop) if 0 <= end < len(curve)]
        if curve[start:stop].max() - max(ends, default=np.inf) < (heights[start:stop].max() - least) / 3:
            marks[start:stop] = False
    return marks


def lacks_floor(model: Model) -> bool:
    """Whether the data between the peaks, or the baseline, still rises and falls about as much as a peak does."""
    heights = [abs(top.height) for cluster in model.clusters for top in cluster.tops]
    if len(heights) < _MIN_EVENTS:
        return False
    count, usable = len(model.total), model.usable()
    bends = model.baseline - whittaker(model.baseline, stiffness_for(count / 4))
    rest = (model.recording.values - model.total - model.baseline + bends)[usable]
    typical = np.average(heights, weights=heights)  # since on a chromatogram most listed peaks are minute
    return bool(len(rest) < _MIN_ROWS or median_size(rest) > _MAX_DEPARTURE * typical)


def direction_of(model: Model) -> int:
    """Return 1 or -1 where nearly all the peaks point that way, and otherwise 0."""
    heights = np.array([top.height for cluster in model.clusters for top in cluster.tops])
    is_one_sided = abs(heights.sum()) > (2 * _ONE_SIDED - 1) * np.abs(heights).sum()
    return model.recording.direction or int(np.sign(heights.sum())) * bool(is_one_sided)


def _values(search: BaselineSearch, rest: Floats, spline: SplineBaseline) -> Floats:
    return np.asarray(spline.knots.basis @ spline.coefficients(search.whitener @ rest))


def _use(model: Model, search: BaselineSearch, rest: Floats, spline: SplineBaseline) -> None:
    model.spline, (_, order, _, period) = spline, spline.stiffness
    if model.is_held_stiff and period:
        # Correlated noise makes a fit follow the data's slopes more than its level, from which a stiff one would drift.
        search = BaselineSearch(model.recording.places, search.rows, PointNoise(model.noise.sigma, np.ones((1, 1))))
        spline = search.at(period, order)
    model.spline_values = _values(search, rest, spline)
    model.baseline = model.spline_values.copy()


def _measure_noise(model: Model, search: BaselineSearch, rest: Floats, spline: SplineBaseline) -> None:
    recording, usable = model.recording, model.usable()
    if usable.sum() < max(_MIN_ROWS, len(usable) / 12) or recording.is_crowded:
        return
    fitted = [each for cluster in model.clusters if cluster.is_fitted for each in cluster.components]
    signal = _values(search, rest, spline) + model.total
    residual = np.where(usable, recording.values - signal, np.nan)
    freedom = 2 + 2 * usable.sum() / spline.stiffness.period + 3 * len(fitted)
    model.noise = estimate_noise(
        residual, recording.relative, signal if fitted else signal - model.total, freedom, recording.least_noise
    )
