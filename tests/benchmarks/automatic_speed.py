"""Time, memory and responsiveness of the automatic method: python tests/benchmarks/automatic_speed.py."""

import resource
import sys
import threading
import time
from functools import partial

import numpy as np
import pywt
from measure import best_seconds, report

from asyshrink_gui import denoise
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.progress import Cancelled

LONGEST = 10_000_000


def series(count):
    values = np.random.default_rng(0).standard_normal(count)
    for start in range(0, count, 2**16):
        x = np.arange(start, min(start + 2**16, count)) / count
        values[start : start + 2**16] += 10 * np.sqrt(x * (1 - x)) * np.sin(6 / (x + 0.05)) + 3 * (x > 0.6)
    return values


def watched(values, **options):
    """Return the seconds taken, the longest wait for progress, and the longest stall of another thread."""
    reports, ticks, finished = [time.perf_counter()], [], threading.Event()

    def tick():
        while not finished.wait(0.002):
            ticks.append(time.perf_counter())

    ticker = threading.Thread(target=tick)
    ticker.start()
    smooth(values, None, make_settings(options), lambda _: reports.append(time.perf_counter()))
    reports.append(time.perf_counter())
    finished.set()
    ticker.join()
    return reports[-1] - reports[0], np.diff(reports).max(), np.diff(ticks).max()


def cancel_delay(values, after):
    deadline = time.perf_counter() + after

    def progress(_):
        if time.perf_counter() > deadline:
            raise Cancelled

    try:
        smooth(values, None, make_settings({}), progress)
    except Cancelled:
        return time.perf_counter() - deadline
    raise AssertionError("the work ended before it was cancelled")


def peak_gigabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9


def main():
    short = series(2048)
    report("2,048 points", 1000 * best_seconds(lambda: denoise(short), repeats=10)[0], 100, " ms")
    report("2,048 points with a band", 1000 * best_seconds(lambda: denoise(short, band=0.95))[0], 100, " ms")
    waves = short + 5 * np.sin(np.arange(2048) / 4)
    report("2,048 points with a steady tone", 1000 * best_seconds(lambda: denoise(waves))[0], 100, " ms")

    long = series(2**20)
    ours, bare = best_seconds(lambda: denoise(long), lambda: pywt.iswt(pywt.swt(long, "sym8", 10), "sym8"), repeats=3)
    report("2^20 points", ours, unit=" s")
    report("2^20 points, over pywt.swt plus iswt", ours / bare, 2)
    errors, x = (
        np.random.default_rng(1).lognormal(0, 0.5, 2**20),
        np.cumsum(np.random.default_rng(2).exponential(1, 2**20)),
    )
    plain, *others = best_seconds(
        *(partial(denoise, long, **options) for options in ({}, {"errors": errors}, {"x": x})), repeats=1
    )
    for name, seconds in zip(("error bars", "uneven x"), others, strict=True):
        report(f"2^20 points with {name}, over that without", seconds / plain, 3)

    longest = series(LONGEST)
    seconds, silence, stall = watched(longest)
    report("ten million points", seconds, unit=" s")
    report("ten million points, time per point over that at 2^20", seconds / LONGEST / (ours / 2**20), 1.5)
    report("longest wait for progress", silence, 0.25, " s")
    report("longest stall of another thread", 1000 * stall, 50, " ms")
    report("peak memory of the process", peak_gigabytes(), 2, " GB")
    delays = [cancel_delay(longest, share * seconds) for share in (0.01, 0.04, 0.3)]
    report("longest wait for Cancel", max(delays), 0.5, " s")

    longest[::20] = np.nan
    seconds, silence, _ = watched(longest, band=0.95)
    report("ten million points with 5% gaps and a band", seconds, unit=" s")
    report("longest wait for progress", silence, 0.5, " s")
    report("peak memory of the process", peak_gigabytes(), 2, " GB")


if __name__ == "__main__":
    main()
