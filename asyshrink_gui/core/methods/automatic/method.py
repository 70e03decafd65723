"""Smooths a sample: finds its noise, blends each segment's estimates and joins the segments."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from threading import Event

import numpy as np

from asyshrink_gui.core.estimate import Estimate
from asyshrink_gui.core.methods.automatic.assembly import Assembly, Cut, cuts
from asyshrink_gui.core.methods.automatic.blend import Blend, blend
from asyshrink_gui.core.methods.automatic.gaps import blend_with_gaps
from asyshrink_gui.core.methods.automatic.segment import Segment
from asyshrink_gui.core.methods.automatic.slider import assumed_noise, strength_of, toward_the_ends
from asyshrink_gui.core.noise import estimate_noise
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.progress import Cancelled, Progress, portion, unwatched

# A sample spans about ±1. Louder noise than this smooths no further, and would drown it in rounding error.
_LOUDEST = 100.0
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
    progress: Progress = unwatched,
) -> Estimate:
    """Smooth with priors fitted to the sample: by one wavelet, or with None by a blend of several.

    `smoothing` runs from -1 (lighter) to 1 (stronger).
    """
    found = estimate_noise(sample, noise, sigma, portion(progress, 0, 0.1))
    model = assumed_noise(found, sample.values, smoothing)
    count = len(sample.values)
    strength = strength_of(smoothing)
    unit = min(model.sigma, _LOUDEST)
    all_cuts = cuts(count, periodic)

    def smooth_cut(cut: Cut, report: Progress) -> Blend:
        places = np.arange(cut.start, cut.stop) % count
        values = sample.values[places]
        segment = Segment(
            (values - values.mean()) / unit,
            None if model.profile is None else np.square(model.profile[places]),
            model,
            strength,
            periodic and len(all_cuts) == 1,
            with_deviation,
        )
        observed = None if sample.observed is None else sample.observed[places]
        if observed is None or observed.all() or not observed.any():
            return blend(segment, wavelet, report)
        return blend_with_gaps(segment, observed, wavelet, report)

    whole = Assembly(count, with_deviation)
    for cut, result in _each_result(smooth_cut, all_cuts, portion(progress, 0.1, 0.98)):
        whole.add(cut, result)

    progress(0.98)
    whole.removed *= unit
    removed, freedom = toward_the_ends(sample.values, whole.removed, whole.freedom, smoothing)
    counted = np.ones(count, bool) if sample.observed is None else sample.observed
    squares = float(np.einsum("n,n,n", removed, removed, counted))
    risk = (squares + 2 * freedom * found.sigma**2) / np.count_nonzero(counted) - found.sigma**2
    progress(0.99)
    if whole.spread is not None:
        np.sqrt(whole.spread, out=whole.spread)
        whole.spread *= model.sigma
    return Estimate(
        np.subtract(sample.values, removed, out=removed),
        found,
        whole.levels(unit),
        whole.spread,
        risk,
        tuple(whole.weights.items()),
        # The degrees of freedom are also the error that the posterior expects.
        whole.asymmetry / whole.freedom,
    )


def _each_result(
    work: Callable[[Cut, Progress], Blend], all_cuts: list[Cut], progress: Progress
) -> Iterator[tuple[Cut, Blend]]:
    """Yield the results in order. Only the calling thread reports progress."""
    if len(all_cuts) == 1:
        yield all_cuts[0], work(all_cuts[0], progress)
        return
    stopped = Event()

    def check(_: float) -> None:
        if stopped.is_set():
            raise Cancelled

    running: deque[Future[Blend]] = deque()
    with ThreadPoolExecutor(_WORKERS) as pool:
        try:
            for done, cut in enumerate(all_cuts):
                # Only a few are started ahead, since each result is many times the size of its segment.
                for ahead in all_cuts[done + len(running) : done + _WORKERS + 1]:
                    running.append(pool.submit(work, ahead, check))
                progress(done / len(all_cuts))
                while not wait([running[0]], _REPORT_SECONDS).done:
                    progress(done / len(all_cuts))
                yield cut, running.popleft().result()
        finally:
            stopped.set()
            pool.shutdown(cancel_futures=True)
