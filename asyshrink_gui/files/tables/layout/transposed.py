"""Turning a table whose series run along the rows, so that it can be read like any other."""

from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.coordinates import Quantity, coordinates_from
from asyshrink_gui.files.axis.direction import is_spectral
from asyshrink_gui.files.axis.monotonicity import is_even
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import overridden
from asyshrink_gui.files.common.words import without_numbers
from asyshrink_gui.files.model import Coordinate, ImportOptions
from asyshrink_gui.files.tables.layout.scales import RowTable, Scale, numbers_in
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.tables.text.lines import Lines, lines_from_rows
from asyshrink_gui.files.values.cells import as_text, shape_of
from asyshrink_gui.files.values.kinds import NUMBER, TEXT, kind_of
from asyshrink_gui.text import tr

_LAST_WIDTH = 2**31 - 1


@dataclass(frozen=True)
class Turned:
    lines: Lines
    options: ImportOptions  # to read them with
    coordinates: dict[int, tuple[Coordinate, ...]]  # by column


def transposed(grid: Grid, table: RowTable, options: ImportOptions, keep_places: bool) -> Turned | None:
    """With `keep_places`, each line becomes the column of its own number, as the import options count them."""
    x_line, rows = _cells_by_line(grid, table, options)
    if not rows:
        return None
    places = {line: line if keep_places else place for place, line in enumerate(rows)}
    start = max(options.first_data_line - 1 if options.first_data_line else table.start, options.header_line or 0)
    layout = ImportOptions(
        across=True,
        header_line=start if options.header_line is None else None,
        first_data_line=start + 1,
        last_data_line=options.last_data_line or _LAST_WIDTH,
        x_column=places[x_line] + 1 if x_line in rows else 0 if _are_named_alike([*rows.values()][:2]) else None,
    )
    rows, found = _with_names(rows, start, x_line, table.scale) if layout.header_line else (rows, {})
    lines = _as_columns({places[line]: cells for line, cells in rows.items()})
    return Turned(lines, overridden(options, layout), {places[line]: own for line, own in found.items()})


def _cells_by_line(grid: Grid, table: RowTable, options: ImportOptions) -> tuple[int, dict[int, list[str]]]:
    """Return the line of x, or -1 for none, and the cells of that line and of each series."""
    scale = table.scale
    x_line = options.x_column - 1 if options.x_column is not None else scale.line if scale else -1
    series = [line - 1 for line in options.series_columns or ()] or table.rows.tolist()
    limits.check_points(0, series=len(series))
    rows = {line: grid.cells(line) for line in sorted({x_line, *series}) if 0 <= line < len(grid)}
    return x_line, rows | {x_line: scale.cells} if scale and x_line == scale.line else rows


def _are_named_alike(rows: list[list[str]]) -> bool:
    """Of two rows such as A1 and A2, the first is no x, even if it only rises, unless its steps are even."""
    stems = {without_numbers(cells[0]) for cells in rows}
    return len(stems) == 1 and kind_of(shape_of(rows[0][0])) == TEXT and not is_even(numbers_in(rows[0][1:]))


def _with_names(
    rows: dict[int, list[str]], start: int, x_line: int, scale: Scale | None
) -> tuple[dict[int, list[str]], dict[int, tuple[Coordinate, ...]]]:
    """Replace the cells before `start` by one name for each line, and return the coordinates that they hold."""
    leading = {line: cells[:start] for line, cells in rows.items() if line != x_line}
    headings = [as_text(cell) for cell in rows.get(x_line, [])[:start]]
    x_name, quantities = _x_name_and_quantities(headings, list(leading.values()), scale)
    names = _names(leading) | {x_line: x_name}
    named = {line: [""] * (start - 1) + [names[line]] + cells[start:] for line, cells in rows.items()}
    return named, dict(zip(leading, coordinates_from(quantities, len(leading)), strict=True))


def _as_columns(rows: dict[int, list[str]]) -> Lines:
    width, height = max(map(len, rows.values())), max(rows) + 1
    limits.check_points(width, width * height)
    columns = [[""] * width] * height
    for place, cells in rows.items():
        columns[place] = cells + [""] * (width - len(cells))
    return lines_from_rows(zip(*columns, strict=True))


def _x_name_and_quantities(
    headings: list[str], leading: list[list[str]], scale: Scale | None
) -> tuple[str, list[Quantity]]:
    """The last heading names the numbers under it, such as times, or else the positions that follow it."""
    x_name, quantities = "", []
    for place, cells in enumerate(zip_longest(*leading, fillvalue="")):
        heading = "".join(headings[place:][:1])
        is_numeric = np.mean([kind_of(shape_of(cell)) == NUMBER for cell in cells]) > 0.5
        if (
            scale
            and heading == scale.label
            and is_x_name(heading)
            and (not is_numeric or (is_spectral(heading) and not place))
        ):
            x_name, heading = heading, ""
        if is_numeric:
            quantities.append(Quantity.under(heading, numbers_in(cells)))
    return f"{x_name or 'x'} ({scale.unit})" if scale and scale.unit and "(" not in x_name else x_name, quantities


def _names(before: dict[int, list[str]]) -> dict[int, str]:
    """Name each line by its first word and the others that it needs to differ, or by the numbers of a position."""
    names, count = dict.fromkeys(before, ""), 0
    for cells in zip_longest(*before.values(), fillvalue=""):
        words = [word if kind_of(shape_of(word := as_text(cell))) == TEXT else "" for cell in cells]
        longer = [", ".join(filter(None, pair)) for pair in zip(names.values(), words, strict=True)]
        if len(set(longer) - {""}) > count:
            names, count = dict(zip(before, longer, strict=True)), len(set(longer) - {""})
    return {
        line: name or ", ".join(filter(None, map(as_text, before[line]))) or tr("Line {number}", number=line + 1)
        for line, name in names.items()
    }
