import numpy as np
import pytest

from asyshrink_gui.core.splines import SplineBasis


@pytest.mark.parametrize("intervals", [1, 2, 7, 150])
@pytest.mark.parametrize("with_hole", [False, True])
def test_the_fit_and_its_variances_are_those_of_the_dense_normal_equations(intervals, with_hole):
    random = np.random.default_rng(intervals)
    shares = np.sort(random.random(500))
    shares = shares[np.abs(shares - 0.5) > 0.1 * with_hole]
    values, weights = random.normal(size=len(shares)), random.lognormal(size=len(shares))
    basis = SplineBasis(shares, intervals)
    design, differences = basis.matrix.toarray(), np.diff(np.eye(intervals + 3), 3, axis=0)
    inverse = np.linalg.inv(design.T * weights @ design + 0.3 * differences.T @ differences)
    assert design @ basis.fit(values, weights, 0.3) == pytest.approx(
        design @ inverse @ design.T @ (weights * values), abs=1e-6
    )
    everywhere = SplineBasis(np.linspace(0, 1, 41), intervals)
    at = everywhere.matrix.toarray()
    assert everywhere.variances(basis.covariance(weights, 0.3)) == pytest.approx(np.diag(at @ inverse @ at.T), rel=1e-4)
