"""Writes trained weights into the project, with the record of how they were made and the outputs that tests expect."""

import json
import platform
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

import numpy as np
import torch

from asyshrink_gui.core.methods.automatic.network import Network
from training.comparison import STORED_LENGTHS, compared_outputs
from training.plan import Plan
from training.record import RANDOM_START, ROOT, WEIGHTS, digest, record_of
from training.torch_backend import TorchBackend
from training.train import Choice
from training.weights import load_weights, save_weights

OUTPUTS = ROOT / "tests/core/methods/automatic/trainer_outputs.npz"


def install(choice: Choice, plan: Plan, path: Path = WEIGHTS, outputs_path: Path = OUTPUTS) -> None:
    # The weights that the run started from may be the very file that is about to be replaced.
    start = RANDOM_START if plan.start is None else record_of(Path(plan.start))
    save_weights(choice.weights, path)
    record = {
        "command": plan.command,
        "commit": plan.commit,
        "seed": plan.seed,
        "started_from": start,
        "chosen_step": choice.step,
        "halfway_to_the_start": choice.halfway,
        "validation": asdict(choice.validation),
        "sha256": digest(path),
        "versions": {"python": platform.python_version()}
        | {each: version(each) for each in ("numpy", "scipy", "torch")},
    }
    path.with_suffix(".json").write_text(json.dumps(record, indent=2) + "\n", "utf-8")
    store_outputs(path, outputs_path)


def store_outputs(weights_path: Path = WEIGHTS, outputs_path: Path = OUTPUTS) -> None:
    """Store what PyTorch makes of a few series, so that the NumPy code can be checked where it is not installed."""
    weights = {name: torch.tensor(values) for name, values in load_weights(weights_path).items()}
    network = Network(weights, TorchBackend(compiled=False))
    outputs = {
        f"{name}.{count}": values.astype(np.float16)
        for count in STORED_LENGTHS
        for name, values in compared_outputs(network, count).items()
    }
    np.savez_compressed(outputs_path, allow_pickle=False, **outputs)
