import numpy as np
import pytest
import pywt

from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.decimated import double, halve


@pytest.mark.parametrize("mode", ["symmetric", "periodization"])
@pytest.mark.parametrize("name", ["haar", "db2", "coif1", "sym8", "db9", "la10", "dmey", "coif17"])
@pytest.mark.parametrize("count", [100, 2**13, 2**13 + 1, 2**14 + 62, 50_003])
def test_a_level_equals_that_of_pywavelets(count, name, mode):
    random, wavelet = np.random.default_rng(count), find_wavelet(name)
    values = random.standard_normal(count)
    expected = pywt.dwt(values, wavelet, mode)
    np.testing.assert_allclose(halve(values, wavelet, mode), expected, rtol=0, atol=1e-13)
    bands = random.standard_normal(np.shape(expected))
    np.testing.assert_allclose(double(*bands, wavelet, mode), pywt.idwt(*bands, wavelet, mode), rtol=0, atol=1e-13)


@pytest.mark.parametrize("count", [100, 20_000])
def test_read_only_and_reversed_arrays_are_accepted(count):
    values = np.random.default_rng(0).standard_normal(count)
    expected = pywt.dwt(values[::-1].copy(), "sym8")
    values.flags.writeable = False
    np.testing.assert_allclose(halve(values[::-1], find_wavelet("sym8"), "symmetric"), expected, atol=1e-13)
