"""Smooths a sample segment by segment, and describes its noise."""

import math
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from threading import Event
from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.estimate import Estimate
from asyshrink_gui.core.methods.automatic.assembly import JoinedSegments, Segment, split_into_segments
from asyshrink_gui.core.methods.automatic.noise import described_noise, measured_noise
from asyshrink_gui.core.methods.automatic.repeats import REPEATS, find_repeats
from asyshrink_gui.core.methods.automatic.segment import Request, SegmentFit, own_orientation, smooth_segment
from asyshrink_gui.core.methods.automatic.slider import apply_slider
from asyshrink_gui.core.methods.automatic.slow_noise import kept_variance, variance_if_no_walk
from asyshrink_gui.core.methods.automatic.tones import TONES, find_tones
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE, excerpts, rounding_step
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.progress import Cancelled, Progress, no_progress, sub_progress
from asyshrink_gui.text import tr

_MIN_PRESENT = 4
# The second pass takes a tenth off the error and doubles the time, which is seconds by this length.
_MAX_LENGTH_FOR_TWO_PASSES = 2**19
_TONES_HANDICAP = 1.5  # on their risk, against that of repeats; it takes a real rhythm for steadier than it is
_MAX_HIDDEN_NOISE = 3.0  # in variances of the noise that was found, whose size may thus be half the true one
_VOLATILITY_WINDOW = 51  # values, over which the size of a walk's quick moves is taken to be steady
_WORKERS = 2
_REPORT_SECONDS = 0.05


def smooth_automatically(
    sample: Sample,
    *,
    noise: str = "auto",
    sigma: float | None = None,
    smoothing: float = 0.0,
    wavelet: str | None = None,
    periodic: bool = False,
    with_deviation: bool = False,
    progress: Progress = no_progress,
) -> Estimate:
    """Smooth with priors that the network sets: in one wavelet, or with None in a blend of three.

    `smoothing` runs from -1 (lighter) to 1 (stronger).
    """
    values, weights = sample.values, _weights_of(sample)
    request = _request(sample, noise, sigma)
    request = replace(request, smoothing=smoothing, wavelet=wavelet, periodic=periodic)
    whole = _smooth_whole(values, weights, request, with_deviation, sub_progress(progress, 0, 0.97))
    found = replace(request.measured or described_noise(whole, request.kind, request.sigma), learned=True)
    blend: dict[str, float] = {}
    notes: tuple[str, ...] = ()
    told = replace(request, measured=found)
    parts = () if wavelet is not None else _fitted_parts(values, weights, told, whole)
    beside = (
        (part, _smooth_beside(part, values, weights, told, whole, sub_progress(progress, 0.97, 0.98))) for part in parts
    )
    # A few tones can beat in a rhythm, and so pass for events too.
    if better := [(part, rest) for part, rest in beside if rest is not None]:
        part, whole = min(better, key=lambda each: each[1].risk * (_TONES_HANDICAP if each[0].name == TONES else 1))
        blend, notes = {part.name: 1.0}, part.notes
        if sigma is None and request.measured is None:
            noise_variance = np.mean(np.square(whole.removed), where=weights > 0) + whole.risk
            found = replace(found, sigma=math.sqrt(noise_variance))
    if found.wanders:
        notes += _allow_for_a_walk(whole, values, is_open=noise == "auto" and sigma is None)
    elif whole.error is not None and found.power is not None and sigma is None and request.measured is None:
        np.maximum(whole.error, kept_variance(values, whole.removed), out=whole.error)
    progress(0.98)
    # A posterior's variance is the noise's times the slope of its mean.
    removed, freedom = apply_slider(values, whole.removed, min(whole.risk / found.sigma**2, 1), smoothing)
    progress(0.99)
    return Estimate(
        np.subtract(values, removed, out=removed),
        found,
        () if whole.levels is None else whole.levels.finished(found.profile),
        None if whole.error is None or not with_deviation else np.sqrt(whole.error, out=whole.error),
        tuple((whole.shares | blend).items()),
        whole.asymmetry / whole.risk,
        freedom=freedom,
        notes=notes,
    )


def estimate_noise(
    sample: Sample, kind: str, sigma: float | None = None, progress: Progress = no_progress
) -> NoiseModel:
    """Describe the noise as "white", "varying" or "correlated", or as "auto" finds it. `sigma` fixes its level."""
    if kind == "white" and sigma is not None:
        return NoiseModel("white", sigma)
    measured = None if sample.quiet is None and sample.power is None else _request(sample, kind, sigma).measured
    return measured or smooth_automatically(sample, noise=kind, sigma=sigma, progress=progress).noise


def roughly_removed(values: Floats, kind: str) -> Floats:
    """Return what would be removed as this kind of noise, without fitted tones or repeats. For comparing kinds."""
    request = _request(Sample(values), kind, None)
    return smooth_segment(values, np.ones(len(values), np.float32), request, no_progress).removed


def _allow_for_a_walk(whole: JoinedSegments, values: Floats, is_open: bool) -> tuple[str, ...]:
    """Widen the band of a curve that keeps a series' wandering. If the user left the noise open, add a note on that."""
    slow_noise = variance_if_no_walk(values, np.atleast_1d(whole.findings)[2]) if is_open else 0.0
    if whole.error is not None:
        # The network's band is around a calmer line. But a walk may well have no noise, and be true as it stands.
        whole.error += scipy.ndimage.uniform_filter1d(np.square(whole.removed), _VOLATILITY_WINDOW).clip(0) + slow_noise
    if slow_noise:
        return (tr("The wandering may also be slow noise, so an uncertainty band is wide enough for both readings."),)
    note = tr("An uncertainty band holds only if the wandering is signal. If it is slow noise, the band is too narrow.")
    return (note,) if is_open else ()


def _weights_of(sample: Sample) -> Floats:
    return np.ones(len(sample.values), np.float32) if sample.weights is None else np.asarray(sample.weights, np.float32)


def _request(sample: Sample, kind: str, sigma: float | None) -> Request:
    if sigma is None and (step := rounding_step(sample.values, sample.observed)) is not None:
        sigma = max(step / math.sqrt(12), NEGLIGIBLE)
        kind = "white" if kind == "auto" and not step else kind
    spread = max(float(np.std(excerpts(sample.values))), NEGLIGIBLE)
    return Request(
        kind, sigma, measured_noise(sample, kind, sigma), spread, quick=len(sample.values) > _MAX_LENGTH_FOR_TWO_PASSES
    )


def _smooth_whole(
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
            shares = _smooth_whole(values, weights, replace(request, sigma=None, rough=True), False, first).noise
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


class _FittedPart(NamedTuple):
    """A part of the signal that takes a few numbers to describe, but many wavelets."""

    name: str
    values: Floats
    variance: Floats
    notes: tuple[str, ...] = ()
    doubt: float = 0.0  # the variance of what either curve keeps beside it, and which may yet be noise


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
    rest = _smooth_whole(values - part.values, weights, request, True, progress)
    assert rest.error is not None
    rest.error += part.variance
    rest.risk += float(part.variance.mean(where=weights > 0))
    if rest.risk >= plain.risk:
        return None
    # Real events differ in ways that are too faint to find. The plain curve keeps some of that, and is mixed in as far
    # as its risk comes near.
    share = rest.risk**2 / (rest.risk**2 + plain.risk**2)
    rest.removed += share * (plain.removed - rest.removed)
    rest.risk += share * (plain.risk - rest.risk)
    if plain.error is not None:
        rest.error += share * (plain.error - rest.error) + part.doubt
    return rest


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
