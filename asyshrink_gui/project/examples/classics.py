"""The test signals of the literature, and the two recordings that come with PyWavelets."""

import numpy as np
import pywt

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.options import DEFAULT_WAVELET
from asyshrink_gui.core.studies.signals import asymmetric_coefficients, donoho_johnstone
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.transform import Decimated
from asyshrink_gui.project.examples.simulated import Values

_COUNT = 2048
_SIGNAL_TO_NOISE = 4


def _with_noise(truth: Floats) -> Values:
    noise = np.random.default_rng(2).standard_normal(len(truth)) * truth.std() / _SIGNAL_TO_NOISE
    return np.arange(1, len(truth) + 1) / len(truth), truth + noise, truth


def benchmark(name: str) -> Values:
    return _with_noise(donoho_johnstone(name, _COUNT))


def asymmetric() -> Values:
    """A signal whose coefficients are one-sided under the default wavelet and ends, and sparser when fine."""
    random = np.random.default_rng(3)
    transform = Decimated(np.zeros(_COUNT), find_wavelet(DEFAULT_WAVELET), depths=7, periodic=False)
    sizes = [(len(level.values), 10 * 1.3**level.depth, 1 - level.depth / 20) for level in transform.details]
    details = [asymmetric_coefficients(count, 7, m, alpha, random) for count, m, alpha in sizes]
    return _with_noise(transform.synthesise(details[::-1]))


def ecg() -> Values:
    y = pywt.data.ecg().astype(float)
    return np.arange(1.0, len(y) + 1), y, None


def el_nino() -> Values:
    year, anomaly = pywt.data.nino()
    return np.array(year, float), np.array(anomaly, float), None
