"""The table of peaks as the window and the report show it."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files import Column
from asyshrink_gui.project.sharing.peak_table import PeakRow, peak_columns
from asyshrink_gui.text import mark, tr

DIGITS = 9
_HEADINGS = {
    "peak": mark("Peak"),
    "series": mark("Series"),
    "position": mark("Position"),
    "height": mark("Height"),
    "width": mark("Width"),
    "area": mark("Area"),
}


def shown_columns(rows: list[PeakRow], names: Sequence[str]) -> list[Column]:
    """Return the exported table under headings for a reader, with its two marks in words."""
    columns = [
        Column(tr(_HEADINGS[each.name]) if each.name in _HEADINGS else "±", each.values)
        for each in peak_columns(rows, names)[:-2]
    ]
    words = [", ".join([tr("overlaps")] * row.peak.overlaps + [tr("added")] * row.peak.added) for row in rows]
    for place in (place for place, each in enumerate(columns) if each.name == "±"):
        decimals = _decimals(columns[place].values)
        for at in (at for at in (place - 1, place) if columns[at].values.dtype.kind == "f"):
            columns[at] = replace(columns[at], values=columns[at].values.round(decimals))
    return [*columns, Column(tr("Note"), np.array(words, object))]


def _decimals(errors: Floats) -> int:
    """A measure and its error share their decimals: enough for a digit of the least error and two of a usual one."""
    known = errors[errors > 0]
    return min(-math.floor(math.log10(min(known.min(), np.median(known) / 10))), 300) if len(known) else DIGITS
