"""Series that take turns under a label, each at its own times, as the wells of a plate do. No x repeats there."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.axis.calendar import DATE_WORDS, TIME_WORDS
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, as_numbers
from asyshrink_gui.files.common.candidates import Candidate
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary
from asyshrink_gui.files.model import Column
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.text import tr

_SAMPLED_ROWS = 4000
_MAX_COLUMNS = 8
_SOURCE_WORDS = vocabulary("well poco channel canal ch sensor probe device node station chamber port valve animal roi")
# Such labels come round too, but along one series.
_CALENDAR_WORDS = DATE_WORDS | TIME_WORDS | vocabulary("weekday dow week semana quarter trimestre season shift minute")
_CALENDAR_LABELS = vocabulary("mon monday seg segunda am pm morning night q1 winter") | MONTHS.keys()
_TIMES_ROUGHER, _TIMES_LONGER = 3, 3


def labels_that_take_turns(frame: Frame, is_wanted: bool) -> Iterator[Candidate[Column | None]]:
    """Score the table as one series, and as split by each column that could be such a label.

    `is_wanted` says that the user has asked for a split.
    """
    as_one = tr("The rows take turns among several series, which were listed apart.")
    yield Candidate(None, 0.1 if is_wanted else 1, as_one, tr("Read them as one series"), {"split": False})
    x = as_numbers(frame.series[0].x[:_SAMPLED_ROWS])
    for column in frame.columns[:_MAX_COLUMNS]:
        is_named = mentions(column.name, _SOURCE_WORDS)
        if (column.values.dtype.kind == "O" or is_named) and (codes := _turns(column)) is not None:
            signals = [one.y[:_SAMPLED_ROWS] for one in frame.series[:_MAX_COLUMNS] if one.y is not column.values]
            in_strict_turns = np.mean(codes[(count := codes.max() + 1) :] == codes[:-count]) > 0.9
            score = 0.4 * in_strict_turns + 0.9 * is_named + 0.9 * _comes_in_bursts(x, count) * in_strict_turns
            score += 1.2 * any(_is_a_saw(y, codes) for y in signals)
            text = tr("The rows were read as one series, but may take turns by “{name}”.", name=column.name)
            label = tr("Read a series for each “{name}”", name=column.name)
            yield Candidate(column if signals else None, score, text, label, {"split": True})


def _turns(column: Column) -> AnyArray | None:
    """Number the labels, if they change from row to row and each comes again and again."""
    cells = column.values[:_SAMPLED_ROWS]
    if np.mean(cells[1:] != cells[:-1]) < 0.4 or mentions(column.name, _CALENDAR_WORDS):
        return None
    if cells.dtype.kind != "O" and (cells.dtype.kind != "f" or (cells % 1).any()):
        return None
    labels, codes, counts = np.unique(cells.astype(str), return_inverse=True, return_counts=True)
    if np.median(counts) < SHORTEST_RUN or not _CALENDAR_LABELS.isdisjoint(map(as_one_word, labels[:60])):
        return None
    # A number must come round at a steady pace, or "Sensor" would be a reading in whole numbers.
    is_steady = np.mean(codes[len(labels) :] == codes[: -len(labels)]) > 0.9
    return codes if cells.dtype.kind == "O" or is_steady else None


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
