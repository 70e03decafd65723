"""Finds steady tones, such as mains hum, and fits them as their size and phase drift.

They are subtracted, since a notch filter would ring after every sharp peak.
"""

from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import AnyArray, Bools, Floats, middle_of
from asyshrink_gui.core.noise.periodogram import frames_of, mean_power
from asyshrink_gui.core.whittaker import whittaker
from asyshrink_gui.progress import Progress, no_progress

_MIN_CYCLES = 10
_FRAME_CYCLES, _PADDING = 400, 4  # a longer stretch would smear a tone that drifts
_SAMPLES_PER_CYCLE = 8  # enough for the search
_FALSE_ALARM, _MIN_RATIO = 1e-7, 4.0  # of a peak's power over the median around it
_MIN_NEIGHBOUR_RATIO = 2.5  # the teeth of a comb, such as regular heartbeats make, stand no higher than the next
_NEAR, _AROUND = 0.025, 0.2  # shares of the frequency

_HARMONICS = 12
_BLOCK_CYCLES, _MIN_BLOCKS = 3, 8
_STIFFNESSES = np.r_[0.1, 2 * 10.0 ** np.arange(9)]  # of a tone's size and phase, from block to block
# With less, the lowest tone would follow heartbeats. Its harmonics drift faster, and may alias onto each other.
_MIN_STIFFNESS = 200
_MAX_BLOCKS_SCORED = 1024
_ROUNDS = 3


@dataclass(frozen=True, eq=False)
class Tones:
    waves: Floats  # their sum at each value
    frequencies: Floats  # in cycles per sample, as they show after aliasing
    sizes: Floats  # root mean squares
    variance: float  # of the error in `waves`
    steadiness: float  # the size that the largest keeps seven tenths of the time, over its root mean square


def aliased(frequency: AnyArray | float) -> Floats:
    return np.asarray(np.abs(frequency - np.round(frequency)))


def find_line(values: Floats, low: float, high: float) -> tuple[float, float] | None:
    """Return the frequency of the clearest narrow line between two, and how far it stands out; or None."""
    low = max(low, _MIN_CYCLES / len(values))
    if low > high:
        return None
    group = max(int(1 / (_SAMPLES_PER_CYCLE * high)), 1)
    length = min(len(values) // group, round(_FRAME_CYCLES / (high * group)) * 2 ** int(np.log2(high / low)))
    frames = frames_of(values, length * group)[:32]
    frames = frames.reshape(len(frames), length, group).mean(axis=2)
    fast, weights = _fast_part(frames.ravel(), low * group, None)
    power = mean_power((fast * weights).reshape(frames.shape), _PADDING)
    frequencies = np.fft.rfftfreq(_PADDING * length) / group
    averaged = (len(frames) + 1) / 2
    needed = max(
        scipy.special.gammainccinv(averaged, _FALSE_ALARM) / scipy.special.gammainccinv(averaged, 0.5), _MIN_RATIO
    )

    peaks = 1 + np.flatnonzero((power[1:-1] > power[:-2]) & (power[1:-1] >= power[2:]))
    spacing = frequencies[1]
    peaks = peaks[(frequencies[peaks] >= low - spacing) & (frequencies[peaks] <= high + spacing)]
    sides = (power.take(peaks + side * _PADDING, mode="clip") for side in (-4, -3, 3, 4))
    best = None
    for peak in peaks[np.argsort(sum(sides) / power[peaks])[:8]]:
        near = max(round(_NEAR * peak), 3 * _PADDING)
        reach = max(round(_AROUND * peak), 4 * near)
        around = np.r_[power[max(peak - reach, 0) : max(peak - near, 0)], power[peak + near : peak + reach]]
        ratio = float(power[peak] / (np.median(around) + 1e-300))
        if ratio > needed and power[peak] > _MIN_NEIGHBOUR_RATIO * around.max() and (best is None or ratio > best[1]):
            before, at, after = np.log(power[peak - 1 : peak + 2] + 1e-300)
            best = float((peak + (before - after) / (2 * (before - 2 * at + after))) * spacing), ratio
    return best


def fit_tones(values: Floats, observed: Bools | None, frequency: float, progress: Progress = no_progress) -> Tones:
    """Fit the tone of this frequency, and those of its harmonics that the values bear out."""
    count, lowest = len(values), float(aliased(frequency))
    length = max(min(round(_BLOCK_CYCLES / lowest), count // _MIN_BLOCKS), 1)
    frequencies = _harmonics(frequency, 0.25 / length)
    blocks, offsets = -(-count // length), np.arange(length) - (length - 1) / 2
    within = np.exp(2j * np.pi * np.outer(frequencies, offsets))
    carrier = np.exp(2j * np.pi * np.outer(length * np.arange(blocks), frequencies))
    envelopes, waves = np.zeros(carrier.shape, complex), np.zeros(count)
    for done in range(_ROUNDS):
        progress(done / _ROUNDS)
        fast, weights = _fast_part(values - waves, lowest, observed)
        fast, weights = (np.pad(part, (0, blocks * length - count)).reshape(blocks, length) for part in (fast, weights))
        # Whatever else has these frequencies, bursts too, may be mistaken for a part of the tones.
        others = np.mean(np.abs(fast[:: blocks // _MAX_BLOCKS_SCORED + 1] @ within.T) ** 2, axis=0) / length
        fast *= weights
        block_weights = weights.mean(axis=1)
        sums = fast @ within.real.T - 1j * (fast @ within.imag.T)
        rough = envelopes + 2 * sums * carrier.conj() / (length * np.maximum(block_weights, 1e-9)[:, None])
        progress((done + 0.5) / _ROUNDS)
        fits = [_envelope(rough[:, place], block_weights, optional=place > 0) for place in range(len(frequencies))]
        envelopes = np.column_stack([envelope for envelope, _ in fits])
        parts = np.hstack([envelopes * carrier, np.gradient(envelopes, axis=0) * carrier])
        shapes = np.vstack([within, within * offsets / length])
        waves = (np.hstack([parts.real, -parts.imag]) @ np.vstack([shapes.real, shapes.imag])).ravel()[:count]
    sizes = np.sqrt(np.mean(np.abs(envelopes) ** 2, axis=0) / 2)
    variance = 2 * float(others @ [freedom for _, freedom in fits]) / count
    steadiness = np.quantile(np.abs(envelopes[:, sizes.argmax()]), 0.3) / (np.sqrt(2) * sizes.max() + 1e-300)
    return Tones(waves, aliased(frequencies[sizes > 0]), sizes[sizes > 0], variance, float(steadiness))


def _harmonics(frequency: float, apart: float) -> Floats:
    """Leave out those that alias onto an earlier one, onto half the sampling rate, or below the tone itself."""
    kept = [frequency]
    for harmonic in frequency * np.arange(2, _HARMONICS + 1):
        shown = float(aliased(harmonic))
        if (
            min(float(aliased(frequency)), 0.1) < shown < 0.5 - apart / 2
            and np.abs(aliased(np.array(kept)) - shown).min() > apart
        ):
            kept.append(float(harmonic))
    return np.array(kept)


def _fast_part(values: Floats, frequency: float, observed: Bools | None) -> tuple[Floats, Floats]:
    """Return the values without what is slower than the tone, and weights that mute bursts such as heartbeats."""
    from scipy.ndimage import uniform_filter1d

    period = max(round(1 / frequency), 2)
    fast = values
    for _ in range(2):
        slow = uniform_filter1d(fast, period)
        # The second window leans the other way, where the period is even.
        fast = fast - uniform_filter1d(slow, period, output=slow, origin=period % 2 - 1)
    weights = uniform_filter1d(np.square(fast), 2 * period + 1)
    skip = len(weights) // 8192 + 1
    typical = max(1.5 * np.median(weights[::skip] if observed is None else weights[observed][::skip]), 1e-30)
    np.divide(typical, np.maximum(weights, typical, out=weights), out=weights)
    return fast, weights if observed is None else weights * observed


def _envelope(rough: AnyArray, weights: Floats, optional: bool) -> tuple[AnyArray, float]:
    """Smooth a tone's size and phase as much as cross-validation likes. Return them and their freedom."""
    scored = middle_of(len(rough), _MAX_BLOCKS_SCORED)
    part, block_weights = rough[scored], weights[scored] + 1e-6
    count = max(float(np.count_nonzero(block_weights > 1e-5)), 2.0)

    def freedom(stiffness: float, count: float) -> float:
        return float(max(1 + count * stiffness**-0.25 / np.sqrt(8), 2))

    def score(fitted: AnyArray | float, used: float) -> float:
        return float(block_weights @ np.abs(part - fitted) ** 2 / max(1 - 1.5 * used / count, 0.05) ** 2)

    allowed = _STIFFNESSES if optional else _STIFFNESSES[_STIFFNESSES >= _MIN_STIFFNESS]
    least, stiffness = min(
        (score(_whittaker(part, block_weights, each), freedom(each, count)), each) for each in allowed
    )
    mean = complex(block_weights @ part / block_weights.sum())
    if len(rough) == len(part) and (steady := score(np.full(len(part), mean), 1)) < least:
        return (np.zeros_like(rough), 0) if optional and score(0, -1) < steady else (np.full_like(rough, mean), 1)
    if optional and score(0, -1) < least:
        return np.zeros_like(rough), 0
    return _whittaker(rough, weights + 1e-6, stiffness), freedom(stiffness, len(rough))


def _whittaker(values: AnyArray, weights: Floats, stiffness: float) -> AnyArray:
    return np.asarray(whittaker(values.real, stiffness, weights) + 1j * whittaker(values.imag, stiffness, weights))
