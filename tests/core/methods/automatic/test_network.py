from dataclasses import fields
from pathlib import Path

import numpy as np

from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.network import trained_network
from asyshrink_gui.core.methods.automatic.passes import run_passes
from asyshrink_gui.core.methods.automatic.transform import transform_of
from asyshrink_gui.resources import resource
from training.weights import new_weights


def test_numpy_gives_what_the_trainer_gave():
    with np.load(Path(__file__).with_name("trainer_outputs.npz")) as stored:
        batch = Batch(**{field.name: stored[field.name] for field in fields(Batch)})
        fit = run_passes(trained_network(), batch, transform_of(batch.values.shape[1]))[-1]
        removed = np.std(batch.values - stored["curve"], axis=1)
        assert np.all(np.abs(fit.curve - stored["curve"]).max(axis=1) < 0.01 * removed)
        for name in ("noise", "errors", "findings"):
            np.testing.assert_allclose(getattr(fit.outputs, name), stored[name], atol=0.01)


def test_the_weights_are_small_plain_arrays_of_the_shapes_that_training_starts_with():
    assert resource("network.npz").stat().st_size < 1e6
    with np.load(resource("network.npz"), allow_pickle=False) as stored:
        shapes = {name: stored[name].shape for name in stored}
    assert shapes == {name: values.shape for name, values in new_weights(np.random.default_rng(0)).items()}
