"""The paper's procedure: transform, estimate the noise, shrink each level by its rule, transform back."""

import math
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import numpy as np
import pywt

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.estimate import Estimate, Level
from asyshrink_gui.core.methods.automatic import estimate_noise
from asyshrink_gui.core.methods.method import ChooseRules, Coefficients, Method, Problem
from asyshrink_gui.core.methods.options import DEFAULT_PRIMARY_LEVEL, DEFAULT_WAVELET
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, NEGLIGIBLE, median_size, second_differences
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.parameters import Parameter, defaults
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.wavelets.catalogue import Wavelet, find_wavelet
from asyshrink_gui.core.wavelets.ends import end_trend
from asyshrink_gui.core.wavelets.transform import MIN_FOR_A_THREAD, Decimated, Details, LevelTransform, Stationary
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_SLIDER_FACTOR = 2.5  # on the noise level, at the strong end of the slider
_SLOPE_STEP = 0.01
_LEVELS_AHEAD = 3
_MAX_TAPS_WITH_PARABOLA_DETAILS = 6  # taps; longer filters give a parabola no details


def levelwise_method(
    name: str, label: str, summary: str, choose: ChooseRules, parameters: tuple[Parameter, ...] = (), **more: Any
) -> Method:
    return Method(name, label, summary, partial(_smooth, choose, parameters), parameters, choose_rules=choose, **more)


def slider_factor(settings: SmoothingOptions) -> float:
    """Return how much larger than the estimate the noise is taken to be."""
    return math.pow(_SLIDER_FACTOR, settings.smoothing)


def paper_sigma(finest_details: Floats, sample: Sample) -> float:
    """Return median |d| / 0.6745, or the network's estimate where most details are zero."""
    sigma = median_size(finest_details) / MAD_OF_NORMAL if len(finest_details) else 0.0
    return sigma if sigma > NEGLIGIBLE else estimate_noise(sample, "auto").sigma


def _smooth(
    choose: ChooseRules,
    parameters: tuple[Parameter, ...],
    sample: Sample,
    settings: SmoothingOptions,
    progress: Progress,
) -> Estimate:
    values, notes = sample.values, list[str]()
    wavelet_name = settings.wavelet or DEFAULT_WAVELET
    wavelet, periodic = find_wavelet(wavelet_name), settings.boundary == "periodic"
    finest = round(math.log2(len(values))) - 1
    primary = _primary_level(settings.primary_level, finest, notes)
    trend = None if periodic else end_trend(values, settings.sigma or _rough_sigma(sample))
    level_series = values if trend is None else np.subtract(values, trend, out=trend)
    kind = Stationary if settings.translation_invariant else Decimated
    transform: LevelTransform = kind(level_series, wavelet, finest - primary, periodic, sub_progress(progress, 0, 0.3))
    noise = _noise(sample, settings, transform.details[0], wavelet, sub_progress(progress, 0.3, 0.4))

    all_details = transform.details[::-1]
    factor = slider_factor(settings)
    sigmas = [factor * noise.level_sigma(wavelet, details.depth) for details in all_details]

    def local_sigma(details: Details, sigma: float) -> Floats | float:
        return sigma if noise.profile is None else sigma * transform.at(details, noise.profile)

    coefficients = []
    for details, sigma in zip(all_details, sigmas, strict=True):
        d = np.divide(details.values, local_sigma(details, sigma), out=details.values)
        kept = np.ascontiguousarray(d[details.decimated])
        coefficients.append(Coefficients(finest + 1 - details.depth, kept, float(max(d.max(), -d.min())), sigma))
    given = defaults(parameters) | dict(settings.parameters)
    problem = Problem(coefficients, level_series, settings, given, primary, sub_progress(progress, 0.4, 0.5), notes)
    rules = choose(problem)
    del problem, level_series, trend  # their memory serves again, which is quicker than fresh memory

    kept_cuts: dict[int, Floats] = {}

    def removed(place: int) -> Floats:
        details = all_details[place]
        cut = rules[place].shrink(details.values, details.stride)
        np.subtract(details.values, cut, out=cut)
        kept_cuts[place] = np.ascontiguousarray(cut[details.decimated])
        # In units of the finest level's noise, white noise needs no copy. Fresh memory is slow.
        size = local_sigma(details, sigmas[place] / sigmas[-1])
        return cut if np.all(size == 1) else cut * size

    # Taking the noise away, not rebuilding the signal, keeps dmey's inexact filters out of the signal.
    cuts = _finest_ahead(removed, len(rules)) if len(values) > MIN_FOR_A_THREAD else map(removed, range(len(rules)))
    smoothed = transform.synthesise(cuts, sub_progress(progress, 0.5, 1))
    smoothed *= -sigmas[-1]
    smoothed += values
    levels = [
        Level(
            wavelet_name,
            level.index,
            details.first_position,
            2**details.depth,
            level.values,
            np.subtract(level.values, kept_cuts[place], out=kept_cuts[place]),
            level.sigma,
            rule.alpha,
            rule.prior,
            rule.threshold,
            rule.shrink,
            rule.parameters,
        )
        for place, (details, level, rule) in enumerate(zip(all_details, coefficients, rules, strict=True))
    ]
    has_band = sample.wants_error and levels[0].prior is not None
    deviation = _deviation(levels, noise, wavelet, len(values), periodic) if has_band else None
    return Estimate(smoothed, noise, tuple(levels), deviation, notes=tuple(notes))


def _finest_ahead(work: Callable[[int], Floats], count: int) -> Iterator[Floats]:
    """The finest levels hold nearly all the coefficients, so a second thread does them meanwhile."""
    first = max(count - _LEVELS_AHEAD, 0)
    with ThreadPoolExecutor(1) as pool:
        finest = pool.map(work, range(first, count))
        yield from map(work, range(first))
        yield from finest


def _primary_level(wanted: int, finest: int, notes: list[str]) -> int:
    if wanted < finest:
        return wanted
    if wanted > DEFAULT_PRIMARY_LEVEL:
        raise SettingsError(
            tr(
                "The last level kept (“primary_level”) is {wanted}, which leaves nothing to shrink. "
                "For a series of this length choose {most} or less.",
                wanted=wanted,
                most=finest - 1,
            )
        )
    notes.append(tr("The series is short, so the last level kept is {level}.", level=finest - 1))
    return finest - 1


def _rough_sigma(sample: Sample) -> float:
    """Enough to judge a slope by."""
    values = sample.values if sample.observed is None else sample.values[sample.observed]
    return paper_sigma(second_differences(values), sample)


def _noise(
    sample: Sample, settings: SmoothingOptions, finest: Details, wavelet: Wavelet, progress: Progress
) -> NoiseModel:
    if settings.noise not in (None, "white") or sample.quiet is not None:
        return estimate_noise(sample, settings.noise or "auto", settings.sigma, progress)
    if settings.sigma is not None:
        return NoiseModel("white", settings.sigma)
    if sample.observed is not None:
        details = pywt.dwt(sample.values[sample.observed], wavelet, "symmetric")[1]
    elif wavelet.dec_len <= _MAX_TAPS_WITH_PARABOLA_DETAILS and settings.boundary != "periodic":
        # The end trend would turn the zero details of rounded data into tiny ones, which pass for noise.
        details = pywt.dwt(sample.values, wavelet, "symmetric")[1]
    else:
        details = finest.values[: len(sample.values)]
    return NoiseModel("white", paper_sigma(details, sample))


def _deviation(levels: list[Level], noise: NoiseModel, wavelet: Wavelet, count: int, periodic: bool) -> Floats:
    """Spread each coefficient's posterior variance over the samples that it covers."""
    samples = np.arange(count)
    # What was left unshrunk keeps all its noise.
    variance = np.full(count, noise.level_sigma(wavelet, len(levels) + 1) ** 2 / levels[0].spacing)
    for level in levels:
        assert level.shrink is not None
        # The posterior variance is the slope of the posterior mean.
        sides = level.shrink(np.concatenate([level.before - _SLOPE_STEP, level.before + _SLOPE_STEP]))
        slope = np.maximum(np.diff(sides.reshape(2, -1), axis=0)[0], 0) / (2 * _SLOPE_STEP)
        spread = np.convolve(np.pad(slope, 1, "wrap" if periodic else "edge"), [0.25, 0.5, 0.25], "valid")
        centres = level.first_position + level.spacing * np.arange(len(slope))
        weight = level.sigma**2 / level.spacing
        variance += weight * np.interp(samples, centres, spread, period=count if periodic else None)
    deviation: Floats = np.sqrt(variance) * (1 if noise.profile is None else noise.profile)
    return deviation
