"""The columns of an export, the same from the window, a batch and the command line."""

import contextlib
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.even_grid import on_even_grid
from asyshrink_gui.core.series.positions import as_dates, is_dated
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.errors import DataError
from asyshrink_gui.files import Column, Document, Series
from asyshrink_gui.text import tr


def result_columns(document: Document, series: Series, result: Result, with_others: bool = False) -> list[Column]:
    """Return a row for each row that was smoothed, or for each step of a grid. Our names are never translated."""
    if result.settings.grid_step is not None:
        return _grid_columns(series, result, result.settings.grid_step)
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
    if (errors := result.curve.record(ErrorBars).values) is not None:
        made["error"] = errors
    made |= _derived(result.settings, result.smoothed, result.baseline, result.derivative)
    given = [Column(series.x_name, series.x), Column(series.name, series.y)]
    if with_others:
        columns = document.tables[series.table].columns
        given += [column for column in columns if column.values is not series.y and column.name != series.name]
    taken = set(made)
    theirs = [Column(unique_name(column.name, taken), column.values[result.rows]) for column in given]
    return [*theirs[:2], *(Column(name, values) for name, values in made.items()), *theirs[2:]]


def _grid_columns(series: Series, result: Result, step: float) -> list[Column]:
    grid = on_even_grid(result.curve, result.settings, step)
    made = {"smoothed": grid.smoothed}
    if grid.lower is not None and grid.upper is not None:
        made |= {"lower": grid.lower, "upper": grid.upper}
    made |= _derived(result.settings, grid.smoothed, grid.baseline, grid.derivative)
    taken, name = set(made), "return_percent" if result.settings.scale == "returns" else series.name
    theirs = [Column(unique_name(series.x_name, taken), grid.x), Column(unique_name(name, taken), grid.data)]
    return [*theirs, *(Column(name, values) for name, values in made.items())]


def _derived(
    settings: Settings, smoothed: Floats, baseline: Floats | None, derivative: Floats | None
) -> dict[str, Floats]:
    made = {} if baseline is None else {"baseline": baseline, "corrected": smoothed - baseline}
    if derivative is not None:
        made["derivative" if settings.derivative == 1 else "second_derivative"] = derivative
    return made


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
