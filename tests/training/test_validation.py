import sys

import numpy as np

from asyshrink_gui.core.methods.automatic.network import trained_network
from asyshrink_gui.core.methods.automatic.transform import transform_of
from training import held_out
from training.simulator import simulated_batch
from training.validation import ValidationSet
from training.weights import new_weights


def test_the_score_is_repeatable_and_tells_trained_weights_from_random_ones():
    weights = trained_network().layers.weights
    trained = ValidationSet([300]).validate(weights)
    assert ValidationSet([300]).validate(weights) == trained
    assert trained.score < 0.7 * ValidationSet([300]).validate(new_weights(np.random.default_rng(0))).score


def test_training_draws_from_no_held_out_family():
    files = set()
    sys.setprofile(lambda frame, event, argument: files.add(frame.f_code.co_filename))
    try:
        simulated_batch(np.random.default_rng(0), 100, transform_of(120))
    finally:
        sys.setprofile(None)
    assert sys.modules["training.signals"].__file__ in files
    assert held_out.__file__ not in files
