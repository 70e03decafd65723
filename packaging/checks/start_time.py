"""How long the bundle takes to show its first window, beside the same from source."""

import statistics
import time

from running import Failure

from checks.installed import Installed
from checks.running_app import MAIN_TITLE, started
from checks.screen import Screen

_STARTS = 7
_MAX_RATIO = 1.5


def compare_starts(bundle: Installed, source: Installed, screen: Screen) -> None:
    # In turns, so that both meet the same load. The first turn only fills the caches.
    turns = [(_seconds_to_window(bundle, screen), _seconds_to_window(source, screen)) for _ in range(_STARTS + 1)]
    bundled, plain = (statistics.median(times) for times in zip(*turns[1:], strict=True))
    print(f"Median of {_STARTS} starts: bundle {bundled:.2f} s, source {plain:.2f} s, ratio {bundled / plain:.2f}")
    if bundled > _MAX_RATIO * plain:
        raise Failure(f"The bundle should start within {_MAX_RATIO} times the start from source.")


def _seconds_to_window(app: Installed, screen: Screen) -> float:
    begun = time.perf_counter()
    with started(app, screen) as running:
        main = running.window(MAIN_TITLE)
        seconds = time.perf_counter() - begun
        running.quit(main)
    return seconds
