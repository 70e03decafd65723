"""The fitted measures and their errors, against lmfit's fit of the true model."""

import numpy as np
import pytest
from lmfit import models

from tests.core.measures.peaks.spectra import FLOOR, NOISE, X, listed

# lmfit's amplitude is the area.
CASES = {
    "gaussian": (models.GaussianModel, {"sigma": 0.5}),
    "lorentzian": (models.LorentzianModel, {"sigma": 0.5}),
    "voigt": (models.VoigtModel, {"sigma": 0.35, "gamma": 0.25}),
    "tailing": (models.ExponentialGaussianModel, {"sigma": 0.35, "gamma": 1.4}),
}


def fitted_by_lmfit(shape, y=None):
    kind, form = CASES[shape]
    model = kind(prefix="a_") + kind(prefix="b_") + models.LinearModel()
    parameters = model.make_params(slope=1 / 3, intercept=20)
    for prefix, centre, area in (("a_", 20, 100), ("b_", 22.5, 60)):
        for name, value in {"center": centre, "amplitude": area, **form}.items():
            parameters[prefix + name].set(value=value, vary=True, expr="")
    if "gamma" in form:  # the peaks of one series share their form. A tail's gamma is a rate, and a Voigt's a width
        parameters["b_gamma"].set(expr=f"a_gamma * (b_sigma / a_sigma) ** {1 if shape == 'voigt' else -1}")
    return model.eval(parameters, x=X) if y is None else model.fit(y, parameters, x=X)


@pytest.mark.parametrize("shape", CASES)
@pytest.mark.parametrize("is_named", [False, True])
def test_the_shape_is_recognised_and_the_measures_agree(shape, is_named):
    y = fitted_by_lmfit(shape) + 0.3 * NOISE
    theirs, ours = fitted_by_lmfit(shape, y), listed(y, peak_shape=shape if is_named else None)
    assert [peak.shape for peak in ours] == [shape] * 2
    fine = np.linspace(15, 30, 150_001)
    for prefix, peak in zip(("a_", "b_"), ours, strict=True):
        area, profile = theirs.params[prefix + "amplitude"], theirs.eval_components(x=fine)[prefix]
        assert abs(peak.area - area.value) < 1.5 * peak.area_error and 0.8 < peak.area_error / area.stderr < 2
        assert abs(peak.position - fine[profile.argmax()]) < 1.5 * peak.position_error
        assert abs(peak.height - profile.max()) < 1.5 * peak.height_error
        assert abs(peak.width - np.ptp(fine[profile > profile.max() / 2])) < 1.5 * peak.width_error


def test_a_fronting_peak_is_a_tailing_one_in_a_mirror():
    y = fitted_by_lmfit("tailing") - FLOOR + 0.3 * NOISE
    tailing, fronting = listed(y), listed(y[::-1])[::-1]
    assert [peak.shape for peak in fronting] == ["fronting"] * 2
    for one, other in zip(tailing, fronting, strict=True):
        assert abs(one.area - other.area) < one.area_error / 2
        assert abs(one.position - (50 - other.position)) < one.position_error / 2
