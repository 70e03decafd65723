"""What the network is shown of a series. Nothing here depends on the series' scale or offset.

A *size* is the natural logarithm of a standard deviation. The divisors only bring each feature to about ±1.
"""

from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.fourier import FourierFit
from asyshrink_gui.core.methods.automatic.transform import Transform
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size, second_differences
from asyshrink_gui.core.wavelets.ends import end_slopes

KINDS = ("white", "varying", "correlated")

_TINY = 1e-10  # of the series' standard deviation; anything smaller is rounding error
_NEAR, _FAR = 9, 65  # tiles in a running mean
_SPIKE_WINDOW = 33  # pairs of samples
_QUANTILES = np.array([0.05, 0.25, 0.5, 0.75, 0.95, 1])
_MANY_REPEATS = 0.01  # as a share of the values; from here on the smallest step is taken for that of rounding
_SUB_BANDS = 4  # of each octave
_HEIGHT_CLASSES = 8


@dataclass(frozen=True, eq=False)
class Batch:
    """Series of one length, one in each row, and what is known of their noise."""

    values: Floats  # with a mean of 0 and a standard deviation of about 1; blended with a guess where not trusted
    measured: Floats  # the same before that blend
    precision: Floats  # of a trusted value at each place, over the typical one
    trust: Floats  # from 0 in a gap to 1
    slopes: Floats  # [row, end]
    kind: Floats  # [row, kind]: 1 for the kind of noise that the user chose
    sigma: Floats  # [row]: the size of the noise, or NaN
    level_sigmas: Floats  # [row, level]: its size in each level, or NaN


@dataclass(frozen=True, eq=False)
class FirstFeatures:
    tiles: Floats  # [row, feature, tile]
    levels: Floats  # [row, level, feature]
    anchors: Floats  # [row, anchor, wavelet, tile]: sizes, from a mean of which the network measures the noise's
    floor: Floats  # [row, 1, 1]: a power too faint to matter


def slopes_of(values: Floats, weights: Floats) -> Floats:
    sigmas = [
        median_size(second_differences(row[kept])) / MAD_OF_NORMAL
        for row, kept in zip(values, weights > 0, strict=True)
    ]
    return np.array([end_slopes(*each) for each in zip(values, sigmas, strict=True)])


def first_features(batch: Batch, transform: Transform, coefficients: Floats) -> FirstFeatures:
    """Describe the data's coefficients."""
    steps = np.abs(np.diff(batch.values))
    # Where rounded values repeat, the coefficients are zero, which says nothing of the noise.
    repeats, measured = np.mean(steps < _TINY, axis=1), batch.trust[:, 1:] * batch.trust[:, :-1] > 0
    resolution = np.min(steps, axis=1, where=(steps > _TINY) & measured, initial=1)
    resolution = np.maximum(resolution * np.minimum(repeats / _MANY_REPEATS, 1), _TINY)
    floor = (np.square(resolution / 30) + _TINY**2).astype(np.float32)[:, None, None]
    halves, (power,) = transform.means_and_powers(coefficients, coefficients)
    power += floor
    sizes = np.log(power) / 2
    quantiles = np.stack([_quantiles(level) for level in transform.by_level(sizes)], axis=2)
    medians = quantiles[..., 2]
    typical, near, far = (
        _to_tiles(transform, medians),
        transform.running_mean(sizes, _NEAR),
        transform.running_mean(sizes, _FAR),
    )
    finest = transform.sample_means(near[:, -1, : transform.tiles[0]])[:, None]
    quietest = _to_tiles(transform, np.minimum.accumulate(medians, axis=2))
    told = np.where(np.isnan(batch.level_sigmas), batch.sigma[:, None], batch.level_sigmas).astype(np.float32)[:, None]
    quietest = np.where(np.isnan(told[..., :1]), quietest, _to_tiles(transform, told))

    signed = _compressed(halves * np.exp(-near)[..., None])
    tiles = [
        _compressed(sizes - typical),
        sizes - near,
        signed[..., 0],
        signed[..., 1],
        _compressed((near - far)[:, -1:]),
        _compressed((far - typical)[:, -1:]),
        _compressed(near[:, -1:] - finest),
        _heights(transform.sample_means(batch.values))[:, None],
        _weight_features(batch, transform),
    ]

    level = medians[:, -1:]
    means = np.log(np.stack([each.mean(axis=2) for each in transform.by_level(power)], axis=2)) / 2
    levels = [
        _compressed(np.delete(quantiles - medians[..., None], 2, axis=3)[:, ::2])
        .transpose(0, 1, 3, 2)
        .reshape(len(steps), -1, transform.depth),
        _compressed(medians[:, :-1] - level),
        _compressed(means - medians),
        _compressed(np.diff(level, prepend=level[..., :1])),
        _compressed(level - level[..., :1]),
        level / 4,
        _compressed(_sub_bands(batch.values, transform.depth, floor[:, 0]) - level),
        _compressed(np.clip(np.log(resolution)[:, None, None] - level, -4, 8)),
        # Beyond a point, a higher noise level makes no difference to the priors.
        _compressed(np.nan_to_num(np.maximum(level - told, -1))),
    ]
    per_row = [
        *batch.kind.T,
        ~np.isnan(batch.sigma),
        ~np.isnan(batch.level_sigmas[:, 0]),
        3 * repeats,
    ]
    per_level = [
        np.minimum(np.arange(transform.depth), 8) / 4,
        np.arange(transform.depth) == 0,
        np.minimum(np.log2(transform.tiles), 11) / 4,
    ]
    levels += [np.broadcast_to(each[:, None, None], level.shape) for each in per_row]
    levels += [np.broadcast_to(each, level.shape) for each in per_level]
    return FirstFeatures(
        np.concatenate(tiles, axis=1, dtype=np.float32),
        np.concatenate(levels, axis=1, dtype=np.float32).swapaxes(1, 2),
        np.stack(np.broadcast_arrays(typical, near, far, finest, quietest), axis=1),
        floor,
    )


def point_features(batch: Batch, transform: Transform, pilot: Floats, sizes: Floats) -> Floats:
    """Describe each value's distance from the first curve: [row, sample, feature]."""
    # Averaged, so that a spike does not hide in the noise that it makes itself.
    usual = scipy.ndimage.uniform_filter1d(local_size(transform, sizes[:, -1]), _SPIKE_WINDOW)
    residuals, scale = batch.values - pilot, np.repeat(np.exp(-usual), 2, axis=1)[:, : transform.count]
    distances = np.pad(_compressed((residuals * scale).astype(np.float32)), ((0, 0), (1, 1)))
    bends = np.pad((np.diff(batch.values, 2) * scale[:, 1:-1] / 2).astype(np.float32), ((0, 0), (1, 1)))
    features = [distances[:, :-2], distances[:, 1:-1], distances[:, 2:], _compressed(bends), _log_weights(batch)]
    return np.stack(features, axis=2)


def second_features(
    transform: Transform, data: Floats, pilot: Floats, curve: Floats, weights: Floats, noise: Floats
) -> Floats:
    """Describe the coefficients of the data and of the first curve against the noise's size: [row, feature, tile]."""
    scale = np.exp(-noise)
    halves, powers = transform.means_and_powers(pilot, data, pilot, data - pilot)
    data_size, pilot_size, residual_size = np.log(powers * np.square(scale) + 0.01) / 2
    signed = _compressed(halves * scale[..., None])
    heights, removed = _heights(transform.sample_means(curve)), residual_size[:, -1] + noise[:, -1]
    # Noise that follows the signal's level shows in the other tiles of the same height.
    alike = _mean_at_height(transform, removed, heights)
    features = [
        _compressed(data_size),
        _compressed(pilot_size),
        residual_size,
        signed[..., 0],
        signed[..., 1],
        transform.running_mean(residual_size[:, -1:], _FAR),
        _compressed(alike[:, None] - noise[:, -1:]),
        heights[:, None],
        3 - 3 * transform.sample_means(weights)[:, None],
    ]
    return np.concatenate(features, axis=1, dtype=np.float32)


def fourier_features(transform: Transform, fourier: FourierFit, residuals: Floats, sizes: Floats) -> Floats:
    """Compare each Fourier curve with the first curve, which left these residuals: [row, feature, tile]."""
    scale = np.repeat(np.exp(-local_size(transform, sizes)), 2, axis=1)[:, None, : transform.count]
    theirs, first = fourier.removed * scale, residuals[:, None].astype(np.float32) * scale
    parts = np.concatenate([fourier.freedom, np.square(theirs - first), np.square(theirs) - np.square(first)], axis=1)
    means = transform.sample_means(parts.reshape(-1, transform.count)).reshape(*parts.shape[:2], -1)
    freedom, distance, gain = np.split(means, 3, axis=1)
    return np.concatenate(
        [np.log(freedom + 0.003) / 2 + 1, np.log(distance + 0.001) / 2 + 1.5, _compressed(5 * gain)], axis=1
    )


def local_size(transform: Transform, sizes: Floats, depth: int | None = None) -> Floats:
    """Return the size of the noise in each pair of samples, from its sizes in one wavelet's tiles down to `depth`."""
    levels = transform.by_level(np.exp(2 * sizes))[:depth]
    variance = np.zeros_like(levels[-1], np.float32)
    for level, each in list(enumerate(levels))[::-1]:
        variance = float(transform.level_shares[level]) * each + np.repeat(variance, 2, axis=1)[:, : each.shape[1]]
    return np.asarray(np.log(variance) / 2)


def _compressed(values: Floats) -> Floats:
    return np.asarray(np.copysign(np.log(1 + np.abs(values)), values))


def _quantiles(values: Floats) -> Floats:
    """Along the last axis; several times quicker than NumPy's."""
    ordered, places = np.sort(values), _QUANTILES * (values.shape[-1] - 1)
    return np.asarray((ordered[..., np.floor(places).astype(int)] + ordered[..., np.ceil(places).astype(int)]) / 2)


def _to_tiles(transform: Transform, levels: Floats) -> Floats:
    return np.repeat(levels, transform.tiles, axis=-1)


def _heights(values: Floats) -> Floats:
    """Map each row to −1…1, with more room near its lowest and highest value, where counts change their noise most."""
    low, high = values.min(axis=1, keepdims=True), values.max(axis=1, keepdims=True)
    share = (values - low) / np.maximum(high - low, 1e-3)
    return np.asarray(np.log((share + 0.003) / (1.003 - share)) / np.float32(np.log(1.003 / 0.003)))


def _mean_at_height(transform: Transform, values: Floats, heights: Floats) -> Floats:
    """Return for each tile the mean of those in its level that lie at a like height."""
    centres = np.linspace(-1, 1, _HEIGHT_CLASSES, dtype=np.float32)[:, None]
    shares = np.maximum(1 - np.abs(heights[:, None] - centres) * ((_HEIGHT_CLASSES - 1) / 2), 0)
    starts, tiles = np.cumsum([0, *transform.tiles[:-1]]), np.array(transform.tiles, np.float32)
    sums, counts, totals = (
        np.add.reduceat(each, starts, axis=2) for each in (shares * values[:, None], shares, values[:, None])
    )
    means = (sums + 0.1 * totals / tiles) / (counts + 0.1)
    return np.asarray(np.einsum("rhc,rhc->rc", _to_tiles(transform, means), shares))


def _log_weights(batch: Batch) -> Floats:
    return np.asarray(np.log(batch.precision.astype(np.float32)) / 2)


def _weight_features(batch: Batch, transform: Transform) -> Floats:
    """The share of each tile that is missing, and the size of the errors of the rest."""
    variances = transform.sample_means(np.exp(-2 * _log_weights(batch)))
    return np.stack([2 * transform.sample_means(1 - batch.trust.astype(np.float32)), np.log(variances) / 2], axis=1)


def _sub_bands(values: Floats, depth: int, floor: Floats) -> Floats:
    """Return the mean and the typical size in parts of each octave. Wavelets blur a filter's edge, and miss lines."""
    count = values.shape[1]
    window = np.sin(np.pi * (np.arange(count) + 0.5) / count) ** 2
    length = scipy.fft.next_fast_len(max(count, 64), real=True)
    power = (np.square(np.abs(scipy.fft.rfft(values * window, length))) / np.sum(window * window) + floor).astype(
        np.float32
    )
    edges = np.round(length // 2 * 0.5 ** (np.arange(depth * _SUB_BANDS, -1, -1) / _SUB_BANDS)).astype(int)
    widths = np.maximum(np.diff(edges), 1)
    mean, typical = (np.add.reduceat(each, edges, axis=1)[:, :-1] / widths for each in (power, np.log(power)))
    sizes = np.stack([np.log(mean), typical], axis=2)[:, ::-1] / 2
    return np.asarray(sizes.reshape(len(values), depth, -1).swapaxes(1, 2))
