"""The tables of a stack, with its coordinates: a row for each series, or a row for each point."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stacks.tracks import Track, tracks_of
from asyshrink_gui.errors import DataError, SettingsError
from asyshrink_gui.files import Column
from asyshrink_gui.files.stacks import is_same_x
from asyshrink_gui.project.coordinates import axes_of
from asyshrink_gui.project.export import unique_name
from asyshrink_gui.project.naming import with_unit
from asyshrink_gui.project.sharing.peak_table import in_one_unit
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.tables import Export, distinct_names, joined
from asyshrink_gui.text import mark, tr

LAYOUTS = {
    "columns": mark("A column for each series"),
    "rows": mark("A row for each series, with its coordinates"),
    "long": mark("A row for each point, with its coordinates"),
}
MEASURES = {"area": mark("Area"), "height": mark("Height"), "position": mark("Position"), "width": mark("Width")}


def laid_out(exports: Sequence[Export], layout: str, with_data: bool = True) -> Export:
    """Join the tables of single series in one of the `LAYOUTS`."""
    if layout == "columns" or len(exports) == 1:
        return joined(exports, with_data)
    records = tuple(export.records[0] for export in exports)
    # Each part of each series by its name. The data's own name differs from series to series.
    parts = [
        ({tr("data"): export.columns[1].values} if with_data else {})
        | {column.name: column.values for column in export.columns[2:]}
        for export in exports
    ]
    kinds = list(dict.fromkeys(name for own in parts for name in own))
    unit = records[0].unit if len({record.unit for record in records}) == 1 else ""
    titles = [
        with_unit(kind, unit) if kind in (tr("data"), tr("smoothed"), tr("corrected")) else kind for kind in kinds
    ]
    xs, leading = [export.columns[0] for export in exports], series_columns(records)
    if len({x.values.dtype.kind for x in xs}) > 1:
        raise DataError(tr("Dates and numbers cannot share a column. Export a column for each series."))

    def values_of(row: int, kind: str) -> Floats:
        return np.asarray(parts[row].get(kind, np.full(len(xs[row].values), np.nan)), float)

    if layout == "long":
        counts = [len(x.values) for x in xs]
        columns = [Column(each.name, np.repeat(each.values, counts)) for each in leading]
        columns.append(Column(xs[0].name, np.concatenate([x.values for x in xs])))
        columns += [
            Column(title, np.concatenate([values_of(row, kind) for row in range(len(xs))]))
            for kind, title in zip(kinds, titles, strict=True)
        ]
    elif not all(is_same_x(xs[0].values, x.values) for x in xs):
        raise DataError(tr("A row for each series needs one x. Choose another layout, or bring them to one grid."))
    else:
        columns = [Column(each.name, np.tile(each.values, len(kinds))) for each in leading]
        columns.append(Column(tr("part"), np.repeat(np.array(titles, object), len(xs))))
        matrix = np.array([values_of(row, kind) for kind in kinds for row in range(len(xs))])
        columns += map(Column, map(str, xs[0].values), matrix.T)
    taken: set[str] = set()
    return Export([Column(unique_name(each.name, taken), each.values) for each in columns], records)


def series_columns(records: Sequence[Provenance]) -> list[Column]:
    names = distinct_names([(record.file, record.series) for record in records])
    coordinates = (axis.column() for axis in axes_of([record.coordinates for record in records]))
    return [Column(tr("series"), np.array(names, object)), *coordinates]


def track_label(track: Track) -> str:
    if track.name:
        return track.name
    return tr("Range {number}", number=track.number) if track.is_range else tr("Peak {number}", number=track.number)


def measure_unit(measure: str, x_unit: str, y_unit: str) -> str:
    area = f"{y_unit or 'y'}·{x_unit or 'x'}" if x_unit or y_unit else ""
    return {"area": area, "height": y_unit}.get(measure, x_unit)


def track_export(records: Sequence[Provenance]) -> Export:
    """Return a row for each series, with each track's measures and their errors side by side."""
    if all(record.peaks is None for record in records):
        raise SettingsError(tr("No peaks were asked for. Switch on “List the peaks” first."))
    tables = in_one_unit([record.peaks for record in records])
    x_unit, y_unit = (
        own.pop() if len(own) == 1 else ""
        for own in ({each.x_unit for each in tables}, {each.unit for each in records})
    )
    columns, tracks = series_columns(records), tracks_of([each.peaks for each in tables])
    for measure, heading in MEASURES.items():
        for track in (each for each in tracks if measure == "area" or not each.is_range):
            name, values = f"{track_label(track)}: {tr(heading).lower()}", getattr(track, measure)
            unit = measure_unit(measure, x_unit, y_unit)
            columns.append(Column(with_unit(name, "" if values.dtype.kind == "M" else unit), values))
            columns.append(Column(with_unit(tr("{name}, error", name=name), unit), getattr(track, f"{measure}_error")))
    taken: set[str] = set()
    return Export([Column(unique_name(each.name, taken), each.values) for each in columns], tuple(records))
