import hashlib
import json
from pathlib import Path

import numpy as np
import pytest

from asyshrink_gui.core.methods.automatic.network import Network, trained_network
from asyshrink_gui.resources import resource
from training.comparison import STORED_LENGTHS, compared_outputs
from training.repeat import runs_of
from training.weights import new_weights


def assert_numpy_gives(expected, count):
    ours = compared_outputs(trained_network(), count)
    differences = np.abs(ours["removed"] - expected["removed"]).max(axis=1)
    assert np.all(differences < 0.01 * ours["removed"].std(axis=1))
    for name in ("noise", "errors", "findings"):
        np.testing.assert_allclose(ours[name], expected[name], atol=0.01, equal_nan=False)


@pytest.mark.parametrize("count", STORED_LENGTHS)
def test_numpy_gives_what_the_trainer_gave(count):
    with np.load(Path(__file__).with_name("trainer_outputs.npz")) as stored:
        expected = {name: stored[f"{name}.{count}"] for name in ("removed", "noise", "errors", "findings")}
    assert_numpy_gives(expected, count)


@pytest.mark.parametrize("count", [*range(8, 40, 3), 127, 128, 129, 1000, 2047, 4100, 16_385])
def test_numpy_gives_what_the_trainer_gives_now(count):
    torch = pytest.importorskip("torch")
    from training.torch_backend import TorchBackend

    weights = {name: torch.tensor(values) for name, values in trained_network().layers.weights.items()}
    assert_numpy_gives(compared_outputs(Network(weights, TorchBackend(compiled=False)), count), count)


def test_the_weights_are_small_plain_arrays_of_the_shapes_that_training_starts_with():
    assert resource("network.npz").stat().st_size < 1e6
    with np.load(resource("network.npz"), allow_pickle=False) as stored:
        shapes = {name: stored[name].shape for name in stored}
    assert shapes == {name: values.shape for name, values in new_weights(np.random.default_rng(0)).items()}


def test_the_record_is_that_of_the_shipped_weights():
    record = json.loads(resource("network.json").read_text("utf-8"))
    assert record["sha256"] == hashlib.sha256(resource("network.npz").read_bytes()).hexdigest()


def test_the_shipped_weights_can_be_made_again_from_random_ones():
    runs = runs_of(json.loads(resource("network.json").read_text("utf-8")))
    assert ["--start" in run["command"] for run in runs] == [False] + [True] * (len(runs) - 1)
