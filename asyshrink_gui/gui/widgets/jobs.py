"""Work off the GUI thread, with progress and Cancel."""

import gc
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import ClassVar, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.progress import Cancelled, Progress, yielding_progress

_Value = TypeVar("_Value")


def report_if_unexpected(error: Exception) -> None:
    """Treat a worker's error that is no fault of the input like an uncaught one: log it and show its details."""
    if not isinstance(error, AsyShrinkError | MemoryError):
        sys.excepthook(type(error), error, error.__traceback__)


@dataclass(eq=False)
class Job:
    label: str
    fraction: float = 0.0
    cancelled: bool = False
    deliver: Callable[[], object] | None = None

    def report(self, fraction: float) -> None:
        if self.cancelled:
            raise Cancelled
        self.fraction = fraction


class JobQueue(QObject):
    """One worker thread. Its jobs run in turn, and their callbacks run in the GUI thread.

    A cancelled job's callbacks never run, so a stale result cannot arrive.
    """

    changed = Signal()  # a job started or ended
    failed = Signal(object)  # with the error of a job that has no handler of its own
    _ended = Signal(object)
    _running: ClassVar[set[Job]] = set()  # in all queues

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool: ThreadPoolExecutor | None = ThreadPoolExecutor(1, "asyshrink")
        self._jobs: list[Job] = []
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def current(self) -> Job | None:
        return next((job for job in self._jobs if not job.cancelled), None)

    def restart(
        self,
        label: str,
        work: Callable[[Progress], _Value],
        done: Callable[[_Value], object],
        failed: Callable[[Exception], object] | None = None,
    ) -> None:
        """Cancel what is under way, and run this instead."""
        self.cancel()
        self.add(label, work, done, failed)

    def add(
        self,
        label: str,
        work: Callable[[Progress], _Value],
        done: Callable[[_Value], object],
        failed: Callable[[Exception], object] | None = None,
    ) -> None:
        if self._pool is None:
            return
        job = Job(label)
        self._jobs.append(job)
        self._running.add(job)
        # The collector runs in whichever thread allocates, and a widget destroyed in a worker crashes Qt.
        gc.disable()
        self._pool.submit(self._run, job, work, done, failed or self.failed.emit)
        self.changed.emit()

    def cancel(self) -> None:
        for job in self._jobs:
            job.cancelled = True
        self.changed.emit()

    def close(self, finish: bool = False) -> None:
        """Wait for the thread to end, letting its jobs finish or cancelling them."""
        if not finish:
            self.cancel()
        if self._pool is not None:
            self._pool.shutdown()
            self._pool = None
        for job in list(self._jobs):
            job.cancelled = True
            self._forget(job)

    def _run(
        self,
        job: Job,
        work: Callable[[Progress], _Value],
        done: Callable[[_Value], object],
        failed: Callable[[Exception], object],
    ) -> None:
        try:
            job.report(0)
            job.deliver = partial(done, work(yielding_progress(job.report)))
        except Cancelled:
            pass
        except Exception as error:
            job.deliver = partial(failed, error)
        self._ended.emit(job)

    def _deliver(self, job: Job) -> None:
        self._forget(job)
        deliver, job.deliver = job.deliver, None
        try:
            if deliver is not None and not job.cancelled:
                deliver()
        finally:
            self.changed.emit()

    def _forget(self, job: Job) -> None:
        if job in self._jobs:
            self._jobs.remove(job)
        self._running.discard(job)
        if not self._running:
            gc.enable()
