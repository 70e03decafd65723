"""Signal that looks like noise stays. These series are made in other ways than the simulator's."""

import numpy as np
import pytest
from scipy.signal import butter, lfilter, sosfilt

from asyshrink_gui import denoise
from asyshrink_gui.core.stages.method.stage import Blend
from tests.benchmarks import instruments

COUNT = 4000
T = np.arange(COUNT)


def wiggles(random, band):
    return sosfilt(butter(3, band, "bandpass", output="sos"), random.standard_normal(COUNT))


def quake(random):
    arrivals = [(0.25, 800, 200), (1, 1400, 500)]
    envelope = sum(size * np.exp(-np.abs(T - start) / length) * (start < T) for size, start, length in arrivals)
    return (envelope + 0.005) * wiggles(random, (0.05, 0.5))


def muscle(random):
    return (np.maximum(np.sin(T / 150), 0) ** 3 + 0.02) * wiggles(random, (0.06, 0.7))


def bang(random):
    return lfilter([1], [1, -0.6], random.standard_normal(COUNT)) * np.exp(-(T - 300) / 400) * (T > 300)


def vowel(random, pitch=100):
    """At 8,000 samples a second."""
    sound = np.diff(np.cumsum(pitch * (1 + 0.003 * np.sin(T / 500)) / 8000) % 1, prepend=0)
    for hertz in random.uniform((400, 1000, 2200), (700, 1700, 2800)):
        sound = lfilter([1], [1, -1.92 * np.cos(2 * np.pi * hertz / 8000), 0.96**2], sound)
    return sound


def left_of_faint_noise(truth, random, **options):
    noise = truth.std() / 30 * random.standard_normal(len(truth))
    result = denoise(truth + noise, **options)
    return np.mean((result.smoothed - truth) ** 2) / np.mean(noise**2), result


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("signal", [quake, muscle, bang, vowel])
def test_a_dense_signal_is_kept(signal, seed):
    random = np.random.default_rng(seed)
    assert left_of_faint_noise(signal(random), random)[0] < 2


@pytest.mark.parametrize("pitch", [99.6, 100, 120.3])
def test_a_voice_is_not_mains_hum(pitch):
    random = np.random.default_rng(5)
    rumble = 0.1 * np.sin(T / 400)
    sound = vowel(random, pitch)
    left, result = left_of_faint_noise(sound / sound.std() + rumble, random, x=T / 8000)
    assert left < 2 and not result.curve.noise.lines


def training_loss(random):
    steps = np.arange(1500)
    noise = lfilter([0.04], [1, -0.6], random.standard_normal(1500))
    return steps / 500, (0.2 + 2 / (1 + steps / 40)) * np.exp(noise)


def exafs(random):
    k = np.linspace(0, 18, 400)
    shells = random.lognormal(size=4) @ np.sin(2 * random.uniform(2, 5, (4, 1)) * k + random.uniform(0, 6, (4, 1)))
    return k, shells * k * np.exp(-0.01 * k**2) + 0.0005 * k**2 * random.standard_normal(400)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("curve", [training_loss, exafs])
def test_no_tone_is_invented(curve, seed):
    x, y = curve(np.random.default_rng(seed))
    result = denoise(y, x=x)
    assert not result.curve.noise.lines and "tones" not in dict(result.curve.record(Blend).weights)
    assert not any({"hum", "hum_frequency"} & set(each.options) for each in result.suggestions)


def test_where_much_was_removed_it_is_said_and_more_can_be_kept():
    random = np.random.default_rng(0)
    peaks = instruments.peaks(COUNT, random)
    y = peaks + 0.7 * peaks.std() * instruments.amplified(COUNT, random)
    result = denoise(y)
    assert any("of the variance was taken for noise" in note for note in result.notes)
    offered = {each.text: denoise(y, **each.options) for each in result.suggestions}
    assert offered["Keep the wiggles"].residual.std() < 0.3 * result.residual.std()
    assert offered["Keep more detail"].residual.std() < 0.8 * result.residual.std()


def test_where_little_was_removed_nothing_is_said():
    result = denoise(np.sin(T / 300) ** 3 + 0.05 * np.random.default_rng(0).standard_normal(COUNT))
    assert not any("taken for noise" in note for note in result.notes)
