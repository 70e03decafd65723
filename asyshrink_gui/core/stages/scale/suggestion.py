"""Offers to smooth on the circle where the values wrap round it."""

import math
from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.excerpts import widest_stretches
from asyshrink_gui.core.stages.scale.angles import FULL_TURN, wrapped
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_ROUNDING_MARGIN = 0.002  # of a turn, by which rounding may pass the end of the range


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    scale = _wrapping_scale(curve) if settings.scale == "linear" else None
    if scale == "degrees":
        yield Offer(tr("Smooth as angles in degrees"), {"scale": scale}, 0.95)
    if scale == "radians":
        yield Offer(tr("Smooth as angles in radians"), {"scale": scale}, 0.9)


def _wrapping_scale(curve: Curve) -> str | None:
    """Return the scale of angles at whose full turn the values jump, if there is one."""
    sample = curve.data[:: len(curve.data) // 4096 + 1]
    for scale, turn in FULL_TURN.items():
        if _fits_a_turn(sample / turn):
            stretches = [each[~np.isnan(each)] / turn for each in widest_stretches(curve)]
            turns, steps = np.concatenate(stretches), np.concatenate([np.diff(each) for each in stretches])
            if _fits_a_turn(turns) and _reaches_both_ends(turns) and _wraps(steps):
                return scale
    return None


def _fits_a_turn(turns: Floats) -> bool:
    low, high = np.fmin.reduce(turns), np.fmax.reduce(turns)
    return high - low > 0.8 and any(
        low >= start - _ROUNDING_MARGIN and high <= start + 1 + _ROUNDING_MARGIN for start in (0, -0.5)
    )


def _reaches_both_ends(turns: Floats) -> bool:
    seam = wrapped(turns - (0.5 if turns.min() < -_ROUNDING_MARGIN else 0), 1)
    return all(np.count_nonzero((side * seam >= 0) & (side * seam < 0.1)) >= 3 for side in (1, -1))


def _wraps(steps: Floats) -> bool:
    """Whether the steps that cross the range are, round the circle, steps like the others."""
    mean = np.mean(np.exp(1j * math.tau * steps))
    across = np.abs(steps) > 0.5
    if abs(mean) < 0.2 + 2 / math.sqrt(len(steps)) or not across.any() or across.all():
        return False
    short = np.abs(wrapped(steps, 1))
    return bool(np.median(short[across]) <= 1.5 * np.quantile(short[~across], 0.9))
