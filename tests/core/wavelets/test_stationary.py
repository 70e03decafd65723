import numpy as np
import pytest
import pywt

from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.stationary import circular, filtered, merge, split


@pytest.mark.parametrize("name", ["haar", "db2", "sym8", "coif5"])
def test_details_are_those_of_pywavelets_up_to_a_shift(name):
    values = np.random.default_rng(0).standard_normal(256)
    smooth = values
    for depth, (_, expected) in enumerate(pywt.swt(values, name, 4)[::-1], 1):
        smooth, details = split(smooth, find_wavelet(name), depth)
        assert min(np.abs(np.roll(details, shift) - expected).max() for shift in range(256)) < 1e-10


@pytest.mark.parametrize("count", [8, 37, 70_001])
@pytest.mark.parametrize(("name", "depth"), [("haar", 1), ("db3", 3), ("sym8", 1), ("sym8", 16), ("db38", 2)])
def test_merge_undoes_split_at_any_length(count, name, depth):
    values, wavelet = np.random.default_rng(1).standard_normal(count), find_wavelet(name)
    assert merge(*split(values, wavelet, depth), wavelet, depth) == pytest.approx(values, abs=1e-9)


@pytest.mark.parametrize("name", ["haar", "db10", "sym8"])
def test_a_coefficient_is_centred_near_its_sample(name):
    smooth = np.eye(1, 1024, 500)[0]
    for depth in range(1, 5):
        smooth, details = split(smooth, find_wavelet(name), depth)
        assert details @ details == pytest.approx(1)
        assert abs(details**2 @ np.arange(1024) - 500) <= 2**depth / 2


@pytest.mark.parametrize("stride", [1, 3, 50_000])
def test_filtering_matches_its_definition(stride):
    random = np.random.default_rng(2)
    values, taps = random.standard_normal(40_000), random.standard_normal(13)
    expected = sum(tap * np.roll(values, (4 - place) * stride) for place, tap in enumerate(taps))
    np.testing.assert_allclose(filtered(values, taps, stride, 4), expected, atol=1e-12)


def test_read_only_and_reversed_arrays_are_accepted():
    values = np.arange(20.0)
    values.flags.writeable = False
    for view in (values, values[::-1]):
        np.testing.assert_array_equal(filtered(view, np.array([1.0, 0.0]), 2, 0), view)


def test_circular_reads_round_as_often_as_needed():
    assert circular(np.arange(3.0), -4, 5).tolist() == [2, 0, 1, 2, 0, 1, 2, 0, 1]
