"""Arrays of three dimensions: a series at each place of a map."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.files.axis.coordinates import PLACE_WORDS, Quantity, as_coordinates
from asyshrink_gui.files.axis.direction import axis_merit
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.words import mentions
from asyshrink_gui.files.formats.arrays.columns import Named, columns_of, quantity_of, scale_of_side
from asyshrink_gui.text import tr


def can_be_series(shape: Sequence[int]) -> bool:
    """Tell whether an array is a vector, a matrix, or a cube that is small enough to be listed series by series."""
    sides = [side for side in shape if side > 1]
    if len(sides) != 3:
        return len(sides) < 3
    size = math.prod(sides)
    return max(sides) >= SHORTEST_RUN and size <= min(limits.MAX_POINTS, max(sides) * limits.MAX_SERIES)


def cube_columns(cube: Named, vectors: Sequence[Named]) -> Step[list[Named]]:
    """The series run along the side that a vector of times or wavelengths measures, or else along the longest."""
    shape = cube.values.shape
    scales = [scale_of_side(cube, side, vectors) for side in range(3)]
    scores = [
        0 if scale is None or mentions(scale.name, PLACE_WORDS) else axis_merit(scale.values, scale.name)
        for scale in scales
    ]
    fitting = [side for side in range(3) if cube.values.size <= shape[side] * limits.MAX_SERIES]
    along = max(fitting, key=lambda side: (scores[side], scales[side] is None, shape[side], side))
    if not scores[along]:
        text = tr(
            "The array has three dimensions ({shape}). Its series were taken to run along dimension {number}.",
            shape=" × ".join(map(str, shape)),
            number=along + 1,
        )
        yield Note(text)
    sides = [side for side in range(3) if side != along]
    places = np.indices([shape[side] for side in sides]).reshape(2, -1)
    quantities = []
    for side, indices, unnamed in zip(sides, places, (tr("Row"), tr("Column")), strict=True):
        scale = scales[side]
        is_numeric = scale is not None and scale.values.dtype.kind in "iuf"
        whole = quantity_of(scale) if scale and is_numeric else Quantity(np.arange(1.0, shape[side] + 1), unnamed)
        quantities.append(replace(whole, values=whole.values[indices]))
    rows = np.moveaxis(cube.values, along, -1).reshape(-1, shape[along])
    flat = replace(cube, dimensions=cube.dimensions[along : along + 1], block=cube.name)
    return [
        column
        for row, (first, second), coordinates in zip(rows, places.T + 1, as_coordinates(quantities), strict=True)
        for column in columns_of(
            replace(flat, name=f"{cube.name} ({first}, {second})".strip(), values=row, coordinates=coordinates)
        )
    ]
