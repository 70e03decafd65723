"""The rival methods, against their definitions and against the R packages."""

import numpy as np
import pytest
from scipy import integrate, stats

from asyshrink_gui import denoise
from asyshrink_gui.core.methods import cauchy, thresholds
from asyshrink_gui.core.studies.signals import donoho_johnstone
from tests.core.peer_cases import peer_cases

Y = donoho_johnstone("bumps", 1000) + np.random.default_rng(0).standard_normal(1000)


@pytest.mark.parametrize(
    ("method", "wavelet", "peer"),
    [("cv", "la10", "wavethresh_cv"), ("sure", "la10", "wavethresh_sure"), ("cauchy", "sym4", "ebayesthresh_cauchy")],
)
def test_is_a_fair_rival_on_the_draws_that_r_was_given(method, wavelet, peer):
    ratios = []
    for noise, truth, draws, peers in peer_cases():
        if noise == "white":
            smoothed = [denoise(y, method, wavelet=wavelet, boundary="periodic").smoothed for y in draws]
            ratios.append(np.mean((smoothed - truth) ** 2) / peers[peer])
    assert stats.gmean(ratios) <= 1.1


@pytest.mark.parametrize(("method", "matlab"), [("universal", 3.7169), ("minimax", 2.2163)])
@pytest.mark.parametrize("kind", ["soft", "hard"])
def test_fixed_thresholds_are_those_in_matlabs_manual(method, matlab, kind):
    for level in denoise(Y, method, threshold=kind).curve.levels:
        assert level.threshold == pytest.approx(matlab, abs=1e-4)
        kept = np.where(
            np.abs(level.before) > matlab, level.before - (kind == "soft") * matlab * np.sign(level.before), 0
        )
        assert level.after == pytest.approx(kept, abs=1e-4)


def test_sure_minimises_steins_estimate():
    d = np.random.default_rng(1).standard_normal(200) + np.r_[np.full(60, 4.0), np.zeros(140)]
    candidates = np.abs(d)[np.abs(d) < np.sqrt(2 * np.log(200))]
    risks = [200 - 2 * np.sum(np.abs(d) <= t) + np.sum(np.minimum(np.abs(d), t) ** 2) for t in candidates]
    assert thresholds.sure_threshold(d) == pytest.approx(candidates[np.argmin(risks)])


def test_fdr_keeps_what_benjamini_and_hochberg_keep():
    levels = denoise(Y, "fdr", q=0.1).curve.levels
    before, after = (np.concatenate([getattr(level, side) for level in levels]) for side in ("before", "after"))
    assert np.array_equal(after != 0, stats.false_discovery_control(2 * stats.norm.sf(np.abs(before))) <= 0.1)


def test_lpm_is_the_larger_mode_of_its_posterior():
    shrink = denoise(Y, "lpm").curve.levels[0].shrink
    theta = np.linspace(1, 10, 90_001)
    mode = theta[np.argmax(-((5 - theta) ** 2) / 2 - 3 * np.log(theta))]  # the prior is |θ|^(1 − 2k), k = 2
    assert shrink(np.array([-5, 3.4, 5])) == pytest.approx([-mode, 0, mode], abs=1e-4)


def test_block_james_stein_keeps_or_drops_a_block_as_one():
    shrink = denoise(Y, "block-js").curve.levels[0].shrink  # blocks of ⌊log 1000⌋ = 6
    d = np.array([10, 1, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0.0])
    assert shrink(d) == pytest.approx(np.r_[d[:6] * (1 - 4.50524 * 6 / 101), np.zeros(6)])
    assert shrink(np.repeat(d, 2), 2) == pytest.approx(np.repeat(shrink(d), 2))


@pytest.mark.parametrize(("weight", "d"), [(0.1, 3.5), (0.5, 2.5), (0.02, 9.0)])
def test_cauchy_gives_the_posterior_median(weight, d):
    def joint(theta):
        slab = (1 - abs(theta) * stats.norm.sf(abs(theta)) / stats.norm.pdf(theta)) / np.sqrt(2 * np.pi)
        return weight * slab * stats.norm.pdf(d - theta)

    median = cauchy.posterior_median(weight, np.array([d]), cauchy.threshold_of_weight(weight))[0]
    total = integrate.quad(joint, -10, 20, points=[0, d])[0] + (1 - weight) * stats.norm.pdf(d)
    assert integrate.quad(joint, median, 20)[0] / total == pytest.approx(0.5, abs=1e-3)
