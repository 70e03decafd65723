"""Work shared among processes, one for each core, that can be cancelled."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from multiprocessing.synchronize import Event
from typing import TypeVar

from asyshrink_gui.progress import Cancelled, Progress

Task = TypeVar("Task")
Output = TypeVar("Output")

_POLL_SECONDS = 0.1
_QUEUED_PER_WORKER = 2  # tasks for each worker, so that it need not wait for the next
_MAX_WORKERS = 60  # Windows allows no more

_stop: Event | None = None  # in a worker: set when the parent wants no more


def worker_count() -> int:
    return min(os.cpu_count() or 1, _MAX_WORKERS)


def in_parallel(
    work: Callable[[Task, Progress], Iterator[Output]],
    tasks: Sequence[Task],
    finished: list[list[Output] | None],
    progress: Progress,
    prepare_worker: Callable[[], object] | None,
) -> None:
    """Append to `finished` what each task yields, even when cancelled, or None where its worker died."""
    with _workers(min(worker_count(), len(tasks)), prepare_worker) as (pool, stop):
        futures = [pool.submit(_until_stopped, work, task) for task in tasks]
        try:
            waiting = set(futures)
            while waiting:
                progress(1 - len(waiting) / len(tasks))
                waiting = wait(waiting, _POLL_SECONDS, FIRST_COMPLETED).not_done
        finally:
            stop.set()
            for future in futures:
                try:
                    finished.append(future.result())
                except BrokenExecutor:
                    finished.append(None)


def map_with_workers(
    work: Callable[[Task, Progress], Iterator[Output]],
    tasks: Sequence[Task],
    progress: Progress,
    prepare_worker: Callable[[], object] | None,
) -> Iterator[Output]:
    """Yield what the tasks yield, in order. The caller closes this, which stops the workers.

    This thread works from the first task on and the workers from the last, so no time is lost while they start.
    """
    count, unclaimed = max(min(worker_count(), len(tasks)) - 1, 1), list(range(len(tasks)))
    handed: dict[int, Future[list[Output]]] = {}
    busy: list[Future[list[Output]]] = []
    with _workers(count, prepare_worker) as (pool, _):

        def watch(fraction: float) -> None:
            # Tasks are handed out only as they are needed, so that none has to be taken back.
            busy[:] = [each for each in busy if not each.done()]
            with suppress(BrokenExecutor):
                while unclaimed and len(busy) < _QUEUED_PER_WORKER * count:
                    busy.append(pool.submit(_until_stopped, work, tasks[unclaimed[-1]]))
                    handed[unclaimed.pop()] = busy[-1]
            progress(1 - (len(unclaimed) + len(busy)) / len(tasks))

        for place, task in enumerate(tasks):
            if (future := handed.get(place)) is None:
                unclaimed.remove(place)
            while future is not None and wait([future], _POLL_SECONDS).not_done:
                watch(0)
            if future is None or isinstance(future.exception(), BrokenExecutor):
                yield from work(task, watch)
            else:
                yield from future.result()


@contextmanager
def _workers(count: int, prepare: Callable[[], object] | None) -> Iterator[tuple[ProcessPoolExecutor, Event]]:
    # Forking a program that runs threads can deadlock.
    context = multiprocessing.get_context("spawn")
    stop = context.Event()
    pool = ProcessPoolExecutor(count, context, _start_worker, (stop, prepare))
    try:
        yield pool, stop
    finally:
        stop.set()
        pool.shutdown()


def _start_worker(stop: Event, prepare: Callable[[], object] | None) -> None:
    global _stop
    _stop = stop
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl+C and sets `stop`
    if prepare is not None:
        prepare()


def _until_stopped(work: Callable[[Task, Progress], Iterator[Output]], task: Task) -> list[Output]:
    def watch(fraction: float) -> None:
        if _stop is not None and _stop.is_set():
            raise Cancelled

    made: list[Output] = []
    with suppress(Cancelled):
        made.extend(work(task, watch))
    return made
