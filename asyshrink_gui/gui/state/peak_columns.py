"""The table of peaks as the window and the report show it."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.result import Result
from asyshrink_gui.files import Column, Series
from asyshrink_gui.project.naming import Naming, with_unit
from asyshrink_gui.project.sharing.peak_table import PeakRow, peak_columns
from asyshrink_gui.project.x_units import shown_peaks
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


def columns_of_series(series: Series, result: Result) -> list[Column]:
    """`series` is as the user has named it."""
    peaks, x_unit = shown_peaks(series, result) or ((), "")
    return shown_columns(
        [PeakRow(count, 0, peak) for count, peak in enumerate(peaks, 1)], [""], x_unit, Naming.of(series).unit
    )


def shown_columns(rows: list[PeakRow], names: Sequence[str], x_unit: str = "", y_unit: str = "") -> list[Column]:
    """Return the exported table under headings for a reader, with its two marks in words."""
    is_dated = any(isinstance(row.peak.position, np.datetime64) for row in rows)
    area_unit = f"{y_unit}·{x_unit}" if x_unit and y_unit else x_unit and f"y·{x_unit}"
    units = {"position": "" if is_dated else x_unit, "height": y_unit, "width": x_unit, "area": area_unit}
    columns = [
        Column(
            with_unit(tr(_HEADINGS[each.name]), units.get(each.name, "")) if each.name in _HEADINGS else "±",
            each.values,
        )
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
