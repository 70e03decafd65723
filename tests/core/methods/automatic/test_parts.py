"""The parts of the automatic method, each against an independent calculation."""

import numpy as np
import pytest
import pywt
from scipy.integrate import quad
from scipy.stats import norm

from asyshrink_gui.core.methods.automatic.assembly import split_into_segments
from asyshrink_gui.core.methods.automatic.fourier import shrink_frames
from asyshrink_gui.core.methods.automatic.rule import removed_part, slab
from asyshrink_gui.core.methods.automatic.slab import HalfNormalMixture
from asyshrink_gui.core.methods.automatic.tones import find_tones
from asyshrink_gui.core.methods.automatic.transform import transform_of
from asyshrink_gui.core.noise import NoiseModel

SLAB = HalfNormalMixture(np.array([-2.0, 1.0, 6.0]), np.array([0.2, 0.3, 0.5]))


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


@pytest.mark.parametrize("d", [-30.0, -5.0, -0.4, 0.0, 1.5, 7.0])
@pytest.mark.parametrize(("odds", "base", "pilot", "lean"), [(9, 16, 0, 0), (0.2, 0.3, 4, 1.5), (200, 50, -3, -20)])
def test_the_rule_is_the_posterior_mean_of_its_prior(d, odds, base, pilot, lean):
    sigma, shape = 2.0, (base, 0.7, lean, 0.3)
    variance, asymmetry = slab(np, pilot / sigma, *shape)

    def moment(power):
        def integrand(theta):
            prior = (1 + asymmetry * np.sign(theta)) * norm.pdf(theta, scale=sigma * np.sqrt(variance))
            return theta**power * prior * norm.pdf(d, theta, sigma)

        return quad(integrand, -60, 60, points=[0, d], epsabs=1e-60, epsrel=1e-9, limit=200)[0]

    mean = moment(1) / (moment(0) + odds * norm.pdf(d, scale=sigma)) if d or asymmetry else 0
    assert d - removed_part(np, np.array(d), pilot, 1 / sigma, odds, *shape) == pytest.approx(mean, abs=1e-4)


def test_the_rule_leaves_a_huge_coefficient_whole_in_single_precision():
    d, one = np.float32([1e9, -1e9]), np.ones(2, np.float32)
    assert np.abs(removed_part(np, d, d, one, 100 * one, one, one, 0 * one, one)).max() < 1e-6


@pytest.mark.parametrize("name", ["haar", "coif1", "sym8"])
def test_the_coefficients_are_those_of_pywavelets(name):
    values = np.random.default_rng(0).standard_normal(512)
    transform = transform_of(512, (name,), periodic=True, dtype=np.float64)
    ours = transform.analyse(values[None])[0]
    for band, theirs in zip(transform.bands[0][:3], pywt.swt(values, name, 3, trim_approx=True)[:0:-1], strict=True):
        shifted = np.array([np.roll(theirs, by)[:: band.step] for by in range(-64, 64)])
        assert np.abs(shifted - ours[band.inside]).max(axis=1).min() < 1e-9


@pytest.mark.parametrize("count", [300, 20_000])
def test_synthesis_gives_back_everything_but_the_slowest_part(count):
    values = np.sin(np.arange(count) * 2 * np.pi / 10) + np.cos(np.arange(count) * 2 * np.pi / 4)
    transform = transform_of(count, periodic=True)
    # Coarse levels keep only some shifts, which aliases under 1% of these waves' peak of 2.
    assert np.abs(transform.synthesise(transform.analyse(values[None])) - values).max() < 0.02


@pytest.mark.parametrize("count", [8, 37, 500])
def test_the_gradients_are_the_transposes(count):
    random, transform = np.random.default_rng(1), transform_of(count, dtype=np.float64)
    series, coefficients = random.standard_normal((2, 3, count)), random.standard_normal((2, transform.size))
    tiles = random.standard_normal((2, 3 * sum(transform.tiles)))
    for forward, backward, given, gradient in [
        (transform.analyse, transform.analysis_gradient, series[:, 0], coefficients),
        (transform.synthesise, transform.synthesis_gradient, coefficients, series),
        (transform.to_coefficients, transform.to_coefficients_gradient, tiles, coefficients),
    ]:
        assert np.sum(forward(given) * gradient) == pytest.approx(np.sum(given * backward(gradient)))


@pytest.mark.parametrize("count", [65_537, 70_000, 131_073, 200_000, 200_001, 1_000_003])
def test_the_segments_cover_a_series_and_lie_alike_from_both_ends(count):
    found = split_into_segments(count, periodic=False)
    assert [cut.core.start for cut in found] + [count] == [0] + [cut.core.stop for cut in found]
    assert all(0 <= cut.start <= cut.core.start and cut.core.stop <= cut.stop <= count for cut in found)
    assert [(cut.start, cut.core.start) for cut in found] == [
        (count - cut.stop, count - cut.core.stop) for cut in found[::-1]
    ]


@pytest.mark.parametrize("count", [13, 2000])
def test_fourier_frames_take_all_under_loud_noise_and_nothing_under_faint(count):
    transform, values = transform_of(count), np.random.default_rng(2).standard_normal((1, count))
    loud, faint = (
        shrink_frames(values, values, np.full((1, sum(transform.tiles)), size), transform) for size in (9, -9)
    )
    assert np.abs(loud.removed - values).max() < 1e-5 and np.abs(faint.removed).max() < 1e-3
    assert loud.freedom.max() < 1e-5 and np.median(faint.freedom) > 0.99


def test_fourier_frames_keep_a_line_that_the_first_curve_lost():
    transform, noise = transform_of(4000), np.random.default_rng(2).standard_normal((1, 4000))
    values = noise + np.sin(np.arange(4000))
    removed = shrink_frames(values, 0 * values, np.zeros((1, sum(transform.tiles))), transform).removed
    assert np.mean((removed[:, -1] - noise) ** 2) < 0.03


def tones(values):
    return find_tones(values, np.ones(len(values), bool), NoiseModel("white", 1.0))


def test_tones_are_found_between_the_frequencies_of_the_transform():
    x = np.arange(1000) / 1000
    waves = 4 * np.sin(2 * np.pi * 7.37 * x + 1) + np.cos(2 * np.pi * 81.6 * x)
    found, variance = tones(waves + 5 * x + np.random.default_rng(3).standard_normal(1000))
    assert np.sum((found - waves) ** 2) < 20
    assert variance.sum() == pytest.approx(6, rel=0.01)


def test_a_tone_is_found_under_a_jump():
    x = np.arange(1000) / 1000
    wave = 30 * np.sin(2 * np.pi * 5.3 * x)
    found, _ = tones(wave + 20 * (x > 0.45) + np.random.default_rng(3).standard_normal(1000))
    assert np.std(found - wave) < 0.1 * np.std(wave)


def test_noise_has_no_tones_and_neither_has_a_wave_that_fades():
    noise, t = np.random.default_rng(4).standard_normal((20, 500)), np.arange(500)
    assert all(tones(values) is None for values in noise)
    assert all(tones(values + 8 * np.sin(t / 3) * np.exp(-t / 200)) is None for values in noise)
