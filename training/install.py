"""Writes trained weights into the project, with the record of how they were made."""

import hashlib
import json
import platform
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

from training.plan import Plan
from training.train import Choice
from training.weights import save_weights

ROOT = Path(__file__).parents[1]


def install(choice: Choice, plan: Plan, path: Path = ROOT / "resources/network.npz") -> None:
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


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
