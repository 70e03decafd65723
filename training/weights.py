"""The shapes of the network's weights, their first values, and the file that holds them."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.blend import SLOWER_RANGES
from asyshrink_gui.core.methods.automatic.network import SWEEPS

_WIDTH, _SUMMARY, _POINT = 48, 64, 8
_TILE_FEATURES, _LEVEL_FEATURES, _POINT_FEATURES = {"first": 18, "second": 28}, 37, 5


def new_weights(random: np.random.Generator) -> dict[str, Floats]:
    weights: dict[str, Floats] = {}

    def add(name: str, inputs: int, outputs: int, size: float = 1, bias: Floats | float | None = 0.0) -> None:
        weights[name] = random.normal(0, size / np.sqrt(inputs), (inputs, outputs))
        if bias is not None:
            weights[f"{name}.bias"] = np.zeros(outputs) + bias

    for name, features in _TILE_FEATURES.items():
        add(f"{name}.embed", 2 * features, _WIDTH)
        for number, direction in enumerate(SWEEPS[name]):
            across = (_WIDTH, 2 * _WIDTH) if number % 2 else (2 * _WIDTH, _WIDTH)
            add(f"{name}.{direction}.own", _WIDTH + _LEVEL_FEATURES, _SUMMARY)
            add(f"{name}.{direction}.others", 6 * _SUMMARY, _SUMMARY)
            add(f"{name}.{direction}.context", _SUMMARY, _WIDTH)
            add(f"{name}.{direction}.near", 3 * _WIDTH, _WIDTH, bias=None)
            add(f"{name}.{direction}.across", *across, size=0.7, bias=None)
            # Later sweeps begin by changing next to nothing, so that they can be added to a trained network.
            add(f"{name}.{direction}.out", _WIDTH, _WIDTH, size=0.4 if number < 2 else 0.01, bias=None)
        add(
            f"{name}.priors",
            _WIDTH,
            36,
            0.02,
            np.tile(np.repeat([0, 0.5 if name == "first" else 0, -1, 0, 0, 0], 3), 2),
        )
        add(f"{name}.shares", _WIDTH, 6 if name == "first" else 12, 0.02)
        add(f"{name}.noise", _WIDTH, 2, 0.02)
        add(f"{name}.errors", _WIDTH, 2, 0.02, -0.7)
        add(f"{name}.findings", 2 * _SUMMARY, 3, 0.02)
    for number in range(len(SLOWER_RANGES)):
        add(f"second.shares_{number}", _WIDTH, 12, 0.002)
    add("first.anchors", _WIDTH, 10, 0.02, np.tile([0, 0, 0, 1, 2], 2))
    add("points.context", _WIDTH, 4 * _POINT, 0.5)
    add("points.own", _POINT_FEATURES, _POINT, bias=None)
    add("points.out", _POINT, 1, 0.1, 1.5)
    return {name: values.astype(np.float32) for name, values in weights.items()}


def load_weights(path: Path) -> dict[str, Floats]:
    with np.load(path, allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float32) for name in stored}


def as_stored(weights: Mapping[str, Floats]) -> dict[str, Floats]:
    """Return the weights as they would be after saving and loading."""
    return {name: values.astype(np.float16).astype(np.float32) for name, values in weights.items()}


def save_weights(weights: Mapping[str, Floats], path: Path) -> None:
    """Half precision halves the file, and changes the curves by far less than their error."""
    unfinished = path.with_suffix(".part.npz")
    np.savez(unfinished, allow_pickle=False, **{name: values.astype(np.float16) for name, values in weights.items()})
    unfinished.replace(path)
