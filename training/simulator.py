"""Puts signal and noise together. What this file calls the truth is what the network learns to keep."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.methods.automatic.features import KINDS, Batch, slopes_of
from asyshrink_gui.core.methods.automatic.point_weights import first_blend, precision_and_trust
from asyshrink_gui.core.methods.automatic.told_noise import level_sizes
from asyshrink_gui.core.methods.automatic.transform import Transform
from asyshrink_gui.core.series.low_pass import low_pass
from asyshrink_gui.core.stages.placing.interpolation import fill
from asyshrink_gui.progress import no_progress
from training import noises, signals
from training.draws import Random, chance, gaussian_process, log_uniform, pick, slow_curve, standardised

_STEADY = 0.08  # the standard deviation of the logarithm of a size that still counts as steady
_FLAT = 1.25  # the ratio of the levels' noise up to which a spectrum counts as flat
_SHORT, _LONG = 32, 160  # values; between the two, the signals of short records give way to the others


@dataclass(eq=False)
class Example:
    truth: Floats
    values: Floats
    size: Floats  # of the noise, up to a factor
    told: str = "auto"  # the kind of noise that the user chose
    coloured: bool = False
    wanders: bool = False
    bars: Floats | None = None  # the errors that the user states, over the typical one
    present: Bools | bool = True
    noise_is_known: bool = False  # in each level


@dataclass(frozen=True, eq=False)
class Targets:
    truth: Floats
    noise: Floats  # also in the gaps
    size: Floats
    powers: Floats  # [row, wavelet, tile]: of the noise's coefficients
    expected: Floats  # [row, tile]: the size that the noise is expected to have in the last wavelet
    findings: Floats  # [row, finding]
    harm_cost: Floats  # [row]


def example(random: Random, count: int) -> Example:
    told = pick(random, {"auto": 80, "white": 4.5, "varying": 3.5, "correlated": 12})
    if told in ("auto", "correlated") and count >= _LONG and chance(random, 0.025):
        drawn = _oversampled(random, count)
    elif told in ("auto", "correlated") and count >= noises.MIN_FOR_LONG_MEMORY and chance(random, 0.05):
        drawn = _trend_among_fluctuations(random, count)
    elif told in ("auto", "correlated") and count >= _LONG and chance(random, 0.05):
        drawn = _beside_repeats(random, count)
    else:
        drawn = _example(random, count, told)
    drawn.told = told
    if not (drawn.wanders or drawn.coloured or drawn.noise_is_known) and chance(random, 0.06):
        _take_out_the_trend(random, drawn)
    return drawn if np.ptp(drawn.values) > 0 and np.isfinite(drawn.values).all() else example(random, count)


def _example(random: Random, count: int, told: str) -> Example:
    if chance(random, 0.04):
        return _blank(random, count, told)
    short = chance(random, 0.8 * np.interp(np.log(count), np.log([_SHORT, _LONG]), [1, 0]))
    if told != "correlated" and not short and chance(random, 0.1):
        walk, calmer = signals.prices(random, count)
        return Example(calmer, walk, np.ones(count), wanders=True)
    # A user who calls the noise correlated has settled the doubt about dense wiggles: they are noise.
    dense = not short and chance(random, {"auto": 0.19, "correlated": 0.03}.get(told, 0.3))
    truth = (signals.few_readings if short else signals.dense_signal if dense else signals.sparse_signal)(random, count)
    if not truth.any() or signals.looks_like_white_noise(truth):
        return _example(random, count, told)
    coloured = chance(random, {"auto": 0.15 if dense or short else 0.48, "correlated": 0.85}.get(told, 0))
    if not coloured and not dense and told != "correlated" and chance(random, 0.03 if told == "auto" else 0.3):
        truth = truth + log_uniform(random, 0.03, 0.5) * standardised(signals.bursts(random, count))
    if not coloured and not dense and told in ("white", "varying") and chance(random, 0.3):
        truth = truth + log_uniform(random, 0.03, 0.5) * noises.steady_noise(random, count, True, False)

    odds = {(2, 25): 70, (25, 300): 15, (0.5, 2): 3 if coloured else 9, (300, 1e4): 3.5, (1e4, 3e8): 2.5}
    snr = log_uniform(random, *pick(random, odds))
    if dense:
        snr = log_uniform(random, 5 if coloured else 2, 150 if chance(random, 0.9) else 3000)
    elif short and chance(random, 0.35):
        snr = log_uniform(random, 0.4, 4)
    elif chance(random, 0.008):
        snr = log_uniform(random, 0.01, 0.5)
    if not (dense or short) and chance(random, 0.3):
        truth = standardised(truth + signals.texture(random, truth, 1 / snr))
    elif not (dense or short) and chance(random, 0.15):  # a detector's pixels differ in gain
        gains = log_uniform(random, 0.002, 0.02) * signals.band_of_wiggles(random, count)
        truth = standardised(truth + gains * (truth - np.median(truth)))
    law = pick(random, {"steady": 66, "position": 20, "level": 8, "counts": 9, "relative": 8})
    if told == "white" or (dense and law != "position" and chance(random, 0.7)):
        law = "steady"
    elif told == "varying" and law == "steady" and chance(random, 0.8):
        law = "position" if chance(random, 0.5) else "bursts"
    elif told == "correlated" and chance(random, 0.4):
        law = "bursts"

    level = truth * (np.copysign(1, np.mean(truth**3)) if chance(random, 0.85) else random.choice([-1, 1]))
    level = level - level.min()
    if law == "counts":
        return _counts(random, level, snr, with_bars=told == "auto" and chance(random, 0.15))
    heavy = chance(random, 0.05 if dense else 0.18)
    noise = noises.steady_noise(random, count, coloured, heavy)
    if not (coloured or heavy or short) and chance(random, 0.08 if told == "auto" else 0.3):
        noise, coloured = noises.blank(random, count), told == "auto"  # what a user calls white is seldom quite so
    elif coloured and not dense and count >= noises.MIN_FOR_LONG_MEMORY and chance(random, 0.14):
        # Alone, such noise is the hardest to tell from prices, so the network must see it often.
        noise = gaussian_process(random, count, noises.long_memory(random, count))
        snr = min(snr, log_uniform(random, 1.5, 40))
    elif coloured and not dense and chance(random, 0.3):
        noise = noise + noises.second_source(random, count)
        noise /= np.sqrt(np.mean(noise**2))
    size: Floats = np.ones(count)
    bars, present = None, np.ones(count, bool)
    if law == "relative":
        if chance(random, 0.35):
            level = signals.decays(random, count)
            level -= level.min()
        truth = np.exp(level / level.max() * random.uniform(2, 18))
        truth += chance(random, 0.5) * truth.max() ** random.uniform(0, 0.6)
        share = log_uniform(random, 0.01, 0.5)
        return Example(truth, truth * np.exp(np.clip(share * noise, -3, 3) - share**2 / 2), truth, coloured=coloured)
    if law == "level":
        truth, size = level, (level + log_uniform(random, 0.01, 2)) ** random.uniform(0.4, 1)
    elif law == "position":
        size, snr = noises.size_along(random, count), log_uniform(random, 2, 30) if dense and not coloured else snr
    elif law == "bursts":
        noise, size = noises.in_bursts(random, noise, coloured)
    if law == "steady" and chance(random, 0.25):
        # Detail under the noise cannot be recovered, but the band must allow for it.
        truth = truth + log_uniform(random, 0.04, 0.35) * standardised(signals.rhythm(random, count)) / snr
    if not short and chance(random, 0.2):
        # A real signal's spectrum falls away gradually, so some of it always lies just under the noise.
        truth = truth + log_uniform(random, 0.1, 3) * standardised(signals.rough(random, count)) / snr
    if not (dense or short) and told != "correlated" and chance(random, 0.2 if coloured else 0.08):
        truth = truth + log_uniform(random, 0.7, 6) * signals.fine_structure(random, truth) / snr
    if not heavy and not short and chance(random, 0.09):
        # Where no long tail of the noise leads up to it, a lone spike may be a real line. The user can leave it out.
        truth = truth + signals.lone_spikes(random, count) * size / np.sqrt(np.mean(size**2)) / snr
    if told == "auto" and chance(random, 0.03 if coloured else 0.17):
        bars, present = noises.error_bars(random, count)
        bars /= np.median(bars[present])
        size = size * bars
    elif told == "auto" and law in ("level", "position") and chance(random, 0.12):  # the bars tell the whole truth
        bars = size / np.median(size)
    values = truth + noise * size / (np.sqrt(np.mean(size**2)) if bars is None else np.median(size)) / snr
    if bars is None and chance(random, 0.12):
        step, offset = min(log_uniform(random, 0.5, 4 if chance(random, 0.55) else 300) / snr, 0.8), random.random()
        values = (np.round(values / step + offset) - offset) * step
        size = np.sqrt(size**2 / np.mean(size**2) + (step * snr) ** 2 / 12)
    elif told != "white" and chance(random, 0.02):  # a detector at its limit
        limit = np.quantile(values, random.uniform(0.5, 0.98))
        size = size * np.where(truth < limit + 1 / snr, 1, 0.2)
        truth, values = np.minimum(truth, limit), np.minimum(values, limit)
    return Example(truth, values, size, coloured=coloured, bars=bars, present=present)


def _oversampled(random: Random, count: int) -> Example:
    """A record that was stretched to more values than were measured, signal and noise alike."""
    measured = round(count / log_uniform(random, 1.5, min(10, count / 40)))
    truth = signals.sparse_signal(random, measured)
    rows = np.array([truth, truth + random.standard_normal(measured) / log_uniform(random, 2, 40)])
    if chance(random, 0.5):
        rows = scipy.signal.resample(np.c_[rows, rows[:, ::-1]], 2 * count, axis=1)[:, :count]
    else:
        spline = scipy.interpolate.make_interp_spline(np.arange(measured), rows, random.choice([0, 1, 3]), axis=1)
        rows = spline(np.linspace(0, measured - 1, count))
    return Example(rows[0], rows[1], np.ones(count), coloured=True)


def _trend_among_fluctuations(random: Random, count: int) -> Example:
    """In records of nature and of trade, a plain trend or season often lies under large noise with a short memory."""
    truth = standardised(pick(random, {signals.trend: 3, signals.smooth: 1, signals.few_readings: 1})(random, count))
    memory, skew = log_uniform(random, 1, min(count / 40, 40)), chance(random, 0.4) * random.uniform(0, 0.4)
    noise = noises.persistent(random, count, memory)
    size = np.exp(chance(random, 0.6) * random.uniform(0, 0.45) * slow_curve(random, count, 4))
    noise = standardised(size * (noise + skew / 2 * noise**2))
    return Example(truth, truth + noise / log_uniform(random, 0.7, 10), size, coloured=True)


def _beside_repeats(random: Random, count: int) -> Example:
    """The app smooths what a fit of repeats or tones leaves, with the noise that it found in the whole series."""
    truth, coloured = signals.beside_repeats(random, count), chance(random, 0.5)
    size = noises.size_along(random, count) if chance(random, 0.2) else np.ones(count)
    noise = standardised(size * noises.steady_noise(random, count, coloured, chance(random, 0.25)))
    return Example(truth, truth + noise, size, coloured=coloured, noise_is_known=True)


def _blank(random: Random, count: int, told: str) -> Example:
    """Nearly white noise with no signal, or next to none."""
    coloured = told in ("auto", "correlated") and chance(random, 0.8)
    noise = noises.blank(random, count) if coloured else random.standard_normal(count)
    size = np.exp((told != "white" and chance(random, 0.3)) * random.uniform(0, 0.25) * slow_curve(random, count))
    truth = chance(random, 0.5) * log_uniform(random, 0.02, 0.6) * signals.sparse_signal(random, count)
    return Example(truth, truth + size * noise, size, coloured=coloured)


def _take_out_the_trend(random: Random, drawn: Example) -> None:
    """As a user does, or the spline for uneven x. Only of white noise: coloured wiggles alone may be the signal."""
    count, noise = len(drawn.truth), drawn.values - drawn.truth
    frequency = log_uniform(random, min(2 / count, 0.1), 0.12)
    truth = drawn.truth - low_pass(drawn.truth, frequency)
    if chance(random, 0.7):
        truth *= min(log_uniform(random, 0.02, 1.5) * np.median(np.abs(noise)) / (truth.std() + 1e-300), 1)
    slow = 0 if drawn.bars is not None else random.uniform(0.85, 0.99) * low_pass(noise, frequency)
    drawn.truth, drawn.values = truth, truth + noise - slow


def _counts(random: Random, level: Floats, snr: float, with_bars: bool) -> Example:
    if chance(random, 0.35):  # over decades
        level = np.exp(level / level.max() * random.uniform(2, 10))
    level = level / level.std() + log_uniform(random, 0.001, 5)
    mean = level * max(level.mean() * min(snr, 300) ** 2, 0.1 / level.mean())
    extra = chance(random, 0.25) * log_uniform(random, 0.02, 0.4)
    counts = random.poisson(mean * random.lognormal(-(extra**2) / 2, extra, len(mean)))
    size = np.sqrt(mean + (extra * mean) ** 2 + 0.1)
    return Example(mean, counts.astype(float), size, bars=size / np.median(size) if with_bars else None)


def simulated_batch(random: Random, rows: int, transform: Transform) -> tuple[Batch, Targets]:
    return batch_of(random, [example(random, transform.count) for _ in range(rows)], transform)


def batch_of(random: Random, examples: Sequence[Example], transform: Transform) -> tuple[Batch, Targets]:
    """Turn each example at random, cut gaps into some, and tell the network of the noise in a few."""
    rows, count = len(examples), transform.count
    values, measured, truth, noise, size, precision, trust = np.empty((7, rows, count))
    kind, findings = np.zeros((rows, len(KINDS))), np.zeros((rows, 3))
    for row, drawn in enumerate(examples):
        order = slice(None, None, random.choice([-1, 1]))
        weights = np.ones(count) if drawn.bars is None else (drawn.present / drawn.bars**2)[order]
        if weights.all() and chance(random, 0.25):
            weights = weights * noises.gaps(random, count)
        precision[row], trust[row] = precision_and_trust(weights)
        own, sign = drawn.values[order].copy(), random.choice([-1, 1])
        if not weights.all() and chance(random, 0.2):
            own = np.interp(np.arange(count), np.flatnonzero(weights), own[weights > 0])
        elif not weights.all():
            own = (own - own.mean()) / own.std()
            fill(own, weights > 0, no_progress)
            own = own * drawn.values.std() + drawn.values.mean()
        blended = first_blend(own, weights, trust[row])
        scale = sign / (blended.std() or 1)
        values[row], measured[row], truth[row] = (
            (each - blended.mean()) * scale for each in (blended, own, drawn.truth[order])
        )
        # The noise to be described is that which a trusted value would have at each place.
        trusted = 1 if drawn.bars is None else np.sqrt(1 / precision[row]) / drawn.bars[order]
        noise[row], size[row] = (drawn.values - drawn.truth)[order] * scale * trusted, drawn.size[order] * trusted
        kind[row] = [drawn.told == name for name in KINDS]
        findings[row] = np.log(size[row]).std() > _STEADY, drawn.coloured, drawn.wanders

    coefficients = transform.analyse(noise)
    powers = transform.means_and_powers(coefficients, coefficients)[1][0] + 1e-20
    sizes = level_sizes(np.log(powers[:, -1]) / 2, transform)
    profile = transform.sample_means(size**2 / np.mean(size**2, axis=1, keepdims=True))
    steady = [level.mean(axis=1) for level in transform.by_level(powers[:, -1] / (profile + 0.1))]
    shares = [level.mean(axis=1) for level in transform.by_level(profile / (profile + 0.1))]
    expected = np.log(profile * np.repeat(np.transpose(steady) / np.transpose(shares), transform.tiles, axis=1)) / 2
    fine = sizes[:, : max(transform.depth - 3, 2)]
    findings[:, 1] *= np.ptp(fine, axis=1) > np.log(_FLAT)
    # What a user knows is seldom exact.
    sigma = np.log(np.mean(noise**2, axis=1) + 1e-20) / 2 + random.normal(0, 0.06, rows)
    sizes = np.where(findings[:, 1:2] > 0, sizes + random.normal(0, 0.1, sizes.shape), sigma[:, None])
    draws = np.where(findings[:, 2] > 0, 1, random.random(rows) * np.where(kind.any(axis=1), 0.3, 1))
    knows_levels = ((draws > 0.06) & (draws < 0.1)) | [drawn.noise_is_known for drawn in examples]
    sigma[knows_levels | (draws > 0.06)], sizes[~knows_levels] = np.nan, np.nan
    batch = Batch(values, measured, precision, trust, slopes_of(values, trust), kind, sigma, sizes)
    return batch, Targets(truth, noise, size, powers, expected, findings, np.where(kind[:, 2] > 0, 1.2, 2.4))
