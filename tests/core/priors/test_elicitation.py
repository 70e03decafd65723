"""Fitted and guided priors, and the finding on asymmetry."""

import numpy as np
import pytest
from scipy import stats

from asyshrink_gui import denoise
from asyshrink_gui.core.priors.elicitation import best_family, fit_level
from asyshrink_gui.core.priors.registry import ASYMMETRIC_FAMILIES, FAMILIES
from asyshrink_gui.core.review.asymmetry import asymmetry_sentence, prior_lean
from asyshrink_gui.core.studies.signals import asymmetric_coefficients, donoho_johnstone, series_of

PERIODIC = {"wavelet": "la10", "boundary": "periodic"}
SLABS = {
    "beta": ({"a": 5, "b": 1.5}, lambda random, n: 40 * random.beta(5, 1.5, n) - 20),
    "kumaraswamy": ({"a": 2, "b": 6}, lambda random, n: 40 * (1 - random.random(n) ** (1 / 6)) ** (1 / 2) - 20),
    "triangular": ({"mode": -0.6}, lambda random, n: random.triangular(-20, -12, 20, n)),
    "skew-normal": ({"tau": 8, "gamma": 3}, lambda random, n: stats.skewnorm.rvs(3, 0, 8, size=n, random_state=random)),
}


def coefficients(name, count):
    random = np.random.default_rng(6)
    return SLABS[name][1](random, count) * (random.random(count) > 0.7) + random.standard_normal(count)


def one_sided(sign):
    random = np.random.default_rng(7)
    theta = sign * asymmetric_coefficients(1024, 7, 10, 0.9, random)
    return series_of(theta, "la10"), series_of(theta + random.standard_normal(1024), "la10")


@pytest.mark.parametrize("name", SLABS)
def test_the_fit_recovers_known_parameters(name):
    fit = fit_level(FAMILIES[name], coefficients(name, 40_000), 20, usual_alpha=0.9, fixed={})
    assert fit.alpha == pytest.approx(0.7, abs=0.02)
    assert {key: fit.shape[key] for key in SLABS[name][0]} == pytest.approx(SLABS[name][0], rel=0.15)


@pytest.mark.parametrize("name", ["triangular", "skew-normal"])
def test_the_true_family_is_named(name):
    d = coefficients(name, 40_000)
    fits = [[fit_level(family, d, 20, 0.9, {})] for family in ASYMMETRIC_FAMILIES]
    assert best_family(ASYMMETRIC_FAMILIES, fits) == (FAMILIES[name], True)


def test_the_fit_is_steady_on_few_coefficients():
    for d in np.random.default_rng(1).standard_normal((15, 8)):
        fit = fit_level(FAMILIES["beta"], d, np.abs(d).max(), 0.75, {})
        assert 0.4 < fit.alpha < 0.97 and 0.7 < fit.shape["a"] < 6 and 0.7 < fit.shape["b"] < 6


@pytest.mark.parametrize("name", SLABS)
def test_a_fitted_prior_follows_data_that_the_preset_leans_against(name):
    y = one_sided(-1)[1]
    preset, fitted = (denoise(y, name, elicitation=way, **PERIODIC) for way in ("preset", "fitted"))
    assert all(prior_lean(level.prior) < -0.3 for level in fitted.curve.levels[-3:])
    assert any("leans against" in note for note in preset.notes)
    assert not any("leans against" in note for note in fitted.notes)
    assert any("four families" in note for note in fitted.notes)


@pytest.mark.parametrize("name", ["beta", "kumaraswamy"])
def test_fitting_pays_where_the_preset_all_but_rules_out_the_truth(name):
    truth, y = one_sided(-1)
    preset, fitted = (denoise(y, name, elicitation=way, **PERIODIC) for way in ("preset", "fitted"))
    assert np.mean((fitted.smoothed - truth) ** 2) < 0.8 * np.mean((preset.smoothed - truth) ** 2)


def test_what_the_user_sets_is_not_fitted():
    levels = denoise(one_sided(1)[1], "beta", elicitation="fitted", b=2, levels={7: {"alpha": 0.5}}).curve.levels
    assert {level.prior.b for level in levels} == {2}
    assert [level.index for level in levels if level.alpha == 0.5] == [7]


@pytest.mark.parametrize("name", SLABS)
def test_the_answers_set_the_lean_and_the_sparsity(name):
    def level(**answers):
        return denoise(one_sided(1)[1], name, elicitation="guided", **answers).curve.levels[2]

    leans = [prior_lean(level(lean=lean).prior) for lean in (-1, -0.4, 0, 0.4, 1)]
    assert leans == sorted(leans) and leans[0] < -0.4 and abs(leans[2]) < 0.02 and leans[4] > 0.4
    assert level(detail="little").alpha > level(detail="some").alpha > level(detail="much").alpha


def test_the_sentence_says_which_way_the_coefficients_lean():
    symmetric = donoho_johnstone("doppler", 1024) + np.random.default_rng(0).standard_normal(1024)
    for y, words in [(one_sided(1)[1], "lean positive"), (one_sided(-1)[1], "lean negative"), (symmetric, "no clear")]:
        assert words in asymmetry_sentence(denoise(y, "sure", **PERIODIC).curve.levels)
