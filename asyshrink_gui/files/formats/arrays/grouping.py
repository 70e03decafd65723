"""Groups a container's arrays into tables, with a vector of times or wavelengths as the x of the others."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.coordinates import coordinates_from
from asyshrink_gui.files.axis.direction import NAMES, TOO_SHORT, Way, axis_merit, lead_of_rows, offer_of
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, is_monotonic, runs_one_way
from asyshrink_gui.files.axis.stated_sampling import RATE_LABELS, START_LABELS, STEP_LABELS, EvenAxis
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.candidates import LIKELY, POSSIBLE, Candidate, best, choose
from asyshrink_gui.files.common.findings import Note, Step, guess, short_list
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Source
from asyshrink_gui.files.common.words import as_one_word
from asyshrink_gui.files.formats.arrays.columns import Named, array_frames, columns_of, quantity_of, scale_of_side
from asyshrink_gui.files.formats.arrays.cubes import can_be_series, cube_columns
from asyshrink_gui.files.formats.binary import as_floats
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.text import tr

_SAMPLED_SERIES, _SAMPLED_POINTS = 8, 2048

Owner = tuple[str, ...]
_Key = tuple[Owner, int, tuple[str, ...]]  # the columns of a table share their owner, length and dimension


def grouped_frames(found: Sequence[Named], left_out: Sequence[str], joint: str, source: Source) -> Step[list[Frame]]:
    """`left_out` names what is no array of numbers, and `joint` stands between the parts of a name."""
    arrays = [_squeezed(one) for one in found if one.values.size]
    usable = [one for one in arrays if can_be_series(one.values.shape)]
    limits.check_points(0, sum(one.values.size for one in usable))
    scales = [one for one in usable if _is_axis(one)]
    tables, too_many = yield from _tables(usable, scales, source.options)
    unread = set(arrays).difference(usable).union(too_many)
    left_out, arrays = [*left_out, *(joint.join((*one.owner, one.name)) for one in arrays if one in unread)], usable
    limits.check_points(max((length for _, length, _ in tables), default=0), series=sum(map(len, tables.values())))
    scalars = [one for one in arrays if one.values.ndim == 0 and one.values.dtype.kind in "iuf"]
    samplings = {key: _sampling(scalars, *key[:2], tables) for key in tables}
    _share_axes(tables, set(scales), samplings, {n for one in arrays if one.values.ndim > 1 for n in one.values.shape})
    frames = []
    for done, (key, columns) in enumerate(sorted(tables.items(), key=lambda table: -table[0][1])):
        source.progress(0.7 + 0.3 * done / len(tables))
        frames += yield from array_frames(joint.join(key[0]), columns, samplings[key], source.options)
    if left_out:
        problem = tr(
            "Only numbers in up to three dimensions and {limit} series are read, which leaves out: {names}.",
            limit=limits.MAX_SERIES,
            names=short_list(left_out),
        )
        if not any(frame.series for frame in frames):
            raise FileError(problem)
        yield Note(problem)
    return frames


def _tables(
    arrays: Sequence[Named], scales: list[Named], options: ImportOptions
) -> Step[tuple[dict[_Key, list[Named]], list[Named]]]:
    """Return the columns of each table with its x first, and the cubes for whose series there is no room left."""
    vectors = scales + [one for one in arrays if one.values.shape == (2,)]  # a map may be just two places wide
    tables: dict[_Key, list[Named]] = {}
    too_many = []
    for array in sorted(
        (one for one in arrays if one.values.ndim),
        key=lambda one: (one.values.ndim == 3, not _is_coordinate(one), not (one in scales and is_x_name(one.name))),
    ):
        columns = yield from _columns(array, scales, vectors, options)
        if array.values.ndim == 3 and len(columns) + sum(map(len, tables.values())) > limits.MAX_SERIES:
            too_many.append(array)
            continue
        for column in columns:
            tables.setdefault((array.owner, len(column.values), column.dimensions[:1]), []).append(column)
    return tables, too_many


def _share_axes(
    tables: dict[_Key, list[Named]],
    scales: set[Named],
    samplings: Mapping[_Key, EvenAxis | None],
    sides: set[int],
) -> None:
    """Give a table without an x the one that stands alone in another group.

    That is then no series of its own, and neither is one that measures the other of a matrix's `sides`.
    """
    lone = {key[1:]: key for key, (one, *rest) in tables.items() if not rest and one in scales and _names_x(one)}
    lent = {key for key in lone.values() if key[1] in sides or key[2]}
    for key, columns in tables.items():
        if key[1:] in lone and not samplings[key] and not any(is_x_name(c.name) or c in scales for c in columns):
            columns[:0] = tables[lone[key[1:]]]
            lent.add(lone[key[1:]])
    for key in lent:
        del tables[key]


def _squeezed(array: Named) -> Named:
    sides = tuple(name for name, size in zip(array.dimensions, array.values.shape, strict=False) if size > 1)
    return replace(array, values=array.values.squeeze(), dimensions=sides)


def _is_coordinate(array: Named) -> bool:
    return array.dimensions == (array.name,)


def _names_x(array: Named) -> bool:
    return _is_coordinate(array) or is_x_name(array.name)


def _is_axis(array: Named) -> bool:
    values = array.values
    return values.ndim == 1 and len(values) > 2 and values.dtype.kind in "iufmM" and is_monotonic(values)


def _along_rows(matrix: Named, near: Sequence[Named], options: ImportOptions) -> Step[bool]:
    """Each side is measured by a vector beside the matrix, or else perhaps by its own first row or column."""
    values = matrix.values
    if values.ndim != 2 or values.dtype.kind not in "biufc" or options.across is not None:
        return bool(options.across)
    ways, measured_sides = [], 0
    for side, series in enumerate((values.T, values)):
        wanted = (series.shape[1], matrix.dimensions[side : side + 1])
        merits = [
            axis_merit(one.values, one.name) + NAMES for one in near if (len(one.values), one.dimensions) == wanted
        ]
        sample = as_floats(series[:: 1 + len(series) // _SAMPLED_SERIES, :_SAMPLED_POINTS].real)
        # In a matrix whose rows all rise, the first is no more an x than the others.
        own = 0 if runs_one_way(sample[-1]) and len(series) > TOO_SHORT else axis_merit(sample[0])
        ways.append(Way(max(merits, default=own), series.shape[1], sample))
        measured_sides += bool(merits)
    lead = lead_of_rows(*ways)
    if measured_sides == 2:  # the file offers an x for either way, so neither is sure
        lead = LIKELY if lead > 0 else POSSIBLE
    candidates = [Candidate(False, 0), Candidate(True, lead, offer_of(True), offer_of(False))]
    along_rows = (yield from choose(candidates)) if min(values.shape) >= SHORTEST_RUN else best(candidates)
    yield guess(across=along_rows)
    return along_rows


def _columns(
    array: Named, scales: Sequence[Named], vectors: Sequence[Named], options: ImportOptions
) -> Step[list[Named]]:
    """The series of a matrix take their coordinates from the vector that measures its other side."""
    if array.values.ndim == 3:
        return (yield from cube_columns(array, [one for one in vectors if one.owner == array.owner]))
    near = [one for one in scales if one.owner == array.owner or is_x_name(one.name)] if array.values.ndim == 2 else []
    along_rows = yield from _along_rows(array, near, options)
    columns = columns_of(array, along_rows)
    other = None if array.values.ndim == 1 else scale_of_side(array, int(not along_rows), near)
    if (
        other is None
        or len(other.values) != len(columns)
        or (len(columns) == len(columns[0].values) and not other.dimensions)
    ):
        return columns
    coordinates = coordinates_from([quantity_of(other)], len(columns))
    return [replace(column, coordinates=own) for column, own in zip(columns, coordinates, strict=True)]


def _sampling(scalars: Sequence[Named], owner: Owner, length: int, tables: Iterable[_Key]) -> EvenAxis | None:
    """Find a rate or a step, such as Fs or dt, beside a table or further out. One further out is not for summaries."""
    for depth in range(len(owner), -1, -1):
        around = owner[:depth]
        stated = {as_one_word(one.name): float(one.values) for one in scalars if one.owner == around}
        start = next((value for name, value in stated.items() if name in START_LABELS - {"start", "x0"}), 0.0)
        for name, value in stated.items():
            if name in RATE_LABELS | STEP_LABELS and 0 < value < math.inf and math.isfinite(start):
                if around != owner and 2 * length < max(rows for inside, rows, _ in tables if inside[:depth] == around):
                    return None
                return EvenAxis(start, 1 / value, "s") if name in RATE_LABELS else EvenAxis(start, value)
    return None
