"""Smooths a whole series, segment by segment."""

import math
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from threading import Event
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.assembly import JoinedSegments, Segment, split_into_segments
from asyshrink_gui.core.methods.automatic.noise import described_noise
from asyshrink_gui.core.methods.automatic.segment import Request, SegmentFit, smooth_segment
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE
from asyshrink_gui.progress import Cancelled, Progress, sub_progress

_MIN_PRESENT = 4
_WORKERS = 2
_REPORT_SECONDS = 0.05


class WholeFit(NamedTuple):
    whole: JoinedSegments
    noise: NoiseModel
    notes: tuple[str, ...] = ()


def plain_fit(values: Floats, weights: Floats, request: Request, with_error: bool, progress: Progress) -> WholeFit:
    whole = smooth_whole(values, weights, request, with_error, progress)
    noise = request.measured or described_noise(whole, request.kind, request.sigma)
    return WholeFit(whole, replace(noise, learned=True))


def smooth_whole(
    values: Floats, weights: Floats, request: Request, with_error: bool, progress: Progress
) -> JoinedSegments:
    count, shares = len(values), None
    segments = split_into_segments(count, request.periodic)
    if len(segments) > 1:
        request = replace(request, periodic=False)  # the segments themselves wrap round
        # A given sigma holds for the whole series, so each segment needs to know its share.
        is_given, present = request.sigma is not None and request.sigma > NEGLIGIBLE, weights > 0
        if is_given and np.ptp(weights[present]) > 0:
            shares = 1 / np.where(present, weights, 1)
        elif is_given and request.kind != "white":
            first, progress = sub_progress(progress, 0, 0.5), sub_progress(progress, 0.5, 1)
            shares = smooth_whole(values, weights, replace(request, sigma=None, rough=True), False, first).noise
        if shares is not None:
            shares /= shares.mean(where=present)

    def smooth_one(segment: Segment, report: Progress) -> SegmentFit:
        places, own = np.arange(segment.start, segment.stop) % count, request
        known = weights[places]
        if shares is not None and request.sigma is not None and known.any():
            own = replace(request, sigma=request.sigma * math.sqrt(shares[places].mean(where=known > 0)))
        # Within a gap that spans the segment, the guesses are all that there is.
        known = known / np.median(known[known > 0]) if np.count_nonzero(known) >= _MIN_PRESENT else np.ones_like(known)
        return smooth_segment(values[places], known, own, report)

    whole, total = JoinedSegments(count, with_error), np.count_nonzero(weights)
    for segment, fit in _each_result(smooth_one, segments, progress):
        whole.add(segment, fit, float(np.count_nonzero(weights[segment.core.start : segment.core.stop]) / total))
    return whole


def _each_result(
    work: Callable[[Segment, Progress], SegmentFit], segments: list[Segment], progress: Progress
) -> Iterator[tuple[Segment, SegmentFit]]:
    """Yield the results in order. Only the calling thread reports progress."""
    if len(segments) == 1:
        yield segments[0], work(segments[0], progress)
        return
    stopped = Event()

    def check(_: float) -> None:
        if stopped.is_set():
            raise Cancelled

    running: deque[Future[SegmentFit]] = deque()
    with ThreadPoolExecutor(_WORKERS) as pool:
        try:
            for done, segment in enumerate(segments):
                # Only a few are started ahead, since each result is many times the size of its segment.
                for ahead in segments[done + len(running) : done + _WORKERS + 1]:
                    running.append(pool.submit(work, ahead, check))
                progress(done / len(segments))
                while not wait([running[0]], _REPORT_SECONDS).done:
                    progress(done / len(segments))
                yield segment, running.popleft().result()
        finally:
            stopped.set()
            pool.shutdown(cancel_futures=True)
