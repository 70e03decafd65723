"""The numbers and times that stand as text in XML."""

import math
from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.cells import Cells
from asyshrink_gui.files.values.dates import parse_dates
from asyshrink_gui.progress import no_progress


def number_in(text: str | None) -> float:
    try:
        return float(text or "")
    except ValueError:
        return math.nan


def numbers_in(texts: Sequence[str | None]) -> Floats:
    return np.fromiter(map(number_in, texts), float, len(texts))


def dates_in(cells: Cells, options: ImportOptions) -> Step[AnyArray]:
    found = yield from parse_dates(cells, "", options, no_progress)
    if found is None:
        raise ValueError("days without a year")
    return found[0]
