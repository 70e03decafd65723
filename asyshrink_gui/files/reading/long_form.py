"""Tables that stack several series in one column, such as prices by ticker or the spectra of a map."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.axis.calendar import TIME_WORDS
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, is_monotonic, step_pattern
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.candidates import PROVEN, Candidate, choose
from asyshrink_gui.files.common.findings import Doubt, Note, Step, doubt, guess, offer_row_number
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary
from asyshrink_gui.files.model import Column, Coordinate, ImportOptions, Series
from asyshrink_gui.files.reading.splits import MAX_DISTINCT, Split, coordinates_of, likeliest_split, signals_of
from asyshrink_gui.text import mark, tr

_MAX_QUANTITIES = 10  # columns of values; more are like series, such as wells, and each label is then a block
_UNIT_WORDS = vocabulary("unit units unidade unitofmeasure uom")


def unstacked(frame: Frame, options: ImportOptions) -> Step[tuple[list[Frame], bool]]:
    """Return a table for each stacked series, and whether the stack still makes sense as one, of replicates."""
    if options.split is False or any(one.x is not frame.series[0].x for one in frame.series):
        return [], True
    if (found := likeliest_split(frame)) is None:
        return [], True
    split, score = found
    apart = Candidate(True, PROVEN if options.split else score, *_questions(frame, split, options))
    if not (yield from choose([Candidate(False, 0), apart])):
        return [], True
    limits.check_points(0, series=(split.group.max() + 1) * len(signals_of(frame, split.labels)))
    yield guess(split=True)
    yield Note(_description(frame, split))
    groups = np.split(np.argsort(split.group, kind="stable"), np.cumsum(np.bincount(split.group))[:-1])
    groups.sort(key=lambda rows: rows[0])
    coordinates = coordinates_of(frame, split.labels, np.array([rows[0] for rows in groups]))
    parts = [_part(frame, rows, split.labels, n, coordinates[n - 1]) for n, rows in enumerate(groups, 1)]
    return parts, not split.at_restarts


def _description(frame: Frame, split: Split) -> str:
    if split.at_restarts:
        text = mark("“{name}” starts again, so the rows were read as {count} series.")
        return tr(text, name=frame.series[0].x_name, count=split.group.max() + 1)
    return tr("The rows hold a series for each “{name}”. Each is listed by itself.", name=_names(split))


def _names(split: Split) -> str:
    return ", ".join(column.name for column in split.labels)


def _questions(frame: Frame, split: Split, options: ImportOptions) -> tuple[Doubt, Doubt]:
    """Return the offer of a split, and the offer to undo it."""
    text = tr("The rows were read as one series, but may take turns by “{name}”.", name=_names(split))
    offer = doubt(text, tr("Read a series for each “{name}”", name=_names(split)), split=True)
    x, text = frame.series[0].x, _description(frame, split)
    if is_monotonic(x):
        return offer, doubt(text, tr("Read them as one series"), split=False)
    if split.at_restarts and not (options.x_column or np.array_equal(x[:3], x[split.group == 1][:3])):
        return offer, offer_row_number(text)  # a clock that was set back
    return offer, doubt(text, tr("Read them as repeats of one series"), split=False)


def ask_about_ties(series: Series, options: ImportOptions) -> Step[None]:
    """Rows that share a time are averaged, which is wrong where the clock is merely coarser than the readings."""
    is_time = series.x.dtype.kind == "M" or mentions(series.x_name, TIME_WORDS)
    if not is_time or options.x_column is not None or options.split is False:
        return
    pattern_of_steps = step_pattern(series.x)
    if (
        pattern_of_steps.ordered
        and pattern_of_steps.moving < MAX_DISTINCT
        and pattern_of_steps.known >= 2 * SHORTEST_RUN
    ):
        yield offer_row_number(
            tr("Many rows share the same “{name}”, and count as repeats of one reading.", name=series.x_name)
        )


def _written(label: object) -> str:
    return f"{label:.10g}" if isinstance(label, float) else str(label)


def _part(
    frame: Frame, rows: Indices, labels: Sequence[Column], number: int, coordinates: tuple[Coordinate, ...]
) -> Frame:
    label = ", ".join(_written(column.values[rows[0]]) for column in labels) or tr("Run {number}", number=number)
    values, x = {id(column.values): column.values[rows] for column in frame.columns}, frame.series[0].x[rows]
    signals = signals_of(frame, labels)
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
