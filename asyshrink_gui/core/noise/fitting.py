"""Fits the description of the noise: first its spectrum, then its size, then the spectrum again at that size."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise.bands import WAVELET, Bands, band_responses
from asyshrink_gui.core.noise.details import finest_details
from asyshrink_gui.core.noise.growth import are_poisson, count_variances
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, NEGLIGIBLE, excerpts, median_size, white_sigma
from asyshrink_gui.core.noise.model import FREQUENCIES, NoiseModel, level_responses, variance_of
from asyshrink_gui.core.noise.periodogram import smooth_power
from asyshrink_gui.core.noise.repeats import noise_of_repeats, noisy_part
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.noise.size import interpolated, noise_size
from asyshrink_gui.core.noise.spectrum import SpectrumFit, fit_spectrum
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.progress import Progress, portion, unwatched
from asyshrink_gui.text import tr

_FEWEST_FOR_SPECTRUM, _FEWEST_IF_TOLD = 64, 16
_CARRIES = 0.1  # the share of the noise's variance from which a level shows the noise's size
# A plain walk has no noise of its own. What is to be smoothed away is its moves from one sample to the next,
# which are this much larger than its finest details.
_WALK_FLOOR = 1.6
_STEADY = 1.15  # the largest size over the smallest, for noise that is still called white
_OVERSAMPLED = 20.0  # the highest power of a spectrum over that of its finest band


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
    noise = _of_quiet_stretch(sample) or _of_counts(sample, kind, progress) or _fitted(sample, kind, progress)
    if kind != "auto":
        noise = replace(noise, kind=kind, power=noise.power if kind == "correlated" else None)
    if sigma is None:
        return noise
    # The floor and the notes of uncorrelated noise only served to find its level.
    if noise.power is None:
        return NoiseModel(noise.kind, sigma, noise.profile)
    return replace(noise, sigma=sigma, doubt=0.0, slow_chance=0.0)


def _of_quiet_stretch(sample: Sample) -> NoiseModel | None:
    if sample.quiet is None:
        return None
    values = sample.values[sample.quiet]
    power = smooth_power(values if sample.observed is None else values[sample.observed[sample.quiet]], FREQUENCIES)
    variance = max(float(variance_of(power)), NEGLIGIBLE**2)
    fine, *_, slow = band_responses()[1:5] @ power
    kind = "white" if fine / 2 <= slow <= 2 * fine else "correlated"
    note = tr("The noise was measured in the stretch that you marked.")
    return NoiseModel(kind, variance**0.5, power=np.maximum(power / variance, NEGLIGIBLE), notes=(note,))


def _of_counts(sample: Sample, kind: str, progress: Progress) -> NoiseModel | None:
    if sample.counts is None or kind != "auto":
        return None
    zero, step = sample.counts
    counts = np.maximum(sample.values - zero, 0) / step
    if not are_poisson(counts if sample.observed is None else counts[sample.observed]):
        return None
    sizes = np.sqrt(count_variances(counts, progress))
    note = tr("The values scatter as counts do, so the noise was taken to grow with the count.")
    sigma = step * _normalise(sizes)
    low, high = np.quantile(excerpts(sizes), [0.05, 1])
    return NoiseModel("white" if high < _STEADY * low else "varying", sigma, sizes, notes=(note,))


def _fitted(sample: Sample, kind: str, progress: Progress) -> NoiseModel:
    places = None if sample.observed is None else np.flatnonzero(sample.observed)
    values = sample.values if places is None else sample.values[places]
    if (noise := noise_of_repeats(values)) is not None:
        return noise
    noisy = noisy_part(values)
    if noisy is not None and not noisy.all():
        values, places = values[noisy], np.flatnonzero(noisy) if places is None else places[noisy]
    noise = _of_values(values, places, len(sample.values), kind, portion(progress, 0.1, 1))
    return noise if places is None or noise.power is None else replace(noise, power=_reopened(noise.power, places))


def _of_values(values: Floats, places: Indices | None, count: int, kind: str, progress: Progress) -> NoiseModel:
    """Fit values that lie at `places` among `count` samples, as if their gaps were closed."""
    details = finest_details(values, places, portion(progress, 0, 0.3))
    noise = NoiseModel("white", white_sigma(details))
    if noise.sigma <= NEGLIGIBLE or kind == "white":
        return noise
    fewest = {"auto": _FEWEST_FOR_SPECTRUM, "correlated": _FEWEST_IF_TOLD}.get(kind)
    bands = Bands(excerpts(values)) if fewest is not None and len(values) >= fewest else None

    def spectrum(scale: Floats | None) -> SpectrumFit | None:
        if bands is None:
            return None
        return fit_spectrum(*bands.cores(scale), bands.variance, bands.straying, insist=kind == "correlated")

    fit = spectrum(None)
    depth = 1 if fit is None or fit.power is None else _carrying_level(fit.power)
    if (knots := noise_size(values, details, depth, kind == "varying", portion(progress, 0.5, 0.8))) is not None:
        centres, sizes = knots
        _normalise(sizes)
        where = centres if places is None else places[centres.astype(int)]
        profile = interpolated(where, sizes, count, portion(progress, 0.8, 0.9))
        at_values = profile if places is None else profile[places]
        refit = spectrum(excerpts(at_values))
        # A size that was read behind a filter says nothing of white noise, which lives in finer levels.
        if depth == 1 or (refit is not None and refit.power is not None):
            details /= at_values[(len(values) - len(details)) // 2 :][: len(details)]
            noise, fit = NoiseModel("varying", white_sigma(details), profile), refit
    return noise if fit is None else _with_spectrum(noise, fit)


def _with_spectrum(noise: NoiseModel, fit: SpectrumFit) -> NoiseModel:
    noise = replace(noise, doubt=fit.doubt, slow_chance=fit.slow_chance, wanders=fit.wanders)
    if fit.power is None:
        note = tr("The series wanders, as a random walk does, and its wandering was kept as signal.")
        return replace(noise, notes=(note,) * fit.plain_walk, floor=_WALK_FLOOR * fit.plain_walk)
    variance = float(variance_of(fit.power))
    bands, notes = band_responses() @ fit.power, []
    if bands.max() > _OVERSAMPLED * bands[0]:
        notes.append(
            tr(
                "The noise has been through a filter: about {count} samples make one independent measurement.",
                count=max(round(bands.max() / variance), 2),
            )
        )
    return replace(noise, kind="correlated", sigma=variance**0.5, power=fit.power / variance, notes=tuple(notes))


def _carrying_level(power: Floats) -> int:
    """Return the finest level that holds a fair share of the noise. Behind a filter, the finest hold almost none."""
    variances = level_responses(find_wavelet(WAVELET)) @ power
    shares = variances * 0.5 ** np.arange(1, len(variances) + 1) / variance_of(power)
    return int(np.argmax(shares >= min(_CARRIES, shares.max()))) + 1


def _normalise(sizes: Floats) -> float:
    """Divide by the root mean square, in place, and return it."""
    size = float(np.sqrt(sizes @ sizes / len(sizes)))
    sizes /= size
    return size


def _reopened(power: Floats, places: Indices) -> Floats:
    """Closing the gaps brought together values that were further apart, which made the noise look faster."""
    neighbours = max(float(np.mean(np.diff(places) == 1)), 0.1)
    slower: Floats = np.interp(FREQUENCIES / neighbours, FREQUENCIES, power)
    return slower / variance_of(slower)
