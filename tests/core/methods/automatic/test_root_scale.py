import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d

from asyshrink_gui import denoise
from asyshrink_gui.project.description import methods_paragraph

X = np.arange(2048)


def spectrum(seed, width=3, floor=5):
    """The expected counts of a spectrum whose lines are up to some hundred times its floor."""
    random = np.random.default_rng(seed)
    lines = zip(random.uniform(50, 2000, 12), np.geomspace(30, 3000, 12), strict=True)
    return floor + 20 * np.exp(-X / 600) + sum(size * np.exp(-(((X - at) / width) ** 2) / 2) for at, size in lines)


def counted(truth, seed):
    return np.random.default_rng(100 + seed).poisson(truth).astype(float)


def error_bars(source, counts, truth):
    return {"none": None, "counts": np.sqrt(np.maximum(counts, 1)), "truth": np.sqrt(truth)}[source]


def on_roots(result):
    return "square roots were smoothed" in methods_paragraph(result)


@pytest.mark.parametrize("width", [2, 10])
@pytest.mark.parametrize("source", ["none", "counts", "truth"])
def test_counts_beat_the_best_filter_and_keep_their_total_inside_an_honest_band(source, width):
    ours, best, covered, totals = [], [], [], []
    for seed in range(4):
        truth = spectrum(seed, width)
        counts = counted(truth, seed)
        result = denoise(counts, errors=error_bars(source, counts, truth), band=0.95)
        filtered = [gaussian_filter1d(counts, each) for each in np.geomspace(0.2, 10, 20)]
        ours.append(np.mean((result.smoothed - truth) ** 2))
        best.append(min(np.mean((each - truth) ** 2) for each in filtered))
        covered.append(np.mean((result.lower <= truth) & (truth <= result.upper)))
        totals.append(result.smoothed[truth < 20].sum() / truth[truth < 20].sum())
    assert np.mean(ours) < 0.8 * np.mean(best)
    assert 0.92 < np.mean(covered) < 0.998
    # Weights from the counts themselves would favour the low ones, and lose about one count in ten.
    assert np.mean(totals) == pytest.approx(1, abs=0.015)


def test_the_noise_is_given_on_the_scale_of_the_data():
    truth = spectrum(0, 10)
    result = denoise(counted(truth, 0))
    assert on_roots(result)
    assert result.noise == "varying"
    assert result.sigma == pytest.approx(np.sqrt(truth.mean()), rel=0.12)


@pytest.mark.parametrize(("gain", "offset"), [(1e-6, 0), (3, -1000), (-1, 0)])
def test_a_gain_and_an_offset_do_the_same_to_the_curve(gain, offset):
    counts = counted(spectrum(1, 10), 1)
    changed = denoise(gain * counts + offset)
    assert on_roots(changed)
    np.testing.assert_allclose((changed.smoothed - offset) / gain, denoise(counts).smoothed, atol=0.1)


@pytest.mark.parametrize("size", [np.full(2048, 8), np.linspace(2, 20, 2048)])
def test_noise_that_does_not_follow_the_signal_keeps_the_scale(size):
    values = spectrum(2, 10) + size * np.random.default_rng(0).standard_normal(2048)
    assert not on_roots(denoise(values))
    assert not on_roots(denoise(values, errors=size))
