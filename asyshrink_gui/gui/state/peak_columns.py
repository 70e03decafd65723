"""The table of peaks as the window and the report show it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files import Column
from asyshrink_gui.project.sharing.peak_table import PeakRow, peak_columns
from asyshrink_gui.text import mark, tr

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
    columns = [replace(each, values=_two_digits(each.values)) if each.name == "±" else each for each in columns]
    return [*columns, Column(tr("Note"), np.array(words, object))]


def _two_digits(errors: Floats) -> Floats:
    return np.array([float(f"{each:.2g}") for each in errors])
