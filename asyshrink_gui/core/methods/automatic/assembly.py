"""Cuts a long series into overlapping segments, and joins their results."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.levels import WholeLevels
from asyshrink_gui.core.methods.automatic.segment import SegmentFit

_LONGEST_CORE = 2**16
_MARGIN = 2**10  # samples that a segment reads beyond each side of its core
_FADE = _MARGIN // 2  # samples on each side of a joint in which both segments count


@dataclass(frozen=True)
class Segment:
    """A segment reads `start` to `stop`, which may wrap round, and answers for `core`."""

    start: int
    stop: int
    core: range


def split_into_segments(count: int, periodic: bool) -> list[Segment]:
    """Return segments of equal length, which lie the same way when the series is reversed."""
    parts = -(-count // _LONGEST_CORE)
    if parts == 1:
        return [Segment(0, count, range(count))]
    parts += parts % 2 == 0 and count % 2  # no joint can lie in the middle of an odd count
    length = -(-count // parts) + 2 * _MARGIN + 2
    length += (count - length) % 2  # so that a middle segment can be centred
    joints = [
        count * part // parts if 2 * part <= parts else count - count * (parts - part) // parts
        for part in range(parts + 1)
    ]
    found = []
    for part in range(parts):
        core = range(joints[part], joints[part + 1])
        start = (core.start + core.stop - length + (2 * part >= parts)) // 2
        start = start if periodic else min(max(start, 0), count - length)
        found.append(Segment(start, start + length, core))
    return found


class JoinedSegments:
    """The segments' results for the whole series. Each name means what it does in a `SegmentFit`."""

    def __init__(self, count: int, with_error: bool) -> None:
        self.removed, self.noise = np.zeros(count), np.zeros(count)
        self.error = np.zeros(count) if with_error else None
        self.segment_noise: list[float] = []
        self.risk = self.asymmetry = 0.0
        self.level_variances: Floats | float = 0.0
        self.findings: Floats | float = 0.0
        self.shares: dict[str, float] = defaultdict(float)
        self.levels: WholeLevels | None = None

    def add(self, segment: Segment, fit: SegmentFit, weight: float) -> None:
        """`weight` is the segment's share of the observed values."""
        places = np.arange(segment.start, segment.stop)
        fade = np.ones(len(places))
        if segment.start < segment.core.start:
            fade *= np.clip((places + 0.5 - segment.core.start) / (2 * _FADE) + 0.5, 0, 1)
        if segment.stop > segment.core.stop:
            fade *= np.clip((segment.core.stop - places - 0.5) / (2 * _FADE) + 0.5, 0, 1)
        for total, part in ((self.removed, fit.removed), (self.noise, fit.noise), (self.error, fit.error)):
            if total is not None:
                _add_wrapping(total, segment.start, part * fade)
        if weight:
            self.segment_noise.append(float(fit.noise.mean()))
        self.risk += weight * fit.risk
        self.level_variances += weight * fit.level_variances
        self.findings += weight * fit.findings
        for name, share in fit.shares.items():
            self.shares[name] += weight * share
        self.levels = self.levels or WholeLevels(len(self.removed), fit.levels.transform)
        self.levels.add(fit.levels, segment.start, segment.core)
        self.asymmetry += weight * fit.levels.asymmetry


def _add_wrapping(total: Floats, start: int, part: Floats) -> None:
    while len(part):
        target = total[start % len(total) :][: len(part)]
        target += part[: len(target)]
        start, part = 0, part[len(target) :]
