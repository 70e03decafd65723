"""The columns of an export, the same from the window, a batch and the command line."""

import contextlib
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.positions import as_dates, is_dated
from asyshrink_gui.errors import DataError
from asyshrink_gui.files import Column, Document, Series
from asyshrink_gui.text import tr


def result_columns(document: Document, series: Series, result: Result, with_others: bool = False) -> list[Column]:
    """Return a row for each row that was smoothed, in the file's order. Our column names are never translated."""
    made: dict[str, AnyArray] = {}
    if result.settings.scale == "returns":
        made["return_percent"] = result.data()
    made |= {"smoothed": result.smoothed, "residual": result.difference(result.data())}
    if result.lower is not None and result.upper is not None:
        made |= {"lower": result.lower, "upper": result.upper}
    if result.filled.any():
        made["filled"] = result.filled & ~np.isnan(result.smoothed)
    if result.settings.outliers or result.settings.glitches:
        made["outlier"] = result.outliers & ~result.left_out
    if result.settings.leave_out:
        made["left_out"] = result.left_out
    if result.baseline is not None:
        made |= {"baseline": result.baseline, "corrected": result.smoothed - result.baseline}
    if result.derivative is not None:
        made["derivative" if result.settings.derivative == 1 else "second_derivative"] = result.derivative
    given = [Column(series.x_name, series.x), Column(series.name, series.y)]
    if with_others:
        columns = document.tables[series.table].columns
        given += [column for column in columns if column.values is not series.y and column.name != series.name]
    taken = set(made)
    theirs = [Column(unique_name(column.name, taken), column.values[result.rows]) for column in given]
    return [*theirs[:2], *(Column(name, values) for name, values in made.items()), *theirs[2:]]


def coefficient_columns(series: Series, result: Result) -> list[Column]:
    levels = result.curve.levels
    if not levels:
        raise DataError(tr("This result was made without wavelets, so it has no coefficients."))
    counts = [len(level.before) for level in levels]
    places = np.concatenate([result.level_places(level) for level in levels])
    dated = is_dated(series.x) and result.curve.layout.places is not None
    return [
        Column("wavelet", np.repeat(np.array([level.wavelet for level in levels], dtype=object), counts)),
        Column("level", np.repeat([level.index for level in levels], counts)),
        Column("index", np.concatenate([np.arange(count) for count in counts])),
        Column(series.x_name, as_dates(places) if dated else places),
        Column("before", np.concatenate([level.before * np.float64(result.level_noise(level)) for level in levels])),
        Column("after", np.concatenate([level.after * np.float64(result.level_noise(level)) for level in levels])),
    ]


def unique_name(name: str, taken: set[str]) -> str:
    """Return the name, numbered if it is taken in any letter case, and add it to `taken`."""
    unique, count = name, 1
    while unique.casefold() in taken:
        count += 1
        unique = f"{name} ({count})"
    taken.add(unique.casefold())
    return unique


def file_safe(name: str) -> str:
    """Return a short piece of a file name that every system accepts."""
    return "".join(c if c.isalnum() or c in "-_ ()" else "_" for c in name)[:50].strip(" _") or "series"


def is_one_of(path: Path, others: Iterable[Path | None]) -> bool:
    """Whether the path names one of these files, by any link or spelling."""
    for other in others:
        with contextlib.suppress(OSError, ValueError):
            if other is not None and path.samefile(other):
                return True
    return False
