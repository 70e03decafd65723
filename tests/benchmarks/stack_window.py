"""A stack of 1,000 spectra of 1,000 points in the window. Run it on a real or a virtual screen."""

import os
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from measure import report
from window import longest_stall

from asyshrink_gui.gui.commands.stack_commands import smooth_together
from asyshrink_gui.gui.shell.application import start

COUNT, POINTS = 1000, 1000


def write_reaction(path):
    x, left = np.linspace(400, 700, POINTS), np.exp(-np.arange(COUNT) / 300)
    first, second = (np.exp(-0.5 * ((x - centre) / 15) ** 2) for centre in (505, 540))
    ys = np.outer(first, left) + np.outer(second, 1 - left) + np.random.default_rng(0).normal(0, 0.05, (POINTS, COUNT))
    names = ",".join(["Wavelength (nm)", *(f"t={second} s" for second in range(COUNT))])
    np.savetxt(path, np.c_[x, ys], "%.5f", ",", header=names, comments="")


def main(folder):
    os.environ["XDG_DATA_HOME"] = str(folder)
    write_reaction(folder / "reaction.csv")
    _, window = start([])
    session = window.session
    longest_stall(window, lambda: None)  # the start itself
    for what, action in (
        ("opening the file", partial(window.opening.open, [folder / "reaction.csv"])),
        ("smoothing together", partial(smooth_together, session)),
        ("moving the slider", partial(session.adjust, "", smoothing=0.3)),
    ):
        report(f"longest stall, {what}", longest_stall(window, action), 100, " ms")
    window.close_without_asking()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
