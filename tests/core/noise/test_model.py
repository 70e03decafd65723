import numpy as np
import pytest
import pywt
from scipy.linalg import toeplitz

from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.model import FREQUENCIES
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

AUTOREGRESSION = NoiseModel("correlated", 2.0, None, 0.51 / (1.49 - 1.4 * np.cos(2 * np.pi * FREQUENCIES)))


@pytest.mark.parametrize("name", ["haar", "sym4"])
@pytest.mark.parametrize("depth", [1, 2, 5])
def test_a_levels_sigma_is_that_of_its_wavelet_under_the_covariance(name, depth):
    coefficients = pywt.wavedec(np.zeros(512), name, "periodization", depth)
    coefficients[1][len(coefficients[1]) // 2] = 1
    wavelet = pywt.waverec(coefficients, name, "periodization")
    expected = 2 * np.sqrt(wavelet @ toeplitz(0.7 ** np.arange(512)) @ wavelet)
    assert AUTOREGRESSION.level_sigma(find_wavelet(name), depth) == pytest.approx(expected)


@pytest.mark.parametrize("count", [16, 256])
def test_the_spectrum_of_an_autoregression(count):
    cosine = np.cos(2 * np.pi * np.fft.rfftfreq(count))
    assert AUTOREGRESSION.spectrum(count) == pytest.approx(0.51 / (1.49 - 1.4 * cosine))


def test_the_autocorrelation_follows_from_the_spectrum():
    assert AUTOREGRESSION.autocorrelation[:20] == pytest.approx(0.7 ** np.arange(20))
