"""Each example before and after, reduced to a few heights. They ship ready, so that the start computes nothing."""

import json
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.project.examples import EXAMPLES, Example, StackExample
from asyshrink_gui.resources import resource

TOP = 255
_COLUMNS = 180
_FILE = "example-sketches.json"


class Thumbnail(NamedTuple):
    """Evenly spaced heights from 0 to TOP, on one scale."""

    before: bytes
    after: bytes


def stored_thumbnails() -> dict[str, Thumbnail]:
    stored = json.loads(resource(_FILE).read_bytes())
    return {key: Thumbnail(*map(bytes.fromhex, lines)) for key, lines in stored.items()}


def store_thumbnails() -> None:
    sketches = {key: [line.hex() for line in thumbnail_of(example)] for key, example in EXAMPLES.items()}
    resource(_FILE).write_text(json.dumps(sketches, indent=1) + "\n", "utf-8")


def thumbnail_of(example: Example | StackExample) -> Thumbnail:
    lines = np.array([_outline(each) for each in example.before_and_after()])
    heights = np.round(TOP * (lines - lines.min()) / np.ptp(lines)).astype(np.uint8)
    return Thumbnail(heights[0].tobytes(), heights[1].tobytes())


def _outline(values: Floats) -> Floats:
    """Keep each column's lowest and highest value, in their order."""
    if len(values) <= 3 * _COLUMNS:
        return values
    return np.concatenate([part[sorted((part.argmin(), part.argmax()))] for part in np.array_split(values, _COLUMNS)])
