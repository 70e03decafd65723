"""Work shared among processes, one for each core.

Each worker has a pipe of its own, so one that dies takes nothing but its task with it. It ends when that pipe
closes, whether the work was cancelled or its parent has died.
"""

import multiprocessing
import os
import signal
import sys
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, suppress
from enum import Enum, auto
from multiprocessing.connection import wait
from typing import Any, Generic, TypeVar

from asyshrink_gui.progress import Cancelled, Progress

Task = TypeVar("Task")
Output = TypeVar("Output")
Work = Callable[[Task, Progress], Iterator[Output]]
Prepare = Callable[[], object] | None

_POLL_SECONDS = 0.1
_SECONDS_TO_END = 10  # after which a worker that does not answer is killed
_NICENESS = 10  # so that the window answers while every core is busy
_MAX_WORKERS = 60  # Windows allows no more


class Status(Enum):
    READY = auto()  # for a task, having finished any that it had
    DIED = auto()


def worker_count() -> int:
    return min(os.cpu_count() or 1, _MAX_WORKERS)


class _Pool(Generic[Task, Output]):
    """Hands out the tasks at the places in `waiting`, from its end."""

    def __init__(
        self, work: Work[Task, Output], tasks: Sequence[Task], waiting: deque[int], size: int, prepare: Prepare
    ):
        self._work, self._tasks, self._waiting, self._prepare = work, tasks, waiting, prepare
        self._size, self._failed_starts = size, 0
        self._places: dict[Any, int | None] = {}  # the task of the worker behind each pipe
        self._processes: list[Any] = []

    def events(self, seconds: float) -> Iterator[tuple[int, Output | Status]]:
        """Yield what has come of the tasks: each one's outputs, and then how it ended."""
        while len(self._places) < min(self._size, len(self._waiting)) and self._failed_starts <= self._size:
            self._start_worker()
        while self._waiting and not self._places:
            yield self._waiting.pop(), Status.DIED
        ready: list[Any] = wait(self._places, seconds) if self._places else []
        for pipe in ready:
            place = self._places[pipe]
            try:
                event = pipe.recv()
            except (EOFError, OSError):
                event = Status.DIED
                self._failed_starts += place is None
            if isinstance(event, Status):
                self._hand_out(pipe, event is Status.READY)
            if place is not None:
                yield place, event

    def _start_worker(self) -> None:
        context = multiprocessing.get_context("spawn")  # forking a program that runs threads can deadlock
        ours, theirs = context.Pipe()
        self._places[ours] = None
        with theirs:
            process = context.Process(target=_serve, args=(theirs, self._work, self._prepare), daemon=True)
            process.start()
        self._processes.append(process)

    def _hand_out(self, pipe: Any, is_alive: bool) -> None:
        if is_alive and self._waiting:
            self._places[pipe] = place = self._waiting.pop()
            with suppress(OSError):  # its death shows on the next reading
                pipe.send(self._tasks[place])
        else:
            del self._places[pipe]
            pipe.close()

    def close(self) -> None:
        for pipe in self._places:
            pipe.close()
        deadline = time.monotonic() + _SECONDS_TO_END
        for process in self._processes:
            process.join(max(deadline - time.monotonic(), 0))
            process.kill()
            process.join()


def _serve(pipe: Any, work: Work[Any, Any], prepare: Prepare) -> None:
    def watch(fraction: float) -> None:
        with suppress(OSError):
            if not pipe.poll():  # nothing is sent during a task, so this is the end of the pipe
                return
        raise Cancelled

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl+C
    if sys.platform != "win32":  # Windows favours the window in front by itself
        os.nice(_NICENESS)
    if prepare is not None:
        prepare()
    with suppress(Cancelled, EOFError, OSError):
        while True:
            pipe.send(Status.READY)
            for output in work(pipe.recv(), watch):
                pipe.send(output)


def in_parallel(
    work: Work[Task, Output], tasks: Sequence[Task], progress: Progress, prepare: Prepare
) -> Generator[tuple[int, Output | Status], None, None]:
    """Yield each output as it comes, or that a worker died, with the place of its task. The caller closes this."""
    done = 0
    with closing(_Pool(work, tasks, deque(reversed(range(len(tasks)))), worker_count(), prepare)) as pool:
        while done < len(tasks):
            progress(done / len(tasks))
            for place, event in pool.events(_POLL_SECONDS):
                done += isinstance(event, Status)
                if event is not Status.READY:
                    yield place, event


def map_with_workers(
    work: Work[Task, Output], tasks: Sequence[Task], progress: Progress, prepare: Prepare
) -> Iterator[Output]:
    """Yield what the tasks yield, in order. The caller closes this, which stops the workers.

    This thread works from the first task on and the workers from the last, so no time is lost while they start.
    """
    waiting = deque(range(len(tasks)))
    made: list[list[Output]] = [[] for _ in tasks]
    ended: dict[int, Status] = {}
    with closing(_Pool(work, tasks, waiting, max(worker_count() - 1, 1), prepare)) as pool:

        def watch(fraction: float, seconds: float = 0) -> None:
            for place, event in pool.events(seconds):
                if isinstance(event, Status):
                    ended[place] = event
                else:
                    made[place].append(event)
            progress(1 - len(waiting) / len(tasks))

        for place, task in enumerate(tasks):
            if waiting and waiting[0] == place:
                waiting.popleft()
            else:
                while place not in ended:
                    watch(0, _POLL_SECONDS)
            yield from made[place] if ended.get(place) is Status.READY else work(task, watch)
