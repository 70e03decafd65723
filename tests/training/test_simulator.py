"""The simulator needs no PyTorch, so it is tested with the rest."""

import numpy as np
import pytest

from asyshrink_gui.core.methods.automatic.transform import transform_of
from training.draws import standardised
from training.noises import error_bars
from training.signals import looks_like_white_noise
from training.simulator import simulated_batch


@pytest.mark.parametrize("count", [8, 45, 700])
def test_a_batch_is_its_truth_plus_its_noise_at_standard_size(count):
    batch, targets = simulated_batch(np.random.default_rng(count), 150, transform_of(count))
    plain = (batch.trust == 1).all(axis=1) & (batch.precision == 1).all(axis=1)
    np.testing.assert_allclose(batch.values[plain], (targets.truth + targets.noise)[plain], atol=1e-9)
    np.testing.assert_allclose(batch.values.std(axis=1), 1)
    assert 0.5 < plain.mean() < 1
    assert np.isfinite(targets.expected).all() and np.isfinite(batch.values).all()


def test_what_the_network_is_told_is_true():
    batch, targets = simulated_batch(np.random.default_rng(0), 400, transform_of(300))
    told = ~np.isnan(batch.sigma)
    assert told.sum() > 10
    np.testing.assert_allclose(np.exp(batch.sigma[told]), np.sqrt(np.mean(targets.noise[told] ** 2, axis=1)), rtol=0.3)
    assert not targets.findings[batch.kind[:, 0] > 0, :2].any()


@pytest.mark.parametrize("count", [24, 1000])
def test_white_noise_is_no_signal_but_fast_bits_a_fast_tone_and_a_lone_burst_are(count):
    random, t = np.random.default_rng(count), np.arange(count)
    noises = random.standard_normal((40, count))
    assert np.mean([looks_like_white_noise(standardised(noise)) for noise in noises]) > 0.6
    for signal in (t // 4 % 2 * 1.0, np.sin(1.6 * t), noises[0] * (t < count / 3)):
        assert not looks_like_white_noise(standardised(signal))


def test_error_bars_may_differ_hundreds_of_times_between_long_stretches():
    random = np.random.default_rng(0)
    low, high = np.transpose([np.quantile(error_bars(random, 400)[0], [0.2, 0.8]) for _ in range(300)])
    assert np.sum(high > 300 * low) >= 3
