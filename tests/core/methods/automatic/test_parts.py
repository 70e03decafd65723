"""The parts of the automatic method, each against an independent calculation."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import minimize
from scipy.stats import norm

from asyshrink_gui.core.methods.automatic.blend import simplex_minimum
from asyshrink_gui.core.methods.automatic.fourier_fit import fit_fourier
from asyshrink_gui.core.methods.automatic.mixture import WIDTHS, Band, fit_rules
from asyshrink_gui.core.methods.automatic.pyramid import Pyramid
from asyshrink_gui.core.methods.automatic.segment import Segment
from asyshrink_gui.core.methods.automatic.slab import HalfNormalMixture
from asyshrink_gui.core.methods.automatic.tones import find_tones
from asyshrink_gui.core.methods.automatic.wavelet_fit import WaveletFit
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

SLAB = HalfNormalMixture(np.array([-2.0, 1.0, 6.0]), np.array([0.2, 0.3, 0.5]))


def segment(values, variance=None, periodic=False):
    return Segment(values, variance, NoiseModel("white", 1.0), 1.0, periodic, False)


@pytest.mark.parametrize("d", [-9.0, -1.0, 0.0, 2.5, 20.0])
def test_the_slabs_posterior_matches_quadrature(d):
    def moment(power):
        def integrand(theta):
            return theta**power * SLAB.density(np.array(theta)) * norm.pdf(d - theta)

        return quad(integrand, -40, 40, points=[0, d], epsabs=0, epsrel=1e-10, limit=200)[0]

    mass, first, second = map(moment, range(3))
    expected = [np.log(mass), first / mass, second / mass - (first / mass) ** 2]
    assert np.ravel(SLAB.posterior(np.array([d]))) == pytest.approx(expected, abs=1e-7)


def test_the_slab_is_a_density_that_scales_and_mirrors():
    assert quad(lambda theta: SLAB.density(np.array(theta)), *SLAB.reach, points=[0])[0] == pytest.approx(1)
    theta = np.linspace(-5, 5, 10)
    assert SLAB.mirrored().density(theta) == pytest.approx(SLAB.density(-theta))
    assert SLAB.scaled(3).density(theta) == pytest.approx(SLAB.density(theta / 3) / 3)


def test_the_slabs_posterior_holds_far_out():
    posterior = SLAB.posterior(np.array([-1e9, 1e9]))
    assert posterior.mean == pytest.approx([-1e9 * 4 / 5, 1e9 * 36 / 37])
    assert posterior.variance == pytest.approx([4 / 5, 36 / 37])


def test_the_fit_recovers_a_one_sided_prior_and_its_rule():
    random = np.random.default_rng(0)
    theta = np.abs(6 * random.standard_normal(40_000)) * (random.random(40_000) < 0.2)
    d = theta + random.standard_normal(40_000)
    band = Band(d, np.ones(len(d)), len(d), 1)
    (rule,) = fit_rules([band], sparse=False)
    assert rule.weights[0] == pytest.approx(0.8, abs=0.04)
    assert rule.weights[1:][WIDTHS < 0].sum() < 0.01

    slab = HalfNormalMixture(np.array([6.0]), np.array([1.0])).posterior(d)
    best = slab.mean / (1 + 4 * np.exp(norm.logpdf(d) - slab.log_marginal))
    error = np.sum((d - band.look_up(rule.removed) - theta) ** 2)
    assert error < 1.02 * np.sum((best - theta) ** 2)
    assert rule.freedom == pytest.approx(error, rel=0.1)
    assert rule.asymmetry > 0.03 * error


@pytest.mark.parametrize("name", ["haar", "sym8"])
@pytest.mark.parametrize("count", [300, 20_000])
def test_the_pyramid_gives_back_everything_but_the_slowest_part(name, count):
    values = np.sin(np.arange(count) * 2 * np.pi / 10) + np.cos(np.arange(count) * 2 * np.pi / 4)
    pyramid = Pyramid(segment(values, periodic=True), find_wavelet(name))
    np.testing.assert_allclose(pyramid.synthesise(pyramid.analyse(values)[:-1]), values, atol=0.01)


def test_coefficients_of_varying_noise_come_in_units_of_their_own_noise():
    variance = np.linspace(0.1, 3, 8000) ** 2
    values = np.sqrt(variance) * np.random.default_rng(1).standard_normal(8000)
    for details in Pyramid(segment(values, variance), find_wavelet("sym4")).analyse(values)[:3]:
        assert [details[:4000].std(), details[4000:8000].std()] == pytest.approx([1, 1], abs=0.1)


@pytest.mark.parametrize(
    "fit",
    [
        lambda part: WaveletFit(part, "haar", None).shrunk(),
        lambda part: WaveletFit(part, "sym8", None).shrunk(sparse=False),
        lambda part: fit_fourier(part, 64, None),
    ],
    ids=["haar", "sym8", "fourier"],
)
def test_the_freedom_is_the_divergence_of_the_estimate(fit):
    random = np.random.default_rng(2)
    values = 6 * np.sin(400 * np.linspace(0, 1, 2048) ** 3) + random.standard_normal(2048)
    fitted = fit(segment(values))
    probes = random.choice([-1.0, 1.0], (12, 2048))
    slopes = [
        probe @ (probe - (fit(segment(values + 1e-4 * probe)).removed - fitted.removed) / 1e-4) for probe in probes
    ]
    assert fitted.freedom == pytest.approx(np.mean(slopes), rel=0.1)


@pytest.mark.parametrize("seed", range(4))
def test_the_blends_weights_match_a_general_solver(seed):
    random = np.random.default_rng(seed)
    rows = 30 * random.standard_normal((6, 10))
    gram, penalties = rows @ rows.T, random.uniform(0, 4000, 6)
    expected = minimize(
        lambda w: (w @ gram @ w + 2 * w @ penalties) / 1e4,
        np.full(6, 1 / 6),
        bounds=[(0, 1)] * 6,
        constraints={"type": "eq", "fun": lambda w: w.sum() - 1},
        tol=1e-12,
    )
    assert simplex_minimum(gram, penalties) == pytest.approx(expected.x, abs=2e-3)


def test_tones_are_found_between_the_frequencies_of_the_transform():
    x = np.arange(1000) / 1000
    waves = 4 * np.sin(2 * np.pi * 7.37 * x + 1) + np.cos(2 * np.pi * 81.6 * x)
    found, variance = find_tones(segment(waves + 5 * x + np.random.default_rng(3).standard_normal(1000)))
    assert np.sum((found - waves) ** 2) < 20
    assert variance.sum() == pytest.approx(6, rel=0.01)


def test_noise_has_no_tones():
    assert all(find_tones(segment(values)) is None for values in np.random.default_rng(4).standard_normal((20, 500)))
