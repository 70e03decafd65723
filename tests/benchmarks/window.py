"""How responsive the window is. Run it on a real or a virtual screen (xvfb-run); it reads memory on Linux."""

import compileall
import gc
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from measure import best_seconds, report
from PySide6.QtCore import QEventLoop, Qt, QTimer

from asyshrink_gui.gui.commands.save import close_file
from asyshrink_gui.gui.shell.application import start
from asyshrink_gui.gui.views import catalogue

# Each start ends when its window has been painted.
QUIT_ON_PAINT = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
class Watcher(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, lambda: os._exit(0))
        return False
watcher = Watcher()
painted.installEventFilter(watcher)
application.exec()
"""
BARE = "import pyqtgraph as pg; application = pg.mkQApp(); window = pg.plot([1, 3, 2]); painted = window.viewport()"
OURS = (
    "import asyshrink_gui.cli; from asyshrink_gui.gui.shell.application import start; application, painted = start([])"
)


def longest_stall(window, action):
    """Run an action until all work is done; return the longest time, in ms, that the GUI thread was away."""
    loop, timer, ticks = QEventLoop(), QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer), [time.perf_counter()]
    idle = []

    def tick():
        ticks.append(time.perf_counter())
        idle.append(not any(job_queue.current for job_queue in window.session.job_queues))
        if idle[-20:] == [True] * 20:
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    QTimer.singleShot(0, action)
    loop.exec()
    return 1000 * np.diff(ticks).max()


def resident_megabytes():
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def signal(count):
    return 10 * np.sin(np.linspace(0, 60, count)) + np.random.default_rng(0).standard_normal(count)


def write_log(path, count):
    times = np.datetime_as_string(np.datetime64("2024-01-01T00:00:00") + np.arange(count))
    path.write_text("time,value\n" + "".join(f"{t},{v:.4f}\n" for t, v in zip(times, signal(count), strict=True)))


def frame_times(application, figure):
    times = []
    for frame in range(40):
        begun = time.perf_counter()
        figure.navigator.pan(0, 0.01 if frame % 20 < 10 else -0.01)
        figure.viewport().repaint()
        application.processEvents()
        times.append(1000 * (time.perf_counter() - begun))
    return times


def main(folder):
    os.environ["XDG_DATA_HOME"] = str(folder)
    compileall.compile_dir(Path(catalogue.__file__).parents[2], quiet=1)  # as installing does, and did for pyqtgraph
    starts = (
        partial(subprocess.run, [sys.executable, "-c", code + QUIT_ON_PAINT], check=True) for code in (BARE, OURS)
    )
    bare, ours = best_seconds(*starts, repeats=7)
    report("first window of bare pyqtgraph", bare, unit=" s")
    report("our first window over that", ours / bare, 1.3)

    write_log(folder / "small.csv", 100_000)
    write_log(folder / "million.csv", 10**6)
    np.save(folder / "long.npy", signal(10**7))
    application, window = start([])
    stall, close = partial(longest_stall, window), partial(close_file, window.context)
    stall(lambda: None)
    memory = []
    for _ in range(50):
        stall(partial(window.opening.open, [folder / "small.csv"]))
        stall(close)
        memory.append(resident_megabytes())
    report("memory after opening and closing 10 files", memory[9], unit=" MB")
    report("after 50 files, over that", memory[-1] / memory[9], 1.1)

    for name in ("million.csv", "long.npy"):
        report(
            f"longest stall, opening and smoothing {name}",
            stall(partial(window.opening.open, [folder / name])),
            100,
            " ms",
        )
        for tab in (catalogue.SPECTRUM, catalogue.COEFFICIENTS, catalogue.RULE, catalogue.DATA, catalogue.SIGNAL):
            report(
                f"  changing to {catalogue.TABS[tab][0]}", stall(partial(window.tabs.setCurrentIndex, tab)), 100, " ms"
            )
    figure = window.tabs.current_view().figure
    for share in (0.9, 0.01, 0.0001):
        figure.reset_zoom()
        figure.zoom_by(share)
        report(
            f"panning {share:.2%} of 10^7 points, median frame", np.median(frame_times(application, figure)), 33, " ms"
        )
    report(
        "longest stall, changing to the beta prior",
        stall(partial(window.session.adjust, "", method="beta")),
        100,
        " ms",
    )
    window.close_without_asking()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
