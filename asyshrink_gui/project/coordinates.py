"""Where the series of a stack stand: as their file says, as their files' names say, or as the user has typed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.positions import as_dates, as_numbers
from asyshrink_gui.files import Column, Coordinate, Document, Series, coordinates_in_names
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.naming import with_unit
from asyshrink_gui.text import tr

Placed = tuple[Coordinate, ...]  # of one series


class Axis(NamedTuple):
    """One coordinate of all the series."""

    name: str
    unit: str
    dated: bool
    values: Floats  # NaN where a series has none; dates are in seconds since 1970

    @property
    def label(self) -> str:
        return with_unit(self.name or tr("Coordinate"), self.unit)

    def column(self) -> Column:
        if not self.dated:
            return Column(self.label, self.values)
        return Column(
            self.label, np.where(np.isnan(self.values), np.datetime64("NaT"), as_dates(np.nan_to_num(self.values)))
        )


def coordinates_in_files(series: Sequence[tuple[Document, Series]]) -> list[Placed]:
    """Where each series comes from a file of its own, the files' names count, unless the files say more."""
    own = [each.coordinates for _, each in series]
    if len(series) > 1 and len({id(document) for document, _ in series}) == len(series) and len(set(own)) == 1:
        return coordinates_in_names([Path(document.name).stem if document.path else "" for document, _ in series])
    return own


def coordinates_at(project: Project, places: Sequence[Selection]) -> list[Placed]:
    read = coordinates_in_files([(project.sources[at.source].document, project.at(at)[0]) for at in places])
    return [project.sources[at.source].coordinates.get(at.series, own) for at, own in zip(places, read, strict=True)]


def with_coordinates(project: Project, places: Sequence[Selection], typed: Sequence[Placed]) -> Project:
    by_source: dict[int, dict[int, Placed]] = {}
    for place, own in zip(places, typed, strict=True):
        by_source.setdefault(place.source, {})[place.series] = own
    sources = tuple(
        replace(source, coordinates={**source.coordinates, **by_source[index]}) if index in by_source else source
        for index, source in enumerate(project.sources)
    )
    together = [place for place in places if project.stack_of(place)]
    return replace(project, sources=sources).with_each(together, lambda _, variant: replace(variant, saved=None))


def axes_of(placed: Sequence[Placed]) -> list[Axis]:
    """Return none, one or two. A series whose coordinates are of another kind than most counts as having none."""

    def kind(own: Placed) -> tuple[tuple[str, str, bool], ...]:
        return tuple((each.name, each.unit, isinstance(each.value, np.datetime64)) for each in own)

    kinds = [kind(own) for own in placed]
    usual = next(iter(Counter(filter(None, kinds)).most_common(1)), ((), 0))[0]
    axes = []
    for index, (name, unit, dated) in enumerate(usual):
        rows, values = [row for row, own in enumerate(kinds) if own == usual], np.full(len(placed), np.nan)
        values[rows] = as_numbers(np.array([placed[row][index].value for row in rows]))
        axes.append(Axis(name, unit, dated, values))
    return axes


def as_matrix(axes: Sequence[Axis]) -> Floats | None:
    return np.column_stack([axis.values for axis in axes]) if axes else None
