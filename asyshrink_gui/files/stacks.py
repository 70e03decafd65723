"""Many like series on one x, as one matrix."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.name_coordinates import coordinates_in_names
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.model import Document, ImportOptions, Series
from asyshrink_gui.files.reading.likeness import like_groups, unit_of
from asyshrink_gui.files.reading.opening import read_file
from asyshrink_gui.files.reading.options import import_options
from asyshrink_gui.files.reading.suffixes import is_data_file
from asyshrink_gui.text import tr

# Two x are the same if they differ by less than this share of a step, as they do after rounding.
_SAME_X = 1e-3


@dataclass(frozen=True, eq=False)
class Stack:
    """Like series on one x. A series without a coordinate, such as a blank, has NaN or NaT for it."""

    values: Floats  # series × points, NaN where missing
    x: AnyArray  # float or datetime64
    names: tuple[str, ...]
    coordinates: AnyArray | None = None  # a number or date for each series, or series × 2 for a map
    coordinate_names: tuple[str, ...] = ()
    coordinate_units: tuple[str, ...] = ()
    x_name: str = "x"
    unit: str = ""
    questions: tuple[str, ...] = ()  # guesses that the files could not settle


def read_stack(path: str | Path, *, common_grid: bool = False, **options: Any) -> Stack:
    """Return the likeliest stack of a file, or the stack of the preferred series of each file in a folder.

    The other keywords are those of `read_series`. Series on different x are refused, unless `common_grid` is set:
    they are then interpolated linearly onto the x of the first, over the range that all of them cover.
    """
    if not isinstance(path, str | os.PathLike):
        raise FileError(tr("Give the file's path, not a {kind}.", kind=type(path).__name__))
    path, chosen = Path(path), import_options(options)
    if path.is_dir():
        return stack_of(_one_from_each_file(path, chosen), common_grid)
    document = read_file(path, chosen)
    on_one_x, on_any_x = likeliest_stack(document), _largest_group(document, same_x=False)
    # Where most of the like series have an x of their own, leaving those out would lose the stack in silence.
    places = on_any_x if common_grid or 2 * len(on_one_x) <= len(on_any_x) else on_one_x
    if not places:
        raise FileError(tr("“{name}” does not hold two or more like series.", name=document.name))
    stack = stack_of([document.series[place] for place in places], common_grid)
    if left_out := len(on_any_x) - len(places):
        text = tr("Like series on another x were left out ({count} in all).", count=left_out)
        stack = replace(stack, questions=(*stack.questions, text))
    return stack


def likeliest_stack(document: Document) -> tuple[int, ...]:
    """Return the places in `document.series` of the largest group of like series on one x, or none if it is under two.

    Like series share their block and unit. Constants, settings and error bars are left out.
    """
    return _largest_group(document, same_x=True)


def _largest_group(document: Document, same_x: bool) -> tuple[int, ...]:
    groups = like_groups(document.series, same_x)
    largest = max(groups, key=lambda places: (len(places), document.preferred in places), default=[])
    return tuple(largest) if len(largest) > 1 else ()


def stack_of(series: Sequence[Series], common_grid: bool = False) -> Stack:
    """Gather series in a matrix. `common_grid` is as in `read_stack`."""
    first = series[0]
    limits.check_points(0, len(first.x) * len(series))
    if (other := next((one for one in series if not is_same_x(first.x, one.x)), None)) is None:
        x, values = first.x, np.array([one.y for one in series])
    elif common_grid:
        x, values = _on_common_grid(series)
    else:
        raise FileError(
            tr(
                "“{first}” and “{other}” are not on the same x. Ask for a common grid to interpolate them onto one.",
                first=first.name,
                other=other.name,
            )
        )
    described = next((one.coordinates for one in series if one.coordinates), ())
    coordinates = None
    if described:
        absent = [np.datetime64("NaT", "us") if isinstance(c.value, np.datetime64) else np.nan for c in described]
        rows = np.array([[c.value for c in one.coordinates] or absent for one in series])
        coordinates = rows[:, 0] if len(described) == 1 else rows
    return Stack(
        values,
        x,
        tuple(one.name for one in series),
        coordinates,
        tuple(coordinate.name for coordinate in described),
        tuple(coordinate.unit for coordinate in described),
        first.x_name,
        unit_of(first),
        tuple(dict.fromkeys(question for one in series for question in one.questions)),
    )


def _one_from_each_file(folder: Path, options: ImportOptions) -> list[Series]:
    try:
        paths = sorted(filter(is_data_file, folder.iterdir()), key=_natural_order)
    except OSError as error:
        raise FileError(tr("“{name}” could not be read ({cause}).", name=folder.name, cause=error.strerror)) from error
    if len(paths) < 2:
        raise FileError(tr("The folder “{name}” does not hold two or more data files.", name=folder.name or folder))
    limits.check_points(0, series=len(paths))
    stems = [path.stem for path in paths]
    names = stems if len(set(stems)) == len(stems) else [path.name for path in paths]
    series: list[Series] = []
    for path, name, coordinates in zip(paths, names, coordinates_in_names(stems), strict=True):
        try:
            document = read_file(path, options)
        except FileError as error:
            raise FileError(f"{path.name}: {error}") from error
        one = document.series[document.preferred]
        series.append(replace(one, name=name, unit=unit_of(one), coordinates=coordinates, columns=()))
    if len(units := {one.unit: one.name for one in series if one.unit}) > 1:
        listed = ", ".join(f"{unit} (“{name}”)" for unit, name in units.items())
        raise FileError(tr("The files are not in one unit: {units}.", units=listed))
    return series


def _natural_order(path: Path) -> list[str | float]:
    """Put "run 2" before "run 10", and "0.25 s" before "0.5 s"."""
    parts = re.split(r"([0-9]+(?:\.[0-9]+)?)", path.name.casefold())
    return [float(part) if place % 2 else part for place, part in enumerate(parts)]


def is_same_x(x: AnyArray, other: AnyArray) -> bool:
    if x is other or x.shape != other.shape or x.dtype.kind != other.dtype.kind:
        return x is other
    return bool(np.abs(x - other).max() <= _SAME_X * np.ptp(x) / len(x))


def _on_common_grid(series: Sequence[Series]) -> tuple[AnyArray, Floats]:
    if len({one.x.dtype.kind for one in series}) > 1 or len({one.x_unit for one in series} - {None}) > 1:
        raise FileError(tr("The series do not have their x in one unit, so they cannot share a grid."))
    x = series[0].x
    x = x[(x >= max(one.x.min() for one in series)) & (x <= min(one.x.max() for one in series))]
    if len(x) < 2:
        raise FileError(tr("The series have no range of x in common, so they cannot share a grid."))
    grid, rows = (x - x[0]).astype(float), []
    for one in series:
        order = np.argsort(one.x, kind="stable")
        rows.append(np.interp(grid, (one.x[order] - x[0]).astype(float), one.y[order]))
    return x, np.array(rows)
