import numpy as np
import pytest

from asyshrink_gui.core.priors.histogram import weighted_points


@pytest.mark.parametrize("count", [50, 5000, 100_000])
@pytest.mark.parametrize("spread", [0, 30, 1e4])
def test_the_points_keep_the_count_and_the_moments(count, spread):
    random = np.random.default_rng(0)
    d = random.standard_normal(count) + spread * random.exponential(size=count) * (random.random(count) < 0.1)
    points, counts = weighted_points(d)
    assert len(points) <= 96 and counts.sum() == pytest.approx(count)
    assert counts @ points / count == pytest.approx(d.mean(), rel=5e-3, abs=1e-3)
    assert counts @ points**2 / count == pytest.approx(np.mean(d**2), rel=0.01)
