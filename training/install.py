"""Writes trained weights into the project, with the outputs to which a test holds the NumPy code."""

from dataclasses import asdict
from pathlib import Path

import numpy as np
import torch

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.passes import run_passes
from asyshrink_gui.core.methods.automatic.transform import transform_of
from training.simulator import simulated_batch
from training.torch_backend import TorchBackend
from training.weights import load_weights, save_weights

_ROOT = Path(__file__).parents[1]
_WEIGHTS, _OUTPUTS = _ROOT / "resources/network.npz", _ROOT / "tests/core/methods/automatic/trainer_outputs.npz"
_ROWS, _COUNT = 8, 203  # an odd length, which leaves cells unpaired


def install(weights: dict[str, Floats]) -> None:
    save_weights(weights, _WEIGHTS)
    backend, transform = TorchBackend(compiled=False), transform_of(_COUNT)
    network = Network({name: torch.tensor(values) for name, values in load_weights(_WEIGHTS).items()}, backend)
    batch, _ = simulated_batch(np.random.default_rng(0), _ROWS, transform)
    fit = run_passes(network, batch, transform)[-1]
    outputs = {name: backend.plain(getattr(fit.outputs, name)) for name in ("noise", "errors", "findings")}
    np.savez_compressed(_OUTPUTS, allow_pickle=False, curve=backend.plain(fit.curve), **asdict(batch), **outputs)
