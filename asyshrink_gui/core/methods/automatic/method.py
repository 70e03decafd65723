"""The automatic method: smooths a sample, describes its noise, and gives the band."""

import math
from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.estimate import Estimate
from asyshrink_gui.core.methods.automatic.assembly import JoinedSegments
from asyshrink_gui.core.methods.automatic.noise import measured_noise
from asyshrink_gui.core.methods.automatic.parts import with_best_part
from asyshrink_gui.core.methods.automatic.root_scale import ROOTS, roots_by_error_bars, roots_by_found_noise, stretched
from asyshrink_gui.core.methods.automatic.segment import Request, smooth_segment
from asyshrink_gui.core.methods.automatic.slider import apply_slider
from asyshrink_gui.core.methods.automatic.slow_noise import kept_variance, variance_if_no_walk
from asyshrink_gui.core.methods.automatic.whole import plain_fit
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE, excerpts, rounding_step
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.progress import Progress, no_progress, sub_progress
from asyshrink_gui.text import tr

# The second pass takes a tenth off the error and doubles the time, which is seconds by this length.
_MAX_LENGTH_FOR_TWO_PASSES = 2**19
_VOLATILITY_WINDOW = 51  # values, over which the size of a walk's quick moves is taken to be steady


def smooth_automatically(
    sample: Sample,
    *,
    noise: str = "auto",
    sigma: float | None = None,
    smoothing: float = 0.0,
    wavelet: str | None = None,
    periodic: bool = False,
    with_deviation: bool = False,
    progress: Progress = no_progress,
) -> Estimate:
    """Smooth with priors that the network sets: in one wavelet, or with None in a blend of three.

    `smoothing` runs from -1 (lighter) to 1 (stronger).
    """
    values, weights = sample.values, _weights_of(sample)
    request = replace(_request(sample, noise, sigma), smoothing=smoothing, wavelet=wavelet, periodic=periodic)
    fit = roots = None
    if sigma is not None and request.measured is None and np.ptp(weights[weights > 0]):
        roots = roots_by_error_bars(values, weights, sigma)
    else:
        fit = plain_fit(values, weights, request, with_deviation, sub_progress(progress, 0, 0.96))
        roots = None if request.quick else roots_by_found_noise(values, fit.whole.removed, weights, fit.noise)
    if roots is not None:
        values, weights = roots.values, roots.weights
        request = replace(request, sigma=request.sigma and request.sigma * roots.noise_ratio)
    if fit is None or roots is not None:
        fit = plain_fit(values, weights, request, with_deviation, sub_progress(progress, 0.96 if fit else 0, 0.97))
    if wavelet is None:
        fit = with_best_part(fit, values, weights, request, sub_progress(progress, 0.97, 0.98))
    whole, found, notes = fit.whole, fit.noise, fit.notes
    if found.wanders:
        notes += _allow_for_a_walk(whole, values, is_open=noise == "auto" and sigma is None)
    elif whole.error is not None and found.power is not None and sigma is None and request.measured is None:
        np.maximum(whole.error, kept_variance(values, whole.removed), out=whole.error)
    progress(0.98)
    levels = () if whole.levels is None else whole.levels.finished(found.profile)
    freedom = min(whole.risk / found.sigma**2, 1)  # a posterior's variance is the noise's times the slope of its mean
    if roots is not None:
        curve, stretch = roots.curve(whole.removed)
        whole.removed, whole.error = sample.values - curve, None if whole.error is None else whole.error * stretch
        found, whole.shares[ROOTS] = stretched(found, stretch, sigma), 1.0
    removed, freedom = apply_slider(sample.values, whole.removed, freedom, smoothing)
    if smoothing and whole.error is not None:
        whole.error += np.square(removed - whole.removed)
    progress(0.99)
    return Estimate(
        np.subtract(sample.values, removed, out=removed),
        found,
        levels,
        None if whole.error is None or not with_deviation else np.sqrt(whole.error, out=whole.error),
        tuple(whole.shares.items()),
        whole.asymmetry / whole.risk,
        freedom=freedom,
        notes=notes,
    )


def estimate_noise(
    sample: Sample, kind: str, sigma: float | None = None, progress: Progress = no_progress
) -> NoiseModel:
    """Describe the noise as "white", "varying" or "correlated", or as "auto" finds it. `sigma` fixes its level."""
    if kind == "white" and sigma is not None:
        return NoiseModel("white", sigma)
    measured = None if sample.quiet is None and sample.power is None else _request(sample, kind, sigma).measured
    return measured or smooth_automatically(sample, noise=kind, sigma=sigma, progress=progress).noise


def roughly_removed(values: Floats, kind: str) -> Floats:
    """Return what would be removed as this kind of noise, without fitted tones or repeats. For comparing kinds."""
    request = _request(Sample(values), kind, None)
    return smooth_segment(values, np.ones(len(values), np.float32), request, no_progress).removed


def _allow_for_a_walk(whole: JoinedSegments, values: Floats, is_open: bool) -> tuple[str, ...]:
    """Widen the band of a curve that keeps a series' wandering. If the user left the noise open, add a note on that."""
    slow_noise = variance_if_no_walk(values, np.atleast_1d(whole.findings)[2]) if is_open else 0.0
    if whole.error is not None:
        # The network's band is around a calmer line. But a walk may well have no noise, and be true as it stands.
        whole.error += scipy.ndimage.uniform_filter1d(np.square(whole.removed), _VOLATILITY_WINDOW).clip(0) + slow_noise
    if slow_noise:
        return (tr("The wandering may also be slow noise, so an uncertainty band is wide enough for both readings."),)
    note = tr("An uncertainty band holds only if the wandering is signal. If it is slow noise, the band is too narrow.")
    return (note,) if is_open else ()


def _weights_of(sample: Sample) -> Floats:
    return np.ones(len(sample.values), np.float32) if sample.weights is None else np.asarray(sample.weights, np.float32)


def _request(sample: Sample, kind: str, sigma: float | None) -> Request:
    if sigma is None and (step := rounding_step(sample.values, sample.observed)) is not None:
        sigma = max(step / math.sqrt(12), NEGLIGIBLE)
        kind = "white" if kind == "auto" and not step else kind
    spread = max(float(np.std(excerpts(sample.values))), NEGLIGIBLE)
    return Request(
        kind, sigma, measured_noise(sample, kind, sigma), spread, quick=len(sample.values) > _MAX_LENGTH_FOR_TWO_PASSES
    )
