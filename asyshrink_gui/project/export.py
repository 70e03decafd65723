"""The columns of an export, the same from the window, a batch and the command line."""

import contextlib
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.even_grid import EvenGrid, on_even_grid
from asyshrink_gui.core.series.positions import as_dates, is_dated, rows_in_range
from asyshrink_gui.core.series.ranges import Range
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stacks.curves import Together
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.errors import DataError
from asyshrink_gui.files import Column, Document, Series, check_table
from asyshrink_gui.files.writers.windows_names import is_reserved
from asyshrink_gui.project.naming import series_label
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import mark, tr

# What an export can hold beside x, and the columns of each part.
PARTS = {
    "data": (mark("The data"), (mark("return_percent"), mark("error"))),
    "smoothed": (mark("The smoothed curve"), (mark("smoothed"),)),
    "residual": (mark("What was removed"), (mark("residual"),)),
    "band": (mark("The uncertainty band"), (mark("lower"), mark("upper"))),
    "marks": (mark("Marks on filled and left-out points"), (mark("filled"), mark("outlier"), mark("left_out"))),
    "baseline": (mark("The baseline"), (mark("baseline"),)),
    "corrected": (mark("The curve without its baseline"), (mark("corrected"),)),
    "derivative": (mark("The rate of change"), (mark("derivative"), mark("second_derivative"))),
    "derivative_band": (mark("The band of the rate of change"), (mark("derivative_lower"), mark("derivative_upper"))),
}
ALL_PARTS = tuple(PARTS)
DECIMAL_MARKS = {"point": ".", "comma": ","}  # by their names in flags and preferences


def result_columns(
    document: Document, series: Series, result: Result, with_others: bool = False, parts: Collection[str] = ALL_PARTS
) -> list[Column]:
    """Return x, the data and the wanted parts, with a row for each row that was smoothed or each step of a grid."""
    scale = XScale.of(series, result.settings)
    given = [scale.shown_column(series.x_name, series.x), Column(series_label(series), series.y)]
    if result.settings.grid_step is not None:
        grid = on_even_grid(result.curve, result.settings, result.settings.grid_step, scale.origin)
        x = grid.x
        made = {"smoothed": grid.smoothed, "lower": grid.lower, "upper": grid.upper}
        made |= _derived(result.settings, grid)
        name = tr("return_percent") if result.settings.scale == "returns" else given[1].name
        given = [scale.shown_column(series.x_name, grid.x), Column(tr("{name}, mean per step", name=name), grid.data)]
    else:
        x, made = series.x[result.rows], _along_rows(result)
        labels = {id(each.y): series_label(each) for each in document.series if with_others}
        for column in document.tables[series.table].columns if with_others else ():
            if column.values is not series.y and column.name != series.name:
                given.append(Column(labels.get(id(column.values), column.name), column.values))
        if scale.in_seconds and not with_others:  # so that the rows can still be matched with the file's
            given.append(Column(series.x_name, series.x))
        given = [Column(column.name, column.values[result.rows]) for column in given]
    wanted = {name for part in parts for name in PARTS[part][1]}
    ours = [Column(tr(name), values) for name, values in made.items() if name in wanted and values is not None]
    taken = {column.name for column in ours}
    theirs = [Column(unique_name(column.name, taken), column.values) for column in given]
    rows = exported_rows(x, result.settings.export_range)
    return [Column(column.name, column.values[rows]) for column in (*theirs[:2], *ours, *theirs[2:])]


def exported_rows(x: AnyArray, ends: Range | None) -> slice | Indices:
    if ends is None:
        return slice(None)
    if not len(rows := rows_in_range(x, ends)):
        raise DataError(tr("The stretch to export holds no points of the curve."))
    return rows


def _along_rows(result: Result) -> dict[str, AnyArray | None]:
    settings, spikes = result.settings, result.outliers & ~result.left_out
    return {
        "return_percent": result.data() if settings.scale == "returns" else None,
        "smoothed": result.smoothed,
        "residual": result.difference(result.data()),
        "lower": result.lower,
        "upper": result.upper,
        "filled": result.filled & ~np.isnan(result.smoothed) if result.filled.any() else None,
        "outlier": spikes if settings.outliers or settings.glitches or spikes.any() else None,
        "left_out": result.left_out if settings.leave_out else None,
        "error": result.curve.record(ErrorBars).values,
        **_derived(settings, result),
    }


def _derived(settings: Settings, made: Result | EvenGrid) -> dict[str, Floats | None]:
    return {
        "baseline": made.baseline,
        "corrected": None if made.baseline is None else made.smoothed - made.baseline,
        "derivative" if settings.derivative == 1 else "second_derivative": made.derivative,
        "derivative_lower": made.derivative_lower,
        "derivative_upper": made.derivative_upper,
    }


def check_room(suffix: str, wanted: Sequence[tuple[Series, Settings]], parts: Collection[str]) -> None:
    """Refuse, before any smoothing, one table of these series that is sure to be too large for its kind of file."""
    rows, columns = 0, 1
    for series, settings in wanted:
        counts = dict.fromkeys(("data", "smoothed"), 1) | {"residual": settings.grid_step is None}
        counts |= dict.fromkeys(("baseline", "corrected"), settings.baseline_kind is not None)
        counts |= {
            "band": 2 * bool(settings.band and METHODS[settings.method].has_band),
            "derivative": bool(settings.derivative),
        }
        columns += sum(counts.get(part, 0) for part in parts)
        has_every_row = not (settings.x_range or settings.export_range or settings.grid_step)
        rows = max(rows, len(series.y) if has_every_row else 0)
    check_table(suffix.lower(), rows, columns)


def why_no_coefficients(result: Result) -> str:
    if result.curve.record(Together).series:
        return tr("This series was smoothed with others, so it has no coefficients of its own.")
    return tr("This result was made without wavelets, so it has no coefficients.")


def coefficient_columns(series: Series, result: Result) -> list[Column]:
    levels = result.curve.levels
    if not levels:
        raise DataError(why_no_coefficients(result))
    counts = [len(level.before) for level in levels]
    places = np.concatenate([result.level_places(level) for level in levels])
    dated = is_dated(series.x) and result.curve.layout.places is not None
    return [
        Column(tr("wavelet"), np.repeat(np.array([level.wavelet for level in levels], dtype=object), counts)),
        Column(tr("level"), np.repeat([level.index for level in levels], counts)),
        Column(tr("index"), np.concatenate([np.arange(count) for count in counts])),
        XScale.of(series, result.settings).shown_column(series.x_name, as_dates(places) if dated else places),
        Column(
            tr("before"), np.concatenate([level.before * np.float64(result.level_noise(level)) for level in levels])
        ),
        Column(tr("after"), np.concatenate([level.after * np.float64(result.level_noise(level)) for level in levels])),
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
    piece = "".join(c if c.isalnum() or c in "-_ ()" else "_" for c in name)[:50].strip(" _") or "series"
    return f"{piece}_" if is_reserved(piece) else piece


def is_one_of(path: Path, others: Iterable[Path | None]) -> bool:
    """Whether the path names one of these files, by any link or spelling."""
    for other in others:
        with contextlib.suppress(OSError, ValueError):
            if other is not None and path.samefile(other):
                return True
    return False
