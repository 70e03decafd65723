"""Lets short series go through the network several at a time, and on two threads.

A series reaches the network from deep inside its stages. So each has a thread, and waits there for the others. The
threads take turns in a fixed order, so the work need not be safe for threads, and is the same every time.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from dataclasses import dataclass, field, fields, is_dataclass, replace
from threading import Semaphore
from typing import Any, NamedTuple, TypeVar

import numpy as np

from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.network import trained_network
from asyshrink_gui.core.methods.automatic.passes import Fit, run_passes
from asyshrink_gui.core.methods.automatic.transform import Transform
from asyshrink_gui.progress import Cancelled, Progress, no_progress

Item = TypeVar("Item")
Output = TypeVar("Output")

_MAX_POINTS, _MAX_SERIES = 2**15, 32  # in two calls; more no longer fit the processor's cache


class _Call(NamedTuple):
    batch: Batch
    transform: Transform
    twice: bool


@dataclass(eq=False)
class _Turn:
    """How one thread and its caller hand over to each other."""

    go: Semaphore = field(default_factory=lambda: Semaphore(0))
    paused: Semaphore = field(default_factory=lambda: Semaphore(0))
    wanted: _Call | None = None  # None once the thread has ended
    fits: list[Fit] | None = None  # None tells the thread to give up


_TURN: ContextVar[_Turn | None] = ContextVar("turn", default=None)


def fits_of(batch: Batch, transform: Transform, twice: bool, progress: Progress) -> list[Fit]:
    """Run the passes on one series, together with others if it is smoothed `side_by_side` with them."""
    if (turn := _TURN.get()) is None:
        return run_passes(trained_network(), batch, transform, twice, True, progress)
    turn.wanted = _Call(batch, transform, twice)
    turn.paused.release()
    turn.go.acquire()
    fits, turn.fits = turn.fits, None
    if fits is None:
        raise Cancelled
    return fits


def groups_of(lengths: Sequence[int]) -> Iterator[range]:
    """Split series of these lengths into groups for `side_by_side`. The first are small, so that results come soon."""
    start = 0
    while start < len(lengths):
        fitting = np.cumsum(lengths[start : start + min(start + 1, _MAX_SERIES)]) <= _MAX_POINTS
        yield range(start, start := start + max(int(fitting.sum()), 1))


def side_by_side(work: Callable[[Item, Progress], Output], items: Sequence[Item], progress: Progress) -> list[Output]:
    """Return the work's output for each item, or raise its first error."""
    if len(items) == 1:
        return [work(items[0], progress)]
    turns, done = [_Turn() for _ in items], [0.0] * len(items)

    def run(place: int) -> Output:
        def report(fraction: float) -> None:
            done[place] = fraction
            progress(sum(done) / len(done))

        _TURN.set(turn := turns[place])
        turn.go.acquire()
        try:
            return work(items[place], report)
        finally:
            turn.wanted = None
            turn.paused.release()

    with ThreadPoolExecutor(len(items)) as pool:
        running = turns
        try:
            outputs = [pool.submit(run, place) for place in range(len(items))]
            while running:
                for turn in running:
                    turn.go.release()
                    turn.paused.acquire()
                running = [turn for turn in running if turn.wanted is not None]
                _run_together(running)
        finally:
            for turn in running:  # only after an error here, such as Ctrl+C
                turn.fits = None
                turn.go.release(2)  # one that has not begun waits twice
    return [each.result() for each in outputs]


def _run_together(turns: Sequence[_Turn]) -> None:
    alike = defaultdict(list)
    for turn in turns:
        assert turn.wanted is not None
        batch, transform, twice = turn.wanted
        told = *batch.kind[0], np.isnan(batch.sigma[0]), np.isnan(batch.level_sigmas[0, 0])
        alike[transform, twice, told].append(turn)
    # On many rows NumPy seldom holds the interpreter's lock, so two threads are quicker than one.
    halves = [half for group in alike.values() for half in (group[::2], group[1::2]) if half]
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(_run_in_one_call, halves))


def _run_in_one_call(turns: Sequence[_Turn]) -> None:
    calls = [turn.wanted for turn in turns if turn.wanted is not None]
    batch = Batch(*(np.concatenate([getattr(call.batch, each.name) for call in calls]) for each in fields(Batch)))
    fits = run_passes(trained_network(), batch, calls[0].transform, calls[0].twice, True, no_progress)
    for row, turn in enumerate(turns):
        turn.fits = _row_of(fits, row)


def _row_of(value: Any, row: int) -> Any:
    """Every array in a fit has a row for each series."""
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{name: _row_of(each, row) for name, each in vars(value).items()})
    if isinstance(value, list):
        return [_row_of(each, row) for each in value]
    return value[row : row + 1] if isinstance(value, np.ndarray) else value
