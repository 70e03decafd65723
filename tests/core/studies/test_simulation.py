from dataclasses import replace

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.studies import simulation
from asyshrink_gui.core.studies.simulation import STUDIES, Case, Rival, Study, replay, run_study

ASYMMETRIC = ["beta", "kumaraswamy", "triangular", "skew-normal"]


def test_study_1_ranks_and_scores_the_rules_as_the_paper_does():
    scores = run_study(replace(STUDIES[1], signals=("weak",), sizes=(2048,), snrs=(3,), replications=30))
    amse = {score.method: score.summary()[0] for score in scores}
    assert min(amse, key=amse.get) == "beta"
    assert all(amse[name] < amse["symmetric-beta"] for name in ASYMMETRIC)
    printed = {
        "symmetric-beta": 0.1522,
        "beta": 0.0611,
        "kumaraswamy": 0.0663,
        "triangular": 0.0798,
        "skew-normal": 0.0767,
    }
    assert {name: amse[name] for name in printed} == pytest.approx(printed, rel=0.15)


def test_a_seed_fixes_each_case_whatever_else_the_study_holds():
    study = Study(("weak", "blocks"), (128,), (3,), ("sure", "beta"), replications=3, seed=4)
    table = [score.summary() for score in run_study(study)]
    assert [score.summary() for score in run_study(study)] == table
    assert run_study(replace(study, signals=("blocks",), methods=("beta",)))[0].summary() == table[3]
    assert run_study(replace(study, seed=5))[0].summary() != table[0]


def test_the_replayed_estimates_are_those_that_were_scored():
    study = Study(("doppler",), (256,), (9,), ("triangular",), replications=4)
    truth, estimates = replay(study, Case("doppler", 256, 9), Rival("triangular"))
    (score,) = run_study(study)
    assert np.mean((estimates - truth) ** 2, axis=1) == pytest.approx(score.squared, rel=1e-4)
    assert np.median(np.abs(estimates - truth), axis=1) == pytest.approx(score.absolute, rel=1e-4)


@pytest.mark.parametrize(
    ("rival", "options"),
    [
        (Rival("beta", {"a": 2, "b": 3, "beta": 1}), {"a": 2, "b": 3, "beta": 1}),
        (Rival("skew-normal", {"gamma": -1}), {"gamma": -1, "tau": 8}),
        (Rival("triangular", fitted=True), {"elicitation": "fitted"}),
    ],
)
def test_an_own_prior_and_wavelet_score_as_denoise_does(rival, options):
    study = Study(("blocks",), (128,), (3,), (), replications=2, wavelet="haar", priors=(rival,))
    (score,) = run_study(study)
    for draw, error in zip(simulation._draws(study, score.case), score.squared, strict=True):
        smoothed = denoise(draw.noisy, rival.method, wavelet="haar", boundary="periodic", **options).smoothed
        assert error == pytest.approx(np.mean((smoothed - draw.truth) ** 2))


def test_in_study_1_the_true_prior_beats_the_preset_and_its_mirror_image():
    priors = (Rival("beta", {"a": 20, "b": 1}), Rival("beta", {"a": 1, "b": 20}), Rival("beta", fitted=True))
    scores = run_study(Study(("strong",), (512,), (3,), ("beta",), replications=10, priors=priors))
    true, mirrored, fitted, preset = (score.summary()[0] for score in scores)
    assert max(true, fitted) < preset < mirrored


@pytest.mark.parametrize(
    ("method", "options", "cause"),
    [
        ("sure", {"fitted": True}, "not a prior"),
        ("beta", {"tau": 1}, "no setting"),
        ("beta", {"m": 1e300}, "out of all proportion"),
        ("beta", {"fitted": "perhaps"}, "true or false"),
    ],
)
def test_a_bad_prior_is_refused(method, options, cause):
    with pytest.raises(ValueError, match=cause):
        Rival.from_options(method, options)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"sizes": (500,)}, "power of two"),
        ({"methods": ()}, "at least one"),
        ({"snrs": (0,)}, "snr"),
        ({"wavelet": "bior2.2"}, "not an orthogonal wavelet"),
    ],
)
def test_a_bad_design_is_refused(change, cause):
    with pytest.raises(ValueError, match=cause):
        replace(STUDIES[2], **change)
