"""Smooths many series at once: in this process while that is quick, and otherwise on all cores."""

import statistics
import time
from collections.abc import Callable, Generator, Iterator, Sequence

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import AsyShrinkError, DataError, explain
from asyshrink_gui.files import Series
from asyshrink_gui.progress import Cancelled, Progress, sub_progress
from asyshrink_gui.project.computed import without_rules
from asyshrink_gui.project.smoothing import Task
from asyshrink_gui.project.workers import map_with_workers, worker_count

_MIN_SECONDS_FOR_WORKERS = 2.5  # seconds of work; starting them takes one or two
_TIMED_FIRST = 2  # series; the very first may also load libraries


def smooth_many(
    wanted: Sequence[tuple[Series, Settings]], progress: Progress, prepare_worker: Callable[[], object] | None = None
) -> Generator[Result | AsyShrinkError, None, None]:
    """Yield each task's result, without its rules, or the reason why it has none. The caller closes it."""
    tasks = [_task(*each) for each in wanted]
    sizes = [len(series.y) for series, _ in wanted]
    paces: list[float] = []  # seconds per point
    for done, task in enumerate(tasks):
        rest = tasks[done:]
        shared = len(paces) >= _TIMED_FIRST and min(worker_count(), len(rest)) > 1
        if shared and statistics.median_low(paces) * sum(sizes[done:]) > _MIN_SECONDS_FOR_WORKERS:
            yield from map_with_workers(_smoothed, rest, sub_progress(progress, done / len(tasks), 1), prepare_worker)
            return
        begun = time.monotonic()
        (made,) = _smoothed(task, sub_progress(progress, done / len(tasks), (done + 1) / len(tasks)))
        if isinstance(made, Result):
            paces.append((time.monotonic() - begun) / sizes[done])
        yield made


def _task(series: Series, settings: Settings) -> Task | AsyShrinkError:
    try:
        return Task.of(series, settings)
    except AsyShrinkError as error:
        return error


def _smoothed(task: Task | AsyShrinkError, progress: Progress) -> Iterator[Result | AsyShrinkError]:
    try:
        yield without_rules(task.run(progress)) if isinstance(task, Task) else task
    except Cancelled:
        raise
    except Exception as error:  # one series must not cost the others their results
        yield DataError(explain(error))
