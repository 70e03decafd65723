"""A hundred spectra of 2,000 points, smoothed together in the window. Run it on a real or a virtual screen."""

import os
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from measure import report
from window import frame_times, longest_stall

from asyshrink_gui import denoise
from asyshrink_gui.gui.commands.results import select_all_series
from asyshrink_gui.gui.shell.application import start

COUNT, POINTS = 100, 2000


def spectra():
    random, x = np.random.default_rng(0), np.linspace(400, 4000, POINTS)
    heights, centres, widths = (random.uniform(*ends, (12, 1, COUNT)) for ends in ((0.2, 1), (500, 3900), (5, 60)))
    bands = heights / (1 + ((x[:, None] - centres) / widths) ** 2)
    return x, bands.sum(axis=0) + 0.02 * random.standard_normal((POINTS, COUNT))


def processor_seconds():
    return sum(os.times()[:4])


def main(folder):
    os.environ["XDG_DATA_HOME"] = str(folder)
    x, ys = spectra()
    names = ",".join(["Wavenumber", *(f"sample {place}" for place in range(COUNT))])
    np.savetxt(folder / "spectra.csv", np.c_[x, ys], "%.5f", ",", header=names, comments="")
    application, window = start([])
    stall, session = partial(longest_stall, window), window.session
    stall(partial(window.opening.open, [folder / "spectra.csv"]))
    used = processor_seconds()
    for y in ys.T[:10]:
        denoise(y, x=x, band=0.95)
    one_by_one = (processor_seconds() - used) * COUNT / 10
    report("processor time for them one by one, without a window", one_by_one, unit=" s")
    for what, action in (
        ("selecting them all", partial(select_all_series, session)),
        ("listing their peaks", partial(session.adjust, "", baseline="peaks", peaks=True)),
        (
            "giving them other settings",
            partial(session.adjust, "", smoothing=0.3, baseline=None, baseline_period=None, peaks=False),
        ),
        ("stacking them", partial(session.view.update, arrangement="stacked")),
    ):
        begun, used = time.perf_counter(), processor_seconds()
        longest = stall(action)
        seconds = time.perf_counter() - begun
        assert len(window.tabs.current_view().figure.content.members) == COUNT
        report(what, seconds, 10, " s")
        report("  processor time, with the workers', over one by one", (processor_seconds() - used) / one_by_one)
        report("  longest stall", longest, 100, " ms")
    figure = window.tabs.current_view().figure
    figure.zoom_by(0.9)
    report("panning them, median frame", np.median(frame_times(application, figure)), 100, " ms")
    window.close_without_asking()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
