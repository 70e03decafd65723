"""What all filters share: the choice of a size by estimated risk, and the running of it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.estimate import Estimate
from asyshrink_gui.core.methods.automatic import estimate_noise
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE, excerpts, white_sigma
from asyshrink_gui.core.noise.sample import Sample, typical_variance
from asyshrink_gui.core.parameters import Parameter, defaults
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.progress import Progress, sub_progress

Sizes = Mapping[str, float]

_SLIDER_FACTOR = 4.0  # the factor on the span at either end of the slider
_HALF_GAIN_CYCLES = 0.6  # a moving average halves a wave that has so many cycles in its window
_EXCERPT_LENGTH = 8192
_FEW_REPEATS = 0.3  # with more, the values are rounded, held or clipped, and the finest details miss their noise
_OUTLIER_SIGMAS = 5.0  # standard deviations; a median is meant to ignore what lies beyond


@dataclass(frozen=True)
class Filter:
    """Its sizes are in the user's terms; `rate` is the number of points in a unit of x."""

    parameters: tuple[Parameter, ...]  # the size first
    run: Callable[[Sample, Sizes, float], Floats]  # of a sample, the sizes and the rate
    size_for: Callable[[float, Sizes, int, float], float]  # the size that spans about so many of so many points
    span_of: Callable[[Sizes, float], float]  # and back
    check: Callable[[Sizes, int, float], None]  # raises where the sizes do not suit so many points
    linear: bool = True

    def smooth(self, sample: Sample, settings: SmoothingOptions, progress: Progress) -> Estimate:
        """The values may be of any size. `settings.rate` counts the points in a unit of x, and a span those units."""
        count, rate, name = len(sample.values), settings.rate or 1.0, self.parameters[0].name
        given = defaults(self.parameters) | dict(settings.parameters)
        sizes = {each.name: _number(given[each.name]) for each in self.parameters if each.name in given}
        if settings.span is not None:
            points = float(settings.span) * rate
            span = round(points) if name == "window" else points / _HALF_GAIN_CYCLES
            sizes = {name: self.size_for(span, sizes, count, rate), **sizes}
        self.check(sizes, count, rate)
        noise = _noise_of(sample, settings, sub_progress(progress, 0, 0.1))
        if name not in sizes:
            span = self._best_span(sample, sizes, rate, noise, sub_progress(progress, 0.1, 0.9))
            sizes = {name: self.size_for(span * _SLIDER_FACTOR**settings.smoothing, sizes, count, rate), **sizes}
        if settings.boundary == "periodic":
            margin = min(count, math.ceil(8 * self.span_of(sizes, rate)))
            weights = None if sample.weights is None else np.pad(sample.weights, margin, "wrap")
            smoothed = self.run(Sample(np.pad(sample.values, margin, "wrap"), weights), sizes, rate)[margin:-margin]
        else:
            smoothed = self.run(sample, sizes, rate)
        return Estimate(smoothed, noise, freedom=self._freedom(sample.values, sizes, rate, noise), sizes=sizes)

    def _best_span(self, sample: Sample, sizes: Sizes, rate: float, noise: NoiseModel, progress: Progress) -> float:
        """Double the span until the risk is far past its lowest, then look between the best and its neighbours."""
        count, risks = len(sample.values), dict[float, float]()
        weights = np.ones(1) if sample.weights is None else sample.weights
        precision = weights * typical_variance(weights)  # over that of the noise level

        def risk(span: float) -> float:
            size = self.size_for(span, sizes, count, rate)
            if size not in risks:
                progress(len(risks) / (math.log2(count) + 8))
                tried = {**sizes, self.parameters[0].name: size}
                squares = ((sample.values - self.run(sample, tried, rate)) / noise.sigma) ** 2
                squares *= precision
                if not self.linear:
                    np.minimum(squares, _OUTLIER_SIGMAS**2, out=squares)
                kept = np.mean(squares, where=True if sample.observed is None else sample.observed)
                seen = 1 if sample.observed is None else np.mean(sample.observed)
                risks[size] = float(kept + 2 * self._freedom(sample.values, tried, rate, noise) / seen)
            return risks[size]

        best = span = 2.0
        while (span := 2 * span) < 4 * count and risk(span) < 2 * risk(best):
            best = min(span, best, key=risk)
        for factor in (2**0.5, 2**0.25, 2**0.125):
            best = min(best * factor, best, best / factor, key=risk)
        return self.span_of({**sizes, self.parameters[0].name: self.size_for(best, sizes, count, rate)}, rate)

    def _freedom(self, values: Floats, sizes: Sizes, rate: float, noise: NoiseModel) -> float:
        """Return the share of a value's own noise that its smoothed value holds."""
        total, span = len(values), self.span_of(sizes, rate)
        count = min(total, max(math.ceil(8 * span), 256 if self.linear else _EXCERPT_LENGTH))
        spectrum = noise.spectrum(count)
        if self.linear:
            # The covariance of the noise with its middle value, filtered.
            echo = np.roll(np.fft.irfft(spectrum, count), count // 2)
            return float(self.run(Sample(echo), sizes, rate)[count // 2]) + 1 / total
        values = values[(total - count) // 2 :][:count]
        probe = np.fft.irfft(np.fft.rfft(np.random.default_rng(0).standard_normal(count)) * np.sqrt(spectrum), count)
        above, below = (self.run(Sample(values + side * noise.sigma * probe), sizes, rate) for side in (0.5, -0.5))
        return float(probe @ ((above - below) / noise.sigma)) / count


def _number(value: float | str) -> float:
    assert not isinstance(value, str)
    return value


def _noise_of(sample: Sample, settings: SmoothingOptions, progress: Progress) -> NoiseModel:
    """White noise is measured on a few stretches, which costs less than any filter."""
    if settings.noise not in (None, "white") or sample.observed is not None:
        return estimate_noise(sample, settings.noise or "white", settings.sigma, progress)
    if settings.sigma is not None:
        return NoiseModel("white", settings.sigma)
    rows = excerpts(sample.values)
    values = rows[:, : max(_EXCERPT_LENGTH // len(rows), 1) if len(rows) > 1 else None].ravel()
    if np.ptp(values) == 0:
        values = sample.values
    size = float(np.ptp(values)) / 2
    values = (values - values.min()) / size - 1
    repeating = np.mean(np.diff(values) == 0) > _FEW_REPEATS
    sigma = estimate_noise(Sample(values), "auto", None, progress).sigma if repeating else white_sigma(values)
    return NoiseModel("white", max(sigma, NEGLIGIBLE) * size)
