"""Fits the noise's spectrum to the quiet power of the bands.

A reading is one shape, which explains the finest bands, and a band from which on other signal takes over. Every
reading is weighed by its evidence. The spectrum is a low quantile over them, since erasing signal is the worse error.
"""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.bands import CENTRES, WIDTHS, Cores, band_responses
from asyshrink_gui.core.noise.model import FREQUENCIES
from asyshrink_gui.core.noise.shapes import FILTERED, WALK, shapes

# Costs are minus log chances. They were set together, for the least error over signals and noises of many kinds.
_SIGNAL_RISE, _SIGNAL_SPREAD = 1.4, 1.2  # of the log power of signal, from one band to the next
_ODD_RISE_COST = 3.0  # the most that another rise costs
_DENSE_COST = 4.0  # of signal that fills the finest band; it halves with each coarser one
_TONE_COST = 7.0  # of a band that holds a dense signal, such as a whistle, while its neighbours hold none
_DRAIN_COST = 3.0  # of a coarse band with less power than the noise, as behind a high-pass filter
_UNSEEN_COST = 2.0  # for each factor of e by which the noise is to rise beyond the bands that show it
_ERASING_COST, _HALF_SHARE = 5.0, 0.25  # of filtered noise that is the whole series, and the share that costs half
_PATCHY_COST = 5.0  # of filtered noise in a band of which nothing is quiet; from half of it up there is none
_CROWDING = 0.5  # the error in log power where none of a band is quiet
_HAAR_SLACK = 0.3
# Between these chances of filtered noise the spectrum moves over from white, so that no draw tips it at once.
_BELIEVED_FROM, _BELIEVED_WITHIN = 0.45, 0.3
_CAUTION = 0.45  # the quantile
_INSISTED_CAUTION = 2.0
_FAR_LARGER = 2.0  # times the variance
# How far a series strays, and the share of the caution that the band keeps there. 19 walks in 20 stray 0.036 or more.
_STRAYING, _CAUTION_KEPT = (0.03, 0.06), (0.05, 1.0)
_RARE = 0.1  # readings beyond this share of the chances widen the band no further
_UNLIKELY = 12.0  # a reading that costs this much more than the best is dropped


@dataclass(frozen=True, eq=False)
class SpectrumFit:
    power: Floats | None  # at `FREQUENCIES`; None where the noise is white
    doubt: float  # the variance that the readings expect beyond it, over its own
    slow_chance: float  # that the noise is far larger
    wanders: bool  # whether the series is signal down to the finest band, as prices are
    plain_walk: bool


def fit_spectrum(bands: Cores, haar: Cores, variance: float, straying: float, *, insist: bool = False) -> SpectrumFit:
    """`variance` is the series' own, and `straying` is that over the sum of its squared steps.

    With `insist` the noise is known to be filtered.
    """
    count, family = len(bands.power), shapes().family
    evidence, caution, scales = _costs(bands, haar, variance)
    costs = evidence + caution
    if insist:
        # With no other reading left, only caution keeps a crowded signal from passing for the noise.
        costs = np.where(family == FILTERED, evidence + _INSISTED_CAUTION * caution, np.inf)
    last, shape = np.nonzero(costs < costs.min() + _UNLIKELY)
    # The curve leans toward keeping signal. The band and the suggestions do so only where the series strays as
    # prices do: peaks and noise come back.
    kept = np.interp(straying, _STRAYING, _CAUTION_KEPT)
    chances, fair = (_chances(each[last, shape]) for each in (costs, evidence + kept * caution))

    family = family[shape]
    expected = shapes().bands[:count, shape] * scales[last, shape]
    measured, error = bands.power[:, None], bands.error[:, None]
    trust = 1 / (1 + (error / shapes().looseness[:count, shape]) ** 2)
    shown = expected * np.minimum(measured / expected, np.e) ** trust
    noise = np.minimum(np.where(np.arange(count)[:, None] <= last, shown, expected), measured * np.exp(error))
    noise = np.where(family == FILTERED, noise, expected[0])

    slow = family == FILTERED
    belief = float(np.clip((chances[slow].sum() - _BELIEVED_FROM) / _BELIEVED_WITHIN, 0, 1))
    filtered = belief > 0
    chosen = np.full(count, _quantile(noise[0], chances, 0.5))
    if filtered:
        if_filtered = [_quantile(row, chances[slow] / chances[slow].sum(), _CAUTION) for row in noise[:, slow]]
        chosen *= (if_filtered / chosen) ** belief
    widths = np.r_[WIDTHS[: count - 1], 2 * WIDTHS[count - 1]]
    beyond = slow * (widths @ np.maximum(noise - chosen[:, None], 0)) / (widths @ chosen)
    rises = expected[min(2, count - 1)] > 2 * expected[0]
    return SpectrumFit(
        power=through_bands(chosen) if filtered else None,
        doubt=float(fair @ np.minimum(beyond, _quantile(beyond, fair, 1 - _RARE))),
        slow_chance=float(fair[beyond > _FAR_LARGER - 1].sum()),
        wanders=not filtered and bool(chances[rises & (last >= 2)].sum() > 0.5),
        plain_walk=not filtered
        and straying > _STRAYING[0] / 2
        and bool(chances[(family == WALK) & (last >= min(count - 1, 4))].sum() > 0.4),
    )


def through_bands(power: Floats) -> Floats:
    """Return a smooth spectrum that gives the bands this power, and stays level below the last."""
    places, responses = np.log(np.maximum(FREQUENCIES, 1e-9)), band_responses()[: len(power)]
    knots, logs = np.log(CENTRES[: len(power)])[::-1], np.log(power)
    for _ in range(4):  # each band also hears its neighbours
        spectrum: Floats = np.exp(np.interp(places, knots, logs[::-1]))
        logs = logs + 0.8 * np.log(power / (responses @ spectrum))
    return spectrum


def _costs(bands: Cores, haar: Cores, variance: float) -> tuple[Floats, Floats, Floats]:
    """Return each reading's cost by the evidence, its cost out of caution, and its scale.

    There is a row for each last band that a shape explains, and a column for each shape.
    """
    count, known = len(bands.power), shapes()
    logs, shape = np.log(bands.power), known.bands[:count]
    # Single precision halves the time, and is ample for costs.
    gaps = (logs[:, None] - np.log(shape)).astype(np.float32)
    precision = (1 / (_squared_error(bands)[:, None] + known.looseness[:count] ** 2)).astype(np.float32)
    explained = np.tri(count, dtype=bool)[:, :, None]
    weights = explained * precision
    offsets = (weights * gaps).sum(axis=1) / weights.sum(axis=1)
    weights = weights / (1 + precision * np.maximum(gaps - offsets[:, None], 0) ** 2 / _TONE_COST) ** 2
    offsets = (weights * gaps).sum(axis=1) / weights.sum(axis=1)
    excess, scales = gaps - offsets[:, None], np.exp(offsets, dtype=float)

    filtered = known.family == FILTERED
    misfit = _misfit(excess, precision)
    as_shape = misfit + np.log(2 * np.pi / precision) / 2
    as_shape = np.where(excess > 0, np.minimum(as_shape, _TONE_COST), as_shape)
    rise = (np.diff(logs, prepend=logs[0]) - _SIGNAL_RISE) / _SIGNAL_SPREAD
    as_signal = np.log(_SIGNAL_SPREAD * np.sqrt(2 * np.pi)) + np.minimum(rise**2 / 2, _ODD_RISE_COST)
    as_signal = (as_signal + _DENSE_COST * 0.5 ** np.arange(count) * (1 + bands.quiet_share) / 2)[:, None]
    drain = _DRAIN_COST * np.maximum(4 - np.arange(count), 1)[:, None] ** 2
    as_signal = as_signal + np.where(excess < 0, np.minimum(misfit, drain), 0)
    costs = np.where(explained, as_shape, np.minimum(as_signal, as_shape + 1)).sum(axis=1)

    costs += known.cost + np.log((explained * precision).sum(axis=1)) / 2
    room = np.log(haar.power[:, None] / known.haar[: len(haar.power)]) - offsets[:, None]
    crowded = _misfit(np.minimum(room, 0), 1 / (_squared_error(haar) + _HAAR_SLACK**2)[:, None]).sum(axis=1)
    share = scales * known.variance / variance
    unseen = np.log(known.bands.max(axis=0) / np.maximum.accumulate(shape))
    patchy = _PATCHY_COST * np.cumsum(np.maximum(1 - 2 * bands.quiet_share, 0))[:, None]
    caution = _ERASING_COST / (1 + (_HALF_SHARE / share) ** 2) + _UNSEEN_COST * unseen
    return costs + filtered * (crowded + patchy), filtered * caution, scales


def _chances(costs: Floats) -> Floats:
    weights = np.exp(costs.min() - costs)
    return np.asarray(weights / weights.sum())


def _squared_error(cores: Cores) -> Floats:
    return np.asarray(cores.error**2 + (_CROWDING * (1 - cores.quiet_share)) ** 2)


def _misfit(excess: Floats, precision: Floats) -> Floats:
    """The likelihood of a mean square is skewed: chance makes it too small more readily than too large."""
    return np.asarray(precision * (np.expm1(np.minimum(excess, 10)) - excess))


def _quantile(values: Floats, chances: Floats, share: float) -> float:
    order = np.argsort(values)
    return float(np.interp(share, np.cumsum(chances[order]) - chances[order] / 2, values[order]))
