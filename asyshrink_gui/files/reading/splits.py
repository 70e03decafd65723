"""The ways to split a table that stacks several series in one column, each scored against leaving it whole."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.files.axis.calendar import DATE_WORDS, TIME_WORDS
from asyshrink_gui.files.axis.coordinates import SOURCE_WORDS, Quantity, coordinates_from
from asyshrink_gui.files.axis.direction import TOO_SHORT
from asyshrink_gui.files.axis.jumps import times_smoother
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, as_numbers, is_monotonic, restarts
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.candidates import LIKELY, POSSIBLE, PROVEN
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary, without_numbers
from asyshrink_gui.files.model import Column, Coordinate, Series
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.text import tr

MAX_DISTINCT = 0.75  # of the rows' x; with more, the labels mark stretches of one series
_MAX_REPEATS = 0.01  # of the rows: one that was entered twice, or an hour that came twice
_MAX_COLUMNS, _SAMPLED_ROWS = 8, 4000
_REPEAT_WORDS = vocabulary("rep replicate replica repeat repetition repeticao")
# Such labels come round too, but along one series.
_CALENDAR_WORDS = DATE_WORDS | TIME_WORDS | vocabulary("weekday dow week semana quarter trimestre season shift minute")
_CALENDAR_LABELS = vocabulary("mon monday seg segunda am pm morning night q1 winter") | MONTHS.keys()

# The points for each sign that the rows take turns. A split costs PROVEN, so only a saw suffices alone.
_STRICT_TURNS, _NAMED_SOURCE, _BURSTS, _SAW = 1.2, 2.7, 2.7, 3.6
_TIMES_SMOOTHER, _TIMES_LONGER = 3, 3


@dataclass(frozen=True, eq=False)
class Split:
    group: Indices  # the number of each row's series
    labels: Sequence[Column]
    at_restarts: bool = False  # a new series begins wherever x starts again


def likeliest_split(frame: Frame) -> tuple[Split, float] | None:
    """Return the best split and its score. Later ones cost more to find, so the first sure one ends the search."""
    found = []
    for split, score in _scored_splits(frame):
        count = split.group.max() + 1
        if len(split.group) < SHORTEST_RUN * count and not split.at_restarts:
            score = LIKELY if count >= SHORTEST_RUN else POSSIBLE  # short series may be repeats, unless they are many
        if score >= PROVEN:
            return split, score
        found.append((split, score))
    return max(found, key=lambda one: one[1], default=None)


def _scored_splits(frame: Frame) -> Iterator[tuple[Split, float]]:
    """A split that gives each series an x without repeats is likely, and sure if its labels say what the series are."""
    if not is_monotonic(x := frame.series[0].x):
        worded = [column for column in frame.columns if column.values.dtype.kind == "O"]
        if split := _by_labels(frame, worded):
            yield split, PROVEN
        if len(starts := restarts(x)):
            split = _by_restarts(frame, starts)
            yield split, PROVEN if split.labels else LIKELY
            return
        numbered = [c for c in frame.columns[:-1][:_MAX_COLUMNS] if c.values.dtype.kind == "f"]
        if split := _by_labels(frame, worded + [c for c in numbered if not mentions(c.name, _REPEAT_WORDS)]):
            # Labels that measure something, such as a time or a dose, number no repeats.
            measures = any(coordinates_of(frame, split.labels, np.unique(split.group, return_index=True)[1]))
            yield split, PROVEN if measures else max(LIKELY, _score_of_turns(frame, split.labels))
    turning = [column for column in frame.columns[:_MAX_COLUMNS] if _may_take_turns(column)]
    for labels in [turning] * (len(turning) > 1) + [[column] for column in turning]:
        if (score := _score_of_turns(frame, labels)) > -PROVEN and (split := _split(frame, labels)):
            yield split, score


def coordinates_of(frame: Frame, labels: Sequence[Column], firsts: Indices) -> list[tuple[Coordinate, ...]]:
    """Return what the labels say of each series, given the first row of each."""
    units = {id(one.y): one.unit for one in frame.series}
    quantities = [
        Quantity.under(
            "" if column.name == tr("Column {number}", number=place + 1) else column.name,
            column.values[firsts],
            units.get(id(column.values), ""),
        )
        for place, column in enumerate(frame.columns)
        if column in labels and column.values.dtype.kind in "fM"
    ]
    return coordinates_from(quantities, len(firsts))


def signals_of(frame: Frame, labels: Sequence[Column]) -> list[Series]:
    return [one for one in frame.series if all(one.y is not label.values for label in labels)]


def _most_series(frame: Frame) -> int:
    return min(len(frame.series[0].x) // (TOO_SHORT + 1), limits.MAX_SERIES // len(frame.series))


def _split(frame: Frame, labels: Sequence[Column]) -> Split | None:
    """None if the labels give too many series."""
    group = _combined([_codes(label.values) for label in labels])
    return Split(group, labels) if group.max() < _most_series(frame) else None


def _by_labels(frame: Frame, columns: Sequence[Column]) -> Split | None:
    """Split by the fewest columns that tell apart the rows with the same x."""
    x, most = frame.series[0].x, _most_series(frame)
    # The top of a column of readings already holds too many different values.
    columns = [column for column in columns if len(set(column.values[: 2 * most].tolist())) < 2 * most]
    if not columns or (place := np.unique(x, return_inverse=True)[1]).max() >= MAX_DISTINCT * len(x):
        return None
    codes = {column: own for column in columns if (own := _codes(column.values)).max() < most}

    def repeats(labels: Sequence[Column]) -> int:
        return len(x) - 1 - int(_combined([place, *(codes[label] for label in labels)]).max())

    needed, fewest = list(codes), repeats(list(codes))
    if fewest > _MAX_REPEATS * len(x):
        return None
    for column in reversed(codes):  # a code that follows its name, and a flag, say nothing more
        if len(needed) > 1 and repeats(others := [other for other in needed if other is not column]) == fewest:
            needed = others
    return _split(frame, needed)


def _by_restarts(frame: Frame, starts: Indices) -> Split:
    """Columns that change only where x starts again name the parts."""
    changes = {c: np.flatnonzero(c.values[1:] != c.values[:-1]) + 1 for c in frame.columns[:_MAX_COLUMNS]}
    labels = [
        column for column, rows in changes.items() if 0 < len(rows) <= len(starts) and np.isin(rows, starts).all()
    ]
    group = np.repeat(np.arange(len(starts) + 1), np.diff(starts, prepend=0, append=len(frame.series[0].x)))
    return Split(group, labels if signals_of(frame, labels) else [], at_restarts=True)


def _codes(cells: AnyArray) -> Indices:
    """Number the labels from 0."""
    if cells.dtype.kind != "O":
        return np.unique(cells, return_inverse=True)[1]
    places: dict[object, int] = {}
    numbers = {label: places.setdefault(_folded(label), len(places)) for label in dict.fromkeys(cells)}
    return np.fromiter(map(numbers.__getitem__, cells), np.intp, len(cells))


def _folded(label: object) -> object:
    """A label that was typed in another case, or with a full stop, is the same label. A unit such as mV is not."""
    is_word = isinstance(label, str) and len(label) > 3
    return unicodedata.normalize("NFKC", str(label)).casefold().rstrip(".") if is_word else label


def _combined(codes: Sequence[Indices]) -> Indices:
    return reduce(lambda one, other: np.unique(one * (other.max() + 1) + other, return_inverse=True)[1], codes)


def _may_take_turns(column: Column) -> bool:
    """Labels are words, or whole numbers under a name such as "Channel"."""
    cells = column.values[:_SAMPLED_ROWS]
    is_numbered = cells.dtype.kind == "f" and _names_a_source(column) and not (cells % 1).any()
    if not (is_numbered or cells.dtype.kind == "O") or mentions(column.name, _CALENDAR_WORDS):
        return False
    labels = set(map(str, cells))
    return 1 < len(labels) <= len(cells) / SHORTEST_RUN and _CALENDAR_LABELS.isdisjoint(map(as_one_word, labels))


def _names_a_source(column: Column) -> bool:
    """The "Column 2" that stands in for a missing name says nothing."""
    return mentions(column.name, SOURCE_WORDS) and without_numbers(column.name) == column.name.strip()


def _score_of_turns(frame: Frame, labels: Sequence[Column]) -> float:
    """Score series that alternate from row to row, as the wells of a plate do, each at its own times."""
    codes = _combined([_codes(label.values[:_SAMPLED_ROWS]) for label in labels])
    count, signals = int(codes.max()) + 1, signals_of(frame, labels)[:_MAX_COLUMNS]
    if not signals or count > len(codes) / SHORTEST_RUN or np.mean(codes[1:] != codes[:-1]) < 0.4:
        return -PROVEN
    is_strict = bool(np.mean(codes[count:] == codes[:-count]) > 0.9)
    if not is_strict and (len(labels) > 1 or labels[0].values.dtype.kind != "O"):
        return -PROVEN  # numbers under "Sensor" are then its readings
    is_named = all(map(_names_a_source, labels))
    in_bursts = is_strict and _comes_in_bursts(as_numbers(frame.series[0].x[:_SAMPLED_ROWS]), count)
    is_saw = any(_is_a_saw(one.y[:_SAMPLED_ROWS], codes) for one in signals)
    return _STRICT_TURNS * is_strict + _NAMED_SOURCE * is_named + _BURSTS * in_bursts + _SAW * is_saw - PROVEN


def _comes_in_bursts(x: Floats, count: int) -> bool:
    """An instrument reads its channels in quick succession, and then waits for the next round."""
    steps = np.abs(np.diff(x))
    # The wait comes at the same place in each round. Among uneven times, a long step comes anywhere.
    usual = np.median(steps[: len(steps) // count * count].reshape(-1, count), axis=0)
    return bool(usual.max() > _TIMES_LONGER * usual.min() > 0)


def _is_a_saw(y: Floats, codes: Indices) -> bool:
    """Tell whether a series jumps far more from row to row than among the rows of one label."""
    y, codes = y[known := np.isfinite(y)], codes[known]
    order = np.argsort(codes, kind="stable")
    follows = np.diff(codes[order]) == 0
    rows, before = order[1:][follows], order[:-1][follows]
    return times_smoother(y[rows] - y[before], y[rows] - y[rows - 1], y) > _TIMES_SMOOTHER
