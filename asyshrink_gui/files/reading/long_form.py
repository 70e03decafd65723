"""Tables that stack several series under a label column, such as prices by ticker."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import AnyArray, Indices
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.model import Column
from asyshrink_gui.text import tr

_FEWEST_ROWS = 8  # for each label, on average
_MOST_SERIES = 5000
_MOST_DISTINCT = 0.75  # of the rows' x; with more, the labels mark stretches of one series


def unstacked(frame: Frame, findings: Findings) -> list[Frame]:
    """Return a table for each label, if x repeats and one text column tells the repeats apart."""
    labelled = [column for column in frame.columns if column.values.dtype.kind == "O"]
    x = frame.series[0].x
    if not labelled or any(one.x is not x for one in frame.series) or (x[1:] > x[:-1]).all():
        return []
    distinct, place = np.unique(x, return_inverse=True)
    if len(distinct) > _MOST_DISTINCT * len(x):
        return []
    most = min(len(x) // _FEWEST_ROWS, _MOST_SERIES // len(frame.series))
    for column in labelled:
        labels, group = _groups(column.values, most)
        if labels and len(np.unique(group * len(distinct) + place)) == len(x):
            findings.note(tr("The rows hold a series for each “{name}”. Each is listed by itself.", name=column.name))
            rows = np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1])
            return [_part(frame, label, own) for label, own in zip(labels, rows, strict=True)]
    return []


def _groups(cells: AnyArray, most: int) -> tuple[list[str], Indices]:
    """Return the labels in the file's order and each row's place among them, or no labels if there are too many."""
    places: dict[object, int] = {}
    group = np.empty(len(cells), np.intp)
    for row, cell in enumerate(cells):
        group[row] = places.setdefault(cell, len(places))
        if len(places) > most:
            return [], group
    return [str(label) for label in places], group


def _part(frame: Frame, label: str, rows: Indices) -> Frame:
    values, x = {id(column.values): column.values[rows] for column in frame.columns}, frame.series[0].x[rows]
    series = [replace(one, name=f"{label}: {one.name}", x=x, y=values[id(one.y)]) for one in frame.series]
    columns = [Column(column.name, values[id(column.values)]) for column in frame.columns]
    return Frame(label, columns, [one for one in series if np.isfinite(one.y).any()])
