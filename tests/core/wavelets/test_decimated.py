import numpy as np
import pytest

from asyshrink_gui.core.wavelets import transform
from asyshrink_gui.core.wavelets.catalogue import find_wavelet


@pytest.mark.parametrize("periodic", [False, True])
@pytest.mark.parametrize(("name", "count"), [("haar", 301), ("sym8", 256), ("db10", 333), ("la10", 300)])
def test_two_threads_give_the_coefficients_of_one(name, count, periodic, monkeypatch):
    values = np.random.default_rng(0).standard_normal(count)
    expected = transform.Decimated(values, find_wavelet(name), 4, periodic)
    monkeypatch.setattr(transform, "MIN_FOR_A_THREAD", 0)
    found = transform.Decimated(values, find_wavelet(name), 4, periodic)
    np.testing.assert_allclose(found.approximation, expected.approximation, atol=1e-12)
    for ours, theirs in zip(found.details, expected.details, strict=True):
        np.testing.assert_allclose(ours.values, theirs.values, atol=1e-12)
