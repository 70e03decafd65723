"""Fits repeated events or steady tones first, and smooths what is left beside them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.methods.automatic.assembly import JoinedSegments
from asyshrink_gui.core.methods.automatic.repeats import REPEATS, find_repeats, lost_power
from asyshrink_gui.core.methods.automatic.segment import Request, own_orientation, smooth_segment
from asyshrink_gui.core.methods.automatic.tones import TONES, find_tones
from asyshrink_gui.core.methods.automatic.whole import WholeFit, smooth_whole
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.text import tr

_TONES_HANDICAP = 1.5  # on their risk, against that of repeats; it takes a real rhythm for steadier than it is
_MAX_HIDDEN_NOISE = 3.0  # in variances of the noise that was found, whose size may thus be half the true one


class _FittedPart(NamedTuple):
    """A part of the signal that takes a few numbers to describe, but many wavelets."""

    name: str
    values: Floats
    variance: Floats
    notes: tuple[str, ...] = ()
    doubt: float = 0.0  # the variance of what either curve keeps beside it, and which may yet be noise


def with_best_part(plain: WholeFit, values: Floats, weights: Floats, request: Request, progress: Progress) -> WholeFit:
    """Return the fit with repeats or with tones, if either beats the plain one."""
    told = replace(request, measured=plain.noise)
    parts = _fitted_parts(values, weights, told, plain.whole)
    beside = ((part, _smooth_beside(part, values, weights, told, plain.whole, progress)) for part in parts)
    if not (better := [(part, rest) for part, rest in beside if rest is not None]):
        return plain
    # A few tones can beat in a rhythm, and so pass for events too.
    part, whole = min(better, key=lambda each: each[1].risk * (_TONES_HANDICAP if each[0].name == TONES else 1))
    whole.shares[part.name], noise = 1.0, plain.noise
    if request.sigma is None and request.measured is None:
        noise = replace(noise, sigma=math.sqrt(np.mean(np.square(whole.removed), where=weights > 0) + whole.risk))
    return WholeFit(whole, noise, part.notes)


def _fitted_parts(values: Floats, weights: Floats, request: Request, plain: JoinedSegments) -> Iterator[_FittedPart]:
    noise, observed = request.measured, weights > 0
    assert noise is not None
    if not request.quick and noise.sigma > NEGLIGIBLE and (repeats := _repeats(values, observed, noise, plain)):
        yield repeats
    if (tones := find_tones(values, observed, noise)) is not None:
        yield _FittedPart(TONES, *tones)


def _repeats(values: Floats, observed: Bools, noise: NoiseModel, plain: JoinedSegments) -> _FittedPart | None:
    def smooth_mean(mean: Floats, events: float) -> tuple[Floats, Floats]:
        of_mean = replace(noise, sigma=noise.sigma / math.sqrt(events))
        told = Request("correlated" if noise.power is not None else "white", None, of_mean)
        fit = smooth_segment(mean, np.ones(len(mean), np.float32), told, no_progress)
        return mean - fit.removed, fit.error

    sign, order = own_orientation(values - values.mean())
    data, curve = (sign * each[::order] for each in (values, values - plain.removed))
    if (found := find_repeats(data, curve, observed[::order], noise, smooth_mean)) is None:
        return None
    note = tr("An event repeats {count} times, and their mean was used to smooth each.", count=found.events)
    # Events differ where they happen. What is kept between them may as well be noise as slow as they are.
    doubt = min(max(found.between - plain.risk, 0), _MAX_HIDDEN_NOISE * noise.sigma**2)
    return _FittedPart(REPEATS, sign * found.values[::order], found.variance[::order], (note,), doubt)


def _smooth_beside(
    part: _FittedPart, values: Floats, weights: Floats, request: Request, plain: JoinedSegments, progress: Progress
) -> JoinedSegments | None:
    """Smooth what is left beside a fitted part. Return None unless that beats the plain fit."""
    rest = smooth_whole(values - part.values, weights, request, True, progress)
    assert rest.error is not None
    rest.error += part.variance
    rest.risk += float(part.variance.mean(where=weights > 0))
    if rest.risk >= plain.risk:
        return None
    # Real events differ in ways that are too faint to find. The plain curve keeps some of that, and is mixed in as far
    # as its risk comes near.
    share = rest.risk**2 / (rest.risk**2 + plain.risk**2)
    if part.name == REPEATS and (lost := lost_power(rest.removed, part.variance, weights > 0)):
        # Of the squared distance between the two curves, this much is signal that only the plain one has kept.
        distance = float(np.mean(np.square(plain.removed - rest.removed), where=weights > 0))
        share = min(share + lost / max(distance, lost), 1)
    rest.removed += share * (plain.removed - rest.removed)
    rest.risk += share * (plain.risk - rest.risk)
    if plain.error is not None:
        rest.error += share * (plain.error - rest.error) + part.doubt
    return rest
