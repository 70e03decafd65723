"""Tells white, varying and correlated noise apart."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise.bands import measure_bands
from asyshrink_gui.core.noise.correlation import (
    correlated_noise,
    fit_spectra,
    is_plain_walk,
    may_be_correlated,
    mildest_memory,
    smoothed_noise,
)
from asyshrink_gui.core.noise.details import finest_details
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, NEGLIGIBLE, excerpts, median_size, white_sigma
from asyshrink_gui.core.noise.model import NoiseModel
from asyshrink_gui.core.noise.profile import follows_signal, noise_profile
from asyshrink_gui.core.noise.repeats import noise_of_repeats, noisy_part
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.progress import Progress, portion, unwatched
from asyshrink_gui.text import tr

_FEWEST_FOR_CORRELATION = 64
_INVISIBLE = 2e-3  # noise, over the spread of the series, whose removal cannot be seen
_ALREADY_SMOOTH = 10.0  # the rise in power over the two finest levels; a random walk's is about 4
_WANDERING = np.array([1.0, 2.4, 7.0])  # the least power of a walk in the next bands, over the finest
# A plain walk has no noise of its own. What is to be smoothed away is its moves from one sample to the next,
# which are this much larger than its finest details.
_WALK_FLOOR = 1.6
_SLIGHT = 0.08  # noise, over the spread of the series, whose removal is easily overlooked
_TALLEST_PROFILE = 4.0  # over its median
_PIECE = 2**19


def paper_sigma(finest_details: Floats, sample: Sample) -> float:
    """Return median |d| / 0.6745, or a positive stand-in where most details are zero."""
    sigma = median_size(finest_details) / MAD_OF_NORMAL if len(finest_details) else 0.0
    if sigma > NEGLIGIBLE:
        return sigma
    noise = estimate_noise(sample, "white")
    return noise.sigma * max(noise.floor, 1.0)


def estimate_noise(sample: Sample, kind: str, sigma: float | None = None, progress: Progress = unwatched) -> NoiseModel:
    """Describe the noise as "white", "varying" or "correlated", or as "auto" finds it.

    A given `sigma` fixes its overall level.
    """
    progress(0.0)
    if kind == "white" and sigma is not None:
        return NoiseModel("white", sigma)
    places = None if sample.observed is None else np.flatnonzero(sample.observed)
    values = sample.values if places is None else sample.values[places]
    noise = noise_of_repeats(values)
    if noise is None:
        noisy = noisy_part(values)
        if noisy is not None and not noisy.all():
            values, places = values[noisy], np.flatnonzero(noisy) if places is None else places[noisy]
        noise = _measure(values, places, len(sample.values), kind, portion(progress, 0.1, 1))
    if kind != "auto":
        noise = replace(noise, kind=kind)
    if kind in ("white", "varying"):
        noise = replace(noise, autocorrelation=None)
    if sigma is not None:
        # The floor and the notes of uncorrelated noise only served to find its level.
        if noise.autocorrelation is None:
            return NoiseModel(noise.kind, sigma, noise.profile)
        return replace(noise, sigma=sigma, doubt=0.0)
    if not noise.notes and noise.sigma < _INVISIBLE * np.std(excerpts(values)):
        return replace(noise, notes=(_little_noise_note(),))
    return noise


def _measure(values: Floats, places: Indices | None, count: int, kind: str, progress: Progress) -> NoiseModel:
    details = finest_details(values, places, portion(progress, 0, 0.5))
    noise = NoiseModel("white", white_sigma(details))
    if noise.sigma <= NEGLIGIBLE:
        return noise
    knots = None
    if kind in ("auto", "varying"):
        knots = noise_profile(details, kind == "varying", portion(progress, 0.5, 0.6))
    if knots is not None and kind == "auto" and follows_signal(values, *knots):
        noise, knots = NoiseModel("white", max(float(np.quantile(knots[1], 0.3)), NEGLIGIBLE)), None
    rows, scale = excerpts(values), None
    if knots is not None:
        centres = knots[0] + (len(values) - len(details)) / 2
        where = centres if places is None else places[centres.astype(int)]
        profile = _interpolated(where, knots[1] / np.sqrt(np.mean(knots[1] ** 2)), count, progress)
        at_values = profile if places is None else profile[places]
        lost = (len(values) - len(details)) // 2
        details /= at_values[lost : lost + len(details)]
        noise, scale = NoiseModel("varying", white_sigma(details), profile), excerpts(at_values)
    progress(0.8)
    if len(values) < (_FEWEST_FOR_CORRELATION if kind != "correlated" else _FEWEST_FOR_CORRELATION // 4):
        return noise

    bands = measure_bands(rows, scale)
    if kind in ("auto", "correlated"):
        steps, variance, share = np.abs(np.diff(rows)), float(np.var(rows)), _neighbour_share(places)
        rounding = float(np.min(steps, where=steps > NEGLIGIBLE, initial=1.0)) ** 2 / 12
        fits = fit_spectra(bands)
        correlated = smoothed_noise(bands, variance, rounding) or correlated_noise(bands, fits, share)
        if correlated is None and kind == "correlated":
            correlated = mildest_memory(fits, variance, share)
        if correlated is not None:
            return correlated if noise.profile is None else _with_profile(correlated, noise.profile)
        if may_be_correlated(bands, fits, rows):
            noise = replace(noise, doubt=max((mildest_memory(fits, variance, share).sigma / noise.sigma) ** 2 - 1, 0))
    if bands.power[2] > _ALREADY_SMOOTH * bands.power[0] and noise.sigma < _SLIGHT * np.std(rows):
        return replace(noise, notes=(_little_noise_note(),))
    if kind == "auto" and np.all(bands.power[1:4] > _WANDERING[: len(bands.power) - 1] * bands.power[0]):
        note = tr(
            "The series wanders, as prices do, and its wandering was kept as signal. If it comes from an "
            "instrument that averages or filters its readings, set the noise to correlated."
        )
        return replace(noise, notes=(note,), floor=_WALK_FLOOR if is_plain_walk(bands) else 0.0)
    return noise


def _with_profile(noise: NoiseModel, profile: Floats) -> NoiseModel:
    """Correlated noise is faint in the finest details, so a tall peak of their profile is signal."""
    np.minimum(profile, _TALLEST_PROFILE * np.median(excerpts(profile)), out=profile)
    size = float(np.sqrt(np.mean(np.square(excerpts(profile)))))
    profile /= size
    return replace(noise, sigma=noise.sigma * size, profile=profile)


def _interpolated(places: Floats | Indices, sizes: Floats, count: int, progress: Progress) -> Floats:
    profile = np.empty(count)
    for start in range(0, count, _PIECE):
        progress(0.6 + 0.2 * start / count)
        profile[start : start + _PIECE] = np.interp(np.arange(start, min(start + _PIECE, count)), places, sizes)
    return profile


def _neighbour_share(places: Indices | None) -> float:
    """Return how often the sample after an observed one is observed too."""
    return 1.0 if places is None else max(float(np.mean(np.diff(places) == 1)), 0.1)


def _little_noise_note() -> str:
    return tr(
        "There is hardly any noise from one point to the next, so the curve stays close to the data. "
        "If the data was oversampled, interpolated or already smoothed, set the noise level yourself."
    )
