"""How fast long files open, and how time and memory grow: python tests/benchmarks/reading.py."""

import gc
import tempfile
import threading
import time
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
from measure import best_seconds, report

from asyshrink_gui.files import Column, ImportOptions, preview_file, read_file, write_table
from asyshrink_gui.progress import no_progress, yielding_progress

ROWS = 1_000_000
# The columns, how a number is written, and the separator.
PLAIN = {
    "one column": (1, "%.4f", ","),
    "decimals and commas": (2, "%.4f", ","),
    "17 digits and tabs": (2, "%.17g", "\t"),
    "exponents": (2, "%.6e", ","),
    "NumPy's own format": (2, "%.18e", " "),
    "padded columns": (2, "%12.5f", " "),
}


def write_log(path, rows):
    """Write a timestamp and a value of four decimals on each row."""
    times = np.datetime64("2020-01-01T00:00:00") + np.arange(rows)
    values = np.random.default_rng(0).normal(20, 5, rows).round(4)
    write_table(path, [Column("time", times), Column("value", values)])
    return path


def loadtxt(path):
    return np.loadtxt(path, delimiter=",", skiprows=1, dtype=[("time", "datetime64[s]"), ("value", float)])


def peak_megabytes(call):
    gc.collect()
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def longest_stall(call):
    """Return the longest wait of this thread, in seconds, while another makes the call."""
    worker = threading.Thread(target=call)
    longest, last = 0.0, time.perf_counter()
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        now = time.perf_counter()
        longest, last = max(longest, now - last), now
    return longest


def compare_plain_numbers(folder):
    table = np.column_stack([np.arange(ROWS) / 1000, np.random.default_rng(0).normal(20, 5, ROWS)])
    for name, (columns, form, between) in PLAIN.items():
        np.savetxt(path := folder / "plain.txt", table[:, -columns:], form, between)
        peer = partial(np.loadtxt, path, delimiter=between.strip(" ") or None, ndmin=2)
        assert np.array_equal(read_file(path).series[-1].y, peer()[:, -1])
        ours, theirs = best_seconds(partial(read_file, path), peer)
        report(f"a million rows of {name}, as a ratio to numpy.loadtxt", ours / theirs, limit=1.5)


def main():
    with tempfile.TemporaryDirectory() as folder:
        compare_plain_numbers(Path(folder))
        short, long = (write_log(Path(folder) / f"{rows}.csv", rows) for rows in (ROWS, 10 * ROWS))
        (series,), peer = read_file(short).series, loadtxt(short)
        assert np.array_equal(series.x, peer["time"]) and np.array_equal(series.y, peer["value"])
        read_short, read_long = partial(read_file, short), partial(read_file, long)

        ours, theirs = best_seconds(read_short, partial(loadtxt, short))
        report("open a million rows of timestamp and value", ours, unit=" s")
        report("numpy.loadtxt on the same file", theirs, unit=" s")
        report("ratio to numpy.loadtxt", ours / theirs, limit=2)

        small, large = best_seconds(read_short, read_long, repeats=3)
        report("time for ten times the rows, as a ratio", large / small, limit=12)
        small, large = peak_megabytes(read_short), peak_megabytes(read_long)
        report("peak memory for a million rows", small, unit=" MB")
        report("memory for ten times the rows, as a ratio", large / small, limit=12)

        stall = longest_stall(partial(read_long, progress=yielding_progress(no_progress)))
        report("longest stall of another thread, ten million rows", 1e3 * stall, 100, " ms")
        (preview,) = best_seconds(partial(preview_file, long, ImportOptions()))
        report("preview of ten million rows", 1e3 * preview, unit=" ms")


if __name__ == "__main__":
    main()
