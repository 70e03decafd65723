import numpy as np
import pytest

from asyshrink_gui.core.methods.automatic.backend import Backend
from asyshrink_gui.core.methods.automatic.blend import SLOWER_RANGES, blended

RANGES = 1 + len(SLOWER_RANGES)


@pytest.mark.parametrize("count", [8, 300])
def test_equal_curves_come_out_unchanged_whatever_their_shares(count):
    random = np.random.default_rng(0)
    curve, shares = random.standard_normal((2, 1, count)), random.dirichlet(np.ones(3), (2, RANGES, count))
    result = blended(curve.repeat(3, axis=1), shares.swapaxes(2, 3), False, Backend())
    np.testing.assert_allclose(result, curve[:, 0], atol=1e-12)


def test_slow_waves_can_come_from_one_curve_and_fast_ones_from_another():
    slow, fast = np.cos(2 * np.pi * np.outer([1, 400], np.arange(1000)) / 1000)
    shares = np.zeros((1, RANGES, 2, 1000))
    shares[:, 0, 0] = shares[:, 1:, 1] = 1
    result = blended(np.array([[2 * fast + 3 * slow, 5 * fast + 7 * slow]]), shares, True, Backend())
    np.testing.assert_allclose(result[0], 2 * fast + 7 * slow, atol=0.05)


@pytest.mark.parametrize("count", [8, 300])
@pytest.mark.parametrize("periodic", [False, True])
def test_the_trainer_is_given_the_transpose(count, periodic):
    random, products = np.random.default_rng(1), []

    class Checking(Backend):
        def linear(self, values, function, transposed):
            gradient = random.standard_normal((2, count))
            products.extend([np.sum(function(values) * gradient), np.sum(values * transposed(gradient))])

    blended(random.standard_normal((2, 3, count)), random.random((2, RANGES, 3, count)), periodic, Checking())
    assert products[0] == pytest.approx(products[1])
