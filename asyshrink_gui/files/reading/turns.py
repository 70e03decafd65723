"""Series that take turns under a label, each at its own times, as the wells of a plate do. No x repeats there."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.axis.calendar import DATE_WORDS, TIME_WORDS
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, as_numbers
from asyshrink_gui.files.common.candidates import Candidate
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary, without_numbers
from asyshrink_gui.files.model import Column
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.text import tr

_SAMPLED_ROWS = 4000
_MAX_COLUMNS = 8
_SOURCE_WORDS = vocabulary(
    "well row column col poco channel canal ch sensor probe device node station chamber port valve animal roi"
)
# Such labels come round too, but along one series.
_CALENDAR_WORDS = DATE_WORDS | TIME_WORDS | vocabulary("weekday dow week semana quarter trimestre season shift minute")
_CALENDAR_LABELS = vocabulary("mon monday seg segunda am pm morning night q1 winter") | MONTHS.keys()
_TIMES_ROUGHER, _TIMES_LONGER = 3, 3


def labels_that_take_turns(frame: Frame, is_wanted: bool) -> Iterator[Candidate[list[Column]]]:
    """Score the table as one series, and as split by each column that could be a label, or by all of them together.

    `is_wanted` says that the user has asked for a split.
    """
    as_one = tr("The rows take turns among several series, which were listed apart.")
    yield Candidate([], 0.1 if is_wanted else 1, as_one, tr("Read them as one series"), {"split": False})
    found = {column: codes for column in frame.columns[:_MAX_COLUMNS] if (codes := _label_codes(column)) is not None}
    for labels in [list(found)] * (len(found) > 1) + [[column] for column in found]:
        codes = np.unique([found[column] for column in labels], axis=1, return_inverse=True)[1].ravel()
        names = ", ".join(column.name for column in labels)
        text = tr("The rows were read as one series, but may take turns by “{name}”.", name=names)
        switch_label = tr("Read a series for each “{name}”", name=names)
        yield Candidate(labels, _score(frame, labels, codes), text, switch_label, {"split": True})


def _label_codes(column: Column) -> AnyArray | None:
    """Number the cells of a column of words, or of whole numbers under a name such as "Channel"."""
    cells = column.values[:_SAMPLED_ROWS]
    is_numbered = cells.dtype.kind == "f" and _names_a_source(column) and not (cells % 1).any()
    if not (is_numbered or cells.dtype.kind == "O") or mentions(column.name, _CALENDAR_WORDS):
        return None
    labels, codes = np.unique(cells.astype(str), return_inverse=True)
    is_label = 1 < len(labels) <= len(cells) / SHORTEST_RUN
    return codes if is_label and _CALENDAR_LABELS.isdisjoint(map(as_one_word, labels)) else None


def _names_a_source(column: Column) -> bool:
    """The "Column 2" that stands in for a missing name says nothing."""
    return mentions(column.name, _SOURCE_WORDS) and without_numbers(column.name) == column.name.strip()


def _score(frame: Frame, labels: list[Column], codes: AnyArray) -> float:
    """One series scores 1. Each piece of evidence against it falls just short of that alone, except a saw."""
    count = int(codes.max()) + 1
    signals = [one.y for one in frame.series[:_MAX_COLUMNS] if all(one.y is not label.values for label in labels)]
    if not signals or count > len(codes) / SHORTEST_RUN or np.mean(codes[1:] != codes[:-1]) < 0.4:
        return 0
    in_strict_turns = bool(np.mean(codes[count:] == codes[:-count]) > 0.9)
    if not in_strict_turns and (len(labels) > 1 or labels[0].values.dtype.kind != "O"):
        return 0  # numbers under "Sensor" are then its readings
    is_named = all(_names_a_source(label) for label in labels)
    in_bursts = in_strict_turns and _comes_in_bursts(as_numbers(frame.series[0].x[:_SAMPLED_ROWS]), count)
    is_saw = any(_is_a_saw(y[:_SAMPLED_ROWS], codes) for y in signals)
    return 0.4 * in_strict_turns + 0.9 * is_named + 0.9 * in_bursts + 1.2 * is_saw


def _comes_in_bursts(x: Floats, count: int) -> bool:
    """An instrument reads its channels in quick succession, and then waits for the next round."""
    steps = np.abs(np.diff(x))
    rounds = steps[: len(steps) // count * count].reshape(-1, count)
    return bool(np.median(rounds.max(axis=1)) > _TIMES_LONGER * np.median(rounds.min(axis=1)) > 0)


def _is_a_saw(y: Floats, codes: AnyArray) -> bool:
    """Tell whether a series jumps far more from row to row than among the rows of one label."""
    known = np.isfinite(y)
    y, codes = y[known], codes[known]
    order = np.argsort(codes, kind="stable")
    within = np.abs(np.diff(y[order]))[np.diff(codes[order]) == 0]
    return bool(len(within) > SHORTEST_RUN and 0 < _TIMES_ROUGHER * within.mean() < np.abs(np.diff(y)).mean())
