"""Smooths many series at once: in this process while that is quick, and otherwise on all cores."""

import statistics
import time
from collections import deque
from collections.abc import Generator, Iterator, Sequence

from asyshrink_gui.core.methods.automatic import groups_of, side_by_side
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
# The pace is measured on a few groups of series. The very first is no guide alone, since it may also load libraries.
_MIN_TIMED, _MAX_TIMED = 2, 9


def smooth_many(
    wanted: Sequence[tuple[Series, Settings, Sequence[Step]]], progress: Progress, prepare_worker: Prepare = None
) -> Generator[Result | AsyShrinkError, None, None]:
    """Yield each series' result, or the reason why it has none. The caller closes this.

    Each series comes with its settings, and with the steps of its earlier results.
    """
    tasks = [_task(*each) for each in wanted]
    lengths = [len(series.y) for series, _, _ in wanted]
    groups = list(groups_of(lengths))
    seconds_per_point: deque[float] = deque(maxlen=_MAX_TIMED)
    for done, group in enumerate(groups):
        can_share = len(seconds_per_point) >= _MIN_TIMED and min(worker_count(), len(groups) - done) > 1
        first, last = group.start / len(tasks), group.stop / len(tasks)
        if (
            can_share
            and statistics.median_low(seconds_per_point) * sum(lengths[group.start :]) > _MIN_SECONDS_FOR_WORKERS
        ):
            rest = [[_for_a_worker(tasks[place]) for place in each] for each in groups[done:]]
            yield from map_with_workers(_smoothed, rest, sub_progress(progress, first, 1), prepare_worker)
            return
        begun = time.monotonic()
        made = list(_smoothed([tasks[place] for place in group], sub_progress(progress, first, last)))
        if points := sum(lengths[place] for place, each in zip(group, made, strict=True) if isinstance(each, Result)):
            seconds_per_point.append((time.monotonic() - begun) / points)
        yield from made


def _for_a_worker(task: Task | AsyShrinkError) -> Task | AsyShrinkError:
    return task._replace(earlier=steps_without_rules(task.earlier)) if isinstance(task, Task) else task


def _task(series: Series, settings: Settings, earlier: Sequence[Step]) -> Task | AsyShrinkError:
    try:
        return Task.of(series, settings, earlier)
    except AsyShrinkError as error:
        return error


def _smoothed(tasks: Sequence[Task | AsyShrinkError], progress: Progress) -> Iterator[Result | AsyShrinkError]:
    yield from side_by_side(_result_of, tasks, progress)


def _result_of(task: Task | AsyShrinkError, progress: Progress) -> Result | AsyShrinkError:
    try:
        return without_rules(task.run(progress)) if isinstance(task, Task) else task
    except Cancelled:
        raise
    except Exception as error:  # one series must not cost the others their results
        return DataError(explain(error))
