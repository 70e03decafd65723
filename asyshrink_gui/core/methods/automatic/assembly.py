"""Cuts a long series into overlapping segments, and joins their results into one estimate."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.methods.automatic.blend import Blend
from asyshrink_gui.core.methods.automatic.mixture import WIDTHS
from asyshrink_gui.core.methods.automatic.segment import LevelFit
from asyshrink_gui.core.methods.automatic.slab import HalfNormalMixture

_LONGEST_CORE = 2**16
_MARGIN = 2**10  # samples that a segment reads beyond each side of its core
_FADE = _MARGIN // 2  # samples on each side of a joint in which both segments count


@dataclass(frozen=True)
class Cut:
    """A segment reads `start` to `stop`, which may wrap round, and answers for `core`."""

    start: int
    stop: int
    core: range


def cuts(count: int, periodic: bool) -> list[Cut]:
    """Return segments of equal length."""
    parts = -(-count // _LONGEST_CORE)
    if parts == 1:
        return [Cut(0, count, range(count))]
    length = -(-count // parts) + 2 * _MARGIN
    result = []
    for part in range(parts):
        core = range(count * part // parts, count * (part + 1) // parts)
        start = core.start - _MARGIN if periodic else min(max(core.start - _MARGIN, 0), count - length)
        result.append(Cut(start, start + length, core))
    return result


class Assembly:
    """Collects the segments' blends, in units of the noise's sigma."""

    def __init__(self, count: int, with_spread: bool) -> None:
        self.removed = np.zeros(count)
        self.spread = np.zeros(count) if with_spread else None
        self.freedom = self.asymmetry = 0.0
        self.weights: dict[str, float] = {}
        self._levels: dict[str, list[_WholeLevel]] = {}

    def add(self, cut: Cut, blend: Blend) -> None:
        count = len(self.removed)
        places = np.arange(cut.start, cut.stop)
        fade = np.ones(len(places))
        if cut.start < cut.core.start:
            fade *= np.clip((places + 0.5 - cut.core.start) / (2 * _FADE) + 0.5, 0, 1)
        if cut.stop > cut.core.stop:
            fade *= np.clip((cut.core.stop - places - 0.5) / (2 * _FADE) + 0.5, 0, 1)
        for total, part in ((self.removed, blend.removed), (self.spread, blend.spread)):
            if total is not None and part is not None:
                _add_wrapping(total, cut.start, part * fade)
        self.freedom += blend.freedom * len(cut.core) / len(places)
        self.asymmetry += blend.asymmetry * len(cut.core) / len(places)
        for name, weight in blend.weights.items():
            self.weights[name] = self.weights.get(name, 0.0) + weight * len(cut.core) / count
        for name, fits in blend.levels.items():
            if name not in self._levels:
                self._levels[name] = [_WholeLevel(count, depth, fit) for depth, fit in enumerate(fits, 1)]
            for level, fit in zip(self._levels[name], fits, strict=True):
                level.add(cut, fit)

    def levels(self, sigma: float) -> tuple[Level, ...]:
        return tuple(level.finished(name, sigma) for name, each in self._levels.items() for level in each[::-1])


class _WholeLevel:
    """The decimated coefficients of one level over the whole series, and their average prior."""

    def __init__(self, count: int, depth: int, fit: LevelFit) -> None:
        self._spacing, self._index = 2**depth, round(np.log2(count)) - depth
        self._centre, self._sigma = fit.centre, fit.sigma
        self._before, self._after = (np.empty(-(-count // self._spacing), np.float32) for _ in range(2))
        self._weights = np.zeros(len(WIDTHS) + 1)
        self._largest = 0.0

    def add(self, cut: Cut, fit: LevelFit) -> None:
        first, last = (-(-edge // self._spacing) for edge in (cut.core.start, cut.core.stop))
        skip = self._spacing // fit.step
        chosen = slice((first * self._spacing - cut.start) // fit.step, None, skip)
        self._before[first:last] = fit.before[chosen][: last - first]
        self._after[first:last] = fit.after[chosen][: last - first]
        self._weights += fit.weights
        self._largest = max(self._largest, float(np.abs(self._before[first:last]).max(initial=0)))

    def finished(self, wavelet: str, sigma: float) -> Level:
        # The widest half-normals stand for everything beyond them.
        widest = np.abs(WIDTHS) == WIDTHS.max()
        widths = np.where(widest, WIDTHS * max(self._largest / WIDTHS.max(), 1), WIDTHS)
        slab = HalfNormalMixture(widths, self._weights[1:] / self._weights[1:].sum())
        alpha = min(float(self._weights[0] / self._weights.sum()), 1 - 1e-12)
        return Level(
            wavelet,
            self._index,
            self._centre,
            self._spacing,
            self._before,
            self._after,
            self._sigma * sigma,
            alpha,
            slab,
        )


def _add_wrapping(total: Floats, start: int, part: Floats) -> None:
    while len(part):
        target = total[start % len(total) :][: len(part)]
        target += part[: len(target)]
        start, part = 0, part[len(target) :]
