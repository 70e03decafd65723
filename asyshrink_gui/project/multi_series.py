"""Smooths many series at once: in this process while that is quick, and otherwise on all cores."""

import statistics
import time
from collections import deque
from collections.abc import Generator, Iterator, Sequence

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.steps import Step
from asyshrink_gui.errors import AsyShrinkError, DataError, explain
from asyshrink_gui.files import Series
from asyshrink_gui.progress import Cancelled, Progress, sub_progress
from asyshrink_gui.project.computed import steps_without_rules, without_rules
from asyshrink_gui.project.smoothing import Task
from asyshrink_gui.project.workers import Prepare, map_with_workers, worker_count

# Starting the workers takes a second or two, so they pay only for more work than this.
_MIN_SECONDS_FOR_WORKERS = 2.5
# The pace is measured on a few series. The very first is no guide alone, since it may also load libraries.
_MIN_TIMED, _MAX_TIMED = 2, 9


def smooth_many(
    wanted: Sequence[tuple[Series, Settings, Sequence[Step]]], progress: Progress, prepare_worker: Prepare = None
) -> Generator[Result | AsyShrinkError, None, None]:
    """Yield each series' result, or the reason why it has none. The caller closes this.

    Each series comes with its settings, and with the steps of its earlier results.
    """
    tasks = [_task(*each) for each in wanted]
    points_left = sum(len(series.y) for series, _, _ in wanted)
    seconds_per_point: deque[float] = deque(maxlen=_MAX_TIMED)
    for done, (task, (series, _, _)) in enumerate(zip(tasks, wanted, strict=True)):
        can_share = len(seconds_per_point) >= _MIN_TIMED and min(worker_count(), len(tasks) - done) > 1
        if can_share and statistics.median_low(seconds_per_point) * points_left > _MIN_SECONDS_FOR_WORKERS:
            rest = [_for_a_worker(task) for task in tasks[done:]]
            yield from map_with_workers(_smoothed, rest, sub_progress(progress, done / len(tasks), 1), prepare_worker)
            return
        begun = time.monotonic()
        (made,) = _smoothed(task, sub_progress(progress, done / len(tasks), (done + 1) / len(tasks)))
        if isinstance(made, Result):
            seconds_per_point.append((time.monotonic() - begun) / len(series.y))
        points_left -= len(series.y)
        yield made


def _for_a_worker(task: Task | AsyShrinkError) -> Task | AsyShrinkError:
    return task._replace(earlier=steps_without_rules(task.earlier)) if isinstance(task, Task) else task


def _task(series: Series, settings: Settings, earlier: Sequence[Step]) -> Task | AsyShrinkError:
    try:
        return Task.of(series, settings, earlier)
    except AsyShrinkError as error:
        return error


def _smoothed(task: Task | AsyShrinkError, progress: Progress) -> Iterator[Result | AsyShrinkError]:
    try:
        yield without_rules(task.run(progress)) if isinstance(task, Task) else task
    except Cancelled:
        raise
    except Exception as error:  # one series must not cost the others their results
        yield DataError(explain(error))
