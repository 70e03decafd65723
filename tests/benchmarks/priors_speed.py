"""The speed of the four priors, the table of Bayes risks and, with --studies, both simulation studies."""

import sys
from functools import partial

import numpy as np
import pywt
from measure import best_seconds, report
from skimage.restoration import denoise_wavelet

from asyshrink_gui import denoise
from asyshrink_gui.core.priors.registry import ASYMMETRIC_FAMILIES
from asyshrink_gui.core.studies.signals import donoho_johnstone
from asyshrink_gui.core.studies.simulation import STUDIES, run_study
from asyshrink_gui.gui.state.view_state import PAPER_PINS

NAMES = [family.name for family in ASYMMETRIC_FAMILIES]


def noisy(signal, count):
    return donoho_johnstone(signal, count) + np.random.default_rng(0).standard_normal(count) * 7 / 3


def bare_transform(y):
    return pywt.waverec(pywt.wavedec(y, "sym8"), "sym8")


def main():
    for signal in ("doppler", "blocks"):
        y = noisy(signal, 2**20)
        scikit_image = partial(denoise_wavelet, y, wavelet="sym8", rescale_sigma=True)
        bare, peer, *priors = best_seconds(
            partial(bare_transform, y), scikit_image, *(partial(denoise, y, name) for name in NAMES), repeats=9
        )
        report(f"{signal}, 2^20 points: wavedec + waverec", 1000 * bare, unit=" ms")
        report("  scikit-image over that", peer / bare)
        for name, seconds in zip(NAMES, priors, strict=True):
            report(f"  {name} over scikit-image", seconds / peer, 1.3)
    y = noisy("blocks", 2048)
    for name, seconds in zip(NAMES, best_seconds(*(partial(denoise, y, name) for name in NAMES)), strict=True):
        report(f"{name}, 2,048 points", 1000 * seconds, 20, " ms")
    rules = [pin.rule() for pin in PAPER_PINS]
    report("4 × 4 Bayes risks", *best_seconds(lambda: [a.bayes_risk(under=b) for a in rules for b in rules]), 1, " s")
    if "--studies" in sys.argv:
        for number, limit in ((1, 60), (2, 300)):
            report(
                f"study {number} in full", *best_seconds(partial(run_study, STUDIES[number]), repeats=1), limit, " s"
            )


if __name__ == "__main__":
    main()
