"""How long work reports its progress and learns that it was cancelled."""

import time
from collections.abc import Callable

# Called with the fraction done, 0 to 1. It raises Cancelled to stop the work.
Progress = Callable[[float], None]

_RUN_SECONDS, _PAUSE_SECONDS = 0.01, 0.0001  # seconds


class Cancelled(Exception):
    """The user no longer wants the result."""


def no_progress(fraction: float) -> None:
    """Ignore progress reports."""


def sub_progress(progress: Progress, start: float, end: float) -> Progress:
    """Return the progress of a step that covers `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)


def monotonic_progress(progress: Progress) -> Progress:
    """Never step back, for work whose steps may report out of order or run twice."""
    furthest = 0.0

    def report(fraction: float) -> None:
        nonlocal furthest
        furthest = max(furthest, fraction)
        progress(furthest)

    return report


def yielding_progress(progress: Progress) -> Progress:
    """Pause now and then when progress is reported, for work that shares the interpreter with a window.

    A run of short NumPy calls drops the interpreter lock and takes it straight back. Each drop restarts the
    timer of a waiting thread, so the window could wait far longer than any single call takes.
    """
    last_pause = time.monotonic()

    def report(fraction: float) -> None:
        nonlocal last_pause
        progress(fraction)
        if time.monotonic() - last_pause > _RUN_SECONDS:
            time.sleep(_PAUSE_SECONDS)
            last_pause = time.monotonic()

    return report
