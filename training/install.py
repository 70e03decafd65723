"""Writes trained weights into the project, with the record of how they were made and the outputs that tests expect."""

import hashlib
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
from training.torch_backend import TorchBackend
from training.train import Choice
from training.validation import Validation, ValidationSet
from training.weights import load_weights, save_weights

ROOT = Path(__file__).parents[1]
WEIGHTS, OUTPUTS = ROOT / "resources/network.npz", ROOT / "tests/core/methods/automatic/trainer_outputs.npz"


def install(choice: Choice, plan: Plan, path: Path = WEIGHTS, outputs_path: Path = OUTPUTS) -> None:
    # The weights that the run started from may be the very file that is about to be replaced.
    start = (
        "random weights from the seed" if plan.start is None else f"weights with SHA-256 {_digest(Path(plan.start))}"
    )
    save_weights(choice.weights, path)
    record = {
        "command": plan.command,
        "commit": plan.commit,
        "seed": plan.seed,
        "started_from": start,
        "chosen_step": choice.step,
        "validation": asdict(choice.validation),
        "sha256": _digest(path),
        "versions": {"python": platform.python_version()}
        | {each: version(each) for each in ("numpy", "scipy", "torch")},
    }
    path.with_suffix(".json").write_text(json.dumps(record, indent=2) + "\n", "utf-8")
    store_outputs(path, outputs_path)


def install_average(
    start: Path, validation_set: ValidationSet, path: Path = WEIGHTS, outputs_path: Path = OUTPUTS
) -> Validation:
    """Replace the weights by their mean with `start` if that scores better, and return the mean's score."""
    record = json.loads(path.with_suffix(".json").read_text("utf-8"))
    if _digest(start) not in record["started_from"] or "then" in record:
        raise ValueError(f"The weights in {path.name} do not come straight from a run that started with {start}.")
    first, last = load_weights(start), load_weights(path)
    mean = {name: (first[name] + last[name]) / 2 for name in last}
    validation = validation_set.validate(mean)
    if validation.score < record["validation"]["score"]:
        save_weights(mean, path)
        record |= {
            "then": "python -m training.average START, where START holds the weights that the run started from",
            "validation_before_that": record["validation"],
            "validation": asdict(validation),
            "sha256": _digest(path),
        }
        path.with_suffix(".json").write_text(json.dumps(record, indent=2) + "\n", "utf-8")
        store_outputs(path, outputs_path)
    return validation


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


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
