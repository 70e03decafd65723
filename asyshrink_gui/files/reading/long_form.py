"""Tables that stack several series in one column, such as prices by ticker or the spectra of a map."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, reduce

import numpy as np

from asyshrink_gui.arrays import AnyArray, Indices
from asyshrink_gui.files.axis.calendar import TIME_WORDS
from asyshrink_gui.files.axis.coordinates import Quantity, coordinates_from
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, is_monotonic, restarts, step_pattern
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.candidates import choose
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary
from asyshrink_gui.files.model import Column, Coordinate, Series
from asyshrink_gui.files.reading.turns import labels_that_take_turns
from asyshrink_gui.text import tr

_MAX_DISTINCT = 0.75  # of the rows' x; with more, the labels mark stretches of one series
_MAX_LABEL_COLUMNS = 8
_MAX_QUANTITIES = 10  # columns of values; more are like series, such as wells, and each label is then a block
_MAX_REPEATS = 0.01  # of the rows: one that was entered twice, or an hour that came twice
_UNIT_WORDS = vocabulary("unit units unidade unitofmeasure uom")
_REPEAT_WORDS = vocabulary("rep replicate replica repeat repetition repeticao")


def unstacked(frame: Frame, findings: Findings) -> tuple[list[Frame], bool]:
    """Return a table for each stacked series, and whether the stack still makes sense as one, of replicates."""
    x = frame.series[0].x
    if findings.options.split is False or any(one.x is not x for one in frame.series):
        return [], True
    parts, stays = ([], True) if is_monotonic(x) else _by_repeated_x(frame, findings)
    if parts:
        return parts, stays
    is_wanted = bool(findings.options.split)
    labels = choose(labels_that_take_turns(frame, is_wanted), None if is_wanted else findings)
    codes = [own for label in labels if (own := _codes(label.values, limits.MAX_SERIES)) is not None]
    if (
        not labels
        or len(codes) < len(labels)
        or (group := _combined(codes)).max() >= limits.MAX_SERIES // len(frame.series)
    ):
        return [], True
    return _by_group(frame, group, labels, findings), True


def _by_repeated_x(frame: Frame, findings: Findings) -> tuple[list[Frame], bool]:
    worded = [column for column in frame.columns if column.values.dtype.kind == "O"]
    if parts := _by_label(frame, worded, findings):
        return parts, True
    if parts := _by_run(frame, findings):
        return parts, False
    numbered = [c for c in frame.columns[:-1][:_MAX_LABEL_COLUMNS] if c.values.dtype.kind == "f"]
    numbered = [c for c in numbered if not mentions(c.name, _REPEAT_WORDS)]
    parts = _by_label(frame, worded + numbered, findings)
    # Labels that measure something, such as a time or a dose, number no repeats.
    if parts and findings.asked.split is None and not any(one.coordinates for one in parts[0].series):
        text = tr("The rows are numbered as {count} series, and were listed apart.", count=len(parts))
        findings.ask(text, tr("Read them as repeats of one series"), split=False)
    return parts, True


def ask_about_ties(series: Series, findings: Findings) -> None:
    """Rows that share a time are averaged, which is wrong where the clock is merely coarser than the readings."""
    is_time = series.x.dtype.kind == "M" or mentions(series.x_name, TIME_WORDS)
    if not is_time or findings.asked.x_column is not None or findings.asked.split is False:
        return
    pattern_of_steps = step_pattern(series.x)
    if (
        pattern_of_steps.ordered
        and pattern_of_steps.moving < _MAX_DISTINCT
        and pattern_of_steps.known >= 2 * SHORTEST_RUN
    ):
        findings.ask(
            tr("Many rows share the same “{name}”, and count as repeats of one reading.", name=series.x_name),
            tr("Use the row number as x"),
            x_column=0,
        )


def _by_label(frame: Frame, labelled: Sequence[Column], findings: Findings) -> list[Frame]:
    """Split by the fewest columns that tell apart the rows with the same x."""
    x = frame.series[0].x
    if not labelled:
        return []
    distinct, place = np.unique(x, return_inverse=True)
    if len(distinct) > _MAX_DISTINCT * len(x):
        return []
    most = min(len(x) // SHORTEST_RUN, limits.MAX_SERIES // len(frame.series))
    codes = {column: own for column in labelled if (own := _codes(column.values, most)) is not None}

    def repeats(columns: Sequence[Column]) -> int:
        return len(x) - 1 - int(_combined([place, *(codes[column] for column in columns)]).max())

    needed, fewest = list(codes), repeats(list(codes))
    if not codes or fewest > _MAX_REPEATS * len(x):
        return []
    for column in reversed(codes):  # a code that follows its name, and a flag, say nothing more
        if len(needed) > 1 and repeats(others := [other for other in needed if other is not column]) == fewest:
            needed = others
    group = _combined([codes[column] for column in needed])
    return _by_group(frame, group, needed, findings) if group.max() < most else []


def _by_group(frame: Frame, group: Indices, labels: Sequence[Column], findings: Findings) -> list[Frame]:
    names = ", ".join(column.name for column in labels)
    findings.note(tr("The rows hold a series for each “{name}”. Each is listed by itself.", name=names))
    findings.record_guess(split=True)
    rows = np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1])
    return _parts(frame, sorted(rows, key=lambda own: own[0]), labels)


def _by_run(frame: Frame, findings: Findings) -> list[Frame]:
    """Split where x starts again. Columns that change only there name the parts."""
    x, x_name = frame.series[0].x, frame.series[0].x_name
    starts = restarts(x)
    if not len(starts):
        return []
    labels = [c for c in frame.columns[:_MAX_LABEL_COLUMNS] if _changes_only_at(c.values, starts)]
    if all(any(one.y is column.values for column in labels) for one in frame.series):
        labels = []
    limits.check_points(0, series=(len(starts) + 1) * (len(frame.series) - len(labels)))
    findings.record_guess(split=True)
    text = tr("“{name}” starts again, so the rows were read as {count} series.", name=x_name, count=len(starts) + 1)
    if labels or findings.asked.split:
        findings.note(text)
    elif np.array_equal(x[:3], x[starts[0] :][:3]) or findings.asked.x_column:
        findings.ask(text, tr("Read them as repeats of one series"), split=False)
    else:
        findings.ask(text, tr("Use the row number as x"), x_column=0)
    return _parts(frame, np.split(np.arange(len(x)), starts), labels)


def _changes_only_at(values: AnyArray, starts: Indices) -> bool:
    changes = np.flatnonzero(values[1:] != values[:-1]) + 1
    return 0 < len(changes) <= len(starts) and bool(np.isin(changes, starts).all())


def _written(label: object) -> str:
    return f"{label:.10g}" if isinstance(label, float) else str(label)


def _codes(cells: AnyArray, most: int) -> Indices | None:
    """Number the labels from 0. None if there are too many."""
    places: dict[object, int] = {}
    codes, folded = np.empty(len(cells), np.intp), cache(_folded)
    for row, cell in enumerate(cells):
        codes[row] = places.setdefault(folded(cell), len(places))
        if len(places) > most:
            return None
    return codes


def _folded(label: object) -> object:
    """A label that was typed in another case, or with a full stop, is the same label. A unit such as mV is not."""
    is_word = isinstance(label, str) and len(label) > 3
    return unicodedata.normalize("NFKC", str(label)).casefold().rstrip(".") if is_word else label


def _combined(codes: Sequence[Indices]) -> Indices:
    return reduce(lambda one, other: np.unique(one * (other.max() + 1) + other, return_inverse=True)[1], codes)


def _parts(frame: Frame, groups: Sequence[Indices], labels: Sequence[Column]) -> list[Frame]:
    firsts = [rows[0] for rows in groups]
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
    coordinates = coordinates_from(quantities, len(groups))
    return [_part(frame, rows, labels, number, coordinates[number - 1]) for number, rows in enumerate(groups, 1)]


def _part(
    frame: Frame, rows: Indices, labels: Sequence[Column], number: int, coordinates: tuple[Coordinate, ...]
) -> Frame:
    label = ", ".join(_written(column.values[rows[0]]) for column in labels) or tr("Run {number}", number=number)
    values, x = {id(column.values): column.values[rows] for column in frame.columns}, frame.series[0].x[rows]
    signals = [one for one in frame.series if all(one.y is not column.values for column in labels)]
    is_plate = len(signals) > _MAX_QUANTITIES
    series = [
        replace(
            one,
            name=f"{label}: {one.name}",
            x=x,
            y=values[id(one.y)],
            coordinates=coordinates,
            block=f"{frame.name} {label if is_plate else one.name}".strip(),
        )
        for one in signals
    ]
    columns = [Column(column.name, values[id(column.values)]) for column in frame.columns]
    for column in columns:
        if as_one_word(column.name) in _UNIT_WORDS and len(units := set(column.values)) == 1 == len(series):
            series = [replace(series[0], unit=_written(units.pop()))]
    return Frame(label, columns, [one for one in series if np.isfinite(one.y).any()])
