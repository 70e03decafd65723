"""Smooths one stretch of a series: shows it to the network, and applies what the user knows."""

import math
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats, dot
from asyshrink_gui.core.methods.automatic.backend import Backend
from asyshrink_gui.core.methods.automatic.features import KINDS, Batch, local_size, slopes_of
from asyshrink_gui.core.methods.automatic.fourier import FOURIER
from asyshrink_gui.core.methods.automatic.levels import LevelFits, level_fits
from asyshrink_gui.core.methods.automatic.network import Priors
from asyshrink_gui.core.methods.automatic.noise_checks import bounded_by_data, is_white_between_gaps, refined_variances
from asyshrink_gui.core.methods.automatic.passes import Fit, Inputs, shrink, with_noise_shifted
from asyshrink_gui.core.methods.automatic.point_weights import first_blend, precision_and_trust
from asyshrink_gui.core.methods.automatic.shared_runs import fits_of
from asyshrink_gui.core.methods.automatic.slider import noise_factor
from asyshrink_gui.core.methods.automatic.told_noise import level_sizes, shortfall
from asyshrink_gui.core.methods.automatic.transform import WAVELETS, Transform, transform_of
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.progress import Progress

# Where so many of the steps are smaller than this, in standard deviations, single precision would lose the noise.
_QUIET_SHARE, _MIN_STEP_IN_SINGLE_PRECISION = 0.02, 1e-5
# The network's error is trained so that 1.96 times it holds 96.5% of the truth, which takes 2.11 standard deviations.
_BAND_MARGIN = (2.11 / 1.96) ** 2
# With up to this share of the points missing or less precise, the second pass gains little more than it always does.
_MAX_LIGHTER_SHARE = 0.1
_MAX_REMOVED = 2.0  # times a noise level that is known
_MAX_NOISE_RATIO = 100.0  # times the values' spread; more noise than this smooths no further


@dataclass(frozen=True, eq=False)
class Request:
    """What the user knows and wants."""

    kind: str = "auto"
    sigma: float | None = None
    measured: NoiseModel | None = None  # in a stretch without signal, or in an earlier run
    spread: float = 1.0  # the whole series' standard deviation
    smoothing: float = 0.0
    wavelet: str | None = None
    periodic: bool = False
    quick: bool = False  # whether to leave out the second pass where nearly all weights are equal
    rough: bool = False  # whether to leave it out everywhere


@dataclass(frozen=True, eq=False)
class SegmentFit:
    removed: Floats  # the values less the curve
    error: Floats  # the variance of each value of the curve, as the band takes it
    risk: float  # the curve's mean squared error where there is data, counted up to the data's own
    noise: Floats  # the variance of each value's noise
    level_variances: Floats  # of the noise, in the last wavelet's levels
    findings: Floats  # as in the network's outputs
    shares: dict[str, float]  # of each basis in the curve
    levels: LevelFits


def smooth_segment(values: Floats, weights: Floats, request: Request, progress: Progress) -> SegmentFit:
    """Negating or reversing the values does the same to the result, since the network always sees one orientation."""
    precision, trust = precision_and_trust(weights)
    blended, present = first_blend(values, weights, trust), weights > 0
    count, centre, scale = len(values), blended.mean(), max(float(blended.std()), NEGLIGIBLE)
    standard = (blended - centre) / scale
    # The network speaks of the noise of trusted values, and the caller of that of all values.
    excess = np.divide(precision, weights, out=np.ones(count), where=present)
    mean_excess = float(np.mean(1 / weights[present]) / np.mean(1 / precision[present]))
    sign, order = own_orientation(standard)

    def removed_by(fit: Fit) -> Floats:
        return np.asarray(scale * sign * (batch.measured - fit.curve)[0, ::order])

    def per_sample(sizes: Floats) -> Floats:
        return np.asarray(np.exp(2 * np.repeat(sizes[0], 2)[:count][::order], dtype=float) * scale**2)

    is_faint = np.mean(np.abs(np.diff(standard[present])) < _MIN_STEP_IN_SINGLE_PRECISION) > _QUIET_SHARE
    dtype = np.float64 if is_faint else np.float32
    transform = transform_of(count, WAVELETS, request.periodic, dtype)
    rows = np.array([sign * standard, sign * (values - centre) / scale, precision, trust])[:, None, ::order]
    batch = _batch(rows, request, scale * math.sqrt(mean_excess), transform.depth)

    twice = not request.rough and (not request.quick or np.mean(weights < weights.max()) > _MAX_LIGHTER_SHARE)
    fits = fits_of(batch, transform, twice, progress)
    fit, data = fits[-1], fits[0].inputs.coefficients
    noise = fit.outputs.noise + shortfall(fit.outputs.noise, batch, transform)
    errors, variances = per_sample(fit.outputs.errors), per_sample(local_size(transform, noise)) * excess
    removed = removed_by(fit)
    refined = refined_variances(variances, removed, errors, present)
    risk = float(np.minimum(errors / _BAND_MARGIN, refined)[present].mean())
    level_variances = _level_variances(noise, transform) * scale**2
    if request.smoothing:
        sigma = math.sqrt(level_variances @ transform.level_shares)
        rise = np.full_like(noise, math.log(noise_factor(request.smoothing, sigma / request.spread)))
        fit = shrink(*with_noise_shifted(fit.inputs, fit.outputs, rise, transform), transform, Backend())
        errors += np.square(removed_by(fit) - removed)  # what moves the best curve adds to its error
    if request.wavelet is not None:
        transform = transform_of(count, (request.wavelet,), request.periodic, dtype)
        fit, data = _in_one_wavelet(fit, transform, batch.slopes), transform.analyse(batch.values, batch.slopes)
    shares = fit.outputs.priors.shares.mean(axis=(0, 1, 3), dtype=float).tolist()
    windows = shares[len(transform.wavelets) :]
    level_variances *= mean_excess * refined[present].sum() / variances[present].sum()
    findings = fit.outputs.findings[0].copy()
    if findings[1] > 0 and is_white_between_gaps(removed, present):
        findings[1], level_variances[:] = -findings[1], level_variances @ transform.level_shares
    removed = removed_by(fit)
    if request.sigma is not None and request.smoothing <= 0:
        # Priors far from any that the network learned on, as for a series without noise, cannot be relied on for this.
        size = math.sqrt(np.mean(np.square(removed), where=present))
        removed[present] *= min(_MAX_REMOVED * request.sigma / (size or 1), 1)
    return SegmentFit(
        removed,
        errors,
        risk,
        refined,
        bounded_by_data(level_variances, values, present),
        findings,
        dict(zip(transform.wavelets, shares, strict=False)) | ({FOURIER: sum(windows)} if windows else {}),
        level_fits(transform, data[0], fit, scale, sign, order),
    )


def own_orientation(values: Floats) -> tuple[int, int]:
    """Return the sign and direction that bring a series and its mirror images to one and the same form."""
    # Any two sums serve that change sign with the series and with its direction. These two seldom come near zero, and
    # their odd weights break the ties of rounded or two-level values.
    place, squares = np.linspace(-1, 1, len(values)), np.square(values)
    sign = 1 if dot(squares * values, 1 + np.square(place) / 7) >= 0 else -1
    return sign, 1 if dot(squares + sign * values / 7, place * (1 + np.square(place) / 7)) >= 0 else -1


def _batch(rows: Floats, request: Request, scale: float, depth: int) -> Batch:
    """Return a batch of one series. `rows` holds the first four of its fields."""

    def size(sigma: Floats | float) -> Floats:
        return np.asarray(np.log(np.clip(sigma / scale, NEGLIGIBLE, _MAX_NOISE_RATIO)))

    values, measured, precision, trust = rows
    sigma, levels = np.nan if request.sigma is None else request.sigma, np.full(depth, np.nan)
    if request.measured is not None:
        levels = request.measured.sigma * np.sqrt(request.measured.level_variances(find_wavelet(WAVELETS[-1]), depth))
    slopes = np.zeros((1, 2)) if request.periodic else slopes_of(values, trust)
    kind = np.array([[request.kind == name for name in KINDS]])
    return Batch(values, measured, precision, trust, slopes, kind, size(sigma)[None], size(levels)[None])


def _level_variances(sizes: Floats, transform: Transform) -> Floats:
    return np.asarray(np.exp(2 * level_sizes(sizes, transform).mean(axis=0), dtype=float))


def _in_one_wavelet(fit: Fit, transform: Transform, slopes: Floats) -> Fit:
    """The network knows three wavelets. Any other takes the priors of the one with the most similar length."""
    lengths = np.log([find_wavelet(each).dec_len for each in transform.wavelets + WAVELETS])
    own, priors, given = [int(np.abs(lengths[1:] - lengths[0]).argmin())], fit.outputs.priors, fit.inputs
    priors = Priors(priors.sizes[:, own], priors.shapes[:, :, own], np.ones_like(priors.shares[:, :1, :1]))
    d, pilot = (transform.analyse(each, slopes) for each in (given.values, given.pilot))
    inputs = Inputs(given.weights, given.values, given.pilot, d, pilot)
    return shrink(inputs, replace(fit.outputs, priors=priors), transform, Backend())
