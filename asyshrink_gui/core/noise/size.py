"""Chooses, by evidence, whether the noise's size is steady, follows the position or follows the signal's level."""

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise.bands import WAVELET
from asyshrink_gui.core.noise.details import finest_details
from asyshrink_gui.core.noise.growth import Law, cost_of, fit_growth, local_level, scaled_law, thinned
from asyshrink_gui.core.noise.profile import noise_profile
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.decimated import halve
from asyshrink_gui.progress import Progress, portion

_GROWTH_COST = 12.0  # what a law must gain, in log likelihood, over a steady size
_LEVEL_WINDOW = np.arange(-3, 4)
_LASTING = 0.45  # the share of high levels that are still high a window later
_COLOUR_CHANGE = 1.8
_FEWEST_DETAILS, _FEWEST_LOUD = 48, 16
_PIECE = 2**19


def noise_size(
    values: Floats, details: Floats, depth: int, by_position: bool, progress: Progress
) -> tuple[Floats, Floats] | None:
    """Return places among the values and the noise's deviation there, up to a factor, or None where it is steady.

    It is read at the level `depth`; `details` are those of the finest. `by_position` rules the other choices out.
    """
    if by_position:
        found = noise_profile(details, True, progress)
        return None if found is None else (found.places + (len(values) - len(details)) / 2, found.sizes)
    coarse, stride = values, 2 ** (depth - 1)
    if depth > 1:
        for _ in range(depth - 1):
            coarse = halve(coarse[: len(coarse) // 2 * 2], find_wavelet(WAVELET), "periodization")[0] / np.sqrt(2)
        details = finest_details(coarse, None)
    if len(details) < _FEWEST_DETAILS:
        return None
    lost = (len(coarse) - len(details)) // 2
    chosen = np.arange(len(details))[thinned(len(details))]
    sampled, levels = details[chosen], _level_at(coarse, chosen + lost)
    growth = fit_growth(sampled, levels)
    growth_cost, other_cost = growth.cost + _GROWTH_COST, float(cost_of(sampled, np.ones(len(sampled))))

    profile = noise_profile(details, False, portion(progress, 0, 0.3))
    if profile is not None:
        sizes = np.interp(chosen, profile.places, profile.sizes)
        if keeps_colour(coarse, chosen + lost, sampled, sizes):
            other_cost = float(cost_of(sampled, sizes**2)) + profile.freedom * len(sampled) / len(details) * 2
            growth_cost = growth.cost + _GROWTH_COST / 4
        else:
            profile = None
    if growth_cost < other_cost and _is_borne_out(growth.law, coarse, chosen + lost, sampled):
        law = scaled_law(growth.law, sampled, levels)
        level = local_level(coarse, law, portion(progress, 0.3, 1))
        return np.arange(0.0, len(level) * stride, stride), np.sqrt(law(level))
    return None if profile is None else ((profile.places + lost) * stride, profile.sizes)


def _is_borne_out(law: Law, values: Floats, places: Indices, details: Floats) -> bool:
    """Sharp peaks are loud where they are high too, so a law must rest on enough levels that last."""
    grown, later = (np.sqrt(law(_level_at(values, places + lag))) for lag in (0, len(_LEVEL_WINDOW)))
    highest, high = np.quantile(grown, [0.85, 0.7])
    lasts = np.mean(later[grown >= highest] >= high) > _LASTING
    enough = np.count_nonzero(grown > np.sqrt(grown.min() * grown.max())) >= _FEWEST_LOUD
    return bool(lasts and enough) and keeps_colour(values, places, details, grown)


def _level_at(values: Floats, places: Indices) -> Floats:
    return np.asarray(values.take(places[:, None] + _LEVEL_WINDOW, mode="clip").mean(axis=1))


def keeps_colour(values: Floats, places: Indices, details: Floats, sizes: Floats) -> bool:
    """Return whether the loud parts have the colour of the quiet ones, as noise that grows does.

    A busy signal, such as speech or a sharp peak, brings far more power to the next coarser level.
    """
    typical = np.median(sizes)
    loud = sizes >= min(np.sqrt(typical * np.quantile(sizes, 0.99)), np.quantile(sizes, 0.97))
    pairs = values.take(places[:, None] + np.arange(-4, 6), mode="clip")
    coarser = np.diff(pairs[:, ::2] + pairs[:, 1::2], 4)[:, 0]
    loud_colour, quiet_colour = (
        np.mean(np.abs(coarser / sizes)[part]) / (np.mean(np.abs(details / sizes)[part]) + 1e-30)
        for part in (loud, sizes <= typical)
    )
    chance = np.exp(2.5 / np.sqrt(np.count_nonzero(loud)))
    return bool(loud_colour**2 <= _COLOUR_CHANGE * chance * quiet_colour**2)


def interpolated(places: Floats | Indices, sizes: Floats, count: int, progress: Progress) -> Floats:
    profile = np.empty(count)
    for start in range(0, count, _PIECE):
        progress(start / count)
        first, last = np.searchsorted(places, [start, start + _PIECE])
        near = slice(max(first - 1, 0), last + 1)
        profile[start : start + _PIECE] = np.interp(
            np.arange(start, min(start + _PIECE, count)), places[near], sizes[near]
        )
    return profile
